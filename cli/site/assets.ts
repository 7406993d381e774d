// Which of the files in a game's folder are published.
import fs from "node:fs";
import path from "node:path";
import { MANIFEST } from "../../implementations/web/manifest.js";
import { withFile } from "../../sge/core/errors.js";
import { IMAGE_EXTENSIONS } from "../../sge/image/codecs.js";
import { Failure } from "../failure.js";
import { isPython } from "../port/language.js";
import { isIgnored, patternsOf, rulesAbove, rulesIn, type IgnoreRules } from "./git-ignore.js";
import { isInside, nameWithin } from "./paths.js";

/** The extensions of what the library can load, by kind. */
export const EXTENSIONS = {
  pictures: [...IMAGE_EXTENSIONS, "ase", "aseprite"],
  fonts: ["ttf", "otf", "ttc", "otb", "woff", "woff2"],
  sounds: ["wav", "ogg", "oga", "opus", "mp3", "flac", "mod", "xm", "s3m", "it", "mptm", "med"],
  data: ["json", "spr", "ppf", "xml", "atlas", "tmj", "tsj", "tj", "tmx", "tsx", "tx"],
};
const LOADABLE = new Set(Object.values(EXTENSIONS).flat());
/** What a game is made from or with. Nobody expects it on the site, so leaving it out is not reported. */
const SOURCES =
  /\.([cm]?[jt]s|jsx|[jt]s\.map|py[co]|md|html?|lock|sh|bat)$|(^|\/)(package(-lock)?|[jt]sconfig[^/]*|sge-port)\.json$/i;
/** The working files of editors, and keys. A Python game may open any other file. */
const NOT_GAME_DATA = new Set("xcf psd kra blend aup aup3 au mmpz flp sfxr pot pem key p12 pfx bak log".split(" "));
const NOT_ENTERED = ["node_modules", "__pycache__"];

/** How the files are chosen. */
export interface Selection {
  /** Patterns of files to publish whatever their kind, also if git ignores them. */
  readonly include?: readonly string[];
  /** Patterns of files to leave out. */
  readonly exclude?: readonly string[];
  /** Whether `.gitignore` counts. */
  readonly honoursGit: boolean;
  /** Whether files of kinds that the library does not load are published. */
  readonly takesAnyKind: boolean;
}

/** A file to publish. */
export interface Asset {
  /** From the game's folder, with forward slashes. */
  readonly name: string;
  readonly size: number;
}

/** What is published, and the names of what is not, by the reason. */
export interface Assets {
  readonly published: Asset[];
  readonly leftOut: Record<"ignored" | "excluded" | "unknown" | "linked", string[]>;
}

/** A name's extension, in lower case and without the dot. */
export function extensionOf(name: string): string {
  return path.extname(name).slice(1).toLowerCase();
}

/** Where a name really leads, or `null` if that is nowhere, outside the folder, or to a dotfile. */
export function resolveAsset(root: string, name: string): string | null {
  const file = path.join(root, name);
  try {
    const real = fs.realpathSync(file);
    return isInside(root, real) && !/(^|\/)\./.test(nameWithin(root, real)) ? real : null;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ELOOP") throw new Failure(`"${file}" is a link that leads back to itself. Remove it.`);
    return null;
  }
}

/** Tells apart the kinds of file that can be either code or data. */
function isSource(name: string, file: string, takesAnyKind: boolean): boolean {
  // Tiled's tilesets and TypeScript with JSX share an extension.
  if (extensionOf(name) === "tsx") return !/^\s*<(\?xml|tileset)/.test(fs.readFileSync(file, "utf8"));
  if (!isPython(name)) return SOURCES.test(name);
  // Python that lies neither beside a ported game nor in a package is data, which the game may `exec`.
  return !takesAnyKind || !name.includes("/") || fs.existsSync(path.join(path.dirname(file), "__init__.py"));
}

/** The files of a folder, which must be a real path. Dotfiles, built sites and linked folders are never published. */
export function findAssets(root: string, { include = [], exclude = [], honoursGit, takesAnyKind }: Selection): Assets {
  const assets: Assets = { published: [], leftOut: { ignored: [], excluded: [], unknown: [], linked: [] } };
  const [included, excluded] = [patternsOf(include), patternsOf(exclude)];
  const isGameFile = (name: string): boolean =>
    takesAnyKind ? !NOT_GAME_DATA.has(extensionOf(name)) : LOADABLE.has(extensionOf(name));

  /** Rules by folder, so that what a link points to is judged by the rules of its own place. */
  const rulesByFolder = new Map<string, readonly IgnoreRules[]>();
  const rulesAt = (folder: string): readonly IgnoreRules[] => {
    if (!rulesByFolder.has(folder)) {
      const outer = folder === root ? rulesAbove(root) : rulesAt(path.dirname(folder));
      rulesByFolder.set(folder, [...outer, ...rulesIn(folder)]);
    }
    return rulesByFolder.get(folder)!;
  };
  const gitIgnores = (file: string, isFolder: boolean): boolean =>
    honoursGit &&
    file !== root &&
    (gitIgnores(path.dirname(file), true) || isIgnored(rulesAt(path.dirname(file)), file, isFolder));

  const consider = (name: string): void => {
    const isIncluded = included.ignores(name);
    if (excluded.ignores(name)) return void assets.leftOut.excluded.push(name);
    if (!isIncluded && SOURCES.test(name)) return;
    const real = resolveAsset(root, name);
    const stats = real === null ? null : fs.statSync(real);
    if (real === null || !stats?.isFile()) assets.leftOut.linked.push(name);
    else if (isIncluded) assets.published.push({ name, size: stats.size });
    else if (isSource(name, real, takesAnyKind)) return;
    else if (!isGameFile(name)) assets.leftOut.unknown.push(name);
    else if (gitIgnores(path.join(root, name), false) || gitIgnores(real, false)) assets.leftOut.ignored.push(name);
    else assets.published.push({ name, size: stats.size });
  };
  const visit = (folder: string): void => {
    const entries = withFile("list", folder, () => fs.readdirSync(folder, { withFileTypes: true }));
    if (folder !== root && entries.some(({ name }) => name === MANIFEST || name === "pyvenv.cfg")) return;
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.name.startsWith(".") || NOT_ENTERED.includes(entry.name)) continue;
      if (entry.isDirectory()) visit(path.join(folder, entry.name));
      else consider(nameWithin(root, path.join(folder, entry.name)));
    }
  };
  visit(root);
  return assets;
}

/** An asset's contents. It is checked again, as it may have been swapped for a link since it was listed. */
export function readAsset(root: string, name: string): Uint8Array {
  const real = resolveAsset(root, name);
  if (real === null) throw new Failure(`"${name}" is gone, or now leads out of the game's folder.`);
  return withFile("read", real, () => fs.readFileSync(real));
}
