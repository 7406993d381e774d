import { nameClass } from "../core/classes.js";
import type { Dynamic } from "../core/dynamic.js";
import { hash, isSubset } from "./comparison.js";
import { KeyError } from "./exceptions.js";
import { iterate } from "./iteration.js";
import { Keys } from "./keys.js";

/** Python's `set`: a Set that compares items by value. It keeps the order of insertion. */
export class ValueSet<Item = Dynamic> extends Set<Item> {
  /** Made when the first item comes that is neither a string nor a number. */
  #keys: Keys | undefined;

  static {
    nameClass(this, "set");
  }

  /** Takes what `set` takes. */
  constructor(...args: Dynamic[]) {
    super();
    this.__init__(...args);
  }

  /** Adds the items of an iterable. */
  __init__(...args: Dynamic[]): void {
    for (const item of iterate(args[0] ?? [])) this.add(item);
  }

  /** Whether it has an item that equals this one. */
  override has(item: unknown): boolean {
    return super.has(this.#isPlain(item) ? item : (this.#table.find(item) as Item));
  }

  override add(item: Item): this {
    return super.add(this.#isPlain(item) ? item : (this.#table.admit(item) as Item));
  }

  override delete(item: unknown): boolean {
    return super.delete(this.#isPlain(item) ? item : (this.#table.release(item) as Item));
  }

  override clear(): void {
    this.#keys = undefined;
    super.clear();
  }

  /** Removes an item if it is there. */
  discard(item: unknown): void {
    this.delete(item);
  }

  /** Removes an item, or raises `KeyError`. */
  remove(item: unknown): void {
    if (!this.delete(item)) throw new KeyError(item);
  }

  /** Removes and gives the oldest item. */
  pop(): Item {
    for (const item of this) if (this.delete(item)) return item;
    throw new KeyError("pop from an empty set");
  }

  /** A shallow copy. */
  copy(): ValueSet<Item> {
    return this instanceof FrozenSet ? new FrozenSet(this) : new ValueSet(this);
  }

  /** Adds the items of some iterables. */
  update(...others: Dynamic[]): void {
    for (const other of others) for (const item of iterate(other)) this.add(item);
  }

  /** Keeps only the items that are in all the others. */
  intersection_update(...others: Dynamic[]): void {
    for (const other of others.map(asSet)) for (const item of this) if (!other.has(item)) this.delete(item);
  }

  /** Removes the items of the others. */
  difference_update(...others: Dynamic[]): void {
    for (const other of others) for (const item of iterate(other)) this.delete(item);
  }

  /** Keeps the items that are in just one of the two. */
  symmetric_difference_update(other: Dynamic): void {
    for (const item of new ValueSet(other)) if (!this.delete(item)) this.add(item);
  }

  /** The items that are in any. */
  union(...others: Dynamic[]): ValueSet {
    return this.#changed((made) => made.update(...others));
  }

  /** The items that are in all. */
  intersection(...others: Dynamic[]): ValueSet {
    return this.#changed((made) => made.intersection_update(...others));
  }

  /** The items that are in none of the others. */
  difference(...others: Dynamic[]): ValueSet {
    return this.#changed((made) => made.difference_update(...others));
  }

  /** The items that are in just one of the two. */
  symmetric_difference(other: Dynamic): ValueSet {
    return this.#changed((made) => made.symmetric_difference_update(other));
  }

  /** Whether the other has all of these items. */
  issubset(other: Dynamic): boolean {
    return isSubset(this, asSet(other));
  }

  /** Whether this has all of the other's items. */
  issuperset(other: Dynamic): boolean {
    return isSubset(iterate(other), this);
  }

  /** Whether the two share no item. */
  isdisjoint(other: Dynamic): boolean {
    for (const item of iterate(other)) if (this.has(item)) return false;
    return true;
  }

  /** `item in set`. */
  __contains__(item: unknown): boolean {
    return this.has(item);
  }

  /** `len(set)`. */
  __len__(): number {
    return this.size;
  }

  get #table(): Keys {
    return (this.#keys ??= new Keys((item) => super.has(item as Item)));
  }

  #isPlain(item: unknown): item is Item {
    return typeof item === "string" || (typeof item === "number" && this.#keys === undefined);
  }

  #changed(change: (made: ValueSet) => void): ValueSet {
    const made = this.copy();
    change(made);
    return made;
  }
}

/** Python's `frozenset`: a set that can be a key. */
export class FrozenSet<Item = Dynamic> extends ValueSet<Item> {
  static {
    nameClass(this, "frozenset");
  }

  /** A hash that does not depend on the order. */
  __hash__(): number {
    let sum = 0;
    for (const item of this) sum = (sum + Math.imul(hash(item), 89869747)) | 0;
    return sum;
  }
}

/** An iterable as a set, which is itself if it is one. */
export function asSet(items: unknown): ValueSet {
  return items instanceof ValueSet ? items : new ValueSet(items);
}

/** A set of an iterable's items. */
export function set<Item = Dynamic>(items?: unknown): ValueSet<Item> {
  return new ValueSet(items);
}

/** A set of an iterable's items that can itself be a key. */
export function frozenset<Item = Dynamic>(items?: unknown): ValueSet<Item> {
  return new FrozenSet(items);
}
