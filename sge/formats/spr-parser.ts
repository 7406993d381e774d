// The text of SpriteLoader's .spr files: a keyword and its arguments on each line.
import { describe, suggest } from "../core/errors.js";

/** A line's arguments, and where it is. */
export interface Setting<Value> {
  readonly value: Value;
  readonly line: number;
}

/** How many numbers each keyword takes, and their range. */
const KEYWORDS = {
  FRAMES: { fewest: 2, most: 2, low: 1, high: 2 ** 20 },
  FRAMERATE: { fewest: 1, most: 1, low: 0, high: 2 ** 20 },
  DRAWLAYER: { fewest: 1, most: 1, low: -(2 ** 31), high: 2 ** 31 },
  COLLAYER: { fewest: 1, most: Infinity, low: 0, high: 31 },
  BITMASK: { fewest: 0, most: 0, low: 0, high: 0 },
  TRANSCOLOR: { fewest: 3, most: 3, low: 0, high: 255 },
};

/** What a file says. Of two lines with one keyword, the last counts. */
export type Settings = { readonly IMAGE: Setting<string> } & {
  readonly [Keyword in keyof typeof KEYWORDS]?: Setting<number[]>;
};

/** A quoted name ends at its closing quote, if it has one; a bare name, at a comment. */
function imageName(rest: string, fail: (problem: string) => Error): string {
  const quoted = /^["“]([^"”]*)["”]?(.*)$/s.exec(rest);
  if (quoted && !/^\s*(#|$)/.test(quoted[2])) throw fail(`IMAGE has ${describe(quoted[2].trim())} after its name`);
  const name = (quoted?.[1] ?? rest.split("#", 1)[0]).trim();
  if (name === "") throw fail("IMAGE needs a file name");
  return name;
}

function numbers(keyword: keyof typeof KEYWORDS, rest: string, fail: (problem: string) => Error): number[] {
  const { fewest, most, low, high } = KEYWORDS[keyword];
  const words = rest.split("#", 1)[0].split(/\s+/).filter(Boolean);
  if (words.length < fewest || words.length > most) {
    throw fail(
      `${keyword} takes ${most > fewest ? "at least " : ""}${fewest} number${fewest === 1 ? "" : "s"}, not ${words.length}`,
    );
  }
  return words.map((word) => {
    if (!/^[-+]?\d+$/.test(word) || Number(word) < low || Number(word) > high)
      throw fail(`${keyword} takes whole numbers from ${low} to ${high}, not ${describe(word)}`);
    return Number(word) + 0;
  });
}

/** Parses a file's text. Its errors name the line. */
export function parseSpr(text: string): Settings {
  const settings: Record<string, Setting<unknown>> = {};
  text.split("\n").forEach((whole, index) => {
    const content = whole.trim();
    if (content === "" || content.startsWith("#")) return;
    const fail = (problem: string): Error => new Error(`line ${index + 1}: ${problem}.`);
    const word = /^.[^\s"“#]*/s.exec(content)![0];
    const [keyword, rest] = [word.toUpperCase(), content.slice(word.length).trimStart()];
    if (keyword !== "IMAGE" && !Object.hasOwn(KEYWORDS, keyword)) {
      throw new Error(
        `line ${index + 1}: ${describe(word)} is not a keyword. ${suggest(word, ["IMAGE", ...Object.keys(KEYWORDS)])}`,
      );
    }
    settings[keyword] = {
      line: index + 1,
      value: keyword === "IMAGE" ? imageName(rest, fail) : numbers(keyword as keyof typeof KEYWORDS, rest, fail),
    };
  });
  if (!("IMAGE" in settings)) throw new Error("it has no IMAGE line.");
  return settings as unknown as Settings;
}
