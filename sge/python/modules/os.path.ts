// Python's `os.path`. Paths are joined with `/` everywhere; on Windows, `\` and drives are understood too.
import { host } from "../../implementation.js";
import { OSError } from "../exceptions.js";
import { existing, fspath, type PathLike, statusOf } from "../file-system.js";
import type { FileStatus } from "../../core/system.js";
import { tuple } from "../values.js";

/** What separates the parts of a path. */
export const sep = "/";

function textOf(path: PathLike): string {
  return host.system.platform === "win32" ? fspath(path).replaceAll("\\", "/") : fspath(path);
}

/** A path's drive, which is empty except on Windows, and the rest. */
export function splitdrive(path: PathLike): [string, string] {
  const text = textOf(path);
  const length = host.system.platform === "win32" && /^[A-Za-z]:/.test(text) ? 2 : 0;
  return tuple(text.slice(0, length), text.slice(length));
}

/** Whether a path starts at the root. */
export function isabs(path: PathLike): boolean {
  return splitdrive(path)[1].startsWith("/");
}

/** Joins parts, without tidying them. An absolute part starts the path afresh. */
export function join(first: PathLike, ...rest: PathLike[]): string {
  let path = textOf(first);
  for (const part of rest.map(textOf)) {
    path = isabs(part) ? part : path === "" || path.endsWith("/") ? path + part : `${path}/${part}`;
  }
  return path;
}

/** The folder and the last part. */
export function split(path: PathLike): [string, string] {
  const [drive, text] = splitdrive(path);
  const at = text.lastIndexOf("/") + 1;
  return tuple(drive + text.slice(0, at).replace(/(?<=[^/])\/+$/, ""), text.slice(at));
}

/** All but the last part. */
export const dirname = (path: PathLike): string => split(path)[0];
/** The last part. */
export const basename = (path: PathLike): string => split(path)[1];

/** The path without its extension, and the extension with its dot. */
export function splitext(path: PathLike): [string, string] {
  const text = fspath(path);
  const name = basename(text).replace(/^\.+/, "");
  const at = name.includes(".") ? text.lastIndexOf(".") : text.length;
  return tuple(text.slice(0, at), text.slice(at));
}

/** A path without `.`, `..` and doubled slashes. */
export function normpath(path: PathLike): string {
  const [drive, text] = splitdrive(path);
  const root = /^\/\/(?!\/)|^\/?/.exec(text)![0];
  const parts: string[] = [];
  for (const part of text.split("/")) {
    if (part === ".." && (root !== "" || (parts.at(-1) ?? "..") !== "..")) parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return drive + root + parts.join("/") || ".";
}

/** A path in lower case on Windows, and else as it is. */
export function normcase(path: PathLike): string {
  return host.system.platform === "win32" ? textOf(path).toLowerCase() : fspath(path);
}

/** A tidy path from the root. */
export const abspath = (path: PathLike): string => normpath(join(host.system.working_directory, path));
/** As `abspath`: links are not resolved. */
export const realpath = abspath;

const partsOf = (path: PathLike): string[] => abspath(path).split("/").filter(Boolean);

/** The way to a path from `start`, by default the working folder. */
export function relpath(path: PathLike, start: PathLike | { start: PathLike } = "."): string {
  const [to, from] = [partsOf(path), partsOf(typeof start === "object" && "start" in start ? start.start : start)];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).fill(".."), ...to.slice(shared)].join("/") || ".";
}

/** With the user's own folder in place of a leading `~`. */
export function expanduser(path: PathLike): string {
  return textOf(path).replace(/^~(?=\/|$)/, () => textOf(host.system.home_directory).replace(/(?<=.)\/$/, ""));
}

/** With the values of environment variables in place of `$NAME` and `${NAME}`. */
export function expandvars(path: PathLike): string {
  const valueOf = (found: string, bare?: string, braced?: string): string =>
    host.system.environment[bare ?? braced!] ?? found;
  return fspath(path).replace(/\$(\w+)|\$\{([^}]*)\}/g, valueOf);
}

function statusIfAllowed(path: PathLike): FileStatus | null {
  try {
    return statusOf(path);
  } catch (error) {
    if (error instanceof OSError) return null;
    throw error;
  }
}

/** Whether anything is at a path. */
export const exists = (path: PathLike): boolean => statusIfAllowed(path) !== null;
/** Whether a file is at a path. */
export const isfile = (path: PathLike): boolean => statusIfAllowed(path)?.is_directory === false;
/** Whether a folder is at a path. */
export const isdir = (path: PathLike): boolean => statusIfAllowed(path)?.is_directory === true;
/** A file's size in bytes. */
export const getsize = (path: PathLike): number => existing(path).size;
/** When a file last changed, in seconds since 1970. */
export const getmtime = (path: PathLike): number => existing(path).modified / 1000;
