// Fills lines with words, as many as fit.
import type { Line } from "./face.js";

/** What wrapping needs to know of a face. */
export interface Wrapping {
  /** The pieces of a text between the places where a line may end, each with the spaces that follow it. */
  words(text: string): string[];
  /** The pieces that a word may be cut into if it is too long for a line. */
  letters(word: string): string[];
  line(text: string): Line;
}

/**
 * The most pieces from `start` on that fit, and their line. The search gallops from a guess and then halves, so that a
 * line is measured two or three times, however many pieces it has.
 */
function fill(
  pieces: readonly string[],
  start: number,
  guess: number,
  width: number,
  face: Wrapping,
): { count: number; line: Line | null } {
  let [count, tooMany] = [0, pieces.length - start + 1];
  let line = null;
  for (let next = guess, step = 1; tooMany - count > 1; step *= 2) {
    const tried = next > count && next < tooMany ? next : (count + tooMany) >> 1;
    const candidate = face.line(
      pieces
        .slice(start, start + tried)
        .join("")
        .trimEnd(),
    );
    if (candidate.width <= width) [count, line, next] = [tried, candidate, tried + step];
    else [tooMany, next] = [tried, tried - step];
  }
  return { count, line };
}

/** Splits a paragraph into lines that are no wider than `width`, unless a single letter is. */
export function wrap(paragraph: string, width: number, face: Wrapping): Line[] {
  const words = face.words(paragraph);
  const lines: Line[] = [];
  for (let at = 0, guess = 4; at < words.length;) {
    const { count, line } = fill(words, at, guess, width, face);
    const word = words[at].trimEnd();
    const letters = line === null ? face.letters(word) : [];
    if (letters.length <= 1) {
      lines.push(line ?? face.line(word));
      guess = Math.max(1, count);
      at += guess;
      continue;
    }
    // The end of a word that is too long starts a line, which the next words may share.
    let start = 0;
    for (let taken = 8; ; start += taken) {
      const part = fill(letters, start, taken, width, face);
      taken = Math.max(1, part.count);
      if (start + taken === letters.length) break;
      lines.push(part.line ?? face.line(letters[start]));
    }
    words[at] = letters.slice(start).join("") + words[at].slice(word.length);
  }
  return lines;
}
