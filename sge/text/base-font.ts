import { CALLS_INIT, Initializable } from "../core/classes.js";
import { flag, instanceOf, listOf, notNegative, number, outOfRange, path, wrongType } from "../core/readers.js";
import { nullable, optional, orNull, required, signature, type Call } from "../core/signature.js";
import type { Face, Style, Typeface } from "./face.js";
import { TextBlock } from "./layout.js";
import { defaultTypeface } from "./outline-face.js";
import { textOutline } from "./painted-text.js";

/** A font file, a family installed on the machine, or several of either in order of preference. */
export type FontName = string | URL | readonly (string | URL)[];

/** The size and style of a new font. */
export interface FontOptions {
  /** The height of the font in pixels, at most 4096. Default: 12. */
  size?: number;
  /** Whether text is underlined. Default: `false`. */
  underline?: boolean;
  /** Whether text is bold. Default: `false`. */
  bold?: boolean;
  /** Whether text is slanted. Default: `false`. */
  italic?: boolean;
}

/** The optional arguments of `Font.from_sprite`. */
export interface SpriteFontOptions extends FontOptions {
  /** The gap between characters, in pixels. Default: 0. */
  hsep?: number;
  /** The gap between lines, in pixels. Default: 0. */
  vsep?: number;
}

/** The box that a text is measured in. */
export interface TextBoxOptions {
  /** The width at which lines are wrapped, in pixels. Default: `null`, which is no limit. */
  width?: number | null;
  /** The height at which the text is cut off, in pixels. Default: `null`, which is no limit. */
  height?: number | null;
}

/** The optional arguments of `get_width` and `get_height`. */
export interface MeasureOptions extends TextBoxOptions {
  /** The thickness of an outline to leave room for, in pixels. Default: 0. */
  outline_thickness?: number;
}

/** Every argument of `get_width` and `get_height`, by name. */
export interface MeasureArguments extends MeasureOptions {
  /** The text to measure. A number is taken as its digits. */
  text: string | number;
}

/** Reads a `FontName`. */
export function fontName(value: FontName, label: string): string | string[] {
  return Array.isArray(value) ? listOf(path)(value, label) : path(value as string | URL, label);
}

/** One glyph of this size takes 64 MB. */
const MAX_SIZE = 4096;

/** As in Python, a font from a file takes any size below 1 as 1. */
function fontSize(value: number, label: string): number {
  if (number(value, label) > MAX_SIZE) throw outOfRange(label, `at most ${MAX_SIZE}`, value);
  return number(value, label);
}

/** Reads text to draw. A number is taken as its digits. */
export function text(value: string | number, label: string): string {
  if (typeof value !== "string" && typeof value !== "number") throw wrongType(label, "a string", value);
  return String(value);
}

function boxSide(value: number, label: string): number | null {
  return value === Infinity ? null : notNegative(value, label);
}

/** The parameters that end every way of making a font. */
export const STYLE = [
  optional("size", fontSize, 12),
  optional("underline", flag, false),
  optional("bold", flag, false),
  optional("italic", flag, false),
] as const;
/** The gaps of a sprite font. */
export const GAPS = [optional("hsep", number, 0), optional("vsep", number, 0)] as const;
/** The size of the box that text is drawn in. An infinite side is read as `null`. */
export const TEXT_BOX = [nullable("width", boxSide), nullable("height", boxSide)] as const;

const MEASURE = [required("text", text), ...TEXT_BOX, optional("outline_thickness", textOutline, 0)] as const;
const GET_WIDTH = signature<MeasureArguments>("get_width")(...MEASURE);
const GET_HEIGHT = signature<MeasureArguments>("get_height")(...MEASURE);

/**
 * The key of the method that lays text out.
 * @internal
 */
export const LAY_OUT = Symbol("lay out");
/**
 * The key of the method that sets a font up.
 * @internal
 */
export const SET_UP = Symbol("set up");

/** Gives the typeface for the names that a font has been given. */
export type FindTypeface = (names: readonly string[]) => Typeface;

/** A font of either API. */
abstract class Font extends Initializable {
  /** @internal */
  static override readonly [CALLS_INIT] = true;
  #name: string | readonly string[] | null = null;
  #find: FindTypeface = () => defaultTypeface;
  #typeface = defaultTypeface;
  #style: Style = { size: 12, underline: false, bold: false, italic: false };
  #face: Face | null = null;
  readonly #spacesLastLine: boolean;

  /**
   * `spacesLastLine`: the last line takes a whole `linesize`, as in the flat API, rather than its own height.
   * @internal
   */
  protected constructor(spacesLastLine: boolean) {
    super();
    this.#spacesLastLine = spacesLastLine;
  }

  /** The file or family that the font was asked to be, or a list of those; `null` for the default font. */
  get name(): string | readonly string[] | null {
    return this.#name;
  }
  set name(value: FontName | null) {
    this[SET_UP](orNull(fontName)(value, "Font: name"), this.#find, this.#style);
  }

  /** The height of the font in pixels, at most 4096. */
  get size(): number {
    return this.#style.size;
  }
  set size(value: number) {
    this.#restyle("size", fontSize(value, "Font: size"));
  }

  /** Whether text is underlined. */
  get underline(): boolean {
    return this.#style.underline;
  }
  set underline(value: boolean) {
    this.#restyle("underline", flag(value, "Font: underline"));
  }

  /** Whether text is bold. A bold font file always is, and looks better than one that is made bold. */
  get bold(): boolean {
    return this.#style.bold || this.#typeface.isBold;
  }
  set bold(value: boolean) {
    this.#restyle("bold", flag(value, "Font: bold"));
  }

  /** Whether text is slanted. An italic font file always is, and looks better than one that is made to slant. */
  get italic(): boolean {
    return this.#style.italic || this.#typeface.isItalic;
  }
  set italic(value: boolean) {
    this.#restyle("italic", flag(value, "Font: italic"));
  }

  /** The distance from the top of one line to the top of the next, in pixels. */
  get linesize(): number {
    return this.#currentFace().lineSize;
  }

  /** Gives the width that `draw_text` gives a text, in pixels. */
  get_width(text: string, options?: MeasureOptions): number;
  get_width(...args: Call<typeof GET_WIDTH>): number;
  get_width(...args: unknown[]): number {
    const { text, width, height, outline_thickness } = GET_WIDTH.read(args);
    return this[LAY_OUT](text, width, height).width + 2 * outline_thickness;
  }

  /** Gives the height that `draw_text` gives a text, in pixels. */
  get_height(text: string, options?: MeasureOptions): number;
  get_height(...args: Call<typeof GET_HEIGHT>): number;
  get_height(...args: unknown[]): number {
    const { text, width, height, outline_thickness } = GET_HEIGHT.read(args);
    return this[LAY_OUT](text, width, height).height + 2 * outline_thickness;
  }

  /** @internal */
  [LAY_OUT](text: string, width: number | null, height: number | null): TextBlock {
    return new TextBlock(this.#currentFace(), text, width, height, this.#spacesLastLine);
  }

  /** @internal */
  [SET_UP](name: string | readonly string[] | null, find: FindTypeface, style: Style): void {
    this.#typeface = find([name ?? []].flat());
    this.#name = name;
    this.#find = find;
    this.#style = style;
    this.#face = null;
  }

  #currentFace(): Face {
    return (this.#face ??= this.#typeface.face(this.#style));
  }

  #restyle<Name extends keyof Style>(name: Name, value: Style[Name]): void {
    if (this.#style[name] === value) return;
    this.#style = { ...this.#style, [name]: value };
    this.#face = null;
  }
}

// It is declared under the name that a hover should show.
export { Font as BaseFont };

/** Reads a font of either API. */
export const font = instanceOf(Font as unknown as abstract new () => Font, "a Font");
