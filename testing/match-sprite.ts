import { builtin } from "../implementations/node/builtin.js";
import { isSet } from "../implementations/environment.js";
import { path } from "../sge/core/readers.js";
import { splitPath } from "../sge/core/paths.js";
import { hasFrames } from "../sge/draw/frames.js";
import { host } from "../sge/implementation.js";
import type { BaseSprite } from "../sge/sprite/base-sprite.js";
import { Sprite } from "../sge/sprite/sprite.js";
import { compare } from "./compare.js";

/** What a matcher returns to vitest or Jest. */
interface Verdict {
  readonly pass: boolean;
  message(): string;
}

/** The frames side by side, as they show. */
function asReel(sprite: BaseSprite): Sprite {
  const reel = new Sprite({ width: sprite.width * sprite.frames, height: sprite.height });
  for (let frame = 0; frame < sprite.frames; frame++)
    reel.draw_sprite(sprite, frame, frame * sprite.width + sprite.origin_x, sprite.origin_y);
  return reel;
}

function toMatchSprite(
  this: { isNot?: boolean },
  received: BaseSprite,
  expected: string | URL,
  options: { tolerance?: number } = {},
): Verdict {
  const [fs, file] = [builtin("fs"), path(expected, "toMatchSprite: path")];
  const actual = asReel(hasFrames(received, "What toMatchSprite is called on"));
  const { directory, stem } = splitPath(file);
  const report = `${directory}${stem}.diff.png`;
  const missing = !host.files.is_file(file);
  if (missing && (this.isNot || (isSet("CI") && !isSet("SGE_UPDATE"))))
    throw new Error(`There is no "${file}". Run the test with SGE_UPDATE=1 to write it.`);
  if (!this.isNot && (missing || isSet("SGE_UPDATE"))) {
    fs.mkdirSync(directory || ".", { recursive: true });
    actual.save(file);
  }
  const comparison = compare(asReel(Sprite.from_file(file)), actual, options);
  if (comparison.same) {
    fs.rmSync(report, { force: true });
    return { pass: true, message: () => `The sprite matches "${file}", and should not.` };
  }
  if (!this.isNot) comparison.side_by_side().save(report);
  const advice = `"${report}" shows the expected picture, the actual one and the difference; SGE_UPDATE=1 accepts the actual one.`;
  return { pass: false, message: () => `The sprite does not match "${file}". ${comparison.summary} ${advice}` };
}

/** For `expect.extend`. `toMatchSprite(path, { tolerance })` writes a missing file, except under `CI`. */
export const matchers = { toMatchSprite };
