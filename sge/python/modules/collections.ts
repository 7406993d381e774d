// Python's `collections`.
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { register } from "../class-registry.js";
import { eq } from "../comparison.js";
import { Dict } from "../dict.js";
import { IndexError, KeyError, ValueError } from "../exceptions.js";
import { place } from "../items.js";
import { iterate, lazy, list, sorted } from "../iteration.js";
import { countItem, indexOfItem } from "../list.js";
import { def } from "../parameters.js";
import { dictRepr, repr } from "../text.js";
import {
  asTuple,
  byName,
  call,
  type Callable,
  is_keywords,
  type Optional,
  tuple,
  TUPLE,
  type_name,
} from "../values.js";

/** A list that is quick at both ends, and that can drop items to stay within a length. */
export class deque<Item = Dynamic> {
  /** The most items that it keeps, or `null`. */
  maxlen: number | null = null;
  /** The items by consecutive numbers, from `#first`, which may go below zero. */
  readonly #items = new Map<number, Item>();
  #first = 0;

  /** Takes an iterable, and `maxlen`. */
  constructor(...args: Dynamic[]) {
    this.__init__(...args);
  }

  /** Sets the items and `maxlen`. */
  __init__(...args: Dynamic[]): void {
    const [items = [], maxlen = null] = byName(args, "iterable", "maxlen");
    this.maxlen = maxlen;
    this.#replace(list(items));
  }

  /** Gives the items from left to right. */
  *[Symbol.iterator](): Generator<Item> {
    for (let i = 0; i < this.#items.size; i++) yield this.#items.get(this.#first + i)!;
  }

  /** Adds an item on the right. */
  append(item: Item): void {
    if (this.#items.set(this.#first + this.#items.size, item).size > (this.maxlen ?? Infinity)) this.popleft();
  }

  /** Adds an item on the left. */
  appendleft(item: Item): void {
    if (this.#items.set(--this.#first, item).size > (this.maxlen ?? Infinity)) this.pop();
  }

  /** Removes and gives the item on the right. */
  pop(): Item {
    return this.#take(this.#first + this.#items.size - 1);
  }

  /** Removes and gives the item on the left. */
  popleft(): Item {
    return this.#take(this.#first++);
  }

  /** Adds each item on the right. */
  extend(items: Dynamic): void {
    for (const item of list(items)) this.append(item);
  }

  /** Adds each item on the left, which reverses them. */
  extendleft(items: Dynamic): void {
    for (const item of list(items)) this.appendleft(item);
  }

  /** Moves `steps` items from the right end to the left, or if negative the other way. */
  rotate(steps = 1): void {
    for (let i = steps % this.#items.size; i > 0; i--) this.appendleft(this.pop());
    for (let i = steps % this.#items.size; i < 0; i++) this.append(this.popleft());
  }

  /** Adds an item before an index. */
  insert(index: number, item: Item): void {
    const items = [...this];
    items.splice(index, 0, item);
    this.#replace(items);
  }

  /** Removes the first equal item, or raises `ValueError`. */
  remove(item: Item): void {
    this.__delitem__(this.index(item));
  }

  /** Where the first equal item is, or else it raises `ValueError`. */
  index(item: Item, start?: number, stop?: number): number {
    return indexOfItem([...this], item, start, stop);
  }

  /** How many items equal this one. */
  count(item: Item): number {
    return countItem([...this], item);
  }

  /** Reverses it in place. */
  reverse(): void {
    this.#replace([...this].reverse());
  }

  /** Removes every item. */
  clear(): void {
    this.#items.clear();
  }

  /** A shallow copy. */
  copy(): deque<Item> {
    return new deque(this, this.maxlen);
  }

  /** @internal */
  __len__(): number {
    return this.#items.size;
  }

  /** @internal */
  __getitem__(index: number): Item {
    return this.#items.get(this.#first + place(index, this.#items.size, "deque"))!;
  }

  /** @internal */
  __setitem__(index: number, item: Item): void {
    this.#items.set(this.#first + place(index, this.#items.size, "deque"), item);
  }

  /** @internal */
  __delitem__(index: number): void {
    const doomed = place(index, this.#items.size, "deque");
    this.#replace([...this].filter((_, i) => i !== doomed));
  }

  /** @internal */
  __iadd__(items: unknown): this {
    this.extend(items);
    return this;
  }

  /** @internal */
  __eq__(other: unknown): boolean {
    return other instanceof deque && eq([...this], [...other]);
  }

  /** @internal */
  __reduce__(): unknown[] {
    return tuple(this.constructor, tuple([...this], this.maxlen));
  }

  /** @internal */
  __repr__(): string {
    return `deque(${repr([...this])}${this.maxlen === null ? "" : `, maxlen=${this.maxlen}`})`;
  }

  #take(key: number): Item {
    const item = this.#items.get(key)!;
    if (!this.#items.delete(key)) throw new IndexError("pop from an empty deque");
    return item;
  }

  #replace(items: Item[]): void {
    this.clear();
    this.extend(items);
  }
}

/** A dict that makes a value for any missing key that is subscripted. */
export class defaultdict<Key = Dynamic, Value = Dynamic> extends Dict<Key, Value> {
  /** What makes those values, or `null`. */
  declare default_factory: Callable | null;

  override __init__(factory: Callable | null = null, ...sources: unknown[]): void {
    this.default_factory = factory;
    super.__init__(...sources);
  }

  override copy(): defaultdict<Key, Value> {
    return new defaultdict(this.default_factory, this);
  }

  /** Stores and gives a new value. */
  __missing__(key: Key): Value {
    if (this.default_factory === null) throw new KeyError(key);
    return this.setdefault(key, call(this.default_factory));
  }

  /** @internal */
  __repr__(): string {
    return `defaultdict(${repr(this.default_factory)}, ${dictRepr(this)})`;
  }
}

/** A dict whose order can be changed. */
export class OrderedDict<Key = Dynamic, Value = Dynamic> extends Dict<Key, Value> {
  /** Moves a key to the end, or if `last` is false to the start. */
  move_to_end(key: Key, ...args: Optional<{ last: boolean }>): void {
    const value = this.pop(key);
    const others = (byName(args, "last")[0] ?? true) ? [] : [...this];
    if (others.length > 0) this.clear();
    this.update([[key, value]], others);
  }

  /** Removes and gives the last entry, or if `last` is false the first. */
  override popitem(...args: Optional<{ last: boolean }>): [Key, Value] {
    if ((byName(args, "last")[0] ?? true) || this.size === 0) return super.popitem();
    const [key] = this.keys();
    return tuple(key, this.pop(key));
  }

  override copy(): OrderedDict<Key, Value> {
    return new OrderedDict(this);
  }

  /** @internal */
  __repr__(): string {
    return `OrderedDict(${this.size > 0 ? repr([...this.items()]) : ""})`;
  }
}

/** A dict of how often each item has been seen. A missing item's count is 0. */
export class Counter<Key = Dynamic> extends Dict<Key, number> {
  override __init__(...sources: unknown[]): void {
    this.update(...sources);
  }

  /** Counts the items of an iterable, or adds the counts of a mapping. */
  override update(...sources: unknown[]): void {
    for (const source of sources) tally(this, source, 1);
  }

  /** As `update`, counting down. */
  subtract(...sources: unknown[]): void {
    for (const source of sources) tally(this, source, -1);
  }

  /** The items and their counts, the commonest first; all, or the first `count`. */
  most_common(count?: number | null): [Key, number][] {
    return sorted([...this.items()], { key: (entry: [Key, number]) => -entry[1] }).slice(0, count ?? undefined);
  }

  /** Each item as often as it was counted. */
  elements(): IterableIterator<Key> {
    return lazy([...this].flatMap(([key, count]) => Array<Key>(Math.max(count, 0)).fill(key)).values());
  }

  /** The sum of the counts. */
  total(): number {
    return [...this.values()].reduce((sum, count) => sum + count, 0);
  }

  override copy(): Counter<Key> {
    return new Counter(this);
  }

  /** @internal */
  __missing__(): number {
    return 0;
  }

  /** @internal */
  __add__(other: Counter<Key>): Counter<Key> {
    return combine(this, other, (a, b) => a + b);
  }

  /** @internal */
  __sub__(other: Counter<Key>): Counter<Key> {
    return combine(this, other, (a, b) => a - b);
  }

  /** @internal */
  __or__(other: Counter<Key>): Counter<Key> {
    return combine(this, other, Math.max);
  }

  /** @internal */
  __and__(other: Counter<Key>): Counter<Key> {
    return combine(this, other, Math.min);
  }

  /** @internal */
  __repr__(): string {
    return `Counter(${this.size > 0 ? dictRepr(this.most_common()) : ""})`;
  }
}

function tally(counter: Counter, source: Dynamic, sign: number): void {
  const isMapping = source instanceof Map || is_keywords(source);
  for (const [key, count] of isMapping ? new Dict(source) : Array.from(iterate(source ?? []), (item) => [item, 1]))
    counter.set(key, counter.at(key) + sign * count);
}

function combine(a: Counter, b: Counter, join: (a: number, b: number) => number): Counter {
  const counts = [...a.keys(), ...b.keys()].map((key) => [key, join(a.at(key), b.at(key))]);
  return new Counter(new Dict(counts.filter(([, count]) => count > 0)));
}

for (const [name, kind] of Object.entries({ deque, defaultdict, OrderedDict, Counter })) {
  nameClass(kind, name);
  register(kind, "collections");
}

/** A class of tuples whose items have names. `defaults` are those of the last fields. */
export function namedtuple(name: string, fieldNames: Dynamic, { defaults = [] }: { defaults?: Dynamic } = {}): Dynamic {
  const fields: string[] = typeof fieldNames === "string" ? (fieldNames.match(/[^\s,]+/g) ?? []) : list(fieldNames);
  if (new Set(fields).size < fields.length) throw new ValueError("Encountered duplicate field name");
  const fallbacks = list(defaults);
  const required = fields.length - fallbacks.length;
  const read = def(fields.map((field, i) => (i < required ? field : `${field}=`)).join(), (...values) =>
    values.map((value, i) => (value === undefined ? fallbacks[i - required] : value)),
  );

  class NamedTuple extends Array<unknown> {
    static override readonly [Symbol.species] = Array;
    static readonly _fields = asTuple(fields);

    constructor(...args: unknown[]) {
      super();
      for (const value of read(...args)) this[this.length] = value;
    }

    static _make(items: unknown): NamedTuple {
      return new this(...list(items));
    }

    _asdict(): Dict {
      return new Dict(fields.map((field, i) => [field, this[i]]));
    }

    _replace(changes: object): NamedTuple {
      return new (this.constructor as typeof NamedTuple)({ ...Object.fromEntries(this._asdict()), ...changes });
    }

    __reduce__(): unknown[] {
      return tuple(this.constructor, tuple(...this));
    }

    __repr__(): string {
      return `${type_name(this.constructor)}(${fields.map((field, i) => `${field}=${repr(this[i])}`).join(", ")})`;
    }
  }
  Object.assign(NamedTuple.prototype, { [TUPLE]: true, _fields: NamedTuple._fields });
  fields.forEach((field, i) => {
    Object.defineProperty(NamedTuple.prototype, field, {
      get(this: NamedTuple) {
        return this[i];
      },
    });
  });
  nameClass(NamedTuple, name);
  register(NamedTuple);
  return NamedTuple;
}
