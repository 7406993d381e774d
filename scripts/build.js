// Builds dist/: the kernels, one bundle for each entry (few files start quickly), the browser's, and the declarations.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { deflateRawSync } from "node:zlib";
import { build } from "esbuild";
import glob from "fast-glob";
import { buildKernels, kernelsAreStale } from "./build-kernels.js";

const require = createRequire(import.meta.url);
/** `--quick` keeps kernels that are up to date, and writes declarations only with `--types`. */
const quick = process.argv.includes("--quick");
const ENTRIES = glob.sync("entries/**/*.ts", { ignore: ["entries/web"] });
const FACES = ["400Regular", "400Regular_Italic", "700Bold", "700Bold_Italic"];
const EMBEDDED = [
  "@cwasm/jpeg-turbo/jpeg-turbo.wasm",
  "@cwasm/webp/webp.wasm",
  ...FACES.map((face) => `@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`),
];

/** Supplies the module that implementations/web/embedded.d.ts declares. */
const embed = {
  name: "embed",
  setup(bundler) {
    const packed = (name) => deflateRawSync(fs.readFileSync(require.resolve(name))).toString("base64");
    bundler.onResolve({ filter: /^sge:embedded$/ }, ({ path }) => ({ path, namespace: "embed" }));
    bundler.onLoad({ filter: /./, namespace: "embed" }, () => ({
      contents: `export const EMBEDDED = ${JSON.stringify(Object.fromEntries(EMBEDDED.map((name) => [name, packed(name)])))};`,
    }));
  },
};

fs.rmSync("dist", { recursive: true, force: true });
if (!quick || kernelsAreStale()) await buildKernels();
const common = { bundle: true, format: "esm", chunkNames: "shared-[hash]", logLevel: "warning" };
const web = { ...common, platform: "browser", target: "es2022", external: ["fs"] };
await Promise.all([
  build({
    ...common,
    entryPoints: ENTRIES,
    outbase: "entries",
    outdir: "dist",
    splitting: true,
    platform: "neutral",
    packages: "external",
    target: "node20",
    sourcemap: true,
  }),
  build({
    ...web,
    entryPoints: ["entries/web/*.ts"],
    outdir: "dist/web",
    splitting: true,
    plugins: [embed],
    inject: ["implementations/web/buffer.ts"],
  }),
  build({ ...web, entryPoints: ["implementations/web/site/*.ts"], outdir: "dist/web/site", minify: true }),
]);
fs.copyFileSync("NOTICES.md", "dist/web/site/NOTICES.md");
fs.chmodSync("dist/cli.js", 0o755);
if (!quick || process.argv.includes("--types")) {
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "--project", "tsconfig.types.json"], {
    stdio: "inherit",
  });
}
