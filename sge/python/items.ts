// Subscripts, slices, `in` and `len`.
import { nameClass } from "../core/classes.js";
import type { Dynamic } from "../core/dynamic.js";
import { Color } from "../draw/color.js";
import { latin1 } from "./codecs.js";
import { eq } from "./comparison.js";
import { IndexError, KeyError, TypeError, ValueError } from "./exceptions.js";
import { iterate, list } from "./iteration.js";
import { repr } from "./text.js";
import { codePoints, isTuple, kindOf, like, tuple, whole } from "./values.js";

/** An end or the step of a slice. `null` leaves it out. */
export type Bound = number | null | undefined;

/** Python's `slice` object, as `__getitem__` receives it. */
export class Slice {
  /** The first index, or `null`. */
  readonly start: number | null;
  /** The index before which it ends, or `null`. */
  readonly stop: number | null;
  /** The step, or `null`. */
  readonly step: number | null;

  static {
    nameClass(this, "slice");
  }

  /** A lone argument is the stop. */
  constructor(...bounds: [start: Bound, stop?: Bound, step?: Bound]) {
    [this.start = null, this.stop = null, this.step = null] = bounds.length === 1 ? [null, bounds[0]] : bounds;
  }

  /** The start, stop and step within a sequence of some length. */
  indices(length: number): [number, number, number] {
    const step = whole(this.step ?? 1);
    if (step === 0) throw new ValueError("slice step cannot be zero");
    const [least, most] = step > 0 ? [0, length] : [-1, length - 1];
    const fit = (index: number): number => Math.min(Math.max(index < 0 ? index + length : index, least), most);
    const start = this.start === null ? (step > 0 ? least : most) : fit(whole(this.start));
    return tuple(start, this.stop === null ? (step > 0 ? most : least) : fit(whole(this.stop)), step);
  }

  /** The call that would make it. */
  __repr__(): string {
    return `slice${repr(tuple(this.start, this.stop, this.step))}`;
  }
}

function indexesOf(part: Slice, length: number): number[] {
  const [start, stop, step] = part.indices(length);
  return Array.from({ length: Math.max(0, Math.ceil((stop - start) / step)) }, (_, i) => start + i * step);
}

/** An index, which may count from the end, as a place in a sequence. `what` names that in errors. */
export function place(index: Dynamic, length: number, what: string): number {
  if (!Number.isInteger(index) && typeof index !== "boolean" && !index?.__index__)
    throw new TypeError(`${what} indices must be integers or slices, not ${kindOf(index)}`);
  const given = whole(index);
  if (given < -length || given >= length) throw new IndexError(`${what} index out of range`);
  return given < 0 ? given + length : given;
}

/** `container[key]`. Raises `IndexError` or `KeyError` where JavaScript gives `undefined`. */
export function getitem(container: Dynamic, key: Dynamic): Dynamic {
  if (container?.__getitem__ !== undefined) return container.__getitem__(key);
  if (Array.isArray(container) && typeof key === "number") {
    const item = container[key < 0 ? key + container.length : key];
    if (item !== undefined) return item;
  }
  return nativeItem(container, key);
}

/** `getitem` without `__getitem__`. */
export function nativeItem(container: Dynamic, key: Dynamic): Dynamic {
  if (container instanceof Map) {
    if (!container.has(key)) throw new KeyError(key);
    return container.get(key);
  }
  // `list[int]` is a type, as it is in an annotation.
  if (typeof container === "function" && Object.hasOwn(container, "__name__")) return container;
  if (container instanceof Color) return nativeItem(tuple(...container), key);
  const items = typeof container === "string" ? codePoints(container) : container;
  if (!isSequence(items)) throw new TypeError(`'${kindOf(container)}' object is not subscriptable`);
  if (key instanceof Slice) return nativeSlice(container, key.start, key.stop, key.step);
  return items[place(key, items.length, typeof container === "string" ? "string" : kindOf(container))];
}

function isSequence(value: unknown): boolean {
  return Array.isArray(value) || typeof value === "string" || ArrayBuffer.isView(value);
}

function checkMutable(container: Dynamic, verb: string): void {
  if (Array.isArray(container) ? isTuple(container) : !(container instanceof Uint8Array))
    throw new TypeError(`'${kindOf(container)}' object does not support item ${verb}`);
}

/** `container[key] = value`. A list does not grow by it. */
export function setitem(container: Dynamic, key: Dynamic, value: unknown): void {
  if (container?.__setitem__ !== undefined) container.__setitem__(key, value);
  else setNativeItem(container, key, value);
}

/** `setitem` without `__setitem__`. */
export function setNativeItem(container: Dynamic, key: Dynamic, value: Dynamic): void {
  if (container instanceof Map) return void container.set(key, value);
  if (container instanceof Color) return void (container[place(key, 4, "Color")] = value);
  checkMutable(container, "assignment");
  if (key instanceof Slice) replaceSlice(container, key, list(value));
  else container[place(key, container.length, "list assignment")] = value;
}

/** Replaces a stretch of an array. `splice` would pass the items as arguments, of which there can only be so many. */
function replaceSlice(items: Dynamic, part: Slice, values: unknown[]): void {
  const [start, stop, step] = part.indices(items.length);
  if (step === 1 && Array.isArray(items)) {
    const rest = items.slice(Math.max(start, stop));
    items.length = start;
    for (const value of values.concat(rest)) items.push(value);
    return;
  }
  const indexes = indexesOf(part, items.length);
  if (indexes.length !== values.length)
    throw new ValueError(
      `attempt to assign sequence of size ${values.length} to extended slice of size ${indexes.length}`,
    );
  indexes.forEach((index, i) => (items[index] = values[i]));
}

/** `del container[key]`. */
export function delitem(container: Dynamic, key: Dynamic): void {
  if (container?.__delitem__ !== undefined) container.__delitem__(key);
  else deleteNativeItem(container, key);
}

/** `delitem` without `__delitem__`. */
export function deleteNativeItem(container: Dynamic, key: Dynamic): void {
  if (container instanceof Map) {
    if (!container.delete(key)) throw new KeyError(key);
    return;
  }
  checkMutable(container, "deletion");
  if (!(key instanceof Slice)) return void container.splice(place(key, container.length, "list assignment"), 1);
  const doomed = new Set(indexesOf(key, container.length));
  const kept = container.filter((_: unknown, i: number) => !doomed.has(i));
  replaceSlice(container, new Slice(null), kept);
}

/** `sequence[start:stop:step]`. */
export function slice(sequence: Dynamic, start?: Bound, stop?: Bound, step?: Bound): Dynamic {
  if (sequence?.__getitem__ !== undefined) return sequence.__getitem__(new Slice(start, stop, step));
  return nativeSlice(sequence, start, stop, step);
}

function nativeSlice(sequence: Dynamic, start: Bound, stop: Bound, step: Bound): Dynamic {
  if (sequence instanceof Color) return nativeSlice(tuple(...sequence), start, stop, step);
  if (!isSequence(sequence)) throw new TypeError(`'${kindOf(sequence)}' object is not subscriptable`);
  const items = typeof sequence === "string" ? codePoints(sequence) : sequence;
  const part =
    (step ?? 1) === 1
      ? items.slice(whole(start ?? 0), whole(stop ?? items.length))
      : indexesOf(new Slice(start, stop, step), items.length).map((index) => items[index]);
  if (Array.isArray(sequence)) return like(sequence, part);
  if (typeof sequence !== "string") return Uint8Array.from(part);
  return typeof part === "string" ? part : part.join("");
}

/** `sequence[start:stop:step] = values`. */
export function setslice(sequence: unknown, start: Bound, stop: Bound, values: unknown, step?: Bound): void {
  setitem(sequence, new Slice(start, stop, step), values);
}

/** `del sequence[start:stop:step]`. */
export function delslice(sequence: unknown, start?: Bound, stop?: Bound, step?: Bound): void {
  delitem(sequence, new Slice(start, stop, step));
}

/** The first place from `start` up to `stop` at which an array has an item equal to this one, or -1. */
export function findItem(items: readonly unknown[], item: unknown, start = 0, stop = items.length): number {
  for (let i = start; i < stop; i++) if (items[i] === item || eq(items[i], item)) return i;
  return -1;
}

/** `item in container`. */
export function contains(container: Dynamic, item: Dynamic): boolean {
  if (container?.__contains__ !== undefined) return Boolean(container.__contains__(item));
  if (Array.isArray(container)) return findItem(container, item) >= 0;
  if (container instanceof Map || container instanceof Set) return container.has(item);
  if (typeof container === "string") {
    if (typeof item === "string") return container.includes(item);
    throw new TypeError(`'in <string>' requires string as left operand, not ${kindOf(item)}`);
  }
  if (container instanceof Uint8Array && item instanceof Uint8Array) return latin1(container).includes(latin1(item));
  for (const each of iterate(container)) if (eq(each, item)) return true;
  return false;
}

/** The number of items, or of a string's code points. */
export function len(container: Dynamic): number {
  if (typeof container === "string") return codePoints(container).length;
  if (container?.__len__ !== undefined) return container.__len__();
  if (isSequence(container)) return container.length;
  if (container instanceof Map || container instanceof Set) return container.size;
  throw new TypeError(`object of type '${kindOf(container)}' has no len()`);
}
