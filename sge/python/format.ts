// Python's format specifications, and the templates of `str.format`.
import type { Dynamic } from "../core/dynamic.js";
import { getattr } from "./attributes.js";
import { isNumeric } from "./comparison.js";
import { fixed, float_str, isNegative, looksWhole, positional, scientific, significant } from "./decimal.js";
import { IndexError, TypeError, ValueError } from "./exceptions.js";
import { getitem, len, slice } from "./items.js";
import { ascii, chr, repr, str } from "./text.js";
import { isBoxed, kindOf, Real } from "./values.js";

/** A format specification, read. An empty string is a part that was left out. */
export interface Specification {
  readonly fill: string;
  readonly align: string;
  readonly sign: string;
  readonly alternate: boolean;
  readonly width: number;
  readonly grouping: string;
  readonly precision: number | undefined;
  readonly type: string;
}

const SPECIFICATION = /^(?:(.)?([<>=^]))?([-+ ])?(#)?(0)?(\d*)([,_])?(?:\.(\d+))?([a-zA-Z%])?$/su;

function parse(text: string, isNumber: boolean): Specification {
  const match = SPECIFICATION.exec(text);
  if (!match) throw new ValueError(`Invalid format specifier '${text}'`);
  const [, fill, align, sign = "", alternate, zero, width, grouping = "", precision, type = ""] = match;
  return {
    fill: fill ?? (zero ? "0" : " "),
    align: align ?? (isNumber ? (zero ? "=" : ">") : "<"),
    sign,
    alternate: alternate !== undefined,
    width: Number(width),
    grouping,
    precision: precision === undefined ? undefined : Number(precision),
    type,
  };
}

/** Pads text to a specification's width. The alignment `=` pads between `prefix` and the text. */
export function pad(text: string, { fill, align, width }: Specification, prefix = ""): string {
  const room = Math.max(0, width - len(text) - prefix.length);
  if (align === "=") return prefix + fill.repeat(room) + text;
  const before = align === "<" ? 0 : align === "^" ? room >> 1 : room;
  return fill.repeat(before) + prefix + text + fill.repeat(room - before);
}

const RADIXES: Partial<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16, d: 10 };

function general(size: number, { precision, alternate, type }: Specification): string {
  const count = Math.max(precision ?? 6, 1);
  const [allDigits, exponent] = significant(size, count);
  const digits = alternate ? allDigits : allDigits.replace(/(?<=.)0+$/, "");
  if (exponent < -4 || exponent >= (type === "" ? count - 1 : count)) return scientific(digits, exponent);
  const text = positional(digits, exponent);
  return type === "" && !text.includes(".") ? `${text}.0` : text;
}

function floatDigits(size: number, specification: Specification): string {
  const { type, precision } = specification;
  if (!Number.isFinite(size)) return float_str(size) + (type === "%" ? "%" : "");
  if (type === "" && precision === undefined) return float_str(size);
  if (type === "%") return `${fixed(size * 100, precision ?? 6)}%`;
  if (type === "f" || type === "F") return fixed(size, precision ?? 6);
  if (type === "e" || type === "E") return scientific(...significant(size, (precision ?? 6) + 1));
  if ("gGn".includes(type)) return general(size, specification);
  throw new ValueError(`Unknown format code '${type}' for object of type 'float'`);
}

/** Puts separators in the whole part. Zeros that pad it to `width` are grouped too. */
function group(text: string, separator: string, size: number, width: number): string {
  const [, digits, rest] = (size === 4 ? /^(\w*)(.*)$/ : /^(\d*)(.*)$/).exec(text)!;
  const places = new RegExp(`\\B(?=(.{${size}})+$)`, "g");
  for (let padded = digits; digits !== ""; padded = `0${padded}`) {
    const grouped = padded.replace(places, separator) + rest;
    if (grouped.length >= width) return grouped;
  }
  return text;
}

/** A number by a specification. */
export function formatNumber(value: number | bigint | Real, specification: Specification): string {
  const { alternate, grouping, precision, sign, fill, align, width } = specification;
  const number = value instanceof Real ? value.valueOf() : value;
  const isInt = typeof value === "bigint" || (typeof value === "number" && looksWhole(value));
  const type = isInt && precision === undefined && "n".includes(specification.type) ? "d" : specification.type;
  if (type === "c") return pad(chr(Number(number)), specification);
  const radix =
    typeof number === "bigint" || (value === number && Number.isInteger(number)) ? RADIXES[type] : undefined;
  const isMinus = typeof number === "bigint" || isInt ? number < 0 : isNegative(number);
  let prefix = isMinus ? "-" : sign.replace("-", "");
  let text: string;
  if (radix === undefined) {
    text = floatDigits(Math.abs(Number(number)), specification);
    if (alternate && !text.includes(".")) text = text.replace(/^\d+/, "$&.");
  } else {
    text = BigInt(isMinus ? -number : number).toString(radix);
    if (alternate && radix !== 10) prefix += `0${type}`;
  }
  if (/[A-Z]/.test(type)) text = text.toUpperCase();
  const zeros = fill === "0" && align === "=" ? width - prefix.length : 0;
  if (grouping !== "") text = group(text, grouping, (radix ?? 10) === 10 ? 3 : 4, zeros);
  return pad(text, specification, prefix);
}

/** The built-in `format`, and a field of an f-string: a value by a specification such as `"6.2f"`. */
export function fmt(value: Dynamic, specification = ""): string {
  if (typeof value === "object" && value?.__format__ !== undefined) return value.__format__(specification);
  if (specification === "") return str(value);
  if (isNumeric(value) || isBoxed(value)) {
    const number = typeof value === "bigint" || value instanceof Real ? value : Number(value);
    return formatNumber(number, parse(specification, true));
  }
  if (typeof value !== "string") throw new TypeError(`unsupported format string passed to ${kindOf(value)}.__format__`);
  const parsed = parse(specification, false);
  if (!"s".includes(parsed.type) || parsed.sign !== "" || parsed.grouping !== "" || parsed.align === "=")
    throw new ValueError(`Invalid format specifier '${specification}' for object of type 'str'`);
  return pad(slice(value, 0, parsed.precision), parsed);
}

/** What `!s`, `!r` and `!a`, or `%s`, `%r` and `%a`, do to a value. */
export const CONVERSIONS: Partial<Record<string, (value: unknown) => string>> = {
  s: (value) => str(value),
  r: (value) => repr(value),
  a: (value) => ascii(value),
};

const FIELD = /\{\{|\}\}|\{((?:[^{}[!:]|\[[^\]]*\])*)(?:!([^{}]))?(?::((?:[^{}]|\{[^{}]*\})*))?\}|[{}]/g;

/** Fills the fields of a template from arguments, and from a mapping of names. */
export function fillTemplate(template: string, args: readonly unknown[], named: unknown): string {
  let automatic = 0;
  const lookUp = (field: string): unknown => {
    const [first] = /^[^.[]*/.exec(field)!;
    const index = first === "" ? automatic++ : /^\d+$/.test(first) ? Number(first) : null;
    if (index !== null && index >= args.length)
      throw new IndexError(`Replacement index ${index} out of range for positional args tuple`);
    let value = index === null ? getitem(named, first) : args[index];
    if (first === field) return value;
    for (const [, name, key] of field.slice(first.length).matchAll(/\.([^.[]+)|\[([^\]]+)\]/g)) {
      value = name ? getattr(value, name) : getitem(value, /^\d+$/.test(key) ? Number(key) : key);
    }
    return value;
  };
  const fill = (text: string): string =>
    text.replace(FIELD, (found: string, field?: string, conversion?: string, specification?: string) => {
      if (found.length === 1) throw new ValueError(`Single '${found}' encountered in format string`);
      if (field === undefined) return found[0];
      const value = lookUp(field);
      if (conversion !== undefined && !CONVERSIONS[conversion])
        throw new ValueError(`Unknown conversion specifier ${conversion}`);
      return fmt(conversion ? CONVERSIONS[conversion]!(value) : value, specification && fill(specification));
    });
  return fill(template);
}
