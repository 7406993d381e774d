// Python's `gzip`.
import { viewOf } from "../../core/bytes.js";
import { nameClass } from "../../core/classes.js";
import type { Dynamic } from "../../core/dynamic.js";
import { OSError } from "../exceptions.js";
import type { PathLike } from "../file-system.js";
import { openFile, type Stream } from "../streams.js";
import { byName, type Optional } from "../values.js";
import * as zlib from "./zlib.js";

const GZIP_WBITS = zlib.MAX_WBITS + 16;

/** Data is not in the gzip format. */
export class BadGzipFile extends OSError {}
nameClass(BadGzipFile, "BadGzipFile");

/** Compresses at a `compresslevel` from 0 to 9. */
export function compress(data: Uint8Array, ...args: Optional<{ compresslevel: number; mtime: number }>): Uint8Array {
  return zlib.compress(data, byName(args, "compresslevel", "mtime")[0] ?? 9, GZIP_WBITS);
}

/** Decompresses, or raises `BadGzipFile`. */
export function decompress(data: Uint8Array): Uint8Array {
  if (data.length < 18 || data[0] !== 0x1f || data[1] !== 0x8b) throw new BadGzipFile("Not a gzipped file");
  const plain = zlib.decompress(data, GZIP_WBITS);
  if (viewOf(data).getUint32(data.length - 8, true) !== zlib.crc32(plain)) throw new BadGzipFile("CRC check failed");
  return plain;
}

/** Opens a compressed file: for bytes, unless `mode` has a `t`. */
export function open(file: PathLike, ...args: Dynamic[]): Stream<Dynamic> {
  const [mode = "rb", level, ...forText] = byName(args, "mode", "compresslevel", "encoding", "errors", "newline");
  const packing = { unpack: decompress, pack: (data: Uint8Array) => compress(data, level) };
  return openFile(file, [/[tb]/.test(mode) ? mode : `${mode}b`, -1, ...forText], packing);
}

/** As `open`. */
export const GzipFile = open;
