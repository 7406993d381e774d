import { Animator } from "../anim/animator.js";
import { wrongType } from "../core/readers.js";
import type { Box } from "../draw/box.js";
import { FRAMES } from "../draw/frames.js";
import type { Surface } from "../draw/surface.js";
import { AnyGame } from "../game/api/any-game.js";
import { AnyRoom } from "../game/api/any-room.js";
import { STATE } from "../game/state.js";
import { BaseSprite } from "../sprite/base-sprite.js";
import type { Quad } from "./quad.js";

/** Where to draw: on a sprite or an Animator's frame, at once; or, in the next frame, in a room or on a game's window. */
export type Target = BaseSprite | Animator | AnyRoom | AnyGame;

/** Reads a `Target`. */
export function target(value: Target, label: string): Target {
  if ([BaseSprite, Animator, AnyRoom, AnyGame].some((kind) => value instanceof kind)) return value;
  throw wrongType(label, "an Animator, a Sprite, a Room or a Game", value);
}

/** A target with an Animator replaced by its sprite, and the frame to draw on; `null` is every frame. */
export interface Destination {
  readonly to: BaseSprite | AnyRoom | AnyGame;
  readonly frame: number | null;
}

/** Where drawing on a target goes. An Animator stands for the frame that it shows, unless another is asked for. */
export function destinationOf(to: Target, frame: number | null): Destination {
  return to instanceof Animator ? { to: to.sprite, frame: frame ?? to.frame } : { to, frame };
}

/** No limit to what is drawn. */
export const EVERYWHERE: Box = { x: -(2 ** 50), y: -(2 ** 50), width: 2 ** 51, height: 2 ** 51 };

/**
 * Draws quads in order. Each must own a share of its surface, so that a target that is also a source is drawn on in a
 * copy; this gives those shares up.
 */
export function deliver({ to, frame }: Destination, quads: readonly Quad[], clip: Box, z: number): void {
  try {
    if (to instanceof BaseSprite) {
      for (const index of to[FRAMES].indexes(frame)) {
        const surface = to[FRAMES].writable(index);
        for (const quad of quads) quad.draw(surface, 0, 0, clip, false);
      }
      return;
    }
    const { projections } = to[STATE];
    for (const quad of quads) projections.borrow(quad.surface);
    const drawOn = (screen: Surface, x: number, y: number): void =>
      quads.forEach((quad) => quad.draw(screen, x, y, clip, true));
    projections.add({ drawOn }, 0, 0, z);
  } finally {
    for (const quad of quads) quad.surface.discard();
  }
}
