import type { Context2D } from "../core/canvas.js";
import { trunc } from "../core/numbers.js";
import { callback, coordinate, flag, size, truncated } from "../core/readers.js";
import { optional, required, Signature, type Args, type Options } from "../core/signature.js";
import { blit, crop, fillBox } from "../draw/blit.js";
import { pixel, type ColorLike } from "../draw/color.js";
import { FRAMES, type Frames } from "../draw/frames.js";
import { PaintedShape, type Drawing } from "../draw/paint.js";
import { NORMAL } from "../draw/blend-mode.js";
import { weaken, withAlpha } from "../draw/pixel.js";
import { flip } from "../draw/scale.js";
import { Path } from "../draw/shapes.js";
import { Surface } from "../draw/surface.js";
import { contextOf, fromCanvas } from "../image/canvas.js";
import { host } from "../implementation.js";
import { rotateFrames, scaleFrames, shade, type Shader } from "./edits.js";
import { DRAW, type Graphic } from "./graphic.js";
import { ANTI_ALIAS, BLEND_MODE, COLOR, FRAME, numbers, PAINT, points, THICKNESS } from "./parameters.js";
import { SpriteFrames } from "./sprite-frames.js";

const AREA = numbers(truncated, "x", "y", "width", "height");
const POLYLINE = new Signature("draw_polyline", points(2), COLOR, THICKNESS, FRAME, ANTI_ALIAS, BLEND_MODE);
const POLYGON = new Signature("draw_polygon", points(3), FRAME, ...PAINT, ANTI_ALIAS, BLEND_MODE);
const SHADER = new Signature("draw_shader", ...AREA, required("shader", callback<Shader>), FRAME);
const CANVAS = new Signature(
  "draw_canvas",
  required("callback", callback<(context: Context2D) => unknown>),
  FRAME,
  BLEND_MODE,
);
const ERASE = new Signature("draw_erase", ...AREA, FRAME);
const CLEAR = new Signature("draw_clear", FRAME);
const SWAP_COLOR = new Signature("swap_color", required("old_color", pixel), required("new_color", pixel), FRAME);
const MIRROR = new Signature("mirror", FRAME);
const FLIP = new Signature("flip", FRAME);
const RESIZE_CANVAS = new Signature("resize_canvas", ...numbers(size, "width", "height"));
const SCALE = new Signature("scale", optional("xscale", coordinate, 1), optional("yscale", coordinate, 1), FRAME);
const ROTATE = new Signature("rotate", required("x", coordinate), optional("adaptive_resize", flag, true), FRAME);

/** Puts a drawing on one frame, or on all for `null`. */
export function drawOnFrames(frames: Frames, frame: number | null, drawing: Drawing): void {
  if (frame !== null) drawing.drawOn(frames.writable(frame), 0, 0);
  else for (let i = 0; i < frames.surfaces.length; i++) drawing.drawOn(frames.writable(i), 0, 0);
}

/** Draws a frame of a graphic, with its corner at (x, y), on one frame or on all. */
export function drawGraphic(
  frames: Frames,
  frame: number | null,
  source: Graphic,
  image: number,
  x: number,
  y: number,
  mode: number,
): void {
  if (source instanceof SpriteFrames && source[FRAMES] === frames) {
    // Every frame gets the source as it was before any was drawn on.
    const before = frames.shown(image).copy();
    for (const index of frames.indexes(frame)) blit(frames.writable(index), before, x, y, mode);
  } else if (frame !== null) source[DRAW](frames.writable(frame), image, x, y, mode);
  else for (let i = 0; i < frames.surfaces.length; i++) source[DRAW](frames.writable(i), image, x, y, mode);
}

/** The drawing and the transforms that are the same in both APIs. Without `frame`, each changes every frame. */
export abstract class SpriteEditing extends SpriteFrames {
  /** Draws lines from each point to the next. */
  draw_polyline(points: Iterable<readonly number[]>, color: ColorLike, options?: Options<typeof POLYLINE>): void;
  draw_polyline(...args: Args<typeof POLYLINE>): void;
  draw_polyline(...args: unknown[]): void {
    const [corners, color, thickness, frame, smooth, mode] = POLYLINE.read(args);
    drawOnFrames(this[FRAMES], frame, new PaintedShape(new Path(corners, false), null, color, thickness, smooth, mode));
  }

  /** Draws a polygon, filled by the even-odd rule. */
  draw_polygon(points: Iterable<readonly number[]>, options?: Options<typeof POLYGON>): void;
  draw_polygon(...args: Args<typeof POLYGON>): void;
  draw_polygon(...args: unknown[]): void {
    const [corners, frame, fill, outline, thickness, smooth, mode] = POLYGON.read(args);
    drawOnFrames(
      this[FRAMES],
      frame,
      new PaintedShape(new Path(corners, true), fill, outline, thickness, smooth, mode),
    );
  }

  /** Gives each pixel of an area the colour that `shader` returns for it. */
  draw_shader(x: number, y: number, width: number, height: number, shader: Shader, frame?: number | null): void;
  draw_shader(...args: Args<typeof SHADER>): void;
  draw_shader(...args: unknown[]): void {
    const [x, y, width, height, shader, frame] = SHADER.read(args);
    shade(this[FRAMES], frame, { x, y, width, height }, shader);
  }

  /** Calls `callback` once with the 2D context of a blank canvas of the sprite's size, and blends in what it draws. */
  draw_canvas<Context = Context2D>(callback: (context: Context) => unknown, options?: Options<typeof CANVAS>): void;
  draw_canvas(...args: Args<typeof CANVAS>): void;
  draw_canvas(...args: unknown[]): void {
    const [draw, frame, mode] = CANVAS.read(args);
    const canvas = host.canvas.create_canvas(this.width, this.height);
    if (draw(contextOf(canvas)) instanceof Promise)
      throw new TypeError("draw_canvas: the callback must draw at once; it cannot be async.");
    const drawn = fromCanvas(canvas);
    for (const index of this[FRAMES].indexes(frame)) blendDrawn(this[FRAMES].writable(index), drawn, mode);
  }

  /** Makes an area transparent. */
  draw_erase(x: number, y: number, width: number, height: number, frame?: number | null): void;
  draw_erase(...args: Args<typeof ERASE>): void;
  draw_erase(...args: unknown[]): void {
    const [x, y, width, height, frame] = ERASE.read(args);
    for (const index of this[FRAMES].indexes(frame)) fillBox(this[FRAMES].writable(index), x, y, width, height, 0);
  }

  /** Makes everything transparent. */
  draw_clear(frame?: number | null): void;
  draw_clear(...args: Args<typeof CLEAR>): void;
  draw_clear(...args: unknown[]): void {
    this[FRAMES].replace(CLEAR.read(args)[0], ({ width, height }) => new Surface(width, height));
  }

  /** Does nothing: drawing is no slower without it. */
  draw_lock(): void {}

  /** Does nothing, as `draw_lock`. */
  draw_unlock(): void {}

  /** Changes every pixel that is exactly one colour, alpha included, to another. */
  swap_color(old_color: ColorLike, new_color: ColorLike, frame?: number | null): void;
  swap_color(...args: Args<typeof SWAP_COLOR>): void;
  swap_color(...args: unknown[]): void {
    const [from, to, frame] = SWAP_COLOR.read(args);
    for (const index of this[FRAMES].indexes(frame)) {
      const { pixels } = this[FRAMES].writable(index);
      for (let i = 0; i < pixels.length; i++) if (pixels[i] === from) pixels[i] = to;
    }
  }

  /** Swaps left and right. */
  mirror(frame?: number | null): void;
  mirror(...args: Args<typeof MIRROR>): void;
  mirror(...args: unknown[]): void {
    this[FRAMES].replace(MIRROR.read(args)[0], (surface) => flip(this[FRAMES].withCornerKey(surface), true, false));
  }

  /** Swaps top and bottom. */
  flip(frame?: number | null): void;
  flip(...args: Args<typeof FLIP>): void;
  flip(...args: unknown[]): void {
    this[FRAMES].replace(FLIP.read(args)[0], (surface) => flip(this[FRAMES].withCornerKey(surface), false, true));
  }

  /** Changes the size without scaling. The origin moves in proportion, and the picture with it. */
  resize_canvas(width: number, height: number): void;
  resize_canvas(...args: Args<typeof RESIZE_CANVAS>): void;
  resize_canvas(...args: unknown[]): void {
    const [width, height] = RESIZE_CANVAS.read(args);
    const x = this.width === 0 ? this.origin_x : this.origin_x * (width / this.width);
    const y = this.height === 0 ? this.origin_y : this.origin_y * (height / this.height);
    const [left, top] = [-trunc(x - this.origin_x), -trunc(y - this.origin_y)];
    this[FRAMES].replace(
      null,
      (surface) => crop(this[FRAMES].withCornerKey(surface), left, top, width, height),
      width,
      height,
    );
    [this.origin_x, this.origin_y] = [x, y];
  }

  /** Scales the picture about the origin. The size stays, so what grows past the edges is cut off. */
  scale(xscale?: number, yscale?: number, frame?: number | null): void;
  scale(...args: Args<typeof SCALE>): void;
  scale(...args: unknown[]): void {
    const [xscale, yscale, frame] = SCALE.read(args);
    scaleFrames(this[FRAMES], frame, Math.abs(xscale), Math.abs(yscale), this.origin_x, this.origin_y);
  }

  /** Turns the picture clockwise about its centre by `x` degrees. With `adaptive_resize`, the size and origin follow. */
  rotate(x: number, options?: Options<typeof ROTATE>): void;
  rotate(...args: Args<typeof ROTATE>): void;
  rotate(...args: unknown[]): void {
    const [degrees, adapt, frame] = ROTATE.read(args);
    const { width, height } = this;
    rotateFrames(this[FRAMES], frame, degrees, adapt);
    this.origin_x += (this.width - width) / 2;
    this.origin_y += (this.height - height) / 2;
  }
}

/** Blends in a canvas's pixels so that those it left blank keep their bytes, even the colour of invisible ones. */
function blendDrawn(target: Surface, drawn: Surface, mode: number): void {
  const old = target.pixels;
  const source = drawn.pixels.map((color, i) => {
    if (mode !== NORMAL) return weaken(withAlpha(color, 255), (color >>> 24) / 255, mode);
    return color >>> 24 === 0 ? withAlpha(old[i], 0) : color;
  });
  const stamp = new Surface(drawn.width, drawn.height, source);
  blit(target, stamp, 0, 0, mode);
  stamp.discard();
}
