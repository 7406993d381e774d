// Blocks, and the statements that steer them.
import {
  breaksOf,
  contains,
  fallsThrough,
  isStarred,
  numberOf,
  stringOf,
  type Expr,
  type Node,
  type Of,
  type Py,
  type Stmt,
} from "../syntax/tree.js";
import { Kind } from "../types/type.js";
import {
  assignment,
  assignTo,
  bind,
  declarations,
  deletion,
  isConstant,
  keywordFor,
  patternOf,
  update,
} from "./assignments.js";
import { classDefinition } from "./classes.js";
import { MARK, stringComment } from "./comments.js";
import { condition, negation } from "./conditions.js";
import type { Context } from "./context.js";
import { expression } from "./expressions.js";
import { functionDefinition, returnsNothing } from "./functions.js";
import { importStatement } from "./imports.js";
import { iterable } from "./items.js";

/** A longer branch may be wrapped, and then reads better with braces. */
const MAX_UNBRACED = 120;

/** The line on which a statement starts, with its decorators. */
export function firstLine(node: Stmt): number {
  return "decorator_list" in node ? (node.decorator_list[0] ?? node).lineno : node.lineno;
}

/** Writes a statement or a member with the comments and the blank line around it, and a mark of its Python line. */
export function annotated(c: Context, node: Stmt, write: () => string[]): string[] {
  const isCompound = "body" in node;
  const last = node.end_lineno ?? node.lineno;
  const above = [...c.comments.above(firstLine(node)), ...c.comments.gap(firstLine(node))];
  const inside = isCompound ? [] : c.comments.above(last).filter(Boolean);
  const lines = write();
  const beside = isCompound ? "" : c.comments.beside(last);
  if (lines.length === 0)
    return [...(above.some(Boolean) || inside.length > 0 ? [...above, ...inside] : []), ...(beside ? [beside] : [])];
  return [...above, ...inside, `${MARK}${node.lineno}${MARK}${lines.join("\n")}${beside}`];
}

/** The statements of a block. */
export function block(c: Context, body: readonly Stmt[]): string[] {
  const last = body.at(-1);
  const lines = body.flatMap((node) =>
    annotated(c, node, () => [...declarations(c, c.plan.declarations.before.get(node) ?? []), ...statement(c, node)]),
  );
  return last && last.col_offset > 0
    ? [...lines, ...c.comments.below(last.end_lineno ?? last.lineno, last.col_offset)]
    : lines;
}

/** Lines in braces. */
export function braces(lines: string[]): string {
  return ["{", ...lines, "}"].join("\n");
}

/** One way through an `if`: what comes before its block, and the lines in that. */
type Branch = [head: string, lines: string[]];

function branchesOf(c: Context, node: Of<"If">, comments: string[] = []): Branch[] {
  const first: Branch = [`if (${condition(c, node.test)})`, [...comments, ...block(c, node.body)]];
  const [next] = node.orelse;
  if (node.orelse.length === 1 && next.nodeType === "If" && !c.plan.declarations.before.has(next)) {
    const [[head, lines], ...rest] = branchesOf(c, next, c.comments.above(next.lineno).filter(Boolean));
    return [first, [`else ${MARK}${next.lineno}${MARK}${head}`, lines], ...rest];
  }
  const otherwise = block(c, node.orelse);
  return otherwise.length > 0 ? [first, ["else", otherwise]] : [first];
}

/** Whether a branch is one short statement, which is no `if` or declaration and has no comment. */
function isShort([head, lines]: Branch): boolean {
  const isOne = lines.length === 1 && /^\0\d+\0(?!(if|const|let|for|while) )(?!.* \/\/ ).*;$/.test(lines[0]);
  return isOne && head.length + lines[0].length < MAX_UNBRACED;
}

function branches(c: Context, node: Of<"If">): string {
  const all = branchesOf(c, node);
  const isBare = all.every(isShort);
  return all
    .map(([head, lines]) => (isBare ? `${head}\n${lines[0]}` : `${head} ${braces(lines)}`))
    .join(isBare ? "\n" : " ");
}

/** The head of `for i in range(…)` as a counting loop, if its variable is the loop's alone. */
function countingHead(c: Context, { target, iter, body }: Of<"For">): string | undefined {
  const declared = c.plan.declarations.atTarget.get(target);
  if (!declared || !isConstant(declared) || !c.plan.scopes.callsBuiltIn(iter, "range") || iter.args.some(isStarred))
    return undefined;
  const [start, stop] = iter.args.length === 1 ? [undefined, iter.args[0]] : iter.args;
  const step = iter.args.length === 3 ? numberOf(iter.args[2]) : 1;
  if (!step || !stop || iter.args.some((each) => c.type(each).has(Kind.BOOL))) return undefined;
  const mayChange = (node: Node): boolean => {
    const binding = node.nodeType === "Name" ? c.binding(node) : undefined;
    if (!binding) return !/^(Constant|BinOp|UnaryOp)$/.test(node.nodeType);
    return (
      binding.isShared ||
      body.some((each) => contains(each, (inner) => binding.writes.some((write) => write.node === inner)))
    );
  };
  const name = expression(c, target);
  const end = contains(stop, mayChange) ? c.spare("end") : undefined;
  const first = [`${name} = ${start ? expression(c, start) : 0}`, ...(end ? [`${end} = ${expression(c, stop)}`] : [])];
  const advance = Math.abs(step) === 1 ? (step > 0 ? "++" : "--") : ` ${step > 0 ? "+" : "-"}= ${Math.abs(step)}`;
  return `for (let ${first.join(", ")}; ${name} ${step > 0 ? "<" : ">"} ${end ?? expression(c, stop)}; ${name}${advance})`;
}

function forLoop(c: Context, node: Of<"For">): string {
  const { target, iter, body } = node;
  const counting = countingHead(c, node);
  if (counting) return `${counting} ${braces(block(c, body))}`;
  const [keyword, items] = [keywordFor(c, target), iterable(c, iter, target)];
  const pattern = keyword === undefined ? undefined : patternOf(c, target);
  if (pattern !== undefined) return `for (${keyword}${pattern} of ${items}) ${braces(block(c, body))}`;
  const name = c.spare("item");
  return `for (const ${name} of ${items}) ${braces([...assignTo(c, target, name), ...block(c, body)])}`;
}

/** A label that no enclosing statement has. */
function label(c: Context, wanted: string, node: Node): string {
  let depth = 1;
  for (let each = c.parent(node); each.nodeType !== "Module"; each = c.parent(each)) if (c.labels.has(each)) depth++;
  return c.labels.set(node, depth > 1 ? `${wanted}${depth}` : wanted).get(node)!;
}

/** A loop. If it has an `else`, its `break`s leave a block that has both. */
function loop(c: Context, node: Of<"For" | "While">): string[] {
  const breaks = node.orelse.length > 0 ? breaksOf(node.body) : [];
  const name = breaks.length > 0 ? label(c, "search", node) : "";
  for (const each of breaks) c.labels.set(each, name);
  const code =
    node.nodeType === "For" ? forLoop(c, node) : `while (${condition(c, node.test)}) ${braces(block(c, node.body))}`;
  if (node.orelse.length === 0) return [code];
  return name ? [`${name}: ${braces([code, ...block(c, node.orelse)])}`] : [code, ...sequel(c, node.orelse)];
}

/** A block that follows its statement, in braces only if it declares something. */
function sequel(c: Context, body: Stmt[]): string[] {
  const lines = block(c, body);
  return lines.some((line) => /(^|\0|\n)(const|let|class|function)\b/.test(line)) ? [braces(lines)] : lines;
}

function catches(c: Context, error: string, type: Expr | undefined): string | undefined {
  if (!type || c.type(type).libraryPath === "builtins.BaseException") return undefined;
  const tests = (type.nodeType === "Tuple" ? type.elts : [type]).map((each) =>
    c.type(each).is(Kind.CLASS | Kind.FUNCTION)
      ? `${error} instanceof ${expression(c, each)}`
      : c.py("isinstance", error, expression(c, each)),
  );
  return `(${tests.join(" || ") || "false"})`;
}

function handlerBody(c: Context, handler: Py.ExceptHandler, error: string, exit: string[]): string[] {
  const isRead = c.plan.declarations.variableOf.get(handler)?.references.some(({ reads }) => reads) ?? handler.name;
  const mayReport =
    c.plan.needsLastError && handler.body.some((each) => contains(each, ({ nodeType }) => nodeType === "Call"));
  const first = isRead ? [bind(c, handler, c.py("caught", error))] : mayReport ? [`${c.py("caught", error)};`] : [];
  return [...first, ...block(c, handler.body), ...(fallsThrough(handler.body) ? exit : [])];
}

function catchClause(c: Context, handlers: Py.ExceptHandler[], exit: string[]): string {
  const error = c.spare(c.caught.length > 0 ? `error${c.caught.length + 1}` : "error");
  c.caught.push(error);
  const tests = handlers.map(({ type }) => catches(c, error, type));
  const bodies = handlers.map((each) => handlerBody(c, each, error, exit));
  c.caught.pop();
  if (handlers.length === 1) {
    const lines = [...(tests[0] ? [`if (!${tests[0]}) throw ${error};`] : []), ...bodies[0]];
    return `catch ${lines.some((line) => line.includes(error)) ? `(${error}) ` : ""}${braces(lines)}`;
  }
  const cases = bodies.map((lines, i) => `${tests[i] ? `if (${tests[i]}) ` : ""}${braces(lines)}`);
  return `catch (${error}) ${braces([[...cases, ...(tests.at(-1) ? [braces([`throw ${error};`])] : [])].join(" else ")])}`;
}

function attempt(c: Context, node: Of<"Try">): string[] {
  const name =
    node.orelse.length > 0 && node.handlers.some(({ body }) => fallsThrough(body)) ? label(c, "attempt", node) : "";
  const body = block(c, node.body);
  const tried =
    node.handlers.length > 0
      ? `try ${braces(body)} ${catchClause(c, node.handlers, name ? [`break ${name};`] : [])}`
      : undefined;
  const final = (): string => ` finally ${braces(block(c, node.finalbody))}`;
  if (node.orelse.length === 0) return [`${tried ?? `try ${braces(body)}`}${node.finalbody.length > 0 ? final() : ""}`];
  const whole = name ? [`${name}: ${braces([tried!, ...block(c, node.orelse)])}`] : [tried!, ...sequel(c, node.orelse)];
  return node.finalbody.length > 0 ? [`try ${braces(whole)}${final()}`] : whole;
}

function within(c: Context, [first, ...rest]: Py.WithItem[], body: Stmt[]): string[] {
  const { context_expr: manager, optional_vars: target } = first;
  const inner = (): string => braces(rest.length > 0 ? within(c, rest, body) : block(c, body));
  const isReassigned =
    target &&
    body.some((each) =>
      contains(each, (node) => c.binding(target)?.writes.some((write) => write.node === node) === true),
    );
  if (c.plan.scopes.callsBuiltIn(manager, "open") && target?.nodeType === "Name" && !isReassigned) {
    return [
      bind(c, target, expression(c, manager)),
      `try ${inner()} finally ${braces([`${expression(c, target)}.close();`])}`,
    ];
  }
  const [guard, error] = [c.unique("guard"), c.spare("failure")];
  return [
    `const ${guard} = ${c.py("enter", expression(c, manager))};`,
    ...(target ? assignTo(c, target, `${guard}.value`) : []),
    `try ${inner()} catch (${error}) ${braces([`${guard}.fail(${error});`])} finally ${braces([`${guard}.exit();`])}`,
  ];
}

function raised(c: Context, node: Of<"Raise">): string {
  const { exc, cause } = node;
  if (!exc) return c.caught.at(-1) ?? `${c.py("exception")}()`;
  if (cause) return c.py("exception", expression(c, exc), expression(c, cause));
  const code = expression(c, exc);
  if (code.startsWith("(new ")) return code;
  return c.type(exc).libraryPath?.startsWith("builtins.") ? `new ${code}()` : c.py("exception", code);
}

function returned(c: Context, node: Of<"Return">): string[] {
  const func = c.functionAt(node);
  if (!func) return [`${c.unsupported(node, "`return` outside a function")};`];
  if (!returnsNothing(c, func)) return [`return ${node.value ? expression(c, node.value) : "null"};`];
  return node.value && node.value.nodeType !== "Constant" ? [`${expression(c, node.value)};`, "return;"] : ["return;"];
}

function statement(c: Context, node: Stmt): string[] {
  const reason = c.module.source.unsupported.get(node);
  if (reason) {
    const code = c.unsupported(node, reason);
    return [
      node.nodeType === "AsyncFunctionDef"
        ? bind(c, node, `(...${c.spare("args")}${c.annotate("any[]")}) => ${code}`)
        : `${code};`,
    ];
  }
  switch (node.nodeType) {
    case "Expr": {
      const text = stringOf(node.value);
      if (text !== undefined) return stringComment(text);
      const code = node.value.nodeType === "Constant" ? "undefined" : expression(c, node.value);
      return code === "undefined" ? [] : [`${code};`];
    }
    case "Assign":
      return assignment(c, node);
    case "AugAssign":
      return update(c, node);
    case "Delete":
      return node.targets.flatMap((each) => deletion(c, each));
    case "If":
      return [branches(c, node)];
    case "For":
    case "While":
      return loop(c, node);
    case "Break":
      return [c.labels.has(node) ? `break ${c.labels.get(node)};` : "break;"];
    case "Continue":
      return ["continue;"];
    case "Try":
      return attempt(c, node);
    case "With":
      return within(c, node.items, node.body);
    case "Raise":
      return [`throw ${raised(c, node)};`];
    case "Assert":
      return [
        `if (${negation(c, node.test)}) throw new ${c.py("AssertionError")}(${node.msg ? expression(c, node.msg) : ""});`,
      ];
    case "Return":
      return returned(c, node);
    case "Import":
    case "ImportFrom":
      return importStatement(c, node);
    case "FunctionDef":
      return functionDefinition(c, c.plan.classes.functions.get(node)!);
    case "ClassDef":
      return classDefinition(c, c.plan.classes.byNode.get(node)!);
    default:
      return [];
  }
}
