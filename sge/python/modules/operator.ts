// Python's `operator`.
import type { Dynamic } from "../../core/dynamic.js";
import { getattr } from "../attributes.js";
import { bool, is } from "../comparison.js";
import { getitem } from "../items.js";
import { asTuple, call } from "../values.js";

export {
  abs,
  add,
  add as concat,
  and as and_,
  div as truediv,
  floordiv,
  iadd,
  iadd as iconcat,
  iand,
  imul_ as imul,
  invert,
  invert as inv,
  ior,
  isub,
  ixor,
  lshift,
  matmul,
  mod,
  mul,
  neg,
  or as or_,
  pos,
  pow,
  rshift,
  sub,
  xor,
} from "../arithmetic.js";
export { bool as truth, eq, ge, gt, is as is_, le, lt, ne } from "../comparison.js";
export { contains, delitem, getitem, setitem } from "../items.js";
export { call, whole as index } from "../values.js";

/** A function of one value. */
export type Getter = (value: Dynamic) => Dynamic;

/** `not value`. */
export const not_ = (value: unknown): boolean => !bool(value);
/** `a is not b`. */
export const is_not = (a: unknown, b: unknown): boolean => !is(a, b);

/** With a `__self__`, a class that holds the function does not make it a method. */
function getter(parts: Getter[]): Getter {
  const get: Getter = (value) => (parts.length === 1 ? parts[0](value) : asTuple(parts.map((part) => part(value))));
  return Object.assign(get, { __self__: null });
}

/** A function that gives a value's item under a key, or a tuple of those under several. */
export function itemgetter(...keys: unknown[]): Getter {
  return getter(keys.map((key) => (value) => getitem(value, key)));
}

/** A function that gives a value's attribute, or a tuple of several. A name may have dots. */
export function attrgetter(...names: string[]): Getter {
  const paths = names.map((name) => name.split("."));
  return getter(paths.map((path) => (value) => path.reduce((owner, name) => getattr(owner, name), value)));
}

/** A function that calls a value's method with some arguments. */
export function methodcaller(name: string, ...args: unknown[]): Getter {
  return getter([(value) => call(getattr(value, name), ...args)]);
}
