// WAV. Our own, because wavefile takes half a second for a minute of sound.
import { latin1, need, viewOf } from "../core/bytes.js";
import { clamp } from "../core/numbers.js";
import { imaAdpcm, microsoftAdpcm, type Adpcm } from "./adpcm.js";
import { damaged, UnsupportedFormat, type Filler, type Loop, type SoundInfo } from "./format.js";
import { loopWithin } from "./loop.js";
import { inspectMp3 } from "./mp3.js";
import { mixOf, waveLayout } from "./speakers.js";

const [PCM, MS_ADPCM, FLOAT, A_LAW, MU_LAW, IMA_ADPCM, MP3, EXTENSIBLE] = [1, 2, 3, 6, 7, 0x11, 0x55, 0xfffe];
const CHUNKS = ["fmt ", "data", "fact", "smpl"];
const MAX_CHANNELS = 64;
/** Samples are converted this many frames at a time, as they are needed. */
const STRETCH = 4096;

/** The samples of a `data` chunk. */
interface Samples {
  readonly frames: number;
  /** Reads one on a 16-bit scale. The channels are interleaved. */
  read(this: void, index: number): number;
}

function muLaw(byte: number): number {
  const level = ((((~byte & 15) << 3) + 132) << ((~byte >> 4) & 7)) - 132;
  return byte & 128 ? level : -level;
}

function aLaw(byte: number): number {
  const [mantissa, exponent] = [(byte ^ 0x55) & 15, ((byte ^ 0x55) >> 4) & 7];
  const level = exponent === 0 ? (mantissa << 4) + 8 : ((mantissa << 4) + 264) << (exponent - 1);
  return byte & 128 ? level : -level;
}

/** Reads sample `index` on a 16-bit scale. */
function sampleReader(data: Uint8Array, encoding: number, size: number): (index: number) => number {
  const view = viewOf(data);
  if (encoding === PCM && size === 1) return (index) => (data[index] - 128) * 256;
  if (encoding === PCM && size >= 2 && size <= 4) return (index) => view.getInt16(size * (index + 1) - 2, true);
  if (encoding === FLOAT && size === 4) return (index) => 32768 * view.getFloat32(4 * index, true);
  if (encoding === FLOAT && size === 8) return (index) => 32768 * view.getFloat64(8 * index, true);
  if (encoding === MU_LAW && size === 1) return (index) => muLaw(data[index]);
  if (encoding === A_LAW && size === 1) return (index) => aLaw(data[index]);
  throw new UnsupportedFormat(`its WAV encoding (${encoding}, of ${8 * size} bits) is not supported; save it as PCM.`);
}

function adpcmSamples(data: Uint8Array, adpcm: Adpcm, blockSize: number, channels: number, fact?: Uint8Array): Samples {
  const blockFrames = adpcm.framesIn(blockSize);
  if (blockFrames === 0) throw damaged("a bad header");
  const stored = Math.floor(data.length / blockSize) * blockFrames + adpcm.framesIn(data.length % blockSize);
  // The last block is padded, and the `fact` chunk has the true length, unless its writer got that wrong.
  const stated = fact !== undefined && fact.length >= 4 ? viewOf(fact).getUint32(0, true) : stored;
  let [current, samples]: [number, Int16Array] = [-1, new Int16Array()];
  const read = (index: number): number => {
    const block = Math.floor(index / (blockFrames * channels));
    if (block !== current) samples = adpcm.decode(data.subarray(block * blockSize, (block + 1) * blockSize));
    current = block;
    return samples[index - block * blockFrames * channels];
  };
  return { frames: stated > 0 && stated < stored && stored - stated < blockFrames ? stated : stored, read };
}

/** The first chunk of each kind in use. Writers that stream or that count wrongly leave sizes that reach past the end. */
function chunksOf(bytes: Uint8Array): Partial<Record<string, Uint8Array>> {
  const view = viewOf(bytes);
  const chunks: Partial<Record<string, Uint8Array>> = {};
  for (let at = 12; at + 8 <= bytes.length;) {
    const [type, stated] = [latin1(bytes, at, 4), view.getUint32(at + 4, true)];
    const neverFilledIn = type === "data" && stated === 0 && view.getUint32(4, true) <= at;
    const end = neverFilledIn ? bytes.length : at + 8 + stated;
    if (type === "data" && stated > 0) need(bytes, at + 9);
    if (CHUNKS.includes(type)) chunks[type] ??= bytes.subarray(at + 8, end);
    // A chunk of odd length is padded with a zero, which some writers leave out.
    at = end + (stated & 1 && !/^[a-z]{3}[a-z ]$/.test(latin1(bytes, end, 4)) ? 1 : 0);
  }
  return chunks;
}

/** The first loop of a `smpl` chunk, whose end is the last frame in the loop. */
function loopOf(chunk: Uint8Array | undefined, frames: number): Loop | null {
  if (chunk === undefined || chunk.length < 60 || viewOf(chunk).getUint32(28, true) === 0) return null;
  const [start, last] = [44, 48].map((at) => viewOf(chunk).getUint32(at, true));
  return loopWithin(start, Math.min(last + 1, frames), frames);
}

function fillerOf({ frames, read }: Samples, mix: readonly number[][], samples: Int16Array): Filler {
  const [outputs, inputs] = [mix.length, mix[0].length];
  const done = new Uint8Array(Math.ceil(frames / STRETCH));
  const mixed = (index: number): number => {
    const first = Math.floor(index / outputs) * inputs;
    return mix[index % outputs].reduce((sum, share, channel) => sum + share * read(first + channel), 0);
  };
  const sample = inputs === outputs ? read : mixed;
  return (from, to) => {
    for (let stretch = Math.floor(from / STRETCH); stretch * STRETCH < to; stretch++) {
      if (done[stretch] === 1) continue;
      done[stretch] = 1;
      const end = Math.min(frames, (stretch + 1) * STRETCH) * outputs;
      for (let i = stretch * STRETCH * outputs; i < end; i++) samples[i] = clamp(Math.round(sample(i)), -32768, 32767);
    }
  };
}

/** Reads the headers of a WAV file. */
export function inspectWav(bytes: Uint8Array): SoundInfo {
  const { "fmt ": format, data, fact, smpl } = chunksOf(bytes);
  if (format === undefined || data === undefined) throw new Error("the file is truncated.");
  need(format, 16);
  const fields = viewOf(format);
  const [tag, channels, blockSize, bits] = [0, 2, 12, 14].map((at) => fields.getUint16(at, true));
  const isExtensible = tag === EXTENSIBLE && format.length >= 26;
  const encoding = isExtensible ? fields.getUint16(24, true) : tag;
  const mp3 = encoding === MP3 ? inspectMp3(data) : null;
  if (mp3 !== null) return mp3;
  if (channels === 0 || channels > MAX_CHANNELS) throw damaged("a bad header");

  let samples: Samples;
  if (encoding === MS_ADPCM || (encoding === IMA_ADPCM && bits === 4)) {
    const adpcm = encoding === MS_ADPCM ? microsoftAdpcm(channels, format) : imaAdpcm(channels);
    samples = adpcmSamples(data, adpcm, blockSize, channels, fact);
  } else {
    // Writers often get the block size wrong. It only tells whether 24 bits are stored in four bytes.
    const size = bits === 24 && blockSize === 4 * channels ? 4 : Math.ceil(bits / 8);
    const read = sampleReader(data, encoding, size);
    samples = { frames: Math.floor(data.length / (size * channels)), read };
  }
  const mix = mixOf(waveLayout(channels, isExtensible ? fields.getUint32(20, true) : 0), Math.min(channels, 2));
  return {
    rate: fields.getUint32(4, true),
    channels: mix.length,
    frames: samples.frames,
    loop: loopOf(smpl, samples.frames),
    source: (out) => fillerOf(samples, mix, out),
  };
}
