// What layout and painting need of a font, whether it comes from a font file or from a sprite.
import type { Box } from "../draw/box.js";
import type { Surface } from "../draw/surface.js";

/** How to paint a line, or its outline. */
export interface Ink {
  readonly color: number;
  /** Whether edges are smooth. */
  readonly smooth: boolean;
  /** The thickness of the outline to paint in place of the text, in pixels; 0 for the text itself. */
  readonly grow: number;
}

/** One measured line of text. */
export interface Line {
  readonly width: number;
  readonly height: number;
  /** Paints what falls in `clip`, which lies within the target, with the line's top-left corner at (x, y). */
  paint(target: Surface, x: number, y: number, clip: Box, ink: Ink): void;
}

/** A typeface at one size and in one style. It never changes. */
export interface Face {
  /** From the top of one line to the top of the next. */
  readonly lineSize: number;
  /** Measures a text that has no line break. */
  line(text: string): Line;
  /** Splits such a text into lines that are no wider than `width`, unless a single character is. */
  wrap(text: string, width: number): Line[];
}

/** The size and style of a font. */
export interface Style {
  readonly size: number;
  readonly underline: boolean;
  readonly bold: boolean;
  readonly italic: boolean;
}

/** A source of faces. */
export interface Typeface {
  /** Whether it is bold, whatever style is asked for. */
  readonly isBold: boolean;
  /** Whether it is italic, whatever style is asked for. */
  readonly isItalic: boolean;
  face(style: Style): Face;
}
