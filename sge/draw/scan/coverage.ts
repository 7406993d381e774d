// Turns overlapping spans of samples into spans of pixels that do not overlap, each with its mix of fill and outline.
import type { Spans } from "./spans.js";

/** The colour of a span that belongs to the fill. */
export const FILL = 0;
/** The colour of a span that belongs to the outline, which hides the fill. */
export const OUTLINE = 1;
/** A coverage is the pixel's count of fill samples, plus this for each of its outline samples. */
export const OUTLINE_SAMPLE = 32;

const MAX_ZOOM = 4;
/** How many spans of each kind are open in each row of samples. */
const depths = new Int32Array(2 * MAX_ZOOM);

/** Sorts a short stretch, the usual kind, in place without making a view of it. */
function sort(edges: Float64Array, from: number, to: number): void {
  if (to - from > 32) {
    edges.subarray(from, to).sort();
    return;
  }
  for (let i = from + 1; i < to; i++) {
    const edge = edges[i];
    let at = i;
    for (; at > from && edges[at - 1] > edge; at--) edges[at] = edges[at - 1];
    edges[at] = edge;
  }
}

function weightOf(subrow: number): number {
  return depths[2 * subrow + OUTLINE] > 0 ? OUTLINE_SAMPLE : depths[2 * subrow + FILL] > 0 ? 1 : 0;
}

/** Sweeps one row of pixels from left to right. An edge is `column * 16 + subrow * 4 + kind * 2 + opens`. */
function sweep(out: Spans, row: number, edges: Float64Array, from: number, to: number, zoom: number): void {
  // The coverage of one column of samples, as it stands right of the edges passed so far.
  let level = 0;
  let next = 0;
  for (let i = from; i < to;) {
    const x = Math.floor(edges[i] / (16 * zoom));
    if (level > 0 && next < x) out.push(row, next, x, level * zoom);
    let coverage = level * zoom;
    for (const base = x * 16 * zoom; i < to && edges[i] < base + 16 * zoom; i++) {
      const edge = (edges[i] - base) | 0;
      const subrow = (edge >> 2) & 3;
      const before = weightOf(subrow);
      depths[(edge >> 1) & 7] += edge & 1 ? 1 : -1;
      const change = weightOf(subrow) - before;
      level += change;
      coverage += change * (zoom - (edge >> 4));
    }
    next = coverage === level * zoom ? x : x + 1;
    if (next > x && coverage > 0) out.push(row, x, next, coverage);
  }
}

/** Whether there is one span to a row, in order and of one kind, as for a line or anything convex that is only filled. */
export function isSimple({ data, length }: Spans): boolean {
  for (let i = 4; i < length; i += 4) if (data[i] !== data[i - 4] + 1 || data[i + 3] !== data[3]) return false;
  return length > 0;
}

let keptEdges = new Float64Array(0);
let keptEnds = new Int32Array(0);
/** Working arrays up to this length are reused. */
const KEPT_LENGTH = 2 ** 14;

/** Writes to `out` the pixels that `samples` cover, with a coverage as each span's colour. `zoom` is 1, 2 or 4. */
export function resolveCoverage(out: Spans, samples: Spans, zoom: number): void {
  const { data, length } = samples;
  if (length === 0) return;
  const shift = Math.log2(zoom) | 0;
  if (zoom === 1 && isSimple(samples)) {
    for (let i = 0; i < length; i += 4)
      out.push(data[i], data[i + 1], data[i + 2], data[3] === FILL ? 1 : OUTLINE_SAMPLE);
    return;
  }
  let top = data[0];
  let bottom = top;
  for (let i = 4; i < length; i += 4) {
    top = Math.min(top, data[i]);
    bottom = Math.max(bottom, data[i]);
  }
  top >>= shift;
  const rows = (bottom >> shift) - top + 1;
  if (keptEdges.length === 0) [keptEdges, keptEnds] = [new Float64Array(KEPT_LENGTH), new Int32Array(KEPT_LENGTH)];
  const edges = length / 2 <= KEPT_LENGTH ? keptEdges : new Float64Array(length / 2);
  const ends = rows < KEPT_LENGTH ? keptEnds.fill(0, 0, rows + 1) : new Int32Array(rows + 1);

  // A counting sort by row of pixels: each entry of `ends` moves from its row's start to its end.
  for (let i = 0; i < length; i += 4) ends[(data[i] >> shift) - top + 1] += 2;
  for (let row = 1; row < rows; row++) ends[row] += ends[row - 1];
  for (let i = 0; i < length; i += 4) {
    const at = (ends[(data[i] >> shift) - top] += 2);
    const tag = (data[i] & (zoom - 1)) * 4 + data[i + 3] * 2;
    edges[at - 2] = data[i + 1] * 16 + tag + 1;
    edges[at - 1] = data[i + 2] * 16 + tag;
  }
  for (let row = 0, from = 0; row < rows; from = ends[row++]) {
    sort(edges, from, ends[row]);
    sweep(out, row + top, edges, from, ends[row], zoom);
  }
}
