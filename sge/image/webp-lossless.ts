// Writes WebP's lossless bitstream (RFC 9649). Our own, because libwebp's encoder comes only with asynchronous wrappers.
// It uses matches and the colour cache, which suit drawn art, and none of the transforms that photographs need.
import { swapRedAndBlue } from "../draw/pixel.js";
import type { Surface } from "../draw/surface.js";
import { BitWriter, Code, extraBits, symbolOf, writeCodeLengths } from "./huffman.js";

const SIGNATURE = 0x2f;
const CACHE_BITS = 8;
const HASH_BITS = 15;
const [MIN_MATCH, MAX_MATCH, MAX_DISTANCE] = [3, 4096, 65536];
/** The green code also has the lengths of matches and the places of the cache, from these symbols on. */
const [FIRST_LENGTH, FIRST_CACHED] = [256, 280];
const [GREEN, RED, BLUE, ALPHA, DISTANCE] = [0, 1, 2, 3, 4];
const ALPHABETS = [FIRST_CACHED + 2 ** CACHE_BITS, 256, 256, 256, 40];
const HEADER_ORDER = [17, 18, 0, 1, 2, 3, 4, 5, 16, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
const HASH_FACTOR = 0x1e35a7bd;

/** Takes a symbol of one of the five codes, and the extra bits that follow it. */
type Emit = (code: number, symbol: number, extra: number, bits: number) => void;

function matchLength(pixels: Int32Array, at: number, distance: number): number {
  if (distance > at || distance > MAX_DISTANCE) return 0;
  const most = Math.min(MAX_MATCH, pixels.length - at);
  let length = 0;
  while (length < most && pixels[at + length] === pixels[at + length - distance]) length++;
  return length;
}

/** The first 120 distances stand for near pixels, of which the first two are above and on the left. */
function distanceCode(distance: number, width: number): number {
  return distance === width ? 0 : distance === 1 ? 1 : distance + 119;
}

function emitSymbols(pixels: Int32Array, width: number, emit: Emit): void {
  const cache = new Int32Array(2 ** CACHE_BITS);
  const cachePlace = (pixel: number): number => Math.imul(pixel, HASH_FACTOR) >>> (32 - CACHE_BITS);
  const lastSeen = new Int32Array(2 ** HASH_BITS).fill(-1);
  for (let at = 0; at < pixels.length;) {
    const pixel = pixels[at];
    const hash = Math.imul(Math.imul(pixel, HASH_FACTOR) + (pixels[at + 1] ?? 0), HASH_FACTOR) >>> (32 - HASH_BITS);
    let [length, distance] = [1, 0];
    for (const candidate of [width, 1, at - lastSeen[hash]]) {
      const found = matchLength(pixels, at, candidate);
      if (found >= MIN_MATCH && found > length) [length, distance] = [found, candidate];
    }
    lastSeen[hash] = at;
    if (distance > 0) {
      const code = distanceCode(distance, width);
      emit(GREEN, FIRST_LENGTH + symbolOf(length - 1, 1), length - 1, extraBits(length - 1, 1));
      emit(DISTANCE, symbolOf(code, 1), code, extraBits(code, 1));
    } else if (cache[cachePlace(pixel)] === pixel) emit(GREEN, FIRST_CACHED + cachePlace(pixel), 0, 0);
    else {
      emit(GREEN, (pixel >> 8) & 255, 0, 0);
      emit(RED, (pixel >> 16) & 255, 0, 0);
      emit(BLUE, pixel & 255, 0, 0);
      emit(ALPHA, pixel >>> 24, 0, 0);
    }
    for (const end = at + length; at < end; at++) cache[cachePlace(pixels[at])] = pixels[at];
  }
}

/** The data of a `VP8L` chunk. */
export function encodeLossless({ width, height, pixels: rgba }: Surface): Uint8Array {
  const pixels = rgba.map(swapRedAndBlue);
  const counts = ALPHABETS.map((size) => new Int32Array(size));
  emitSymbols(pixels, width, (code, symbol) => counts[code][symbol]++);
  const codes = counts.map((symbols) => new Code(symbols, 15));

  // A pixel takes 60 bits at most.
  const out = new BitWriter(4096 + 8 * pixels.length);
  out.write(SIGNATURE, 8);
  out.write(width - 1, 14);
  out.write(height - 1, 14);
  // From the lowest bit: it has alpha, its version is 0, it has no transform, and it has a colour cache.
  out.write(0b1_0_000_1, 6);
  out.write(CACHE_BITS, 4);
  // One set of codes serves the whole image.
  out.write(0, 1);
  for (const { lengths } of codes) {
    out.write(0, 1);
    writeCodeLengths(out, lengths, HEADER_ORDER, 1);
  }
  emitSymbols(pixels, width, (code, symbol, extra, bits) => {
    out.symbol(codes[code], symbol);
    out.write(extra, bits);
  });
  return out.finish().slice();
}
