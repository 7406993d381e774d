// Python's `pathlib`. Paths are written with `/` everywhere.
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { register } from "../class-registry.js";
import { hash, lt } from "../comparison.js";
import { FileExistsError, ValueError } from "../exceptions.js";
import type { PathLike } from "../file-system.js";
import { lazy } from "../iteration.js";
import { open, type OpenOptions, type Stream } from "../streams.js";
import { repr } from "../text.js";
import { asTuple, byName, NotImplemented, type Optional, tuple } from "../values.js";
import { matchPaths } from "../wildcards.js";
import { fnmatch } from "./fnmatch.js";
import { total_ordering } from "./functools.js";
import * as os from "./os.js";

type TextOptions = Optional<{ encoding: string; errors: string; newline: string }>;

function withFile<Result>(file: Stream<Dynamic>, use: (file: Stream<Dynamic>) => Result): Result {
  try {
    return use(file);
  } finally {
    file.close();
  }
}

/** A path, in parts. Python's `/` is `joinpath`. */
export class Path {
  /** The drive and the root, or `""` for a relative path. */
  readonly anchor: string;
  readonly #names: string[];

  constructor(...segments: PathLike[]) {
    const [drive, rest] = os.path.splitdrive(os.path.join("", ...segments));
    this.anchor = drive + (rest.startsWith("/") ? "/" : "");
    this.#names = rest.split("/").filter((name) => name !== "" && name !== ".");
  }

  /** The working folder. */
  static cwd(): Path {
    return new Path(os.getcwd());
  }

  /** The user's own folder. */
  static home(): Path {
    return new Path("~").expanduser();
  }

  /** A tuple of the anchor, if there is one, and the names. */
  get parts(): string[] {
    return asTuple([...(this.anchor === "" ? [] : [this.anchor]), ...this.#names]);
  }

  /** The last name. */
  get name(): string {
    return this.#names.at(-1) ?? "";
  }

  /** The last name's extension, with its dot. */
  get suffix(): string {
    return /(?<=.)\.[^.]+$/s.exec(this.name)?.[0] ?? "";
  }

  /** All of the last name's extensions. */
  get suffixes(): string[] {
    return this.name.endsWith(".") ? [] : (this.name.replace(/^\.+/, "").match(/\.[^.]*/g) ?? []);
  }

  /** The last name without its extension. */
  get stem(): string {
    return this.name.slice(0, this.name.length - this.suffix.length);
  }

  /** The path without its last name. */
  get parent(): Path {
    return this.parents[0] ?? this;
  }

  /** A tuple of the parent, its parent, and so on. */
  get parents(): Path[] {
    return asTuple(this.#names.map((_, i) => new Path(this.anchor, ...this.#names.slice(0, -1 - i))));
  }

  /** The path with more parts. */
  joinpath(...segments: PathLike[]): Path {
    return new Path(this, ...segments);
  }

  /** The path with another last name. */
  with_name(name: string): Path {
    if (this.name === "") throw new ValueError(`${repr(this)} has an empty name`);
    if (name === "" || name.includes("/")) throw new ValueError(`Invalid name ${repr(name)}`);
    return this.parent.joinpath(name);
  }

  /** The path with another stem. */
  with_stem(stem: string): Path {
    return this.with_name(stem + this.suffix);
  }

  /** The path with another extension, or with `""` none. */
  with_suffix(suffix: string): Path {
    if (!/^(\.[^/]+)?$/.test(suffix)) throw new ValueError(`Invalid suffix ${repr(suffix)}`);
    return this.with_name(this.stem + suffix);
  }

  /** Whether it starts with another path. */
  is_relative_to(other: PathLike): boolean {
    const start = new Path(other);
    return start.anchor === this.anchor && start.#names.every((name, i) => name === this.#names[i]);
  }

  /** What follows another path that it starts with, or else it raises `ValueError`. */
  relative_to(other: PathLike): Path {
    if (this.is_relative_to(other)) return new Path(...this.#names.slice(new Path(other).#names.length));
    throw new ValueError(`${repr(this.as_posix())} is not in the subpath of ${repr(os.fspath(other))}`);
  }

  /** Whether it starts at the root. */
  is_absolute(): boolean {
    return this.anchor.endsWith("/");
  }

  /** Whether its last parts match a pattern. An absolute pattern must match them all. */
  match(pattern: string): boolean {
    const wanted = new Path(pattern).parts;
    const parts = os.path.isabs(pattern) ? this.parts : this.parts.slice(-wanted.length);
    return parts.length === wanted.length && parts.every((part, i) => fnmatch(part, wanted[i]));
  }

  /** The path as text. */
  as_posix(): string {
    return this.anchor + this.#names.join("/") || ".";
  }

  /** The path as text. */
  toString(): string {
    return this.as_posix();
  }

  /** The path from the root. */
  absolute(): Path {
    return new Path(os.getcwd(), this);
  }

  /** The path from the root, without `..`. Links are not resolved. */
  resolve(strict?: unknown): Path {
    return new Path(os.path.abspath(this));
  }

  /** With the user's own folder in place of a leading `~`. */
  expanduser(): Path {
    return new Path(os.path.expanduser(this));
  }

  /** Whether anything is there. */
  exists(): boolean {
    return os.path.exists(this);
  }

  /** Whether a file is there. */
  is_file(): boolean {
    return os.path.isfile(this);
  }

  /** Whether a folder is there. */
  is_dir(): boolean {
    return os.path.isdir(this);
  }

  /** As `os.stat`. */
  stat(): Dynamic {
    return os.stat(this);
  }

  /** What is in the folder, sorted. */
  iterdir(): IterableIterator<Path> {
    const paths = os.listdir(this).map((name) => this.joinpath(name));
    return lazy(paths.values());
  }

  /** What is below the folder and matches a pattern, in which `**` is any number of folders. */
  glob(pattern: string): IterableIterator<Path> {
    const search = { root: ".", isRecursive: true, showsHidden: true, endsInFiles: false };
    const paths = Array.from(matchPaths(search, this.as_posix(), pattern.split("/")), (path) => new Path(path));
    return lazy(paths.values());
  }

  /** As `glob`, at any depth. */
  rglob(pattern: string): IterableIterator<Path> {
    return this.glob(`**/${pattern}`);
  }

  /** As the built-in `open`. */
  open(...args: Optional<OpenOptions>): Stream<Dynamic> {
    return open(this, ...args);
  }

  /** The file's text. */
  read_text(...args: TextOptions): string {
    return withFile(open(this, "r", -1, ...args), (file) => file.read());
  }

  /** The file's bytes. */
  read_bytes(): Uint8Array {
    return withFile(open(this, "rb"), (file) => file.read());
  }

  /** Replaces the file by some text, and gives its length. */
  write_text(text: string, ...args: TextOptions): number {
    return withFile(open(this, "w", -1, ...args), (file) => file.write(text));
  }

  /** Replaces the file by some bytes, and gives their number. */
  write_bytes(data: Uint8Array): number {
    return withFile(open(this, "wb"), (file) => file.write(data));
  }

  /** Makes an empty file, unless there is one. */
  touch(...args: Optional<{ mode: number; exist_ok: boolean }>): void {
    open(this, (byName(args, "mode", "exist_ok")[1] ?? true) ? "ab" : "xb").close();
  }

  /** Makes the folder, and with `parents` any above it. Unless `exist_ok` is true, it must not exist yet. */
  mkdir(...args: Optional<{ mode: number; parents: boolean; exist_ok: boolean }>): void {
    const [, hasParents, mayExist] = byName(args, "mode", "parents", "exist_ok");
    try {
      (hasParents ? os.makedirs : os.mkdir)(this);
    } catch (error) {
      if (!(error instanceof FileExistsError && mayExist && this.is_dir())) throw error;
    }
  }

  /** Removes the file. Unless `missing_ok` is true, it must exist. */
  unlink(...args: Optional<{ missing_ok: boolean }>): void {
    if (!byName(args, "missing_ok")[0] || this.exists()) os.remove(this);
  }

  /** Removes the empty folder. */
  rmdir(): void {
    os.rmdir(this);
  }

  /** Moves it, and gives its new path. */
  rename(target: PathLike): Path {
    os.rename(this, target);
    return new Path(target);
  }

  /** As `rename`. */
  replace(target: PathLike): Path {
    return this.rename(target);
  }

  /** The path as text, for whatever takes a path. */
  __fspath__(): string {
    return this.as_posix();
  }

  /** @internal */
  __truediv__(other: PathLike): Path {
    return new Path(this, other);
  }

  /** @internal */
  __rtruediv__(other: PathLike): Path {
    return new Path(other, this);
  }

  /** @internal */
  __eq__(other: unknown): boolean {
    return other instanceof Path && this.as_posix() === other.as_posix();
  }

  /** @internal */
  __lt__(other: unknown): Dynamic {
    return other instanceof Path ? lt(this.parts, other.parts) : NotImplemented;
  }

  /** @internal */
  __hash__(): number {
    return hash(this.as_posix());
  }

  /** @internal */
  __reduce__(): unknown[] {
    return tuple(Path, this.parts);
  }

  /** @internal */
  __str__(): string {
    return this.as_posix();
  }

  /** @internal */
  __repr__(): string {
    return `PosixPath(${repr(this.as_posix())})`;
  }
}

nameClass(Path, "PosixPath");
register(Path, "pathlib");
total_ordering(Path);

export { Path as PosixPath, Path as PurePath, Path as PurePosixPath };
