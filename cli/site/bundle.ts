// Bundles a game and the library into the script of a Worker.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import type { BuildOptions, Plugin } from "esbuild";
import { encodePath } from "../../implementations/web/http.js";
import { messageOf } from "../../sge/core/errors.js";
import { EXIT, Failure } from "../failure.js";
import { tsconfigIn } from "../loader/tsconfig.js";
import { nameWithin, WEB } from "./paths.js";

/** The library's modules, and the two of Node's that it stands in for. */
const PROVIDED = /^(sge(\/.*)?|(node:)?(path|url))$/;
const RENAMED: Partial<Record<string, string>> = {
  sge: "browser",
  "sge/python": "python/index",
  path: "node-path",
  url: "node-url",
};
const COMMON: BuildOptions = { bundle: true, write: false, format: "esm", target: "es2022", logLevel: "silent" };

/** The file of the library's browser build for a module's name. */
function providedFile(specifier: string): string {
  const name = specifier.replace(/^node:/, "");
  return path.join(WEB, `${RENAMED[name] ?? name.replace(/^sge\//, "")}.js`);
}

function adviceFor(specifier: string): string {
  const instead = /^(node:)?(fs|os)\b/.test(specifier)
    ? "Use sge.files, which reads and saves files in Node and in browsers."
    : "Of Node's modules, only node:path and node:url work there.";
  return `A browser has no "${specifier}". ${instead}`;
}

/** In the browser `root` is `/`, and each module believes itself to be where its source is in that. */
function gamePlugin(root: string): Plugin {
  return {
    name: "sge",
    setup(build) {
      build.onResolve({ filter: PROVIDED }, ({ path: specifier }) =>
        fs.existsSync(providedFile(specifier))
          ? { external: true }
          : { errors: [{ text: `"${specifier}" is not part of sge in a browser.` }] },
      );
      // A package's own imports are left to its "browser" field.
      build.onResolve({ filter: /^[^./]/ }, ({ path: specifier, importer }) =>
        isBuiltin(specifier) && !importer.includes("node_modules")
          ? { errors: [{ text: adviceFor(specifier) }] }
          : null,
      );
      build.onLoad({ filter: /\.m?[jt]s$/ }, async (module) => {
        const source = fs.readFileSync(module.path, "utf8");
        if (!source.includes("import.meta")) return undefined;
        const file = path.posix.join("/", nameWithin(root, module.path));
        const meta = { url: `file://${encodePath(file)}`, filename: file, dirname: path.posix.dirname(file) };
        const define = Object.fromEntries(
          Object.entries(meta).map(([name, value]) => [`import.meta.${name}`, JSON.stringify(value)]),
        );
        const loader = module.path.endsWith("ts") ? "ts" : "js";
        const tsconfigRaw = { compilerOptions: tsconfigIn(path.dirname(module.path)).compilerOptions };
        const options = { define, loader, tsconfigRaw, sourcefile: nameWithin(root, module.path) } as const;
        return { contents: (await build.esbuild.transform(source, options)).code };
      });
    },
  };
}

/** Supplies the bundled game as the module `sge:game`, and the library's modules to it. */
function libraryPlugin(game: string): Plugin {
  return {
    name: "sge",
    setup(build) {
      build.onResolve({ filter: /^sge:game$/ }, () => ({ path: "game", namespace: "sge" }));
      build.onLoad({ filter: /./, namespace: "sge" }, () => ({ contents: game, resolveDir: WEB }));
      build.onResolve({ filter: PROVIDED }, ({ path: specifier }) => ({ path: providedFile(specifier) }));
    },
  };
}

/** The Worker's script for a program below `root`, and the game's own files that went into it. */
export async function bundleGame(program: string, root: string): Promise<{ script: Uint8Array; sources: string[] }> {
  const { build, stop } = await import("esbuild");
  const folder = path.posix.join("/", nameWithin(root, path.dirname(program)));
  try {
    // The game goes first and alone, so that its classes keep their names at no cost to the library's closures.
    const game = await build({
      ...COMMON,
      entryPoints: [program],
      absWorkingDir: root,
      keepNames: true,
      metafile: true,
      define: { "process.argv": "globalThis.sgeArguments" },
      plugins: [gamePlugin(root)],
    });
    const whole = await build({
      ...COMMON,
      stdin: {
        contents: 'import { runInWorker } from "./worker.js"; runInWorker(() => import("sge:game"));',
        resolveDir: WEB,
      },
      // This condition makes the library fetch its fonts and decoders when they are used.
      conditions: ["production"],
      minifyWhitespace: true,
      // The library reads this as it loads, for the flat API's folders.
      banner: { js: `globalThis.sgeProgramDirectory = ${JSON.stringify(folder)};` },
      plugins: [libraryPlugin(game.outputFiles![0].text)],
    });
    const sources = Object.keys(game.metafile.inputs).map((name) => path.resolve(root, name));
    return {
      script: whole.outputFiles![0].contents,
      sources: sources.filter((file) => !file.includes("node_modules")),
    };
  } catch (error) {
    throw new Failure(`the game cannot be built for a browser. ${messageOf(error)}`, EXIT.gameFailed);
  } finally {
    await stop();
  }
}
