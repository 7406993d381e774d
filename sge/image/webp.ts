// WebP's container. libwebp decodes each image in it.
import { bytesOf, concat, latin1, need, viewOf } from "../core/bytes.js";
import { checkSize, Surface } from "../draw/surface.js";
import { instantiate, pixelsAt, type CExports } from "./c-library.js";
import { composeAnimation, type Patch } from "./compose.js";
import {
  damaged,
  littleEndian,
  still,
  tickCounter,
  type TimedEncoder,
  type ImageFormat,
  type Picture,
} from "./format.js";
import { encodeLossless } from "./webp-lossless.js";

interface LibWebp extends CExports {
  WebPDecodeRGBA(input: number, length: number, width: number, height: number): number;
  free(address: number): void;
}

interface Header {
  readonly width: number;
  readonly height: number;
  readonly hasAlpha: boolean;
  readonly animated: boolean;
}

const FIRST_CHUNK = 12;
/** The flags of a `VP8X` chunk, and those of an `ANMF` chunk. */
const [ANIMATED, HAS_ALPHA] = [2, 16];
const [CLEARS, REPLACES] = [1, 2];
/** An `ANMF` chunk has this many bytes before its image. */
const FRAME_HEADER = 16;

function uint24(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16);
}

/** Reads the size from the start of a `VP8 `, `VP8L` or `VP8X` chunk. */
function readHeader(type: string, data: Uint8Array): Header {
  need(data, type === "VP8L" ? 5 : 10);
  const view = viewOf(data);
  if (type === "VP8 ") {
    const [width, height] = [6, 8].map((at) => view.getUint16(at, true) & 0x3fff);
    return { width, height, hasAlpha: false, animated: false };
  }
  if (type === "VP8L") {
    const bits = view.getUint32(1, true);
    const [width, height] = [0, 14].map((shift) => ((bits >> shift) & 0x3fff) + 1);
    return { width, height, hasAlpha: ((bits >> 28) & 1) === 1, animated: false };
  }
  if (type !== "VP8X") throw damaged("no header");
  const [width, height] = [4, 7].map((at) => uint24(data, at) + 1);
  return { width, height, hasAlpha: (data[0] & HAS_ALPHA) !== 0, animated: (data[0] & ANIMATED) !== 0 };
}

function readChunks(bytes: Uint8Array): { type: string; data: Uint8Array }[] {
  const chunks = [];
  for (let at = 0; at + 8 <= bytes.length;) {
    const end = at + 8 + viewOf(bytes).getUint32(at + 4, true);
    if (end > bytes.length) throw damaged("a chunk reaches past its end");
    chunks.push({ type: latin1(bytes, at, 4), data: bytes.subarray(at + 8, end) });
    at = end + (end & 1);
  }
  return chunks;
}

/** Decodes the images of one file, each a part of its bytes, in one instance of libwebp. */
function imageDecoder(file: Uint8Array): (image: Uint8Array, width: number, height: number) => Surface {
  const [library, input] = instantiate<LibWebp>("@cwasm/webp/webp.wasm", file);
  const size = library.malloc(8);
  return (image, width, height) => {
    const out = library.WebPDecodeRGBA(input + image.byteOffset - file.byteOffset, image.length, size, size + 4);
    if (out === 0) throw damaged("its pixels do not decode");
    const surface = new Surface(width, height, pixelsAt(library, out, width * height));
    library.free(out);
    return surface;
  };
}

function decode(bytes: Uint8Array, firstOnly: boolean): Picture {
  need(bytes, FIRST_CHUNK + 8);
  const { width, height, hasAlpha, animated } = readHeader(
    latin1(bytes, FIRST_CHUNK, 4),
    bytes.subarray(FIRST_CHUNK + 8),
  );
  checkSize(width, height);
  const end = viewOf(bytes).getUint32(4, true) + 8;
  need(bytes, end);
  const decodeImage = imageDecoder(bytes);
  if (!animated) return still(decodeImage(bytes, width, height), !hasAlpha);

  const frames = readChunks(bytes.subarray(FIRST_CHUNK, end)).filter(({ type }) => type === "ANMF");
  if (frames.length === 0) throw damaged("no image");
  const patches = frames.slice(0, firstOnly ? 1 : Infinity).map(({ data }): Patch => {
    const image = data.subarray(FRAME_HEADER);
    const coded = readChunks(image).find(({ type }) => type === "VP8 " || type === "VP8L");
    const size = coded && readHeader(coded.type, coded.data);
    const [x, y] = [2 * uint24(data, 0), 2 * uint24(data, 3)];
    if (!size || x + size.width > width || y + size.height > height) throw damaged("a bad frame");
    return {
      x,
      y,
      milliseconds: uint24(data, 12),
      blends: (data[15] & REPLACES) === 0,
      disposal: data[15] & CLEARS ? "clear" : "keep",
      decode: () => decodeImage(image, size.width, size.height),
    };
  });
  return composeAnimation(width, height, patches, !hasAlpha);
}

function chunk(type: string, ...parts: Uint8Array[]): Uint8Array {
  const data = concat(parts);
  return concat([bytesOf(type), littleEndian([4, data.length]), data, new Uint8Array(data.length & 1)]);
}

function animate(width: number, height: number): TimedEncoder {
  const size = littleEndian([3, width - 1], [3, height - 1]);
  // The zeros of `ANIM` are a clear background and a loop without end.
  const start = concat([
    bytesOf("WEBP"),
    chunk("VP8X", littleEndian([4, ANIMATED | HAS_ALPHA]), size),
    chunk("ANIM", new Uint8Array(6)),
  ]);
  const toWhole = tickCounter(1);
  let length = start.length;
  return {
    header: () => concat([bytesOf("RIFF"), littleEndian([4, length]), start]),
    frame(surface, milliseconds) {
      const control = littleEndian([3, Math.min(toWhole(milliseconds), 0xffffff)], [1, REPLACES]);
      const frame = chunk("ANMF", new Uint8Array(6), size, control, chunk("VP8L", encodeLossless(surface)));
      length += frame.length;
      return frame;
    },
    trailer: () => new Uint8Array(0),
  };
}

/** Reads all of WebP, and writes it without loss. */
export const webp: ImageFormat = {
  extensions: ["webp"],
  maxSide: 16383,
  recognizes: (bytes) => latin1(bytes, 0, 4) === "RIFF" && latin1(bytes, 8, 4) === "WEBP",
  decode,
  encode: (surface) => chunk("RIFF", bytesOf("WEBP"), chunk("VP8L", encodeLossless(surface))),
  animate,
};
