// Carries comments, docstrings and blank lines over.
import type { Source } from "../syntax/parse.js";

/** Where a statement of the port starts, as its Python line between two of these. They are removed before formatting. */
export const MARK = "\0";

/** The characters that end a line in JavaScript and not in Python. */
const LINE_ENDS = /[\u2028\u2029\r\0]/g;

/** The lines of a docstring, without their common indentation. */
function dedent(text: string): string[] {
  const [first, ...rest] = text.replace(LINE_ENDS, " ").replaceAll("\t", "    ").trim().split("\n");
  const indent = rest.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [first, ...rest.map((line) => line.slice(indent))].map((line) => line.trimEnd());
}

/** A docstring as a doc comment. */
export function docComment(text: string | undefined): string[] {
  if (!text?.trim()) return [];
  const lines = dedent(text.replaceAll("*/", "*\\/"));
  return [
    lines.length === 1
      ? `/** ${lines[0]} */`
      : ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].join("\n"),
  ];
}

/** Any text as a line comment. The space keeps it from being a directive, such as `//# sourceMappingURL`. */
export function lineComment(text: string): string {
  const clean = text
    .replace(LINE_ENDS, " ")
    .replace(/^(\s*)(@ts-|prettier-ignore)/, "$1# $2")
    .trimEnd();
  return `//${/^\s|^$/.test(clean) ? "" : " "}${clean}`;
}

/** A string that stands as a statement, as comments. */
export function stringComment(text: string): string[] {
  return dedent(text).map(lineComment);
}

/** Hands out the comments of a file in order. Each is given once. */
export class Comments {
  readonly #source: Source;
  #next = 0;

  constructor(source: Source) {
    this.#source = source;
    const isDirective = ({ line, text }: Source["comments"][number]): boolean =>
      line <= 2 && /^!|coding[:=]\s*[-\w.]+/.test(text);
    while (source.comments[this.#next] && isDirective(source.comments[this.#next])) this.#next++;
  }

  /** A blank line, if the source has one before a line. */
  gap(line: number): string[] {
    return this.#source.lines[line - 2]?.trim() === "" ? [""] : [];
  }

  #take(test: (comment: Source["comments"][number]) => boolean): string[] {
    const lines: string[] = [];
    for (let comment; (comment = this.#source.comments[this.#next]) && test(comment); this.#next++) {
      lines.push(...this.gap(comment.line), lineComment(comment.text));
    }
    return lines;
  }

  /** The comments above a line. */
  above(line: number): string[] {
    return this.#take((comment) => comment.line < line);
  }

  /** The comment at the end of a line, with a space before it. */
  beside(line: number): string {
    const comment = this.#source.comments[this.#next];
    if (comment?.line !== line) return "";
    this.#next++;
    return ` ${lineComment(comment.text)}`;
  }

  /** The comments that end a block, whose last statement ends on a line and starts in a column. */
  below(line: number, column: number): string[] {
    const { lines } = this.#source;
    let end = line;
    while (end < lines.length && /^\s*(#|$)/.test(lines[end])) end++;
    return this.#take((comment) => comment.line <= end && comment.column >= column);
  }
}
