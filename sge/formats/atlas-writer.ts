import potpack from "potpack";
import { describe, withFile } from "../core/errors.js";
import { splitPath } from "../core/paths.js";
import { flag, listOf, outOfRange, path, size } from "../core/readers.js";
import { isPlainObject, optional, required, Signature, type Args, type Options } from "../core/signature.js";
import { crop, paste } from "../draw/blit.js";
import type { Box } from "../draw/box.js";
import { FRAMES, hasFrames } from "../draw/frames.js";
import { Surface } from "../draw/surface.js";
import { encodeStill } from "../image/codecs.js";
import { host } from "../implementation.js";
import type { BaseSprite } from "../sprite/base-sprite.js";

/** Sprites by name, or a list of sprites that have names of their own. */
type Named = Readonly<Record<string, BaseSprite>> | ReadonlyMap<string, BaseSprite> | readonly BaseSprite[];

function named(value: Named, label: string): [string, BaseSprite][] {
  if (value instanceof Map) return named(Object.fromEntries(value as ReadonlyMap<string, BaseSprite>), label);
  if (isPlainObject(value))
    return Object.entries(value).map(([name, sprite]) => [name, hasFrames(sprite, `${label}: ${name}`)]);
  return listOf(hasFrames<BaseSprite>)(value as readonly BaseSprite[], label).map((sprite) => [sprite.name, sprite]);
}

const SAVE = new Signature(
  "save_atlas",
  required("path", path),
  required("sprites", Object.assign(named, { takesPlainObject: true })),
  optional("padding", size, 1),
  optional("trim", flag, true),
);

/** The box around the pixels that show; one pixel if none does. */
function visibleBox({ width, height, pixels }: Surface): Box {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (pixels[y * width + x] >>> 24 === 0) continue;
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
    }
  }
  return right === 0
    ? { x: 0, y: 0, width: 1, height: 1 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}

/** Writes both files, or leaves both as they were. */
function writeBoth(image: string, sheet: Uint8Array, file: string, text: string): void {
  const old = host.files.is_file(image) ? withFile("load", image, () => host.files.read(image)) : null;
  withFile("save", image, () => host.files.write(image, sheet));
  try {
    withFile("save", file, () => host.files.write(file, new TextEncoder().encode(text)));
  } catch (error) {
    if (old !== null) host.files.write(image, old);
    throw error;
  }
}

/**
 * Packs sprites into a PNG beside `path`, and writes TexturePacker's hash JSON there, which PixiJS reads too. A still
 * is a frame of its name. Any other sprite is an animation of its name, with frames `name-0`, `name-1` and so on.
 */
export function save_atlas(path: string | URL, sprites: Named, options?: Options<typeof SAVE>): void;
export function save_atlas(...args: Args<typeof SAVE>): void;
export function save_atlas(...args: unknown[]): void {
  const [file, sprites, padding, trim] = SAVE.read(args);
  const { directory, stem, extension } = splitPath(file);
  if (extension === "png") throw outOfRange("save_atlas: path", "that of the JSON file", file);
  const frameNames = ([name, { frames }]: [string, BaseSprite]): string[] =>
    frames === 1 ? [name] : Array.from({ length: frames }, (_, i) => `${name}-${i}`);
  const animations = sprites
    .filter(([, sprite]) => sprite.frames > 1)
    .map((entry) => [entry[0], frameNames(entry)] as const);
  const cells = sprites.flatMap((entry) =>
    frameNames(entry).map((name, frame) => {
      const surface = entry[1][FRAMES].shown(frame);
      const kept = trim ? visibleBox(surface) : { x: 0, y: 0, width: surface.width, height: surface.height };
      return { name, sprite: entry[1], surface, kept, x: 0, y: 0, w: kept.width + padding, h: kept.height + padding };
    }),
  );
  if (cells.length === 0) throw new RangeError("save_atlas: there is no frame to save.");
  const taken = new Set<string>();
  for (const name of [...cells.map((cell) => cell.name), ...animations.map(([name]) => name)]) {
    if (taken.has(name))
      throw new RangeError(
        `save_atlas: the name ${describe(name)} would stand for two things; give the sprites by name.`,
      );
    taken.add(name);
  }

  const packed = potpack([...cells]);
  const sheet = new Surface(Math.max(1, packed.w - padding), Math.max(1, packed.h - padding));
  const frames = cells.map(({ name, sprite, surface, kept, x, y }) => {
    paste(sheet, crop(surface, kept.x, kept.y, kept.width, kept.height), x, y);
    const { width, height, fps } = sprite;
    const entry = {
      frame: { x, y, w: kept.width, h: kept.height },
      rotated: false,
      trimmed: kept.width !== width || kept.height !== height,
      spriteSourceSize: { x: kept.x, y: kept.y, w: kept.width, h: kept.height },
      sourceSize: { w: width, h: height },
      anchor: { x: sprite.origin_x / (width || 1), y: sprite.origin_y / (height || 1) },
      duration: fps === 0 ? undefined : 1000 / Math.abs(fps),
    };
    return [name, entry] as const;
  });
  const meta = {
    app: "sge",
    image: `${stem}.png`,
    format: "RGBA8888",
    size: { w: sheet.width, h: sheet.height },
    scale: "1",
  };
  const json = { frames: Object.fromEntries(frames), animations: Object.fromEntries(animations), meta };
  writeBoth(directory + meta.image, encodeStill(sheet, "png"), file, `${JSON.stringify(json, null, 2)}\n`);
}
