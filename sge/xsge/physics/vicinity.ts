// The walls around an object. A move asks up to a dozen questions about them, and one search of the room answers all.
import { collides } from "../../game/collisions/shapes.js";
import type { Body } from "../../game/scene/body.js";
import { BodyList, type Scene } from "../../game/scene/scene.js";
import { STATE } from "../../game/state.js";
import { dsp } from "../../index.js";
import type { Axis, Side } from "./geometry.js";
import { shapesOf, type Shape } from "./shapes.js";
import type { Wall } from "./walls.js";

/** The longest way that one search looks ahead, in pixels. A longer move searches again where it ends. */
const MAX_REACH = 16;

/** A wall that a search found, with the bits of its shapes. */
interface Neighbor {
  readonly body: Body;
  readonly shapes: number;
}

const found = new BodyList();
const NONE: readonly never[] = [];
// eslint-disable-next-line @typescript-eslint/unbound-method -- it is only compared
const { collision } = dsp.Object.prototype;

/** Gives what an object's `collision` would give for walls, as long as no wall moves, comes or goes. */
export class Vicinity {
  readonly #object: dsp.Object;
  readonly #body: Body;
  /** Whether `collision` itself must answer: the game has overridden it, or the object collides by a mask. */
  readonly #isUnusual: boolean;
  /** How far from the place of the search the object may be asked about, in pixels. */
  readonly #reach: number;
  #x = NaN;
  #y = NaN;
  #walls: readonly Neighbor[] = NONE;

  /** `distance` is how far the object is about to move, in pixels. */
  constructor(object: dsp.Object, distance = 0) {
    this.#object = object;
    this.#body = object[STATE];
    this.#isUnusual = object.collision !== collision || this.#body.precise || this.#body.ellipse;
    this.#reach = Math.min(Math.abs(distance), MAX_REACH) + 1;
  }

  /** To be called once a game's code has run, which may have changed the walls. */
  forget(): void {
    this.#x = NaN;
  }

  /** The walls of a shape that the object overlaps. */
  overlapping<Found extends Wall>(shape: Shape<Found>): readonly Found[] {
    return this.#at(shape, this.#body.x, this.#body.y);
  }

  /** The walls of a shape that the object would overlap if it were one pixel farther toward a side. */
  beyond<Found extends Wall>(side: Side, shape: Shape<Found>): readonly Found[] {
    const { x, y } = this.#body;
    return side.axis.isHorizontal ? this.#at(shape, x + side.sign, y) : this.#at(shape, x, y + side.sign);
  }

  /** Whether the object overlaps a wall that was found here, or would from another position on an axis. */
  overlaps(wall: Wall, axis: Axis, position = axis.position(this.#object)): boolean {
    if (this.#isUnusual) return axis.collisionsAt(this.#object, wall, position).length > 0;
    const body = this.#body;
    const other = wall[STATE];
    if (other.scene !== body.scene) return false;
    return axis.isHorizontal
      ? collides(body, other, position - body.x, 0)
      : collides(body, other, 0, position - body.y);
  }

  #at<Found extends Wall>(shape: Shape<Found>, x: number, y: number): readonly Found[] {
    if (this.#isUnusual) return this.#object.collision(shape.kind, x, y);
    const body = this.#body;
    const isCovered = Math.abs(x - this.#x) <= this.#reach && Math.abs(y - this.#y) <= this.#reach;
    if (!isCovered) this.#search();
    let met: Found[] | null = null;
    for (const wall of this.#walls) {
      if ((wall.shapes & shape.bit) === 0 || !collides(body, wall.body, x - body.x, y - body.y)) continue;
      (met ??= []).push(wall.body.object as Found);
    }
    return met ?? NONE;
  }

  #search(): void {
    const body = this.#body;
    const scene = body.scene as Scene | null;
    this.#x = body.x;
    this.#y = body.y;
    this.#walls = NONE;
    if (scene === null || !body.tangible) return;
    const left = body.x + body.bboxX + Math.min(0, body.bboxWidth);
    const top = body.y + body.bboxY + Math.min(0, body.bboxHeight);
    // A wall's mask is rounded, so it may reach a little past its box.
    const margin = this.#reach + 1;
    const right = left + Math.abs(body.bboxWidth);
    const bottom = top + Math.abs(body.bboxHeight);
    scene.search(left - margin, top - margin, right + margin, bottom + margin, found);
    const walls: Neighbor[] = [];
    found.sort();
    for (let i = 0; i < found.length; i++) {
      const other = found.items[i]!;
      if (other === body || !other.tangible || !body.hits(other)) continue;
      const shapes = shapesOf(other.object as dsp.Object);
      if (shapes !== 0) walls.push({ body: other, shapes });
    }
    found.clear();
    this.#walls = walls;
  }
}
