// Types as values. The functions `int`, `str`, `list` and the like stand for their types, as they do in Python.
import { Initializable, nameClass, resolutionOrder } from "../core/classes.js";
import type { Dynamic } from "../core/dynamic.js";
import { bytes } from "./codecs.js";
import { bool, isNumeric } from "./comparison.js";
import { looksWhole } from "./decimal.js";
import { Dict, dict } from "./dict.js";
import { standsFor, TypeError } from "./exceptions.js";
import { list, to_tuple } from "./iteration.js";
import { List } from "./list.js";
import { float, int } from "./numbers.js";
import { Range, range } from "./range.js";
import { FrozenSet, frozenset, set, ValueSet } from "./set.js";
import { str } from "./text.js";
import { asTuple, is_class, isBoxed, isTuple, plainOf, Real, tuple } from "./values.js";

/** The root of every class. An instance of it is only itself, which suits a sentinel. */
class PythonObject extends Initializable {
  static {
    nameClass(this, "object");
  }
}

export { PythonObject as object };
const object = PythonObject;

const NoneType = (): null => null;
const FunctionType = (): never => {
  throw new TypeError("cannot create 'function' instances");
};

/** The name of each built-in type, and the test for its instances. A whole number is both an int and a float. */
const BUILT_IN = new Map<unknown, readonly [name: string, test: (value: Dynamic) => boolean]>([
  [NoneType, ["NoneType", (value) => value == null]],
  [bool, ["bool", (value) => typeof value === "boolean"]],
  [
    int,
    ["int", (value) => (typeof value === "number" ? Number.isInteger(value) : isNumeric(value) || isIntObject(value))],
  ],
  [float, ["float", (value) => typeof value === "number" || value instanceof Real]],
  [str, ["str", (value) => typeof plainOf(value) === "string"]],
  [bytes, ["bytes", (value) => value instanceof Uint8Array]],
  [list, ["list", (value) => Array.isArray(value) && !isTuple(value)]],
  [to_tuple, ["tuple", (value) => Array.isArray(value) && isTuple(value)]],
  [dict, ["dict", (value) => value instanceof Map]],
  [frozenset, ["frozenset", (value) => value instanceof FrozenSet]],
  [set, ["set", (value) => value instanceof Set && !(value instanceof FrozenSet)]],
  [range, ["range", (value) => value instanceof Range]],
  [type, ["type", isType]],
  [FunctionType, ["function", (value) => typeof value === "function" && !isType(value)]],
]);
for (const [kind, [name]] of BUILT_IN) Object.defineProperty(kind, "__name__", { value: name });

/** The built-in type that a class of JavaScript's, or of this package's, implements. */
function implemented(kind: unknown): unknown {
  if (kind === Dict || kind === Map) return dict;
  if (kind === ValueSet || kind === Set) return set;
  if (kind === List || kind === Array) return list;
  return kind === FrozenSet ? frozenset : kind === Range ? range : kind === Real ? float : undefined;
}

function isIntObject(value: unknown): boolean {
  return isBoxed(value) && !(value instanceof Real);
}

function isType(value: unknown): boolean {
  return BUILT_IN.has(value) || is_class(value);
}

/** A value's class, or the function that stands for its built-in type. A whole number's is `int`. */
export function type(value: Dynamic): Dynamic {
  if (typeof value === "number") return looksWhole(value) ? int : float;
  if (typeof value !== "object" || value === null || value.constructor === Array || value instanceof Uint8Array) {
    for (const [kind, [, test]] of BUILT_IN) if (test(value)) return kind;
  }
  return implemented(value.constructor) ?? standsFor(value)[0] ?? value.constructor ?? object;
}

/** Whether a value is of a type, or of any in a tuple of types. */
export function isinstance(value: unknown, kind: Dynamic): boolean {
  if (Array.isArray(kind)) return kind.some((each) => isinstance(value, each));
  const builtIn = BUILT_IN.get(kind === tuple ? to_tuple : kind);
  if (builtIn) return builtIn[1](value);
  if (typeof kind !== "function") throw new TypeError("isinstance() arg 2 must be a type or a tuple of types");
  return kind === object || value instanceof kind;
}

/** A class and its ancestors, in the order in which members are looked up: its `__mro__`. */
export function mro(kind: Dynamic): Dynamic[] {
  const order: unknown[] = BUILT_IN.has(kind) ? [kind, ...(kind === bool ? [int] : [])] : [...resolutionOrder(kind)];
  const shown = order.filter((each) => each !== Initializable && each !== Error && each !== object);
  return asTuple([...new Set(shown.map((each) => implemented(each) ?? each)), object]);
}

/** Whether a class is another or descends from it, or from any in a tuple of classes. */
export function issubclass(kind: Dynamic, ancestor: Dynamic): boolean {
  if (!isType(kind)) throw new TypeError("issubclass() arg 1 must be a class");
  if (Array.isArray(ancestor)) return ancestor.some((each) => issubclass(kind, each));
  if (kind === ancestor || (is_class(ancestor) && kind.prototype instanceof ancestor)) return true;
  return mro(kind).includes(ancestor);
}
