// `sge/testing/vitest`: importing it adds `toMatchSprite` to vitest's `expect`, and stops each run when its test ends.
import { expect, onTestFinished } from "vitest";
import { watchLaunches } from "../testing/launch.js";
import { matchers, type CompareOptions } from "./testing.js";

// Every vitest takes its assertions from Chai's, whereas its own `Matchers` changes shape from release to release.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Chai's types are a global namespace.
  namespace Chai {
    interface Assertion {
      /** Compares a sprite with an image file, and on a mismatch writes `NAME.diff.png` beside that. */
      toMatchSprite(path: string | URL, options?: CompareOptions): void;
      /** Compares a sprite with the picture that is kept for this test, in `__sprites__` beside the test's file. */
      toMatchSprite(options?: CompareOptions): void;
    }
  }
}

expect.extend(matchers);

watchLaunches((run) => {
  try {
    onTestFinished(() => run.stop());
  } catch {
    // It was launched in `beforeAll`, for several tests to share.
  }
});
