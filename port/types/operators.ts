// The types that Python's operators give.
import type { Node } from "../syntax/tree.js";
import type { Heap } from "./heap.js";
import { BOOL, FLOAT, INT, Kind, NATURAL, NOTHING, NUMBER, STR, Type, UNKNOWN } from "./type.js";

/** The stem of each operator's special method. */
export const SPECIAL_NAMES: Readonly<Record<string, string>> = {
  Add: "add",
  Sub: "sub",
  Mult: "mul",
  MatMult: "matmul",
  Div: "truediv",
  FloorDiv: "floordiv",
  Mod: "mod",
  Pow: "pow",
  LShift: "lshift",
  RShift: "rshift",
  BitOr: "or",
  BitXor: "xor",
  BitAnd: "and",
};

/** The special methods that an operator may call. */
export function specialMethods(operator: string): string[] {
  return ["", "r", "i"].map((prefix) => `__${prefix}${SPECIAL_NAMES[operator]}__`);
}

function arithmetic(operator: string, left: Type, right: Type): Type {
  if (left.kinds === 0 || right.kinds === 0) return NOTHING;
  if (operator === "Div") return FLOAT;
  const whole = Kind.INT | Kind.BOOL;
  const isBitwise = /^Bit|Shift/.test(operator);
  if (operator.startsWith("Bit") && left.isExactly(Kind.BOOL) && right.isExactly(Kind.BOOL)) return BOOL;
  const isFloat = left.has(Kind.FLOAT) || right.has(Kind.FLOAT) || (operator === "Pow" && right.has(Kind.NEGATIVE));
  const isSigned = operator === "Sub" || right.has(Kind.NEGATIVE) || (operator !== "Mod" && left.has(Kind.NEGATIVE));
  const ints = left.has(whole) && right.has(whole) ? (isSigned ? INT : NATURAL) : NOTHING;
  const flags = operator.startsWith("Bit") && left.has(Kind.BOOL) && right.has(Kind.BOOL) ? BOOL : NOTHING;
  return ints.or(flags).or(isFloat && !isBitwise ? FLOAT : NOTHING);
}

/** Whether an unknown operand beside a number must be a number too, for the operator not to fail. */
export function forcesNumber(operator: string, other: Type, isLeft: boolean): boolean {
  if (!other.is(Kind.NUMERIC)) return false;
  return operator === "Mult" ? other.is(Kind.FLOAT) : !(operator === "Mod" && isLeft);
}

/** The type of `left OPERATOR right`. */
export function binary(heap: Heap, operator: string, left: Type, right: Type, site: Node): Type {
  if (left.kinds === 0 || right.kinds === 0) return NOTHING;
  const isOverloaded = heap.classes.anyDefines(...specialMethods(operator));
  const settle = (type: Type, other: Type, isLeft: boolean): Type =>
    type.has(Kind.UNKNOWN) && !isOverloaded && forcesNumber(operator, other, isLeft) ? NUMBER : type;
  [left, right] = [settle(left, right, true), settle(right, left, false)];
  if (operator === "Mod" && left.is(Kind.STR)) return STR;
  if (operator === "Add" && !isOverloaded && (left.is(Kind.STR) || right.is(Kind.STR))) return STR;

  const results = [arithmetic(operator, left.only(Kind.NUMERIC), right.only(Kind.NUMERIC))];
  const either = left.or(right);
  const isConcatenation = operator === "Add" && !isOverloaded && (left.is(Kind.ARRAY) || right.is(Kind.ARRAY));
  if (either.may(Kind.INSTANCE | Kind.ITERABLE | Kind.CLASS) && !isConcatenation) results.push(UNKNOWN);
  if (/^(Add|Mult|Mod)$/.test(operator)) results.push(either.only(Kind.STR));
  for (const kind of /^(Add|Mult)$/.test(operator) ? [Kind.LIST, Kind.TUPLE] : [Kind.SET, Kind.DICT]) {
    if (!either.has(kind)) continue;
    const sources = either.only(kind | Kind.UNKNOWN);
    const items = operator === "Mult" ? heap.items(either.only(kind)) : heap.items(sources);
    results.push(heap.container(site, kind, items, heap.values(sources)));
  }
  return Type.union(results);
}

/** The type of `-value`, `+value`, `~value` or `not value`. */
export function unary(operator: string, value: Type): Type {
  if (operator === "Not") return BOOL;
  const whole = value.has(Kind.INT | Kind.BOOL) ? INT : NOTHING;
  return Type.union([whole, value.only(Kind.FLOAT), value.may(Kind.INSTANCE) ? UNKNOWN : NOTHING]);
}
