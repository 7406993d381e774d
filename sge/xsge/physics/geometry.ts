// The two axes and the four sides of a bounding box, so that each rule can be stated once for every direction.
import { round } from "../../core/numbers.js";
import type { dsp } from "../../index.js";

/** The decimal places to which two positions must agree for a collider to be on a slope. */
export const NDIG = 6;

/** A position in millionths of a pixel. Two of these compare as Python's `round(position, NDIG)` do. */
export function micropixels(position: number): number {
  const scaled = position * 10 ** NDIG;
  const nearest = Math.round(scaled);
  if (nearest - scaled !== 0.5) return nearest;
  // Only a multiple of 2^-7 is truly halfway. Any other got there by the product's rounding, which `toFixed` avoids.
  return Number.isInteger(position * 2 ** (NDIG + 1))
    ? round(scaled)
    : Math.round(Number(position.toFixed(NDIG)) * 10 ** NDIG);
}

/** What has a sloping line through its box. */
export interface Sloping extends dsp.Object {
  get_slope_x(y: number): number;
  get_slope_y(x: number): number;
}

/** What `collision` looks for here: one object, or the instances of a class. */
type Sought<Found> = Found | (abstract new (...args: never[]) => Found);

/** Horizontal or vertical. */
export interface Axis {
  readonly move: "move_x" | "move_y";
  position(object: dsp.Object): number;
  place(object: dsp.Object, position: number): void;
  length(object: dsp.Object): number;
  /** Where a slope's line is on this axis, at a position on the other. */
  line(slope: Sloping, across: number): number;
  /** What an object would collide with at another position on this axis. */
  collisionsAt<Found extends dsp.Object>(object: dsp.Object, sought: Sought<Found>, position: number): Found[];
}

const X: Axis = {
  move: "move_x",
  position: (object) => object.x,
  place: (object, x) => void (object.x = x),
  length: (object) => object.bbox_width,
  line: (slope, y) => slope.get_slope_x(y),
  collisionsAt: (object, sought, x) => object.collision(sought, x),
};

const Y: Axis = {
  move: "move_y",
  position: (object) => object.y,
  place: (object, y) => void (object.y = y),
  length: (object) => object.bbox_height,
  line: (slope, x) => slope.get_slope_y(x),
  collisionsAt: (object, sought, y) => object.collision(sought, null, y),
};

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
    /** Where this side of an object is in the room. */
    readonly of: (object: dsp.Object) => number,
    /** Moves an object so that this side is at a position. */
    readonly place: (object: dsp.Object, position: number) => unknown,
  ) {
    this.nonstick = `nonstick_${name}`;
    this.sticky = `sticky_${name}`;
    this.event = `event_physics_collision_${name}`;
    this.touchingWall = `get_${name}_touching_wall`;
    this.touchingSlope = `get_${name}_touching_slope`;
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
export const LEFT = new Side(
  "left",
  X,
  -1,
  "push_left",
  "ysticky_left",
  (it) => it.bbox_left,
  (it, x) => (it.bbox_left = x),
);
/** The side with the most x. */
export const RIGHT = new Side(
  "right",
  X,
  1,
  "push_right",
  "ysticky_right",
  (it) => it.bbox_right,
  (it, x) => (it.bbox_right = x),
);
/** The side with the least y. */
export const TOP = new Side(
  "top",
  Y,
  -1,
  "push_up",
  "xsticky_top",
  (it) => it.bbox_top,
  (it, y) => (it.bbox_top = y),
);
/** The side with the most y. */
export const BOTTOM = new Side(
  "bottom",
  Y,
  1,
  "push_down",
  "xsticky_bottom",
  (it) => it.bbox_bottom,
  (it, y) => (it.bbox_bottom = y),
);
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
