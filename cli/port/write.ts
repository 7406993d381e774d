// Writes a port into a folder. Unless forced, it replaces and removes only files that are still as a port wrote them.
import fs from "node:fs";
import path from "node:path";
import { files } from "../../implementations/node/files.js";
import { withFile } from "../../sge/core/errors.js";
import { Failure } from "../failure.js";
import { hashAt, hashOf, type Hashes } from "../file-hashes.js";
import { makeFolderFor } from "../output.js";
import { PORT_RECORD } from "./data.js";

/** A file of the project. */
export interface ProjectFile {
  /** From the project's folder, with forward slashes. */
  readonly name: string;
  /** Whether it is ported code, which has to match the rest. Other files may be left as their user has changed them. */
  readonly isCode: boolean;
  read(): Uint8Array;
}

const MAX_LISTED = 20;

/** What earlier ports wrote into a folder, or `null` if something else has the record's name. */
function readRecord(folder: string): Hashes | null {
  const file = path.join(folder, PORT_RECORD);
  if (!fs.existsSync(file)) return new Map();
  try {
    const record = JSON.parse(fs.readFileSync(file, "utf8")) as { version: number; files: Record<string, string[]> };
    const entries = Object.entries(record.files);
    const isValid = entries.every(([name, hashes]) => Array.isArray(hashes) && !name.split(/[\\/]/).includes(".."));
    return record.version === 1 && isValid ? new Map(entries) : null;
  } catch {
    return null;
  }
}

function write(file: string, contents: Uint8Array): void {
  makeFolderFor(file);
  withFile("write", file, () => {
    // What a link leads to is not the project's.
    if (fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) fs.unlinkSync(file);
    files.write(file, contents);
  });
}

function writeRecord(folder: string, hashes: Hashes): void {
  const record = { version: 1, files: Object.fromEntries(hashes) };
  write(path.join(folder, PORT_RECORD), Buffer.from(`${JSON.stringify(record)}\n`));
}

function refuse(folder: string, names: readonly string[]): never {
  const lines = names.slice(0, MAX_LISTED).map((name) => `  ${path.join(folder, name)}`);
  if (names.length > MAX_LISTED) lines.push(`  and ${names.length - MAX_LISTED} more`);
  throw new Failure(
    `nothing was written, as these files were edited or are not a port's. Choose another folder, or replace them with --force:\n${lines.join("\n")}`,
  );
}

/** Writes the files, all or none. It gives the names of those that were left as their user had changed them. */
export function writeProject(project: readonly ProjectFile[], folder: string, force: boolean): string[] {
  const record = readRecord(folder);
  const earlier: Hashes = record ?? new Map<string, string[]>();
  const changes: (ProjectFile & { hash: string })[] = [];
  const inTheWay = record === null ? [PORT_RECORD] : [];
  const kept: string[] = [];
  // Data is never removed: a game may have come to depend on it. Code that is no longer ported is.
  const written: Hashes = new Map([...earlier].filter(([name]) => !name.endsWith(".ts")));

  for (const file of project) {
    const [hash, present] = [hashOf(file.read()), hashAt(path.join(folder, file.name))];
    const ours = earlier.get(file.name) ?? [];
    const isEdited = present !== null && present !== hash && !ours.includes(present);
    if (isEdited && !force && !file.isCode && ours.includes(hash)) kept.push(file.name);
    else if (isEdited && !force) inTheWay.push(file.name);
    else if (present !== hash) changes.push({ ...file, hash });
    // A file that was there already stays its owner's, even if it is the same.
    if (present !== hash || ours.length > 0) written.set(file.name, [hash]);
  }
  if (inTheWay.length > 0 && !force) refuse(folder, inTheWay);

  const pending = changes.map(({ name, hash }) => [name, [...(earlier.get(name) ?? []), hash]] as const);
  writeRecord(folder, new Map([...earlier, ...pending]));
  for (const [name, hashes] of earlier) {
    const file = path.join(folder, name);
    if (!written.has(name) && hashes.includes(hashAt(file) ?? "")) withFile("remove", file, () => fs.rmSync(file));
  }
  for (const file of changes) write(path.join(folder, file.name), file.read());
  writeRecord(folder, written);
  return kept;
}
