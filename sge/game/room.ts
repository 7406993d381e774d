import { anything, listOf, number, positive, string } from "../core/readers.js";
import { nullable, optional, required, Signature, type Args, type Options } from "../core/signature.js";
import { graphic, type Graphic } from "../sprite/graphic.js";
import * as p from "../sprite/parameters.js";
import type { BaseFont } from "../text/base-font.js";
import { background } from "./background.js";
import type { BaseObject } from "./base-object.js";
import { BACKGROUND_POSITION, LAYOUT, object } from "./base-room.js";
import { engineFor, STATE } from "./current.js";
import { ModernEngine } from "./modern-engine.js";
import type { GameObject } from "./object.js";
import { XY, Z } from "./projections.js";
import { RoomShapes } from "./room-shapes.js";
import { Transition, type TransitionArgument } from "./transitions.js";

const NEW = new Signature(
  "Room",
  optional("objects", listOf(object), []),
  ...LAYOUT,
  nullable("background", background),
  ...BACKGROUND_POSITION,
  nullable("object_area_width", positive),
  nullable("object_area_height", positive),
);
const START = new Signature(
  "Room.start",
  nullable("transition", string),
  optional("transition_time", number, 1500),
  optional("transition_arg", anything<TransitionArgument>, null),
);
const SPRITE = new Signature("project_sprite", required("sprite", graphic), p.IMAGE, ...XY, Z, p.BLEND_MODE);
const TEXT = new Signature(
  "project_text",
  ...p.FONT_AND_TEXT,
  ...XY,
  Z,
  ...p.TEXT_LOOK,
  p.SMOOTH_TEXT,
  p.BLEND_MODE,
  ...p.TEXT_OUTLINE,
);

/** The optional arguments of `dsp.Room`, for a subclass's constructor to pass on. */
export type RoomOptions = Options<typeof NEW>;

/** A level or a screen, as in SGE 2.0: objects, views and a background. */
export class Room extends RoomShapes {
  readonly #engine: ModernEngine;
  #areaWidth: number;
  #areaHeight: number;

  constructor(objects?: Iterable<BaseObject>, options?: RoomOptions);
  constructor(...args: Args<typeof NEW>);
  constructor(...args: unknown[]) {
    const [objects, width, height, views, backdrop, x, y, areaWidth, areaHeight] = NEW.read(args);
    const engine = engineFor("A Room");
    if (!(engine instanceof ModernEngine)) throw new Error("A dsp.Room needs a dsp.Game; with sge.Game, use sge.Room.");
    super(engine, objects, width, height, views, backdrop, x, y);
    this.#engine = engine;
    this.#areaWidth = areaWidth ?? engine.game.width;
    this.#areaHeight = areaHeight ?? engine.game.height;
  }

  get objects(): readonly GameObject[] {
    return this[STATE].objects as GameObject[];
  }

  /** The width of each of `object_areas`; `null` sets it to the game's. It has no effect on speed. */
  get object_area_width(): number {
    return this.#areaWidth;
  }
  set object_area_width(value: number | null) {
    this.#areaWidth = positive(value ?? this.#engine.game.width, "object_area_width");
  }

  /** The height of each of `object_areas`; `null` sets it to the game's. */
  get object_area_height(): number {
    return this.#areaHeight;
  }
  set object_area_height(value: number | null) {
    this.#areaHeight = positive(value ?? this.#engine.game.height, "object_area_height");
  }

  /** The objects in each area of the room, as `object_areas[x][y]`. It is worked out on each reading. */
  get object_areas(): Set<GameObject>[][] {
    const [width, height] = [this.#areaWidth, this.#areaHeight];
    const rows = { length: Math.ceil(this.height / height) };
    return Array.from({ length: Math.ceil(this.width / width) }, (_, x) =>
      Array.from(rows, (_, y) => this.get_objects_at(x * width, y * height, width, height)),
    );
  }

  /** The objects that reach outside all areas. It is worked out on each reading. */
  get object_area_void(): Set<GameObject> {
    const right = Math.ceil(this.width / this.#areaWidth) * this.#areaWidth;
    const bottom = Math.ceil(this.height / this.#areaHeight) * this.#areaHeight;
    for (const body of this[STATE].bodies) body.measure();
    return new Set(
      this.objects.filter(
        ({ [STATE]: body }) => body.left < 0 || body.top < 0 || body.right > right || body.bottom > bottom,
      ),
    );
  }

  add(obj: BaseObject): void {
    this[STATE].add(object(obj, "Room.add: obj")[STATE]);
  }

  /** Takes an object out. If this is the running room, its `event_destroy` fires. */
  remove(obj: BaseObject): void {
    if (this[STATE].remove(object(obj, "Room.remove: obj")[STATE]) && this[STATE].isCurrent) obj.event_destroy();
  }

  /** Makes it the running room from the next frame on, with a transition of `transition_time` milliseconds. */
  start(transition?: string | null, options?: Options<typeof START>): void;
  start(...args: Args<typeof START>): void;
  start(...args: unknown[]): void {
    this.#engine.next = { room: this, transition: Transition.start(...START.read(args), this.#engine.screen) };
  }

  /** Frame `image` of a sprite as it is now, or a TileGrid, with its origin at (x, y). */
  project_sprite(
    sprite: Graphic,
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
  project_text(font: BaseFont, text: string, x: number, y: number, z: number, options?: Options<typeof TEXT>): void;
  project_text(...args: Args<typeof TEXT>): void;
  project_text(...args: unknown[]): void {
    this[STATE].projections.text(...TEXT.read(args));
  }
}
