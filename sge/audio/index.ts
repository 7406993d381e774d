// `sge.snd`
import { nameClass } from "../core/classes.js";
import { anything, flag } from "../core/readers.js";
import { nullable, optional, signature, type Call } from "../core/signature.js";
import { BaseMusic } from "./base-music.js";
import { BaseSound, OPEN, PLAY } from "./base-sound.js";
import { amount, BALANCE, FNAME, LOOPS, MAX_PLAY, TIMES, type PlayOptions } from "./parameters.js";

export type { MusicPlayOptions } from "./base-music.js";
export { stop_all } from "./base-sound.js";
export type { PlayOptions, StopOptions } from "./parameters.js";

/** The optional arguments of a new Sound. */
export interface SoundOptions {
  /** The volume, from 0 to 1. Default: 1. */
  volume?: number;
  /** The most instances that play at once; `null`, 0 or less for any number. Default: 1. */
  max_play?: number | null;
  /** Another sound that counts as the same, and whose `max_play` holds for both. Default: `null`, which is none. */
  parent?: BaseSound | null;
}

/** Every argument of a new Sound, by name. */
export interface SoundArguments extends SoundOptions {
  /** The sound's file, or `null` for silence. */
  fname: string | URL | null;
}

/** The optional arguments of Sound's `play`. */
export interface SoundPlayOptions extends PlayOptions {
  /** What the sound's own volume is multiplied by. Default: 1. */
  volume?: number;
  /** Where the sound is, from -1 for only the left speaker to 1 for only the right. Default: 0. */
  balance?: number;
  /** Whether the oldest instance gives way when `max_play` are playing; if not, nothing happens. Default: `true`. */
  force?: boolean;
}

/** The optional arguments of a new Music. */
export interface MusicOptions {
  /** The volume, from 0 to 1. Default: 1. */
  volume?: number;
}

/** Every argument of a new Music, by name. */
export interface MusicArguments extends MusicOptions {
  /** The music's file, or `null` for silence. */
  fname: string | URL | null;
}

const VOLUME = optional("volume", amount, 1);
const NEW_SOUND = signature<SoundArguments>("Sound")(FNAME, VOLUME, MAX_PLAY, nullable("parent", anything<BaseSound>));
const PLAY_SOUND = signature<SoundPlayOptions>("Sound.play")(
  LOOPS,
  VOLUME,
  BALANCE,
  ...TIMES,
  optional("force", flag, true),
);
const NEW_MUSIC = signature<MusicArguments>("Music")(FNAME, VOLUME);

/** A sound effect, as in SGE 2.0. Many can play at once. */
export class Sound extends BaseSound {
  static {
    nameClass(this, "Sound");
  }

  /** Loads a WAV, Ogg, MP3, FLAC or tracker file. One that is missing or damaged is an `OSError`. */
  constructor(fname: string | URL | null, options?: SoundOptions);
  constructor(...args: Call<typeof NEW_SOUND>);
  constructor(...args: unknown[]) {
    super();
    this.__init__(...args);
  }

  /** Sets the sound up from the constructor's arguments. A subclass may override it, as in Python. */
  override __init__(...args: unknown[]): void {
    const { fname, volume, max_play, parent } = NEW_SOUND.read(args);
    this[OPEN](fname, fname);
    this.volume = volume;
    this.max_play = max_play;
    this.parent = parent;
  }

  /** Plays the sound, beside whatever else is playing. */
  play(options?: SoundPlayOptions): void;
  play(...args: Call<typeof PLAY_SOUND>): void;
  play(...args: unknown[]): void {
    const values = PLAY_SOUND.read(args);
    this[PLAY](values, this.volume * values.volume, values.force);
  }
}

/** A piece of music, as in SGE 2.0. One plays at a time. */
export class Music extends BaseMusic {
  static {
    nameClass(this, "Music");
  }

  /** Names a WAV, Ogg, MP3, FLAC or tracker file. A browser fetches it when it is first played or measured. */
  constructor(fname: string | URL | null, options?: MusicOptions);
  constructor(...args: Call<typeof NEW_MUSIC>);
  constructor(...args: unknown[]) {
    super(1);
    this.__init__(...args);
  }

  /** Sets the music up from the constructor's arguments. A subclass may override it, as in Python. */
  override __init__(...args: unknown[]): void {
    const { fname, volume } = NEW_MUSIC.read(args);
    this[OPEN](fname, fname);
    this.volume = volume;
  }
}
