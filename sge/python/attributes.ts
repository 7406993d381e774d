// Attributes by name, and bound methods.
import { CALLS_INIT, resolutionOrder } from "../core/classes.js";
import type { Dynamic } from "../core/dynamic.js";
import { registeredName, subclassesOf } from "./class-registry.js";
import { Dict, dict } from "./dict.js";
import { AttributeError, TypeError } from "./exceptions.js";
import { generatorMethod, isGenerator } from "./generators.js";
import { list, sorted, to_tuple } from "./iteration.js";
import * as methods from "./methods.js";
import { set } from "./set.js";
import * as stringMethods from "./string-methods.js";
import { str } from "./text.js";
import { mro, type } from "./types.js";
import { is_class, kindOf, tuple, type_name } from "./values.js";

type Method = (...args: Dynamic[]) => Dynamic;

const MISSING = Symbol("missing");
const boundMethods = new WeakMap<object, Map<Method, Method>>();

/** The same function each time, so that bound methods can be compared. */
function bound(receiver: object, method: Method, make: () => Method): Method {
  let known = boundMethods.get(receiver);
  if (!known) boundMethods.set(receiver, (known = new Map()));
  if (!known.has(method)) known.set(method, Object.assign(make(), { __self__: receiver, __func__: method }));
  return known.get(method)!;
}

const unboundMethods = new WeakMap<Method, Method>();

/** A method as its class shows it: a function whose first argument is `self`. */
function unbound(method: Method): Method {
  if (!unboundMethods.has(method)) {
    const plain: Method = (self, ...args) => method.apply(self, args);
    unboundMethods.set(method, Object.defineProperty(plain, "name", { value: method.name }));
  }
  return unboundMethods.get(method)!;
}

/** An accessor, as Python's `property` shows it on its class. */
class Property {
  readonly fget: Method | null;
  readonly fset: Method | null;

  constructor(accessor: Dynamic) {
    this.fget = accessor.get ? (self) => accessor.get.call(self) : null;
    this.fset = accessor.set ? (self, value) => accessor.set.call(self, value) : null;
  }
}

/** The method of a string, a list, a dict or a set, as a function of its receiver. */
function builtInMethod(kind: unknown, name: string): Method | undefined {
  const owns = (module: object): Method | undefined =>
    Object.hasOwn(module, name) ? (module as Dynamic)[name] : undefined;
  if (kind === str) return name === "count" || name === "index" ? methods[name] : owns(stringMethods);
  const names =
    kind === list ? LIST_METHODS : kind === dict ? DICT_METHODS : kind === to_tuple ? /^(count|index)$/ : null;
  if (kind === set && name === "add") return (receiver, item) => void receiver.add(item);
  return (kind === set ? SET_METHODS : names)?.test(name) ? owns(methods) : undefined;
}

const LIST_METHODS = /^(append|extend|insert|remove|pop|clear|copy|count|index|sort|reverse)$/;
const DICT_METHODS = /^(get|keys|values|items|setdefault|update|pop|popitem|clear|copy)$/;
const SET_METHODS =
  /^(remove|pop|clear|copy|discard|update|union|is(sub|super)set|isdisjoint)$|intersection|difference/;

/** Names that JavaScript keeps for itself on every object, or on every class. A port adds `$` to them. */
function isReserved(owner: unknown, name: string): boolean {
  if (name === "constructor" || name === "__proto__") return true;
  return typeof owner === "function" && ["name", "length", "prototype", "arguments", "caller"].includes(name);
}

function special(owner: Dynamic, name: string): unknown {
  if (name === "__class__") return type(owner);
  if (name === "__dict__" && typeof owner === "object" && owner !== null) return vars(owner);
  if (typeof owner !== "function") return MISSING;
  if (name === "__name__" || name === "__qualname__") return type_name(owner.__func__ ?? owner);
  if (name === "__doc__") return owner.__doc__ ?? null;
  if (name === "__module__") return registeredName(owner)?.[0] ?? "__main__";
  if (name === "__subclasses__") return () => subclassesOf(owner);
  if (name === "__mro__") return mro(owner);
  return name === "__bases__" ? tuple(mro(owner)[1]) : MISSING;
}

const renamings = new Map<string, string>();

/** A name with `$` after it. The strings are kept, since looking up a fresh one takes ten times as long. */
function renamed(name: string): string {
  if (renamings.size > 4096) renamings.clear();
  return renamings.get(name) ?? renamings.set(name, `${name}$`).get(name)!;
}

function lookUp(owner: Dynamic, name: string): unknown {
  if (typeof name !== "string") throw new TypeError(`attribute name must be string, not '${kindOf(name)}'`);
  const found = name.startsWith("__") ? special(owner, name) : MISSING;
  if (found !== MISSING || owner == null) return found;
  if (isGenerator(owner)) return generatorMethod(owner, name) ?? MISSING;
  const kind: unknown = owner.constructor;
  const isNative = Object(owner) !== owner || kind === Array || kind === Map || kind === Set;
  if (isNative) {
    const method = builtInMethod(type(owner), name);
    if (method === undefined) return MISSING;
    const make = (): Method => method.bind(null, owner);
    return typeof owner === "object" ? bound(owner, method, make) : make();
  }
  const key = isReserved(owner, name) || renamed(name) in owner ? renamed(name) : name;
  const value = owner[key];
  const isInherited = value === (typeof owner === "function" ? Function : Object).prototype[key as never];
  if (value === undefined ? !(key in owner) : isInherited) return fallBack(owner, name);
  if (typeof value !== "function" || is_class(value)) return value ?? null;
  // A function that the instance itself holds is no method. Static methods need their class.
  const isMethod = typeof owner === "function" || !Object.hasOwn(owner, key);
  return isMethod && value.__self__ === undefined ? bound(owner, value, () => value.bind(owner)) : value;
}

/** What an ordinary lookup does not find: a class's methods, unbound, and what `__getattr__` supplies. */
function fallBack(owner: Dynamic, name: string): unknown {
  if (typeof owner !== "function") {
    // A static method is an attribute of the instances too.
    const inherited = is_class(owner.constructor) && !name.startsWith("__") && !(name in Function.prototype);
    if (inherited && name in owner.constructor && name !== "prototype") return lookUp(owner.constructor, name);
    return owner.__getattr__ === undefined ? MISSING : owner.__getattr__(name);
  }
  if (!is_class(owner)) return builtInMethod(owner, name) ?? MISSING;
  for (let prototype = owner.prototype; prototype !== Object.prototype; prototype = Object.getPrototypeOf(prototype)) {
    const member = name === "constructor" ? undefined : Object.getOwnPropertyDescriptor(prototype, name);
    if (member === undefined) continue;
    const method = member.value;
    if (!("value" in member)) return new Property(member);
    if (typeof method !== "function") return method;
    return unbound(method);
  }
  return MISSING;
}

/** An attribute by name, with methods bound. If it is missing: `fallback`, or without one an `AttributeError`. */
export function getattr(owner: unknown, name: string, ...fallback: [fallback?: unknown]): Dynamic {
  let value: unknown = MISSING;
  try {
    value = lookUp(owner, name);
  } catch (error) {
    if (fallback.length === 0 || !(error instanceof AttributeError)) throw error;
  }
  if (value !== MISSING) return value;
  if (fallback.length > 0) return fallback[0];
  throw new AttributeError(`'${kindOf(owner)}' object has no attribute '${name}'`);
}

/** A method that remembers its object. Asking twice gives the same function. */
export function bind<Owner, Name extends string>(
  owner: Owner,
  name: Name,
): Name extends keyof Owner ? Owner[Name] : Dynamic {
  return getattr(owner, name);
}

/** `super(after, self).name`: the attribute of the classes that follow `after` in the order of `self`, bound to `self`. */
export function inherited(after: Dynamic, self: Dynamic, name: string): Dynamic {
  const isStatic = typeof self === "function";
  const order = resolutionOrder(isStatic ? self : self.constructor);
  for (const kind of order.slice(order.indexOf(after) + 1)) {
    for (const holder of isStatic ? [kind] : [kind.prototype, kind]) {
      if (!Object.hasOwn(holder, name) || (holder === kind && isReserved(kind, name))) continue;
      const receiver = holder === kind && !isStatic ? self.constructor : self;
      const value: Dynamic = Reflect.get(holder, name, receiver);
      return typeof value === "function" && !is_class(value) ? value.bind(receiver) : value;
    }
  }
  if (name === "__init__" || name === "__init_subclass__") return () => null;
  throw new AttributeError(`'super' object has no attribute '${name}'`);
}

/** Whether `getattr` would find an attribute. */
export function hasattr(owner: unknown, name: string): boolean {
  return getattr(owner, name, MISSING) !== MISSING;
}

function keyOf(owner: Dynamic, name: string): string {
  if (Object(owner) !== owner) throw new AttributeError(`'${kindOf(owner)}' object has no attribute '${name}'`);
  return isReserved(owner, name) || `${name}$` in owner ? `${name}$` : name;
}

/** Whether the instances of a class have an attribute from the engine, which initialisation gives each its own value. */
function isEngineAttribute(kind: Dynamic, name: string): boolean {
  return resolutionOrder(kind).some((each) => Object.hasOwn(each, CALLS_INIT) && name in each.prototype);
}

/** Sets an attribute by name. What is set on a class, its instances fall back to. */
export function setattr(owner: Dynamic, name: string, value: Dynamic): void {
  const key = keyOf(owner, name);
  const isClass = is_class(owner);
  if (isClass && typeof value === "function" && !is_class(value) && value.__self__ === undefined) {
    owner.prototype[name] = function (this: unknown, ...args: unknown[]): unknown {
      return value(this, ...args);
    };
    return;
  }
  if (!Reflect.set(owner, key, value))
    throw new AttributeError(`property '${name}' of '${kindOf(owner)}' object has no setter`);
  if (isClass && !isEngineAttribute(owner, name))
    Object.defineProperty(owner.prototype, name, { value, writable: true, configurable: true });
}

/** Removes an object's own attribute, or raises `AttributeError`. */
export function delattr(owner: Dynamic, name: string): void {
  const key = keyOf(owner, name);
  if (!Object.hasOwn(owner, key)) throw new AttributeError(`'${kindOf(owner)}' object has no attribute '${name}'`);
  delete owner[key];
}

/** A dict of an object's own attributes. What is set in it or deleted from it changes the object too. */
export function vars(owner: Dynamic): Dict<string> {
  const attributes = new Dict<string>(Object.keys(owner).map((key) => [key.replace(/\$$/, ""), owner[key]]));
  return Object.defineProperties(attributes, {
    set: {
      value(name: string, value: unknown) {
        owner[keyOf(owner, name)] = value;
        return Dict.prototype.set.call(attributes, name, value);
      },
    },
    delete: {
      value: (name: string) => delete owner[keyOf(owner, name)] && Dict.prototype.delete.call(attributes, name),
    },
  });
}

/** The names of a value's attributes, sorted. */
export function dir(owner: Dynamic): string[] {
  const names = new Set<string>();
  for (const start of is_class(owner) ? [owner, owner.prototype] : [owner]) {
    for (let holder = start; holder != null; holder = Object.getPrototypeOf(holder)) {
      for (const key of Object.getOwnPropertyNames(holder)) names.add(key.replace(/\$$/, ""));
    }
  }
  return sorted([...names].filter((name) => hasattr(owner, name)));
}
