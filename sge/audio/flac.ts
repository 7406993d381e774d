// The rate and length of a FLAC file. Its header may be wrong about the length, or silent, so its frames are asked.
import { need, viewOf } from "../core/bytes.js";
import { damaged, withoutTrailingTags, type SoundInfo } from "./format.js";
import { loopOfComments } from "./loop.js";

const VORBIS_COMMENT = 4;
/** No frame is longer. */
const MAX_FRAME_BYTES = 2 ** 21;
/** A frame takes at least 10 bytes, and holds at most this many sample frames. */
export const MAX_FLAC_BLOCK = 65535;

/** Reads the rate and the number of channels in the stream information, which starts at `at`. */
export function flacFormat(bytes: Uint8Array, at: number): { rate: number; channels: number } {
  need(bytes, at + 34);
  const fields = viewOf(bytes).getUint32(at + 10);
  return { rate: fields >>> 12, channels: ((fields >> 9) & 7) + 1 };
}

function isSync(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0xff && (bytes[at + 1] & 0xfe) === 0xf8;
}

/** Where the frame starts that ends with the bytes and whose checksum holds; -1 if there is none. */
function lastFrame(bytes: Uint8Array): number {
  // The CRC is run backward from the end, where it must be 0; it is 0 again at the start of a whole frame.
  let crc = 0;
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - MAX_FRAME_BYTES); at--) {
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? ((crc ^ 0x8005) >> 1) | 0x8000 : crc >> 1;
    crc ^= bytes[at] << 8;
    if (crc === 0 && isSync(bytes, at)) return at;
  }
  return -1;
}

/** The first sample frame of a frame, and the one after its last. `usualSize` is that of a stream of even frames. */
function spanOf(frame: Uint8Array, usualSize: number): [start: number, end: number] {
  // The frame's number is written as UTF-8 writes a character.
  const ones = Math.clz32(~(frame[4] << 24));
  const after = 4 + Math.max(1, ones);
  const number = frame.subarray(5, after).reduce((sum, byte) => 64 * sum + (byte & 63), frame[4] & (127 >> ones));
  const start = frame[1] & 1 ? number : number * usualSize;
  const code = frame[2] >> 4;
  if (code === 6) return [start, start + frame[after] + 1];
  if (code === 7) return [start, start + 256 * frame[after] + frame[after + 1] + 1];
  return [start, start + (code === 1 ? 192 : code < 6 ? 144 << code : 1 << code)];
}

/** Reads a FLAC file's headers. */
export function inspectFlac(file: Uint8Array): SoundInfo {
  const bytes = withoutTrailingTags(file);
  const { rate, channels } = flacFormat(bytes, 8);
  const view = viewOf(bytes);
  let comments = bytes.subarray(0, 0);
  let at = 4;
  for (let isLast = false; !isLast;) {
    need(bytes, at + 4);
    const end = at + 4 + (view.getUint32(at) & 0xffffff);
    if ((bytes[at] & 127) === VORBIS_COMMENT) comments = bytes.subarray(at + 4, end);
    [isLast, at] = [bytes[at] > 127, end];
  }
  const last = lastFrame(bytes.subarray(at));
  if (last < 0) throw new Error("the file is truncated.");
  const usualSize = view.getUint16(10);
  const start = isSync(bytes, at) ? spanOf(bytes.subarray(at), usualSize)[0] : 0;
  const frames = spanOf(bytes.subarray(at + last), usualSize)[1] - start;
  if (!(frames > 0 && frames <= (bytes.length / 10) * MAX_FLAC_BLOCK)) throw damaged("a bad frame");
  const loop = loopOfComments(comments, rate, frames);
  return { rate, channels: Math.min(channels, 2), frames, loop, source: { codec: "flac", bytes } };
}
