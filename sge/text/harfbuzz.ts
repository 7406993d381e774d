// HarfBuzz, which turns characters into positioned glyphs. Lengths are in 64ths of a pixel, and y points up.
import { readKernTable, type Kerning } from "./kern-table.js";
import { CLibrary, type Callback, type CExports } from "./wasm.js";

type SetFunction = (functions: number, callback: number, data: 0, destroy: 0) => void;

interface Exports extends CExports {
  readonly __indirect_function_table: WebAssembly.Table;
  __wasm_call_ctors(): void;
  free(address: number): void;
  hb_blob_create(data: number, length: number, mode: number, owner: 0, destroy: 0): number;
  hb_blob_get_data(blob: number, length: 0): number;
  hb_blob_get_length(blob: number): number;
  hb_blob_destroy(blob: number): void;
  hb_face_create(blob: number, index: number): number;
  hb_face_get_upem(face: number): number;
  hb_face_reference_table(face: number, tag: number): number;
  hb_ot_layout_table_get_script_tags(face: number, table: number, start: 0, count: number, tags: number): number;
  hb_ot_layout_language_get_feature_tags(
    face: number,
    table: number,
    script: number,
    language: number,
    start: 0,
    count: number,
    tags: number,
  ): number;
  hb_font_create(face: number): number;
  hb_font_create_sub_font(parent: number): number;
  hb_font_set_funcs(font: number, functions: number, data: 0, destroy: 0): void;
  hb_font_set_scale(font: number, x: number, y: number): void;
  hb_font_get_h_extents(font: number, extents: number): number;
  hb_font_get_glyph_h_advance(font: number, glyph: number): number;
  hb_font_funcs_create(): number;
  readonly hb_font_funcs_set_nominal_glyph_func: SetFunction;
  readonly hb_font_funcs_set_glyph_h_advance_func: SetFunction;
  readonly hb_font_funcs_set_glyph_extents_func: SetFunction;
  hb_ot_color_has_png(face: number): number;
  hb_ot_color_glyph_reference_png(font: number, glyph: number): number;
  hb_buffer_create(): number;
  hb_buffer_clear_contents(buffer: number): void;
  hb_buffer_set_flags(buffer: number, flags: number): void;
  hb_glyph_info_get_glyph_flags(info: number): number;
  hb_buffer_set_direction(buffer: number, direction: number): void;
  hb_buffer_set_script(buffer: number, script: number): void;
  hb_buffer_add_utf16(buffer: number, text: number, length: number, start: number, count: number): void;
  hb_buffer_get_length(buffer: number): number;
  hb_buffer_get_glyph_infos(buffer: number, length: 0): number;
  hb_buffer_get_glyph_positions(buffer: number, length: 0): number;
  hb_shape(font: number, buffer: number, features: 0, count: 0): void;
}

const MEMORY_READONLY = 1;
const [LEFT_TO_RIGHT, RIGHT_TO_LEFT] = [4, 5];
/** The words in each `hb_glyph_info_t` and each `hb_glyph_position_t`. */
const RECORD_WORDS = 5;
/** Asks for the flag of glyphs that other neighbours might have changed. */
const PRODUCE_UNSAFE_TO_CONCAT = 0x40;
const DEFAULT_LANGUAGE = 0xffff;
/** The most tags of scripts or features that are looked through. */
const MAX_TAGS = 256;
const I32 = 0x7f;

/** The script of text that needs no shaping of its own. */
export const UNKNOWN_SCRIPT = "Zzzz";

/** What shaping needs to know of a glyph. */
interface Measures {
  readonly advance: number;
  readonly extents: readonly number[];
}

/** What shaping asks of a font at one size. With hinted answers, text takes the room that its glyphs do. */
export interface GlyphSource<Glyph extends Measures = Measures> {
  readonly em: number;
  /** The glyph of a character; 0 if the font has none. */
  glyphOf(codePoint: number): number;
  glyph(id: number): Glyph;
}

/** Text of one script, in one direction. */
export interface Run {
  readonly text: string;
  /** The script's code in ISO 15924, such as `"Arab"`. */
  readonly script: string;
  readonly rightToLeft: boolean;
}

/** Takes shaped glyphs from left to right. */
export interface GlyphSink<Glyph> {
  add(glyph: Glyph, advance: number, offsetX: number, offsetY: number): void;
}

/** A font's address, with those of its face and of a parent that reads the font's own, unhinted measures. */
export interface ShapingFont {
  readonly face: number;
  readonly parent: number;
  readonly font: number;
  readonly unitsPerEm: number;
  /** That of its `kern` table, which HarfBuzz does not add. It is for text of the unknown script. */
  readonly kerning: Kerning | null;
}

/** A function as a table can hold it. Only WebAssembly makes those, so a module imports it and exports it again. */
function tableEntry(callback: Callback, parameters: number): unknown {
  const type = [1, 0x60, parameters, ...Array<number>(parameters).fill(I32), 1, I32];
  const name = [1, "f".charCodeAt(0)];
  const sections = [
    [1, type.length, ...type],
    [2, 7, 1, ...name, ...name, 0, 0],
    [7, 5, 1, ...name, 0, 0],
  ];
  const module = new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, ...sections.flat()));
  return new WebAssembly.Instance(module, { f: { f: callback } }).exports.f;
}

function tagOf(name: string): number {
  return (name.charCodeAt(0) << 24) | (name.charCodeAt(1) << 16) | (name.charCodeAt(2) << 8) | name.charCodeAt(3);
}

/** One running copy of HarfBuzz. Its fonts last as long as it does. */
export class HarfBuzz {
  readonly #c: CLibrary<Exports>;
  readonly #functions: number;
  readonly #buffer: number;
  /** Room for the text, and for results that come by address. */
  #scratch = { address: 0, bytes: 0 };
  /** The font that is being shaped with. */
  #source!: GlyphSource;

  constructor() {
    const c: CLibrary<Exports> = new CLibrary("harfbuzzjs/dist/harfbuzz.wasm", {
      emscripten_resize_heap: (size) => c.resizeHeap(size),
    });
    const hb = c.exports;
    hb.__wasm_call_ctors();
    this.#c = c;
    this.#buffer = hb.hb_buffer_create();
    this.#functions = hb.hb_font_funcs_create();
    const provide = (set: SetFunction, parameters: number, callback: Callback): void => {
      const index = hb.__indirect_function_table.grow(1);
      hb.__indirect_function_table.set(index, tableEntry(callback, parameters));
      set(this.#functions, index, 0, 0);
    };
    provide(hb.hb_font_funcs_set_nominal_glyph_func, 5, (_font, _data, codePoint, result) => {
      const id = this.#source.glyphOf(codePoint);
      c.words[result >>> 2] = id;
      return id === 0 ? 0 : 1;
    });
    provide(hb.hb_font_funcs_set_glyph_h_advance_func, 4, (_font, _data, id) => this.#source.glyph(id).advance);
    provide(hb.hb_font_funcs_set_glyph_extents_func, 5, (_font, _data, id, result) => {
      c.words.set(this.#source.glyph(id).extents, result >>> 2);
      return 1;
    });
  }

  /** Opens one face of an OpenType file. Without the tables for it, shaping only lines the glyphs up. */
  open(sfnt: Uint8Array, index: number): ShapingFont {
    const hb = this.#c.exports;
    const face = hb.hb_face_create(hb.hb_blob_create(this.#c.store(sfnt), sfnt.length, MEMORY_READONLY, 0, 0), index);
    const parent = hb.hb_font_create(face);
    const font = hb.hb_font_create_sub_font(parent);
    hb.hb_font_set_funcs(font, this.#functions, 0, 0);
    const kerning = this.#kernsByFeature(face)
      ? null
      : readKernTable(this.#take(hb.hb_face_reference_table(face, tagOf("kern"))));
    return { face, parent, font, unitsPerEm: hb.hb_face_get_upem(face), kerning };
  }

  /** Shapes a run, and hands its glyphs to `sink`. */
  shape<Glyph extends Measures>(font: ShapingFont, source: GlyphSource<Glyph>, run: Run, sink: GlyphSink<Glyph>): void {
    const { count, infos, positions } = this.#shape(font, source, run, 0);
    const { words } = this.#c;
    for (let at = 0; at < RECORD_WORDS * count; at += RECORD_WORDS) {
      const position = positions + at;
      sink.add(source.glyph(words[infos + at]), words[position], words[position + 2], words[position + 3]);
    }
  }

  /**
   * Whether no rule of the font starts at a character, in text of the unknown script. A line of such characters is just
   * their own glyphs in a row. HarfBuzz flags each glyph at which a rule looked, whether or not the rule then applied.
   */
  leavesAlone(font: ShapingFont, source: GlyphSource, codePoint: number): boolean {
    const id = source.glyphOf(codePoint);
    const { advance } = source.glyph(id);
    // Some rules are not tried at the end of a text, so the character gets a neighbour on each side.
    const run = { text: String.fromCodePoint(codePoint).repeat(3), script: UNKNOWN_SCRIPT, rightToLeft: false };
    const { count, infos, positions } = this.#shape(font, source, run, PRODUCE_UNSAFE_TO_CONCAT);
    const { words, exports } = this.#c;
    const isUntouched = (at: number): boolean =>
      words[infos + at] === id &&
      exports.hb_glyph_info_get_glyph_flags(4 * (infos + at)) === 0 &&
      [advance, 0, 0, 0].every((expected, field) => words[positions + at + field] === expected);
    return count === 3 && [0, RECORD_WORDS, 2 * RECORD_WORDS].every(isUntouched);
  }

  /** Gives the number of glyphs, and the words at which their two lists of records start. */
  #shape(
    { font }: ShapingFont,
    source: GlyphSource,
    { text, script, rightToLeft }: Run,
    flags: number,
  ): { count: number; infos: number; positions: number } {
    const hb = this.#c.exports;
    const buffer = this.#buffer;
    const address = this.#reserve(2 * text.length);
    const { view } = this.#c;
    for (let i = 0; i < text.length; i++) view.setUint16(address + 2 * i, text.charCodeAt(i), true);
    hb.hb_buffer_clear_contents(buffer);
    hb.hb_buffer_set_flags(buffer, flags);
    hb.hb_buffer_set_direction(buffer, rightToLeft ? RIGHT_TO_LEFT : LEFT_TO_RIGHT);
    hb.hb_buffer_set_script(buffer, tagOf(script));
    hb.hb_buffer_add_utf16(buffer, address, text.length, 0, text.length);
    hb.hb_font_set_scale(font, source.em, source.em);
    this.#source = source;
    hb.hb_shape(font, buffer, 0, 0);
    return {
      count: hb.hb_buffer_get_length(buffer),
      infos: hb.hb_buffer_get_glyph_infos(buffer, 0) >>> 2,
      positions: hb.hb_buffer_get_glyph_positions(buffer, 0) >>> 2,
    };
  }

  /** Whether a font's glyphs are PNG files, as those of colour emoji often are. */
  hasPictures({ face }: ShapingFont): boolean {
    return this.#c.exports.hb_ot_color_has_png(face) !== 0;
  }

  /** The largest PNG file that a font has for a glyph; it is empty if there is none. */
  picture({ parent }: ShapingFont, id: number): Uint8Array {
    return this.#take(this.#c.exports.hb_ot_color_glyph_reference_png(parent, id));
  }

  /** The unhinted ascender, descender and line gap of a font. */
  fontExtents({ parent }: ShapingFont, em: number): number[] {
    const result = this.#reserve(48);
    this.#c.exports.hb_font_set_scale(parent, em, em);
    this.#c.exports.hb_font_get_h_extents(parent, result);
    return [0, 4, 8].map((offset) => this.#c.word(result + offset));
  }

  /** The unhinted advance of a glyph. */
  advance({ parent }: ShapingFont, id: number, em: number): number {
    this.#c.exports.hb_font_set_scale(parent, em, em);
    return this.#c.exports.hb_font_get_glyph_h_advance(parent, id);
  }

  /** Whether the `GPOS` table has a kerning feature for the unknown script, in which case a `kern` table is not used. */
  #kernsByFeature(face: number): boolean {
    const c = this.#c;
    const count = this.#reserve(4 + 4 * MAX_TAGS);
    const tagsFrom = (list: (count: number, tags: number) => void): number[] => {
      c.view.setInt32(count, MAX_TAGS, true);
      list(count, count + 4);
      return Array.from({ length: c.word(count) }, (_, i) => c.word(count + 4 + 4 * i));
    };
    const table = tagOf("GPOS");
    const scripts = tagsFrom((...to) => c.exports.hb_ot_layout_table_get_script_tags(face, table, 0, ...to));
    const script = ["DFLT", "dflt", "latn"].map((name) => scripts.indexOf(tagOf(name))).find((index) => index >= 0);
    if (script === undefined) return false;
    return tagsFrom((...to) =>
      c.exports.hb_ot_layout_language_get_feature_tags(face, table, script, DEFAULT_LANGUAGE, 0, ...to),
    ).includes(tagOf("kern"));
  }

  /** A copy of a blob's bytes. The blob is released. */
  #take(blob: number): Uint8Array {
    const hb = this.#c.exports;
    const bytes = this.#c.bytes(hb.hb_blob_get_data(blob, 0), hb.hb_blob_get_length(blob)).slice();
    hb.hb_blob_destroy(blob);
    return bytes;
  }

  #reserve(bytes: number): number {
    if (bytes > this.#scratch.bytes) {
      this.#c.exports.free(this.#scratch.address);
      this.#scratch = { address: this.#c.allocate(2 * bytes), bytes: 2 * bytes };
    }
    return this.#scratch.address;
  }
}
