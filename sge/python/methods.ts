// The methods of lists, dicts, sets and numbers, as functions of their receiver. Any other receiver's own is called.
import { latin1 } from "./codecs.js";
import type { Dynamic } from "../core/dynamic.js";
import { abs } from "./arithmetic.js";
import { Dict, fill, popKey, popLast, viewOf } from "./dict.js";
import { KeyError, OverflowError } from "./exceptions.js";
import type { SortOptions } from "./iteration.js";
import { countItem, extendList, indexOfItem, popItem, removeItem, sortList } from "./list.js";
import { ValueSet } from "./set.js";
import { countParts, found, search } from "./strings.js";
import { byName, callMethod, isTuple, whole } from "./values.js";

/** Whether a value is an array that has no methods of Python's: a list or a tuple, but no subclass of `list`. */
function isBareArray(value: Dynamic): value is Dynamic[] {
  return Array.isArray(value) && (value as Dynamic).append === undefined;
}

function isBareList(value: Dynamic): value is Dynamic[] {
  return isBareArray(value) && !isTuple(value);
}

/** Whether a value is a Map that is no `Dict`, such as an object's `alarms`. */
function isBareMap(value: Dynamic): value is Map<Dynamic, Dynamic> {
  return value?.setdefault === undefined && value instanceof Map;
}

/** Adds an item at the end of a list. */
export function append(receiver: Dynamic, ...args: [item: unknown, ...more: unknown[]]): Dynamic {
  return isBareList(receiver) ? void receiver.push(args[0]) : callMethod(receiver, "append", args);
}

/** Adds an iterable's items at the end of a list. */
export function extend(receiver: Dynamic, ...args: [items: unknown, ...more: unknown[]]): Dynamic {
  return isBareList(receiver) ? extendList(receiver, args[0]) : callMethod(receiver, "extend", args);
}

/** `insert(list, index, item)` adds an item before an index. */
export function insert(receiver: Dynamic, ...args: unknown[]): Dynamic {
  return isBareList(receiver) ? void receiver.splice(whole(args[0]), 0, args[1]) : callMethod(receiver, "insert", args);
}

/** Removes the first equal item from a list or a set, or raises `ValueError` or `KeyError`. */
export function remove(receiver: Dynamic, ...args: unknown[]): Dynamic {
  if (isBareList(receiver)) return removeItem(receiver, args[0]);
  if (receiver?.remove !== undefined || !(receiver instanceof Set)) return callMethod(receiver, "remove", args);
  if (!receiver.delete(args[0])) throw new KeyError(args[0]);
  return null;
}

/** Removes and gives a list's item at an index, a dict's value under a key, or a set's oldest item. */
export function pop(receiver: Dynamic, ...args: unknown[]): Dynamic {
  if (isBareList(receiver)) return popItem(receiver, args[0]);
  return isBareMap(receiver) ? popKey(receiver, args[0], args.slice(1)) : callMethod(receiver, "pop", args);
}

/** Empties a list, a dict or a set. */
export function clear(receiver: Dynamic, ...args: unknown[]): Dynamic {
  return isBareList(receiver) ? void (receiver.length = 0) : callMethod(receiver, "clear", args);
}

/** A shallow copy of a list, a dict or a set. */
export function copy(receiver: Dynamic, ...args: unknown[]): Dynamic {
  if (isBareList(receiver) || receiver instanceof Uint8Array) return receiver.slice();
  if (isBareMap(receiver)) return new Dict(receiver);
  return receiver?.constructor === Set ? new ValueSet(receiver) : callMethod(receiver, "copy", args);
}

/** How often a list has an item, or a string a part. */
export function count(receiver: Dynamic, ...args: Dynamic[]): Dynamic {
  if (isBareArray(receiver)) return countItem(receiver, args[0]);
  if (typeof receiver === "string") return countParts(receiver, args[0], args[1], args[2]);
  return receiver instanceof Uint8Array ? count(...asText(receiver, args)) : callMethod(receiver, "count", args);
}

/** Where a list first has an item, or a string a part; or else it raises `ValueError`. */
export function index(receiver: Dynamic, ...args: Dynamic[]): Dynamic {
  if (isBareArray(receiver)) return indexOfItem(receiver, args[0], args[1], args[2]);
  if (typeof receiver === "string") return found(search(receiver, args[0], [args[1], args[2]], "indexOf"));
  return receiver instanceof Uint8Array ? index(...asText(receiver, args)) : callMethod(receiver, "index", args);
}

function asText(data: Uint8Array, [part, ...stretch]: Dynamic[]): [string, ...unknown[]] {
  return [latin1(data), typeof part === "number" ? String.fromCharCode(part) : latin1(part), ...stretch];
}

/** Sorts a list in place. */
export function sort(receiver: Dynamic, ...args: [options?: SortOptions] | unknown[]): Dynamic {
  return isBareList(receiver) ? sortList(receiver, args[0] as SortOptions) : callMethod(receiver, "sort", args);
}

/** Reverses a list in place. */
export function reverse(receiver: Dynamic, ...args: unknown[]): Dynamic {
  return isBareList(receiver) ? void receiver.reverse() : callMethod(receiver, "reverse", args);
}

/** `get(dict, key, fallback)` gives the value under a key, or else the fallback, which is `null` by default. */
export function get(receiver: Dynamic, ...args: unknown[]): Dynamic {
  if (receiver instanceof Dict) return receiver.get(args[0], args[1]);
  if (!isBareMap(receiver)) return callMethod(receiver, "get", args);
  return receiver.has(args[0]) ? receiver.get(args[0]) : (args[1] ?? null);
}

/** A live view of a dict's keys. */
export function keys(receiver: Dynamic, ...args: unknown[]): Dynamic {
  return isBareMap(receiver) ? viewOf(receiver, "keys") : callMethod(receiver, "keys", args);
}

/** A live view of a dict's values. */
export function values(receiver: Dynamic, ...args: unknown[]): Dynamic {
  return isBareMap(receiver) ? viewOf(receiver, "values") : callMethod(receiver, "values", args);
}

/** A live view of a dict's keys and values, as tuples. */
export function items(receiver: Dynamic, ...args: unknown[]): Dynamic {
  return isBareMap(receiver) ? viewOf(receiver, "items") : callMethod(receiver, "items", args);
}

/** `setdefault(dict, key, value)` gives the value under a key, which is first set if it is missing. */
export function setdefault(receiver: Dynamic, ...args: unknown[]): Dynamic {
  if (!isBareMap(receiver)) return callMethod(receiver, "setdefault", args);
  if (!receiver.has(args[0])) receiver.set(args[0], args[1] ?? null);
  return receiver.get(args[0]);
}

/** Adds entries to a dict, or items to a set. */
export function update(receiver: Dynamic, ...args: unknown[]): Dynamic {
  if (!isBareMap(receiver)) return setMethod("update")(receiver, ...args);
  return args.forEach((source) => fill(receiver, source));
}

/** Removes and gives a dict's last entry. */
export function popitem(receiver: Dynamic, ...args: unknown[]): Dynamic {
  return isBareMap(receiver) ? popLast(receiver) : callMethod(receiver, "popitem", args);
}

/** A method of sets. Given another receiver, it calls that one's own method of the same name. */
export type SetMethod = (receiver: unknown, ...args: unknown[]) => Dynamic;

/** A Set of JavaScript's own is worked on as a copy, and then made to match that. */
function setMethod(name: string): SetMethod {
  return (receiver, ...args) => {
    if (receiver instanceof ValueSet || !(receiver instanceof Set)) return callMethod(receiver, name, args);
    const copied = new ValueSet(receiver);
    const result = callMethod(copied, name, args);
    for (const item of receiver) if (!copied.has(item)) receiver.delete(item);
    for (const item of copied) receiver.add(item);
    return result;
  };
}

/** Removes an item from a set if it is there. */
export const discard = setMethod("discard");
/** The items that are in any of some sets. */
export const union = setMethod("union");
/** The items that are in all of some sets. */
export const intersection = setMethod("intersection");
/** The items of a set that are in none of the others. */
export const difference = setMethod("difference");
/** The items that are in just one of two sets. */
export const symmetric_difference = setMethod("symmetric_difference");
/** Keeps only the items of a set that are in all the others. */
export const intersection_update = setMethod("intersection_update");
/** Removes the others' items from a set. */
export const difference_update = setMethod("difference_update");
/** Keeps in a set the items that are in just one of the two. */
export const symmetric_difference_update = setMethod("symmetric_difference_update");
/** Whether the other has all of a set's items. */
export const issubset = setMethod("issubset");
/** Whether a set has all of the other's items. */
export const issuperset = setMethod("issuperset");
/** Whether two sets share no item. */
export const isdisjoint = setMethod("isdisjoint");

/** Whether a float is whole. */
export function is_integer(receiver: unknown): boolean {
  return typeof receiver === "number" ? Number.isInteger(receiver) : callMethod(receiver, "is_integer", []);
}

/** The number of bits in an int, without its sign. */
export function bit_length(receiver: number | bigint): number {
  return Number(receiver) === 0 ? 0 : BigInt(abs(receiver)).toString(2).length;
}

/** `to_bytes(int, length, byteorder, { signed })` gives an int as bytes. */
export function to_bytes(receiver: Dynamic, ...args: unknown[]): Dynamic {
  if (typeof receiver === "object") return callMethod(receiver, "to_bytes", args);
  const [length = 1, byteorder = "big", signed = false] = byName(args, "length", "byteorder", "signed");
  const value = BigInt(receiver);
  if (BigInt[signed ? "asIntN" : "asUintN"](8 * length, value) !== value)
    throw new OverflowError("int too big to convert");
  const little = Uint8Array.from({ length }, (_, i) => Number((value >> BigInt(8 * i)) & 255n));
  return byteorder === "big" ? little.reverse() : little;
}
