import { joinPath, splitPath } from "../core/paths.js";
import { host } from "../implementation.js";

/**
 * The file that another names, as its author's system would find it: with either slash and in any letter case.
 * If its folder is stale, it is looked for in `directory` itself. `null` if it is nowhere.
 */
export function findLinkedFile(directory: string, name: string): string | null {
  // JSON reads the `\t` of `art\tiles.png` as a tab.
  const written = name.replace(/[\b\f\n\r\t]/g, (control) => JSON.stringify(control).slice(1, -1)).replace(/\\+/g, "/");
  const fold = (text: string): string => text.normalize().toLowerCase();
  for (const candidate of [written, written.slice(written.lastIndexOf("/") + 1)].map((relative) =>
    joinPath(directory, relative),
  )) {
    if (host.files.is_file(candidate)) return candidate;
    const folder = splitPath(candidate).directory;
    const alike =
      host.files.list(folder || ".")?.filter((file) => fold(file) === fold(candidate.slice(folder.length))) ?? [];
    if (alike.length === 1) return folder + alike[0];
  }
  return null;
}
