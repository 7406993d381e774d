import { anything, flag, listOf, number } from "../../core/readers.js";
import { optional, required, signature, type Call } from "../../core/signature.js";
import { class_defaults, dsp } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import { touchingSlopes, touchingWalls } from "./contacts.js";
import { BOTTOM, LEFT, RIGHT, SIDES, TOP } from "./geometry.js";
import { Move, type MoveTerms } from "./move.js";
import type * as walls from "./walls.js";

/** The optional arguments of a collider's `move_x` and `move_y`. */
export interface MoveOptions {
  /** Whether the distance is measured along the axis, and not along a slope on the way. Default: `false`. */
  absolute?: boolean;
  /** Whether the `event_physics_collision_` events fire. Default: `true`. */
  do_events?: boolean;
  /** Walls that stop the collider without any event. Default: none. */
  exclude_events?: Iterable<dsp.Object | null>;
}

/** Every argument of a collider's `move_x` and `move_y`, by name. */
export interface MoveArguments extends MoveOptions {
  /** The distance in pixels: to the right, or down. */
  move: number;
}

/** The parameters of a collider's `move_x` and `move_y`. */
export const MOVE = signature<MoveArguments>("Collider.move")(
  required("move", number),
  optional("absolute", flag, false),
  optional("do_events", flag, true),
  optional("exclude_events", listOf(anything<dsp.Object | null>), []),
);

/** Reads the arguments of a move. Nearly every call has only a distance, and goes the short way. */
export function readMove(args: readonly unknown[]): MoveTerms {
  if (args.length > 1 || !Number.isFinite(args[0])) return MOVE.read(args);
  return { move: args[0] as number, absolute: false, do_events: true, exclude_events: [] };
}

/** A velocity after some frames: accelerated, and then slowed toward 0. */
function velocityAfter(frames: number, velocity: number, acceleration: number, deceleration: number): number {
  const gained = velocity + acceleration * frames;
  return Math.sign(gained) * Math.max(0, Math.abs(gained) - Math.abs(deceleration) * frames) + 0;
}

/**
 * An object that walls stop and slopes deflect, by its bounding box. Its velocity, `move_x` and `move_y` obey them;
 * setting `x` or `y` does not.
 */
export class Collider extends dsp.Object {
  /** The default of `nonstick_left`. */
  static nonstick_left = false;
  /** The default of `nonstick_right`. */
  static nonstick_right = false;
  /** The default of `nonstick_top`. */
  static nonstick_top = false;
  /** The default of `nonstick_bottom`. */
  static nonstick_bottom = false;
  /** The default of `slope_acceleration`. */
  static slope_acceleration = 0;
  static {
    class_defaults(this);
  }

  /** Whether its left side is free of sticky slopes and sticky mobile walls. */
  declare nonstick_left: boolean;
  /** Whether its right side is free of sticky slopes and sticky mobile walls. */
  declare nonstick_right: boolean;
  /** Whether its top side is free of sticky slopes and sticky mobile walls. */
  declare nonstick_top: boolean;
  /** Whether its bottom side is free of sticky slopes and sticky mobile walls. */
  declare nonstick_bottom: boolean;
  /** How strongly it feels the `slope_xacceleration` and `slope_yacceleration` of the slopes that it touches. */
  declare slope_acceleration: number;

  /** Moves it to the right by some pixels, as far as the walls allow. Only walls at the end of the move count. */
  override move_x(move: number, options?: MoveOptions): void;
  override move_x(...args: Call<typeof MOVE>): void;
  override move_x(...args: unknown[]): void {
    const terms = readMove(args);
    if (terms.move !== 0) new Move(this, terms.move > 0 ? RIGHT : LEFT, terms).run();
  }

  /** Moves it down by some pixels, as far as the walls allow. Only walls at the end of the move count. */
  override move_y(move: number, options?: MoveOptions): void;
  override move_y(...args: Call<typeof MOVE>): void;
  override move_y(...args: unknown[]): void {
    const terms = readMove(args);
    if (terms.move !== 0) new Move(this, terms.move > 0 ? BOTTOM : TOP, terms).run();
  }

  /** The walls that block its left side from less than a pixel away. */
  get_left_touching_wall(): walls.SolidRight[] {
    return touchingWalls(this, LEFT) as walls.SolidRight[];
  }

  /** The walls that block its right side from less than a pixel away. */
  get_right_touching_wall(): walls.SolidLeft[] {
    return touchingWalls(this, RIGHT) as walls.SolidLeft[];
  }

  /** The walls that block its top side from less than a pixel away. */
  get_top_touching_wall(): walls.SolidBottom[] {
    return touchingWalls(this, TOP) as walls.SolidBottom[];
  }

  /** The walls that block its bottom side from less than a pixel away. */
  get_bottom_touching_wall(): walls.SolidTop[] {
    return touchingWalls(this, BOTTOM) as walls.SolidTop[];
  }

  /** The slopes that touch its left side. */
  get_left_touching_slope(): (walls.SlopeTopRight | walls.SlopeBottomRight)[] {
    return touchingSlopes(this, LEFT) as (walls.SlopeTopRight | walls.SlopeBottomRight)[];
  }

  /** The slopes that touch its right side. */
  get_right_touching_slope(): (walls.SlopeTopLeft | walls.SlopeBottomLeft)[] {
    return touchingSlopes(this, RIGHT) as (walls.SlopeTopLeft | walls.SlopeBottomLeft)[];
  }

  /** The slopes that touch its top side. */
  get_top_touching_slope(): (walls.SlopeBottomLeft | walls.SlopeBottomRight)[] {
    return touchingSlopes(this, TOP) as (walls.SlopeBottomLeft | walls.SlopeBottomRight)[];
  }

  /** The slopes that touch its bottom side. */
  get_bottom_touching_slope(): (walls.SlopeTopLeft | walls.SlopeTopRight)[] {
    return touchingSlopes(this, BOTTOM) as (walls.SlopeTopLeft | walls.SlopeTopRight)[];
  }

  /** Fires when its left side meets a wall or a slope. `move_loss` is the pixels of the move that it lost. */
  event_physics_collision_left(other: dsp.Object, move_loss: number): void {}

  /** Fires when its right side meets a wall or a slope. `move_loss` is the pixels of the move that it lost. */
  event_physics_collision_right(other: dsp.Object, move_loss: number): void {}

  /** Fires when its top side meets a wall or a slope. `move_loss` is the pixels of the move that it lost. */
  event_physics_collision_top(other: dsp.Object, move_loss: number): void {}

  /** Fires when its bottom side meets a wall or a slope. `move_loss` is the pixels of the move that it lost. */
  event_physics_collision_bottom(other: dsp.Object, move_loss: number): void {}

  override event_update_position(delta_mult: number): void {
    if (delta_mult === 0) return;
    let { xacceleration, yacceleration } = this;
    if (this.slope_acceleration) {
      for (const slope of new Set(SIDES.flatMap((side): walls.Slope[] => this[side.touchingSlope]()))) {
        xacceleration += slope.slope_xacceleration * this.slope_acceleration;
        yacceleration += slope.slope_yacceleration * this.slope_acceleration;
      }
    }
    const xBefore = this.xvelocity;
    const xAfter = (this.xvelocity = velocityAfter(delta_mult, xBefore, xacceleration, this.xdeceleration));
    this.move_x(((xBefore + xAfter) / 2) * delta_mult);
    // The events of that move may have changed the vertical velocity.
    const yBefore = this.yvelocity;
    const yAfter = (this.yvelocity = velocityAfter(delta_mult, yBefore, yacceleration, this.ydeceleration));
    this.move_y(((yBefore + yAfter) / 2) * delta_mult);
  }
}

nameClasses({ Collider });
