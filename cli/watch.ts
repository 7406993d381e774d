import path from "node:path";
import { watch } from "chokidar";
import { messageOf } from "../sge/core/errors.js";

/** Files that are being watched. It keeps the process alive until it is closed. */
export interface Watcher {
  /** Watches another file or folder too. */
  add(file: string): void;
  close(): Promise<void>;
}

/** An editor saves in several steps, and a tool writes several files: changes this close together are one. */
const QUIET_MILLISECONDS = 50;
const MAX_DEPTH = 16;
/** Hidden files, installed packages, Python's caches and editors' backups. */
const SKIPPED = /^(\..*|node_modules|__pycache__|.*~|#.*#)$/;

/** Calls `onChange` with the full paths of what was added, changed or removed in some files and folders. */
export async function watchFiles(paths: readonly string[], onChange: (files: string[]) => void): Promise<Watcher> {
  const named = new Set(paths.map((file) => path.resolve(file)));
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let warned = false;
  const watcher = watch([...named], {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    depth: MAX_DEPTH,
    ignored: (file) => SKIPPED.test(path.basename(file)) && !named.has(path.resolve(file)),
  });
  watcher.on("all", (_event, file) => {
    changed.add(file);
    clearTimeout(timer);
    timer = setTimeout(() => {
      const files = [...changed];
      changed.clear();
      onChange(files);
    }, QUIET_MILLISECONDS);
  });
  watcher.on("error", (error) => {
    if (!warned) console.warn(`sge: not every file can be watched (${messageOf(error)}).`);
    warned = true;
  });
  await new Promise<void>((ready) => watcher.once("ready", ready));
  return {
    add(file) {
      if (named.has(path.resolve(file))) return;
      named.add(path.resolve(file));
      watcher.add(path.resolve(file));
    },
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
