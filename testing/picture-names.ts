// Names the picture of a `toMatchSprite` that was given no path.
import { builtin } from "../implementations/node/builtin.js";

/** What vitest and Jest tell a matcher about the running test. */
export interface TestState {
  readonly isNot?: boolean;
  readonly testPath?: string;
  readonly currentTestName?: string;
  /** How many times `expect` has been called in this attempt at the test. */
  readonly assertionCalls?: number;
  /** In vitest, the test itself. */
  readonly task?: unknown;
}

/** How far the tests of one name have got. */
interface Counter {
  task: unknown;
  assertionCalls: number;
  /** How many pictures they have had in all, and how many of those belong to earlier tests. */
  pictures: number;
  earlier: number;
}

const MAX_NAME_LENGTH = 80;

/** The counters of the test file that is running. */
let current = { testPath: "", counters: new Map<string, Counter>() };

/** A file name that every system takes. Where that loses part of the test's name, a hash keeps two tests apart. */
function fileNameFor(testName: string): string {
  const words = testName.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  const name = words.join("-").slice(0, MAX_NAME_LENGTH);
  if (name.replaceAll("-", " ") === testName) return name;
  return `${name}_${builtin("crypto").createHash("sha256").update(testName).digest("hex").slice(0, 8)}`;
}

/** The path of a test's next picture: `__sprites__/TEST FILE/TEST NAME-N.png` beside the test, with N from 1. */
export function nextPicturePath({ testPath, currentTestName, assertionCalls = 0, task }: TestState): string {
  if (!testPath || !currentTestName) throw new Error("Outside a test, toMatchSprite needs the path of a picture.");
  if (current.testPath !== testPath) current = { testPath, counters: new Map() };
  const counter = current.counters.get(currentTestName) ?? { task, assertionCalls: -1, pictures: 0, earlier: 0 };
  current.counters.set(currentTestName, counter);
  // Another test of the same name counts on, and a test that is tried again starts over.
  if (counter.task !== task) counter.earlier = counter.pictures;
  else if (assertionCalls <= counter.assertionCalls) counter.pictures = counter.earlier;
  Object.assign(counter, { task, assertionCalls, pictures: counter.pictures + 1 });

  const path = builtin("path");
  const name = `${fileNameFor(currentTestName)}-${counter.pictures}.png`;
  return path.join(path.dirname(testPath), "__sprites__", path.basename(testPath), name);
}
