// Floats in decimal. Python rounds the exact binary value, halves to even; JavaScript rounds halves up.

/** `value * 10 ** places` as the nearest whole number, exactly. `value` is finite and not negative. */
export function scaled(value: number, places: number): bigint {
  let doublings = 0;
  for (; !Number.isInteger(value); doublings++) value *= 2;
  const numerator = BigInt(value) * 10n ** BigInt(Math.max(places, 0));
  const denominator = (10n ** BigInt(Math.max(-places, 0))) << BigInt(doublings);
  const [quotient, twiceRest] = [numerator / denominator, 2n * (numerator % denominator)];
  return quotient + (twiceRest > denominator ? 1n : twiceRest === denominator ? quotient & 1n : 0n);
}

/** A value that is finite and not negative, with `places` digits after the point. */
export function fixed(value: number, places: number): string {
  const digits = String(scaled(value, places)).padStart(places + 1, "0");
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** The first `count` significant digits, or the fewest that identify the value; and the power of ten of the first. */
export function significant(value: number, count?: number): [digits: string, exponent: number] {
  const [mantissa, power] = value.toExponential(count === undefined ? undefined : 40).split("e");
  const exponent = Number(power);
  if (count === undefined) return [mantissa.replace(".", ""), exponent];
  const digits = String(scaled(value, count - 1 - exponent)).padStart(count, "0");
  return [digits.slice(0, count), exponent + digits.length - count];
}

/** Digits in the form `1.5e+07`. */
export function scientific(digits: string, exponent: number): string {
  const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
  return `${mantissa}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

/** Digits without an exponent. A whole number has no point. */
export function positional(digits: string, exponent: number): string {
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  if (digits.length <= exponent + 1) return digits.padEnd(exponent + 1, "0");
  return `${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`;
}

/** Whether a number's sign is minus, as that of -0 is. */
export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** A number as Python shows a float: `4.0`, `1e+16`, `inf`. */
export function float_str(value: number): string {
  if (Number.isNaN(value)) return "nan";
  const size = Math.abs(value);
  const sign = isNegative(value) ? "-" : "";
  if (size === Infinity) return `${sign}inf`;
  if (size >= 1e16 || (size < 1e-4 && size > 0)) return sign + scientific(...significant(size));
  return `${sign}${size}${Number.isInteger(size) ? ".0" : ""}`;
}

/** Whether a number is shown as an int. From 1e16 up, where ints are no longer exact, it is taken for a float. */
export function looksWhole(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) < 1e16;
}
