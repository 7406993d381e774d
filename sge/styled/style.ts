import { coordinate, integer } from "../core/readers.js";
import type { BlendMode } from "../draw/blend-mode.js";
import type { ColorLike } from "../draw/color.js";
import { quadOf, readLook, source, type Look, type Source } from "./look.js";
import type { Palette } from "./palette.js";
import { deliver, EVERYWHERE, target, type Target } from "./target.js";

/** A look, and for a sprite as the target the `frame` to draw on, by default all. In a room or on a window, `depth` is `z`. */
export type StyledOptions = Look & { frame?: number | null };

/** Draws a sprite or an Animator with its origin at (x, y), on a sprite, in a room or on a game's window. */
export function draw_styled(to: Target, sprite: Source, x: number, y: number, options: StyledOptions = {}): void {
  const { frame = null, ...look } = options;
  const quad = quadOf(
    source(sprite, "draw_styled: sprite"),
    coordinate(x, "draw_styled: x"),
    coordinate(y, "draw_styled: y"),
    readLook(look),
    null,
  );
  target(to, "draw_styled: target");
  if (frame !== null) integer(frame, "draw_styled: frame");
  quad.surface.loans++;
  deliver(to, [quad], EVERYWHERE, frame, quad.depth);
}

/** A way of drawing that is kept, and can be changed between draws. It never changes what it draws. */
export class Style {
  /** The frame to draw; by default an Animator's own, or the first. */
  image: number | null = null;
  /** The part of the frame to draw, as `[x, y, width, height]`. */
  source: readonly number[] | null = null;
  /** The rectangle to fill, in place of the position and the size. */
  destination: readonly number[] | null = null;
  /** An exact size, in place of the scale. */
  width: number | null = null;
  height: number | null = null;
  /** Multiplies `xscale` and `yscale`. A negative scale mirrors about the origin. */
  scale = 1;
  xscale = 1;
  yscale = 1;
  /** The point that goes to (x, y) and that it turns about: in the source's pixels, or with an exact size in those. */
  origin_x: number | null = null;
  origin_y: number | null = null;
  /** In degrees, clockwise. */
  rotation = 0;
  /** These two swap the sides of the picture within its rectangle. */
  mirror = false;
  flip = false;
  /** With both palettes, this one holds above `swap_height` and `palette_b` from that row of the target on. */
  palette: Palette | null = null;
  palette_b: Palette | null = null;
  swap_height = 0;
  /** Multiplies every channel, after the palette. */
  tint: ColorLike = "white";
  /** From 0 to 1: the source's share of a plain average with the target, in place of blending. */
  mix: number | null = null;
  blend_mode: BlendMode = null;
  /** `z` in a room or on a window; what a SpriteBatch sorts by. */
  depth = 0;

  constructor(look: Look = {}) {
    readLook(look);
    Object.assign(this, look);
  }

  /** As `draw_styled`. `options` override the style for this draw. */
  draw(to: Target, sprite: Source, x: number, y: number, options: StyledOptions = {}): void {
    draw_styled(to, sprite, x, y, { ...this, ...options });
  }
}
