// Finds installed fonts by reading the names in the usual font folders, the same way on every system.
// Only two small tables of each file are read.
import type { SystemFonts } from "../../sge/implementation.js";
import { foldFamily } from "../../sge/text/find-font.js";
import { readFontNames } from "../../sge/text/font-names.js";
import { builtin } from "./builtin.js";
import { glob } from "./files.js";

const fs = builtin("fs");
const path = builtin("path");

interface Installed {
  readonly path: string;
  readonly index: number;
  /** 0 for an upright face of normal weight and width. */
  readonly oddness: number;
}

const MAX_TABLE_BYTES = 2 ** 20;

function fontFolders(): string[] {
  const { env, platform } = process;
  const home = builtin("os").homedir();
  if (platform === "win32")
    return [
      path.join(env.WINDIR ?? "C:\\Windows", "Fonts"),
      path.join(env.LOCALAPPDATA ?? home, "Microsoft/Windows/Fonts"),
    ];
  if (platform === "darwin") return [path.join(home, "Library/Fonts"), "/Library/Fonts", "/System/Library/Fonts"];
  const data = [
    env.XDG_DATA_HOME || path.join(home, ".local/share"),
    ...(env.XDG_DATA_DIRS || "/usr/local/share:/usr/share").split(":"),
  ];
  return [path.join(home, ".fonts"), ...data.map((folder) => path.join(folder, "fonts"))];
}

function* facesIn(file: string, descriptor: number): Generator<[string, Installed]> {
  const read = (position: number, length: number): Buffer => {
    const bytes = Buffer.alloc(Math.min(length, MAX_TABLE_BYTES));
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, position));
  };
  const header = read(0, 4096);
  const isCollection = header.toString("latin1", 0, 4) === "ttcf";
  for (let index = 0; index < (isCollection ? header.readUInt32BE(8) : 1); index++) {
    const directory = read(isCollection ? header.readUInt32BE(12 + 4 * index) : 0, 4096);
    const tables = new Map<string, () => Buffer>();
    for (let i = 0, record = 12; i < directory.readUInt16BE(4); i++, record += 16) {
      const [position, length] = [directory.readUInt32BE(record + 8), directory.readUInt32BE(record + 12)];
      tables.set(directory.toString("latin1", record, record + 4), () => read(position, length));
    }
    if (!tables.has("name")) continue;
    const { names, oddness } = readFontNames(tables.get("name")!(), tables.get("OS/2")?.());
    for (const name of names) yield [foldFamily(name), { path: file, index, oddness }];
  }
}

function readFaces(file: string): [string, Installed][] {
  let descriptor: number | undefined;
  try {
    return [...facesIn(file, (descriptor = fs.openSync(file, "r")))];
  } catch {
    // One unreadable font must not hide the others.
    return [];
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

function scan(): Map<string, Installed> {
  const found = new Map<string, Installed>();
  const options = { absolute: true, caseSensitiveMatch: false, suppressErrors: true, deep: 8 };
  for (const file of fontFolders().flatMap((folder) => glob("**/*.{ttf,otf,ttc,otc}", folder, options).sort())) {
    for (const [name, face] of readFaces(file))
      if (face.oddness < (found.get(name)?.oddness ?? Infinity)) found.set(name, face);
  }
  found.delete("");
  return found;
}

let installed: Map<string, Installed> | undefined;

/** The machine's fonts, scanned once, when one is first asked for. */
export const fonts: SystemFonts = { find: (family) => (installed ??= scan()).get(foldFamily(family)) ?? null };
