// Classes as Python has them: several bases, initialisation as a method, and class-level defaults.
//
// JavaScript has one chain of parents, so `bases` builds one in Python's order. The classes at the end of that order
// already form a chain, and are used as they are. Each class before them is stood in for by a link, which has a copy
// of its members. `super` is bound to a class's own parent, so a relay is put in that parent's place, and asks the
// instance which class comes next.
import type { Dynamic } from "./dynamic.js";
import { describe } from "./errors.js";

/** Any class. */
export type AnyClass = abstract new (...args: never[]) => object;

type Members = Record<PropertyKey, unknown>;
/** A class as this file handles it. */
type Class = { new (...args: unknown[]): object; readonly prototype: Members } & Members;

type Every<List> = List extends readonly [infer First, ...infer Rest] ? First & Every<Rest> : unknown;
type InstancesOf<List> = {
  [I in keyof List]: List[I] extends abstract new (...args: never) => infer Made ? Made : never;
};
type StaticsOf<List> = { [I in keyof List]: Omit<List[I], "prototype"> };

/** What `bases` gives: a class with the members of all its bases, whose constructor takes any arguments. */
export type Bases<List extends readonly AnyClass[]> = Every<StaticsOf<List>> &
  (new (...args: Dynamic[]) => List extends readonly [] ? Initializable : Every<InstancesOf<List>>);

/**
 * A class that sets this static member to `true` calls `__init__` itself, at the end of its constructor. The library's
 * classes do, because their private fields do not exist yet while the root's constructor runs.
 * @internal
 */
export const CALLS_INIT = Symbol("calls __init__");

/** The root of the classes whose initialisation is a method. */
export class Initializable {
  /** @internal */
  static readonly [CALLS_INIT]: boolean = false;

  constructor(...args: unknown[]) {
    if (!new.target[CALLS_INIT]) this.__init__(...args);
  }

  /**
   * Initialises the instance from the constructor's arguments, as in Python. An override may set attributes first, and
   * call `super.__init__` or any ancestor's when it likes. It runs before the fields of subclasses are set.
   */
  __init__(...args: unknown[]): void {}
}

/**
 * Gives a class its public name, which a bundler may have changed.
 * @internal
 */
export function nameClass(kind: AnyClass, name: string): void {
  Object.defineProperty(kind, "name", { value: name, configurable: true });
}

/** What is kept of a class that has been stood in for. */
interface Relay {
  /** The key under which classes and prototypes hold what comes after it in their own order. */
  readonly next: symbol;
  /** The parent that it was declared with. */
  readonly parent: Class | null;
  /** What its `super` now sees. */
  readonly members: Members;
  /** The link that stands in for it, by the class that follows. */
  readonly links: Map<Class, Class>;
}

const relays = new WeakMap<Class, Relay>();
/** The order that each class made here stands for. Such classes are in no order themselves. */
const standsFor = new WeakMap<Class, readonly Class[]>();
const ROOT = Initializable as unknown as Class;
const NOT_COPIED: readonly PropertyKey[] = ["constructor", "prototype", "name", "length", "arguments", "caller"];

function parentOf(kind: Class): Class | null {
  const parent = relays.has(kind) ? relays.get(kind)!.parent : (Object.getPrototypeOf(kind) as Class);
  return parent === (Function.prototype as unknown) || parent === (Object as unknown) ? null : parent;
}

function orderOf(kind: Class | null): readonly Class[] {
  if (kind === null) return [];
  return standsFor.get(kind) ?? [kind, ...orderOf(parentOf(kind))];
}

/**
 * A class and its ancestors, in the order in which members are looked up: Python's `__mro__`.
 * @internal
 */
export function resolutionOrder(kind: AnyClass): readonly AnyClass[] {
  return orderOf(kind as Class);
}

/** Python's C3 linearisation. The root, if any base has it, comes last, as `object` does. */
function linearize(parents: readonly Class[]): Class[] {
  const orders = [...parents.map(orderOf), parents.map((parent) => orderOf(parent)[0])];
  let lists = orders.map((order) => order.filter((kind) => kind !== ROOT));
  const merged: Class[] = [];
  while ((lists = lists.filter((list) => list.length > 0)).length > 0) {
    const head = lists.find(([first]) => lists.every((list) => list.indexOf(first) <= 0))?.[0];
    if (head === undefined) {
      const names = parents.map(({ name }) => name).join(", ");
      throw new TypeError(`The bases ${names} have no consistent order. Put a class before its ancestors.`);
    }
    merged.push(head);
    lists = lists.map((list) => (list[0] === head ? list.slice(1) : list));
  }
  return orders.some((order) => order.includes(ROOT)) ? [...merged, ROOT] : merged;
}

function hide(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

function copyMembers(from: object, to: object): void {
  for (const key of Reflect.ownKeys(from)) {
    if (!NOT_COPIED.includes(key)) Object.defineProperty(to, key, Object.getOwnPropertyDescriptor(from, key)!);
  }
}

/** A static field stays the class's own, so that a link shows what is assigned to it later. */
function shareStaticFields(kind: Class, link: Class): void {
  for (const name of Object.keys(kind).filter((key) => "value" in Object.getOwnPropertyDescriptor(kind, key)!)) {
    Object.defineProperty(link, name, {
      get: () => kind[name],
      set(this: Class, value: unknown) {
        Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}

/** Makes `super[key]` go to whatever the receiver holds under `next`. */
function relayMember(relay: object, key: PropertyKey, next: symbol): void {
  if (NOT_COPIED.includes(key) || Object.hasOwn(relay, key)) return;
  Object.defineProperty(relay, key, {
    configurable: true,
    get(this: Record<symbol, object>): unknown {
      return Reflect.get(this[next], key, this);
    },
    set(this: Record<symbol, object>, value: unknown) {
      Reflect.set(this[next], key, value, this);
    },
  });
}

/** The descriptor that looking `key` up on an object finds, relays aside. */
function findMember(order: readonly Class[], key: PropertyKey): PropertyDescriptor | undefined {
  const owner = order.find(({ prototype }) => Object.hasOwn(prototype, key));
  return owner && Object.getOwnPropertyDescriptor(owner.prototype, key);
}

/** Puts a relay between a class and its parent, once. For the class's own instances nothing changes. */
function relayOf(kind: Class): Relay {
  const known = relays.get(kind);
  if (known) return known;
  const next = Symbol(`after ${kind.name}`);
  const [above, abovePrototype] = [kind, kind.prototype].map((each) => Object.getPrototypeOf(each) as object);
  const relay: Relay = {
    next,
    parent: parentOf(kind),
    members: Object.create(abovePrototype) as Members,
    links: new Map(),
  };
  relays.set(kind, relay);

  function construct(...args: unknown[]): object {
    return Reflect.construct((new.target as unknown as Members)[next] as Class, args, new.target) as object;
  }
  Object.setPrototypeOf(construct, above);
  for (const key of Object.getOwnPropertyNames(kind)) relayMember(construct, key, next);
  for (const key of Reflect.ownKeys(kind.prototype)) relayMember(relay.members, key, next);
  hide(kind, next, above);
  hide(kind.prototype, next, abovePrototype);
  Object.setPrototypeOf(kind, construct);
  Object.setPrototypeOf(kind.prototype, relay.members);
  if (!Object.hasOwn(kind, Symbol.hasInstance)) {
    hide(construct, Symbol.hasInstance, function (this: Class, value: Members | null | undefined): boolean {
      // Subclasses inherit this method, and are tested in the ordinary way unless they have been stood in for too.
      if (this !== kind) return Function.prototype[Symbol.hasInstance].call(this, value);
      return value?.[next] !== undefined && value !== kind && value !== kind.prototype && typeof value === "object";
    });
  }
  return relay;
}

/** The link that stands in for `kind` before `rest`. */
function link(kind: Class, rest: Class): Class {
  const { next, parent, members, links } = relayOf(kind);
  const known = links.get(rest);
  if (known) return known;

  function Link(...args: unknown[]): object {
    if (parent !== null) return Reflect.construct(kind, args, new.target) as object;
    // A class that extends nothing has no `super(…)` to pass the instance through, so its fields are copied over.
    return Object.assign(Reflect.construct(rest, args, new.target) as object, new kind(...args));
  }
  const made = Object.setPrototypeOf(Link, rest) as Class;
  Object.setPrototypeOf(made.prototype, rest.prototype);
  copyMembers(kind, made);
  shareStaticFields(kind, made);
  copyMembers(kind.prototype, made.prototype);
  hide(made, next, rest);
  hide(made.prototype, next, rest.prototype);
  nameClass(made, kind.name);

  // Its methods may also call `super` for a method that it only inherits, and that a later base overrides.
  // A relay slows every lookup of its key, so there is none for a name that the class's source never mentions.
  const [own, following, source] = [orderOf(kind), orderOf(rest), Function.prototype.toString.call(kind)];
  const mayCall = (key: PropertyKey): boolean => /\bsuper\s*\[/.test(source) || source.includes(String(key));
  for (const later of following.filter((each) => !own.includes(each))) {
    for (const key of Reflect.ownKeys(later.prototype)) {
      if (mayCall(key) && typeof findMember(own, key)?.value === "function") relayMember(members, key, next);
    }
  }
  standsFor.set(made, [kind, ...following]);
  links.set(rest, made);
  return made;
}

/** A class whose chain of parents is `order`. */
function chain(order: readonly Class[]): Class {
  const natural = orderOf(order[0]);
  const isNatural = natural.length === order.length && natural.every((kind, i) => kind === order[i]);
  return isNatural ? order[0] : link(order[0], chain(order.slice(1)));
}

/**
 * Several base classes, as in Python: `class Solid extends bases(Left, Right) {}`. Members are looked up in C3 order,
 * `super` goes on to the next class in the instance's order, and `instanceof` knows every base.
 *
 * The result's constructor takes any arguments, which suits a class that reads them in `__init__`. With no base, it is
 * a root that only calls `__init__`.
 */
export function bases<const List extends readonly AnyClass[]>(...classes: List): Bases<List>;
export function bases(...classes: Class[]): unknown {
  for (const [i, kind] of classes.entries()) {
    if (typeof kind !== "function" || !kind.prototype) {
      throw new TypeError(`bases: each must be a class, not ${describe(kind)}.`);
    }
    if (classes.indexOf(kind) < i) throw new TypeError(`bases: ${kind.name} is given twice.`);
  }
  return classes.length <= 1 ? (classes[0] ?? ROOT) : chain(linearize(classes));
}

/** Sets what the instances of a class fall back to, also those that have it through a link. */
function setDefault(kind: Class, name: string, value: unknown): void {
  const property = { value, writable: true, configurable: true };
  for (const each of [kind, ...(relays.get(kind)?.links.values() ?? [])]) {
    Object.defineProperty(each.prototype, name, property);
  }
}

/**
 * Makes the static fields of a class defaults that its instances fall back to, as class attributes are in Python. Call
 * it after them: `static worth = 1; static { class_defaults(this); }`. Assigning `Coin.worth` later changes every
 * instance that has no value of its own. A name with an inherited setter, such as `visible`, stays static only, because
 * initialisation gives each instance its own value.
 */
export function class_defaults(owner: AnyClass): void {
  const kind = owner as Class;
  const ancestors = orderOf(parentOf(kind));
  for (const [name, field] of Object.entries(Object.getOwnPropertyDescriptors(kind))) {
    if (!field.enumerable || !("value" in field) || findMember(ancestors, name)?.set) continue;
    const shared: PropertyDescriptor = {
      configurable: true,
      enumerable: true,
      get(this: Class): unknown {
        return this.prototype[name];
      },
      set(this: Class, value: unknown) {
        setDefault(this, name, value);
      },
    };
    setDefault(kind, name, field.value);
    for (const each of [kind, ...(relays.get(kind)?.links.values() ?? [])]) Object.defineProperty(each, name, shared);
  }
}
