import { BaseMusic } from "../audio/base-music.js";
import { BaseSound, OPEN, PLAY, stop_all } from "../audio/base-sound.js";
import { amount, BALANCE, FNAME, LOOPS, MAX_PLAY, TIMES, type PlayOptions } from "../audio/parameters.js";
import { nameClass } from "../core/classes.js";
import { splitPath } from "../core/paths.js";
import { optional, signature, type Call } from "../core/signature.js";
import { findFile, music_directories, sound_directories } from "./directories.js";
import { ID, TableEntry, type Id } from "./tables.js";

/** The optional arguments of a new Sound of the flat API. */
export interface SoundOptions {
  /** The sound's key in `game.sounds`. Default: `null`, which makes one from the file's name. */
  ID?: Id | null;
  /** The volume, from 0 to 100. Default: 100. */
  volume?: number;
  /** The most instances that play at once; `null`, 0 or less for any number. Default: 1. */
  max_play?: number | null;
}

/** Every argument of a new Sound of the flat API, by name. */
export interface SoundArguments extends SoundOptions {
  /** The name of a file in `sound_directories`, or `null` for silence. */
  fname: string | URL | null;
}

/** The optional arguments of `play`, for a Sound of the flat API. */
export interface SoundPlayOptions extends PlayOptions {
  /** The share of the sound's own volume, in percent. Default: 100. */
  volume?: number;
  /** Where the sound is, from -1 for only the left speaker to 1 for only the right. Default: 0. */
  balance?: number;
}

/** The optional arguments of a new Music of the flat API. */
export interface MusicOptions {
  /** The music's key in `game.music`. Default: `null`, which makes one from the file's name. */
  ID?: Id | null;
  /** The volume, from 0 to 100. Default: 100. */
  volume?: number;
}

/** Every argument of a new Music of the flat API, by name. */
export interface MusicArguments extends MusicOptions {
  /** The name of a file in `music_directories`, or `null` for silence. */
  fname: string | URL | null;
}

const FULL = 100;
const VOLUME = optional("volume", amount, FULL);
const NEW_SOUND = signature<SoundArguments>("Sound")(FNAME, ID, VOLUME, MAX_PLAY);
const PLAY_SOUND = signature<SoundPlayOptions>("Sound.play")(LOOPS, VOLUME, BALANCE, ...TIMES);
const NEW_MUSIC = signature<MusicArguments>("Music")(FNAME, ID, VOLUME);

/** The id that a file gets by default. */
function withoutExtension(fname: string | null): string | null {
  return fname === null ? null : splitPath(fname).directory + splitPath(fname).stem;
}

/** A sound effect, as in SGE 0.9.1. Volumes are from 0 to 100. */
export class Sound extends BaseSound {
  static {
    nameClass(this, "Sound");
  }

  #entry: TableEntry<Sound> | undefined;

  /** Loads a WAV, Ogg, MP3, FLAC or tracker file from `sound_directories`. */
  constructor(fname: string | URL | null, options?: SoundOptions);
  constructor(...args: Call<typeof NEW_SOUND>);
  constructor(...args: unknown[]) {
    super();
    this.__init__(...args);
  }

  /** Sets the sound up from the constructor's arguments. A subclass may override it, as in Python. */
  override __init__(...args: unknown[]): void {
    const { fname, ID, volume, max_play } = NEW_SOUND.read(args);
    this[OPEN](fname, fname === null ? null : findFile(fname, sound_directories));
    this.volume = volume;
    this.max_play = max_play;
    this.#entry?.leave();
    this.#entry = new TableEntry<Sound>("sounds", this, ID, withoutExtension(fname));
  }

  /** Stops every sound, but not the music. */
  static stop_all(): void {
    stop_all();
  }

  /** The sound's key in `game.sounds`. */
  get id(): Id {
    return (this.#entry ??= new TableEntry<Sound>("sounds", this, null)).id;
  }

  /** Plays the sound, beside whatever else is playing. When `max_play` instances are playing, the oldest gives way. */
  play(options?: SoundPlayOptions): void;
  play(...args: Call<typeof PLAY_SOUND>): void;
  play(...args: unknown[]): void {
    const values = PLAY_SOUND.read(args);
    this[PLAY](values, (this.volume / FULL) * (values.volume / FULL), true);
  }

  /** Stops every sound, as `Sound.stop_all` does. */
  stop_all(): void {
    stop_all();
  }

  /** Frees the sound's id. Whatever still holds the sound can go on using it. */
  destroy(): void {
    this.#entry?.leave();
  }
}

/** A piece of music, as in SGE 0.9.1. Its volume is from 0 to 100. */
export class Music extends BaseMusic {
  static {
    nameClass(this, "Music");
  }

  #entry: TableEntry<Music> | undefined;

  /** Names a WAV, Ogg, MP3, FLAC or tracker file in `music_directories`. */
  constructor(fname: string | URL | null, options?: MusicOptions);
  constructor(...args: Call<typeof NEW_MUSIC>);
  constructor(...args: unknown[]) {
    super(FULL);
    this.__init__(...args);
  }

  /** Sets the music up from the constructor's arguments. A subclass may override it, as in Python. */
  override __init__(...args: unknown[]): void {
    const { fname, ID, volume } = NEW_MUSIC.read(args);
    this[OPEN](fname, fname === null ? null : findFile(fname, music_directories));
    this.volume = volume;
    this.#entry?.leave();
    this.#entry = new TableEntry<Music>("music", this, ID, withoutExtension(fname));
  }

  /** The music's key in `game.music`. */
  get id(): Id {
    return (this.#entry ??= new TableEntry<Music>("music", this, null)).id;
  }

  /** Frees the music's id. Whatever still holds the music can go on using it. */
  destroy(): void {
    this.#entry?.leave();
  }
}
