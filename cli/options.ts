// Readers for the values of options.
import { InvalidArgumentError, Option } from "commander";
import type { Box } from "../sge/draw/box.js";

/** A whole number in a range. */
export function whole(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      `It must be a whole number ${most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `of at least ${least}`}.`,
    );
  };
}

/** A number above 0. */
export function aboveZero(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a number above 0.");
}

/** `X,Y,WIDTH,HEIGHT`. */
export function region(text: string): Box {
  const [x, y, width, height] = /^(\d+), ?(\d+), ?(\d+)[,x] ?(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (width > 0 && height > 0) return { x, y, width, height };
  throw new InvalidArgumentError("It must be X,Y,WIDTH,HEIGHT, in pixels.");
}

/** `COLUMNSxROWS`. */
export function grid(text: string): [number, number] {
  const [columns, rows] = /^(\d+)[x×,](\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (columns > 0 && rows > 0) return [columns, rows];
  throw new InvalidArgumentError("It must be COLUMNSxROWS, such as 4x2.");
}

/** `--seed`. */
export function seedOption(fallback: string): Option {
  return new Option(
    "--seed <n>",
    `seed Math.random and Python's random (default: the input file's, SGE_SEED, or ${fallback})`,
  ).argParser(whole(0));
}

/** The path for a number in a pattern with `%d` or `%04d` in its file name; `null` if it has neither. */
export function numbered(pattern: string, number: number): string | null {
  const placeholder = /%(0\d)?d(?=[^\\/]*$)/;
  return placeholder.test(pattern)
    ? pattern.replace(placeholder, (_, width = "0") => String(number).padStart(Number(width), "0"))
    : null;
}
