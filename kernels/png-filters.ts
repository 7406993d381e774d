// PNG's row filters. `row` and `above` each have their left neighbour in the bytes before them,
// and 16 spare bytes after them.

const NONE = 0;
const SUB = 1;
const UP = 2;
const AVERAGE = 3;
const PAETH = 4;

function distance(a: v128, b: v128): v128 {
  return v128.or(i8x16.sub_sat_u(a, b), i8x16.sub_sat_u(b, a));
}

/** Whichever of the three is nearest to `left + up - corner`, without leaving 8 bits. */
function paeth(left: v128, up: v128, corner: v128): v128 {
  const toLeft = distance(up, corner);
  const toUp = distance(left, corner);
  // On the same side of the corner the two distances add, and the corner cannot win.
  const sameSide = i8x16.eq(i8x16.le_u(corner, up), i8x16.le_u(corner, left));
  const toCorner = v128.or(distance(toLeft, toUp), sameSide);
  const least = i8x16.min_u(i8x16.min_u(toUp, toCorner), toLeft);
  return v128.bitselect(left, v128.bitselect(up, corner, i8x16.eq(least, toUp)), i8x16.eq(least, toLeft));
}

function predict(filter: i32, left: v128, up: v128, corner: v128): v128 {
  if (filter === NONE) return i8x16.splat(0);
  if (filter === SUB) return left;
  if (filter === UP) return up;
  if (filter === AVERAGE) return v128.not(i8x16.avgr_u(v128.not(left), v128.not(up)));
  return paeth(left, up, corner);
}

/** One pixel of up to 8 bytes a step: each depends on the one before. Lanes past the pixel are never used. */
function restore(filter: i32, out: usize, row: usize, above: usize, length: usize, step: usize): void {
  let left = v128.load64_zero(row - step);
  let corner = v128.load64_zero(above - step);
  for (let at: usize = 0; at < length; at += step) {
    const up = v128.load64_zero(above + at);
    left = i8x16.add(v128.load64_zero(row + at), predict(filter, left, up, corner));
    v128.store64_lane(out + at, left, 0);
    corner = up;
  }
}

/** Undoes `filter` on a row whose pixels are `step` bytes apart. */
export function unfilterRow(filter: i32, out: usize, row: usize, above: usize, length: usize, step: usize): void {
  if (filter === SUB) restore(SUB, out, row, above, length, step);
  else if (filter === AVERAGE) restore(AVERAGE, out, row, above, length, step);
  else if (filter === PAETH) restore(PAETH, out, row, above, length, step);
  else if (filter === NONE) memory.copy(out, row, length);
  else {
    for (let at: usize = 0; at < length; at += 16) {
      v128.store(out + at, i8x16.add(v128.load(row + at), v128.load(above + at)));
    }
  }
}

/** The lanes of the rows that have some filter. */
function having(filters: v128, filter: i32): v128 {
  return i32x4.eq(filters, i32x4.splat(filter));
}

/**
 * Undoes the filters of four rows of RGBA, each a filter byte and `length` more, of at least four pixels. A pixel waits
 * for those on its left and above it, so each row has a lane of its own, one pixel behind the row above.
 */
export function unfilterFourRows(out: usize, rows: usize, above: usize, length: usize): void {
  const stride = length + 1;
  const filters = i32x4(
    load<u8>(rows),
    load<u8>(rows + stride),
    load<u8>(rows + 2 * stride),
    load<u8>(rows + 3 * stride),
  );
  const isSub = having(filters, SUB);
  const isUp = having(filters, UP);
  const isAverage = having(filters, AVERAGE);
  const isPaeth = having(filters, PAETH);
  const fromStep = stride - 4;
  const toStep = length - 4;
  let left = i32x4.splat(0);
  let corner = left;
  // A lane that has not started reads zeros, and so gives zeros. They land where the row above will write later.
  let offsets = i32x4(0, -4, -8, -12);
  for (let at: usize = 0; at < length + 12; at += 4) {
    const from = rows + 1 + at;
    let raw = v128.load32_zero(from);
    raw = v128.load32_lane(from + fromStep, raw, 1);
    raw = v128.load32_lane(from + 2 * fromStep, raw, 2);
    raw = v128.load32_lane(from + 3 * fromStep, raw, 3);
    if (at < 12) {
      raw = v128.andnot(raw, i32x4.shr_s(offsets, 31));
      offsets = i32x4.add(offsets, i32x4.splat(4));
    }
    const up = v128.shuffle<i32>(v128.load32_splat(above + at), left, 3, 4, 5, 6);
    const plain = v128.or(v128.and(left, isSub), v128.and(up, isUp));
    const simple = i8x16.add(raw, v128.or(plain, v128.and(predict(AVERAGE, left, up, corner), isAverage)));
    left = i8x16.add(simple, v128.and(paeth(left, up, corner), isPaeth));
    corner = up;
    if (at < length) v128.store32_lane(out + at, left, 0);
    if (at < length + 4) v128.store32_lane(out + at + toStep, left, 1);
    if (at < length + 8) v128.store32_lane(out + at + 2 * toStep, left, 2);
    v128.store32_lane(out + at + 3 * toStep, left, 3);
  }
}

function residue(filter: i32, row: usize, above: usize): v128 {
  return i8x16.sub(v128.load(row), predict(filter, v128.load(row - 4), v128.load(above), v128.load(above - 4)));
}

/** The sum of the residues' sizes, the PNG standard's estimate of how badly a row will compress. */
function cost(filter: i32, row: usize, above: usize, length: usize): i32 {
  let sums = i32x4.splat(0);
  for (let at: usize = 0; at + 16 <= length; at += 16) {
    const sizes = i8x16.abs(residue(filter, row + at, above + at));
    sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(sizes)));
  }
  const halves = i64x2.extract_lane(sums, 0) + i64x2.extract_lane(sums, 1);
  return i32(halves) + i32(halves >> 32);
}

function cheapest(row: usize, above: usize, length: usize): i32 {
  const none = cost(NONE, row, above, length);
  const sub = cost(SUB, row, above, length);
  const up = cost(UP, row, above, length);
  const average = cost(AVERAGE, row, above, length);
  const least = min(min(min(none, sub), min(up, average)), cost(PAETH, row, above, length));
  return least === none ? NONE : least === sub ? SUB : least === up ? UP : least === average ? AVERAGE : PAETH;
}

/** Filters a row of RGBA with `filter`, or with the most promising one if that is negative. Returns the one used. */
export function filterRow(filter: i32, out: usize, row: usize, above: usize, length: usize): i32 {
  const chosen = filter < 0 ? cheapest(row, above, length) : filter;
  for (let at: usize = 0; at < length; at += 16) v128.store(out + at, residue(chosen, row + at, above + at));
  return chosen;
}
