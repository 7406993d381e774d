// Python's `weakref`. JavaScript collects an object some time after its last use, not at once.
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { TypeError } from "../exceptions.js";
import { kindOf } from "../values.js";

const known = new WeakMap<object, Reference>();

/** A function that gives an object, or `null` once that has been collected. */
export type Reference = () => Dynamic;

/** A weak reference to an object. Asking twice gives the same one. A callback is never called. */
export function ref(target: object, callback?: unknown): Reference {
  if (Object(target) !== target) throw new TypeError(`cannot create weak reference to '${kindOf(target)}' object`);
  if (!known.has(target)) known.set(target, reader(new WeakRef(target)));
  return known.get(target)!;
}

/** It is made apart from `ref`, so that it closes over nothing that holds the object. */
function reader(weak: WeakRef<object>): Reference {
  return Object.assign(() => weak.deref() ?? null, { __self__: weak });
}

Object.defineProperty(ref, Symbol.hasInstance, { value: (value: Dynamic) => value?.__self__ instanceof WeakRef });
nameClass(ref as Dynamic, "ReferenceType");

/** The object itself, which is therefore kept. */
export function proxy<Target>(target: Target): Target {
  return target;
}

// These keep what they hold: a program could otherwise see when the collector runs, and replays would differ.
export { Dict as WeakKeyDictionary, Dict as WeakValueDictionary } from "../dict.js";
export { ValueSet as WeakSet } from "../set.js";
