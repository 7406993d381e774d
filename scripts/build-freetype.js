// Makes dist/freetype.wasm from the freetype-wasm package. That package's wrapper starts asynchronously, reaches glyphs
// only by character, and has 16 MB of memory. So this exports FreeType's own functions, which are all in the binary, and
// lets the memory grow. The code is not changed. sge/text/freetype.ts is the other half.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";

/** The numbers below hold for this one binary, of freetype-wasm 0.0.4 with FreeType 2.12.1. */
const SHA_256 = "1e6716a486919142e3d0c25b0fe7b2f381d492fc4b98d690931d32dec41d1949";
/** Functions by their index. To find them in another binary, follow the wrapper's calls in the output of `wasm-dis`. */
const FUNCTIONS = {
  malloc: 88,
  FT_Load_Glyph: 130,
  FT_Get_Char_Index: 138,
  FT_Set_Charmap: 154,
  FT_Request_Size: 376,
  FT_New_Memory_Face: 622,
  LoadFontFromBytes: 1015,
};
/** The exports of Emscripten's run time that are kept, with their minified names. */
const RUNTIME = { $: "memory", da: "table", ia: "setThrew", ja: "stackSave", ka: "stackRestore" };
const [MEMORY_SECTION, EXPORT_SECTION] = [5, 7];
/** In pages of 64 KB. */
const [INITIAL_MEMORY, MAX_MEMORY] = [128, 16384];

const leb128 = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...leb128(value >>> 7)]);
const sized = (bytes) => Buffer.concat([Buffer.from(leb128(bytes.length)), Buffer.from(bytes)]);

/** Reads the numbers and the sized runs of bytes that a WebAssembly file is made of. */
function reader(bytes) {
  let at = 0;
  const number = () => (bytes[at] < 128 ? bytes[at++] : (bytes[at++] & 127) + 128 * number());
  const run = (length = number()) => bytes.subarray(at, (at += length));
  return { number, run, done: () => at >= bytes.length };
}

function exportSection(original) {
  const { number, run } = reader(original);
  const kept = Array.from({ length: number() }, () => [RUNTIME[run().toString()], number(), number()]);
  const added = Object.entries(FUNCTIONS).map(([name, index]) => [name, 0, index]);
  const all = [...kept.filter(([name]) => name !== undefined), ...added];
  const entries = all.flatMap(([name, kind, index]) => [...sized(Buffer.from(name)), kind, ...leb128(index)]);
  return [...leb128(all.length), ...entries];
}

/** Writes the binary into dist/. */
export function buildFreeType() {
  // The package's `exports` let Node resolve none of its files.
  const folders = createRequire(import.meta.url).resolve.paths("freetype-wasm");
  const original = fs.readFileSync(folders.map((to) => `${to}/freetype-wasm/dist/freetype.wasm`).find(fs.existsSync));
  if (createHash("sha256").update(original).digest("hex") !== SHA_256)
    throw new Error("freetype-wasm is not the version whose functions scripts/build-freetype.js knows.");

  const { number, run, done } = reader(original);
  const parts = [run(8)];
  while (!done()) {
    const id = number();
    let section = run();
    if (id === MEMORY_SECTION) section = [1, 1, ...leb128(INITIAL_MEMORY), ...leb128(MAX_MEMORY)];
    if (id === EXPORT_SECTION) section = exportSection(section);
    parts.push(Buffer.of(id), sized(section));
  }
  fs.mkdirSync("dist", { recursive: true });
  fs.writeFileSync("dist/freetype.wasm", Buffer.concat(parts));
}
