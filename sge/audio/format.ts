// What the readers of sound files share. Their errors continue the sentence `Cannot load the sound "file": `.
import { latin1, viewOf } from "../core/bytes.js";
import type { Decoding } from "../core/devices.js";

/** The part of a piece of music that repeats, in sample frames; `end` is the first that is not in it. */
export interface Loop {
  readonly start: number;
  readonly end: number;
}

/** Makes the sample frames from one up to another, if they are not there yet, in the array that it was made for. */
export type Filler = (from: number, to: number) => void;

/** What the headers of a sound file say, and how to get its samples. */
export interface SoundInfo {
  readonly rate: number;
  /** 1 or 2; more are mixed down to 2. */
  readonly channels: number;
  readonly frames: number;
  readonly loop: Loop | null;
  /** The codec and bytes to decode on another thread, or a way to make the samples as they are needed. */
  readonly source: Pick<Decoding, "codec" | "bytes"> | ((samples: Int16Array) => Filler);
}

/** The error for a format that is known, but not read. */
export class UnsupportedFormat extends Error {}

/** The error for contents that break their format's rules. */
export function damaged(what: string): Error {
  return new Error(`the file is damaged (${what}).`);
}

const [ID3V1_BYTES, APE_FOOTER_BYTES] = [128, 32];

/** A file without the ID3v2 tags at its start. */
export function withoutLeadingTags(bytes: Uint8Array): Uint8Array {
  let at = 0;
  while (latin1(bytes, at, 3) === "ID3" && at + 10 <= bytes.length) {
    const size = bytes.subarray(at + 6, at + 10).reduce((sum, byte) => sum * 128 + byte, 0);
    at += 10 + size + (bytes[at + 5] & 16 ? 10 : 0);
  }
  return bytes.subarray(at);
}

/** A file without the ID3v1 and APE tags at its end. */
export function withoutTrailingTags(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  if (end >= ID3V1_BYTES && latin1(bytes, end - ID3V1_BYTES, 3) === "TAG") end -= ID3V1_BYTES;
  const footer = end - APE_FOOTER_BYTES;
  if (footer >= 0 && latin1(bytes, footer, 8) === "APETAGEX")
    end -= viewOf(bytes).getUint32(footer + 12, true) + (bytes[footer + 23] & 128 ? APE_FOOTER_BYTES : 0);
  return bytes.subarray(0, Math.max(0, end));
}
