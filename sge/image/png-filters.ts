// Feeds PNG rows to the filter kernels. A row longer than the scratch room allows goes through in pieces.
import { kernels, SCRATCH } from "../draw/kernels.js";
import { damaged } from "./format.js";

const [NO_FILTER, AVERAGE, PAETH] = [0, 3, 4];
/** A multiple of every pixel size. */
const PIECE = 24 * 8192;
/** Room before each buffer for the pixel to the left, and after it for a whole vector. */
const MARGIN = 32;
const [ROW, ABOVE, OUT] = [0, 1, 2].map((i) => SCRATCH + MARGIN + i * (PIECE + 2 * MARGIN));

/** Copies a piece of the row at `start` to `address`, with the 8 bytes on its left. A row above the first is zeros. */
function copyPieceIn(address: number, rows: Uint8Array, start: number, offset: number, length: number): void {
  const { bytes, words } = kernels();
  const before = offset === 0 ? 0 : 8;
  words[address / 4 - 1] = words[address / 4 - 2] = 0;
  if (start < 0) bytes.fill(0, address, address + length);
  else bytes.set(rows.subarray(start + offset - before, start + offset + length), address - before);
}

/** Whether four rows are better undone side by side, as they are when two have a filter that is slow by itself. */
function suitFourLanes(filtered: Uint8Array, start: number, rowBytes: number): boolean {
  let slow = 0;
  for (let row = 0; row < 4; row++) {
    const kind = filtered[start + row * (rowBytes + 1)];
    if (kind > PAETH) return false;
    if (kind >= AVERAGE) slow++;
  }
  return slow >= 2;
}

/** Undoes the filters of `height` rows, each a filter byte and `rowBytes` more, with pixels `step` bytes apart, in place. */
export function unfilter(filtered: Uint8Array, rowBytes: number, height: number, step: number): Uint8Array {
  const { bytes, unfilterFourRows, unfilterRow } = kernels();
  const fitsFourLanes = step === 4 && rowBytes >= 16 && 4 * (rowBytes + 1) <= PIECE;
  const rows = filtered.subarray(0, rowBytes * height);
  for (let y = 0; y < height; y++) {
    const from = y * (rowBytes + 1);
    const kind = filtered[from];
    if (kind > PAETH) throw damaged("unknown row filter");
    if (fitsFourLanes && y + 4 <= height && suitFourLanes(filtered, from, rowBytes)) {
      bytes.set(filtered.subarray(from, from + 4 * (rowBytes + 1)), ROW);
      copyPieceIn(ABOVE, rows, (y - 1) * rowBytes, 0, rowBytes);
      unfilterFourRows(OUT, ROW, ABOVE, rowBytes);
      rows.set(bytes.subarray(OUT, OUT + 4 * rowBytes), y * rowBytes);
      y += 3;
      continue;
    }
    if (kind === NO_FILTER) {
      filtered.copyWithin(y * rowBytes, from + 1, from + 1 + rowBytes);
      continue;
    }
    for (let offset = 0; offset < rowBytes; offset += PIECE) {
      const length = Math.min(PIECE, rowBytes - offset);
      copyPieceIn(ROW, rows, y * rowBytes, offset, 0);
      bytes.set(filtered.subarray(from + 1 + offset, from + 1 + offset + length), ROW);
      copyPieceIn(ABOVE, rows, (y - 1) * rowBytes, offset, length);
      unfilterRow(kind, OUT, ROW, ABOVE, length, step);
      rows.set(bytes.subarray(OUT, OUT + length), y * rowBytes + offset);
    }
  }
  return rows;
}

/** Rows of RGBA, each filtered in the way that promises to compress best. */
export function filter(rows: Uint8Array, rowBytes: number, height: number): Uint8Array {
  const { bytes, filterRow } = kernels();
  const filtered = new Uint8Array((rowBytes + 1) * height);
  for (let y = 0; y < height; y++) {
    const to = y * (rowBytes + 1);
    for (let offset = 0; offset < rowBytes; offset += PIECE) {
      const length = Math.min(PIECE, rowBytes - offset);
      copyPieceIn(ROW, rows, y * rowBytes, offset, length);
      copyPieceIn(ABOVE, rows, (y - 1) * rowBytes, offset, length);
      filtered[to] = filterRow(offset === 0 ? -1 : filtered[to], OUT, ROW, ABOVE, length);
      filtered.set(bytes.subarray(OUT, OUT + length), to + 1 + offset);
    }
  }
  return filtered;
}
