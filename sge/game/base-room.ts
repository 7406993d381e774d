import { instanceOf, listOf, notNegative, number } from "../core/readers.js";
import { nullable, optional, Signature, type Args } from "../core/signature.js";
import { touches } from "../collision/spatial-index.js";
import { numbers } from "../sprite/parameters.js";
import { Background } from "./background.js";
import { BaseObject } from "./base-object.js";
import type { Body } from "./body.js";
import { objectsNear } from "./collisions.js";
import { STATE } from "./current.js";
import type { Engine } from "./engine.js";
import { absorbFields, settersOf, WindowHandlers, type Alarms } from "./handlers.js";
import { Projections } from "./projections.js";
import { adoptView, View, view } from "./view.js";

/** Reads an object of either API. */
export const object = instanceOf(BaseObject as unknown as abstract new () => BaseObject, "an object of the game");

/** The parameters after `objects` in both APIs. */
export const LAYOUT = [
  nullable("width", notNegative),
  nullable("height", notNegative),
  nullable("views", listOf(view)),
] as const;
/** Where the background is. */
export const BACKGROUND_POSITION = [optional("background_x", number, 0), optional("background_y", number, 0)] as const;

const GET_OBJECTS_AT = new Signature("get_objects_at", ...numbers(number, "x", "y", "width", "height"));

const setters = new WeakMap<object, ReadonlySet<string>>();

/** Passes the fields of a subclass that have the names of the engine's attributes on to those. */
export function absorb(target: object): void {
  const prototype = Object.getPrototypeOf(target) as object;
  if (!setters.has(prototype)) setters.set(prototype, settersOf(prototype));
  absorbFields(target, setters.get(prototype)!);
}

/** The engine's state of a room. */
export class RoomState {
  alarms: Alarms | null = null;
  readonly projections = new Projections();
  /** In the order in which they were added. */
  readonly bodies = new Set<Body>();
  /** Those that still await their `event_create`. */
  readonly uncreated = new Set<Body>();
  /** Whether its start event has fired, or is firing. */
  started = false;
  #objects: BaseObject[] | null = null;

  constructor(readonly engine: Engine) {}

  get isCurrent(): boolean {
    return this.engine.room?.[STATE] === this;
  }

  get objects(): BaseObject[] {
    return (this.#objects ??= Array.from(this.bodies, (body) => body.object));
  }

  add(body: Body): void {
    if (this.bodies.has(body)) return;
    absorb(body.object);
    this.bodies.add(body);
    this.#objects = null;
    if (this.isCurrent) this.engine.scene.add(body);
    if (this.isCurrent && this.started) body.object.event_create();
    else this.uncreated.add(body);
  }

  /** Says whether the body was in the room. */
  remove(body: Body): boolean {
    if (!this.bodies.delete(body)) return false;
    this.uncreated.delete(body);
    this.#objects = null;
    if (this.isCurrent) this.engine.scene.remove(body);
    return true;
  }

  /** Fires the events that are waiting, also for objects that those add. */
  createObjects(): void {
    for (const body of this.uncreated) {
      this.uncreated.delete(body);
      body.object.event_create();
    }
  }
}

/** A room of either API. */
export abstract class BaseRoom extends WindowHandlers {
  readonly [STATE]: RoomState;
  /** Drawn in order. It is a plain array, which can be changed or replaced. */
  views: View[];
  background: Background;
  /** The position of the background in the room. */
  background_x: number;
  background_y: number;
  #width: number;
  #height: number;

  protected constructor(
    engine: Engine,
    objects: readonly BaseObject[],
    ...rest: [number | null, number | null, View[] | null, Background | null, number, number]
  ) {
    super();
    const [width, height, views, background, x, y] = rest;
    this[STATE] = new RoomState(engine);
    this.#width = width ?? engine.game.width;
    this.#height = height ?? engine.game.height;
    this.views = views ?? [new View(0, 0)];
    this.background = background ?? new Background([], "black");
    this.background_x = x;
    this.background_y = y;
    const size = { width: this.#width, height: this.#height };
    for (const one of this.views) adoptView(one, size);
    for (const one of [engine.game.mouse, ...objects]) this[STATE].add(one[STATE]);
  }

  /** In pixels. `null` sets it to the game's. */
  get width(): number {
    return this.#width;
  }
  set width(value: number | null) {
    this.#width = notNegative(value ?? this[STATE].engine.game.width, "Room: width");
  }

  /** In pixels. `null` sets it to the game's. */
  get height(): number {
    return this.#height;
  }
  set height(value: number | null) {
    this.#height = notNegative(value ?? this[STATE].engine.game.height, "Room: height");
  }

  /** Its objects, the mouse first, in the order in which they were added. Adding or removing one gives a new array. */
  abstract get objects(): readonly BaseObject[];

  /** Adds an object. In the running room its `event_create` fires at once; otherwise, after the room's own event. */
  abstract add(obj: BaseObject): void;

  /** The objects whose bounding box or image is in an area or next to it, tangible or not. */
  get_objects_at(x: number, y: number, width: number, height: number): Set<this["objects"][number]>;
  get_objects_at(...args: Args<typeof GET_OBJECTS_AT>): Set<this["objects"][number]>;
  get_objects_at(...args: unknown[]): Set<BaseObject> {
    const [x, y, width, height] = GET_OBJECTS_AT.read(args);
    if (this[STATE].isCurrent) return new Set(objectsNear(this[STATE].engine.scene, x, y, width, height, () => true));
    for (const body of this[STATE].bodies) body.measure();
    return new Set(this.objects.filter((one) => touches(one[STATE], x, y, x + width, y + height)));
  }

  /** The room runs for the first time. Its objects' `event_create` follows. */
  event_room_start(): void {}
  /** The room runs again. */
  event_room_resume(): void {}
  /** The room stops running. */
  event_room_end(): void {}
}
