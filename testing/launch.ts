import { headless } from "../implementations/headless/index.js";
import { Director } from "../implementations/replay/director.js";
import { seedMathRandom } from "../implementations/replay/random.js";
import { EMPTY_SCRIPT, loadScript } from "../implementations/replay/script.js";
import type { DeviceEvent } from "../sge/core/devices.js";
import { describe, suggest } from "../sge/core/errors.js";
import { callback, count, integer, notNegative, number, oneOf, path } from "../sge/core/readers.js";
import { nullable, Signature, type Options } from "../sge/core/signature.js";
import { BaseGame } from "../sge/game/base-game.js";
import { game, STATE } from "../sge/game/current.js";
import { use_implementation } from "../sge/implementation.js";
import { characterOfKey, KEY_NAMES, keyOfCharacter, MOUSE_BUTTONS } from "../sge/input/key-names.js";
import { Sprite } from "../sge/sprite/sprite.js";

const LAUNCH = new Signature("launch", nullable("seed", integer), nullable("input", path));
const mouseButton = oneOf(MOUSE_BUTTONS);
/** How many frames a handler's own loop may run past everything that the test has planned. */
const PATIENCE = 600;

function knownKey(key: string): string {
  if (KEY_NAMES.includes(key) || key.startsWith("undef_")) return key;
  throw new RangeError(`There is no key ${describe(key)}. ${suggest(key, KEY_NAMES)}`);
}

/** A headless game that moves only when it is stepped. Input counts from the next frame on. */
export class Playthrough {
  readonly #director: Director;
  readonly #plans = new Map<number, (() => void)[]>();
  readonly #undo: (() => unknown)[];
  /** The game runs until this frame is done. */
  #goal = 0;
  /** Lets the game go on. */
  #resume: (() => void) | null = null;
  /** Tells the test that the game has stopped or ended. */
  #settle: () => void = () => {};
  /** The last frame at which input or a plan was still to come. */
  #busyUntil = 0;
  #ended = false;
  #failure: { error: unknown } | null = null;

  private constructor(options: Options<typeof LAUNCH>) {
    const [seed, input] = LAUNCH.read([options]);
    const script = input === null ? EMPTY_SCRIPT : loadScript(input);
    const clock = { ...headless.clock, run_frame: (frame: () => void) => this.#runFrame(frame) };
    this.#director = new Director({ ...headless, clock }, script);
    this.#director.onFrame = (frame) => this.#afterFrame(frame);
    const replaced = use_implementation(this.#director.devices);
    this.#undo = [() => use_implementation(replaced), seedMathRandom(seed ?? script.seed ?? 0)];
  }

  /** For `launch`. */
  static async start(main: BaseGame | (() => unknown), options: Options<typeof LAUNCH>): Promise<Playthrough> {
    const begin = main instanceof BaseGame ? (): BaseGame => main : callback(main, "launch: game");
    const run = new Playthrough(options);
    const play = async (): Promise<void> => {
      const made = await begin();
      if (made instanceof BaseGame && !run.#director.started) await made.start();
      if (!run.#director.started)
        throw new Error("The game never started: return a Game to launch, or call its start().");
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

  /**
   * Runs some frames, or fewer if the game ends. It rejects with whatever a handler throws. A handler's own loop cannot
   * be left half-way, so it runs to its end: plan the input for it with `at`.
   */
  async step(frames = 1): Promise<void> {
    if (this.#ended) throw new Error(`The game has ended, after frame ${this.frame}.`);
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

  /** Puts a key down, and leaves it so. */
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

  /** Taps a key for each character. */
  type(text: string): void {
    for (const character of text) this.tap(character === "\n" ? "enter" : keyOfCharacter(character), character);
  }

  /** Moves the pointer to a point of the screen. */
  move(x: number, y: number): void {
    this.send({ type: "mouse_move", x: number(x, "move: x"), y: number(y, "move: y") });
  }

  /** Moves the pointer, and presses and releases a button. */
  click(x: number, y: number, button = "left"): void {
    this.move(x, y);
    for (const type of ["mouse_press", "mouse_release"] as const)
      this.send({ type, button: mouseButton(button, "click: button") });
  }

  /** The last frame drawn, or a part of it. */
  screenshot(x = 0, y = 0, width: number | null = null, height: number | null = null): Sprite {
    return Sprite.from_screenshot(x, y, width, height);
  }

  /** Ends the game, and puts back the devices and `Math.random`. */
  async stop(): Promise<void> {
    if (this.#ended || this.#resume === null) return;
    const resume = this.#resume;
    await this.#wait(() => {
      game!.end();
      // A subclass's `end` may refuse.
      game![STATE].running = false;
      resume();
    });
  }

  async #wait(go: () => void): Promise<void> {
    await new Promise<void>((settle) => {
      this.#settle = settle;
      go();
    });
    // The game's own clean-up comes after its last frame.
    if (this.#ended) await new Promise(setImmediate);
    const failure = this.#failure;
    this.#failure = null;
    if (failure !== null) throw failure.error;
  }

  async #runFrame(frame: () => void): Promise<boolean> {
    if (this.frame >= this.#goal) {
      await new Promise<void>((resume) => {
        this.#resume = resume;
        this.#settle();
      });
      this.#resume = null;
    }
    try {
      await headless.clock.run_frame(() => game![STATE].running && frame());
    } catch (error) {
      this.#end({ error });
      throw error;
    }
    if (!game![STATE].running) this.#end(null);
    return true;
  }

  #afterFrame(frame: number): void {
    const plans = this.#plans.get(frame) ?? [];
    this.#plans.delete(frame);
    for (const plan of plans) plan();
    if (plans.length > 0 || this.#plans.size > 0 || this.#director.lastCue > 0) this.#busyUntil = frame;
    if (frame > Math.max(this.#goal, this.#busyUntil) + PATIENCE) {
      throw new Error(
        `A handler is still in a loop of its own at frame ${frame}. Plan the input that ends it with at(frame, plan) before stepping.`,
      );
    }
  }

  #end(failure: { error: unknown } | null): void {
    this.#failure ??= failure;
    this.#ended = true;
    for (const undo of this.#undo.splice(0)) undo();
    this.#settle();
  }
}

/**
 * Starts a game headless, and resolves before its first frame. `game` is a Game, or a function that makes or starts one,
 * such as `() => import("./game.js")`. `Math.random` is seeded, by default with 0; `input` is the path of an input file.
 */
export function launch(game: BaseGame | (() => unknown), options: Options<typeof LAUNCH> = {}): Promise<Playthrough> {
  return Playthrough.start(game, options);
}
