// Things that are drawn in the next frame only, in a room or on the window.
import { round } from "../core/numbers.js";
import { coordinate, number } from "../core/readers.js";
import { optional, required } from "../core/signature.js";
import { NORMAL, ONTO_OPAQUE } from "../draw/blend-mode.js";
import { blit } from "../draw/blit.js";
import { FRAMES } from "../draw/frames.js";
import { PaintedShape, type Drawing } from "../draw/paint.js";
import type { Point } from "../draw/scan/polygon.js";
import { Circle, Ellipse, line, Path, Rectangle, type Shape } from "../draw/shapes.js";
import type { Surface } from "../draw/surface.js";
import { BaseSprite } from "../sprite/base-sprite.js";
import { DRAW, type Graphic } from "../sprite/graphic.js";
import { numbers } from "../sprite/parameters.js";
import { LAY_OUT, type BaseFont } from "../text/base-font.js";
import { PaintedText } from "../text/painted-text.js";

/** A position, whose fraction counts once a view is taken off. */
export const XY = numbers(coordinate, "x", "y");
/** The ends of a line. */
export const ENDS = numbers(coordinate, "x1", "y1", "x2", "y2");
/** The size of a rectangle or an ellipse. */
export const SIZE = numbers(coordinate, "width", "height");
/** The size of a circle. */
export const RADIUS = required("radius", coordinate);
/** The depth of a projection in a room. */
export const Z = required("z", number);
/** The depth of a projection on the window. */
export const WINDOW_Z = optional("z", number, 0);

/** A drawing whose (0, 0) goes to the pixel that (x, y) falls in. */
export interface Projection {
  readonly drawing: Drawing;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** A shape's fill, outline and thickness, whether it is smooth, and its blend mode. */
type Paint = [fill: number | null, outline: number | null, thickness: number, smooth: boolean, mode: number];

/** A text's box and paint, in the order of the parameters of both APIs. */
type TextLook = [
  width: number | null,
  height: number | null,
  color: number,
  halign: number,
  valign: number,
  smooth: boolean,
  mode: number,
  outline: number | null,
  thickness: number,
];

/** The screen has no alpha, so of each pair of modes the one that leaves alpha alone stands for both. */
function onScreen(mode: number): number {
  return mode & ~1;
}

/** The projections waiting for the next frame. */
export class Projections {
  #list: Projection[] = [];
  /** Frames that must keep their pixels until then. */
  #borrowed: Surface[] = [];

  /** By `z`, and then in the order in which they were made. */
  sorted(): readonly Projection[] {
    return this.#list.length > 1 ? this.#list.sort((a, b) => a.z - b.z) : this.#list;
  }

  clear(): void {
    if (this.#list.length === 0) return;
    for (const surface of this.#borrowed) surface.loans--;
    this.#list = [];
    this.#borrowed = [];
  }

  add(drawing: Drawing, x: number, y: number, z: number): void {
    this.#list.push({ drawing, x, y, z });
  }

  /** Keeps a surface as it is until the frame is drawn. */
  borrow(surface: Surface): Surface {
    surface.loans++;
    this.#borrowed.push(surface);
    return surface;
  }

  dot(x: number, y: number, z: number, color: number, mode: number): void {
    this.rectangle(x, y, z, 1, 1, color, null, 0, mode);
  }

  line(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    z: number,
    color: number,
    thickness: number,
    smooth: boolean,
    mode: number,
  ): void {
    const [x, y] = [Math.min(x1, x2), Math.min(y1, y2)];
    this.#shape(
      line(round(x1 - x), round(y1 - y), round(x2 - x), round(y2 - y)),
      x,
      y,
      z,
      null,
      color,
      thickness,
      smooth,
      mode,
    );
  }

  rectangle(
    x: number,
    y: number,
    z: number,
    width: number,
    height: number,
    fill: number | null,
    outline: number | null,
    thickness: number,
    mode: number,
  ): void {
    this.#shape(new Rectangle(0, 0, round(width), round(height)), x, y, z, fill, outline, thickness, false, mode);
  }

  ellipse(x: number, y: number, z: number, width: number, height: number, ...paint: Paint): void {
    this.#shape(new Ellipse(0, 0, round(width), round(height)), x, y, z, ...paint);
  }

  circle(x: number, y: number, z: number, radius: number, ...paint: Paint): void {
    this.#shape(new Circle(0, 0, round(radius)), x, y, z, ...paint);
  }

  polyline(points: readonly Point[], z: number, color: number, thickness: number, smooth: boolean, mode: number): void {
    this.#path(points, false, z, [null, color, thickness, smooth, mode]);
  }

  polygon(points: readonly Point[], z: number, ...paint: Paint): void {
    this.#path(points, true, z, paint);
  }

  sprite(sprite: Graphic, image: number, x: number, y: number, z: number, blendMode: number): void {
    const mode = blendMode === NORMAL ? ONTO_OPAQUE : onScreen(blendMode);
    const frame = sprite instanceof BaseSprite ? this.borrow(sprite[FRAMES].shown(image)) : null;
    const drawOn = (target: Surface, left: number, top: number): void =>
      frame === null ? sprite[DRAW](target, image, left, top, mode) : blit(target, frame, left, top, mode);
    this.add({ drawOn }, x - sprite.origin_x, y - sprite.origin_y, z);
  }

  text(font: BaseFont, text: string, x: number, y: number, z: number, ...look: TextLook): void {
    const [width, height, color, halign, valign, smooth, mode, outline, thickness] = look;
    const paint = { color, halign, valign, smooth, mode: onScreen(mode), outline, thickness };
    const painted = new PaintedText(font[LAY_OUT](text, width, height), 0, 0, paint);
    const { box } = painted;
    // The same place as a sprite from `from_text` has.
    this.add(painted, x - box.width * halign - box.x, y - box.height * valign - box.y, z);
  }

  #path(points: readonly Point[], closed: boolean, z: number, paint: Paint): void {
    const [x, y] = [0, 1].map((axis) => points.reduce((least, point) => Math.min(least, point[axis]), Infinity));
    this.#shape(
      new Path(
        points.map((point) => [point[0] - x, point[1] - y]),
        closed,
      ),
      x,
      y,
      z,
      ...paint,
    );
  }

  #shape(shape: Shape, x: number, y: number, z: number, ...[fill, outline, thickness, smooth, mode]: Paint): void {
    this.add(new PaintedShape(shape, fill, outline, thickness, smooth, onScreen(mode)), x, y, z);
  }
}
