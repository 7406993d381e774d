import { number } from "../../core/readers.js";
import type { Call } from "../../core/signature.js";
import { bases, class_defaults, type dsp } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import { Collider, readMove, type MOVE, type MoveOptions } from "./collider.js";
import { BOTTOM, LEFT, RIGHT, SIDES, TOP, type Axis } from "./geometry.js";
import { moveWall, ridersOn } from "./pushing.js";
import { Wall } from "./walls.js";

/**
 * A wall that pushes and carries colliders when its velocity, `move_x` or `move_y` moves it. Combine it with the class
 * that gives it its shape: `class Lift extends bases(SolidTop, MobileWall) {}`.
 */
export class MobileWall extends Wall {
  /** The default of `push_left`. */
  static push_left = true;
  /** The default of `push_right`. */
  static push_right = true;
  /** The default of `push_up`. */
  static push_up = true;
  /** The default of `push_down`. */
  static push_down = true;
  /** The default of `sticky_left`. */
  static sticky_left = false;
  /** The default of `sticky_right`. */
  static sticky_right = false;
  /** The default of `sticky_top`. */
  static sticky_top = false;
  /** The default of `sticky_bottom`. */
  static sticky_bottom = false;
  static {
    class_defaults(this);
  }

  /** Whether it pushes colliders to the left, instead of passing through them. */
  declare push_left: boolean;
  /** Whether it pushes colliders to the right, instead of passing through them. */
  declare push_right: boolean;
  /** Whether it pushes colliders up, instead of passing through them. */
  declare push_up: boolean;
  /** Whether it pushes colliders down, instead of passing through them. */
  declare push_down: boolean;
  /** Whether the colliders that touch its left side go wherever it goes. */
  declare sticky_left: boolean;
  /** Whether the colliders that touch its right side go wherever it goes. */
  declare sticky_right: boolean;
  /** Whether the colliders that touch its top side go wherever it goes. */
  declare sticky_top: boolean;
  /** Whether the colliders that touch its bottom side go wherever it goes. */
  declare sticky_bottom: boolean;

  /** The colliders that would go along with its next move. */
  get_stuck_colliders(): Collider[] {
    return SIDES.flatMap((side) => (this[side.sticky] ? ridersOn(this, side) : []));
  }

  /** Moves it to the right by some pixels, with the colliders that are stuck to it or in its way. */
  override move_x(move: number): void {
    moveWall(this, number(move, "move_x: move") < 0 ? LEFT : RIGHT, move);
  }

  /** Moves it down by some pixels, with the colliders that are stuck to it or in its way. */
  override move_y(move: number): void {
    moveWall(this, number(move, "move_y: move") < 0 ? TOP : BOTTOM, move);
  }
}

/** Finds how far a move gets as a collider, and then makes it again as a wall. */
function moveAsBoth(wall: MobileColliderWall, axis: Axis, args: readonly unknown[]): void {
  const { move, absolute, do_events, exclude_events } = readMove(args);
  const start = axis.position(wall);
  Collider.prototype[axis.move].call(wall, move, absolute, do_events, exclude_events);
  const distance = axis.position(wall) - start;
  axis.place(wall, start);
  MobileWall.prototype[axis.move].call(wall, distance);
}

/**
 * A mobile wall that other walls stop in turn, such as a crate. Do not move it from its own physics events: it would
 * leave its riders behind.
 */
export class MobileColliderWall extends bases(MobileWall, Collider) {
  /** Makes a wall, with the arguments of `dsp.Object`. */
  constructor(x: number, y: number, options?: dsp.ObjectOptions);
  constructor(...args: ConstructorParameters<typeof dsp.Object>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  /** Moves it to the right by some pixels, as far as other walls allow, with the colliders that are on it or in its way. */
  override move_x(move: number, options?: MoveOptions): void;
  override move_x(...args: Call<typeof MOVE>): void;
  override move_x(...args: unknown[]): void {
    moveAsBoth(this, RIGHT.axis, args);
  }

  /** Moves it down by some pixels, as far as other walls allow, with the colliders that are on it or in its way. */
  override move_y(move: number, options?: MoveOptions): void;
  override move_y(...args: Call<typeof MOVE>): void;
  override move_y(...args: unknown[]): void {
    moveAsBoth(this, BOTTOM.axis, args);
  }

  /** Fires when its left side meets a wall, a slope or a collider. `move_loss` is the pixels of the move that it lost. */
  override event_physics_collision_left(other: dsp.Object, move_loss: number): void {}

  /** Fires when its right side meets a wall, a slope or a collider. `move_loss` is the pixels of the move that it lost. */
  override event_physics_collision_right(other: dsp.Object, move_loss: number): void {}

  /** Fires when its top side meets a wall, a slope or a collider. `move_loss` is the pixels of the move that it lost. */
  override event_physics_collision_top(other: dsp.Object, move_loss: number): void {}

  /** Fires when its bottom side meets a wall, a slope or a collider. `move_loss` is the pixels of the move that it lost. */
  override event_physics_collision_bottom(other: dsp.Object, move_loss: number): void {}
}

nameClasses({ MobileWall, MobileColliderWall });
