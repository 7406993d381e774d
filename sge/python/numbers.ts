// Conversions to numbers, and rounding.
import type { Dynamic } from "../core/dynamic.js";
import { round as roundToEven } from "../core/numbers.js";
import { Color } from "../draw/color.js";
import { latin1 } from "./codecs.js";
import { isNumeric } from "./comparison.js";
import { scaled } from "./decimal.js";
import { OverflowError, TypeError, ValueError } from "./exceptions.js";
import { list } from "./iteration.js";
import { repr } from "./text.js";
import { isBoxed, byName, kindOf, narrow, type Optional, whole } from "./values.js";

/** A whole float as an int, which is never -0, infinite or NaN. */
export function finiteInt(value: number): number {
  if (Number.isFinite(value)) return value + 0;
  if (Number.isNaN(value)) throw new ValueError("cannot convert float NaN to integer");
  throw new OverflowError("cannot convert float infinity to integer");
}

const BASES: Partial<Record<string, number>> = { "0b": 2, "0o": 8, "0x": 16 };

function parseWhole(text: string, base: number): number {
  const signed = text.trim().toLowerCase();
  let digits = signed.replace(/^[-+]/, "");
  const prefixed = BASES[digits.slice(0, 2)];
  const radix = base === 0 ? (prefixed ?? 10) : base;
  if (prefixed === radix) digits = digits.slice(2).replace(/^_/, "");
  const values = Array.from(digits.replace(/(?<=[^_])_(?=[^_])/g, ""), (digit) => parseInt(digit, radix));
  if (values.length === 0 || values.some(Number.isNaN))
    throw new ValueError(`invalid literal for int() with base ${base}: ${repr(text)}`);
  const size = values.reduce((total, digit) => total * BigInt(radix) + BigInt(digit), 0n);
  return narrow(signed.startsWith("-") ? -size : size);
}

/** A number cut toward zero, or the whole number that text spells in `base`, by default 10. */
export function int(value: Dynamic = 0, base?: number | { base?: number }): number {
  if (typeof value === "number") return finiteInt(Math.trunc(value));
  if (typeof value === "string") return parseWhole(value, (typeof base === "object" ? base.base : base) ?? 10);
  if (typeof value === "bigint") return narrow(value);
  if (value instanceof Uint8Array) return int(latin1(value), base);
  if (value?.__int__ !== undefined) return value.__int__();
  if (typeof value === "boolean" || isBoxed(value) || value instanceof Color) return int(Number(value));
  throw new TypeError(`int() argument must be a string, a bytes-like object or a real number, not '${kindOf(value)}'`);
}

/** The int that some bytes hold. `byteorder` is `"big"`, the default, or `"little"`. */
int.from_bytes = (data: Dynamic, ...args: Optional<{ byteorder: string; signed: boolean }>): number => {
  const [byteorder = "big", signed = false] = byName(args, "byteorder", "signed");
  const ordered: number[] = byteorder === "big" ? list(data) : list(data).reverse();
  const size = ordered.reduce((total, byte) => (total << 8n) | BigInt(byte), 0n);
  return narrow(signed ? BigInt.asIntN(8 * ordered.length, size) : size);
};

function parseReal(text: string): number {
  const bare = text.trim().replace(/(?<=\d)_(?=\d)/g, "");
  if (/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(bare)) return Number(bare);
  if (/^[-+]?inf(inity)?$/i.test(bare)) return bare.startsWith("-") ? -Infinity : Infinity;
  if (/^[-+]?nan$/i.test(bare)) return NaN;
  throw new ValueError(`could not convert string to float: ${repr(text)}`);
}

/** A number, or the number that text spells. */
export function float(value: Dynamic = 0): number {
  if (typeof value === "number") return value;
  if (typeof value === "string") return parseReal(value);
  if (value?.__float__ !== undefined) return value.__float__();
  if (isNumeric(value) || isBoxed(value)) return Number(value);
  throw new TypeError(`float() argument must be a string or a real number, not '${kindOf(value)}'`);
}

const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

function roundToPlaces(value: number, places: number): number {
  // Far from a half, the error of the multiplication cannot change the outcome.
  const product = value * POWERS_OF_TEN[places];
  const nearest = Math.round(product);
  if (Math.abs(product - nearest) < 0.49 && Math.abs(product) < 2 ** 44) return nearest / POWERS_OF_TEN[places];
  if (!Number.isFinite(value) || places > 330) return value;
  return places < -330 ? 0 : Math.sign(value) * Number(`${scaled(Math.abs(value), places)}e${-places}`);
}

/** Rounds to a whole number, or to `ndigits` places. Halves go to the even side. */
export function round(value: Dynamic, ndigits?: number | null | { ndigits: number | null }): number {
  const places = typeof ndigits === "object" ? ndigits?.ndigits : ndigits;
  if (typeof value === "number")
    return places == null ? finiteInt(roundToEven(value)) : roundToPlaces(value, whole(places));
  if (value?.__round__ !== undefined) return places == null ? value.__round__() : value.__round__(places);
  if (typeof value === "bigint" && (places ?? 0) >= 0) return narrow(value);
  if (isNumeric(value) || isBoxed(value)) return round(Number(value), places);
  throw new TypeError(`type ${kindOf(value)} doesn't define __round__ method`);
}

function inRadix(value: number | bigint, prefix: string, radix: number): string {
  const exact = typeof value === "bigint" ? value : BigInt(whole(value));
  return exact < 0n ? `-${prefix}${(-exact).toString(radix)}` : prefix + exact.toString(radix);
}

/** An int in the form `0xff`. */
export function hex(value: number | bigint): string {
  return inRadix(value, "0x", 16);
}

/** An int in the form `0o17`. */
export function oct(value: number | bigint): string {
  return inRadix(value, "0o", 8);
}

/** An int in the form `0b101`. */
export function bin(value: number | bigint): string {
  return inRadix(value, "0b", 2);
}
