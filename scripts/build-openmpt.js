// Makes dist/openmpt.cjs from the build of libopenmpt in the chiptune3 package. A game may ask for the length of its
// music at any moment, so the library has to load synchronously, which the package's module does not.
import { createRequire } from "node:module";
import { build } from "esbuild";

/** Writes the module into dist/. */
export function buildOpenmpt() {
  return build({
    entryPoints: [createRequire(import.meta.url).resolve("chiptune3/libopenmpt.worklet.js")],
    outfile: "dist/openmpt.cjs",
    format: "cjs",
    minify: true,
    // It awaits only where it sees Node. Its random numbers must neither vary nor use up a game's seeded ones.
    define: { process: "undefined", "import.meta.url": '""', "Math.random": "notRandom" },
    banner: { js: "const notRandom = () => 0.5;" },
    logLevel: "warning",
  });
}
