import { nameClass } from "../core/classes.js";
import { flag, integer, listOf } from "../core/readers.js";
import { nullable, optional, required, signature, type Call } from "../core/signature.js";
import type { AnyObject } from "../game/api/any-object.js";
import {
  addObject,
  AnyRoom,
  BACKGROUND_POSITION,
  initializeRoom,
  LAYOUT,
  type AnyRoomOptions,
} from "../game/api/any-room.js";
import { background, type Background } from "../game/api/background.js";
import * as a from "../game/api/projection-arguments.js";
import type { Kind } from "../game/collisions/search.js";
import { passFieldsToSetters } from "../game/overrides.js";
import type { Actor } from "../game/scene/body.js";
import { STATE } from "../game/state.js";
import type { BaseSprite } from "../sprite/base-sprite.js";
import * as p from "../sprite/parameters.js";
import type { TileGrid } from "../sprite/tile-grid.js";
import type { BaseFont } from "../text/base-font.js";
import { classicEngine, objectOrId, type ClassicEngine } from "./engine.js";
import { FONT_AND_TEXT } from "./font.js";
import { rememberObject, rememberRoom } from "./snapshots.js";
import { spriteOrId, TEXT_LOOK } from "./sprite.js";
import type { StellarClass } from "./stellar-class.js";
import { orId, type Id } from "./tables.js";

/** The optional arguments of the flat API's `Room`, for a subclass's constructor to pass on. */
export interface RoomOptions extends AnyRoomOptions {
  /** The objects that the room begins with, or their ids. Default: none. */
  objects?: Iterable<AnyObject | Id>;
  /** What is behind the objects, or its id. Default: `null`, which is plain black. */
  background?: Background | Id | null;
  /** The room's place in `game.rooms`. Default: `null`, which is after the last. */
  room_number?: number | null;
}

/** The optional arguments of `Room.end`. */
export interface RoomEndOptions {
  /** The number of the room to go on to. Default: `null`, which is the next. */
  next_room?: number | null;
  /** Whether that room goes on from where it left off, and not from its start. Default: `true`. */
  resume?: boolean;
}

const NEW = signature<RoomOptions>("Room")(
  optional("objects", listOf(objectOrId), []),
  ...LAYOUT,
  nullable("background", orId("backgrounds", background)),
  ...BACKGROUND_POSITION,
  nullable("room_number", integer),
);
const END = signature<RoomEndOptions>("Room.end")(nullable("next_room", integer), optional("resume", flag, true));
const SPRITE = signature<a.SpriteArguments<BaseSprite | TileGrid | Id> & a.DepthArgument & a.ProjectOptions>(
  "project_sprite",
)(required("sprite", spriteOrId), p.IMAGE, ...a.XY, a.Z, p.BLEND_MODE);
const TEXT = signature<a.TextArguments<BaseFont | Id> & a.DepthArgument & a.ProjectTextOptions>("project_text")(
  ...FONT_AND_TEXT,
  ...a.XY,
  a.Z,
  ...TEXT_LOOK,
  p.BLEND_MODE,
  ...p.TEXT_OUTLINE,
);

/** The key of the method that puts a room back as it was when it first ran. */
export const RESET = Symbol("reset");

/** A level or a screen, as in SGE 0.9.1. Rooms are numbered in the order in which they are made, and change at once. */
export class Room extends AnyRoom {
  static {
    nameClass(this, "Room");
  }

  readonly #engine: ClassicEngine;
  #firstObjects: readonly Actor[] = [];
  /** Undoes all changes since the room first ran. */
  #restore: (() => void) | null = null;

  /** Makes a room, and enters it in `game.rooms`. The game begins in the first. */
  constructor(objects?: Iterable<AnyObject | Id>, options?: RoomOptions);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    const engine = classicEngine("A Room");
    super(engine);
    this.#engine = engine;
    this.__init__(...args);
  }

  /** Sets every attribute from the constructor's arguments. An override may set attributes before it calls this. */
  override __init__(...args: unknown[]): void {
    const given = NEW.read(args);
    const { rooms } = this.#engine;
    initializeRoom(this, Room.prototype, given);
    this.#firstObjects = this[STATE].objects;
    if (!rooms.includes(this)) rooms.splice(given.room_number ?? rooms.length, 0, this);
  }

  /** The objects, the mouse first, in the order in which they were added. Adding or removing one gives a new array. */
  get objects(): readonly StellarClass[] {
    return this[STATE].objects as StellarClass[];
  }

  /** The room's objects of each class given to `game.register_class`. It is worked out on each reading. */
  get objects_by_class(): Map<Kind<StellarClass>, StellarClass[]> {
    const classes = this.#engine.classes as Kind<StellarClass>[];
    return new Map(classes.map((kind) => [kind, this.objects.filter((one) => one instanceof kind)]));
  }

  /** The room's index in `game.rooms`; -1 once it is destroyed. */
  get room_number(): number {
    return this.#engine.rooms.indexOf(this);
  }

  /** Adds an object, which can be given by id. In the running room its `event_create` fires at once. */
  add(obj: AnyObject | Id): void {
    addObject(this, objectOrId(obj, "Room.add: obj"));
  }

  /** Runs the room from its original state. */
  start(): void {
    this[RESET]();
    this.resume();
  }

  /** Runs the room from where it left off; if it has not run since it was reset, that is its start. */
  resume(): void {
    const state = this[STATE];
    passFieldsToSetters(this);
    this.#engine.enter(this);
    this.#restore ??= rememberRoom(this, this.#firstObjects.map(rememberObject));
    if (state.started) this.event_room_resume();
    else this.event_room_start();
    // Until now, an object that the event added had to wait its turn.
    state.createObjects();
    state.started = true;
  }

  /** Ends and resets the room, and goes on to room `next_room`, by default the next. If there is none, the game ends. */
  end(next_room?: number | null | RoomEndOptions, resume?: boolean | RoomEndOptions): void;
  end(...args: unknown[]): void {
    const { next_room, resume } = END.read(args);
    this.event_room_end();
    this[RESET]();
    const next = this.#engine.rooms.at(next_room ?? this.room_number + 1);
    if (next === undefined) this.#engine.game.end();
    else if (resume) next.resume();
    else next.start();
  }

  /** Gives the room another place in `game.rooms`. */
  move(room_number: number): void {
    const place = integer(room_number, "Room.move: room_number");
    this.destroy();
    this.#engine.rooms.splice(place, 0, this);
  }

  /** Takes the room out of `game.rooms`. If it is running, it goes on until another room does. */
  destroy(): void {
    if (this.room_number >= 0) this.#engine.rooms.splice(this.room_number, 1);
  }

  /** Fires when the room runs again. By default it calls `event_room_start`. */
  override event_room_resume(): void {
    this.event_room_start();
  }

  /** @internal */
  [RESET](): void {
    if (this.#restore === null) return;
    const state = this[STATE];
    state.started = false;
    state.clear();
    this.#restore();
    for (const one of this.#firstObjects) state.add(one[STATE]);
  }

  /**
   * Draws frame `image` of a sprite, with its origin at (x, y), in the room, among the objects by `z`, in the next
   * frame only.
   */
  project_sprite(
    sprite: BaseSprite | TileGrid | Id,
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
  project_text(
    font: BaseFont | Id,
    text: string,
    x: number,
    y: number,
    z: number,
    options?: a.ProjectTextOptions,
  ): void;
  project_text(...args: Call<typeof TEXT>): void;
  project_text(...args: unknown[]): void {
    this[STATE].projections.text(TEXT.read(args));
  }
}
