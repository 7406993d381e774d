// Things that are drawn in the next frame only, in a room or on the window.
import { round } from "../../core/numbers.js";
import { NORMAL, ONTO_OPAQUE } from "../../draw/blend-mode.js";
import { blit } from "../../draw/blit.js";
import { FRAMES } from "../../draw/frames.js";
import { PaintedShape, type Drawing } from "../../draw/paint.js";
import type { Point } from "../../draw/scan/polygon.js";
import { Circle, Ellipse, line, Path, Rectangle, type Shape } from "../../draw/shapes.js";
import type { Surface } from "../../draw/surface.js";
import { BaseSprite } from "../../sprite/base-sprite.js";
import { layOut, paintText, type Lettering } from "../../sprite/drawing.js";
import { DRAW, type Graphic } from "../../sprite/graphic.js";

/** A drawing whose (0, 0) goes to the pixel that (x, y) falls in. */
export interface Projection {
  readonly drawing: Drawing;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** What every projection is given. Colours are packed pixels, here and below. */
interface Layering {
  /** The flat API's window has no depths. */
  readonly z?: number;
  readonly blend_mode: number;
}

interface Placed extends Layering {
  readonly x: number;
  readonly y: number;
}

interface Size {
  readonly width: number;
  readonly height: number;
}

/** How a line is painted. */
interface Stroke extends Layering {
  readonly color: number;
  readonly thickness: number;
  readonly anti_alias: boolean;
}

/** How a closed shape is painted. */
interface Paint extends Layering {
  readonly fill: number | null;
  readonly outline: number | null;
  readonly outline_thickness: number;
  readonly anti_alias?: boolean;
}

function paintOf({ z, blend_mode, color, thickness, anti_alias }: Stroke): Paint {
  return { z, blend_mode, fill: null, outline: color, outline_thickness: thickness, anti_alias };
}

/** The screen has no alpha, so of each pair of modes the one that leaves alpha alone stands for both. */
function onScreen(mode: number): number {
  return mode & ~1;
}

/** Compares depths, which may be infinite. */
export function byDepth(a: { readonly z: number }, b: { readonly z: number }): number {
  return a.z < b.z ? -1 : a.z > b.z ? 1 : 0;
}

/** The projections waiting for the next frame. */
export class Projections {
  #list: Projection[] = [];
  /** Frames that must keep their pixels until then. */
  #borrowed: Surface[] = [];

  /** By `z`, and then in the order in which they were made. */
  sorted(): readonly Projection[] {
    return this.#list.length > 1 ? this.#list.sort(byDepth) : this.#list;
  }

  clear(): void {
    if (this.#list.length === 0) return;
    for (const surface of this.#borrowed) surface.discard();
    this.#list = [];
    this.#borrowed = [];
  }

  add(drawing: Drawing, x: number, y: number, z: number): void {
    this.#list.push({ drawing, x, y, z });
  }

  /** Keeps a surface as it is until the frame is drawn. */
  borrow(surface: Surface): Surface {
    this.#borrowed.push(surface.share());
    return surface;
  }

  dot({ x, y, z, color, blend_mode }: Placed & { readonly color: number }): void {
    this.#shape(new Rectangle(0, 0, 1, 1), x, y, { z, blend_mode, fill: color, outline: null, outline_thickness: 0 });
  }

  line(given: Stroke & Readonly<Record<"x1" | "y1" | "x2" | "y2", number>>): void {
    const { x1, y1, x2, y2 } = given;
    const [x, y] = [Math.min(x1, x2), Math.min(y1, y2)];
    this.#shape(line(round(x1 - x), round(y1 - y), round(x2 - x), round(y2 - y)), x, y, paintOf(given));
  }

  rectangle(given: Placed & Size & Paint): void {
    this.#shape(new Rectangle(0, 0, round(given.width), round(given.height)), given.x, given.y, given);
  }

  ellipse(given: Placed & Size & Paint): void {
    this.#shape(new Ellipse(0, 0, round(given.width), round(given.height)), given.x, given.y, given);
  }

  circle(given: Placed & Paint & { readonly radius: number }): void {
    this.#shape(new Circle(0, 0, round(given.radius)), given.x, given.y, given);
  }

  polyline(given: Stroke & { readonly points: readonly Point[] }): void {
    this.#path(given.points, false, paintOf(given));
  }

  polygon(given: Paint & { readonly points: readonly Point[] }): void {
    this.#path(given.points, true, given);
  }

  sprite({
    sprite,
    image,
    x,
    y,
    z = 0,
    blend_mode,
  }: Placed & { readonly sprite: Graphic; readonly image: number }): void {
    const mode = blend_mode === NORMAL ? ONTO_OPAQUE : onScreen(blend_mode);
    const frame = sprite instanceof BaseSprite ? this.borrow(sprite[FRAMES].shown(image)) : null;
    const drawOn = (target: Surface, left: number, top: number): void =>
      frame === null ? sprite[DRAW](target, image, left, top, mode) : blit(target, frame, left, top, mode);
    this.add({ drawOn }, x - sprite.origin_x, y - sprite.origin_y, z);
  }

  /** The text goes where the sprite from `from_text` would. */
  text(given: Placed & Lettering): void {
    const block = layOut(given);
    const originX = (block.width + 2 * given.outline_thickness) * given.halign;
    const originY = (block.height + 2 * given.outline_thickness) * given.valign;
    const painted = paintText(block, round(originX), round(originY), given, onScreen(given.blend_mode));
    this.add(painted, given.x - originX, given.y - originY, given.z ?? 0);
  }

  #path(points: readonly Point[], closed: boolean, paint: Paint): void {
    const [x, y] = [0, 1].map((axis) => points.reduce((least, point) => Math.min(least, point[axis]), Infinity));
    const fromCorner = points.map((point): Point => [point[0] - x, point[1] - y]);
    this.#shape(new Path(fromCorner, closed), x, y, paint);
  }

  #shape(shape: Shape, x: number, y: number, paint: Paint): void {
    const { z = 0, fill, outline, outline_thickness, anti_alias = false, blend_mode } = paint;
    this.add(new PaintedShape(shape, fill, outline, outline_thickness, anti_alias, onScreen(blend_mode)), x, y, z);
  }
}
