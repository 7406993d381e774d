// `sge.files`: reading and saving files, alike in Node and in browsers.
import { withFile } from "./core/errors.js";
import { joinPath, splitPath } from "./core/paths.js";
import { outOfRange, path as readPath, string, wrongType } from "./core/readers.js";
import { decodeText } from "./core/text-file.js";
import { host } from "./implementation.js";

function makeFolders(folder: string): void {
  const path = folder.replace(/(?<=[^\\/:])[\\/]+$/, "");
  if (path === "" || host.system.stat(path) !== null) return;
  const { directory } = splitPath(path);
  if (directory !== path) makeFolders(directory);
  host.system.make_directory(path);
}

/** Whether there is a file or a folder at a path. */
export function exists(path: string | URL): boolean {
  const name = readPath(path, "exists: path");
  return withFile("find", name, () => host.system.stat(name) !== null || host.files.is_file(name));
}

/** The contents of a file. It throws an `OSError` if the file cannot be read. */
export function read_bytes(path: string | URL): Uint8Array {
  const name = readPath(path, "read_bytes: path");
  return withFile("read", name, () => host.files.read(name));
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with each line ended by `\n`. The limit is 64 MB. */
export function read_text(path: string | URL): string {
  const name = readPath(path, "read_text: path");
  return withFile("read", name, () => decodeText(host.files.read(name)));
}

/**
 * Saves bytes, or text as UTF-8, and makes the folders that lead to the file. The file is replaced whole or not at all.
 * In a browser it is there on the next visit. A full or blocked store is an `OSError`.
 */
export function write(path: string | URL, contents: string | Uint8Array): void {
  const name = readPath(path, "write: path");
  if (typeof contents !== "string" && !(contents instanceof Uint8Array)) {
    throw wrongType("write: contents", "a string or a Uint8Array", contents);
  }
  withFile("save", name, () => {
    makeFolders(splitPath(name).directory);
    host.files.write(name, typeof contents === "string" ? new TextEncoder().encode(contents) : contents);
  });
}

/** Removes a file or an empty folder. It does nothing if there is none. */
export function remove(path: string | URL): void {
  const name = readPath(path, "remove: path");
  withFile("remove", name, () => host.system.stat(name) === null || host.system.remove(name));
}

/** The names of the files and folders in a folder, sorted. It is empty if there is no such folder. */
export function list(folder: string | URL): string[] {
  const name = readPath(folder, "list: folder");
  return withFile("list", name, () => (host.system.stat(name) === null ? [] : host.system.entries(name)));
}

/** The path of the folder in which a game of this name should keep its saves, by the custom of the player's system. */
export function save_folder(game_name: string): string {
  if (!/^[^\\/:*?"<>|\p{Control}]*[^\\/:*?"<>|\p{Control}. ]$/u.test(string(game_name, "save_folder: game_name"))) {
    throw outOfRange("save_folder: game_name", "a name that a folder can have", game_name);
  }
  const { platform, environment, home_directory: home } = host.system;
  if (platform === "darwin") return joinPath(home, `Library/Application Support/${game_name}`);
  if (platform === "win32") return joinPath(environment.APPDATA || joinPath(home, "AppData/Roaming"), game_name);
  return joinPath(environment.XDG_DATA_HOME || joinPath(home, ".local/share"), game_name);
}
