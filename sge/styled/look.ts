// The options of a styled draw, and the quad that they describe.
import { clamp, trunc } from "../core/numbers.js";
import { coordinate, flag, integer, listOf, number, outOfRange, wrongType } from "../core/readers.js";
import { nullable, optional, Signature, type Options } from "../core/signature.js";
import { intersect, type Box } from "../draw/box.js";
import { pixel } from "../draw/color.js";
import { FRAMES, hasFrames } from "../draw/frames.js";
import { WHITE } from "../draw/pixel.js";
import type { BaseSprite } from "../sprite/base-sprite.js";
import { BLEND_MODE } from "../sprite/parameters.js";
import { isPlayback, type Playback } from "../sprite/playback.js";
import { multiply, turnAndMove, type Matrix } from "./matrix.js";
import { palette, SWAPS, type Palette } from "./palette.js";
import { firstPixel, PlainQuad, StyledQuad, type Coloring, type Quad } from "./quad.js";

/** What can be drawn: a sprite, or an Animator, which brings its frame and its origin. */
export type Source = BaseSprite | Playback;

/** Reads a `Source`. */
export function source(value: Source, label: string): Source {
  return isPlayback(value) ? value : hasFrames(value, label);
}

/** Reads `[x, y, width, height]`. */
export function rectangle(value: readonly number[], label: string): Box {
  if (!Array.isArray(value) || value.length !== 4) throw wrongType(label, "[x, y, width, height]", value);
  const [x, y, width, height] = listOf(coordinate)(value, label);
  if (width < 0 || height < 0) throw outOfRange(label, "of a size of at least 0", value);
  return { x, y, width, height };
}

const LOOK = new Signature(
  "A style",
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

/** How a sprite is drawn; `Style` says what each means. */
export type Look = Options<typeof LOOK>;

/** The checked values of a `Look`, in order. */
export type LookValues = ReturnType<typeof LOOK.read>;

const PLAIN = LOOK.read([]);

/** Reads a `Look`. */
export function readLook(look: Look | undefined): LookValues {
  return look === undefined ? PLAIN : LOOK.read([look]);
}

function coloringOf(
  first: Palette | null,
  second: Palette | null,
  swapHeight: number,
  tint: number,
  mix: number | null,
): Coloring | null {
  const above = first?.[SWAPS].size ? first[SWAPS] : null;
  const below = second?.[SWAPS].size ? second[SWAPS] : null;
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
  const sprite = isPlayback(given) ? given.sprite : given;
  const surface = sprite[FRAMES].shown(isPlayback(given) ? given.frame : 0);
  return new PlainQuad(sprite, surface, firstPixel(x - given.origin_x), firstPixel(y - given.origin_y));
}

function styledQuadOf(given: Source, x: number, y: number, look: LookValues, view: Matrix | null): Quad {
  const [
    image,
    wanted,
    destination,
    exactWidth,
    exactHeight,
    scale,
    xscale,
    yscale,
    originX,
    originY,
    rotation,
    mirror,
    flip,
    first,
    second,
    swapHeight,
    tint,
    mix,
    mode,
    depth,
  ] = look;
  const sprite = isPlayback(given) ? given.sprite : given;
  const surface = sprite[FRAMES].shown(image ?? (isPlayback(given) ? given.frame : 0));
  const whole = { x: 0, y: 0, width: surface.width, height: surface.height };
  const asked =
    wanted === null
      ? whole
      : { x: trunc(wanted.x), y: trunc(wanted.y), width: trunc(wanted.width), height: trunc(wanted.height) };
  const part = wanted === null ? whole : intersect(asked, whole);
  const width = destination?.width ?? exactWidth;
  const height = destination?.height ?? exactHeight;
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
  const coloring = coloringOf(first, second, swapHeight, tint, mix);
  return new StyledQuad(sprite, surface, part, view === null ? matrix : multiply(view, matrix), coloring, mode, depth);
}
