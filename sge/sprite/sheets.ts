// Frames from files, and frames into files: sequences, reels and tilesets.
import { currentGame } from "../core/current-game.js";
import { messageOf, OSError, withFile } from "../core/errors.js";
import { trunc } from "../core/numbers.js";
import { REPLACE } from "../draw/blend-mode.js";
import { blit, crop } from "../draw/blit.js";
import { Frames } from "../draw/frames.js";
import { resize } from "../draw/scale.js";
import { checkSize, Surface } from "../draw/surface.js";
import { decodePicture, encodeAnimation, encodeStill, loadPicture, loadStill } from "../image/codecs.js";
import type { Picture } from "../image/format.js";
import { resolveName, type Match } from "./naming.js";

/** Where the tiles of a sheet are, in pixels. */
export interface Grid {
  readonly x: number;
  readonly y: number;
  readonly columns: number;
  readonly rows: number;
  readonly xsep: number;
  readonly ysep: number;
  readonly width: number;
  readonly height: number;
}

/** The tiles of a sheet, row by row. What lies outside the sheet is transparent. */
export function cutTiles(sheet: Surface, { x, y, columns, rows, xsep, ysep, width, height }: Grid): Frames {
  const count = Math.max(0, columns) * Math.max(0, rows);
  checkSize(width, height, count);
  const tiles = Array.from({ length: count }, (_, i) =>
    crop(
      sheet,
      trunc(x + (width + xsep) * (i % columns)),
      trunc(y + (height + ysep) * Math.floor(i / columns)),
      width,
      height,
    ),
  );
  return new Frames(width, height, tiles);
}

/** The equal cells of an image file. Columns and rows of pixels that are left over are dropped. */
export function loadGrid(path: string, columns: number, rows: number): Frames {
  const sheet = loadStill(path);
  if (columns < 1 || columns > sheet.width || rows > sheet.height) {
    throw new OSError(
      `Cannot split "${path}", of ${sheet.width}×${sheet.height} pixels, into ${rows === 1 ? columns : `${columns}×${rows}`} frames.`,
    );
  }
  const [width, height] = [Math.floor(sheet.width / columns), Math.floor(sheet.height / rows)];
  return cutTiles(sheet, { x: 0, y: 0, columns, rows, xsep: 0, ysep: 0, width, height });
}

/** One frame from each file, even from an animation as in Python; or the frames of each reel. */
function loadEach(files: readonly Match[], areReels: boolean): Surface[] {
  return files.flatMap(({ path, number }) => {
    const surfaces = areReels ? loadGrid(path, number, 1).surfaces : [loadStill(path)];
    // Every frame will be at least this large.
    withFile("load", path, () => checkSize(surfaces[0].width, surfaces[0].height, files.length));
    return surfaces;
  });
}

/** Frames from surfaces, each scaled to a size, which by default is that of the widest and the tallest. */
export function fitFrames(surfaces: readonly Surface[], width: number | null, height: number | null): Frames {
  const fullWidth = width ?? surfaces.reduce((most, surface) => Math.max(most, surface.width), 0);
  const fullHeight = height ?? surfaces.reduce((most, surface) => Math.max(most, surface.height), 0);
  checkSize(fullWidth, fullHeight, surfaces.length);
  const fitted = surfaces.map((surface) =>
    surface.width === fullWidth && surface.height === fullHeight
      ? surface
      : resize(surface, fullWidth, fullHeight, currentGame.scaleMethod),
  );
  return new Frames(fullWidth, fullHeight, fitted);
}

function framesOf({ frames, times }: Picture, width: number | null, height: number | null): Frames {
  return Object.assign(fitFrames(frames, width, height), { times });
}

/** The frames of one image file, with their times if it is an animation. */
export function loadFile(path: string, width: number | null, height: number | null): Frames {
  return framesOf(loadPicture(path, false), width, height);
}

/** As `loadFile`, from the file's contents. */
export function decodeFrames(bytes: Uint8Array, width: number | null, height: number | null): Frames {
  let picture: Picture;
  try {
    picture = decodePicture(bytes, false);
  } catch (cause) {
    throw new OSError(`Cannot load the image's bytes: ${messageOf(cause)}`, { cause });
  }
  return framesOf(picture, width, height);
}

/** The frames of the sprite of some name; for `null`, one blank frame. */
export function loadFrames(
  name: string | null,
  directories: readonly string[],
  width: number | null,
  height: number | null,
): Frames {
  if (name === null) return new Frames(width ?? 32, height ?? 32, [new Surface(width ?? 32, height ?? 32)]);
  const { rule, files } = resolveName(name, directories);
  if (rule === "aseprite") return loadFile(files[0].path, width, height);
  return fitFrames(loadEach(files, rule === "strip"), width, height);
}

/** The file that holds the stored frames side by side. `quality`, from 1 to 100, is for JPEG. */
export function encodeReel(
  { width, height, surfaces }: Frames,
  format: string,
  quality: number | null = null,
): Uint8Array {
  if (surfaces.length === 1) return encodeStill(surfaces[0], format, quality);
  const reel = new Surface(width * surfaces.length, height);
  surfaces.forEach((surface, i) => blit(reel, surface, i * width, 0, REPLACE));
  const bytes = encodeStill(reel, format, quality);
  reel.discard();
  return bytes;
}

/** The file that plays the frames as they show: each for its own time or else at `fps`, and backward if that is negative. */
export function encodePlayback(frames: Frames, format: string, fps: number): Uint8Array {
  const count = frames.surfaces.length;
  if (!Number.isFinite(fps) || (fps === 0 && count > 1))
    throw new RangeError(`An animation cannot play at ${fps} frames a second: set the sprite's fps.`);
  const order = Array.from({ length: Math.max(1, count) }, (_, i) => frames.index(fps < 0 ? -i : i));
  return encodeAnimation(
    order.map((index) => frames.shown(index)),
    format,
    order.map((index) => frames.times?.[index] ?? 1000 / (Math.abs(fps) || 1)),
  );
}
