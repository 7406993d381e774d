import type { Alarms } from "../events/alarms.js";
import type { WindowHandlers } from "../events/handlers.js";
import { Projections } from "../rendering/projections.js";
import type { DrawnRoom } from "../rendering/renderer.js";
import type { Actor, Body } from "../scene/body.js";
import type { Scene } from "../scene/scene.js";
import type { STATE } from "../state.js";

/** A room of either API, as the engine reads and calls it. */
export interface EngineRoom extends WindowHandlers, DrawnRoom {
  readonly [STATE]: RoomState;
  add(obj: unknown): void;
  event_room_start(): void;
  event_room_resume(): void;
  event_room_end(): void;
}

/** The engine's state of a room. */
export class RoomState {
  width = 0;
  height = 0;
  alarms: Alarms | null = null;
  readonly projections = new Projections();
  /** The room's bodies, in the order in which they were added. */
  readonly bodies = new Set<Body>();
  /** The scene that holds them while this is the current room, and otherwise `null`. */
  scene: Scene | null = null;
  /** Whether the room's start event has fired, or is firing. */
  started = false;
  /** The bodies that still await their `event_create`. */
  readonly #uncreated = new Set<Body>();
  #objects: Actor[] | null = null;

  constructor(readonly game: { readonly width: number; readonly height: number; readonly mouse: Actor }) {}

  /** An array that never changes, so handlers may add and remove objects while it is walked. */
  get objects(): Actor[] {
    return (this.#objects ??= Array.from(this.bodies, (body) => body.object));
  }

  add(body: Body): void {
    if (this.bodies.has(body)) return;
    this.bodies.add(body);
    this.#objects = null;
    this.scene?.add(body);
    if (this.scene !== null && this.started) body.object.event_create();
    else this.#uncreated.add(body);
  }

  /** Takes a body out, if it is in, without any event. */
  remove(body: Body): void {
    if (!this.bodies.delete(body)) return;
    this.#uncreated.delete(body);
    this.#objects = null;
    this.scene?.remove(body);
  }

  /** Takes every body out, without any event. */
  clear(): void {
    for (const body of this.bodies) this.remove(body);
  }

  /** Fires the `event_create`s that are waiting, also for objects that those add. */
  createObjects(): void {
    for (const body of this.#uncreated) {
      this.#uncreated.delete(body);
      body.object.event_create();
    }
  }
}
