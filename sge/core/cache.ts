interface Entry {
  readonly shelf: Map<unknown, Entry>;
  readonly key: unknown;
  readonly value: unknown;
  readonly bytes: number;
  used: boolean;
}

/** What an entry costs beside its value, roughly, so that many tiny ones are bounded too. */
const ENTRY_BYTES = 256;

/** A limit in bytes that many caches share. Past it, entries not used lately are dropped. */
export class Budget {
  /** Oldest first. */
  readonly #entries = new Set<Entry>();
  #bytes = 0;

  constructor(readonly limit: number) {}

  /** The bytes now held. */
  get bytes(): number {
    return this.#bytes;
  }

  /** Makes room for an entry and counts it. One that could never fit is not kept. */
  admit(entry: Entry): void {
    if (entry.bytes > this.limit) return;
    if (this.#bytes + entry.bytes > this.limit) this.#shrinkTo(Math.min(this.limit * 0.875, this.limit - entry.bytes));
    this.#entries.add(entry);
    this.#bytes += entry.bytes;
    entry.shelf.set(entry.key, entry);
  }

  /** Forgets an entry. */
  drop(entry: Entry): void {
    this.#entries.delete(entry);
    this.#bytes -= entry.bytes;
    entry.shelf.delete(entry.key);
  }

  #shrinkTo(bytes: number): void {
    for (const entry of this.#entries) {
      if (this.#bytes <= bytes) return;
      if (entry.used) {
        entry.used = false;
        this.#entries.delete(entry);
        this.#entries.add(entry);
      } else this.drop(entry);
    }
  }
}

/** A map of things that can be made again, held within a budget. */
export class Cache<Key, Value> {
  readonly #shelf = new Map<Key, Entry>();

  constructor(private readonly budget: Budget) {}

  /** The value under `key`, if it is still kept. */
  get(key: Key): Value | undefined {
    const entry = this.#shelf.get(key);
    if (entry === undefined) return undefined;
    entry.used = true;
    return entry.value as Value;
  }

  /** Keeps a value under a key that has none, and returns it. */
  add<Given extends Value>(key: Key, value: Given, bytes: number): Given {
    this.budget.admit({ shelf: this.#shelf, key, value, bytes: bytes + ENTRY_BYTES, used: false });
    return value;
  }

  /** Drops everything. */
  clear(): void {
    for (const entry of this.#shelf.values()) this.budget.drop(entry);
  }
}
