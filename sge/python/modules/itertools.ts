// Python's `itertools`.
import type { Dynamic } from "../../core/dynamic.js";
import { add } from "../arithmetic.js";
import { bool, eq } from "../comparison.js";
import { ValueError } from "../exceptions.js";
import { type Bound, Slice } from "../items.js";
import { filter, iterate, iteratorOf, lazy, list, map, zip } from "../iteration.js";
import { asFunction, asTuple, byName, call, type Callable, type Optional, takeKeywords, tuple } from "../values.js";

/** An iterator that gives its items once. */
type Items = IterableIterator<Dynamic>;

/** Makes a generator function give iterators that survive a `break`. */
function tool<Args extends unknown[]>(generate: (...args: Args) => Generator<unknown>): (...args: Args) => Items {
  return (...args) => lazy(generate(...args));
}

const from_iterable = tool(function* (sources: Dynamic) {
  for (const source of iterate(sources)) yield* iterate(source);
});

/** The items of each iterable in turn. `chain.from_iterable` takes the iterables as one iterable. */
export const chain = Object.assign((...sources: unknown[]): Items => from_iterable(sources), { from_iterable });

/** Numbers without end, from `start` (0) by `step` (1). */
export const count = tool(function* (...args: Optional<{ start: number; step: number }>) {
  const [start = 0, step = 1] = byName(args, "start", "step");
  for (let value = start; ; value = add(value, step)) yield value;
});

/** The items, again and again. */
export const cycle = tool(function* (items: Dynamic) {
  const seen = [];
  for (const item of iterate(items)) yield seen[seen.push(item) - 1];
  while (seen.length > 0) yield* seen;
});

/** One value, `times` times or without end. */
export const repeat = tool(function* (value: unknown, ...args: Optional<{ times: number }>) {
  for (let left = byName(args, "times")[0] ?? Infinity; left > 0; left--) yield value;
});

/** The running totals, by `func` or by addition, after `initial` if that is given. */
export const accumulate = tool(function* (items: Dynamic, ...args: Optional<{ func: Callable; initial: unknown }>) {
  const [combine, initial] = byName(args, "func", "initial");
  let [total, started] = [null, false];
  for (const item of chain(initial == null ? [] : [initial], items)) {
    yield (total = started ? call(combine ?? add, total, item) : item);
    started = true;
  }
});

/** A slice of an iterable, with `stop` alone or with `start`, `stop` and `step`. */
export const islice = tool(function* (items: Dynamic, ...bounds: [start: Bound, stop?: Bound, step?: Bound]) {
  const { start, stop, step } = new Slice(...bounds);
  if ((start ?? 0) < 0 || (stop ?? 0) < 0 || (step ?? 1) < 1)
    throw new ValueError("islice() takes no negative numbers");
  const source = iteratorOf(items);
  for (let i = -(start ?? 0); i + (start ?? 0) < (stop ?? Infinity); i++) {
    const { done, value } = source.next();
    if (done) return;
    if (i >= 0 && i % (step ?? 1) === 0) yield value;
  }
});

/** The items before the first that fails a test. */
export const takewhile = tool(function* (test: Callable, items: Dynamic) {
  for (const item of iterate(items)) {
    if (!bool(call(test, item))) return;
    yield item;
  }
});

/** The items from the first that fails a test. */
export function dropwhile(test: Callable, items: Dynamic): Items {
  let isPast = false;
  return filter((item: unknown) => (isPast ||= !bool(call(test, item))), items);
}

/** The items that fail a test, or with `null` those that are false. */
export function filterfalse(test: Callable | null, items: Dynamic): Items {
  return filter((item: unknown) => !bool(test === null ? item : call(test, item)), items);
}

/** The items whose selectors are true. */
export const compress = tool(function* (items: unknown, selectors: unknown) {
  for (const [item, selector] of zip(items, selectors)) if (bool(selector)) yield item;
});

/** The results of a function, given each item as its arguments. */
export function starmap(callee: Callable, rows: unknown): Items {
  return map((row: unknown) => call(callee, ...list(row)), rows);
}

/** Each item with the next. */
export const pairwise = tool(function* (items: Dynamic) {
  let last: unknown[] = [];
  for (const item of iterate(items)) {
    if (last.length > 0) yield tuple(last[0], item);
    last = [item];
  }
});

/** Each run of items that have one key, as that key and an iterator. */
export const groupby = tool(function* (items: Dynamic, ...args: Optional<{ key: Callable }>) {
  const keyOf = asFunction(byName(args, "key")[0] ?? ((item: unknown) => item));
  const run: unknown[] = [];
  let key: unknown = null;
  for (const item of iterate(items)) {
    const own = keyOf(item);
    if (run.length > 0 && !eq(own, key)) yield tuple(key, run.splice(0).values());
    if (run.push(item) === 1) key = own;
  }
  if (run.length > 0) yield tuple(key, run.values());
});

/** As `zip`, until the longest ends. The others are filled with `fillvalue`, by default `null`. */
export const zip_longest = tool(function* (...args: unknown[]) {
  const { fillvalue = null } = takeKeywords(args);
  const sources = args.map(iteratorOf);
  for (;;) {
    const steps = sources.map((source) => source.next());
    if (steps.every(({ done }) => done)) return;
    yield asTuple(steps.map(({ done, value }) => (done ? fillvalue : value)));
  }
});

/** Several independent iterators over one iterable. */
export function tee(items: unknown, copies = 2): Items[] {
  const source = iteratorOf(items);
  const queues = Array.from({ length: copies }, (): IteratorResult<unknown>[] => []);
  const next = (own: IteratorResult<unknown>[]): IteratorResult<unknown> => {
    const step = own.length === 0 && source.next();
    if (step) for (const queue of queues) queue.push(step);
    return own.shift()!;
  };
  return asTuple(queues.map((queue) => lazy({ next: () => next(queue) })));
}

/** Every way to go on from `chosen` to `length` indexes, where `allowed` gives the candidates for the next. */
function* picks(length: number, allowed: (chosen: number[]) => number[], chosen: number[] = []): Generator<number[]> {
  if (chosen.length === length) yield chosen;
  else for (const index of allowed(chosen)) yield* picks(length, allowed, [...chosen, index]);
}

/** Every tuple of one item from each iterable. `repeat`, by name, repeats the iterables. */
export const product = tool(function* (...args: unknown[]) {
  const { repeat: times = 1 } = takeKeywords(args);
  const pools = Array<unknown[][]>(times)
    .fill(args.map((each) => list(each)))
    .flat();
  for (const row of picks(pools.length, ({ length }) => [...pools[length].keys()]))
    yield asTuple(row.map((index, i) => pools[i][index]));
});

function arrangements(
  mayFollow: (index: number, chosen: number[]) => boolean,
): (items: unknown, ...length: Optional<{ r: number }>) => Items {
  return tool(function* (items, ...args) {
    const pool = list(items);
    const allowed = (chosen: number[]): number[] => [...pool.keys()].filter((index) => mayFollow(index, chosen));
    for (const row of picks(byName(args, "r")[0] ?? pool.length, allowed))
      yield asTuple(row.map((index) => pool[index]));
  });
}

/** Every ordering of `r` items, by default of all. */
export const permutations = arrangements((index, chosen) => !chosen.includes(index));
/** Every choice of `r` items, in their order. */
export const combinations = arrangements((index, chosen) => index > (chosen.at(-1) ?? -1));
/** Every choice of `r` items, which may repeat. */
export const combinations_with_replacement = arrangements((index, chosen) => index >= (chosen.at(-1) ?? 0));
