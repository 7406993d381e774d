// `sge.collision`: the tangible objects of the current room that meet a shape, in the order in which they were added.
import { circleMask, ellipseMask, lineMask, type Mask } from "../../collision/masks.js";
import { round } from "../../core/numbers.js";
import { coordinate } from "../../core/readers.js";
import { signature, type Call } from "../../core/signature.js";
import { numbers } from "../../sprite/parameters.js";
import { isWanted, objectsNear, type Other } from "../collisions/search.js";
import { meetsBox, meetsMask } from "../collisions/shapes.js";
import { engineFor } from "../loop/engine.js";
import type { Actor, Body } from "../scene/body.js";
import { OTHER, type AnyObject, type OtherArgument } from "./any-object.js";
import type { Object } from "./object.js";
import {
  ENDS,
  RADIUS,
  XY,
  type CircleArguments,
  type EndArguments,
  type PositionArguments,
} from "./projection-arguments.js";

export { masks_collide, rectangles_collide } from "../../collision/masks.js";

/** Every argument of `collision.rectangle` and `collision.ellipse`, by name. */
interface AreaArguments extends PositionArguments, OtherArgument {
  /** The width, in pixels. */
  w: number;
  /** The height, in pixels. */
  h: number;
}

const AREA = [...numbers(coordinate, "x", "y", "w", "h"), OTHER] as const;
const RECTANGLE = signature<AreaArguments>("collision.rectangle")(...AREA);
const ELLIPSE = signature<AreaArguments>("collision.ellipse")(...AREA);
const CIRCLE = signature<CircleArguments & OtherArgument>("collision.circle")(...XY, RADIUS, OTHER);
const LINE = signature<EndArguments & OtherArgument>("collision.line")(...ENDS, OTHER);

function query(
  x: number,
  y: number,
  width: number,
  height: number,
  other: unknown,
  meets: (body: Body) => boolean,
): Actor[] {
  const engine = engineFor("A collision query");
  const wanted = engine.readOther(other, "other");
  return objectsNear(
    engine.scene,
    x,
    y,
    width,
    height,
    (body) => body.tangible && isWanted(body.object, wanted) && meets(body),
  );
}

function queryBox(x: number, y: number, width: number, height: number, other: unknown): Actor[] {
  return query(x, y, width, height, other, (body) => meetsBox(body, x, y, width, height));
}

function queryMask(x: number, y: number, mask: Mask, other: unknown): Actor[] {
  return query(x, y, mask.width, mask.height, other, (body) => meetsMask(body, x, y, mask));
}

/** Finds the tangible objects in a rectangle. `other` narrows them to one object, to several, or to a class. */
export function rectangle<Found extends AnyObject = Object>(
  x: number,
  y: number,
  w: number,
  h: number,
  other?: Other<Found>,
): Found[];
export function rectangle(...args: Call<typeof RECTANGLE>): Object[];
export function rectangle(...args: unknown[]): Actor[] {
  const { x, y, w, h, other } = RECTANGLE.read(args);
  return queryBox(x, y, w, h, other);
}

/** Finds the tangible objects in the ellipse that fits a rectangle. `other` narrows them as in `rectangle`. */
export function ellipse<Found extends AnyObject = Object>(
  x: number,
  y: number,
  w: number,
  h: number,
  other?: Other<Found>,
): Found[];
export function ellipse(...args: Call<typeof ELLIPSE>): Object[];
export function ellipse(...args: unknown[]): Actor[] {
  const { x, y, w, h, other } = ELLIPSE.read(args);
  return queryMask(x, y, ellipseMask(w, h), other);
}

/** Finds the tangible objects in a circle around (x, y). `other` narrows them as in `rectangle`. */
export function circle<Found extends AnyObject = Object>(
  x: number,
  y: number,
  radius: number,
  other?: Other<Found>,
): Found[];
export function circle(...args: Call<typeof CIRCLE>): Object[];
export function circle(...args: unknown[]): Actor[] {
  const { x, y, radius, other } = CIRCLE.read(args);
  return queryMask(x - radius, y - radius, circleMask(radius), other);
}

/** Finds the tangible objects on a line. `other` narrows them as in `rectangle`. */
export function line<Found extends AnyObject = Object>(
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  other?: Other<Found>,
): Found[];
export function line(...args: Call<typeof LINE>): Object[];
export function line(...args: unknown[]): Actor[] {
  const { x1, y1, x2, y2, other } = LINE.read(args);
  const [x, y] = [Math.min(x1, x2), Math.min(y1, y2)];
  if (x1 === x2 || y1 === y2) return queryBox(x, y, Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1, other);
  return queryMask(x, y, lineMask(round(x1 - x), round(y1 - y), round(x2 - x), round(y2 - y)), other);
}
