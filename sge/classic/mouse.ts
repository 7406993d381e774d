import { nameClass } from "../core/classes.js";
import { number } from "../core/readers.js";
import { STATE } from "../game/state.js";
import { set_x, set_y } from "../input/mouse.js";
import { classicEngine } from "./engine.js";
import { StellarClass } from "./stellar-class.js";

/** The milliseconds over which the mouse's velocity is averaged. */
const SPEED_WINDOW = 250;

/** The class of `game.mouse`: a one-pixel object that follows the pointer, with its velocity. With a sprite, it is the cursor. */
export class Mouse extends StellarClass {
  static {
    nameClass(this, "Mouse");
  }

  readonly #engine = classicEngine("A Mouse");
  /** Where the pointer was at the end of each recent frame, and when. */
  readonly #trail = [{ x: 0, y: 0, time: 0 }];

  /** Each Game makes its own. */
  constructor() {
    super(0, 0, { z: Number.MAX_SAFE_INTEGER, ID: "mouse" });
  }

  /** The pointer's `x` in the room. Setting it moves the pointer. */
  override get x(): number {
    this.#engine.placeMouse();
    return this[STATE].x;
  }
  override set x(value: number) {
    set_x(this.#engine.input.x + number(value, "x") - this.x);
  }

  /** The pointer's `y` in the room. Setting it moves the pointer. */
  override get y(): number {
    this.#engine.placeMouse();
    return this[STATE].y;
  }
  override set y(value: number) {
    set_y(this.#engine.input.y + number(value, "y") - this.y);
  }

  /** Sets the velocity to the pointer's mean over the last quarter of a second. Each frame calls this. */
  update_speed(time_passed: number): void {
    const trail = this.#trail;
    const now = { x: this.#engine.input.x, y: this.#engine.input.y, time: trail.at(-1)!.time + time_passed };
    trail.push(now);
    while (trail.length > 2 && (now.time - trail[0].time > SPEED_WINDOW + 1e-6 || trail.length > 1000)) trail.shift();
    this.xvelocity = (now.x - trail[0].x) / (trail.length - 1);
    this.yvelocity = (now.y - trail[0].y) / (trail.length - 1);
  }

  /** Shows or hides the system's cursor as `visible` and `sprite` say. Every frame does so too. */
  set_cursor(): void {
    if (this.#engine.window.isOpen) this.#engine.window.sync();
  }

  /** Projects the mouse's sprite on the window. `game.refresh` calls this. */
  project_cursor(): void {
    this.#engine.projectCursor();
  }

  /** Only updates the velocity, as nothing but the pointer moves the mouse. */
  override event_update_position(delta_mult: number): void {
    this.update_speed((1000 * delta_mult) / this.#engine.fps);
  }

  /** Calls the game's `event_mouse_collision`. */
  override event_collision(other: StellarClass): void {
    this.#engine.game.event_mouse_collision(other);
  }
  /** Calls the game's `event_mouse_collision_left`. */
  override event_collision_left(other: StellarClass): void {
    this.#engine.game.event_mouse_collision_left(other);
  }
  /** Calls the game's `event_mouse_collision_right`. */
  override event_collision_right(other: StellarClass): void {
    this.#engine.game.event_mouse_collision_right(other);
  }
  /** Calls the game's `event_mouse_collision_top`. */
  override event_collision_top(other: StellarClass): void {
    this.#engine.game.event_mouse_collision_top(other);
  }
  /** Calls the game's `event_mouse_collision_bottom`. */
  override event_collision_bottom(other: StellarClass): void {
    this.#engine.game.event_mouse_collision_bottom(other);
  }
}
