import { latin1, need, viewOf } from "../core/bytes.js";
import { checkSize, Surface } from "../draw/surface.js";
import { instantiate, pixelsAt, type CExports } from "./c-library.js";
import { damaged, still, type ImageFormat, type Picture } from "./format.js";

interface LibWebp extends CExports {
  WebPDecodeRGBA(input: number, length: number, width: number, height: number): number;
}

function readHeader(bytes: Uint8Array): { width: number; height: number; hasAlpha: boolean } {
  const view = viewOf(bytes);
  const kind = latin1(bytes, 12, 4);
  need(bytes, kind === "VP8L" ? 25 : 30);
  if (kind === "VP8 ")
    return { width: view.getUint16(26, true) & 0x3fff, height: view.getUint16(28, true) & 0x3fff, hasAlpha: false };
  if (kind === "VP8L") {
    const bits = view.getUint32(21, true);
    return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1, hasAlpha: ((bits >> 28) & 1) === 1 };
  }
  if (kind !== "VP8X") throw damaged("no header");
  if (bytes[20] & 2) throw new Error("an animated WebP is not supported; save it as APNG or GIF.");
  return {
    width: (view.getUint32(23, true) >>> 8) + 1,
    height: (view.getUint32(26, true) >>> 8) + 1,
    hasAlpha: (bytes[20] & 16) !== 0,
  };
}

function decode(bytes: Uint8Array): Picture {
  const { width, height, hasAlpha } = readHeader(bytes);
  checkSize(width, height);
  need(bytes, viewOf(bytes).getUint32(4, true) + 8);
  const [library, input] = instantiate<LibWebp>("@cwasm/webp/webp.wasm", bytes);
  const size = library.malloc(8);
  const out = library.WebPDecodeRGBA(input, bytes.length, size, size + 4);
  if (out === 0) throw damaged("its pixels do not decode");
  return still(new Surface(width, height, pixelsAt(library, out, width * height)), !hasAlpha);
}

/** Reads still WebP, lossy or lossless, through libwebp. */
export const webp: ImageFormat = {
  extensions: ["webp"],
  recognizes: (bytes) => latin1(bytes, 0, 4) === "RIFF" && latin1(bytes, 8, 4) === "WEBP",
  decode,
};
