// Which of the eight shapes of wall an object has. A class may combine several, and `instanceof` is slow for those.
import type { dsp } from "../../index.js";
import { BOTTOM, LEFT, RIGHT, TOP, type Side } from "./geometry.js";
import * as walls from "./walls.js";

/** A class that gives a wall a shape, and the bit that stands for it. */
export interface Shape<Instance extends walls.Wall = walls.Wall> {
  readonly kind: abstract new (...args: never[]) => Instance;
  readonly bit: number;
}

const SHAPES: Shape[] = [];

function shape<Instance extends walls.Wall>(kind: Shape<Instance>["kind"]): Shape<Instance> {
  const made = { kind, bit: 1 << SHAPES.length };
  SHAPES.push(made);
  return made;
}

const SOLID_LEFT = shape(walls.SolidLeft);
const SOLID_RIGHT = shape(walls.SolidRight);
const SOLID_TOP = shape(walls.SolidTop);
const SOLID_BOTTOM = shape(walls.SolidBottom);
const SLOPE_TOP_LEFT = shape(walls.SlopeTopLeft);
const SLOPE_TOP_RIGHT = shape(walls.SlopeTopRight);
const SLOPE_BOTTOM_LEFT = shape(walls.SlopeBottomLeft);
const SLOPE_BOTTOM_RIGHT = shape(walls.SlopeBottomRight);

const bitsByClass = new WeakMap<object, number>();

/** The bits of all the shapes that an object has. They are 0 for what is no wall. */
export function shapesOf(object: dsp.Object): number {
  let bits = bitsByClass.get(object.constructor);
  if (bits === undefined) {
    bits = SHAPES.reduce((sum, { kind, bit }) => (object instanceof kind ? sum | bit : sum), 0);
    bitsByClass.set(object.constructor, bits);
  }
  return bits;
}

/** Whether an object has a shape. */
export function hasShape<Instance extends walls.Wall>(
  object: dsp.Object,
  { bit }: Shape<Instance>,
): object is Instance {
  return (shapesOf(object) & bit) !== 0;
}

/** The shape of the walls that stop this side of a collider. */
export function solidAgainst(side: Side): Shape {
  if (side === BOTTOM) return SOLID_TOP;
  if (side === TOP) return SOLID_BOTTOM;
  return side === RIGHT ? SOLID_LEFT : SOLID_RIGHT;
}

/** The shape of the slopes that meet the corner between two sides of a collider. */
export function slopeAgainst(side: Side, flank: Side): Shape<walls.AnySlope> {
  const isOnLeft = side === LEFT || flank === LEFT;
  if (side === BOTTOM || flank === BOTTOM) return isOnLeft ? SLOPE_TOP_RIGHT : SLOPE_TOP_LEFT;
  return isOnLeft ? SLOPE_BOTTOM_RIGHT : SLOPE_BOTTOM_LEFT;
}
