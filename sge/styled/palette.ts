import { nameClass } from "../core/classes.js";
import { instanceOf, listOf, outOfRange } from "../core/readers.js";
import { required, signature, type Call } from "../core/signature.js";
import { colorOf, pixel, type Color, type ColorLike } from "../draw/color.js";

const NEW = signature<{ keys: Iterable<ColorLike>; entries: Iterable<ColorLike> }>("Palette")(
  required("keys", listOf(pixel)),
  required("entries", listOf(pixel)),
);

/** The key of a palette's table, from pixel to pixel. */
export const SWAPS = Symbol("swaps");

/** Colours to replace while drawing. A key must match exactly, alpha too; the first match wins, and swaps never chain. */
export class Palette {
  /** @internal */
  readonly [SWAPS] = new Map<number, number>();

  static {
    nameClass(this, "Palette");
  }

  /** Makes a palette that replaces each of `keys` with the entry in the same place. */
  constructor(keys: Iterable<ColorLike>, entries: Iterable<ColorLike>);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    const { keys, entries } = NEW.read(args);
    if (keys.length !== entries.length)
      throw outOfRange("Palette: the number of entries", `that of the keys, ${keys.length}`, entries.length);
    keys.forEach((key, i) => this[SWAPS].has(key) || this[SWAPS].set(key, entries[i]));
  }

  /** A copy of the colours that the palette looks for. */
  get keys(): Color[] {
    return Array.from(this[SWAPS].keys(), colorOf);
  }

  /** A copy of the colours that replace the keys. */
  get entries(): Color[] {
    return Array.from(this[SWAPS].values(), colorOf);
  }
}

/** Reads a Palette. */
export const palette = instanceOf(Palette, "a Palette");
