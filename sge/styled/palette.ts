import { instanceOf, listOf, outOfRange } from "../core/readers.js";
import { required, Signature, type Args } from "../core/signature.js";
import { Color, pixel, type ColorLike } from "../draw/color.js";
import { unpack } from "../draw/pixel.js";

const NEW = new Signature("Palette", required("keys", listOf(pixel)), required("entries", listOf(pixel)));

/** The key of a palette's table, from pixel to pixel. */
export const SWAPS = Symbol("swaps");

/** Colours to replace while drawing. A key must match exactly, alpha too; the first match wins, and swaps never chain. */
export class Palette {
  readonly [SWAPS] = new Map<number, number>();

  constructor(keys: Iterable<ColorLike>, entries: Iterable<ColorLike>);
  constructor(...args: Args<typeof NEW>);
  constructor(...args: unknown[]) {
    const [keys, entries] = NEW.read(args);
    if (keys.length !== entries.length)
      throw outOfRange("Palette: the number of entries", `that of the keys, ${keys.length}`, entries.length);
    keys.forEach((key, i) => this[SWAPS].has(key) || this[SWAPS].set(key, entries[i]));
  }

  /** A copy of the colours that it looks for. */
  get keys(): Color[] {
    return Array.from(this[SWAPS].keys(), (key) => new Color(unpack(key)));
  }

  /** A copy of the colours that replace them. */
  get entries(): Color[] {
    return Array.from(this[SWAPS].values(), (entry) => new Color(unpack(entry)));
  }
}

/** Reads a Palette. */
export const palette = instanceOf(Palette, "a Palette");
