import { trunc } from "../core/numbers.js";
import { coordinate, string, truncated } from "../core/readers.js";
import { nullable, optional, required, Signature, type Args, type Options } from "../core/signature.js";
import { blendMode, REPLACE } from "../draw/blend-mode.js";
import { pixel, type ColorLike } from "../draw/color.js";
import { FRAMES } from "../draw/frames.js";
import { PaintedShape } from "../draw/paint.js";
import { BLACK } from "../draw/pixel.js";
import { Circle, Ellipse, line, Rectangle } from "../draw/shapes.js";
import { assemble, attributesOf, BaseSprite, type SpriteClass } from "../sprite/base-sprite.js";
import { graphic, place, type Graphic } from "../sprite/graphic.js";
import * as p from "../sprite/parameters.js";
import { cutTiles, loadFrames } from "../sprite/sheets.js";
import { drawGraphic, drawOnFrames } from "../sprite/sprite-editing.js";
import { LAY_OUT, TEXT_BOX, type BaseFont } from "../text/base-font.js";
import { PaintedText } from "../text/painted-text.js";
import { image_directories, pathsOf } from "./directories.js";
import { FONT_AND_TEXT } from "./font.js";
import { ID, orId, tableOf, type Id } from "./tables.js";

/** Reads a sprite or the id of one. */
export const spriteOrId = orId("sprites", graphic);
/** A text's box, colour, alignment and smoothing, with the flat API's defaults. */
export const TEXT_LOOK = [...TEXT_BOX, optional("color", pixel, BLACK), ...p.ALIGNMENT, p.SMOOTH_TEXT] as const;

const XY = p.numbers(truncated, "x", "y");
const BOX = p.numbers(truncated, "x", "y", "width", "height");
/** Shapes replace pixels, unless they are given the later API's `blend_mode`. */
const SHAPE_MODE = optional("blend_mode", blendMode, REPLACE);
const IDENTITY = [nullable("name", string), ID, ...p.SIZE] as const;
const NEW = new Signature("Sprite", ...IDENTITY, p.TRANSPARENT, ...p.ORIGIN, p.FPS, ...p.BBOX);
const NEW_0_6 = new Signature("Sprite", ...IDENTITY, ...p.ORIGIN, p.TRANSPARENT, p.FPS, ...p.BBOX);
const FROM_TILESET = new Signature("Sprite.from_tileset", required("name", string), ID, ...p.TILESET);
const DOT = new Signature("draw_dot", ...XY, p.COLOR, p.FRAME, SHAPE_MODE);
const LINE = new Signature(
  "draw_line",
  ...p.numbers(truncated, "x1", "y1", "x2", "y2"),
  p.COLOR,
  p.THICKNESS,
  p.ANTI_ALIAS,
  p.FRAME,
  SHAPE_MODE,
);
const RECTANGLE = new Signature("draw_rectangle", ...BOX, ...p.PAINT, p.FRAME, SHAPE_MODE);
const ELLIPSE = new Signature("draw_ellipse", ...BOX, ...p.PAINT, p.ANTI_ALIAS, p.FRAME, SHAPE_MODE);
const CIRCLE = new Signature(
  "draw_circle",
  ...XY,
  required("radius", truncated),
  ...p.PAINT,
  p.ANTI_ALIAS,
  p.FRAME,
  SHAPE_MODE,
);
const SPRITE = new Signature(
  "draw_sprite",
  required("sprite", spriteOrId),
  p.IMAGE,
  ...p.numbers(coordinate, "x", "y"),
  p.FRAME,
  p.BLEND_MODE,
);
const TEXT = new Signature(
  "draw_text",
  ...FONT_AND_TEXT,
  ...XY,
  ...TEXT_LOOK,
  p.FRAME,
  p.BLEND_MODE,
  ...p.TEXT_OUTLINE,
);

/** 0.6.0 has the origin where 0.9.1 has `transparent`, so a number there tells the two apart. */
function readArguments(args: unknown[]): ReturnType<typeof NEW.read> {
  if (typeof args[4] !== "number") return NEW.read(args);
  const [name, id, width, height, x, y, transparent, ...rest] = NEW_0_6.read(args);
  return [name, id, width, height, transparent, x, y, ...rest];
}

/**
 * An image or an animation, as in SGE 0.9.1 and 0.6.0, with the later methods too. Its shapes replace pixels, and an
 * image without alpha is keyed on its top-right pixel.
 */
export class Sprite extends BaseSprite {
  readonly #table = tableOf<Sprite>("sprites");
  readonly #id: Id;

  /**
   * Loads `name.*`, the sequence `name-N.*`, or the reel `name-stripN.*` (`_` may stand for `-`) from
   * `image_directories`. Without a name it is blank, 32 pixels each way unless told otherwise.
   */
  constructor(name?: string | null, options?: Options<typeof NEW>);
  constructor(...args: Args<typeof NEW> | Args<typeof NEW_0_6>);
  constructor(options: Options<typeof NEW>);
  constructor(...args: unknown[]) {
    const [name, id, width, height, transparent, x, y, fps, bboxX, bboxY, bboxWidth, bboxHeight] = readArguments(args);
    super(name, loadFrames(name, pathsOf(image_directories), width, height), transparent, fps);
    this[FRAMES].keysOnCorner = true;
    place(this, [x, y, bboxX, bboxY, bboxWidth ?? this.width, bboxHeight ?? this.height]);
    this.#id = this.#table.enter(this, id, name);
  }

  /** A sprite whose frames are the tiles of the image of some name, row by row. */
  static from_tileset<Made extends BaseSprite>(
    this: SpriteClass<Made>,
    name: string,
    options?: Options<typeof FROM_TILESET>,
  ): Made;
  static from_tileset<Made extends BaseSprite>(this: SpriteClass<Made>, ...args: Args<typeof FROM_TILESET>): Made;
  static from_tileset(this: SpriteClass<BaseSprite>, ...args: unknown[]): BaseSprite {
    const [name, id, x, y, columns, rows, xsep, ysep, width, height, originX, originY, transparent, ...rest] =
      FROM_TILESET.read(args);
    // The key is the sheet's corner, not each tile's.
    const sheet = Object.assign(loadFrames(name, pathsOf(image_directories), null, null), {
      keysOnCorner: true,
      transparent,
    });
    const frames = cutTiles(sheet.withCornerKey(sheet.stored(0)), { x, y, columns, rows, xsep, ysep, width, height });
    const attributes = {
      ...attributesOf([transparent, originX, originY, ...rest]),
      ID: id ?? tableOf("sprites").freeId(name),
    };
    return assemble(this, frames, attributes, name);
  }

  /** Its key in `game.sprites`. */
  get id(): Id {
    return this.#id;
  }

  /** Frees its id. Whatever still holds the sprite can go on using it. */
  destroy(): void {
    this.#table.leave(this, this.#id);
  }

  /** Sets one pixel. */
  draw_dot(x: number, y: number, color: ColorLike, options?: Options<typeof DOT>): void;
  draw_dot(...args: Args<typeof DOT>): void;
  draw_dot(...args: unknown[]): void {
    const [x, y, color, frame, mode] = DOT.read(args);
    drawOnFrames(this[FRAMES], frame, new PaintedShape(new Rectangle(x, y, 1, 1), color, null, 0, false, mode));
  }

  /** Draws a line, both ends included. */
  draw_line(x1: number, y1: number, x2: number, y2: number, color: ColorLike, options?: Options<typeof LINE>): void;
  draw_line(...args: Args<typeof LINE>): void;
  draw_line(...args: unknown[]): void {
    const [x1, y1, x2, y2, color, thickness, smooth, frame, mode] = LINE.read(args);
    drawOnFrames(this[FRAMES], frame, new PaintedShape(line(x1, y1, x2, y2), null, color, thickness, smooth, mode));
  }

  /** Draws a rectangle. Its outline grows inward. */
  draw_rectangle(x: number, y: number, width: number, height: number, options?: Options<typeof RECTANGLE>): void;
  draw_rectangle(...args: Args<typeof RECTANGLE>): void;
  draw_rectangle(...args: unknown[]): void {
    const [x, y, width, height, fill, outline, thickness, frame, mode] = RECTANGLE.read(args);
    drawOnFrames(
      this[FRAMES],
      frame,
      new PaintedShape(new Rectangle(x, y, width, height), fill, outline, thickness, false, mode),
    );
  }

  /** Draws the ellipse that fits a rectangle. Its outline grows inward. */
  draw_ellipse(x: number, y: number, width: number, height: number, options?: Options<typeof ELLIPSE>): void;
  draw_ellipse(...args: Args<typeof ELLIPSE>): void;
  draw_ellipse(...args: unknown[]): void {
    const [x, y, width, height, fill, outline, thickness, smooth, frame, mode] = ELLIPSE.read(args);
    drawOnFrames(
      this[FRAMES],
      frame,
      new PaintedShape(new Ellipse(x, y, width, height), fill, outline, thickness, smooth, mode),
    );
  }

  /** Draws a circle, `2 * radius` pixels across, around the top-left corner of the pixel (x, y). */
  draw_circle(x: number, y: number, radius: number, options?: Options<typeof CIRCLE>): void;
  draw_circle(...args: Args<typeof CIRCLE>): void;
  draw_circle(...args: unknown[]): void {
    const [x, y, radius, fill, outline, thickness, smooth, frame, mode] = CIRCLE.read(args);
    drawOnFrames(
      this[FRAMES],
      frame,
      new PaintedShape(new Circle(x, y, radius), fill, outline, thickness, smooth, mode),
    );
  }

  /** Draws frame `image` of a sprite, or of the sprite with some id, with its origin at (x, y). */
  draw_sprite(sprite: Graphic | Id, image: number, x: number, y: number, options?: Options<typeof SPRITE>): void;
  draw_sprite(...args: Args<typeof SPRITE>): void;
  draw_sprite(...args: unknown[]): void {
    const [sprite, image, x, y, frame, mode] = SPRITE.read(args);
    drawGraphic(this[FRAMES], frame, sprite, image, trunc(x - sprite.origin_x), trunc(y - sprite.origin_y), mode);
  }

  /** Draws text, wrapped to `width` and cut to `height`. `halign` and `valign` say which point of it (x, y) is. */
  draw_text(font: BaseFont | Id, text: string, x: number, y: number, options?: Options<typeof TEXT>): void;
  draw_text(...args: Args<typeof TEXT>): void;
  draw_text(...args: unknown[]): void {
    const [font, text, x, y, width, height, color, halign, valign, smooth, frame, mode, outline, thickness] =
      TEXT.read(args);
    const paint = { color, halign, valign, smooth, mode, outline, thickness };
    drawOnFrames(this[FRAMES], frame, new PaintedText(font[LAY_OUT](text, width, height), x, y, paint));
  }
}
