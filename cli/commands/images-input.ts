// What the arguments of `sge reel` and `sge info` stand for: a sprite's name, a file or a folder.
import fs from "node:fs";
import path from "node:path";
import { OSError } from "../../sge/core/errors.js";
import { splitPath } from "../../sge/core/paths.js";
import { Atlas } from "../../sge/formats/atlas/atlas.js";
import { groupBy } from "../../sge/formats/atlas/names.js";
import { ATLAS_EXTENSIONS, readAtlas } from "../../sge/formats/atlas/read.js";
import { load_spr } from "../../sge/formats/spr.js";
import { IMAGE_EXTENSIONS, isImage } from "../../sge/image/codecs.js";
import { host } from "../../sge/implementation.js";
import { resolveName, splitStem, type Resolved } from "../../sge/sprite/naming.js";
import { Sprite } from "../../sge/sprite/sprite.js";
import { Failure } from "../failure.js";

/** A sprite that is found by its name. */
export interface NamedInput extends Resolved {
  readonly kind: "name";
  readonly name: string;
  readonly folder: string;
}

/** A file or a folder. `name` is that of the sprite in it. */
export interface PathInput {
  readonly kind: "file" | "folder";
  readonly name: string;
  readonly path: string;
}

/** What one argument stands for. */
export type Input = NamedInput | PathInput;

/** How to read an input. */
export interface InputOptions {
  readonly directory?: string;
  readonly grid?: [number, number];
  readonly animation?: string;
  readonly layer?: string[];
}

function stemOf(file: string): string {
  return splitPath(file).stem;
}

function fileInput(file: string): PathInput {
  const stem = stemOf(file);
  const { name, rule } = splitStem(stem);
  return { kind: "file", name: rule === "strip" ? name : stem, path: file };
}

/** A file comes before a sprite of that name, and a sprite before a folder. A name may have its folder before it. */
export function findInput(given: string, { directory = "" }: InputOptions): Input {
  const { directory: before, extension } = splitPath(given);
  const [name, folder] = [given.slice(before.length), path.isAbsolute(before) ? before : path.join(directory, before)];
  const place = path.join(folder, name);
  if (host.files.is_file(place) && (extension !== "" || isImage(host.files.read(place)))) return fileInput(place);
  try {
    return { kind: "name", name, folder, ...resolveName(name, [folder]) };
  } catch (error) {
    if (error instanceof OSError && host.files.list(place) !== null) return { kind: "folder", name, path: place };
    throw error;
  }
}

/** The one file that holds all of an input, or `null`. */
export function soleFile(input: Input): string | null {
  if (input.kind !== "name") return input.kind === "file" ? input.path : null;
  return input.rule === "single" || input.rule === "aseprite" ? input.files[0].path : null;
}

/** The atlas that an input is, with the files that it names; `null` if it is none, or is to be cut into a grid. */
export function loadAtlas(
  input: Input,
  options: InputOptions,
): { atlas: Atlas; linkedFiles: readonly string[] } | null {
  const file = soleFile(input);
  const extension = splitPath(file ?? "").extension;
  const isAtlas = ATLAS_EXTENSIONS.includes(extension) || /\.(json|xml|atlas)\.txt$/i.test(file ?? "");
  if (file !== null && isAtlas && !(options.grid && IMAGE_EXTENSIONS.includes(extension))) {
    const contents = readAtlas(file, null, options.layer ?? null);
    return { atlas: new Atlas(file, contents), linkedFiles: contents.linkedFiles };
  }
  if (options.animation !== undefined) throw new Failure("--animation is for an atlas or an Aseprite file.");
  if (options.layer !== undefined) throw new Failure("--layer is for an Aseprite file, and not with --grid.");
  return null;
}

/** The frames of an input that is not an atlas or a folder. An animated file gives all its frames, even by name. */
export function loadSprite(input: Input, { grid }: InputOptions): Sprite {
  if (input.kind === "name" && !grid && soleFile(input) === null) return new Sprite(input.name, input.folder);
  const file = input.kind === "name" ? input.files[0].path : input.path;
  const { stem, extension } = splitPath(file);
  if (extension === "spr") return load_spr(file).sprite;
  if (grid) return Sprite.from_grid(file, ...grid);
  const { rule, number } = splitStem(stem);
  return input.kind === "file" && rule === "strip" ? Sprite.from_grid(file, number, 1) : Sprite.from_file(file);
}

/** The sprites in a folder, and the animations that its sequences form. */
export interface Listing {
  readonly inputs: PathInput[];
  readonly sequences: [name: string, frames: string[]][];
}

/** The images of a folder, of those with one stem the preferred format, and an Aseprite file only if it has no export. */
function imagesIn(folder: string, except: string | null): string[] {
  const rank = (file: string): number => IMAGE_EXTENSIONS.indexOf(splitPath(file).extension);
  const isDrawing = (file: string): boolean => ATLAS_EXTENSIONS.includes(splitPath(file).extension);
  const images = (host.files.list(folder) ?? [])
    .filter((file) => !file.startsWith(".") && rank(file) >= 0)
    .map((file) => path.join(folder, file))
    .filter((file) => except === null || path.resolve(file) !== path.resolve(except));
  const exported = new Set(
    images.filter((file) => !isDrawing(file)).flatMap((file) => [stemOf(file), splitStem(stemOf(file)).name]),
  );
  const wanted = images.filter((file) => !(isDrawing(file) && exported.has(stemOf(file))));
  return Array.from(groupBy(wanted, stemOf).values(), (files) => files.reduce((a, b) => (rank(b) < rank(a) ? b : a)));
}

/**
 * Lists a folder and those below it, leaving out the file `except`. A sequence comes as its files, since they may
 * differ in size. A reel or a sequence whose name a single image has keeps the whole names of its files.
 */
export function listFolder(folder: string, except: string | null, prefix = ""): Listing {
  const listing: Listing = { inputs: [], sequences: [] };
  const parts = imagesIn(folder, except).map((file) => ({ file, ...splitStem(stemOf(file)) }));
  for (const [name, members] of groupBy(parts, (part) => part.name)) {
    members.sort((a, b) => a.number - b.number);
    const isReel = members.length === 1 && members[0].rule === "strip";
    const inputs = members.map(({ file }): PathInput => ({
      kind: "file",
      name: prefix + (isReel ? name : stemOf(file)),
      path: file,
    }));
    listing.inputs.push(...inputs);
    if (members.length > 1 && members.every(({ rule }) => rule === "sequence"))
      listing.sequences.push([prefix + name, inputs.map((input) => input.name)]);
  }
  for (const entry of fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (!entry.isDirectory() || /^(\.|node_modules$)/.test(entry.name)) continue;
    const below = listFolder(path.join(folder, entry.name), except, `${prefix}${entry.name}/`);
    listing.inputs.push(...below.inputs);
    listing.sequences.push(...below.sequences);
  }
  return listing;
}
