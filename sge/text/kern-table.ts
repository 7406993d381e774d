// The `kern` table, in which older fonts keep their kerning. HarfBuzz reads it, but its build for WebAssembly does not.
import { viewOf } from "../core/bytes.js";
import type { GlyphSink } from "./harfbuzz.js";

const PAIR_BYTES = 6;
/** No real font comes near this many lists. */
const MAX_LISTS = 32;

/** What to add to the advance between two glyphs. */
export type Kerning = (before: number, after: number) => number;

/** The lists of pairs that kern horizontal text, each sorted by its two glyphs. */
function pairLists(table: Uint8Array): DataView[] {
  const view = viewOf(table);
  // Apple's form of the table has wider headers, and other flags.
  const isApple = view.getUint16(0) === 1;
  const count = Math.min(MAX_LISTS, view.getUint16(isApple ? 6 : 2));
  const lists = [];
  for (let i = 0, at = isApple ? 8 : 4; i < count && at + 16 <= table.length; i++) {
    const coverage = view.getUint16(at + 4);
    const header = at + (isApple ? 8 : 6);
    // The count of pairs is believed over the length, which overflows in large fonts.
    if (isApple ? (coverage & 0xe0ff) === 0 : (coverage & 0xff05) === 1)
      lists.push(viewOf(table.subarray(header + 8, header + 8 + PAIR_BYTES * view.getUint16(header))));
    at += isApple ? view.getUint32(at) : view.getUint16(at + 2);
  }
  return lists;
}

function valueIn(pairs: DataView, key: number): number {
  for (let low = 0, high = Math.floor(pairs.byteLength / PAIR_BYTES); low < high;) {
    const middle = (low + high) >> 1;
    const found = pairs.getUint32(middle * PAIR_BYTES);
    if (found === key) return pairs.getInt16(middle * PAIR_BYTES + 4);
    if (found < key) low = middle + 1;
    else high = middle;
  }
  return 0;
}

/** The kerning of a `kern` table, in font units; `null` if it has none. */
export function readKernTable(table: Uint8Array): Kerning | null {
  const lists = table.length < 8 ? [] : pairLists(table);
  if (lists.length === 0) return null;
  return (before, after) => lists.reduce((sum, pairs) => sum + valueIn(pairs, before * 0x10000 + after), 0);
}

/** Passes glyphs on to `sink` with kerning added. It looks past marks and invisible characters, which take no room. */
export function withKerning<Glyph extends { readonly id: number }>(
  sink: GlyphSink<Glyph>,
  kerning: Kerning,
): GlyphSink<Glyph> {
  let previous: Glyph | null = null;
  return {
    add(glyph, advance, offsetX, offsetY) {
      const gap = advance === 0 || previous === null ? 0 : kerning(previous.id, glyph.id);
      if (advance !== 0) previous = glyph;
      sink.add(glyph, advance + gap, offsetX + gap, offsetY);
    },
  };
}
