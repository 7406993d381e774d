// Python's `glob`.
import { fspath, type PathLike } from "../file-system.js";
import { lazy } from "../iteration.js";
import { matchPaths } from "../wildcards.js";
import { splitdrive } from "./os.path.js";

/** The options of `glob`. */
export interface GlobOptions {
  /** The folder at which a relative pattern starts. Default: the working folder. */
  root_dir?: PathLike | null;
  /** Whether `**` is any number of folders. Default: `false`. */
  recursive?: boolean;
  /** Whether wildcards match a leading dot. Default: `false`. */
  include_hidden?: boolean;
}

/** The paths that match a pattern. The names in each folder are sorted. */
export function glob(
  pattern: PathLike,
  { root_dir, recursive = false, include_hidden = false }: GlobOptions = {},
): string[] {
  const [drive, path] = splitdrive(pattern);
  const search = {
    root: fspath(root_dir ?? "."),
    isRecursive: recursive,
    showsHidden: include_hidden,
    endsInFiles: true,
  };
  return [...matchPaths(search, drive + (path.startsWith("/") ? "/" : ""), path.replace(/^\/+/, "").split("/"))];
}

/** As `glob`, as an iterator. */
export function iglob(pattern: PathLike, options?: GlobOptions): IterableIterator<string> {
  return lazy(glob(pattern, options).values());
}

/** A pattern that matches a path as it is. */
export function escape(path: string): string {
  return path.replace(/[*?[]/g, "[$&]");
}
