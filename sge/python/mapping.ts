import type { Dynamic } from "../core/dynamic.js";
import { Dict } from "./dict.js";
import { KeyError } from "./exceptions.js";
import { lazy } from "./iteration.js";
import { tuple } from "./values.js";

/** The methods of a dict, for a class that keeps its entries in its own way. */
export abstract class Mapping<Key, Value> {
  /** The keys, in order. */
  abstract keys(): Key[];
  /** `key in mapping`. */
  abstract __contains__(key: Key): boolean;
  /** `mapping[key]`. */
  abstract __getitem__(key: Key): Value;
  /** `mapping[key] = value`. */
  abstract __setitem__(key: Key, value: Dynamic): void;
  /** `del mapping[key]`. */
  abstract __delitem__(key: Key): void;

  /** The values, in order. */
  values(): Value[] {
    return this.keys().map((key) => this.__getitem__(key));
  }

  /** The keys and values, as tuples. */
  items(): Dynamic[] {
    return this.keys().map((key) => tuple(key, this.__getitem__(key)));
  }

  /** The value under a key, or else `fallback`, which is `null` by default. */
  get(key: Key, fallback: Dynamic = null): Dynamic {
    return this.__contains__(key) ? this.__getitem__(key) : fallback;
  }

  /** The value under a key, which is first set to `value` if it is missing. */
  setdefault(key: Key, value: Dynamic = null): Dynamic {
    if (this.__contains__(key)) return this.__getitem__(key);
    this.__setitem__(key, value);
    return value;
  }

  /** Removes a key and gives its value. Without a fallback, a missing key raises `KeyError`. */
  pop(key: Key, ...fallback: [fallback?: unknown]): Dynamic {
    if (!this.__contains__(key)) {
      if (fallback.length === 0) throw new KeyError(key);
      return fallback[0];
    }
    const value = this.__getitem__(key);
    this.__delitem__(key);
    return value;
  }

  /** Adds the entries of a mapping or of pairs, and keyword arguments. */
  update(...sources: unknown[]): void {
    for (const [key, value] of new Dict(...sources)) this.__setitem__(key, value);
  }

  /** Removes every entry. */
  clear(): void {
    for (const key of this.keys()) this.__delitem__(key);
  }

  /** `iter(mapping)`. */
  __iter__(): IterableIterator<Key> {
    return lazy(this.keys().values());
  }

  /** `len(mapping)`. */
  __len__(): number {
    return this.keys().length;
  }
}
