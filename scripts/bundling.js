// What the builds for Node and for browsers share.
import fs from "node:fs";
import path from "node:path";
import glob from "fast-glob";

/** Options of esbuild. */
export const COMMON = { bundle: true, format: "esm", chunkNames: "shared-[hash]", logLevel: "warning" };

/** The entries that stand on top of the engine, in Node and in browsers. */
export const ADD_ONS = glob.sync("entries/{python,xsge}/**/*.ts");

/**
 * Makes all that stands on top of the engine import the whole of it. esbuild starts a file for each set of entries
 * that share some code, so the engine would otherwise fall into dozens, and each costs every start a millisecond.
 */
export function importingCore(core) {
  const above = ["cli", "port", "testing", "sge/python", "sge/xsge", "entries/python", "entries/xsge"];
  const folders = above.map((folder) => path.resolve(folder) + path.sep);
  return {
    name: "importing the core",
    setup(bundler) {
      bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
        if (!folders.some((folder) => file.startsWith(folder))) return undefined;
        // It is relative, because the source maps keep this text.
        const specifier = JSON.stringify(path.relative(path.dirname(file), core).replaceAll(path.sep, "/"));
        return { contents: `import ${specifier};${fs.readFileSync(file, "utf8")}`, loader: "ts" };
      });
    },
  };
}
