// Which files beside a Python game are its data. A game may open any file, so only what cannot be data is left out.
import fs from "node:fs";
import path from "node:path";
import { MANIFEST } from "../../implementations/web/manifest.js";
import { withFile } from "../../sge/core/errors.js";
import { Failure } from "../failure.js";
import { isPython } from "./language.js";

/** The file in which `sge port` records what it wrote. */
export const PORT_RECORD = "sge-port.json";

const MAX_FILES = 20_000;
const MAX_BYTES = 2 * 2 ** 30;

/** Hidden files, installed packages, and what Python makes for itself. */
const SKIPPED = /^(\..*|node_modules|__pycache__|.*\.py[co]|.*\.egg-info)$/;
/** A folder with one of these is a port, a built site or a virtual environment. */
const MARKS_OF_OUTPUT = [PORT_RECORD, MANIFEST, "pyvenv.cfg"];

/** One file of a game's data. */
export interface DataFile {
  /** From the game's folder, with forward slashes. */
  readonly name: string;
  /** In bytes. */
  readonly size: number;
}

/**
 * The data in a game's folder, following links, and without the folder `except`. Python files are code if they lie beside
 * the game or in a package, and otherwise data, which the game may `exec`. It throws past 20,000 files or 2 GB.
 */
export function gameData(folder: string, except?: string): DataFile[] {
  const found: DataFile[] = [];
  const excepted = except !== undefined && fs.existsSync(except) ? fs.realpathSync(except) : null;
  let [entries, bytes] = [0, 0];

  const visit = (prefix: string, above: readonly string[]): void => {
    const place = path.join(folder, prefix);
    const real = fs.realpathSync(place);
    const isTop = prefix === "";
    if (above.includes(real) || (!isTop && real === excepted)) return;
    const names = withFile("list", place, () => fs.readdirSync(place)).sort();
    if (!isTop && names.some((name) => MARKS_OF_OUTPUT.includes(name))) return;
    const holdsCode = isTop || names.includes("__init__.py");

    for (const name of names) {
      const file = path.join(place, name);
      if (SKIPPED.test(name) || name === PORT_RECORD || !fs.existsSync(file)) continue;
      const stats = fs.statSync(file);
      if (++entries > MAX_FILES || (bytes += stats.size) > MAX_BYTES) {
        throw new Failure(
          `"${path.resolve(folder)}" holds more than the limit of 20,000 files or 2 GB. Give the game a folder of its own.`,
        );
      }
      if (stats.isDirectory()) visit(`${prefix}${name}/`, [...above, real]);
      else if (stats.isFile() && !(holdsCode && isPython(name))) found.push({ name: prefix + name, size: stats.size });
    }
  };
  visit("", []);
  return found;
}
