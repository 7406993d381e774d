// One argument of a command line, as `argparse` declares it.
import type { Dynamic } from "../core/dynamic.js";
import { TypeError, ValueError } from "./exceptions.js";
import { contains } from "./items.js";
import { list } from "./iteration.js";
import { repr, str } from "./text.js";
import { call, type Callable, type_name } from "./values.js";

/** As a default, it leaves the attribute out; as a help text, it leaves the argument out of the help. */
export const SUPPRESS = "==SUPPRESS==";

/** What is wrong with a command line. */
export class UsageError extends Error {}

/** What a `type` function raises to have its own message shown. */
export class ArgumentTypeError extends ValueError {}

/** The keyword arguments of `add_argument`. */
export interface ArgumentOptions {
  /** `store` (the default), `store_true`, `store_false`, `store_const`, `append`, `append_const`, `extend`, `count`, `help` or `version`. */
  action?: string;
  /** How many words it takes: a number, `"?"`, `"*"`, `"+"` or `REMAINDER`. Default: one, which is not put in a list. */
  nargs?: number | string;
  /** The value when it is given without a word. */
  const?: unknown;
  /** The value when it is not given. */
  default?: unknown;
  /** Turns a word into a value. */
  type?: Callable;
  /** The values that are allowed. */
  choices?: unknown;
  /** Whether an option must be given. */
  required?: boolean;
  /** Its text in the help. */
  help?: string | null;
  /** What the help calls its words. */
  metavar?: string;
  /** The attribute that gets it. Default: from its first long name. */
  dest?: string;
  /** What the action `version` prints. */
  version?: string;
}

const TAKE_WORDS = ["store", "append", "extend"];
const TAKE_NONE = ["store_true", "store_false", "store_const", "append_const", "count", "help", "version"];
const COUNTS: Partial<Record<string, [number, number]>> = {
  "?": [0, 1],
  "*": [0, Infinity],
  "+": [1, Infinity],
  "...": [0, Infinity],
};

/** An option, or a positional argument. */
export class Argument {
  /** Its spellings, such as `-v` and `--verbose`. A positional argument has none. */
  readonly flags: readonly string[];
  readonly dest: string;
  readonly action: string;
  /** The fewest and the most words that it takes. */
  readonly least: number;
  readonly most: number;

  constructor(
    names: readonly string[],
    readonly options: ArgumentOptions,
  ) {
    this.flags = names.filter((name) => name.startsWith("-"));
    const flag = this.flags.find((name) => name.startsWith("--")) ?? this.flags[0];
    this.dest = options.dest ?? flag?.replace(/^-+/, "").replaceAll("-", "_") ?? names[0];
    this.action = options.action ?? "store";
    if (![...TAKE_WORDS, ...TAKE_NONE].includes(this.action))
      throw new ValueError(`unknown action "${str(this.action)}"`);
    const count = TAKE_NONE.includes(this.action) ? 0 : (options.nargs ?? 1);
    [this.least, this.most] = COUNTS[count] ?? [Number(count), Number(count)];
  }

  /** What messages call it. */
  get label(): string {
    return this.flags.join("/") || this.#word;
  }

  get isRequired(): boolean {
    return this.flags.length > 0 ? this.options.required === true : this.least > 0;
  }

  /** Its value before the command line is read. */
  get initial(): unknown {
    if (this.action === "help" || this.action === "version") return SUPPRESS;
    if (this.options.default !== undefined) return this.options.default;
    if (this.flags.length === 0 && this.most > 1) return [];
    return this.action === "store_true" ? false : this.action === "store_false" ? true : null;
  }

  /** How the help shows it, spelled with one of its flags or with none. */
  spelling(flag = ""): string {
    const word = this.#word;
    const shapes = { "?": `[${word}]`, "*": `[${word} ...]`, "+": `${word} [${word} ...]`, "...": "..." };
    const words = (shapes as Dynamic)[this.options.nargs ?? ""] ?? Array(this.least).fill(word).join(" ");
    return `${flag} ${words}`.trim();
  }

  /** A word as a value of its type. */
  convert(word: string): unknown {
    const { type } = this.options;
    try {
      return type ? call(type, word) : word;
    } catch (error) {
      if (error instanceof ArgumentTypeError) throw this.problem(str(error));
      if (!(error instanceof ValueError || error instanceof TypeError)) throw error;
      throw this.problem(`invalid ${type_name(type)} value: ${repr(word)}`);
    }
  }

  /** Its value once it has been given with these words. */
  apply(before: Dynamic, words: readonly string[]): unknown {
    const { action, options } = this;
    if (words.length < this.least) {
      const count = options.nargs === undefined ? "one" : options.nargs === "+" ? "at least one" : this.least;
      throw this.problem(`expected ${count} argument${this.least > 1 ? "s" : ""}`);
    }
    const values = words.map((word) => this.#checked(this.convert(word)));
    const isList = options.nargs !== undefined && options.nargs !== "?";
    const value = isList ? values : values.length > 0 ? values[0] : (options.const ?? null);
    if (action === "store_true" || action === "store_false") return action === "store_true";
    if (action === "count") return (before ?? 0) + 1;
    if (action === "extend") return [...(before ?? []), ...list(value)];
    return action.startsWith("append") ? [...(before ?? []), value] : value;
  }

  /** An error that names it. */
  problem(message: string): UsageError {
    return new UsageError(`argument ${this.label}: ${message}`);
  }

  get #word(): string {
    const { metavar, choices } = this.options;
    if (metavar === undefined && choices != null)
      return `{${list(choices)
        .map((choice) => str(choice))
        .join(",")}}`;
    return metavar ?? (this.flags.length > 0 ? this.dest.toUpperCase() : this.dest);
  }

  #checked(value: unknown): unknown {
    const { choices } = this.options;
    if (choices == null || contains(choices, value)) return value;
    throw this.problem(
      `invalid choice: ${repr(value)} (choose from ${list(choices)
        .map((choice) => repr(choice))
        .join(", ")})`,
    );
  }
}
