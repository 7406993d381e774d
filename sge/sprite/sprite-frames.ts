// A sprite is built in three layers: this one holds its frames and attributes, `SpriteEditing` changes them, and
// `BaseSprite` makes new sprites. Each API then adds its own constructor and shapes.
import { boxMask, toColumns } from "../collision/masks.js";
import type { Canvas } from "../core/canvas.js";
import { withFile } from "../core/errors.js";
import { splitPath } from "../core/paths.js";
import { flag, integer, number, pairOf, path, size, string } from "../core/readers.js";
import { optional, required, Signature, type Args, type Options } from "../core/signature.js";
import { blit } from "../draw/blit.js";
import { Color, type ColorLike } from "../draw/color.js";
import { FRAMES, hasFrames, type Frames, type HasFrames } from "../draw/frames.js";
import { unpack } from "../draw/pixel.js";
import { stage } from "../draw/stage.js";
import type { Surface } from "../draw/surface.js";
import { toCanvas } from "../image/canvas.js";
import { host } from "../implementation.js";
import { extendFrames, resizeFrames } from "./edits.js";
import { DRAW, Graphic, reshaped } from "./graphic.js";
import { ONE_FRAME, transparency, XY } from "./parameters.js";
import { encodePlayback, encodeReel } from "./sheets.js";

const ANIMATED = optional("animated", flag, false);
const INSERT_FRAME = new Signature("insert_frame", required("frame", integer));
const DELETE_FRAME = new Signature("delete_frame", required("frame", integer));
const EXTEND = new Signature("extend", required("sprite", hasFrames<HasFrames>));
const GET_PIXEL = new Signature("get_pixel", ...XY, ONE_FRAME);
const GET_PIXELS = new Signature("get_pixels", ONE_FRAME);
const GET_RGBA = new Signature("get_rgba", ONE_FRAME);
const GET_MASK = new Signature("get_mask", ONE_FRAME);
const TO_CANVAS = new Signature("to_canvas", ONE_FRAME);
const SAVE = new Signature("save", required("fname", path), ANIMATED);
const ENCODE = new Signature("encode", optional("format", string, "png"), ANIMATED);

/** The key of a sprite's name, for the factories to set. */
export const NAME = Symbol("name");

/** A sprite's frames and attributes, and the ways to read them. */
export abstract class SpriteFrames extends Graphic implements HasFrames {
  readonly [FRAMES]: Frames;
  [NAME]: string;
  #fps: number;

  protected constructor(name: string | null, frames: Frames, transparent: boolean | Color, fps: number) {
    super();
    this[FRAMES] = frames;
    this[NAME] = name ?? "sge-dynamicsprite";
    this.#fps = fps;
    frames.transparent = transparent;
  }

  /** The name that it was loaded by. */
  get name(): string {
    return this[NAME];
  }

  /** The number of frames. */
  get frames(): number {
    return this[FRAMES].surfaces.length;
  }

  /** In pixels. Setting it scales every frame, which loses detail. */
  get width(): number {
    return this[FRAMES].width;
  }
  set width(value: number) {
    this.size = [size(value, "width"), this.height];
  }

  /** In pixels. Setting it scales every frame, which loses detail. */
  get height(): number {
    return this[FRAMES].height;
  }
  set height(value: number) {
    this.size = [this.width, size(value, "height")];
  }

  /** Width and height; setting both at once scales only once. */
  get size(): [number, number] {
    return [this.width, this.height];
  }
  set size(value: readonly number[]) {
    resizeFrames(this[FRAMES], ...pairOf(size)(value, "size"));
    reshaped(this);
  }

  /** `true` uses alpha, `false` shows every pixel as opaque, and a colour hides the pixels that have it. */
  get transparent(): boolean | Color {
    return this[FRAMES].transparent;
  }
  set transparent(value: boolean | ColorLike) {
    this[FRAMES].transparent = transparency(value, "transparent");
  }

  /** The suggested rate of animation, in frames a second. Negative plays backward. */
  get fps(): number {
    return this.#fps;
  }
  set fps(value: number) {
    this.#fps = number(value, "fps");
  }

  /** `fps` as a share of the game's, which is 60 without a game. */
  get speed(): number {
    return this.fps / stage.fps;
  }
  set speed(value: number) {
    this.fps = number(value, "speed") * stage.fps;
  }

  /** Adds a blank frame at the end. */
  append_frame(): void {
    this[FRAMES].insert(this.frames);
  }

  /** Adds a blank frame before another. A negative number counts from the end. */
  insert_frame(frame: number): void;
  insert_frame(...args: Args<typeof INSERT_FRAME>): void;
  insert_frame(...args: unknown[]): void {
    this[FRAMES].insert(...INSERT_FRAME.read(args));
  }

  /** Removes a frame. A negative number counts from the end. */
  delete_frame(frame: number): void;
  delete_frame(...args: Args<typeof DELETE_FRAME>): void;
  delete_frame(...args: unknown[]): void {
    const [frame] = DELETE_FRAME.read(args);
    const count = this.frames;
    if (frame < -count || frame >= count)
      throw new RangeError(`delete_frame: there is no frame ${frame}; the sprite has ${count}.`);
    this[FRAMES].surfaces.splice(frame, 1)[0].discard();
  }

  /** Appends copies of another sprite's frames, scaled to this one's size. */
  extend(sprite: HasFrames): void;
  extend(...args: Args<typeof EXTEND>): void;
  extend(...args: unknown[]): void {
    extendFrames(this[FRAMES], EXTEND.read(args)[0][FRAMES]);
  }

  /** The stored colour of one pixel. */
  get_pixel(x: number, y: number, frame?: number): Color;
  get_pixel(...args: Args<typeof GET_PIXEL>): Color;
  get_pixel(...args: unknown[]): Color {
    const [x, y, frame] = GET_PIXEL.read(args);
    const { width, height, pixels } = this[FRAMES].stored(frame);
    if (x < 0 || y < 0 || x >= width || y >= height)
      throw new RangeError(`get_pixel: (${x}, ${y}) is outside the ${width}×${height} sprite.`);
    return new Color(unpack(pixels[y * width + x]));
  }

  /** The stored colours of a frame, as `pixels[x][y]`. `get_rgba` is far quicker. */
  get_pixels(frame?: number): Color[][];
  get_pixels(...args: Args<typeof GET_PIXELS>): Color[][];
  get_pixels(...args: unknown[]): Color[][] {
    const { width, height, pixels } = this[FRAMES].stored(...GET_PIXELS.read(args));
    return Array.from({ length: width }, (_, x) =>
      Array.from({ length: height }, (_, y) => new Color(unpack(pixels[y * width + x]))),
    );
  }

  /** A copy of a frame's stored pixels: red, green, blue and alpha, row by row, not premultiplied. */
  get_rgba(frame?: number): Uint8ClampedArray<ArrayBuffer>;
  get_rgba(...args: Args<typeof GET_RGBA>): Uint8ClampedArray<ArrayBuffer>;
  get_rgba(...args: unknown[]): Uint8ClampedArray<ArrayBuffer> {
    return new Uint8ClampedArray(this[FRAMES].stored(...GET_RGBA.read(args)).pixels.slice().buffer);
  }

  /** Which pixels of a frame show at all, as `mask[x][y]`, the form that `collision.masks_collide` takes. */
  get_mask(frame?: number): boolean[][];
  get_mask(...args: Args<typeof GET_MASK>): boolean[][];
  get_mask(...args: unknown[]): boolean[][] {
    return toColumns(boxMask(this.width, this.height, this[FRAMES].shown(...GET_MASK.read(args))));
  }

  /** A new canvas of the provider's, with a frame on it as it shows. */
  to_canvas<Kind extends Canvas = Canvas>(frame?: number): Kind;
  to_canvas<Kind extends Canvas = Canvas>(...args: Args<typeof TO_CANVAS>): Kind;
  to_canvas(...args: unknown[]): Canvas {
    return toCanvas(this[FRAMES].shown(...TO_CANVAS.read(args)));
  }

  /** The bytes that `save` would write to a file with the extension `format`. */
  encode(format?: string, options?: Options<typeof SAVE>): Uint8Array;
  encode(...args: Args<typeof ENCODE>): Uint8Array;
  encode(...args: unknown[]): Uint8Array {
    const [given, animated] = ENCODE.read(args);
    const format = given.toLowerCase().replace(/^(\.|image\/)/, "");
    return animated ? encodePlayback(this[FRAMES], format, this.fps) : encodeReel(this[FRAMES], format);
  }

  /**
   * Saves the frames side by side as PNG, JPEG, BMP, TGA or GIF, by the file's extension; with `animated`, as a GIF or
   * APNG that plays at `fps`. If it fails, it throws an OSError and any old file is whole.
   */
  save(fname: string | URL, options?: Options<typeof SAVE>): void;
  save(...args: Args<typeof SAVE>): void;
  save(...args: unknown[]): void {
    const [fname, animated] = SAVE.read(args);
    withFile("save", fname, () => host.files.write(fname, this.encode(splitPath(fname).extension, { animated })));
  }

  [DRAW](target: Surface, frame: number, x: number, y: number, mode: number): void {
    blit(target, this[FRAMES].shown(frame), x, y, mode);
  }
}
