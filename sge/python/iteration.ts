// Loops and unpacking, and the built-ins that walk an iterable.
import type { Dynamic } from "../core/dynamic.js";
import { add } from "./arithmetic.js";
import { bool, gt, lt } from "./comparison.js";
import { DictView, viewOf } from "./dict.js";
import { IndexError, StopIteration, TypeError, ValueError } from "./exceptions.js";
import { getitem, len } from "./items.js";
import {
  asFunction,
  asTuple,
  byName,
  type Callable,
  type ItemOf,
  kindOf,
  type Optional,
  takeKeywords,
  tuple,
  whole,
} from "./values.js";

/** An iterator that a `break` does not close, so that a later loop goes on where this one stopped, as in Python. */
class OpenIterator<Item> {
  constructor(private readonly inner: Iterator<Item>) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Item> {
    return this.inner.next();
  }
}

/** Makes a generator survive a `break`. */
export function lazy<Item>(items: Iterator<Item>): IterableIterator<Item> {
  return new OpenIterator(items);
}

/** Gives what `step` returns, until it raises `End`. */
function* until(End: typeof StopIteration | typeof IndexError, step: (i: number) => unknown): Generator<Dynamic> {
  for (let i = 0; ; i++) {
    let item;
    try {
      item = step(i);
    } catch (error) {
      if (error instanceof End) return;
      throw error;
    }
    yield item;
  }
}

/** A value as `for…of` needs it to loop as Python does: a dict gives its keys, and `__iter__` is honoured. */
export function iterate<Items>(items: Items): Iterable<ItemOf<Items>>;
export function iterate(items: Dynamic): Iterable<Dynamic> {
  if (items?.__iter__ !== undefined) return fromIterator(items.__iter__());
  if (Array.isArray(items) || typeof items === "string") return items;
  if (items instanceof Map) return viewOf(items, "keys");
  if (items?.[Symbol.iterator] !== undefined) return items.return === undefined ? items : lazy(items);
  if (items?.__getitem__ !== undefined) return until(IndexError, (i) => items.__getitem__(i));
  throw new TypeError(`'${kindOf(items)}' object is not iterable`);
}

function fromIterator(iterator: Dynamic): Iterable<Dynamic> {
  return lazy(iterator.__next__ ? until(StopIteration, () => iterator.__next__()) : iterator[Symbol.iterator]());
}

/** An iterator over a value; or, with a sentinel, over what a function returns until it returns that. */
export function iter<Items>(items: Items, ...sentinel: [sentinel?: unknown]): IterableIterator<ItemOf<Items>>;
export function iter(items: Dynamic, ...sentinel: unknown[]): Dynamic {
  if (sentinel.length > 0) return lazy(callUntil(asFunction(items), sentinel[0]));
  if (items?.__iter__ !== undefined) return items.__iter__();
  return isIterator(items) ? items : lazy(iteratorOf(items));
}

function* callUntil(step: () => unknown, sentinel: unknown): Generator<unknown> {
  for (let item = step(); item !== sentinel; item = step()) yield item;
}

function isIterator(value: Dynamic): boolean {
  return typeof value?.next === "function" && Symbol.iterator in value && !(value instanceof DictView);
}

/** A JavaScript iterator over any iterable. */
export function iteratorOf(items: Dynamic): Iterator<Dynamic> {
  return iterate(items)[Symbol.iterator]();
}

/** An iterator's next item. At its end it gives `fallback`, or without one raises `StopIteration`. */
export function next(iterator: Dynamic, ...fallback: [fallback?: unknown]): Dynamic {
  if (iterator?.__next__ !== undefined) {
    try {
      return iterator.__next__();
    } catch (error) {
      if (fallback.length > 0 && error instanceof StopIteration) return fallback[0];
      throw error;
    }
  }
  if (!isIterator(iterator)) throw new TypeError(`'${kindOf(iterator)}' object is not an iterator`);
  const { done, value } = iterator.next();
  if (!done) return value;
  if (fallback.length > 0) return fallback[0];
  throw value == null ? new StopIteration() : new StopIteration(value);
}

/** A new list of an iterable's items. */
export function list<Items = Dynamic>(items?: Items): ItemOf<Items>[];
export function list(items: Dynamic = []): Dynamic[] {
  return [...iterate(items)];
}

/** The built-in `tuple`: a tuple of an iterable's items. */
export function to_tuple(items: unknown = []): Dynamic {
  return asTuple(list(items));
}

/** The items of an iterable that must have exactly `count`, for `a, b = items`. */
export function unpack(items: Dynamic, count: number): Dynamic[] {
  if (Array.isArray(items) && items.length === count) return items;
  const taken = [];
  for (const item of iterate(items)) {
    if (taken.push(item) > count) throw new ValueError(`too many values to unpack (expected ${count})`);
  }
  if (taken.length < count)
    throw new ValueError(`not enough values to unpack (expected ${count}, got ${taken.length})`);
  return taken;
}

/** For `a, *rest, z = items`: the first `before` items, a list of the middle ones, and the last `after`. */
export function unpack_star(items: Dynamic, before: number, after: number): Dynamic[] {
  const all = list(items);
  const end = all.length - after;
  if (end < before)
    throw new ValueError(`not enough values to unpack (expected at least ${before + after}, got ${all.length})`);
  return [...all.slice(0, before), all.slice(before, end), ...all.slice(end)];
}

/** Tuples of a count, from `start`, and an item. */
export function enumerate<Items>(
  items: Items,
  ...start: Optional<{ start: number }>
): IterableIterator<[number, ItemOf<Items>]> {
  const source = iteratorOf(items);
  let count = whole(byName(start, "start")[0] ?? 0);
  return lazy({
    next() {
      const step = source.next();
      return step.done ? step : { done: false, value: tuple(count++, step.value) };
    },
  });
}

/** Tuples of one item from each iterable, until the shortest ends. With `strict`, unequal lengths raise `ValueError`. */
export function zip(...args: unknown[]): IterableIterator<Dynamic> {
  const { strict = false } = takeKeywords(args);
  const sources = args.map(iteratorOf);
  return lazy<Dynamic>({
    next() {
      const row = [];
      for (const source of sources) {
        const step = source.next();
        if (step.done && strict && (row.length > 0 || sources.some((other) => !other.next().done)))
          throw new ValueError("zip() arguments have different lengths");
        if (step.done) return step;
        row.push(step.value);
      }
      return { done: row.length === 0, value: asTuple(row) };
    },
  });
}

function* mapped(change: (...args: unknown[]) => unknown, rows: Iterable<unknown[]>): Generator<unknown> {
  for (const row of rows) yield change(...row);
}

/** The results of a function, given one item from each iterable at a time. */
export function map(change: Callable, ...sources: unknown[]): IterableIterator<Dynamic> {
  return lazy(mapped(asFunction(change), zip(...sources)));
}

function* filtered(test: (item: unknown) => unknown, items: Iterable<unknown>): Generator<Dynamic> {
  for (const item of items) if (bool(test(item))) yield item;
}

/** The items that pass a test, or with `null` those that are true. */
export function filter<Items>(test: Callable | null, items: Items): IterableIterator<ItemOf<Items>> {
  return lazy(filtered(test == null ? bool : asFunction(test), iterate(items)));
}

function* backwards(items: Dynamic, length: number): Generator<Dynamic> {
  for (let i = length - 1; i >= 0 && i < len(items); i--) yield getitem(items, i);
}

/** A sequence's items, the last first. */
export function reversed<Items>(items: Items): IterableIterator<ItemOf<Items>>;
export function reversed(items: Dynamic): IterableIterator<Dynamic> {
  if (items?.__reversed__ !== undefined) return items.__reversed__();
  const isListed = items instanceof Map || items instanceof DictView || typeof items === "string";
  return lazy(backwards(isListed ? list(items) : items, len(items)));
}

/** Whether any item is true. It stops at the first that is. */
export function any(items: Dynamic): boolean {
  for (const item of iterate(items)) if (bool(item)) return true;
  return false;
}

/** Whether every item is true. It stops at the first that is not. */
export function all(items: Dynamic): boolean {
  for (const item of iterate(items)) if (!bool(item)) return false;
  return true;
}

/** The items added to `start`, which is 0 by default. */
export function sum(items: Dynamic, ...start: [start?: unknown]): Dynamic {
  let total = byName(start, "start")[0] ?? 0;
  for (const item of iterate(items)) total = add(total, item);
  return total;
}

function extreme(name: string, beats: (a: unknown, b: unknown) => boolean, args: unknown[]): Dynamic {
  const options = takeKeywords(args);
  const key = options.key == null ? null : asFunction(options.key);
  let [found, best, bestRank]: [boolean, unknown, unknown] = [false, null, null];
  for (const item of args.length === 1 ? iterate(args[0]) : args) {
    const rank = key ? key(item) : item;
    if (found && !beats(rank, bestRank)) continue;
    found = true;
    best = item;
    bestRank = rank;
  }
  if (found) return best;
  if ("default" in options) return options.default;
  throw new ValueError(`${name}() arg is an empty sequence`);
}

/** The first least of the arguments, or of one iterable. It takes `key` and `default` by name. */
export function min(...args: Dynamic[]): Dynamic {
  if (args.length !== 2 || typeof args[0] !== "number" || typeof args[1] !== "number") return extreme("min", lt, args);
  return args[1] < args[0] ? args[1] : args[0];
}

/** The first greatest of the arguments, or of one iterable. It takes `key` and `default` by name. */
export function max(...args: Dynamic[]): Dynamic {
  if (args.length !== 2 || typeof args[0] !== "number" || typeof args[1] !== "number") return extreme("max", gt, args);
  return args[1] > args[0] ? args[1] : args[0];
}

/** The optional arguments of `sorted` and `sort`. */
export interface SortOptions {
  /** Gives what an item is sorted by. It is called once for each item. Default: the item itself. */
  key?: Callable | null;
  /** Whether the greatest comes first. Equal items keep their order either way. Default: `false`. */
  reverse?: unknown;
}

/** A new list of an iterable's items, in order. */
export function sorted<Items>(items: Items, options: SortOptions = {}): ItemOf<Items>[] {
  const all = list(items);
  const key = options.key == null ? null : asFunction(options.key);
  const ranks = key ? all.map((item) => key(item)) : all;
  const sign = bool(options.reverse) ? -1 : 1;
  const order = all.map((_, i) => i);
  order.sort((a, b) => (lt(ranks[a], ranks[b]) ? -sign : lt(ranks[b], ranks[a]) ? sign : 0));
  return order.map((i) => all[i]);
}
