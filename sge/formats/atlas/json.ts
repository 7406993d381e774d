// The JSON that Aseprite, TexturePacker and free-tex-packer write: a hash or an array of frames, or Phaser 3's pages.
import { describe, suggest, withFile } from "../../core/errors.js";
import { Json } from "../../core/json.js";
import { splitPath } from "../../core/paths.js";
import { warnOnce } from "../../core/warnings.js";
import { MAX_FRAMES } from "../../draw/surface.js";
import { DIRECTIONS, type Tag } from "../../image/aseprite/document.js";
import { findLinkedFile } from "../linked-file.js";
import type { AtlasAnimation, AtlasContents, AtlasFrame, Point, Rectangle, SliceKey } from "./contents.js";
import type { Placement, Sheets, Size } from "./sheet.js";
import { playExportedTags, sourceFrameFinder } from "./tags.js";

/** What `save_atlas` gives as the program that wrote a file. */
export const OUR_APP = "sge";
const LIMIT = 2 ** 28;

function pointOf(json: Json): Point {
  return { x: json.get("x").number(-LIMIT, LIMIT), y: json.get("y").number(-LIMIT, LIMIT) };
}

function sizeOf(json: Json): Size {
  return { width: json.get("w").number(0, LIMIT), height: json.get("h").number(0, LIMIT) };
}

function boxOf(json: Json): Rectangle {
  return { ...pointOf(json), ...sizeOf(json) };
}

/** Reads a member with `read`, unless it is missing. */
function optional<Value>(json: Json | undefined, name: string, read: (member: Json) => Value): Value | null {
  const member = json?.optional(name);
  return member === undefined ? null : read(member);
}

function tupleOf(json: Json, length: number): Json[] {
  const items = json.items();
  if (items.length !== length) throw json.error(`must have ${length} numbers, not ${items.length}`);
  return items;
}

/** TexturePacker's `verticesUV` are in the sheet's pixels. */
function trianglesOf(json: Json): Point[][] | undefined {
  const vertices = optional(json, "verticesUV", (list) => list.items())?.map((vertex) => {
    const [x, y] = tupleOf(vertex, 2).map((value) => value.number(-LIMIT, LIMIT));
    return { x, y };
  });
  if (vertices === undefined) return undefined;
  return json
    .get("triangles")
    .items()
    .map((triangle) => tupleOf(triangle, 3).map((corner) => vertices[corner.integer(0, vertices.length - 1)]));
}

function placementOf(name: string, json: Json): Placement {
  const stated = boxOf(json.get("frame"));
  const rotated = json.optional("rotated")?.boolean() ?? false;
  const pivot = optional(json, "pivot", pointOf) ?? optional(json, "anchor", pointOf);
  return {
    name,
    region: rotated ? { ...stated, width: stated.height, height: stated.width } : stated,
    turn: rotated ? 90 : 0,
    offset: optional(json, "spriteSourceSize", pointOf) ?? { x: 0, y: 0 },
    size: optional(json, "sourceSize", sizeOf),
    pivot: pivot && { ...pivot, isShare: true },
    milliseconds: json.optional("duration")?.number(0),
    triangles: trianglesOf(json),
    error: (problem) => json.get("frame").error(problem),
  };
}

/** The frames of one image. Phaser 3 describes the image beside them, and the others under `meta`. */
function readPage(file: string, page: Json, meta: Json | undefined, sheets: Sheets): AtlasFrame[] {
  const list = page.get("frames");
  const image = meta?.optional("image");
  const sheet = sheets.open(file, {
    image: image?.string() ?? null,
    size: optional(meta, "size", sizeOf),
    premultiplied: false,
    error: (problem) => (image ?? page).error(problem),
  });
  const named = list.isArray
    ? list.items().map((item, i) => [item.optional("filename")?.string() ?? String(i), item] as const)
    : list.entries();
  if (named.length === 0) throw list.error("is empty");
  return named.map(([name, json]) => sheet.frame(placementOf(name, json)));
}

function readFrames(file: string, root: Json, sheets: Sheets): AtlasFrame[] {
  const textures = root.optional("frames") ? undefined : root.optional("textures");
  if (textures === undefined) return readPage(file, root, root.optional("meta"), sheets);
  if (textures.items().length === 0) throw textures.error("is empty");
  return textures.items().flatMap((page) => readPage(file, page, page, sheets));
}

/** Adds the other files of a multipack to `roots`. They lie side by side, and each names the others. */
function addRelatedPages(file: string, roots: Map<string, Json>): void {
  const { directory } = splitPath(file);
  const seen = new Set([file.slice(directory.length).toLowerCase()]);
  for (const root of roots.values()) {
    for (const item of root.optional("meta")?.optional("related_multi_packs")?.items() ?? []) {
      const name = item.string().slice(splitPath(item.string()).directory.length);
      if (seen.has(name.toLowerCase())) continue;
      seen.add(name.toLowerCase());
      const path = findLinkedFile(directory, name);
      if (path === null)
        warnOnce(`"${file}" is one page of several, and loads without ${describe(name)}: put that beside it.`);
      else
        roots.set(
          path,
          withFile("load", path, () => Json.load(path)),
        );
    }
  }
}

function tagOf(json: Json): Tag {
  const from = json.get("from").integer(0, MAX_FRAMES);
  const to = json.get("to").integer(from, MAX_FRAMES);
  const stated = json.optional("direction")?.string().toLowerCase() ?? "forward";
  const direction = DIRECTIONS.find((known) => known === stated);
  if (direction === undefined)
    throw json.get("direction").error(`must be one of ${DIRECTIONS.join(", ")}, not ${describe(stated)}`);
  const repeat = json.optional("repeat")?.integer(0, Math.floor(MAX_FRAMES / (to - from + 1))) ?? 0;
  return { name: json.get("name").string(), from, to, direction, repeat };
}

function readTags(file: string, meta: Json | undefined, names: readonly string[]): AtlasAnimation[] {
  const items = meta?.optional("frameTags")?.items() ?? [];
  const tags = items.map(tagOf);
  return playExportedTags(tags, names, file, (tag) =>
    items[tags.indexOf(tag)].get("to").error(`must be from ${tag.from} to ${names.length - 1}, not ${tag.to}`),
  );
}

/** TexturePacker's animations, which are lists of frames' names. The pages of a multipack may each repeat one. */
function readAnimations(roots: ReadonlyMap<string, Json>, names: readonly string[]): AtlasAnimation[] {
  const indexes = new Map(names.map((name, index) => [name, index] as const).reverse());
  const indexOf = (item: Json): number => {
    const index = indexes.get(item.string());
    if (index !== undefined) return index;
    throw item.error(`names no frame: ${describe(item.string())}. ${suggest(item.string(), names)}`);
  };
  const animations = new Map<string, AtlasAnimation>();
  for (const [path, root] of roots) {
    withFile("load", path, () => {
      for (const [name, list] of root.optional("animations")?.entries() ?? []) {
        const frames = list.items().map(indexOf);
        if (frames.length === 0) throw list.error("is empty");
        animations.set(JSON.stringify([name, frames]), { name, frames: () => frames, loop: true });
      }
    });
  }
  return [...animations.values()];
}

function readSlices(meta: Json | undefined, names: readonly string[]): AtlasContents["slices"] {
  const slices = meta?.optional("slices")?.items() ?? [];
  if (slices.length === 0) return [];
  const indexOf = sourceFrameFinder(names);
  const keyOf = (key: Json): SliceKey => ({
    frame: indexOf(key.get("frame").integer(0)),
    ...boxOf(key.get("bounds")),
    center: optional(key, "center", boxOf),
    pivot: optional(key, "pivot", pointOf),
  });
  return slices.map((slice) => ({ name: slice.get("name").string(), keys: slice.get("keys").items().map(keyOf) }));
}

/** Reads the text of an atlas in JSON, and the other pages of its multipack. */
export function readJsonAtlas(file: string, text: string, sheets: Sheets): AtlasContents {
  const root = Json.parse(text);
  const roots = new Map([[file, root]]);
  addRelatedPages(file, roots);
  const frames = [...roots].flatMap(([path, page]) => withFile("load", path, () => readFrames(path, page, sheets)));
  const names = frames.map(({ name }) => name);
  const meta = root.optional("meta");
  const tags = readTags(file, meta, names);
  const app = meta?.optional("app")?.string() ?? "";
  const formsAnimations = app !== OUR_APP && tags.length === 0;
  return {
    frames,
    animations: [...tags, ...readAnimations(roots, names)],
    slices: readSlices(meta, names),
    layers: [],
    linkedFiles: [...[...roots.keys()].slice(1), ...sheets.paths],
    isShuffled: formsAnimations && !/aseprite|libresprite/i.test(app),
    formsAnimations,
  };
}
