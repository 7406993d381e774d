// Python's `math`. Where JavaScript gives NaN or an infinity, these raise.
import type { Dynamic } from "../../core/dynamic.js";
import { RADIANS_PER_DEGREE } from "../../core/numbers.js";
import { imul, pow as power } from "../arithmetic.js";
import { isNegative } from "../decimal.js";
import { OverflowError, TypeError, ValueError } from "../exceptions.js";
import { list } from "../iteration.js";
import { finiteInt, float } from "../numbers.js";
import { byName, kindOf, narrow, type Optional, tuple, whole } from "../values.js";

/** The ratio of a circle's circumference to its diameter. */
export const pi = Math.PI;
/** A whole turn in radians. */
export const tau = 2 * Math.PI;
/** The base of natural logarithms. */
export const e = Math.E;
/** Infinity. */
export const inf = Infinity;
/** Not a number. */
export const nan = NaN;

function real(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value === "string") throw new TypeError(`must be real number, not ${kindOf(value)}`);
  return float(value ?? null);
}

const outOfDomain = (): Error => new ValueError("math domain error");

function checked(result: number, x: number): number {
  if (Number.isFinite(result)) return result;
  if (Number.isNaN(result) && !Number.isNaN(x)) throw outOfDomain();
  if (Number.isFinite(x)) throw new OverflowError("math range error");
  return result;
}

function positive(x: unknown): number {
  if (real(x) <= 0) throw outOfDomain();
  return real(x);
}

/** The greatest int that is not above `x`. */
export const floor = (x: number): number => finiteInt(Math.floor(real(x)));
/** The least int that is not below `x`. */
export const ceil = (x: number): number => finiteInt(Math.ceil(real(x)));
/** `x` cut toward zero. */
export const trunc = (x: number): number => finiteInt(Math.trunc(real(x)));
/** The absolute value. */
export const fabs = (x: number): number => Math.abs(real(x));
/** The size of `x` with the sign of `y`. */
export const copysign = (x: number, y: number): number => (isNegative(real(y)) ? -fabs(x) : fabs(x));
/** The remainder that has the sign of `x`. */
export const fmod = (x: number, y: number): number => checked(real(x) % real(y), x);
/** The fraction and the whole part. */
export const modf = (x: number): [number, number] => tuple(isinf(x) ? 0 : real(x) % 1, Math.trunc(x));
/** The square root. */
export const sqrt = (x: number): number => checked(Math.sqrt(real(x)), x);
/** The whole part of an int's square root. */
export const isqrt = (n: number): number => Math.floor(sqrt(whole(n))) - Number(Math.floor(sqrt(n)) ** 2 > n);
/** The cube root. */
export const cbrt = (x: number): number => Math.cbrt(real(x));
/** `e` to a power. */
export const exp = (x: number): number => checked(Math.exp(real(x)), x);
/** `exp(x) - 1`, accurate near 0. */
export const expm1 = (x: number): number => checked(Math.expm1(real(x)), x);
/** The logarithm to a base, by default `e`. */
export const log = (x: number, base?: number): number =>
  Math.log(positive(x)) / (base === undefined ? 1 : Math.log(positive(base)));
/** The logarithm to base 2. */
export const log2 = (x: number): number => Math.log2(positive(x));
/** The logarithm to base 10. */
export const log10 = (x: number): number => Math.log10(positive(x));
/** `log(1 + x)`, accurate near 0. */
export const log1p = (x: number): number => (positive(1 + x), Math.log1p(x));
/** `x` to the power `y`. */
export const pow = (x: number, y: number): number => power(x === 0 && y < 0 ? positive(x) : real(x), real(y));
/** The sine of radians. */
export const sin = (x: number): number => checked(Math.sin(real(x)), x);
/** The cosine of radians. */
export const cos = (x: number): number => checked(Math.cos(real(x)), x);
/** The tangent of radians. */
export const tan = (x: number): number => checked(Math.tan(real(x)), x);
/** The arc sine, in radians. */
export const asin = (x: number): number => checked(Math.asin(real(x)), x);
/** The arc cosine, in radians. */
export const acos = (x: number): number => checked(Math.acos(real(x)), x);
/** The arc tangent, in radians. */
export const atan = (x: number): number => Math.atan(real(x));
/** The angle of the point (x, y), in radians. */
export const atan2 = (y: number, x: number): number => Math.atan2(real(y), real(x));
/** The hyperbolic sine. */
export const sinh = (x: number): number => checked(Math.sinh(real(x)), x);
/** The hyperbolic cosine. */
export const cosh = (x: number): number => checked(Math.cosh(real(x)), x);
/** The hyperbolic tangent. */
export const tanh = (x: number): number => Math.tanh(real(x));
/** Degrees as radians. */
export const radians = (angle: number): number => real(angle) * RADIANS_PER_DEGREE;
/** Radians as degrees. */
export const degrees = (angle: number): number => real(angle) * (180 / Math.PI);
/** Whether it is NaN. */
export const isnan = (x: number): boolean => Number.isNaN(real(x));
/** Whether it is an infinity. */
export const isinf = (x: number): boolean => fabs(x) === Infinity;
/** Whether it is neither an infinity nor NaN. */
export const isfinite = (x: number): boolean => Number.isFinite(real(x));

/** What rounding takes from `x * x`, by Dekker's splitting into halves of 26 bits. */
function squareError(x: number): number {
  const spread = x * 134217729;
  const high = spread - (spread - x);
  const low = x - high;
  return high * high - x * x + 2 * high * low + low * low;
}

/** The length of a vector. Like Python's and unlike `Math.hypot`, it is correctly rounded. */
export function hypot(...coordinates: number[]): number {
  let [sum, error] = [0, 0];
  for (const coordinate of coordinates) {
    const x = real(coordinate);
    const [square, total] = [x * x, sum + x * x];
    error += squareError(x) + (sum > square ? sum - total + square : square - total + sum);
    sum = total;
  }
  if (!(sum > 1e-280 && sum < 1e280)) return Math.hypot(...coordinates);
  const root = Math.sqrt(sum);
  return root + (sum - root * root - squareError(root) + error) / (2 * root);
}

/** The distance between two points. */
export function dist(p: Iterable<number>, q: Iterable<number>): number {
  const [from, to] = [list(p), list(q)];
  if (from.length !== to.length) throw new ValueError("both points must have the same number of dimensions");
  return hypot(...from.map((x, i) => x - to[i]));
}

/** Whether two numbers differ by at most `rel_tol` (1e-9) of the larger, or by at most `abs_tol` (0). */
export function isclose(a: number, b: number, ...args: Optional<{ rel_tol: number; abs_tol: number }>): boolean {
  const [relative = 1e-9, absolute = 0] = byName(args, "rel_tol", "abs_tol");
  if (a === b || isinf(a) || isinf(b)) return a === b;
  return Math.abs(a - b) <= Math.max(relative * Math.max(Math.abs(a), Math.abs(b)), absolute);
}

/** A sum that keeps what each addition rounds away. */
export function fsum(values: Dynamic): number {
  let [sum, error] = [0, 0];
  for (const value of list(values).map(real)) {
    const total = sum + value;
    error += Math.abs(sum) > Math.abs(value) ? sum - total + value : value - total + sum;
    sum = total;
  }
  return Number.isFinite(sum) ? sum + error : sum;
}

/** The product of the values and `start`, which is 1 by default. */
export function prod(values: Dynamic, { start = 1 }: { start?: number } = {}): number {
  return list(values).reduce(imul, start);
}

/** The greatest common divisor. */
export function gcd(...integers: number[]): number {
  const ofTwo = (a: number, b: number): number => (b === 0 ? Math.abs(a) : ofTwo(b, a % b));
  return integers.map(whole).reduce(ofTwo, 0);
}

/** The least common multiple. */
export function lcm(...integers: number[]): number {
  return integers.reduce((a, b) => (a === 0 || b === 0 ? 0 : Math.abs((a / gcd(a, b)) * b)), 1);
}

/** The number of ways to pick `k` of `n` things in order. */
export function perm(n: number, k = n): number {
  if (whole(n) < 0 || whole(k) < 0) throw new ValueError("n and k must be non-negative integers");
  let product = k > n ? 0n : 1n;
  for (let i = 0; i < k && i < n; i++) product *= BigInt(n - i);
  return narrow(product);
}

/** The product of 1 to `n`. */
export const factorial = (n: number): number => perm(n);
/** The number of ways to pick `k` of `n` things in any order. */
export const comb = (n: number, k: number): number => narrow(BigInt(perm(n, k)) / BigInt(perm(k)));
