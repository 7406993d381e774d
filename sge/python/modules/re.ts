// Python's `re`, on JavaScript's regular expressions.
import { bytesOf } from "../../core/bytes.js";
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { messageOf } from "../../core/errors.js";
import { latin1 } from "../codecs.js";
import { Dict } from "../dict.js";
import { IndexError, TypeError } from "../exceptions.js";
import { len, slice } from "../items.js";
import { lazy } from "../iteration.js";
import { CONTROLS, FLAGS, PatternError, type Translation, translatePattern } from "../regex-syntax.js";
import { repr } from "../text.js";
import { asTuple, byName, call, type Callable, callable, kindOf, type Optional, tuple } from "../values.js";

export { PatternError as error };

/** No flag. */
export const NOFLAG = 0;
/** Letters match in either case. */
export const IGNORECASE: number = FLAGS.i;
/** `^` and `$` match at each line. */
export const MULTILINE: number = FLAGS.m;
/** `.` matches a line end too. */
export const DOTALL: number = FLAGS.s;
/** `\w`, `\d` and `\s` match all of Unicode, as they do by default. */
export const UNICODE: number = FLAGS.u;
/** White space and comments in the pattern are left out. */
export const VERBOSE: number = FLAGS.x;
/** `\w`, `\d` and `\s` match only ASCII. */
export const ASCII: number = FLAGS.a;
export { ASCII as A, DOTALL as S, IGNORECASE as I, MULTILINE as M, UNICODE as U, VERBOSE as X };

/** What is searched: a string, or for a pattern of bytes, bytes. */
export type Text = string | Uint8Array;
/** What takes a match's place: a template with `\1` and `\g<name>`, or a function of the match. */
export type Replacement = Text | Callable;
/** A group's number or name. */
type Group = number | string;
/** The part of a text to search, by position or by name. */
type Stretch = Optional<{ pos: number; endpos: number }>;

const asString = (text: Text): string => (typeof text === "string" ? text : latin1(text));
const likeText = (model: Text, text: string): Dynamic => (typeof model === "string" ? text : bytesOf(text));

const TEMPLATE_ESCAPE = /\\(?:g<([^>]*)>|(0[0-7]{0,2}|[0-7]{3})|(\d\d?)|(.))/gs;

/** What a search found. Groups go by number or by name, and positions count code points. */
export class Match {
  readonly #found: RegExpExecArray;

  /** @internal */
  constructor(
    /** The pattern that matched. */
    readonly re: Pattern,
    /** The text that was searched. */
    readonly string: Dynamic,
    found: RegExpExecArray,
  ) {
    this.#found = found;
  }

  /** The number of the group that closed last, or `null`. */
  get lastindex(): number | null {
    let last: number | null = null;
    for (let group = 1; group <= this.re.groups; group++) {
      const [start, end] = this.span(group);
      if (start >= 0 && (last === null || end > this.end(last) || start >= this.end(last))) last = group;
    }
    return last;
  }

  /** The name of the group that closed last, or `null`. */
  get lastgroup(): string | null {
    const last = this.lastindex;
    return [...this.re.groupindex].find(([, number]) => number === last)?.[0] ?? null;
  }

  /** The text of a group, by default of the whole match, or `null` if it took no part. Several give a tuple. */
  group(...groups: Group[]): Dynamic {
    return groups.length > 1 ? asTuple(groups.map((each) => this.__getitem__(each))) : this.__getitem__(groups[0] ?? 0);
  }

  /** A tuple of every group's text, with `default` for those that took no part. */
  groups(...args: [fallback?: unknown]): Dynamic[] {
    const [fallback = null] = byName(args, "default");
    return asTuple(Array.from({ length: this.re.groups }, (_, i) => this.group(i + 1) ?? fallback));
  }

  /** A dict of the named groups' texts. */
  groupdict(...args: [fallback?: unknown]): Dict<string> {
    const [fallback = null] = byName(args, "default");
    return new Dict(Array.from(this.re.groupindex, ([name]) => [name, this.group(name) ?? fallback]));
  }

  /** Where a group starts and ends, or -1 twice. */
  span(group: Group = 0): [number, number] {
    const units = this.#found.indices!.groups![this.#keyOf(group)];
    if (units === undefined) return tuple(-1, -1);
    const { input } = this.#found;
    return tuple(len(input.slice(0, units[0])), len(input.slice(0, units[1])));
  }

  /** Where a group starts, or -1. */
  start(group: Group = 0): number {
    return this.span(group)[0];
  }

  /** Where a group ends, or -1. */
  end(group: Group = 0): number {
    return this.span(group)[1];
  }

  /** A template with the groups that it names filled in. */
  expand(template: Text): Dynamic {
    const fill = (all: string, name?: string, octal?: string, number?: string, letter = ""): string => {
      if (octal !== undefined) return String.fromCharCode(parseInt(octal, 8));
      const group = name ?? number;
      if (group !== undefined) return asString(this.group(/^\d+$/.test(group) ? Number(group) : group) ?? "");
      const control = letter === "b" ? "\b" : letter === "\\" ? letter : CONTROLS[letter];
      if (control === undefined && /[a-z]/i.test(letter)) throw new PatternError(`bad escape ${all}`);
      return control ?? all;
    };
    return likeText(this.string, asString(template).replace(TEMPLATE_ESCAPE, fill));
  }

  /** @internal */
  __getitem__(group: Group): Dynamic {
    const text = this.#found.groups![this.#keyOf(group)];
    return text === undefined ? null : likeText(this.string, text);
  }

  /** @internal */
  __repr__(): string {
    return `<re.Match object; span=${repr(this.span())}, match=${repr(this.group())}>`;
  }

  #keyOf(group: Group): string {
    const key = `g${typeof group === "string" ? this.re.groupindex.get(group) : Number(group)}`;
    if (!(key in this.#found.groups!)) throw new IndexError("no such group");
    return key;
  }
}

/** How each way of matching wraps the pattern, and the flag that it needs. */
const MODES = {
  search: ["", "", "g"],
  match: ["", "", "y"],
  fullmatch: ["", "$", "y"],
  nonEmpty: ["(?=(?<rest>[^]*))", "(?!\\k<rest>)", "y"],
} as const;

/** A compiled pattern. */
export class Pattern {
  /** The flags, with those that the pattern sets itself. */
  readonly flags: number;
  /** How many groups it has. */
  readonly groups: number;
  /** The number of each named group. */
  readonly groupindex: Dict<string, number>;
  readonly #translation: Translation;
  readonly #expressions: Partial<Record<keyof typeof MODES, RegExp>> = {};
  /** Whether it may prefer to match nothing where it could match something, which takes a choice or a lazy repeat. */
  readonly #mayPreferEmpty: boolean;

  /** @internal */
  constructor(
    /** The text that it was compiled from. */
    readonly pattern: Text,
    flags: number,
  ) {
    const implied = typeof pattern !== "string" ? ASCII : flags & ASCII ? 0 : UNICODE;
    this.#translation = translatePattern(asString(pattern), flags | implied);
    this.flags = this.#translation.flags;
    this.groups = this.#translation.groups;
    this.groupindex = new Dict(this.#translation.names);
    this.#mayPreferEmpty = /\||[*+?}]\?/.test(asString(pattern));
    this.#expression("search");
  }

  /** The first match between `pos` and `endpos`, or `null`. */
  search(text: Text, ...stretch: Stretch): Match | null {
    return this.#first("search", text, stretch);
  }

  /** The match at the start, or `null`. */
  match(text: Text, ...stretch: Stretch): Match | null {
    return this.#first("match", text, stretch);
  }

  /** The match of the whole text, or `null`. */
  fullmatch(text: Text, ...stretch: Stretch): Match | null {
    return this.#first("fullmatch", text, stretch);
  }

  /** Every match, without overlaps. */
  finditer(text: Text, ...stretch: Stretch): IterableIterator<Match> {
    const all = [...this.#all(...this.#subject(text, stretch))];
    return lazy(all.map((found) => new Match(this, text, found)).values());
  }

  /** The text of every match; or, if there are groups, of its one group or a tuple of all. */
  findall(text: Text, ...stretch: Stretch): Dynamic[] {
    return Array.from(this.finditer(text, ...stretch), (found) => {
      const groups = found.groups(likeText(text, ""));
      return groups.length > 1 ? groups : (groups[0] ?? found.group());
    });
  }

  /** The text between matches, and that of their groups, after at most `maxsplit` cuts. */
  split(text: Text, ...args: Optional<{ maxsplit: number }>): Dynamic[] {
    const { between, matches } = this.#cut(text, byName(args, "maxsplit")[0]);
    return between.flatMap((part, i) => [likeText(text, part), ...(matches[i]?.groups() ?? [])]);
  }

  /** The text with every match, or the first `count`, replaced. */
  sub(replacement: Replacement, text: Text, ...args: Optional<{ count: number }>): Dynamic {
    return this.subn(replacement, text, ...args)[0];
  }

  /** What `sub` gives, and how many matches it replaced. */
  subn(replacement: Replacement, text: Text, ...args: Optional<{ count: number }>): [Dynamic, number] {
    const { between, matches } = this.#cut(text, byName(args, "count")[0]);
    const replace = (found: Match): string =>
      this.#checked(
        callable(replacement) ? (call(replacement, found) ?? text.slice(0, 0)) : found.expand(replacement as Text),
      );
    const parts = between.map((part, i) => (i < matches.length ? part + replace(matches[i]) : part));
    return tuple(likeText(text, parts.join("")), matches.length);
  }

  /** @internal */
  __repr__(): string {
    return `re.compile(${repr(this.pattern)})`;
  }

  /** @internal */
  __reduce__(): unknown[] {
    return tuple(compile, tuple(this.pattern, this.flags));
  }

  #expression(mode: keyof typeof MODES): RegExp {
    const [before, after, flag] = MODES[mode];
    const flags = `du${flag}${this.flags & IGNORECASE ? "i" : ""}`;
    try {
      return (this.#expressions[mode] ??= new RegExp(`${before}(?<g0>${this.#translation.source})${after}`, flags));
    } catch (cause) {
      throw new PatternError(`bad pattern ${repr(this.pattern)}: ${messageOf(cause).split(": ").at(-1)}`);
    }
  }

  #run(mode: keyof typeof MODES, subject: string, start: number): RegExpExecArray | null {
    const expression = this.#expression(mode);
    expression.lastIndex = start;
    return expression.exec(subject);
  }

  #checked(text: Text): string {
    if (typeof this.pattern === "string" ? typeof text === "string" : text instanceof Uint8Array) return asString(text);
    throw new TypeError(`expected ${kindOf(this.pattern)} for this pattern, got '${kindOf(text)}'`);
  }

  /** The text up to `endpos`, and `pos` in UTF-16 units. */
  #subject(text: Text, stretch: Stretch): [subject: string, start: number] {
    const [start, end] = byName(stretch, "pos", "endpos");
    const subject = end == null ? this.#checked(text) : slice(this.#checked(text), 0, Math.max(end, 0));
    return [subject, start > 0 ? slice(subject, 0, start).length : 0];
  }

  #first(mode: keyof typeof MODES, text: Text, stretch: Stretch): Match | null {
    const found = this.#run(mode, ...this.#subject(text, stretch));
    return found && new Match(this, text, found);
  }

  *#all(subject: string, start: number): Generator<RegExpExecArray> {
    for (let found; (found = this.#run("search", subject, start));) {
      yield found;
      // After an empty match, Python looks for a longer one in the same place.
      const longer = found[0] === "" && this.#mayPreferEmpty ? this.#run("nonEmpty", subject, found.index) : null;
      if (longer) yield longer;
      const { length } = (longer ?? found)[0];
      start = found.index + (length > 0 ? length : subject.codePointAt(found.index)! > 0xffff ? 2 : 1);
    }
  }

  /** The first `most` matches, or with 0 all of them, and the text around them. */
  #cut(text: Text, most = 0): { between: string[]; matches: Match[] } {
    const subject = this.#checked(text);
    const [between, matches]: [string[], Match[]] = [[], []];
    let end = 0;
    for (const found of most < 0 ? [] : this.#all(subject, 0)) {
      between.push(subject.slice(end, found.index));
      end = found.index + found[0].length;
      if (matches.push(new Match(this, text, found)) === most) break;
    }
    return { between: [...between, subject.slice(end)], matches };
  }
}

for (const [name, kind] of Object.entries({ Match, Pattern })) nameClass(kind, name);

/** Past this many compiled patterns, they are all forgotten. */
const MAX_REMEMBERED = 512;
const compiled = new Map<string, Pattern>();

/** A pattern as text, or compiled already. */
export type PatternLike = Text | Pattern;
/** The flags of a pattern, by position or by name. */
type Flags = Optional<{ flags: number }>;

/** Compiles a pattern, or raises `error`. */
export function compile(pattern: PatternLike, ...args: Flags): Pattern {
  if (pattern instanceof Pattern) return pattern;
  if (typeof pattern !== "string" && !(pattern instanceof Uint8Array))
    throw new TypeError("first argument must be string or compiled pattern");
  const flags: number = byName(args, "flags")[0] ?? 0;
  const key = `${flags} ${typeof pattern} ${asString(pattern)}`;
  if (compiled.size === MAX_REMEMBERED) compiled.clear();
  if (!compiled.has(key)) compiled.set(key, new Pattern(pattern, flags));
  return compiled.get(key)!;
}

/** The first match, or `null`. */
export function search(pattern: PatternLike, text: Text, ...flags: Flags): Match | null {
  return compile(pattern, ...flags).search(text);
}

/** The match at the start, or `null`. */
export function match(pattern: PatternLike, text: Text, ...flags: Flags): Match | null {
  return compile(pattern, ...flags).match(text);
}

/** The match of the whole text, or `null`. */
export function fullmatch(pattern: PatternLike, text: Text, ...flags: Flags): Match | null {
  return compile(pattern, ...flags).fullmatch(text);
}

/** Every match, without overlaps. */
export function finditer(pattern: PatternLike, text: Text, ...flags: Flags): IterableIterator<Match> {
  return compile(pattern, ...flags).finditer(text);
}

/** The text of every match; or, if there are groups, of its one group or a tuple of all. */
export function findall(pattern: PatternLike, text: Text, ...flags: Flags): Dynamic[] {
  return compile(pattern, ...flags).findall(text);
}

/** The text between matches, and that of their groups, after at most `maxsplit` cuts. */
export function split(
  pattern: PatternLike,
  text: Text,
  ...args: Optional<{ maxsplit: number; flags: number }>
): Dynamic[] {
  const [most, flags] = byName(args, "maxsplit", "flags");
  return compile(pattern, flags).split(text, most);
}

type SubArguments = [replacement: Replacement, text: Text, ...Optional<{ count: number; flags: number }>];

/** What `sub` gives, and how many matches it replaced. */
export function subn(pattern: PatternLike, ...args: SubArguments): [Dynamic, number] {
  const [replacement, text, count, flags] = byName(args, "repl", "string", "count", "flags");
  return compile(pattern, flags).subn(replacement, text, count);
}

/** The text with every match, or the first `count`, replaced. */
export function sub(pattern: PatternLike, ...args: SubArguments): Dynamic {
  return subn(pattern, ...args)[0];
}

/** A pattern that matches some text as it is. */
export function escape(text: Text): Dynamic {
  return likeText(text, asString(text).replace(/[()[\]{}?*+\-|^$\\.&~# \t-\r]/g, "\\$&"));
}
