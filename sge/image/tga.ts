// Truevision TGA. Our own, because tga-js neither writes nor notices a truncated file.
import { concat, need, viewOf } from "../core/bytes.js";
import { BLACK, pack, swapRedAndBlue, withAlpha } from "../draw/pixel.js";
import { flip } from "../draw/scale.js";
import { checkSize, Surface } from "../draw/surface.js";
import { still, type ImageFormat, type Picture } from "./format.js";

const HEADER = 18;
const [MAPPED, TRUE_COLOR, GRAY, RUN_LENGTH] = [1, 2, 3, 8];
const [RIGHT_TO_LEFT, TOP_DOWN] = [0x10, 0x20];
const COLOR_DEPTHS = [15, 16, 24, 32];

/** The format has no signature: a header that makes sense has to do. */
function recognizes(bytes: Uint8Array): boolean {
  if (bytes.length < HEADER || bytes[1] > 1 || bytes[17] & 0xc0) return false;
  if ((bytes[12] | bytes[13]) === 0 || (bytes[14] | bytes[15]) === 0) return false;
  const kind = bytes[2] & ~RUN_LENGTH;
  const oneOrTwoBytes = bytes[16] === 8 || bytes[16] === 16;
  if (kind === MAPPED) return bytes[1] === 1 && oneOrTwoBytes && COLOR_DEPTHS.includes(bytes[7]);
  return kind === GRAY ? oneOrTwoBytes : kind === TRUE_COLOR && COLOR_DEPTHS.includes(bytes[16]);
}

function colorAt(bytes: Uint8Array, at: number, depth: number): number {
  if (depth >= 24) return pack(bytes[at + 2], bytes[at + 1], bytes[at], depth === 32 ? bytes[at + 3] : 255);
  const bits = bytes[at] | (bytes[at + 1] << 8);
  return pack((((bits >> 10) & 31) * 255) / 31, (((bits >> 5) & 31) * 255) / 31, ((bits & 31) * 255) / 31, 255);
}

function decode(bytes: Uint8Array): Picture {
  const view = viewOf(bytes);
  const [firstEntry, entries, width, height] = [3, 5, 12, 14].map((at) => view.getUint16(at, true));
  const [kind, mapDepth, depth, flags] = [bytes[2] & ~RUN_LENGTH, bytes[7], bytes[16], bytes[17]];
  checkSize(width, height);
  const [size, entrySize, map] = [Math.ceil(depth / 8), Math.ceil(mapDepth / 8), HEADER + bytes[0]];
  const read = (at: number): number => {
    if (kind === TRUE_COLOR) return colorAt(bytes, at, depth);
    if (kind === GRAY) return withAlpha(0x010101 * bytes[at], size === 2 ? bytes[at + 1] : 255);
    const entry = (size === 2 ? view.getUint16(at, true) : bytes[at]) - firstEntry;
    return entry >= 0 && entry < entries ? colorAt(bytes, map + entry * entrySize, mapDepth) : BLACK;
  };

  const count = width * height;
  const packed = (bytes[2] & RUN_LENGTH) !== 0;
  let at = map + bytes[1] * entries * entrySize;
  need(bytes, at + (packed ? Math.ceil(count / 128) : count) * size);
  const pixels = new Int32Array(count);
  for (let i = 0; i < count;) {
    const packet = packed ? bytes[at++] : 0;
    const end = packed ? Math.min(count, i + (packet & 127) + 1) : count;
    need(bytes, at + (packet & 128 ? 1 : end - i) * size);
    if (packet & 128) {
      pixels.fill(read(at), i, (i = end));
      at += size;
    } else for (; i < end; at += size) pixels[i++] = read(at);
  }

  // A fourth byte that is neither declared as alpha nor ever set is padding.
  const padded = (flags & 15) === 0 && pixels.every((pixel) => pixel >>> 24 === 0);
  const surface = new Surface(width, height, padded ? pixels.map((pixel) => pixel | BLACK) : pixels);
  const hasAlpha = kind === GRAY ? size === 2 : (kind === MAPPED ? mapDepth : depth) === 32;
  return still(flip(surface, (flags & RIGHT_TO_LEFT) !== 0, (flags & TOP_DOWN) === 0), padded || !hasAlpha);
}

function encode({ width, height, pixels }: Surface): Uint8Array {
  const header = new Uint8Array(HEADER);
  header[2] = TRUE_COLOR;
  header.set([width, width >> 8, height, height >> 8, 32, TOP_DOWN | 8], 12);
  return concat([header, new Uint8Array(pixels.map(swapRedAndBlue).buffer)]);
}

/** Reads mapped, grey and true-colour TGA, with or without run lengths, and writes 32 bits. */
export const tga: ImageFormat = { extensions: ["tga"], maxSide: 65535, recognizes, decode, encode };
