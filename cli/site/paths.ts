import path from "node:path";
import { fileURLToPath } from "node:url";

/** The library's build for browsers, which lies beside the bundle that this is in. */
export const WEB = fileURLToPath(new URL("web/", import.meta.url));

/** Whether a path is a folder or lies in it. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** A file's path from a folder, with forward slashes. */
export function nameWithin(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, "/");
}
