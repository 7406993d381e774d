// From a PNG's compressed data to pixels: every colour type, depth and interlacing.
import { viewOf } from "../core/bytes.js";
import { BLACK, pack, withAlpha } from "../draw/pixel.js";
import { Surface } from "../draw/surface.js";
import { damaged } from "./format.js";
import { inflate } from "./inflate.js";
import { unfilter } from "./png-filters.js";

/** How a file stores its pixels. */
export interface Layout {
  readonly depth: number;
  readonly colorType: number;
  readonly interlaced: boolean;
  /** The `PLTE` and `tRNS` chunks. */
  palette: Uint8Array | null;
  transparency: Uint8Array | null;
}

const [GRAY, RGB, INDEXED, GRAY_ALPHA, RGBA] = [0, 2, 3, 4, 6];
const COLOR_TYPES = new Map([
  [GRAY, { channels: 1, depths: [1, 2, 4, 8, 16] }],
  [RGB, { channels: 3, depths: [8, 16] }],
  [INDEXED, { channels: 1, depths: [1, 2, 4, 8] }],
  [GRAY_ALPHA, { channels: 2, depths: [8, 16] }],
  [RGBA, { channels: 4, depths: [8, 16] }],
]);

/** Adam7's passes: first column, first row, and the steps between columns and between rows. */
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]]; // prettier-ignore

/** Whether the file can hold any transparency. */
export function hasAlpha({ colorType, transparency }: Layout): boolean {
  return colorType === GRAY_ALPHA || colorType === RGBA || transparency !== null;
}

/** The pixel for each value of a one-channel image. */
function lookupTable({ depth, colorType, palette, transparency }: Layout): Int32Array {
  const table = new Int32Array(2 ** depth).fill(BLACK);
  if (colorType === INDEXED) {
    if (palette === null) throw damaged("no palette");
    for (let i = 0; 3 * i < palette.length; i++)
      table[i] = pack(palette[3 * i], palette[3 * i + 1], palette[3 * i + 2], transparency?.[i] ?? 255);
    return table;
  }
  const key = transparency?.length === 2 ? viewOf(transparency).getUint16(0) : -1;
  return table.map((_, i) =>
    withAlpha(0x010101 * (depth === 16 ? i >> 8 : (i * 255) / (table.length - 1)), i === key ? 0 : 255),
  );
}

/** Reads pixel `x` of the row at `start`. Of 16 bits the high 8 are kept. */
function pixelReader(layout: Layout): (rows: Uint8Array, start: number, x: number) => number {
  const { depth, colorType, transparency } = layout;
  const size = depth >> 3;
  if (colorType === GRAY || colorType === INDEXED) {
    const table = lookupTable(layout);
    if (depth === 16) return (rows, start, x) => table[(rows[start + 2 * x] << 8) | rows[start + 2 * x + 1]];
    return (rows, start, x) =>
      table[(rows[start + ((x * depth) >>> 3)] >> (8 - depth - ((x * depth) & 7))) & (table.length - 1)];
  }
  if (colorType === GRAY_ALPHA)
    return (rows, start, x) => withAlpha(0x010101 * rows[start + 2 * size * x], rows[start + 2 * size * x + size]);
  const key = transparency?.length === 6 ? transparency.filter((_, i) => depth === 16 || i % 2 === 1) : null;
  const isKey = (rows: Uint8Array, at: number): boolean =>
    key !== null && key.every((byte, i) => byte === rows[at + i]);
  return (rows, start, x) => {
    const at = start + (colorType === RGBA ? 4 : 3) * size * x;
    const alpha = colorType === RGBA ? rows[at + 3 * size] : isKey(rows, at) ? 0 : 255;
    return pack(rows[at], rows[at + size], rows[at + 2 * size], alpha);
  };
}

/** Whether each byte indexes a table, or each three are an opaque colour. Those common kinds get loops of their own. */
function isPlain({ depth, colorType, interlaced, transparency }: Layout): boolean {
  const isOpaqueRgb = colorType === RGB && transparency === null;
  return depth === 8 && !interlaced && (colorType === GRAY || colorType === INDEXED || isOpaqueRgb);
}

// These two take a stretch at a time, which the compiler optimises sooner than one long loop.
const STRETCH = 4096;

function lookUp(pixels: Int32Array, start: number, end: number, indexes: Uint8Array, table: Int32Array): void {
  for (let i = start; i < end; i++) pixels[i] = table[indexes[i]];
}

function widen(pixels: Int32Array, start: number, end: number, rgb: Uint8Array): void {
  for (let i = start, at = 3 * start; i < end; i++, at += 3) pixels[i] = pack(rgb[at], rgb[at + 1], rgb[at + 2], 255);
}

function expandPlain(pixels: Int32Array, rows: Uint8Array, layout: Layout): void {
  const table = layout.colorType === RGB ? null : lookupTable(layout);
  for (let start = 0; start < pixels.length; start += STRETCH) {
    const end = Math.min(pixels.length, start + STRETCH);
    if (table === null) widen(pixels, start, end, rows);
    else lookUp(pixels, start, end, rows, table);
  }
}

/** Decodes one image, or one frame of an animation. */
export function decodePixels(compressed: Uint8Array, width: number, height: number, layout: Layout): Surface {
  const type = COLOR_TYPES.get(layout.colorType);
  if (!type?.depths.includes(layout.depth)) throw damaged(`colour type ${layout.colorType} at ${layout.depth} bits`);
  const bits = type.channels * layout.depth;
  const passes = (layout.interlaced ? ADAM7 : [[0, 0, 1, 1]])
    .map(([left, top, across, down]) => {
      const columns = Math.ceil((width - left) / across);
      return {
        left,
        top,
        across,
        down,
        columns,
        lines: Math.ceil((height - top) / down),
        rowBytes: Math.ceil((columns * bits) / 8),
      };
    })
    .filter((pass) => pass.columns > 0 && pass.lines > 0);
  let filtered = inflate(
    compressed,
    passes.reduce((size, pass) => size + (pass.rowBytes + 1) * pass.lines, 0),
  );

  if (layout.colorType === RGBA && layout.depth === 8 && !layout.interlaced) {
    const rows = unfilter(filtered, 4 * width, height, 4);
    // A small result may lie in a pool that others share.
    const ownsMemory = rows.byteOffset === 0 && rows.length > 65536;
    return ownsMemory
      ? new Surface(width, height, new Int32Array(rows.buffer, 0, width * height))
      : Surface.fromBytes(width, height, rows);
  }
  const pixels = new Int32Array(width * height);
  if (isPlain(layout)) {
    expandPlain(pixels, unfilter(filtered, type.channels * width, height, type.channels), layout);
    return new Surface(width, height, pixels);
  }
  const read = pixelReader(layout);
  for (const { left, top, across, down, columns, lines, rowBytes } of passes) {
    const rows = unfilter(filtered, rowBytes, lines, Math.ceil(bits / 8));
    filtered = filtered.subarray((rowBytes + 1) * lines);
    for (let y = 0; y < lines; y++) {
      for (let x = 0, at = (top + y * down) * width + left; x < columns; x++, at += across)
        pixels[at] = read(rows, y * rowBytes, x);
    }
  }
  return new Surface(width, height, pixels);
}
