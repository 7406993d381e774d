// The flat API finds things by id, in tables that belong to the newest Game.
import { describe, suggest } from "../core/errors.js";
import { wrongType } from "../core/readers.js";
import { nullable, type Reader } from "../core/signature.js";

/** What a thing is known by. */
export type Id = string | number;

/** Reads an id. */
export function id(value: Id, label: string): Id {
  if (typeof value !== "string" && typeof value !== "number") throw wrongType(label, "a string or a number", value);
  return value;
}

/** The `ID` parameter of every constructor. */
export const ID = nullable("ID", id);

/** Things of one kind, by id. */
export class Table<Item> extends Map<Id, Item> {
  /** The last number used after each name, so that finding a free id does not start over. */
  readonly #counters = new Map<string | null, number>();

  /** `name` if it is free, else `name` and a number; without a name, just a number. */
  freeId(name: string | null): Id {
    if (name !== null && !this.has(name)) return name;
    for (let counter = this.#counters.get(name) ?? (name === null ? -1 : 0); ;) {
      const candidate = name === null ? ++counter : `${name}${++counter}`;
      if (this.has(candidate)) continue;
      this.#counters.set(name, counter);
      return candidate;
    }
  }

  /** Enters an item under the id that was asked for, or else under a free one, and returns that. */
  enter(item: Item, wanted: Id | null, name: string | null = null): Id {
    const key = wanted ?? this.freeId(name);
    this.set(key, item);
    return key;
  }

  /** Takes an item out, unless another has taken its id since. */
  leave(item: Item, key: Id): void {
    if (this.get(key) === item) this.delete(key);
  }
}

/** The kinds of thing that have ids, by the names of a Game's tables. */
export type TableName = "sprites" | "fonts" | "background_layers" | "backgrounds" | "sounds" | "music" | "objects";

let tables = new Map<TableName, Table<unknown>>();

/** Starts empty tables, for a new Game. Until the first, a script's sprites and fonts have tables of their own. */
export function resetTables(): void {
  tables = new Map();
}

/** The current table of some kind. */
export function tableOf<Item>(name: TableName): Table<Item> {
  if (!tables.has(name)) tables.set(name, new Table());
  return tables.get(name) as Table<Item>;
}

/** A reader that takes a thing or its id. */
export function orId<Item>(name: TableName, read: Reader<Item>): Reader<Item | Id, Item> {
  return (value, label) => {
    if (typeof value !== "string" && typeof value !== "number") return read(value, label);
    const table = tableOf<Item>(name);
    const item = table.get(value);
    if (item !== undefined) return item;
    throw new RangeError(
      `${label}: none of the ${name.replace("_", " ")} has the id ${describe(value)}. ${suggest(String(value), [...table.keys()].map(String))}`,
    );
  };
}
