// The rate and length of compressed sounds, from their headers: a game may ask before anything is decoded.
import { latin1, need, viewOf } from "../core/bytes.js";
import type { SoundInfo } from "./format.js";

/** Walks the pages of an Ogg Vorbis file. The last one's position is the length. */
export function inspectVorbis(bytes: Uint8Array): SoundInfo {
  need(bytes, 28);
  const view = viewOf(bytes);
  const header = 27 + bytes[26];
  need(bytes, header + 16);
  if (latin1(bytes, header, 7) !== "\x01vorbis")
    throw new Error("it is an Ogg file of Opus or another codec; save it as Ogg Vorbis.");
  let frames = -1;
  for (let at = 0; at < bytes.length && latin1(bytes, at, 3) !== "TAG";) {
    need(bytes, at + 27);
    if (latin1(bytes, at, 4) !== "OggS") throw new Error("the file is damaged (a bad page).");
    const [ours, last] = [view.getUint32(at + 14) === view.getUint32(14), (bytes[at + 5] & 4) !== 0];
    if (ours) frames = Math.max(frames, Number(view.getBigInt64(at + 6, true)));
    const body = at + 27 + bytes[at + 26];
    at = bytes.subarray(at + 27, body).reduce((end, length) => end + length, body);
    need(bytes, at);
    if (ours && last) break;
  }
  if (frames <= 0) throw new Error("it has no sound in it.");
  return { codec: "vorbis", channels: bytes[header + 11], rate: view.getUint32(header + 12, true), frames };
}

/** Whether the bytes end with a whole FLAC frame: one that starts with the sync code and whose checksum holds. */
function endsWithFrame(bytes: Uint8Array, longest: number): boolean {
  // The CRC is run backward from the end, where it must be 0; it is 0 again at the start of a whole frame.
  let crc = 0;
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - longest); at--) {
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? ((crc ^ 0x8005) >> 1) | 0x8000 : crc >> 1;
    crc ^= bytes[at] << 8;
    if (crc === 0 && bytes[at] === 0xff && (bytes[at + 1] & 0xfe) === 0xf8) return true;
  }
  return false;
}

/** Reads a FLAC file's stream information. */
export function inspectFlac(bytes: Uint8Array): SoundInfo {
  need(bytes, 42);
  const view = viewOf(bytes);
  const fields = view.getBigUint64(18);
  const frames = Number(fields & 0xfffffffffn);
  if (frames === 0) throw new Error("its header does not give its length; encode it again, to a file.");
  const untagged = latin1(bytes, bytes.length - 128, 3) === "TAG" ? bytes.subarray(0, -128) : bytes;
  if (!endsWithFrame(untagged, view.getUint32(14) & 0xffffff || 2 ** 21)) throw new Error("the file is truncated.");
  return { codec: "flac", rate: Number(fields >> 44n), channels: Number((fields >> 41n) & 7n) + 1, frames };
}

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

  const tag = latin1(bytes, start, 48).search(/Xing|Info/);
  if (tag >= 0) {
    const flags = bytes[start + tag + 7];
    frames -= first.samples;
    if (flags & 1 && frames < (viewOf(bytes).getUint32(start + tag + 8) - 1) * first.samples)
      throw new Error("the file is truncated.");
    const encoder = start + tag + 8 + [4, 4, 100, 4].reduce((sum, size, bit) => sum + ((flags >> bit) & 1) * size, 0);
    const gaps =
      bytes[encoder] === 0 ? 0 : (bytes[encoder + 21] << 16) | (bytes[encoder + 22] << 8) | bytes[encoder + 23];
    frames -= (gaps >> 12) + Math.max(gaps & 0xfff, DECODER_DELAY);
  }
  return { codec: "mp3", rate: first.rate, channels: first.channels, frames: Math.max(0, frames) };
}
