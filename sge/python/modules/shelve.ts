// Python's `shelve`. A shelf is one file, a pickled dict of pickles, and not one of Python's databases.
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { Dict } from "../dict.js";
import { KeyError, OSError, ValueError } from "../exceptions.js";
import { existing, markSaved, type PathLike, readFile, saveSoon, statusOf, writeFile } from "../file-system.js";
import { Mapping } from "../mapping.js";
import { UnpicklingError } from "../pickle/format.js";
import { readPickle } from "../pickle/read.js";
import { writePickle } from "../pickle/write.js";
import { BytesIO } from "../streams.js";
import { needText } from "../strings.js";
import { byName, type Optional } from "../values.js";
import { abspath } from "./os.path.js";

function readShelf(path: string): Dict<string, Uint8Array> {
  const data = readFile(path);
  try {
    const entries = data.length === 0 ? new Dict() : readPickle(new BytesIO(data));
    if (entries instanceof Dict && [...entries.values()].every((each) => each instanceof Uint8Array)) return entries;
  } catch (error) {
    if (!(error instanceof UnpicklingError)) throw error;
  }
  throw new OSError(`${path} is damaged, or is not a shelf that a ported game wrote`);
}

/** A dict in a file. Its keys are strings, and each value is pickled when it is set. */
export class Shelf extends Mapping<string, Dynamic> {
  readonly #path: string;
  readonly #isReadOnly: boolean;
  #pickles: Dict<string, Uint8Array> | null;
  /** With `writeback`, the values that have been handed out, which are pickled again by `sync`. */
  readonly #inUse: Map<string, unknown> | null;
  readonly #file = {
    flush: (): void => {
      markSaved(this.#file);
      writeFile(this.#path, writePickle(this.#entries));
    },
  };

  static {
    nameClass(this, "Shelf");
  }

  /** @internal */
  constructor(path: PathLike, flag: string, writesBack: boolean) {
    super();
    if (!/^[rwcn]/.test(flag)) throw new ValueError("Flag must be one of 'r', 'w', 'c', or 'n'");
    if (/^[rw]/.test(flag)) existing(path);
    const isNew = flag.startsWith("n") || statusOf(path) === null;
    this.#path = abspath(path);
    this.#isReadOnly = flag.startsWith("r");
    this.#pickles = isNew ? new Dict() : readShelf(this.#path);
    this.#inUse = writesBack ? new Map() : null;
    if (isNew) this.#file.flush();
  }

  keys(): string[] {
    return [...this.#entries.keys()];
  }

  /** Saves it, with the changes to the values that `writeback` has kept. */
  sync(): void {
    if (this.#isReadOnly) return;
    for (const [key, value] of this.#inUse ?? []) this.#entries.set(key, writePickle(value));
    this.#inUse?.clear();
    this.#file.flush();
  }

  /** Saves it, and refuses further use. */
  close(): void {
    if (this.#pickles) this.sync();
    this.#pickles = null;
  }

  __contains__(key: string): boolean {
    return this.#entries.has(key);
  }

  __getitem__(key: string): Dynamic {
    if (this.#inUse?.has(key)) return this.#inUse.get(key);
    const value = readPickle(new BytesIO(this.#entries.at(key)));
    this.#inUse?.set(key, value);
    return value;
  }

  __setitem__(key: string, value: unknown): void {
    this.#changing().set(needText(key), writePickle(value));
    this.#inUse?.set(key, value);
  }

  __delitem__(key: string): void {
    if (!this.#changing().delete(key)) throw new KeyError(key);
    this.#inUse?.delete(key);
  }

  /** Begins a `with` statement. */
  __enter__(): this {
    return this;
  }

  /** Ends a `with` statement. */
  __exit__(...error: unknown[]): void {
    this.close();
  }

  get #entries(): Dict<string, Uint8Array> {
    if (!this.#pickles) throw new ValueError("invalid operation on closed shelf");
    return this.#pickles;
  }

  #changing(): Dict<string, Uint8Array> {
    const entries = this.#entries;
    if (this.#isReadOnly) throw new OSError("The shelf is opened for reading only");
    saveSoon(this.#file);
    return entries;
  }
}

/** Opens a shelf. `flag` is `"c"` to make it if need be (the default), `"n"` for a new one, `"w"` or `"r"`. */
export function open(path: PathLike, ...args: Optional<{ flag: string; protocol: number; writeback: boolean }>): Shelf {
  const [flag = "c", , writeback = false] = byName(args, "flag", "protocol", "writeback");
  return new Shelf(path, flag, writeback);
}
