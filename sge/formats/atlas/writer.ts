// Packs sprites into an image, and describes it in TexturePacker's hash JSON.
import potpack from "potpack";
import { viewOf } from "../../core/bytes.js";
import { describe, OSError, withFile } from "../../core/errors.js";
import { Json } from "../../core/json.js";
import { splitPath } from "../../core/paths.js";
import { flag, listOf, outOfRange, path, size } from "../../core/readers.js";
import { isPlainObject, optional, required, signature, type Call } from "../../core/signature.js";
import { warnOnce } from "../../core/warnings.js";
import { crop, paste } from "../../draw/blit.js";
import type { Box } from "../../draw/box.js";
import { FRAMES, anySprite } from "../../draw/frames.js";
import { Surface } from "../../draw/surface.js";
import { encodeStill, IMAGE_EXTENSIONS, loadStill } from "../../image/codecs.js";
import { crc32 } from "../../image/png-chunks.js";
import { host } from "../../implementation.js";
import { oneFrame, type BaseSprite } from "../../sprite/base-sprite.js";
import { visibleBox } from "../../sprite/edits.js";
import { OUR_APP } from "./json.js";

/** Sprites by name, or a list of sprites that have names of their own. */
export type NamedSprites =
  Readonly<Record<string, BaseSprite>> | ReadonlyMap<string, BaseSprite> | readonly BaseSprite[];

/** The optional arguments of `save_atlas`. */
export interface SaveAtlasOptions {
  /** The gap between frames on the sheet, in pixels. Default: 1. */
  padding?: number;
  /** Whether the clear edges of each frame are left off the sheet; loading puts them back. Default: `true`. */
  trim?: boolean;
}

/** Every argument of `save_atlas`, by name. */
export interface SaveAtlasArguments extends SaveAtlasOptions {
  /** The JSON file to write. */
  path: string | URL;
  /** The sprites to pack. */
  sprites: NamedSprites;
}

function named(value: NamedSprites, label: string): [string, BaseSprite][] {
  if (value instanceof Map) return named(Object.fromEntries(value as ReadonlyMap<string, BaseSprite>), label);
  if (isPlainObject(value))
    return Object.entries(value).map(([name, sprite]) => [name, anySprite(sprite, `${label}: ${name}`)]);
  return listOf(anySprite<BaseSprite>)(value as readonly BaseSprite[], label).map((sprite) => [sprite.name, sprite]);
}

const SAVE = signature<SaveAtlasArguments>("save_atlas")(
  required("path", path),
  required("sprites", Object.assign(named, { takesPlainObject: true })),
  optional("padding", size, 1),
  optional("trim", flag, true),
);

/** What goes into an atlas: sprites, and further animations as lists of frames' names. */
export interface Packing extends Required<SaveAtlasOptions> {
  readonly sprites: readonly (readonly [string, BaseSprite])[];
  readonly animations: readonly (readonly [string, readonly string[]])[];
}

/** A frame in which nothing shows keeps one pixel. */
const ONE_PIXEL: Box = { x: 0, y: 0, width: 1, height: 1 };

/** The names that a sprite's frames have in an atlas. */
export function frameNames([name, { frames }]: readonly [string, BaseSprite]): string[] {
  return frames === 1 ? [name] : Array.from({ length: frames }, (_, i) => `${name}-${i}`);
}

function checkDistinct(names: readonly string[]): void {
  const taken = new Set<string>();
  for (const name of names) {
    if (taken.has(name))
      throw new RangeError(
        `save_atlas: the name ${describe(name)} would stand for two things; give the sprites by name.`,
      );
    taken.add(name);
  }
}

/** The sheet, and each frame's entry for the JSON. */
function pack({ sprites, padding, trim }: Packing): { sheet: Surface; frames: (readonly [string, object])[] } {
  const cells = sprites.flatMap((entry) =>
    frameNames(entry).map((name, frame) => {
      const surface = entry[1][FRAMES].shown(frame);
      const kept = trim
        ? (visibleBox(oneFrame(surface)) ?? ONE_PIXEL)
        : { x: 0, y: 0, width: surface.width, height: surface.height };
      return {
        name,
        sprite: entry[1],
        frame,
        surface,
        kept,
        x: 0,
        y: 0,
        w: kept.width + padding,
        h: kept.height + padding,
      };
    }),
  );
  if (cells.length === 0) throw new RangeError("save_atlas: there is no frame to save.");
  const packed = potpack([...cells]);
  const sheet = new Surface(Math.max(1, packed.w - padding), Math.max(1, packed.h - padding));
  const frames = cells.map(({ name, sprite, frame, surface, kept, x, y }) => {
    paste(sheet, crop(surface, kept.x, kept.y, kept.width, kept.height), x, y);
    const { width, height, fps } = sprite;
    const entry = {
      frame: { x, y, w: kept.width, h: kept.height },
      rotated: false,
      trimmed: kept.width !== width || kept.height !== height,
      spriteSourceSize: { x: kept.x, y: kept.y, w: kept.width, h: kept.height },
      sourceSize: { w: width, h: height },
      anchor: { x: sprite.origin_x / (width || 1), y: sprite.origin_y / (height || 1) },
      duration: sprite[FRAMES].times?.[frame] ?? (fps === 0 ? undefined : 1000 / Math.abs(fps)),
    };
    return [name, entry] as const;
  });
  return { sheet, frames };
}

function checksumOf(bytes: Uint8Array): number {
  return crc32(viewOf(bytes), 0, bytes.length) >>> 0;
}

/** Whether an image is still the sheet that was written with the atlas `file`. The first atlases had no checksum. */
function isOurSheet(file: string, name: string): boolean {
  const image = splitPath(file).directory + name;
  try {
    const meta = Json.load(file).get("meta");
    if (meta.get("app").string() !== OUR_APP || meta.get("image").string() !== name) return false;
    const [checksum, bytes] = [meta.optional("image_crc32"), host.files.read(image)];
    return checksum ? checksum.number() === checksumOf(bytes) : isSavedAs(bytes, loadStill(image), meta.get("size"));
  } catch {
    return false;
  }
}

/** A picture that another program has saved since has other bytes, even if it has the same size. */
function isSavedAs(bytes: Uint8Array, sheet: Surface, size: Json): boolean {
  const hasSize = sheet.width === size.get("w").number() && sheet.height === size.get("h").number();
  return hasSize && checksumOf(encodeStill(sheet, "png")) === checksumOf(bytes);
}

/** The names that the sheet of the atlas `file` may have, the preferred one first. */
function sheetNames(file: string): string[] {
  return [".png", ".atlas.png"].map((ending) => splitPath(file).stem + ending);
}

/** The name of the sheet that was written with the atlas `file`, if it is still there as it was written. */
export function ownSheetName(file: string): string | undefined {
  return sheetNames(file).find((name) => isOurSheet(file, name));
}

/** The user names only the JSON file, so the sheet takes a name that is free or is its own already. */
function chooseSheetName(file: string): string {
  const [{ directory }, names, own] = [splitPath(file), sheetNames(file), ownSheetName(file)];
  const name = own ?? names.find((one) => !host.files.is_file(directory + one));
  if (name === undefined) {
    const paths = names.map((one) => `"${directory}${one}"`).join(" or ");
    throw new OSError(
      `Cannot save "${file}": its sheet would replace ${paths}, which are other pictures; choose another name.`,
    );
  }
  if (own === undefined && name !== names[0])
    warnOnce(
      `"${directory}${names[0]}" is another picture and stays as it is, so the sheet of "${file}" is "${directory}${name}".`,
    );
  return name;
}

/** Writes both files, or leaves both as they were. */
function writeBoth(image: string, sheet: Uint8Array, file: string, text: string): void {
  const old = host.files.is_file(image) ? withFile("load", image, () => host.files.read(image)) : null;
  withFile("save", image, () => host.files.write(image, sheet));
  try {
    withFile("save", file, () => host.files.write(file, new TextEncoder().encode(text)));
  } catch (error) {
    if (old !== null) host.files.write(image, old);
    // With other `files` plugged in, the sheet is not on the system's disk.
    else if (host.system.stat(image)?.size === sheet.length) host.system.remove(image);
    throw error;
  }
}

/** Writes an atlas, and gives the path of its sheet. */
export function writeAtlas(file: string, packing: Packing): string {
  const { directory, extension } = splitPath(file);
  if (IMAGE_EXTENSIONS.includes(extension)) throw outOfRange("save_atlas: path", "that of the JSON file", file);
  const moving = packing.sprites.filter(([, sprite]) => sprite.frames > 1);
  const animations = [...moving.map((entry) => [entry[0], frameNames(entry)] as const), ...packing.animations];
  checkDistinct([...packing.sprites.flatMap(frameNames), ...moving.map(([name]) => name)]);
  checkDistinct(animations.map(([name]) => name));
  const { sheet, frames } = pack(packing);
  const bytes = encodeStill(sheet, "png");
  const meta = {
    app: OUR_APP,
    image: withFile("save", file, () => chooseSheetName(file)),
    image_crc32: checksumOf(bytes),
    format: "RGBA8888",
    size: { w: sheet.width, h: sheet.height },
    scale: "1",
  };
  const json = { frames: Object.fromEntries(frames), animations: Object.fromEntries(animations), meta };
  writeBoth(directory + meta.image, bytes, file, `${JSON.stringify(json, null, 2)}\n`);
  return directory + meta.image;
}

/**
 * Packs sprites into a PNG beside `path`, and writes TexturePacker's hash JSON there, which PixiJS reads too. A still
 * is a frame of its name. Any other sprite is an animation of its name, with frames `name-0`, `name-1` and so on. The
 * PNG of `hero.json` is `hero.png`, or `hero.atlas.png` if another picture has that name.
 */
export function save_atlas(path: string | URL, sprites: NamedSprites, options?: SaveAtlasOptions): void;
export function save_atlas(...args: Call<typeof SAVE>): void;
export function save_atlas(...args: unknown[]): void {
  const { path: file, sprites, padding, trim } = SAVE.read(args);
  writeAtlas(file, { sprites, animations: [], padding, trim });
}
