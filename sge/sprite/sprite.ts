import { round } from "../core/numbers.js";
import { coordinate, path, rounded, string } from "../core/readers.js";
import { nullable, optional, required, Signature, type Args, type Options } from "../core/signature.js";
import type { ColorLike } from "../draw/color.js";
import { FRAMES } from "../draw/frames.js";
import { PaintedShape } from "../draw/paint.js";
import { Circle, Ellipse, line, Rectangle } from "../draw/shapes.js";
import { loadStill } from "../image/codecs.js";
import { LAY_OUT, type BaseFont } from "../text/base-font.js";
import { PaintedText } from "../text/painted-text.js";
import { assemble, attributesOf, BaseSprite, type SpriteClass } from "./base-sprite.js";
import { graphic, place, type Graphic } from "./graphic.js";
import * as p from "./parameters.js";
import { cutTiles, loadFrames } from "./sheets.js";
import { drawGraphic, drawOnFrames } from "./sprite-editing.js";

const BOX = p.numbers(rounded, "x", "y", "width", "height");
const NEW = new Signature(
  "Sprite",
  nullable("name", string),
  optional("directory", path, ""),
  ...p.SIZE,
  p.TRANSPARENT,
  ...p.ORIGIN,
  p.FPS,
  ...p.BBOX,
);
const FROM_TILESET = new Signature("Sprite.from_tileset", required("fname", path), ...p.TILESET);
const DOT = new Signature("draw_dot", ...p.XY, p.COLOR, p.FRAME, p.BLEND_MODE);
const LINE = new Signature(
  "draw_line",
  ...p.numbers(rounded, "x1", "y1", "x2", "y2"),
  p.COLOR,
  p.THICKNESS,
  p.FRAME,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const RECTANGLE = new Signature("draw_rectangle", ...BOX, p.FRAME, ...p.PAINT, p.BLEND_MODE);
const ELLIPSE = new Signature("draw_ellipse", ...BOX, p.FRAME, ...p.PAINT, p.ANTI_ALIAS, p.BLEND_MODE);
const CIRCLE = new Signature(
  "draw_circle",
  ...p.XY,
  required("radius", rounded),
  p.FRAME,
  ...p.PAINT,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const SPRITE = new Signature(
  "draw_sprite",
  required("sprite", graphic),
  p.IMAGE,
  ...p.numbers(coordinate, "x", "y"),
  p.FRAME,
  p.BLEND_MODE,
);
const TEXT = new Signature(
  "draw_text",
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
  /**
   * Loads `name.*`, the sequence `name-N.*`, or the reel `name-stripN.*` (`_` may stand for `-`) from `directory`.
   * Without a name it is blank, 32 pixels each way unless told otherwise.
   */
  constructor(name?: string | null, directory?: string | URL, options?: Options<typeof NEW>);
  constructor(...args: Args<typeof NEW>);
  constructor(options: Options<typeof NEW>);
  constructor(...args: unknown[]) {
    const [name, directory, width, height, transparent, x, y, fps, ...bbox] = NEW.read(args);
    super(name, loadFrames(name, [directory], width, height), transparent, fps);
    place(this, [x, y, ...bbox]);
  }

  /** A sprite whose frames are the tiles of an image file, row by row. */
  static from_tileset<Made extends BaseSprite>(
    this: SpriteClass<Made>,
    fname: string | URL,
    options?: Options<typeof FROM_TILESET>,
  ): Made;
  static from_tileset<Made extends BaseSprite>(this: SpriteClass<Made>, ...args: Args<typeof FROM_TILESET>): Made;
  static from_tileset(this: SpriteClass<BaseSprite>, ...args: unknown[]): BaseSprite {
    const [fname, x, y, columns, rows, xsep, ysep, width, height, originX, originY, transparent, ...rest] =
      FROM_TILESET.read(args);
    const frames = cutTiles(loadStill(fname), { x, y, columns, rows, xsep, ysep, width, height });
    return assemble(this, frames, attributesOf([transparent, originX, originY, ...rest]));
  }

  /** Draws one pixel. */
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
    const [x1, y1, x2, y2, color, thickness, frame, smooth, mode] = LINE.read(args);
    drawOnFrames(this[FRAMES], frame, new PaintedShape(line(x1, y1, x2, y2), null, color, thickness, smooth, mode));
  }

  /** Draws a rectangle. Its outline grows inward. */
  draw_rectangle(x: number, y: number, width: number, height: number, options?: Options<typeof RECTANGLE>): void;
  draw_rectangle(...args: Args<typeof RECTANGLE>): void;
  draw_rectangle(...args: unknown[]): void {
    const [x, y, width, height, frame, fill, outline, thickness, mode] = RECTANGLE.read(args);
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
    const [x, y, width, height, frame, fill, outline, thickness, smooth, mode] = ELLIPSE.read(args);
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
    const [x, y, radius, frame, fill, outline, thickness, smooth, mode] = CIRCLE.read(args);
    drawOnFrames(
      this[FRAMES],
      frame,
      new PaintedShape(new Circle(x, y, radius), fill, outline, thickness, smooth, mode),
    );
  }

  /** Draws frame `image` of a sprite or a TileGrid, with its origin at (x, y). */
  draw_sprite(sprite: Graphic, image: number, x: number, y: number, options?: Options<typeof SPRITE>): void;
  draw_sprite(...args: Args<typeof SPRITE>): void;
  draw_sprite(...args: unknown[]): void {
    const [sprite, image, x, y, frame, mode] = SPRITE.read(args);
    drawGraphic(this[FRAMES], frame, sprite, image, round(x - sprite.origin_x), round(y - sprite.origin_y), mode);
  }

  /** Draws text, wrapped to `width` and cut to `height`. `halign` and `valign` say which point of it (x, y) is. */
  draw_text(font: BaseFont, text: string, x: number, y: number, options?: Options<typeof TEXT>): void;
  draw_text(...args: Args<typeof TEXT>): void;
  draw_text(...args: unknown[]): void {
    const [font, text, x, y, width, height, color, halign, valign, frame, smooth, mode, outline, thickness] =
      TEXT.read(args);
    const paint = { color, halign, valign, smooth, mode, outline, thickness };
    drawOnFrames(this[FRAMES], frame, new PaintedText(font[LAY_OUT](text, width, height), x, y, paint));
  }
}
