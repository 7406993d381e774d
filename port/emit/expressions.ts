// Writes an expression. Whatever is not a primary expression comes in parentheses, and the formatter drops the spare ones.
import { Caught } from "../plan/guards.js";
import type { Binding } from "../program/scopes.js";
import { stringOf, type Expr, type Of, type Py } from "../syntax/tree.js";
import { Kind } from "../types/type.js";
import { attribute, isPrototypeOnly } from "./attributes.js";
import { builtInName } from "./built-ins.js";
import { call } from "./calls.js";
import { collected, generator } from "./comprehensions.js";
import { comparison, condition, logical } from "./conditions.js";
import { entry, property, quote, type Context } from "./context.js";
import { isThis, lambda } from "./functions.js";
import { bounds, item, iterable } from "./items.js";
import { operate, unaryOperation } from "./operators.js";
import { formattedString, literal } from "./text.js";

/** A variable, to read or assign. In a class body, the class's own are its static members. */
export function variable(c: Context, binding: Binding): string {
  if (binding.scope.kind !== "class") return isThis(c, binding) ? "this" : c.variable(binding);
  if (c.plan.classes.byNode.get(binding.scope.node)!.methods.has(binding.name))
    return c.py("getattr", "this", quote(binding.name));
  return `this.${isPrototypeOnly(binding.name) ? "prototype." : ""}${property(binding.name)}`;
}

/** An array literal. */
export function array(c: Context, items: Expr[]): string {
  return `[${items.map((each) => expression(c, each)).join(", ")}]`;
}

function dict(c: Context, { keys, values }: Of<"Dict">): string {
  if (keys.length === 0) return `${c.py("dict")}()`;
  // An object would put keys that look like numbers first.
  const names = keys.map((each) => (/^\D/.test(stringOf(each) ?? "") ? stringOf(each) : undefined));
  if (names.every((name) => name !== undefined) && new Set(names).size === names.length) {
    return c.py("dict", `{ ${names.map((name, i) => entry(name, expression(c, values[i]))).join(", ")} }`);
  }
  const pairs = keys.map((each, i) =>
    each ? `[${expression(c, each)}, ${expression(c, values[i])}]` : `...${c.py("items", expression(c, values[i]))}`,
  );
  return c.py("dict", `[${pairs.join(", ")}]`);
}

function name(c: Context, node: Py.Name): string {
  const binding = c.binding(node);
  if (!binding) return builtInName(c, node.id, node);
  const code = variable(c, binding);
  const mayBeUnset =
    node.ctx.nodeType === "Load" &&
    !c.plan.isFragment &&
    c.isGuarded(node, Caught.UNBOUND) &&
    binding.writes.every((each) => each.node.nodeType === "Name" && !c.plan.declarations.atTarget.has(each.node));
  return mayBeUnset ? c.py("assigned", code, quote(node.id)) : code;
}

function write(c: Context, node: Expr): string {
  switch (node.nodeType) {
    case "Constant":
      return literal(c, node);
    case "JoinedStr":
      return formattedString(c, node);
    case "Name":
      return name(c, node);
    case "List":
      return array(c, node.elts);
    case "Tuple":
      return `${c.py("tuple")}(${array(c, node.elts).slice(1, -1)})`;
    case "Set":
      return c.py("set", array(c, node.elts));
    case "Dict":
      return dict(c, node);
    case "Starred":
      return `...${iterable(c, node.value)}`;
    case "ListComp":
      return collected(c, node);
    case "SetComp":
    case "DictComp":
      return c.py(node.nodeType === "SetComp" ? "set" : "dict", collected(c, node));
    case "GeneratorExp":
      return generator(c, node);
    case "BoolOp":
      return logical(c, node);
    case "Compare":
      return comparison(c, node);
    case "BinOp":
      return operate(c, { site: node, operator: node.op.nodeType, left: node.left, right: node.right });
    case "UnaryOp":
      return unaryOperation(c, node);
    case "IfExp":
      return `(${condition(c, node.test)} ? ${expression(c, node.body)} : ${expression(c, node.orelse)})`;
    case "NamedExpr":
      return `(${expression(c, node.target)} = ${expression(c, node.value)})`;
    case "Lambda":
      return lambda(c, c.plan.classes.functions.get(node)!);
    case "Attribute":
      return attribute(c, node);
    case "Subscript":
      return item(c, node);
    case "Slice":
      return `(new ${c.py("Slice")}(${[...bounds(c, node), "null", "null", "null"].slice(0, 3).join(", ")}))`;
    case "Call":
      return call(c, node);
    case "Yield":
      return `(yield ${node.value ? expression(c, node.value) : "null"})`;
    case "YieldFrom":
      return `(yield* ${iterable(c, node.value)})`;
    default:
      return c.unsupported(node, "This expression");
  }
}

/** The code of an expression. */
export function expression(c: Context, node: Expr): string {
  const reason = c.module.source.unsupported.get(node);
  const code = c.replaced.get(node) ?? (reason ? c.unsupported(node, reason) : write(c, node));
  return c.displayed.has(node) &&
    c.type(node).isExactly(Kind.FLOAT) &&
    node.nodeType !== "Starred" &&
    !/^\(?-?\d+\.\d+\)?$/.test(code)
    ? c.py("real", code)
    : code;
}
