// Decodes the tile numbers of a layer. Nothing is unpacked to more than the size that the layer declares.
import type * as Fflate from "fflate";
import type * as Fzstd from "fzstd";
import { viewOf } from "../../core/bytes.js";
import { describe, messageOf } from "../../core/errors.js";
import { host } from "../../implementation.js";
import { wrongField } from "./entry.js";

/** The most cells that the tile layers of a map may have together. */
export const MAX_CELLS = 2 ** 24;

/** The flags in the top bits of a tile number. On a hexagonal map, the diagonal flip is a turn of 60 degrees. */
export const FLIP_X = 2 ** 31;
/** The tile is upside down. */
export const FLIP_Y = 2 ** 30;
/** The tile's axes are swapped, before the other flips. */
export const FLIP_DIAGONAL = 2 ** 29;
/** The tile is turned by 120 degrees, on a hexagonal map. */
export const TURN_120 = 2 ** 28;
/** The bits that say which tile it is. */
export const GID_BITS = TURN_120 - 1;

/** Input goes to a decompressor in pieces of this many bytes, so that a bomb is noticed early. */
const PIECE = 4096;

interface Decompressor {
  push(piece: Uint8Array, isLast: boolean): unknown;
}

function unpackWith(
  start: (take: (piece: Uint8Array) => void) => Decompressor,
  packed: Uint8Array,
  limit: number,
): Uint8Array {
  const bytes = new Uint8Array(limit);
  let length = 0;
  const decompressor = start((piece) => {
    if (length + piece.length > limit) throw new Error("it is longer than the layer");
    bytes.set(piece, length);
    length += piece.length;
  });
  for (let at = 0; at < packed.length; at += PIECE) {
    decompressor.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  }
  return bytes.subarray(0, length);
}

/** The bytes of history that a Zstandard frame asks for, which the decoder would allocate (RFC 8878, 3.1.1.1). */
function zstdWindow(frame: Uint8Array): number {
  const descriptor = frame[4];
  if ((descriptor & 0x20) === 0) return 2 ** (10 + (frame[5] >> 3));
  const sizeAt = 5 + [0, 1, 2, 4][descriptor & 3];
  return frame.subarray(sizeAt, sizeAt + 2 ** (descriptor >> 6)).reduceRight((size, byte) => 256 * size + byte, 0);
}

const UNPACKERS = new Map<string, (packed: Uint8Array, limit: number) => Uint8Array>([
  ["", (bytes) => bytes],
  ["zlib", (packed, limit) => host.zlib.inflate(packed, limit)],
  [
    "gzip",
    (packed, limit) => {
      const { Gunzip } = host.packages.load("fflate") as typeof Fflate;
      return unpackWith((take) => new Gunzip(take), packed, limit);
    },
  ],
  [
    "zstd",
    (packed, limit) => {
      if (zstdWindow(packed) > Math.max(2 * limit, 2 ** 23)) throw new Error("it is longer than the layer");
      const { Decompress } = host.packages.load("fzstd") as typeof Fzstd;
      return unpackWith((take) => new Decompress(take), packed, limit);
    },
  ],
]);

function decodeBase64(text: string, compression: string, most: number): Uint32Array {
  const unpack = UNPACKERS.get(compression);
  if (unpack === undefined) throw wrongField("compression", "gzip, zlib or zstd", compression);
  let bytes: Uint8Array;
  try {
    const binary = atob(text);
    const packed = new Uint8Array(binary.length);
    for (let i = 0; i < packed.length; i++) packed[i] = binary.charCodeAt(i);
    bytes = unpack(packed, 4 * most);
  } catch (cause) {
    throw new RangeError(`its ${compression || "base64"} data is damaged or too long (${messageOf(cause)}).`, {
      cause,
    });
  }
  if (bytes.length % 4 !== 0) throw new RangeError("its data ends in the middle of a tile.");
  const view = viewOf(bytes);
  const cells = new Uint32Array(bytes.length / 4);
  for (let i = 0; i < cells.length; i++) cells[i] = view.getUint32(4 * i, true);
  return cells;
}

function checked(values: readonly unknown[]): Uint32Array {
  const cells = new Uint32Array(values.length);
  for (let i = 0; i < cells.length; i++) {
    const value = values[i];
    if (typeof value !== "number" || value >>> 0 !== value) {
      throw new RangeError(`cell ${i + 1} of its data is ${describe(value)}, which is not a tile's number.`);
    }
    cells[i] = value;
  }
  return cells;
}

/** The tile numbers in an array, in CSV text or in base64 text, with their flags. `most` is how many there may be. */
export function decodeCells(data: unknown, encoding: string, compression: string, most: number): Uint32Array {
  if (Array.isArray(data)) return checked(data);
  if (typeof data !== "string") throw wrongField("data", "an array or a string", data);
  if (encoding === "base64") return decodeBase64(data, compression, most);
  if (encoding !== "csv") throw wrongField("encoding", "csv or base64", encoding);
  const words = data.split(",", most + 2);
  if (words.at(-1)!.trim() === "") words.pop();
  return checked(words.map((word) => (/^\s*\d+\s*$/.test(word) ? Number(word) : word.trim())));
}
