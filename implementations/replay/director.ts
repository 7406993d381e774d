// Stands between a game and its devices: it counts frames, and plays or records the input and the timing.
import type { DeviceEvent, Devices, GameWindow, JoystickInfo } from "../../sge/core/devices.js";
import type { Cue, Script } from "./script.js";

/** A loop that only ever pumps input would wait for a frame that never comes. */
const MAX_POLLS = 1_000_000;

/** What takes down a run as it happens. */
export interface Recorder {
  /** The game has opened its window. */
  start(): void;
  /** The joysticks that the game found when it first looked. */
  joysticks(joysticks: readonly JoystickInfo[]): void;
  event(cue: Cue): void;
  /** A wait for a frame took this long. */
  time(milliseconds: number): void;
  /** This many frames are done. */
  frame(frames: number): void;
}

/** Wraps devices. With a script, the devices' own input is ignored, but for the request to close the window. */
export class Director {
  /** The frames done. One ends when it is drawn, or, in a loop that draws nothing, when the next wait begins. */
  frames = 0;
  /** Whether a window has been opened. */
  started = false;
  /** Called after each frame, also inside a handler's own loop. */
  onFrame: (frame: number) => void = () => {};
  readonly devices: Devices;
  /** What is yet to be played, the next last. */
  readonly #cues: Cue[];
  #known: readonly JoystickInfo[] | undefined;
  #polls = 0;
  #ticks = 0;
  #waited = false;

  constructor(
    inner: Devices,
    private readonly script: Script | null,
    private readonly recorder: Recorder | null = null,
  ) {
    this.#cues = [...(script?.events ?? [])].sort(byTime).reverse();
    this.devices = {
      audio: inner.audio,
      display: {
        open: (settings) => this.#wrap(inner.display.open(settings)),
        fullscreen_modes: () => inner.display.fullscreen_modes(),
        joysticks: () => this.#joysticks(() => inner.display.joysticks()),
      },
      clock: {
        restart: () => inner.clock.restart(),
        tick: (duration, usual = duration) => this.#tick(inner.clock.tick(duration, usual), usual),
        run_frame: (frame) => inner.clock.run_frame(frame),
      },
    };
  }

  /** The last frame for which an event is waiting, or 0. */
  get lastCue(): number {
    return this.#cues[0]?.frame ?? 0;
  }

  /** Plays an event in the next frame, after those that are due then already. */
  cue(event: DeviceEvent): void {
    const cue = { ...event, frame: this.frames + 1 };
    this.#cues.splice(this.#cues.findLastIndex((other) => byTime(other, cue) > 0) + 1, 0, cue);
  }

  #wrap(window: GameWindow): GameWindow {
    this.started = true;
    this.recorder?.start();
    return {
      configure: (settings) => window.configure(settings),
      poll: () => this.#poll(window.poll()),
      present: (picture) => {
        window.present(picture);
        this.#endFrame();
      },
      move_pointer: (x, y) => window.move_pointer(x, y),
      close: () => window.close(),
    };
  }

  #joysticks(find: () => readonly JoystickInfo[]): readonly JoystickInfo[] {
    // After the first look, the list changes by events alone, so that a replay sees it change when the game did.
    if (this.#known === undefined) {
      this.#known = this.script?.joysticks ?? find();
      this.recorder?.joysticks(this.#known);
    }
    return this.#known;
  }

  #poll(live: readonly DeviceEvent[]): readonly DeviceEvent[] {
    const now = { frame: this.frames + 1, poll: this.#polls++ };
    let events = live;
    for (const event of live) this.recorder?.event({ ...event, ...now });
    if (this.script !== null) {
      if (now.poll > MAX_POLLS && now.poll > (this.#cues.at(-1)?.poll ?? 0)) {
        throw new Error(`In frame ${now.frame} the game pumps input without end, and neither waits nor draws.`);
      }
      const due: DeviceEvent[] = live.filter((event) => event.type === "quit");
      while (this.#cues.length > 0 && byTime(this.#cues.at(-1)!, now) <= 0) due.push(this.#cues.pop()!);
      events = due;
    }
    for (const event of events) if (event.type === "joysticks") this.#known = event.joysticks;
    return events;
  }

  #tick(passed: number, usual: number): number {
    if (this.#waited) this.#endFrame();
    this.#waited = true;
    if (this.script !== null) return this.script.times[this.#ticks++] ?? usual;
    this.recorder?.time(passed);
    return passed;
  }

  #endFrame(): void {
    this.#waited = false;
    this.#polls = 0;
    this.frames++;
    this.recorder?.frame(this.frames);
    this.onFrame(this.frames);
  }
}

function byTime(a: { frame: number; poll?: number }, b: { frame: number; poll?: number }): number {
  return a.frame - b.frame || (a.poll ?? 0) - (b.poll ?? 0);
}
