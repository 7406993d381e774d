// Python's `copy`.
import type { Dynamic } from "../../core/dynamic.js";
import { Sprite } from "../../sprite/sprite.js";
import { id } from "../comparison.js";
import { Dict } from "../dict.js";
import { setitem } from "../items.js";
import { append } from "../methods.js";
import { Range } from "../range.js";
import { reduce, restoreState } from "../reduction.js";
import { FrozenSet, ValueSet } from "../set.js";
import { asTuple, byName, call, isTuple, Real } from "../values.js";

export { TypeError as Error } from "../exceptions.js";

/** How a copy gets its parts. */
interface Copier {
  part(value: unknown): Dynamic;
  /** Is told of the copy before its parts are made, as they may refer back to it. */
  begun<Made>(made: Made): Made;
}

function isImmutable(value: unknown): boolean {
  return typeof value !== "object" || value === null || value instanceof Range || value instanceof Real;
}

function duplicate(value: Dynamic, copier: Copier): Dynamic {
  const kind = value.constructor;
  const part = (each: unknown): Dynamic => copier.part(each);
  if (value instanceof Uint8Array) return copier.begun(value.slice());
  if (value instanceof Sprite) return copier.begun(value.copy());
  if (kind === Array && isTuple(value)) return copier.begun(asTuple(value.map(part)));
  if (kind === Set || kind === ValueSet || kind === FrozenSet)
    return copier.begun(new (kind === FrozenSet ? FrozenSet : ValueSet)(Array.from(value, part)));

  const plain = { args: [], state: null, items: [], entries: [] };
  const { make, args, state, items, entries } =
    kind === Array
      ? { ...plain, make: Array, items: value }
      : kind === Map || kind === Dict
        ? { ...plain, make: Dict, entries: value }
        : reduce(value);
  const made = copier.begun(call(make, ...args.map(part)));
  if (state !== null) restoreState(made, part(state));
  for (const item of items) append(made, part(item));
  for (const [key, item] of entries) setitem(made, part(key), part(item));
  return made;
}

const SHALLOW: Copier = { part: (value) => value, begun: (made) => made };

/** A copy that shares its parts with the original. A class may make it itself, in `__copy__`. */
export function copy<Value>(value: Value): Value;
export function copy(value: Dynamic): Dynamic {
  if (isImmutable(value) || (value.constructor === Array && isTuple(value))) return value;
  return value.__copy__ === undefined ? duplicate(value, SHALLOW) : value.__copy__();
}

/** A copy with copies of its parts, each made once. A class may make it itself, in `__deepcopy__`. */
export function deepcopy<Value>(value: Value, memo?: unknown): Value;
export function deepcopy(value: Dynamic, ...args: unknown[]): Dynamic {
  if (isImmutable(value) && value?.__func__ === undefined) return value;
  const memo: Dict = byName(args, "memo")[0] ?? new Dict();
  if (memo.has(id(value))) return memo.get(id(value));
  const begun = <Made>(made: Made): Made => memo.setdefault(id(value), made);
  // A bound method goes with the copy of its object.
  if (typeof value === "function") return value.__func__.bind(deepcopy(value.__self__, memo));
  if (value.__deepcopy__ !== undefined) return begun(value.__deepcopy__(memo));
  return duplicate(value, { part: (each) => deepcopy(each, memo), begun });
}
