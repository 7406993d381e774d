// The library's dependencies in a browser. Each is a file of its own, so that a page fetches only those that it uses.
import { inflateSync } from "fflate";
import type { PackageFiles } from "#web-packages";
import { bytesOf } from "../../sge/core/bytes.js";
import { withFile } from "../../sge/core/errors.js";
import type { Packages } from "../../sge/implementation.js";
import { download } from "./http.js";

const known: PackageFiles = {};
const loaded = new Map<string, unknown>();

/** Makes some packages available, and returns `user`. If a page never uses that, its bundler drops the packages too. */
export function providing<User>(files: PackageFiles, user: User): User {
  Object.assign(known, files);
  return user;
}

function read(name: string): Uint8Array {
  const file = known[name];
  if (file === undefined) throw new Error(`"${name}" is not part of sge's build for browsers.`);
  return inflateSync(
    typeof file === "string" ? bytesOf(atob(file)) : withFile("fetch", file.href, () => download(file)),
  );
}

/** A module cannot be imported synchronously, so each package is a CommonJS bundle. */
function load(name: string): unknown {
  if (!loaded.has(name)) {
    const module = { exports: {} };
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The text is one of the library's own files.
    const run = new Function("module", "exports", new TextDecoder().decode(read(name))) as (...args: object[]) => void;
    run(module, module.exports);
    loaded.set(name, module.exports);
  }
  return loaded.get(name);
}

/** Fetches, or unpacks, each package when it is first needed. */
export const packages: Packages = { load, read };
