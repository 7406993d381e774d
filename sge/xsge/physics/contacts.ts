// What is next to a collider.
import { game, type dsp } from "../../index.js";
import { micropixels, LEFT, overlaps, TOP, type Side } from "./geometry.js";
import { hasShape, slopeAgainst, solidAgainst } from "./shapes.js";
import { Vicinity } from "./vicinity.js";
import type { AnySlope, Wall } from "./walls.js";

/** The walls that one side of an object is against. */
export function touchingWalls(object: dsp.Object, side: Side): Wall[] {
  const vicinity = new Vicinity(object);
  return vicinity.beyond(side, solidAgainst(side)).filter((wall) => !vicinity.overlaps(wall, side.axis));
}

/** Whether the corner between two sides of an object lies on a slope's line, as measured across the second. */
export function isOnLine(object: dsp.Object, side: Side, flank: Side, slope: AnySlope): boolean {
  return micropixels(flank.of(object)) === micropixels(flank.axis.line(slope, side.of(object)));
}

/** Whether an object is outside a slope's box, with one side past its end: on its tip. */
export function isOnTip(object: dsp.Object, side: Side, slope: AnySlope): boolean {
  return side.reaches(side.of(object), side.of(slope)) && !overlaps(object, slope);
}

/** The slopes that one side of an object is against. */
export function touchingSlopes(object: dsp.Object, side: Side): AnySlope[] {
  const vicinity = new Vicinity(object);
  const touching: AnySlope[] = [];
  for (const flank of side.flanks) {
    for (const slope of vicinity.beyond(side, slopeAgainst(side, flank))) {
      if (isOnLine(object, side, flank, slope) || isOnTip(object, flank, slope)) touching.push(slope);
    }
  }
  return touching;
}

/** Where another object would stop one side of an object, if it is a wall for that side and in line with it. */
function surfaceOf(other: dsp.Object, object: dsp.Object, side: Side): number | null {
  if (side.flanks.some((flank) => !flank.passes(flank.of(object), flank.opposite.of(other)))) return null;
  const flank = side.flanks.find((each) => hasShape(other, slopeAgainst(side, each)));
  if (hasShape(other, solidAgainst(side))) return side.opposite.of(other);
  return flank === undefined ? null : side.axis.line(other as AnySlope, flank.of(object));
}

/** How far the searches for a surface look, in pixels. The first nearly always finds it; the last covers any room. */
const REACHES = [32, 256, 2048, 2 ** 40];

/** The position of the nearest wall or slope off one side of an object, or `null` if there is none. */
export function nearestSurface(object: dsp.Object, side: Side): number | null {
  const edge = side.of(object);
  for (const reach of REACHES) {
    const start = side.sign > 0 ? edge : edge - reach;
    const others = side.axis.isHorizontal
      ? game.current_room.get_objects_at(start, TOP.of(object), reach, object.bbox_height)
      : game.current_room.get_objects_at(LEFT.of(object), start, object.bbox_width, reach);
    let nearest: number | null = null;
    for (const other of others) {
      const surface = surfaceOf(other, object, side);
      if (surface === null || !side.reaches(surface, edge) || Math.abs(surface - edge) > reach) continue;
      if (nearest === null || side.passes(nearest, surface)) nearest = surface;
    }
    if (nearest !== null) return nearest;
  }
  return null;
}
