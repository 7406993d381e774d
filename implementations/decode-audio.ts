// Decodes compressed sound into shared memory, a piece at a time. It runs off the game's thread, and loads each decoder
// when a file first needs it.
import { framesAt, oggLinks, packetsOf, type OggLink } from "../sge/audio/ogg.js";
import { mixOf, vorbisLayout, waveLayout } from "../sge/audio/speakers.js";
import { concat, latin1, viewOf } from "../sge/core/bytes.js";
import type { Decoding } from "../sge/core/devices.js";
import { messageOf } from "../sge/core/errors.js";
import { clamp } from "../sge/core/numbers.js";

interface Decoded {
  readonly channelData: readonly Float32Array[];
  readonly samplesDecoded: number;
  /** What to multiply its samples by, if not 1. */
  readonly gain?: number;
}

interface Decoder {
  readonly ready: Promise<void>;
  decode(bytes: Uint8Array): Decoded | Promise<Decoded>;
  flush?(): Promise<Decoded>;
  free(): void;
}

/** A stretch of a file that has one format. */
interface Part {
  readonly codec: Decoding["codec"];
  readonly rate: number;
  /** Its length at the job's rate. */
  readonly frames: number;
  pieces(): AsyncGenerator<Decoded, void>;
}

/** A few seconds of sound, so that playing can begin at once and other jobs get their turn. */
const [PIECE_BYTES, PIECE_PACKETS] = [32768, 100];

async function decoderFor(codec: Decoding["codec"]): Promise<Decoder> {
  if (codec === "vorbis") return new (await import("@wasm-audio-decoders/ogg-vorbis")).OggVorbisDecoder();
  if (codec === "flac") return new (await import("@wasm-audio-decoders/flac")).FLACDecoder();
  return new (await import("mpg123-decoder")).MPEGDecoder();
}

async function* decodeStream(codec: Decoding["codec"], bytes: Uint8Array): AsyncGenerator<Decoded, void> {
  const decoder = await decoderFor(codec);
  await decoder.ready;
  try {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield decoder.decode(bytes.slice(at, at + PIECE_BYTES));
    if (decoder.flush) yield decoder.flush();
  } finally {
    decoder.free();
  }
}

async function* decodeOpus({ pages, channels }: OggLink): AsyncGenerator<Decoded, void> {
  // The second packet has the comments.
  const [header, , ...packets] = Array.from(packetsOf(pages), ({ packet }) => packet);
  const fields = viewOf(header);
  const [streamCount, coupledStreamCount, ...channelMappingTable] = header.subarray(19, 21 + channels);
  const streams = header[18] === 0 ? {} : { streamCount, coupledStreamCount, channelMappingTable };
  const { OpusDecoder } = await import("opus-decoder");
  const decoder = new OpusDecoder({ channels, preSkip: fields.getUint16(10, true), ...streams });
  // The header has a gain in 256ths of a decibel.
  const gain = 10 ** (fields.getInt16(16, true) / (20 * 256));
  await decoder.ready;
  try {
    for (let at = 0; at < packets.length; at += PIECE_PACKETS)
      yield { ...decoder.decodeFrames(packets.slice(at, at + PIECE_PACKETS)), gain };
  } finally {
    decoder.free();
  }
}

function partsOf({ codec, bytes, rate, samples, channels }: Decoding): Part[] {
  if (latin1(bytes, 0, 4) !== "OggS")
    return [{ codec, rate, frames: samples.length / channels, pieces: () => decodeStream(codec, bytes) }];
  return oggLinks(bytes).map((link) => ({
    codec: link.codec,
    rate: link.rate,
    frames: framesAt(link, rate),
    pieces: () => (link.codec === "opus" ? decodeOpus(link) : decodeStream(link.codec, concat(link.pages))),
  }));
}

/** Stores a piece as the job's frames from `start` up to `end`. Its samples are `step` apart, by the job's rate. */
function store(
  job: Decoding,
  codec: Decoding["codec"],
  piece: Decoded,
  start: number,
  end: number,
  step: number,
): void {
  const { channelData, samplesDecoded, gain = 1 } = piece;
  const layout = codec === "flac" ? waveLayout(channelData.length) : vorbisLayout(channelData.length);
  // The FLAC decoder divides by the largest positive sample.
  const fullScale = gain * (codec === "flac" ? 32767 : 32768);
  for (const [output, shares] of mixOf(layout, job.channels).entries()) {
    const mixed = new Float64Array(samplesDecoded + 1);
    for (const [channel, source] of channelData.entries())
      for (let i = 0; i < samplesDecoded && shares[channel] > 0; i++) mixed[i] += shares[channel] * source[i];
    mixed[samplesDecoded] = mixed[samplesDecoded - 1];
    for (let i = 0; i < end - start; i++) {
      const position = Math.min(i * step, samplesDecoded - 1);
      const before = Math.floor(position);
      const level = mixed[before] + (position - before) * (mixed[before + 1] - mixed[before]);
      job.samples[(start + i) * job.channels + output] = clamp(Math.round(fullScale * level), -32768, 32767);
    }
  }
}

/** Decodes a part into the job's frames from `first` on. */
async function decodePart(job: Decoding, part: Part, first: number): Promise<void> {
  const step = part.rate / job.rate;
  let [decoded, stored] = [0, 0];
  for await (const piece of part.pieces()) {
    decoded += Math.max(0, piece.samplesDecoded);
    const end = Math.min(part.frames, Math.round(decoded / step));
    if (end > stored) store(job, part.codec, piece, first + stored, first + end, step);
    stored = end;
    Atomics.store(job.progress, 0, first + stored);
    await new Promise((resume) => setTimeout(resume));
  }
  if (stored < part.frames - job.rate / 4) throw new Error("the file is damaged.");
}

/** Carries out a job. What cannot be decoded stays silent, and `warn` hears why. */
export async function decodeAudio(job: Decoding, warn: (message: string) => void): Promise<void> {
  try {
    let first = 0;
    for (const part of partsOf(job)) {
      await decodePart(job, part, first);
      first += part.frames;
    }
  } catch (error) {
    warn(`Cannot decode all of "${job.name}": ${messageOf(error)}`);
  } finally {
    Atomics.store(job.progress, 0, job.samples.length / job.channels);
  }
}
