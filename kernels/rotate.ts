// Rotation by nearest pixel, in 16.16 fixed point. Each side of either image is at most 8192, so positions fit 32 bits.

/**
 * Fills a target. Its first pixel comes from (x, y) of the source; a column further is (cos, sin) further there, and a
 * row further (-sin, cos). What comes from outside the source is transparent. It may write 12 bytes past the target.
 */
export function rotate(
  target: usize,
  width: i32,
  height: i32,
  source: usize,
  sourceWidth: i32,
  sourceHeight: i32,
  x: i32,
  y: i32,
  cos: i32,
  sin: i32,
): void {
  const lanes = i32x4(0, 1, 2, 3);
  const right = i32x4.splat(sourceWidth - 1);
  const bottom = i32x4.splat(sourceHeight - 1);
  const strides = i32x4.splat((sourceWidth << 16) | 1);
  const stepX = i32x4.splat(4 * cos);
  const stepY = i32x4.splat(4 * sin);
  let rowX = i32x4.add(i32x4.splat(x), i32x4.mul(lanes, i32x4.splat(cos)));
  let rowY = i32x4.add(i32x4.splat(y), i32x4.mul(lanes, i32x4.splat(sin)));
  for (let row = 0; row < height; row++) {
    let xs = rowX;
    let ys = rowY;
    const end = target + (usize(width) << 2);
    // A vector that reaches into the next row is written over when that row's turn comes.
    for (let at = target; at < end; at += 16) {
      const columns = i32x4.shr_u(xs, 16);
      const rows = i32x4.shr_u(ys, 16);
      const outside = v128.or(i32x4.gt_s(columns, right), i32x4.gt_s(rows, bottom));
      xs = i32x4.add(xs, stepX);
      ys = i32x4.add(ys, stepY);
      if (i32x4.bitmask(outside) === 15) {
        v128.store(at, i32x4.splat(0));
        continue;
      }
      const places = v128.andnot(
        i32x4.shl(i32x4.dot_i16x8_s(v128.or(columns, i32x4.shl(rows, 16)), strides), 2),
        outside,
      );
      const first = i64x2.extract_lane(places, 0);
      const second = i64x2.extract_lane(places, 1);
      let pixels = v128.load32_zero(source + usize(first));
      pixels = v128.load32_lane(source + usize(first >> 32), pixels, 1);
      pixels = v128.load32_lane(source + usize(second), pixels, 2);
      pixels = v128.load32_lane(source + usize(second >> 32), pixels, 3);
      v128.store(at, v128.andnot(pixels, outside));
    }
    target = end;
    rowX = i32x4.sub(rowX, i32x4.splat(sin));
    rowY = i32x4.add(rowY, i32x4.splat(cos));
  }
}
