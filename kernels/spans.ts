// Blends the spans of sge/draw/scan/spans.ts: four 32-bit numbers each, for row, first column, end and colour.

import { fillBox } from "./blend";
import { NORMAL, over, REPLACE } from "./formulas";

const SPAN: usize = 16;

/** Sets some bytes to a colour. Vectors may overlap, so none has to reach past the run. */
function setRun(first: usize, bytes: usize, color: i32): void {
  if (bytes < 16) {
    for (let at: usize = 0; at < bytes; at += 4) store<i32>(first + at, color);
    return;
  }
  for (let at: usize = 0; at + 16 < bytes; at += 16) v128.store(first + at, i32x4.splat(color));
  v128.store(first + bytes - 16, i32x4.splat(color));
}

function fillRun(mode: i32, first: usize, length: i32, color: i32): void {
  // Edges are single pixels side by side, where a wide store would stall the next load.
  if (mode === NORMAL && length === 1) v128.store32_lane(first, over(i32x4.splat(color), v128.load32_zero(first)), 0);
  else if (mode === REPLACE || (mode === NORMAL && color >>> 24 === 255)) setRun(first, usize(length) << 2, color);
  else fillBox(mode, first, 0, length, 1, color);
}

/** Blends `count` spans into a target that is `width` pixels wide. */
export function fillSpans(mode: i32, target: usize, width: i32, spans: usize, count: i32): void {
  for (const end = spans + SPAN * count; spans < end; spans += SPAN) {
    const from = load<i32>(spans, 4);
    fillRun(mode, target + 4 * (load<i32>(spans) * width + from), load<i32>(spans, 8) - from, load<i32>(spans, 12));
  }
}

/**
 * Blends a smooth shape from spans of samples, 4×4 to a pixel, with one span in each row and the rows in order. A pixel's
 * colour is the entry of `shades` for its count of samples.
 */
export function fillSmooth(mode: i32, target: usize, width: i32, spans: usize, count: i32, shades: usize): void {
  for (const end = spans + SPAN * count; spans < end;) {
    const row = load<i32>(spans) >> 2;
    let lefts = i32x4.splat(0);
    let rights = lefts;
    let left = i32.MAX_VALUE;
    let right = 0;
    let innerLeft = 0;
    let innerRight = i32.MAX_VALUE;
    for (; spans < end && load<i32>(spans) >> 2 === row; spans += SPAN) {
      const from = load<i32>(spans, 4);
      const to = load<i32>(spans, 8);
      lefts = i32x4.replace_lane(v128.shuffle<i32>(lefts, lefts, 3, 0, 1, 2), 0, from);
      rights = i32x4.replace_lane(v128.shuffle<i32>(rights, rights, 3, 0, 1, 2), 0, to);
      left = min(left, from);
      right = max(right, to);
      innerLeft = max(innerLeft, from);
      innerRight = min(innerRight, to);
    }
    for (let x = left & ~3; x < right;) {
      const overlaps = i32x4.sub(i32x4.min_s(rights, i32x4.splat(x + 4)), i32x4.max_s(lefts, i32x4.splat(x)));
      const samples = sumOf(i32x4.max_s(overlaps, i32x4.splat(0)));
      const next = x >= innerLeft && x + 4 <= innerRight ? innerRight & ~3 : x + 4;
      // A pixel has four bytes, as it has four columns of samples.
      if (samples > 0) fillRun(mode, target + 4 * row * width + x, (next - x) >> 2, load<i32>(shades + 4 * samples));
      x = next;
    }
  }
}

function sumOf(lanes: v128): i32 {
  const halves = i64x2.extract_lane(lanes, 0) + i64x2.extract_lane(lanes, 1);
  return i32(halves) + i32(halves >> 32);
}
