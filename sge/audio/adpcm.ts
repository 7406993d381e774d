// The two kinds of ADPCM in WAV files. Each block starts afresh, with a header that holds its first samples.
import { viewOf } from "../core/bytes.js";
import { clamp } from "../core/numbers.js";

/** One kind of ADPCM. */
export interface Adpcm {
  /** The sample frames in a block of some bytes, which may be the file's short last one. */
  framesIn(bytes: number): number;
  /** The interleaved samples of a block. */
  decode(block: Uint8Array): Int16Array;
}

const toSample = (value: number): number => clamp(value, -32768, 32767);

const MS_HEADER_BYTES = 7;
const MS_ADAPTATION = [230, 230, 230, 230, 307, 409, 512, 614, 768, 614, 512, 409, 307, 230, 230, 230];
/** The weights of the last two samples, in 256ths, which every file starts its own list with. */
const MS_PREDICTORS = [256, 0, 512, -256, 0, 0, 192, 64, 240, 0, 460, -208, 392, -232];

/** Microsoft's ADPCM. `format` is the file's `fmt` chunk, which may list more predictors. */
export function microsoftAdpcm(channels: number, format: Uint8Array): Adpcm {
  const listed = Array.from({ length: clamp((format.length - 22) >> 1, 0, 512) }, (_, i) =>
    viewOf(format).getInt16(22 + 2 * i, true),
  );
  const predictors = listed.length > MS_PREDICTORS.length ? listed : MS_PREDICTORS;
  const header = MS_HEADER_BYTES * channels;
  const framesIn = (bytes: number): number => (bytes < header ? 0 : 2 + Math.floor((2 * (bytes - header)) / channels));
  const decode = (block: Uint8Array): Int16Array => {
    const samples = new Int16Array(framesIn(block.length) * channels);
    for (let channel = 0; channel < channels; channel++) {
      const field = (index: number): number =>
        viewOf(block).getInt16(channels + 2 * (index * channels + channel), true);
      const [lastWeight = 0, olderWeight = 0] = predictors.slice(2 * block[channel]);
      let step = field(0);
      [samples[channel], samples[channels + channel]] = [field(2), field(1)];
      for (let at = 2 * channels + channel; at < samples.length; at += channels) {
        const code = (block[header + (at >> 1) - channels] >> (at & 1 ? 0 : 4)) & 15;
        const predicted = (samples[at - channels] * lastWeight + samples[at - 2 * channels] * olderWeight) / 256;
        samples[at] = toSample(Math.trunc(predicted) + step * (code < 8 ? code : code - 16));
        step = clamp((step * MS_ADAPTATION[code]) >> 8, 16, 65535);
      }
    }
    return samples;
  };
  return { framesIn, decode };
}

const IMA_INDEX_CHANGES = [-1, -1, -1, -1, 2, 4, 6, 8];
const IMA_STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97, 107, 118,
  130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060,
  1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484,
  7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];

/** IMA's ADPCM, in which the channels take turns of four bytes: first a header, then eight samples at a time. */
export function imaAdpcm(channels: number): Adpcm {
  const round = 4 * channels;
  const framesIn = (bytes: number): number => (bytes < round ? 0 : 1 + 8 * (Math.floor(bytes / round) - 1));
  const decode = (block: Uint8Array): Int16Array => {
    const frames = framesIn(block.length);
    const samples = new Int16Array(frames * channels);
    for (let channel = 0; channel < channels; channel++) {
      let sample = (samples[channel] = viewOf(block).getInt16(4 * channel, true));
      let index = Math.min(block[4 * channel + 2], IMA_STEPS.length - 1);
      for (let i = 0; i < frames - 1; i++) {
        const code = block[round * (1 + (i >> 3)) + 4 * channel + ((i & 7) >> 1)] >> (4 * (i & 1));
        const step = IMA_STEPS[index];
        const change = (step >> 3) + (code & 4 ? step : 0) + (code & 2 ? step >> 1 : 0) + (code & 1 ? step >> 2 : 0);
        samples[(i + 1) * channels + channel] = sample = toSample(code & 8 ? sample - change : sample + change);
        index = clamp(index + IMA_INDEX_CHANGES[code & 7], 0, IMA_STEPS.length - 1);
      }
    }
    return samples;
  };
  return { framesIn, decode };
}
