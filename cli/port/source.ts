// Reads a game's Python files, and gives them to the porter.
import fs from "node:fs";
import path from "node:path";
import type { PortedFile, Problem } from "../../port/index.js";
import { withFile } from "../../sge/core/errors.js";
import { decodeText } from "../../sge/core/text-file.js";
import { Failure } from "../failure.js";

/** How much Python a game may have in all, which is about 100,000 lines. */
const MAX_SOURCE_BYTES = 4 * 2 ** 20;

/** Python looks for this in the first two lines (PEP 263). */
const CODING_LINE = /^(?:[ \t\f]*(?:#.*)?\r?\n|[ \t\f]*(?:#.*)?\r)??[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/;

/** Python's names for encodings that `TextDecoder` knows by another. */
const ENCODING_NAMES: Partial<Record<string, string>> = {
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  cp874: "windows-874",
  "mac-roman": "macintosh",
  macroman: "macintosh",
  "mac-cyrillic": "x-mac-cyrillic",
  "latin-2": "iso-8859-2",
  "latin-9": "iso-8859-15",
  latin9: "iso-8859-15",
};

/** A ported game. */
export interface Port {
  readonly files: readonly PortedFile[];
  readonly problems: readonly Problem[];
  /** The contents of every file that was looked for, by its path from the game's folder; `null` if it is not there. */
  readonly sources: ReadonlyMap<string, Buffer | null>;
}

/** The text of a Python file, in the encoding that its coding line names. */
function decodeSource(bytes: Buffer): string {
  const named = CODING_LINE.exec(bytes.toString("latin1", 0, 1024))?.[1];
  const encoding =
    named
      ?.toLowerCase()
      .replaceAll("_", "-")
      .replace(/-(unix|dos|mac)$/, "") ?? "utf-8";
  if (/^(utf-?8(-sig)?|(us-)?ascii|cp1252|windows-1252)$/.test(encoding)) return decodeText(bytes);
  // To `TextDecoder`, Latin-1 means Windows-1252.
  if (/^(latin-?1?|iso-?8859-1|l1)$/.test(encoding)) return bytes.toString("latin1");
  try {
    return new TextDecoder(ENCODING_NAMES[encoding] ?? encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`it cannot be read as ${named}, which its coding line names; save it as UTF-8.`, { cause });
  }
}

/** The contents of a Python file, or `null` if there is none. It refuses one of more than `limit` bytes. */
export function readSource(file: string, limit = MAX_SOURCE_BYTES): Buffer | null {
  const stats = fs.existsSync(file) ? fs.statSync(file) : null;
  if (!stats?.isFile()) return null;
  if (stats.size > limit) throw new Failure(`with "${file}", the game has more than the limit of 4 MB of Python.`);
  return withFile("read", file, () => fs.readFileSync(file));
}

/** Ports the game whose main file is given. Code that is not formatted comes sooner, and is only fit to be run. */
export async function portGame(game: string, options: { format: boolean }): Promise<Port> {
  const folder = path.dirname(game);
  const sources = new Map<string, Buffer | null>();
  let bytesLeft = MAX_SOURCE_BYTES;
  const read = (name: string): string | null => {
    const file = path.join(folder, name);
    if (!sources.has(name)) {
      sources.set(name, readSource(file, bytesLeft));
      bytesLeft -= sources.get(name)?.length ?? 0;
    }
    const bytes = sources.get(name);
    return bytes ? withFile("read", file, () => decodeSource(bytes)) : null;
  };

  const { port, PortError } = await import("../../port/index.js");
  try {
    return { ...(await port(path.basename(game), read, options)), sources };
  } catch (error) {
    throw error instanceof PortError ? new Failure(describeProblem(error, folder)) : error;
  }
}

/** A problem in the form that terminals and editors make a link of. */
export function describeProblem({ file, line, message }: Problem, folder: string): string {
  return `${path.join(folder, file)}:${line}: ${message}`;
}
