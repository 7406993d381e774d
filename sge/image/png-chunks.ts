import { bytesOf, latin1, viewOf } from "../core/bytes.js";
import { damaged } from "./format.js";

/** The first bytes of every PNG. */
export const SIGNATURE = "\x89PNG\r\n\x1a\n";

/** Four tables of 256, to take four bytes a step. */
let crcTables: Int32Array | undefined;

function makeCrcTables(): Int32Array {
  const tables = new Int32Array(1024);
  for (let i = 0; i < tables.length; i++) {
    let crc = i < 256 ? i : tables[i - 256];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    tables[i] = crc;
  }
  return tables;
}

/** The checksum of a stretch of bytes, as PNG and ZIP compute it. */
export function crc32(view: DataView, start: number, end: number): number {
  const tables = (crcTables ??= makeCrcTables());
  let crc = -1;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    crc ^= view.getInt32(at, true);
    crc =
      tables[768 + (crc & 255)] ^
      tables[512 + ((crc >> 8) & 255)] ^
      tables[256 + ((crc >> 16) & 255)] ^
      tables[crc >>> 24];
  }
  for (; at < end; at++) crc = tables[(crc ^ view.getUint8(at)) & 255] ^ (crc >>> 8);
  return ~crc;
}

/** A part of a file. */
export interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
}

/**
 * A file's chunks, up to `IEND` or the last one whose data is whole. As in libpng, a wrong checksum is an error only in
 * a chunk that the picture depends on.
 */
export function* readChunks(bytes: Uint8Array): Generator<Chunk> {
  const view = viewOf(bytes);
  for (let at = SIGNATURE.length, type = ""; type !== "IEND" && at + 8 <= bytes.length;) {
    const end = at + 8 + view.getUint32(at);
    if (end > bytes.length) return;
    type = latin1(bytes, at + 4, 4);
    const isChecked = end + 4 <= bytes.length && /^(?!IEND)[A-Z]|^f(cTL|dAT)|^tRNS/.test(type);
    if (isChecked && crc32(view, at + 4, end) !== view.getInt32(end))
      throw damaged(`wrong checksum of ${JSON.stringify(type)}`);
    yield { type, data: bytes.subarray(at + 8, end) };
    at = end + 4;
  }
}

/** A chunk whose data is some 32-bit numbers and then some bytes. */
export function chunk(type: string, numbers: readonly number[], data: ArrayLike<number> = []): Uint8Array {
  const length = 4 * numbers.length + data.length;
  const bytes = new Uint8Array(length + 12);
  const view = viewOf(bytes);
  view.setUint32(0, length);
  bytes.set(bytesOf(type), 4);
  numbers.forEach((value, i) => view.setUint32(8 + 4 * i, value));
  bytes.set(data, 8 + 4 * numbers.length);
  view.setInt32(8 + length, crc32(view, 4, 8 + length));
  return bytes;
}
