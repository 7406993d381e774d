import type { Decoding } from "../core/devices.js";

/** What the headers of a sound file say, and how to get its samples. */
export type SoundInfo = { readonly rate: number; readonly channels: number; readonly frames: number } & (
  { readonly codec: Decoding["codec"] } | { readonly codec: "pcm"; read(index: number): number }
);

/** The length of any ID3v2 tags at the start of a file. */
export function id3Length(bytes: Uint8Array): number {
  let at = 0;
  while (bytes[at] === 0x49 && bytes[at + 1] === 0x44 && bytes[at + 2] === 0x33 && at + 10 <= bytes.length) {
    const size = bytes.subarray(at + 6, at + 10).reduce((sum, byte) => sum * 128 + byte, 0);
    at += 10 + size + (bytes[at + 5] & 16 ? 10 : 0);
  }
  return at;
}
