// Reads a font's names and style, through opentype.js.
import { bytesOf, viewOf } from "../core/bytes.js";
import { host } from "../implementation.js";

/** The part of an opentype.js font in use; the package has no types. */
interface ParsedFont {
  /** By platform, then by kind of name, then by language. */
  readonly names: Record<string, Partial<Record<string, Record<string, string>>>>;
  readonly tables: { readonly os2?: { usWeightClass: number; usWidthClass: number; fsSelection: number } };
}

interface Opentype {
  parse(buffer: ArrayBuffer, options: { lowMemory: boolean }): ParsedFont;
}

/** What tells one installed face from another. */
export interface FontNames {
  /** The names of its family and its full names, in every language. */
  readonly names: readonly string[];
  /** How far it is from an upright face of normal weight and width, which has 0. */
  readonly oddness: number;
}

const NAME_KINDS = ["fontFamily", "fullName", "preferredFamily"];
const [NORMAL_WEIGHT, NORMAL_WIDTH, ITALIC] = [400, 5, 1];

/** The tables that opentype.js insists on, for a font with no glyphs. The character map has one empty list. */
const NO_GLYPHS = {
  cmap: Uint8Array.of(0, 0, 0, 1, 0, 3, 0, 10, 0, 0, 0, 12, 0, 12, ...new Uint8Array(14)),
  glyf: new Uint8Array(),
  loca: new Uint8Array(),
  hmtx: new Uint8Array(),
};

/** An OpenType file of some tables. */
function assemble(tables: Record<string, Uint8Array>): ArrayBuffer {
  const entries = Object.entries(tables);
  let at = 12 + 16 * entries.length;
  const file = new Uint8Array(entries.reduce((length, [, table]) => length + table.length, at));
  const view = viewOf(file);
  view.setUint16(0, 1);
  view.setUint16(4, entries.length);
  for (const [i, [tag, table]] of entries.entries()) {
    file.set(bytesOf(tag), 12 + 16 * i);
    view.setUint32(20 + 16 * i, at);
    view.setUint32(24 + 16 * i, table.length);
    file.set(table, at);
    at += table.length;
  }
  return file.buffer;
}

/** Reads a face's `name` and `OS/2` tables. Parsing hundreds of fonts whole would take many seconds. */
export function readFontNames(name: Uint8Array, os2Table: Uint8Array | undefined): FontNames {
  const opentype = host.packages.load("opentype.js") as Opentype;
  const file = assemble({ ...NO_GLYPHS, name, ...(os2Table && { "OS/2": os2Table }) });
  const { names, tables } = opentype.parse(file, { lowMemory: true });
  const { usWeightClass = NORMAL_WEIGHT, usWidthClass = NORMAL_WIDTH, fsSelection = 0 } = tables.os2 ?? {};
  return {
    names: Object.values(names).flatMap((kinds) => NAME_KINDS.flatMap((kind) => Object.values(kinds[kind] ?? {}))),
    oddness:
      Math.abs(usWeightClass - NORMAL_WEIGHT) +
      100 * Math.abs(usWidthClass - NORMAL_WIDTH) +
      1000 * (fsSelection & ITALIC),
  };
}
