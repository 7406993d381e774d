// The collision events of a frame.
import type { Body } from "../scene/body.js";
import { BodyList, type Scene } from "../scene/scene.js";
import { searchAround } from "./search.js";
import { collides } from "./shapes.js";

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
    for (
      let searchedAt = -1;
      searchedAt !== scene.changes && body.scene === scene && body.tangible && body.checksCollisions;
    ) {
      searchAround(scene, body, 0, 0, candidates);
      scene.sort(candidates);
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
