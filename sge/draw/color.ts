import { describe, suggest } from "../core/errors.js";
import { round } from "../core/numbers.js";
import { number, outOfRange, wrongType } from "../core/readers.js";
import { pack, unpack } from "./pixel.js";

/** A Color, an HTML name, a hex string, an integer `0xRRGGBB`, or `[red, green, blue]` with optional alpha. */
export type ColorLike = Color | string | number | readonly number[];

const NAMED = new Map(
  Object.entries({
    aqua: "#00ffff", black: "#000000", blue: "#0000ff", fuchsia: "#ff00ff", gray: "#808080", green: "#008000",
    lime: "#00ff00", maroon: "#800000", navy: "#000080", olive: "#808000", purple: "#800080", red: "#ff0000",
    silver: "#c0c0c0", teal: "#008080", white: "#ffffff", yellow: "#ffff00",
  }),
); // prettier-ignore

function channel(value: number, label: string): number {
  const level = round(number(value, label));
  if (level < 0 || level > 255) throw outOfRange(label, "from 0 to 255", value);
  return level;
}

function parse(text: string, label: string): number {
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(NAMED.get(text.toLowerCase()) ?? text)?.[1];
  if (digits === undefined) {
    const hint = text.startsWith("#") ? "A hex string has 3, 4, 6 or 8 digits." : suggest(text, NAMED.keys());
    throw new RangeError(`${label}: ${describe(text)} is not a colour. ${hint}`);
  }
  const rgba = parseInt((digits.length <= 4 ? digits.replace(/./g, "$&$&") : digits).padEnd(8, "f"), 16);
  return pack(rgba >>> 24, (rgba >> 16) & 255, (rgba >> 8) & 255, rgba & 255);
}

let pixelOf: (color: Color) => number;

/** Reads a colour in any of its forms as a pixel. */
export function pixel(value: ColorLike, label: string): number {
  if (value instanceof Color) return pixelOf(value);
  if (typeof value === "string") return parse(value, label);
  if (typeof value === "number") {
    if (!Number.isInteger(value) || value < 0 || value > 0xffffff)
      throw outOfRange(label, "an integer 0xRRGGBB", value);
    return pack(value >> 16, (value >> 8) & 255, value & 255, 255);
  }
  const channels: readonly number[] = value;
  if (!Array.isArray(value)) throw wrongType(label, "a colour", value);
  if (channels.length !== 3 && channels.length !== 4) throw outOfRange(label, "3 or 4 channels", value);
  const [red, green, blue, alpha = 255] = channels;
  return pack(channel(red, label), channel(green, label), channel(blue, label), channel(alpha, label));
}

/** Reads a colour in any of its forms as a Color; a Color stays the same object. */
export function color(value: ColorLike, label: string): Color {
  return value instanceof Color ? value : new Color(unpack(pixel(value, label)));
}

/** A colour with alpha. It iterates, and can be indexed, as red, green, blue and alpha. */
export class Color {
  #pixel: number;
  [index: number]: number;

  static {
    pixelOf = (color) => color.#pixel;
    ["red", "green", "blue", "alpha"].forEach((name, index) => {
      Object.defineProperty(this.prototype, index, Object.getOwnPropertyDescriptor(this.prototype, name)!);
    });
  }

  constructor(value: ColorLike) {
    this.#pixel = pixel(value, "Color");
  }

  /** From 0 to 255. */
  get red(): number {
    return this.#pixel & 255;
  }
  set red(value: number) {
    this.#set(0, channel(value, "Color: red"));
  }

  /** From 0 to 255. */
  get green(): number {
    return (this.#pixel >> 8) & 255;
  }
  set green(value: number) {
    this.#set(8, channel(value, "Color: green"));
  }

  /** From 0 to 255. */
  get blue(): number {
    return (this.#pixel >> 16) & 255;
  }
  set blue(value: number) {
    this.#set(16, channel(value, "Color: blue"));
  }

  /** From 0, invisible, to 255, opaque. */
  get alpha(): number {
    return this.#pixel >>> 24;
  }
  set alpha(value: number) {
    this.#set(24, channel(value, "Color: alpha"));
  }

  /** `#rrggbb`, or `#rrggbbaa` unless the colour is opaque. */
  get hex_string(): string {
    const shown = unpack(this.#pixel).slice(0, this.alpha === 255 ? 3 : 4);
    return `#${shown.map((level) => level.toString(16).padStart(2, "0")).join("")}`;
  }

  /** Python's `==`. */
  equals(other: ColorLike): boolean {
    return this.#pixel === pixel(other, "equals: other");
  }

  /** Python's `str()`: the colour's name if it has one, else its hex string. */
  toString(): string {
    const hex = this.hex_string;
    for (const [name, value] of NAMED) if (value === hex) return name;
    return hex;
  }

  /** In JSON a colour is its hex string, which the constructor reads back. */
  toJSON(): string {
    return this.hex_string;
  }

  /** `Number(color)` is Python's `int()`, `0xRRGGBB`. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? (this.red << 16) | (this.green << 8) | this.blue : this.toString();
  }

  [Symbol.iterator](): Iterator<number> {
    return unpack(this.#pixel).values();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Color("${this.toString()}")`;
  }

  #set(shift: number, level: number): void {
    this.#pixel = (this.#pixel & ~(255 << shift)) | (level << shift);
  }
}
