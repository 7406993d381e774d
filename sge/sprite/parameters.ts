// Parameters that the sprites and the projections of both APIs have in common.
import {
  coordinate,
  flag,
  integer,
  listOf,
  notNegative,
  number,
  outOfRange,
  pairOf,
  rounded,
  size,
  thickness,
} from "../core/readers.js";
import { nullable, optional, orNull, required, type Parameter, type Reader } from "../core/signature.js";
import { blendMode, NORMAL } from "../draw/blend-mode.js";
import { color, pixel, type Color, type ColorLike } from "../draw/color.js";
import { WHITE } from "../draw/pixel.js";
import type { Point } from "../draw/scan/polygon.js";
import { font, text, TEXT_BOX } from "../text/base-font.js";
import { horizontal, textOutline, vertical } from "../text/painted-text.js";

type Numbers<Names extends readonly string[]> = { [I in keyof Names]: Parameter<Names[I], number, number, false> };

/** Required numbers that are all read alike. */
export function numbers<const Names extends readonly string[]>(read: Reader<number>, ...names: Names): Numbers<Names> {
  return names.map((name) => required(name, read)) as Numbers<Names>;
}

/** Reads `transparent`: true, false or a colour key. */
export function transparency(value: boolean | ColorLike, label: string): boolean | Color {
  return typeof value === "boolean" || value === 0 || value === 1 || value === null
    ? flag(value as boolean, label)
    : color(value, label);
}

/** Reads a rate of animation. As in Python, `null` stands still. */
export function rate(value: number | null, label: string): number {
  return value === null ? 0 : number(value, label);
}

/** Reads a colour or `null`. */
export const pixelOrNull = orNull(pixel);

/** The corners of a path, which needs at least `least`. */
export function points(least: number): Parameter<"points", Iterable<readonly number[]>, Point[], false> {
  const read = listOf(pairOf(coordinate));
  return required("points", (value: Iterable<readonly number[]>, label): Point[] => {
    const list = read(value, label);
    if (list.length < least) throw outOfRange(label, `at least ${least} points`, list.length);
    return list;
  });
}

/** A position, to the nearest pixel. */
export const XY = numbers(rounded, "x", "y");
/** The frame to change; `null` for all. */
export const FRAME = nullable("frame", integer);
/** The frame to read. */
export const ONE_FRAME = optional("frame", integer, 0);
/** The frame of another sprite to draw. */
export const IMAGE = required("image", integer);
/** The colour of a dot or line. */
export const COLOR = required("color", pixel);
/** The thickness of a line. */
export const THICKNESS = optional("thickness", thickness, 1);
/** The colours of a shape. */
export const PAINT = [
  nullable("fill", pixel),
  nullable("outline", pixel),
  optional("outline_thickness", thickness, 1),
] as const;
/** Whether a shape is smooth. */
export const ANTI_ALIAS = optional("anti_alias", flag, false);
/** How to blend. */
export const BLEND_MODE = optional("blend_mode", blendMode, NORMAL);

/** What text to draw. */
export const FONT_AND_TEXT = [required("font", font), required("text", text)] as const;
/** Where the origin of a text's box is. */
export const ALIGNMENT = [optional("halign", horizontal, 0), optional("valign", vertical, 0)] as const;
/** A text's box, colour and alignment, with the defaults of SGE 2.0. */
export const TEXT_LOOK = [...TEXT_BOX, optional("color", pixel, WHITE), ...ALIGNMENT] as const;
/** Whether text is smooth. */
export const SMOOTH_TEXT = optional("anti_alias", flag, true);
/** The outline of text. */
export const TEXT_OUTLINE = [nullable("outline", pixel), optional("outline_thickness", textOutline, 0)] as const;

/** The size to scale loaded frames to. */
export const SIZE = [nullable("width", size), nullable("height", size)] as const;
/** What shows of a sprite. */
export const TRANSPARENT = optional("transparent", transparency, true);
/** A sprite's origin. */
export const ORIGIN = [optional("origin_x", number, 0), optional("origin_y", number, 0)] as const;
/** A sprite's rate. */
export const FPS = optional<"fps", number | null, number | undefined>("fps", rate, undefined);
/** A bounding box; `null` takes the default. */
export const BBOX = [
  nullable("bbox_x", number),
  nullable("bbox_y", number),
  nullable("bbox_width", number),
  nullable("bbox_height", number),
] as const;
/** All of `from_tileset` after what names the file. */
export const TILESET = [
  optional("x", number, 0),
  optional("y", number, 0),
  optional("columns", integer, 1),
  optional("rows", integer, 1),
  optional("xsep", number, 0),
  optional("ysep", number, 0),
  optional("width", notNegative, 1),
  optional("height", notNegative, 1),
  ...ORIGIN,
  TRANSPARENT,
  optional("fps", rate, 0),
  ...BBOX,
] as const;
