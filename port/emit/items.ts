// Subscripts, slices, and what can be iterated.
import { Caught } from "../plan/guards.js";
import { isSequence, numberOf, stringOf, type Expr, type Of } from "../syntax/tree.js";
import { Kind } from "../types/type.js";
import { overlaps } from "./annotations.js";
import type { Context } from "./context.js";
import { array, expression } from "./expressions.js";
import { isRecord } from "./functions.js";

/** The bounds of a slice as arguments, without the `null`s at the end. */
export function bounds(c: Context, { lower, upper, step }: Of<"Slice">): string[] {
  const all = [lower, upper, step].map((each) => (each ? expression(c, each) : "null"));
  while (all.at(-1) === "null") all.pop();
  return all;
}

/** Whether a subscript is of a dict, by a key that `get`, `set` and `delete` take. */
function isKeyed(c: Context, { value, slice }: Of<"Subscript">): boolean {
  const type = c.type(value);
  return (
    type.is(Kind.DICT) && !c.type(slice).has(Kind.LIST) && overlaps(c, c.type(slice), c.plan.types.heap.items(type))
  );
}

/** A subscript that can be written as in JavaScript, also to assign it. */
export function plainItem(c: Context, node: Of<"Subscript">): string | undefined {
  if (isRecord(c, node.value)) return `${expression(c, node.value)}.${stringOf(node.slice)}`;
  const type = c.type(node.value);
  const isArray = type.is(node.ctx.nodeType === "Load" ? Kind.ARRAY : Kind.LIST);
  if (!isArray || !c.type(node.slice).is(Kind.NATURAL) || c.isGuarded(node, Caught.LOOKUP)) return undefined;
  return `${expression(c, node.value)}[${expression(c, node.slice)}]`;
}

/** The value of a subscript. */
export function item(c: Context, node: Of<"Subscript">): string {
  const { value, slice } = node;
  const type = c.type(value);
  if (slice.nodeType === "Slice") {
    const isPlain =
      !slice.step &&
      type.is(Kind.LIST) &&
      [slice.lower, slice.upper].every((each) => !each || c.type(each).isExactly(Kind.INT));
    if (!isPlain) return c.py("slice", expression(c, value), ...bounds(c, slice));
    return `${expression(c, value)}.slice(${bounds(c, slice)
      .map((each) => (each === "null" ? "0" : each))
      .join(", ")})`;
  }
  const plain = plainItem(c, node);
  if (plain) return plain;
  const isIndexed =
    type.is(Kind.ARRAY) && c.type(slice).is(Kind.NUMBER) && (type.is(Kind.LIST) || numberOf(slice) === undefined);
  const method = isIndexed ? "at" : isKeyed(c, node) ? "get" : undefined;
  if (method && !c.isGuarded(node, Caught.LOOKUP)) return `${expression(c, value)}.${method}(${expression(c, slice)})`;
  return c.py("getitem", expression(c, value), expression(c, slice));
}

/** Assigns a subscript. */
export function storeItem(c: Context, node: Of<"Subscript">, code: string): string {
  const { value, slice } = node;
  if (slice.nodeType === "Slice") {
    const [lower = "null", upper = "null", ...step] = bounds(c, slice);
    return c.py("setslice", expression(c, value), lower, upper, code, ...step);
  }
  const plain = plainItem(c, node);
  if (plain) return `${plain} = ${code}`;
  if (isKeyed(c, node)) return `${expression(c, value)}.set(${expression(c, slice)}, ${code})`;
  return c.py("setitem", expression(c, value), expression(c, slice), code);
}

/** Deletes a subscript. */
export function deleteItem(c: Context, node: Of<"Subscript">): string {
  const { value, slice } = node;
  if (slice.nodeType === "Slice") return c.py("delslice", expression(c, value), ...bounds(c, slice));
  if (isKeyed(c, node) && !c.isGuarded(node, Caught.LOOKUP))
    return `${expression(c, value)}.delete(${expression(c, slice)})`;
  return c.py("delitem", expression(c, value), expression(c, slice));
}

/** The dict in `dict.NAME()`, if its type is known. */
export function viewedDict(c: Context, node: Expr, name: string): Expr | undefined {
  const isView =
    node.nodeType === "Call" && node.func.nodeType === "Attribute" && node.func.attr === name && node.args.length === 0;
  const owner = isView ? (node.func as Of<"Attribute">).value : undefined;
  return owner && c.type(owner).is(Kind.DICT) ? owner : undefined;
}

/** Something that `for … of` and `...` walk as Python walks an expression. `target` is what each item is assigned to. */
export function iterable(c: Context, node: Expr, target?: Expr): string {
  const type = c.type(node);
  const isPair = target !== undefined && isSequence(target);
  if (isSequence(node)) return array(c, node.elts);
  for (const name of ["keys", "values"]) {
    const dict = viewedDict(c, node, name);
    if (dict) return `${expression(c, dict)}.${name}()`;
  }
  const paired = isPair && !c.isGuarded(node, Caught.LOOKUP) ? viewedDict(c, node, "items") : undefined;
  if (paired) return expression(c, paired);
  const { scopes } = c.plan;
  if (
    isPair &&
    scopes.callsBuiltIn(node, "enumerate") &&
    node.args.length + node.keywords.length === 1 &&
    c.type(node.args[0]).is(Kind.LIST)
  ) {
    return `${expression(c, node.args[0])}.entries()`;
  }
  if (type.is(Kind.DICT)) return `${expression(c, node)}.keys()`;
  const isFresh =
    scopes.callsBuiltIn(node, "range", "enumerate", "zip", "reversed", "map", "filter") ||
    node.nodeType === "GeneratorExp";
  return isFresh || type.is(Kind.ARRAY | Kind.SET | Kind.STR)
    ? expression(c, node)
    : c.py("iterate", expression(c, node));
}
