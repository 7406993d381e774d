// Builds dist/: the kernels, one bundle for each entry (few files start quickly), the browser's, and the declarations.
import fs from "node:fs";
import { build } from "esbuild";
import glob from "fast-glob";
import { buildFreeType } from "./build-freetype.js";
import { buildKernels, kernelsAreStale } from "./build-kernels.js";
import { buildOpenmpt } from "./build-openmpt.js";
import { buildWeb } from "./build-web.js";
import { ADD_ONS, COMMON, importingCore } from "./bundling.js";

/** `--quick` keeps kernels that are up to date, and writes declarations only with `--types`. */
const quick = process.argv.includes("--quick");
/** These run in threads of their own, and share no state with the rest. */
const THREADS = ["entries/loader.ts", "entries/audio-decoder.ts"];
const NODE = {
  ...COMMON,
  outbase: "entries",
  outdir: "dist",
  splitting: true,
  platform: "neutral",
  packages: "external",
  // Every start needs these two small ones, and finding a package takes Node longer than reading it.
  alias: { "color-name": "./node_modules/color-name/index.js", potpack: "./node_modules/potpack/index.js" },
  target: "node20",
  sourcemap: true,
};

/** Node compiles ASCII quicker, and esbuild leaves other characters in patterns and comments. */
function escapeUnicode(file) {
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(/[\u0080-\uffff]/g, escape));
}

fs.rmSync("dist", { recursive: true, force: true });
buildFreeType();
await buildOpenmpt();
if (!quick || kernelsAreStale()) await buildKernels();
await Promise.all([
  build({
    ...NODE,
    entryPoints: [...glob.sync("entries/*.ts", { ignore: THREADS }), ...ADD_ONS],
    plugins: [importingCore("entries/node.ts")],
  }),
  ...THREADS.map((entry) => build({ ...NODE, entryPoints: [entry] })),
  buildWeb(),
]);
for (const file of glob.sync("dist/shared-*.js")) escapeUnicode(file);
fs.chmodSync("dist/cli.js", 0o755);
if (!quick || process.argv.includes("--types")) (await import("./build-types.js")).buildTypes();
