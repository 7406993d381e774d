import { CALLS_INIT, Initializable } from "../core/classes.js";
import { clamp } from "../core/numbers.js";
import { signature, type Call } from "../core/signature.js";
import { host } from "../implementation.js";
import { Clip } from "./clip.js";
import { amount, FADE_TIME, instanceLimit, type StopOptions } from "./parameters.js";
import { audioOf } from "./system.js";
import type { Voice } from "./voice.js";

const STOP = signature<StopOptions>("Sound.stop")(FADE_TIME);

/**
 * The key of the method that gives a sound or a piece of music its file.
 * @internal
 */
export const OPEN = Symbol("open");
/**
 * The key of the method that plays, for each API's own `play`.
 * @internal
 */
export const PLAY = Symbol("play");

/** The arguments of `play`, once they are read. */
interface PlayValues {
  readonly loops: number;
  readonly balance: number;
  readonly maxtime: number;
  readonly fade_time: number | null;
}

/** Stops every sound, but not the music. */
export function stop_all(): void {
  audioOf().command((mixer) => (mixer.voices = []));
}

/** A sound effect of either API. */
abstract class Sound extends Initializable {
  /** @internal */
  static override readonly [CALLS_INIT] = true;
  #name: string | null = null;
  #clip: Clip | null = null;
  #volume = 0;
  #maxPlay: number | null = 1;
  #parent: Sound | null = null;

  /** The file name that the sound was made with. */
  get fname(): string | null {
    return this.#name;
  }

  /** The length of the sound in milliseconds. */
  get length(): number {
    return this.#clip?.length ?? 0;
  }

  /** The volume, from 0 to 1 in SGE 2.0 and to 100 in the flat API. A change counts from the next `play` on. */
  get volume(): number {
    return this.#volume;
  }
  set volume(value: number) {
    this.#volume = amount(value, "Sound: volume");
  }

  /** The most instances that play at once, or `null` for any number. A sound with a parent has its parent's. */
  get max_play(): number | null {
    return this.#root().#maxPlay;
  }
  set max_play(value: number | null) {
    this.#maxPlay = instanceLimit(value, "Sound: max_play");
  }

  /** Another sound that counts as the same as this one, so that its `max_play` holds for both together. */
  get parent(): Sound | null {
    return this.#parent;
  }
  set parent(value: Sound | null) {
    if (value !== null && !(value instanceof Sound)) throw new TypeError("A sound's parent must be a Sound or null.");
    for (let above = value; above !== null; above = above.#parent)
      if (above === this) throw new RangeError("A sound cannot be its own ancestor.");
    this.#parent = value;
  }

  /** How many instances are playing or paused, with those of the sounds that count as the same. */
  get playing(): number {
    return audioOf().counted.voices.filter((voice) => this.#isFamily(voice.playback.owner)).length;
  }

  /** Stops every instance of the sound, after a fade of `fade_time` milliseconds. */
  stop(fade_time?: number | null): void;
  stop(...args: Call<typeof STOP>): void;
  stop(...args: unknown[]): void {
    const { fade_time } = STOP.read(args);
    eachVoice((voice) => voice.playback.owner === this && voice.stop(fade_time ?? 0));
  }

  /** Holds every instance where it is, with those of the sounds that count as the same. */
  pause(): void {
    eachVoice((voice) => (voice.paused ||= this.#isFamily(voice.playback.owner)));
  }

  /** Lets the instances that `pause` holds go on. */
  unpause(): void {
    eachVoice((voice) => (voice.paused &&= !this.#isFamily(voice.playback.owner)));
  }

  /** @internal */
  [OPEN](name: string | null, file: string | null): void {
    this.#clip = file === null ? null : new Clip(file);
    this.#name = name;
    if (host.audio.audible) this.#clip?.load();
  }

  /**
   * `volume` is from 0 to 1.
   * @internal
   */
  [PLAY]({ loops, balance, maxtime, fade_time }: PlayValues, volume: number, force: boolean): void {
    const clip = this.#clip;
    if (clip === null) return;
    // No volume times an infinite one is not a number.
    const level = clamp(volume || 0, 0, 1);
    const gain = { left: level * clamp(1 - balance, 0, 1), right: level * clamp(1 + balance, 0, 1) };
    const times = { start: 0, maxTime: maxtime, fadeIn: fade_time ?? 0 };
    const playback = { clip, owner: this, loops, loop: clip.whole, gain, ...times };
    const limit = this.#root().#maxPlay ?? Infinity;
    audioOf().command((mixer) => mixer.playSound(playback, (owner) => this.#isFamily(owner), limit, force));
  }

  #root(): Sound {
    return this.#parent === null ? this : this.#parent.#root();
  }

  #isFamily(owner: object): boolean {
    return (owner as Sound).#root() === this.#root();
  }
}

function eachVoice(change: (voice: Voice) => unknown): void {
  audioOf().command((mixer) => mixer.voices.forEach(change));
}

// It is declared under the name that a hover should show.
export { Sound as BaseSound };
