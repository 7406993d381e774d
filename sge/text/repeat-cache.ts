import { Budget, Cache } from "../core/cache.js";

/** The hashes of texts that were asked for lately, by any cache. A clash only keeps a text early, or late. */
const seen = new Int32Array(4096);

function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

/**
 * Keeps what is made from a text once that text has come twice. Much text, such as a timer's, is drawn only once, and
 * keeping it would cost more in garbage collection than shaping it does.
 */
export class RepeatCache<Value> {
  readonly #kept: Cache<string, Value>;
  readonly #bytesOf: (text: string, value: Value) => number;
  /** A text is often measured and then drawn. */
  #lastText: string | undefined;
  #lastValue!: Value;

  /** `limit` is in bytes, and `bytesOf` says what an entry takes. */
  constructor(limit: number, bytesOf: (text: string, value: Value) => number) {
    this.#kept = new Cache(new Budget(limit));
    this.#bytesOf = bytesOf;
  }

  /** The value for a text, from `make` unless it is kept. */
  get(text: string, make: (text: string) => Value): Value {
    if (text === this.#lastText) return this.#lastValue;
    let value = this.#kept.get(text);
    if (value === undefined) {
      value = make(text);
      const hash = hashOf(text);
      if (seen[hash >>> 20] === hash) this.#kept.add(text, value, this.#bytesOf(text, value));
      seen[hash >>> 20] = hash;
    }
    this.#lastText = text;
    return (this.#lastValue = value);
  }
}
