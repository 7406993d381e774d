// Turns a game into the files of a static site.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "esbuild";
import { glob } from "../implementations/node/files.js";
import { messageOf } from "../sge/core/errors.js";
import { IMAGE_EXTENSIONS } from "../sge/image/codecs.js";
import { EXIT, Failure } from "./failure.js";

/** A site's files by path: made here, or to be copied from a path on disk. */
export type Site = Map<string, Uint8Array | { readonly source: string }>;

/** A file that marks a folder as a built site, whose contents are not assets and may be replaced. */
export const MANIFEST = "sge-files.json";

/** Only what the library can load is published. */
const ASSETS = `**/*.{${[...IMAGE_EXTENSIONS, "ttf,otf,ttc,woff,wav,ogg,oga,mp3,flac,json,spr,ppf"].join(",")}}`;
const NOT_ASSETS = ["**/node_modules/**", "**/package.json", "**/package-lock.json", "**/tsconfig*.json"];
const WEB = fileURLToPath(new URL("web/", import.meta.url));

/** Whether a path is a folder or lies in it. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** The assets in a folder, without dotfiles, built sites, and links that lead out of it or to a dotfile. */
function findAssets(root: string): string[] {
  const options = {
    dot: false,
    caseSensitiveMatch: false,
    followSymbolicLinks: false,
    onlyFiles: false,
    ignore: NOT_ASSETS,
  };
  const found = glob(ASSETS, root, options).sort();
  const sites = found.filter((name) => name.endsWith(`/${MANIFEST}`)).map((name) => name.slice(0, -MANIFEST.length));
  return found.filter((name) => {
    if (
      sites.some((site) => name.startsWith(site)) ||
      !fs.statSync(path.join(root, name), { throwIfNoEntry: false })?.isFile()
    )
      return false;
    const real = fs.realpathSync(path.join(root, name));
    return (
      isInside(root, real) &&
      !path
        .relative(root, real)
        .split(path.sep)
        .some((part) => part.startsWith("."))
    );
  });
}

/** In the browser the root folder is `/`, and each module believes itself to be where its source is in that. */
function gamePlugin(root: string): Plugin {
  const own = new Map([
    ["sge", "browser.js"],
    ["sge/sprite", "sprite.js"],
    ["sge/draw", "draw.js"],
    ["path", "node-path.js"],
    ["url", "node-url.js"],
  ]);
  return {
    name: "sge",
    setup(build) {
      build.onResolve({ filter: /^(sge(\/sprite|\/draw)?|(node:)?(path|url))$/ }, (module) => ({
        path: path.join(WEB, own.get(module.path.replace("node:", ""))!),
      }));
      build.onLoad({ filter: /\.m?[jt]s$/ }, async (module) => {
        const source = fs.readFileSync(module.path, "utf8");
        if (isInside(WEB, module.path) || !source.includes("import.meta")) return undefined;
        const file = path.posix.join("/", ...path.relative(root, module.path).split(path.sep));
        const meta = { url: `file://${encodePath(file)}`, filename: file, dirname: path.posix.dirname(file) };
        const define = Object.fromEntries(
          Object.entries(meta).map(([name, value]) => [`import.meta.${name}`, JSON.stringify(value)]),
        );
        const options = {
          define,
          loader: module.path.endsWith("ts") ? "ts" : "js",
          sourcefile: path.relative(root, module.path),
        } as const;
        return { contents: (await build.esbuild.transform(source, options)).code };
      });
    },
  };
}

function encodePath(file: string): string {
  return file.split("/").map(encodeURIComponent).join("/");
}

async function bundle(program: string, root: string): Promise<[string, Uint8Array][]> {
  const { build, stop } = await import("esbuild");
  const folder = path.posix.join("/", ...path.relative(root, path.dirname(program)).split(path.sep));
  const start = `import { runInWorker } from "./worker.js";\nrunInWorker(() => import(${JSON.stringify(program)}));`;
  try {
    const { outputFiles } = await build({
      stdin: { contents: start, resolveDir: WEB },
      absWorkingDir: root,
      outfile: "game.js",
      write: false,
      bundle: true,
      format: "esm",
      conditions: ["production"],
      target: "es2022",
      minifyWhitespace: true,
      logLevel: "silent",
      // The library reads this as it loads, for the flat API's folders.
      banner: { js: `globalThis.sgeProgramDirectory = ${JSON.stringify(folder)};` },
      plugins: [gamePlugin(root)],
    });
    return [["game.js", outputFiles[0].contents]];
  } catch (error) {
    throw new Failure(`the game cannot be built for a browser. ${messageOf(error)}`, EXIT.gameFailed);
  } finally {
    await stop();
  }
}

function page(title: string): string {
  const text = title.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${text}</title>
<link rel="icon" href="data:,">
<style>
html, body { margin: 0; height: 100%; background: #000; color: #eee; overflow: hidden; }
canvas { position: absolute; touch-action: none; }
pre { position: absolute; inset: 0; margin: 0; padding: 1em; background: #000c; white-space: pre-wrap; overflow: auto; }
</style>
<canvas></canvas>
<pre role="alert" hidden></pre>
<noscript>This game needs JavaScript.</noscript>
<script type="module" src="page.js"></script>
</html>
`;
}

/** The site for a game whose files are in `folder`. */
export async function makeSite(game: string, folder: string): Promise<Site> {
  const [program, root] = [fs.realpathSync(game), fs.realpathSync(folder)];
  if (!isInside(root, program)) throw new Failure(`"${game}" is not inside "${folder}".`);
  const assets = findAssets(root);
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  return new Map<string, Uint8Array | { source: string }>([
    ["index.html", encode(page(path.parse(program).name))],
    ...(await bundle(program, root)),
    ...fs.readdirSync(path.join(WEB, "site")).map((name) => [name, { source: path.join(WEB, "site", name) }] as const),
    ...fs
      .readdirSync(path.join(WEB, "packages"))
      .map((name) => [`packages/${name}`, { source: path.join(WEB, "packages", name) }] as const),
    [MANIFEST, encode(JSON.stringify({ version: 1, base: "files/", files: assets }))],
    ...assets.map((name) => [`files/${name}`, { source: path.join(root, name) }] as const),
  ]);
}
