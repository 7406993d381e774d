// The midpoint circle with pygame's choice of pixels, solved for each visible row instead of walked.
// The centre is a pixel corner. Counting pixels from 1 away from it, (i, j) with i <= j is inside if i² + j(j - 1) < r².
import type { Spans } from "./spans.js";

/** How many pixels of row `j` are inside, on one side of the centre. */
function reach(radius: number, j: number): number {
  if (j > radius) return 0;
  const room = (radius - j) * (radius + j);
  return j * (j - 1) < room ? Math.ceil(Math.sqrt(room + 0.25) - 0.5) : Math.ceil(Math.sqrt(room + j)) - 1;
}

/** Scans a ring that grows inward from `radius`, or a disc if `thickness` reaches the centre. */
export function scanCircle(spans: Spans, x: number, y: number, radius: number, thickness: number): void {
  const end = Math.min(y + radius, spans.bottom);
  for (let row = Math.max(y - radius, spans.top); row < end; row++) {
    const j = row < y ? y - row : row - y + 1;
    const outer = radius === 1 ? 1 : reach(radius, j);
    let hole = 0;
    if (thickness < radius)
      hole = thickness === 1 ? Math.min(reach(radius, j + 1), outer - 1) : reach(radius - thickness, j);
    if (hole <= 0) spans.add(row, x - outer, x + outer);
    else {
      spans.add(row, x - outer, x - hole);
      spans.add(row, x + hole, x + outer);
    }
  }
}
