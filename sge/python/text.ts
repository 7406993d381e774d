// Values as text: `str` and `repr`.
import type { Dynamic } from "../core/dynamic.js";
import { Color } from "../draw/color.js";
import { decodeBytes, latin1 } from "./codecs.js";
import { id } from "./comparison.js";
import { float_str, looksWhole } from "./decimal.js";
import { TypeError, ValueError } from "./exceptions.js";
import { byName, is_class, is_keywords, isTuple, kindOf, type Optional, Real, type_name, whole } from "./values.js";

const ESCAPES: Partial<Record<string, string>> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t", "'": "\\'" };

/** A character as `\xe9`, `\u96ea` or `\U0001f427`. */
export function escapeCharacter(character: string): string {
  const code = character.codePointAt(0)!;
  const [letter, width] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return `\\${letter}${code.toString(16).padStart(width, "0")}`;
}

function quote(text: string, special: RegExp): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escape = (found: string): string =>
    found === "'" && mark === '"' ? found : (ESCAPES[found] ?? escapeCharacter(found));
  return mark + text.replace(special, escape) + mark;
}

/** The containers that are being shown, so that one inside itself shows as `...`. */
const showing = new Set<object>();

/** What `show` gives; or `again`, if the value is inside itself. */
export function showOnce(value: object, again: string, show: () => string): string {
  if (showing.has(value)) return again;
  showing.add(value);
  try {
    return show();
  } finally {
    showing.delete(value);
  }
}

function container(value: object, open: string, close: string, parts: () => string[]): string {
  return showOnce(value, `${open}...${close}`, () => open + parts().join(", ") + close);
}

/** A Map as Python shows a dict. */
export function dictRepr(map: Iterable<[unknown, unknown]>): string {
  return container(map, "{", "}", () => Array.from(map, ([key, item]) => `${repr(key)}: ${repr(item)}`));
}

function objectRepr(value: Dynamic): string {
  if (value.__repr__ !== undefined) return value.__repr__();
  const items = (): string[] => Array.from(value, (item) => repr(item));
  if (Array.isArray(value))
    return isTuple(value)
      ? container(value, "(", value.length === 1 ? ",)" : ")", items)
      : container(value, "[", "]", items);
  if (value instanceof Map) return dictRepr(value);
  if (value instanceof Set) {
    const name = kindOf(value);
    if (value.size === 0) return `${name}()`;
    return name === "set" ? container(value, "{", "}", items) : container(value, `${name}({`, "})", items);
  }
  if (value instanceof Real) return float_str(value.valueOf());
  if (value instanceof Uint8Array) return `b${quote(latin1(value), /[\\']|[^ -~]/g)}`;
  if (value instanceof Color) return `sge.gfx.Color("${value.toString()}")`;
  if (value instanceof Error) return `${value.name}(${repr(value.message)})`;
  if (is_keywords(value)) return dictRepr(Object.entries(value));
  return `<${kindOf(value)} object at 0x${id(value).toString(16).padStart(12, "0")}>`;
}

/** A value as Python source would have it. */
export function repr(value: Dynamic): string {
  if (value == null) return "None";
  switch (typeof value) {
    case "string":
      return quote(value, /[\\'\p{C}]|(?! )\p{Z}/gu);
    case "number":
      return looksWhole(value) ? String(value) : float_str(value);
    case "boolean":
      return value ? "True" : "False";
    case "bigint":
      return String(value);
    case "symbol":
      return value.description!;
    case "function":
      if (is_class(value) || Object.hasOwn(value, "__name__")) return `<class '${type_name(value)}'>`;
      return `<function ${value.name || "<lambda>"}>`;
    default:
      return objectRepr(value);
  }
}

/** As `repr`, with escapes for all that is not ASCII. */
export function ascii(value: unknown): string {
  return repr(value).replace(/\P{ASCII}/gu, escapeCharacter);
}

/** A value as `print` shows it. With an encoding, it decodes bytes. */
export function str(...args: [value?: unknown, ...decoding: Optional<{ encoding: string; errors: string }>]): string {
  const value: Dynamic = args[0];
  if (typeof value === "string") return value;
  if (typeof value !== "object" || value === null) return args.length === 0 ? "" : repr(value);
  if (value instanceof Uint8Array && args.length > 1) {
    const [, encoding, errors] = byName(args, "object", "encoding", "errors");
    return decodeBytes(value, encoding, errors);
  }
  if (value.__str__ !== undefined) return value.__str__();
  if (value instanceof Error) return value.message;
  return value instanceof Color || value instanceof URL ? value.toString() : repr(value);
}

/** A table for `translate`: from a mapping of characters, or from those of one string to those of another. */
str.maketrans = (from: Dynamic, to = "", dropped = ""): Map<number, Dynamic> => {
  if (from instanceof Map)
    return new Map(Array.from(from, ([key, value]) => [typeof key === "string" ? ord(key) : key, value]));
  const [keys, values] = [from as string, to].map((text) => Array.from(text, (character) => ord(character)));
  if (keys.length !== values.length) throw new ValueError("the first two maketrans arguments must have equal length");
  const table = new Map<number, Dynamic>(keys.map((key, i) => [key, values[i]]));
  for (const character of dropped) table.set(ord(character), null);
  return table;
};

/** A character's code point. */
export function ord(character: string | Uint8Array): number {
  const units = [...character];
  if (units.length !== 1) throw new TypeError(`ord() expected a character, but string of length ${units.length} found`);
  return typeof units[0] === "string" ? units[0].codePointAt(0)! : units[0];
}

/** The character at a code point. */
export function chr(code: number): string {
  if (whole(code) < 0 || code > 0x10ffff) throw new ValueError("chr() arg not in range(0x110000)");
  return String.fromCodePoint(code);
}
