// Python's `os`: folders and the environment.
import type { Dynamic } from "../../core/dynamic.js";
import { host } from "../../implementation.js";
import { Dict } from "../dict.js";
import { OSError } from "../exceptions.js";
import { existing, fileError, fspath, onPath, type PathLike, statusOf } from "../file-system.js";
import { lazy } from "../iteration.js";
import { byName, call, type Callable, type Optional, tuple } from "../values.js";
import * as path from "./os.path.js";

export { fspath, OSError as error, path };

/** `"nt"` on Windows, and else `"posix"`. */
export const name: string = host.system.platform === "win32" ? "nt" : "posix";
/** What separates the parts of a path. Windows takes it too. */
export const sep = "/";
/** What separates the paths in a list such as `PATH`. */
export const pathsep = name === "nt" ? ";" : ":";
/** What ends a line of text. */
export const linesep = "\n";
/** The name of the current folder. */
export const curdir = ".";
/** The name of the folder above. */
export const pardir = "..";

class Environment extends Dict<string, string> {
  override set(variable: string, value: string): this {
    if (host.system.environment[variable] !== value) host.system.environment[variable] = value;
    return super.set(variable, value);
  }

  override delete(variable: string): boolean {
    delete host.system.environment[variable];
    return super.delete(variable);
  }
}

/** The environment variables. Changing it changes them. */
export const environ: Dict<string, string> = new Environment(Object.entries(host.system.environment));

/** An environment variable, or else `default`, which is `null` by default. */
export function getenv(variable: string, ...args: [fallback?: unknown]): Dynamic {
  return host.system.environment[variable] ?? byName(args, "default")[0] ?? null;
}

/** The folder at which relative paths start. */
export function getcwd(): string {
  return host.system.working_directory;
}

/** Changes the folder at which relative paths start. */
export function chdir(folder: PathLike): void {
  onPath(folder, (to) => (host.system.working_directory = path.abspath(to)));
}

/** The names in a folder, sorted. */
export function listdir(folder: PathLike = "."): string[] {
  return onPath(folder, (each) => host.system.entries(each));
}

/** Makes a folder inside one that exists. */
export function mkdir(folder: PathLike, mode?: unknown): void {
  onPath(folder, (each) => host.system.make_directory(each));
}

/** Makes a folder and any above it. Unless `exist_ok` is true, one that is there already raises `FileExistsError`. */
export function makedirs(folder: PathLike, ...args: Optional<{ mode: number; exist_ok: boolean }>): void {
  const [, mayExist = false] = byName(args, "mode", "exist_ok");
  const target = fspath(folder).replace(/(?<=[^/])\/+$/, "");
  const parent = path.dirname(target);
  const isThere = path.isdir(target);
  if (!isThere && parent !== "" && parent !== target && !path.exists(parent)) makedirs(parent, { exist_ok: true });
  if (!isThere || !mayExist) mkdir(target);
}

/** Removes a file. */
export function remove(file: PathLike): void {
  if (statusOf(file)?.is_directory) throw fileError("EISDIR", fspath(file));
  onPath(file, (each) => host.system.remove(each));
}

/** Another name for `remove`. */
export const unlink = remove;

/** Removes an empty folder. */
export function rmdir(folder: PathLike): void {
  if (!existing(folder).is_directory) throw fileError("ENOTDIR", fspath(folder));
  onPath(folder, (each) => host.system.remove(each));
}

/** Moves a file or a folder, in place of any file at `to`. */
export function rename(from: PathLike, to: PathLike): void {
  onPath(from, (each) => host.system.rename(each, fspath(to)));
}

/** Another name for `rename`. */
export const replace = rename;

/** A file's `st_size` in bytes and its `st_mtime` in seconds. */
class Status {
  constructor(
    /** The size in bytes. */
    readonly st_size: number,
    /** When it last changed, in seconds since 1970. */
    readonly st_mtime: number,
  ) {}
}

/** The size and the age of what is at a path. */
export function stat(file: PathLike): Status {
  return new Status(path.getsize(file), path.getmtime(file));
}

/** A folder, and the names of the folders and the files in it. */
type Visit = [folder: string, folders: string[], files: string[]];

function* visit(top: string, isTopDown: boolean, onError: Callable | null): Generator<Visit> {
  let names: string[];
  try {
    names = listdir(top);
  } catch (error) {
    if (onError) call(onError, error);
    return;
  }
  const found: Visit = tuple(top, [], []);
  for (const each of names) found[path.isdir(path.join(top, each)) ? 1 : 2].push(each);
  if (isTopDown) yield found;
  for (const folder of found[1]) yield* visit(path.join(top, folder), isTopDown, onError);
  if (!isTopDown) yield found;
}

/** For each folder below `top`: its path, and the names of its folders and of its files. Links are always followed. */
export function walk(
  top: PathLike,
  ...args: Optional<{ topdown: boolean; onerror: Callable; followlinks: boolean }>
): IterableIterator<Visit> {
  const [topdown = true, onerror = null] = byName(args, "topdown", "onerror", "followlinks");
  return lazy(visit(fspath(top), topdown, onerror));
}

/** Random bytes from the system. */
export function urandom(size: number): Uint8Array {
  return crypto.getRandomValues(new Uint8Array(size));
}

/** Ends the program at once, without running `finally` blocks. */
export function _exit(status: number): never {
  return host.system.exit(status);
}
