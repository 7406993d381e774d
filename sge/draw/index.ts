// `sge/draw`: colours and blending for plain arrays of pixels. It needs no implementation.
import type { Pixels } from "../core/canvas.js";
import { outOfRange, rounded, size, wrongType } from "../core/readers.js";
import { blendMode, type BlendModeLike } from "./blend-mode.js";
import { blit } from "./blit.js";
import { Surface } from "./surface.js";

export * from "./blend-constants.js";
export { Color, type ColorLike } from "./color.js";
export type { Pixels };

function surfaceOf(image: Pixels, label: string): Surface {
  if (!ArrayBuffer.isView(image?.data)) throw wrongType(label, "an object with width, height and data", image);
  const [width, height] = [size(image.width, `${label}.width`), size(image.height, `${label}.height`)];
  if (image.data.length !== 4 * width * height)
    throw outOfRange(`${label}.data.length`, String(4 * width * height), image.data.length);
  return Surface.fromBytes(width, height, image.data);
}

/** Blends one `ImageData`, or anything like it, into another, with its corner at (x, y). */
export function blend(target: Pixels, source: Pixels, x = 0, y = 0, blend_mode: BlendModeLike = null): void {
  const [to, from] = [surfaceOf(target, "blend: target"), surfaceOf(source, "blend: source")];
  blit(to, from, rounded(x, "blend: x"), rounded(y, "blend: y"), blendMode(blend_mode, "blend: blend_mode"));
  target.data.set(to.bytes);
  from.discard();
  to.discard();
}
