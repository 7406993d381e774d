// Functions and lambdas: their parameters, defaults and results.
import { INSTALLED } from "../library/index.js";
import type { Func, Parameter } from "../program/functions.js";
import type { Binding } from "../program/scopes.js";
import {
  contains,
  docstringOf,
  fallsThrough,
  isNone,
  remember,
  type Expr,
  type Node,
  type Stmt,
} from "../syntax/tree.js";
import { Kind, Type } from "../types/type.js";
import { annotation, annotationOfAll, assignedType, familyOf } from "./annotations.js";
import { bind, exported, isConstant } from "./assignments.js";
import { localsOf } from "./built-ins.js";
import { docComment } from "./comments.js";
import { key, nameOf, quote, type Context } from "./context.js";
import { expression } from "./expressions.js";
import { block, braces } from "./statements.js";

/** Whether a variable is a method's `self` or `cls`, and can be written `this`. */
export function isThis(c: Context, binding: Binding): boolean {
  const { classes } = c.plan;
  if (binding.scope.kind !== "function" || classes.functionOf(binding.scope)?.self !== binding) return false;
  return remember(c.selves, binding, () => {
    // A class or a generator function inside the method has a `this` of its own.
    const isReached = ({ scope }: Binding["references"][number]): boolean => {
      for (let each = scope; each !== binding.scope; each = each.parent!)
        if (each.kind === "class" || each.isGenerator) return false;
      return true;
    };
    return binding.writes.length === 1 && binding.references.every(isReached);
  });
}

function owningFunction(c: Context, node: Expr, part: "rest" | "extra"): Func | undefined {
  const binding = node.nodeType === "Name" ? c.binding(node) : undefined;
  const func = binding?.scope.kind === "function" ? c.plan.classes.functionOf(binding.scope) : undefined;
  return func?.[part]?.binding === binding ? func : undefined;
}

/** Whether an expression is a `**kwargs` that is kept as a plain object. */
export function isRecord(c: Context, node: Expr): boolean {
  const func = owningFunction(c, node, "extra");
  return func !== undefined && c.plan.keywords.isRecord(func);
}

/** Whether an expression is a `**kwargs` that travels in `...args`. */
export function isForwarded(c: Context, node: Expr): boolean {
  const func = owningFunction(c, node, "extra");
  return func !== undefined && c.plan.keywords.isForwarder(func);
}

/** Whether a function is a procedure, whose `None` nobody looks at, so that it can return `undefined`. */
export function returnsNothing(c: Context, func: Func): boolean {
  const { types, usedResults } = c.plan;
  if (func.name === "__init__" || func.role === "setter") return true;
  if (func.role === "getter") return false;
  const givesValue = (node: Node): boolean =>
    node.nodeType === "Return" && !!node.value && !isNone(node.value) && c.functionAt(node) === func;
  if (func.scope.isGenerator) return !contains(func.node, givesValue);
  return remember(c.procedures, func, () =>
    familyOf(c, func).every((each) => types.in(each).only(~Kind.NONE).kinds === 0 && !usedResults.has(each)),
  );
}

/** The result type of a function, with its colon. */
export function resultAnnotation(c: Context, func: Func): string {
  if (func.scope.isGenerator) return c.annotate("any");
  if (c.plan.waiting.functions.has(func)) return c.annotate(`Promise<${returnsNothing(c, func) ? "void" : "any"}>`);
  if (returnsNothing(c, func)) return c.annotate("void");
  const overridesLibrary = func.owner && c.plan.classes.lookup(func.owner, func.name).natives.length > 0;
  const isOverriding = overridesLibrary || func.owner?.inherited(func.name);
  return c.annotate(
    isOverriding ? "any" : annotation(c, Type.union(familyOf(c, func).map((each) => c.plan.types.in(each)))),
  );
}

function parameterAnnotation(c: Context, func: Func, parameter: Parameter): string {
  const place = func.positional.indexOf(parameter);
  const same = place < 0 ? [parameter] : familyOf(c, func).flatMap(({ positional }) => positional[place] ?? []);
  return annotationOfAll(
    c,
    same.flatMap(({ binding }) => binding.writes.map(({ node }) => assignedType(c, node))),
  );
}

/** Whether a default gives the same each time that it is evaluated, wherever that is. */
function isSteady(c: Context, func: Func, fallback: Expr): boolean {
  return !contains(fallback, (node) => {
    const binding = node.nodeType === "Name" ? c.binding(node) : undefined;
    if (binding)
      return (
        binding.scope.kind !== "module" ||
        !(binding.definition ?? c.plan.importedAs(binding)) ||
        func.scope.bindings.has(binding.name)
      );
    if (node.nodeType === "Name") return INSTALLED.has(node.id);
    if (node.nodeType !== "Attribute") return !/^(Constant|Tuple|BinOp|UnaryOp|Lambda|Arguments)$/.test(node.nodeType);
    const target = c.plan.modules.resolve(node);
    return target?.kind === "variable"
      ? !target.binding.definition
      : target?.kind !== "library" || target.path === "sge.game" || c.plan.modules.isAssignable(target.path);
  });
}

/** The defaults that must be evaluated once, when the function is defined, each with a name for its value and its code. */
export function heldDefaults(c: Context, func: Func, reach = (name: string): string => name): [string, string][] {
  return func.parameters.flatMap(({ name, fallback }): [string, string][] => {
    if (!fallback || isSteady(c, func, fallback)) return [];
    const [held, code] = [c.unique(`default_${name}`), expression(c, fallback)];
    c.replaced.set(fallback, reach(held));
    return [[held, code]];
  });
}

/** The parameter list of a function, without its parentheses. */
export function parameterList(c: Context, func: Func): string {
  const { rest, extra, keywordOnly } = func;
  if (c.plan.keywords.isForwarder(func)) return `...${nameOf(rest!.binding)}${c.annotate("any[]")}`;
  const fallbackOf = ({ fallback }: Parameter): string => (fallback ? ` = ${expression(c, fallback)}` : "");
  const list = func.positional.map((each) => {
    const text = parameterAnnotation(c, func, each);
    const isObvious =
      each.fallback?.nodeType === "Constant" && text === annotation(c, c.type(each.fallback)) && text !== "any";
    const isImplied = isObvious || (text === "any" && func.node.nodeType === "Lambda");
    return `${nameOf(each.binding)}${isImplied ? "" : c.annotate(text)}${fallbackOf(each)}`;
  });
  if (rest) list.push(`${c.plan.keywords.isWrapped(func) ? "" : "..."}${nameOf(rest.binding)}${c.annotate("any[]")}`);
  const named = keywordOnly.map(
    (each) =>
      `${nameOf(each.binding) === each.name ? "" : `${key(each.name)}: `}${nameOf(each.binding)}${fallbackOf(each)}`,
  );
  const options =
    named.length > 0
      ? `{ ${[...named, ...(extra ? [`...${nameOf(extra.binding)}`] : [])].join(", ")} }`
      : extra && nameOf(extra.binding);
  return [...list, ...(options ? [`${options}${c.annotate("any")} = {}`] : [])].join(", ");
}

/** The parameters of a function as `py.def` takes them. */
export function signatureText({ positional, positionalOnly, rest, keywordOnly, extra }: Func): string {
  const named = ({ name, fallback }: Parameter): string => (fallback ? `${name}=` : name);
  const first = positional.map(named);
  if (positionalOnly > 0) first.splice(positionalOnly, 0, "/");
  const star = rest ? [`*${rest.name}`] : keywordOnly.length > 0 ? ["*"] : [];
  return quote([...first, ...star, ...keywordOnly.map(named), ...(extra ? [`**${extra.name}`] : [])].join(", "));
}

/** The statements that give a function's variables the form that its body expects. */
export function prologue(c: Context, func: Func): string[] {
  const { rest, extra, scope } = func;
  const { keywords, reflected } = c.plan;
  if (keywords.isForwarder(func)) return [];
  const lines: string[] = [];
  const isOnlyWalked = rest?.binding.references.every(
    ({ node }) => node.nodeType === "Arg" || /^(Starred|For|Comprehension)$/.test(c.parent(node).nodeType),
  );
  if (rest && !isOnlyWalked && !keywords.isWrapped(func))
    lines.push(`${nameOf(rest.binding)} = ${c.py("to_tuple", nameOf(rest.binding))};`);
  if (extra && !keywords.isRecord(func))
    lines.push(`${nameOf(extra.binding)} = ${c.py("kwargs", nameOf(extra.binding))};`);
  if (func.node.nodeType === "Lambda") {
    const assigned = [...scope.bindings.values()].filter(({ writes }) => writes[0].node.nodeType !== "Arg");
    return [...lines, ...assigned.map((each) => `let ${nameOf(each)};`)];
  }
  return reflected.has(scope) ? [...lines, `const ${c.spare("get_locals")} = () => ${localsOf(c, scope)};`] : lines;
}

/** Names `self`, if it cannot be written `this`. */
export function selfAlias(c: Context, { self }: Func): string[] {
  return self && !isThis(c, self)
    ? [`${self.writes.length > 1 ? "let" : "const"} ${nameOf(self)}${c.annotate("any")} = this;`]
    : [];
}

/** The statements of a body but its docstring, whose declarations move on to the next. */
export function withoutDocstring(c: Context, body: Stmt[]): Stmt[] {
  if (docstringOf(body) === undefined) return body;
  const { before } = c.plan.declarations;
  if (before.has(body[0]) && body[1]) before.set(body[1], [...before.get(body[0])!, ...(before.get(body[1]) ?? [])]);
  before.delete(body[0]);
  return body.slice(1);
}

/** The body of a `def`, in braces. */
export function functionBody(c: Context, func: Func): string {
  const caught = c.caught.splice(0);
  const lines = [...selfAlias(c, func), ...prologue(c, func), ...block(c, withoutDocstring(c, func.body))];
  c.caught.push(...caught);
  const endsInNone = fallsThrough(func.body) && !func.scope.isGenerator && !returnsNothing(c, func);
  return braces(endsInNone ? [...lines, "return null;"] : lines);
}

function wrapped(c: Context, func: Func, code: string): string {
  return c.plan.keywords.isWrapped(func) ? c.py("def", signatureText(func), code) : code;
}

/** A lambda. */
export function lambda(c: Context, func: Func): string {
  const held = heldDefaults(c, func);
  const [first, value] = [prologue(c, func), expression(c, (func.node as { body: Expr }).body)];
  const code = wrapped(
    c,
    func,
    `((${parameterList(c, func)}) => ${first.length > 0 ? braces([...first, `return ${value};`]) : value})`,
  );
  for (const { fallback } of func.parameters) if (fallback) c.replaced.delete(fallback);
  return held.length > 0
    ? `((${held.map(([name]) => name).join(", ")}) => ${code})(${held.map(([, each]) => each).join(", ")})`
    : code;
}

/** Applies decorators to a value. */
export function decorated(c: Context, decorators: Expr[], code: string): string {
  return decorators.reduceRight((value, each) => c.py("call", expression(c, each), value), code);
}

/** A `def` that is not a method. */
export function functionDefinition(c: Context, func: Func): string[] {
  const { node, scope } = func;
  const held = heldDefaults(c, func).map(([name, code]) => `const ${name} = ${code};`);
  const [doc, head] = [docComment(docstringOf(func.body)), `(${parameterList(c, func)})${resultAnnotation(c, func)}`];
  const declared = c.plan.declarations.atTarget.get(node);
  const body = functionBody(c, func);
  const modifier = c.plan.waiting.functions.has(func) ? "async " : "";
  const keyword = scope.isGenerator ? "function*" : `${modifier}function`;
  const outer = c.plan.classes.methodOf(scope.parent)?.self;
  const usesThis =
    outer !== undefined &&
    isThis(c, outer) &&
    contains(node, (each) => c.binding(each) === outer || c.plan.scopes.isBuiltIn(each, "super"));
  if (
    declared &&
    isConstant(declared) &&
    !usesThis &&
    func.decorators.length === 0 &&
    !c.plan.keywords.isWrapped(func)
  ) {
    return [
      ...held,
      ...doc,
      `${exported(c, declared)}${keyword} ${nameOf(declared.binding)}${head} ${body}`,
      ...published(c, node),
    ];
  }
  // A function expression has a name, which `__name__` reads.
  const name =
    /^[a-z_]\w*$/i.test(func.name) && func.decorators.length > 0 && !c.binding(node)!.isCaptured
      ? ` ${nameOf(c.binding(node)!)}`
      : "";
  const code =
    (scope.isGenerator || name) && !usesThis ? `${keyword}${name} ${head} ${body}` : `${modifier}${head} => ${body}`;
  return [...held, ...doc, bind(c, node, decorated(c, func.decorators, wrapped(c, func, code))), ...published(c, node)];
}

/** Gives a module that is an object the function or class that it has defined. */
export function published(c: Context, node: Node): string[] {
  const binding = c.binding(node)!;
  const isOwn = binding.scope.kind === "module" && c.plan.isObject(c.module) && !c.plan.isHeld(binding);
  return isOwn ? [`${c.holder}.${binding.name} = ${nameOf(binding)};`] : [];
}
