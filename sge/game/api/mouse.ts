import { nameClass } from "../../core/classes.js";
import { modernEngine } from "../loop/modern-engine.js";
import { STATE } from "../state.js";
import { Object } from "./object.js";

/** The class of `game.mouse`: a one-pixel object that follows the pointer. With a sprite, it is the cursor. */
export class Mouse extends Object {
  static {
    nameClass(this, "Mouse");
  }

  readonly #engine = modernEngine("Mouse");

  /** Each Game makes its own. */
  constructor() {
    super(0, 0, 10000);
  }

  /** The pointer's `x` in the room, or -1 outside every view and in relative mode. Only `sge.mouse.set_x` moves it. */
  override get x(): number {
    this.#engine.placeMouse();
    return this[STATE].x;
  }
  override set x(_ignored: number) {}

  /** The pointer's `y` in the room, or -1 outside every view and in relative mode. Only `sge.mouse.set_y` moves it. */
  override get y(): number {
    this.#engine.placeMouse();
    return this[STATE].y;
  }
  override set y(_ignored: number) {}

  /** Whether the mouse collides. It is always false outside every view. */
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

  /** Projects the mouse's sprite on the window. `game.refresh` calls this. */
  project_cursor(): void {
    this.#engine.projectCursor();
  }

  /** Does nothing, as only the pointer moves the mouse. */
  override event_update_position(): void {}

  /** Calls the game's `event_mouse_collision`. */
  override event_collision(other: Object, xdirection: number, ydirection: number): void {
    this.#engine.game.event_mouse_collision(other, xdirection, ydirection);
  }
}
