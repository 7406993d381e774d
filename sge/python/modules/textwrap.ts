// Python's `textwrap`.
import { ValueError } from "../exceptions.js";
import { len, slice } from "../items.js";
import { expandtabs } from "../string-methods.js";
import { byName, type Optional } from "../values.js";

/** The optional arguments of `wrap` and `fill`. */
export interface WrapOptions {
  /** The most characters in a line. Default: 70. */
  width: number;
  /** What the first line starts with. Default: nothing. */
  initial_indent: string;
  /** What the other lines start with. Default: nothing. */
  subsequent_indent: string;
  /** Whether a word that is longer than a line is cut. Default: `true`. */
  break_long_words: boolean;
}

/** Runs of spaces, and words, which also end after a hyphen between letters. */
const CHUNK = / +|[^ ]+?(?:(?<=\p{L}{2})-(?=\p{L}-?\p{L})|(?= |$))/gu;

/** Text as lines of at most some width. */
export function wrap(text: string, ...args: Optional<WrapOptions>): string[] {
  const [width = 70, first = "", later = "", cutsWords = true] = byName(
    args,
    "width",
    "initial_indent",
    "subsequent_indent",
    "break_long_words",
  );
  if (width <= 0) throw new ValueError(`invalid width ${width} (must be > 0)`);
  const chunks = (
    expandtabs(text)
      .replace(/[\n-\r]/g, " ")
      .match(CHUNK) ?? []
  ).reverse();
  const lines: string[] = [];
  while (chunks.length > 0) {
    const margin = lines.length === 0 ? first : later;
    const room = Math.max(1, width - len(margin));
    if (lines.length > 0 && chunks.at(-1)!.startsWith(" ")) chunks.pop();
    let line = "";
    while (chunks.length > 0 && len(line) + len(chunks.at(-1)) <= room) line += chunks.pop();
    if (chunks.length > 0 && len(chunks.at(-1)) > room && (cutsWords || line === "")) {
      const [word, fits] = [chunks.pop()!, cutsWords ? room - len(line) : undefined];
      line += slice(word, 0, fits);
      if (fits !== undefined) chunks.push(slice(word, fits));
    }
    if (line.trim() !== "") lines.push(margin + line.trimEnd());
  }
  return lines;
}

/** As `wrap`, joined into one string. */
export function fill(text: string, ...args: Optional<WrapOptions>): string {
  return wrap(text, ...args).join("\n");
}

/** Text without the indentation that all its lines share. */
export function dedent(text: string): string {
  const tidy = text.replace(/^[ \t]+$/gm, "");
  let shared: string | undefined;
  for (const margin of tidy.match(/^[ \t]*(?=\S)/gm) ?? []) {
    for (shared ??= margin; !margin.startsWith(shared);) shared = shared.slice(0, -1);
  }
  return tidy.replace(new RegExp(`^${shared ?? ""}`, "gm"), "");
}

/** Text with a prefix before each line that is not blank. */
export function indent(text: string, prefix: string): string {
  return text.replace(/^(?=.*\S)/gm, () => prefix);
}
