// Blends boxes of pixels. Addresses and strides are in bytes.
// The last vector of a row may reach 12 bytes past it; those bytes are written back unchanged.

import {
  ADD,
  allClear,
  allOpaque,
  MAXIMUM,
  MINIMUM,
  mix,
  MULTIPLY,
  multiply,
  NORMAL,
  ONTO_OPAQUE,
  over,
  overOpaque,
  REPLACE,
  SCREEN,
  SUBTRACT,
} from "./formulas";

const TAIL_MASKS = memory.data<i32>([-1, -1, -1, -1, 0, 0, 0, 0], 16);

/** From this many pixels on, the wider vectors of the system's own copy repay the cost of calling it. */
const LONG_ROW = 256;

// Where the source pixels come from.
const IMAGE = 0;
const COLOR = 1;
const TINTED_IMAGE = 2;

function fetch(kind: i32, address: usize, color: v128): v128 {
  if (kind === COLOR) return color;
  return kind === IMAGE ? v128.load(address) : multiply(v128.load(address), color);
}

/** Stores the first one to three pixels of a vector, for the end of a row of `width`. */
function storeTail(at: usize, pixels: v128, width: i32): void {
  v128.store(at, v128.bitselect(pixels, v128.load(at), v128.load(TAIL_MASKS + 16 - (usize(width & 3) << 2))));
}

/** Four pixels. Most of a sprite is opaque or clear, and neither needs any arithmetic. */
function overFour(opaque: bool, at: usize, pixels: v128): void {
  if (allOpaque(pixels)) v128.store(at, pixels);
  else if (!opaque && !allOpaque(v128.load(at))) v128.store(at, over(pixels, v128.load(at)));
  else if (!allClear(pixels)) v128.store(at, overOpaque(pixels, v128.load(at)));
}

/** Sixteen pixels with one set of tests: in a large image, runs are long or there are none. */
function overSixteen(opaque: bool, at: usize, source: usize): void {
  const a = v128.load(source);
  const b = v128.load(source, 16);
  const c = v128.load(source, 32);
  const d = v128.load(source, 48);
  // One alpha, read by the idle scalar units, spares most translucent stretches the vector tests.
  const alpha = load<u8>(source, 3);
  if (alpha === 255 && allOpaque(v128.and(v128.and(a, b), v128.and(c, d)))) storeSixteen(at, a, b, c, d);
  else if (!opaque && !allOpaque(commonBits(at))) {
    v128.store(at, over(a, v128.load(at)));
    v128.store(at, over(b, v128.load(at, 16)), 16);
    v128.store(at, over(c, v128.load(at, 32)), 32);
    v128.store(at, over(d, v128.load(at, 48)), 48);
  } else if (alpha > 0 || !allClear(v128.or(v128.or(a, b), v128.or(c, d)))) {
    v128.store(at, overOpaque(a, v128.load(at)));
    v128.store(at, overOpaque(b, v128.load(at, 16)), 16);
    v128.store(at, overOpaque(c, v128.load(at, 32)), 32);
    v128.store(at, overOpaque(d, v128.load(at, 48)), 48);
  }
}

function commonBits(at: usize): v128 {
  return v128.and(v128.and(v128.load(at), v128.load(at, 16)), v128.and(v128.load(at, 32), v128.load(at, 48)));
}

function storeSixteen(at: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(at, a);
  v128.store(at, b, 16);
  v128.store(at, c, 32);
  v128.store(at, d, 48);
}

// The two loops over a box take a target and its stride, a source and its stride, a width, a height and a colour.

/** Draws over a target, which may be known to be `opaque`. */
function overBox(opaque: bool, kind: i32, t: usize, ts: usize, s: usize, ss: usize, w: i32, h: i32, color: i32): void {
  const colors = i32x4.splat(color);
  const blocks = usize(w & ~15) << 2;
  const whole = usize(w & ~3) << 2;
  const coarse = kind === IMAGE && (w >= 128 || w <= 16);
  for (let row = 0; row < h; row++, t += ts, s += ss) {
    let at: usize = 0;
    if (coarse) for (; at < blocks; at += 64) overSixteen(opaque, t + at, s + at);
    for (; at < blocks; at += 64) {
      overFour(opaque, t + at, fetch(kind, s + at, colors));
      overFour(opaque, t + at + 16, fetch(kind, s + at + 16, colors));
      overFour(opaque, t + at + 32, fetch(kind, s + at + 32, colors));
      overFour(opaque, t + at + 48, fetch(kind, s + at + 48, colors));
    }
    for (; at < whole; at += 16) overFour(opaque, t + at, fetch(kind, s + at, colors));
    if ((w & 3) === 0) continue;
    const last = fetch(kind, s + at, colors);
    storeTail(t + at, opaque ? overOpaque(last, v128.load(t + at)) : over(last, v128.load(t + at)), w);
  }
}

/** Mixes channel by channel. */
function mixBox(mode: i32, kind: i32, t: usize, ts: usize, s: usize, ss: usize, w: i32, h: i32, color: i32): void {
  const colors = i32x4.splat(color);
  const blocks = usize(w & ~15) << 2;
  const whole = usize(w & ~3) << 2;
  for (let row = 0; row < h; row++, t += ts, s += ss) {
    let at: usize = 0;
    for (; at < blocks; at += 64) {
      const to = t + at;
      storeSixteen(
        to,
        mix(mode, fetch(kind, s + at, colors), v128.load(to)),
        mix(mode, fetch(kind, s + at + 16, colors), v128.load(to, 16)),
        mix(mode, fetch(kind, s + at + 32, colors), v128.load(to, 32)),
        mix(mode, fetch(kind, s + at + 48, colors), v128.load(to, 48)),
      );
    }
    for (; at < whole; at += 16) v128.store(t + at, mix(mode, fetch(kind, s + at, colors), v128.load(t + at)));
    if (w & 3) storeTail(t + at, mix(mode, fetch(kind, s + at, colors), v128.load(t + at)), w);
  }
}

/** Turns `mode` into a constant. */
function mixBoxIn(mode: i32, kind: i32, t: usize, ts: usize, s: usize, ss: usize, w: i32, h: i32, color: i32): void {
  if (mode === NORMAL) overBox(false, kind, t, ts, s, ss, w, h, color);
  else if (mode === ONTO_OPAQUE) overBox(true, kind, t, ts, s, ss, w, h, color);
  else if (mode === REPLACE) mixBox(REPLACE, kind, t, ts, s, ss, w, h, color);
  else if (mode === ADD) mixBox(ADD, kind, t, ts, s, ss, w, h, color);
  else if (mode === ADD + 1) mixBox(ADD + 1, kind, t, ts, s, ss, w, h, color);
  else if (mode === SUBTRACT) mixBox(SUBTRACT, kind, t, ts, s, ss, w, h, color);
  else if (mode === SUBTRACT + 1) mixBox(SUBTRACT + 1, kind, t, ts, s, ss, w, h, color);
  else if (mode === MULTIPLY) mixBox(MULTIPLY, kind, t, ts, s, ss, w, h, color);
  else if (mode === MULTIPLY + 1) mixBox(MULTIPLY + 1, kind, t, ts, s, ss, w, h, color);
  else if (mode === SCREEN) mixBox(SCREEN, kind, t, ts, s, ss, w, h, color);
  else if (mode === SCREEN + 1) mixBox(SCREEN + 1, kind, t, ts, s, ss, w, h, color);
  else if (mode === MINIMUM) mixBox(MINIMUM, kind, t, ts, s, ss, w, h, color);
  else if (mode === MINIMUM + 1) mixBox(MINIMUM + 1, kind, t, ts, s, ss, w, h, color);
  else if (mode === MAXIMUM) mixBox(MAXIMUM, kind, t, ts, s, ss, w, h, color);
  else mixBox(MAXIMUM + 1, kind, t, ts, s, ss, w, h, color);
}

/** Blends a box of source pixels into a box of target pixels. The two must not overlap. */
export function blendBox(
  mode: i32,
  target: usize,
  targetStride: usize,
  source: usize,
  sourceStride: usize,
  width: i32,
  height: i32,
): void {
  mixBoxIn(mode, IMAGE, target, targetStride, source, sourceStride, width, height, 0);
}

/** As `blendBox`, with the source first multiplied by `tint`, alpha included. */
export function blendTinted(
  mode: i32,
  target: usize,
  targetStride: usize,
  source: usize,
  sourceStride: usize,
  width: i32,
  height: i32,
  tint: i32,
): void {
  mixBoxIn(mode, TINTED_IMAGE, target, targetStride, source, sourceStride, width, height, tint);
}

/** Blends one colour into a box. */
export function fillBox(mode: i32, target: usize, stride: usize, width: i32, height: i32, color: i32): void {
  mixBoxIn(mode, COLOR, target, stride, 0, 0, width, height, color);
}

/** Copies a box of pixels. The two must not overlap. */
export function copyBox(
  target: usize,
  targetStride: usize,
  source: usize,
  sourceStride: usize,
  width: i32,
  height: i32,
): void {
  const bytes = usize(width) << 2;
  if (width >= LONG_ROW) {
    for (; height > 0; height--, target += targetStride, source += sourceStride) memory.copy(target, source, bytes);
  } else if (width === 16) {
    // The commonest tile needs no loop across.
    for (; height > 0; height--, target += targetStride, source += sourceStride)
      storeSixteen(target, v128.load(source), v128.load(source, 16), v128.load(source, 32), v128.load(source, 48));
  } else mixBox(REPLACE, IMAGE, target, targetStride, source, sourceStride, width, height, 0);
}

/** Gives 1 if a box is all clear, 2 if it is all opaque, and otherwise 3. */
export function opacityOf(source: usize, stride: usize, width: i32, height: i32): i32 {
  let all = i32x4.splat(-1);
  let any = i32x4.splat(0);
  const whole = usize(width & ~3) << 2;
  for (; height > 0; height--, source += stride) {
    for (let at: usize = 0; at < usize(width) << 2; at += at < whole ? 16 : 4) {
      const pixels = at < whole ? v128.load(source + at) : v128.load32_splat(source + at);
      all = v128.and(all, pixels);
      any = v128.or(any, pixels);
    }
    if (!allOpaque(all) && !allClear(any)) return 3;
  }
  return allOpaque(all) ? 2 : 1;
}
