import type { gfx } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import { Decoration } from "./classes.js";

/** The cells of a grid that have one animated sprite. */
interface Animation {
  readonly fps: number;
  readonly frames: readonly gfx.Sprite[];
  readonly cells: number[];
  shown: gfx.Sprite;
}

/** The object that shows a grid with animated tiles. A grid draws only first frames, so this swaps the others in. */
export class AnimatedGrid extends Decoration {
  readonly #grid: gfx.TileGrid;
  readonly #animations = new Map<unknown, Animation>();
  #milliseconds = 0;

  constructor(x: number, y: number, z: number, grid: gfx.TileGrid) {
    super(x, y, { z, sprite: grid });
    this.#grid = grid;
    for (const [cell, tile] of (grid.tiles as (gfx.Sprite | null)[]).entries()) {
      if (tile === null || tile.frames < 2) continue;
      if (!this.#animations.has(tile)) {
        this.#animations.set(tile, { fps: tile.fps, frames: tile.get_spritelist(), cells: [], shown: tile });
      }
      this.#animations.get(tile)!.cells.push(cell);
    }
  }

  override event_step(time_passed: number): void {
    this.#milliseconds += time_passed;
    const { tiles } = this.#grid;
    for (const animation of this.#animations.values()) {
      const { fps, frames, cells, shown } = animation;
      const due = frames[Math.floor((this.#milliseconds * fps) / 1000) % frames.length];
      if (due === shown) continue;
      // A cell that the game has changed since is left alone.
      for (const cell of cells) if (tiles[cell] === shown) tiles[cell] = due;
      animation.shown = due;
    }
  }
}

nameClasses({ AnimatedGrid });
