import type { Surface } from "../draw/surface.js";

/** One character of a face. Lengths are pixels, from the pen's position at the top of the line. */
export interface Glyph {
  readonly advance: number;
  /** The columns that count toward the width of a line. */
  readonly left: number;
  readonly right: number;
  /** Where its image goes. */
  readonly x: number;
  readonly y: number;
  /** The image to multiply by the text's colour; `null` if it is blank. */
  image(smooth: boolean): Surface | null;
}

/** A typeface at one size and in one style. It never changes. */
export interface Face {
  /** From the top of one line to the top of the next. */
  readonly lineSize: number;
  /** Of one line. */
  readonly height: number;
  /** Added to the pen's last position to give a line's width. */
  readonly trailing: number;
  /** The rows of the underline, if there is one. */
  readonly underline: { readonly y: number; readonly height: number } | null;
  glyph(codePoint: number): Glyph;
  /** What to add between two characters. */
  kerning(before: number, after: number): number;
}

/** Bold, italic and underline. */
export interface Style {
  readonly size: number;
  readonly underline: boolean;
  readonly bold: boolean;
  readonly italic: boolean;
}

/** A source of faces. */
export type Typeface = (style: Style) => Face;
