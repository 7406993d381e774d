import type { ScaleMethod } from "./scale.js";
import type { Surface } from "./surface.js";

/** What sprites need to know of the game. They work without one, so the engine reaches down to them. */
export interface Stage {
  readonly fps: number;
  readonly scaleMethod: ScaleMethod;
  /** The last frame drawn; `null` without a game. */
  readonly screen: Surface | null;
}

/** The newest game's stage. */
export let stage: Stage = { fps: 60, scaleMethod: null, screen: null };

/** Called by each new game. */
export function setStage(newest: Stage): void {
  stage = newest;
}
