import type { Canvas } from "../core/canvas.js";
import { trunc } from "../core/numbers.js";
import { splitPath } from "../core/paths.js";
import { coordinate, count, number, outOfRange, path, size, wrongType } from "../core/readers.js";
import { nullable, optional, orNull, required, Signature, type Args, type Options } from "../core/signature.js";
import { BLEND_RGBA_MULTIPLY, blendMode, NORMAL } from "../draw/blend-mode.js";
import { crop } from "../draw/blit.js";
import { pixel, type ColorLike } from "../draw/color.js";
import { FRAMES, Frames, hasFrames } from "../draw/frames.js";
import { stage } from "../draw/stage.js";
import { checkSize, Surface } from "../draw/surface.js";
import { fromCanvas } from "../image/canvas.js";
import { loadPicture } from "../image/codecs.js";
import { LAY_OUT, type BaseFont } from "../text/base-font.js";
import { PaintedText } from "../text/painted-text.js";
import {
  BBOX,
  FONT_AND_TEXT,
  FPS,
  numbers,
  ORIGIN,
  SIZE,
  SMOOTH_TEXT,
  TEXT_LOOK,
  TEXT_OUTLINE,
  TRANSPARENT,
} from "./parameters.js";
import { fitFrames, loadGrid } from "./sheets.js";
import { SpriteEditing } from "./sprite-editing.js";
import { NAME } from "./sprite-frames.js";
import { tween } from "./tween.js";

/** The attributes that the constructors of both APIs take by name. */
export interface SpriteAttributes {
  transparent?: boolean | ColorLike;
  origin_x?: number;
  origin_y?: number;
  fps?: number;
  bbox_x?: number | null;
  bbox_y?: number | null;
  bbox_width?: number | null;
  bbox_height?: number | null;
}

/** A sprite class of either API, or a subclass whose constructor passes its options on. */
export type SpriteClass<Sprite> = new (options: SpriteAttributes & { width: number; height: number }) => Sprite;

function rgbaBytes(value: ArrayLike<number>, label: string): ArrayLike<number> {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && value.byteLength === value.length)) return value;
  throw wrongType(label, "an array of bytes", value);
}

function canvas(value: Canvas, label: string): Canvas {
  if (typeof value?.getContext !== "function") throw wrongType(label, "a canvas", value);
  return value;
}

const ATTRIBUTES = [TRANSPARENT, ...ORIGIN, FPS, ...BBOX] as const;
const FROM_FILE = new Signature(
  "Sprite.from_file",
  required("path", path),
  ...SIZE,
  TRANSPARENT,
  ...ORIGIN,
  nullable("fps", number),
  ...BBOX,
);
const FROM_GRID = new Signature(
  "Sprite.from_grid",
  required("path", path),
  ...numbers(count, "columns", "rows"),
  ...ATTRIBUTES,
);
const FROM_RGBA = new Signature(
  "Sprite.from_rgba",
  ...numbers(size, "width", "height"),
  required("bytes", rgbaBytes),
  ...ATTRIBUTES,
);
const FROM_CANVAS = new Signature("Sprite.from_canvas", required("canvas", canvas), ...ATTRIBUTES);
const FROM_TEXT = new Signature("Sprite.from_text", ...FONT_AND_TEXT, ...TEXT_LOOK, SMOOTH_TEXT, ...TEXT_OUTLINE);
const FROM_SCREENSHOT = new Signature(
  "Sprite.from_screenshot",
  optional("x", coordinate, 0),
  optional("y", coordinate, 0),
  ...SIZE,
);
const FROM_TWEEN = new Signature(
  "Sprite.from_tween",
  required("sprite", hasFrames<BaseSprite>),
  required("frames", count),
  nullable("fps", number),
  nullable("xscale", coordinate),
  nullable("yscale", coordinate),
  nullable("rotation", coordinate),
  nullable("blend", pixel),
  ...BBOX,
  optional("blend_mode", orNull(blendMode), null),
);

type AttributeValues = readonly [SpriteAttributes["transparent"], number, number, number, ...(number | null)[]];

/** Attributes read in the order of the constructors' parameters, by name. */
export function attributesOf([
  transparent,
  origin_x,
  origin_y,
  fps,
  bbox_x,
  bbox_y,
  bbox_width,
  bbox_height,
]: AttributeValues): SpriteAttributes {
  return { transparent, origin_x, origin_y, fps, bbox_x, bbox_y, bbox_width, bbox_height };
}

/** A sprite of some class that takes over frames. As in Python, it is made by that class's own constructor. */
export function assemble<Sprite extends BaseSprite>(
  kind: SpriteClass<Sprite>,
  frames: Frames,
  attributes: SpriteAttributes,
  name?: string,
): Sprite {
  const sprite = new kind({ width: frames.width, height: frames.height, ...attributes });
  sprite[FRAMES].surfaces = frames.surfaces;
  if (name !== undefined) sprite[NAME] = name;
  return sprite;
}

/** The frames of a still. */
export function oneFrame(surface: Surface): Frames {
  return new Frames(surface.width, surface.height, [surface]);
}

function copyWith<Sprite extends BaseSprite>(sprite: Sprite, surfaces: readonly Surface[]): Sprite {
  const { width, height, transparent, origin_x, origin_y, fps, bbox_x, bbox_y, bbox_width, bbox_height } = sprite;
  const frames = new Frames(
    width,
    height,
    surfaces.map((surface) => surface.share()),
  );
  const attributes = { transparent, origin_x, origin_y, fps, bbox_x, bbox_y, bbox_width, bbox_height };
  return assemble(sprite.constructor as SpriteClass<Sprite>, frames, attributes);
}

/** A sprite of either API. */
export abstract class BaseSprite extends SpriteEditing {
  /** A sprite with the same attributes and frames. Their pixels are copied only when one of the two changes them. */
  copy(): this {
    return copyWith(this, this[FRAMES].surfaces);
  }

  /** One sprite for each frame. */
  get_spritelist(): this[] {
    return this[FRAMES].surfaces.map((surface) => copyWith(this, [surface]));
  }

  /** Loads one image file, of any format. An animated GIF or APNG gives its frames and its mean rate. */
  static from_file<Sprite extends BaseSprite>(
    this: SpriteClass<Sprite>,
    path: string | URL,
    options?: Options<typeof FROM_FILE>,
  ): Sprite;
  static from_file<Sprite extends BaseSprite>(this: SpriteClass<Sprite>, ...args: Args<typeof FROM_FILE>): Sprite;
  static from_file(this: SpriteClass<BaseSprite>, ...args: unknown[]): BaseSprite {
    const [file, width, height, transparent, x, y, fps, ...bbox] = FROM_FILE.read(args);
    const picture = loadPicture(file, false);
    const attributes = attributesOf([transparent, x, y, fps ?? picture.fps ?? 60, ...bbox]);
    return assemble(this, fitFrames(picture.frames, width, height), attributes, splitPath(file).stem);
  }

  /** Cuts an image file into equal frames, row by row. For a colour key, give that colour as `transparent`. */
  static from_grid<Sprite extends BaseSprite>(
    this: SpriteClass<Sprite>,
    path: string | URL,
    columns: number,
    rows: number,
    options?: SpriteAttributes,
  ): Sprite;
  static from_grid<Sprite extends BaseSprite>(this: SpriteClass<Sprite>, ...args: Args<typeof FROM_GRID>): Sprite;
  static from_grid(this: SpriteClass<BaseSprite>, ...args: unknown[]): BaseSprite {
    const [file, columns, rows, ...attributes] = FROM_GRID.read(args);
    return assemble(this, loadGrid(file, columns, rows), attributesOf(attributes), splitPath(file).stem);
  }

  /** A sprite with a copy of some pixels: red, green, blue and alpha, row by row, not premultiplied. */
  static from_rgba<Sprite extends BaseSprite>(
    this: SpriteClass<Sprite>,
    width: number,
    height: number,
    bytes: ArrayLike<number>,
    options?: SpriteAttributes,
  ): Sprite;
  static from_rgba<Sprite extends BaseSprite>(this: SpriteClass<Sprite>, ...args: Args<typeof FROM_RGBA>): Sprite;
  static from_rgba(this: SpriteClass<BaseSprite>, ...args: unknown[]): BaseSprite {
    const [width, height, bytes, ...attributes] = FROM_RGBA.read(args);
    checkSize(width, height);
    const length = 4 * width * height;
    if (bytes.length !== length)
      throw outOfRange(
        "Sprite.from_rgba: the number of bytes",
        `${length} for ${width}×${height} pixels`,
        bytes.length,
      );
    return assemble(this, oneFrame(Surface.fromBytes(width, height, bytes)), attributesOf(attributes));
  }

  /** A sprite with a copy of the pixels of any provider's canvas. */
  static from_canvas<Sprite extends BaseSprite>(
    this: SpriteClass<Sprite>,
    canvas: Canvas,
    options?: SpriteAttributes,
  ): Sprite;
  static from_canvas<Sprite extends BaseSprite>(this: SpriteClass<Sprite>, ...args: Args<typeof FROM_CANVAS>): Sprite;
  static from_canvas(this: SpriteClass<BaseSprite>, ...args: unknown[]): BaseSprite {
    const [source, ...attributes] = FROM_CANVAS.read(args);
    return assemble(this, oneFrame(fromCanvas(source)), attributesOf(attributes));
  }

  /** A sprite just large enough for a text, with its origin where `halign` and `valign` say. */
  static from_text<Sprite extends BaseSprite>(
    this: SpriteClass<Sprite>,
    font: BaseFont,
    text: string,
    options?: Options<typeof FROM_TEXT>,
  ): Sprite;
  static from_text<Sprite extends BaseSprite>(this: SpriteClass<Sprite>, ...args: Args<typeof FROM_TEXT>): Sprite;
  static from_text(this: SpriteClass<BaseSprite>, ...args: unknown[]): BaseSprite {
    const [font, text, width, height, color, halign, valign, smooth, outline, thickness] = FROM_TEXT.read(args);
    const painted = new PaintedText(font[LAY_OUT](text, width, height), 0, 0, {
      color,
      halign,
      valign,
      smooth,
      mode: NORMAL,
      outline,
      thickness,
    });
    const { box } = painted;
    const surface = new Surface(box.width, box.height);
    painted.drawOn(surface, -box.x, -box.y);
    return assemble(this, oneFrame(surface), { origin_x: box.width * halign, origin_y: box.height * valign });
  }

  /** An animation that takes a sprite gradually to a scale, a rotation and a blend with a colour. */
  static from_tween<Sprite extends BaseSprite>(
    this: SpriteClass<Sprite>,
    sprite: BaseSprite,
    frames: number,
    options?: Options<typeof FROM_TWEEN>,
  ): Sprite;
  static from_tween<Sprite extends BaseSprite>(this: SpriteClass<Sprite>, ...args: Args<typeof FROM_TWEEN>): Sprite;
  static from_tween(this: SpriteClass<BaseSprite>, ...args: unknown[]): BaseSprite {
    const [sprite, length, fps, xscale, yscale, rotation, blend, bboxX, bboxY, bboxWidth, bboxHeight, mode] =
      FROM_TWEEN.read(args);
    const end = { xscale, yscale, rotation, blend, mode: mode ?? BLEND_RGBA_MULTIPLY };
    const { frames, origin } = tween(sprite[FRAMES], sprite.origin_x, sprite.origin_y, length, end);
    return assemble(
      this,
      frames,
      attributesOf([sprite.transparent, ...origin, fps ?? sprite.fps, bboxX, bboxY, bboxWidth, bboxHeight]),
    );
  }

  /** The last frame that the game drew, or a part of it, at the game's own size whatever the window's. */
  static from_screenshot<Sprite extends BaseSprite>(
    this: SpriteClass<Sprite>,
    options?: Options<typeof FROM_SCREENSHOT>,
  ): Sprite;
  static from_screenshot<Sprite extends BaseSprite>(
    this: SpriteClass<Sprite>,
    ...args: Args<typeof FROM_SCREENSHOT>
  ): Sprite;
  static from_screenshot(this: SpriteClass<BaseSprite>, ...args: unknown[]): BaseSprite {
    const [x, y, width, height] = FROM_SCREENSHOT.read(args);
    const { screen } = stage;
    if (screen === null) throw new Error("Sprite.from_screenshot needs a Game: there is no screen without one.");
    const rest = (length: number): number => size(Math.max(0, length), "Sprite.from_screenshot");
    return assemble(
      this,
      oneFrame(crop(screen, trunc(x), trunc(y), width ?? rest(screen.width - x), height ?? rest(screen.height - y))),
      {},
    );
  }
}
