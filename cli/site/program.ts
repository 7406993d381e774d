// Where a game's code is, and where it believes itself to be in a browser.
import fs from "node:fs";
import path from "node:path";
import { withFile } from "../../sge/core/errors.js";
import { Failure } from "../failure.js";
import { PORT_RECORD } from "../port/data.js";
import { isPython } from "../port/language.js";
import { isInside, nameWithin } from "./paths.js";

/** A game's code. Paths are real ones, and places are paths in the browser, where `root` is `/`. */
export interface Program {
  /** The folder whose files the game can load. */
  readonly root: string;
  /** The module to start with. */
  readonly entry: string;
  /** The folder that the modules are in: `root`, or the cached port of a Python game. */
  readonly folder: string;
  /** The place of the file that the user named. */
  readonly place: string;
  /** The place of a module's source. */
  placeOf(module: string): string;
  /** Whether it is or was a Python game, which may open files of any kind. */
  readonly isPorted: boolean;
  /** The files that a cached port was made from. */
  readonly pythonSources?: readonly string[];
}

/** The program in the file `game`, which is ported first if it is Python. */
export async function programAt(game: string, rootFolder: string): Promise<Program> {
  const [file, root] = [game, rootFolder].map((each) => withFile("open", each, () => fs.realpathSync(each)));
  if (!isInside(root, file)) throw new Failure(`"${game}" is not inside "${rootFolder}".`);
  const placeOf = (source: string): string => path.posix.join("/", nameWithin(root, source));
  const place = placeOf(file);
  if (!isPython(file)) {
    const isPorted = fs.existsSync(path.join(path.dirname(file), PORT_RECORD));
    return { root, entry: file, folder: root, place, placeOf, isPorted };
  }

  const { cachedPort } = await import("../port/cached.js");
  const { entry, data, sources } = await cachedPort(file);
  const folder = path.dirname(entry);
  return {
    root,
    entry,
    folder,
    place,
    placeOf: (module) => placeOf(path.join(data, path.relative(folder, module).replace(/\.ts$/, ".py"))),
    isPorted: true,
    pythonSources: sources,
  };
}
