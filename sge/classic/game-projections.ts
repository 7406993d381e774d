import { required, Signature, type Args, type Options } from "../core/signature.js";
import type { ColorLike } from "../draw/color.js";
import * as p from "../sprite/parameters.js";
import { BaseGame } from "../game/base-game.js";
import { STATE } from "../game/current.js";
import { ENDS, RADIUS, SIZE, XY } from "../game/projections.js";
import type { Graphic } from "../sprite/graphic.js";
import type { BaseFont } from "../text/base-font.js";
import { FONT_AND_TEXT } from "./font.js";
import { spriteOrId, TEXT_LOOK } from "./sprite.js";
import type { Id } from "./tables.js";

const DOT = new Signature("project_dot", ...XY, p.COLOR, p.BLEND_MODE);
const LINE = new Signature("project_line", ...ENDS, p.COLOR, p.THICKNESS, p.ANTI_ALIAS, p.BLEND_MODE);
const RECTANGLE = new Signature("project_rectangle", ...XY, ...SIZE, ...p.PAINT, p.BLEND_MODE);
const ELLIPSE = new Signature("project_ellipse", ...XY, ...SIZE, ...p.PAINT, p.ANTI_ALIAS, p.BLEND_MODE);
const CIRCLE = new Signature("project_circle", ...XY, RADIUS, ...p.PAINT, p.ANTI_ALIAS, p.BLEND_MODE);
const SPRITE = new Signature("project_sprite", required("sprite", spriteOrId), p.IMAGE, ...XY, p.BLEND_MODE);
const TEXT = new Signature("project_text", ...FONT_AND_TEXT, ...XY, ...TEXT_LOOK, p.BLEND_MODE, ...p.TEXT_OUTLINE);

/** What a game of the flat API can project on its window: each is drawn in the next frame only, over everything before it. */
export abstract class GameProjections extends BaseGame {
  /** One pixel. */
  project_dot(x: number, y: number, color: ColorLike, options?: Options<typeof DOT>): void;
  project_dot(...args: Args<typeof DOT>): void;
  project_dot(...args: unknown[]): void {
    const [x, y, ...rest] = DOT.read(args);
    this[STATE].projections.dot(x, y, 0, ...rest);
  }

  /** A line. */
  project_line(x1: number, y1: number, x2: number, y2: number, color: ColorLike, options?: Options<typeof LINE>): void;
  project_line(...args: Args<typeof LINE>): void;
  project_line(...args: unknown[]): void {
    const [x1, y1, x2, y2, ...rest] = LINE.read(args);
    this[STATE].projections.line(x1, y1, x2, y2, 0, ...rest);
  }

  /** A rectangle. */
  project_rectangle(x: number, y: number, width: number, height: number, options?: Options<typeof RECTANGLE>): void;
  project_rectangle(...args: Args<typeof RECTANGLE>): void;
  project_rectangle(...args: unknown[]): void {
    const [x, y, ...rest] = RECTANGLE.read(args);
    this[STATE].projections.rectangle(x, y, 0, ...rest);
  }

  /** The ellipse that fits a rectangle. */
  project_ellipse(x: number, y: number, width: number, height: number, options?: Options<typeof ELLIPSE>): void;
  project_ellipse(...args: Args<typeof ELLIPSE>): void;
  project_ellipse(...args: unknown[]): void {
    const [x, y, ...rest] = ELLIPSE.read(args);
    this[STATE].projections.ellipse(x, y, 0, ...rest);
  }

  /** A circle. */
  project_circle(x: number, y: number, radius: number, options?: Options<typeof CIRCLE>): void;
  project_circle(...args: Args<typeof CIRCLE>): void;
  project_circle(...args: unknown[]): void {
    const [x, y, ...rest] = CIRCLE.read(args);
    this[STATE].projections.circle(x, y, 0, ...rest);
  }

  /** Frame `image` of a sprite as it is now, or a TileGrid, with its origin at (x, y). */
  project_sprite(sprite: Graphic | Id, image: number, x: number, y: number, options?: Options<typeof SPRITE>): void;
  project_sprite(...args: Args<typeof SPRITE>): void;
  project_sprite(...args: unknown[]): void {
    const [sprite, image, x, y, mode] = SPRITE.read(args);
    this[STATE].projections.sprite(sprite, image, x, y, 0, mode);
  }

  /** Text, as `Sprite.draw_text` lays it out. */
  project_text(font: BaseFont | Id, text: string, x: number, y: number, options?: Options<typeof TEXT>): void;
  project_text(...args: Args<typeof TEXT>): void;
  project_text(...args: unknown[]): void {
    const [font, text, x, y, ...look] = TEXT.read(args);
    this[STATE].projections.text(font, text, x, y, 0, ...look);
  }
}
