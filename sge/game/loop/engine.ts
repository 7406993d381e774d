// The game loop: `#frame` steps a frame, and `draw` draws it. Each API's engine fills in the protected parts.
import { resetAudio, type AudioSystem } from "../../audio/system.js";
import { currentGame, NO_GAME, setCurrentGame, type GameContext } from "../../core/current-game.js";
import { round } from "../../core/numbers.js";
import { notNegative, positive } from "../../core/readers.js";
import { fillBox } from "../../draw/blit.js";
import { BLACK } from "../../draw/pixel.js";
import { resize, type ScaleMethod } from "../../draw/scale.js";
import { Surface } from "../../draw/surface.js";
import { host } from "../../implementation.js";
import type { InputEvent } from "../../input/events.js";
import { inputOf, type InputState } from "../../input/state.js";
import { reportCollisions, type CollisionListener } from "../collisions/events.js";
import { readOther, type Wanted } from "../collisions/search.js";
import { runAlarms, type Alarms } from "../events/alarms.js";
import { callFor, handlerOf, type HandlerCall } from "../events/dispatch.js";
import type { InputHandlers, WindowHandlers } from "../events/handlers.js";
import type { Backdrop } from "../rendering/backdrop.js";
import { drawBody } from "../rendering/picture.js";
import { Projections } from "../rendering/projections.js";
import { drawProjection, drawRoom, type DrawingRules, type Drawn } from "../rendering/renderer.js";
import type { Actor, Body } from "../scene/body.js";
import { Scene } from "../scene/scene.js";
import { STATE } from "../state.js";
import type { EngineRoom } from "./room-state.js";
import { Window, type WindowAttributes } from "./window.js";

/** A game of either API, as the engine reads and calls it. */
export interface EngineGame extends WindowHandlers, WindowAttributes {
  readonly width: number;
  readonly height: number;
  readonly fps: number;
  readonly delta: boolean;
  readonly delta_min: number;
  readonly collision_events_enabled: boolean;
  readonly sampling_frequency: number;
  readonly stereo: boolean;
  readonly mouse: Actor & { visible: boolean; project_cursor(): void };
  input_events: InputEvent[];
  pump_input(): void;
  regulate_speed(): number;
  refresh(): void;
  end(): void;
}

/** How long a frame took. Its fields start undefined, so V8 boxes each once a frame, not for every handler that gets it. */
export class Timing {
  /** In milliseconds, as `regulate_speed` gave it. */
  real!: number;
  /** In milliseconds, as the game counts it. */
  counted!: number;
  /** That, as a number of frames at the game's rate. */
  frames!: number;
}

/** The state of one game, and the order of its work. */
export abstract class Engine implements GameContext, Drawn, CollisionListener {
  alarms: Alarms | null = null;
  room: EngineRoom | null = null;
  scene = new Scene();
  running = false;
  paused = false;
  readonly projections = new Projections();
  readonly backdrops: Backdrop[] = [];
  readonly window: Window = new Window(this);
  readonly input: InputState = inputOf(this);
  abstract readonly rules: DrawingRules;
  abstract readonly scaleMethod: ScaleMethod;
  #screen: Surface | null = null;
  /** Whether the loop itself is about to handle the queued input. */
  #dispatching = false;
  readonly #timing = new Timing();

  constructor(readonly game: EngineGame) {
    this.input.pointer = this.window;
  }

  audio!: AudioSystem;

  /** Makes this the game that `sge.game`, sound, input and new rooms belong to. */
  makeCurrent(): void {
    setCurrentGame(this);
    this.audio ??= resetAudio();
  }

  get fps(): number {
    return this.game.fps;
  }

  get mouse(): Body {
    return this.game.mouse[STATE];
  }

  /** The last frame drawn, at the game's current size. */
  get screen(): Surface {
    const width = Math.max(1, round(positive(this.game.width, "Game: width")));
    const height = Math.max(1, round(positive(this.game.height, "Game: height")));
    if (this.#screen === null) fillBox((this.#screen = new Surface(width, height)), 0, 0, width, height, BLACK);
    else if (this.#screen.width !== width || this.#screen.height !== height)
      this.#screen = resize(this.#screen, width, height, null);
    return this.#screen;
  }

  /** Plays until the game ends. Whatever happens, the devices are closed afterwards. */
  async run(): Promise<void> {
    this.makeCurrent();
    this.running = true;
    try {
      this.window.sync();
      let started = false;
      const frame = (): void => {
        if (!started) {
          started = true;
          this.begin();
          host.clock.restart();
        }
        if (this.running) this.#frame();
      };
      while (this.running) if (!(await host.clock.run_frame(frame)) && this.running) this.game.end();
      this.finish();
    } finally {
      this.running = this.paused = false;
      this.closeDevices();
    }
  }

  /** Closes the window and the sound device. */
  closeDevices(): void {
    try {
      this.audio.close();
    } finally {
      this.window.close();
    }
  }

  /** Makes a room the running one, without any event. */
  enter(room: EngineRoom): void {
    this.scene.close();
    if (this.room !== null) this.room[STATE].scene = null;
    this.room = room;
    this.scene = room[STATE].scene = new Scene();
    for (const view of room.views) view[STATE].moveInto(room);
    for (const body of room[STATE].bodies) this.scene.add(body);
    this.placeMouse();
  }

  /** The path of the file for `window_icon`. */
  findIcon(name: string): string {
    return name;
  }

  /** Reads the `other` of a collision query. */
  readOther(other: unknown, label: string): Wanted {
    return readOther(other, label);
  }

  /** Queues the devices' input. It is what `Game.pump_input` does. */
  pump(): void {
    const queue = this.game.input_events;
    // A handler's own loop takes the events itself, so those that were pushed have to count now.
    if (!this.#dispatching) for (const event of queue) this.input.apply(event);
    for (const event of this.window.poll()) this.input.receive(event, queue);
    this.input.repeatKey(queue);
    this.placeMouse();
    this.#feedAudio();
  }

  /**
   * Waits out a frame at `highestFps`, where 0 is no limit, and says how many milliseconds it took. A virtual clock
   * reports a frame at `usualFps`. It is what `Game.regulate_speed` does.
   */
  wait(highestFps: number, usualFps: number): number {
    const duration = highestFps === 0 ? 0 : 1000 / highestFps;
    this.#feedAudio(duration);
    const passed = host.clock.tick(duration, usualFps === 0 ? 0 : 1000 / usualFps);
    this.audio.elapse(passed);
    this.input.elapse(passed);
    return passed;
  }

  /** Draws a frame and shows it. It is what `Game.refresh` does. */
  draw(): void {
    const { screen, room } = this;
    this.#feedAudio();
    const undos = this.scene.overridden.list.map((body) => body.applyOverrides!());
    drawRoom(screen, this, room);
    for (const undo of undos) undo();
    room?.[STATE].projections.clear();
    this.game.mouse.project_cursor();
    for (const projection of this.projections.sorted()) drawProjection(screen, projection, 0, 0, this.rules);
    this.projections.clear();
    this.window.present(screen);
  }

  /** Projects the mouse's sprite on the window, where the pointer is. */
  projectCursor(): void {
    const { mouse, input } = this;
    if (this.window.relative || !mouse.visible || mouse.graphic === null) return;
    const drawOn = (target: Surface, x: number, y: number): void => drawBody(target, mouse, x, y, this.scaleMethod);
    this.projections.add({ drawOn }, input.x + mouse.imageX - mouse.x, input.y + mouse.imageY - mouse.y, mouse.z);
  }

  /** Where the pointer is in the room, by the first view whose port it is in; `null` if it is in none. */
  pointerInRoom(): [number, number] | null {
    const { x, y } = this.input;
    if (this.window.relative) return null;
    for (const view of this.room?.views ?? []) {
      const [across, down] = [(x - view.xport) / view.wport, (y - view.yport) / view.hport];
      if (across >= 0 && across < 1 && down >= 0 && down < 1)
        return [
          view.x + (x - view.xport) * (view.width / view.wport),
          view.y + (y - view.yport) * (view.height / view.hport),
        ];
    }
    return null;
  }

  /** Runs paused frames until the game is unpaused or ended. `show` projects what says so. */
  pause(show: () => void): void {
    if (!this.running) throw new Error("pause needs a running game.");
    const timing = new Timing();
    this.paused = true;
    while (this.paused && this.running) {
      this.#handleInput("event_paused_");
      const { real, frames } = this.#regulate(timing);
      this.game.event_paused_step(real, frames);
      this.room?.event_paused_step(real, frames);
      const { scene } = this;
      for (const body of scene.all.list) if (body.scene === scene) body.object.event_paused_step(real, frames);
      show();
      this.game.refresh();
    }
    this.paused = false;
    // What was pressed meanwhile is not for the running game.
    this.game.pump_input();
    this.game.input_events = [];
  }

  /** Fires the events of one collision. */
  abstract collide(body: Body, other: Body, xDirection: number, yDirection: number): void;
  /** Brings the mouse's body to where the pointer is. */
  abstract placeMouse(): void;
  /** Runs before the first frame. */
  protected abstract begin(): void;
  /** Runs at the start of each frame. */
  protected beginFrame(): void {}
  /** Runs just before each frame is drawn. */
  protected endFrame(_timing: Timing): void {}
  /** Runs after the last frame. */
  protected finish(): void {}

  /** Steps the active objects. One that is added meanwhile waits for the next frame. */
  protected stepObjects(timing: Timing): void {
    const { scene } = this;
    const bodies = scene.active.list;
    for (let i = 0; i < bodies.length; i++)
      if (bodies[i].scene === scene && bodies[i].active) this.stepObject(bodies[i], timing);
  }

  protected stepObject(body: Body, { real, counted, frames }: Timing): void {
    const { object } = body;
    object.event_begin_step(real, frames);
    body.animate(counted);
    if (body.alarms !== null && body.alarms.size > 0) runAlarms(body.alarms, frames, object);
    object.event_update_position(frames);
    object.event_step(real, frames);
  }

  protected endSteps({ real, frames }: Timing): void {
    const { scene } = this;
    for (const body of scene.active.list)
      if (body.scene === scene && body.active) body.object.event_end_step(real, frames);
  }

  /** Gives an input event to the objects: the active ones, or all of them while paused. */
  protected tellObjects(prefix: string, call: HandlerCall): void {
    const { scene } = this;
    const paused = prefix !== "event_";
    const name = prefix + call.name;
    for (const body of (paused ? scene.all : scene.active).list)
      if (body.scene === scene && (paused || body.active)) this.fire(body.object, name, call.args);
  }

  protected fire(target: InputHandlers, name: string, args: readonly unknown[]): void {
    handlerOf(target, name)?.call(target, ...args);
  }

  protected deliver(prefix: string, call: HandlerCall): void {
    for (const audience of call.audience) {
      const target = audience === "game" ? this.game : this.room;
      if (audience === "objects") this.tellObjects(prefix, call);
      else if (target !== null) this.fire(target, prefix + call.name, call.args);
    }
  }

  #frame(): void {
    const { game } = this;
    this.beginFrame();
    this.#handleInput("event_");
    const timing = this.#regulate(this.#timing);
    for (const target of [game, this.room!])
      if (target[STATE].alarms?.size) runAlarms(target.alarms, timing.frames, target);
    game.event_step(timing.real, timing.frames);
    this.room!.event_step(timing.real, timing.frames);
    for (const layer of this.room!.background.layers) layer[STATE].animate(timing.counted);
    this.stepObjects(timing);
    this.placeMouse();
    if (game.collision_events_enabled) reportCollisions(this.scene, this);
    this.endSteps(timing);
    this.scene.rememberPositions();
    this.endFrame(timing);
    game.refresh();
  }

  #handleInput(prefix: string): void {
    this.#dispatching = true;
    this.game.pump_input();
    this.#dispatching = false;
    // The array is looked up each time, since a handler may replace it.
    while (this.game.input_events.length > 0) {
      const event = this.game.input_events.shift()!;
      const call = callFor(event);
      this.input.handle(event);
      if (call.name === "mouse_move") this.placeMouse();
      this.deliver(prefix, call);
    }
  }

  #regulate(timing: Timing): Timing {
    const { game } = this;
    timing.real = notNegative(game.regulate_speed(), "What regulate_speed returns");
    const duration = 1000 / positive(game.fps, "Game: fps");
    timing.counted = game.delta ? Math.min(timing.real, 1000 / game.delta_min) : duration;
    timing.frames = game.delta ? timing.counted / duration : 1;
    return timing;
  }

  #feedAudio(frameDuration: number = 1000 / this.game.fps): void {
    if (this.window.isOpen) this.audio.feed(this.game.sampling_frequency, this.game.stereo ? 2 : 1, frameDuration);
  }
}

/** The current game's engine; `null` before the first Game is made. */
export function currentEngine(): Engine | null {
  return currentGame === NO_GAME ? null : (currentGame as Engine);
}

/** The current game's engine. `what` names the thing that needs it, for the error if there is no game. */
export function engineFor(what: string): Engine {
  const engine = currentEngine();
  if (engine === null) throw new Error(`${what} needs a Game: make one first.`);
  return engine;
}
