import { flag, notNegative, wrongType } from "../core/readers.js";
import { nullable, optional, orNull, Signature, type Args, type Options } from "../core/signature.js";
import { DISPLAY, FIND_ICON, PAUSE, SCALE_PROPORTIONAL, TIMING, WINDOW } from "../game/base-game.js";
import { absorb } from "../game/base-room.js";
import type { Kind } from "../game/collisions.js";
import { STATE } from "../game/current.js";
import type { Graphic } from "../sprite/graphic.js";
import type { Background, BackgroundLayer } from "./background.js";
import { findFile, image_directories } from "./directories.js";
import { ClassicEngine } from "./engine.js";
import type { Font } from "./font.js";
import { GameProjections } from "./game-projections.js";
import { Mouse } from "./mouse.js";
import { RESET, type Room } from "./room.js";
import type { Music, Sound } from "./sound.js";
import { spriteOrId, type Sprite } from "./sprite.js";
import type { StellarClass } from "./stellar-class.js";
import { tableOf, type Id } from "./tables.js";

const NEW = new Signature(
  "Game",
  ...DISPLAY,
  optional("scale", orNull(notNegative), 0),
  SCALE_PROPORTIONAL,
  optional("scale_smooth", flag, false),
  ...TIMING,
  ...WINDOW,
);
const PAUSE_WITH = new Signature("pause", nullable("sprite", spriteOrId));

/** A game, as in SGE 0.9.1 and 0.6.0. Making one sets `sge.game` and starts empty tables of things by id. */
export class Game extends GameProjections {
  declare readonly [STATE]: ClassicEngine;
  /** Whether scaling is smooth, for the window, objects and sprites. */
  scale_smooth = false;
  readonly sprites: Map<Id, Sprite> = tableOf("sprites");
  readonly background_layers: Map<Id, BackgroundLayer> = tableOf("background_layers");
  readonly backgrounds: Map<Id, Background> = tableOf("backgrounds");
  readonly fonts: Map<Id, Font> = tableOf("fonts");
  readonly sounds: Map<Id, Sound> = tableOf("sounds");
  readonly music: Map<Id, Music> = tableOf("music");
  readonly objects: Map<Id, StellarClass> = tableOf("objects");
  readonly mouse: Mouse = new Mouse();
  #run: Promise<void> | null = null;

  constructor(width?: number, height?: number, options?: Options<typeof NEW>);
  constructor(...args: Args<typeof NEW>);
  constructor(...args: unknown[]) {
    const values = NEW.read(args);
    super(ClassicEngine);
    NEW.names.forEach((name, i) => Reflect.set(this, name, values[i]));
  }

  /** By `room_number`. */
  get rooms(): readonly Room[] {
    return this[STATE].rooms;
  }

  /** The running room. It is `null` until the first starts, after `event_game_start`; its type leaves that out. */
  get current_room(): Room {
    return this[STATE].room as Room;
  }

  /** The classes that `objects_by_class` lists. */
  get registered_classes(): readonly Kind<StellarClass>[] {
    return this[STATE].classes;
  }

  /** Adds a class to those that each room's `objects_by_class` lists. */
  register_class(cls: abstract new (...args: never[]) => StellarClass): void {
    if (typeof cls !== "function") throw wrongType("register_class: cls", "a class", cls);
    if (!this[STATE].classes.includes(cls)) this[STATE].classes.push(cls);
  }

  /** Plays the game from the first room. From a handler, it resets every room and object and starts over at once. */
  start(): Promise<void> {
    const engine = this[STATE];
    if (!engine.running) {
      absorb(this);
      return (this.#run = engine.run());
    }
    for (const room of engine.rooms) room[RESET]();
    for (const restore of engine.restorers) restore();
    engine.rooms[0].start();
    return this.#run ?? Promise.resolve();
  }

  /** Ends the game after the current frame; then `event_game_end` fires. */
  end(): void {
    this[STATE].running = false;
  }

  /** Blocks until `unpause` or `end`, firing only paused events and showing `sprite`, or "Paused", in the middle. */
  pause(sprite?: Graphic | Id | null): void;
  pause(...args: Args<typeof PAUSE_WITH>): void;
  pause(...args: unknown[]): void {
    this[PAUSE](...PAUSE_WITH.read(args));
  }

  /** The very first event. */
  event_game_start(): void {}
  /** The very last event. */
  event_game_end(): void {}

  /** The mouse overlaps an object; each of the next four calls this too, by default. */
  event_mouse_collision(other: StellarClass): void {}
  event_mouse_collision_left(other: StellarClass): void {
    this.event_mouse_collision(other);
  }
  event_mouse_collision_right(other: StellarClass): void {
    this.event_mouse_collision(other);
  }
  event_mouse_collision_top(other: StellarClass): void {
    this.event_mouse_collision(other);
  }
  event_mouse_collision_bottom(other: StellarClass): void {
    this.event_mouse_collision(other);
  }

  protected override [FIND_ICON](name: string): string {
    return findFile(name, image_directories);
  }
}
