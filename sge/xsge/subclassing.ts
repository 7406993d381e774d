// What the libraries' classes share: arguments that are passed on to a parent, and dictionaries of either language.
import { nameClass, type AnyClass } from "../core/classes.js";
import type { Dynamic } from "../core/dynamic.js";
import { instanceOf, wrongType } from "../core/readers.js";
import { isPlainObject, type Call, type ParameterTable } from "../core/signature.js";
import { dsp } from "../index.js";

/** Arguments by name. */
export type Keywords = Record<string, unknown>;

/** Values by name: an object, or a Map, which is what a ported dictionary is. */
export type Dictionary<Value> = Readonly<Record<string, Value>> | ReadonlyMap<string, Value>;

/** A class of objects, whatever its constructor takes. */
export type ObjectClass = new (...args: Dynamic[]) => dsp.Object;

/** Every way to call a constructor that has a signature of its own, and passes other named arguments on to `dsp.Object`. */
export type OpenCall<Table extends { declared: unknown }> =
  Call<Table> | [...leading: unknown[], options: Partial<Table["declared"]> & dsp.ObjectOptions];

/** Reads the arguments that a table knows, and sets the other named ones aside, as Python's `**kwargs` does. */
export function readOpen<Values>(
  table: ParameterTable<unknown, unknown, Values>,
  args: readonly unknown[],
): [own: Values, others: Keywords] {
  const last = args.at(-1);
  if (!isPlainObject(last)) return [table.read(args), {}];
  const own: Keywords = {};
  const others: Keywords = {};
  for (const name in last) (table.names.includes(name) ? own : others)[name] = last[name];
  return [table.read([...args.slice(0, -1), own]), others];
}

/** The entries of a dictionary. */
export function entriesOf<Value>(dictionary: Dictionary<Value>): Iterable<readonly [string, Value]> {
  return dictionary instanceof Map ? (dictionary as ReadonlyMap<string, Value>) : Object.entries(dictionary);
}

/** Reads a dictionary, and keeps it as it is. */
export function dictionary<Value>(value: Dictionary<Value>, label: string): Dictionary<Value> {
  if (value instanceof Map || isPlainObject(value)) return value;
  throw wrongType(label, "an object or a Map", value);
}

/** Reads a `dsp.Object`. */
export const gameObject = instanceOf(dsp.Object, "an Object");

/** Gives classes the names that they have here, which a bundler may have changed. */
export function nameClasses(classes: Record<string, AnyClass>): void {
  for (const [name, kind] of Object.entries(classes)) nameClass(kind, name);
}
