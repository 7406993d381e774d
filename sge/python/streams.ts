// File objects. A stream holds its whole contents, and one that has a file replaces that whole when it is flushed.
import { nameClass } from "../core/classes.js";
import type { Dynamic } from "../core/dynamic.js";
import { host } from "../implementation.js";
import { decodeBytes, encodeText } from "./codecs.js";
import { OSError, TypeError, ValueError } from "./exceptions.js";
import {
  fileError,
  fspath,
  markSaved,
  type PathLike,
  readFile,
  saveSoon,
  statusOf,
  translateErrors,
  writeFile,
} from "./file-system.js";
import { iterate } from "./iteration.js";
import { Closable } from "./statements.js";
import { byName, kindOf, type Optional } from "./values.js";

/** Raises `TypeError` unless a value is bytes. */
export function needBytes(value: unknown): Uint8Array {
  if (value instanceof Uint8Array) return value;
  throw new TypeError(`a bytes-like object is required, not '${kindOf(value)}'`);
}

/** Where a stream's contents go. `unchanged` is how much at their start is as it was when they were last saved. */
export type Sink<Data> = (contents: Data, unchanged: number) => void;

/** What text and binary streams share. Positions in text count UTF-16 units. */
export abstract class Stream<Data extends string | Uint8Array> extends Closable {
  /** The path that it was opened by. */
  name = "";
  /** The mode that it was opened in. */
  mode = "r+";
  /** Whether it has been closed. */
  closed = false;
  #position = 0;
  #sink: Sink<Data> | null = null;
  /** The lowest position written since the last flush, or `null`. */
  #changedFrom: number | null = null;

  protected abstract get size(): number;
  protected abstract part(start: number, end: number): Data;
  /** The position after the first line end from `start`, or the size. */
  protected abstract lineEnd(start: number): number;
  /** Writes over the contents from `start`, and then cuts them to `size` if that is given. */
  protected abstract put(start: number, data: Data, size?: number): void;

  /**
   * Gives it a file's name and mode, and a place to save to.
   * @internal
   */
  attach(name: string, mode: string, sink: Sink<Data>): this {
    [this.name, this.mode, this.#sink] = [name, mode, sink];
    if (mode.includes("a")) this.#position = this.size;
    if (mode.includes("w")) this.#changed(0);
    return this;
  }

  /** Reads the rest, or at most `size`. */
  read(size: number | null = -1): Data {
    return this.#take(size === null || size < 0 ? this.size : this.#position + size);
  }

  /** Reads a line with its end. At the end of the stream it is empty. */
  readline(): Data {
    return this.#take(this.lineEnd(this.#position));
  }

  /** Reads the remaining lines. */
  readlines(): Data[] {
    return [...this];
  }

  /** Gives the lines that are left. */
  *[Symbol.iterator](): Generator<Data> {
    for (let line = this.readline(); line.length > 0; line = this.readline()) yield line;
  }

  /** Writes at the position, and gives the length written. */
  write(data: Data): number {
    this.#check(this.writable(), "not writable");
    const start = this.mode.includes("a") ? this.size : this.#position;
    this.put(start, data);
    this.#position = start + data.length;
    this.#changed(start);
    return data.length;
  }

  /** Writes each item, without adding line ends. */
  writelines(lines: Dynamic): void {
    for (const line of iterate(lines)) this.write(line);
  }

  /** Moves to an offset from the start (`whence` 0), the position (1) or the end (2). */
  seek(offset: number, whence = 0): number {
    return (this.#position = Math.max(0, offset + [0, this.#position, this.size][whence]));
  }

  /** The position. */
  tell(): number {
    return this.#position;
  }

  /** Drops all after `size`, by default after the position. */
  truncate(size = this.#position): number {
    this.#check(this.writable(), "not writable");
    this.put(0, this.part(0, 0), size);
    this.#changed(0);
    return size;
  }

  /** The whole contents. */
  getvalue(): Data {
    return this.part(0, this.size);
  }

  /** Whether its mode allows reading. */
  readable(): boolean {
    return /[r+]/.test(this.mode);
  }

  /** Whether its mode allows writing. */
  writable(): boolean {
    return /[wax+]/.test(this.mode);
  }

  /** Saves what has been written. */
  flush(): void {
    const unchanged = this.#changedFrom;
    this.#changedFrom = null;
    markSaved(this);
    if (unchanged !== null) this.#sink?.(this.getvalue(), unchanged);
  }

  /** Saves what has been written, and refuses further use. */
  close(): void {
    this.closed = true;
    this.flush();
  }

  #take(end: number): Data {
    this.#check(this.readable(), "not readable");
    const data = this.part(this.#position, Math.min(end, this.size));
    this.#position += data.length;
    return data;
  }

  #check(isAllowed: boolean, problem: string): void {
    if (this.closed) throw new ValueError("I/O operation on closed file.");
    if (!isAllowed) throw new OSError(problem);
  }

  #changed(position: number): void {
    this.#changedFrom = Math.min(position, this.#changedFrom ?? position);
    if (this.#sink) saveSoon(this);
  }
}

/** A stream of text. */
export class StringIO extends Stream<string> {
  #text: string;

  static {
    nameClass(this, "StringIO");
  }

  constructor(text = "") {
    super();
    this.#text = text;
  }

  protected get size(): number {
    return this.#text.length;
  }

  protected part(start: number, end: number): string {
    return this.#text.slice(start, end);
  }

  protected lineEnd(start: number): number {
    return this.#text.indexOf("\n", start) + 1 || this.size;
  }

  protected put(start: number, text: string, size?: number): void {
    if (typeof text !== "string") throw new TypeError(`write() argument must be str, not ${kindOf(text)}`);
    if (start === this.size) this.#text += text;
    else this.#text = this.#text.slice(0, start).padEnd(start, "\0") + text + this.#text.slice(start + text.length);
    if (size !== undefined) this.#text = this.#text.slice(0, size);
  }
}

/** A stream of bytes. */
export class BytesIO extends Stream<Uint8Array> {
  #buffer: Uint8Array;
  #size: number;

  static {
    nameClass(this, "BytesIO");
  }

  constructor(data: Uint8Array = new Uint8Array()) {
    super();
    this.#buffer = new Uint8Array(data);
    this.#size = data.length;
  }

  protected get size(): number {
    return this.#size;
  }

  protected part(start: number, end: number): Uint8Array {
    return this.#buffer.slice(start, end);
  }

  protected lineEnd(start: number): number {
    return this.#buffer.subarray(0, this.#size).indexOf(10, start) + 1 || this.#size;
  }

  protected put(start: number, data: Uint8Array, size?: number): void {
    const end = start + needBytes(data).length;
    if (end > this.#buffer.length) {
      const grown = new Uint8Array(2 * end);
      grown.set(this.#buffer);
      this.#buffer = grown;
    }
    this.#buffer.fill(0, this.#size, start).set(data, start);
    this.#size = Math.min(Math.max(this.#size, end), size ?? Infinity);
  }
}

/** The optional arguments of `open`. */
export interface OpenOptions {
  /** `r`, `w`, `a` or `x`, with `+` to both read and write, and `b` for bytes. Default: `"r"`. */
  mode: string;
  /** Ignored. */
  buffering: number;
  /** The encoding of text. Default: UTF-8. */
  encoding: string;
  /** What becomes of text that does not fit the encoding. Default: `"strict"`, which raises. */
  errors: string;
  /** With `""`, line ends are read as they are. Default: `null`, which reads them all as `\n`. */
  newline: string;
}

/** How a file's bytes are packed, as by gzip. */
export interface Packing {
  unpack(data: Uint8Array): Uint8Array;
  pack(data: Uint8Array): Uint8Array;
}

/** `open`, for a file that may be packed. */
export function openFile(file: PathLike, args: readonly unknown[], packing?: Packing): Dynamic {
  const [mode = "r", , encoding, errors, newline] = byName(args, "mode", "buffering", "encoding", "errors", "newline");
  if (!/^[bt+U]*[rwax][bt+U]*$/.test(mode)) throw new ValueError(`invalid mode: '${mode}'`);
  const path = fspath(file);
  const status = statusOf(path);
  if (status && mode.includes("x")) throw fileError("EEXIST", path);
  if (status?.is_directory) throw fileError("EISDIR", path);
  // A new file is made at once, so that a bad path fails here. An old one is kept until there is a new one to replace it.
  if (!status && !mode.includes("r")) writeFile(path, new Uint8Array());
  const stored = mode.includes("w") ? new Uint8Array() : readFile(path);
  const data = packing && stored.length > 0 ? packing.unpack(stored) : stored;

  const absolute = /^([A-Za-z]:)?[\\/]/.test(path) ? path : `${host.system.working_directory}/${path}`;
  function saver<Data extends string | Uint8Array>(size: number, encode: (data: Data) => Uint8Array): Sink<Data> {
    const canAppend = !packing && !/16|sig/i.test(encoding ?? "");
    let saved = size;
    return (contents, unchanged) => {
      const grew = canAppend && saved > 0 && unchanged === saved && host.system.append !== undefined;
      const fresh = encode(grew ? (contents.slice(saved) as Data) : contents);
      translateErrors(path, () => {
        if (grew) host.system.append!(absolute, fresh);
        else host.files.write(absolute, packing?.pack(fresh) ?? fresh);
      });
      saved = contents.length;
    };
  }
  if (mode.includes("b"))
    return new BytesIO(data).attach(
      path,
      mode,
      saver(data.length, (bytes) => bytes),
    );
  const decoded = decodeBytes(data, encoding, errors);
  const text = newline == null ? decoded.replace(/\r\n?/g, "\n") : decoded;
  const encode = (written: string): Uint8Array =>
    encodeText(written.replaceAll("\n", newline || "\n"), encoding, errors);
  return new StringIO(text).attach(path, mode, saver(text.length, encode));
}

/** Opens a file, as a stream of text or of bytes. What is written replaces the file when it is flushed or closed. */
export function open(file: PathLike, ...args: Optional<OpenOptions>): Stream<Dynamic> {
  return openFile(file, args);
}
