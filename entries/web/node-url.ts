// Stands in for `node:url` in a built game.
import { path } from "../../sge/core/readers.js";

/** The path of a `file:` URL. */
export function fileURLToPath(url: string | URL): string {
  return path(new URL(url), "fileURLToPath");
}

/** The `file:` URL of a path. */
export function pathToFileURL(file: string): URL {
  return new URL(file.split("/").map(encodeURIComponent).join("/"), "file:///");
}

export default { fileURLToPath, pathToFileURL };
