// Which files a sprite's name means. Names are compared as text, in one Unicode form, and never as patterns.
import { OSError, withFile } from "../core/errors.js";
import { joinPath, splitPath } from "../core/paths.js";
import { IMAGE_EXTENSIONS, isImage } from "../image/codecs.js";
import { host } from "../implementation.js";

/** The rules, in the order in which they are tried. */
export type Rule = "single" | "sequence" | "strip";

/** The files of a sprite. */
export interface Resolved {
  readonly rule: Rule;
  /** In frame order. */
  readonly paths: readonly string[];
  readonly frames: number;
}

interface Candidate {
  readonly file: string;
  readonly rule: Rule;
  /** A frame's number, or a strip's count of frames. */
  readonly number: number;
}

/** A folder's files by each name that they could belong to. */
interface Index {
  readonly exact: Map<string, Candidate[]>;
  /** By a looser key, for hints; made on the first miss. */
  loose?: Map<string, string[]>;
}

const indexes = new WeakMap<readonly string[], Index>();

function addTo<T>(map: Map<string, T[]>, key: string, item: T): void {
  const items = map.get(key);
  if (items === undefined) map.set(key, [item]);
  else items.push(item);
}

function indexOf(files: readonly string[]): Index {
  let index = indexes.get(files);
  if (index !== undefined) return index;
  indexes.set(files, (index = { exact: new Map() }));
  for (const file of files) {
    const stem = splitPath(file).stem.normalize();
    addTo(index.exact, stem, { file, rule: "single", number: 0 });
    const suffix = /[-_](strip)?(\d+)$/.exec(stem);
    if (suffix)
      addTo(index.exact, stem.slice(0, suffix.index), {
        file,
        rule: suffix[1] ? "strip" : "sequence",
        number: Number(suffix[2]),
      });
  }
  return index;
}

/** Leaves out case, accents, spaces and punctuation. */
function loosen(name: string): string {
  return name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function nearMisses(name: string, files: readonly string[]): string[] {
  const index = indexOf(files);
  if (index.loose === undefined) {
    index.loose = new Map();
    for (const file of files) {
      const { stem } = splitPath(file);
      const keys = [file, stem, splitPath(stem).stem, stem.replace(/(strip)?[-_ ]?\(?\d*\)?$/i, "")].map(loosen);
      for (const key of new Set(keys)) addTo(index.loose, key, file);
    }
  }
  return index.loose.get(loosen(name)) ?? [];
}

function notFound(name: string, folders: readonly Folder[]): OSError {
  const places = folders.map(
    ({ directory, files }) => `"${directory || "."}"${files === null ? " (no such folder)" : ""}`,
  );
  const near = folders.flatMap(({ directory, files }) =>
    nearMisses(name, files ?? []).map((file) => joinPath(directory, file)),
  );
  let message = `No image for the sprite "${name}": looked for "${name}", "${name}-N" and "${name}-stripN", with - or _ and any extension, in ${places.join(", ") || "no folder"}.`;
  if (near.length > 0) {
    message += ` Near misses: ${near
      .slice(0, 5)
      .map((path) => `"${path}"`)
      .join(", ")}.`;
    message += " Letter case and separators count, and a name has no extension.";
  }
  if (/[\\/]/.test(name))
    message += " A name has no folder in it: give that as the directory, or use Sprite.from_file.";
  return new OSError(message);
}

interface Folder {
  readonly directory: string;
  readonly files: readonly string[] | null;
}

/** Lower is preferred; a file with an unknown extension comes last. */
function rank(file: string): number {
  const place = IMAGE_EXTENSIONS.indexOf(splitPath(file).extension);
  return place < 0 ? IMAGE_EXTENSIONS.length : place;
}

/** One file for each number. A later folder wins, as in Python; within a folder, the preferred format. */
function choose(name: string, rule: Rule, folders: readonly Folder[]): Map<number, string> {
  let chosen = new Map<number, string>();
  for (const { directory, files } of folders) {
    const candidates =
      (files &&
        indexOf(files)
          .exact.get(name.normalize())
          ?.filter((candidate) => candidate.rule === rule)) ??
      [];
    const here = new Map<number, string>();
    for (const { file, number } of candidates.sort((a, b) => rank(a.file) - rank(b.file))) {
      const path = joinPath(directory, file);
      if (here.has(number)) continue;
      // Notes and working files lie beside images. Only what claims to be an image is an error when it is none.
      if (rank(file) < IMAGE_EXTENSIONS.length || isImage(withFile("load", path, () => host.files.read(path))))
        here.set(number, path);
    }
    if (here.size > 0) chosen = rule === "strip" ? here : new Map([...chosen, ...here]);
  }
  return chosen;
}

/** Finds the files for a name, or throws an OSError that says what was looked for, where, and what came near. */
export function resolveName(name: string, directories: readonly string[]): Resolved {
  const folders = directories.map((directory) => ({
    directory,
    files: withFile("list", directory, () => host.files.list(directory || ".")),
  }));
  for (const rule of ["single", "sequence", "strip"] as const) {
    const chosen = [...choose(name, rule, folders)].sort(([a], [b]) => a - b);
    if (chosen.length === 0) continue;
    const paths = chosen.map(([, path]) => path);
    if (rule === "strip" && paths.length > 1) {
      throw new OSError(
        `The sprite "${name}" has several reels, ${paths.map((path) => `"${path}"`).join(" and ")}: keep one.`,
      );
    }
    return { rule, paths, frames: rule === "strip" ? chosen[0][0] : paths.length };
  }
  throw notFound(name, folders);
}
