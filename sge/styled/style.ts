import type { Animator } from "../anim/animator.js";
import { nameClass } from "../core/classes.js";
import { coordinate, integer } from "../core/readers.js";
import type { BlendModeLike } from "../draw/blend-mode.js";
import type { ColorLike } from "../draw/color.js";
import type { AnyGame } from "../game/api/any-game.js";
import type { AnyRoom } from "../game/api/any-room.js";
import type { BaseSprite } from "../sprite/base-sprite.js";
import { quadOf, readLook, source, type Look, type Source } from "./look.js";
import type { Palette } from "./palette.js";
import { deliver, destinationOf, EVERYWHERE, target, type Target } from "./target.js";

/** The optional arguments of `draw_styled`, and of a Style's `draw`. */
export interface StyledOptions extends Look {
  /** The frame of a target sprite to draw on. Default: `null`, which is every frame, or the one that an Animator shows. */
  frame?: number | null;
}

/** The arguments of `new Style`. */
export interface StyleOptions extends Look {
  /** Where the origin goes when a draw gives no position, in pixels from the target's left edge. Default: 0. */
  x?: number;
  /** Where the origin goes when a draw gives no position, in pixels from the target's top edge. Default: 0. */
  y?: number;
}

/**
 * Draws a sprite or an Animator with its origin at (x, y). A sprite, or the frame that an Animator shows, is drawn on at
 * once; a room or a game's window shows the drawing in the next frame.
 */
export function draw_styled(
  to: BaseSprite | Animator | AnyRoom | AnyGame,
  sprite: BaseSprite | Animator,
  x: number,
  y: number,
  options: StyledOptions = {},
): void {
  const { frame = null, ...look } = options;
  const quad = quadOf(
    source(sprite, "draw_styled: sprite"),
    coordinate(x, "draw_styled: x"),
    coordinate(y, "draw_styled: y"),
    readLook(look),
    null,
  );
  const index = frame === null ? null : integer(frame, "draw_styled: frame");
  const destination = destinationOf(target(to, "draw_styled: target"), index);
  quad.surface.share();
  deliver(destination, [quad], EVERYWHERE, quad.depth);
}

/** A way of drawing that is kept, and can be changed between draws. It never changes what it draws. */
export class Style {
  /** The frame to draw; `null` is an Animator's own, or the first. */
  image: number | null = null;
  /** The part of the frame to draw, as `[x, y, width, height]` in pixels; `null` is all of it. */
  source: readonly number[] | null = null;
  /** The rectangle to fill, as `[x, y, width, height]`, in place of the position and the size. */
  destination: readonly number[] | null = null;
  /** An exact width in pixels, in place of the scale. */
  width: number | null = null;
  /** An exact height in pixels, in place of the scale. */
  height: number | null = null;
  /** A factor for both `xscale` and `yscale`. A negative one mirrors about the origin. */
  scale = 1;
  /** A factor for the width. */
  xscale = 1;
  /** A factor for the height. */
  yscale = 1;
  /** The origin's distance from the left edge, in the source's pixels, or with an exact width in stretched ones. */
  origin_x: number | null = null;
  /** The origin's distance from the top edge, in the source's pixels, or with an exact height in stretched ones. */
  origin_y: number | null = null;
  /** The turn about the origin, in degrees clockwise. */
  rotation = 0;
  /** Whether left and right are swapped within the picture's rectangle. */
  mirror = false;
  /** Whether top and bottom are swapped within the picture's rectangle. */
  flip = false;
  /** The colours to replace; with `palette_b` too, only above `swap_height`. */
  palette: Palette | null = null;
  /** The colours to replace from the row `swap_height` on, or everywhere if it is the only palette. */
  palette_b: Palette | null = null;
  /** The row of the target where `palette_b` takes over, in pixels from its top. */
  swap_height = 0;
  /** A colour that multiplies every channel, after the palette. */
  tint: ColorLike = "white";
  /** The source's share, from 0 to 1, of a plain average with the target, in place of blending. */
  mix: number | null = null;
  /** How the picture combines with the target: a `BLEND_` constant, or a name such as `"add"`. */
  blend_mode: BlendModeLike = null;
  /** What a SpriteBatch sorts by; outside a batch, `z` in a room or on a window. */
  depth = 0;
  // The position is no field of its own, so that `{ ...style }` stays a look that any draw takes.
  #x = 0;
  #y = 0;

  static {
    nameClass(this, "Style");
  }

  /** Makes a style with some of its attributes set. Given another Style, it makes a copy. */
  constructor(options: StyleOptions = {}) {
    const { x = 0, y = 0, ...look } = options;
    readLook(look);
    Object.assign(this, look, { x, y });
  }

  /** Where the origin goes when a draw gives no position, in pixels from the target's left edge. */
  get x(): number {
    return this.#x;
  }
  set x(value: number) {
    this.#x = coordinate(value, "Style: x");
  }

  /** Where the origin goes when a draw gives no position, in pixels from the target's top edge. */
  get y(): number {
    return this.#y;
  }
  set y(value: number) {
    this.#y = coordinate(value, "Style: y");
  }

  /** Draws at the style's own position, as `draw_styled` does. `options` override the style for this draw. */
  draw(to: BaseSprite | Animator | AnyRoom | AnyGame, sprite: BaseSprite | Animator, options?: StyledOptions): void;
  /** Draws at (x, y), as `draw_styled` does. `options` override the style for this draw. */
  draw(
    to: BaseSprite | Animator | AnyRoom | AnyGame,
    sprite: BaseSprite | Animator,
    x: number,
    y: number,
    options?: StyledOptions,
  ): void;
  draw(to: Target, sprite: Source, x: number | StyledOptions = {}, y?: number, options?: StyledOptions): void {
    if (typeof x === "object" && x !== null) draw_styled(to, sprite, this.x, this.y, { ...this, ...x });
    else draw_styled(to, sprite, x, y!, { ...this, ...options });
  }
}
