import { describe, suggest } from "../core/errors.js";
import { integer } from "../core/readers.js";
import { warnOnce } from "../core/warnings.js";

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

type Operation = "add" | "subtract" | "multiply" | "screen" | "minimum" | "maximum";

/** A `BLEND_` constant, or its name in lower case without `BLEND_`. `"add"` is short for `"rgb_add"`, and so on. */
export type BlendModeLike = BlendMode | "normal" | Operation | `rgb_${Operation}` | `rgba_${Operation}`;

/** `BLEND_NORMAL`, as the kernels know it. */
export const NORMAL = 0;
/** Copies the source, alpha too. */
export const REPLACE = 1;
/** `NORMAL` for a target known to be opaque: the same pixels for less work. */
export const ONTO_OPAQUE = 14;

const BY_NAME = new Map([
  ["normal", NORMAL],
  ...["add", "subtract", "multiply", "screen", "minimum", "maximum"].flatMap((operation, i): [string, number][] => [
    [operation, BLEND_RGB_ADD + 2 * i],
    [`rgb_${operation}`, BLEND_RGB_ADD + 2 * i],
    [`rgba_${operation}`, BLEND_RGBA_ADD + 2 * i],
  ]),
]);

function modeNamed(name: string, label: string): number {
  const mode = BY_NAME.get(name) ?? BY_NAME.get(name.toLowerCase().replace(/^blend_/, ""));
  if (mode === undefined)
    throw new RangeError(`${label} cannot be ${describe(name)}. ${suggest(name, BY_NAME.keys())}`);
  return mode;
}

/** Reads a blend mode as the kernels' number. As in Python, a number that is no mode draws normally. */
export function blendMode(value: BlendModeLike, label: string): number {
  if (value === null) return NORMAL;
  if (typeof value === "string") return modeNamed(value, label);
  const mode = integer(value, label);
  if (mode >= BLEND_RGB_ADD && mode <= BLEND_RGBA_MAXIMUM) return mode;
  // Python's BLEND_ALPHA is 1.
  if (mode < 0 || mode > 1) warnOnce(`${label} is ${mode}, which draws normally. Use one of the BLEND_ constants.`);
  return NORMAL;
}

/** The channel value that changes nothing in a mode other than the normal one. */
export function neutralValue(mode: number): number {
  const operation = mode & ~1;
  return operation === BLEND_RGB_MULTIPLY || operation === BLEND_RGB_MINIMUM ? 255 : 0;
}
