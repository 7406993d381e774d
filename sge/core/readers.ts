// Readers for the plain kinds of argument. Callers may be untyped, so each checks what its type promises.
import { describe, suggest } from "./errors.js";
import { round, trunc } from "./numbers.js";
import type { Reader } from "./signature.js";

/** How far from 0 a coordinate or length of a drawing may be: sums of these stay exact at 4× supersampling. */
export const MAX_COORDINATE = 2 ** 48;

/** The error for a value of the wrong kind. */
export function wrongType(label: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${label} must be ${expected}, not ${describe(value)}.`);
}

/** The error for a value of the right kind, out of range. */
export function outOfRange(label: string, expected: string, value: unknown): RangeError {
  return new RangeError(`${label} must be ${expected}, not ${describe(value)}.`);
}

/** A finite number. As in Python, `true` and `false` are 1 and 0, here and in every other reader of numbers. */
export function number(value: number, label: string): number {
  if (Number.isFinite(value)) return value;
  if (typeof value === "boolean") return Number(value);
  throw (typeof value === "number" ? outOfRange : wrongType)(label, "a finite number", value);
}

/** A number that may be infinite, such as a depth or a limit. NaN is refused. */
export function unbounded(value: number, label: string): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  if (typeof value === "boolean") return Number(value);
  throw (typeof value === "number" ? outOfRange : wrongType)(label, "a number", value);
}

/** A number above 0. */
export function positive(value: number, label: string): number {
  const read = number(value, label);
  if (read <= 0) throw outOfRange(label, "above 0", value);
  return read;
}

/** A number of at least 0. */
export function notNegative(value: number, label: string): number {
  const read = number(value, label);
  if (read < 0) throw outOfRange(label, "at least 0", value);
  return read;
}

/** A whole number. */
export function integer(value: number, label: string): number {
  const read = number(value, label);
  if (!Number.isInteger(read)) throw outOfRange(label, "a whole number", value);
  return read;
}

/** A whole number of at least 1. */
export function count(value: number, label: string): number {
  return positive(integer(value, label), label);
}

/** A position or length in a drawing. */
export function coordinate(value: number, label: string): number {
  const read = number(value, label);
  if (Math.abs(read) > MAX_COORDINATE) throw outOfRange(label, "within ±2^48", value);
  return read;
}

/** A coordinate, to the nearest pixel. */
export function rounded(value: number, label: string): number {
  return round(coordinate(value, label));
}

/** A coordinate, without its fraction. */
export function truncated(value: number, label: string): number {
  return trunc(coordinate(value, label));
}

/** A thickness: its sign is ignored. */
export function thickness(value: number, label: string): number {
  return Math.abs(rounded(value, label));
}

/** A width or height of an image, to the nearest pixel. */
export function size(value: number, label: string): number {
  return notNegative(round(number(value, label)), label);
}

/** True or false. As in Python, `null` and 0 are false, and every other number is true. */
export function flag(value: boolean, label: string): boolean {
  const given: unknown = value;
  if (typeof given === "boolean") return given;
  if (given === null || (typeof given === "number" && !Number.isNaN(given))) return Boolean(given);
  throw wrongType(label, "true or false", value);
}

/** A string. */
export function string(value: string, label: string): string {
  if (typeof value !== "string") throw wrongType(label, "a string", value);
  return value;
}

/** A path, as a string or a URL, such as `new URL("art", import.meta.url)`. A ported game's `Path` is taken too. */
export function path(value: string | URL, label: string): string {
  const { __fspath__ } = (value ?? {}) as { __fspath__?: () => string };
  if (__fspath__) return __fspath__.call(value);
  if (!(value instanceof URL)) return string(value, label);
  if (value.protocol !== "file:") return value.href;
  // A Windows path starts with its drive, not with a slash.
  return decodeURIComponent(value.pathname).replace(/^\/(?=[A-Za-z]:)/, "");
}

/** A function. */
export function callback<F extends (...args: never[]) => unknown>(value: F, label: string): F {
  if (typeof value !== "function") throw wrongType(label, "a function", value);
  return value;
}

/** Any value, unchecked. */
export function anything<T>(value: T): T {
  return value;
}

/** One of some names, in any letter case. */
export function oneOf<const Name extends string>(names: readonly Name[]): Reader<Name> {
  return (value, label) => {
    if (names.includes(value)) return value;
    const name = string(value, label).toLowerCase() as Name;
    if (names.includes(name)) return name;
    throw new RangeError(`${label} cannot be ${describe(value)}. ${suggest(value, names)}`);
  };
}

/** An instance of a class. */
export function instanceOf<T>(kind: abstract new (...args: never[]) => T, expected: string): Reader<T> {
  return (value, label) => {
    if (!(value instanceof kind)) throw wrongType(label, expected, value);
    return value;
  };
}

/** Any iterable but a string, as a new array. */
export function listOf<In, Out>(read: Reader<In, Out>): Reader<Iterable<In>, Out[]> {
  return (value, label) => {
    if (typeof value !== "object" || value === null || !(Symbol.iterator in value))
      throw wrongType(label, "an array", value);
    const itemLabel = `${label}: each`;
    return Array.from(value, (item) => read(item, itemLabel));
  };
}

/** An array of two. */
export function pairOf<Out>(read: Reader<number, Out>): Reader<readonly number[], [Out, Out]> {
  return (value, label) => {
    if (!Array.isArray(value) || value.length !== 2) throw wrongType(label, "an array of two numbers", value);
    return [read(value[0] as number, label), read(value[1] as number, label)];
  };
}
