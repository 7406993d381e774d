// Measures text and breaks it into lines.
import type { Face, Glyph } from "./face.js";

/** Fractional advances add up with rounding errors, which must not pull a glyph into the column before. */
const SLACK = 1e-7;
const SPACE = 32;

/** Walks along one line. */
export class Pen {
  /** The column of the last glyph's origin. */
  column = 0;
  /** The leftmost column so far; a glyph may overhang the start. */
  left = 0;
  private right = 0;
  private x = 0;
  private previous = -1;

  constructor(private readonly face: Face) {}

  /** Of everything so far. */
  get width(): number {
    return Math.max(this.right, Math.floor(this.x + this.face.trailing + SLACK)) - this.left;
  }

  /** Moves past a character. */
  advance(codePoint: number): Glyph {
    const glyph = this.face.glyph(codePoint);
    if (this.previous >= 0) this.x += this.face.kerning(this.previous, codePoint);
    this.previous = codePoint;
    this.column = Math.floor(this.x + SLACK);
    this.left = Math.min(this.left, this.column + glyph.left);
    this.right = Math.max(this.right, this.column + glyph.right);
    this.x += glyph.advance;
    return glyph;
  }
}

/** The UTF-16 units that a character takes. */
export function unitsOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

/** One measured line. */
export interface Line {
  readonly text: string;
  readonly width: number;
  /** How far its ink reaches left of the pen's start. */
  readonly overhang: number;
}

function measure(face: Face, text: string): Line {
  const pen = new Pen(face);
  for (let at = 0; at < text.length;) {
    const codePoint = text.codePointAt(at)!;
    pen.advance(codePoint);
    at += unitsOf(codePoint);
  }
  return { text, width: pen.width, overhang: 0 - pen.left };
}

/** Where the line that begins at `start` ends: before the word that does not fit, or else inside it. */
function lineEnd(face: Face, text: string, start: number, width: number): number {
  const pen = new Pen(face);
  for (let at = start, wordStart = start; at < text.length;) {
    const codePoint = text.codePointAt(at)!;
    pen.advance(codePoint);
    if (codePoint === SPACE) wordStart = at + 1;
    else if (pen.width > width && at > start) return wordStart > start ? wordStart : at;
    at += unitsOf(codePoint);
  }
  return text.length;
}

/** Where Python's `splitlines` splits. */
const LINE_BREAK = /\r\n|[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]/; // eslint-disable-line no-control-regex

/** The lines of a text, each no wider than `width` unless a single character is. */
export function breakLines(face: Face, text: string, width: number | null): Line[] {
  const paragraphs = LINE_BREAK.test(text) ? text.split(LINE_BREAK) : [text];
  if (paragraphs.at(-1) === "") paragraphs.pop();
  const lines: Line[] = [];
  for (const paragraph of paragraphs) {
    const whole = measure(face, paragraph);
    if (width === null || whole.width <= width || paragraph === "") lines.push(whole);
    else {
      for (let start = 0; start < paragraph.length;) {
        const end = lineEnd(face, paragraph, start, width);
        lines.push(measure(face, paragraph.slice(start, end).trimEnd()));
        start = end;
      }
    }
  }
  return lines;
}

/** A text laid out in a box that is at most some size. */
export class TextBlock {
  readonly lines: readonly Line[];
  readonly width: number;
  readonly height: number;
  /** Of all the lines, also those that the box cuts off. */
  readonly fullHeight: number;

  /** `lastLineHeight` is where the two APIs differ. */
  constructor(
    readonly face: Face,
    text: string,
    maxWidth: number | null,
    maxHeight: number | null,
    lastLineHeight: number,
  ) {
    this.lines = breakLines(face, text, maxWidth);
    let widest = 0;
    for (const line of this.lines) widest = Math.max(widest, line.width);
    this.width = Math.min(widest, maxWidth ?? Infinity);
    this.fullHeight = this.lines.length === 0 ? 0 : face.lineSize * (this.lines.length - 1) + lastLineHeight;
    this.height = Math.min(this.fullHeight, maxHeight ?? Infinity);
  }
}
