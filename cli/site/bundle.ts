// Bundles a game and the library into the script of a Worker.
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { BuildOptions, Plugin } from "esbuild";
import { encodePath } from "../../implementations/web/http.js";
import { messageOf } from "../../sge/core/errors.js";
import { EXIT, Failure } from "../failure.js";
import { tsconfigIn } from "../loader/tsconfig.js";
import { isInside, nameWithin, WEB } from "./paths.js";
import type { Program } from "./program.js";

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

/** Each module believes itself to be where its source is among the game's files. */
function gamePlugin(program: Program): Plugin {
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
        const file = program.placeOf(module.path);
        const meta = { url: `file://${encodePath(file)}`, filename: file, dirname: path.posix.dirname(file) };
        const define = Object.fromEntries(
          Object.entries(meta).map(([name, value]) => [`import.meta.${name}`, JSON.stringify(value)]),
        );
        const loader = module.path.endsWith("ts") ? "ts" : "js";
        const tsconfigRaw = { compilerOptions: tsconfigIn(path.dirname(module.path)).compilerOptions };
        const sourcefile = path.basename(module.path);
        const options = { define, loader, tsconfigRaw, sourcefile, sourcemap: "inline" } as const;
        return { contents: (await build.esbuild.transform(source, options)).code };
      });
    },
  };
}

/** Supplies the bundled game as the module `sge:game`, and the library's modules to it. */
function libraryPlugin(game: string, folder: string): Plugin {
  return {
    name: "sge",
    setup(build) {
      // No such file is read. The path is what the names in its source map are relative to.
      build.onResolve({ filter: /^sge:game$/ }, () => ({ path: path.join(folder, "sge-game.js") }));
      build.onLoad({ filter: /sge-game\.js$/ }, () => ({ contents: game, resolveDir: WEB }));
      build.onResolve({ filter: PROVIDED }, ({ path: specifier }) => ({ path: providedFile(specifier) }));
    },
  };
}

/** A source map that names the game's own files by their places, and neither holds their text nor tells of this machine. */
function publicSourceMap(text: string, program: Program): string {
  const { sources, mappings } = JSON.parse(text) as { sources: string[]; mappings: string };
  const places = sources.map((source) => {
    const file = source.startsWith("file:") ? fileURLToPath(source) : path.resolve(program.folder, source);
    const isOwn = isInside(program.root, file) && !isInside(WEB, file) && fs.existsSync(file);
    return isOwn ? nameWithin(program.root, file) : "";
  });
  return JSON.stringify({ version: 3, sources: places, names: [], mappings });
}

/** A game's script. */
export interface Bundle {
  readonly script: Uint8Array;
  /** By which the page tells where in the game's source an error was thrown. */
  readonly sourceMap: string;
  /** The game's own files that went into it. */
  readonly sources: readonly string[];
}

/** Bundles a program into the Worker's script. */
export async function bundleGame(program: Program): Promise<Bundle> {
  const { build, stop } = await import("esbuild");
  const inFolder = { ...COMMON, absWorkingDir: program.folder, outfile: "game.js", sourcesContent: false };
  try {
    // The game goes first and alone, so that its classes keep their names at no cost to the library's closures.
    const game = await build({
      ...inFolder,
      entryPoints: [program.entry],
      keepNames: true,
      metafile: true,
      sourcemap: "inline",
      define: { "process.argv": "globalThis.sgeArguments" },
      plugins: [gamePlugin(program)],
    });
    const whole = await build({
      ...inFolder,
      stdin: {
        contents: 'import { runInWorker } from "./worker.js"; runInWorker(() => import("sge:game"));',
        resolveDir: WEB,
      },
      // This condition makes the library fetch its fonts and decoders when they are used.
      conditions: ["production"],
      minifyWhitespace: true,
      sourcemap: "external",
      // The library reads this as it loads, for the flat API's folders.
      banner: { js: `globalThis.sgeProgramDirectory = ${JSON.stringify(path.posix.dirname(program.place))};` },
      plugins: [libraryPlugin(game.outputFiles![0].text, program.folder)],
    });
    const [map, script] = whole.outputFiles!;
    const modules = Object.keys(game.metafile.inputs).map((name) => path.resolve(program.folder, name));
    return {
      script: script.contents,
      sourceMap: publicSourceMap(map.text, program),
      sources: program.pythonSources ?? modules.filter((file) => !file.includes("node_modules")),
    };
  } catch (error) {
    throw new Failure(`the game cannot be built for a browser. ${messageOf(error)}`, EXIT.gameFailed);
  } finally {
    await stop();
  }
}
