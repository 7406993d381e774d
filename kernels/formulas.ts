// The arithmetic of each blend mode, on four pixels of straight RGBA at a time.

// The modes of sge/draw/blend-mode.ts. Of each pair, the odd one also changes alpha.
export const NORMAL = 0;
export const REPLACE = 1;
export const ADD = 2;
export const SUBTRACT = 4;
export const MULTIPLY = 6;
export const SCREEN = 8;
export const MINIMUM = 10;
export const MAXIMUM = 12;
export const ONTO_OPAQUE = 14;

// V8 rebuilds a vector literal on every pass of a loop; a load is cheaper.
const ALPHA_BYTES = memory.data<u32>([0xff000000, 0xff000000, 0xff000000, 0xff000000], 16);
const GREEN_BYTES = memory.data<u32>([0x0000ff00, 0x0000ff00, 0x0000ff00, 0x0000ff00], 16);
const LOW_BYTES = memory.data<u32>([0x00ff00ff, 0x00ff00ff, 0x00ff00ff, 0x00ff00ff], 16);
const ALPHA_LANES = memory.data<u32>([0x00ff0000, 0x00ff0000, 0x00ff0000, 0x00ff0000], 16);
const JUST_UNDER_255 = memory.data<u32>([0x00fe00fe, 0x00fe00fe, 0x00fe00fe, 0x00fe00fe], 16);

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
export function overOpaque(source: v128, target: v128): v128 {
  const weight = weights(odd(source));
  const evenMove = i16x8.add(i16x8.mul(i16x8.sub(even(source), even(target)), weight), even(source));
  const oddMove = i16x8.add(i16x8.mul(i16x8.sub(odd(source), odd(target)), weight), odd(source));
  return i8x16.add(target, v128.or(i16x8.shr_u(evenMove, 8), v128.and(oddMove, v128.load(GREEN_BYTES))));
}

/** Source over any target. With the source's alpha lane read as 255, one product serves green and alpha alike. */
export function over(source: v128, target: v128): v128 {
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

export function allOpaque(pixels: v128): bool {
  return !v128.any_true(v128.andnot(v128.load(ALPHA_BYTES), pixels));
}

export function allClear(pixels: v128): bool {
  return !v128.any_true(v128.and(v128.load(ALPHA_BYTES), pixels));
}

export function multiply(a: v128, b: v128): v128 {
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
export function mix(mode: i32, source: v128, target: v128): v128 {
  if (mode === REPLACE) return source;
  const mixed = perChannel(mode & ~1, source, target);
  return mode & 1 ? mixed : v128.bitselect(target, mixed, v128.load(ALPHA_BYTES));
}
