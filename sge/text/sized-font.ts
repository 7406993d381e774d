// A font file at one size and in one style. Measures round, and styles are made up, as in SDL_ttf, which pygame draws with.
import { Budget, Cache } from "../core/cache.js";
import { round } from "../core/numbers.js";
import { pack, RGB_BITS } from "../draw/pixel.js";
import { resize } from "../draw/scale.js";
import { checkSize, Surface } from "../draw/surface.js";
import { png } from "../image/png.js";
import type { Style } from "./face.js";
import { glyphBudget, type FontFile, type OpenFont } from "./font-file.js";
import type { GlyphBitmap, GlyphMetrics, SizeMetrics } from "./freetype.js";
import { UNKNOWN_SCRIPT, type GlyphSink, type GlyphSource, type Run } from "./harfbuzz.js";
import { withKerning, type Kerning } from "./kern-table.js";

/** The slant of a made-up italic, 12 degrees, in 65536ths. */
const SLANT = 0x366a;
/** No character before this one combines with another. */
const FIRST_COMBINING = 0x300;

/** The measures of a glyph. Its box is the room that it takes in a line, which a made-up style widens. */
export interface Glyph extends GlyphMetrics {
  readonly id: number;
}

/** A glyph's pixels, with their corner's place from the pen on the baseline; y points up. */
export interface GlyphImage {
  readonly left: number;
  readonly top: number;
  /** It is white, unless the glyph has colours of its own. */
  readonly surface: Surface;
  readonly isColor: boolean;
}

/** Widens each row by some columns, and smears its ink over them. */
function embolden(coverage: Uint8Array, width: number, height: number, smear: number): Uint8Array {
  const wider = new Uint8Array((width + smear) * height);
  for (let y = 0; y < height; y++) {
    const row = wider.subarray(y * (width + smear), (y + 1) * (width + smear));
    row.set(coverage.subarray(y * width, (y + 1) * width));
    for (let pass = 0; pass < smear; pass++)
      for (let x = row.length - 1; x > 0; x--) row[x] = Math.min(255, row[x] + row[x - 1]);
  }
  return wider;
}

function unpremultiplied({ bytes, width, height }: GlyphBitmap): Surface {
  const pixels = Int32Array.from({ length: width * height }, (_, i) => {
    const alpha = bytes[4 * i + 3];
    const level = (channel: number): number => alpha && Math.min(255, round((255 * bytes[4 * i + channel]) / alpha));
    return pack(level(2), level(1), level(0), alpha);
  });
  return new Surface(width, height, pixels);
}

/** The measures of a font of pictures. FreeType cannot read those, and they are scaled to any size. */
function pictureMetrics({ harfbuzz, shaping }: OpenFont, size: number): SizeMetrics {
  const em = round(64 * size);
  const [ascender, descender, gap] = harfbuzz.fontExtents(shaping, em);
  const height = ascender - descender;
  const underline = { underlinePosition: descender / 2, underlineThickness: 64 };
  return { em, ppem: 0, ascender, descender, height, lineSize: height + gap, ...underline };
}

function pictureOf({ harfbuzz, shaping }: OpenFont, id: number): Surface {
  const file = harfbuzz.picture(shaping, id);
  return file.length === 0 ? new Surface(0, 0) : png.decode(file, true).frames[0];
}

/** A picture is as wide as its advance, and in the middle of the line. */
function measurePicture(font: OpenFont, id: number, size: number): GlyphMetrics {
  const { em, ascender, descender } = pictureMetrics(font, size);
  const advance = font.harfbuzz.advance(font.shaping, id, em);
  const picture = pictureOf(font, id);
  const width = picture.width && Math.floor(advance / 64);
  const height = picture.width && round((width * picture.height) / picture.width);
  const top = round((ascender + descender) / 128 + height / 2);
  return { left: 0, top, width, height, advance, extents: [0, 64 * top, 64 * width, -64 * height], isOutline: false };
}

/** A font file at one size and in one style. Its lengths are whole pixels, but for `em` and a glyph's advance. */
export class SizedFont implements GlyphSource<Glyph> {
  readonly em: number;
  /** From the top of a line to its baseline. */
  readonly ascent: number;
  /** Of a line whose ink stays within the font's bounds. */
  readonly height: number;
  readonly lineSize: number;
  /** The rows of the underline, from the top of such a line. */
  readonly underline: { readonly y: number; readonly height: number } | null;
  readonly #size: number;
  readonly #hasPictures: boolean;
  readonly #slant: number;
  /** The columns by which a made-up bold is smeared. */
  readonly #smear: number;
  /** In 64ths of a pixel. */
  readonly #kerning: Kerning | null;
  /** By character: its glyph if shaping leaves that alone, `null` if not, and nothing until it has been asked. */
  readonly #unshaped: (Glyph | null | undefined)[] = [];
  readonly #glyphs = new Cache<number, Glyph>(glyphBudget);
  readonly #images = new Cache<number, GlyphImage>(glyphBudget);

  constructor(
    readonly file: FontFile,
    { size, bold, italic, underline }: Style,
  ) {
    this.#size = size = Math.max(1, size);
    const { isBold, isItalic } = file.use(({ face }) => face);
    this.#hasPictures = file.use(({ harfbuzz, shaping }) => harfbuzz.hasPictures(shaping));
    const metrics = file.use((font) => (this.#hasPictures ? pictureMetrics(font, size) : font.face.metrics(size)));
    this.em = metrics.em;
    this.ascent = Math.ceil(metrics.ascender / 64);
    this.lineSize = Math.ceil(metrics.lineSize / 64);
    const y = Math.max(0, this.ascent - Math.floor(metrics.underlinePosition / 64) - 1);
    const thickness = Math.max(1, Math.floor(metrics.underlineThickness / 64));
    this.underline = underline ? { y, height: thickness } : null;
    this.height = Math.max(Math.ceil(metrics.height / 64), underline ? y + thickness : 0);
    this.#slant = italic && !isItalic ? SLANT : 0;
    this.#smear = bold && !isBold ? Math.floor(metrics.ppem / 10) : 0;
    const { kerning, unitsPerEm } = file.use(({ shaping }) => shaping);
    const scale = Math.floor((this.em * 0x10000) / unitsPerEm) / 0x10000;
    this.#kerning = kerning && ((before, after) => Math.round(kerning(before, after) * scale));
  }

  /** The glyph of a character; 0 if the font has none. */
  glyphOf(codePoint: number): number {
    return this.file.glyphOf(codePoint);
  }

  /** The measures of a glyph. */
  glyph(id: number): Glyph {
    return this.#glyphs.get(id) ?? this.#glyphs.add(id, this.#measure(id), 0);
  }

  /** The pixels of a glyph, with smooth edges or without. */
  image(id: number, smooth: boolean): GlyphImage {
    const key = 2 * id + (smooth ? 1 : 0);
    const kept = this.#images.get(key);
    if (kept !== undefined) return kept;
    const image = this.#hasPictures ? this.#scalePicture(id) : this.#rasterize(id, smooth);
    return this.#images.add(key, image, image.surface.byteLength);
  }

  /** Shapes a run, and hands its glyphs to `sink`. */
  shape(run: Run, sink: GlyphSink<Glyph>): void {
    const { text, script, rightToLeft } = run;
    const kerned = script === UNKNOWN_SCRIPT && this.#kerning !== null ? withKerning(sink, this.#kerning) : sink;
    if (script !== UNKNOWN_SCRIPT || rightToLeft || this.#needsShaping(text)) {
      this.file.use(({ harfbuzz, shaping }) => harfbuzz.shape(shaping, this, run, kerned));
      return;
    }
    for (let i = 0; i < text.length; i++) {
      const glyph = this.#unshaped[text.charCodeAt(i)]!;
      kerned.add(glyph, glyph.advance, 0, 0);
    }
  }

  /** Shaping costs as much as painting. The digits of most fonts need none, nor do the letters of many. */
  #needsShaping(text: string): boolean {
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= FIRST_COMBINING) return true;
      if (this.#unshaped[code] === undefined) this.#unshaped[code] = this.#glyphIfLeftAlone(code);
      if (this.#unshaped[code] === null) return true;
    }
    return false;
  }

  #glyphIfLeftAlone(code: number): Glyph | null {
    const isLeftAlone = this.file.use(({ harfbuzz, shaping }) => harfbuzz.leavesAlone(shaping, this, code));
    return isLeftAlone ? this.glyph(this.glyphOf(code)) : null;
  }

  #measure(id: number): Glyph {
    return this.file.use((font) => {
      const plain = this.#hasPictures ? measurePicture(font, id, this.#size) : font.face.measure(id, this.#size);
      const width =
        plain.width + this.#smear + (plain.isOutline ? Math.floor((this.#slant * this.height) / 0x10000) : 0);
      checkSize(width, plain.height);
      const { left, top, height, advance, extents, isOutline } = plain;
      return { id, left, top, width, height, advance, extents, isOutline };
    });
  }

  #rasterize(id: number, smooth: boolean): GlyphImage {
    const bitmap = this.file.use(({ face }) => face.render(id, this.#size, this.#slant, smooth));
    const { left, top, width, height, isColor } = bitmap;
    if (isColor) return { left, top, surface: unpremultiplied(bitmap), isColor };
    // A font's own bitmaps may be grey, whatever was asked for.
    const plain = smooth ? bitmap.bytes : bitmap.bytes.map((level) => (level < 128 ? 0 : 255));
    const coverage = this.#smear === 0 ? plain : embolden(plain, width, height, this.#smear);
    const pixels = new Int32Array(coverage.length);
    for (let i = 0; i < pixels.length; i++) pixels[i] = RGB_BITS | (coverage[i] << 24);
    return { left, top, surface: new Surface(width + this.#smear, height, pixels), isColor };
  }

  #scalePicture(id: number): GlyphImage {
    const { left, top, width, height } = this.glyph(id);
    const surface = this.file.use((font) => resize(pictureOf(font, id), width, height, "smooth"));
    return { left, top, surface, isColor: true };
  }
}

/** Each file keeps its last few dozen styles. */
const STYLES_BYTES = 2 ** 14;
const sized = new WeakMap<FontFile, Cache<string, SizedFont>>();

/** A font file in a style. Fonts that ask for the same get the same, with the glyphs that it has made. */
export function sizedFont(file: FontFile, style: Style): SizedFont {
  const styles = sized.get(file) ?? new Cache<string, SizedFont>(new Budget(STYLES_BYTES));
  sized.set(file, styles);
  const key = `${style.size} ${style.bold} ${style.italic} ${style.underline}`;
  return styles.get(key) ?? styles.add(key, new SizedFont(file, style), 0);
}
