// The two axes and the four sides of a bounding box, so that each rule can be stated once for every direction.
// Boxes are read from the engine's own record, as its collisions are: accessors that every class shares are slow.
import { round } from "../../core/numbers.js";
import { STATE } from "../../game/state.js";
import type { dsp } from "../../index.js";

/** The decimal places to which two positions must agree for a collider to be on a slope. */
export const NDIG = 6;

const MICROPIXELS = 10 ** NDIG;

/** A position in millionths of a pixel. Two of these compare as Python's `round(position, NDIG)` do. */
export function micropixels(position: number): number {
  const scaled = position * MICROPIXELS;
  const nearest = Math.round(scaled);
  if (nearest - scaled !== 0.5) return nearest;
  // Only a multiple of 2^-7 is truly halfway. Any other got there by the product's rounding, which `toFixed` avoids.
  return Number.isInteger(position * 2 ** (NDIG + 1))
    ? round(scaled)
    : Math.round(Number(position.toFixed(NDIG)) * MICROPIXELS);
}

/** What has a sloping line through its box. */
export interface Sloping extends dsp.Object {
  get_slope_x(y: number): number;
  get_slope_y(x: number): number;
}

/** What `collision` looks for here: one object, or the instances of a class. */
type Sought<Found> = Found | (abstract new (...args: never[]) => Found);

/** Horizontal or vertical. */
export class Axis {
  /** The name of the method that moves an object along it. */
  readonly move: "move_x" | "move_y";

  constructor(readonly isHorizontal: boolean) {
    this.move = isHorizontal ? "move_x" : "move_y";
  }

  /** An object's `x` or `y`. */
  position(object: dsp.Object): number {
    return this.isHorizontal ? object[STATE].x : object[STATE].y;
  }

  /** Sets an object's `x` or `y`. */
  place(object: dsp.Object, position: number): void {
    if (this.isHorizontal) object.x = position;
    else object.y = position;
  }

  /** The width or the height of an object's bounding box. */
  length(object: dsp.Object): number {
    return this.isHorizontal ? object[STATE].bboxWidth : object[STATE].bboxHeight;
  }

  /** Where a slope's line is on this axis, at a position on the other. */
  line(slope: Sloping, across: number): number {
    return this.isHorizontal ? slope.get_slope_x(across) : slope.get_slope_y(across);
  }

  /** What an object would collide with at another position on this axis. */
  collisionsAt<Found extends dsp.Object>(object: dsp.Object, sought: Sought<Found>, position: number): Found[] {
    return this.isHorizontal ? object.collision(sought, position) : object.collision(sought, null, position);
  }
}

/** The horizontal axis. */
export const X = new Axis(true);
/** The vertical axis. */
export const Y = new Axis(false);

/** The name of a side. */
export type SideName = "left" | "right" | "top" | "bottom";

/** One side of a box, and the direction that it faces. */
export class Side {
  /** The names of the members that concern this side. */
  readonly nonstick: `nonstick_${SideName}`;
  readonly sticky: `sticky_${SideName}`;
  readonly event: `event_physics_collision_${SideName}`;
  readonly touchingWall: `get_${SideName}_touching_wall`;
  readonly touchingSlope: `get_${SideName}_touching_slope`;
  opposite!: Side;
  /** The two sides at right angles to this one, in the order in which rules try them. */
  flanks!: readonly Side[];

  constructor(
    readonly name: SideName,
    readonly axis: Axis,
    /** 1 if positions grow in this direction, else -1. */
    readonly sign: 1 | -1,
    /** The flag of a mobile wall for pushing in this direction. */
    readonly push: `push_${"left" | "right" | "up" | "down"}`,
    /** The flag of a slope for holding on to what moves along this face of it. */
    readonly slopeSticky: "xsticky_top" | "xsticky_bottom" | "ysticky_left" | "ysticky_right",
  ) {
    this.nonstick = `nonstick_${name}`;
    this.sticky = `sticky_${name}`;
    this.event = `event_physics_collision_${name}`;
    this.touchingWall = `get_${name}_touching_wall`;
    this.touchingSlope = `get_${name}_touching_slope`;
  }

  /** Where this side of an object is in the room. */
  of(object: dsp.Object): number {
    const body = object[STATE];
    if (this.axis.isHorizontal) return body.x + body.bboxX + (this.sign > 0 ? body.bboxWidth : 0);
    return body.y + body.bboxY + (this.sign > 0 ? body.bboxHeight : 0);
  }

  /** Moves an object so that this side is at a position. */
  place(object: dsp.Object, position: number): void {
    const body = object[STATE];
    if (this.axis.isHorizontal) object.x = position - (this.sign > 0 ? body.bboxWidth : 0) - body.bboxX;
    else object.y = position - (this.sign > 0 ? body.bboxHeight : 0) - body.bboxY;
  }

  /** Whether `position` is farther in this direction than `mark`. */
  passes(position: number, mark: number): boolean {
    return this.sign > 0 ? position > mark : position < mark;
  }

  /** Whether `position` is at least as far in this direction as `mark`. */
  reaches(position: number, mark: number): boolean {
    return this.sign > 0 ? position >= mark : position <= mark;
  }

  /** What an object would collide with if it were one pixel farther in this direction. */
  probe<Found extends dsp.Object>(object: dsp.Object, sought: Sought<Found>): Found[] {
    return this.axis.collisionsAt(object, sought, this.axis.position(object) + this.sign);
  }
}

/** The side with the least x. */
export const LEFT = new Side("left", X, -1, "push_left", "ysticky_left");
/** The side with the most x. */
export const RIGHT = new Side("right", X, 1, "push_right", "ysticky_right");
/** The side with the least y. */
export const TOP = new Side("top", Y, -1, "push_up", "xsticky_top");
/** The side with the most y. */
export const BOTTOM = new Side("bottom", Y, 1, "push_down", "xsticky_bottom");
/** All four. */
export const SIDES = [LEFT, RIGHT, TOP, BOTTOM] as const;

for (const side of SIDES) {
  side.opposite = SIDES.find((other) => other !== side && other.axis === side.axis)!;
  side.flanks = side.axis === X ? [BOTTOM, TOP] : [RIGHT, LEFT];
}

/** Whether two objects collide where they are. */
export function overlaps(object: dsp.Object, other: dsp.Object): boolean {
  return object.collision(other).length > 0;
}

/** Whether an object would collide with another from an earlier position on an axis. */
export function overlappedAt(object: dsp.Object, other: dsp.Object, axis: Axis, position: number): boolean {
  return axis.collisionsAt(object, other, position).length > 0;
}

/** Tells two objects that one's side has met the other. Only the first has lost any of its move. */
export function announce(object: dsp.Object, side: Side, other: dsp.Object, loss: number): void {
  type Listener = dsp.Object & Record<Side["event"], (other: dsp.Object, move_loss: number) => void>;
  (object as Listener)[side.event](other, loss);
  (other as Listener)[side.opposite.event](object, 0);
}
