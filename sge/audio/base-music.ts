import { clamp } from "../core/numbers.js";
import { optional, Signature, type Args, type Options } from "../core/signature.js";
import { amount, FADE_TIME, LOOPS, milliseconds, TIMES } from "./base-sound.js";
import { Clip } from "./clip.js";
import { audio } from "./system.js";
import type { Performance } from "./voice.js";

const HOW = [optional("start", milliseconds, 0), LOOPS, ...TIMES] as const;
const PLAY = new Signature("Music.play", ...HOW);
const QUEUE = new Signature("Music.queue", ...HOW);
const STOP = new Signature("Music.stop", FADE_TIME);

function setPaused(paused: boolean): void {
  audio.command((mixer) => mixer.music && (mixer.music.paused = paused));
}

/** Music of either API. One plays at a time, and it is decoded in the background as it does. */
export abstract class BaseMusic {
  readonly #name: string | null;
  readonly #clip: Clip | null;
  readonly #fullVolume: number;
  readonly #gain = { left: 0, right: 0 };
  #volume = 0;

  protected constructor(name: string | null, file: string | null, volume: number, fullVolume: number) {
    this.#name = name;
    this.#clip = file === null ? null : new Clip(file);
    this.#fullVolume = fullVolume;
    this.#setVolume(volume);
  }

  /** The file name that it was made with. */
  get fname(): string | null {
    return this.#name;
  }

  /** From 0 to 1 in SGE 2.0, to 100 in the flat API. A change is heard at once. */
  get volume(): number {
    return this.#volume;
  }
  set volume(value: number) {
    this.#setVolume(value);
  }

  /** In milliseconds. */
  get length(): number {
    return this.#clip?.length ?? 0;
  }

  /** Whether this is the music that is playing. Paused music is not playing. */
  get playing(): boolean {
    const { music } = audio.counted;
    return music?.performance.owner === this && !music.paused;
  }

  /** The milliseconds from the start, going on through loops; 0 unless it is playing. */
  get position(): number {
    const { music } = audio.counted;
    return music !== null && this.playing ? music.performance.start + music.elapsed : 0;
  }

  /** Plays it from `start` milliseconds on, in place of any other music. */
  play(options?: Options<typeof PLAY>): void;
  play(...args: Args<typeof PLAY>): void;
  play(...args: unknown[]): void {
    const performance = this.#performance(...PLAY.read(args));
    if (performance !== null) audio.command((mixer) => mixer.playMusic(performance));
  }

  /** Plays it when the music before it has ended or been stopped; in the next frame if none is playing. */
  queue(options?: Options<typeof QUEUE>): void;
  queue(...args: Args<typeof QUEUE>): void;
  queue(...args: unknown[]): void {
    const performance = this.#performance(...QUEUE.read(args));
    if (performance !== null) audio.enqueue(performance);
  }

  /** Stops the music, after a fade of `fade_time` milliseconds. What is queued follows. */
  static stop(fade_time?: number | null): void;
  static stop(...args: Args<typeof STOP>): void;
  static stop(...args: unknown[]): void {
    const [fade] = STOP.read(args);
    audio.command((mixer) => mixer.music?.stop(fade ?? 0));
  }

  /** Holds the music where it is. */
  static pause(): void {
    setPaused(true);
  }

  /** Lets it go on. */
  static unpause(): void {
    setPaused(false);
  }

  /** Forgets the queued music. */
  static clear_queue(): void {
    audio.command((mixer) => (mixer.queue = []));
  }

  /** As the static method: Python can call one on an instance. */
  stop(fade_time?: number | null): void;
  stop(...args: Args<typeof STOP>): void;
  stop(...args: unknown[]): void {
    BaseMusic.stop(...STOP.read(args));
  }

  /** As the static method. */
  pause(): void {
    BaseMusic.pause();
  }

  /** As the static method. */
  unpause(): void {
    BaseMusic.unpause();
  }

  /** As the static method. */
  clear_queue(): void {
    BaseMusic.clear_queue();
  }

  #setVolume(value: number): void {
    this.#volume = clamp(amount(value, "Music: volume"), 0, this.#fullVolume);
    this.#gain.left = this.#gain.right = this.#volume / this.#fullVolume;
  }

  #performance(start: number, loops: number, maxTime: number | null, fade: number | null): Performance | null {
    const clip = this.#clip;
    return (
      clip && {
        clip,
        owner: this,
        start,
        loops,
        maxTime: maxTime || Infinity,
        fadeIn: fade ?? 0,
        gain: this.#gain,
      }
    );
  }
}
