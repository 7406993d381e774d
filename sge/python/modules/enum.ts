// Python's `enum`. A class lists its values as static fields, and `define` then puts a member in the place of each.
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { or } from "../arithmetic.js";
import { eq, hash } from "../comparison.js";
import { Dict } from "../dict.js";
import { TypeError, ValueError } from "../exceptions.js";
import { fmt } from "../format.js";
import { lazy, list } from "../iteration.js";
import { int } from "../numbers.js";
import { repr, str } from "../text.js";
import { is_keywords, isTuple, NotImplemented, PLAIN, plainOf, tuple, type_name } from "../values.js";

/** A value that `define` chooses; or, as in `BOTH = LEFT | RIGHT`, the union of values that are not chosen yet. */
class Automatic {
  value: unknown;

  constructor(readonly parts: readonly unknown[] = []) {}

  __or__(other: unknown): Automatic {
    return new Automatic([this, other]);
  }

  __ror__(other: unknown): Automatic {
    return this.__or__(other);
  }
}

/** The next value: 1, 2, 3; for a `Flag` the next bit; for a `StrEnum` the name in lower case. */
export function auto(): Dynamic {
  return new Automatic();
}

interface Members {
  /** With the aliases. */
  readonly byName: Dict<string>;
  /** What a loop gives. */
  readonly listed: Enum[];
  /** With the unions of flags that have been made. */
  readonly byValue: Dict;
}

const membersByClass = new WeakMap<object, Members>();

function membersOf(kind: object): Members {
  if (!membersByClass.has(kind)) membersByClass.set(kind, { byName: new Dict(), listed: [], byValue: new Dict() });
  return membersByClass.get(kind)!;
}

/** Lists and dicts can be values, though they cannot be keys. */
function withValue(kind: object, value: unknown): Enum | undefined {
  const { byValue, listed } = membersOf(kind);
  return typeof value === "object" ? listed.find((each) => eq(each.value, value)) : (byValue.get(value) ?? undefined);
}

function makeMember(kind: Dynamic, name: string | null, value: unknown): Dynamic {
  const member = Object.assign(Object.create(kind.prototype), { name, value, _name_: name, _value_: value });
  if (typeof value !== "object") membersOf(kind).byValue.set(value, member);
  return member;
}

/** A class whose instances are a fixed set of named values. `new Color(1)` gives the member that has a value. */
export class Enum {
  /** @internal */
  static readonly _member_type_: unknown = null;
  /** Its name in its class. */
  declare readonly name: string;
  /** The value that its class gave it. */
  declare readonly value: Dynamic;

  /** Takes a value; or, to make a class, a name and the members' names. */
  constructor(...args: Dynamic[]) {
    const [value] = args;
    if (args.length > 1) return derive(new.target, ...(args as [string, unknown]));
    const found = value instanceof new.target ? value : (withValue(new.target, value) ?? new.target._missing_(value));
    if (found == null) throw new ValueError(`${repr(value)} is not a valid ${type_name(new.target)}`);
    return found;
  }

  /** The members by name, with their aliases. */
  static get __members__(): Dict<string> {
    return membersOf(this).byName;
  }

  /** Gives the member for a value that none has, or `null`. A class may override it. */
  static _missing_(value: Dynamic): Dynamic {
    return null;
  }

  /** What `auto` gives after some values. A class may override it. */
  static _generate_next_value_(name: string, start: number, count: number, earlier: Dynamic[]): Dynamic {
    return earlier.length === 0 ? start : Math.max(...earlier.filter(Number.isFinite)) + 1;
  }

  /** The members, without aliases. */
  static [Symbol.iterator](): IterableIterator<Dynamic> {
    return membersOf(this).listed.values();
  }

  /** @internal */
  static __reversed__(): IterableIterator<Enum> {
    return lazy([...this].reverse().values());
  }

  /** @internal */
  static __len__(): number {
    return membersOf(this).listed.length;
  }

  /** @internal */
  static __getitem__(name: string): Enum {
    return membersOf(this).byName.at(name);
  }

  /** @internal */
  static __contains__(value: unknown): boolean {
    return value instanceof this;
  }

  /** Is given the parts of a member's value, if that is a tuple, or else the value. A class may override it. */
  __init__(...parts: Dynamic[]): void {}

  /** @internal */
  __str__(): string {
    return `${type_name(this.constructor)}${this.name === null ? `(${this.value})` : `.${this.name}`}`;
  }

  /** @internal */
  __repr__(): string {
    return `<${type_name(this.constructor)}${this.name === null ? "" : `.${this.name}`}: ${repr(this.value)}>`;
  }

  /** @internal */
  __format__(specification: string): string {
    return fmt(str(this), specification);
  }

  /** @internal */
  __reduce__(): unknown[] {
    return tuple(this.constructor, tuple(this.value));
  }
}

/** What makes a member act as its value, which is an int or a string. */
const LIKE_ITS_VALUE: ThisType<Enum> & object = {
  [PLAIN](): unknown {
    return this.value;
  },
  [Symbol.toPrimitive](): unknown {
    return this.value;
  },
  __eq__(other: unknown): boolean {
    return eq(this.value, plainOf(other));
  },
  __hash__(): number {
    return hash(this.value);
  },
  __bool__(): boolean {
    return Boolean(this.value);
  },
};

const LIKE_AN_INT: ThisType<Enum> & object = {
  ...LIKE_ITS_VALUE,
  __index__(): number {
    return this.value;
  },
};

/** What also makes it print as its value. */
const SHOWN_AS_ITS_VALUE: ThisType<Enum> & object = {
  __str__(): string {
    return str(this.value);
  },
  __format__(specification: string): string {
    return fmt(this.value, specification);
  },
};

/** An enum whose members are also ints. */
export class IntEnum extends Enum {
  /** @internal */
  static override readonly _member_type_ = int;
}

/** An enum whose members are also strings. */
export class StrEnum extends Enum {
  /** @internal */
  static override readonly _member_type_ = str;

  static override _generate_next_value_(name: string): string {
    return name.toLowerCase();
  }
}

const isOneBit = (value: number): boolean => value > 0 && Number.isInteger(Math.log2(value));

/** An enum whose members are bits, which `|`, `&`, `^` and `~` combine. */
export class Flag extends Enum {
  static override _missing_(value: number): Dynamic {
    const parts = [...this].filter((each) => each.value & value);
    const unnamed = parts.reduce((rest, each) => rest & ~each.value, value);
    if (!Number.isInteger(value) || (unnamed !== 0 && this._member_type_ !== int)) return null;
    const names = [...parts.map((each) => each.name), ...(unnamed === 0 ? [] : [unnamed])];
    return makeMember(this, parts.length === 0 ? null : names.join("|"), value);
  }

  static override _generate_next_value_(name: string, start: number, count: number, earlier: number[]): number {
    const highest = Math.max(0, ...earlier);
    return highest === 0 ? start : 2 ** (Math.floor(Math.log2(highest)) + 1);
  }

  /** @internal */
  __or__(other: unknown): Dynamic {
    return combine(this, other, (a, b) => a | b);
  }

  /** @internal */
  __and__(other: unknown): Dynamic {
    return combine(this, other, (a, b) => a & b);
  }

  /** @internal */
  __xor__(other: unknown): Dynamic {
    return combine(this, other, (a, b) => a ^ b);
  }

  /** @internal */
  __invert__(): Flag {
    const all = membersOf(this.constructor).listed.reduce((bits, each) => bits | each.value, 0);
    return combine(this, this, (own) => all & ~own);
  }

  /** @internal */
  __contains__(other: Flag): boolean {
    return (other.value & ~this.value) === 0;
  }

  /** @internal */
  __iter__(): Enum[] {
    return membersOf(this.constructor).listed.filter((each) => each.value & this.value);
  }

  /** @internal */
  __len__(): number {
    return this.__iter__().length;
  }

  /** @internal */
  __bool__(): boolean {
    return this.value !== 0;
  }
}

function combine(flag: Flag, other: Dynamic, join: (a: number, b: number) => number): Dynamic {
  const Kind: Dynamic = flag.constructor;
  if (other instanceof Kind) return new Kind(join(flag.value, other.value));
  return Kind._member_type_ === int && Number.isInteger(other) ? new Kind(join(flag.value, other)) : NotImplemented;
}

/** A `Flag` whose members are also ints. */
export class IntFlag extends Flag {
  /** @internal */
  static override readonly _member_type_ = int;

  /** @internal */
  __ror__(other: unknown): Dynamic {
    return this.__or__(other);
  }

  /** @internal */
  __rand__(other: unknown): Dynamic {
    return this.__and__(other);
  }
}

Object.assign(IntEnum.prototype, LIKE_AN_INT, SHOWN_AS_ITS_VALUE);
Object.assign(IntFlag.prototype, LIKE_AN_INT, SHOWN_AS_ITS_VALUE);
Object.assign(StrEnum.prototype, LIKE_ITS_VALUE, SHOWN_AS_ITS_VALUE);
for (const [name, kind] of Object.entries({ Enum, IntEnum, StrEnum, Flag, IntFlag })) nameClass(kind, name);

function addMembers(kind: Dynamic, fields: Iterable<[string, unknown]>, start = 1): void {
  const { byName, listed } = membersOf(kind);
  const earlier: unknown[] = [];
  const settle = (name: string, given: unknown): unknown => {
    if (!(given instanceof Automatic)) return given;
    if (given.parts.length > 0) return given.parts.map((part) => settle(name, part)).reduce(or);
    return (given.value ??= kind._generate_next_value_(name, start, earlier.length, [...earlier]));
  };
  for (const [name, given] of fields) {
    const value: Dynamic = settle(name, given);
    earlier.push(value);
    let member: Dynamic = withValue(kind, value);
    if (!member) {
      member = makeMember(kind, name, value);
      member.__init__(...(Array.isArray(value) && isTuple(value) ? value : [value]));
      if (!(member instanceof Flag) || isOneBit(value)) listed.push(member);
    }
    byName.set(name, member);
    Object.defineProperty(kind, name, { value: member, writable: false, enumerable: true });
    if (!(name in member)) Object.defineProperty(kind.prototype, name, { value: member, writable: true });
  }
}

/** What `Enum("Color", "RED GREEN")` makes. The members may also be a list of names or of pairs, or a dict. */
function derive(base: typeof Enum, name: string, members: Dynamic, ...options: unknown[]): Dynamic {
  const kind = class extends base {};
  nameClass(kind, name);
  const given =
    typeof members === "string" ? members.match(/[^\s,]+/g) : members instanceof Map ? [...members] : members;
  const fields = list(given).map((each): [string, unknown] => (typeof each === "string" ? [each, auto()] : each));
  addMembers(kind, fields, is_keywords(options[0]) ? options[0].start : undefined);
  return kind;
}

/**
 * Turns the static fields of an enum into its members. Call it after them: `static { define(this); }`. With `int` or
 * `str` as `mixedIn`, the members also act as their values.
 */
export function define(kind: object, mixedIn?: unknown): void {
  if (mixedIn !== undefined) {
    if (mixedIn !== int && mixedIn !== str) throw new TypeError(`An enum cannot also be a ${type_name(mixedIn)}`);
    const { prototype } = kind as typeof Enum;
    const lacked = Object.getOwnPropertyDescriptors(mixedIn === int ? LIKE_AN_INT : LIKE_ITS_VALUE);
    for (const key of Reflect.ownKeys(prototype)) delete lacked[key as string];
    Object.defineProperties(prototype, lacked);
  }
  const isMember = ([name, value]: [string, unknown]): boolean => !/^_.*_$/.test(name) && typeof value !== "function";
  addMembers(kind, Object.entries(kind).filter(isMember));
}

/** Gives an enum back, or raises `ValueError` if two of its names have one value. */
export function unique<Kind extends object>(kind: Kind): Kind {
  const aliases = [...membersOf(kind).byName].filter(([name, member]) => name !== member.name);
  if (aliases.length === 0) return kind;
  const details = aliases.map(([name, member]) => `${name} -> ${member.name}`).join(", ");
  throw new ValueError(`duplicate values found in <enum '${type_name(kind)}'>: ${details}`);
}
