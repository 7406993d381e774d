// The tables that check the arguments of the calls that the sprites of both APIs share.
import type { Canvas, Context2D } from "../core/canvas.js";
import {
  callback,
  coordinate,
  count,
  flag,
  integer,
  notNegative,
  number,
  outOfRange,
  path,
  size,
  string,
  truncated,
  wrongType,
} from "../core/readers.js";
import { nullable, optional, required, signature } from "../core/signature.js";
import { blendMode } from "../draw/blend-mode.js";
import { pixel, type ColorLike } from "../draw/color.js";
import { anySprite } from "../draw/frames.js";
import type { BaseFont } from "../text/base-font.js";
import type { BaseSprite } from "./base-sprite.js";
import type { Shader } from "./edits.js";
import type * as o from "./options.js";
import * as p from "./parameters.js";

/** A position in a drawing. */
export interface Position {
  /** The distance from the left edge, in pixels. */
  x: number;
  /** The distance from the top edge, in pixels. */
  y: number;
}

/** The size of an image or an area. */
export interface Size {
  /** The width in pixels. */
  width: number;
  /** The height in pixels. */
  height: number;
}

/** The arguments of `draw_dot`. */
export interface DotArguments extends Position, o.DrawOptions {
  /** The colour of the pixel. */
  color: ColorLike;
}

/** The arguments of `draw_line`. */
export interface LineArguments extends o.LineOptions {
  /** The column of the first end, in pixels. */
  x1: number;
  /** The row of the first end, in pixels. */
  y1: number;
  /** The column of the second end, in pixels. */
  x2: number;
  /** The row of the second end, in pixels. */
  y2: number;
  /** The colour of the line. */
  color: ColorLike;
}

/** The arguments of `draw_rectangle`. */
export interface RectangleArguments extends Position, Size, o.RectangleOptions {}

/** The arguments of `draw_ellipse`. */
export interface EllipseArguments extends Position, Size, o.ShapeOptions {}

/** The arguments of `draw_circle`. */
export interface CircleArguments extends Position, o.ShapeOptions {
  /** The radius in pixels. */
  radius: number;
}

/** The arguments of `draw_sprite`. */
export interface DrawSpriteArguments<Source> extends Position, o.DrawOptions {
  /** What to draw. */
  sprite: Source;
  /** The frame of it to draw, from 0. */
  image: number;
}

/** A text and its font. */
export interface Writing<Font = BaseFont> {
  /** The font to write in. */
  font: Font;
  /** The text. A line break starts a new line. */
  text: string | number;
}

/** The arguments of `draw_text`. */
export interface DrawTextArguments<Font = BaseFont> extends Writing<Font>, Position, o.DrawTextOptions {}

/** The corners of a path. */
export interface Corners {
  /** Pairs of x and y, in pixels. */
  points: Iterable<readonly number[]>;
}

/** The arguments of a call that reads one frame. */
export interface ReadFrameOptions {
  /** The frame to read, from 0; numbers wrap around. Default: 0. */
  frame?: number;
}

function rgbaBytes(value: ArrayLike<number>, label: string): ArrayLike<number> {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && value.byteLength === value.length)) return value;
  throw wrongType(label, "an array of bytes", value);
}

function fileBytes(value: ArrayBufferView | ArrayBuffer, label: string): Uint8Array {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  // `instanceof` would miss a buffer from another realm, such as a test runner's.
  if (Object.prototype.toString.call(value) === "[object ArrayBuffer]") return new Uint8Array(value);
  throw wrongType(label, "a Uint8Array or an ArrayBuffer", value);
}

function canvas(value: Canvas, label: string): Canvas {
  if (typeof value?.getContext !== "function") throw wrongType(label, "a canvas", value);
  return value;
}

function quality(value: number, label: string): number {
  const level = integer(value, label);
  if (level < 1 || level > 100) throw outOfRange(label, "from 1 to 100", value);
  return level;
}

/** Reads a sheet to cut up: a path, or a sprite. */
export function sheet(value: string | URL | BaseSprite, label: string): string | BaseSprite {
  if (typeof value === "string" || value instanceof URL) return path(value, label);
  return anySprite(value, label, "a path or a Sprite");
}

const SPRITE = required("sprite", anySprite<BaseSprite>);
const AREA = p.numbers(truncated, "x", "y", "width", "height");
const SCALE_METHOD = nullable("scale_method", string);
const ATTRIBUTES = [p.TRANSPARENT, ...p.ORIGIN, p.FPS, ...p.BBOX] as const;
const IMAGE = [...p.SIZE, p.TRANSPARENT, ...p.ORIGIN, nullable("fps", number), ...p.BBOX] as const;
const SAVING = [optional("animated", flag, false), nullable("quality", quality)] as const;

/** The arguments of `Sprite.from_file`. */
export const FROM_FILE = signature<{ path: string | URL } & o.ImageOptions>("Sprite.from_file")(
  required("path", path),
  ...IMAGE,
);
/** The arguments of `Sprite.from_bytes`. */
export const FROM_BYTES = signature<{ bytes: ArrayBufferView | ArrayBuffer } & o.ImageOptions>("Sprite.from_bytes")(
  required("bytes", fileBytes),
  ...IMAGE,
);
/** The arguments of `Sprite.from_grid`. */
export const FROM_GRID = signature<
  { path: string | URL | BaseSprite; columns: number; rows: number } & o.SpriteAttributes
>("Sprite.from_grid")(required("path", sheet), ...p.numbers(count, "columns", "rows"), ...ATTRIBUTES);
/** The arguments of `Sprite.from_rgba`. */
export const FROM_RGBA = signature<Size & { bytes: ArrayLike<number> } & o.SpriteAttributes>("Sprite.from_rgba")(
  ...p.numbers(size, "width", "height"),
  required("bytes", rgbaBytes),
  ...ATTRIBUTES,
);
/** The arguments of `Sprite.from_canvas`. */
export const FROM_CANVAS = signature<{ canvas: Canvas } & o.SpriteAttributes>("Sprite.from_canvas")(
  required("canvas", canvas),
  ...ATTRIBUTES,
);
/** The arguments of `Sprite.from_text`. */
export const FROM_TEXT = signature<Writing & o.TextOptions>("Sprite.from_text")(
  ...p.FONT_AND_TEXT,
  ...p.TEXT_LOOK,
  p.SMOOTH_TEXT,
  ...p.TEXT_OUTLINE,
);
/** The arguments of `Sprite.from_tween`. */
export const FROM_TWEEN = signature<{ sprite: BaseSprite; frames: number } & o.TweenOptions>("Sprite.from_tween")(
  SPRITE,
  required("frames", integer),
  nullable("fps", number),
  nullable("xscale", coordinate),
  nullable("yscale", coordinate),
  nullable("rotation", coordinate),
  nullable("blend", pixel),
  ...p.BBOX,
  nullable("blend_mode", blendMode),
  SCALE_METHOD,
);
/** The arguments of `Sprite.from_screenshot`. */
export const FROM_SCREENSHOT = signature<o.ScreenshotOptions>("Sprite.from_screenshot")(
  optional("x", coordinate, 0),
  optional("y", coordinate, 0),
  ...p.SIZE,
);

/** The arguments of `insert_frame`. */
export const INSERT_FRAME = signature<{ frame: number }>("insert_frame")(required("frame", integer));
/** The arguments of `delete_frame`. */
export const DELETE_FRAME = signature<{ frame: number }>("delete_frame")(required("frame", integer));
/** The arguments of `extend`. */
export const EXTEND = signature<{ sprite: BaseSprite }>("extend")(SPRITE);

/** The arguments of `get_pixel`. */
export const GET_PIXEL = signature<Position & ReadFrameOptions>("get_pixel")(...p.XY, p.ONE_FRAME);
/** The arguments of `get_pixels`. */
export const GET_PIXELS = signature<ReadFrameOptions>("get_pixels")(p.ONE_FRAME);
/** The arguments of `get_rgba`. */
export const GET_RGBA = signature<ReadFrameOptions>("get_rgba")(p.ONE_FRAME);
/** The arguments of `get_mask`. */
export const GET_MASK = signature<ReadFrameOptions>("get_mask")(p.ONE_FRAME);
/** The arguments of `to_canvas`. */
export const TO_CANVAS = signature<ReadFrameOptions>("to_canvas")(p.ONE_FRAME);
/** The arguments of `save`. */
export const SAVE = signature<{ fname: string | URL } & o.SaveOptions>("save")(required("fname", path), ...SAVING);
/** The arguments of `encode`. */
export const ENCODE = signature<{ format?: string } & o.SaveOptions>("encode")(
  optional("format", string, "png"),
  ...SAVING,
);

/** The arguments of `draw_polyline`. */
export const DRAW_POLYLINE = signature<Corners & { color: ColorLike } & o.LineOptions>("draw_polyline")(
  p.points(2),
  p.COLOR,
  p.THICKNESS,
  p.FRAME,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
/** The arguments of `draw_polygon`. How many points it needs depends on its colours. */
export const DRAW_POLYGON = signature<Corners & o.ShapeOptions>("draw_polygon")(
  p.points(0),
  p.FRAME,
  ...p.PAINT,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
/** The arguments of `draw_shader`. */
export const DRAW_SHADER = signature<Position & Size & { shader: Shader } & o.FrameOptions>("draw_shader")(
  ...AREA,
  required("shader", callback<Shader>),
  p.FRAME,
);
/** The arguments of `draw_canvas`. */
export const DRAW_CANVAS = signature<{ callback: (context: Context2D) => unknown } & o.DrawOptions>("draw_canvas")(
  required("callback", callback<(context: Context2D) => unknown>),
  p.FRAME,
  p.BLEND_MODE,
);
/** The arguments of `draw_erase`. */
export const DRAW_ERASE = signature<Position & Size & o.FrameOptions>("draw_erase")(...AREA, p.FRAME);
/** The arguments of `draw_clear`. */
export const DRAW_CLEAR = signature<o.FrameOptions>("draw_clear")(p.FRAME);
/** The arguments of `swap_color`. */
export const SWAP_COLOR = signature<{ old_color: ColorLike | null; new_color: ColorLike | null } & o.FrameOptions>(
  "swap_color",
)(required("old_color", p.pixelOrNull), required("new_color", p.pixelOrNull), p.FRAME);

/** The arguments of `mirror`. */
export const MIRROR = signature<o.FrameOptions>("mirror")(p.FRAME);
/** The arguments of `flip`. */
export const FLIP = signature<o.FrameOptions>("flip")(p.FRAME);
/** The arguments of `resize`. */
export const RESIZE = signature<Size & o.ScaleMethodOptions>("resize")(
  ...p.numbers(size, "width", "height"),
  SCALE_METHOD,
);
/** The arguments of `resize_canvas`. */
export const RESIZE_CANVAS = signature<Size>("resize_canvas")(...p.numbers(notNegative, "width", "height"));
/** The arguments of `crop`. */
export const CROP = signature<Position & Size>("crop")(...p.XY, ...p.numbers(size, "width", "height"));
/** The arguments of `scale`. */
export const SCALE = signature<{ xscale?: number; yscale?: number } & o.ScaleOptions>("scale")(
  optional("xscale", coordinate, 1),
  optional("yscale", coordinate, 1),
  p.FRAME,
  SCALE_METHOD,
);
/** The arguments of `rotate`. */
export const ROTATE = signature<{ x: number } & o.RotateOptions>("rotate")(
  required("x", coordinate),
  optional("adaptive_resize", flag, true),
  p.FRAME,
);
