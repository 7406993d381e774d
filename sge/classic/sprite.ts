import { nameClass } from "../core/classes.js";
import { trunc } from "../core/numbers.js";
import { coordinate, string, truncated } from "../core/readers.js";
import { nullable, optional, required, signature, type Call } from "../core/signature.js";
import { blendMode, REPLACE } from "../draw/blend-mode.js";
import { pixel, type ColorLike } from "../draw/color.js";
import { FRAMES } from "../draw/frames.js";
import { BLACK } from "../draw/pixel.js";
import { Circle, Ellipse, line, Rectangle } from "../draw/shapes.js";
import { assemble, attributesOf, BaseSprite, SET_UP, type SpriteClass } from "../sprite/base-sprite.js";
import { cutTileset } from "../sprite/cutting.js";
import { drawDot, drawGraphic, drawShape, drawStroke, drawText } from "../sprite/drawing.js";
import { graphic } from "../sprite/graphic.js";
import type * as o from "../sprite/options.js";
import * as p from "../sprite/parameters.js";
import { loadFrames } from "../sprite/sheets.js";
import type * as s from "../sprite/signatures.js";
import type { TileGrid } from "../sprite/tile-grid.js";
import { TEXT_BOX, type BaseFont } from "../text/base-font.js";
import { image_directories, pathsOf } from "./directories.js";
import { FONT_AND_TEXT } from "./font.js";
import { ID, orId, TableEntry, tableOf, type Id } from "./tables.js";

/** The arguments of the flat API's `new Sprite`. */
export interface SpriteOptions extends o.NamedSpriteOptions {
  /** Its key in `game.sprites`. Default: `null`, which is its name, with a number if that is taken. */
  ID?: Id | null;
}

/** The optional arguments of the flat API's `Sprite.from_tileset`. */
export interface TilesetOptions extends o.TilesetOptions, Pick<SpriteOptions, "ID"> {}

/** Reads a sprite or the id of one. */
export const spriteOrId = orId("sprites", graphic);
/** A text's box, colour, alignment and smoothing, with the flat API's defaults. */
export const TEXT_LOOK = [...TEXT_BOX, optional("color", pixel, BLACK), ...p.ALIGNMENT, p.SMOOTH_TEXT] as const;

const XY = p.numbers(truncated, "x", "y");
const BOX = p.numbers(truncated, "x", "y", "width", "height");
/** Shapes replace pixels, unless they are given the later API's `blend_mode`. */
const SHAPE_MODE = optional("blend_mode", blendMode, REPLACE);
const IDENTITY = [nullable("name", string), ID, ...p.SIZE] as const;
const NEW = signature<SpriteOptions>("Sprite")(...IDENTITY, p.TRANSPARENT, ...p.ORIGIN, p.FPS, ...p.BBOX);
const NEW_0_6 = signature<SpriteOptions>("Sprite")(...IDENTITY, ...p.ORIGIN, p.TRANSPARENT, p.FPS, ...p.BBOX);
const FROM_TILESET = signature<{ name: string } & TilesetOptions>("Sprite.from_tileset")(
  required("name", string),
  ID,
  ...p.TILESET,
);
const DRAW_DOT = signature<s.DotArguments>("draw_dot")(...XY, p.COLOR, p.FRAME, SHAPE_MODE);
const DRAW_LINE = signature<s.LineArguments>("draw_line")(
  ...p.numbers(truncated, "x1", "y1", "x2", "y2"),
  p.COLOR,
  p.THICKNESS,
  p.ANTI_ALIAS,
  p.FRAME,
  SHAPE_MODE,
);
const DRAW_RECTANGLE = signature<s.RectangleArguments>("draw_rectangle")(...BOX, ...p.PAINT, p.FRAME, SHAPE_MODE);
const SMOOTH_SHAPE = [...p.PAINT, p.ANTI_ALIAS, p.FRAME, SHAPE_MODE] as const;
const DRAW_ELLIPSE = signature<s.EllipseArguments>("draw_ellipse")(...BOX, ...SMOOTH_SHAPE);
const DRAW_CIRCLE = signature<s.CircleArguments>("draw_circle")(...XY, required("radius", truncated), ...SMOOTH_SHAPE);
const DRAW_SPRITE = signature<s.DrawSpriteArguments<BaseSprite | TileGrid | Id>>("draw_sprite")(
  required("sprite", spriteOrId),
  p.IMAGE,
  ...p.numbers(coordinate, "x", "y"),
  p.FRAME,
  p.BLEND_MODE,
);
const DRAW_TEXT = signature<s.DrawTextArguments<BaseFont | Id>>("draw_text")(
  ...FONT_AND_TEXT,
  ...XY,
  ...TEXT_LOOK,
  p.FRAME,
  p.BLEND_MODE,
  ...p.TEXT_OUTLINE,
);

/**
 * An image or an animation, as in SGE 0.9.1 and 0.6.0, with the later methods too. Its shapes replace pixels, and an
 * image without alpha is keyed on its top-right pixel.
 */
export class Sprite extends BaseSprite {
  #entry: TableEntry<Sprite> | null = null;

  static {
    nameClass(this, "Sprite");
  }

  /**
   * Loads `name.*`, the sequence `name-N.*`, or the reel `name-stripN.*` (`_` may stand for `-`) from
   * `image_directories`. Without a name it is blank, 32 pixels each way unless told otherwise.
   */
  constructor(options?: SpriteOptions);
  constructor(name: string | null | undefined, options?: SpriteOptions);
  constructor(...args: Call<typeof NEW> | Call<typeof NEW_0_6>);
  constructor(...args: unknown[]) {
    super();
    this[FRAMES].keysOnCorner = true;
    this.__init__(...args);
  }

  /** Loads the frames, sets the attributes and takes an id, from the constructor's arguments. An override may call it when it likes. */
  override __init__(...args: unknown[]): void {
    // 0.6.0 has the origin where 0.9.1 has `transparent`, so a number there tells the two apart.
    const values = (typeof args[4] === "number" ? NEW_0_6 : NEW).read(args);
    const frames = loadFrames(values.name, pathsOf(image_directories), values.width, values.height);
    values.bbox_width ??= frames.width;
    values.bbox_height ??= frames.height;
    this[SET_UP](values.name, frames, values);
    this.#entry?.leave();
    this.#entry = new TableEntry<Sprite>("sprites", this, values.ID, values.name);
  }

  /** Makes a sprite whose frames are the tiles of the image of some name, row by row. */
  static from_tileset<Made extends BaseSprite>(this: SpriteClass<Made>, name: string, options?: TilesetOptions): Made;
  static from_tileset<Made extends BaseSprite>(this: SpriteClass<Made>, ...args: Call<typeof FROM_TILESET>): Made;
  static from_tileset(this: SpriteClass<BaseSprite>, ...args: unknown[]): BaseSprite {
    const values = FROM_TILESET.read(args);
    const { name, transparent } = values;
    // The key is the sheet's corner, not each tile's.
    const sheet = Object.assign(loadFrames(name, pathsOf(image_directories), null, null), {
      keysOnCorner: true,
      transparent,
    });
    const attributes = { ...attributesOf(values), ID: values.ID ?? tableOf("sprites").freeId(name) };
    return assemble(this, cutTileset(sheet.withCornerKey(sheet.stored(0)), values), attributes, name);
  }

  /** The name that the sprite was loaded by. It is read-only, as the flat API documents. */
  override get name(): string {
    return super.name;
  }

  /** The sprite's key in `game.sprites`. */
  get id(): Id {
    if (this.#entry === null) throw new Error("A sprite has no id until Sprite's own __init__ has run.");
    return this.#entry.id;
  }

  /** Frees the sprite's id. Whatever still holds the sprite can go on using it. */
  destroy(): void {
    this.#entry?.leave();
  }

  /** Sets one pixel. */
  draw_dot(x: number, y: number, color: ColorLike, options?: o.DrawOptions): void;
  draw_dot(...args: Call<typeof DRAW_DOT>): void;
  draw_dot(...args: unknown[]): void {
    drawDot(this[FRAMES], DRAW_DOT.read(args));
  }

  /** Draws a line, both ends included. */
  draw_line(x1: number, y1: number, x2: number, y2: number, color: ColorLike, options?: o.LineOptions): void;
  draw_line(...args: Call<typeof DRAW_LINE>): void;
  draw_line(...args: unknown[]): void {
    const values = DRAW_LINE.read(args);
    drawStroke(this[FRAMES], line(values.x1, values.y1, values.x2, values.y2), values);
  }

  /** Draws a rectangle. Its outline grows inward. */
  draw_rectangle(x: number, y: number, width: number, height: number, options?: o.RectangleOptions): void;
  draw_rectangle(...args: Call<typeof DRAW_RECTANGLE>): void;
  draw_rectangle(...args: unknown[]): void {
    const values = DRAW_RECTANGLE.read(args);
    drawShape(this[FRAMES], new Rectangle(values.x, values.y, values.width, values.height), values);
  }

  /** Draws the ellipse that fits a rectangle. Its outline grows inward. */
  draw_ellipse(x: number, y: number, width: number, height: number, options?: o.ShapeOptions): void;
  draw_ellipse(...args: Call<typeof DRAW_ELLIPSE>): void;
  draw_ellipse(...args: unknown[]): void {
    const values = DRAW_ELLIPSE.read(args);
    drawShape(this[FRAMES], new Ellipse(values.x, values.y, values.width, values.height), values);
  }

  /** Draws a circle, `2 * radius` pixels across, around the top-left corner of the pixel (x, y). */
  draw_circle(x: number, y: number, radius: number, options?: o.ShapeOptions): void;
  draw_circle(...args: Call<typeof DRAW_CIRCLE>): void;
  draw_circle(...args: unknown[]): void {
    const values = DRAW_CIRCLE.read(args);
    drawShape(this[FRAMES], new Circle(values.x, values.y, values.radius), values);
  }

  /** Draws frame `image` of a sprite, or of the sprite with some id, with its origin at (x, y). */
  draw_sprite(sprite: BaseSprite | TileGrid | Id, image: number, x: number, y: number, options?: o.DrawOptions): void;
  draw_sprite(...args: Call<typeof DRAW_SPRITE>): void;
  draw_sprite(...args: unknown[]): void {
    const values = DRAW_SPRITE.read(args);
    const { sprite, image, x, y } = values;
    drawGraphic(this[FRAMES], sprite, image, trunc(x - sprite.origin_x), trunc(y - sprite.origin_y), values);
  }

  /** Draws text, wrapped to `width` and cut to `height`. `halign` and `valign` say which point of it (x, y) is. */
  draw_text(font: BaseFont | Id, text: string, x: number, y: number, options?: o.DrawTextOptions): void;
  draw_text(...args: Call<typeof DRAW_TEXT>): void;
  draw_text(...args: unknown[]): void {
    drawText(this[FRAMES], DRAW_TEXT.read(args));
  }
}
