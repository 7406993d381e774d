// Finds the objects of a scene that are near a box, or that collide with a body.
import { wrongType } from "../../core/readers.js";
import type { Actor, Body } from "../scene/body.js";
import { BodyList, type Scene } from "../scene/scene.js";
import { STATE } from "../state.js";
import { collides, isPrecise, maskX, maskY } from "./shapes.js";

/** Masks go to the nearest pixel, so each may reach half a pixel past its box. */
const ROUNDING = 1;

/** A class, or anything else that `instanceof` accepts. */
export type Kind<Instance> =
  (abstract new (...args: never[]) => Instance) | { [Symbol.hasInstance](value: unknown): value is Instance };

/** What to look for: one object, some objects, the instances of a class, or, with `null`, anything. */
export type Other<Instance> = Instance | Iterable<Instance> | Kind<Instance> | null;

/** Reads an `Other` as a test. */
export function matcher(other: unknown, label: string): (object: Actor) => boolean {
  if (other === null) return () => true;
  if (typeof other === "function" || (typeof other === "object" && Symbol.hasInstance in other))
    return (object) => object instanceof (other as Kind<Actor>);
  if (typeof other === "object" && STATE in other) return (object) => object === other;
  if (typeof other !== "object" || !(Symbol.iterator in other))
    throw wrongType(label, "an object, an array of them, a class or null", other);
  const listed = other instanceof Set ? other : new Set(other as Iterable<unknown>);
  return (object) => listed.has(object);
}

/** Fills `found` with the bodies that may collide with one, if it is shifted. */
export function searchAround(scene: Scene, body: Body, shiftX: number, shiftY: number, found: BodyList): void {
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

function objectsWhere(found: BodyList, test: (body: Body) => boolean): Actor[] {
  const objects: Actor[] = [];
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
): Actor[] {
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
export function collisionsOf(
  scene: Scene,
  body: Body,
  matches: (object: Actor) => boolean,
  x: number,
  y: number,
): Actor[] {
  if (body.scene !== scene || !body.tangible) return [];
  const found = new BodyList();
  const [shiftX, shiftY] = [x - body.x, y - body.y];
  searchAround(scene, body, shiftX, shiftY, found);
  return objectsWhere(
    found,
    (other) => body.hits(other) && matches(other.object) && collides(body, other, shiftX, shiftY),
  );
}
