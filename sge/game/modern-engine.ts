import type { ScaleMethod } from "../draw/scale.js";
import { host } from "../implementation.js";
import { absorb, type BaseRoom } from "./base-room.js";
import type { Body } from "./body.js";
import { STATE } from "./current.js";
import { Engine, type Timing } from "./engine.js";
import type { Game } from "./game.js";
import type { GameObject } from "./object.js";
import type { Transition } from "./transitions.js";

/** The loop as SGE 2.0 runs it: rooms change between frames, with transitions. */
export class ModernEngine extends Engine {
  declare readonly game: Game;
  readonly rules = { snap: Math.floor, layersBehind: false };
  /** The room that runs from the next frame on. */
  next: { room: BaseRoom; transition: Transition | null } | null = null;
  /** What the game set; the body is tangible only while the pointer is in a view. */
  mouseTangible = true;
  #transition: Transition | null = null;

  get scaleMethod(): ScaleMethod {
    const method = this.game.scale_method;
    return method === "smooth" || method === "scale2x" ? method : null;
  }

  collide(body: Body, other: Body, xDirection: number, yDirection: number): void {
    const [first, second] = [body.object as GameObject, other.object as GameObject];
    if (body.hits(other)) first.event_collision(second, xDirection, yDirection);
    if (other.hits(body)) second.event_collision(first, 0 - xDirection, 0 - yDirection);
  }

  placeMouse(): void {
    const { mouse } = this;
    const position = this.pointerInRoom();
    mouse.moveTo(...(position ?? [-1, -1]));
    if (mouse.tangible === (position !== null && this.mouseTangible)) return;
    mouse.tangible = !mouse.tangible;
    mouse.scene?.enrol(mouse);
  }

  protected begin(): void {
    // The first room may have been started already, to give it a transition.
    if (this.next?.room !== this.game.start_room) this.game.start_room!.start();
  }

  protected override beginFrame(): void {
    if (this.next === null) return;
    if (this.next.room !== this.room) this.room?.event_room_end();
    const { room, transition } = this.next;
    const state = room[STATE];
    const { started } = state;
    this.next = null;
    this.#transition = transition;
    absorb(room);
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
