import { clamp } from "../core/numbers.js";
import { integer, number, path } from "../core/readers.js";
import { nullable, optional, orNull, required, Signature, type Args } from "../core/signature.js";
import { host } from "../implementation.js";
import { Clip } from "./clip.js";
import { audio } from "./system.js";
import type { Voice } from "./voice.js";

/** Reads a number of any size, infinite too. */
export function amount(value: number, label: string): number {
  return value === Infinity || value === -Infinity ? value : number(value, label);
}

/** Reads how often to play. As in Python, less than once stands for no end. */
function repeats(value: number | null, label: string): number {
  return value === null || value === Infinity || integer(value, label) < 1 ? Infinity : integer(value, label);
}

/** Reads a limit on instances. As in Python, less than one stands for no limit, which is `null`. */
function instanceLimit(value: number | null, label: string): number | null {
  const limit = value === null ? 0 : Math.floor(amount(value, label));
  return limit < 1 || limit === Infinity ? null : limit;
}

/** Reads milliseconds. A negative time counts as none. */
export function milliseconds(value: number, label: string): number {
  return Math.max(0, amount(value, label));
}

/** The file; `null` for silence. */
export const FNAME = required("fname", orNull(path));
/** The most instances at once; `null` for any number. */
export const MAX_PLAY = optional("max_play", instanceLimit, 1);
/** How often to play; `Infinity` for no end. */
export const LOOPS = optional("loops", repeats, 1);
/** From -1, left, to 1, right. */
export const BALANCE = optional("balance", number, 0);
/** The milliseconds of a fade. */
export const FADE_TIME = nullable("fade_time", milliseconds);
/** The milliseconds after which it stops, and those over which it fades in. */
export const TIMES = [nullable("maxtime", milliseconds), FADE_TIME] as const;

const STOP = new Signature("Sound.stop", FADE_TIME);

/** The key of the method that plays, for each API's own `play`. */
export const PLAY = Symbol("play");

/** Stops every sound, but not the music. */
export function stop_all(): void {
  audio.command((mixer) => (mixer.voices = []));
}

/** A sound effect of either API. */
export abstract class BaseSound {
  /** From 0 to 1 in SGE 2.0, to 100 in the flat API. It counts from the next `play` on. */
  volume: number;
  #maxPlay: number | null;
  readonly #name: string | null;
  readonly #clip: Clip | null;
  #parent: BaseSound | null = null;

  protected constructor(name: string | null, file: string | null, volume: number, maxPlay: number | null) {
    this.#name = name;
    this.#clip = file === null ? null : new Clip(file);
    this.volume = volume;
    this.#maxPlay = maxPlay;
    if (host.audio.audible) this.#clip?.load();
  }

  /** The file name that it was made with. */
  get fname(): string | null {
    return this.#name;
  }

  /** In milliseconds. */
  get length(): number {
    return this.#clip?.length ?? 0;
  }

  /** The most instances that play at once, or `null` for any number. A sound with a parent has its parent's. */
  get max_play(): number | null {
    return this.#root().#maxPlay;
  }
  set max_play(value: number | null) {
    this.#maxPlay = instanceLimit(value, "Sound: max_play");
  }

  /** A sound that counts as the same one: its `max_play` holds for both together. */
  get parent(): BaseSound | null {
    return this.#parent;
  }
  set parent(value: BaseSound | null) {
    if (value !== null && !(value instanceof BaseSound))
      throw new TypeError("A sound's parent must be a Sound or null.");
    for (let above = value; above !== null; above = above.#parent)
      if (above === this) throw new RangeError("A sound cannot be its own ancestor.");
    this.#parent = value;
  }

  /** How many instances are playing, with those of the sounds that count as the same. */
  get playing(): number {
    return audio.counted.voices.filter((voice) => this.#isFamily(voice.performance.owner)).length;
  }

  /** Stops every instance, after a fade of `fade_time` milliseconds. */
  stop(fade_time?: number | null): void;
  stop(...args: Args<typeof STOP>): void;
  stop(...args: unknown[]): void {
    const [fade] = STOP.read(args);
    this.#eachVoice((voice) => voice.stop(fade ?? 0));
  }

  /** Holds every instance where it is. */
  pause(): void {
    this.#eachVoice((voice) => (voice.paused = true));
  }

  /** Lets them go on. */
  unpause(): void {
    this.#eachVoice((voice) => (voice.paused = false));
  }

  /** `volume` is from 0 to 1. */
  protected [PLAY](
    loops: number,
    volume: number,
    balance: number,
    maxTime: number | null,
    fade: number | null,
    force: boolean,
  ): void {
    if (this.#clip === null) return;
    const level = clamp(amount(volume, "Sound: volume"), 0, 1);
    const gain = { left: level * clamp(1 - balance, 0, 1), right: level * clamp(1 + balance, 0, 1) };
    const performance = {
      clip: this.#clip,
      owner: this,
      start: 0,
      loops,
      maxTime: maxTime || Infinity,
      fadeIn: fade ?? 0,
      gain,
    };
    audio.command((mixer) =>
      mixer.playSound(performance, (owner) => this.#isFamily(owner), this.max_play ?? Infinity, force),
    );
  }

  #root(): BaseSound {
    return this.#parent === null ? this : this.#parent.#root();
  }

  #isFamily(owner: object): boolean {
    return (owner as BaseSound).#root() === this.#root();
  }

  #eachVoice(change: (voice: Voice) => void): void {
    audio.command((mixer) => mixer.voices.filter((voice) => voice.performance.owner === this).forEach(change));
  }
}
