import module from "node:module";
import type * as Hooks from "./hooks.js";

/** Lets this process import TypeScript and JSON from now on, with stack traces that point at the source. */
export async function installLoader(settings: { readonly reportsUse: boolean }): Promise<void> {
  const url = new URL("loader.js", import.meta.url).href;
  // Node 22.15 added hooks that need no thread of their own, and Node 26 warns against the others.
  const { registerHooks } = module as { registerHooks?: (hooks: unknown) => void };
  if (registerHooks) {
    const { initialize, load, resolve } = (await import(url)) as typeof Hooks;
    initialize(settings);
    registerHooks({ load, resolve });
  } else {
    module.register(url, { data: settings });
  }
  process.setSourceMapsEnabled(true);
}
