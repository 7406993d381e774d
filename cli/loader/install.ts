import module from "node:module";
import type * as Hooks from "./hooks.js";

/**
 * `registerHooks` needs no thread of its own, and Node 26 warns against `register`. But under its first releases, such
 * as 22.15 and 24.0, a CommonJS game cannot `require` the package.
 */
function hooksAllowRequire(): boolean {
  const [major, minor] = process.versions.node.split(".").map(Number);
  return major >= 26 || (major % 2 === 0 && minor >= 24);
}

/** Lets this process import TypeScript and JSON from now on, with stack traces that point at the source. */
export async function installLoader(settings: { readonly reportsUse: boolean }): Promise<void> {
  const url = new URL("loader.js", import.meta.url).href;
  const { registerHooks } = module as { registerHooks?: (hooks: unknown) => void };
  if (registerHooks && hooksAllowRequire()) {
    const { initialize, load, resolve } = (await import(url)) as typeof Hooks;
    initialize(settings);
    registerHooks({ load, resolve });
  } else {
    module.register(url, { data: settings });
  }
  process.setSourceMapsEnabled(true);
}
