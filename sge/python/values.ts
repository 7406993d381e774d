// How Python's values are told apart, and how built-ins read their keyword arguments.
import type { Dynamic } from "../core/dynamic.js";
import { AttributeError, TypeError } from "./exceptions.js";

/** What a loop over a value gives: a dict's keys, or any other iterable's items. */
export type ItemOf<Items> =
  Items extends ReadonlyMap<infer Key, unknown> ? Key : Items extends Iterable<infer Item> ? Item : Dynamic;

/** Optional arguments: by position in Python's order, by name in one last plain object, or both. */
export type Optional<Named> = (
  Named[keyof Named] | { [Name in keyof Named]?: Named[Name] | null } | null | undefined
)[];

/** A function, a class, or an object with `__call__`. */
export type Callable = ((...args: Dynamic[]) => Dynamic) | object;

/** The mark that makes an array a tuple. */
export const TUPLE = Symbol("tuple");

/** What a special method returns for an operand that it does not handle. */
export const NotImplemented: Dynamic = Symbol("NotImplemented");

/** Python's `...`. */
export const Ellipsis: Dynamic = Symbol("Ellipsis");

/** Makes an array a tuple, without copying it. */
export function asTuple<Items extends unknown[]>(items: Items): Items {
  (items as Dynamic)[TUPLE] = true;
  return items;
}

/** A tuple literal: an array that prints in round brackets, and can be a key. The built-in `tuple` is `to_tuple`. */
export function tuple<Items extends unknown[]>(...items: Items): Items {
  return asTuple(items);
}

/** Whether an array is a tuple. */
export function isTuple(items: readonly unknown[]): boolean {
  return (items as Dynamic)[TUPLE] === true;
}

/** Gives a new array the kind of another: list or tuple. */
export function like<Item>(model: readonly unknown[], items: Item[]): Item[] {
  return isTuple(model) ? asTuple(items) : items;
}

/** A number that is known to be a float, on its way to being shown. */
export class Real extends Number {}

/** Marks a number as a float for `print`, `str`, `repr`, formatting and `json.dumps`, so that 4 shows as `4.0`. */
export function real(value: unknown): Dynamic {
  return typeof value === "number" ? new Real(value) : value;
}

/** Whether an object stands for a number: what `real` marks, or anything with `__index__`, such as an `IntEnum`. */
export function isBoxed(value: Dynamic): boolean {
  return value instanceof Real || (typeof value === "object" && value?.__index__ !== undefined);
}

/** The method by which an object gives the int or the string that it also is, as the members of some enums are. */
export const PLAIN = Symbol("plain");

/** The int or the string that an object also is, or else the value itself. */
export function plainOf(value: Dynamic): Dynamic {
  return typeof value === "object" && value?.[PLAIN] !== undefined ? value[PLAIN]() : value;
}

/** Whether a value is a plain object, which is always keyword arguments. */
export function is_keywords(value: unknown): value is Record<string, Dynamic> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Takes the keyword arguments, if any, off the end of `args`. */
export function takeKeywords(args: unknown[]): Record<string, Dynamic> {
  return is_keywords(args[args.length - 1]) ? (args.pop() as Record<string, Dynamic>) : {};
}

/** Puts keyword arguments in their places. Those not given are `undefined`. */
export function byName(args: readonly unknown[], ...names: string[]): Dynamic[] {
  const named = args[args.length - 1];
  if (!is_keywords(named)) return args as Dynamic[];
  const placed = args.slice(0, -1);
  for (const name of Object.keys(named)) {
    const place = names.indexOf(name);
    if (place < 0) throw new TypeError(`got an unexpected keyword argument '${name}'`);
    if (place < args.length - 1) throw new TypeError(`got multiple values for argument '${name}'`);
    placed[place] = named[name];
  }
  return placed;
}

/** Whether a value is a class, which JavaScript calls with `new`. */
export function is_class(value: Dynamic): boolean {
  if (typeof value !== "function" || value.prototype === undefined) return false;
  // Only a class's prototype is read-only. What `bases` makes is a function that inherits from a class.
  return !Object.getOwnPropertyDescriptor(value, "prototype")?.writable || "__init__" in value.prototype;
}

/** A value as a function that needs no `new`. */
export function asFunction(value: Dynamic): (...args: Dynamic[]) => Dynamic {
  if (typeof value === "function") return is_class(value) ? (...args) => new value(...args) : value;
  if (typeof value?.__call__ === "function") return (...args) => value.__call__(...args);
  throw new TypeError(`'${kindOf(value)}' object is not callable`);
}

/** Calls a function, a class, or an object with `__call__`. */
export function call(callee: Dynamic, ...args: unknown[]): Dynamic {
  // `f(*args, **kwargs)` without keywords passes none.
  const last = args[args.length - 1];
  if (is_keywords(last) && Object.keys(last).length === 0) args.pop();
  return asFunction(callee)(...args);
}

/** Whether `call` can call a value. */
export function callable(value: Dynamic): boolean {
  return typeof value === "function" || typeof value?.__call__ === "function";
}

/** Calls a value's own method, or raises `AttributeError`. */
export function callMethod(receiver: Dynamic, name: string, args: readonly unknown[]): Dynamic {
  const method = receiver?.[name];
  if (typeof method === "function" && !is_class(method)) return method.apply(receiver, args);
  if (method === undefined) throw new AttributeError(`'${kindOf(receiver)}' object has no attribute '${name}'`);
  return call(method, ...args);
}

/** A class's `__name__`. */
export function type_name(kind: Dynamic): string {
  return Object.hasOwn(kind, "__name__") ? kind.__name__ : kind.name || "<lambda>";
}

/** The name of a value's type, for messages. */
export function kindOf(value: Dynamic): string {
  if (value == null) return "NoneType";
  if (typeof value === "number") return Number.isInteger(value) ? "int" : "float";
  if (typeof value === "function") return is_class(value) ? "type" : "function";
  if (value.constructor === Array) return isTuple(value) ? "tuple" : "list";
  if (value instanceof Uint8Array) return "bytes";
  return NATIVE_NAMES.get(value.constructor) ?? (value.constructor ? type_name(value.constructor) : "module");
}

const NATIVE_NAMES = new Map<unknown, string>([
  [String, "str"],
  [Boolean, "bool"],
  [BigInt, "int"],
  [Real, "float"],
  [Map, "dict"],
  [Set, "set"],
]);

/** A value as an index or a count: an int or a bool. */
export function whole(value: Dynamic): number {
  if (Number.isInteger(value)) return value;
  if (typeof value === "boolean" || typeof value === "bigint") return Number(value);
  if (typeof value?.__index__ === "function") return value.__index__();
  throw new TypeError(`'${kindOf(value)}' object cannot be interpreted as an integer`);
}

/** A bigint as a number, if a number holds it exactly. */
export function narrow(value: bigint): Dynamic {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

const SURROGATE = /[\ud800-\udfff]/;

/** Text in a form that is indexed by code point: itself, unless it has characters beyond 16 bits. */
export function codePoints(text: string): string | string[] {
  return SURROGATE.test(text) ? Array.from(text) : text;
}
