// What collides with what in a scene.
import { boxMask, ellipseMask, masksOverlap, rectangles_collide, type Mask } from "../collision/masks.js";
import { wrongType } from "../core/readers.js";
import type { BaseObject } from "./base-object.js";
import type { Body } from "./body.js";
import { STATE } from "./current.js";
import { maskImage } from "./picture.js";
import { BodyList, type Scene } from "./scene.js";

/** Masks go to the nearest pixel, so each may reach half a pixel past its box. */
const ROUNDING = 1;

/** A class, or anything else that `instanceof` accepts. */
export type Kind<Instance> =
  (abstract new (...args: never[]) => Instance) | { [Symbol.hasInstance](value: unknown): value is Instance };

/** What to look for: one object, some objects, the instances of a class, or, with `null`, anything. */
export type Other<Instance> = Instance | Iterable<Instance> | Kind<Instance> | null;

/** Reads an `Other` as a test. */
export function matcher(other: unknown, label: string): (object: BaseObject) => boolean {
  if (other === null) return () => true;
  if (typeof other === "function" || (typeof other === "object" && Symbol.hasInstance in other))
    return (object) => object instanceof (other as Kind<BaseObject>);
  if (typeof other === "object" && STATE in other) return (object) => object === other;
  if (typeof other !== "object" || !(Symbol.iterator in other))
    throw wrongType(label, "an object, an array of them, a class or null", other);
  const listed = other instanceof Set ? other : new Set(other as Iterable<unknown>);
  return (object) => listed.has(object);
}

function isPrecise(body: Body): boolean {
  return body.precise && body.frames !== null;
}

/** A body's mask. */
export function maskOf(body: Body): Mask {
  if (!isPrecise(body)) return (body.ellipse ? ellipseMask : boxMask)(body.bboxWidth, body.bboxHeight);
  const image = maskImage(body);
  return boxMask(image.width, image.height, image);
}

/** Where a body's mask begins in the room. */
export function maskX(body: Body): number {
  return isPrecise(body) ? body.imageX : body.x + body.bboxX;
}

/** Where a body's mask begins in the room. */
export function maskY(body: Body): number {
  return isPrecise(body) ? body.imageY : body.y + body.bboxY;
}

/** Whether a body meets a mask at (x, y). */
export function meetsMask(body: Body, x: number, y: number, mask: Mask): boolean {
  return masksOverlap(x, y, mask, maskX(body), maskY(body), maskOf(body));
}

/** Whether a body meets a box. Only masks are rounded to pixels. */
export function meetsBox(body: Body, x: number, y: number, width: number, height: number): boolean {
  if (body.precise || body.ellipse) return meetsMask(body, x, y, boxMask(width, height));
  return rectangles_collide(
    x,
    y,
    width,
    height,
    body.x + body.bboxX,
    body.y + body.bboxY,
    body.bboxWidth,
    body.bboxHeight,
  );
}

/** Whether a body, shifted, would collide with another. */
export function collides(body: Body, other: Body, shiftX: number, shiftY: number): boolean {
  if (other === body || !other.tangible) return false;
  if (body.precise || body.ellipse) return meetsMask(other, maskX(body) + shiftX, maskY(body) + shiftY, maskOf(body));
  return meetsBox(other, body.x + body.bboxX + shiftX, body.y + body.bboxY + shiftY, body.bboxWidth, body.bboxHeight);
}

/** Fills `found` with the bodies that may collide with one, if it is shifted. */
function searchAround(scene: Scene, body: Body, shiftX: number, shiftY: number, found: BodyList): void {
  const [x, y] = [maskX(body) + shiftX, maskY(body) + shiftY];
  const width = isPrecise(body) ? body.imageWidth : body.bboxWidth;
  const height = isPrecise(body) ? body.imageHeight : body.bboxHeight;
  scene.search(
    x + Math.min(0, width) - ROUNDING,
    y + Math.min(0, height) - ROUNDING,
    x + Math.max(0, width) + ROUNDING,
    y + Math.max(0, height) + ROUNDING,
    found,
  );
}

function objectsWhere(found: BodyList, test: (body: Body) => boolean): BaseObject[] {
  const objects: BaseObject[] = [];
  for (let i = 0; i < found.length; i++) if (test(found.items[i]!)) objects.push(found.items[i]!.object);
  return objects;
}

/** The objects near a box that pass a test, in order. */
export function objectsNear(
  scene: Scene,
  x: number,
  y: number,
  width: number,
  height: number,
  test: (body: Body) => boolean,
): BaseObject[] {
  const found = new BodyList();
  scene.search(
    Math.min(x, x + width) - ROUNDING,
    Math.min(y, y + height) - ROUNDING,
    Math.max(x, x + width) + ROUNDING,
    Math.max(y, y + height) + ROUNDING,
    found,
  );
  return objectsWhere(found, test);
}

/** The objects that a body would collide with at (x, y). */
export function collisionsOf(body: Body, matches: (object: BaseObject) => boolean, x: number, y: number): BaseObject[] {
  if (body.scene === null || !body.tangible) return [];
  const found = new BodyList();
  const [shiftX, shiftY] = [x - body.x, y - body.y];
  searchAround(body.scene, body, shiftX, shiftY, found);
  return objectsWhere(
    found,
    (other) => body.hits(other) && matches(other.object) && collides(body, other, shiftX, shiftY),
  );
}

/** Hears of a collision. A direction is 1 if `other` was wholly right of or below `body` in the frame before, -1 for the opposite, else 0. */
export interface CollisionListener {
  collide(body: Body, other: Body, xDirection: number, yDirection: number): void;
}

function direction(start: number, length: number, otherStart: number, otherLength: number): number {
  return start + length <= otherStart ? 1 : start >= otherStart + otherLength ? -1 : 0;
}

let rounds = 0;
const candidates = new BodyList();

/** Reports each colliding pair once. A pair is tested when its turn comes, so it sees what earlier handlers did. */
export function reportCollisions(scene: Scene, listener: CollisionListener): void {
  const round = ++rounds;
  const newcomers = scene.nextOrder;
  for (const body of scene.checkers.list) {
    let done = -1;
    for (let searchedAt = -1; searchedAt !== scene.changes && body.scene === scene && body.tangible && body.checks;) {
      searchAround(scene, body, 0, 0, candidates);
      searchedAt = scene.changes;
      body.checkedIn = round;
      for (let i = 0; i < candidates.length && searchedAt === scene.changes; i++) {
        const other = candidates.items[i]!;
        if (
          other.order <= done ||
          other.order >= newcomers ||
          other.checkedIn === round ||
          !collides(body, other, 0, 0)
        )
          continue;
        done = other.order;
        const xDirection = direction(
          body.xPrevious + body.bboxX,
          body.bboxWidth,
          other.xPrevious + other.bboxX,
          other.bboxWidth,
        );
        const yDirection = direction(
          body.yPrevious + body.bboxY,
          body.bboxHeight,
          other.yPrevious + other.bboxY,
          other.bboxHeight,
        );
        listener.collide(body, other, xDirection, yDirection);
      }
    }
  }
  candidates.clear();
}
