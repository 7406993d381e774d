import type { Surface } from "../../draw/surface.js";
import type { STATE } from "../state.js";

interface Size {
  readonly width: number;
  readonly height: number;
}

/** A view, as the engine reads it. */
export interface DrawnView extends Size {
  readonly [STATE]: ViewState;
  readonly x: number;
  readonly y: number;
  readonly xport: number;
  readonly yport: number;
  readonly wport: number;
  readonly hport: number;
}

/** The engine's state of a view. */
export class ViewState {
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** The port's size; `null` follows the view's. */
  wport: number | null = null;
  hport: number | null = null;
  /** The room that it is kept inside. */
  room: Size | null = null;
  /** What it is drawn on, unless it fills the screen. */
  surface: Surface | null = null;

  /** Makes a room the one that it is kept inside. */
  moveInto(room: Size): void {
    if (this.room === room) return;
    this.room = room;
    this.keepInside();
  }

  /** Moves it back into its room. A view larger than its room stays at the room's top-left corner. */
  keepInside(): void {
    if (this.room === null) return;
    this.x = Math.max(0, Math.min(this.x, this.room.width - this.width));
    this.y = Math.max(0, Math.min(this.y, this.room.height - this.height));
  }
}
