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

/** An `Other` once it is read: several objects are a Set. */
export type Wanted = Actor | ReadonlySet<unknown> | Kind<Actor> | null;

function isKind(value: object): value is Kind<Actor> {
  return typeof value === "function" || Symbol.hasInstance in value;
}

/** Reads an `Other`. */
export function readOther(other: unknown, label: string): Wanted {
  if (other === null || typeof other === "function") return other as Wanted;
  if (typeof other === "object") {
    if (isKind(other) || STATE in other || other instanceof Set) return other as Wanted;
    if (Symbol.iterator in other) return new Set(other as Iterable<unknown>);
  }
  throw wrongType(label, "an object, an array of them, a class or null", other);
}

/** Whether an object is among those wanted. */
export function isWanted(object: Actor, wanted: Wanted): boolean {
  if (wanted === null) return true;
  if (isKind(wanted)) return object instanceof wanted;
  return wanted instanceof Set ? wanted.has(object) : object === wanted;
}

/** Fills `found`, in no order, with the bodies that may collide with one, if it is shifted. */
export function searchAround(scene: Scene, body: Body, shiftX: number, shiftY: number, found: BodyList): void {
  const x = maskX(body) + shiftX;
  const y = maskY(body) + shiftY;
  const width = isPrecise(body) ? body.imageWidth : body.bboxWidth;
  const height = isPrecise(body) ? body.imageHeight : body.bboxHeight;
  searchNear(scene, x, y, width, height, found);
}

function searchNear(scene: Scene, x: number, y: number, width: number, height: number, found: BodyList): void {
  scene.search(
    x + Math.min(0, width) - ROUNDING,
    y + Math.min(0, height) - ROUNDING,
    x + Math.max(0, width) + ROUNDING,
    y + Math.max(0, height) + ROUNDING,
    found,
  );
}

/** The list that queries share. One that begins while another is testing its bodies makes its own. */
let spare: BodyList | null = new BodyList();

function takeList(): BodyList {
  const list = spare ?? new BodyList();
  spare = null;
  return list;
}

/** The objects of a list from `takeList`, in order. This gives the list back. */
function objectsOf(scene: Scene, found: BodyList): Actor[] {
  const objects: Actor[] = [];
  scene.sort(found);
  for (let i = 0; i < found.length; i++) objects.push(found.items[i]!.object);
  found.clear();
  spare = found;
  return objects;
}

/** The objects near a box, in order; with `test`, those that pass it. */
export function objectsNear(
  scene: Scene,
  x: number,
  y: number,
  width: number,
  height: number,
  test?: (body: Body) => boolean,
): Actor[] {
  const found = takeList();
  searchNear(scene, x, y, width, height, found);
  if (test) for (let i = found.length - 1; i >= 0; i--) if (!test(found.items[i]!)) found.drop(i);
  return objectsOf(scene, found);
}

/** The wanted objects that a body of a scene would collide with at (x, y), in order. */
export function collisionsOf(scene: Scene, body: Body, wanted: Wanted, x: number, y: number): Actor[] {
  if (!body.tangible) return [];
  const shiftX = x - body.x;
  const shiftY = y - body.y;
  if (wanted !== null && typeof wanted === "object" && STATE in wanted) {
    const other = wanted[STATE];
    return other.scene === scene && body.hits(other) && collides(body, other, shiftX, shiftY) ? [wanted] : [];
  }
  const found = takeList();
  searchAround(scene, body, shiftX, shiftY, found);
  for (let i = found.length - 1; i >= 0; i--) {
    const other = found.items[i]!;
    const counts = other !== body && other.tangible && body.hits(other) && isWanted(other.object, wanted);
    if (!counts || !collides(body, other, shiftX, shiftY)) found.drop(i);
  }
  return objectsOf(scene, found);
}
