// `sge.collision`: the tangible objects of the current room that meet a shape, in the order in which they were added.
import { circleMask, ellipseMask, lineMask, type Mask } from "../collision/masks.js";
import { round } from "../core/numbers.js";
import { anything, coordinate } from "../core/readers.js";
import { optional, Signature, type Args } from "../core/signature.js";
import { numbers } from "../sprite/parameters.js";
import type { BaseObject } from "./base-object.js";
import type { Body } from "./body.js";
import { meetsBox, meetsMask, objectsNear, type Other } from "./collisions.js";
import { engineFor } from "./current.js";
import type { GameObject } from "./object.js";

export { masks_collide, rectangles_collide } from "../collision/masks.js";

const OTHER = optional("other", anything<unknown>, null);
const BOX = [...numbers(coordinate, "x", "y", "w", "h"), OTHER] as const;
const RECTANGLE = new Signature("collision.rectangle", ...BOX);
const ELLIPSE = new Signature("collision.ellipse", ...BOX);
const CIRCLE = new Signature("collision.circle", ...numbers(coordinate, "x", "y", "radius"), OTHER);
const LINE = new Signature("collision.line", ...numbers(coordinate, "x1", "y1", "x2", "y2"), OTHER);

function query(
  x: number,
  y: number,
  width: number,
  height: number,
  other: unknown,
  meets: (body: Body) => boolean,
): BaseObject[] {
  const engine = engineFor("A collision query");
  const matches = engine.matcher(other, "other");
  return objectsNear(engine.scene, x, y, width, height, (body) => body.tangible && matches(body.object) && meets(body));
}

function queryBox(x: number, y: number, width: number, height: number, other: unknown): BaseObject[] {
  return query(x, y, width, height, other, (body) => meetsBox(body, x, y, width, height));
}

function queryMask(x: number, y: number, mask: Mask, other: unknown): BaseObject[] {
  return query(x, y, mask.width, mask.height, other, (body) => meetsMask(body, x, y, mask));
}

/** The objects in a rectangle. */
export function rectangle<Found extends BaseObject = GameObject>(
  x: number,
  y: number,
  w: number,
  h: number,
  other?: Other<Found>,
): Found[];
export function rectangle(...args: Args<typeof RECTANGLE>): GameObject[];
export function rectangle(...args: unknown[]): BaseObject[] {
  return queryBox(...RECTANGLE.read(args));
}

/** The objects in the ellipse that fits a rectangle. */
export function ellipse<Found extends BaseObject = GameObject>(
  x: number,
  y: number,
  w: number,
  h: number,
  other?: Other<Found>,
): Found[];
export function ellipse(...args: Args<typeof ELLIPSE>): GameObject[];
export function ellipse(...args: unknown[]): BaseObject[] {
  const [x, y, width, height, other] = ELLIPSE.read(args);
  return queryMask(x, y, ellipseMask(width, height), other);
}

/** The objects in a circle around (x, y). */
export function circle<Found extends BaseObject = GameObject>(
  x: number,
  y: number,
  radius: number,
  other?: Other<Found>,
): Found[];
export function circle(...args: Args<typeof CIRCLE>): GameObject[];
export function circle(...args: unknown[]): BaseObject[] {
  const [x, y, radius, other] = CIRCLE.read(args);
  return queryMask(x - radius, y - radius, circleMask(radius), other);
}

/** The objects on a line. */
export function line<Found extends BaseObject = GameObject>(
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  other?: Other<Found>,
): Found[];
export function line(...args: Args<typeof LINE>): GameObject[];
export function line(...args: unknown[]): BaseObject[] {
  const [x1, y1, x2, y2, other] = LINE.read(args);
  const [x, y] = [Math.min(x1, x2), Math.min(y1, y2)];
  if (x1 === x2 || y1 === y2) return queryBox(x, y, Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1, other);
  return queryMask(x, y, lineMask(round(x1 - x), round(y1 - y), round(x2 - x), round(y2 - y)), other);
}
