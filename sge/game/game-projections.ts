import { required, Signature, type Args, type Options } from "../core/signature.js";
import type { ColorLike } from "../draw/color.js";
import * as p from "../sprite/parameters.js";
import { graphic, type Graphic } from "../sprite/graphic.js";
import type { BaseFont } from "../text/base-font.js";
import { BaseGame } from "./base-game.js";
import { STATE } from "./current.js";
import { ENDS, RADIUS, SIZE, WINDOW_Z, XY } from "./projections.js";

const DOT = new Signature("project_dot", ...XY, p.COLOR, WINDOW_Z, p.BLEND_MODE);
const LINE = new Signature("project_line", ...ENDS, p.COLOR, WINDOW_Z, p.THICKNESS, p.ANTI_ALIAS, p.BLEND_MODE);
const RECTANGLE = new Signature("project_rectangle", ...XY, ...SIZE, WINDOW_Z, ...p.PAINT, p.BLEND_MODE);
const ELLIPSE = new Signature("project_ellipse", ...XY, ...SIZE, WINDOW_Z, ...p.PAINT, p.ANTI_ALIAS, p.BLEND_MODE);
const CIRCLE = new Signature("project_circle", ...XY, RADIUS, WINDOW_Z, ...p.PAINT, p.ANTI_ALIAS, p.BLEND_MODE);
const POLYLINE = new Signature(
  "project_polyline",
  p.points(2),
  p.COLOR,
  WINDOW_Z,
  p.THICKNESS,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const POLYGON = new Signature("project_polygon", p.points(3), WINDOW_Z, ...p.PAINT, p.ANTI_ALIAS, p.BLEND_MODE);
const SPRITE = new Signature("project_sprite", required("sprite", graphic), p.IMAGE, ...XY, WINDOW_Z, p.BLEND_MODE);
const TEXT = new Signature(
  "project_text",
  ...p.FONT_AND_TEXT,
  ...XY,
  WINDOW_Z,
  ...p.TEXT_LOOK,
  p.SMOOTH_TEXT,
  p.BLEND_MODE,
  ...p.TEXT_OUTLINE,
);

/** What an SGE 2.0 game can project on its window: each is drawn in the next frame only, over every view, by `z`. */
export abstract class GameProjections extends BaseGame {
  /** One pixel. */
  project_dot(x: number, y: number, color: ColorLike, options?: Options<typeof DOT>): void;
  project_dot(...args: Args<typeof DOT>): void;
  project_dot(...args: unknown[]): void {
    const [x, y, color, z, mode] = DOT.read(args);
    this[STATE].projections.dot(x, y, z, color, mode);
  }

  /** A line. */
  project_line(x1: number, y1: number, x2: number, y2: number, color: ColorLike, options?: Options<typeof LINE>): void;
  project_line(...args: Args<typeof LINE>): void;
  project_line(...args: unknown[]): void {
    const [x1, y1, x2, y2, color, z, ...rest] = LINE.read(args);
    this[STATE].projections.line(x1, y1, x2, y2, z, color, ...rest);
  }

  /** A rectangle. */
  project_rectangle(x: number, y: number, width: number, height: number, options?: Options<typeof RECTANGLE>): void;
  project_rectangle(...args: Args<typeof RECTANGLE>): void;
  project_rectangle(...args: unknown[]): void {
    const [x, y, width, height, z, ...paint] = RECTANGLE.read(args);
    this[STATE].projections.rectangle(x, y, z, width, height, ...paint);
  }

  /** The ellipse that fits a rectangle. */
  project_ellipse(x: number, y: number, width: number, height: number, options?: Options<typeof ELLIPSE>): void;
  project_ellipse(...args: Args<typeof ELLIPSE>): void;
  project_ellipse(...args: unknown[]): void {
    const [x, y, width, height, z, ...paint] = ELLIPSE.read(args);
    this[STATE].projections.ellipse(x, y, z, width, height, ...paint);
  }

  /** A circle. */
  project_circle(x: number, y: number, radius: number, options?: Options<typeof CIRCLE>): void;
  project_circle(...args: Args<typeof CIRCLE>): void;
  project_circle(...args: unknown[]): void {
    const [x, y, radius, z, ...paint] = CIRCLE.read(args);
    this[STATE].projections.circle(x, y, z, radius, ...paint);
  }

  /** Lines from each point to the next. */
  project_polyline(points: Iterable<readonly number[]>, color: ColorLike, options?: Options<typeof POLYLINE>): void;
  project_polyline(...args: Args<typeof POLYLINE>): void;
  project_polyline(...args: unknown[]): void {
    const [points, color, z, ...rest] = POLYLINE.read(args);
    this[STATE].projections.polyline(points, z, color, ...rest);
  }

  /** A polygon. */
  project_polygon(points: Iterable<readonly number[]>, options?: Options<typeof POLYGON>): void;
  project_polygon(...args: Args<typeof POLYGON>): void;
  project_polygon(...args: unknown[]): void {
    this[STATE].projections.polygon(...POLYGON.read(args));
  }

  /** Frame `image` of a sprite as it is now, or a TileGrid, with its origin at (x, y). */
  project_sprite(sprite: Graphic, image: number, x: number, y: number, options?: Options<typeof SPRITE>): void;
  project_sprite(...args: Args<typeof SPRITE>): void;
  project_sprite(...args: unknown[]): void {
    this[STATE].projections.sprite(...SPRITE.read(args));
  }

  /** Text, as `Sprite.draw_text` lays it out. */
  project_text(font: BaseFont, text: string, x: number, y: number, options?: Options<typeof TEXT>): void;
  project_text(...args: Args<typeof TEXT>): void;
  project_text(...args: unknown[]): void {
    this[STATE].projections.text(...TEXT.read(args));
  }
}
