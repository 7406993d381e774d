// The arithmetic and bit operators. Each tries numbers first, in a function small enough to be inlined.
import { concat } from "../core/bytes.js";
import type { Dynamic } from "../core/dynamic.js";
import { modulo } from "../core/numbers.js";
import { isNumeric, trySpecial } from "./comparison.js";
import { Dict, DictView, fill } from "./dict.js";
import { OverflowError, TypeError, ValueError, ZeroDivisionError } from "./exceptions.js";
import { extendList } from "./list.js";
import { interpolate } from "./percent-format.js";
import { asSet, FrozenSet, ValueSet } from "./set.js";
import { isBoxed, isTuple, kindOf, like, narrow, NotImplemented, plainOf, Real, tuple, whole } from "./values.js";

interface Operator {
  readonly symbol: string;
  /** The special method's name without its underscores. */
  readonly name: string;
  readonly numbers: (a: number, b: number) => Dynamic;
  /** For whole numbers of which one is a bigint. */
  readonly integers?: (a: bigint, b: bigint) => bigint;
  /** For built-in containers; `undefined` if it does not apply. */
  readonly others?: (a: Dynamic, b: Dynamic) => Dynamic;
}

const isWhole = (value: unknown): boolean => typeof value !== "number" || Number.isInteger(value);

function operate(operator: Operator, a: Dynamic, b: Dynamic): Dynamic {
  if (isNumeric(a) && isNumeric(b)) {
    const isBig = (typeof a === "bigint" || typeof b === "bigint") && isWhole(a) && isWhole(b);
    if (isBig && operator.integers) return narrow(operator.integers(BigInt(a), BigInt(b)));
    return operator.numbers(Number(a), Number(b));
  }
  let result = trySpecial(a, `__${operator.name}__`, b);
  if (result === NotImplemented) result = trySpecial(b, `__r${operator.name}__`, a);
  if (result !== NotImplemented) return result;
  if ((result = operator.others?.(a, b)) !== undefined) return result;
  if (typeof plainOf(a) === "string" && typeof plainOf(b) === "string" && operator === ADD)
    return plainOf(a) + plainOf(b);
  if (isBoxed(a)) return operate(operator, Number(a), b);
  if (isBoxed(b)) return operate(operator, a, Number(b));
  throw new TypeError(`unsupported operand type(s) for ${operator.symbol}: '${kindOf(a)}' and '${kindOf(b)}'`);
}

const isSetLike = (value: unknown): boolean => value instanceof Set || value instanceof DictView;

function onSets(method: "union" | "intersection" | "difference" | "symmetric_difference"): Operator["others"] {
  return (a, b) => (isSetLike(a) && (isSetLike(b) || a instanceof DictView) ? asSet(a)[method](b) : undefined);
}

function join(a: Dynamic, b: Dynamic): Dynamic {
  if (Array.isArray(a) && Array.isArray(b) && isTuple(a) === isTuple(b)) return like(a, [...a, ...b]);
  return a instanceof Uint8Array && b instanceof Uint8Array ? concat([a, b]) : undefined;
}

function repeat(items: Dynamic, count: Dynamic): Dynamic {
  if (!isNumeric(count)) return undefined;
  if (typeof items === "string") return items.repeat(Math.max(0, whole(count)));
  if (!Array.isArray(items) && !(items instanceof Uint8Array)) return undefined;
  const repeated = [];
  for (let left = whole(count); left > 0 && items.length > 0; left--) for (const item of items) repeated.push(item);
  return Array.isArray(items) ? like(items, repeated) : Uint8Array.from(repeated);
}

function divisor<Value extends number | bigint>(value: Value, what: string): Value {
  if (Number(value) === 0) throw new ZeroDivisionError(`${what} by zero`);
  return value;
}

function bigModulo(a: bigint, b: bigint): bigint {
  return ((a % divisor(b, "integer modulo")) + b) % b;
}

/** The quotient is made from the exact remainder, so `1 // 0.1` is 9, as in Python. */
function floorQuotient(a: number, b: number): number {
  divisor(b, "integer division or modulo");
  if ((a | 0) === a && (b | 0) === b) return Math.floor(a / b) + 0;
  const rest = a % b;
  return Math.round((a - rest) / b) - (rest !== 0 && rest < 0 !== b < 0 ? 1 : 0) + 0;
}

function power(base: number, exponent: number): number {
  if (base === 0 && exponent < 0) throw new ZeroDivisionError("0.0 cannot be raised to a negative power");
  if (base === 1) return 1;
  const result = base ** exponent;
  if (Number.isFinite(result) || !Number.isFinite(base) || !Number.isFinite(exponent)) {
    // JavaScript's `**` can be off by a bit where C's `pow` is exact.
    const isLarge = Math.abs(result) > 2 ** 53 && Number.isFinite(result);
    return isLarge && Number.isInteger(base) && Number.isInteger(exponent)
      ? Number(BigInt(base) ** BigInt(exponent))
      : result;
  }
  if (Number.isNaN(result)) throw new ValueError("a negative number to a fractional power is complex: not supported");
  throw new OverflowError("Numerical result out of range");
}

function shiftCount(count: bigint): bigint {
  if (count < 0n) throw new ValueError("negative shift count");
  return count;
}

function bitwise(
  symbol: string,
  name: string,
  integers: (a: bigint, b: bigint) => bigint,
  others?: Operator["others"],
): Operator {
  const numbers = (a: number, b: number): Dynamic => {
    if (Number.isInteger(a) && Number.isInteger(b)) return narrow(integers(BigInt(a), BigInt(b)));
    throw new TypeError(`unsupported operand type(s) for ${symbol}: '${kindOf(a)}' and '${kindOf(b)}'`);
  };
  return { symbol, name, numbers, integers, others };
}

const ADD: Operator = { symbol: "+", name: "add", numbers: (a, b) => a + b, integers: (a, b) => a + b, others: join };
const SUBTRACT: Operator = {
  symbol: "-",
  name: "sub",
  numbers: (a, b) => a - b,
  integers: (a, b) => a - b,
  others: onSets("difference"),
};
const MULTIPLY: Operator = {
  symbol: "*",
  name: "mul",
  numbers: (a, b) => a * b,
  integers: (a, b) => a * b,
  others: (a, b) => repeat(a, b) ?? repeat(b, a),
};
const DIVIDE: Operator = { symbol: "/", name: "truediv", numbers: (a, b) => a / divisor(b, "division") };
const FLOOR_DIVIDE: Operator = {
  symbol: "//",
  name: "floordiv",
  numbers: floorQuotient,
  integers: (a, b) => (a - bigModulo(a, b)) / b,
};
const MODULO: Operator = {
  symbol: "%",
  name: "mod",
  numbers: (a, b) => modulo(a, divisor(b, "integer modulo")),
  integers: bigModulo,
};
const POWER: Operator = { symbol: "** or pow()", name: "pow", numbers: power };
const MATRIX_MULTIPLY: Operator = {
  symbol: "@",
  name: "matmul",
  numbers() {
    throw new TypeError("unsupported operand type(s) for @: numbers");
  },
};
const AND = bitwise("&", "and", (a, b) => a & b, onSets("intersection"));
const XOR = bitwise("^", "xor", (a, b) => a ^ b, onSets("symmetric_difference"));
const OR = bitwise(
  "|",
  "or",
  (a, b) => a | b,
  (a, b) => (a instanceof Map && b instanceof Map ? new Dict(a, b) : onSets("union")!(a, b)),
);
const SHIFT_LEFT = bitwise("<<", "lshift", (a, b) => a << shiftCount(b));
const SHIFT_RIGHT = bitwise(">>", "rshift", (a, b) => a >> shiftCount(b));

/** `a + b`. */
export function add(a: unknown, b: unknown): Dynamic {
  if (typeof a === "number" && typeof b === "number") return a + b;
  return typeof a === "string" && typeof b === "string" ? a + b : operate(ADD, a, b);
}

/** `a - b`. */
export function sub(a: unknown, b: unknown): Dynamic {
  return typeof a === "number" && typeof b === "number" ? a - b : operate(SUBTRACT, a, b);
}

/** `a * b`, which also repeats a string or a list. */
export function mul(a: unknown, b: unknown): Dynamic {
  return typeof a === "number" && typeof b === "number" ? a * b : operate(MULTIPLY, a, b);
}

/** `a / b`. Raises `ZeroDivisionError`. */
export function div(a: unknown, b: unknown): Dynamic {
  return typeof a === "number" && typeof b === "number" && b !== 0 ? a / b : operate(DIVIDE, a, b);
}

/** `a // b`, which rounds down. Raises `ZeroDivisionError`. */
export function floordiv(a: unknown, b: unknown): Dynamic {
  return typeof a === "number" && typeof b === "number" ? floorQuotient(a, b) : operate(FLOOR_DIVIDE, a, b);
}

/** `a % b`, which has the sign of `b`; or a string's `%` formatting. */
export function mod(a: unknown, b: unknown): Dynamic {
  if (typeof a === "number" && typeof b === "number" && b !== 0) return modulo(a, b);
  return typeof a === "string" ? interpolate(a, b) : operate(MODULO, a, b);
}

/** The quotient and the remainder, as a tuple. */
export function divmod(a: unknown, b: unknown): [Dynamic, Dynamic] {
  const own = trySpecial(a, "__divmod__", b);
  return own === NotImplemented ? tuple(floordiv(a, b), mod(a, b)) : own;
}

/** `base ** exponent`, or with a modulus the exact remainder of that. */
export function pow(base: Dynamic, exponent: Dynamic, modulus?: Dynamic): Dynamic {
  if (modulus == null) return typeof base === "bigint" ? ipow(base, exponent) : operate(POWER, base, exponent);
  if (exponent < 0) throw new ValueError("pow() with a modulus needs an exponent of at least 0");
  const size = BigInt(modulus);
  let result = 1n;
  for (let square = BigInt(base), left = BigInt(exponent); left > 0n; left >>= 1n, square = (square * square) % size) {
    if (left & 1n) result = (result * square) % size;
  }
  return narrow(bigModulo(result, size));
}

const areWhole = (a: unknown, b: unknown): boolean => isNumeric(a) && isNumeric(b) && isWhole(a) && isWhole(b);

/** `a * b` for ints, exactly: beyond 2 ** 53 the result is a bigint, which the other operators here accept. */
export function imul(a: Dynamic, b: Dynamic): Dynamic {
  const product = mul(a, b);
  return Number.isSafeInteger(product) || !areWhole(a, b) ? product : narrow(BigInt(a) * BigInt(b));
}

/** `base ** exponent` for ints, exactly: beyond 2 ** 53 the result is a bigint. */
export function ipow(base: Dynamic, exponent: Dynamic): Dynamic {
  if (!areWhole(base, exponent) || exponent < 0) return operate(POWER, base, exponent);
  return narrow(BigInt(base) ** BigInt(exponent));
}

/** `a @ b`. */
export function matmul(a: unknown, b: unknown): Dynamic {
  return operate(MATRIX_MULTIPLY, a, b);
}

const isInt32 = (value: unknown): value is number => typeof value === "number" && (value | 0) === value;

/** `a & b`, which does not wrap at 32 bits. */
export function and(a: unknown, b: unknown): Dynamic {
  if (isInt32(a) && isInt32(b)) return a & b;
  return typeof a === "boolean" && typeof b === "boolean" ? a && b : operate(AND, a, b);
}

/** `a | b`, which does not wrap at 32 bits. */
export function or(a: unknown, b: unknown): Dynamic {
  if (isInt32(a) && isInt32(b)) return a | b;
  return typeof a === "boolean" && typeof b === "boolean" ? a || b : operate(OR, a, b);
}

/** `a ^ b`, which does not wrap at 32 bits. */
export function xor(a: unknown, b: unknown): Dynamic {
  if (isInt32(a) && isInt32(b)) return a ^ b;
  return typeof a === "boolean" && typeof b === "boolean" ? a !== b : operate(XOR, a, b);
}

/** `a << b`. Beyond 2 ** 53 the result is a bigint. */
export function lshift(a: unknown, b: unknown): Dynamic {
  return isInt32(a) && isInt32(b) && b >= 0 && b <= 21 ? a * (1 << b) : operate(SHIFT_LEFT, a, b);
}

/** `a >> b`. */
export function rshift(a: unknown, b: unknown): Dynamic {
  return isInt32(a) && isInt32(b) && b >= 0 && b < 32 ? a >> b : operate(SHIFT_RIGHT, a, b);
}

function unary(symbol: string, method: string, value: Dynamic, onNumber: (value: Dynamic) => Dynamic): Dynamic {
  if (typeof value === "object" && value?.[method] !== undefined) return value[method]();
  if (isNumeric(value) || isBoxed(value)) return onNumber(typeof value === "bigint" ? value : Number(value));
  throw new TypeError(`bad operand type for ${symbol}: '${kindOf(value)}'`);
}

/** `-value`. */
export function neg(value: unknown): Dynamic {
  return typeof value === "number" ? -value : unary("unary -", "__neg__", value, (number) => -number);
}

/** `+value`. */
export function pos(value: unknown): Dynamic {
  return unary("unary +", "__pos__", value, (number) => number);
}

/** `~value`. */
export function invert(value: unknown): Dynamic {
  return unary("unary ~", "__invert__", value, (number) => sub(-1, number));
}

/** The absolute value. */
export function abs(value: unknown): Dynamic {
  if (typeof value === "number") return Math.abs(value);
  if (value instanceof Real) return new Real(Math.abs(value.valueOf()));
  return unary("abs()", "__abs__", value, (number) => (number < 0 ? -number : number));
}

const BINARY = { add, sub, mul, truediv: div, floordiv, mod, pow, matmul, and, or, xor, lshift, rshift };
const SET_UPDATES: Partial<Record<string, string>> = {
  or: "update",
  and: "intersection_update",
  sub: "difference_update",
  xor: "symmetric_difference_update",
};

/** An augmented assignment, by its special method's name: `a = inplace("truediv", a, b)`. Containers are changed. */
export function inplace(name: keyof typeof BINARY, a: Dynamic, b: Dynamic): Dynamic {
  if (typeof a !== "object") return BINARY[name](a, b);
  const result = trySpecial(a, `__i${name}__`, b);
  if (result !== NotImplemented) return result;
  if (Array.isArray(a) && !isTuple(a) && (name === "add" || name === "mul")) {
    extendList(a, name === "add" ? b : mul(a.splice(0), b));
  } else if (a instanceof ValueSet && !(a instanceof FrozenSet) && isSetLike(b) && SET_UPDATES[name]) {
    (a as Dynamic)[SET_UPDATES[name]](b);
  } else if (a instanceof Map && name === "or") fill(a, b);
  else return BINARY[name](a, b);
  return a;
}

/** The value of `a` after `a += b`. A list is extended in place. */
export function iadd(a: unknown, b: unknown): Dynamic {
  return typeof a === "number" && typeof b === "number" ? a + b : inplace("add", a, b);
}

/** The value of `a` after `a -= b`. */
export function isub(a: unknown, b: unknown): Dynamic {
  return typeof a === "number" && typeof b === "number" ? a - b : inplace("sub", a, b);
}

/** The value of `a` after `a *= b`. */
export function imul_(a: unknown, b: unknown): Dynamic {
  return typeof a === "number" && typeof b === "number" ? a * b : inplace("mul", a, b);
}

/** The value of `a` after `a |= b`. */
export function ior(a: unknown, b: unknown): Dynamic {
  return inplace("or", a, b);
}

/** The value of `a` after `a &= b`. */
export function iand(a: unknown, b: unknown): Dynamic {
  return inplace("and", a, b);
}

/** The value of `a` after `a ^= b`. */
export function ixor(a: unknown, b: unknown): Dynamic {
  return inplace("xor", a, b);
}
