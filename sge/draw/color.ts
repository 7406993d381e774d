import CSS_COLORS from "color-name";
import { nameClass } from "../core/classes.js";
import { describe, suggest } from "../core/errors.js";
import { round } from "../core/numbers.js";
import { integer, number, outOfRange, wrongType } from "../core/readers.js";
import { pack, unpack } from "./pixel.js";

/** A Color, a CSS colour name, a hex string, an integer `0xRRGGBB`, or `[red, green, blue]` with optional alpha. */
export type ColorLike = Color | string | number | readonly number[];

/** The names that the Python SGE knows. A colour prints as one of these, or else in hex, as it does there. */
const SGE_NAMES = "aqua black blue fuchsia gray green lime maroon navy olive purple red silver teal white yellow";

const NAMED = new Map(Object.entries(CSS_COLORS).map(([name, rgb]) => [name, pack(...rgb, 255)])).set("transparent", 0);
const PRINTED = new Map(SGE_NAMES.split(" ").map((name) => [NAMED.get(name), name]));

function channel(value: number, label: string): number {
  const level = round(number(value, label));
  if (level < 0 || level > 255) throw outOfRange(label, "from 0 to 255", value);
  return level;
}

function parse(text: string, label: string): number {
  const named = NAMED.get(text.toLowerCase());
  if (named !== undefined) return named;
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text)?.[1];
  if (digits === undefined) {
    const hint = text.startsWith("#") ? "A hex string has 3, 4, 6 or 8 digits." : suggest(text, NAMED.keys());
    throw new RangeError(`${label}: ${describe(text)} is not a colour. ${hint}`);
  }
  const rgba = parseInt((digits.length <= 4 ? digits.replace(/./g, "$&$&") : digits).padEnd(8, "f"), 16);
  return pack(rgba >>> 24, (rgba >> 16) & 255, (rgba >> 8) & 255, rgba & 255);
}

/** Reads a colour in any of its forms as a pixel. As in Python, bits past the 24th and channels past the 4th are ignored. */
export function pixel(value: ColorLike, label: string): number {
  if (value instanceof Color) return value.packed;
  if (typeof value === "string") return parse(value, label);
  if (typeof value === "number" || typeof value === "boolean") {
    const rgb = integer(value, label);
    return pack((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255, 255);
  }
  const channels: readonly number[] = value;
  if (!Array.isArray(value)) throw wrongType(label, "a colour", value);
  if (channels.length < 3) throw outOfRange(label, "3 or 4 channels", value);
  const [red, green, blue, alpha = 255] = channels;
  return pack(channel(red, label), channel(green, label), channel(blue, label), channel(alpha, label));
}

/** The Color of a pixel. */
export function colorOf(packed: number): Color {
  const made = new Color(0);
  made.packed = packed;
  return made;
}

/** Reads a colour in any of its forms as a Color; a Color stays the same object. */
export function color(value: ColorLike, label: string): Color {
  return value instanceof Color ? value : colorOf(pixel(value, label));
}

/** A colour with alpha. It iterates, and can be indexed, as red, green, blue and alpha. */
export class Color {
  /**
   * An ordinary property, so that the deep comparisons of test tools tell colours apart.
   * @internal
   */
  packed: number;
  /** The channels in order: red, green, blue and alpha. */
  [index: number]: number;

  static {
    nameClass(this, "Color");
    ["red", "green", "blue", "alpha"].forEach((name, index) => {
      Object.defineProperty(this.prototype, index, Object.getOwnPropertyDescriptor(this.prototype, name)!);
    });
  }

  /** Makes a colour from a CSS name, a hex string, an integer `0xRRGGBB`, an array of channels, or another Color. */
  constructor(value: ColorLike) {
    this.packed = pixel(value, "Color");
  }

  /** The red channel, from 0 to 255. */
  get red(): number {
    return this.packed & 255;
  }
  set red(value: number) {
    this.#set(0, channel(value, "Color: red"));
  }

  /** The green channel, from 0 to 255. */
  get green(): number {
    return (this.packed >> 8) & 255;
  }
  set green(value: number) {
    this.#set(8, channel(value, "Color: green"));
  }

  /** The blue channel, from 0 to 255. */
  get blue(): number {
    return (this.packed >> 16) & 255;
  }
  set blue(value: number) {
    this.#set(16, channel(value, "Color: blue"));
  }

  /** The opacity, from 0, which is invisible, to 255, which is opaque. */
  get alpha(): number {
    return this.packed >>> 24;
  }
  set alpha(value: number) {
    this.#set(24, channel(value, "Color: alpha"));
  }

  /** The colour as `#rrggbb` if it is opaque, and otherwise as `#rrggbbaa`. */
  get hex_string(): string {
    const shown = unpack(this.packed).slice(0, this.alpha === 255 ? 3 : 4);
    return `#${shown.map((level) => level.toString(16).padStart(2, "0")).join("")}`;
  }

  /** Tells whether another colour has the same four channels, as Python's `==` does. What is no colour is not equal. */
  equals(other: unknown): boolean {
    if (other === null || other === undefined) return false;
    try {
      return this.packed === pixel(other as ColorLike, "equals: other");
    } catch {
      return false;
    }
  }

  /** Gives the colour's name if it is one of SGE's sixteen, and otherwise its hex string, as Python's `str()` does. */
  toString(): string {
    return PRINTED.get(this.packed) ?? this.hex_string;
  }

  /** In JSON a colour is its hex string, which the constructor reads back. */
  toJSON(): string {
    return this.hex_string;
  }

  /** `Number(color)` is Python's `int()`, `0xRRGGBB`. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? (this.red << 16) | (this.green << 8) | this.blue : this.toString();
  }

  /** Gives red, green, blue and alpha in turn. */
  [Symbol.iterator](): Iterator<number> {
    return unpack(this.packed).values();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Color("${this.toString()}")`;
  }

  #set(shift: number, level: number): void {
    this.packed = (this.packed & ~(255 << shift)) | (level << shift);
  }
}
