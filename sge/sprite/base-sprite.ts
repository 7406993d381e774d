import { boxMask, toColumns } from "../collision/masks.js";
import type { Canvas, Context2D } from "../core/canvas.js";
import { CALLS_INIT, Initializable, nameClass } from "../core/classes.js";
import { currentGame } from "../core/current-game.js";
import { withFile } from "../core/errors.js";
import { clamp, round, trunc } from "../core/numbers.js";
import { splitPath } from "../core/paths.js";
import { listOf, notNegative, number, outOfRange, pairOf, size } from "../core/readers.js";
import type { Call } from "../core/signature.js";
import { warnOnce } from "../core/warnings.js";
import { BLEND_RGBA_MULTIPLY, NORMAL } from "../draw/blend-mode.js";
import { blit, crop, fillBox } from "../draw/blit.js";
import { colorOf, type Color, type ColorLike } from "../draw/color.js";
import { FRAMES, Frames } from "../draw/frames.js";
import { flip, scaleMethodNamed, type ScaleMethod } from "../draw/scale.js";
import { Path } from "../draw/shapes.js";
import { checkSize, Surface } from "../draw/surface.js";
import { contextOf, fromCanvas, toCanvas } from "../image/canvas.js";
import { host } from "../implementation.js";
import type { BaseFont } from "../text/base-font.js";
import { cutGrid } from "./cutting.js";
import { drawCanvasPixels, drawShape, drawStroke, layOut, paintText } from "./drawing.js";
import {
  cropFrames,
  extendFrames,
  resizeFrames,
  rotateFrames,
  scaleFrames,
  shade,
  swapColor,
  visibleBox,
  type Shader,
} from "./edits.js";
import { DRAW, IN_USE, reshaped, setOriginAndBox } from "./graphic.js";
import type * as o from "./options.js";
import { rate, transparency } from "./parameters.js";
import { decodeFrames, encodePlayback, encodeReel, loadFile, loadGrid } from "./sheets.js";
import * as s from "./signatures.js";
import { tween } from "./tween.js";

/** A sprite class of either API, or a subclass whose constructor passes its options on. */
export type SpriteClass<Made> = new (options: o.SpriteAttributes & { width: number; height: number }) => Made;

/** A sprite's attributes as a signature has read them. An `fps` of `undefined` takes the times of the frames. */
interface Attributes extends Required<o.OriginOptions & o.BoundingBoxOptions> {
  readonly transparent: boolean | Color;
  readonly fps: number | undefined;
}

/** The key of the method with which each API's `__init__` ends. */
export const SET_UP = Symbol("set up");
const TAKE_FRAMES = Symbol("take frames");
const DEFAULT_FPS = 60;

/**
 * An image or an animation: one or more frames of one size. This class has all that the sprites of the two APIs share.
 * Without `frame`, a drawing or a transform changes every frame.
 */
// It has the name of its two subclasses because hovers and compiler errors show the class that declares a member.
abstract class Sprite extends Initializable {
  /** @internal */
  static override readonly [CALLS_INIT] = true;
  /** @internal */
  readonly [FRAMES] = new Frames(0, 0, []);
  /** @internal */
  [IN_USE] = false;
  #name = "sge-dynamicsprite";
  #fps = DEFAULT_FPS;
  #originX = 0;
  #originY = 0;
  #bboxX = 0;
  #bboxY = 0;
  #bboxWidth = 0;
  #bboxHeight = 0;

  static {
    nameClass(this, "Sprite");
  }

  /** Loads one image file, of any format. An animated file gives its frames and their times. */
  static from_file<Made extends Sprite>(this: SpriteClass<Made>, path: string | URL, options?: o.ImageOptions): Made;
  static from_file<Made extends Sprite>(this: SpriteClass<Made>, ...args: Call<typeof s.FROM_FILE>): Made;
  static from_file(this: SpriteClass<Sprite>, ...args: unknown[]): Sprite {
    const values = s.FROM_FILE.read(args);
    const frames = loadFile(values.path, values.width, values.height);
    return assemble(this, frames, attributesOf(values), splitPath(values.path).stem);
  }

  /** Reads the bytes of an image file, of any format, as `from_file` reads the file. It is the inverse of `encode`. */
  static from_bytes<Made extends Sprite>(
    this: SpriteClass<Made>,
    bytes: ArrayBufferView | ArrayBuffer,
    options?: o.ImageOptions,
  ): Made;
  static from_bytes<Made extends Sprite>(this: SpriteClass<Made>, ...args: Call<typeof s.FROM_BYTES>): Made;
  static from_bytes(this: SpriteClass<Sprite>, ...args: unknown[]): Sprite {
    const values = s.FROM_BYTES.read(args);
    return assemble(this, decodeFrames(values.bytes, values.width, values.height), attributesOf(values));
  }

  /**
   * Cuts an image file, or each frame of a sprite, into equal frames, row by row. For a file with a colour key, give
   * that colour as `transparent`.
   */
  static from_grid<Made extends Sprite>(
    this: SpriteClass<Made>,
    path: string | URL | Sprite,
    columns: number,
    rows: number,
    options?: o.SpriteAttributes,
  ): Made;
  static from_grid<Made extends Sprite>(this: SpriteClass<Made>, ...args: Call<typeof s.FROM_GRID>): Made;
  static from_grid(this: SpriteClass<Sprite>, ...args: unknown[]): Sprite {
    const { path: sheet, columns, rows, ...attributes } = s.FROM_GRID.read(args);
    if (typeof sheet !== "string") return assemble(this, cutGrid(sheet[FRAMES], columns, rows), attributes, sheet.name);
    return assemble(this, loadGrid(sheet, columns, rows), attributes, splitPath(sheet).stem);
  }

  /** Makes a sprite from a copy of some pixels: red, green, blue and alpha, row by row, not premultiplied. */
  static from_rgba<Made extends Sprite>(
    this: SpriteClass<Made>,
    width: number,
    height: number,
    bytes: ArrayLike<number>,
    options?: o.SpriteAttributes,
  ): Made;
  static from_rgba<Made extends Sprite>(this: SpriteClass<Made>, ...args: Call<typeof s.FROM_RGBA>): Made;
  static from_rgba(this: SpriteClass<Sprite>, ...args: unknown[]): Sprite {
    const { width, height, bytes, ...attributes } = s.FROM_RGBA.read(args);
    checkSize(width, height);
    if (bytes.length !== 4 * width * height) {
      const expected = `${4 * width * height} for ${width}×${height} pixels`;
      throw outOfRange("Sprite.from_rgba: the number of bytes", expected, bytes.length);
    }
    return assemble(this, oneFrame(Surface.fromBytes(width, height, bytes)), attributes);
  }

  /** Makes a sprite from a copy of the pixels of any provider's canvas. */
  static from_canvas<Made extends Sprite>(this: SpriteClass<Made>, canvas: Canvas, options?: o.SpriteAttributes): Made;
  static from_canvas<Made extends Sprite>(this: SpriteClass<Made>, ...args: Call<typeof s.FROM_CANVAS>): Made;
  static from_canvas(this: SpriteClass<Sprite>, ...args: unknown[]): Sprite {
    const { canvas, ...attributes } = s.FROM_CANVAS.read(args);
    return assemble(this, oneFrame(fromCanvas(canvas)), attributes);
  }

  /** Makes a sprite just large enough for a text, with its origin where `halign` and `valign` say. */
  static from_text<Made extends Sprite>(
    this: SpriteClass<Made>,
    font: BaseFont,
    text: string,
    options?: o.TextOptions,
  ): Made;
  static from_text<Made extends Sprite>(this: SpriteClass<Made>, ...args: Call<typeof s.FROM_TEXT>): Made;
  static from_text(this: SpriteClass<Sprite>, ...args: unknown[]): Sprite {
    const lettering = s.FROM_TEXT.read(args);
    const block = layOut(lettering);
    const margins = 2 * lettering.outline_thickness;
    const [width, height] = [block.width + margins, block.height + margins];
    const [origin_x, origin_y] = [width * lettering.halign, height * lettering.valign];
    const surface = new Surface(round(width), round(height));
    // As in Python, centred text is drawn at the rounded origin, which can push it a pixel off the edge.
    paintText(block, round(origin_x), round(origin_y), lettering, NORMAL).drawOn(surface, 0, 0);
    return assemble(this, oneFrame(surface), { origin_x, origin_y });
  }

  /** Makes an animation that takes a sprite gradually to a scale, a rotation and a blend with a colour. */
  static from_tween<Made extends Sprite>(
    this: SpriteClass<Made>,
    sprite: Sprite,
    frames: number,
    options?: o.TweenOptions,
  ): Made;
  static from_tween<Made extends Sprite>(this: SpriteClass<Made>, ...args: Call<typeof s.FROM_TWEEN>): Made;
  static from_tween(this: SpriteClass<Sprite>, ...args: unknown[]): Sprite {
    const values = s.FROM_TWEEN.read(args);
    const { sprite, xscale, yscale, rotation, blend } = values;
    const [mode, method] = [values.blend_mode ?? BLEND_RGBA_MULTIPLY, methodOf(values)];
    const end = { xscale, yscale, rotation, blend, mode, method };
    const { frames, ...origin } = tween(sprite[FRAMES], sprite.origin_x, sprite.origin_y, values.frames, end);
    const inherited = { transparent: sprite.transparent, fps: values.fps ?? sprite.fps };
    return assemble(this, frames, attributesOf({ ...values, ...origin, ...inherited }));
  }

  /** Takes the last frame that the game drew, or a part of it, at the game's own size whatever the window's. */
  static from_screenshot<Made extends Sprite>(this: SpriteClass<Made>, options?: o.ScreenshotOptions): Made;
  static from_screenshot<Made extends Sprite>(this: SpriteClass<Made>, ...args: Call<typeof s.FROM_SCREENSHOT>): Made;
  static from_screenshot(this: SpriteClass<Sprite>, ...args: unknown[]): Sprite {
    const { x, y, width, height } = s.FROM_SCREENSHOT.read(args);
    const { screen } = currentGame as { screen?: Surface | null };
    if (!screen) throw new Error("Sprite.from_screenshot needs a Game: there is no screen without one.");
    const rest = (length: number): number => round(Math.max(0, length));
    const part = crop(screen, trunc(x), trunc(y), width ?? rest(screen.width - x), height ?? rest(screen.height - y));
    return assemble(this, oneFrame(part), {});
  }

  /** The name that the sprite was loaded by. Setting it loads nothing. */
  get name(): string {
    return this.#name;
  }
  set name(value: string) {
    this.#name = value;
  }

  /** The number of frames. */
  get frames(): number {
    return this[FRAMES].surfaces.length;
  }

  /** The width in pixels. Setting it scales every frame, which loses detail. */
  get width(): number {
    return this[FRAMES].width;
  }
  set width(value: number) {
    this.size = [size(value, "width"), this.height];
  }

  /** The height in pixels. Setting it scales every frame, which loses detail. */
  get height(): number {
    return this[FRAMES].height;
  }
  set height(value: number) {
    this.size = [this.width, size(value, "height")];
  }

  /** The width and the height in pixels. Setting both at once scales only once. */
  get size(): [number, number] {
    return [this.width, this.height];
  }
  set size(value: readonly number[]) {
    resizeFrames(this[FRAMES], ...pairOf(size)(value, "size"), currentGame.scaleMethod);
    reshaped(this);
  }

  /** What shows: `true` uses alpha, `false` makes every pixel opaque, and a colour hides the pixels that have it. */
  get transparent(): boolean | Color {
    return this[FRAMES].transparent;
  }
  set transparent(value: boolean | ColorLike) {
    this[FRAMES].transparent = transparency(value, "transparent");
  }

  /** The origin's distance from the left edge, in pixels. The origin goes to (x, y) when the sprite is drawn. */
  get origin_x(): number {
    return this.#originX;
  }
  set origin_x(value: number) {
    this.#originX = number(value, "origin_x");
    reshaped(this);
  }

  /** The origin's distance from the top edge, in pixels. The origin goes to (x, y) when the sprite is drawn. */
  get origin_y(): number {
    return this.#originY;
  }
  set origin_y(value: number) {
    this.#originY = number(value, "origin_y");
    reshaped(this);
  }

  /** The left edge of the suggested bounding box, in pixels from the origin. `null` sets it to the image's left edge. */
  get bbox_x(): number {
    return this.#bboxX;
  }
  set bbox_x(value: number | null) {
    this.#bboxX = number(value ?? 0 - this.origin_x, "bbox_x");
  }

  /** The top edge of the suggested bounding box, in pixels from the origin. `null` sets it to the image's top edge. */
  get bbox_y(): number {
    return this.#bboxY;
  }
  set bbox_y(value: number | null) {
    this.#bboxY = number(value ?? 0 - this.origin_y, "bbox_y");
  }

  /** The width of the suggested bounding box, in pixels. `null` makes it reach the image's right edge. */
  get bbox_width(): number {
    return this.#bboxWidth;
  }
  set bbox_width(value: number | null) {
    this.#bboxWidth = number(value ?? this.width - this.origin_x - this.bbox_x, "bbox_width");
  }

  /** The height of the suggested bounding box, in pixels. `null` makes it reach the image's bottom edge. */
  get bbox_height(): number {
    return this.#bboxHeight;
  }
  set bbox_height(value: number | null) {
    this.#bboxHeight = number(value ?? this.height - this.origin_y - this.bbox_y, "bbox_height");
  }

  /**
   * The suggested rate of animation, in frames a second. A negative rate plays backward, and `null` is 0. Changing it
   * gives every frame the same time.
   */
  get fps(): number {
    return this.#fps;
  }
  set fps(value: number | null) {
    const fps = rate(value, "fps");
    if (fps !== this.#fps) this[FRAMES].times = null;
    this.#fps = fps;
  }

  /** The suggested rate of animation as a share of the game's `fps`, which counts as 60 without a game. */
  get speed(): number {
    return this.fps / currentGame.fps;
  }
  set speed(value: number) {
    this.fps = number(value, "speed") * currentGame.fps;
  }

  /**
   * How long each frame shows, in milliseconds. Animated files and Animators keep these times; setting them makes `fps`
   * their mean rate. The array is a copy: assign a whole new one to change them.
   */
  get frame_times(): readonly number[] {
    const { times, surfaces } = this[FRAMES];
    return times?.slice() ?? surfaces.map(() => this.#meanTime());
  }
  set frame_times(value: Iterable<number>) {
    const times = listOf(notNegative)(value, "frame_times");
    if (times.length !== this.frames) throw outOfRange("frame_times", `a list of ${this.frames} times`, value);
    this.#retime(times);
  }

  /** Adds a blank frame at the end. */
  append_frame(): void {
    this.#insert(this.frames);
  }

  /** Adds a blank frame before another. A negative number counts from the end. */
  insert_frame(frame: number): void;
  insert_frame(...args: Call<typeof s.INSERT_FRAME>): void;
  insert_frame(...args: unknown[]): void {
    this.#insert(s.INSERT_FRAME.read(args).frame);
  }

  /** Removes a frame. A negative number counts from the end. */
  delete_frame(frame: number): void;
  delete_frame(...args: Call<typeof s.DELETE_FRAME>): void;
  delete_frame(...args: unknown[]): void {
    const { frame } = s.DELETE_FRAME.read(args);
    const { surfaces, times } = this[FRAMES];
    if (frame < -surfaces.length || frame >= surfaces.length)
      throw new RangeError(`delete_frame: there is no frame ${frame}; the sprite has ${surfaces.length}.`);
    surfaces.splice(frame, 1)[0].discard();
    if (times !== null) this.#retime(times.toSpliced(frame, 1));
  }

  /** Appends copies of another sprite's frames, scaled to this one's size. Uneven frame times of either are kept. */
  extend(sprite: Sprite): void;
  extend(...args: Call<typeof s.EXTEND>): void;
  extend(...args: unknown[]): void {
    const { sprite } = s.EXTEND.read(args);
    const areEven = this[FRAMES].times === null && sprite[FRAMES].times === null;
    const times = areEven ? null : this.frame_times.concat(sprite.frame_times);
    extendFrames(this[FRAMES], sprite[FRAMES], currentGame.scaleMethod);
    if (times !== null) this.#retime(times);
  }

  /**
   * Makes a sprite of the same class with the same attributes and frames. Their pixels are copied only when one of the
   * two changes them. As in Python, the class's constructor is called with the size and the attributes, by name.
   */
  copy(): this {
    return this.#copyWith(this[FRAMES].surfaces, this[FRAMES].times);
  }

  /** Makes one sprite of each frame, as `copy` does of all. */
  get_spritelist(): this[] {
    return this[FRAMES].surfaces.map((surface) => this.#copyWith([surface], null));
  }

  /** Gives the stored colour of one pixel of a frame, by default the first. */
  get_pixel(x: number, y: number, frame?: number): Color;
  get_pixel(...args: Call<typeof s.GET_PIXEL>): Color;
  get_pixel(...args: unknown[]): Color {
    const { x, y, frame } = s.GET_PIXEL.read(args);
    const { width, height, pixels } = this[FRAMES].stored(frame);
    if (x < 0 || y < 0 || x >= width || y >= height)
      throw new RangeError(`get_pixel: (${x}, ${y}) is outside the ${width}×${height} sprite.`);
    return colorOf(pixels[y * width + x]);
  }

  /** Gives the stored colours of a frame, by default the first, as `pixels[x][y]`. `get_rgba` is far quicker. */
  get_pixels(frame?: number): Color[][];
  get_pixels(...args: Call<typeof s.GET_PIXELS>): Color[][];
  get_pixels(...args: unknown[]): Color[][] {
    const { width, height, pixels } = this[FRAMES].stored(s.GET_PIXELS.read(args).frame);
    return Array.from({ length: width }, (_, x) =>
      Array.from({ length: height }, (_, y) => colorOf(pixels[y * width + x])),
    );
  }

  /** Gives a copy of a frame's stored pixels: red, green, blue and alpha, row by row, not premultiplied. */
  get_rgba(frame?: number): Uint8ClampedArray<ArrayBuffer>;
  get_rgba(...args: Call<typeof s.GET_RGBA>): Uint8ClampedArray<ArrayBuffer>;
  get_rgba(...args: unknown[]): Uint8ClampedArray<ArrayBuffer> {
    return new Uint8ClampedArray(this[FRAMES].stored(s.GET_RGBA.read(args).frame).pixels.slice().buffer);
  }

  /** Tells which pixels of a frame show at all, as `mask[x][y]`, the form that `collision.masks_collide` takes. */
  get_mask(frame?: number): boolean[][];
  get_mask(...args: Call<typeof s.GET_MASK>): boolean[][];
  get_mask(...args: unknown[]): boolean[][] {
    return toColumns(boxMask(this.width, this.height, this[FRAMES].shown(s.GET_MASK.read(args).frame)));
  }

  /** Makes a canvas of the provider's, with a frame on it as it shows. */
  to_canvas<Kind extends Canvas = Canvas>(frame?: number): Kind;
  to_canvas<Kind extends Canvas = Canvas>(...args: Call<typeof s.TO_CANVAS>): Kind;
  to_canvas(...args: unknown[]): Canvas {
    return toCanvas(this[FRAMES].shown(s.TO_CANVAS.read(args).frame));
  }

  /** Gives the bytes that `save` would write to a file with the extension `format`, by default `"png"`. */
  encode(format?: string, options?: o.SaveOptions): Uint8Array;
  encode(...args: Call<typeof s.ENCODE>): Uint8Array;
  encode(...args: unknown[]): Uint8Array {
    const { format: given, animated, quality } = s.ENCODE.read(args);
    const format = given.toLowerCase().replace(/^(\.|image\/)/, "");
    if (animated) return encodePlayback(this[FRAMES], format, this.fps);
    return encodeReel(this[FRAMES], format, quality);
  }

  /**
   * Saves the frames side by side, in the format that the file's extension names; with `animated`, as a GIF, APNG,
   * WebP or Aseprite file that plays them. If it fails, it throws an OSError and any old file is whole.
   */
  save(fname: string | URL, options?: o.SaveOptions): void;
  save(...args: Call<typeof s.SAVE>): void;
  save(...args: unknown[]): void {
    const { fname, ...options } = s.SAVE.read(args);
    const { stem, extension } = splitPath(fname);
    withFile("save", fname, () => host.files.write(fname, this.encode(extension, options)));
    const claimed = /[-_]strip(\d+)$/.exec(stem)?.[1];
    const held = options.animated ? 1 : this.frames;
    if (claimed === undefined || Number(claimed) === held) return;
    const fix = options.animated ? `Leave "strip${claimed}" or "animated" out` : `End its name in "strip${held}"`;
    warnOnce(`"${fname}" will be cut into ${claimed} frames when loaded by name, but it holds ${held}. ${fix}.`);
  }

  /** Draws lines from each point to the next. */
  draw_polyline(points: Iterable<readonly number[]>, color: ColorLike, options?: o.LineOptions): void;
  draw_polyline(...args: Call<typeof s.DRAW_POLYLINE>): void;
  draw_polyline(...args: unknown[]): void {
    const values = s.DRAW_POLYLINE.read(args);
    drawStroke(this[FRAMES], new Path(values.points, false), values);
  }

  /** Draws a polygon, filled by the even-odd rule. */
  draw_polygon(points: Iterable<readonly number[]>, options?: o.ShapeOptions): void;
  draw_polygon(...args: Call<typeof s.DRAW_POLYGON>): void;
  draw_polygon(...args: unknown[]): void {
    const values = s.DRAW_POLYGON.read(args);
    const { points, fill, outline, outline_thickness } = values;
    if (fill === null && (outline === null || outline_thickness === 0)) return;
    const least = fill === null ? 2 : 3;
    if (points.length < least) throw outOfRange("draw_polygon: points", `at least ${least} points`, points.length);
    drawShape(this[FRAMES], new Path(points, true), values);
  }

  /** Gives each pixel of an area the colour that `shader` returns for it. */
  draw_shader(x: number, y: number, width: number, height: number, shader: Shader, frame?: number | null): void;
  draw_shader(...args: Call<typeof s.DRAW_SHADER>): void;
  draw_shader(...args: unknown[]): void {
    const { shader, frame, ...area } = s.DRAW_SHADER.read(args);
    shade(this[FRAMES], frame, area, shader);
  }

  /** Calls `callback` once with the 2D context of a blank canvas of the sprite's size, and blends in what it draws. */
  draw_canvas<Context = Context2D>(callback: (context: Context) => unknown, options?: o.DrawOptions): void;
  draw_canvas(...args: Call<typeof s.DRAW_CANVAS>): void;
  draw_canvas(...args: unknown[]): void {
    const { callback, ...target } = s.DRAW_CANVAS.read(args);
    const canvas = host.canvas.create_canvas(this.width, this.height);
    if (callback(contextOf(canvas)) instanceof Promise)
      throw new TypeError("draw_canvas: the callback must draw at once; it cannot be async.");
    drawCanvasPixels(this[FRAMES], fromCanvas(canvas), target);
  }

  /** Makes an area transparent. */
  draw_erase(x: number, y: number, width: number, height: number, frame?: number | null): void;
  draw_erase(...args: Call<typeof s.DRAW_ERASE>): void;
  draw_erase(...args: unknown[]): void {
    const { x, y, width, height, frame } = s.DRAW_ERASE.read(args);
    for (const index of this[FRAMES].indexes(frame)) fillBox(this[FRAMES].writable(index), x, y, width, height, 0);
  }

  /** Makes everything transparent. */
  draw_clear(frame?: number | null): void;
  draw_clear(...args: Call<typeof s.DRAW_CLEAR>): void;
  draw_clear(...args: unknown[]): void {
    this[FRAMES].replace(s.DRAW_CLEAR.read(args).frame, ({ width, height }) => new Surface(width, height));
  }

  /** Does nothing. Python needs it to make many drawings quick, but here they are no slower without it. */
  draw_lock(): void {}

  /** Does nothing, because `draw_lock` does nothing. */
  draw_unlock(): void {}

  /** Changes every pixel that is exactly one colour, alpha included, to another. With `null` for either, none changes. */
  swap_color(old_color: ColorLike | null, new_color: ColorLike | null, frame?: number | null): void;
  swap_color(...args: Call<typeof s.SWAP_COLOR>): void;
  swap_color(...args: unknown[]): void {
    const { old_color, new_color, frame } = s.SWAP_COLOR.read(args);
    if (old_color !== null && new_color !== null) swapColor(this[FRAMES], frame, old_color, new_color);
  }

  /** Swaps left and right. */
  mirror(frame?: number | null): void;
  mirror(...args: Call<typeof s.MIRROR>): void;
  mirror(...args: unknown[]): void {
    const frames = this[FRAMES];
    frames.replace(s.MIRROR.read(args).frame, (surface) => flip(frames.withCornerKey(surface), true, false));
  }

  /** Swaps top and bottom. */
  flip(frame?: number | null): void;
  flip(...args: Call<typeof s.FLIP>): void;
  flip(...args: unknown[]): void {
    const frames = this[FRAMES];
    frames.replace(s.FLIP.read(args).frame, (surface) => flip(frames.withCornerKey(surface), false, true));
  }

  /** Scales every frame to a size in pixels, as setting `size` does, but by any scale method. The origin stays. */
  resize(width: number, height: number, options?: o.ScaleMethodOptions): void;
  resize(...args: Call<typeof s.RESIZE>): void;
  resize(...args: unknown[]): void {
    const values = s.RESIZE.read(args);
    resizeFrames(this[FRAMES], values.width, values.height, methodOf(values));
    reshaped(this);
  }

  /** Changes the size without scaling. The origin moves in proportion, and the picture with it. */
  resize_canvas(width: number, height: number): void;
  resize_canvas(...args: Call<typeof s.RESIZE_CANVAS>): void;
  resize_canvas(...args: unknown[]): void {
    const { width, height } = s.RESIZE_CANVAS.read(args);
    const originX = this.width === 0 ? this.origin_x : this.origin_x * (width / this.width);
    const originY = this.height === 0 ? this.origin_y : this.origin_y * (height / this.height);
    const [x, y] = [-trunc(originX - this.origin_x), -trunc(originY - this.origin_y)];
    cropFrames(this[FRAMES], { x, y, width: trunc(width), height: trunc(height) });
    [this.origin_x, this.origin_y] = [originX, originY];
  }

  /**
   * Keeps only an area of every frame; where that reaches outside, it is transparent. The origin stays on its pixel, or
   * goes to the nearest edge if that is cut away, and the bounding box becomes the whole picture.
   */
  crop(x: number, y: number, width: number, height: number): void;
  crop(...args: Call<typeof s.CROP>): void;
  crop(...args: unknown[]): void {
    const area = s.CROP.read(args);
    cropFrames(this[FRAMES], area);
    this.origin_x = clamp(this.origin_x - area.x, 0, area.width);
    this.origin_y = clamp(this.origin_y - area.y, 0, area.height);
    [this.bbox_x, this.bbox_y, this.bbox_width, this.bbox_height] = [null, null, null, null];
  }

  /**
   * Cuts away the edges where no frame shows anything, and gives the area that is kept. The origin moves so that the
   * sprite draws and collides as before. A sprite that shows nothing keeps one pixel.
   */
  trim(): [x: number, y: number, width: number, height: number] {
    const area = visibleBox(this[FRAMES]) ?? { x: 0, y: 0, width: 1, height: 1 };
    cropFrames(this[FRAMES], area);
    this.origin_x -= area.x;
    this.origin_y -= area.y;
    return [area.x, area.y, area.width, area.height];
  }

  /** Scales the picture about the origin, by default by 1. The size stays, so what grows past the edges is cut off. */
  scale(xscale?: number, yscale?: number, options?: o.ScaleOptions): void;
  scale(...args: Call<typeof s.SCALE>): void;
  scale(...args: unknown[]): void {
    const values = s.SCALE.read(args);
    const { xscale, yscale, frame } = values;
    scaleFrames(this[FRAMES], frame, { xscale, yscale, x: this.origin_x, y: this.origin_y, method: methodOf(values) });
  }

  /** Turns the picture clockwise about its centre by `x` degrees. With `adaptive_resize`, the size and origin follow. */
  rotate(x: number, options?: o.RotateOptions): void;
  rotate(...args: Call<typeof s.ROTATE>): void;
  rotate(...args: unknown[]): void {
    const { x: degrees, adaptive_resize, frame } = s.ROTATE.read(args);
    const { width, height } = this;
    rotateFrames(this[FRAMES], frame, degrees, adaptive_resize);
    this.origin_x += (this.width - width) / 2;
    this.origin_y += (this.height - height) / 2;
  }

  /** @internal */
  [DRAW](target: Surface, frame: number, x: number, y: number, mode: number): void {
    blit(target, this[FRAMES].shown(frame), x, y, mode);
  }

  /** @internal */
  [SET_UP](name: string | null, frames: Frames, attributes: Attributes): void {
    if (name !== null) this.#name = name;
    this.#fps = attributes.fps ?? DEFAULT_FPS;
    this[FRAMES].transparent = attributes.transparent;
    this[TAKE_FRAMES](frames, attributes.fps === undefined);
    setOriginAndBox(this, attributes);
  }

  /** @internal */
  [TAKE_FRAMES]({ width, height, surfaces, times }: Frames, withTimes: boolean): void {
    // Objects and fonts hold on to the Frames, so it stays the same one.
    const own = this[FRAMES];
    own.width = width;
    own.height = height;
    own.surfaces = surfaces;
    own.times = null;
    if (withTimes && times !== null) this.#retime(times);
  }

  #meanTime(): number {
    return this.#fps === 0 ? 0 : 1000 / Math.abs(this.#fps);
  }

  /** Gives each frame its own time, and the sprite their mean rate, in the direction that it had. */
  #retime(times: number[]): void {
    const total = times.reduce((sum, time) => sum + time, 0);
    const direction = this.#fps < 0 ? -1 : 1;
    // The last digits go, so that a rate which was saved as times comes back as it was.
    const mean = total === 0 ? 0 : Number(((direction * 1000 * times.length) / total).toPrecision(12));
    if (times.length > 0) this.#fps = number(mean, "fps");
    this[FRAMES].times = times.every((time) => time === times[0]) ? null : times;
  }

  /** The new frame has the mean time, so the rate stays. */
  #insert(position: number): void {
    this[FRAMES].insert(position);
    this[FRAMES].times?.splice(position, 0, this.#meanTime());
  }

  #copyWith(surfaces: readonly Surface[], times: readonly number[] | null): this {
    const attributes = attributesOf(this);
    const shared = surfaces.map((surface) => surface.share());
    const frames = new Frames(this.width, this.height, shared);
    const copy = assemble(this.constructor as SpriteClass<this>, frames, attributes);
    // A subclass's constructor may have ignored what it was given.
    copy[SET_UP](null, frames, attributes);
    copy[FRAMES].times = times && [...times];
    return copy;
  }
}

export { Sprite as BaseSprite };

function methodOf({ scale_method }: { scale_method: string | null }): ScaleMethod {
  return scale_method === null ? currentGame.scaleMethod : scaleMethodNamed(scale_method);
}

/** Picks a sprite's attributes out of a sprite, or out of the arguments of a call. */
export function attributesOf(values: Omit<Attributes, "fps"> & { readonly fps?: number | null }): Attributes {
  const { transparent, origin_x, origin_y, fps, bbox_x, bbox_y, bbox_width, bbox_height } = values;
  return { transparent, origin_x, origin_y, fps: fps ?? undefined, bbox_x, bbox_y, bbox_width, bbox_height };
}

/**
 * A sprite of some class that takes over frames, with their times unless it is given `fps`. As in Python, it is made by
 * that class's own constructor.
 */
export function assemble<Made extends Sprite>(
  kind: SpriteClass<Made>,
  frames: Frames,
  attributes: o.SpriteAttributes,
  name?: string,
): Made {
  const sprite = new kind({ width: frames.width, height: frames.height, ...attributes });
  sprite[TAKE_FRAMES](frames, attributes.fps === undefined);
  // The flat API has made `name` read-only.
  if (name !== undefined) Reflect.set(Sprite.prototype, "name", name, sprite);
  return sprite;
}

/** The frames of a still. */
export function oneFrame(surface: Surface): Frames {
  return new Frames(surface.width, surface.height, [surface]);
}
