// Compiles kernels/ to WebAssembly and embeds it in a module, so that loading it needs no file access.
import fs from "node:fs";
import path from "node:path";

const OUTPUT = "sge/draw/kernel-binary.js";

/** Whether a kernel has changed since they were last compiled. */
export function kernelsAreStale() {
  const builtAt = fs.statSync(OUTPUT, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return fs.readdirSync("kernels").some((name) => fs.statSync(`kernels/${name}`).mtimeMs > builtAt);
}

/** Writes sge/draw/kernel-binary.js. */
export async function buildKernels() {
  const { default: asc } = await import("assemblyscript/asc");
  let binary;
  const exported = fs.readFileSync("kernels/index.ts", "utf8").match(/(?<=\{[^}]*)\w+/g);
  const inline = (declaration, name) => (exported.includes(name) ? declaration : `@inline ${declaration}`);
  const flags = "-O3 --enable simd --runtime stub --noAssert --importMemory --initialMemory 1".split(" ");
  const { error, stderr } = await asc.main(["kernels/index.ts", "--outFile", "kernels.wasm", ...flags], {
    // `@inline` on a function is not TypeScript, so it is added here, where ESLint and Prettier do not meet it.
    readFile(name, folder) {
      const file = path.resolve(folder, name);
      return fs.existsSync(file)
        ? fs.readFileSync(file, "utf8").replace(/^(?:export )?function (\w+)/gm, inline)
        : null;
    },
    // Constants are folded first. The optimizer would otherwise merge the loops that differ only in them.
    transforms: [{ afterCompile: (module) => module.runPasses(["precompute-propagate", "vacuum"]) }],
    writeFile(_name, contents) {
      binary = contents;
    },
  });
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`);
  fs.writeFileSync(OUTPUT, `export const KERNELS_BASE64 = "${Buffer.from(binary).toString("base64")}";\n`);
}
