// Faces from font files. The metrics round as FreeType's and SDL_ttf's do, so text takes the room it takes in Python.
import { Budget, Cache } from "../core/cache.js";
import { RGB_BITS } from "../draw/pixel.js";
import { Surface } from "../draw/surface.js";
import type { Face, Glyph, Style, Typeface } from "./face.js";
import { defaultFont, type FontFile, type OutlineGlyph } from "./font-file.js";
import { Rasterizer, sharpen } from "./rasterizer.js";

/** The slant of a made-up italic, 12 degrees. */
const SLANT = 0.2126;
const USE_TYPO_METRICS = 128;
const TAB = 9;

const glyphBudget = new Budget(32 * 2 ** 20);

class OutlineFace implements Face {
  readonly lineSize: number;
  readonly height: number;
  readonly trailing = 0;
  readonly underline: Face["underline"];
  private readonly ascent: number;
  private readonly slant: number;
  /** The columns by which a made-up bold is smeared. */
  private readonly smear: number;
  private readonly glyphs = new Cache<number, Glyph>(glyphBudget);
  private readonly kernings = new Cache<number, number>(glyphBudget);

  constructor(
    private readonly file: FontFile,
    private readonly style: Style,
  ) {
    const { hhea, os2, post } = file.tables;
    const [ascender, descender, gap] =
      os2 && os2.fsSelection & USE_TYPO_METRICS
        ? [os2.sTypoAscender, os2.sTypoDescender, os2.sTypoLineGap]
        : [hhea.ascender, hhea.descender, hhea.lineGap];
    this.ascent = Math.ceil(this.pixels(ascender));
    this.height = Math.ceil(this.pixels(ascender - descender));
    this.lineSize = Math.ceil(this.pixels(ascender - descender + gap));
    this.slant = style.italic ? SLANT : 0;
    this.smear = style.bold ? Math.max(1, Math.floor(style.size / 10)) : 0;
    const height = Math.max(1, Math.floor(this.pixels(post?.underlineThickness ?? 0)));
    const y = this.ascent + Math.max(1, Math.floor(-this.pixels(post?.underlinePosition ?? 0)));
    this.underline = style.underline ? { y: Math.min(y, this.height - height), height } : null;
  }

  glyph(codePoint: number): Glyph {
    return this.glyphs.get(codePoint) ?? this.makeGlyph(codePoint);
  }

  kerning(before: number, after: number): number {
    // Pairs of common characters get keys that are small integers, which are quick.
    const key = before < 0x8000 && after < 0x8000 ? (before << 15) | after : -(before * 0x110000 + after);
    return (
      this.kernings.get(key) ??
      this.kernings.add(key, this.pixels(this.file.getKerningValue(this.outline(before), this.outline(after))), 0)
    );
  }

  /** Font units as pixels, to the nearest 64th. */
  private pixels(units: number): number {
    return Math.round((units * this.style.size * 64) / this.file.unitsPerEm) / 64;
  }

  private outline(codePoint: number): OutlineGlyph {
    return this.file.charToGlyph(codePoint === TAB ? " " : String.fromCodePoint(codePoint));
  }

  private makeGlyph(codePoint: number): Glyph {
    const outline = this.outline(codePoint);
    const { x1, y1, x2, y2 } = outline.getBoundingBox();
    const left = Math.floor(this.pixels(x1 + y1 * this.slant));
    const right = Math.ceil(this.pixels(x2 + y2 * this.slant)) + this.smear;
    const top = Math.ceil(this.pixels(y2));
    const height = top - Math.floor(this.pixels(y1));
    const images: Surface[] = [];
    const glyph: Glyph = {
      advance: Math.round(this.pixels(outline.advanceWidth ?? 0)) + this.smear,
      left,
      right,
      x: left,
      y: this.ascent - top,
      image: (smooth) =>
        height > 0 && right > left
          ? (images[+smooth] ??= this.rasterize(outline, left, top, right - left, height, smooth))
          : null,
    };
    return this.glyphs.add(codePoint, glyph, 8 * (right - left) * height);
  }

  private rasterize(
    outline: OutlineGlyph,
    left: number,
    top: number,
    width: number,
    height: number,
    smooth: boolean,
  ): Surface {
    const surface = new Surface(width, height);
    const scale = this.style.size / this.file.unitsPerEm;
    const rasterizer = new Rasterizer(width, height);
    rasterizer.trace(outline.path.commands, (x, y) => [(x + y * this.slant) * scale - left, top - y * scale]);
    const coverage = smooth ? rasterizer.coverage() : sharpen(rasterizer.coverage(), width);
    const { pixels } = surface;
    for (let i = 0, sum = 0; i < pixels.length; i++) {
      const column = i % width;
      sum = (column === 0 ? 0 : sum) + coverage[i] - (column > this.smear ? coverage[i - this.smear - 1] : 0);
      pixels[i] = RGB_BITS | (Math.round(255 * Math.min(1, sum)) << 24);
    }
    return surface;
  }
}

/** The typeface of a font file, whose bold and italic are made up; or, for `null`, the default, which has real ones. */
export function outlineTypeface(file: FontFile | null): Typeface {
  if (file !== null) return (style) => new OutlineFace(file, style);
  return (style) => new OutlineFace(defaultFont(style.bold, style.italic), { ...style, bold: false, italic: false });
}
