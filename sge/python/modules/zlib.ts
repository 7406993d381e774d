// Python's `zlib`.
import { deflateSync, gunzipSync, gzipSync, inflateSync, unzlibSync, zlibSync } from "fflate";
import { nameClass } from "../../core/classes.js";
import { messageOf } from "../../core/errors.js";
import { Exception } from "../exceptions.js";
import { byName, type Optional } from "../values.js";

/** Data cannot be decompressed. */
class ZlibError extends Exception {}
nameClass(ZlibError, "error");
export { ZlibError as error };

/** The size of the largest window, as a power of two. Negated it means no header, and plus 16 a gzip header. */
export const MAX_WBITS = 15;

/** Compresses at a `level` from 0 to 9. The bytes may differ from Python's, which reads them all the same. */
export function compress(data: Uint8Array, ...args: Optional<{ level: number; wbits: number }>): Uint8Array {
  const [level = -1, wbits = MAX_WBITS] = byName(args, "level", "wbits");
  return (wbits < 0 ? deflateSync : wbits > MAX_WBITS ? gzipSync : zlibSync)(data, {
    level: level < 0 ? 6 : level,
    mtime: 0,
  });
}

/** Decompresses, or raises `error`. */
export function decompress(data: Uint8Array, ...args: Optional<{ wbits: number }>): Uint8Array {
  const [wbits = MAX_WBITS] = byName(args, "wbits", "bufsize");
  try {
    if (wbits < 0) return inflateSync(data);
    if (wbits > MAX_WBITS && data[0] === 0x1f) return gunzipSync(data);
    const plain = unzlibSync(data);
    const stated = data.subarray(-4).reduce((sum, byte) => 256 * sum + byte, 0);
    if (stated !== adler32(plain)) throw new Error("incorrect data check");
    return plain;
  } catch (cause) {
    throw new ZlibError(`Error while decompressing data: ${messageOf(cause)}`);
  }
}

/** The Adler-32 checksum, going on from `value`. */
export function adler32(data: Uint8Array, value = 1): number {
  let [low, high] = [value & 0xffff, value >>> 16];
  for (const byte of data) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

/** The CRC-32 checksum, going on from `value`. */
export function crc32(data: Uint8Array, value = 0): number {
  let sum = ~value;
  for (const byte of data) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (0xedb88320 & -(sum & 1));
  }
  return ~sum >>> 0;
}
