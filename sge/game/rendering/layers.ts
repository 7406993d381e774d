// The animation and the repetition of background layers.
import { modulo, trunc } from "../../core/numbers.js";
import { ONTO_OPAQUE } from "../../draw/blend-mode.js";
import type { Surface } from "../../draw/surface.js";
import { DRAW, type Graphic } from "../../sprite/graphic.js";
import { STATE } from "../state.js";

/** A background layer, as the engine reads it. */
export interface DrawnLayer {
  readonly [STATE]: LayerState;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly xscroll_rate: number;
  readonly yscroll_rate: number;
  readonly repeat_left: boolean;
  readonly repeat_right: boolean;
  readonly repeat_up: boolean;
  readonly repeat_down: boolean;
}

/** The engine's state of a background layer. */
export class LayerState {
  /** The layer's `__init__` sets it. */
  sprite!: Graphic;
  frame = 0;
  /** The milliseconds that the frame has been shown. */
  #time = 0;

  /** Lets the animation run for some milliseconds. */
  animate(milliseconds: number): void {
    const { fps, frames } = this.sprite;
    if (fps === 0 || frames === 0) return;
    const time = this.#time + milliseconds;
    this.frame = modulo(this.frame + trunc(time / (1000 / fps)), frames);
    this.#time = time % Math.abs(1000 / fps);
  }
}

/** Where the first copy of a layer that can show begins, along one axis. */
function firstCopy(start: number, size: number, repeatsBackward: boolean): number {
  const hidden = Math.floor(-start / size);
  return start + size * (repeatsBackward ? hidden : Math.max(0, hidden));
}

/** Draws a layer with its corner at (x, y), and the copies that it repeats as. */
export function drawLayer(target: Surface, layer: DrawnLayer, x: number, y: number): void {
  const { sprite, frame } = layer[STATE];
  const width = Math.max(1, sprite.width);
  const height = Math.max(1, sprite.height);
  const right = layer.repeat_right ? target.width : Math.min(target.width, x + 1);
  const bottom = layer.repeat_down ? target.height : Math.min(target.height, y + 1);
  for (let top = firstCopy(y, height, layer.repeat_up); top < bottom; top += height) {
    for (let left = firstCopy(x, width, layer.repeat_left); left < right; left += width)
      sprite[DRAW](target, frame, Math.floor(left), Math.floor(top), ONTO_OPAQUE);
  }
}
