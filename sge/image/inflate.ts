import { host } from "../implementation.js";
import { damaged } from "./format.js";

/** Deflate cannot make more bytes than this from one. */
const GREATEST_RATIO = 1032;

/** At least `size` bytes of pixels from a zlib stream. A size that the stream is too short for allocates nothing. */
export function inflate(compressed: Uint8Array, size: number): Uint8Array {
  if (size > GREATEST_RATIO * compressed.length) throw damaged("too few pixels");
  let bytes: Uint8Array;
  try {
    bytes = host.zlib.inflate(compressed, size);
  } catch {
    throw damaged("its pixels do not decompress");
  }
  if (bytes.length < size) throw damaged("too few pixels");
  return bytes;
}
