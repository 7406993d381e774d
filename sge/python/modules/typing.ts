// What a program that uses Python's `typing` needs when it runs. Annotations themselves are never evaluated.
import type { Dynamic } from "../../core/dynamic.js";
import { list } from "../iteration.js";
import { namedtuple } from "./collections.js";

/** Stands for any type in an alias such as `Grid = List[List[int]]`. */
class Hint {
  __getitem__(): this {
    return this;
  }

  __or__(): this {
    return this;
  }

  __ror__(): this {
    return this;
  }
}

/** A type in an alias. Subscripting it gives itself. */
export const Any: Dynamic = new Hint();
// prettier-ignore
export {
  Any as Callable, Any as ClassVar, Any as Dict, Any as Final, Any as Generic, Any as Iterable, Any as Iterator,
  Any as List, Any as Literal, Any as Mapping, Any as Optional, Any as Protocol, Any as Sequence, Any as Set,
  Any as Tuple, Any as Type, Any as Union,
};

/** Always `false`. */
export const TYPE_CHECKING = false;
/** A type variable, which is only a placeholder. */
export const TypeVar = (...args: unknown[]): Dynamic => Any;
/** Gives the value as it is. */
export const cast = (kind: unknown, value: unknown): Dynamic => value;
/** A function that gives its argument as it is. */
export const NewType =
  (name: string, kind: unknown): Dynamic =>
  (value: unknown) =>
    value;

/** As `collections.namedtuple`. The fields may also be pairs of a name and a type. */
export function NamedTuple(name: string, fields: Dynamic, options?: { defaults?: Dynamic }): Dynamic {
  return namedtuple(name, typeof fields === "string" ? fields : list(fields).map(([field]) => field), options);
}
