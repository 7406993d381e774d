import { modulo } from "../core/numbers.js";
import type { Run } from "./sequence.js";

/** Sums of frame times fall a hair short, as six sixtieths do of a tenth. */
const SLACK = 1e-9;
/** With chances, rounds cannot be skipped by division. Past this many in one go, the rest of the time is dropped. */
const MAX_ROUNDS = 1000;

/** A place in an animation. */
export class Cursor {
  /** How much of the current step's delay is used up. */
  timer = 0;
  finished = false;
  /** Set when it passes the end, for the owner to clear. */
  passedEnd = false;
  #run = 0;
  #step = 0;
  #rounds = 0;
  readonly #duration: number;
  readonly #certain: boolean;

  constructor(
    private readonly runs: readonly Run[],
    private readonly loop: boolean,
    private readonly random: () => number,
  ) {
    this.#duration = runs.reduce((sum, run) => sum + run.steps * run.delay, 0);
    this.#certain = runs.every((run) => run.chance === 1 && !run.forever);
  }

  get frame(): number {
    const { frames } = this.runs[this.#run];
    return frames[this.#step % frames.length];
  }

  get delay(): number {
    return this.runs[this.#run].delay;
  }

  /** Goes to the first step, in a direction, whose run is chosen. */
  start(direction: number): void {
    this.#run = direction > 0 ? -1 : this.runs.length;
    if (!this.#enterNext(direction, false)) [this.#run, this.#step] = [0, 0];
    this.finished = this.passedEnd = false;
  }

  /** Goes to a step, counted through all runs, and says whether there is one. */
  seek(step: number): boolean {
    let [run, left] = [0, step];
    while (run < this.runs.length && left >= this.runs[run].steps) left -= this.runs[run++].steps;
    if (step < 0 || run === this.runs.length) return false;
    [this.#run, this.#step] = [run, left];
    return true;
  }

  /** Takes one step. */
  step(direction: number): void {
    const run = this.runs[this.#run];
    const next = this.#step + direction;
    if (run.forever || (next >= 0 && next < run.steps)) this.#step = modulo(next, run.steps);
    else this.#enterNext(direction, false);
  }

  /** Takes every step that is due by the timer, at a cost that does not grow with it. A delay of 0 never ends. */
  advance(direction: number): void {
    if (this.loop && this.#certain && this.#duration > 0 && this.delay > 0 && this.timer >= this.#duration) {
      this.timer %= this.#duration;
      this.passedEnd = true;
    }
    for (this.#rounds = 0; !this.finished && this.delay > 0 && this.timer + SLACK >= this.delay;) {
      const { steps, delay, forever } = this.runs[this.#run];
      if (forever) this.timer %= steps * delay;
      const due = Math.floor((this.timer + SLACK) / delay);
      const toLeave = forever ? Infinity : direction > 0 ? steps - this.#step : this.#step + 1;
      this.timer = Math.max(0, this.timer - Math.min(due, toLeave) * delay);
      this.#step = modulo(this.#step + direction * Math.min(due, toLeave - 1), steps);
      if (due < toLeave) return;
      this.#enterNext(direction, true);
      if (this.finished || this.#rounds > MAX_ROUNDS) this.timer = 0;
    }
  }

  /** Enters the next run that chance lets play. If a whole round has none, it stays where it is. */
  #enterNext(direction: number, skipInstant: boolean): boolean {
    const { runs } = this;
    for (let i = 1, at = this.#run + direction; i <= runs.length; i++, at += direction) {
      if (at < 0 || at >= runs.length) {
        this.passedEnd = true;
        this.#rounds++;
        if (!this.loop) return !(this.finished = true);
        at = modulo(at, runs.length);
      }
      const run = runs[at];
      if ((run.tail && direction > 0 && i > 1) || (skipInstant && run.delay === 0)) continue;
      if (run.chance < 1 && !(this.random() < run.chance)) continue;
      [this.#run, this.#step] = [at, direction > 0 ? 0 : run.steps - 1];
      return true;
    }
    return false;
  }
}
