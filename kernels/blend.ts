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

/** Each pixel's alpha in both of its 16-bit lanes, from its green and alpha. */
function weights(oddLanes: v128): v128 {
  return v128.shuffle<i16>(oddLanes, oddLanes, 1, 1, 3, 3, 5, 5, 7, 7);
}

/** Source over an opaque target. A channel moves by the high byte of `(s - d) * alpha + s`, which may wrap. */
function overOpaque(source: v128, target: v128): v128 {
  const weight = weights(odd(source));
  const evenMove = i16x8.add(i16x8.mul(i16x8.sub(even(source), even(target)), weight), even(source));
  const oddMove = i16x8.add(i16x8.mul(i16x8.sub(odd(source), odd(target)), weight), odd(source));
  return v128.or(i8x16.add(target, pack(evenMove, oddMove)), v128.load(ALPHA_BYTES));
}

/** Source over any target. With the source's alpha lane read as 255, one product serves green and alpha alike. */
function over(source: v128, target: v128): v128 {
  const weight = weights(odd(source));
  const sourceOdd = v128.or(odd(source), v128.load(ALPHA_LANES));
  const evenMove = i16x8.add(i16x8.mul(i16x8.sub(even(source), even(target)), weight), even(source));
  const oddStep = i16x8.mul(i16x8.sub(sourceOdd, odd(target)), weight);
  const oddMove = i16x8.add(i16x8.add(oddStep, sourceOdd), v128.and(excess(oddStep), v128.load(ALPHA_LANES)));
  return v128.bitselect(
    source,
    i8x16.add(target, pack(evenMove, oddMove)),
    i32x4.eq(i32x4.shr_u(target, 24), i32x4.splat(0)),
  );
}

function allOpaque(pixels: v128): bool {
  return !v128.any_true(v128.andnot(v128.load(ALPHA_BYTES), pixels));
}

function allClear(pixels: v128): bool {
  return !v128.any_true(v128.and(v128.load(ALPHA_BYTES), pixels));
}

function multiply(a: v128, b: v128): v128 {
  const bias = v128.load(LOW_BYTES);
  return pack(i16x8.add(i16x8.mul(even(a), even(b)), bias), i16x8.add(i16x8.mul(odd(a), odd(b)), bias));
}

function screen(a: v128, b: v128): v128 {
  const bias = v128.load(JUST_UNDER_255);
  const evenProduct = i16x8.add(i16x8.mul(even(a), even(b)), bias);
  const oddProduct = i16x8.add(i16x8.mul(odd(a), odd(b)), bias);
  // `(x + (x >> 8) + 1) >> 8` is `floor(x / 255)`, and the rounding average adds that 1 for nothing.
  const evenQuotient = i16x8.shr_u(i16x8.avgr_u(evenProduct, i16x8.shr_u(evenProduct, 8)), 7);
  const oddQuotient = i16x8.shr_u(i16x8.avgr_u(oddProduct, i16x8.shr_u(oddProduct, 8)), 7);
  return i8x16.sub(i8x16.add(a, b), v128.or(evenQuotient, i16x8.shl(oddQuotient, 8)));
}

function perChannel(operation: i32, source: v128, target: v128): v128 {
  if (operation === ADD) return i8x16.add_sat_u(target, source);
  if (operation === SUBTRACT) return i8x16.sub_sat_u(target, source);
  if (operation === MULTIPLY) return multiply(target, source);
  if (operation === SCREEN) return screen(target, source);
  if (operation === MINIMUM) return i8x16.min_u(target, source);
  return i8x16.max_u(target, source);
}

/** Any mode but the two that draw over the target. */
function mix(mode: i32, source: v128, target: v128): v128 {
  if (mode === REPLACE) return source;
  const mixed = perChannel(mode & ~1, source, target);
  return mode & 1 ? mixed : v128.bitselect(target, mixed, v128.load(ALPHA_BYTES));
}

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
  if (allOpaque(v128.and(v128.and(a, b), v128.and(c, d)))) storeSixteen(at, a, b, c, d);
  else if (!opaque && !allOpaque(commonBits(at))) {
    v128.store(at, over(a, v128.load(at)));
    v128.store(at, over(b, v128.load(at, 16)), 16);
    v128.store(at, over(c, v128.load(at, 32)), 32);
    v128.store(at, over(d, v128.load(at, 48)), 48);
  } else if (!allClear(v128.or(v128.or(a, b), v128.or(c, d)))) {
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

/** Sets some bytes to a colour. Vectors may overlap, so none has to reach past the run. */
function setRun(first: usize, bytes: usize, color: i32): void {
  if (bytes < 16) {
    for (let at: usize = 0; at < bytes; at += 4) store<i32>(first + at, color);
    return;
  }
  for (let at: usize = 0; at + 16 < bytes; at += 16) v128.store(first + at, i32x4.splat(color));
  v128.store(first + bytes - 16, i32x4.splat(color));
}

/** Blends `count` runs, each three 32-bit numbers at `runs`: first pixel, length and colour. */
export function fillRuns(mode: i32, target: usize, runs: usize, count: i32): void {
  for (const end = runs + usize(count) * 12; runs < end; runs += 12) {
    const color = load<i32>(runs, 8);
    const covers = (mode === NORMAL || mode === ONTO_OPAQUE) && color >>> 24 === 255;
    const first = target + (usize(load<i32>(runs)) << 2);
    const length = load<i32>(runs, 4);
    // Edges are single pixels side by side, where a wide store would stall the next load.
    if (length === 1 && mode === NORMAL) v128.store32_lane(first, over(i32x4.splat(color), v128.load32_zero(first)), 0);
    else if (covers || mode === REPLACE) setRun(first, usize(length) << 2, color);
    else fillBox(mode, first, 0, length, 1, color);
  }
}
