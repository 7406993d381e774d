/** Python's `round`: halves go to the even side. Never gives -0. */
export function round(value: number): number {
  const nearest = Math.round(value);
  return (nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest) + 0;
}

/** Python's `int`: toward zero. Never gives -0. */
export function trunc(value: number): number {
  return Math.trunc(value) + 0;
}

/** Python's `%`: the result has the divisor's sign. */
export function modulo(value: number, divisor: number): number {
  const rest = value % divisor;
  return rest !== 0 && rest < 0 !== divisor < 0 ? rest + divisor : rest + 0;
}

/** `value`, or the nearer bound if it lies outside them. */
export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

/** `floor((a * b + c) / divisor)`, exact however large the product. For whole numbers with a sum of at least 0. */
export function mulAddDiv(a: number, b: number, c: number, divisor: number): number {
  const product = a * b;
  if (product < 2 ** 52) return Math.floor((product + c) / divisor);
  return Number((BigInt(a) * BigInt(b) + BigInt(c)) / BigInt(divisor));
}

/** The least whole number from `low` to `high` that passes `test`, which must hold from some number on; else `high`. */
export function firstWhere(low: number, high: number, test: (value: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Multiplies degrees into radians. */
export const RADIANS_PER_DEGREE = Math.PI / 180;
