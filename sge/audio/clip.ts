import { latin1 } from "../core/bytes.js";
import { Budget, Cache } from "../core/cache.js";
import type { Decoding } from "../core/devices.js";
import { withFile } from "../core/errors.js";
import { clamp } from "../core/numbers.js";
import { host } from "../implementation.js";
import { inspectFlac, inspectMp3, inspectVorbis } from "./compressed.js";
import { id3Length, type SoundInfo } from "./format.js";
import { inspectWav } from "./wav.js";

/** Over three hours of CD sound. */
const MAX_SAMPLES = 2 ** 30;

/** Uncompressed sound is converted this many sample frames at a time, as they are needed. */
const BLOCK = 4096;

/** A sound's samples, of which only some may be there yet. */
export interface Samples {
  readonly samples: Int16Array;
  /** Whether the frames from one up to another are there. They count on through loops. */
  has(this: void, from: number, to: number): boolean;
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
  #bytes: Uint8Array;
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
    const info = this.#info;
    const make = (): Samples => (info.codec === "pcm" ? this.#convert(info) : this.#decode(info.codec));
    return this.#cache.get(null) ?? this.#cache.add(null, make(), 2 * this.frames * this.channels);
  }

  #convert(info: Extract<SoundInfo, { codec: "pcm" }>): Samples {
    const { channels, frames } = this;
    const samples = new Int16Array(frames * channels);
    const converted = new Uint8Array(Math.ceil(frames / BLOCK));
    const sources = info.channels / channels;
    const has = (from: number, to: number): boolean => {
      for (let frame = from; frame < Math.min(to, from + frames);) {
        const block = Math.floor((frame % frames) / BLOCK);
        const end = Math.min(frames, (block + 1) * BLOCK);
        for (let i = block * BLOCK * channels; converted[block] === 0 && i < end * channels; i++) {
          let sum = 0;
          for (let source = 0; source < sources; source++) sum += info.read(i * sources + source);
          samples[i] = clamp(Math.round(sum / sources), -32768, 32767);
        }
        converted[block] = 1;
        frame += end - (frame % frames);
      }
      return true;
    };
    return { samples, has };
  }

  #decode(codec: Decoding["codec"]): Samples {
    const { rate, channels, frames } = this;
    // Another thread reads shared memory without the two copies that a message takes.
    if (!(this.#bytes.buffer instanceof SharedArrayBuffer)) {
      const shared = new Uint8Array(new SharedArrayBuffer(this.#bytes.length));
      shared.set(this.#bytes);
      this.#bytes = shared;
    }
    const samples = new Int16Array(new SharedArrayBuffer(2 * frames * channels));
    const progress = new Int32Array(new SharedArrayBuffer(4));
    host.audio.decode({ name: this.path, codec, bytes: this.#bytes, rate, channels, samples, progress });
    return { samples, has: (_from, to) => Atomics.load(progress, 0) >= Math.min(frames, to) };
  }
}
