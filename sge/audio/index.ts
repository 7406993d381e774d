// `sge.snd`
import { anything, flag } from "../core/readers.js";
import { nullable, optional, Signature, type Args, type Options } from "../core/signature.js";
import { BaseMusic } from "./base-music.js";
import { amount, BALANCE, BaseSound, FNAME, LOOPS, MAX_PLAY, PLAY, TIMES } from "./base-sound.js";

export { stop_all } from "./base-sound.js";

const VOLUME = optional("volume", amount, 1);
const NEW_SOUND = new Signature("Sound", FNAME, VOLUME, MAX_PLAY, nullable("parent", anything<BaseSound>));
const PLAY_SOUND = new Signature("Sound.play", LOOPS, VOLUME, BALANCE, ...TIMES, optional("force", flag, true));
const NEW_MUSIC = new Signature("Music", FNAME, VOLUME);

/** A sound effect from a WAV, Ogg Vorbis, MP3 or FLAC file, as in SGE 2.0. */
export class Sound extends BaseSound {
  constructor(fname: string | URL | null, options?: Options<typeof NEW_SOUND>);
  constructor(...args: Args<typeof NEW_SOUND>);
  constructor(...args: unknown[]) {
    const [fname, volume, maxPlay, parent] = NEW_SOUND.read(args);
    super(fname, fname, volume, maxPlay);
    this.parent = parent;
  }

  /** Plays it. At `max_play` instances, the oldest gives way, or without `force`, nothing happens. */
  play(options?: Options<typeof PLAY_SOUND>): void;
  play(...args: Args<typeof PLAY_SOUND>): void;
  play(...args: unknown[]): void {
    const [loops, volume, ...rest] = PLAY_SOUND.read(args);
    this[PLAY](loops, this.volume * volume, ...rest);
  }
}

/** Music from a WAV, Ogg Vorbis, MP3 or FLAC file, as in SGE 2.0. */
export class Music extends BaseMusic {
  constructor(fname: string | URL | null, options?: Options<typeof NEW_MUSIC>);
  constructor(...args: Args<typeof NEW_MUSIC>);
  constructor(...args: unknown[]) {
    const [fname, volume] = NEW_MUSIC.read(args);
    super(fname, fname, volume, 1);
  }
}
