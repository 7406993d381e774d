import { createRequire } from "node:module";

interface Builtins {
  crypto: typeof import("node:crypto");
  fs: typeof import("node:fs");
  os: typeof import("node:os");
  path: typeof import("node:path");
  vm: typeof import("node:vm");
  zlib: typeof import("node:zlib");
  worker_threads: typeof import("node:worker_threads");
}

const require = createRequire(import.meta.url);

/** A module of Node's, on first use. Importing one evaluates all of its lazy exports, which slows every start. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return require(`node:${name}`) as Builtins[Name];
}
