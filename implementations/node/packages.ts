import { createRequire } from "node:module";
import { messageOf } from "../../sge/core/errors.js";
import type { Packages, Zlib } from "../../sge/implementation.js";
import { builtin } from "./builtin.js";
import { installAdvice } from "./install-advice.js";

const require = createRequire(import.meta.url);

/** The dependencies, from `node_modules`. */
export const packages: Packages = {
  load: (name): unknown => require(name),
  read: (specifier) => builtin("fs").readFileSync(require.resolve(specifier)),
};

/** Loads an optional native package, or says how to get it. */
export function loadNative<Exports>(name: string, advice?: string): Exports {
  try {
    return require(name) as Exports;
  } catch (cause) {
    const reason = messageOf(cause).split("\n", 1)[0];
    const problem = `This needs the package "${name}", which is missing or not built (${reason}).`;
    throw new Error(`${problem} ${advice ?? installAdvice(name)}`, { cause });
  }
}

/** Room for the few stray bytes that some writers leave after an image's last row. */
const SPARE_BYTES = 65536;

/** Compression through `node:zlib`. */
export const zlib: Zlib = {
  inflate: (bytes, size) =>
    builtin("zlib").inflateSync(bytes, { chunkSize: size + 64, maxOutputLength: size + SPARE_BYTES }),
  deflate: (bytes) => builtin("zlib").deflateSync(bytes, { level: 6, chunkSize: 2 ** 18 }),
};
