// Turns a cached port into JavaScript that Node runs by itself. The TypeScript loader would add a thread to every start.
import path from "node:path";
import { build, type Plugin } from "esbuild";

/** Keeps each import, but makes `sge` mean this very copy of the package. */
const linking: Plugin = {
  name: "link",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path: name, kind }) =>
      kind === "entry-point"
        ? null
        : { path: /^sge(\/|$)/.test(name) ? import.meta.resolve(name) : name, external: true },
    );
  },
};

/** Compiles some modules of a folder into another. Their source maps lead through any that they have themselves. */
export async function precompile(folder: string, modules: readonly string[], output: string): Promise<void> {
  await build({
    entryPoints: modules.map((name) => path.join(folder, name)),
    outbase: folder,
    outdir: output,
    bundle: true,
    treeShaking: false,
    plugins: [linking],
    format: "esm",
    target: "node20",
    // A class with a decorator would get another name, which games show and save.
    keepNames: true,
    sourcemap: "inline",
    sourcesContent: false,
    logLevel: "silent",
  });
}
