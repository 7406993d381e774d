// The options of a styled draw, and the quad that they describe.
import { Animator } from "../anim/animator.js";
import { clamp, trunc } from "../core/numbers.js";
import { coordinate, flag, integer, listOf, number, outOfRange, wrongType } from "../core/readers.js";
import { nullable, optional, signature } from "../core/signature.js";
import type { BlendModeLike } from "../draw/blend-mode.js";
import { intersect, type Box } from "../draw/box.js";
import { pixel, type ColorLike } from "../draw/color.js";
import { FRAMES, anySprite } from "../draw/frames.js";
import { WHITE } from "../draw/pixel.js";
import type { BaseSprite } from "../sprite/base-sprite.js";
import { BLEND_MODE } from "../sprite/parameters.js";
import { multiply, turnAndMove, type Matrix } from "./matrix.js";
import { palette, SWAPS, type Palette } from "./palette.js";
import { firstPixel, PlainQuad, StyledQuad, type Coloring, type Quad } from "./quad.js";

/** What can be drawn: a sprite, or an Animator, which brings its frame and its origin. */
export type Source = BaseSprite | Animator;

/** Reads a `Source`. */
export function source(value: Source, label: string): Source {
  return value instanceof Animator ? value : anySprite(value, label);
}

/** Reads `[x, y, width, height]`. */
export function rectangle(value: readonly number[], label: string): Box {
  if (!Array.isArray(value) || value.length !== 4) throw wrongType(label, "[x, y, width, height]", value);
  const [x, y, width, height] = listOf(coordinate)(value, label);
  if (width < 0 || height < 0) throw outOfRange(label, "of a size of at least 0", value);
  return { x, y, width, height };
}

/** How a sprite is drawn by `draw_styled`, a Style or a SpriteBatch. */
export interface Look {
  /** The frame to draw. Default: `null`, which is an Animator's own, or the first. */
  image?: number | null;
  /** The part of the frame to draw, as `[x, y, width, height]` in pixels. Default: `null`, which is all of it. */
  source?: readonly number[] | null;
  /** The rectangle to fill, as `[x, y, width, height]`, in place of the position and the size. Default: `null`. */
  destination?: readonly number[] | null;
  /** An exact width in pixels, in place of the scale. Default: `null`. */
  width?: number | null;
  /** An exact height in pixels, in place of the scale. Default: `null`. */
  height?: number | null;
  /** A factor for both `xscale` and `yscale`. A negative one mirrors about the origin. Default: 1. */
  scale?: number;
  /** A factor for the width. Default: 1. */
  xscale?: number;
  /** A factor for the height. Default: 1. */
  yscale?: number;
  /**
   * The origin's distance from the left edge, in the source's pixels, or with an exact width in stretched ones.
   * Default: `null`, which is the sprite's origin, or the corner of a `source` or a `destination`.
   */
  origin_x?: number | null;
  /** The origin's distance from the top edge, counted as `origin_x` is. Default: `null`. */
  origin_y?: number | null;
  /** The turn about the origin, in degrees clockwise. Default: 0. */
  rotation?: number;
  /** Whether left and right are swapped within the picture's rectangle. Default: `false`. */
  mirror?: boolean;
  /** Whether top and bottom are swapped within the picture's rectangle. Default: `false`. */
  flip?: boolean;
  /** The colours to replace; with `palette_b` too, only above `swap_height`. Default: `null`. */
  palette?: Palette | null;
  /** The colours to replace from the row `swap_height` on, or everywhere if it is the only palette. Default: `null`. */
  palette_b?: Palette | null;
  /** The row of the target where `palette_b` takes over, in pixels from its top. Default: 0. */
  swap_height?: number;
  /** A colour that multiplies every channel, after the palette. Default: white, which changes nothing. */
  tint?: ColorLike;
  /** The source's share, from 0 to 1, of a plain average with the target, in place of blending. Default: `null`. */
  mix?: number | null;
  /** A `BLEND_` constant, or a name such as `"add"`. Default: `null`, which draws over the target. */
  blend_mode?: BlendModeLike;
  /** What a SpriteBatch sorts by; outside a batch, `z` in a room or on a window. Default: 0. */
  depth?: number;
}

const LOOK = signature<Look>("A style")(
  nullable("image", integer),
  nullable("source", rectangle),
  nullable("destination", rectangle),
  nullable("width", coordinate),
  nullable("height", coordinate),
  optional("scale", coordinate, 1),
  optional("xscale", coordinate, 1),
  optional("yscale", coordinate, 1),
  nullable("origin_x", coordinate),
  nullable("origin_y", coordinate),
  optional("rotation", number, 0),
  optional("mirror", flag, false),
  optional("flip", flag, false),
  nullable("palette", palette),
  nullable("palette_b", palette),
  optional("swap_height", number, 0),
  optional("tint", pixel, WHITE),
  nullable("mix", number),
  BLEND_MODE,
  optional("depth", number, 0),
);

/** The checked values of a `Look`. */
export type LookValues = ReturnType<typeof LOOK.read>;

const PLAIN = LOOK.read([]);

/** Reads a `Look`. */
export function readLook(look: Look | undefined): LookValues {
  return look === undefined ? PLAIN : LOOK.read([look]);
}

function coloringOf({ palette, palette_b, swap_height: swapHeight, tint, mix }: LookValues): Coloring | null {
  const above = palette?.[SWAPS].size ? palette[SWAPS] : null;
  const below = palette_b?.[SWAPS].size ? palette_b[SWAPS] : null;
  if (above === null && below === null && tint === WHITE && mix === null) return null;
  return {
    above: above ?? below,
    below: below ?? above,
    swapHeight,
    tint,
    mix: mix === null ? null : clamp(mix, 0, 1),
  };
}

/** The quad for a source with its origin at (x, y), and then moved by `view`. */
export function quadOf(given: Source, x: number, y: number, look: LookValues, view: Matrix | null): Quad {
  if (look !== PLAIN || view !== null) return styledQuadOf(given, x, y, look, view);
  const sprite = given instanceof Animator ? given.sprite : given;
  const surface = sprite[FRAMES].shown(given instanceof Animator ? given.frame : 0);
  return new PlainQuad(sprite, surface, firstPixel(x - given.origin_x), firstPixel(y - given.origin_y));
}

function styledQuadOf(given: Source, x: number, y: number, look: LookValues, view: Matrix | null): Quad {
  const { image, source: wanted, destination, scale, xscale, yscale, rotation, mirror, flip } = look;
  const { origin_x: originX, origin_y: originY } = look;
  const sprite = given instanceof Animator ? given.sprite : given;
  const surface = sprite[FRAMES].shown(image ?? (given instanceof Animator ? given.frame : 0));
  const whole = { x: 0, y: 0, width: surface.width, height: surface.height };
  const asked =
    wanted === null
      ? whole
      : { x: trunc(wanted.x), y: trunc(wanted.y), width: trunc(wanted.width), height: trunc(wanted.height) };
  const part = wanted === null ? whole : intersect(asked, whole);
  const width = destination?.width ?? look.width;
  const height = destination?.height ?? look.height;
  const across = width === null ? scale * xscale : width / asked.width;
  const down = height === null ? scale * yscale : height / asked.height;
  // The sprite's own origin means nothing for a part of it, or for a destination, which is placed by its corner.
  const ownOrigin = wanted === null && destination === null;
  const left = originX === null ? (ownOrigin ? given.origin_x * across : 0) : originX * (width === null ? across : 1);
  const top = originY === null ? (ownOrigin ? given.origin_y * down : 0) : originY * (height === null ? down : 1);

  const e = (mirror ? asked.width - part.x + asked.x : part.x - asked.x) * across - left;
  const f = (flip ? asked.height - part.y + asked.y : part.y - asked.y) * down - top;
  const toX = destination?.x ?? x;
  const toY = destination?.y ?? y;
  const a = mirror ? -across : across;
  const d = flip ? -down : down;
  const matrix: Matrix =
    rotation === 0 ? [a, 0, 0, d, e + toX, f + toY] : multiply(turnAndMove(rotation, toX, toY), [a, 0, 0, d, e, f]);
  const placed = view === null ? matrix : multiply(view, matrix);
  return new StyledQuad(sprite, surface, part, placed, coloringOf(look), look.blend_mode, look.depth);
}
