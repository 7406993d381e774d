// WAV. Our own, because wavefile takes half a second for a minute of sound.
import { latin1, need, viewOf } from "../core/bytes.js";
import type { SoundInfo } from "./format.js";

const [PCM, FLOAT, A_LAW, MU_LAW, EXTENSIBLE] = [1, 3, 6, 7, 0xfffe];
/** A writer that could not seek back leaves a size like this, or 0. */
const UNKNOWN_SIZE = 0x7fff0000;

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
  if (encoding === PCM && size <= 4) return (index) => view.getInt16(size * (index + 1) - 2, true);
  if (encoding === FLOAT && size === 4) return (index) => 32768 * view.getFloat32(4 * index, true);
  if (encoding === FLOAT && size === 8) return (index) => 32768 * view.getFloat64(8 * index, true);
  if (encoding === MU_LAW) return (index) => muLaw(data[index]);
  if (encoding === A_LAW) return (index) => aLaw(data[index]);
  throw new Error(`its WAV encoding (${encoding}) is not supported; save it as PCM.`);
}

/** Reads the headers of a WAV file. */
export function inspectWav(bytes: Uint8Array): SoundInfo {
  const view = viewOf(bytes);
  let [format, data]: (Uint8Array | null)[] = [null, null];
  for (let at = 12; format === null || data === null;) {
    need(bytes, at + 8);
    const [type, size] = [latin1(bytes, at, 4), view.getUint32(at + 4, true)];
    const unknown = type === "data" && (size >= UNKNOWN_SIZE || (size === 0 && view.getUint32(4, true) <= 36));
    const end = unknown ? bytes.length : at + 8 + size;
    need(bytes, end);
    if (type === "fmt ") format = bytes.subarray(at + 8, end);
    else if (type === "data") data = bytes.subarray(at + 8, end);
    at = end + (size & 1);
  }
  need(format, 16);
  const fields = viewOf(format);
  const [tag, channels, blockSize] = [0, 2, 12].map((at) => fields.getUint16(at, true));
  if (channels === 0 || blockSize < channels) throw new Error("the file is damaged (a bad header).");
  const read = sampleReader(
    data,
    tag === EXTENSIBLE && format.length >= 26 ? fields.getUint16(24, true) : tag,
    Math.floor(blockSize / channels),
  );
  return { codec: "pcm", rate: fields.getUint32(4, true), channels, frames: Math.floor(data.length / blockSize), read };
}
