// An animation's frames as runs, and Binocle's sequence codes, which spell them.
import { describe } from "../core/errors.js";

/** Steps through a range of frames, perhaps more than once, that all last the same. */
export interface Run {
  /** The frame of step `i` is `frames[i % frames.length]`. */
  readonly frames: readonly number[];
  readonly steps: number;
  readonly delay: number;
  /** That it is played when it is reached, from 0 to 1. */
  readonly chance: number;
  /** Whether it starts again in place of ending. */
  readonly forever: boolean;
  /** Whether it is the short last step of the run before it, and so is played only with that. */
  readonly tail?: boolean;
}

/** How to read a code. */
export interface CodeRules {
  /** The frames that the code's numbers index. */
  readonly frames: readonly number[] | null;
  readonly frameCount: number;
  /** For an item without a time. */
  readonly delay: number;
  /** Whether a time is that of the whole range, which loops meanwhile, and not that of each frame. */
  readonly timesRanges: boolean;
}

const NUMBER = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
/** For an item whose spaces are already single. */
const ITEM = new RegExp(
  String.raw`^(\d+)(?: ?- ?(\d+))?(?: ?: ?(?:${NUMBER}|(forever)))?(?: ?\( ?${NUMBER} ?\))?$`,
  "i",
);
const MAX_STEPS = 2 ** 22;

/** A range that loops for `time` in all: whole steps, and a shorter one for what is left. */
function loopFor(time: number, run: Run): Run[] {
  const steps = Math.floor(time / run.delay + 1e-9);
  const rest = time - steps * run.delay;
  const last = { ...run, frames: [run.frames[steps % run.frames.length]], steps: 1, delay: Math.max(0, rest) };
  if (steps === 0) return [last];
  return rest > 1e-9
    ? [
        { ...run, steps },
        { ...last, chance: 1, tail: true },
      ]
    : [{ ...run, steps }];
}

/** The runs of a code such as `"0-3:0.1, 4(.25), 2-3:forever"`. */
export function parseSequence(code: string, rules: CodeRules): Run[] {
  const count = rules.frames?.length ?? rules.frameCount;
  let total = 0;
  return code.split(",").flatMap((text, index) => {
    const fail = (problem: string): RangeError =>
      new RangeError(`Item ${index + 1} of the sequence code, ${describe(text.trim())}, ${problem}.`);
    const match: (string | undefined)[] | null = ITEM.exec(text.trim().replace(/\s+/g, " "));
    if (match === null) throw fail('is not of the form "start-end:time(chance)"');
    const [, first, last = first, time, forever, chance = 1] = match;
    const [start, end] = [Number(first), Number(last)];
    if (Math.max(start, end) >= count) throw fail(`goes past the last of the ${count} frames`);
    if (Number(chance) > 1) throw fail("has a chance above 1");
    if (Number(time ?? 0) > 1e9) throw fail("has a time above a billion");
    const length = Math.abs(end - start) + 1;
    if ((total += length) > MAX_STEPS) throw fail("makes the animation longer than the limit of 2^22 frames");
    const frames = Array.from({ length }, (_, i) => start + i * Math.sign(end - start)).map(
      (frame) => rules.frames?.[frame] ?? frame,
    );
    const run = { frames, steps: length, delay: rules.delay, chance: Number(chance), forever: forever !== undefined };
    if (time === undefined) return run;
    return rules.timesRanges && rules.delay > 0 ? loopFor(Number(time), run) : { ...run, delay: Number(time) };
  });
}
