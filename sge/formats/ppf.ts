// Raquet's .ppf: a header, then 8×8 tiles of two bit planes each, the low one first. Bit 7 is the leftmost pixel.
import { bytesOf, latin1 } from "../core/bytes.js";
import { nameClass } from "../core/classes.js";
import { withFile } from "../core/errors.js";
import { count, integer, listOf, outOfRange, path } from "../core/readers.js";
import { nullable, required, signature, type Call } from "../core/signature.js";
import { Color, pixel, type ColorLike } from "../draw/color.js";
import { FRAMES, anySprite } from "../draw/frames.js";
import { unpack } from "../draw/pixel.js";
import { Surface } from "../draw/surface.js";
import { host } from "../implementation.js";
import { assemble, oneFrame, type BaseSprite } from "../sprite/base-sprite.js";
import { Sprite } from "../sprite/sprite.js";

const HEADER = "PPFv\x01\0\0\0";
const TILE_BYTES = 16;

/** The optional arguments of `Bank.sprite`. */
export interface BankSpriteOptions {
  /** The number of tiles in a row. Default: `null`, which puts them all in one row. */
  columns?: number | null;
}

/** Every argument of `Bank.sprite`, by name. */
export interface BankSpriteArguments extends BankSpriteOptions {
  /** The number of one tile, or those of several, row by row. A negative number is a blank tile. */
  ids: number | Iterable<number>;
  /** The colours of the values 0 to 3; or those of 1 to 3, which leaves 0 clear. */
  palette: Iterable<ColorLike>;
}

/** Every argument of `save_ppf`, by name. */
export interface SavePpfArguments {
  /** The file to write. */
  path: string | URL;
  /** The sprite whose frames become the tiles. */
  sprite: BaseSprite;
  /**
   * The colours of the values 0 to 3, or of 1 to 3. Default: `null`, which is the sprite's own three colours in the
   * order in which they appear.
   */
  palette?: Iterable<ColorLike> | null;
}

/** Reads the colours of values 0 to 3. Given three, value 0 is transparent. */
function fourColors(value: Iterable<ColorLike>, label: string): number[] {
  const colors = listOf(pixel)(value, label);
  if (colors.length !== 3 && colors.length !== 4) throw outOfRange(label, "3 or 4 colours", colors.length);
  return colors.length === 3 ? [0, ...colors] : colors;
}

const tileIds = (value: number | Iterable<number>, label: string): number[] =>
  listOf(integer)(typeof value === "number" ? [value] : value, label);
const SPRITE = signature<BankSpriteArguments>("Bank.sprite")(
  required("ids", tileIds),
  required("palette", fourColors),
  nullable("columns", count),
);
const SAVE = signature<SavePpfArguments>("save_ppf")(
  required("path", path),
  required("sprite", anySprite<BaseSprite>),
  nullable("palette", fourColors),
);

/** The 8×8 tiles of one of Raquet's `.ppf` files. */
export class Bank {
  static {
    nameClass(this, "Bank");
  }

  /** The number of tiles in the bank. */
  readonly tiles: number;
  readonly #path: string;
  readonly #bytes: Uint8Array;

  /** @internal */
  constructor(file: string, bytes: Uint8Array) {
    this.tiles = Math.floor((bytes.length - HEADER.length) / TILE_BYTES);
    this.#path = file;
    this.#bytes = bytes;
  }

  /** Makes a sprite of one tile or of several, row by row, in the colours of a palette. A negative id is blank. */
  sprite(ids: number | Iterable<number>, palette: Iterable<ColorLike>, options?: BankSpriteOptions): Sprite;
  sprite(...args: Call<typeof SPRITE>): Sprite;
  sprite(...args: unknown[]): Sprite {
    const { ids, palette: colors, columns: givenColumns } = SPRITE.read(args);
    const columns = givenColumns ?? ids.length;
    if (ids.length === 0 || ids.length % columns !== 0)
      throw outOfRange("Bank.sprite: the number of ids", `a whole number of rows of ${columns || 1}`, ids.length);
    const surface = new Surface(8 * columns, (8 * ids.length) / columns);
    const { pixels, width } = surface;
    ids.forEach((id, cell) => {
      if (id >= this.tiles) throw new RangeError(`There is no tile ${id} in "${this.#path}", which has ${this.tiles}.`);
      for (let i = 0; i < 64 && id >= 0; i++) {
        const [x, y, at] = [i & 7, i >> 3, HEADER.length + TILE_BYTES * id + (i >> 3)];
        const value = ((this.#bytes[at] >> (7 - x)) & 1) + 2 * ((this.#bytes[at + 8] >> (7 - x)) & 1);
        pixels[(8 * Math.floor(cell / columns) + y) * width + 8 * (cell % columns) + x] = colors[value];
      }
    });
    return assemble(Sprite, oneFrame(surface), {});
  }
}

/** Loads a bank of Raquet's tiles. Bytes after the last whole tile are ignored. */
export function load_ppf(file: string | URL): Bank {
  const name = path(file, "load_ppf: path");
  return withFile("load", name, () => {
    const bytes = host.files.read(name);
    if (latin1(bytes, 0, 4) !== "PPFv") throw new Error('it is not a .ppf bank: it does not begin with "PPFv".');
    if (latin1(bytes, 0, HEADER.length) !== HEADER)
      throw new Error("its header is truncated, or of a version other than 1.");
    return new Bank(name, bytes);
  });
}

/**
 * Saves each frame as tiles, row by row, filled out with blanks to whole tiles. The sprite may have three colours.
 * Returns the palette that gives them back: the one given, or else the colours in the order in which they appear.
 */
export function save_ppf(path: string | URL, sprite: BaseSprite, palette?: Iterable<ColorLike> | null): Color[];
export function save_ppf(...args: Call<typeof SAVE>): Color[];
export function save_ppf(...args: unknown[]): Color[] {
  const { path: file, sprite, palette: given } = SAVE.read(args);
  const { width, height, frames } = sprite;
  const colors = given ?? [0];
  const [columns, rows] = [Math.ceil(width / 8), Math.ceil(height / 8)];
  const bytes = new Uint8Array(HEADER.length + TILE_BYTES * columns * rows * frames);
  bytes.set(bytesOf(HEADER));
  for (let frame = 0; frame < frames; frame++) {
    sprite[FRAMES].shown(frame).pixels.forEach((color, i) => {
      const [x, y] = [i % width, Math.floor(i / width)];
      let value = colors.indexOf(color >>> 24 === 0 ? 0 : color);
      if (value < 0 && given === null && colors.length < 4) value = colors.push(color) - 1;
      if (value < 0) {
        const problem = given === null ? "is a fourth colour, and a .ppf holds three" : "is not in the palette";
        throw new RangeError(
          `save_ppf: ${new Color(unpack(color)).hex_string} at (${x}, ${y}) of frame ${frame} ${problem}.`,
        );
      }
      const at = HEADER.length + TILE_BYTES * ((frame * rows + (y >> 3)) * columns + (x >> 3)) + (y & 7);
      bytes[at] |= (value & 1) << (7 - (x & 7));
      bytes[at + 8] |= (value >> 1) << (7 - (x & 7));
    });
  }
  withFile("save", file, () => host.files.write(file, bytes));
  return (colors[0] === 0 ? [1, 2, 3] : [0, 1, 2, 3]).map((value) => new Color(unpack(colors[value] ?? 0)));
}
