// Python's `functools`.
import type { Dynamic } from "../../core/dynamic.js";
import { bool, eq } from "../comparison.js";
import { Dict } from "../dict.js";
import { TypeError, ValueError } from "../exceptions.js";
import { list } from "../iteration.js";
import type { AnyFunction } from "../parameters.js";
import {
  asFunction,
  asTuple,
  byName,
  type Callable,
  is_keywords,
  NotImplemented,
  takeKeywords,
  tuple,
} from "../values.js";

/** A function with its first arguments, and some keywords, filled in. */
export function partial(callee: Callable, ...first: unknown[]): AnyFunction {
  const [run, named] = [asFunction(callee), takeKeywords(first)];
  const filled = (...rest: unknown[]): unknown => {
    const keywords = { ...named, ...takeKeywords(rest) };
    return run(...first, ...rest, ...(Object.keys(keywords).length > 0 ? [keywords] : []));
  };
  // With a `__self__`, a class that holds it does not make it a method.
  return Object.assign(filled, { func: callee, args: asTuple(first), keywords: new Dict(named), __self__: null });
}

/** Folds the items from the left, starting with `initial` if that is given. */
export function reduce(combine: Callable, items: unknown, ...initial: [initial?: unknown]): Dynamic {
  const [run, all] = [asFunction(combine), [...initial, ...list(items)]];
  if (all.length === 0) throw new TypeError("reduce() of empty iterable with no initial value");
  return all.reduce((total, item) => run(total, item));
}

function remembering(callee: Callable, most: number | null): AnyFunction {
  const run = asFunction(callee);
  const results = new Dict();
  function cached(this: unknown, ...args: unknown[]): unknown {
    const parts = args.map((each) => (is_keywords(each) ? asTuple(Object.entries(each).flat()) : each));
    const key = tuple(typeof this === "object" && !is_keywords(this) ? this : null, ...parts);
    const result = results.has(key) ? results.pop(key) : run.apply(this, args);
    results.set(key, result);
    if (most !== null && results.size > most) results.delete(results.keys().next().value);
    return result;
  }
  return Object.assign(wraps(callee)(cached), { cache_clear: () => results.clear() });
}

/** A decorator that remembers the last `maxsize` results, by default 128; with `null`, all of them. */
export function lru_cache(...args: Dynamic[]): Dynamic {
  if (typeof args[0] === "function") return remembering(args[0], 128);
  const [most = 128] = byName(args, "maxsize", "typed");
  return (callee: Callable) => remembering(callee, most);
}

/** A function that remembers all the results of another. */
export function cache(callee: Callable): Dynamic {
  return remembering(callee, null);
}

/** Makes a class's getter run once for each instance, which then holds the result as an ordinary attribute. */
export function cached_property(kind: { prototype: object }, name: string): void {
  const getter: Dynamic = Object.getOwnPropertyDescriptor(kind.prototype, name);
  function set(this: object, value: unknown): void {
    Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
  }
  function get(this: Dynamic): unknown {
    set.call(this, getter.get.call(this));
    return this[name];
  }
  Object.defineProperty(kind.prototype, name, { get, set });
}

/** A decorator that gives a wrapper the name of what it wraps. */
export function wraps(wrapped: Dynamic): (wrapper: Dynamic) => Dynamic {
  return (wrapper) =>
    Object.assign(Object.defineProperty(wrapper, "name", { value: wrapped.name }), { __wrapped__: wrapped });
}

class Ranked {
  constructor(
    private readonly item: unknown,
    private readonly compare: AnyFunction,
  ) {}

  __lt__(other: Ranked): boolean {
    return this.compare(this.item, other.item) < 0;
  }
}

/** Makes a sort's `key` from a function that compares two items. */
export function cmp_to_key(compare: Callable): AnyFunction {
  return (item) => new Ranked(item, asFunction(compare));
}

const ORDERS = ["__lt__", "__le__", "__gt__", "__ge__"];

/** Gives a class that has `__eq__` and one order the other three. It changes the class, and returns it. */
export function total_ordering<Kind extends { prototype: Dynamic }>(kind: Kind): Kind {
  const known = ORDERS.find((name) => name in kind.prototype);
  if (known === undefined) throw new ValueError("must define at least one ordering operation: < > <= >=");
  for (const name of ORDERS.filter((each) => !(each in kind.prototype))) {
    const value = function (this: Dynamic, other: unknown): unknown {
      const answer = this[known](other);
      if (answer === NotImplemented) return answer;
      return eq(this, other) ? name[3] === "e" : bool(answer) === (name[2] === known[2]);
    };
    Object.defineProperty(kind.prototype, name, { value, writable: true, configurable: true });
  }
  return kind;
}
