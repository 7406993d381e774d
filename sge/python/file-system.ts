// What every module that touches files shares: paths, Python's errors, and files that were never closed.
import type { Dynamic } from "../core/dynamic.js";
import { messageOf } from "../core/errors.js";
import { exitHandlers } from "../core/exit.js";
import type { FileStatus } from "../core/system.js";
import { host } from "../implementation.js";
import {
  FileExistsError,
  FileNotFoundError,
  IsADirectoryError,
  NotADirectoryError,
  OSError,
  PermissionError,
  TypeError,
} from "./exceptions.js";
import { kindOf } from "./values.js";

/** A path as text, a `file:` URL, or an object with `__fspath__`, such as a `Path`. */
export type PathLike = string | URL | { __fspath__(): string };

/** A path as text. */
export function fspath(path: PathLike): string {
  if (typeof path === "string") return path;
  if (path instanceof URL) return decodeURIComponent(path.pathname).replace(/^\/(?=[A-Za-z]:)/, "");
  if (path?.__fspath__ !== undefined) return path.__fspath__();
  throw new TypeError(`expected str, bytes or os.PathLike object, not ${kindOf(path)}`);
}

let origin: { readonly port: string; readonly game: string } | null = null;

/** Tells `module_file` that the modules in the folder `port` stand for the Python files in the folder `game`. */
export function set_source_folder(port: PathLike, game: PathLike): void {
  origin = { port: fspath(port).replace(/\/?$/, "/"), game: fspath(game).replace(/\/?$/, "/") };
}

/** `__file__`: the path of the module whose `import.meta.url` is given. */
export function module_file(url: string): string {
  const path = fspath(new URL(url));
  return origin && path.startsWith(origin.port)
    ? origin.game + path.slice(origin.port.length).replace(/\.[jt]s$/, ".py")
    : path;
}

const ERRORS: Partial<Record<string, readonly [typeof OSError, number, string]>> = {
  EPERM: [PermissionError, 1, "Operation not permitted"],
  ENOENT: [FileNotFoundError, 2, "No such file or directory"],
  EACCES: [PermissionError, 13, "Permission denied"],
  EEXIST: [FileExistsError, 17, "File exists"],
  EXDEV: [OSError, 18, "Invalid cross-device link"],
  ENOTDIR: [NotADirectoryError, 20, "Not a directory"],
  EISDIR: [IsADirectoryError, 21, "Is a directory"],
  ENOSPC: [OSError, 28, "No space left on device"],
  EROFS: [OSError, 30, "Read-only file system"],
  ENOTEMPTY: [OSError, 39, "Directory not empty"],
};

/** Python's error for a POSIX code such as `"ENOENT"`. */
export function fileError(code: string, path: string): OSError {
  const [Kind, number, words] = ERRORS[code]!;
  return new Kind(number, words, path);
}

/** Runs `work` on a path, and turns the host's errors into Python's. */
export function translateErrors<Result>(path: string, work: (path: string) => Result): Result {
  try {
    return work(path);
  } catch (error) {
    const failure: Dynamic = error;
    const code = failure?.code ?? failure?.cause?.code;
    if (ERRORS[code]) throw fileError(code, path);
    throw error instanceof OSError ? error : new OSError(`${path}: ${messageOf(error)}`);
  }
}

/** Open files with text that is not on disk yet. */
const unsaved = new Set<{ flush(): void }>();

function saveAll(): void {
  for (const file of unsaved) file.flush();
}

/**
 * CPython closes a file as soon as nothing refers to it, and programs count on that. So what is written is saved before
 * the next use of the file system, when the program next waits, and when it exits.
 */
export function saveSoon(file: { flush(): void }): void {
  if (unsaved.has(file)) return;
  if (!exitHandlers.includes(saveAll)) exitHandlers.unshift(saveAll);
  unsaved.add(file);
  queueMicrotask(saveAll);
}

/** Undoes `saveSoon`. */
export function markSaved(file: { flush(): void }): void {
  unsaved.delete(file);
}

/** Runs `work` on a path, once open files are saved, and turns the host's errors into Python's. */
export function onPath<Result>(path: PathLike, work: (path: string) => Result): Result {
  saveAll();
  return translateErrors(fspath(path), work);
}

/** What is at a path, or `null`. */
export function statusOf(path: PathLike): FileStatus | null {
  return onPath(path, (name) => (name === "" ? null : host.system.stat(name)));
}

/** What is at a path, or else it raises `FileNotFoundError`. */
export function existing(path: PathLike): FileStatus {
  const status = statusOf(path);
  if (status === null) throw fileError("ENOENT", fspath(path));
  return status;
}

/** A file's contents. */
export function readFile(path: PathLike): Uint8Array {
  if (existing(path).is_directory) throw fileError("EISDIR", fspath(path));
  const data = onPath(path, (name) => host.files.read(name));
  // Node's Buffer is a Uint8Array whose `slice` does not copy.
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
}

/** Replaces a file's contents. */
export function writeFile(path: string, data: Uint8Array): void {
  translateErrors(path, () => host.files.write(path, data));
}
