import type FastGlob from "fast-glob";
import type { Files } from "../../sge/implementation.js";
import { builtin } from "./builtin.js";
import { packages } from "./packages.js";

const fs = builtin("fs");
const path = builtin("path");

/** Files under a folder. The folder is never part of the pattern, so its name is only text. */
export function glob(pattern: string, folder: string, options: FastGlob.Options = {}): string[] {
  return (packages.load("fast-glob") as typeof FastGlob).sync(pattern, { cwd: folder, dot: true, ...options });
}

interface Listing {
  readonly stamp: string;
  /** When the stamp was first seen, by `performance.now`. */
  readonly seenAt: number;
  readonly names: readonly string[];
  /** Whether any change since must have changed the stamp. */
  readonly settled: boolean;
}

const MAX_LISTINGS = 256;
const listings = new Map<string, Listing>();

/**
 * A listing stands while its folder's times do. Those move in ticks, so one taken within a tick of the last change
 * could miss a second change, and is taken again.
 */
function list(directory: string): readonly string[] | null {
  const folder = path.resolve(directory);
  const stats = statOf(folder);
  if (!stats?.isDirectory()) return null;
  const stamp = `${stats.ino} ${stats.mtimeMs} ${stats.ctimeMs}`;
  const old = listings.get(folder);
  if (old?.stamp === stamp && old.settled) return old.names;

  const tick = stats.mtimeMs % 10 === 0 ? 2000 : 20;
  const seenAt = old?.stamp === stamp ? old.seenAt : performance.now();
  const settled = performance.now() - seenAt > tick || Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs) > tick;
  const names = glob("*", folder).sort();
  listings.delete(folder);
  if (listings.size === MAX_LISTINGS) listings.delete(listings.keys().next().value!);
  listings.set(folder, { stamp, seenAt, names, settled });
  return names;
}

/** Nothing if there is no such entry, or can be none by that name. */
function statOf(file: string): import("node:fs").Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EACCES") throw error;
    return undefined;
  }
}

const REASONS: Partial<Record<string, string>> = {
  EACCES: "permission is denied.",
  EISDIR: "it is a folder.",
  ENOSPC: "the disk is full.",
  ENOTDIR: "its folder does not exist.",
  EROFS: "the disk is read-only.",
};

/** Node's messages name system calls and the temporary file; these continue `Cannot save "file": `. */
function explain(cause: unknown, missing: string): unknown {
  const { code = "" } = cause as NodeJS.ErrnoException;
  const reason = code === "ENOENT" ? missing : REASONS[code];
  return reason === undefined ? cause : new Error(reason, { cause });
}

function read(file: string): Uint8Array {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    throw explain(error, "there is no such file.");
  }
}

/** A file that is written beside its target and takes its place only when it is whole. */
export class Replacement {
  readonly #target: string;
  readonly #temporary: string;
  readonly #descriptor: number;
  #open = true;

  constructor(file: string) {
    const old = statOf(file);
    if (old?.isDirectory()) throw new Error(REASONS.EISDIR);
    if (old && !old.isFile()) throw new Error("it is not an ordinary file.");
    // Through a link, the file that it points to is replaced.
    this.#target = old ? fs.realpathSync(file) : file;
    this.#temporary = path.join(path.dirname(this.#target), `.sge-${process.pid}-${process.hrtime.bigint()}.tmp`);
    try {
      if (old) fs.accessSync(file, fs.constants.W_OK);
      this.#descriptor = fs.openSync(this.#temporary, "wx", old?.mode);
    } catch (error) {
      throw explain(error, REASONS.ENOTDIR!);
    }
  }

  /** Adds bytes at the end. */
  write(bytes: Uint8Array): void {
    fs.writeFileSync(this.#descriptor, bytes);
  }

  /** Puts it in the target's place. */
  commit(): void {
    this.#close();
    fs.renameSync(this.#temporary, this.#target);
  }

  /** Removes it; the target is as it was. */
  abandon(): void {
    this.#close();
    fs.rmSync(this.#temporary, { force: true });
  }

  #close(): void {
    if (this.#open) fs.closeSync(this.#descriptor);
    this.#open = false;
  }
}

/** Replaces a file with what `fill` writes, or leaves it as it was. */
export function replaceFile(file: string, fill: (replacement: Replacement) => void): void {
  const replacement = new Replacement(file);
  try {
    fill(replacement);
    replacement.commit();
  } catch (error) {
    replacement.abandon();
    throw explain(error, REASONS.ENOTDIR!);
  }
}

/** The machine's file system; folders are listed through fast-glob. */
export const files: Files = {
  program_directory: process.argv[1] ? path.dirname(process.argv[1]) : ".",
  is_file: (file) => statOf(file)?.isFile() ?? false,
  list,
  read,
  write: (file, bytes) => replaceFile(file, (replacement) => replacement.write(bytes)),
};
