// Truth, equality, order and hashes.
import type { Dynamic } from "../core/dynamic.js";
import { Color } from "../draw/color.js";
import { TypeError } from "./exceptions.js";
import { str } from "./text.js";
import { codePoints, isBoxed, isTuple, kindOf, NotImplemented } from "./values.js";

/** Python's truth: `null`, zero and anything empty are false, and NaN is true. */
export function bool(value?: Dynamic): boolean {
  if (typeof value !== "object") return value ? true : value !== value;
  if (value === null) return false;
  if (Array.isArray(value)) return value.length > 0;
  if (value.__bool__ !== undefined) return value.__bool__();
  if (value.__len__ !== undefined) return value.__len__() > 0;
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  return !ArrayBuffer.isView(value) || value.byteLength > 0;
}

/** `first or second()`: the first if it is true, and else the second. */
export function either(first: unknown, second: () => unknown): Dynamic {
  return bool(first) ? first : second();
}

/** `first and second()`: the first if it is false, and else the second. */
export function both(first: unknown, second: () => unknown): Dynamic {
  return bool(first) ? second() : first;
}

/** `a is b`. `undefined` is `None` too. */
export function is(a: unknown, b: unknown): boolean {
  return a === b || (a == null && b == null) || (a !== a && b !== b);
}

/** `a == b`: containers by their contents, and objects by `__eq__`. */
export function eq(a: Dynamic, b: Dynamic): boolean {
  if (a === b) return true;
  if (a == null || b == null) return a == null && b == null;
  if (typeof a === "object" || typeof b === "object") return objectsEqual(a, b);
  return typeof a !== typeof b && isNumeric(a) && isNumeric(b) && a <= b && a >= b;
}

/** `a != b`. */
export function ne(a: Dynamic, b: Dynamic): boolean {
  const answer = typeof a === "object" && a?.__ne__ !== undefined ? a.__ne__(b) : NotImplemented;
  return answer === NotImplemented ? !eq(a, b) : answer;
}

/** Whether a value is a number, a bool or a big int. */
export function isNumeric(value: unknown): boolean {
  return typeof value === "number" || typeof value === "boolean" || typeof value === "bigint";
}

/** Calls a binary special method of an instance, or gives `NotImplemented`. */
export function trySpecial(receiver: Dynamic, name: string, other: unknown): Dynamic {
  return typeof receiver === "object" && receiver?.[name] !== undefined ? receiver[name](other) : NotImplemented;
}

function objectsEqual(a: Dynamic, b: Dynamic): boolean {
  if (a.__eq__ !== undefined || b.__eq__ !== undefined) {
    let answer = trySpecial(a, "__eq__", b);
    if (answer === NotImplemented) answer = trySpecial(b, "__eq__", a);
    if (answer !== NotImplemented) return bool(answer);
  }
  if (Array.isArray(a)) return Array.isArray(b) && isTuple(a) === isTuple(b) && itemsEqual(a, b);
  if (a instanceof Map) return b instanceof Map && a.size === b.size && entriesEqual(a, b);
  if (a instanceof Set) return b instanceof Set && a.size === b.size && isSubset(a, b);
  if (a instanceof Uint8Array) return b instanceof Uint8Array && itemsEqual(a, b);
  if (isBoxed(a) || isBoxed(b)) return eq(isBoxed(a) ? Number(a) : a, isBoxed(b) ? Number(b) : b);
  return (a instanceof Color || b instanceof Color) && str(a) === str(b);
}

function itemsEqual(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!eq(a[i], b[i])) return false;
  return true;
}

function entriesEqual(a: Map<unknown, unknown>, b: Map<unknown, unknown>): boolean {
  for (const [key, value] of a) if (!b.has(key) || !eq(value, b.get(key))) return false;
  return true;
}

/** Whether `b` has every item of `a`. */
export function isSubset(a: Iterable<unknown>, b: ReadonlySet<unknown>): boolean {
  for (const item of a) if (!b.has(item)) return false;
  return true;
}

interface Order {
  readonly symbol: string;
  readonly method: string;
  readonly reflected: string;
  readonly holds: (a: Dynamic, b: Dynamic) => boolean;
}

const LESS: Order = { symbol: "<", method: "__lt__", reflected: "__gt__", holds: (a, b) => a < b };
const AT_MOST: Order = { symbol: "<=", method: "__le__", reflected: "__ge__", holds: (a, b) => a <= b };
const GREATER: Order = { symbol: ">", method: "__gt__", reflected: "__lt__", holds: (a, b) => a > b };
const AT_LEAST: Order = { symbol: ">=", method: "__ge__", reflected: "__le__", holds: (a, b) => a >= b };

function compare(order: Order, a: Dynamic, b: Dynamic): boolean {
  if (isNumeric(a) && isNumeric(b)) return order.holds(a, b);
  if (typeof a === "string" && typeof b === "string") {
    if (codePoints(a) === a && codePoints(b) === b) return order.holds(a, b);
    const [left, right] = [a, b].map((text) => Array.from(text, (character) => character.codePointAt(0)));
    return compareItems(order, left, right);
  }
  let answer = trySpecial(a, order.method, b);
  if (answer === NotImplemented) answer = trySpecial(b, order.reflected, a);
  if (answer !== NotImplemented) return bool(answer);
  if (isBoxed(a) || isBoxed(b)) return compare(order, isBoxed(a) ? Number(a) : a, isBoxed(b) ? Number(b) : b);
  if (Array.isArray(a) && Array.isArray(b) && isTuple(a) === isTuple(b)) return compareItems(order, a, b);
  if (a instanceof Uint8Array && b instanceof Uint8Array) return compareItems(order, a, b);
  if (a instanceof Set && b instanceof Set)
    return order.holds(a.size, b.size) && (a.size <= b.size ? isSubset(a, b) : isSubset(b, a));
  throw new TypeError(`'${order.symbol}' not supported between instances of '${kindOf(a)}' and '${kindOf(b)}'`);
}

function compareItems(order: Order, a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  for (let i = 0; i < a.length && i < b.length; i++) if (!eq(a[i], b[i])) return compare(order, a[i], b[i]);
  return order.holds(a.length, b.length);
}

/** `a < b`. */
export function lt(a: unknown, b: unknown): boolean {
  return typeof a === "number" && typeof b === "number" ? a < b : compare(LESS, a, b);
}

/** `a <= b`. */
export function le(a: unknown, b: unknown): boolean {
  return typeof a === "number" && typeof b === "number" ? a <= b : compare(AT_MOST, a, b);
}

/** `a > b`. */
export function gt(a: unknown, b: unknown): boolean {
  return typeof a === "number" && typeof b === "number" ? a > b : compare(GREATER, a, b);
}

/** `a >= b`. */
export function ge(a: unknown, b: unknown): boolean {
  return typeof a === "number" && typeof b === "number" ? a >= b : compare(AT_LEAST, a, b);
}

const objectIds = new WeakMap<object, number>();
let lastId = 0;

/** A number that is an object's own: 1, 2, 3 in the order of asking. Other values give one made from their hash. */
export function id(value: Dynamic): number {
  if (Object(value) !== value) return 2 ** 32 + (hash(value) >>> 0);
  let known = objectIds.get(value);
  if (known === undefined) objectIds.set(value, (known = ++lastId));
  return known;
}

const mix = (sum: number, part: number): number => (Math.imul(sum, 1000003) + part) | 0;

/** A whole number that equal values share. It is Python's only for ints. Lists, dicts and sets raise `TypeError`. */
export function hash(value: Dynamic): number {
  if (typeof value === "number") return Number.isInteger(value) ? value + 0 : (value * 2654435761) | 0;
  let sum = 17;
  if (typeof value === "string") {
    for (let i = 0; i < value.length; i++) sum = mix(sum, value.charCodeAt(i));
    return sum;
  }
  if (typeof value === "function") return id(value);
  if (typeof value !== "object" || value === null) return isNumeric(value) ? Number(value) : sum;
  if (typeof value.__hash__ === "function") return value.__hash__();
  if (Array.isArray(value) ? isTuple(value) : value instanceof Uint8Array) {
    for (let i = 0; i < value.length; i++) sum = mix(sum, hash(value[i]));
    return sum;
  }
  if (!isKeyedByValue(value)) return id(value);
  throw new TypeError(`unhashable type: '${kindOf(value)}'`);
}

/** Whether an object, as a key, is anything but its identity: hashed by its contents, or refused. */
export function isKeyedByValue(value: Dynamic): boolean {
  if (Array.isArray(value) || value.__hash__ !== undefined || value.__eq__ !== undefined) return true;
  return value instanceof Map || value instanceof Set || ArrayBuffer.isView(value);
}
