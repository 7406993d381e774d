// Python's `json`. `JSON.parse` will not do: it puts keys that are numbers first, and lacks `NaN` and `Infinity`.
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { decodeBytes } from "../codecs.js";
import { Dict } from "../dict.js";
import { TypeError, ValueError } from "../exceptions.js";
import { sorted } from "../iteration.js";
import { repr } from "../text.js";
import { call, type Callable, is_keywords, isBoxed, kindOf, narrow, plainOf, Real, tuple } from "../values.js";

/** Text is not JSON. */
export class JSONDecodeError extends ValueError {
  /** What is wrong, without the place. */
  declare msg: string;
  /** The offset of the fault. */
  declare pos: number;
  /** Its line, from 1. */
  declare lineno: number;
  /** Its column, from 1. */
  declare colno: number;

  static {
    nameClass(this, "JSONDecodeError");
  }

  override __init__(msg: string, text: string, pos: number): void {
    const lines = text.slice(0, pos).split("\n");
    Object.assign(this, { msg, pos, lineno: lines.length, colno: lines.at(-1)!.length + 1 });
    super.__init__(`${msg}: line ${this.lineno} column ${this.colno} (char ${pos})`);
  }
}

/** The optional arguments of `load` and `loads`. */
export interface LoadOptions {
  /** Is given each dict, and gives what stands in its place. */
  object_hook?: Callable | null;
  /** Is given each object's list of pairs, and gives what stands in its place. */
  object_pairs_hook?: Callable | null;
}

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|NaN|-?Infinity/y;
const WORDS = Object.entries({ null: null, true: true, false: false });

class Parser {
  #at = 0;

  constructor(
    private readonly text: string,
    private readonly options: LoadOptions,
  ) {}

  document(): unknown {
    const value = this.#value();
    if (this.#peek() !== undefined) throw this.#error("Extra data");
    return value;
  }

  #error(problem: string): Error {
    return new JSONDecodeError(problem, this.text, this.#at);
  }

  /** The next character that is not white space. */
  #peek(): string | undefined {
    for (; ; this.#at++) {
      const next = this.text[this.#at];
      if (next !== " " && next !== "\n" && next !== "\t" && next !== "\r") return next;
    }
  }

  #accept(mark: string): boolean {
    return this.#peek() === mark && ++this.#at > 0;
  }

  #value(): unknown {
    if (this.#accept("[")) return this.#sequence("]", () => this.#value());
    if (this.#accept("{")) return this.#object();
    if (this.#peek() === '"') return this.#string();
    const start = (NUMBER.lastIndex = this.#at);
    if (NUMBER.test(this.text)) {
      const digits = this.text.slice(start, (this.#at = NUMBER.lastIndex));
      return digits.length > 15 && /^-?\d+$/.test(digits) ? narrow(BigInt(digits)) : Number(digits);
    }
    const word = WORDS.find(([spelling]) => this.text.startsWith(spelling, start));
    if (!word) throw this.#error("Expecting value");
    this.#at += word[0].length;
    return word[1];
  }

  #sequence<Item>(end: string, read: () => Item): Item[] {
    const items: Item[] = [];
    if (this.#accept(end)) return items;
    do items.push(read());
    while (this.#accept(","));
    if (!this.#accept(end)) throw this.#error("Expecting ',' delimiter");
    return items;
  }

  #object(): unknown {
    const pairs = this.#sequence("}", () => {
      if (this.#peek() !== '"') throw this.#error("Expecting property name enclosed in double quotes");
      const key = this.#string();
      if (!this.#accept(":")) throw this.#error("Expecting ':' delimiter");
      return tuple(key, this.#value());
    });
    const { object_hook, object_pairs_hook } = this.options;
    if (object_pairs_hook) return call(object_pairs_hook, pairs);
    return object_hook ? call(object_hook, new Dict(pairs)) : new Dict(pairs);
  }

  #string(): string {
    const { text } = this;
    let end = this.#at + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
    if (end >= text.length) throw this.#error("Unterminated string starting at");
    try {
      const value = JSON.parse(text.slice(this.#at, end + 1));
      this.#at = end + 1;
      return value;
    } catch {
      throw this.#error("Invalid \\escape or control character in the string starting at");
    }
  }
}

/** The value that JSON text spells. Objects become dicts. */
export function loads(text: string | Uint8Array, options: LoadOptions = {}): Dynamic {
  if (text instanceof Uint8Array) text = decodeBytes(text, "utf-8-sig");
  if (typeof text !== "string")
    throw new TypeError(`the JSON object must be str, bytes or bytearray, not ${kindOf(text)}`);
  return new Parser(text.replace(/^\ufeff/, ""), options).document();
}

/** The value in an open file. */
export function load(file: Dynamic, options?: LoadOptions): Dynamic {
  return loads(file.read(), options);
}

/** The optional arguments of `dump` and `dumps`. */
export interface DumpOptions {
  /** The spaces, or the text, that each level is indented by. Default: `null`, which gives one line. */
  indent?: number | string | null;
  /** What goes between items, and after a key. Default: `", "` (or `","` with an indent) and `": "`. */
  separators?: readonly string[] | null;
  /** Whether keys are sorted. Default: `false`. */
  sort_keys?: boolean;
  /** Whether all that is not ASCII is escaped. Default: `true`. */
  ensure_ascii?: boolean;
  /** Whether keys that JSON cannot have are left out rather than refused. Default: `false`. */
  skipkeys?: boolean;
  /** Is given any other value, and gives one that can be written. */
  default?: Callable | null;
}

function scalar(value: Dynamic): string | null {
  if (value == null) return "null";
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (typeof value !== "number" && !isBoxed(value)) return null;
  return Number.isFinite(Number(value)) ? repr(value instanceof Real ? value : Number(value)) : String(Number(value));
}

/** A value as JSON text. */
export function dumps(root: unknown, options: DumpOptions = {}): string {
  const indent = typeof options.indent === "number" ? " ".repeat(options.indent) : (options.indent ?? null);
  const [comma, colon] = options.separators ?? [indent === null ? ", " : ",", ": "];
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const quote = (text: string): string =>
    (options.ensure_ascii ?? true) ? JSON.stringify(text).replace(/[^ -\x7f]/g, escape) : JSON.stringify(text);
  const within = new Set<unknown>();

  function members(map: Map<unknown, unknown>, margin: string): string[] {
    return (options.sort_keys ? sorted(map) : [...map.keys()]).flatMap((key) => {
      const name = typeof key === "string" ? key : scalar(key);
      if (name !== null) return quote(name) + colon + write(map.get(key), margin);
      if (options.skipkeys) return [];
      throw new TypeError(`keys must be str, int, float, bool or None, not ${kindOf(key)}`);
    });
  }

  function container(value: unknown, margin: string): string {
    const inner = indent === null ? "" : margin + indent;
    const wrap = (open: string, parts: string[], close: string): string =>
      parts.length === 0 ? open + close : open + inner + parts.join(comma + inner) + margin + close;
    if (Array.isArray(value))
      return wrap(
        "[",
        value.map((item) => write(item, inner)),
        "]",
      );
    if (value instanceof Map) return wrap("{", members(value, inner), "}");
    if (is_keywords(value)) return container(new Dict(value), margin);
    if (options.default) return write(call(options.default, value), margin);
    throw new TypeError(`Object of type ${kindOf(value)} is not JSON serializable`);
  }

  function write(value: unknown, margin: string): string {
    const plain: unknown = plainOf(value);
    const simple = typeof plain === "string" ? quote(plain) : scalar(value);
    if (simple !== null) return simple;
    if (within.has(value)) throw new ValueError("Circular reference detected");
    within.add(value);
    const text = container(value, margin);
    within.delete(value);
    return text;
  }

  return write(root, indent === null ? "" : "\n");
}

/** Writes a value to an open file as JSON. */
export function dump(value: unknown, file: Dynamic, options?: DumpOptions): void {
  file.write(dumps(value, options));
}

/** Where Python defines `JSONDecodeError`. */
export const decoder = { JSONDecodeError };
