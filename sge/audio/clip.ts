import { latin1 } from "../core/bytes.js";
import { Budget, Cache } from "../core/cache.js";
import type { Decoding } from "../core/devices.js";
import { OSError, withFile } from "../core/errors.js";
import { host } from "../implementation.js";
import { inspectFlac } from "./flac.js";
import { damaged, UnsupportedFormat, withoutLeadingTags, type Loop, type SoundInfo } from "./format.js";
import { inspectMp3 } from "./mp3.js";
import { inspectOgg } from "./ogg.js";
import { inspectTrackerMusic, isTrackerMusic } from "./tracker.js";
import { inspectWav } from "./wav.js";

/** Over three hours of CD sound. */
const MAX_SAMPLES = 2 ** 30;
const VERB = "load the sound";

/** Formats that are not read, by how their files start. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^(MThd|RIFF.{4}RMID)/s, "MIDI, which has notes but no instruments"],
  [/^FORM.{4}AIF[FC]/s, "AIFF"],
  [/^.{4}ftyp/s, "MP4 or M4A"],
  [/^(ADIF|\xff[\xf0\xf1\xf8\xf9])/, "AAC"],
  [/^\x1aE\xdf\xa3/, "WebM or Matroska"], // eslint-disable-line no-control-regex
  [/^0&\xb2u/, "WMA"],
  [/^caff/, "CAF"],
  [/^\.snd/, "Sun AU"],
  [/^Creative Voi/, "Creative VOC"],
  [/^RIFX/, "big-endian WAV"],
  [/^wvpk/, "WavPack"],
];

/** A sound's samples, of which only some may be there yet. */
export interface Samples {
  readonly samples: Int16Array;
  /** Whether the frames from one up to another are there. */
  has(this: void, from: number, to: number): boolean;
}

const decoded = new Budget(256 * 2 ** 20);

function inspectAsMp3(bytes: Uint8Array): SoundInfo {
  const other = OTHER_FORMATS.find(([start]) => start.test(latin1(bytes, 0, 12)));
  if (other !== undefined) throw new UnsupportedFormat(`it is ${other[1]}; convert it to Ogg Vorbis or WAV.`);
  const info = inspectMp3(bytes);
  if (info === null) throw new Error("it is not a WAV, Ogg, MP3, FLAC or tracker file.");
  return info;
}

function readerFor(bytes: Uint8Array, path: string): (bytes: Uint8Array) => SoundInfo {
  const start = latin1(bytes, 0, 12);
  if (/^(RIFF|RF64).{4}WAVE/s.test(start)) return inspectWav;
  if (start.startsWith("OggS")) return inspectOgg;
  if (start.startsWith("fLaC")) return inspectFlac;
  return isTrackerMusic(bytes, path) ? inspectTrackerMusic : inspectAsMp3;
}

function inspect(bytes: Uint8Array, path: string): SoundInfo {
  const info = readerFor(bytes, path)(bytes);
  if (info.rate === 0) throw damaged("a bad header");
  if (!(info.frames * info.channels <= MAX_SAMPLES)) throw new Error("it is longer than the limit of 2^30 samples.");
  return info;
}

/** Whether an error says that a file is sound in a format that is not read. */
export function isUnsupported(error: unknown): error is OSError {
  return error instanceof OSError && error.cause instanceof UnsupportedFormat;
}

/**
 * Throws if a file of music is missing or damaged, as far as that is cheap to know, and keeps nothing of it. A file that
 * would have to be fetched is not read.
 */
export function checkMusicFile(path: string): void {
  try {
    withFile(VERB, path, () => {
      if (host.files.is_remote && host.files.is_file(path)) return;
      const bytes = withoutLeadingTags(host.files.read(path));
      if (readerFor(bytes, path) !== inspectTrackerMusic) inspect(bytes, path);
    });
  } catch (error) {
    if (!isUnsupported(error)) throw error;
  }
}

/** A sound file. Its length is known at once; its samples are made when something will be heard. */
export class Clip {
  readonly rate: number;
  /** 1 or 2; more are mixed down to 2. */
  readonly channels: number;
  readonly frames: number;
  /** All of it, as a loop. */
  readonly whole: Loop;
  /** The part that the file marks as repeating, or else all of it. */
  readonly loop: Loop;
  #source: SoundInfo["source"];
  readonly #cache = new Cache<null, Samples>(decoded);

  constructor(readonly path: string) {
    const info = withFile(VERB, path, () => inspect(withoutLeadingTags(host.files.read(path)), path));
    this.rate = info.rate;
    this.channels = info.channels;
    this.frames = info.frames;
    this.whole = { start: 0, end: info.frames };
    this.loop = info.loop ?? this.whole;
    this.#source = info.source;
  }

  /** In milliseconds. */
  get length(): number {
    return (1000 * this.frames) / this.rate;
  }

  /** The samples, whose decoding this starts if need be. */
  load(): Samples {
    return this.#cache.get(null) ?? this.#cache.add(null, this.#start(), 2 * this.frames * this.channels);
  }

  #start(): Samples {
    if (typeof this.#source !== "function") return this.#decode(this.#source);
    const samples = new Int16Array(this.frames * this.channels);
    const fill = this.#source(samples);
    return { samples, has: (from, to) => (fill(from, to), true) };
  }

  #decode({ codec, bytes }: Pick<Decoding, "codec" | "bytes">): Samples {
    const { rate, channels, frames } = this;
    // Another thread reads shared memory without the two copies that a message takes.
    if (!(bytes.buffer instanceof SharedArrayBuffer)) {
      const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
      shared.set(bytes);
      return this.#decode((this.#source = { codec, bytes: shared }));
    }
    const samples = new Int16Array(new SharedArrayBuffer(2 * frames * channels));
    const progress = new Int32Array(new SharedArrayBuffer(4));
    host.audio.decode({ name: this.path, codec, bytes, rate, channels, samples, progress });
    return { samples, has: (_from, to) => Atomics.load(progress, 0) >= to };
  }
}
