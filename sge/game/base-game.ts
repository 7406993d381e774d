import { flag, notNegative, number, pairOf, path, positive, size, string } from "../core/readers.js";
import { nullable, optional, Signature, type Args } from "../core/signature.js";
import { loadStill } from "../image/codecs.js";
import type { InputEvent } from "../input/events.js";
import type { Graphic } from "../sprite/graphic.js";
import { Sprite } from "../sprite/sprite.js";
import { Font } from "../text/font.js";
import type { BaseObject } from "./base-object.js";
import { setGame, STATE } from "./current.js";
import type { Engine } from "./engine.js";
import { WindowHandlers } from "./handlers.js";
import { pixelsOf } from "./window.js";

/** The parameters that begin the constructor in both APIs. */
export const DISPLAY = [
  optional("width", positive, 640),
  optional("height", positive, 480),
  optional("fullscreen", flag, false),
] as const;
/** Whether scaling keeps the shape. */
export const SCALE_PROPORTIONAL = optional("scale_proportional", flag, true);
/** The rate, and delta timing. */
export const TIMING = [
  optional("fps", positive, 60),
  optional("delta", flag, false),
  optional("delta_min", positive, 15),
] as const;
/** The window's other settings. */
export const WINDOW = [
  optional("grab_input", flag, false),
  nullable("window_text", string),
  nullable("window_icon", path),
] as const;

const REGULATE_SPEED = new Signature("regulate_speed", nullable("fps", notNegative));

/** The key of the method that finds the file for `window_icon`. */
export const FIND_ICON = Symbol("find icon");
/** The key of the method that pauses, for each API's own `pause`. */
export const PAUSE = Symbol("pause");

/** A game of either API. Its plain attributes can be changed at any time, and take effect by the next frame. */
export abstract class BaseGame extends WindowHandlers {
  readonly [STATE]: Engine;
  /** The size of the screen that the game draws on, whatever the window's. */
  width = 640;
  height = 480;
  fullscreen = false;
  /** A fixed factor from the screen to the window; `null` or 0 fits the screen to a window that can be resized. */
  scale: number | null = null;
  /** Whether fitting keeps the screen's shape. */
  scale_proportional = true;
  /** Whether fitting enlarges by whole factors only. */
  scale_integer = false;
  /** The most frames a second. */
  fps = 60;
  /** Whether motion, animation and alarms follow the time that passed, and not the count of frames. */
  delta = false;
  /** With `delta`, below this rate the game slows down instead of taking longer strides. */
  delta_min = 15;
  /** With `delta`, a rate above `fps` that the game may reach. */
  delta_max: number | null = null;
  /** Whether the pointer is kept in the window. With an invisible mouse, it then has only movement. */
  grab_input = false;
  /** The window's title. */
  window_text: string | null = null;
  /** Whether collision events fire. Queries work either way. */
  collision_events_enabled = true;
  /** Of the sound output, in hertz. */
  sampling_frequency = 44100;
  stereo = true;
  /** The input that has not been handled yet, oldest first. */
  input_events: InputEvent[] = [];
  /** The object that follows the pointer. It is in every room. */
  abstract readonly mouse: BaseObject & { project_cursor(): void };
  #icon: string | null = null;

  protected constructor(Loop: new (game: BaseGame) => Engine) {
    super();
    this[STATE] = new Loop(this);
    setGame(this);
  }

  /** The image file for the window's icon, or `null`. */
  get window_icon(): string | null {
    return this.#icon;
  }
  set window_icon(value: string | URL | null) {
    const name = value === null ? null : path(value, "window_icon");
    this[STATE].window.icon = name === null ? null : pixelsOf(loadStill(this[FIND_ICON](name)));
    this.#icon = name;
  }

  /** The window's size in its own pixels. Setting it counts while the game is windowed and its scale is automatic. */
  get window_size(): [number, number] {
    return [...this[STATE].window.size];
  }
  set window_size(value: readonly number[]) {
    this[STATE].window.wanted = pairOf((length, label) => positive(size(length, label), label))(value, "window_size");
  }

  /** The first of `window_size`. */
  get window_width(): number {
    return this.window_size[0];
  }
  set window_width(value: number) {
    this.window_size = [number(value, "window_width"), this.window_height];
  }

  /** The second of `window_size`. */
  get window_height(): number {
    return this.window_size[1];
  }
  set window_height(value: number) {
    this.window_size = [this.window_width, number(value, "window_height")];
  }

  /** Plays the game. It resolves when the game has ended, and rejects with anything that a handler throws. */
  abstract start(): Promise<void>;

  /** Ends the game after the current frame. */
  abstract end(): void;

  /** Lets `pause` return. */
  unpause(): void {
    this[STATE].paused = false;
  }

  /** Adds the devices' input to `input_events`. The loop calls this; so does a handler that runs a loop of its own. */
  pump_input(): void {
    this[STATE].pump();
  }

  /** Waits until the frame has lasted long enough for `fps`, and returns the milliseconds since the last call. */
  regulate_speed(fps?: number | null): number;
  regulate_speed(...args: Args<typeof REGULATE_SPEED>): number;
  regulate_speed(...args: unknown[]): number {
    const [fps] = REGULATE_SPEED.read(args);
    return this[STATE].wait(fps ?? (this.delta ? this.delta_max : null) ?? this.fps);
  }

  /** Draws the current room and the projections, and shows the result. */
  refresh(): void {
    this[STATE].draw();
  }

  event_window_resize(): void {}
  event_paused_window_resize(): void {}

  protected [FIND_ICON](name: string): string {
    return name;
  }

  protected [PAUSE](given: Graphic | null): void {
    const size = Math.max(8, Math.min(64, Math.floor(this.width / 5)));
    const sprite =
      given ??
      Sprite.from_text(new Font({ size }), "Paused", { outline: "black", outline_thickness: Math.ceil(size / 32) });
    const { projections } = this[STATE];
    this[STATE].pause(() => {
      const [x, y] = [(this.width - sprite.width) / 2, (this.height - sprite.height) / 2];
      projections.sprite(sprite, 0, x + sprite.origin_x, y + sprite.origin_y, 0, 0);
    });
  }
}
