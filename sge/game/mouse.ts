import { engineFor, STATE } from "./current.js";
import type { ModernEngine } from "./modern-engine.js";
import { GameObject } from "./object.js";

/** `game.mouse`: a one-pixel object that follows the pointer. With a sprite, it is the cursor. */
export class Mouse extends GameObject {
  readonly #engine = engineFor("A Mouse") as ModernEngine;

  constructor() {
    super(0, 0, 10000);
  }

  /** In the room; -1 outside every view, and in relative mode. Setting it does nothing: see `sge.mouse.set_x`. */
  override get x(): number {
    this.#engine.placeMouse();
    return this[STATE].x;
  }
  override set x(_ignored: number) {}

  /** As `x`. */
  override get y(): number {
    this.#engine.placeMouse();
    return this[STATE].y;
  }
  override set y(_ignored: number) {}

  /** Always false outside every view. */
  override get tangible(): boolean {
    this.#engine.placeMouse();
    return this[STATE].tangible;
  }
  override set tangible(value: boolean) {
    this.#engine.mouseTangible = Boolean(value);
    this.#engine.placeMouse();
  }

  /** Shows or hides the system's cursor as `visible` and `sprite` say. Every frame does so too. */
  set_cursor(): void {
    if (this.#engine.window.isOpen) this.#engine.window.sync();
  }

  /** Projects its sprite on the window. `game.refresh` calls this. */
  project_cursor(): void {
    this.#engine.projectCursor();
  }

  /** Only the pointer moves it. */
  override event_update_position(): void {}

  /** Calls the game's `event_mouse_collision`. */
  override event_collision(other: GameObject, xdirection: number, ydirection: number): void {
    this.#engine.game.event_mouse_collision(other, xdirection, ydirection);
  }
}
