import { notNegative } from "../sge/core/readers.js";
import { paste } from "../sge/draw/blit.js";
import type { Box } from "../sge/draw/box.js";
import { FRAMES, hasFrames } from "../sge/draw/frames.js";
import { lerp, pack, WHITE, withAlpha } from "../sge/draw/pixel.js";
import { Surface } from "../sge/draw/surface.js";
import { assemble, oneFrame, type BaseSprite } from "../sge/sprite/base-sprite.js";
import { Sprite } from "../sge/sprite/sprite.js";

/** How two sprites differ. Their frames are compared as they show, side by side, as in a reel. */
export interface Comparison {
  readonly same: boolean;
  /** How many pixels differ. One that only one of the sprites has does. */
  readonly pixels: number;
  /** The box around those, in the reel; `null` if there are none. */
  readonly box: Box | null;
  /** A sentence that says all this. */
  readonly summary: string;
  /** The expected picture, pale, with each differing pixel red. */
  difference(): Sprite;
  /** The expected picture, the actual one and the difference, from left to right. */
  side_by_side(): Sprite;
}

const MARK = pack(255, 0, 0, 255);
const GAP = 4;

function reelOf(sprite: BaseSprite): Surface {
  const reel = new Surface(sprite.width * sprite.frames, sprite.height);
  for (let frame = 0; frame < sprite.frames; frame++) paste(reel, sprite[FRAMES].shown(frame), frame * sprite.width, 0);
  return reel;
}

/** The largest difference of any channel. Invisible pixels are all alike. */
function distance(a: number, b: number): number {
  if (a === b || (a | b) >>> 24 === 0) return 0;
  let most = 0;
  for (let shift = 0; shift < 32; shift += 8)
    most = Math.max(most, Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)));
  return most;
}

function sizeOf({ width, height, frames }: BaseSprite): string {
  return frames === 1 ? `${width}×${height} pixels` : `${frames} frames of ${width}×${height} pixels`;
}

/** Compares two sprites. A pixel differs if a channel does by more than `tolerance`, from 0 to 255. */
export function compare(
  expected: BaseSprite,
  actual: BaseSprite,
  { tolerance = 0 }: { tolerance?: number } = {},
): Comparison {
  notNegative(tolerance, "compare: tolerance");
  const [first, second] = [
    reelOf(hasFrames(expected, "compare: expected")),
    reelOf(hasFrames(actual, "compare: actual")),
  ];
  const marked = new Surface(Math.max(first.width, second.width), Math.max(first.height, second.height));
  const { width, height, pixels: marks } = marked;
  const [a, b] = [first.pixels, second.pixels];
  let [pixels, worst, left, top, right, bottom] = [0, 0, width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const inBoth = x < first.width && x < second.width && y < first.height && y < second.height;
      const own = inBoth ? a[y * first.width + x] : 0;
      const apart = inBoth ? distance(own, b[y * second.width + x]) : Infinity;
      marks[y * width + x] = apart > tolerance ? MARK : lerp(WHITE, withAlpha(own, 255), (own >>> 24) / 1020);
      if (apart <= tolerance) continue;
      pixels++;
      if (inBoth) worst = Math.max(worst, apart);
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
    }
  }

  const box = pixels === 0 ? null : { x: left, y: top, width: right - left, height: bottom - top };
  const sameSize = sizeOf(expected) === sizeOf(actual);
  const sentences = sameSize ? [] : [`The sizes differ: ${sizeOf(expected)} and ${sizeOf(actual)}.`];
  if (box !== null) {
    const amount = worst > 0 ? `, by up to ${worst} in a channel` : "";
    sentences.push(
      `${pixels} of ${width * height} pixels differ${amount}, from (${left}, ${top}) to (${right - 1}, ${bottom - 1}).`,
    );
  }
  const sideBySide = (): Sprite => {
    const sheet = new Surface(3 * width + 2 * GAP, height);
    [first, second, marked].forEach((part, i) => paste(sheet, part, i * (width + GAP), 0));
    return assemble(Sprite, oneFrame(sheet), {});
  };
  const summary = sentences.join(" ") || `The same: ${sizeOf(expected)}.`;
  return {
    same: sameSize && box === null,
    pixels,
    box,
    summary,
    difference: () => assemble(Sprite, oneFrame(marked.copy()), {}),
    side_by_side: sideBySide,
  };
}
