import { flag, notNegative, positive, string } from "../core/readers.js";
import { nullable, optional, Signature, type Args, type Options } from "../core/signature.js";
import { host } from "../implementation.js";
import { graphic, type Graphic } from "../sprite/graphic.js";
import { DISPLAY, PAUSE, SCALE_PROPORTIONAL, TIMING, WINDOW } from "./base-game.js";
import { absorb } from "./base-room.js";
import { STATE } from "./current.js";
import { GameProjections } from "./game-projections.js";
import { ModernEngine } from "./modern-engine.js";
import { Mouse } from "./mouse.js";
import type { GameObject } from "./object.js";
import { Room } from "./room.js";

const NEW = new Signature(
  "Game",
  ...DISPLAY,
  nullable("scale", notNegative),
  SCALE_PROPORTIONAL,
  optional("scale_integer", flag, false),
  nullable("scale_method", string),
  ...TIMING,
  nullable("delta_max", positive),
  ...WINDOW,
  optional("collision_events_enabled", flag, true),
  optional("sampling_frequency", positive, 44100),
  optional("stereo", flag, true),
);
const PAUSE_WITH = new Signature("pause", nullable("sprite", graphic));

/** The optional arguments of `dsp.Game`, for a subclass's constructor to pass on. */
export type GameOptions = Options<typeof NEW>;

/** A game, as in SGE 2.0. Making one sets `sge.game`; its window opens at `start`. */
export class Game extends GameProjections {
  /** `"noblur"`, `"smooth"` or `"scale2x"`, for the window, views, objects and sprites. Anything else is `"noblur"`. */
  scale_method: string | null = null;
  /** The room that `start` begins in. */
  start_room: Room | null = null;
  readonly mouse: Mouse = new Mouse();

  constructor(width?: number, height?: number, options?: GameOptions);
  constructor(...args: Args<typeof NEW>);
  constructor(...args: unknown[]) {
    const values = NEW.read(args);
    super(ModernEngine);
    NEW.names.forEach((name, i) => Reflect.set(this, name, values[i]));
  }

  /** The running room. It is `null` until the game starts, which no handler sees, so its type leaves that out. */
  get current_room(): Room {
    return this[STATE].room as Room;
  }

  async start(): Promise<void> {
    if (this[STATE].running) throw new Error("The game is already running.");
    if (!(this.start_room instanceof Room)) throw new Error("Set game.start_room to a Room before starting the game.");
    absorb(this);
    await this[STATE].run();
  }

  /** Fires the room's `event_room_end`, and ends the game after the current frame. */
  end(): void {
    if (!this[STATE].running) return;
    this[STATE].running = false;
    this[STATE].room?.event_room_end();
  }

  /** Blocks until `unpause` or `end`, firing only paused events and showing `sprite`, or "Paused", in the middle. */
  pause(sprite?: Graphic | null): void;
  pause(...args: Args<typeof PAUSE_WITH>): void;
  pause(...args: unknown[]): void {
    this[PAUSE](...PAUSE_WITH.read(args));
  }

  /** The mouse overlaps an object; as `Object.event_collision`. */
  event_mouse_collision(other: GameObject, xdirection: number, ydirection: number): void {}
}

/** The sizes that fullscreen can have, the largest first. It may be empty. */
export function list_fullscreen_modes(): [number, number][] {
  const modes = new Map(
    host.display
      .fullscreen_modes()
      .map(([width, height]) => [`${width} ${height}`, [width, height] as [number, number]]),
  );
  return [...modes.values()].sort((a, b) => b[0] * b[1] - a[0] * a[1]);
}

/** Whether a game of some size fits a fullscreen display. */
export function fullscreen_mode_ok(width: number, height: number): boolean {
  return list_fullscreen_modes().some((mode) => width > 0 && height > 0 && width <= mode[0] && height <= mode[1]);
}
