// The flat API finds things by id, in tables that belong to the current Game.
import { currentGame, NO_GAME, perGame } from "../core/current-game.js";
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

/** The option that every constructor of the flat API has. */
export interface IdOption {
  /** The key in the game's table of such things. Default: `null`, which is a free one. */
  ID?: Id | null;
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

/** A thing's place in the current game's table of its kind. */
export class TableEntry<Item> {
  readonly #table: Table<Item>;
  readonly #item: Item;
  readonly #id: Id;
  /** Whether the table is yet to get the item. */
  #waiting: boolean;

  /**
   * The id is `wanted`, or else a free one that is made from `name`. Without a Game nobody can list the table, so an
   * item whose id cannot be guessed is entered only once its id is read, and a script's other sprites can be freed.
   */
  constructor(kind: TableName, item: Item, wanted: Id | null, name: string | null = null) {
    this.#table = tableOf(kind);
    this.#item = item;
    this.#id = wanted ?? this.#table.freeId(name);
    this.#waiting = currentGame === NO_GAME && wanted === null && this.#id !== name;
    if (!this.#waiting) this.#table.set(this.#id, item);
  }

  /** The key under which the table has the item. */
  get id(): Id {
    if (this.#waiting && !this.#table.has(this.#id)) this.#table.set(this.#id, this.#item);
    this.#waiting = false;
    return this.#id;
  }

  /** Whether the item still has its id. */
  get isEntered(): boolean {
    return this.#waiting || this.#table.get(this.#id) === this.#item;
  }

  /** Frees the id, unless another item has taken it since. */
  leave(): void {
    this.#waiting = false;
    this.#table.leave(this.#item, this.#id);
  }
}

/** The kinds of thing that have ids, by the names of a Game's tables. */
export const TABLE_NAMES = [
  "sprites",
  "fonts",
  "background_layers",
  "backgrounds",
  "sounds",
  "music",
  "objects",
] as const;

/** The name of one of a Game's tables. */
export type TableName = (typeof TABLE_NAMES)[number];

/** Until the first Game, a script's sprites and fonts have tables of their own. */
const tablesOf = perGame(() => new Map<TableName, Table<unknown>>());

/** The current table of some kind. */
export function tableOf<Item>(name: TableName): Table<Item> {
  const tables = tablesOf();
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
