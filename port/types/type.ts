// The porter's types: sets of the values that an expression may have when the program runs.
import type { Class } from "../program/classes.js";
import type { Func } from "../program/functions.js";
import type { Module } from "../program/modules.js";

/** The kinds of value, as bits. Those from `LIST` on have atoms that say more. */
export const Kind = {
  NONE: 1,
  BOOL: 2,
  /** An int that is not negative, which JavaScript's `%` and `[]` treat as Python does. */
  NATURAL: 4,
  NEGATIVE: 8,
  FLOAT: 16,
  STR: 32,
  /** Anything at all. Atoms beside it are kept, so that a call through it still reaches them. */
  UNKNOWN: 64,
  LIST: 128,
  TUPLE: 256,
  DICT: 512,
  SET: 1024,
  /** Any other iterable: a range, a view, a generator. */
  ITERABLE: 2048,
  INSTANCE: 4096,
  CLASS: 8192,
  FUNCTION: 16384,
  MODULE: 32768,
  INT: 4 | 8,
  NUMBER: 4 | 8 | 16,
  NUMERIC: 2 | 4 | 8 | 16,
  ARRAY: 128 | 256,
} as const;

/** Something that must run again when a cell that it has read grows. */
export interface Reader {
  wake(): void;
}

/** A place that values flow into: a variable, a parameter, an attribute, the items of a list. It only grows. */
export class Cell {
  #type = NOTHING;
  readonly #readers = new Set<Reader>();
  #leader: Cell | null = null;

  get #root(): Cell {
    return this.#leader ? (this.#leader = this.#leader.#root) : this;
  }

  /** Its type so far. The reader is woken when that changes. */
  read(reader?: Reader): Type {
    const root = this.#root;
    if (reader) root.#readers.add(reader);
    return root.#type;
  }

  /** Lets more values in. Containers of one kind that meet in a cell become one, which keeps types small. */
  add(type: Type): void {
    const root = this.#root;
    const before = root.#type;
    if (before.covers(type)) return;
    const joined = (root.#type = before.or(type));
    const containers = joined.containers();
    for (const each of containers) containers.find(({ kind }) => kind === each.kind)!.merge(each);
    if (containers.length > 1) root.#type = NOTHING.or(root.#type, true);
    for (const reader of root.#readers) reader.wake();
  }

  /** Makes two cells one. */
  merge(other: Cell): void {
    const [root, follower] = [this.#root, other.#root];
    if (root === follower) return;
    follower.#leader = root;
    const isBehind = !follower.#type.covers(root.#type);
    root.add(follower.#type);
    for (const reader of follower.#readers) {
      root.#root.#readers.add(reader);
      if (isBehind) reader.wake();
    }
  }
}

/** The lists, tuples, dicts, sets or other iterables that one expression makes. */
export class Container {
  readonly is = "container";
  /** What iterating gives: for a dict, its keys. */
  readonly items = new Cell();
  /** The values of a dict. */
  readonly values = new Cell();
  /** Each item of a tuple whose length is known. */
  #parts: Cell[] | null;
  #leader: Container | null = null;

  constructor(
    readonly kind: number,
    length?: number,
  ) {
    this.#parts = length === undefined ? null : Array.from({ length }, () => new Cell());
  }

  /** The container that it has become one with. */
  get root(): Container {
    return this.#leader ? (this.#leader = this.#leader.root) : this;
  }

  /** Each item of a tuple whose length is known. */
  get parts(): readonly Cell[] | null {
    return this.root.#parts;
  }

  /** Makes two containers one. */
  merge(other: Container): void {
    const [root, follower] = [this.root, other.root];
    if (root === follower) return;
    follower.#leader = root;
    const [mine, theirs] = [root.#parts, follower.#parts];
    if (mine && mine.length === theirs?.length) mine.forEach((part, i) => part.merge(theirs[i]));
    else {
      root.#parts = null;
      for (const part of [...(mine ?? []), ...(theirs ?? [])]) root.items.merge(part);
    }
    root.items.merge(follower.items);
    root.values.merge(follower.values);
  }
}

/** What is known of a value beyond its kind. An instance may be of any descendant, and so may a class that is `open`. */
export type Atom =
  | Container
  | { is: "instance"; kind: number; of: Class }
  | { is: "class"; kind: number; of: Class; open: boolean }
  | { is: "function"; kind: number; func: Func; bound: boolean }
  | { is: "module"; kind: number; module: Module }
  | { is: "library"; kind: number; path: string; description: string };

/** More classes than this in one type are replaced by an ancestor that they share. */
const MAX_INSTANCES = 12;

function includes(atom: Atom, other: Atom): boolean {
  if (atom === other) return true;
  if (atom.is === "container") return other.is === "container" && atom.root === other.root;
  return atom.is === "instance" && other.is === "instance" && other.of.extends(atom.of);
}

const instances = new WeakMap<Class, Type>();

/** A set of values. It never changes. */
export class Type {
  constructor(
    readonly kinds: number,
    readonly atoms: readonly Atom[] = [],
  ) {}

  /** The type with one atom. */
  static of(atom: Atom): Type {
    return new Type(atom.kind, [atom]);
  }

  /** The instances of a class. */
  static instance(of: Class): Type {
    if (!instances.has(of)) instances.set(of, Type.of({ is: "instance", kind: Kind.INSTANCE, of }));
    return instances.get(of)!;
  }

  /** The values of all of some types. */
  static union(types: Iterable<Type>): Type {
    let joined = NOTHING;
    for (const type of types) joined = joined.or(type);
    return joined;
  }

  /** Whether it has every value of another. */
  covers(other: Type): boolean {
    if (other === this) return true;
    if ((other.kinds & ~this.kinds) !== 0) return false;
    if (other.atoms.length < 8) return other.atoms.every((atom) => this.atoms.some((each) => includes(each, atom)));
    const mine = new Set(this.atoms);
    return other.atoms.every((atom) => mine.has(atom) || this.atoms.some((each) => includes(each, atom)));
  }

  /** The values of either. */
  or(other: Type, rebuild = false): Type {
    if (this.covers(other)) return this;
    if (this.kinds === 0 && !rebuild) return other;
    const atoms = new Set(this.atoms);
    for (const atom of other.atoms) {
      if (atom.is === "container" || atom.is === "instance") {
        if ([...atoms].some((each) => includes(each, atom))) continue;
        for (const each of atoms) if (includes(atom, each)) atoms.delete(each);
      }
      atoms.add(atom);
    }
    const joined = new Type(this.kinds | other.kinds, [...atoms]);
    const classes = atoms.size > MAX_INSTANCES ? joined.instances() : [];
    const shared =
      classes.length > MAX_INSTANCES && classes[0].order.find((base) => classes.every((each) => each.extends(base)));
    return shared ? joined.or(Type.instance(shared)) : joined;
  }

  /** Only the values of some kinds. */
  only(kinds: number): Type {
    if ((this.kinds & ~kinds) === 0) return this;
    return new Type(
      this.kinds & kinds,
      this.atoms.filter(({ kind }) => kind & kinds),
    );
  }

  /** Whether some value is of one of some kinds. */
  has(kinds: number): boolean {
    return (this.kinds & kinds) !== 0;
  }

  /** Whether some value is, or for all that is known may be, of one of some kinds. */
  may(kinds: number): boolean {
    return this.has(kinds | Kind.UNKNOWN);
  }

  /** Whether it has values, and all are of some kinds. */
  isExactly(kinds: number): boolean {
    return this.kinds !== 0 && (this.kinds & ~kinds) === 0;
  }

  /** The same, but for `None`, on which the operation in question would fail in Python. */
  is(kinds: number): boolean {
    return this.has(kinds) && this.isExactly(kinds | Kind.NONE);
  }

  /** Its containers of some kinds. */
  containers(kinds = ~0): Container[] {
    return this.atoms.filter((atom): atom is Container => atom.is === "container" && (atom.kind & kinds) !== 0);
  }

  /** The classes of its instances. */
  instances(): Class[] {
    return this.atoms.flatMap((atom) => (atom.is === "instance" ? [atom.of] : []));
  }

  /** The classes that are among its values. */
  classes(): Class[] {
    return this.atoms.flatMap((atom) => (atom.is === "class" ? [atom.of] : []));
  }

  /** The dotted name of the library's member that is its only value. */
  get libraryPath(): string | undefined {
    const [atom] = this.atoms;
    return this.atoms.length === 1 && atom.is === "library" && this.is(atom.kind) ? atom.path : undefined;
  }
}

/** No value: what an expression has before anything is known to reach it. */
export const NOTHING = new Type(0);
/** `None`. */
export const NONE = new Type(Kind.NONE);
/** `True` and `False`. */
export const BOOL = new Type(Kind.BOOL);
/** The ints from 0 up. */
export const NATURAL = new Type(Kind.NATURAL);
/** All ints. */
export const INT = new Type(Kind.INT);
/** All floats. */
export const FLOAT = new Type(Kind.FLOAT);
/** Ints and floats. */
export const NUMBER = new Type(Kind.NUMBER);
/** All strings. */
export const STR = new Type(Kind.STR);
/** Anything. */
export const UNKNOWN = new Type(Kind.UNKNOWN);
