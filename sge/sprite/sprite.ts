import { nameClass } from "../core/classes.js";
import { round } from "../core/numbers.js";
import { coordinate, path, rounded, string } from "../core/readers.js";
import { nullable, required, signature, type Call } from "../core/signature.js";
import type { ColorLike } from "../draw/color.js";
import { FRAMES } from "../draw/frames.js";
import { Circle, Ellipse, line, Rectangle } from "../draw/shapes.js";
import { loadSheet } from "../image/codecs.js";
import type { BaseFont } from "../text/base-font.js";
import { assemble, attributesOf, BaseSprite, SET_UP, type SpriteClass } from "./base-sprite.js";
import { cutTileset } from "./cutting.js";
import { drawDot, drawGraphic, drawShape, drawStroke, drawText } from "./drawing.js";
import { graphic } from "./graphic.js";
import type * as o from "./options.js";
import * as p from "./parameters.js";
import { loadFrames } from "./sheets.js";
import * as s from "./signatures.js";
import type { TileGrid } from "./tile-grid.js";

const BOX = p.numbers(rounded, "x", "y", "width", "height");
const NEW = signature<o.SpriteOptions>("Sprite")(
  nullable("name", string),
  nullable("directory", path),
  ...p.SIZE,
  p.TRANSPARENT,
  ...p.ORIGIN,
  p.FPS,
  ...p.BBOX,
);
const FROM_TILESET = signature<{ fname: string | URL | BaseSprite } & o.TilesetOptions>("Sprite.from_tileset")(
  required("fname", s.sheet),
  ...p.TILESET,
);
const DRAW_DOT = signature<s.DotArguments>("draw_dot")(...p.XY, p.COLOR, p.FRAME, p.BLEND_MODE);
const DRAW_LINE = signature<s.LineArguments>("draw_line")(
  ...p.numbers(rounded, "x1", "y1", "x2", "y2"),
  p.COLOR,
  p.THICKNESS,
  p.FRAME,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const DRAW_RECTANGLE = signature<s.RectangleArguments>("draw_rectangle")(...BOX, p.FRAME, ...p.PAINT, p.BLEND_MODE);
const DRAW_ELLIPSE = signature<s.EllipseArguments>("draw_ellipse")(
  ...BOX,
  p.FRAME,
  ...p.PAINT,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const DRAW_CIRCLE = signature<s.CircleArguments>("draw_circle")(
  ...p.XY,
  required("radius", rounded),
  p.FRAME,
  ...p.PAINT,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const DRAW_SPRITE = signature<s.DrawSpriteArguments<BaseSprite | TileGrid>>("draw_sprite")(
  required("sprite", graphic),
  p.IMAGE,
  ...p.numbers(coordinate, "x", "y"),
  p.FRAME,
  p.BLEND_MODE,
);
const DRAW_TEXT = signature<s.DrawTextArguments>("draw_text")(
  ...p.FONT_AND_TEXT,
  ...p.XY,
  ...p.TEXT_LOOK,
  p.FRAME,
  p.SMOOTH_TEXT,
  p.BLEND_MODE,
  ...p.TEXT_OUTLINE,
);

/** An image or an animation, as in SGE 2.0. Without `frame`, a drawing goes on every frame. */
export class Sprite extends BaseSprite {
  static {
    nameClass(this, "Sprite");
  }

  /**
   * Loads `name.*`, the sequence `name-N.*`, or the reel `name-stripN.*` (`_` may stand for `-`) from `directory`.
   * Without a name it is blank, 32 pixels each way unless told otherwise.
   */
  constructor(options?: o.SpriteOptions);
  constructor(name?: string | null, directory?: string | URL | null, options?: o.SpriteOptions);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    super();
    this.__init__(...args);
  }

  /** Loads the frames and sets the attributes, from the constructor's arguments. An override may call it when it likes. */
  override __init__(...args: unknown[]): void {
    const values = NEW.read(args);
    const { name, directory, width, height } = values;
    this[SET_UP](name, loadFrames(name, [directory ?? ""], width, height), values);
  }

  /** Makes a sprite whose frames are the tiles of an image file, or of a sprite's first frame, row by row. */
  static from_tileset<Made extends BaseSprite>(
    this: SpriteClass<Made>,
    fname: string | URL | BaseSprite,
    options?: o.TilesetOptions,
  ): Made;
  static from_tileset<Made extends BaseSprite>(this: SpriteClass<Made>, ...args: Call<typeof FROM_TILESET>): Made;
  static from_tileset(this: SpriteClass<BaseSprite>, ...args: unknown[]): BaseSprite {
    const values = FROM_TILESET.read(args);
    const { fname } = values;
    const sheet = typeof fname === "string" ? loadSheet(fname) : fname[FRAMES].shown(0);
    return assemble(this, cutTileset(sheet, values), attributesOf(values));
  }

  /** Draws one pixel. */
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

  /** Draws frame `image` of a sprite or a TileGrid, with its origin at (x, y). */
  draw_sprite(sprite: BaseSprite | TileGrid, image: number, x: number, y: number, options?: o.DrawOptions): void;
  draw_sprite(...args: Call<typeof DRAW_SPRITE>): void;
  draw_sprite(...args: unknown[]): void {
    const values = DRAW_SPRITE.read(args);
    const { sprite, image, x, y } = values;
    drawGraphic(this[FRAMES], sprite, image, round(x - sprite.origin_x), round(y - sprite.origin_y), values);
  }

  /** Draws text, wrapped to `width` and cut to `height`. `halign` and `valign` say which point of it (x, y) is. */
  draw_text(font: BaseFont, text: string, x: number, y: number, options?: o.DrawTextOptions): void;
  draw_text(...args: Call<typeof DRAW_TEXT>): void;
  draw_text(...args: unknown[]): void {
    drawText(this[FRAMES], DRAW_TEXT.read(args));
  }
}
