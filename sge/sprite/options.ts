// The optional arguments of a sprite's calls, as users see them. Both APIs take the same ones by name.
import type { BlendModeLike } from "../draw/blend-mode.js";
import type { ColorLike } from "../draw/color.js";

/** A sprite's suggested bounding box, which objects start with. */
export interface BoundingBoxOptions {
  /** The box's left edge, in pixels from the origin. Default: `null`, which is the image's left edge. */
  bbox_x?: number | null;
  /** The box's top edge, in pixels from the origin. Default: `null`, which is the image's top edge. */
  bbox_y?: number | null;
  /** The box's width in pixels. Default: `null`, which reaches the image's right edge. */
  bbox_width?: number | null;
  /** The box's height in pixels. Default: `null`, which reaches the image's bottom edge. */
  bbox_height?: number | null;
}

/** The point of an image that goes to (x, y) when it is drawn. */
export interface OriginOptions {
  /** The origin's distance from the left edge, in pixels. Default: 0. */
  origin_x?: number;
  /** The origin's distance from the top edge, in pixels. Default: 0. */
  origin_y?: number;
}

/** The attributes that a new sprite can be given. */
export interface SpriteAttributes extends OriginOptions, BoundingBoxOptions {
  /** `true` uses alpha, `false` shows every pixel as opaque, and a colour hides the pixels that have it. Default: `true`. */
  transparent?: boolean | ColorLike;
  /**
   * The suggested rate of animation, in frames a second; `null` is 0. Default: 60, or 0 for a tileset, or the frame times
   * of an Aseprite file.
   */
  fps?: number | null;
}

/** The optional arguments of `Sprite.from_file` and `Sprite.from_bytes`. */
export interface ImageOptions extends SpriteAttributes {
  /** The width to scale the frames to, in pixels. Default: `null`, which keeps the image's. */
  width?: number | null;
  /** The height to scale the frames to, in pixels. Default: `null`, which keeps the image's. */
  height?: number | null;
  /** The rate of animation, in frames a second. Default: `null`, which takes the file's frame times, or else 60. */
  fps?: number | null;
}

/** The optional arguments of the constructors of both APIs. */
export interface NamedSpriteOptions extends SpriteAttributes {
  /** The name of its files, without folder, number or extension. Default: `null`, which makes one blank frame. */
  name?: string | null;
  /** The width in pixels; loaded frames are scaled to it. Default: `null`, which is the widest frame's, or 32. */
  width?: number | null;
  /** The height in pixels; loaded frames are scaled to it. Default: `null`, which is the tallest frame's, or 32. */
  height?: number | null;
}

/** The arguments of `new Sprite`. */
export interface SpriteOptions extends NamedSpriteOptions {
  /** The folder that has its files. Default: the working folder, which `""` and `null` also mean. */
  directory?: string | URL | null;
}

/** The optional arguments of `Sprite.from_tileset`. */
export interface TilesetOptions extends SpriteAttributes {
  /** The left edge of the first tile, in pixels. Default: 0. */
  x?: number;
  /** The top edge of the first tile, in pixels. Default: 0. */
  y?: number;
  /** The number of tiles in a row. With no tiles at all, the sprite has one blank frame. Default: 1. */
  columns?: number;
  /** The number of rows of tiles. Default: 1. */
  rows?: number;
  /** The gap between columns, in pixels. Default: 0. */
  xsep?: number;
  /** The gap between rows, in pixels. Default: 0. */
  ysep?: number;
  /** The width of a tile, in pixels. Default: 1. */
  width?: number;
  /** The height of a tile, in pixels. Default: 1. */
  height?: number;
}

/** How one call scales pixels. */
export interface ScaleMethodOptions {
  /** `"noblur"`, `"smooth"` or `"scale2x"`. Default: `null`, which is the game's `scale_method`, or else `"noblur"`. */
  scale_method?: string | null;
}

/** The optional arguments of `Sprite.from_tween`, which describe its last frame. */
export interface TweenOptions extends BoundingBoxOptions, ScaleMethodOptions {
  /** The rate of the animation, in frames a second. Default: `null`, which is the sprite's. */
  fps?: number | null;
  /** The last horizontal scale, as a factor. Default: `null`, which is 1. */
  xscale?: number | null;
  /** The last vertical scale, as a factor. Default: `null`, which is 1. */
  yscale?: number | null;
  /** The last rotation, in degrees clockwise. Default: `null`, which is none. */
  rotation?: number | null;
  /** The colour that the last frame is blended with. Default: `null`, which is none. */
  blend?: ColorLike | null;
  /** How `blend` is applied. Default: `null`, which is `BLEND_RGBA_MULTIPLY`. */
  blend_mode?: BlendModeLike;
}

/** The optional arguments of `Sprite.from_screenshot`. */
export interface ScreenshotOptions {
  /** The left edge of the part to take, in the game's pixels. Default: 0. */
  x?: number;
  /** The top edge of the part to take, in the game's pixels. Default: 0. */
  y?: number;
  /** The width of the part, in pixels. Default: `null`, which reaches the right edge. */
  width?: number | null;
  /** The height of the part, in pixels. Default: `null`, which reaches the bottom edge. */
  height?: number | null;
}

/** Which frame a call changes. */
export interface FrameOptions {
  /** The frame to change, from 0; numbers wrap around. Default: `null`, which is every frame. */
  frame?: number | null;
}

/** The optional arguments of every drawing. */
export interface DrawOptions extends FrameOptions {
  /**
   * How the drawing combines with what is there: a `BLEND_` constant, or a name such as `"add"`. Default: it is drawn
   * over, but the shapes of the flat API replace pixels.
   */
  blend_mode?: BlendModeLike;
}

/** The optional arguments of `draw_line` and `draw_polyline`. */
export interface LineOptions extends DrawOptions {
  /** The thickness of the line, in pixels. Default: 1. */
  thickness?: number;
  /** Whether the edges are smooth. Default: `false`. */
  anti_alias?: boolean;
}

/** The optional arguments of `draw_rectangle`. */
export interface RectangleOptions extends DrawOptions {
  /** The colour inside. Default: `null`, which is none. */
  fill?: ColorLike | null;
  /** The colour of the outline. Default: `null`, which is none. */
  outline?: ColorLike | null;
  /** The thickness of the outline, in pixels. Default: 1. */
  outline_thickness?: number;
}

/** The optional arguments of `draw_circle`, `draw_ellipse` and `draw_polygon`. */
export interface ShapeOptions extends RectangleOptions {
  /** Whether the edges are smooth. Default: `false`. */
  anti_alias?: boolean;
}

/** The optional arguments of `Sprite.from_text`. */
export interface TextOptions {
  /** The width that lines wrap at, in pixels. Default: `null`, which is no limit. */
  width?: number | null;
  /** The height that the text is cut to, in pixels. Default: `null`, which is no limit. */
  height?: number | null;
  /** The colour of the letters. Default: white, or black for the flat API's `draw_text`. */
  color?: ColorLike;
  /** Where the origin is across the text: `"left"`, `"center"`, `"right"` or an `ALIGN_` constant. Default: `"left"`. */
  halign?: string | number;
  /** Where the origin is down the text: `"top"`, `"middle"`, `"bottom"` or an `ALIGN_` constant. Default: `"top"`. */
  valign?: string | number;
  /** Whether the letters are smooth. Default: `true`. */
  anti_alias?: boolean;
  /** The colour of an outline around the letters. Default: `null`, which is none. */
  outline?: ColorLike | null;
  /** The thickness of that outline, in pixels. Default: 0. */
  outline_thickness?: number;
}

/** The optional arguments of `draw_text`. */
export interface DrawTextOptions extends TextOptions, DrawOptions {}

/** The optional arguments of `scale`. */
export interface ScaleOptions extends FrameOptions, ScaleMethodOptions {}

/** The optional arguments of `rotate`. */
export interface RotateOptions extends FrameOptions {
  /** Whether the sprite grows to hold the turned picture, and its origin follows. Default: `true`. */
  adaptive_resize?: boolean;
}

/** The optional arguments of `save` and `encode`. */
export interface SaveOptions {
  /** Whether the file plays the frames, in place of holding them side by side. Default: `false`. */
  animated?: boolean;
  /** The quality of a JPEG, from 1 to 100. Default: `null`, which is 85. */
  quality?: number | null;
}
