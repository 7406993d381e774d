// Python's `dataclasses`. A class lists its fields in a static dict, `__annotations__`, and initialises in `__init__`.
import { nameClass, resolutionOrder } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { getattr } from "../attributes.js";
import { eq, ge, gt, hash, le, lt } from "../comparison.js";
import { Dict } from "../dict.js";
import { TypeError, ValueError } from "../exceptions.js";
import { list } from "../iteration.js";
import { def } from "../parameters.js";
import { repr, showOnce } from "../text.js";
import { asTuple, call, type Callable, is_class, isTuple, like, NotImplemented, tuple, type_name } from "../values.js";
import { deepcopy } from "./copy.js";

export { AttributeError as FrozenInstanceError } from "../exceptions.js";

/** The `default` and the `default_factory` of a field that has none. */
export const MISSING: Dynamic = Symbol("MISSING");
/** As a field's annotation, it makes the fields after it keyword-only. */
export const KW_ONLY = "KW_ONLY";
/** As a field's annotation, it makes the field only an argument of `__post_init__`. */
export const InitVar = "InitVar";

/** One field of a dataclass. `field` takes all but its name and type as options. */
export class Field {
  /** The attribute's name. */
  name = "";
  /** The annotation, as text. */
  type = "";
  /** Its value if none is given. */
  default: Dynamic = MISSING;
  /** What makes its value if none is given. */
  default_factory: Callable = MISSING;
  /** Whether it is an argument. */
  init = true;
  /** Whether `repr` shows it. */
  repr = true;
  /** Whether comparisons look at it. */
  compare = true;
  /** Whether the hash is made from it. With `null`, that follows `compare`. */
  hash: boolean | null = null;
  /** Whether it must be given by name. */
  kw_only: boolean = MISSING;
  /** Anything that the program keeps with it. */
  metadata: Dict = new Dict();

  static {
    nameClass(this, "Field");
  }
}

/** A field with options, to stand where its default would. */
export function field(options: Partial<Field> = {}): Dynamic {
  return Object.assign(new Field(), options);
}

/** The options of `dataclass`. */
export interface DataclassOptions {
  /** Whether `__init__` is made. Default: `true`. */
  init?: boolean;
  /** Whether `__repr__` is made. Default: `true`. */
  repr?: boolean;
  /** Whether `__eq__` is made. Default: `true`. */
  eq?: boolean;
  /** Whether `<` and the like compare the fields. Default: `false`. */
  order?: boolean;
  /** Whether instances can be keys, though they can change. Default: `false`. */
  unsafe_hash?: boolean;
  /** Whether the fields cannot be assigned, which lets instances be keys. Default: `false`. */
  frozen?: boolean;
  /** Whether every field must be given by name. Default: `false`. */
  kw_only?: boolean;
  /** Ignored. */
  slots?: boolean;
}

/** The fields of each dataclass, with those that it inherits and its `InitVar`s. */
const fieldsByClass = new WeakMap<object, Field[]>();

const isStored = ({ type }: Field): boolean => !/^(\w+\.)?InitVar\b/.test(type);
const hasDefault = (each: Field): boolean => each.default !== MISSING || each.default_factory !== MISSING;

function fieldsOf(value: Dynamic): Field[] | undefined {
  const kind = is_class(value) ? value : value?.constructor;
  return is_class(kind)
    ? resolutionOrder(kind)
        .map((each) => fieldsByClass.get(each))
        .find(Boolean)
    : undefined;
}

/** Reads a field from its class, which is left with the plain default in its place. */
function takeField(kind: Dynamic, name: string, type: string): Field {
  const holder = name === "name" || name === "length" || !(name in kind) ? kind.prototype : kind;
  const given = name in holder ? holder[name] : MISSING;
  const made = Object.assign(given instanceof Field ? given : field({ default: given }), { name, type });
  if (given instanceof Field) holder[name] = given.default === MISSING ? undefined : given.default;
  if (Array.isArray(made.default) ? !isTuple(made.default) : made.default instanceof Map)
    throw new ValueError(`mutable default for field ${name} is not allowed: use default_factory`);
  return made;
}

function collectFields(kind: Dynamic, areKeywordOnly: boolean): Field[] {
  const inherited = [...resolutionOrder(kind)].reverse().flatMap((each) => fieldsByClass.get(each) ?? []);
  const byName = new Map(inherited.map((each) => [each.name, each]));
  for (const [name, type] of Object.hasOwn(kind, "__annotations__") ? kind.__annotations__ : []) {
    if (/\bKW_ONLY$/.test(type)) areKeywordOnly = true;
    else {
      const made = takeField(kind, name, type);
      if (made.kw_only === MISSING) made.kw_only = areKeywordOnly;
      byName.set(name, made);
    }
  }
  return [...byName.values()];
}

function initializer(kind: Dynamic, all: Field[], isFrozen: boolean): Callable {
  const positional = all.filter((each) => each.init && !each.kw_only);
  const named = all.filter((each) => each.init && each.kw_only);
  const misplaced = positional.find((each, i) => i > 0 && hasDefault(positional[i - 1]) && !hasDefault(each));
  if (misplaced) throw new TypeError(`non-default argument '${misplaced.name}' follows default argument`);
  const spell = (each: Field): string => (hasDefault(each) ? `${each.name}=` : each.name);
  const parameters = [...positional.map(spell), ...(named.length > 0 ? ["*", ...named.map(spell)] : [])];
  const places = all.map((each) => positional.indexOf(each));
  const stored = all.map(isStored);

  return def(parameters.join(), function __init__(this: Dynamic, ...args: Dynamic[]): void {
    const passedOn = [];
    for (const [i, each] of all.entries()) {
      let value = places[i] >= 0 ? args[places[i]] : args[positional.length]?.[each.name];
      if (value === undefined) value = each.default_factory === MISSING ? each.default : call(each.default_factory);
      if (!stored[i]) passedOn.push(value);
      else if (value !== MISSING) this[each.name] = value;
    }
    this.__post_init__?.(...passedOn);
    if (isFrozen) freeze(this, all, this.constructor === kind);
  });
}

/** A subclass that is no dataclass may still add attributes. */
function freeze(instance: object, all: Field[], isComplete: boolean): void {
  if (isComplete) return void Object.freeze(instance);
  for (const { name } of all)
    if (Object.hasOwn(instance, name)) Object.defineProperty(instance, name, { writable: false });
}

function process(kind: Dynamic, options: DataclassOptions): Dynamic {
  const { init = true, repr: isShown = true, eq: isCompared = true, order, unsafe_hash, frozen = false } = options;
  const all = collectFields(kind, options.kw_only ?? false);
  fieldsByClass.set(kind, all);
  const stored = all.filter(isStored);
  const valuesOf = (instance: Dynamic, isWanted: (each: Field) => boolean): unknown[] =>
    asTuple(stored.filter(isWanted).map(({ name }) => instance[name]));
  const add = (name: string, value: unknown): void => {
    if (!Object.hasOwn(kind.prototype, name))
      Object.defineProperty(kind.prototype, name, { value, writable: true, configurable: true });
  };
  const addComparison = (name: string, compare: (a: unknown, b: unknown) => boolean): void =>
    add(name, function (this: Dynamic, other: Dynamic): unknown {
      if (other?.constructor !== this.constructor) return NotImplemented;
      return compare(...([this, other].map((one) => valuesOf(one, (each) => each.compare)) as [unknown, unknown]));
    });
  function __repr__(this: Dynamic): string {
    const parts = (): string[] => stored.filter((each) => each.repr).map(({ name }) => `${name}=${repr(this[name])}`);
    return showOnce(this, "...", () => `${type_name(this.constructor)}(${parts().join(", ")})`);
  }
  function __hash__(this: Dynamic): number {
    return hash(valuesOf(this, (each) => each.hash ?? each.compare));
  }

  if (init) add("__init__", initializer(kind, all, frozen));
  if (isShown) add("__repr__", __repr__);
  if (isCompared) addComparison("__eq__", eq);
  if (order) for (const [name, compare] of Object.entries({ lt, le, gt, ge })) addComparison(`__${name}__`, compare);
  if (unsafe_hash || isCompared) add("__hash__", unsafe_hash || frozen ? __hash__ : null);
  kind.__match_args__ ??= asTuple(all.filter((each) => each.init && !each.kw_only).map(({ name }) => name));
  return kind;
}

/** Gives a class `__init__`, `__repr__` and `__eq__` from its fields, and returns it. With options it is a decorator. */
export function dataclass(kind?: object | DataclassOptions): Dynamic {
  return is_class(kind) ? process(kind, {}) : (given: unknown) => process(given, kind ?? {});
}

/** Whether a value is a dataclass, or an instance of one. */
export function is_dataclass(value: unknown): boolean {
  return fieldsOf(value) !== undefined;
}

/** A tuple of the fields of a dataclass, or of an instance of one. */
export function fields(value: unknown): Dynamic {
  const all = fieldsOf(value);
  if (!all) throw new TypeError("must be called with a dataclass type or instance");
  return asTuple(all.filter(isStored));
}

/** A deep copy, in which `gather` has been given the names and values of each instance of a dataclass. */
function flatten(value: Dynamic, gather: (entries: [string, unknown][]) => unknown): Dynamic {
  const inner = (part: unknown): Dynamic => flatten(part, gather);
  if (typeof value === "object" && is_dataclass(value))
    return gather(list(fields(value)).map(({ name }) => tuple(name, inner(getattr(value, name)))));
  if (value?.constructor === Array) return like(value, value.map(inner));
  return value instanceof Map ? new Dict(Array.from(value, (entry) => entry.map(inner))) : deepcopy(value);
}

/** An instance as a dict, and so each instance inside it. */
export function asdict(instance: object): Dynamic {
  fields(instance);
  return flatten(instance, (entries) => new Dict(entries));
}

/** An instance as a tuple, and so each instance inside it. */
export function astuple(instance: object): Dynamic {
  fields(instance);
  return flatten(instance, (entries) => asTuple(entries.map(([, value]) => value)));
}

/** A new instance like another, with other values for the fields that are named. */
export function replace(instance: Dynamic, changes: object = {}): Dynamic {
  const kept = list(fields(instance)).filter((each) => each.init);
  return new instance.constructor({
    ...Object.fromEntries(kept.map(({ name }) => [name, instance[name]])),
    ...changes,
  });
}
