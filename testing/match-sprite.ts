import { builtin } from "../implementations/node/builtin.js";
import { isSet } from "../implementations/environment.js";
import { path } from "../sge/core/readers.js";
import { splitPath } from "../sge/core/paths.js";
import { isPlainObject } from "../sge/core/signature.js";
import { host } from "../sge/implementation.js";
import { Sprite } from "../sge/sprite/sprite.js";
import { compare, reelOf, spriteOf, type AnySprite, type CompareOptions, type Comparison } from "./compare.js";
import { removeDiffFile, saveDiffFile } from "./diff-file.js";
import { nextPicturePath, type TestState } from "./picture-names.js";

/** What a matcher returns to vitest or Jest. */
interface Verdict {
  readonly pass: boolean;
  message(): string;
}

/** A still file holds a sprite's frames side by side, so a reel as wide as the sprite's is cut into frames like it. */
function compareWithFile(file: string, actual: AnySprite, options: CompareOptions | undefined): Comparison {
  const reel = spriteOf(reelOf(Sprite.from_file(file), file));
  const { width, frames } = actual;
  if (frames === 1 || reel.width !== width * frames) return compare(reel, actual, options);
  const expected = new Sprite({ width, height: reel.height });
  for (let frame = 0; frame < frames; frame++) {
    if (frame > 0) expected.append_frame();
    expected.draw_sprite(reel, 0, -frame * width, 0, { frame });
  }
  return compare(expected, actual, options);
}

function toMatchSprite(
  this: TestState,
  received: AnySprite,
  expected?: string | URL | CompareOptions,
  options?: CompareOptions,
): Verdict {
  const reel = reelOf(received, "What toMatchSprite is called on");
  const hasPath = expected !== undefined && !isPlainObject(expected);
  const file = hasPath ? path(expected as string | URL, "toMatchSprite: path") : nextPicturePath(this);
  const missing = !host.files.is_file(file);
  if (missing && (this.isNot || (isSet("CI") && !isSet("SGE_UPDATE"))))
    throw new Error(`There is no "${file}". Run the test with SGE_UPDATE=1 to write it.`);
  if (!this.isNot && (missing || isSet("SGE_UPDATE"))) {
    builtin("fs").mkdirSync(splitPath(file).directory || ".", { recursive: true });
    spriteOf(reel).save(file);
  }
  const comparison = compareWithFile(file, received, isPlainObject(expected) ? expected : options);
  if (comparison.same) {
    removeDiffFile(file);
    return { pass: true, message: () => `The sprite matches "${file}", and should not.` };
  }
  const report = this.isNot ? "" : saveDiffFile(file, comparison.side_by_side());
  const advice = `"${report}" shows the expected picture, the actual one and the difference; SGE_UPDATE=1 accepts the actual one.`;
  return { pass: false, message: () => `The sprite does not match "${file}". ${comparison.summary} ${advice}` };
}

/**
 * The matchers, for a test runner's `expect.extend`. `toMatchSprite(path, options)` compares a sprite with an image file,
 * which without a path is kept beside the test. It writes a missing file, except where `CI` is set.
 */
export const matchers = { toMatchSprite };
