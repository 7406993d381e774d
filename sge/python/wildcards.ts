// The search for paths by a pattern, which `glob` and `pathlib` share.
import { fnmatch } from "./modules/fnmatch.js";
import { listdir } from "./modules/os.js";
import { exists, isdir, join } from "./modules/os.path.js";

/** How a pattern is read. */
export interface Search {
  /** The folder at which the paths start. */
  readonly root: string;
  /** Whether `**` is any number of folders. */
  readonly isRecursive: boolean;
  /** Whether wildcards match a leading dot. */
  readonly showsHidden: boolean;
  /** Whether a last `**` gives files too. */
  readonly endsInFiles: boolean;
}

/** The paths below `start` that match the parts of a pattern, with each folder's names sorted. */
export function* matchPaths(search: Search, start: string, [part, ...rest]: readonly string[]): Generator<string> {
  const actual = join(search.root, start);
  if (part === undefined) {
    if (start !== "" && exists(actual)) yield start;
    return;
  }
  if (!/[*?[]/.test(part)) return yield* matchPaths(search, join(start, part), rest);
  if (!isdir(actual)) return;
  const names = listdir(actual).filter((name) => search.showsHidden || part.startsWith(".") || !name.startsWith("."));
  if (part !== "**" || !search.isRecursive) {
    for (const name of names) if (fnmatch(name, part)) yield* matchPaths(search, join(start, name), rest);
    return;
  }
  yield* matchPaths(search, start, rest);
  for (const name of names) {
    if (isdir(join(actual, name))) yield* matchPaths(search, join(start, name), [part, ...rest]);
    else if (rest.length === 0 && search.endsInFiles) yield join(start, name);
  }
}
