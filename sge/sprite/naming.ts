// Which files a sprite's name means. Names are compared as text, in one Unicode form, and never as patterns.
import { OSError, withFile } from "../core/errors.js";
import { joinPath, splitPath } from "../core/paths.js";
import { warnOnce } from "../core/warnings.js";
import { aseprite } from "../image/aseprite/index.js";
import { IMAGE_EXTENSIONS, isImage } from "../image/codecs.js";
import { explainUnread } from "../image/unread-formats.js";
import { host } from "../implementation.js";

/** Python's rules, in the order in which they are tried. */
const PYTHON_RULES = ["single", "sequence", "strip"] as const;

/** How a sprite's files were found. An Aseprite file comes last, so that it never hides what was exported from it. */
export type Rule = (typeof PYTHON_RULES)[number] | "aseprite";

/** A file of a sprite. */
export interface Match {
  readonly path: string;
  /** A frame's number, or a strip's count of frames. */
  readonly number: number;
}

/** The files of a sprite. */
export interface Resolved {
  readonly rule: Rule;
  /** In frame order. */
  readonly files: readonly Match[];
}

interface Candidate {
  readonly file: string;
  readonly rule: Rule;
  readonly number: number;
  /** Lower is preferred. */
  readonly rank: number;
}

/** The rank of a file whose extension is not that of an image. */
const UNKNOWN = IMAGE_EXTENSIONS.length;
/** The formats that `save` and `sge reel` write previews in. */
const PREVIEWS = ["gif", "apng", "webp"];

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

/** The sprite that a file's name, without its extension, is a frame or a reel of; or else that whole name. */
export function splitStem(stem: string): { name: string; rule: Rule; number: number } {
  const suffix = /[-_](strip)?(\d+)$/.exec(stem);
  if (suffix === null) return { name: stem, rule: "single", number: 0 };
  return { name: stem.slice(0, suffix.index), rule: suffix[1] ? "strip" : "sequence", number: Number(suffix[2]) };
}

function indexOf(files: readonly string[]): Index {
  let index = indexes.get(files);
  if (index !== undefined) return index;
  indexes.set(files, (index = { exact: new Map() }));
  for (const file of files) {
    const { stem, extension } = splitPath(file.normalize());
    const rank = IMAGE_EXTENSIONS.includes(extension) ? IMAGE_EXTENSIONS.indexOf(extension) : UNKNOWN;
    addTo(index.exact, stem, { file, rule: "single", number: 0, rank });
    const { name, rule, number } = splitStem(stem);
    if (rule !== "single") addTo(index.exact, name, { file, rule, number, rank });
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

function read(path: string): Uint8Array {
  return withFile("load", path, () => host.files.read(path));
}

function notFound(name: string, folders: readonly Folder[]): OSError {
  for (const { directory, candidates } of folders) {
    for (const path of candidates.map(({ file }) => joinPath(directory, file))) {
      const reason = explainUnread(read(path));
      if (reason !== null) return new OSError(`Cannot load "${path}": ${reason}`);
    }
  }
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
  /** The files that the name could mean, the preferred formats first. */
  readonly candidates: readonly Candidate[];
}

function isAseprite({ file }: Candidate): boolean {
  return aseprite.extensions.includes(splitPath(file).extension);
}

/** One file for each number. A later folder wins, as in Python; within a folder, the preferred format. */
function choose(rule: Rule, folders: readonly Folder[], fromAseprite: boolean): Match[] {
  let chosen = new Map<number, string>();
  for (const { directory, candidates } of folders) {
    const here = new Map<number, string>();
    for (const candidate of candidates) {
      if (candidate.rule !== rule || isAseprite(candidate) !== fromAseprite || here.has(candidate.number)) continue;
      const path = joinPath(directory, candidate.file);
      // Notes and working files lie beside images. Only what claims to be an image is an error when it is none.
      if (candidate.rank < UNKNOWN || isImage(read(path))) here.set(candidate.number, path);
    }
    if (here.size > 0) chosen = rule === "strip" ? here : new Map([...chosen, ...here]);
  }
  return Array.from(chosen, ([number, path]) => ({ path, number })).sort((a, b) => a.number - b.number);
}

/** Games do have sprites named `door` and `door_2`, so a hidden sequence counts only behind a preview. */
function warnIfHiding(name: string, single: string, folders: readonly Folder[]): void {
  const { extension } = splitPath(single);
  const isHidden = (candidate: Candidate): boolean =>
    candidate.rank < UNKNOWN &&
    !isAseprite(candidate) &&
    (candidate.rule === "strip" ||
      (candidate.rule === "sequence" &&
        PREVIEWS.includes(extension) &&
        splitPath(candidate.file).extension !== extension));
  for (const { directory, candidates } of folders) {
    const hidden = candidates.find(isHidden);
    if (hidden === undefined) continue;
    const path = joinPath(directory, hidden.file);
    return warnOnce(
      `The sprite "${name}" is the single image "${single}", which hides "${path}": rename or move the first to load the second.`,
    );
  }
}

/** Finds the files for a name, or throws an OSError that says what was looked for, where, and what came near. */
export function resolveName(name: string, directories: readonly string[]): Resolved {
  const folders = directories.map((directory): Folder => {
    const files = withFile("list", directory, () => host.files.list(directory || "."));
    const candidates = (files && indexOf(files).exact.get(name.normalize())) ?? [];
    return { directory, files, candidates: candidates.sort((a, b) => a.rank - b.rank) };
  });
  for (const fromAseprite of [false, true]) {
    for (const rule of PYTHON_RULES) {
      const files = choose(rule, folders, fromAseprite);
      if (files.length === 0) continue;
      if (rule === "single" && fromAseprite) return { rule: "aseprite", files };
      if (rule === "single") warnIfHiding(name, files[0].path, folders);
      if (rule === "strip" && files.length > 1) {
        const paths = files.map(({ path }) => `"${path}"`).join(" and ");
        warnOnce(
          `The sprite "${name}" has several reels, ${paths}, and gets the frames of all: remove any that is stale.`,
        );
      }
      return { rule, files };
    }
  }
  throw notFound(name, folders);
}
