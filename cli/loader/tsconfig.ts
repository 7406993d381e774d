// The tsconfig.json that governs a module: the nearest one above it, as for esbuild.
import { createRequire } from "node:module";
import type * as GetTsconfig from "get-tsconfig";
import { builtin } from "../../implementations/node/builtin.js";
import { messageOf } from "../../sge/core/errors.js";

const fs = builtin("fs");
const path = builtin("path");

/** What the loader needs of a tsconfig.json. */
export interface Tsconfig {
  readonly compilerOptions: object;
  /** The files that `paths` and `baseUrl` offer for an import, best first. */
  pathsFor(specifier: string): string[];
}

const NONE: Tsconfig = { compilerOptions: {}, pathsFor: () => [] };
/** It has an entry for each folder of the program, and so grows no further than Node's own table of modules. */
const byFolder = new Map<string, Tsconfig>();

/** The settings for the modules in a folder. Installed packages have none. */
export function tsconfigIn(folder: string): Tsconfig {
  if (folder.split(path.sep).includes("node_modules")) return NONE;
  let found = byFolder.get(folder);
  if (found === undefined) {
    const [file, parent] = [path.join(folder, "tsconfig.json"), path.dirname(folder)];
    found = fs.existsSync(file) ? read(file) : parent === folder ? NONE : tsconfigIn(parent);
    byFolder.set(folder, found);
  }
  return found;
}

function read(file: string): Tsconfig {
  const { createPathsMatcher, parseTsconfig } = createRequire(import.meta.url)("get-tsconfig") as typeof GetTsconfig;
  try {
    const config = parseTsconfig(file);
    return {
      compilerOptions: config.compilerOptions ?? {},
      pathsFor: createPathsMatcher({ path: file, config }) ?? (() => []),
    };
  } catch (cause) {
    throw new Error(`Cannot load "${file}": ${messageOf(cause)}`, { cause });
  }
}
