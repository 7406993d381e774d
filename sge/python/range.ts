import { nameClass } from "../core/classes.js";
import type { Dynamic } from "../core/dynamic.js";
import { hash, isNumeric } from "./comparison.js";
import { ValueError } from "./exceptions.js";
import { place, Slice } from "./items.js";
import { tuple, whole } from "./values.js";

/** What `range` gives: whole numbers in steps, which are not stored. */
export class Range {
  /** How many numbers there are. */
  readonly length: number;

  static {
    nameClass(this, "range");
  }

  constructor(
    /** The first number. */
    readonly start: number,
    /** The number before which it ends. */
    readonly stop: number,
    /** The difference between neighbours. */
    readonly step: number,
  ) {
    if (step === 0) throw new ValueError("range() arg 3 must not be zero");
    this.length = Math.max(0, Math.ceil((stop - start) / step));
  }

  /** Gives the numbers in order. */
  [Symbol.iterator](): Iterator<number> {
    const { start, step, length } = this;
    let i = 0;
    return { next: () => ({ done: i >= length, value: start + step * i++ }) };
  }

  /** Where a number is in it. */
  index(value: number): number {
    if (!this.__contains__(value)) throw new ValueError(`${value} is not in range`);
    return (value - this.start) / this.step + 0;
  }

  /** How often a number is in it: 0 or 1. */
  count(value: number): number {
    return Number(this.__contains__(value));
  }

  /** `len(range)`. */
  __len__(): number {
    return this.length;
  }

  /** `value in range`. */
  __contains__(value: unknown): boolean {
    const index = isNumeric(value) ? (Number(value) - this.start) / this.step : NaN;
    return Number.isInteger(index) && index >= 0 && index < this.length;
  }

  /** `range[index]`, or a slice of it. */
  __getitem__(index: unknown): Dynamic {
    if (!(index instanceof Slice)) return this.start + this.step * place(index, this.length, "range object");
    const [start, stop, step] = index.indices(this.length);
    return new Range(this.start + this.step * start, this.start + this.step * stop, this.step * step);
  }

  /** Ranges are equal if their numbers are. */
  __eq__(other: unknown): boolean {
    return other instanceof Range && String(this.#essence) === String(other.#essence);
  }

  /** A hash of its numbers. */
  __hash__(): number {
    return hash(this.#essence);
  }

  /** The call that would make it. */
  __repr__(): string {
    return `range(${this.start}, ${this.stop}${this.step === 1 ? "" : `, ${this.step}`})`;
  }

  get #essence(): number[] {
    return tuple(this.length, this.length > 0 ? this.start : 0, this.length > 1 ? this.step : 0);
  }
}

/** The whole numbers from `start`, or from 0 if only one argument is given, up to but without `stop`. */
export function range(start: number, stop?: number, step = 1): Range {
  return stop === undefined ? new Range(0, whole(start), 1) : new Range(whole(start), whole(stop), whole(step));
}
