import { CALLS_INIT, Initializable, nameClass } from "../core/classes.js";
import { describe, suggest } from "../core/errors.js";
import { modulo } from "../core/numbers.js";
import {
  anything,
  callback,
  flag,
  integer,
  listOf,
  notNegative,
  number,
  oneOf,
  outOfRange,
  string,
  wrongType,
} from "../core/readers.js";
import { nullable, optional, required, signature, type Call } from "../core/signature.js";
import { FRAMES, anySprite } from "../draw/frames.js";
import type { BaseSprite } from "../sprite/base-sprite.js";
import { Cursor } from "./cursor.js";
import { parseSequence, type Run } from "./sequence.js";

/**
 * What moves an animation on: seconds, calls of `update` (one for each frame drawn), or the animator's `value`.
 * A function is called by each `update`, and calls `next_frame` or `prev_frame` as it likes.
 */
export type Flow = "time" | "frames" | "value" | ((animator: Animator, seconds: number) => void);

/** An animation's name or id; also a frame's name or index. */
type Key = string | number;
type Listener = (animation: string | number) => void;

/** The optional arguments of `new Animator`. */
export interface AnimatorOptions {
  /** Gives the numbers, from 0 up to 1, that chances are rolled with. Default: `null`, which is `Math.random`. */
  random?: (() => number) | null;
}

/** The optional arguments of an Animator's `add`. */
export interface AnimationOptions {
  /**
   * How long a frame lasts, in the flow's unit. Default: `null`, with which a frame in a list takes its own time, and
   * one in a sequence code takes 1.
   */
  delay?: number | null;
  /** Whether the animation starts again at its end. Default: `true`. */
  loop?: boolean;
  /** What moves the animation on. Default: `"time"`, which counts seconds. */
  flow?: Flow;
  /** Whether a time in a sequence code is that of each frame or of the whole range. Default: `"frame"`. */
  times?: "frame" | "range";
  /** The frames that a sequence code's numbers index, as a list or with commas. Default: `null`, which is the sprite's. */
  frame_names?: string | Iterable<string | number> | null;
  /** Called with the animation's name when it ends or goes round. Default: `null`. */
  on_end?: ((animation: string | number) => void) | null;
}

/** The optional arguments of an Animator's `play`. */
export interface PlayOptions {
  /** Whether to start again if this is already the current animation. Default: `false`. */
  restart?: boolean;
  /** The step of the animation to start on, from 0. Default: `null`, which is its start. */
  from_frame?: number | null;
}

/** What an Animator's `describe_frame` can say of a frame. */
export interface FrameDetails {
  /** A name by which animations can list the frame. Default: `null`, which changes nothing. */
  name?: string | null;
  /** The frame's own origin, in pixels from the left edge. Default: `null`, which changes nothing. */
  origin_x?: number | null;
  /** The frame's own origin, in pixels from the top edge. Default: `null`, which changes nothing. */
  origin_y?: number | null;
  /** How long the frame lasts, in seconds. Default: `null`, which changes nothing. */
  duration?: number | null;
}

function key(value: Key, label: string): Key {
  if (typeof value !== "string" && typeof value !== "number") throw wrongType(label, "a name or a number", value);
  return value;
}

const readFlowName = oneOf(["time", "frames", "value"]);
const readFlow = (value: Flow, label: string): Flow =>
  typeof value === "function" ? value : readFlowName(value, label);

const NEW = signature<{ sprite: BaseSprite } & AnimatorOptions>("Animator")(
  required("sprite", anySprite<BaseSprite>),
  nullable("random", callback<() => number>),
);
const ADD = signature<{ name: Key; frames: Key | Iterable<Key> } & AnimationOptions>("Animator.add")(
  required("name", key),
  required("frames", anything<string | number | Iterable<Key>>),
  nullable("delay", notNegative),
  optional("loop", flag, true),
  optional("flow", readFlow, "time"),
  optional("times", oneOf(["frame", "range"]), "frame"),
  nullable("frame_names", (value: string | Iterable<Key>, label: string) =>
    typeof value === "string" ? value.split(",") : listOf(key)(value, label),
  ),
  nullable("on_end", callback<Listener>),
);
const PLAY = signature<{ name: Key } & PlayOptions>("Animator.play")(
  required("name", key),
  optional("restart", flag, false),
  nullable("from_frame", integer),
);
const DESCRIBE_FRAME = signature<{ frame: Key } & FrameDetails>("Animator.describe_frame")(
  required("frame", key),
  nullable("name", string),
  nullable("origin_x", number),
  nullable("origin_y", number),
  nullable("duration", notNegative),
);

interface Animation {
  /** Made at each `play`, so that it has the frames' durations as they then are. */
  runs(): Run[];
  readonly loop: boolean;
  readonly flow: Flow;
  readonly onEnd: Listener | null;
}

/** Named animations over a sprite, and the state of playing one. The sprite is never changed, so many can share it. */
export class Animator extends Initializable {
  /** @internal */
  static override readonly [CALLS_INIT] = true;
  /** The sprite whose frames it shows. */
  declare readonly sprite: BaseSprite;
  /** Called with an animation's name when it ends or goes round, once at most in an `update`. */
  on_end: ((animation: string | number) => void) | null = null;
  #random = (): number => Math.random();
  readonly #animations = new Map<Key, Animation>();
  readonly #names = new Map<string, number>();
  readonly #details = new Map<
    number,
    { name: string | null; x: number | null; y: number | null; duration: number | null }
  >();
  #current: { name: Key; animation: Animation; cursor: Cursor } | null = null;
  #frame = 0;
  #rate = 1;
  #playing = false;
  /** Counts the times that an animation ended or went round. */
  #ends = 0;

  static {
    nameClass(this, "Animator");
  }

  /** Makes an animator for a sprite, with no animations yet. */
  constructor(sprite: BaseSprite, options?: AnimatorOptions);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    super();
    this.__init__(...args);
  }

  /** Takes the sprite and the options, from the constructor's arguments. An override may call it when it likes. */
  override __init__(...args: unknown[]): void {
    const { sprite, random } = NEW.read(args);
    Object.assign(this, { sprite });
    if (random !== null) this.#random = random;
  }

  /** The sprite's frame that shows. Setting it, by index or name, stops playing; an index that is not there is ignored. */
  get frame(): number {
    return this.#frame;
  }
  set frame(value: string | number) {
    if (typeof value === "number" && (integer(value, "frame") < 0 || value >= this.sprite.frames)) return;
    this.#frame = this.#indexOf(value);
    this.stop();
  }

  /** The name of the frame that shows, if it has one. */
  get frame_name(): string | null {
    return this.#details.get(this.#frame)?.name ?? null;
  }

  /** The origin of the frame that shows, in pixels from its left edge. By default it is the sprite's. */
  get origin_x(): number {
    return this.#details.get(this.#frame)?.x ?? this.sprite.origin_x;
  }

  /** The origin of the frame that shows, in pixels from its top edge. By default it is the sprite's. */
  get origin_y(): number {
    return this.#details.get(this.#frame)?.y ?? this.sprite.origin_y;
  }

  /** The name of the animation played last, or `null`. */
  get animation(): string | number | null {
    return this.#current?.name ?? null;
  }

  /** The names of all animations. */
  get animations(): (string | number)[] {
    return [...this.#animations.keys()];
  }

  /** A factor for the time that passes. A negative rate plays backward, in any flow. */
  get rate(): number {
    return this.#rate;
  }
  set rate(value: number) {
    this.#rate = number(value, "rate");
  }

  /**
   * The counter of the `"value"` flow, which the game adds to. Each `update` takes one step for every `delay` in it, and
   * leaves the rest. `play` sets it to 0.
   */
  get value(): number {
    return this.#current?.cursor.timer ?? 0;
  }
  set value(value: number) {
    if (this.#current === null) throw new Error("An animator has a value only once an animation has been played.");
    this.#current.cursor.timer = number(value, "value");
  }

  /** Whether an animation is playing, so that `update` moves it on. */
  get playing(): boolean {
    return this.#playing;
  }

  /** Whether an animation that does not loop has reached its end. */
  get finished(): boolean {
    return this.#current?.cursor.finished ?? false;
  }

  /**
   * Adds an animation, or replaces the one of that name. `frames` is a list of indexes and names, one index, or a
   * sequence code. `delay` is in the flow's unit. Without it, a frame in a list takes its own duration, or else its
   * time in the sprite, and one in a code takes 1.
   */
  add(name: string | number, frames: string | number | Iterable<string | number>, options?: AnimationOptions): this;
  add(...args: Call<typeof ADD>): this;
  add(...args: unknown[]): this {
    const { name, frames, delay, loop, flow, times, frame_names, on_end: onEnd } = ADD.read(args);
    let runs: () => Run[];
    if (typeof frames === "string") {
      const indexed = frame_names?.map((one) => this.#indexOf(one)) ?? null;
      const ownDelay = delay ?? (times === "range" ? this.#spriteDelay() : 1);
      const parsed = parseSequence(frames, {
        frames: indexed,
        frameCount: this.sprite.frames,
        delay: ownDelay,
        timesRanges: times === "range",
      });
      runs = () => parsed;
    } else {
      const indexes = listOf(key)(typeof frames === "number" ? [frames] : frames, "Animator.add: frames").map((one) =>
        this.#indexOf(one),
      );
      if (indexes.length === 0) throw outOfRange("Animator.add: frames", "at least one", indexes);
      const delayOf = (frame: number): number => delay ?? (flow === "time" ? this.#durationOf(frame) : 1);
      runs = () =>
        indexes.map((frame) => ({ frames: [frame], steps: 1, delay: delayOf(frame), chance: 1, forever: false }));
    }
    this.#animations.set(name, { runs, loop, flow, onEnd });
    return this;
  }

  /** Gives a frame a name, an origin, or a duration in seconds. What is left out stays as it is. */
  describe_frame(frame: string | number, options: FrameDetails): this;
  describe_frame(...args: Call<typeof DESCRIBE_FRAME>): this;
  describe_frame(...args: unknown[]): this {
    const { frame, name, origin_x: x, origin_y: y, duration } = DESCRIBE_FRAME.read(args);
    const index = this.#indexOf(frame);
    const old = this.#details.get(index);
    this.#details.set(index, {
      name: name ?? old?.name ?? null,
      x: x ?? old?.x ?? null,
      y: y ?? old?.y ?? null,
      duration: duration ?? old?.duration ?? null,
    });
    if (name !== null) this.#names.set(name, index);
    return this;
  }

  /** Plays an animation from its start, or from step `from_frame` of it. The current one goes on unless `restart` is set. */
  play(name: string | number, options?: PlayOptions): void;
  play(...args: Call<typeof PLAY>): void;
  play(...args: unknown[]): void {
    const { name, restart, from_frame: from } = PLAY.read(args);
    const animation = this.#animations.get(name);
    if (animation === undefined)
      throw new RangeError(
        `There is no animation ${describe(name)}. ${suggest(String(name), this.animations.map(String))}`,
      );
    if (this.#current?.animation === animation && (this.#playing || this.finished) && !restart) return;
    const cursor = new Cursor(animation.runs(), animation.loop, this.#random);
    // Played backward from its first frame, one that does not loop would be over at once.
    if (from === null) cursor.start(this.#rate < 0 && !animation.loop ? -1 : 1);
    else if (!cursor.seek(from))
      throw outOfRange("Animator.play: from_frame", `a step of the animation ${describe(name)}`, from);
    this.#current = { name, animation, cursor };
    this.#frame = cursor.frame;
    this.#playing = true;
  }

  /** Stops playing, and keeps the picture. */
  stop(): void {
    this.#playing = false;
    if (this.#current !== null) this.#current.cursor.finished = false;
  }

  /** Lets a frame of some seconds pass, and says whether the animation ended or went round. An Object calls it itself. */
  update(seconds: number): boolean {
    notNegative(seconds, "Animator.update: seconds");
    const current = this.#current;
    if (current === null || !this.#playing) return false;
    const { cursor } = current;
    const { flow } = current.animation;
    const direction = this.#rate < 0 ? -1 : 1;
    const ends = this.#ends;
    if (typeof flow === "function") flow(this, seconds);
    else if (flow !== "frames") {
      if (flow === "time")
        cursor.timer = Math.min(Number.MAX_SAFE_INTEGER, cursor.timer + seconds * Math.abs(this.#rate));
      cursor.advance(direction);
    } else if (cursor.timer < cursor.delay) cursor.timer += Math.abs(this.#rate);
    else if (this.#rate !== 0) {
      cursor.timer = 0;
      cursor.step(direction);
    }
    if (typeof flow !== "function") this.#follow();
    return this.#ends !== ends;
  }

  /** Takes one step of the current animation; without one, through the sprite's frames. */
  next_frame(): void {
    this.#step(1);
  }

  /** Takes one step back in the current animation; without one, through the sprite's frames. */
  prev_frame(): void {
    this.#step(-1);
  }

  /** Forgets every animation. */
  clear(): void {
    this.#animations.clear();
    this.#current = null;
    this.#playing = false;
  }

  /** Forgets every frame's name, origin and duration. */
  clear_frames(): void {
    this.#names.clear();
    this.#details.clear();
  }

  #step(direction: number): void {
    if (this.#current === null) this.#frame = modulo(this.#frame + direction, Math.max(1, this.sprite.frames));
    else {
      this.#current.cursor.finished = false;
      this.#current.cursor.step(direction);
      this.#follow();
    }
  }

  /** Takes over the cursor's frame, and tells the listeners if it passed the end. They may play another animation. */
  #follow(): void {
    const { name, animation, cursor } = this.#current!;
    this.#frame = cursor.frame;
    if (cursor.finished) this.#playing = false;
    if (!cursor.passedEnd) return;
    cursor.passedEnd = false;
    this.#ends++;
    animation.onEnd?.(name);
    this.on_end?.(name);
  }

  /** How many seconds a frame lasts: as it was described, or else as the sprite says. */
  #durationOf(frame: number): number {
    const milliseconds = this.sprite[FRAMES].times?.[frame];
    return (
      this.#details.get(frame)?.duration ?? (milliseconds === undefined ? this.#spriteDelay() : milliseconds / 1000)
    );
  }

  #spriteDelay(): number {
    return this.sprite.fps === 0 ? 0 : 1 / Math.abs(this.sprite.fps);
  }

  #indexOf(frame: Key): number {
    const index = typeof frame === "string" ? this.#names.get(frame) : integer(frame, "A frame");
    if (index === undefined)
      throw new RangeError(`There is no frame named ${describe(frame)}. ${suggest(String(frame), this.#names.keys())}`);
    if (index < 0 || index >= this.sprite.frames)
      throw new RangeError(`There is no frame ${index}: the sprite has ${this.sprite.frames}.`);
    return index;
  }
}
