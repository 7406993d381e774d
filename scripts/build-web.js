// Builds dist/web/: the library for browsers, its packages, and the fixed files of a site.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import { deflateRaw } from "node:zlib";
import { build } from "esbuild";
import glob from "fast-glob";
import { ADD_ONS, COMMON, importingCore } from "./bundling.js";
import { WEB_PACKAGES } from "./web-packages.js";

const require = createRequire(import.meta.url);
const WEB = { ...COMMON, platform: "browser", target: "es2022", external: ["fs", "#web-packages"] };

/** The entries of Python and xSGE serve both hosts, and get the browser's defaults here. */
const browserDefaults = {
  name: "browser defaults",
  setup(bundler) {
    bundler.onResolve({ filter: /(\/node|\/node\/index)\.js$/ }, ({ importer }) =>
      importer.includes("node_modules") ? undefined : { path: path.resolve("entries/web/browser.ts") },
    );
  },
};

/** A package as one CommonJS script. Node's own modules, which it may ask for and do without, are empty. */
async function bundlePackage(name) {
  const { outputFiles } = await build({
    ...WEB,
    stdin: { contents: `module.exports = require(${JSON.stringify(name)});`, resolveDir: "." },
    format: "cjs",
    mainFields: ["browser", "module", "main"],
    minify: true,
    write: false,
    // jpeg-js returns its bytes through `Buffer.from`, and needs no more of it.
    banner: {
      js: `var require = () => ({})${name === "jpeg-js" ? ", Buffer = { from: (bytes) => Uint8Array.from(bytes) }" : ""};`,
    },
    external: ["fs", "path", "zlib", "util", "module", "node:*"],
  });
  return outputFiles[0].contents;
}

/** Writes each package deflated, and `#web-packages` twice: with their addresses, and with them inside. */
async function buildPackages() {
  fs.mkdirSync("dist/web/packages", { recursive: true });
  const modules = { linked: "", embedded: "" };
  for (const [group, { load, read }] of Object.entries(WEB_PACKAGES)) {
    const files = await Promise.all(
      [...load, ...read].map(async (name) => {
        const contents = load.includes(name) ? await bundlePackage(name) : fs.readFileSync(require.resolve(name));
        const file = `packages/${name.replace(/\W+/g, "-").replace(/^-/, "")}.bin`;
        const packed = await promisify(deflateRaw)(contents);
        fs.writeFileSync(`dist/web/${file}`, packed);
        return { name, linked: `new URL("./${file}", import.meta.url)`, embedded: `"${packed.toString("base64")}"` };
      }),
    );
    for (const kind of Object.keys(modules)) {
      const members = files.map(
        (file) => `  ${JSON.stringify(file.name)}: ${kind === "linked" ? "/* @__PURE__ */ " : ""}${file[kind]},\n`,
      );
      modules[kind] += `export const ${group} = {\n${members.join("")}};\n`;
    }
  }
  for (const [kind, text] of Object.entries(modules)) fs.writeFileSync(`dist/web/packages-${kind}.js`, text);
}

/** Writes dist/web/. */
export async function buildWeb() {
  const entries = [...glob.sync("entries/web/*.ts"), ...ADD_ONS];
  await Promise.all([
    build({
      ...WEB,
      entryPoints: entries.map((file) => ({ in: file, out: file.replace(/^entries\/(web\/)?|\.ts$/g, "") })),
      outdir: "dist/web",
      splitting: true,
      plugins: [browserDefaults, importingCore("entries/web/browser.ts")],
    }),
    build({
      ...WEB,
      entryPoints: ["implementations/web/site/*.ts"],
      outdir: "dist/web/site",
      splitting: true,
      minify: true,
    }),
    buildPackages(),
  ]);
  fs.copyFileSync("NOTICES.md", "dist/web/site/NOTICES.md");
}
