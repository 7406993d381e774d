// Blending of straight RGBA, four pixels at a time. Addresses and strides are in bytes.
// The last vector of a row may reach 12 bytes past it; those bytes are written back unchanged.

// The modes of sge/draw/blend-mode.ts. Of each pair, the odd one also changes alpha.
const NORMAL = 0;
const REPLACE = 1;
const ADD = 2;
const SUBTRACT = 4;
const MULTIPLY = 6;
const SCREEN = 8;
const MINIMUM = 10;
const MAXIMUM = 12;
const ONTO_OPAQUE = 14;

// V8 rebuilds a vector literal on every pass of a loop; a load is cheaper.
const ALPHA_BYTES = memory.data<u32>([0xff000000, 0xff000000, 0xff000000, 0xff000000], 16);
const LOW_BYTES = memory.data<u32>([0x00ff00ff, 0x00ff00ff, 0x00ff00ff, 0x00ff00ff], 16);
const ALPHA_LANES = memory.data<u32>([0x00ff0000, 0x00ff0000, 0x00ff0000, 0x00ff0000], 16);
const JUST_UNDER_255 = memory.data<u32>([0x00fe00fe, 0x00fe00fe, 0x00fe00fe, 0x00fe00fe], 16);
const TAIL_MASKS = memory.data<i32>([-1, -1, -1, -1, 0, 0, 0, 0], 16);

/** Red and blue, as 16-bit lanes. */
function even(pixels: v128): v128 {
  return v128.and(pixels, v128.load(LOW_BYTES));
}

/** Green and alpha, as 16-bit lanes. */
function odd(pixels: v128): v128 {
  return i16x8.shr_u(pixels, 8);
}

/** Pixels from the high byte of each 16-bit lane. */
function pack(evenLanes: v128, oddLanes: v128): v128 {
  return v128.or(i16x8.shr_u(evenLanes, 8), v128.andnot(oddLanes, v128.load(LOW_BYTES)));
}

/** What `product + 255` lacks for its high byte to be `ceil(product / 255)`. */
function excess(product: v128): v128 {
  return i16x8.shr_u(i16x8.add(product, v128.load(JUST_UNDER_255)), 8);
}

/** Source over target. With the source's alpha lane read as 255, one product serves green and alpha alike. */
function over(source: v128, target: v128, opaqueTarget: bool): v128 {
  const alpha = i32x4.shr_u(source, 24);
  const weight = v128.or(alpha, i32x4.shl(alpha, 16));
  const sourceEven = even(source);
  const sourceOdd = v128.or(odd(source), v128.load(ALPHA_LANES));
  const evenStep = i16x8.mul(i16x8.sub(sourceEven, even(target)), weight);
  const oddStep = i16x8.mul(i16x8.sub(sourceOdd, odd(target)), weight);
  const evenSum = i16x8.add(i16x8.add(i16x8.shl(target, 8), sourceEven), evenStep);
  const oddSum = i16x8.add(i16x8.add(v128.andnot(target, v128.load(LOW_BYTES)), sourceOdd), oddStep);
  if (opaqueTarget) return pack(evenSum, oddSum);
  const mixed = pack(evenSum, i16x8.add(oddSum, v128.and(excess(oddStep), v128.load(ALPHA_LANES))));
  return v128.bitselect(source, mixed, i32x4.eq(i32x4.shr_u(target, 24), i32x4.splat(0)));
}

function multiply(a: v128, b: v128): v128 {
  const bias = v128.load(LOW_BYTES);
  return pack(i16x8.add(i16x8.mul(even(a), even(b)), bias), i16x8.add(i16x8.mul(odd(a), odd(b)), bias));
}

function divideUpBy255(product: v128): v128 {
  return i16x8.add(i16x8.add(product, v128.load(LOW_BYTES)), excess(product));
}

function screen(a: v128, b: v128): v128 {
  const product = pack(divideUpBy255(i16x8.mul(even(a), even(b))), divideUpBy255(i16x8.mul(odd(a), odd(b))));
  return i8x16.sub(i8x16.add(a, b), product);
}

function perChannel(operation: i32, source: v128, target: v128): v128 {
  if (operation == ADD) return i8x16.add_sat_u(target, source);
  if (operation == SUBTRACT) return i8x16.sub_sat_u(target, source);
  if (operation == MULTIPLY) return multiply(target, source);
  if (operation == SCREEN) return screen(target, source);
  if (operation == MINIMUM) return i8x16.min_u(target, source);
  return i8x16.max_u(target, source);
}

function mix(mode: i32, source: v128, target: v128): v128 {
  if (mode == REPLACE) return source;
  if (mode == NORMAL || mode == ONTO_OPAQUE) return over(source, target, mode == ONTO_OPAQUE);
  const mixed = perChannel(mode & ~1, source, target);
  return mode & 1 ? mixed : v128.bitselect(target, mixed, v128.load(ALPHA_BYTES));
}

// Where the source pixels come from.
const IMAGE = 0;
const COLOR = 1;
const TINTED_IMAGE = 2;

function fetch(kind: i32, address: usize, color: v128): v128 {
  if (kind == COLOR) return color;
  return kind == IMAGE ? v128.load(address) : multiply(v128.load(address), color);
}

function mixBox(
  mode: i32,
  kind: i32,
  target: usize,
  targetStride: usize,
  source: usize,
  sourceStride: usize,
  width: i32,
  height: i32,
  color: i32,
): void {
  const colors = i32x4.splat(color);
  const whole = usize(width & ~3) << 2;
  const tail = v128.load(TAIL_MASKS + 16 - (usize(width & 3) << 2));
  for (let row = 0; row < height; row++) {
    for (let at: usize = 0; at < whole; at += 16) {
      v128.store(target + at, mix(mode, fetch(kind, source + at, colors), v128.load(target + at)));
    }
    if (width & 3) {
      const old = v128.load(target + whole);
      v128.store(target + whole, v128.bitselect(mix(mode, fetch(kind, source + whole, colors), old), old, tail));
    }
    target += targetStride;
    source += sourceStride;
  }
}

/** Turns `mode` into a constant. */
function mixBoxIn(mode: i32, kind: i32, t: usize, ts: usize, s: usize, ss: usize, w: i32, h: i32, color: i32): void {
  if (mode == REPLACE) mixBox(REPLACE, kind, t, ts, s, ss, w, h, color);
  else if (mode == NORMAL) mixBox(NORMAL, kind, t, ts, s, ss, w, h, color);
  else if (mode == ONTO_OPAQUE) mixBox(ONTO_OPAQUE, kind, t, ts, s, ss, w, h, color);
  else if (mode == ADD) mixBox(ADD, kind, t, ts, s, ss, w, h, color);
  else if (mode == ADD + 1) mixBox(ADD + 1, kind, t, ts, s, ss, w, h, color);
  else if (mode == SUBTRACT) mixBox(SUBTRACT, kind, t, ts, s, ss, w, h, color);
  else if (mode == SUBTRACT + 1) mixBox(SUBTRACT + 1, kind, t, ts, s, ss, w, h, color);
  else if (mode == MULTIPLY) mixBox(MULTIPLY, kind, t, ts, s, ss, w, h, color);
  else if (mode == MULTIPLY + 1) mixBox(MULTIPLY + 1, kind, t, ts, s, ss, w, h, color);
  else if (mode == SCREEN) mixBox(SCREEN, kind, t, ts, s, ss, w, h, color);
  else if (mode == SCREEN + 1) mixBox(SCREEN + 1, kind, t, ts, s, ss, w, h, color);
  else if (mode == MINIMUM) mixBox(MINIMUM, kind, t, ts, s, ss, w, h, color);
  else if (mode == MINIMUM + 1) mixBox(MINIMUM + 1, kind, t, ts, s, ss, w, h, color);
  else if (mode == MAXIMUM) mixBox(MAXIMUM, kind, t, ts, s, ss, w, h, color);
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

/** Blends `count` runs, each three 32-bit numbers at `runs`: first pixel, length and colour. */
export function fillRuns(mode: i32, target: usize, runs: usize, count: i32): void {
  for (const end = runs + usize(count) * 12; runs < end; runs += 12) {
    const color = load<i32>(runs, 8);
    const covers = (mode == NORMAL || mode == ONTO_OPAQUE) && color >>> 24 == 255;
    const first = target + (usize(load<i32>(runs)) << 2);
    mixBoxIn(covers ? REPLACE : mode, COLOR, first, 0, 0, 0, load<i32>(runs, 4), 1, color);
  }
}
