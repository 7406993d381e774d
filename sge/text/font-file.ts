// Font files, and the copies of FreeType and HarfBuzz that have them open.
import { areSame, latin1, viewOf } from "../core/bytes.js";
import { Budget, Cache } from "../core/cache.js";
import { messageOf, OSError, withFile } from "../core/errors.js";
import { host } from "../implementation.js";
import { FreeType, type FreeTypeFace } from "./freetype.js";
import { HarfBuzz, type ShapingFont } from "./harfbuzz.js";

/** The most bytes of fonts that are kept, and the most that are open. */
const FONT_BYTES = 64 * 2 ** 20;
/** What an open font costs beside its file, roughly. */
const OPEN_FONT_BYTES = 2 ** 18;
/** How a font file starts, and how those start that hold such files. */
const OPENTYPE = ["OTTO", "true", "\0\x01\0\0"];
const CONTAINERS = ["ttcf", "wOFF", "wOF2"];
const [TAB, SPACE] = [9, 32];
/** Where a symbol font keeps the characters below 256. */
const SYMBOL_AREA = 0xf000;

/** The budget of the measures and images of glyphs, and of outlines, for all fonts together. */
export const glyphBudget = new Budget(32 * 2 ** 20);

/** A font as the two libraries have it. */
export interface OpenFont {
  readonly face: FreeTypeFace;
  readonly harfbuzz: HarfBuzz;
  readonly shaping: ShapingFont;
}

/**
 * Nothing is ever closed. The libraries are dropped whole when they hold too much, or when an error may have left them
 * in a bad state, and fonts open themselves again in new ones.
 */
class Libraries {
  readonly freetype = new FreeType();
  readonly harfbuzz = new HarfBuzz();
  readonly fonts = new WeakMap<FontFile, OpenFont>();
  bytes = 0;
}

let libraries: Libraries | null = null;

/** Whether the list of tables at the start of an OpenType file reaches past its end. */
function isTruncated(bytes: Uint8Array): boolean {
  if (!OPENTYPE.includes(latin1(bytes, 0, 4))) return false;
  const view = viewOf(bytes);
  const end = 12 + 16 * (bytes.length < 12 ? 0 : view.getUint16(4));
  if (end > bytes.length) return true;
  for (let record = 12; record < end; record += 16)
    if (view.getUint32(record + 8) + view.getUint32(record + 12) > bytes.length) return true;
  return false;
}

/** The code of a character in the Macintosh's Roman encoding; -1 if it has none. */
function macintoshCode(codePoint: number): number {
  const characters = new TextDecoder("macintosh").decode(Uint8Array.from({ length: 256 }, (_, code) => code));
  return characters.indexOf(String.fromCodePoint(codePoint));
}

/** One face of a font file, at no particular size. */
export class FontFile {
  /** By code, for the characters of Latin-1. Every line asks for them, and an array is quicker than a cache. */
  readonly #latinGlyphIds = new Int32Array(256).fill(-1);
  readonly #glyphIds = new Cache<number, number>(glyphBudget);

  /** `index` counts the faces of a collection. */
  constructor(
    readonly path: string,
    readonly bytes: Uint8Array,
    readonly index: number,
  ) {}

  /** Runs `work` on the open font. Any failure is an OSError that names the file. */
  use<Result>(work: (font: OpenFont) => Result): Result {
    try {
      return work(libraries?.fonts.get(this) ?? this.#open());
    } catch (cause) {
      libraries = null;
      if (cause instanceof OSError) throw cause;
      const reason = cause instanceof WebAssembly.RuntimeError ? "the font is damaged." : messageOf(cause);
      const message = isTruncated(this.bytes) ? "the file is truncated." : reason;
      throw new OSError(`Cannot load the font "${this.path}": ${message}`, { cause });
    }
  }

  /** The glyph of a character; 0 if the font has none. */
  glyphOf(codePoint: number): number {
    const latin = this.#latinGlyphIds;
    if (codePoint >= latin.length)
      return this.#glyphIds.get(codePoint) ?? this.#glyphIds.add(codePoint, this.#lookUp(codePoint), 0);
    if (latin[codePoint] < 0) latin[codePoint] = this.#lookUp(codePoint);
    return latin[codePoint];
  }

  #lookUp(codePoint: number): number {
    return this.use(({ face }) => {
      const id = face.glyphOf(face.encoding === "macintosh" ? macintoshCode(codePoint) : codePoint);
      if (id !== 0) return id;
      if (codePoint === TAB) return this.glyphOf(SPACE);
      return face.encoding === "symbol" && codePoint < 256 ? face.glyphOf(SYMBOL_AREA + codePoint) : 0;
    });
  }

  #open(): OpenFont {
    if (libraries === null || libraries.bytes > FONT_BYTES) libraries = new Libraries();
    const { freetype, harfbuzz, fonts } = libraries;
    const face = freetype.open(this.bytes, this.index);
    if (face === null) {
      const isFont = [...OPENTYPE, ...CONTAINERS].includes(latin1(this.bytes, 0, 4));
      throw new Error(isFont ? "the font is damaged." : "it is not a TrueType, OpenType, WOFF or bitmap font.");
    }
    const { sfnt } = face;
    const font = { face, harfbuzz, shaping: harfbuzz.open(sfnt, this.index) };
    libraries.bytes += Math.max(sfnt.length, this.bytes.length) + OPEN_FONT_BYTES;
    fonts.set(this, font);
    return font;
  }
}

/** Games make many Fonts from one file, and these share their glyphs. */
const loaded = new Cache<string, FontFile>(new Budget(FONT_BYTES));

/** Reads a font file, and checks that it opens. */
export function loadFontFile(path: string, index: number): FontFile {
  const bytes = withFile("load the font", path, () => host.files.read(path));
  const key = `${index}:${path}`;
  const kept = loaded.get(key);
  if (kept !== undefined && areSame(kept.bytes, bytes)) return kept;
  if (kept !== undefined) loaded.clear();
  const file = new FontFile(path, bytes, index);
  file.use(({ face }) => face.metrics(12));
  return loaded.add(key, file, bytes.length);
}

/** A font file in one of the library's packages. */
export function packagedFontFile(specifier: string): FontFile {
  const kept = loaded.get(specifier);
  if (kept !== undefined) return kept;
  const bytes = host.packages.read(specifier);
  return loaded.add(specifier, new FontFile(specifier, bytes, 0), bytes.length);
}
