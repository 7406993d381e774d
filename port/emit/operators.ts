// Arithmetic: JavaScript's operator where the types show that it gives Python's result, and else a helper.
import { Caught } from "../plan/guards.js";
import { isSequence, numberOf, type Expr, type Node, type Of } from "../syntax/tree.js";
import { forcesNumber, specialMethods, SPECIAL_NAMES } from "../types/operators.js";
import { Kind } from "../types/type.js";
import { mayDefine, negation } from "./conditions.js";
import { quote, type Context } from "./context.js";
import { expression } from "./expressions.js";
import { displayed } from "./text.js";

const SYMBOLS: Record<string, string> = {
  Add: "+",
  Sub: "-",
  Mult: "*",
  Div: "/",
  Mod: "%",
  Pow: "**",
  BitAnd: "&",
  LShift: "<<",
};
const IN_PLACE: Record<string, string | undefined> = {
  Add: "iadd",
  Sub: "isub",
  Mult: "imul_",
  BitOr: "ior",
  BitAnd: "iand",
  BitXor: "ixor",
};

/** One use of a binary operator, alone or in an assignment. */
export interface Operation {
  site: Node;
  operator: string;
  left: Expr;
  right: Expr;
}

/** An operand of arithmetic. TypeScript does not count `true` as 1. */
export function numeric(c: Context, node: Expr): string {
  return c.type(node).has(Kind.BOOL) && !c.type(node).has(Kind.UNKNOWN)
    ? `Number(${expression(c, node)})`
    : expression(c, node);
}

function areNumbers(c: Context, { site, operator, left, right }: Operation): boolean {
  const [a, b] = [c.type(left), c.type(right)];
  if (c.isGuarded(site, Caught.TYPE)) return a.isExactly(Kind.NUMERIC) && b.isExactly(Kind.NUMERIC);
  if (a.is(Kind.NUMERIC) && b.is(Kind.NUMERIC)) return true;
  if (mayDefine(c, a.or(b), ...specialMethods(operator))) return false;
  const isOnlyNumber = (type: typeof a): boolean => type.may(Kind.NUMERIC) && !type.may(Kind.STR | Kind.ARRAY);
  const forces = (other: typeof a, type: typeof a, isLeft: boolean): boolean =>
    type.may(Kind.NUMERIC) && (forcesNumber(operator, other, isLeft) || (other.is(Kind.NUMERIC) && isOnlyNumber(type)));
  return forces(b, a, true) || forces(a, b, false);
}

/** Whether the exact product of ints matters here, as it does under the `%` or `&` of a hash or a generator. */
function needsAllDigits(c: Context, node: Node): boolean {
  const parent = c.parent(node);
  if (parent.nodeType !== "BinOp") return false;
  if (/^(Add|Sub|BitXor)$/.test(parent.op.nodeType)) return needsAllDigits(c, parent);
  return (
    parent.left === node &&
    /^(Mod|BitAnd|RShift)$/.test(parent.op.nodeType) &&
    !((numberOf(parent.right) ?? Infinity) < 2 ** 15)
  );
}

/** Whether an expression may give a `bigint`, which only the helpers take. */
function mayBeHuge(c: Context, node: Node): boolean {
  if (node.nodeType === "Constant") return typeof node.value === "bigint";
  if (node.nodeType === "Name") {
    const statement = c.binding(node)?.definition && c.parent(c.binding(node)!.definition!);
    return (
      statement?.nodeType === "Assign" &&
      statement.value.nodeType !== "Name" &&
      statement.lineno < node.lineno &&
      mayBeHuge(c, statement.value)
    );
  }
  if (node.nodeType !== "BinOp" || !c.type(node).isExactly(Kind.INT)) return false;
  const [left, right] = [numberOf(node.left), numberOf(node.right)];
  if (node.op.nodeType === "Pow") return left !== undefined && right !== undefined && Math.abs(left ** right) > 2 ** 53;
  if (node.op.nodeType === "LShift") return right !== undefined && (left ?? 1) * 2 ** right > 2 ** 53;
  const isSmall = Math.min(Math.abs(left ?? Infinity), Math.abs(right ?? Infinity)) < 2 ** 10;
  if (node.op.nodeType === "Mult" && !isSmall && needsAllDigits(c, node)) return true;
  return !/^(Mod|BitAnd)$/.test(node.op.nodeType) && (mayBeHuge(c, node.left) || mayBeHuge(c, node.right));
}

/** JavaScript's operator, if it gives Python's result. */
export function plainSymbol(c: Context, operation: Operation): string | undefined {
  const { site, operator, left, right } = operation;
  const [a, b] = [c.type(left), c.type(right)];
  if (operator === "Add" && !mayDefine(c, a.or(b), ...specialMethods(operator))) {
    const areText = c.isGuarded(site, Caught.TYPE)
      ? a.or(b).isExactly(Kind.STR)
      : (a.is(Kind.STR) && b.may(Kind.STR)) || (b.is(Kind.STR) && a.may(Kind.STR));
    if (areText) return "+";
  }
  if (!areNumbers(c, operation) || [site, left, right].some((each) => mayBeHuge(c, each))) return undefined;
  const [first, second] = [numberOf(left), numberOf(right)];
  const mayDivideByZero = c.isGuarded(site, Caught.ZERO) && !(second !== undefined && second > 0);
  const isPlain: Record<string, boolean | undefined> = {
    Add: true,
    Sub: true,
    Mult: true,
    Div: !mayDivideByZero,
    Pow: !mayDivideByZero,
    Mod: !mayDivideByZero && a.is(Kind.NATURAL | Kind.BOOL) && b.is(Kind.NATURAL),
    BitAnd: [first, second].some((mask) => mask !== undefined && mask >= 0 && mask < 2 ** 31),
    LShift: first !== undefined && second !== undefined && second >= 0 && Math.abs(first) * 2 ** second < 2 ** 31,
  };
  return isPlain[operator] ? SYMBOLS[operator] : undefined;
}

/** The value of an operation. `isInPlace` is for `+=` and the like, which change a list, set or dict. */
export function operate(c: Context, operation: Operation, isInPlace = false): string {
  const { site, operator, left, right } = operation;
  const [a, b] = [c.type(left), c.type(right)];
  const symbol = plainSymbol(c, operation);
  if (symbol)
    return a.is(Kind.STR) || b.is(Kind.STR)
      ? `(${expression(c, left)} + ${expression(c, right)})`
      : `(${numeric(c, left)} ${symbol} ${numeric(c, right)})`;
  const isExact = (a.is(Kind.INT) && b.is(Kind.INT)) || Number.isInteger(Math.log2(numberOf(right) ?? 0));
  if (operator === "FloorDiv" && isExact && plainSymbol(c, { ...operation, operator: "Div" })) {
    return `Math.floor(${numeric(c, left)} / ${numeric(c, right)})`;
  }
  if (operator === "Add" && !isInPlace && a.isExactly(Kind.LIST) && b.isExactly(Kind.LIST)) {
    const spread = (node: Expr): string =>
      isSequence(node) ? expression(c, node).slice(1, -1) : `...${expression(c, node)}`;
    return `[${[spread(left), spread(right)].filter(Boolean).join(", ")}]`;
  }
  const operands = [
    expression(c, left),
    operator === "Mod" && a.is(Kind.STR) ? displayed(c, right) : expression(c, right),
  ];
  if (isInPlace && a.may(Kind.LIST | Kind.SET | Kind.DICT | Kind.INSTANCE)) {
    if (IN_PLACE[operator]) return c.py(IN_PLACE[operator], ...operands);
    if (mayDefine(c, a, specialMethods(operator)[2]))
      return c.py("inplace", quote(SPECIAL_NAMES[operator]), ...operands);
  }
  const isWhole = mayBeHuge(c, site) && (operator === "Mult" || operator === "Pow");
  return c.py(operator === "Div" ? "div" : `${isWhole ? "i" : ""}${SPECIAL_NAMES[operator]}`, ...operands);
}

/** `-x`, `+x`, `~x` or `not x`. */
export function unaryOperation(c: Context, node: Of<"UnaryOp">): string {
  const { op, operand } = node;
  const type = c.type(operand);
  if (op.nodeType === "Not") return negation(c, operand);
  const isNumber = c.isGuarded(node, Caught.TYPE)
    ? type.isExactly(Kind.NUMERIC)
    : type.may(Kind.NUMERIC) && !mayDefine(c, type, "__neg__", "__pos__");
  if (op.nodeType === "Invert" || !isNumber || mayBeHuge(c, operand))
    return c.py({ Invert: "invert", USub: "neg", UAdd: "pos" }[op.nodeType], expression(c, operand));
  return `(${op.nodeType === "USub" ? "-" : "+"}${numeric(c, operand)})`;
}
