// Taking an object apart and putting it together again, as `copy` and `pickle` both do.
import { CALLS_INIT } from "../core/classes.js";
import type { Dynamic } from "../core/dynamic.js";
import { Color } from "../draw/color.js";
import { setattr, vars } from "./attributes.js";
import { Dict } from "./dict.js";
import { BaseException, TypeError } from "./exceptions.js";
import { list } from "./iteration.js";
import { List } from "./list.js";
import { ValueSet } from "./set.js";
import { asTuple, is_keywords, isTuple, kindOf, tuple } from "./values.js";

/** How to make an object again: what Python's `__reduce__` gives. */
export interface Reduction {
  /** What is called to make it. */
  readonly make: Dynamic;
  readonly args: unknown[];
  /** What `restoreState` is then given, or `null`. */
  readonly state: unknown;
  /** What is then appended to it. */
  readonly items: unknown[];
  /** The keys and values that are then set in it. */
  readonly entries: [unknown, unknown][];
}

/** An instance whose initialisation has not run: Python's `kind.__new__(kind, ...args)`. */
export function blank(kind: Dynamic, ...args: unknown[]): Dynamic {
  if (kind._fields !== undefined) return new kind(...args);
  const base: Dynamic = [Dict, List, ValueSet].find((each) => kind.prototype instanceof each);
  return Object.setPrototypeOf(base ? new base(...args) : {}, kind.prototype);
}

function stateOf(value: Dynamic): unknown {
  if (value.__getstate__ !== undefined) return value.__getstate__();
  const attributes = [...vars(value)].filter(([name]) => !(Array.isArray(value) && /^\d/.test(name)));
  return attributes.length > 0 ? new Dict(attributes) : null;
}

/** Takes an instance apart. What holds its state where no attribute shows it raises `TypeError`. */
export function reduce(value: Dynamic): Reduction {
  const kind = value.constructor;
  const plain = { state: null, items: [], entries: [] };
  if (value.__reduce__ !== undefined) {
    const [make, args, state = null, items, entries] = value.__reduce__();
    return { make, args, state, items: list(items ?? []), entries: list(entries ?? []) };
  }
  if (value instanceof Color) return { ...plain, make: Color, args: tuple(asTuple([...value])) };
  if (value instanceof BaseException) return { ...plain, make: kind, args: value.args };
  const isCollection = value instanceof Dict || value instanceof ValueSet || Array.isArray(value);
  const isOpaque = kind?.[CALLS_INIT] || is_keywords(value) || (Symbol.iterator in value && !isCollection);
  if (!kind || isOpaque) throw new TypeError(`cannot copy or pickle '${kindOf(value)}' object`);
  const isNamedTuple = Array.isArray(value) && isTuple(value);
  return {
    make: blank,
    args: tuple(kind, ...(isNamedTuple ? value : value instanceof Set ? [[...value]] : [])),
    state: stateOf(value),
    items: Array.isArray(value) && !isNamedTuple ? [...value] : [],
    entries: value instanceof Map ? [...value] : [],
  };
}

/** Gives an object its attributes back. With `__slots__`, Python saves them as two dicts. */
export function restoreState(made: Dynamic, state: Dynamic): void {
  if (made.__setstate__ !== undefined) return void made.__setstate__(state);
  for (const attributes of Array.isArray(state) ? state : [state]) {
    for (const [name, value] of attributes ?? []) setattr(made, name, value);
  }
}
