import module from "node:module";

/** Lets this process import TypeScript and JSON from now on, with stack traces that point at the source. */
export async function installLoader(): Promise<void> {
  const url = new URL("loader.js", import.meta.url).href;
  // Node 22.15 added hooks that need no thread of their own, and Node 26 warns against the others.
  const { registerHooks } = module as { registerHooks?: (hooks: unknown) => void };
  if (registerHooks) registerHooks(await import(url));
  else module.register(url);
  process.setSourceMapsEnabled(true);
}
