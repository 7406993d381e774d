import { nameClass } from "../core/classes.js";
import { flag, notNegative, wrongType } from "../core/readers.js";
import { nullable, optional, orNull, required, signature, type Call } from "../core/signature.js";
import type { ColorLike } from "../draw/color.js";
import * as shared from "../game/api/any-game.js";
import type { Declared } from "../game/api/game-types.js";
import * as a from "../game/api/projection-arguments.js";
import type { Kind } from "../game/collisions/search.js";
import { passFieldsToSetters, setAttributes } from "../game/overrides.js";
import { STATE } from "../game/state.js";
import type { BaseSprite } from "../sprite/base-sprite.js";
import * as p from "../sprite/parameters.js";
import type { TileGrid } from "../sprite/tile-grid.js";
import type { BaseFont } from "../text/base-font.js";
import type { Background, BackgroundLayer } from "./background.js";
import { ClassicEngine } from "./engine.js";
import { FONT_AND_TEXT, type Font } from "./font.js";
import { Mouse } from "./mouse.js";
import { RESET, type Room } from "./room.js";
import type { Music, Sound } from "./sound.js";
import { spriteOrId, TEXT_LOOK, type Sprite } from "./sprite.js";
import type { StellarClass } from "./stellar-class.js";
import { TABLE_NAMES, tableOf, type Id } from "./tables.js";

/** The optional arguments of the flat API's `Game`, for a subclass's constructor to pass on. */
export interface GameOptions extends shared.AnyGameOptions {
  /** Whether the window, objects and sprites are scaled smoothly. Default: `false`. */
  scale_smooth?: boolean;
}

/** The attributes that only SGE 2.0's constructor takes. */
const LATER_ATTRIBUTES = {
  scale_integer: false,
  delta_max: null,
  collision_events_enabled: true,
  sampling_frequency: 44100,
  stereo: true,
};

const NEW = signature<GameOptions>("Game")(
  ...shared.DISPLAY,
  optional("scale", orNull(notNegative), 0),
  shared.SCALE_PROPORTIONAL,
  optional("scale_smooth", flag, false),
  ...shared.TIMING,
  ...shared.WINDOW,
);
const PAUSE = signature<shared.PauseOptions<BaseSprite | TileGrid | Id>>("pause")(nullable("sprite", spriteOrId));
const DOT = signature<a.PositionArguments & a.ColorArgument & a.ProjectOptions>("project_dot")(
  ...a.XY,
  p.COLOR,
  p.BLEND_MODE,
);
const LINE = signature<a.EndArguments & a.ColorArgument & a.ProjectLineOptions>("project_line")(
  ...a.ENDS,
  p.COLOR,
  p.THICKNESS,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const RECTANGLE = signature<a.BoxArguments & a.ProjectRectangleOptions>("project_rectangle")(
  ...a.XY,
  ...a.SIZE,
  ...p.PAINT,
  p.BLEND_MODE,
);
const ELLIPSE = signature<a.BoxArguments & a.ProjectShapeOptions>("project_ellipse")(
  ...a.XY,
  ...a.SIZE,
  ...p.PAINT,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const CIRCLE = signature<a.CircleArguments & a.ProjectShapeOptions>("project_circle")(
  ...a.XY,
  a.RADIUS,
  ...p.PAINT,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const SPRITE = signature<a.SpriteArguments<BaseSprite | TileGrid | Id> & a.ProjectOptions>("project_sprite")(
  required("sprite", spriteOrId),
  p.IMAGE,
  ...a.XY,
  p.BLEND_MODE,
);
const TEXT = signature<a.TextArguments<BaseFont | Id> & a.ProjectTextOptions>("project_text")(
  ...FONT_AND_TEXT,
  ...a.XY,
  ...TEXT_LOOK,
  p.BLEND_MODE,
  ...p.TEXT_OUTLINE,
);

/** A game, as in SGE 0.9.1 and 0.6.0. Making one sets `sge.game` and starts empty tables of things by id. */
export class Game extends shared.AnyGame {
  static {
    nameClass(this, "Game");
  }

  /** Whether the window, objects and sprites are scaled smoothly. */
  declare scale_smooth: boolean;
  /** The game's sprites, by id. */
  declare readonly sprites: Map<Id, Sprite>;
  /** The game's background layers, by id. */
  declare readonly background_layers: Map<Id, BackgroundLayer>;
  /** The game's backgrounds, by id. */
  declare readonly backgrounds: Map<Id, Background>;
  /** The game's fonts, by id. */
  declare readonly fonts: Map<Id, Font>;
  /** The game's sounds, by id. */
  declare readonly sounds: Map<Id, Sound>;
  /** The game's pieces of music, by id. */
  declare readonly music: Map<Id, Music>;
  /** The game's objects, by id. */
  declare readonly objects: Map<Id, StellarClass>;
  /** The object that follows the pointer. It is in every room. */
  declare readonly mouse: Mouse;
  readonly #engine = this[STATE] as ClassicEngine;
  #run: Promise<void> | null = null;

  /** Makes a game whose screen has some size in pixels, and makes it `sge.game`. */
  constructor(width?: number, height?: number, options?: GameOptions);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    super(ClassicEngine);
    this.__init__(...args);
  }

  /** Sets every attribute from the constructor's arguments. An override may set attributes before it calls this. */
  override __init__(...args: unknown[]): void {
    shared.initializeGame(this, Game.prototype, { ...LATER_ATTRIBUTES, ...NEW.read(args) });
    const tables = Object.fromEntries(TABLE_NAMES.map((name) => [name, tableOf(name)]));
    setAttributes(this, Game.prototype, { ...tables, mouse: new Mouse() });
  }

  /** The rooms, by their `room_number`. */
  get rooms(): readonly Room[] {
    return this.#engine.rooms as Room[];
  }

  /** The running room. It is `null` until the first starts, after `event_game_start`; its type leaves that out. */
  get current_room(): Declared<"room", Room> {
    return this.#engine.room as Declared<"room", Room>;
  }

  /** The classes that `objects_by_class` lists. */
  get registered_classes(): readonly Kind<StellarClass>[] {
    return this.#engine.classes as Kind<StellarClass>[];
  }

  /** Adds a class to those that each room's `objects_by_class` lists. */
  register_class(cls: abstract new (...args: never[]) => StellarClass): void {
    if (typeof cls !== "function") throw wrongType("register_class: cls", "a class", cls);
    if (!this.#engine.classes.includes(cls)) this.#engine.classes.push(cls);
  }

  /** Plays the game from the first room. From a handler, it resets every room and object and starts over at once. */
  start(): Promise<void> {
    const engine = this.#engine;
    if (!engine.running) {
      passFieldsToSetters(this);
      return (this.#run = engine.run());
    }
    for (const room of this.rooms) room[RESET]();
    for (const restore of engine.restorers) restore();
    engine.rooms[0].start();
    return this.#run ?? Promise.resolve();
  }

  /** Ends the game after the current frame; then `event_game_end` fires. */
  end(): void {
    this[STATE].running = false;
  }

  /** Blocks until `unpause` or `end`, firing only paused events and showing `sprite`, or "Paused", in the middle. */
  pause(sprite?: BaseSprite | TileGrid | Id | null | shared.PauseOptions<BaseSprite | TileGrid | Id>): void;
  pause(...args: unknown[]): void {
    shared.pauseGame(this, PAUSE.read(args).sprite);
  }

  /** Draws one pixel on the window, in the next frame only. */
  project_dot(x: number, y: number, color: ColorLike, options?: a.ProjectOptions): void;
  project_dot(...args: Call<typeof DOT>): void;
  project_dot(...args: unknown[]): void {
    this[STATE].projections.dot(DOT.read(args));
  }

  /** Draws a line on the window, in the next frame only. */
  project_line(x1: number, y1: number, x2: number, y2: number, color: ColorLike, options?: a.ProjectLineOptions): void;
  project_line(...args: Call<typeof LINE>): void;
  project_line(...args: unknown[]): void {
    this[STATE].projections.line(LINE.read(args));
  }

  /** Draws a rectangle on the window, in the next frame only. */
  project_rectangle(x: number, y: number, width: number, height: number, options?: a.ProjectRectangleOptions): void;
  project_rectangle(...args: Call<typeof RECTANGLE>): void;
  project_rectangle(...args: unknown[]): void {
    this[STATE].projections.rectangle(RECTANGLE.read(args));
  }

  /** Draws the ellipse that fits a rectangle on the window, in the next frame only. */
  project_ellipse(x: number, y: number, width: number, height: number, options?: a.ProjectShapeOptions): void;
  project_ellipse(...args: Call<typeof ELLIPSE>): void;
  project_ellipse(...args: unknown[]): void {
    this[STATE].projections.ellipse(ELLIPSE.read(args));
  }

  /** Draws a circle around (x, y) on the window, in the next frame only. */
  project_circle(x: number, y: number, radius: number, options?: a.ProjectShapeOptions): void;
  project_circle(...args: Call<typeof CIRCLE>): void;
  project_circle(...args: unknown[]): void {
    this[STATE].projections.circle(CIRCLE.read(args));
  }

  /** Draws frame `image` of a sprite, with its origin at (x, y), on the window, in the next frame only. */
  project_sprite(
    sprite: BaseSprite | TileGrid | Id,
    image: number,
    x: number,
    y: number,
    options?: a.ProjectOptions,
  ): void;
  project_sprite(...args: Call<typeof SPRITE>): void;
  project_sprite(...args: unknown[]): void {
    this[STATE].projections.sprite(SPRITE.read(args));
  }

  /** Draws text, as `Sprite.draw_text` lays it out, on the window, in the next frame only. */
  project_text(font: BaseFont | Id, text: string, x: number, y: number, options?: a.ProjectTextOptions): void;
  project_text(...args: Call<typeof TEXT>): void;
  project_text(...args: unknown[]): void {
    this[STATE].projections.text(TEXT.read(args));
  }

  /** Fires when the game starts, before every other event. */
  event_game_start(): void {}
  /** Fires when the game has ended, after every other event. */
  event_game_end(): void {}

  /** Fires when the mouse still overlaps an object after a frame. By default the handlers of the sides call it too. */
  event_mouse_collision(other: StellarClass): void {}
  /** Fires when an object meets the mouse's left side. */
  event_mouse_collision_left(other: StellarClass): void {
    this.event_mouse_collision(other);
  }
  /** Fires when an object meets the mouse's right side. */
  event_mouse_collision_right(other: StellarClass): void {
    this.event_mouse_collision(other);
  }
  /** Fires when an object meets the mouse's top. */
  event_mouse_collision_top(other: StellarClass): void {
    this.event_mouse_collision(other);
  }
  /** Fires when an object meets the mouse's bottom. */
  event_mouse_collision_bottom(other: StellarClass): void {
    this.event_mouse_collision(other);
  }
}
