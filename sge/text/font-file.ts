// Finds and parses font files, through opentype.js.
import { latin1, need, viewOf } from "../core/bytes.js";
import { Budget, Cache } from "../core/cache.js";
import { messageOf, withFile } from "../core/errors.js";
import { joinPath } from "../core/paths.js";
import { host } from "../implementation.js";
import type { PathCommand } from "./rasterizer.js";

/** A glyph of opentype.js, in font units with y up. */
export interface OutlineGlyph {
  readonly advanceWidth?: number;
  readonly path: { readonly commands: readonly PathCommand[] };
  getBoundingBox(): { x1: number; y1: number; x2: number; y2: number };
}

/** The part of an opentype.js font in use; the package has no types. Its whole-string methods fail on common fonts. */
export interface FontFile {
  readonly unitsPerEm: number;
  readonly tables: {
    readonly hhea: { ascender: number; descender: number; lineGap: number };
    readonly os2?: { fsSelection: number; sTypoAscender: number; sTypoDescender: number; sTypoLineGap: number };
    readonly post?: { underlinePosition: number; underlineThickness: number };
  };
  charToGlyph(character: string): OutlineGlyph;
  getKerningValue(before: OutlineGlyph, after: OutlineGlyph): number;
}

interface Opentype {
  parse(buffer: ArrayBuffer, options: { lowMemory: boolean }): FontFile;
}

/** Games make many Fonts from one file, and parsing one takes tens of milliseconds. */
const parsed = new Cache<string, { bytes: Uint8Array; font: FontFile }>(new Budget(64 * 2 ** 20));

/** A file with just one face of a collection: its table directory first, then everything else, moved along. */
function standalone(bytes: Uint8Array, index: number): ArrayBuffer {
  need(bytes, 16);
  const kind = latin1(bytes, 0, 4);
  if (kind === "wOF2") throw new Error("WOFF2 is not supported; use the font's TTF, OTF or WOFF file.");
  if (kind === "wOFF") return Uint8Array.from(bytes).buffer;
  if (!["ttcf", "OTTO", "true", "\0\x01\0\0"].includes(kind))
    throw new Error("it is not a TrueType, OpenType or WOFF font.");
  const start = kind === "ttcf" ? viewOf(bytes).getUint32(12 + 4 * index) : 0;
  need(bytes, start + 12);
  const length = 12 + 16 * viewOf(bytes).getUint16(start + 4);
  need(bytes, start + length);
  const file = new Uint8Array(length + bytes.length);
  file.set(bytes.subarray(start, start + length));
  file.set(bytes, length);
  const view = viewOf(file);
  for (let record = 12; record < length; record += 16) {
    need(bytes, view.getUint32(record + 8) + view.getUint32(record + 12));
    view.setUint32(record + 8, view.getUint32(record + 8) + length);
  }
  return file.buffer;
}

function parse(bytes: Uint8Array, index: number): FontFile {
  const buffer = standalone(bytes, index);
  const opentype = host.packages.load("opentype.js") as Opentype;
  try {
    return opentype.parse(buffer, { lowMemory: true });
  } catch (cause) {
    throw new Error(`the font is damaged or of an unsupported kind (${messageOf(cause)}).`, { cause });
  }
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length && at === b.length;
}

function load(path: string, index: number): FontFile {
  return withFile("load the font", path, () => {
    const bytes = host.files.read(path);
    const key = `${index}:${path}`;
    const kept = parsed.get(key);
    if (kept !== undefined && sameBytes(kept.bytes, bytes)) return kept.font;
    if (kept !== undefined) parsed.clear();
    return parsed.add(key, { bytes, font: parse(bytes, index) }, 2 * bytes.length).font;
  });
}

/** The first of `names` that is a font file in one of `directories`, or an installed family; `null` if none is. */
export function findFont(names: readonly string[], directories: readonly string[]): FontFile | null {
  for (const name of names) {
    const path = directories
      .map((directory) => joinPath(directory, name))
      .findLast((candidate) => host.files.is_file(candidate));
    if (path !== undefined) return load(path, 0);
    // pygame takes several families in one string.
    for (const family of name.split(",")) {
      const installed = host.fonts.find(family);
      if (installed !== null) return load(installed.path, installed.index);
    }
  }
  return null;
}

const bundled = new Map<string, FontFile>();

/** A face of Arimo, the default font. */
export function defaultFont(bold: boolean, italic: boolean): FontFile {
  const face = (bold ? "700Bold" : "400Regular") + (italic ? "_Italic" : "");
  const font = bundled.get(face) ?? parse(host.packages.read(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`), 0);
  bundled.set(face, font);
  return font;
}
