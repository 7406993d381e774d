// Enlarges and shrinks whole images. Rows have no gaps between them.

/** Scale2x on four pixels, given their neighbours. It writes eight pixels in each of two rows. */
function doubleFour(upper: usize, lower: usize, center: v128, up: v128, down: v128, left: v128, right: v128): void {
  const flat = v128.or(i32x4.eq(up, down), i32x4.eq(left, right));
  storePairs(upper, center, up, v128.andnot(i32x4.eq(left, up), flat), v128.andnot(i32x4.eq(right, up), flat));
  storePairs(lower, center, down, v128.andnot(i32x4.eq(left, down), flat), v128.andnot(i32x4.eq(right, down), flat));
}

function storePairs(at: usize, center: v128, other: v128, takesLeft: v128, takesRight: v128): void {
  const lefts = v128.bitselect(other, center, takesLeft);
  const rights = v128.bitselect(other, center, takesRight);
  v128.store(at, v128.shuffle<i32>(lefts, rights, 0, 4, 1, 5));
  v128.store(at, v128.shuffle<i32>(lefts, rights, 2, 6, 3, 7), 16);
}

/** Scale2x on the pixel in one column, whose neighbours past an edge are itself. */
function doubleOne(upper: usize, stride: usize, row: usize, above: usize, below: usize, at: usize, last: usize): void {
  const center = load<i32>(row + at);
  const up = load<i32>(above + at);
  const down = load<i32>(below + at);
  const left = at > 0 ? load<i32>(row + at - 4) : center;
  const right = at < last ? load<i32>(row + at, 4) : center;
  const onEdge = up !== down && left !== right;
  const to = upper + 2 * at;
  store<i32>(to, onEdge && left === up ? up : center);
  store<i32>(to, onEdge && right === up ? up : center, 4);
  store<i32>(to + stride, onEdge && left === down ? down : center);
  store<i32>(to + stride, onEdge && right === down ? down : center, 4);
}

/** Andrea Mazzoleni's Scale2x, into a target of twice the source's width and height. */
export function scale2x(target: usize, source: usize, width: i32, height: i32): void {
  const stride = usize(width) << 2;
  const last = stride - 4;
  for (let y = 0; y < height; y++, source += stride, target += 4 * stride) {
    const above = y > 0 ? source - stride : source;
    const below = y < height - 1 ? source + stride : source;
    doubleOne(target, 2 * stride, source, above, below, 0, last);
    let at: usize = 4;
    for (; at + 16 <= last; at += 16) {
      const to = target + 2 * at;
      const here = source + at;
      const up = v128.load(above + at);
      doubleFour(
        to,
        to + 2 * stride,
        v128.load(here),
        up,
        v128.load(below + at),
        v128.load(here - 4),
        v128.load(here, 4),
      );
    }
    for (; at <= last; at += 4) doubleOne(target, 2 * stride, source, above, below, at, last);
  }
}

/** Fills a target by nearest pixel. `columns` and `rows` hold the source's offset, in bytes, for each of the target's. */
export function stretch(target: usize, width: i32, height: i32, source: usize, columns: usize, rows: usize): void {
  const stride = usize(width) << 2;
  for (let y = 0; y < height; y++, target += stride, rows += 4) {
    if (y > 0 && load<i32>(rows) === load<i32>(rows - 4)) {
      memory.copy(target, target - stride, stride);
      continue;
    }
    const row = source + load<usize>(rows);
    let at: usize = 0;
    for (; at + 16 <= stride; at += 16) {
      let pixels = v128.load32_zero(row + load<usize>(columns + at));
      pixels = v128.load32_lane(row + load<usize>(columns + at, 4), pixels, 1);
      pixels = v128.load32_lane(row + load<usize>(columns + at, 8), pixels, 2);
      v128.store(target + at, v128.load32_lane(row + load<usize>(columns + at, 12), pixels, 3));
    }
    for (; at < stride; at += 4) store<i32>(target + at, load<i32>(row + load<usize>(columns + at)));
  }
}

function channelsAt(at: usize): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(at))));
}

/**
 * Sets one pixel in each of `lines` lines to a weighted mean of source pixels that lie `step` bytes apart. The first
 * weighs `first`, and the others `each`, until the weights add up to `total`. That is at most 8192, so that floats give
 * exactly the quotient that whole numbers would.
 */
export function average(
  target: usize,
  targetLineStep: usize,
  source: usize,
  sourceLineStep: usize,
  step: usize,
  lines: i32,
  first: i32,
  each: i32,
  total: i32,
): void {
  const reciprocal = f32x4.splat(1 / f32(total));
  const half = f32x4.splat(0.5);
  // Adding 2^23 rounds a float to a whole number in its lowest bits, which is far quicker than a conversion.
  const wholeNumbers = f32x4.splat(8388608);
  const firstWeight = f32x4.splat(f32(first));
  const middleWeight = f32x4.splat(f32(each));
  const middles = (total - first) / each;
  const rest = (total - first) % each;
  const lastWeight = f32x4.splat(f32(rest));
  for (let line = 0; line < lines; line++, target += targetLineStep, source += sourceLineStep) {
    let sum = f32x4.add(f32x4.mul(channelsAt(source), firstWeight), half);
    let at = source + step;
    for (let i = 0; i < middles; i++, at += step) sum = f32x4.add(sum, f32x4.mul(channelsAt(at), middleWeight));
    if (rest > 0) sum = f32x4.add(sum, f32x4.mul(channelsAt(at), lastWeight));
    const levels = f32x4.add(f32x4.floor(f32x4.mul(sum, reciprocal)), wholeNumbers);
    v128.store32_lane(target, v128.shuffle<i8>(levels, levels, 0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12), 0);
  }
}
