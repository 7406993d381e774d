import { nameClass } from "../../core/classes.js";
import { anything, listOf, positive, string, unbounded } from "../../core/readers.js";
import { nullable, optional, orNull, required, signature, type Call } from "../../core/signature.js";
import type { BaseSprite } from "../../sprite/base-sprite.js";
import { graphic } from "../../sprite/graphic.js";
import * as p from "../../sprite/parameters.js";
import type { TileGrid } from "../../sprite/tile-grid.js";
import type { BaseFont } from "../../text/base-font.js";
import { modernEngine, type ModernEngine } from "../loop/modern-engine.js";
import { Transition, type TransitionArgument } from "../rendering/transitions.js";
import { reachesOutside } from "../scene/scene.js";
import { STATE } from "../state.js";
import { anyObject, type AnyObject } from "./any-object.js";
import { addObject, AnyRoom, BACKGROUND_POSITION, initializeRoom, LAYOUT, type AnyRoomOptions } from "./any-room.js";
import { background, type Background } from "./background.js";
import type { Object } from "./object.js";
import * as a from "./projection-arguments.js";

/** The optional arguments of `dsp.Room`, for a subclass's constructor to pass on. */
export interface RoomOptions extends AnyRoomOptions {
  /** The objects that the room begins with. Default: none. */
  objects?: Iterable<AnyObject>;
  /** What is behind the objects. Default: `null`, which is plain black. */
  background?: Background | null;
  /** The width of each of `object_areas`, in pixels. Default: `null`, which is the game's. */
  object_area_width?: number | null;
  /** The height of each of `object_areas`, in pixels. Default: `null`, which is the game's. */
  object_area_height?: number | null;
}

/** The optional arguments of `Room.start`. */
export interface TransitionOptions {
  /** The transition's name, such as `"fade"`, `"dissolve"`, `"wipe_left"` or `"iris_in"`. Default: `null`, which is none. */
  transition?: string | null;
  /** How long the transition lasts, in milliseconds. Default: 1500. */
  transition_time?: number | null;
  /**
   * For `"iris_in"` and `"iris_out"` the centre, for `"wipe_matrix"` the size of a cell, both as `[x, y]` in pixels; for
   * `"pixelate"` the milliseconds between changes. Default: `null`, which is the screen's centre, `[4, 4]` and 0.
   */
  transition_arg?: TransitionArgument;
}

const NEW = signature<RoomOptions>("Room")(
  optional("objects", listOf(anyObject), []),
  ...LAYOUT,
  nullable("background", background),
  ...BACKGROUND_POSITION,
  nullable("object_area_width", positive),
  nullable("object_area_height", positive),
);
const START = signature<TransitionOptions>("Room.start")(
  nullable("transition", string),
  optional("transition_time", orNull(unbounded), 1500),
  optional("transition_arg", anything<TransitionArgument>, null),
);
const SPRITE = signature<a.SpriteArguments & a.DepthArgument & a.ProjectOptions>("project_sprite")(
  required("sprite", graphic),
  p.IMAGE,
  ...a.XY,
  a.Z,
  p.BLEND_MODE,
);
const TEXT = signature<a.TextArguments & a.DepthArgument & a.ProjectTextOptions>("project_text")(
  ...p.FONT_AND_TEXT,
  ...a.XY,
  a.Z,
  ...p.TEXT_LOOK,
  p.SMOOTH_TEXT,
  p.BLEND_MODE,
  ...p.TEXT_OUTLINE,
);

/** A level or a screen, as in SGE 2.0: objects, views and a background. */
export class Room extends AnyRoom {
  static {
    nameClass(this, "Room");
  }

  readonly #engine: ModernEngine;
  #areaWidth = 0;
  #areaHeight = 0;

  /** Makes a room for the current Game. It runs once it is the game's `start_room`, or its `start` is called. */
  constructor(objects?: Iterable<AnyObject>, options?: RoomOptions);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    const engine = modernEngine("Room");
    super(engine);
    this.#engine = engine;
    this.__init__(...args);
  }

  /** Sets every attribute from the constructor's arguments. An override may set attributes before it calls this. */
  override __init__(...args: unknown[]): void {
    const given = NEW.read(args);
    this.#areaWidth = given.object_area_width ?? this.#engine.game.width;
    this.#areaHeight = given.object_area_height ?? this.#engine.game.height;
    this[STATE].started = false;
    initializeRoom(this, Room.prototype, given);
  }

  /** The objects, the mouse first, in the order in which they were added. Adding or removing one gives a new array. */
  get objects(): readonly Object[] {
    return this[STATE].objects as Object[];
  }

  /** The width of each of `object_areas`, in pixels. Setting `null` takes the game's. It has no effect on speed. */
  get object_area_width(): number {
    return this.#areaWidth;
  }
  set object_area_width(value: number | null) {
    this.#areaWidth = positive(value ?? this.#engine.game.width, "object_area_width");
  }

  /** The height of each of `object_areas`, in pixels. Setting `null` takes the game's. */
  get object_area_height(): number {
    return this.#areaHeight;
  }
  set object_area_height(value: number | null) {
    this.#areaHeight = positive(value ?? this.#engine.game.height, "object_area_height");
  }

  /** The objects in each area of the room, as `object_areas[x][y]`. It is worked out on each reading. */
  get object_areas(): Set<Object>[][] {
    const [width, height] = [this.#areaWidth, this.#areaHeight];
    const rows = { length: Math.ceil(this.height / height) };
    return Array.from({ length: Math.ceil(this.width / width) }, (_, x) =>
      Array.from(rows, (_, y) => this.get_objects_at(x * width, y * height, width, height)),
    );
  }

  /** The objects that reach outside all of `object_areas`. Each reading gives a new set. */
  get object_area_void(): Set<Object> {
    const right = Math.ceil(this.width / this.#areaWidth) * this.#areaWidth;
    const bottom = Math.ceil(this.height / this.#areaHeight) * this.#areaHeight;
    const { scene, bodies } = this[STATE];
    if (scene === null) for (const body of bodies) body.measure();
    const outside = scene?.outside(right, bottom) ?? [...bodies].filter((body) => reachesOutside(body, right, bottom));
    return new Set(outside.map((body) => body.object as Object));
  }

  /** Adds an object. In the running room its `event_create` fires at once; otherwise, after the room's own event. */
  add(obj: AnyObject): void {
    addObject(this, anyObject(obj, "Room.add: obj"));
  }

  /** Takes an object out. If this is the running room, its `event_destroy` fires, even if it was out already. */
  remove(obj: AnyObject): void {
    this[STATE].remove(anyObject(obj, "Room.remove: obj")[STATE]);
    if (this[STATE].scene !== null) obj.event_destroy();
  }

  // One signature, and no overloads, so that an override can take just the parameters that it wants.
  /** Makes this the running room from the next frame on, with a transition from what the screen shows now. */
  start(
    transition?: string | null | TransitionOptions,
    transition_time?: number | null | TransitionOptions,
    transition_arg?: TransitionArgument | TransitionOptions,
  ): void;
  start(...args: unknown[]): void {
    const { transition, transition_time, transition_arg } = START.read(args);
    const { screen } = this.#engine;
    this.#engine.changeRoom(this, Transition.start(transition, transition_time ?? 0, transition_arg, screen));
  }

  /**
   * Draws frame `image` of a sprite, with its origin at (x, y), in the room, among the objects by `z`, in the next
   * frame only.
   */
  project_sprite(
    sprite: BaseSprite | TileGrid,
    image: number,
    x: number,
    y: number,
    z: number,
    options?: a.ProjectOptions,
  ): void;
  project_sprite(...args: Call<typeof SPRITE>): void;
  project_sprite(...args: unknown[]): void {
    this[STATE].projections.sprite(SPRITE.read(args));
  }

  /** Draws text, as `Sprite.draw_text` lays it out, in the room, among the objects by `z`, in the next frame only. */
  project_text(font: BaseFont, text: string, x: number, y: number, z: number, options?: a.ProjectTextOptions): void;
  project_text(...args: Call<typeof TEXT>): void;
  project_text(...args: unknown[]): void {
    this[STATE].projections.text(TEXT.read(args));
  }
}
