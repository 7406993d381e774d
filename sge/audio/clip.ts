import { latin1 } from "../core/bytes.js";
import { Budget, Cache } from "../core/cache.js";
import { withFile } from "../core/errors.js";
import { clamp } from "../core/numbers.js";
import { host } from "../implementation.js";
import { inspectFlac, inspectMp3, inspectVorbis } from "./compressed.js";
import { id3Length, type SoundInfo } from "./format.js";
import { inspectWav } from "./wav.js";

/** Over three hours of CD sound. */
const MAX_SAMPLES = 2 ** 30;

/** A sound's samples, which may still be arriving from another thread. */
export interface Samples {
  readonly samples: Int16Array;
  /** How many sample frames are there. */
  readonly progress: Int32Array;
}

const decoded = new Budget(256 * 2 ** 20);

function inspect(bytes: Uint8Array): SoundInfo {
  const start = latin1(bytes, 0, 4);
  if (start === "RIFF" && latin1(bytes, 8, 4) === "WAVE") return inspectWav(bytes);
  if (start === "OggS") return inspectVorbis(bytes);
  if (start === "fLaC") return inspectFlac(bytes);
  const info = inspectMp3(bytes);
  if (info === null) throw new Error("it is not a WAV, Ogg Vorbis, MP3 or FLAC file.");
  return info;
}

/** A sound file. Its length is known at once; its samples are made when something will be heard. */
export class Clip {
  readonly rate: number;
  /** 1 or 2; more are mixed down to 1. */
  readonly channels: number;
  readonly frames: number;
  readonly #info: SoundInfo;
  readonly #bytes: Uint8Array;
  readonly #cache = new Cache<null, Samples>(decoded);

  constructor(readonly path: string) {
    [this.#bytes, this.#info] = withFile("load the sound", path, () => {
      const file = host.files.read(path);
      const bytes = file.subarray(id3Length(file));
      const info = inspect(bytes);
      if (info.rate === 0 || info.channels === 0) throw new Error("the file is damaged (a bad header).");
      if (info.frames * Math.min(info.channels, 2) > MAX_SAMPLES)
        throw new Error("it is longer than the limit of 2^30 samples.");
      return [bytes, info] as const;
    });
    this.rate = this.#info.rate;
    this.frames = this.#info.frames;
    this.channels = this.#info.channels === 2 ? 2 : 1;
  }

  /** In milliseconds. */
  get length(): number {
    return (1000 * this.frames) / this.rate;
  }

  /** The samples, whose decoding this starts if need be. */
  load(): Samples {
    return this.#cache.get(null) ?? this.#cache.add(null, this.#decode(), 2 * this.frames * this.channels);
  }

  #decode(): Samples {
    const { rate, channels, frames } = this;
    const info = this.#info;
    if (info.codec === "pcm") {
      const samples = new Int16Array(frames * channels);
      const sources = info.channels / channels;
      for (let i = 0; i < samples.length; i++) {
        let sum = 0;
        for (let source = 0; source < sources; source++) sum += info.read(i * sources + source);
        samples[i] = clamp(Math.round(sum / sources), -32768, 32767);
      }
      return { samples, progress: Int32Array.of(frames) };
    }
    const shared = {
      samples: new Int16Array(new SharedArrayBuffer(2 * frames * channels)),
      progress: new Int32Array(new SharedArrayBuffer(4)),
    };
    host.audio.decode({ name: this.path, codec: info.codec, bytes: this.#bytes, rate, channels, ...shared });
    return shared;
  }
}
