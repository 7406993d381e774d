// The methods of strings, lists, dicts and sets: JavaScript's where they do the same, and else sge/python's.
import { BUILT_IN_METHODS } from "../library/index.js";
import { Caught } from "../plan/guards.js";
import { isPure, isStarred, numberOf, stringOf, type Py } from "../syntax/tree.js";
import { Kind } from "../types/type.js";
import { overlaps } from "./annotations.js";
import { argumentsOf } from "./calls.js";
import { collected } from "./comprehensions.js";
import { comparesPlainly } from "./conditions.js";
import { entry, type Context } from "./context.js";
import { expression } from "./expressions.js";
import { isRecord } from "./functions.js";
import { formatCall, markDisplayed } from "./text.js";

/** The name and arguments of JavaScript's method that does the same as a call, if there is one. */
function nativeMethod(
  c: Context,
  node: Py.Call,
  { value, attr }: Py.Attribute,
): [name: string, from?: number] | undefined {
  const { heap } = c.plan.types;
  const type = c.type(value);
  const [first] = node.args;
  const form = `${attr}/${node.args.length}`;
  const isStatement = c.isDiscarded(node);
  if (type.is(Kind.STR)) {
    if (form === "lower/0" || form === "upper/0") return [attr === "lower" ? "toLowerCase" : "toUpperCase"];
    if ((form === "startswith/1" || form === "endswith/1") && c.type(first).is(Kind.STR))
      return [attr.replace("with", "With")];
    if (form === "split/1" && stringOf(first)) return ["split"];
  } else if (type.is(Kind.LIST)) {
    const mayFail = c.isGuarded(node, Caught.LOOKUP | Caught.VALUE);
    if (form === "append/1" && isStatement) return ["push"];
    if (form === "insert/2" && numberOf(first) === 0 && isStatement) return ["unshift", 1];
    if (form === "reverse/0" && isStatement) return ["reverse"];
    if (form === "copy/0") return ["slice"];
    if (form === "pop/0" && !mayFail) return ["pop"];
    if (form === "pop/1" && numberOf(first) === 0 && !mayFail) return ["shift", 1];
    if (form === "index/1" && !mayFail && comparesPlainly(c, c.type(first), heap.items(type))) return ["indexOf"];
  } else if (type.is(Kind.SET | Kind.DICT) && isStatement) {
    if (form === "clear/0" || form === "add/1") return [attr];
    if (form === "discard/1" && overlaps(c, c.type(first), heap.items(type))) return ["delete"];
  }
  return undefined;
}

function plainForm(c: Context, node: Py.Call, func: Py.Attribute): string | undefined {
  const { heap } = c.plan.types;
  const { value, attr } = func;
  const type = c.type(value);
  const [first, second] = node.args;
  const native = nativeMethod(c, node, func);
  if (native) return `${expression(c, value)}.${native[0]}(${argumentsOf(c, node).slice(native[1]).join(", ")})`;
  if (attr === "join" && type.is(Kind.STR) && node.args.length === 1 && isPure(value)) {
    const isList = c.type(first).is(Kind.LIST) || first.nodeType === "GeneratorExp";
    const items = (): string => (first.nodeType === "GeneratorExp" ? collected(c, first) : expression(c, first));
    if (isList && heap.items(c.type(first)).isExactly(Kind.STR)) return `${items()}.join(${expression(c, value)})`;
  }
  if (attr === "get" && type.is(Kind.DICT) && first && overlaps(c, c.type(first), heap.items(type))) {
    const isPlain = !second || (isPure(second) && !heap.values(type).may(Kind.NONE));
    if (isPlain)
      return `(${expression(c, value)}.get(${expression(c, first)}) ?? ${second ? expression(c, second) : "null"})`;
  }
  return undefined;
}

/** A call of a method that one of Python's built-in types has, unless the receiver is known to be something else. */
export function builtInMethodCall(c: Context, node: Py.Call, func: Py.Attribute): string | undefined {
  const { value, attr } = func;
  if (isRecord(c, value)) {
    const name = expression(c, value);
    return `${name} = { ${entry(stringOf(node.args[0])!, expression(c, node.args[1]))}, ...${name} }`;
  }
  const plain =
    attr === "format"
      ? formatCall(c, value, node)
      : node.keywords.length === 0 && !node.args.some(isStarred)
        ? plainForm(c, node, func)
        : undefined;
  if (plain !== undefined) return plain;
  if (!BUILT_IN_METHODS.has(attr) || c.type(value).is(Kind.INSTANCE | Kind.CLASS)) return undefined;
  if (attr === "format")
    for (const each of [...node.args, ...node.keywords.map((keyword) => keyword.value)]) markDisplayed(c, each);
  return c.py(attr, expression(c, value), ...argumentsOf(c, node));
}
