// `sge/testing/vitest`: importing it adds `toMatchSprite` to vitest's `expect`.
import { expect } from "vitest";
import { matchers } from "./testing.js";

declare module "vitest" {
  // The parameter has to be spelled as vitest spells it.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface Matchers<T> {
    /** Compares a sprite with an image file, and on a mismatch writes `<name>.diff.png` beside that. */
    toMatchSprite(path: string | URL, options?: { tolerance?: number }): void;
  }
}

expect.extend(matchers);
