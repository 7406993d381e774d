import { BaseMusic } from "../audio/base-music.js";
import { BALANCE, BaseSound, FNAME, LOOPS, MAX_PLAY, PLAY, stop_all, TIMES } from "../audio/base-sound.js";
import { splitPath } from "../core/paths.js";
import { number } from "../core/readers.js";
import { optional, Signature, type Args, type Options } from "../core/signature.js";
import { findFile, music_directories, sound_directories } from "./directories.js";
import { ID, tableOf, type Id } from "./tables.js";

const FULL = 100;
const VOLUME = optional("volume", number, FULL);
const NEW_SOUND = new Signature("Sound", FNAME, ID, VOLUME, MAX_PLAY);
const PLAY_SOUND = new Signature("Sound.play", LOOPS, VOLUME, BALANCE, ...TIMES);
const NEW_MUSIC = new Signature("Music", FNAME, ID, VOLUME);

/** The id that a file gets by default. */
function withoutExtension(fname: string | null): string | null {
  return fname === null ? null : splitPath(fname).directory + splitPath(fname).stem;
}

/** A sound effect from a file in `sound_directories`, as in SGE 0.9.1. Volumes are from 0 to 100. */
export class Sound extends BaseSound {
  readonly #table = tableOf<Sound>("sounds");
  readonly #id: Id;

  constructor(fname: string | URL | null, options?: Options<typeof NEW_SOUND>);
  constructor(...args: Args<typeof NEW_SOUND>);
  constructor(...args: unknown[]) {
    const [fname, id, volume, maxPlay] = NEW_SOUND.read(args);
    super(fname, fname === null ? null : findFile(fname, sound_directories), volume, maxPlay);
    this.#id = this.#table.enter(this, id, withoutExtension(fname));
  }

  /** Stops every sound, but not the music. */
  static stop_all(): void {
    stop_all();
  }

  /** Its key in `game.sounds`. */
  get id(): Id {
    return this.#id;
  }

  /** Plays it. At `max_play` instances, the oldest gives way. */
  play(options?: Options<typeof PLAY_SOUND>): void;
  play(...args: Args<typeof PLAY_SOUND>): void;
  play(...args: unknown[]): void {
    const [loops, volume, ...rest] = PLAY_SOUND.read(args);
    this[PLAY](loops, (this.volume / FULL) * (volume / FULL), ...rest, true);
  }

  /** As the static method: Python can call one on an instance. */
  stop_all(): void {
    stop_all();
  }

  /** Frees its id. Whatever still holds the sound can go on using it. */
  destroy(): void {
    this.#table.leave(this, this.#id);
  }
}

/** Music from a file in `music_directories`, as in SGE 0.9.1. Its volume is from 0 to 100. */
export class Music extends BaseMusic {
  readonly #table = tableOf<Music>("music");
  readonly #id: Id;

  constructor(fname: string | URL | null, options?: Options<typeof NEW_MUSIC>);
  constructor(...args: Args<typeof NEW_MUSIC>);
  constructor(...args: unknown[]) {
    const [fname, id, volume] = NEW_MUSIC.read(args);
    super(fname, fname === null ? null : findFile(fname, music_directories), volume, FULL);
    this.#id = this.#table.enter(this, id, withoutExtension(fname));
  }

  /** Its key in `game.music`. */
  get id(): Id {
    return this.#id;
  }

  /** Frees its id. Whatever still holds the music can go on using it. */
  destroy(): void {
    this.#table.leave(this, this.#id);
  }
}
