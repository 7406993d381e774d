// FreeType, which reads fonts, hints their glyphs and rasterises them. scripts/build-freetype.js makes the binary.
// Lengths are in 64ths of a pixel unless they say otherwise, and y points up.
import { CLibrary, type Callback, type CExports } from "./wasm.js";

interface Exports extends CExports {
  readonly table: WebAssembly.Table;
  setThrew(threw: number, value: number): void;
  stackSave(): number;
  stackRestore(pointer: number): void;
  LoadFontFromBytes(result: number, vector: number): void;
  FT_New_Memory_Face(library: number, file: number, size: number, index: number, face: number): number;
  FT_Set_Charmap(face: number, charmap: number): number;
  FT_Request_Size(face: number, request: number): number;
  FT_Get_Char_Index(face: number, code: number): number;
  FT_Load_Glyph(face: number, glyph: number, flags: number): number;
}

/** The address at which the package's wrapper keeps its `FT_Library`. */
const LIBRARY_ADDRESS = 244568;

// The offsets of fields in FreeType's structures.
const FACE = {
  flags: 8,
  styleFlags: 12,
  strikeCount: 28,
  strikes: 32,
  charmapCount: 36,
  charmaps: 40,
  unitsPerEm: 68,
  ascender: 70,
  descender: 72,
  height: 74,
  underlinePosition: 80,
  underlineThickness: 82,
  slot: 84,
  size: 88,
  charmap: 92,
  stream: 104,
  internal: 128,
};
const CHARMAP = { platform: 8, encoding: 10 };
const STRIKE = { xPpem: 8, yPpem: 12, bytes: 16 };
const SIZE = { ppem: 14, scale: 20, ascender: 24, descender: 28, height: 32 };
const METRICS = { width: 24, height: 28, bearingX: 32, bearingY: 36 };
const SLOT = { advance: 64, format: 72, rows: 76, width: 80, pitch: 84, buffer: 88, mode: 94, left: 100, top: 104 };
const INTERNAL = { shear: 4, transformFlags: 24 };

const [SCALABLE, SFNT] = [1, 8];
const [ITALIC, BOLD] = [1, 2];
const [LOAD_RENDER, LOAD_IGNORE_TRANSFORM, LOAD_MONOCHROME, LOAD_COLOR] = [1 << 2, 1 << 11, 1 << 12, 1 << 20];
/** The tag `outl`. */
const FORMAT_OUTLINE = 0x6f75746c;
/** The bits of a pixel, by `FT_Pixel_Mode`. */
const PIXEL_BITS = [8, 1, 8, 2, 4, 8, 8, 32];
/** What stands for a `longjmp` while it unwinds. */
const LONG_JUMP = new Error("longjmp");

/** One running copy of FreeType. Its faces last as long as it does. */
export class FreeType {
  readonly #c: CLibrary<Exports>;
  readonly #library: number;
  /** Room for the arguments that go by address. */
  readonly #scratch: number;

  constructor() {
    let highWord = 0;
    // A function that may `longjmp` is called through JavaScript.
    const invoke: Callback = (index, ...args) => {
      const stack = c.exports.stackSave();
      try {
        return (c.exports.table.get(index) as Callback)(...args);
      } catch (error) {
        if (error !== LONG_JUMP) throw error;
        c.exports.stackRestore(stack);
        return c.exports.setThrew(1, 0);
      }
    };
    // The binary has only minified names for its imports.
    const c: CLibrary<Exports> = new CLibrary("#freetype.wasm", {
      ...{ C: invoke, X: invoke, Y: invoke, Z: invoke, _: invoke },
      /* longjmp */ H: () => {
        throw LONG_JUMP;
      },
      /* resize_heap */ I: (size) => c.resizeHeap(size),
      /* memcpy */ T: (to, from, length) => c.bytes(to, length).set(c.bytes(from, length)),
      /* fd_write, which fails */ y: () => 1,
      /* setTempRet0 */ k: (value) => void (highWord = value),
      /* getTempRet0 */ l: () => highWord,
    });
    this.#c = c;
    this.#scratch = c.store(new Uint8Array(32));
    // `FT_Init_FreeType` was inlined into this function of the wrapper, which is given an empty file.
    c.exports.LoadFontFromBytes(this.#scratch, this.#scratch + 16);
    this.#library = c.word(LIBRARY_ADDRESS);
  }

  /** Opens one face of a font file, or gives `null` if it cannot. */
  open(file: Uint8Array, index: number): FreeTypeFace | null {
    const c = this.#c;
    const error = c.exports.FT_New_Memory_Face(this.#library, c.store(file), file.length, index, this.#scratch);
    return error === 0 ? new FreeTypeFace(c, c.word(this.#scratch), this.#scratch) : null;
  }
}

function check(error: number): void {
  if (error !== 0) throw new Error(`the font is damaged (FreeType's error ${error}).`);
}

/** The measures of a face at one size. */
export interface SizeMetrics {
  /** The size of the em. */
  readonly em: number;
  /** The same in whole pixels. */
  readonly ppem: number;
  readonly ascender: number;
  readonly descender: number;
  /** From the descender to the ascender. */
  readonly height: number;
  /** From one baseline to the next. */
  readonly lineSize: number;
  readonly underlinePosition: number;
  readonly underlineThickness: number;
}

/** The box of a glyph's bitmap in whole pixels, from the pen on the baseline. */
export interface GlyphBox {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The measures of a hinted glyph. */
export interface GlyphMetrics extends GlyphBox {
  readonly advance: number;
  /** The left, top, width and negated height of its ink, as HarfBuzz takes them. */
  readonly extents: readonly number[];
  /** Whether it is an outline rather than a bitmap. */
  readonly isOutline: boolean;
}

/** A rasterised glyph. */
export interface GlyphBitmap extends GlyphBox {
  /** Whether a pixel is four bytes of premultiplied BGRA, rather than one of coverage. */
  readonly isColor: boolean;
  readonly bytes: Uint8Array;
}

/** How the codes of a character map relate to Unicode. */
export type Encoding = "unicode" | "symbol" | "macintosh";

/** An open face. Each call names the size that it wants, in pixels. */
export class FreeTypeFace {
  readonly encoding: Encoding;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  /** Whether it has outlines, rather than only bitmaps of some sizes. */
  readonly isScalable: boolean;
  readonly #c: CLibrary<Exports>;
  readonly #face: number;
  readonly #scratch: number;
  #size = 0;

  constructor(c: CLibrary<Exports>, face: number, scratch: number) {
    [this.#c, this.#face, this.#scratch] = [c, face, scratch];
    this.isBold = (c.word(face + FACE.styleFlags) & BOLD) !== 0;
    this.isItalic = (c.word(face + FACE.styleFlags) & ITALIC) !== 0;
    this.isScalable = (c.word(face + FACE.flags) & SCALABLE) !== 0;
    if (!this.isScalable && c.word(face + FACE.strikeCount) <= 0)
      throw new Error("the font is damaged (it has neither outlines nor bitmaps).");
    this.encoding = this.#chooseCharmap();
  }

  /** The file as an OpenType font, unpacked if it was WOFF. It is empty for other kinds, and valid until the next call. */
  get sfnt(): Uint8Array {
    const c = this.#c;
    const stream = c.word(this.#face + FACE.stream);
    return c.bytes(c.word(stream), c.word(this.#face + FACE.flags) & SFNT ? c.word(stream + 4) : 0);
  }

  /** The glyph for a code in the face's `encoding`; 0 if there is none. */
  glyphOf(code: number): number {
    return this.#c.exports.FT_Get_Char_Index(this.#face, code);
  }

  /** The measures of the face. */
  metrics(size: number): SizeMetrics {
    this.#resize(size);
    const c = this.#c;
    const at = c.word(this.#face + FACE.size);
    const field = (offset: number): number => c.view.getInt16(this.#face + offset, true);
    const scaled = (units: number): number =>
      Math.sign(units) * Math.round((Math.abs(units) * c.word(at + SIZE.scale)) / 0x10000);
    const em = scaled(c.view.getUint16(this.#face + FACE.unitsPerEm, true));
    const ppem = c.view.getUint16(at + SIZE.ppem, true);
    if (!this.isScalable) {
      const [ascender, descender, height] = [SIZE.ascender, SIZE.descender, SIZE.height].map((to) => c.word(at + to));
      const underlinePosition = 64 * Math.trunc(Math.ceil(descender / 64) / 2);
      return { em, ppem, ascender, descender, height, lineSize: height, underlinePosition, underlineThickness: 64 };
    }
    return {
      em,
      ppem,
      ascender: scaled(field(FACE.ascender)),
      descender: scaled(field(FACE.descender)),
      height: scaled(field(FACE.ascender) - field(FACE.descender)),
      lineSize: scaled(field(FACE.height)),
      underlinePosition: scaled(field(FACE.underlinePosition)),
      underlineThickness: scaled(field(FACE.underlineThickness)),
    };
  }

  /** Hints a glyph and measures it. */
  measure(glyph: number, size: number): GlyphMetrics {
    const field = this.#load(glyph, size, LOAD_IGNORE_TRANSFORM);
    return {
      left: field(SLOT.left),
      top: field(SLOT.top),
      width: field(SLOT.width),
      height: field(SLOT.rows),
      advance: field(SLOT.advance),
      extents: [field(METRICS.bearingX), field(METRICS.bearingY), field(METRICS.width), -field(METRICS.height)],
      isOutline: field(SLOT.format) === FORMAT_OUTLINE,
    };
  }

  /** Hints a glyph, shears it by some 65536ths, and rasterises it, with smooth edges and its own colours or without. */
  render(glyph: number, size: number, shear: number, smooth: boolean): GlyphBitmap {
    const c = this.#c;
    // This is all that `FT_Set_Transform`, which the binary lacks, would do.
    const internal = c.word(this.#face + FACE.internal);
    c.view.setInt32(internal + INTERNAL.shear, shear, true);
    c.view.setInt32(internal + INTERNAL.transformFlags, shear === 0 ? 0 : 1, true);
    const field = this.#load(glyph, size, LOAD_RENDER | (smooth ? LOAD_COLOR : LOAD_MONOCHROME));
    const [width, height, pitch] = [field(SLOT.width), field(SLOT.rows), field(SLOT.pitch)];
    const bits = PIXEL_BITS[c.view.getUint8(c.word(this.#face + FACE.slot) + SLOT.mode)];
    const bytes = unpack(c.bytes(field(SLOT.buffer), pitch * height), width, height, pitch, bits);
    return { left: field(SLOT.left), top: field(SLOT.top), width, height, isColor: bits === 32, bytes };
  }

  /** Loads a glyph into the face's slot, and gives a reader of the slot's fields. */
  #load(glyph: number, size: number, flags: number): (offset: number) => number {
    this.#resize(size);
    const c = this.#c;
    check(c.exports.FT_Load_Glyph(this.#face, glyph, flags));
    const slot = c.word(this.#face + FACE.slot);
    return (offset) => c.word(slot + offset);
  }

  #resize(size: number): void {
    if (size === this.#size) return;
    const c = this.#c;
    let [width, height] = [Math.round(64 * size), Math.round(64 * size)];
    if (!this.isScalable) {
      // As in Python, the size of a bitmap font is an index into the sizes that it has.
      const index = Math.min(Math.floor(size), c.word(this.#face + FACE.strikeCount) - 1);
      const strike = c.word(this.#face + FACE.strikes) + index * STRIKE.bytes;
      [width, height] = [c.word(strike + STRIKE.xPpem), c.word(strike + STRIKE.yPpem)];
    }
    // An `FT_Size_Request` for the em, with no resolution.
    c.words.set([0, width, height, 0, 0], this.#scratch / 4);
    check(c.exports.FT_Request_Size(this.#face, this.#scratch));
    this.#size = size;
  }

  /** Prefers the maps that SDL_ttf does, and takes any rather than none. */
  #chooseCharmap(): Encoding {
    const c = this.#c;
    const maps = Array.from({ length: c.word(this.#face + FACE.charmapCount) }, (_, i) => {
      const address = c.word(c.word(this.#face + FACE.charmaps) + 4 * i);
      const [platform, encoding] = [CHARMAP.platform, CHARMAP.encoding].map((to) =>
        c.view.getUint16(address + to, true),
      );
      return { address, kind: `${platform}:${encoding}` };
    });
    const preferred =
      maps.find(({ kind }) => kind === "3:10") ?? maps.find(({ kind }) => /^(3:[01]$|2:1$|0:)/.test(kind));
    const chosen = preferred ?? (c.word(this.#face + FACE.charmap) === 0 ? maps.at(0) : undefined);
    if (chosen === undefined || c.exports.FT_Set_Charmap(this.#face, chosen.address) !== 0) return "unicode";
    return chosen.kind === "3:0" ? "symbol" : chosen.kind === "1:0" ? "macintosh" : "unicode";
  }
}

/** Copies a bitmap's rows without their padding, and widens pixels of under 8 bits to a byte. */
function unpack(source: Uint8Array, width: number, height: number, pitch: number, bits: number): Uint8Array {
  const rowBytes = bits === 32 ? 4 * width : width;
  const bytes = new Uint8Array(rowBytes * height);
  const full = 2 ** bits - 1;
  for (let y = 0; y < height; y++) {
    if (bits >= 8) bytes.set(source.subarray(y * pitch, y * pitch + rowBytes), y * rowBytes);
    else {
      for (let x = 0; x < width; x++) {
        const level = (source[y * pitch + ((x * bits) >> 3)] >> (8 - bits - ((x * bits) & 7))) & full;
        bytes[y * width + x] = level === 0 ? 0 : Math.floor((256 * level) / full) - 1;
      }
    }
  }
  return bytes;
}
