import { headless, virtualClock } from "../implementations/headless/index.js";
import { builtin } from "../implementations/node/builtin.js";
import { Director } from "../implementations/replay/director.js";
import { seedFromEnvironment, seedRandom } from "../implementations/replay/random.js";
import { EMPTY_SCRIPT, loadScript } from "../implementations/replay/script.js";
import type { DeviceEvent, Display } from "../sge/core/devices.js";
import { describe, suggest } from "../sge/core/errors.js";
import { callback, count, integer, notNegative, number, oneOf, path, size, truncated } from "../sge/core/readers.js";
import { nullable, signature } from "../sge/core/signature.js";
import type { System } from "../sge/core/system.js";
import { crop } from "../sge/draw/blit.js";
import { AnyGame } from "../sge/game/api/any-game.js";
import { currentEngine, type Engine } from "../sge/game/loop/engine.js";
import { host, use_implementation } from "../sge/implementation.js";
import { characterOfKey, KEY_NAMES, keyOfCharacter, MOUSE_BUTTONS } from "../sge/input/key-names.js";
import type { Sprite } from "../sge/sprite/sprite.js";
import { spriteOf } from "./compare.js";

/** The optional arguments of `launch`. */
export interface LaunchOptions {
  /** Seeds `Math.random` and Python's `random`. Default: the input file's seed, or else `SGE_SEED`, or else 0. */
  seed?: number | null;
  /** The path of an input file to play. Default: `null`, which is none. */
  input?: string | URL | null;
}

/** A game of either API, or a function that makes or starts one, such as `() => import("./game.js")`. */
export type Launchable = AnyGame | (() => unknown);

const LAUNCH = signature<LaunchOptions>("launch")(nullable("seed", integer), nullable("input", path));
const mouseButton = oneOf(MOUSE_BUTTONS);
/** How many frames a handler's own loop may run past everything that the test has planned. */
const MAX_UNPLANNED_FRAMES = 600;

/** Unwinds a program that asked to exit, since the process is the test's. */
class ProgramExit extends Error {}

/** The run that has the devices. There is one current game, so there is one of these. */
let liveRun: Playthrough | null = null;
let onLaunch: (run: Playthrough) => void = () => {};

/** Lets a test runner's entry see each run, to stop it with its test. */
export function watchLaunches(listener: (run: Playthrough) => void): void {
  onLaunch = listener;
}

/** Gives the event loop a turn, without the timers that a test may have faked. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) =>
    new (builtin("worker_threads").MessageChannel)().port1.once("close", resolve).close(),
  );
}

const clock = virtualClock(nextTurn);

function knownKey(key: string): string {
  if (KEY_NAMES.includes(key) || key.startsWith("undef_")) return key;
  throw new RangeError(`There is no key ${describe(key)}. ${suggest(key, KEY_NAMES)}`);
}

/** A headless game that moves only when it is stepped. Input counts from the next frame on. */
export class Playthrough {
  readonly #director: Director;
  readonly #plans = new Map<number, (() => void)[]>();
  readonly #undo: (() => unknown)[];
  /** The engine of the last game to open a window. */
  #engine: Engine | null = null;
  /** Whether `start()` has been called. A program can draw frames without it. */
  #looped = false;
  /** The game runs until this frame is done. */
  #goal = 0;
  /** Lets the game go on. It is `null` while the game is being stepped. */
  #resume: (() => void) | null = null;
  /** Tells the test that the game has stopped or ended. */
  #settle: () => void = () => {};
  /** The last frame at which input or a plan was still to come. */
  #busyUntil = 0;
  #ended = false;
  #replaced = false;
  #exitCode: number | null = null;
  #failure: { error: unknown } | null = null;

  private constructor(seed: number | null, input: string | null) {
    const script = input === null ? EMPTY_SCRIPT : loadScript(input);
    const unseed = seedRandom(seed ?? script.seed ?? seedFromEnvironment() ?? 0);
    const display: Display = {
      ...headless.display,
      open: (settings) => {
        this.#engine = currentEngine();
        return headless.display.open(settings);
      },
    };
    const exit = (code: number): never => {
      this.#exitCode = code;
      throw new ProgramExit(`The program exited with ${code}.`);
    };
    const stepped = { ...clock, run_frame: (frame: () => void) => this.#runFrame(frame) };
    this.#director = new Director({ audio: headless.audio, display, clock: stepped }, script);
    this.#director.onFrame = (frame) => this.#afterFrame(frame);
    const system = Object.create(host.system, { exit: { value: exit } }) as System;
    const replaced = use_implementation({ ...this.#director.devices, system });
    this.#undo = [() => use_implementation(replaced), unseed, () => (liveRun = null)];
  }

  /** Does the work of `launch`, which is the way to call it. */
  static async start(main: Launchable, options: LaunchOptions): Promise<Playthrough> {
    const begin = main instanceof AnyGame ? (): AnyGame => main : callback(main, "launch: game");
    const { seed, input } = LAUNCH.read([options]);
    if (liveRun !== null) await liveRun.#giveWay();
    if (liveRun !== null) throw new Error("Another game is running: only one can at a time, so await it first.");
    const run = (liveRun = new Playthrough(seed, input));
    onLaunch(run);
    const play = async (): Promise<void> => {
      const made = await begin();
      if (made instanceof AnyGame && !run.#looped) await made.start();
      if (!run.#director.started)
        throw new Error("The game never started: return a Game to launch, or call its start().");
      await run.#endUnlessRunning();
    };
    await run.#wait(() => void play().catch((error: unknown) => run.#end({ error })));
    return run;
  }

  /** How many frames are done. */
  get frame(): number {
    return this.#director.frames;
  }

  /** Whether the game has ended. */
  get ended(): boolean {
    return this.#ended;
  }

  /** The status with which a ported game called `sys.exit`, or `null` if it has not. */
  get exit_code(): number | null {
    return this.#exitCode;
  }

  /**
   * Runs some frames, or fewer if the game ends. It rejects with whatever a handler throws. A handler's own loop cannot
   * be left half-way, so it runs to its end: plan the input for it with `at`.
   */
  async step(frames: number = 1): Promise<void> {
    const why = this.#replaced ? ", because another was launched" : "";
    if (this.#ended) throw new Error(`The game has ended, after frame ${this.frame}${why}.`);
    if (this.#resume === null) throw new Error("The game is being stepped already: await each step.");
    this.#goal = this.frame + notNegative(integer(frames, "step: frames"), "step: frames");
    if (frames > 0) await this.#wait(this.#resume);
  }

  /** Calls `plan` when a frame is done, also inside a handler's own loop. It may give input and take screenshots. */
  at(frame: number, plan: () => void): void {
    if (count(frame, "at: frame") <= this.frame)
      throw new RangeError(`at: frame ${frame} is over; the game is at ${this.frame}.`);
    this.#plans.set(frame, [...(this.#plans.get(frame) ?? []), callback(plan, "at: plan")]);
  }

  /** Sends any event, as in an input file. */
  send(event: DeviceEvent): void {
    this.#director.cue(event);
  }

  /** Puts a key down, and leaves it so. `char` is the text that it types, by default the key's own. */
  press(key: string, char: string = characterOfKey(key)): void {
    this.send({ type: "key_press", key: knownKey(key), char });
  }

  /** Lets a key up. */
  release(key: string): void {
    this.send({ type: "key_release", key: knownKey(key) });
  }

  /** Presses a key and releases it in the same frame. */
  tap(key: string, char?: string): void {
    this.press(key, char);
    this.release(key);
  }

  /** Taps a key for each character of a text. */
  type(text: string): void {
    for (const character of text) this.tap(character === "\n" ? "enter" : keyOfCharacter(character), character);
  }

  /** Moves the pointer to a point of the screen, in the game's pixels. */
  move(x: number, y: number): void {
    this.send({ type: "mouse_move", x: number(x, "move: x"), y: number(y, "move: y") });
  }

  /** Moves the pointer, and presses and releases a button. */
  click(x: number, y: number, button: string = "left"): void {
    this.move(x, y);
    for (const type of ["mouse_press", "mouse_release"] as const)
      this.send({ type, button: mouseButton(button, "click: button") });
  }

  /** Copies the last frame that this game drew, or a part of it, which by default reaches the right and bottom edges. */
  screenshot(x: number = 0, y: number = 0, width: number | null = null, height: number | null = null): Sprite {
    if (this.#engine === null) throw new Error("The program ended before it had a screen.");
    const { screen } = this.#engine;
    const [left, top] = [truncated(x, "screenshot: x"), truncated(y, "screenshot: y")];
    const across = size(width ?? Math.max(0, screen.width - left), "screenshot: width");
    const down = size(height ?? Math.max(0, screen.height - top), "screenshot: height");
    return spriteOf(crop(screen, left, top, across, down));
  }

  /** Ends the game, and puts back the devices and `Math.random`. */
  async stop(): Promise<void> {
    const [resume, engine] = [this.#resume, this.#engine];
    if (this.#ended || resume === null || engine === null) return;
    await this.#wait(() => {
      try {
        engine.game.end();
      } catch (error) {
        this.#fail(error);
      }
      // A subclass's `end` may refuse.
      engine.running = false;
      resume();
    });
    // The program may have gone on to start another game.
    if (!this.#ended) this.#end(null);
  }

  /** Ends a run that its test left behind. */
  async #giveWay(): Promise<void> {
    this.#replaced = this.#resume !== null;
    await this.stop();
  }

  async #wait(go: () => void): Promise<void> {
    await new Promise<void>((settle) => {
      this.#settle = settle;
      this.#resume = null;
      go();
    });
    // After an error, the game's own clean-up is still to come.
    if (this.#ended) await nextTurn();
    const failure = this.#failure;
    this.#failure = null;
    if (failure !== null) throw failure.error;
  }

  async #runFrame(frame: () => void): Promise<boolean> {
    this.#looped = true;
    if (this.frame >= this.#goal) {
      await new Promise<void>((resume) => {
        this.#resume = resume;
        this.#settle();
      });
    }
    try {
      await clock.run_frame(() => this.#isRunning() && frame());
    } catch (error) {
      // The program sees the error first: it may catch it, or turn it into an exit.
      void this.#endUnlessRunning({ error });
      throw error;
    }
    if (!this.#isRunning()) void this.#endUnlessRunning();
    return true;
  }

  #afterFrame(frame: number): void {
    const plans = this.#plans.get(frame) ?? [];
    this.#plans.delete(frame);
    for (const plan of plans) plan();
    if (plans.length > 0 || this.#plans.size > 0 || this.#director.lastCue > 0) this.#busyUntil = frame;
    if (frame > Math.max(this.#goal, this.#busyUntil) + MAX_UNPLANNED_FRAMES) {
      throw new Error(
        `A handler is still in a loop of its own at frame ${frame}. Plan the input that ends it with at(frame, plan) before stepping.`,
      );
    }
  }

  #isRunning(): boolean {
    return this.#engine?.running ?? false;
  }

  /** What follows the program's `await game.start()` runs first, on the same devices, and may start another game. */
  async #endUnlessRunning(failure: { error: unknown } | null = null): Promise<void> {
    await nextTurn();
    if (!this.#isRunning()) this.#end(failure);
  }

  #fail(error: unknown): void {
    if (this.#exitCode === null) this.#failure ??= { error };
  }

  #end(failure: { error: unknown } | null): void {
    if (failure !== null && !this.#ended) this.#fail(failure.error);
    this.#ended = true;
    for (const undo of this.#undo.splice(0)) undo();
    this.#settle();
  }
}

/**
 * Starts a game headless, and resolves before its first frame. One game runs at a time, so this stops any earlier run.
 * `Math.random` is seeded until the run ends.
 */
export function launch(game: Launchable, options: LaunchOptions = {}): Promise<Playthrough> {
  return Playthrough.start(game, options);
}
