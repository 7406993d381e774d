// What a game writes, kept in IndexedDB: one database for each game, and one record for each path.
import { messageOf } from "../../../sge/core/errors.js";
import type { Change } from "../disk.js";

/** The layout of the records. A later one must migrate this one's when the database is upgraded. */
const VERSION = 1;
const STORE = "changes";

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error!);
  });
}

/** Continues `Cannot save "file": `. */
function explain(error: unknown): string {
  const { name } = error as DOMException;
  if (name === "QuotaExceededError") return "the browser's storage for this site is full.";
  if (name === "VersionError") return "this game's saves were written by a newer version of it. Reload the page.";
  return `the browser does not let this site keep files; allow its cookies and site data (${messageOf(error)}).`;
}

/** One game's saves. */
export class Saves {
  readonly #name: string;
  #database: Promise<IDBDatabase> | null = null;

  /** `game` tells it from the other games of the same host. */
  constructor(game: string) {
    this.#name = `sge ${game}`;
  }

  /**
   * All that is stored, parents first. Where the browser allows no storage there is nothing, and the game can still be
   * played. Saves that exist but cannot be read are an error, or the game would write over them.
   */
  async load(): Promise<Change[]> {
    try {
      return await resultOf(
        (await this.#open()).transaction(STORE).objectStore(STORE).getAll() as IDBRequest<Change[]>,
      );
    } catch (cause) {
      if (["SecurityError", "InvalidStateError"].includes((cause as DOMException).name)) return [];
      if (await this.#isMissing()) return [];
      throw new Error(`Cannot read the saved games: ${explain(cause)}`, { cause });
    }
  }

  /** Stores all of the changes or none, also if the tab closes meanwhile. Gives what went wrong, or an empty text. */
  async save(changes: readonly Change[]): Promise<string> {
    try {
      const transaction = (await this.#open()).transaction(STORE, "readwrite");
      const store = transaction.objectStore(STORE);
      await new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(transaction.error ?? new Error("it was cancelled"));
        try {
          for (const change of changes) void (change.kind === "gone" ? store.delete(change.path) : store.put(change));
        } catch (error) {
          reject(error instanceof Error ? error : new Error(String(error)));
          transaction.abort();
        }
      });
      return "";
    } catch (error) {
      return explain(error);
    }
  }

  async #isMissing(): Promise<boolean> {
    const known = await indexedDB.databases().catch(() => []);
    return !known.some(({ name }) => name === this.#name);
  }

  async #open(): Promise<IDBDatabase> {
    if (this.#database === null) {
      const request = indexedDB.open(this.#name, VERSION);
      request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: "path" });
      this.#database = resultOf(request);
    }
    const database = await this.#database;
    // A newer version of the game in another tab, or the player clearing the site's data, must not be held up.
    database.onversionchange = database.onclose = () => {
      database.close();
      this.#database = null;
    };
    return database;
  }
}
