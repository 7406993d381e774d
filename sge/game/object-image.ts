import { trunc } from "../core/numbers.js";
import { number, wrongType } from "../core/readers.js";
import { blendMode, type BlendMode } from "../draw/blend-mode.js";
import { color, type Color, type ColorLike } from "../draw/color.js";
import { stage } from "../draw/stage.js";
import { graphic, type Graphic } from "../sprite/graphic.js";
import { isPlayback, type Playback } from "../sprite/playback.js";
import { STATE } from "./current.js";
import { ObjectPlace } from "./object-place.js";

/** Reads what an object can show. */
export function showable(value: Graphic | Playback, label: string): Graphic | Playback {
  return isPlayback(value) ? value : graphic(value, label);
}

/** Reads an Animator. */
export function animator(value: Playback, label: string): Playback {
  if (!isPlayback(value)) throw wrongType(label, "an Animator", value);
  return value;
}

/** The key of the method that sets the sprite, for each API's own accessor. */
export const SHOW = Symbol("show");

/** An object's image: which frame shows, and how it is scaled, turned and coloured. */
export abstract class ObjectImage extends ObjectPlace {
  /** An Animator that picks the frame and the origin, in place of `image_index` and `image_fps`. Setting it sets `sprite`. */
  get animator(): Playback | null {
    return this[STATE].playback;
  }
  set animator(value: Playback | null) {
    this[SHOW](value === null ? this[STATE].graphic : animator(value, "animator"));
  }

  /** Whether it is drawn. */
  get visible(): boolean {
    return this[STATE].visible;
  }
  set visible(value: boolean) {
    this[STATE].visible = Boolean(value);
  }

  /** Whether the origin follows its pixel through scaling and turning, so that the image turns about it. */
  get regulate_origin(): boolean {
    return this[STATE].regulateOrigin;
  }
  set regulate_origin(value: boolean) {
    this[STATE].regulateOrigin = Boolean(value);
    this[STATE].invalidate();
  }

  /** The frame that shows. Setting another starts its time anew. */
  get image_index(): number {
    return this[STATE].frame;
  }
  set image_index(value: number) {
    const index = trunc(number(value, "image_index"));
    if (index !== this[STATE].imageIndex) this[STATE].imageTime = 0;
    this[STATE].imageIndex = index;
  }

  /** The origin's distance from the image's left edge. `null` follows the sprite's. */
  get image_origin_x(): number {
    return this[STATE].imageOriginX;
  }
  set image_origin_x(value: number | null) {
    this[STATE].originX = value === null ? null : number(value, "image_origin_x");
    this[STATE].invalidate();
  }

  /** The origin's distance from the image's top edge. `null` follows the sprite's. */
  get image_origin_y(): number {
    return this[STATE].imageOriginY;
  }
  set image_origin_y(value: number | null) {
    this[STATE].originY = value === null ? null : number(value, "image_origin_y");
    this[STATE].invalidate();
  }

  /** The rate of animation; negative plays backward. `null` sets it to the sprite's. */
  get image_fps(): number {
    return this[STATE].imageFps;
  }
  set image_fps(value: number | null) {
    this[STATE].imageFps = number(value ?? this[STATE].graphic?.fps ?? 0, "image_fps");
  }

  /** `image_fps` as a share of the game's `fps`. */
  get image_speed(): number {
    return this.image_fps / stage.fps;
  }
  set image_speed(value: number | null) {
    this.image_fps = value === null ? null : number(value, "image_speed") * stage.fps;
  }

  /** Negative also mirrors. */
  get image_xscale(): number {
    return this[STATE].xScale;
  }
  set image_xscale(value: number) {
    this[STATE].xScale = number(value, "image_xscale");
    this[STATE].invalidate();
  }

  /** Negative also flips. */
  get image_yscale(): number {
    return this[STATE].yScale;
  }
  set image_yscale(value: number) {
    this[STATE].yScale = number(value, "image_yscale");
    this[STATE].invalidate();
  }

  /** In degrees: clockwise in SGE 2.0, counter-clockwise in the flat API. */
  get image_rotation(): number {
    return this[STATE].rotation;
  }
  set image_rotation(value: number) {
    this[STATE].rotation = number(value, "image_rotation");
    this[STATE].invalidate();
  }

  /** From 0, invisible, to 255, as the sprite is. */
  get image_alpha(): number {
    return this[STATE].alpha;
  }
  set image_alpha(value: number) {
    this[STATE].alpha = number(value, "image_alpha");
  }

  /** A colour to blend into the image, or `null`. */
  get image_blend(): Color | null {
    return this[STATE].blend;
  }
  set image_blend(value: ColorLike | null) {
    this[STATE].blend = value === null ? null : color(value, "image_blend");
  }

  /** How `image_blend` is blended; `null` is `BLEND_RGB_MULTIPLY`. */
  get image_blend_mode(): BlendMode {
    return this[STATE].blendMode;
  }
  set image_blend_mode(value: BlendMode) {
    this[STATE].blendMode = blendMode(value, "image_blend_mode") || null;
  }

  /** Of the image as it shows, scaled and turned. */
  get image_width(): number {
    return this[STATE].imageWidth;
  }

  /** Of the image as it shows, scaled and turned. */
  get image_height(): number {
    return this[STATE].imageHeight;
  }

  /** The image's left edge in the room. Setting it, or any of the next two, moves the object. */
  get image_left(): number {
    return this.x - this.image_origin_x;
  }
  set image_left(value: number) {
    this.x = value + this.image_origin_x;
  }

  /** `image_left` plus `image_width`. */
  get image_right(): number {
    return this.image_left + this.image_width;
  }
  set image_right(value: number) {
    this.image_left = value - this.image_width;
  }

  /** `image_left` plus half of `image_width`, rounded down. */
  get image_xcenter(): number {
    return this.image_left + trunc(this.image_width / 2);
  }
  set image_xcenter(value: number) {
    this.image_left = value - trunc(this.image_width / 2);
  }

  /** The image's top edge in the room. Setting it, or any of the next two, moves the object. */
  get image_top(): number {
    return this.y - this.image_origin_y;
  }
  set image_top(value: number) {
    this.y = value + this.image_origin_y;
  }

  /** `image_top` plus `image_height`. */
  get image_bottom(): number {
    return this.image_top + this.image_height;
  }
  set image_bottom(value: number) {
    this.image_top = value - this.image_height;
  }

  /** `image_top` plus half of `image_height`, rounded down. */
  get image_ycenter(): number {
    return this.image_top + trunc(this.image_height / 2);
  }
  set image_ycenter(value: number) {
    this.image_top = value - trunc(this.image_height / 2);
  }

  protected [SHOW](value: Graphic | Playback | null): void {
    if (isPlayback(value)) this[STATE].show(value.sprite, value);
    else if (value !== this[STATE].graphic || this[STATE].playback !== null) this[STATE].show(value, null);
  }
}
