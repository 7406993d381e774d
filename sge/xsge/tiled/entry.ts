// Reads the parts of a map with checks, and says where a fault is.
import { describe, OSError } from "../../core/errors.js";
import { isPlainObject } from "../../core/signature.js";

/** How deep groups, and values within properties, may nest. */
export const MAX_DEPTH = 64;

const STANDARD_ERRORS = [Error, RangeError, TypeError, OSError];

/** Runs `work`, and puts a place before the message of its error. An error of a game's own class passes as it is. */
export function within<Result>(place: string | (() => string), work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    const kind = STANDARD_ERRORS.find((each) => cause instanceof Error && cause.constructor === each);
    if (kind === undefined) throw cause;
    throw new kind(`${typeof place === "string" ? place : place()}: ${(cause as Error).message}`, { cause });
  }
}

/** One object of Tiled's JSON format. It may also be a Map, which is what a ported game's `json.load` gives. */
export class Entry {
  readonly #fields: Readonly<Record<string, unknown>>;

  constructor(fields: unknown, label = "it") {
    if (fields instanceof Map) this.#fields = Object.fromEntries(fields as Map<string, unknown>);
    else if (isPlainObject(fields)) this.#fields = fields;
    else throw new RangeError(`${label} must be an object, not ${describe(fields)}.`);
  }

  /** The name that the user gave it, or "". */
  get name(): string {
    return this.string("name");
  }

  /** The names that may choose its class, the strongest first. Tiled has saved the class under both of two keys. */
  get typeNames(): string[] {
    return [this.name, this.string("type"), this.string("class")];
  }

  /** A field as it is, or `undefined` if it is missing or `null`. */
  raw(key: string): unknown {
    return this.#fields[key] ?? undefined;
  }

  /** A copy in which the fields of another entry, and then some more, replace its own. */
  overriddenBy(other: Entry, more: Record<string, unknown>): Entry {
    return new Entry({ ...this.#fields, ...other.#fields, ...more });
  }

  string(key: string, fallback = ""): string {
    const value = this.raw(key) ?? fallback;
    if (typeof value !== "string") throw wrongField(key, "a string", value);
    return value;
  }

  number(key: string, fallback = 0): number {
    const value = this.raw(key) ?? fallback;
    if (!Number.isFinite(value)) throw wrongField(key, "a number", value);
    return value as number;
  }

  /** A whole number of at least `least`. */
  whole(key: string, least: number, fallback = least): number {
    const value = this.number(key, fallback);
    if (!Number.isInteger(value) || value < least) throw wrongField(key, `a whole number of at least ${least}`, value);
    return value;
  }

  /** One of some words, or else the first of them if the field is missing. */
  choice<const Word extends string>(key: string, words: readonly Word[]): Word {
    const value = this.string(key, words[0]) as Word;
    if (!words.includes(value)) throw wrongField(key, `one of ${words.join(", ")}`, value);
    return value;
  }

  /** An array of objects, which may be missing. */
  entries(key: string): Entry[] {
    const value = this.raw(key) ?? [];
    if (!Array.isArray(value)) throw wrongField(key, "an array", value);
    return value.map((item) => new Entry(item, `each of "${key}"`));
  }
}

/** The error for a field with a value that it cannot have. */
export function wrongField(key: string, expected: string, value: unknown): RangeError {
  return new RangeError(`"${key}" must be ${expected}, not ${describe(value)}.`);
}
