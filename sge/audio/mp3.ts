// The rate and length of an MP3 file, from the headers of its frames: a game may ask before anything is decoded.
import { latin1, viewOf } from "../core/bytes.js";
import type { SoundInfo } from "./format.js";

const MP3_KILOBITS = [
  [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
  [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
];
/** The samples by which every MP3 decoder lags. */
const DECODER_DELAY = 529;

function mp3Frame(
  bytes: Uint8Array,
  at: number,
): { length: number; samples: number; rate: number; channels: number } | null {
  const version = (bytes[at + 1] >> 3) & 3;
  if (bytes[at] !== 0xff || (bytes[at + 1] & 0xe6) !== 0xe2 || version === 1) return null;
  const isMpeg1 = version === 3;
  const rate = [44100, 48000, 32000][(bytes[at + 2] >> 2) & 3] / [4, 0, 2, 1][version];
  const samples = isMpeg1 ? 1152 : 576;
  const length = Math.floor((samples * 125 * MP3_KILOBITS[+isMpeg1][bytes[at + 2] >> 4]) / rate);
  return length > 0
    ? { length: length + ((bytes[at + 2] >> 1) & 1), samples, rate, channels: bytes[at + 3] >> 6 === 3 ? 1 : 2 }
    : null;
}

/** The next frame that another follows, within a few kilobytes; -1 if there is none. */
function syncMp3(bytes: Uint8Array, from: number): number {
  for (let at = from; at < Math.min(bytes.length, from + 8192); at++) {
    const frame = mp3Frame(bytes, at);
    const next = frame && mp3Frame(bytes, at + frame.length);
    if (next?.rate !== undefined && next.rate === frame?.rate) return at;
  }
  return -1;
}

/** Counts the frames of an MP3 file; `null` if it is none. An encoder's note of its padding is taken off. */
export function inspectMp3(bytes: Uint8Array): SoundInfo | null {
  const start = syncMp3(bytes, 0);
  if (start < 0) return null;
  const first = mp3Frame(bytes, start)!;
  let frames = 0;
  let covered = 0;
  for (let at = start; at >= 0 && at < bytes.length;) {
    const frame = mp3Frame(bytes, at);
    if (frame === null) at = syncMp3(bytes, at);
    else if ((at += frame.length) <= bytes.length) [frames, covered] = [frames + frame.samples, covered + frame.length];
  }
  // Any bytes may hold two frames by chance.
  if (covered < bytes.length / 100 || (start > 0 && frames < 4 * first.samples)) return null;

  const tag = start + 64 > bytes.length ? -1 : latin1(bytes, start, 48).search(/Xing|Info/);
  if (tag >= 0) {
    const flags = bytes[start + tag + 7];
    frames -= first.samples;
    // A file that was cut without a new header has lost the padding at its end.
    const isCut = flags & 1 && frames < (viewOf(bytes).getUint32(start + tag + 8) - 1) * first.samples;
    const encoder = start + tag + 8 + [4, 4, 100, 4].reduce((sum, size, bit) => sum + ((flags >> bit) & 1) * size, 0);
    const gaps =
      bytes[encoder] === 0 ? 0 : (bytes[encoder + 21] << 16) | (bytes[encoder + 22] << 8) | bytes[encoder + 23];
    frames -= (gaps >> 12) + Math.max(isCut ? 0 : gaps & 0xfff, DECODER_DELAY);
  }
  const { rate, channels } = first;
  return { rate, channels, frames: Math.max(0, frames), loop: null, source: { codec: "mp3", bytes } };
}
