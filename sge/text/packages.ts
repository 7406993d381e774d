import { host } from "../implementation.js";

/** The default export of a package, whether the host loads it as CommonJS or as a module. */
export function loadDefault<Export>(name: string): Export {
  const loaded = host.packages.load(name) as { default?: Export };
  return loaded.default ?? (loaded as Export);
}
