// Builds dist/: the kernels, one bundle for each entry (few files start quickly) and the type declarations.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { buildKernels } from "./build-kernels.js";

fs.rmSync("dist", { recursive: true, force: true });
await buildKernels();
await build({
  entryPoints: ["entries/*.ts"],
  outdir: "dist",
  chunkNames: "shared-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  packages: "external",
  target: "node20",
  sourcemap: true,
});
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "--project", "tsconfig.types.json"], { stdio: "inherit" });
