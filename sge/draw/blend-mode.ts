import { outOfRange } from "../core/readers.js";

/** Draws the source over the target. `0` means the same. */
export const BLEND_NORMAL = null;
/** Adds the colours. */
export const BLEND_RGB_ADD = 2;
/** Adds the colours and alpha. */
export const BLEND_RGBA_ADD = 3;
/** Subtracts the source's colour. */
export const BLEND_RGB_SUBTRACT = 4;
/** Subtracts the source's colour and alpha. */
export const BLEND_RGBA_SUBTRACT = 5;
/** Multiplies the colours. */
export const BLEND_RGB_MULTIPLY = 6;
/** Multiplies the colours and alpha. */
export const BLEND_RGBA_MULTIPLY = 7;
/** Multiplies the inverses of the colours, which lightens. */
export const BLEND_RGB_SCREEN = 8;
/** Multiplies the inverses of the colours and of alpha. */
export const BLEND_RGBA_SCREEN = 9;
/** Keeps the lower value of each colour channel. */
export const BLEND_RGB_MINIMUM = 10;
/** Keeps the lower value of each channel, alpha too. */
export const BLEND_RGBA_MINIMUM = 11;
/** Keeps the higher value of each colour channel. */
export const BLEND_RGB_MAXIMUM = 12;
/** Keeps the higher value of each channel, alpha too. */
export const BLEND_RGBA_MAXIMUM = 13;

/** One of the `BLEND_` constants. */
export type BlendMode = number | null;

/** `BLEND_NORMAL`, as the kernels know it. */
export const NORMAL = 0;
/** Copies the source, alpha too. */
export const REPLACE = 1;
/** `NORMAL` for a target known to be opaque: the same pixels for less work. */
export const ONTO_OPAQUE = 14;

/** Reads a blend mode as the kernels' number. */
export function blendMode(value: BlendMode, label: string): number {
  if (value === null || value === NORMAL) return NORMAL;
  if (Number.isInteger(value) && value >= BLEND_RGB_ADD && value <= BLEND_RGBA_MAXIMUM) return value;
  throw outOfRange(label, "one of the BLEND_ constants", value);
}

/** The channel value that changes nothing in a mode other than the normal one. */
export function neutralValue(mode: number): number {
  const operation = mode & ~1;
  return operation === BLEND_RGB_MULTIPLY || operation === BLEND_RGB_MINIMUM ? 255 : 0;
}
