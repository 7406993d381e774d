// Python's `argparse`, without sub-commands and actions of one's own.
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { host } from "../../implementation.js";
import { Argument, type ArgumentOptions, ArgumentTypeError, SUPPRESS, UsageError } from "../argument.js";
import { exit, print, standard } from "../console.js";
import { Dict } from "../dict.js";
import { list } from "../iteration.js";
import { interpolate } from "../percent-format.js";
import { byName, takeKeywords, tuple } from "../values.js";
import { basename } from "./os.path.js";
import { argv } from "./sys.js";
import { wrap } from "./textwrap.js";
import { SimpleNamespace } from "./types.js";

export { type ArgumentOptions, ArgumentTypeError, SUPPRESS };

/** As `nargs`, all the words that are left. */
export const REMAINDER = "...";
/** Accepted as a `formatter_class`. The help always has one layout. */
export const HelpFormatter = null;
/** As `HelpFormatter`. */
export const RawDescriptionHelpFormatter = null;
/** As `HelpFormatter`. */
export const RawTextHelpFormatter = null;
/** As `HelpFormatter`. */
export const ArgumentDefaultsHelpFormatter = null;

/** What parsing gives: an attribute for each argument. */
export class Namespace extends SimpleNamespace {}

/** The widths of the help, and of its first column at most. */
const [WIDTH, MAX_COLUMN] = [78, 24];
const PARAMETERS = ["prog", "usage", "description", "epilog", "formatter_class", "add_help", "allow_abbrev"];

const isFlag = (word: string): boolean => /^-[^ ]+$|^--[^ ]+=/.test(word) && !/^-\d*\.?\d+$/.test(word);

/** Reads a command line. A wrong one prints the usage, and ends the program with status 2. */
export class ArgumentParser {
  /** The program's name in the help. */
  prog: string;
  /** The help's first line, in place of one that is made from the arguments. */
  usage: string | null;
  /** The text before the arguments in the help. */
  description: string | null;
  /** The text after them. */
  epilog: string | null;
  readonly #arguments: Argument[] = [];
  readonly #defaults = new Map<string, unknown>();
  /** Sets of options of which at most one may be given. */
  readonly #exclusive: { readonly members: Argument[]; readonly required: boolean }[] = [];

  /** Takes `prog`, `usage`, `description`, `epilog` and `add_help`. */
  constructor(...args: unknown[]) {
    const given = byName(args, ...PARAMETERS);
    [, this.usage = null, this.description = null, this.epilog = null] = given;
    this.prog = given[0] ?? basename(host.system.arguments[0] ?? "");
    if (given[5] ?? true)
      this.add_argument("-h", "--help", { action: "help", help: "show this help message and exit" });
  }

  /** Declares an option by its flags, or a positional argument by its name. */
  add_argument(...args: (string | ArgumentOptions)[]): Dynamic {
    const options = takeKeywords(args);
    return this.#arguments[this.#arguments.push(new Argument(args as string[], options)) - 1];
  }

  /** Gives the parser itself: the help has no groups. */
  add_argument_group(...titles: unknown[]): this {
    return this;
  }

  /** Gives a place to declare options of which only one may be given. */
  add_mutually_exclusive_group({ required = false } = {}): Pick<ArgumentParser, "add_argument"> {
    const members: Argument[] = [];
    this.#exclusive.push({ members, required });
    return { add_argument: (...args) => members[members.push(this.add_argument(...args)) - 1] };
  }

  /** Sets the values that attributes have unless the command line gives others. */
  set_defaults(defaults: object): void {
    for (const [name, value] of Object.entries(defaults)) this.#defaults.set(name, value);
  }

  /** Reads some words, by default the program's own. */
  parse_args(...args: unknown[]): Dynamic {
    const [values, unknown] = this.parse_known_args(...args);
    if (unknown.length > 0) this.error(`unrecognized arguments: ${unknown.join(" ")}`);
    return values;
  }

  /** As `parse_args`, and also gives the words that it does not know. */
  parse_known_args(...args: unknown[]): [Dynamic, string[]] {
    const [words, values = new Namespace()] = byName(args, "args", "namespace");
    try {
      return tuple(values, this.#read(list(words ?? argv.slice(1)), values));
    } catch (error) {
      if (error instanceof UsageError) this.error(error.message);
      throw error;
    }
  }

  /** The line that shows how the program is called. */
  format_usage(): string {
    const [options, positionals] = this.#shown;
    const parts = options.map(
      (each) => (each.isRequired ? "" : "[") + each.spelling(each.flags[0]) + (each.isRequired ? "" : "]"),
    );
    const made = [this.prog, ...parts, ...positionals.map((each) => each.spelling())].join(" ");
    return `usage: ${this.usage === null ? made : this.#expand(this.usage)}\n`;
  }

  /** The whole help. */
  format_help(): string {
    const [options, positionals] = this.#shown;
    const heading = (each: Argument): string =>
      `  ${each.flags.map((flag) => each.spelling(flag)).join(", ") || each.label}`;
    const column = Math.min(
      MAX_COLUMN,
      Math.max(...[...options, ...positionals].map((each) => heading(each).length + 2)),
    );
    const describe = (each: Argument): string => {
      const text = wrap(this.#expand(each.options.help ?? "", each), WIDTH - column).map(
        (line) => " ".repeat(column) + line,
      );
      const first = text.length > 0 && heading(each).length + 2 <= column ? text.shift()! : "";
      return [heading(each) + first.slice(heading(each).length), ...text].join("\n");
    };
    const section = (title: string, members: Argument[]): string =>
      members.length > 0 ? [title, ...members.map(describe)].join("\n") : "";
    const paragraph = (text: string | null): string => wrap((text ?? "").trim().replace(/\s+/g, " "), WIDTH).join("\n");
    const parts = [
      this.format_usage().trimEnd(),
      paragraph(this.description),
      section("positional arguments:", positionals),
      section("options:", options),
      paragraph(this.epilog),
    ];
    return `${parts.filter(Boolean).join("\n\n")}\n`;
  }

  /** Prints the line that shows how the program is called. */
  print_usage(file?: unknown): void {
    print(this.format_usage(), { end: "", file });
  }

  /** Prints the whole help. */
  print_help(file?: unknown): void {
    print(this.format_help(), { end: "", file });
  }

  /** Ends the program, after printing any message to the standard error. */
  exit(status = 0, message = ""): never {
    print(message, { end: "", file: standard.stderr });
    return exit(status);
  }

  /** Prints the usage and a message, and ends the program with status 2. */
  error(message: string): never {
    return this.exit(2, `${this.format_usage()}${this.prog}: error: ${message}\n`);
  }

  /** The options and the positional arguments that the help has. */
  get #shown(): Argument[][] {
    const shown = this.#arguments.filter(({ options }) => options.help !== SUPPRESS);
    return [shown.filter(({ flags }) => flags.length > 0), shown.filter(({ flags }) => flags.length === 0)];
  }

  #expand(text: string, argument?: Argument): string {
    return interpolate(text, new Dict({ ...argument?.options, prog: this.prog, default: argument?.initial }));
  }

  /** The option that a word names, by all or the start of a flag, and any text that is joined to it. */
  #optionFor(word: string): [Argument, string | null] | null {
    const [name, joined = null] = word.split(/=(.*)/s);
    const having = (test: (flag: string) => boolean): Argument[] =>
      this.#arguments.filter(({ flags }) => flags.some(test));
    const [exact] = having((flag) => flag === name);
    if (exact) return [exact, joined];
    const [short] = having((flag) => flag === word.slice(0, 2));
    if (short) return [short, word.slice(2)];
    const near = having((flag) => flag.startsWith(name));
    if (near.length > 1)
      throw new UsageError(`ambiguous option: ${word} could match ${near.map(({ flags }) => flags.at(-1)).join(", ")}`);
    return near.length === 1 ? [near[0], joined] : null;
  }

  /** Sets `values` from the words, and gives those that are left over. */
  #read(words: string[], values: Namespace): string[] {
    const initial = [...this.#defaults, ...this.#arguments.map((each) => [each.dest, each.initial] as const)];
    for (const [name, value] of initial) if (value !== SUPPRESS && !Object.hasOwn(values, name)) values[name] = value;
    const given = new Set<Argument>();
    const give = (argument: Argument, own: string[]): void => {
      if (argument.action === "help") this.print_help();
      if (argument.action === "version") print(this.#expand(argument.options.version ?? ""));
      if (argument.action === "help" || argument.action === "version") exit(0);
      values[argument.dest] = argument.apply(values[argument.dest], own);
      given.add(argument);
    };

    const positionals = this.#arguments.filter(({ flags }) => flags.length === 0);
    const remainderAt = positionals.findIndex(({ options }) => options.nargs === REMAINDER);
    const [loose, unknown]: string[][] = [[], []];
    for (let word; (word = words.shift()) !== undefined;) {
      const isRest = remainderAt >= 0 && loose.length >= Math.max(remainderAt, 1);
      if (word === "--") loose.push(...words.splice(0));
      else if (isRest || !isFlag(word)) loose.push(word);
      else if (!this.#takeOption(word, words, give)) unknown.push(word);
    }
    for (const [i, argument] of positionals.entries()) {
      const reserved = positionals.slice(i + 1).reduce((sum, { least }) => sum + least, 0);
      const count = Math.min(argument.most, Math.max(argument.least, loose.length - reserved));
      if (count > 0 && count <= loose.length) give(argument, loose.splice(0, count));
    }
    this.#check(given);
    for (const each of this.#arguments) {
      if (!given.has(each) && typeof each.initial === "string" && values[each.dest] === each.initial)
        values[each.dest] = each.convert(each.initial);
    }
    return [...unknown, ...loose];
  }

  /** Gives an option its words, which it takes from `rest`. Tells whether there is such an option. */
  #takeOption(word: string, rest: string[], give: (argument: Argument, own: string[]) => void): boolean {
    const [option, joined] = this.#optionFor(word) ?? [];
    if (!option) return false;
    if (joined == null) {
      const available = [...rest, "--"].findIndex(isFlag);
      give(option, rest.splice(0, Math.min(option.most, available)));
    } else if (option.most > 0) give(option, [joined]);
    else if (word.startsWith("--")) throw option.problem(`ignored explicit argument '${joined}'`);
    else {
      give(option, []);
      rest.unshift(`-${joined}`);
    }
    return true;
  }

  #check(given: ReadonlySet<Argument>): void {
    const missing = this.#arguments.filter((each) => each.isRequired && !given.has(each));
    if (missing.length > 0)
      throw new UsageError(`the following arguments are required: ${missing.map(({ label }) => label).join(", ")}`);
    for (const { members, required } of this.#exclusive) {
      const [first, second] = [...given].filter((each) => members.includes(each));
      if (second) throw second.problem(`not allowed with argument ${first.label}`);
      if (required && !first)
        throw new UsageError(`one of the arguments ${members.map(({ label }) => label).join(" ")} is required`);
    }
  }
}

for (const [name, kind] of Object.entries({ ArgumentParser, ArgumentTypeError, Namespace })) nameClass(kind, name);
