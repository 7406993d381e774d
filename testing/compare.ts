import type { Sprite as FlatSprite } from "../sge/classic/sprite.js";
import { integer, listOf, notNegative, wrongType } from "../sge/core/readers.js";
import { optional, signature } from "../sge/core/signature.js";
import { paste } from "../sge/draw/blit.js";
import { intersect } from "../sge/draw/box.js";
import { FRAMES, anySprite } from "../sge/draw/frames.js";
import { lerp, pack, WHITE, withAlpha } from "../sge/draw/pixel.js";
import { Surface } from "../sge/draw/surface.js";
import { Sprite } from "../sge/sprite/sprite.js";

/** A sprite of either API. */
export type AnySprite = Sprite | FlatSprite;

/** A rectangle of whole pixels. */
export interface Region {
  /** The left edge, in pixels. */
  readonly x: number;
  /** The top edge, in pixels. */
  readonly y: number;
  /** The width, in pixels. */
  readonly width: number;
  /** The height, in pixels. */
  readonly height: number;
}

/** How much two pictures may differ and still count as the same. */
export interface CompareOptions {
  /** How far each channel of a pixel may be off, from 0 to 255. Default: 0. */
  tolerance?: number;
  /** How many pixels may be further off than that. Default: 0. */
  max_pixels?: number;
  /** Parts of each frame that are not compared, as regions or as `[x, y, width, height]`. Default: none. */
  ignore?: readonly (Region | readonly number[])[];
}

/** How two sprites differ. Their frames are compared as they show, side by side, as in a reel. */
export interface Comparison {
  /** Whether the sizes agree and no more than `max_pixels` pixels differ. */
  readonly same: boolean;
  /** How many pixels differ. A pixel that only one of the sprites has counts too. */
  readonly pixels: number;
  /** The box around the pixels that differ, in the reel, or `null` if none does. */
  readonly box: Region | null;
  /** The result in a sentence or two. */
  readonly summary: string;
  /** Draws the expected picture pale, with each differing pixel red and each ignored one blue. */
  difference(): Sprite;
  /** Draws the expected picture, the actual one and the difference, from left to right. */
  side_by_side(): Sprite;
}

function region(value: Region | readonly number[], label: string): Region {
  const given = value as Partial<Region> | null;
  const sides: unknown[] = Array.isArray(value) ? value : [given?.x, given?.y, given?.width, given?.height];
  if (sides.length !== 4 || sides.some((side) => typeof side !== "number"))
    throw wrongType(label, "{ x, y, width, height } or [x, y, width, height]", value);
  const [x, y, width, height] = sides.map((side) => integer(side as number, label));
  return { x, y, width: notNegative(width, label), height: notNegative(height, label) };
}

const COMPARE = signature<CompareOptions>("compare")(
  optional("tolerance", notNegative, 0),
  optional("max_pixels", notNegative, 0),
  optional("ignore", listOf(region), []),
);

const DIFFERENT = pack(255, 0, 0, 255);
const IGNORED = pack(176, 208, 255, 255);
/** The space between the three pictures of `side_by_side`, in pixels. */
const GAP = 4;

/** A sprite's frames side by side, as they show. */
export function reelOf(sprite: AnySprite, label: string): Surface {
  const frames = anySprite(sprite, label)[FRAMES];
  const reel = new Surface(sprite.width * sprite.frames, sprite.height);
  for (let frame = 0; frame < sprite.frames; frame++) paste(reel, frames.shown(frame), frame * sprite.width, 0);
  return reel;
}

/** A sprite with a copy of a surface's pixels. */
export function spriteOf({ width, height, bytes }: Surface): Sprite {
  return Sprite.from_rgba(width, height, bytes);
}

/** The largest difference of any channel. Invisible pixels are all alike. */
function distance(a: number, b: number): number {
  if (a === b || (a | b) >>> 24 === 0) return 0;
  let most = 0;
  for (let shift = 0; shift < 32; shift += 8)
    most = Math.max(most, Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)));
  return most;
}

function sizeOf({ width, height, frames }: AnySprite): string {
  return frames === 1 ? `${width}×${height} pixels` : `${frames} frames of ${width}×${height} pixels`;
}

/** Paints the ignored regions on each frame of a reel. */
function markIgnored(marked: Surface, { width, height, frames }: AnySprite, regions: readonly Region[]): void {
  for (const part of regions.map((given) => intersect(given, { x: 0, y: 0, width, height }))) {
    for (let frame = 0; frame < frames; frame++) {
      for (let y = part.y; y < part.y + part.height; y++) {
        const start = y * marked.width + frame * width + part.x;
        marked.pixels.fill(IGNORED, start, start + part.width);
      }
    }
  }
}

/** Paints each pixel that is not ignored, as the same or as different, and measures those that differ. */
function markDifferences(
  marked: Surface,
  first: Surface,
  second: Surface,
  tolerance: number,
): { pixels: number; worst: number; box: Region | null } {
  const { width, height, pixels: marks } = marked;
  const [a, b] = [first.pixels, second.pixels];
  let [pixels, worst, left, top, right, bottom] = [0, 0, width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (marks[y * width + x] !== 0) continue;
      const inBoth = x < first.width && x < second.width && y < first.height && y < second.height;
      const own = inBoth ? a[y * first.width + x] : 0;
      const apart = inBoth ? distance(own, b[y * second.width + x]) : Infinity;
      marks[y * width + x] = apart > tolerance ? DIFFERENT : lerp(WHITE, withAlpha(own, 255), (own >>> 24) / 1020);
      if (apart <= tolerance) continue;
      pixels++;
      if (inBoth) worst = Math.max(worst, apart);
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    }
  }
  return { pixels, worst, box: pixels === 0 ? null : { x: left, y: top, width: right - left, height: bottom - top } };
}

/** Compares two sprites pixel by pixel. By default they must be exactly alike wherever they show. */
export function compare(expected: AnySprite, actual: AnySprite, options: CompareOptions = {}): Comparison {
  const { tolerance, max_pixels, ignore } = COMPARE.read([options]);
  const [first, second] = [reelOf(expected, "compare: expected"), reelOf(actual, "compare: actual")];
  const marked = new Surface(Math.max(first.width, second.width), Math.max(first.height, second.height));
  const { width, height } = marked;
  markIgnored(marked, actual, ignore);
  const { pixels, worst, box } = markDifferences(marked, first, second, tolerance);

  const sameSize = sizeOf(expected) === sizeOf(actual);
  const sentences = sameSize ? [] : [`The sizes differ: ${sizeOf(expected)} and ${sizeOf(actual)}.`];
  if (box !== null) {
    const amount = worst > 0 ? `, by up to ${worst} in a channel` : "";
    const corners = `from (${box.x}, ${box.y}) to (${box.x + box.width - 1}, ${box.y + box.height - 1})`;
    sentences.push(`${pixels} of ${width * height} pixels differ${amount}, ${corners}.`);
    if (max_pixels > 0) sentences.push(`The limit is ${max_pixels}.`);
  }
  return {
    same: sameSize && pixels <= max_pixels,
    pixels,
    box,
    summary: sentences.join(" ") || `The same: ${sizeOf(expected)}.`,
    difference: () => spriteOf(marked),
    side_by_side() {
      const sheet = new Surface(3 * width + 2 * GAP, height);
      [first, second, marked].forEach((part, i) => paste(sheet, part, i * (width + GAP), 0));
      return spriteOf(sheet);
    },
  };
}
