// BMP. Our own, because the libraries tried fail on 16 bits, run lengths or alpha.
import { latin1, need, viewOf } from "../core/bytes.js";
import { BLACK, pack, swapRedAndBlue } from "../draw/pixel.js";
import { flip } from "../draw/scale.js";
import { checkSize, Surface } from "../draw/surface.js";
import { damaged, still, type ImageFormat, type Picture } from "./format.js";

const [PLAIN, RLE8, RLE4, BIT_FIELDS, ALPHA_BIT_FIELDS] = [0, 1, 2, 3, 6];
const FILE_HEADER = 14;
const [OS2_HEADER, WINDOWS_HEADER, V4_HEADER] = [12, 40, 108];
const BGRA_MASKS = [0xff0000, 0xff00, 0xff, 0xff000000];

function readHeader(bytes: Uint8Array): {
  size: number;
  width: number;
  height: number;
  depth: number;
  compression: number;
} {
  const view = viewOf(bytes);
  const size = view.getUint32(FILE_HEADER, true);
  need(bytes, FILE_HEADER + size);
  if (size === OS2_HEADER) {
    return {
      size,
      width: view.getUint16(18, true),
      height: view.getUint16(20, true),
      depth: view.getUint16(24, true),
      compression: PLAIN,
    };
  }
  const compression = size >= 20 ? view.getUint32(30, true) : PLAIN;
  return {
    size,
    width: view.getInt32(18, true),
    height: view.getInt32(22, true),
    depth: view.getUint16(28, true),
    compression,
  };
}

function readPalette(bytes: Uint8Array, headerSize: number, end: number): Int32Array {
  const entry = headerSize === OS2_HEADER ? 3 : 4;
  return new Int32Array(256).map((_, index) => {
    const at = FILE_HEADER + headerSize + index * entry;
    return at + entry <= end ? pack(bytes[at + 2], bytes[at + 1], bytes[at], 255) : BLACK;
  });
}

/** Red, green, blue and alpha. */
function readMasks(bytes: Uint8Array, headerSize: number, depth: number, compression: number): number[] {
  if (compression === PLAIN) return depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : BGRA_MASKS;
  const count = compression === ALPHA_BIT_FIELDS || headerSize >= 56 ? 4 : 3;
  need(bytes, FILE_HEADER + WINDOWS_HEADER + 4 * count);
  return [0, 1, 2, 3].map((i) => (i < count ? viewOf(bytes).getUint32(FILE_HEADER + WINDOWS_HEADER + 4 * i, true) : 0));
}

/** Pixels that the runs skip stay the palette's first colour. */
function decodeRuns({ width, height, pixels }: Surface, data: Uint8Array, palette: Int32Array, depth: number): void {
  pixels.fill(palette[0]);
  const index = (byte: number, i: number): number => (depth === 8 ? byte : i % 2 === 0 ? byte >> 4 : byte & 15);
  for (let at = 0, x = 0, y = 0; y < height;) {
    need(data, at + 2);
    const [count, value] = [data[at++], data[at++]];
    if (count > 0) {
      for (let i = 0; i < count && x < width; i++) pixels[y * width + x++] = palette[index(value, i)];
    } else if (value === 0) [x, y] = [0, y + 1];
    else if (value === 1) return;
    else if (value === 2) {
      need(data, at + 2);
      [x, y] = [x + data[at++], y + data[at++]];
    } else {
      for (let i = 0; i < value && x < width; i++)
        pixels[y * width + x++] = palette[index(data[at + ((i * depth) >> 3)], i)];
      at += 2 * Math.ceil((value * depth) / 16);
    }
  }
}

function pixelReader(
  data: Uint8Array,
  depth: number,
  palette: Int32Array,
  masks: number[],
): (row: number, x: number) => number {
  if (depth <= 8)
    return (row, x) =>
      palette[(data[row + ((x * depth) >>> 3)] >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1)];
  if (depth === 24) return (row, x) => pack(data[row + 3 * x + 2], data[row + 3 * x + 1], data[row + 3 * x], 255);
  const view = viewOf(data);
  const level = (bits: number, mask: number): number => (mask === 0 ? 0 : (((bits & mask) >>> 0) * 255) / mask);
  return (row, x) => {
    const bits = depth === 16 ? view.getUint16(row + 2 * x, true) : view.getUint32(row + 4 * x, true);
    return pack(level(bits, masks[0]), level(bits, masks[1]), level(bits, masks[2]), level(bits, masks[3]));
  };
}

function decode(bytes: Uint8Array): Picture {
  const { size, width, height: signedHeight, depth, compression } = readHeader(bytes);
  const height = Math.abs(signedHeight);
  if (width <= 0 || height === 0 || ![1, 2, 4, 8, 16, 24, 32].includes(depth)) throw damaged("a bad header");
  if (![PLAIN, RLE8, RLE4, BIT_FIELDS, ALPHA_BIT_FIELDS].includes(compression)) {
    throw new Error(`BMP compression ${compression} is not supported; save it uncompressed.`);
  }
  checkSize(width, height);
  const start = viewOf(bytes).getUint32(10, true);
  const data = bytes.subarray(start);
  const palette = readPalette(bytes, size, start);
  const surface = new Surface(width, height);
  let alphaless = true;

  if (compression === RLE8 || compression === RLE4) {
    need(data, 2);
    decodeRuns(surface, data, palette, compression === RLE8 ? 8 : 4);
  } else {
    const stride = 4 * Math.ceil((width * depth) / 32);
    need(data, stride * (height - 1) + Math.ceil((width * depth) / 8));
    const masks = readMasks(bytes, size, depth, compression);
    const read = pixelReader(data, depth, palette, masks);
    const { pixels } = surface;
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) pixels[y * width + x] = read(y * stride, x);
    // Without a mask for it, the fourth byte is alpha in some writers and zero padding in others.
    if (depth === 16 || depth === 32)
      alphaless = compression === PLAIN ? pixels.every((pixel) => pixel >>> 24 === 0) : masks[3] === 0;
    if (alphaless) for (let i = 0; i < pixels.length; i++) pixels[i] |= BLACK;
  }
  return still(signedHeight > 0 ? flip(surface, false, true) : surface, alphaless);
}

function encode(surface: Surface): Uint8Array {
  const start = FILE_HEADER + V4_HEADER;
  const bytes = new Uint8Array(start + surface.byteLength);
  const [planesAndDepth, pixelsPerMetre, srgb] = [1 | (32 << 16), 2835, 0x73524742];
  const fields = [
    bytes.length,
    0,
    start,
    V4_HEADER,
    surface.width,
    surface.height,
    planesAndDepth,
    BIT_FIELDS,
    surface.byteLength,
  ];
  fields.push(pixelsPerMetre, pixelsPerMetre, 0, 0, ...BGRA_MASKS, srgb);
  bytes.set([0x42, 0x4d]);
  fields.forEach((value, i) => viewOf(bytes).setUint32(2 + 4 * i, value, true));
  bytes.set(new Uint8Array(flip(surface, false, true).pixels.map(swapRedAndBlue).buffer), start);
  return bytes;
}

/** Reads Windows and OS/2 bitmaps, and writes 32 bits with alpha. */
export const bmp: ImageFormat = {
  extensions: ["bmp", "dib"],
  recognizes: (bytes) =>
    latin1(bytes, 0, 2) === "BM" && [12, 16, 40, 52, 56, 64, 108, 124].includes(bytes[FILE_HEADER]) && bytes[17] === 0,
  decode,
  encode,
};
