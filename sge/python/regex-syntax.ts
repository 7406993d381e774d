// Python's regular expressions, rewritten as JavaScript's.
import { nameClass } from "../core/classes.js";
import { Exception } from "./exceptions.js";
import { SPACE } from "./strings.js";

/** A pattern is malformed, or uses something that JavaScript's patterns lack. */
export class PatternError extends Exception {}
nameClass(PatternError, "error");

/** The bit of each flag, by its letter in `(?i)`. */
export const FLAGS = { i: 2, L: 4, m: 8, s: 16, u: 32, x: 64, a: 256 } as const;

/** A pattern for a RegExp with the `u` flag. Its groups are named `g1`, `g2` and so on. */
export interface Translation {
  readonly source: string;
  /** The flags, with those that the pattern sets itself. */
  readonly flags: number;
  readonly groups: number;
  /** The number of each named group. */
  readonly names: ReadonlyMap<string, number>;
}

/** What the simple escapes of patterns and of replacements stand for. */
export const CONTROLS: Partial<Record<string, string>> = { a: "\x07", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const UNICODE_CLASSES = { d: "\\p{Nd}", s: SPACE, w: "\\p{L}\\p{N}_" };
const ASCII_CLASSES = { d: "0-9", s: "\\t-\\r ", w: "A-Za-z0-9_" };

function literal(character: string): string {
  return /^[a-z\d]$/i.test(character) ? character : `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

function flagsOf(letters: string): number {
  return [...letters].reduce((all, letter) => all | FLAGS[letter as keyof typeof FLAGS], 0);
}

class Translator {
  #at = 0;
  #groups = 0;
  readonly #names = new Map<string, number>();

  constructor(
    private readonly pattern: string,
    private flags: number,
  ) {}

  translate(): Translation {
    for (let set; (set = this.#take(/\(\?([aiLmsux]+)\)/y));) this.flags |= flagsOf(set[1]);
    const source = this.#sequence();
    if (this.#at < this.pattern.length) throw this.#error("unbalanced parenthesis");
    return { source, flags: this.flags, groups: this.#groups, names: this.#names };
  }

  #error(problem: string, at = this.#at): Error {
    return new PatternError(`${problem} at position ${at}`);
  }

  /** Moves past what a sticky expression matches here, if it does. */
  #take(expected: RegExp): RegExpExecArray | null {
    expected.lastIndex = this.#at;
    const found = expected.exec(this.pattern);
    if (found) this.#at = expected.lastIndex;
    return found;
  }

  #next(): string | undefined {
    return this.#take(/./suy)?.[0];
  }

  /** Everything up to the `)` that ends the current group. */
  #sequence(): string {
    let source = "";
    while (this.#at < this.pattern.length && this.pattern[this.#at] !== ")") {
      if (this.flags & FLAGS.x && this.#take(/[\t-\r ]+|#[^\n]*/y)) continue;
      const repeat = this.#take(/([*+?]|\{(?:\d+|\d*,\d*)\})([?+]?)/y);
      if (repeat?.[2] === "+") throw this.#error("a possessive repeat is not supported", repeat.index);
      if (repeat && /^$|\|$/.test(source.slice(-1))) throw this.#error("nothing to repeat", repeat.index);
      source += repeat ? repeat[0].replace("{,", "{0,") : this.#atom();
    }
    return source;
  }

  #atom(): string {
    const character = this.#next()!;
    const isByLine = this.flags & FLAGS.m;
    if (character === "(") return this.#group();
    if (character === "[") return this.#set();
    if (character === "\\") return this.#escape();
    if (character === ".") return this.flags & FLAGS.s ? "[^]" : "[^\\n]";
    if (character === "^") return isByLine ? "(?:^|(?<=\\n))" : "^";
    if (character === "$") return isByLine ? "(?=\\n|$)" : "(?=\\n?$)";
    return character === "|" ? "|" : literal(character);
  }

  #group(): string {
    const start = this.#at - 1;
    if (this.#take(/\?#[^)]*\)/y)) return "";
    const reference = this.#take(/\?P=([^)]*)\)/y);
    if (reference) return this.#reference(this.#names.get(reference[1]) ?? NaN);
    const outerFlags = this.flags;
    const opening = this.#opening();
    const inner = this.#sequence();
    this.flags = outerFlags;
    if (this.#next() !== ")") throw this.#error("missing ), unterminated subpattern", start);
    return `(${opening}${inner})`;
  }

  /** What follows a group's `(`. Flags that it sets hold until the caller puts the old ones back. */
  #opening(): string {
    const named = this.#take(/\?P<([\p{L}_][\p{L}\p{N}_]*)>/uy);
    if (named && this.#names.has(named[1])) throw this.#error(`redefinition of group name '${named[1]}'`);
    if (named) this.#names.set(named[1], this.#groups + 1);
    if (named || this.pattern[this.#at] !== "?") return `?<g${++this.#groups}>`;
    const lookaround = this.#take(/\?<?[=!]/y);
    if (lookaround) return lookaround[0];
    const scoped = this.#take(/\?([aimsux]*)(?:-([imsx]+))?:/y);
    if (!scoped) throw this.#error(`the extension ${this.pattern.slice(this.#at, this.#at + 2)} is not supported`);
    const flags = (this.flags | flagsOf(scoped[1])) & ~flagsOf(scoped[2] ?? "");
    if ((flags ^ this.flags) & FLAGS.i) throw this.#error("ignoring case in a part of a pattern is not supported");
    this.flags = flags;
    return "?:";
  }

  #reference(group: number): string {
    if (!(group <= this.#groups)) throw this.#error("invalid group reference");
    return `\\k<g${group}>`;
  }

  /** The characters of `\d`, `\s` or `\w`, as they are written inside brackets. */
  #class(letter: string): string {
    return (this.flags & FLAGS.a ? ASCII_CLASSES : UNICODE_CLASSES)[letter.toLowerCase() as "d" | "s" | "w"];
  }

  #escape(): string {
    const letter = this.#take(/[AZbBdDsSwW]/y)?.[0];
    const word = `[${this.#class("w")}]`;
    const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
    if (letter === "A" || letter === "Z") return letter === "A" ? "^" : "$";
    if (letter === "b" || letter === "B") return letter === "b" ? `(?:${boundary})` : `(?!${boundary}|^$)`;
    if (letter) return `[${letter < "a" ? "^" : ""}${this.#class(letter)}]`;
    const group = this.#take(/(?![0-7]{3})[1-9]\d?/y);
    return group ? this.#reference(Number(group[0])) : literal(this.#escapedCharacter());
  }

  #escapedCharacter(): string {
    const code = this.#take(/x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-7]{1,3})/y);
    if (code) return String.fromCodePoint(code[4] ? parseInt(code[4], 8) : parseInt(code[0].slice(1), 16));
    const start = this.#at - 1;
    const character = this.#next();
    if (character === undefined) throw this.#error("bad escape (end of pattern)", start);
    if (!/[a-z\d]/i.test(character)) return character;
    const control = character === "b" ? "\b" : CONTROLS[character];
    if (control === undefined) throw this.#error(`bad escape \\${character}`, start);
    return control;
  }

  #set(): string {
    const start = this.#at - 1;
    const isNegated = this.#take(/\^/y) !== null;
    const member = (): string => {
      const character = this.#next();
      if (character === undefined) throw this.#error("unterminated character set", start);
      return literal(character === "\\" ? this.#escapedCharacter() : character);
    };
    let listed = "";
    // JavaScript's brackets cannot hold the opposite of a class, so each of those becomes an alternative.
    const opposites: string[] = [];
    do {
      const letter = this.#take(/\\([dDsSwW])/y)?.[1];
      if (letter === undefined) listed += member() + (this.#take(/-(?!\])/y) ? `-${member()}` : "");
      else if (letter < "a") opposites.push(`[^${this.#class(letter)}]`);
      else listed += this.#class(letter);
    } while (!this.#take(/\]/y));
    if (opposites.length === 0) return `[${isNegated ? "^" : ""}${listed}]`;
    return `(?:(?${isNegated ? "!" : "="}${[`[${listed}]`, ...opposites].join("|")})[^])`;
  }
}

/** Rewrites a pattern, or raises `PatternError`. */
export function translatePattern(pattern: string, flags: number): Translation {
  return new Translator(pattern, flags).translate();
}
