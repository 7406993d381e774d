import { round, trunc } from "../core/numbers.js";
import { neutralValue, NORMAL } from "../draw/blend-mode.js";
import { crop, fillBox } from "../draw/blit.js";
import { Frames } from "../draw/frames.js";
import { pack, unpack, withAlpha } from "../draw/pixel.js";
import type { ScaleMethod } from "../draw/scale.js";
import { checkSize, Surface } from "../draw/surface.js";
import { rotateFrames, scaleFrames } from "./edits.js";

/** Where a tween ends; `null` leaves that part out. */
export interface TweenEnd {
  readonly xscale: number | null;
  readonly yscale: number | null;
  readonly rotation: number | null;
  readonly blend: number | null;
  readonly mode: number;
  readonly method: ScaleMethod;
}

/** The colour on the way from the one that changes nothing to `blend`. Fractions are dropped, as in Python. */
function blendAt(blend: number, mode: number, progress: number): number {
  if (mode === NORMAL) return withAlpha(blend, (blend >>> 24) * progress);
  const start = neutralValue(mode);
  const [red, green, blue, alpha] = unpack(blend).map((level) => trunc(start + (level - start) * progress));
  return pack(red, green, blue, alpha);
}

/** Frames that go from a sprite as it is to the end state, on a canvas large enough for all, and their origin. */
export function tween(
  source: Frames,
  x: number,
  y: number,
  count: number,
  end: TweenEnd,
): { frames: Frames; origin_x: number; origin_y: number } {
  const [xscale, yscale] = [end.xscale ?? 1, end.yscale ?? 1];
  const [growX, growY] = [Math.max(1, xscale), Math.max(1, yscale)];
  const [scaledWidth, scaledHeight] = [source.width * growX, source.height * growY];
  const diagonal = Math.sqrt(scaledWidth ** 2 + scaledHeight ** 2);
  const [fullWidth, fullHeight] = end.rotation === null ? [scaledWidth, scaledHeight] : [diagonal, diagonal];
  const origin = { x: x * growX + (fullWidth - scaledWidth) / 2, y: y * growY + (fullHeight - scaledHeight) / 2 };
  const [width, height] = [round(fullWidth), round(fullHeight)];
  checkSize(width, height, count);

  // As in Python, a tween of no frames is one blank frame.
  const frames = new Frames(width, height, count > 0 ? [] : [new Surface(width, height)]);
  for (let i = 0; i < count; i++) {
    const progress = count === 1 ? 0 : i / (count - 1);
    frames.surfaces.push(crop(source.shown(i), -round(origin.x - x), -round(origin.y - y), width, height));
    const factors = { xscale: 1 + (xscale - 1) * progress, yscale: 1 + (yscale - 1) * progress };
    scaleFrames(frames, i, { ...factors, ...origin, method: end.method });
    if (end.rotation !== null) rotateFrames(frames, i, end.rotation * progress, false);
    if (end.blend !== null)
      fillBox(frames.writable(i), 0, 0, width, height, blendAt(end.blend, end.mode, progress), end.mode);
  }
  return { frames, origin_x: origin.x, origin_y: origin.y };
}
