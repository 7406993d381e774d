import type { BaseSprite } from "./base-sprite.js";

/** The key of the method that tells a playback that its frame was drawn. */
export const DRAWN = Symbol("drawn");

/** Something that picks the frame of a sprite to show, as the engine sees an Animator. */
export interface Playback {
  readonly sprite: BaseSprite;
  readonly frame: number;
  readonly origin_x: number;
  readonly origin_y: number;
  /** Lets time pass, and says whether the animation reached its end. */
  update(seconds: number): boolean;
  [DRAWN](): void;
}

/** Whether a value is a `Playback`. */
export function isPlayback(value: unknown): value is Playback {
  return typeof value === "object" && value !== null && DRAWN in value;
}
