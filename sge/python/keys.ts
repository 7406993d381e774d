import { eq, hash, isKeyedByValue } from "./comparison.js";
import { plainOf } from "./values.js";

/**
 * Lets a Map or a Set compare keys as Python does. JavaScript compares by identity, so each key is swapped for the
 * equal one that the collection holds already: the same tuple, or `1` for `true`.
 */
export class Keys {
  readonly #byHash = new Map<number, object[]>();

  /** `holds` tells whether the collection has that very key. */
  constructor(private readonly holds: (key: unknown) => boolean) {}

  /** The key in the collection that equals this one, or else this one. */
  find(key: unknown): unknown {
    if (typeof key === "object" && key !== null) {
      if (!isKeyedByValue(key)) return key;
      const plain = plainOf(key);
      return plain !== key && this.holds(plain) ? plain : (this.#equalTo(key) ?? key);
    }
    // A member of an `IntEnum` equals its number.
    const member = typeof key === "number" && this.#byHash.size > 0 ? this.#equalTo(key) : undefined;
    if (member !== undefined) return member;
    const twin = typeof key === "boolean" ? Number(key) : key === 0 || key === 1 ? key === 1 : undefined;
    return twin !== undefined && this.holds(twin) ? twin : (key ?? null);
  }

  /** As `find`, for a key that is about to be stored. */
  admit(key: unknown): unknown {
    if (typeof key !== "object" || key === null || !isKeyedByValue(key)) return this.find(key);
    const held = this.find(key);
    if (held !== key || this.holds(key)) return held;
    const code = hash(key);
    const bucket = this.#byHash.get(code);
    if (bucket) bucket.push(key);
    else this.#byHash.set(code, [key]);
    return key;
  }

  /** As `find`, for a key that is about to be deleted. */
  release(key: unknown): unknown {
    const held = this.find(key);
    if (typeof held !== "object" || held === null || !isKeyedByValue(held)) return held;
    const code = hash(held);
    const rest = this.#byHash.get(code)?.filter((other) => other !== held) ?? [];
    if (rest.length > 0) this.#byHash.set(code, rest);
    else this.#byHash.delete(code);
    return held;
  }

  #equalTo(key: unknown): object | undefined {
    return this.#byHash.get(hash(key))?.find((held) => eq(held, key));
  }
}
