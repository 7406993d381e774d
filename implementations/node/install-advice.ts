import { createRequire } from "node:module";
import { builtin } from "./builtin.js";

/**
 * The command that gets a native package and its binary, by the package manager that installed this copy of sge. Most of
 * them no longer run a package's install script unless they are told to.
 */
export function installCommand(name: string, ownFolder: string): string {
  const [fs, path] = [builtin("fs"), builtin("path")];
  const parts = ownFolder.split(path.sep);
  if (!parts.includes("node_modules")) return "npm run natives";
  const project = parts.slice(0, parts.indexOf("node_modules")).join(path.sep);
  const has = (file: string): boolean => fs.existsSync(`${project}${path.sep}${file}`);
  if (parts.includes(".pnpm") || has("pnpm-lock.yaml"))
    return `pnpm add --allow-build=${name} ${name} && pnpm rebuild ${name}`;
  if (has("bun.lock") || has("bun.lockb")) return `bun add --trust ${name}`;
  if (has("yarn.lock")) return `yarn add ${name}`;
  return `npm ${has(`node_modules/${name}`) ? "rebuild" : "install"} ${name} --ignore-scripts=false`;
}

/** A sentence that says how to get a native package. */
export function installAdvice(name: string): string {
  const ownFolder = builtin("path").dirname(createRequire(import.meta.url).resolve("sge/package.json"));
  return `Run \`${installCommand(name, ownFolder)}\` to download or build it.`;
}
