// Decodes compressed sound into shared memory, a piece at a time. It runs off the game's thread.
import { messageOf } from "../sge/core/errors.js";
import type { Decoding } from "../sge/core/devices.js";

interface Decoded {
  readonly channelData: readonly Float32Array[];
  readonly samplesDecoded: number;
}

interface Decoder {
  readonly ready: Promise<void>;
  decode(bytes: Uint8Array): Decoded | Promise<Decoded>;
  flush?(): Promise<Decoded>;
  free(): void;
}

/** A few seconds of sound, so that playing can begin at once and other jobs get their turn. */
const PIECE = 32768;

async function decoderFor(codec: Decoding["codec"]): Promise<Decoder> {
  if (codec === "vorbis") return new (await import("@wasm-audio-decoders/ogg-vorbis")).OggVorbisDecoder();
  if (codec === "flac") return new (await import("@wasm-audio-decoders/flac")).FLACDecoder();
  return new (await import("mpg123-decoder")).MPEGDecoder();
}

function store({ samples, progress, channels, codec }: Decoding, { channelData, samplesDecoded }: Decoded): void {
  const start = Atomics.load(progress, 0);
  const count = Math.min(samplesDecoded, samples.length / channels - start);
  // The FLAC decoder divides by the largest positive sample.
  const fullScale = codec === "flac" ? 32767 : 32768;
  for (let channel = 0; channel < channels; channel++) {
    const sources = channels === 1 ? channelData : channelData.slice(channel, channel + 1);
    for (let i = 0; i < count; i++) {
      let sum = 0;
      for (const source of sources) sum += source[i];
      samples[(start + i) * channels + channel] = Math.max(
        -32768,
        Math.min(32767, Math.round((fullScale * sum) / sources.length)),
      );
    }
  }
  Atomics.store(progress, 0, start + count);
}

/** Carries out a job. What cannot be decoded stays silent, and `warn` hears why. */
export async function decodeAudio(job: Decoding, warn: (message: string) => void): Promise<void> {
  const frames = job.samples.length / job.channels;
  let decoder: Decoder | undefined;
  try {
    decoder = await decoderFor(job.codec);
    await decoder.ready;
    for (let at = 0; at < job.bytes.length; at += PIECE) {
      store(job, await decoder.decode(job.bytes.slice(at, at + PIECE)));
      await new Promise((resume) => setTimeout(resume));
    }
    if (decoder.flush) store(job, await decoder.flush());
    if (Atomics.load(job.progress, 0) < frames - job.rate / 4) throw new Error("the file is damaged.");
  } catch (error) {
    warn(`Cannot decode all of "${job.name}": ${messageOf(error)}`);
  } finally {
    Atomics.store(job.progress, 0, frames);
    decoder?.free();
  }
}
