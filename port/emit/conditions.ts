// Truth, `and`, `or`, and comparisons.
import { Caught } from "../plan/guards.js";
import { isNone, isPure, isSequence, isSimple, isStarred, numberOf, type Expr, type Of } from "../syntax/tree.js";
import { Kind, Type } from "../types/type.js";
import { overlaps } from "./annotations.js";
import type { Context } from "./context.js";
import { array, expression } from "./expressions.js";
import { numeric } from "./operators.js";

const SCALARS = Kind.NONE | Kind.NUMERIC | Kind.STR;
const BY_IDENTITY = Kind.INSTANCE | Kind.CLASS | Kind.FUNCTION | Kind.MODULE;
const ORDERINGS: Record<string, [symbol: string, helper: string] | undefined> = {
  Lt: ["<", "lt"],
  LtE: ["<=", "le"],
  Gt: [">", "gt"],
  GtE: [">=", "ge"],
};
const OPPOSITES: Record<string, string | undefined> = {
  Eq: "NotEq",
  NotEq: "Eq",
  Is: "IsNot",
  IsNot: "Is",
  In: "NotIn",
  NotIn: "In",
};

/** Whether an instance in a type may have one of some special methods. */
export function mayDefine(c: Context, type: Type, ...names: string[]): boolean {
  const { classes } = c.plan;
  if (type.has(Kind.UNKNOWN) && (c.plan.isFragment || classes.anyDefines(...names))) return true;
  return type
    .instances()
    .some((each) => each.isOpen || names.some((name) => classes.lookup(each, name).attributes.length > 0));
}

/** Whether JavaScript and Python agree on which values of a type are true. */
function hasPlainTruth(c: Context, type: Type): boolean {
  return type.isExactly(SCALARS | BY_IDENTITY) && !mayDefine(c, type, "__bool__", "__len__");
}

/** The length of a list, tuple, dict or set, if the type tells which. It is `undefined` for `None`. */
export function sizeOf(c: Context, node: Expr, allowNone = false): string | undefined {
  const type = c.type(node);
  const member = type.is(Kind.ARRAY) ? "length" : type.is(Kind.DICT | Kind.SET) ? "size" : undefined;
  return member && `${expression(c, node)}${allowNone && type.has(Kind.NONE) ? "?." : "."}${member}`;
}

/** Code that is truthy in JavaScript when an expression is true in Python. */
export function condition(c: Context, node: Expr): string {
  if (c.module.source.unsupported.has(node) || c.replaced.has(node)) return c.py("bool", expression(c, node));
  if (node.nodeType === "BoolOp")
    return `(${node.values.map((each) => condition(c, each)).join(node.op.nodeType === "And" ? " && " : " || ")})`;
  const type = c.type(node);
  // TypeScript takes a literal in a condition for a mistake.
  const isLiteral =
    /^(Constant|JoinedStr|Lambda)$/.test(node.nodeType) && !type.is(Kind.BOOL) && !/^[01]$/.test(`${numberOf(node)}`);
  if (hasPlainTruth(c, type) && !isLiteral) return expression(c, node);
  const size = sizeOf(c, node, true);
  return size === undefined ? c.py("bool", expression(c, node)) : type.has(Kind.NONE) ? size : `(${size} > 0)`;
}

/** `not node`. */
export function negation(c: Context, node: Expr): string {
  const opposite = node.nodeType === "Compare" && node.ops.length === 1 ? OPPOSITES[node.ops[0].nodeType] : undefined;
  if (opposite && node.nodeType === "Compare" && !c.plan.classes.anyDefines("__ne__"))
    return compare(c, node, opposite, node.left, node.comparators[0]);
  const size = node.nodeType === "BoolOp" || c.type(node).has(Kind.NONE) ? undefined : sizeOf(c, node);
  return size === undefined ? `(!${condition(c, node)})` : `(${size} === 0)`;
}

/** `bool(node)`. */
export function truth(c: Context, node: Expr): string {
  const code = condition(c, node);
  const isBoolean =
    c.type(node).isExactly(Kind.BOOL) ||
    (node.nodeType !== "BoolOp" && (code.endsWith(" > 0)") || code.startsWith(c.py("bool"))));
  return isBoolean ? code : `(!!${code})`;
}

/** `and` or `or`, whose value is one of the operands. */
export function logical(c: Context, node: Of<"BoolOp">): string {
  const isAnd = node.op.nodeType === "And";
  const last = node.values.length - 1;
  return node.values.slice(0, last).reduceRight(
    (rest, each) => {
      const code = expression(c, each);
      if (hasPlainTruth(c, c.type(each)) && each.nodeType !== "Constant")
        return `(${code} ${isAnd ? "&&" : "||"} ${rest})`;
      if (isSimple(each)) return `(${condition(c, each)} ? ${isAnd ? `${rest} : ${code}` : `${code} : ${rest}`})`;
      if (/\byield\b/.test(rest)) return c.unsupported(node, "`yield` in an operand of `and` or `or`");
      return c.py(isAnd ? "both" : "either", code, `() => ${rest}`);
    },
    expression(c, node.values[last]),
  );
}

/** JavaScript's operator that gives Python's `==` for two types, if there is one. */
function equalityOperator(c: Context, left: Type, right: Type, literal?: number): "===" | "==" | undefined {
  if (mayDefine(c, left.or(right), "__eq__", "__ne__")) return undefined;
  if ([...left.instances(), ...right.instances()].some((each) => each.inherited("equals"))) return undefined;
  const isSingle = (type: Type): boolean => type.isExactly(SCALARS | BY_IDENTITY);
  if (!isSingle(left) && !isSingle(right)) return undefined;
  const mixesFlags = (a: Type, b: Type): boolean => a.may(Kind.BOOL) && b.may(Kind.NUMBER);
  const isFlagValue = literal === undefined || literal === 0 || literal === 1;
  if (isFlagValue && (mixesFlags(left, right) || mixesFlags(right, left)))
    return left.or(right).isExactly(Kind.NUMERIC) ? "==" : undefined;
  // A function that returns nothing gives `undefined`, which is `None` too.
  const mixesNothing = left.may(Kind.NONE) && right.may(Kind.NONE) && left.or(right).has(Kind.UNKNOWN);
  return mixesNothing ? undefined : "===";
}

/** Whether `includes` and `indexOf` find what Python's `==` would. */
export function comparesPlainly(c: Context, item: Type, items: Type): boolean {
  return equalityOperator(c, item, items) === "===" && overlaps(c, item, items);
}

function membership(c: Context, item: Expr, container: Expr): string {
  const { heap } = c.plan.types;
  const [itemType, type] = [c.type(item), c.type(container)];
  const isInOrder =
    (isPure(item) && isPure(container)) ||
    item.nodeType === "Constant" ||
    (item.nodeType === "Name" && c.binding(item)?.isShared === false) ||
    container.nodeType === "Name" ||
    ("elts" in container && isPure(container));
  if (!isInOrder)
    return `((item${c.annotate("any")}, items${c.annotate("any")}) => ${c.py("contains", "items", "item")})(${expression(c, item)}, ${expression(c, container)})`;
  if ((isSequence(container) || container.nodeType === "Set") && !container.elts.some(isStarred)) {
    const isPlain = container.elts.every(
      (each) =>
        equalityOperator(c, itemType, c.type(each), numberOf(each)) === "===" && overlaps(c, itemType, c.type(each)),
    );
    if (isPlain && container.elts.length > 0) return `${array(c, container.elts)}.includes(${expression(c, item)})`;
  }
  const items = type.is(Kind.ARRAY | Kind.DICT | Kind.SET) ? heap.items(type) : undefined;
  const isText = type.is(Kind.STR) && itemType.is(Kind.STR);
  const isKeyed = items && type.is(Kind.DICT | Kind.SET) && overlaps(c, itemType, items) && !itemType.has(Kind.LIST);
  const isListed = items && type.is(Kind.ARRAY) && comparesPlainly(c, itemType, items);
  if (isText || isKeyed || isListed)
    return `${expression(c, container)}.${isKeyed ? "has" : "includes"}(${expression(c, item)})`;
  return c.py("contains", expression(c, container), expression(c, item));
}

function compare(c: Context, site: Expr, operator: string, left: Expr, right: Expr): string {
  const [leftType, rightType] = [c.type(left), c.type(right)];
  const both = (): string[] => [expression(c, left), expression(c, right)];
  const ordering = ORDERINGS[operator];
  if (ordering) {
    const mayFail = c.isGuarded(site, Caught.TYPE);
    const is = (type: Type, kinds: number): boolean => (mayFail ? type.isExactly(kinds) : type.is(kinds));
    const holds = (kinds: number): boolean =>
      (is(leftType, kinds) && is(rightType, kinds)) ||
      (!mayFail &&
        [leftType, rightType].some((each) => each.is(kinds)) &&
        [leftType, rightType].every((each) => each.may(kinds)));
    const isOverloaded = mayDefine(c, leftType.or(rightType), "__lt__", "__gt__", "__le__", "__ge__");
    if (!isOverloaded && holds(Kind.NUMERIC)) return `(${numeric(c, left)} ${ordering[0]} ${numeric(c, right)})`;
    return !isOverloaded && holds(Kind.STR) ? `(${both().join(` ${ordering[0]} `)})` : c.py(ordering[1], ...both());
  }
  const isNegated = /Not/.test(operator);
  if (operator.endsWith("In")) return isNegated ? `(!${membership(c, left, right)})` : membership(c, left, right);
  const isIdentity = operator.startsWith("Is");
  if ((isNone(left) || isNone(right)) && (isIdentity || !mayDefine(c, leftType.or(rightType), "__eq__"))) {
    return `(${expression(c, isNone(right) ? left : right)} ${isNegated ? "!=" : "=="} null)`;
  }
  const isFresh = [left, right].some((each) => /^(List|Tuple|Lambda)$/.test(each.nodeType));
  const areLiterals = [left, right].every(
    (each) => each.nodeType === "Constant" || numberOf(each) !== undefined || c.plan.scopes.isBuiltIn(each, "__name__"),
  );
  const symbol = isIdentity ? "===" : equalityOperator(c, leftType, rightType, numberOf(left) ?? numberOf(right));
  if (symbol === "==" && !areLiterals) return `(${numeric(c, left)} ${isNegated ? "!==" : "==="} ${numeric(c, right)})`;
  if (symbol === "===" && !isFresh && !areLiterals && overlaps(c, leftType, rightType))
    return `(${both().join(isNegated ? " !== " : " === ")})`;
  if (isIdentity) return isNegated ? `(!${c.py("is", ...both())})` : c.py("is", ...both());
  return c.py(isNegated ? "ne" : "eq", ...both());
}

/** A comparison, or a chain of them. */
export function comparison(c: Context, node: Of<"Compare">): string {
  const operands = [node.left, ...node.comparators];
  const links = (from: number): string => {
    const [operator, left, right] = [node.ops[from], operands[from], operands[from + 1]];
    if (from === node.ops.length - 1) return compare(c, node, operator.nodeType, left, right);
    if (isPure(right)) return `(${compare(c, node, operator.nodeType, left, right)} && ${links(from + 1)})`;
    // An operand in the middle is evaluated once, after the one before it.
    const held = c.replaced.has(left) || left.nodeType === "Constant" ? [right] : [left, right];
    const values = held.map((each) => expression(c, each));
    const names = held.map((each) => c.replaced.set(each, c.unique("operand")).get(each)!);
    const code = `((${names.join(", ")}) => ${compare(c, node, operator.nodeType, left, right)} && ${links(from + 1)})(${values.join(", ")})`;
    for (const each of held) c.replaced.delete(each);
    return code;
  };
  return links(0);
}
