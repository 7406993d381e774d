import { scaleMethodNamed, type ScaleMethod } from "../../draw/scale.js";
import { host } from "../../implementation.js";
import { passFieldsToSetters } from "../overrides.js";
import type { DrawingRules } from "../rendering/renderer.js";
import type { Transition } from "../rendering/transitions.js";
import type { Actor, Body } from "../scene/body.js";
import { STATE } from "../state.js";
import { Engine, engineFor, type EngineGame, type Timing } from "./engine.js";
import type { EngineRoom } from "./room-state.js";

/** An object of SGE 2.0, as the engine calls it. */
interface Collider extends Actor {
  event_collision(other: Actor, xdirection: number, ydirection: number): void;
}

/** A room of SGE 2.0, as the engine calls it. */
interface ModernRoom extends EngineRoom {
  start(): void;
  remove(obj: Actor): void;
}

/** A game of SGE 2.0, as the engine reads and calls it. */
interface ModernGame extends EngineGame {
  readonly scale_method: string | null;
  readonly start_room: ModernRoom | null;
  event_mouse_collision(other: Actor, xdirection: number, ydirection: number): void;
}

const RULES: DrawingRules = {
  snap: Math.floor,
  layersBehind: false,
  // As in Python, the background's position is scaled by the scroll rate, and a view's fraction counts after rounding.
  placeLayer: (position, origin, scrollRate, offset, view) =>
    Math.floor(Math.floor(position - (view - offset) * scrollRate - origin) + Math.floor(view) - view),
};

/** The loop as SGE 2.0 runs it: rooms change between frames, with transitions. */
export class ModernEngine extends Engine {
  declare readonly game: ModernGame;
  declare room: ModernRoom | null;
  readonly rules = RULES;
  /** What the game set; the body is tangible only while the pointer is in a view. */
  mouseTangible = true;
  /** The room that runs from the next frame on. */
  #next: { room: EngineRoom; transition: Transition | null } | null = null;
  #transition: Transition | null = null;
  /** The game's `scale_method` when it was last looked up, and what it meant. */
  #scaling: { name: string | null; method: ScaleMethod } = { name: null, method: null };

  get scaleMethod(): ScaleMethod {
    const name = this.game.scale_method;
    if (name !== this.#scaling.name) this.#scaling = { name, method: scaleMethodNamed(name) };
    return this.#scaling.method;
  }

  /** Makes a room the running one from the next frame on. */
  changeRoom(room: EngineRoom, transition: Transition | null): void {
    this.#next = { room, transition };
    // A transition belongs to its room, so one from a room to itself shows in this frame already.
    if (room === this.room) this.#transition = transition;
  }

  collide(body: Body, other: Body, xDirection: number, yDirection: number): void {
    const [first, second] = [body.object as Collider, other.object as Collider];
    if (body.hits(other)) first.event_collision(second, xDirection, yDirection);
    if (other.hits(body)) second.event_collision(first, 0 - xDirection, 0 - yDirection);
  }

  placeMouse(): void {
    const { mouse } = this;
    const position = this.pointerInRoom();
    mouse.moveTo(...(position ?? [-1, -1]));
    if (mouse.tangible === (position !== null && this.mouseTangible)) return;
    mouse.tangible = !mouse.tangible;
    mouse.scene?.updateLists(mouse);
  }

  protected begin(): void {
    // The first room may have been started already, to give it a transition.
    if (this.#next?.room !== this.game.start_room) this.game.start_room!.start();
  }

  protected override beginFrame(): void {
    if (this.#next === null) return;
    if (this.#next.room !== this.room) this.room?.event_room_end();
    const { room, transition } = this.#next;
    const state = room[STATE];
    const { started } = state;
    this.#next = null;
    this.#transition = transition;
    passFieldsToSetters(room);
    this.enter(room);
    state.started = true;
    if (started) room.event_room_resume();
    else room.event_room_start();
    state.createObjects();
    // The time that the room took to load does not count.
    host.clock.restart();
  }

  protected override endFrame({ real }: Timing): void {
    if (this.#transition?.advance(real)) this.projections.add(this.#transition, 0, 0, 0);
    else this.#transition = null;
  }
}

/** The current game's engine, which must be of SGE 2.0. `what` names the thing that needs it. */
export function modernEngine(what: string): ModernEngine {
  const engine = engineFor(`A ${what}`);
  if (engine instanceof ModernEngine) return engine;
  throw new Error(`A dsp.${what} needs a dsp.Game; with sge.Game, use sge.${what}.`);
}
