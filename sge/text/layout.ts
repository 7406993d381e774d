// Lays text out in a box.
import type { Face, Line } from "./face.js";

/** Where Python's `splitlines` splits. */
const LINE_BREAK = /\r\n|[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]/; // eslint-disable-line no-control-regex

function breakLines(face: Face, text: string, width: number | null): Line[] {
  const hasBreaks = LINE_BREAK.test(text);
  if (!hasBreaks && width === null && text !== "") return [face.line(text)];
  const paragraphs = hasBreaks ? text.split(LINE_BREAK) : [text];
  if (paragraphs.at(-1) === "") paragraphs.pop();
  const lines: Line[] = [];
  for (const paragraph of paragraphs) {
    const whole = face.line(paragraph);
    if (width === null || whole.width <= width || paragraph === "") lines.push(whole);
    else for (const line of face.wrap(paragraph, width)) lines.push(line);
  }
  return lines;
}

/** A text laid out in a box that is at most some size. */
export class TextBlock {
  readonly lines: readonly Line[];
  /** From the top of one line to the top of the next. */
  readonly lineSize: number;
  readonly width: number;
  readonly height: number;
  /** Of all the lines, also those that the box cuts off. */
  readonly fullHeight: number;

  /** `spacesLastLine`: the last line takes a whole `lineSize`, as in the flat API, rather than its own height. */
  constructor(face: Face, text: string, maxWidth: number | null, maxHeight: number | null, spacesLastLine: boolean) {
    this.lines = breakLines(face, text, maxWidth);
    this.lineSize = face.lineSize;
    let widest = 0;
    for (const line of this.lines) widest = Math.max(widest, line.width);
    this.width = Math.min(widest, maxWidth ?? Infinity);
    const last = this.lines.at(-1);
    const lastHeight = spacesLastLine ? face.lineSize : (last?.height ?? 0);
    this.fullHeight = last === undefined ? 0 : face.lineSize * (this.lines.length - 1) + lastHeight;
    this.height = Math.min(this.fullHeight, maxHeight ?? Infinity);
  }
}
