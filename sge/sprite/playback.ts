import type { BaseSprite } from "./base-sprite.js";

/** Marks an Animator, for the layers that cannot import the class. */
export const PLAYBACK = Symbol("playback");

/** Something that picks the frame of a sprite to show, as the engine sees an Animator. */
export interface Playback {
  readonly sprite: BaseSprite;
  readonly frame: number;
  readonly origin_x: number;
  readonly origin_y: number;
  /** Lets time pass, and says whether the animation reached its end. */
  update(seconds: number): boolean;
  readonly [PLAYBACK]: true;
}

/** Whether a value is a `Playback`. */
export function isPlayback(value: unknown): value is Playback {
  return typeof value === "object" && value !== null && PLAYBACK in value;
}
