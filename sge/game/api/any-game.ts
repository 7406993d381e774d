import { flag, notNegative, number, pairOf, path, positive, size, string, unbounded } from "../../core/readers.js";
import { nullable, optional, signature } from "../../core/signature.js";
import { NORMAL } from "../../draw/blend-mode.js";
import { loadStill } from "../../image/codecs.js";
import type { InputEvent } from "../../input/events.js";
import type { BaseSprite } from "../../sprite/base-sprite.js";
import { Sprite } from "../../sprite/sprite.js";
import type { TileGrid } from "../../sprite/tile-grid.js";
import { Font } from "../../text/font.js";
import { WindowHandlers } from "../events/handlers.js";
import type { Engine, EngineGame } from "../loop/engine.js";
import { pixelsOf } from "../loop/window.js";
import { setAttributes } from "../overrides.js";
import { STATE } from "../state.js";
import type { AnyObject } from "./any-object.js";

/** The optional arguments that the games of both APIs share. */
export interface AnyGameOptions {
  /** The width of the screen that the game draws on, in pixels. Default: 640. */
  width?: number;
  /** The height of the screen that the game draws on, in pixels. Default: 480. */
  height?: number;
  /** Whether the game fills the display. Default: `false`. */
  fullscreen?: boolean;
  /** A fixed factor from the screen to the window. Default: none, which like `null` or 0 fits a window that can be resized. */
  scale?: number | null;
  /** Whether fitting the window keeps the screen's shape. Default: `true`. */
  scale_proportional?: boolean;
  /** The most frames a second. Default: 60. */
  fps?: number;
  /** Whether motion, animation and alarms follow the time that passed, and not the count of frames. Default: `false`. */
  delta?: boolean;
  /** With `delta`, the frames a second below which the game slows down instead of taking longer strides. Default: 15. */
  delta_min?: number;
  /** Whether the pointer is kept in the window. Default: `false`. */
  grab_input?: boolean;
  /** The window's title. Default: `null`, which is "SGE". */
  window_text?: string | null;
  /** The image file for the window's icon. Default: `null`, which is the system's icon. */
  window_icon?: string | URL | null;
}

/** Reads a limit on frames a second, where 0 and infinity are no limit. */
export function frameLimit(value: number, label: string): number {
  return unbounded(value, label) === Infinity ? 0 : notNegative(value, label);
}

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
  optional("delta_min", notNegative, 15),
] as const;
/** The window's other settings. */
export const WINDOW = [
  optional("grab_input", flag, false),
  nullable("window_text", string),
  nullable("window_icon", path),
] as const;

/** The optional arguments of `regulate_speed`. */
export interface RegulateSpeedOptions {
  /** The most frames a second, where 0 is no limit. Default: `null`, which is `delta_max` with `delta`, or else `fps`. */
  fps?: number | null;
}

/** The optional arguments of `pause`. */
export interface PauseOptions<Given = BaseSprite | TileGrid> {
  /** What to show in the middle of the screen. Default: `null`, which is the word "Paused". */
  sprite?: Given | null;
}

const REGULATE_SPEED = signature<RegulateSpeedOptions>("regulate_speed")(nullable("fps", frameLimit));

/**
 * A game of either API: what `dsp.Game` and the flat `Game` share. Its attributes can be changed at any time, and take
 * effect by the next frame.
 */
export abstract class AnyGame extends WindowHandlers {
  /** @internal */
  readonly [STATE]: Engine;
  /** The width of the screen that the game draws on, in pixels, whatever the window's. */
  declare width: number;
  /** The height of the screen that the game draws on, in pixels, whatever the window's. */
  declare height: number;
  /** Whether the game fills the display. */
  declare fullscreen: boolean;
  /** A fixed factor from the screen to the window; `null` or 0 fits the screen to a window that can be resized. */
  declare scale: number | null;
  /** Whether fitting the window keeps the screen's shape. */
  declare scale_proportional: boolean;
  /** Whether fitting the window enlarges by whole factors only. */
  declare scale_integer: boolean;
  /** The most frames a second. */
  declare fps: number;
  /** Whether motion, animation and alarms follow the time that passed, and not the count of frames. */
  declare delta: boolean;
  /** With `delta`, the frames a second below which the game slows down instead of taking longer strides. */
  declare delta_min: number;
  /** With `delta`, the frames a second that the game may reach in place of `fps`, where 0 is no limit; or `null`. */
  declare delta_max: number | null;
  /** Whether the pointer is kept in the window. With an invisible mouse, it then has movement but no position. */
  declare grab_input: boolean;
  /** The window's title. */
  declare window_text: string | null;
  /** Whether collision events fire. Queries work either way. */
  declare collision_events_enabled: boolean;
  /** The samples a second of the sound output. */
  declare sampling_frequency: number;
  /** Whether the sound output has two channels, and not one. */
  declare stereo: boolean;
  /** The input that has not been handled yet, oldest first. */
  declare input_events: InputEvent[];
  /** The object that follows the pointer. It is in every room. */
  abstract readonly mouse: AnyObject & { project_cursor(): void };
  #icon: string | null = null;

  /** @internal */
  protected constructor(Loop: new (game: EngineGame) => Engine) {
    super();
    this[STATE] = new Loop(this);
  }

  /** The image file for the window's icon, or `null`. */
  get window_icon(): string | null {
    return this.#icon;
  }
  set window_icon(value: string | URL | null) {
    const name = value === null ? null : path(value, "window_icon");
    this[STATE].window.icon = name === null ? null : pixelsOf(loadStill(this[STATE].findIcon(name)));
    this.#icon = name;
  }

  /** The window's size in its own pixels. Setting it counts while the game is windowed and its scale is automatic. */
  get window_size(): [number, number] {
    return [...this[STATE].window.size];
  }
  set window_size(value: readonly number[]) {
    this[STATE].window.wanted = pairOf((length, label) => positive(size(length, label), label))(value, "window_size");
  }

  /** The window's width in its own pixels, which is the first of `window_size`. */
  get window_width(): number {
    return this.window_size[0];
  }
  set window_width(value: number) {
    this.window_size = [number(value, "window_width"), this.window_height];
  }

  /** The window's height in its own pixels, which is the second of `window_size`. */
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
  regulate_speed(fps?: number | null | RegulateSpeedOptions): number;
  regulate_speed(...args: unknown[]): number {
    const usual = REGULATE_SPEED.read(args).fps;
    const highest = usual ?? frameLimit((this.delta ? this.delta_max : null) ?? this.fps, "regulate_speed: fps");
    return this[STATE].wait(highest, usual ?? this.fps);
  }

  /** Draws the current room and the projections, and shows the result. */
  refresh(): void {
    this[STATE].draw();
  }

  /** Fires when the window's size has changed. */
  event_window_resize(): void {}
  /** Fires instead of `event_window_resize` while the game is paused. */
  event_paused_window_resize(): void {}
}

/** Does the part of `__init__` that both APIs share, which makes the game the current one. */
export function initializeGame(game: AnyGame, library: AnyGame, given: AnyGameOptions): void {
  game[STATE].makeCurrent();
  game[STATE].alarms = null;
  setAttributes(game, library, { ...given, input_events: [] });
}

/** Blocks until the game is unpaused or ended, and shows a sprite, or else "Paused", in the middle of the screen. */
export function pauseGame(game: AnyGame, given: BaseSprite | TileGrid | null): void {
  const size = Math.max(8, Math.min(64, Math.floor(game.width / 5)));
  const sprite =
    given ??
    Sprite.from_text(new Font({ size }), "Paused", { outline: "black", outline_thickness: Math.ceil(size / 32) });
  game[STATE].pause(() => {
    // As in Python, it is the sprite's origin that goes where its corner would be if it were centred.
    const [x, y] = [(game.width - sprite.width) / 2, (game.height - sprite.height) / 2];
    game[STATE].projections.sprite({ sprite, image: 0, x, y, blend_mode: NORMAL });
  });
}
