// Bresenham's line with pygame's choice of pixels, solved for each visible row instead of walked.
// After `step` steps along the longer axis it has moved `ceil((step * minor - floor(major / 2)) / major)` along the other.
import { mulAddDiv } from "../../core/numbers.js";
import type { Spans } from "./spans.js";

/** Scans the line between two pixels, both included. Its thickness spreads along the shorter axis. */
export function scanLine(spans: Spans, x1: number, y1: number, x2: number, y2: number, thickness: number): void {
  if (thickness < 1) return;
  const across = Math.abs(x2 - x1);
  const down = Math.abs(y2 - y1);
  const before = Math.floor((thickness - 1) / 2);
  const after = thickness - 1 - before;

  if (across <= down) {
    const bias = down - 1 - Math.floor(down / 2);
    const last = Math.min(Math.max(y1, y2), spans.bottom - 1);
    for (let row = Math.max(Math.min(y1, y2), spans.top); row <= last; row++) {
      const moved = across === 0 ? 0 : mulAddDiv(Math.abs(row - y1), across, bias, down);
      const x = x1 < x2 ? x1 + moved : x1 - moved;
      spans.add(row, x - before, x + after + 1);
    }
    return;
  }

  const half = Math.floor(across / 2);
  const last = Math.min(Math.max(y1, y2) + after, spans.bottom - 1);
  for (let row = Math.max(Math.min(y1, y2) - before, spans.top); row <= last; row++) {
    // The row is covered while the line has moved from `least` to `most` rows.
    const least = y1 < y2 ? row - after - y1 : y1 - row - before;
    const most = least + thickness - 1;
    const from = least <= 0 ? 0 : mulAddDiv(least - 1, across, half, down) + 1;
    const to = most >= down ? across : mulAddDiv(most, across, half, down);
    if (x1 < x2) spans.add(row, x1 + from, x1 + to + 1);
    else spans.add(row, x1 - to, x1 - from + 1);
  }
}
