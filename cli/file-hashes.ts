// How the command recognises the files that it wrote. Ports and sites store these hashes, so their form must not change.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { withFile } from "../sge/core/errors.js";

/** By path, the hashes that a file of ours may have: two while it is being replaced, so that the work can be interrupted. */
export type Hashes = Map<string, readonly string[]>;

/** The hash of a file's contents. */
export function hashOf(contents: Uint8Array | string): string {
  return createHash("sha256").update(contents).digest("base64url").slice(0, 22);
}

/** The hash of the file at a path: `null` if nothing is there, and an empty one for a link or a folder. */
export function hashAt(file: string): string | null {
  return withFile("read", file, () => {
    const stats = fs.lstatSync(file, { throwIfNoEntry: false });
    if (stats === undefined) return null;
    return stats.isFile() ? hashOf(fs.readFileSync(file)) : "";
  });
}
