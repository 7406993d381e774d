// Turns a game into the files of a static site.
import fs from "node:fs";
import path from "node:path";
import { MANIFEST, type Manifest } from "../../implementations/web/manifest.js";
import { findAssets, readAsset, type Assets } from "./assets.js";
import { bundleGame } from "./bundle.js";
import { pageOf } from "./page.js";
import { makePacks } from "./packs.js";
import { WEB } from "./paths.js";
import { programAt } from "./program.js";

/** What a site is made from. */
export interface SiteOptions {
  /** The folder whose files the game can load. */
  readonly root: string;
  readonly args?: readonly string[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  /** For a site that is served to its author alone: markup for its page, and what its saves are kept under. */
  readonly local?: { readonly markup: string; readonly saves: string };
}

/** A site. */
export interface Site {
  /** What gives each file's contents, by its path. */
  readonly files: ReadonlyMap<string, () => Uint8Array>;
  readonly assets: Assets;
  /** The modules of the game. */
  readonly sources: readonly string[];
}

type SiteFile = readonly [name: string, read: () => Uint8Array];

function made(name: string, contents: string | Uint8Array): SiteFile {
  return [name, () => (typeof contents === "string" ? Buffer.from(contents) : contents)];
}

/** The files in a folder of the library's browser build. */
function fixedFiles(folder: string, prefix: string): SiteFile[] {
  const names = fs.readdirSync(path.join(WEB, folder));
  return names.map((name) => [prefix + name, () => fs.readFileSync(path.join(WEB, folder, name))]);
}

/** The site for a game. */
export async function makeSite(game: string, options: SiteOptions): Promise<Site> {
  const { args = [], include, exclude, local } = options;
  const program = await programAt(game, options.root);
  const { root, place, isPorted } = program;
  const { script, sourceMap, sources } = await bundleGame(program);

  const assets = findAssets(root, { include, exclude, honoursGit: local === undefined, takesAnyKind: isPorted });
  const { packs, sizes } = makePacks(assets.published, (name) => readAsset(root, name));
  const manifest: Manifest = {
    version: 1,
    base: "files/",
    files: assets.published.map(({ name }) => name),
    sizes,
    packs: packs.map(({ url, files }) => ({ url, files })),
    arguments: [place, ...args],
    saves: local?.saves,
  };
  const files = new Map([
    made("index.html", pageOf(path.posix.parse(place).name, local?.markup)),
    made("game.js", script),
    made("game.js.map", sourceMap),
    ...fixedFiles("site", ""),
    ...fixedFiles("packages", "packages/"),
    ...packs.map(({ url, bytes }) => made(url, bytes)),
    ...manifest.files.map((name): SiteFile => [`files/${name}`, () => readAsset(root, name)]),
    made(MANIFEST, JSON.stringify(manifest)),
  ]);
  return { files, assets, sources };
}
