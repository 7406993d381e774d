import {
  flag,
  instanceOf,
  listOf,
  notNegative,
  number,
  outOfRange,
  path,
  positive,
  wrongType,
} from "../core/readers.js";
import { nullable, optional, required, Signature, type Args, type Options } from "../core/signature.js";
import { hasFrames, type HasFrames } from "../draw/frames.js";
import type { Face, Style, Typeface } from "./face.js";
import { TextBlock } from "./layout.js";
import { textOutline } from "./painted-text.js";
import { characters } from "./sprite-face.js";

/** A font file, a family installed on the machine, or several of either in order of preference. */
export type FontName = string | URL | readonly (string | URL)[];

/** Reads a `FontName`. */
export function fontName(value: FontName, label: string): string | string[] {
  return Array.isArray(value) ? listOf(path)(value, label) : path(value as string | URL, label);
}

/** One glyph of this size takes 64 MB. */
const MAX_SIZE = 4096;

function fontSize(value: number, label: string): number {
  if (positive(value, label) > MAX_SIZE) throw outOfRange(label, `at most ${MAX_SIZE}`, value);
  return value;
}

/** Reads text to draw. A number is taken as its digits. */
export function text(value: string | number, label: string): string {
  if (typeof value !== "string" && typeof value !== "number") throw wrongType(label, "a string", value);
  return String(value);
}

/** The parameters that end every way of making a font. */
export const STYLE = [
  optional("size", fontSize, 12),
  optional("underline", flag, false),
  optional("bold", flag, false),
  optional("italic", flag, false),
] as const;
/** The parameters that begin `from_sprite`. */
export const GLYPHS = [required("sprite", hasFrames<HasFrames>), required("chars", characters)] as const;
/** The gaps of a sprite font. */
export const GAPS = [optional("hsep", number, 0), optional("vsep", number, 0)] as const;
/** The size of the box that text is drawn in. */
export const TEXT_BOX = [nullable("width", notNegative), nullable("height", notNegative)] as const;

const MEASURE = [required("text", text), ...TEXT_BOX, optional("outline_thickness", textOutline, 0)] as const;
const GET_WIDTH = new Signature("get_width", ...MEASURE);
const GET_HEIGHT = new Signature("get_height", ...MEASURE);

/** The key of the method that lays text out. */
export const LAY_OUT = Symbol("lay out");
/** The key of the method that gives a font another source of faces. */
export const SET_TYPEFACE = Symbol("set typeface");

/** What the fonts of both APIs share. */
export abstract class BaseFont {
  #name: string | readonly string[] | null;
  #typeface: Typeface;
  #style: Style;
  #face: Face | null = null;
  readonly #spacesLastLine: boolean;

  /** `spacesLastLine`: the last line takes a whole `linesize`, as in the flat API, not just its own height. */
  protected constructor(
    name: string | readonly string[] | null,
    typeface: Typeface,
    style: Style,
    spacesLastLine: boolean,
  ) {
    this.#name = name;
    this.#typeface = typeface;
    this.#style = style;
    this.#spacesLastLine = spacesLastLine;
  }

  /** The name that it was made with. */
  get name(): string | readonly string[] | null {
    return this.#name;
  }

  /** The height of the font in pixels, at most 4096. */
  get size(): number {
    return this.#style.size;
  }
  set size(value: number) {
    this.#restyle({ size: fontSize(value, "Font: size") });
  }

  /** Whether text is underlined. */
  get underline(): boolean {
    return this.#style.underline;
  }
  set underline(value: boolean) {
    this.#restyle({ underline: flag(value, "Font: underline") });
  }

  /** Whether text is bold. A bold font file looks better. */
  get bold(): boolean {
    return this.#style.bold;
  }
  set bold(value: boolean) {
    this.#restyle({ bold: flag(value, "Font: bold") });
  }

  /** Whether text is slanted. An italic font file looks better. */
  get italic(): boolean {
    return this.#style.italic;
  }
  set italic(value: boolean) {
    this.#restyle({ italic: flag(value, "Font: italic") });
  }

  /** The distance from the top of one line to the top of the next. */
  get linesize(): number {
    return this.#currentFace().lineSize;
  }

  /** The width that `draw_text` gives a text. */
  get_width(text: string, options?: Options<typeof GET_WIDTH>): number;
  get_width(...args: Args<typeof GET_WIDTH>): number;
  get_width(...args: unknown[]): number {
    const [text, width, height, outline] = GET_WIDTH.read(args);
    return this[LAY_OUT](text, width, height).width + 2 * outline;
  }

  /** The height that `draw_text` gives a text. */
  get_height(text: string, options?: Options<typeof GET_HEIGHT>): number;
  get_height(...args: Args<typeof GET_HEIGHT>): number;
  get_height(...args: unknown[]): number {
    const [text, width, height, outline] = GET_HEIGHT.read(args);
    return this[LAY_OUT](text, width, height).height + 2 * outline;
  }

  [LAY_OUT](text: string, width: number | null, height: number | null): TextBlock {
    const face = this.#currentFace();
    return new TextBlock(face, text, width, height, this.#spacesLastLine ? face.lineSize : face.height);
  }

  protected [SET_TYPEFACE](name: string, typeface: Typeface): void {
    this.#name = name;
    this.#typeface = typeface;
    this.#face = null;
  }

  #currentFace(): Face {
    return (this.#face ??= this.#typeface(this.#style));
  }

  #restyle(change: Partial<Style>): void {
    if (Object.entries(change).every(([name, value]) => this.#style[name as keyof Style] === value)) return;
    this.#style = { ...this.#style, ...change };
    this.#face = null;
  }
}

/** Reads a font of either API. */
export const font = instanceOf(BaseFont as unknown as abstract new () => BaseFont, "a Font");
