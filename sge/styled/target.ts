import { wrongType } from "../core/readers.js";
import type { Box } from "../draw/box.js";
import { FRAMES } from "../draw/frames.js";
import type { Surface } from "../draw/surface.js";
import { BaseGame } from "../game/base-game.js";
import { BaseRoom } from "../game/base-room.js";
import { STATE } from "../game/current.js";
import { BaseSprite } from "../sprite/base-sprite.js";
import type { Quad } from "./quad.js";

/** Where to draw: on a sprite, at once; or, in the next frame, in a room or on a game's window. */
export type Target = BaseSprite | BaseRoom | BaseGame;

/** Reads a `Target`. */
export function target(value: Target, label: string): Target {
  if (value instanceof BaseSprite || value instanceof BaseRoom || value instanceof BaseGame) return value;
  throw wrongType(label, "a Sprite, a Room or a Game", value);
}

/** No limit to what is drawn. */
export const EVERYWHERE: Box = { x: -(2 ** 50), y: -(2 ** 50), width: 2 ** 51, height: 2 ** 51 };

/** Draws quads in order. Their surfaces must be on loan, so that drawing on one of them draws on a copy; this ends that. */
export function deliver(to: Target, quads: readonly Quad[], clip: Box, frame: number | null, z: number): void {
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
    for (const quad of quads) quad.surface.loans--;
  }
}
