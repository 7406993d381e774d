import { nameClass } from "../core/classes.js";
import type { Dynamic } from "../core/dynamic.js";
import { eq } from "./comparison.js";
import { KeyError, RuntimeError, TypeError } from "./exceptions.js";
import { getitem } from "./items.js";
import { iterate, unpack } from "./iteration.js";
import { Keys } from "./keys.js";
import { repr } from "./text.js";
import { is_keywords, tuple } from "./values.js";

type Part = "keys" | "values" | "items";

/** A live view of a dict's keys, values or items. Walking it raises `RuntimeError` if the dict changes size. */
export class DictView<Item> {
  readonly #map: Map<unknown, unknown>;
  readonly #part: Part;
  #own: Iterator<Item> | undefined;

  constructor(map: Map<unknown, unknown>, part: Part) {
    this.#map = map;
    this.#part = part;
  }

  [Symbol.iterator](): IterableIterator<Item> {
    return new DictIterator(this.#map, this.#part);
  }

  /** Steps through it once, as the iterator of a Map would. */
  next(): IteratorResult<Item> {
    return (this.#own ??= this[Symbol.iterator]()).next();
  }

  /** The dict's size. */
  __len__(): number {
    return this.#map.size;
  }

  /** `item in view`. */
  __contains__(item: Dynamic): boolean {
    if (this.#part === "keys") return this.#map.has(item);
    if (this.#part === "items") return this.#map.has(item[0]) && eq(this.#map.get(item[0]), item[1]);
    return [...this].some((value) => eq(value, item));
  }

  /** Views of keys and of items compare as sets do. */
  __eq__(other: Dynamic): boolean {
    if (this.#part === "values" || !(other instanceof DictView || other instanceof Set)) return false;
    const items = [...other];
    return items.length === this.#map.size && items.every((item) => this.__contains__(item));
  }

  /** As Python shows it. */
  __repr__(): string {
    return `dict_${this.#part}(${repr([...this])})`;
  }
}

class DictIterator {
  readonly #size: number;
  readonly #inner: Iterator<Dynamic>;

  constructor(
    private readonly map: Map<unknown, unknown>,
    private readonly part: Part,
  ) {
    this.#size = map.size;
    this.#inner = Map.prototype[part === "items" ? "entries" : part].call(map);
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Dynamic> {
    if (this.map.size !== this.#size) throw new RuntimeError("dictionary changed size during iteration");
    const step = this.#inner.next();
    if (this.part === "items" && !step.done) step.value = tuple(step.value[0], step.value[1]);
    return step;
  }
}

/** What a dict's `keys`, `values` and `items` give. */
export type View<Item> = DictView<Item> & MapIterator<Item>;

/** A live view of any Map. */
export function viewOf(map: Map<unknown, unknown>, part: Part): View<Dynamic> {
  return new DictView(map, part) as View<Dynamic>;
}

/** Python's `dict`: a Map that compares keys by value. Like any Map it iterates as entries, so loop over `keys()`. */
export class Dict<Key = Dynamic, Value = Dynamic> extends Map<Key, Value> {
  /** Made when the first key comes that is neither a string nor a number. */
  #keys: Keys | undefined;

  static {
    nameClass(this, "dict");
  }

  /** Takes what `dict` takes. */
  constructor(...args: Dynamic[]) {
    super();
    this.__init__(...args);
  }

  /** A dict with one value under each key. */
  static fromkeys(keys: unknown, value: unknown = null): Dynamic {
    const made = new this();
    for (const key of iterate<Dynamic>(keys)) made.set(key, value);
    return made;
  }

  /** Adds the entries of a mapping or of pairs, and keyword arguments. */
  __init__(...args: Dynamic[]): void {
    for (const source of args) fill(this, source);
  }

  /** Whether it has a key that equals this one. */
  override has(key: unknown): boolean {
    return super.has(this.#isPlain(key) ? key : (this.#table.find(key) as Key));
  }

  /** The value under a key, or else `fallback`, which is `null` by default. */
  override get(key: unknown, fallback: Dynamic = null): Value {
    const held = this.#isPlain(key) ? key : (this.#table.find(key) as Key);
    return super.get(held) ?? (fallback === null || super.has(held) ? null : fallback);
  }

  override set(key: Key, value: Value): this {
    return super.set(this.#isPlain(key) ? key : (this.#table.admit(key) as Key), value);
  }

  /** Removes the key that equals this one, and says whether there was one. */
  override delete(key: unknown): boolean {
    return super.delete(this.#isPlain(key) ? key : (this.#table.release(key) as Key));
  }

  override clear(): void {
    this.#keys = undefined;
    super.clear();
  }

  override keys(): View<Key> {
    return viewOf(this, "keys");
  }

  override values(): View<Value> {
    return viewOf(this, "values");
  }

  /** The keys and values, as tuples. */
  items(): View<[Key, Value]> {
    return viewOf(this, "items");
  }

  /** `dict[key]`: raises `KeyError` if there is no such key. */
  at(key: unknown): Value {
    return this.__getitem__(key);
  }

  /** Removes a key and gives its value. Without a fallback, a missing key raises `KeyError`. */
  pop(key: unknown, ...fallback: [fallback?: Dynamic]): Value {
    return popKey(this, key, fallback);
  }

  /** Removes and gives the last entry. */
  popitem(...args: Dynamic[]): [Key, Value] {
    return popLast(this);
  }

  /** The value under a key, which is first set to `value` if it is missing. */
  setdefault(key: Key, value: Dynamic = null): Value {
    if (!this.has(key)) this.set(key, value);
    return this.get(key);
  }

  /** Adds the entries of a mapping or of pairs, and keyword arguments. */
  update(...sources: unknown[]): void {
    for (const source of sources) fill(this, source);
  }

  /** A shallow copy. */
  copy(): Dict<Key, Value> {
    return new Dict(this);
  }

  /** `dict[key]`. A subclass may supply missing keys with `__missing__`. */
  __getitem__(key: unknown): Value {
    const held = this.#isPlain(key) ? key : (this.#table.find(key) as Key);
    const value = super.get(held);
    if (value !== undefined || super.has(held)) return value as Value;
    if ("__missing__" in this) return (this as Dynamic).__missing__(key);
    throw new KeyError(key);
  }

  /** `dict[key] = value`. */
  __setitem__(key: Key, value: Value): void {
    this.set(key, value);
  }

  /** `del dict[key]`. */
  __delitem__(key: unknown): void {
    if (!this.delete(key)) throw new KeyError(key);
  }

  /** `key in dict`. */
  __contains__(key: unknown): boolean {
    return this.has(key);
  }

  /** `len(dict)`. */
  __len__(): number {
    return this.size;
  }

  get #table(): Keys {
    return (this.#keys ??= new Keys((key) => super.has(key as Key)));
  }

  #isPlain(key: unknown): key is Key {
    return typeof key === "string" || (typeof key === "number" && this.#keys === undefined);
  }
}

/** Adds the entries of a mapping, of pairs or of a plain object to a Map. */
export function fill(map: Map<Dynamic, Dynamic>, source: Dynamic): void {
  if (source instanceof Map) source.forEach((value, key) => map.set(key, value));
  else if (is_keywords(source)) for (const name of Object.keys(source)) map.set(name, source[name]);
  else if (source?.__getitem__ && !Array.isArray(source) && source.keys)
    for (const key of iterate(source.keys())) map.set(key, getitem(source, key));
  else {
    for (const pair of iterate(source)) {
      const entry = unpack(pair, 2);
      map.set(entry[0], entry[1]);
    }
  }
}

/** `dict.pop` for any Map. */
export function popKey(map: Map<Dynamic, Dynamic>, key: unknown, fallback: readonly unknown[]): Dynamic {
  const value = map.get(key);
  if (map.delete(key)) return value;
  if (fallback.length === 0) throw new KeyError(key);
  return fallback[0];
}

/** `dict.popitem` for any Map. */
export function popLast(map: Map<Dynamic, Dynamic>): [Dynamic, Dynamic] {
  if (map.size === 0) throw new KeyError("popitem(): dictionary is empty");
  let last: unknown;
  for (last of Map.prototype.keys.call(map));
  return tuple(last, popKey(map, last, []));
}

/** A dict with the entries of a mapping, of pairs or of a plain object, and then those of the next. */
export function dict<Key = Dynamic, Value = Dynamic>(...sources: unknown[]): Dict<Key, Value> {
  return new Dict(...sources);
}
/** A dict with one value under each key. */
dict.fromkeys = (keys: unknown, value?: unknown): Dict => Dict.fromkeys(keys, value);

/** Keyword arguments as the dict that `**kwargs` receives. */
export function kwargs(named: object = {}): Dict<string> {
  return new Dict(named);
}

/** Dicts and plain objects joined as keyword arguments, for `f(**a, **b)`. A name given twice raises `TypeError`. */
export function keywords(...sources: Dynamic[]): Dynamic {
  const joined: Record<string, unknown> = {};
  for (const source of sources) {
    for (const [name, value] of source instanceof Map ? source : new Dict(source)) {
      if (typeof name !== "string") throw new TypeError("keywords must be strings");
      if (Object.hasOwn(joined, name)) throw new TypeError(`got multiple values for keyword argument '${name}'`);
      if (name !== "__proto__") joined[name] = value;
      else Object.defineProperty(joined, name, { value, enumerable: true });
    }
  }
  return joined;
}
