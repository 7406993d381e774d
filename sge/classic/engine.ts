import { round } from "../core/numbers.js";
import type { ScaleMethod } from "../draw/scale.js";
import { anyObject } from "../game/api/any-object.js";
import type { Kind, Wanted } from "../game/collisions/search.js";
import { handlerOf, type HandlerCall } from "../game/events/dispatch.js";
import type { InputHandlers } from "../game/events/handlers.js";
import { Engine, engineFor, type EngineGame, type Timing } from "../game/loop/engine.js";
import type { EngineRoom } from "../game/loop/room-state.js";
import type { DrawingRules } from "../game/rendering/renderer.js";
import type { Actor, Body } from "../game/scene/body.js";
import { findFile, image_directories } from "./directories.js";
import { rememberObject } from "./snapshots.js";
import { orId, type Id } from "./tables.js";

/** The handlers by which a game hears of the mouse's collisions. */
type MouseHandlers = Record<
  `event_mouse_collision${"" | "_left" | "_right" | "_top" | "_bottom"}`,
  (other: Actor) => void
>;

/** A game of the flat API, as the engine reads and calls it. */
interface ClassicGame extends EngineGame, MouseHandlers {
  readonly scale_smooth: boolean;
  readonly objects: ReadonlyMap<Id, Actor>;
  event_game_start(): void;
  event_game_end(): void;
}

/** A room of the flat API, as the engine calls it. */
interface ClassicRoom extends EngineRoom {
  start(): void;
  resume(): void;
}

/** Reads an object or its id. */
export const objectOrId = orId("objects", anyObject);

const RULES: DrawingRules = {
  snap: round,
  layersBehind: true,
  placeLayer: (position, origin, scrollRate, offset, view) => round(offset + position - view * scrollRate - origin),
};

/** The loop as SGE 0.9.1 runs it: inactive objects hear events too, and collisions have sides. */
export class ClassicEngine extends Engine {
  declare readonly game: ClassicGame;
  readonly rules = RULES;
  /** The rooms, by their numbers. */
  readonly rooms: ClassicRoom[] = [];
  /** The classes that were given to `register_class`. */
  readonly classes: Kind<Actor>[] = [];
  /** Each puts an object back as it was when the game started. */
  restorers: (() => void)[] = [];

  get scaleMethod(): ScaleMethod {
    return this.game.scale_smooth ? "smooth" : null;
  }

  override findIcon(name: string): string {
    return findFile(name, image_directories);
  }

  override readOther(other: unknown, label: string): Wanted {
    const resolve = (item: unknown): unknown =>
      typeof item === "string" || typeof item === "number" ? objectOrId(item, label) : item;
    return super.readOther(Array.isArray(other) ? other.map(resolve) : resolve(other), label);
  }

  collide(body: Body, other: Body, xDirection: number, yDirection: number): void {
    const both = (side: string, opposite: string): void => {
      if (body.hits(other)) this.fire(body.object, `event_collision${side}`, [other.object]);
      if (other.hits(body)) this.fire(other.object, `event_collision${opposite}`, [body.object]);
    };
    if (xDirection > 0) both("_right", "_left");
    if (xDirection < 0) both("_left", "_right");
    if (yDirection > 0) both("_bottom", "_top");
    if (yDirection < 0) both("_top", "_bottom");
    if (xDirection === 0 && yDirection === 0) both("", "");
  }

  /** Outside every view, the mouse stays where it last was in one. */
  placeMouse(): void {
    const position = this.pointerInRoom();
    if (position !== null) this.mouse.moveTo(...position);
  }

  protected begin(): void {
    this.game.event_game_start();
    this.restorers = [...this.game.objects.values()].map(rememberObject);
    if (this.rooms.length === 0) throw new Error("Make a Room before starting the game.");
    this.rooms[0].start();
  }

  protected override finish(): void {
    this.game.event_game_end();
  }

  protected override stepObjects(timing: Timing): void {
    this.#eachObject((body) => {
      if (body.active) this.stepObject(body, timing);
      else this.fire(body.object, "event_inactive_step", [timing.real, timing.frames]);
    });
  }

  protected override endSteps({ real, frames }: Timing): void {
    this.#eachObject((body) =>
      this.fire(body.object, body.active ? "event_end_step" : "event_inactive_end_step", [real, frames]),
    );
  }

  protected override tellObjects(prefix: string, call: HandlerCall): void {
    if (prefix !== "event_") super.tellObjects(prefix, call);
    else
      this.#eachObject((body) =>
        this.fire(body.object, (body.active ? prefix : "event_inactive_") + call.name, call.args),
      );
  }

  /** The wheel is four buttons here. */
  protected override deliver(prefix: string, call: HandlerCall): void {
    super.deliver(prefix, call);
    if (call.name !== "mouse_wheel_move") return;
    const [x, y] = call.args as number[];
    for (const button of [
      x < 0 && "wheel_left",
      x > 0 && "wheel_right",
      y < 0 && "wheel_up",
      y > 0 && "wheel_down",
    ].filter(Boolean)) {
      for (const name of ["mouse_button_press", "mouse_button_release"])
        super.deliver(prefix, { ...call, name, args: [button] });
    }
  }

  /** A joystick handler with one parameter less is 0.6.0's, which does not get the joystick's name. */
  protected override fire(target: InputHandlers, name: string, args: readonly unknown[]): void {
    const isOlder = name.includes("joystick_") && handlerOf(target, name)?.length === args.length - 1;
    super.fire(target, name, isOlder ? args.slice(1) : args);
  }

  /** Visits the room's objects, and then those that were added meanwhile. It stops if the room changes. */
  #eachObject(visit: (body: Body) => void): void {
    const { scene } = this;
    for (let from = 0; from < scene.nextOrder;) {
      const [bodies, until] = [scene.all.list, scene.nextOrder];
      for (const body of bodies) if (body.scene === scene && body.order >= from && body.order < until) visit(body);
      from = until;
    }
  }
}

/** The current Game's engine, which must be of the flat API. `what` names the thing that needs it. */
export function classicEngine(what: string): ClassicEngine {
  const engine = engineFor(what);
  if (!(engine instanceof ClassicEngine)) throw new Error(`${what} of the flat API needs an sge.Game, not a dsp.Game.`);
  return engine;
}
