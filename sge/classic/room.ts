import { integer, listOf, flag } from "../core/readers.js";
import { nullable, optional, required, Signature, type Args, type Options } from "../core/signature.js";
import { background } from "../game/background.js";
import type { BaseObject } from "../game/base-object.js";
import { absorb, BACKGROUND_POSITION, LAYOUT, object } from "../game/base-room.js";
import type { Kind } from "../game/collisions.js";
import { STATE } from "../game/current.js";
import { XY, Z } from "../game/projections.js";
import { RoomShapes } from "../game/room-shapes.js";
import * as p from "../sprite/parameters.js";
import type { Graphic } from "../sprite/graphic.js";
import type { BaseFont } from "../text/base-font.js";
import { FONT_AND_TEXT } from "./font.js";
import { spriteOrId, TEXT_LOOK } from "./sprite.js";
import { orId, type Id } from "./tables.js";
import { classicEngine, type ClassicEngine } from "./engine.js";
import { rememberObject, rememberRoom } from "./snapshots.js";
import type { StellarClass } from "./stellar-class.js";

const objectOrId = orId("objects", object);
const NEW = new Signature(
  "Room",
  optional("objects", listOf(objectOrId), []),
  ...LAYOUT,
  nullable("background", orId("backgrounds", background)),
  ...BACKGROUND_POSITION,
  nullable("room_number", integer),
);
const END = new Signature("Room.end", nullable("next_room", integer), optional("resume", flag, true));
const SPRITE = new Signature("project_sprite", required("sprite", spriteOrId), p.IMAGE, ...XY, Z, p.BLEND_MODE);
const TEXT = new Signature("project_text", ...FONT_AND_TEXT, ...XY, Z, ...TEXT_LOOK, p.BLEND_MODE, ...p.TEXT_OUTLINE);

/** The key of the method that puts a room back as it was when it first ran. */
export const RESET = Symbol("reset");

/** A level or a screen, as in SGE 0.9.1. Rooms are numbered in the order in which they are made, and change at once. */
export class Room extends RoomShapes {
  readonly #engine: ClassicEngine;
  readonly #firstObjects: readonly BaseObject[];
  /** Undoes all changes since the room first ran. */
  #restore: (() => void) | null = null;

  constructor(objects?: Iterable<BaseObject | Id>, options?: Options<typeof NEW>);
  constructor(...args: Args<typeof NEW>);
  constructor(...args: unknown[]) {
    const engine = classicEngine("A Room");
    const [objects, width, height, views, backdrop, x, y, place] = NEW.read(args);
    super(engine, objects, width, height, views, backdrop, x, y);
    this.#engine = engine;
    this.#firstObjects = this[STATE].objects;
    engine.rooms.splice(place ?? engine.rooms.length, 0, this);
  }

  get objects(): readonly StellarClass[] {
    return this[STATE].objects as StellarClass[];
  }

  /** Its objects of each class given to `game.register_class`. It is worked out on each reading. */
  get objects_by_class(): Map<Kind<StellarClass>, StellarClass[]> {
    return new Map(this.#engine.classes.map((kind) => [kind, this.objects.filter((one) => one instanceof kind)]));
  }

  /** Its index in `game.rooms`; -1 once it is destroyed. */
  get room_number(): number {
    return this.#engine.rooms.indexOf(this);
  }

  add(obj: BaseObject | Id): void {
    this[STATE].add(objectOrId(obj, "Room.add: obj")[STATE]);
  }

  /** Runs the room from its original state. */
  start(): void {
    this[RESET]();
    this.resume();
  }

  /** Runs the room from where it left off; if it has not run since it was reset, that is its start. */
  resume(): void {
    const state = this[STATE];
    absorb(this);
    this.#engine.enter(this);
    this.#restore ??= rememberRoom(this, this.#firstObjects.map(rememberObject));
    if (state.started) this.event_room_resume();
    else this.event_room_start();
    // Until now, an object that the event added had to wait its turn.
    state.createObjects();
    state.started = true;
  }

  /** Ends and resets the room, and goes on to room `next_room`, by default the next. If there is none, the game ends. */
  end(next_room?: number | null, resume?: boolean): void;
  end(...args: Args<typeof END>): void;
  end(...args: unknown[]): void {
    const [number, resume] = END.read(args);
    this.event_room_end();
    this[RESET]();
    const next = this.#engine.rooms.at(number ?? this.room_number + 1);
    if (next === undefined) this.#engine.game.end();
    else if (resume) next.resume();
    else next.start();
  }

  /** Gives it another place in `game.rooms`. */
  move(room_number: number): void {
    integer(room_number, "Room.move: room_number");
    this.destroy();
    this.#engine.rooms.splice(room_number, 0, this);
  }

  /** Takes it out of `game.rooms`. If it is running, it goes on until another room does. */
  destroy(): void {
    if (this.room_number >= 0) this.#engine.rooms.splice(this.room_number, 1);
  }

  /** By default it calls `event_room_start`. */
  override event_room_resume(): void {
    this.event_room_start();
  }

  [RESET](): void {
    if (this.#restore === null) return;
    const state = this[STATE];
    state.started = false;
    for (const body of [...state.bodies]) state.remove(body);
    this.#restore();
    for (const one of this.#firstObjects) state.add(one[STATE]);
  }

  /** Frame `image` of a sprite as it is now, or a TileGrid, with its origin at (x, y). */
  project_sprite(
    sprite: Graphic | Id,
    image: number,
    x: number,
    y: number,
    z: number,
    options?: Options<typeof SPRITE>,
  ): void;
  project_sprite(...args: Args<typeof SPRITE>): void;
  project_sprite(...args: unknown[]): void {
    this[STATE].projections.sprite(...SPRITE.read(args));
  }

  /** Text, as `Sprite.draw_text` lays it out. */
  project_text(
    font: BaseFont | Id,
    text: string,
    x: number,
    y: number,
    z: number,
    options?: Options<typeof TEXT>,
  ): void;
  project_text(...args: Args<typeof TEXT>): void;
  project_text(...args: unknown[]): void {
    this[STATE].projections.text(...TEXT.read(args));
  }
}
