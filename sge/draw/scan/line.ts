// Bresenham's line with pygame's choice of pixels, solved for each visible row instead of walked.
// After `step` steps along the longer axis it has moved `ceil((step * minor - floor(major / 2)) / major)` along the other.
import { mulAddDiv } from "../../core/numbers.js";
import type { Spans } from "./spans.js";

/** Up to this length, the sums of a walk along a line fit small integers. */
const SHORT = 2 ** 14;

/** Walks a thin line from its top end, with no division. It is in the window's coordinates, and lies wholly inside. */
function walkThinLine(spans: Spans, x1: number, y1: number, x2: number, y2: number): void {
  const across = Math.abs(x2 - x1);
  const down = Math.abs(y2 - y1);
  const major = Math.max(across, down);
  const downward = y1 <= y2;
  const step = (downward ? x1 < x2 : x2 < x1) ? 1 : -1;
  // Walked from its other end, a line breaks ties the other way.
  let error = downward ? major >> 1 : Math.max(0, major - 1 - (major >> 1));
  let x = downward ? x1 : x2;
  let at = spans.length;
  const data = spans.extend(down + 1);
  const { color } = spans;
  for (let row = Math.min(y1, y2), left = major + 1; left > 0; row++, at += 4) {
    const first = x;
    let last = x;
    if (across <= down) {
      left--;
      if ((error -= across) < 0) {
        error += down;
        x += step;
      }
    } else {
      for (left--; (error -= down) >= 0 && left > 0; left--) last += step;
      error += across;
      x = last + step;
    }
    data[at] = row;
    data[at + 1] = Math.min(first, last);
    data[at + 2] = Math.max(first, last) + 1;
    data[at + 3] = color;
  }
}

/** Scans the line between two pixels, both included. Its thickness spreads along the shorter axis. */
export function scanLine(spans: Spans, x1: number, y1: number, x2: number, y2: number, thickness: number): void {
  if (thickness < 1) return;
  const across = Math.abs(x2 - x1);
  const down = Math.abs(y2 - y1);
  if (thickness === 1 && across < SHORT && down < SHORT && spans.holds(x1, y1) && spans.holds(x2, y2)) {
    const { left, top } = spans;
    walkThinLine(spans, (x1 - left) | 0, (y1 - top) | 0, (x2 - left) | 0, (y2 - top) | 0);
    return;
  }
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
