import os from "node:os";
import path from "node:path";

/** Where the command keeps one kind of thing that it can make again. The folder may not exist yet. */
export function cacheFolder(kind: string): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual =
    process.platform === "win32" && LOCALAPPDATA
      ? LOCALAPPDATA
      : path.join(os.homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
  return path.join(XDG_CACHE_HOME && path.isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : usual, "sge", kind);
}
