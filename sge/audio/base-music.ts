import { CALLS_INIT, Initializable } from "../core/classes.js";
import { clamp } from "../core/numbers.js";
import { optional, signature, type Call } from "../core/signature.js";
import { warnOnce } from "../core/warnings.js";
import { OPEN } from "./base-sound.js";
import { checkMusicFile, Clip, isUnsupported } from "./clip.js";
import { amount, FADE_TIME, LOOPS, milliseconds, TIMES, type PlayOptions, type StopOptions } from "./parameters.js";
import { audioOf } from "./system.js";
import type { Playback } from "./voice.js";

/** The optional arguments of Music's `play` and `queue`. */
export interface MusicPlayOptions extends PlayOptions {
  /** The milliseconds from the beginning at which it starts. Default: 0. */
  start?: number;
}

const HOW = [optional("start", milliseconds, 0), LOOPS, ...TIMES] as const;
const PLAY = signature<MusicPlayOptions>("Music.play")(...HOW);
const QUEUE = signature<MusicPlayOptions>("Music.queue")(...HOW);
const STOP = signature<StopOptions>("Music.stop")(FADE_TIME);

function setPaused(paused: boolean): void {
  audioOf().command((mixer) => mixer.music && (mixer.music.paused = paused));
}

/** Music of either API. One piece plays at a time, and it is decoded as it does. */
abstract class Music extends Initializable {
  /** @internal */
  static override readonly [CALLS_INIT] = true;
  readonly #fullVolume: number;
  readonly #gain = { left: 0, right: 0 };
  #name: string | null = null;
  #file: string | null = null;
  /** A game makes all its Musics as it starts, so the file is not kept before it is needed. */
  #clip: Clip | null = null;
  #volume = 0;

  /** @internal */
  protected constructor(fullVolume: number) {
    super();
    this.#fullVolume = fullVolume;
  }

  /** The file name that the music was made with. */
  get fname(): string | null {
    return this.#name;
  }

  /** The volume, from 0 to 1 in SGE 2.0 and to 100 in the flat API. A change is heard at once. */
  get volume(): number {
    return this.#volume;
  }
  set volume(value: number) {
    this.#volume = clamp(amount(value, "Music: volume"), 0, this.#fullVolume);
    this.#gain.left = this.#gain.right = this.#volume / this.#fullVolume;
  }

  /** The length of the music in milliseconds, when it is played once. */
  get length(): number {
    return this.#load()?.length ?? 0;
  }

  /** Whether this is the music that is playing. Paused music is not playing. */
  get playing(): boolean {
    const { music } = audioOf().counted;
    return music?.playback.owner === this && !music.paused;
  }

  /** The milliseconds from the beginning of the music, counting on through its repeats; 0 unless it is playing. */
  get position(): number {
    const { music } = audioOf().counted;
    return music !== null && this.playing ? music.playback.start + music.elapsed : 0;
  }

  /** Plays the music in place of any other. If its file has loop points, `loops` repeats only the part between them. */
  play(options?: MusicPlayOptions): void;
  play(...args: Call<typeof PLAY>): void;
  play(...args: unknown[]): void {
    const playback = this.#playback(PLAY.read(args));
    if (playback !== null) audioOf().command((mixer) => mixer.playMusic(playback));
  }

  /** Plays the music when that before it has ended or been stopped, or in the next frame if none is playing. */
  queue(options?: MusicPlayOptions): void;
  queue(...args: Call<typeof QUEUE>): void;
  queue(...args: unknown[]): void {
    const playback = this.#playback(QUEUE.read(args));
    if (playback !== null) audioOf().enqueue(playback);
  }

  /** Stops whichever music is playing, after a fade of `fade_time` milliseconds. What is queued follows. */
  static stop(fade_time?: number | null): void;
  static stop(...args: Call<typeof STOP>): void;
  static stop(...args: unknown[]): void {
    const { fade_time } = STOP.read(args);
    audioOf().command((mixer) => mixer.music?.stop(fade_time ?? 0));
  }

  /** Holds whichever music is playing where it is. */
  static pause(): void {
    setPaused(true);
  }

  /** Lets the paused music go on. */
  static unpause(): void {
    setPaused(false);
  }

  /** Forgets all the queued music. */
  static clear_queue(): void {
    audioOf().command((mixer) => (mixer.queue = []));
  }

  /** Stops whichever music is playing, as `Music.stop` does. */
  stop(fade_time?: number | null): void;
  stop(...args: Call<typeof STOP>): void;
  stop(...args: unknown[]): void {
    Music.stop(STOP.read(args));
  }

  /** Holds whichever music is playing, as `Music.pause` does. */
  pause(): void {
    Music.pause();
  }

  /** Lets the paused music go on, as `Music.unpause` does. */
  unpause(): void {
    Music.unpause();
  }

  /** Forgets all the queued music, as `Music.clear_queue` does. */
  clear_queue(): void {
    Music.clear_queue();
  }

  /** @internal */
  [OPEN](name: string | null, file: string | null): void {
    if (file !== null) checkMusicFile(file);
    [this.#name, this.#file, this.#clip] = [name, file, null];
  }

  #load(): Clip | null {
    return this.#file === null ? null : (this.#clip ??= new Clip(this.#file));
  }

  #playback({ start, loops, maxtime, fade_time }: ReturnType<typeof PLAY.read>): Playback | null {
    try {
      const clip = this.#load();
      const times = { start, maxTime: maxtime, fadeIn: fade_time ?? 0 };
      return clip && { clip, owner: this, loops, loop: clip.loop, gain: this.#gain, ...times };
    } catch (error) {
      // As in Python, a game goes on without music that it has no way to play.
      if (!isUnsupported(error)) throw error;
      warnOnce(error.message);
      return null;
    }
  }
}

// It is declared under the name that a hover should show.
export { Music as BaseMusic };
