// Formats a module with Prettier, and keeps track of the Python line that each of its lines comes from.
import { MARK } from "./emit/comments.js";

/** How wide a port's lines may be. */
export const PRINT_WIDTH = 120;

/** Formatting moves white space and punctuation, and leaves letters alone, so a count of them is a place in both texts. */
function countLetters(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i) | 32;
    if (code >= 97 && code <= 122) count++;
  }
  return count;
}

async function prettify(code: string): Promise<string> {
  const [{ format }, babel, estree] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/babel"),
    import("prettier/plugins/estree"),
  ]);
  return format(code, {
    parser: "babel-ts",
    plugins: [babel, estree.default],
    printWidth: PRINT_WIDTH,
    embeddedLanguageFormatting: "off",
  });
}

/** Code without its marks. */
export function withoutMarks(marked: string): string {
  return marked
    .split(MARK)
    .filter((_, i) => i % 2 === 0)
    .join("");
}

/** The finished text of a module, and the Python line of each of its lines: from 1, or 0 for none. */
export async function finish(marked: string, isFormatted: boolean): Promise<{ code: string; lines: number[] }> {
  const pieces = marked.split(MARK);
  const starts: { letters: number; line: number }[] = [];
  for (let i = 1, letters = 0; i < pieces.length; i += 2)
    starts.push({ letters: (letters += countLetters(pieces[i - 1])), line: Number(pieces[i]) });
  const code = isFormatted ? await prettify(withoutMarks(marked)) : `${withoutMarks(marked)}\n`;
  let [letters, next] = [0, 0];
  const lines = code.split("\n").map((line) => {
    letters += countLetters(line);
    while (next < starts.length && starts[next].letters < letters) next++;
    return starts[next - 1]?.line ?? 0;
  });
  return { code, lines };
}
