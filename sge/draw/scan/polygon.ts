// Even-odd polygon filling with pygame's choice of pixels: both ends of each stretch are inside.
import { clamp, mulAddDiv } from "../../core/numbers.js";
import type { Spans } from "./spans.js";

/** A position: x, then y. */
export type Point = readonly [x: number, y: number];

/** Scans the inside of a polygon whose corners are whole pixels. */
export function scanPolygon(spans: Spans, points: readonly Point[]): void {
  const highest = points.reduce((least, [, y]) => Math.min(least, y), Infinity);
  const lowest = points.reduce((most, [, y]) => Math.max(most, y), -Infinity);
  // A crossing is one number, row by row, with a spare column on each side of the window.
  const stride = spans.right - spans.left + 2;
  const crossings: number[] = [];

  points.forEach((point, index) => {
    const other = points.at(index - 1)!;
    const [[x1, y1], [x2, y2]] = point[1] < other[1] ? [point, other] : [other, point];
    if (y1 === y2) {
      // On the first and last rows the other edges decide, unless there are none.
      if ((y1 > highest && y1 < lowest) || highest === lowest)
        spans.addBox(Math.min(x1, x2), y1, Math.abs(x2 - x1) + 1, 1);
      return;
    }
    const last = Math.min(y2 === lowest ? y2 : y2 - 1, spans.bottom - 1);
    for (let row = Math.max(y1, spans.top); row <= last; row++) {
      const x = x1 + Math.sign(x2 - x1) * mulAddDiv(row - y1, Math.abs(x2 - x1), 0, y2 - y1);
      crossings.push((row - spans.top) * stride + clamp(x - spans.left + 1, 0, stride - 1));
    }
  });

  const sorted = Float64Array.from(crossings).sort();
  for (let i = 0; i < sorted.length; i += 2) {
    const row = Math.floor(sorted[i] / stride);
    const shift = spans.left - 1 - row * stride;
    spans.add(row + spans.top, sorted[i] + shift, sorted[i + 1] + shift + 1);
  }
}
