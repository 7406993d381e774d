// Python's syntax tree, as py-ast gives it, and ways to walk it.
import type * as Py from "py-ast";

export type { Py };
/** An expression. */
export type Expr = Py.ExprNode;
/** A statement. */
export type Stmt = Py.StmtNode;
/** The node of one kind. */
export type Of<Kind extends Py.ASTNodeUnion["nodeType"]> = Extract<Py.ASTNodeUnion, { nodeType: Kind }>;
/** Any node that can hold an expression or bind a name. */
export type Node =
  | Expr
  | Stmt
  | Py.Module
  | Py.Comprehension
  | Py.ExceptHandler
  | Py.Arguments
  | Py.Arg
  | Py.Keyword
  | Py.Alias
  | Py.WithItem;
/** A comprehension or generator expression. */
export type Comprehension = Of<"ListComp"> | Of<"SetComp"> | Of<"DictComp"> | Of<"GeneratorExp">;
/** The kind of a literal, which `parseModule` puts in its `kind`. */
export type LiteralKind = "none" | "bool" | "int" | "float" | "str" | "bytes" | "ellipsis" | "complex";

/** The fields of each kind of node that hold nodes, in the order of evaluation. Annotations are never evaluated. */
const FIELDS: Record<string, readonly string[] | undefined> = {
  Module: ["body"],
  FunctionDef: ["decorator_list", "args", "body"],
  ClassDef: ["decorator_list", "bases", "keywords", "body"],
  Return: ["value"],
  Delete: ["targets"],
  Assign: ["value", "targets"],
  AugAssign: ["target", "value"],
  For: ["iter", "target", "body", "orelse"],
  While: ["test", "body", "orelse"],
  If: ["test", "body", "orelse"],
  With: ["items", "body"],
  WithItem: ["context_expr", "optional_vars"],
  Raise: ["exc", "cause"],
  Try: ["body", "handlers", "orelse", "finalbody"],
  ExceptHandler: ["type", "body"],
  Assert: ["test", "msg"],
  Import: ["names"],
  ImportFrom: ["names"],
  Expr: ["value"],
  BoolOp: ["values"],
  NamedExpr: ["value", "target"],
  BinOp: ["left", "right"],
  UnaryOp: ["operand"],
  Lambda: ["args", "body"],
  IfExp: ["test", "body", "orelse"],
  Dict: ["keys", "values"],
  Set: ["elts"],
  List: ["elts"],
  Tuple: ["elts"],
  ListComp: ["generators", "elt"],
  SetComp: ["generators", "elt"],
  GeneratorExp: ["generators", "elt"],
  DictComp: ["generators", "key", "value"],
  Comprehension: ["iter", "target", "ifs"],
  Yield: ["value"],
  YieldFrom: ["value"],
  Compare: ["left", "comparators"],
  Call: ["func", "args", "keywords"],
  Keyword: ["value"],
  FormattedValue: ["value", "format_spec"],
  JoinedStr: ["values"],
  Attribute: ["value"],
  Subscript: ["value", "slice"],
  Starred: ["value"],
  Slice: ["lower", "upper", "step"],
  Arguments: ["defaults", "kw_defaults", "posonlyargs", "args", "vararg", "kwonlyargs", "kwarg"],
};

/** The nodes directly below one. */
export function children(node: Node): Node[] {
  const found: Node[] = [];
  for (const field of FIELDS[node.nodeType] ?? []) {
    const value = (node as unknown as Record<string, Node | (Node | null)[] | undefined>)[field];
    if (Array.isArray(value)) {
      for (const each of value) if (each) found.push(each);
    } else if (value) found.push(value);
  }
  return found;
}

/** Visits a node and all below it, but for what is below a node for which `visit` returns `false`. */
export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  if (visit(node) !== false) for (const child of children(node)) walk(child, visit);
}

/** Whether a node or any below it passes a test. */
export function contains(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || children(node).some((child) => contains(child, test));
}

/** The lists of statements directly inside a statement, unless it starts a scope. */
export function blocksOf(node: Stmt): Stmt[][] {
  switch (node.nodeType) {
    case "If":
    case "For":
    case "While":
      return [node.body, node.orelse];
    case "With":
      return [node.body];
    case "Try":
      return [node.body, ...node.handlers.map(({ body }) => body), node.orelse, node.finalbody];
    default:
      return [];
  }
}

/** Whether a node is a comprehension or a generator expression. */
export function isComprehension(node: Node): node is Comprehension {
  return "generators" in node;
}

/** Whether a node is a list or tuple display. */
export function isSequence(node: Node): node is Of<"List"> | Of<"Tuple"> {
  return node.nodeType === "List" || node.nodeType === "Tuple";
}

/** Whether a node is `*something`. */
export function isStarred(node: Node): node is Of<"Starred"> {
  return node.nodeType === "Starred";
}

/** The text of a string literal. */
export function stringOf(node: Node | undefined | null): string | undefined {
  return node?.nodeType === "Constant" && node.kind === "str" ? (node.value as string) : undefined;
}

/** The value of a number literal, which may have a minus sign. */
export function numberOf(node: Node | undefined): number | undefined {
  if (node?.nodeType === "Constant") return typeof node.value === "number" ? node.value : undefined;
  if (node?.nodeType !== "UnaryOp" || node.op.nodeType !== "USub") return undefined;
  const value = numberOf(node.operand);
  return value === undefined ? undefined : -value;
}

/** The text of a name, or of names joined by dots. */
export function dottedName(node: Node | undefined): string | undefined {
  if (node?.nodeType !== "Attribute") return node?.nodeType === "Name" ? node.id : undefined;
  const owner = dottedName(node.value);
  return owner && `${owner}.${node.attr}`;
}

/** Whether a node is `None`. */
export function isNone(node: Node | undefined): boolean {
  return node?.nodeType === "Constant" && node.kind === "none";
}

/** The docstring that opens a body. */
export function docstringOf([first]: readonly Stmt[]): string | undefined {
  return first?.nodeType === "Expr" ? stringOf(first.value) : undefined;
}

/** Whether evaluating an expression changes nothing. Reading an attribute or an item is taken to change nothing. */
export function isPure(node: Node): boolean {
  return !contains(node, ({ nodeType }) => ["Call", "NamedExpr", "Yield", "YieldFrom"].includes(nodeType));
}

/** Whether an expression is short, and gives the same when it is written twice: a literal, or a dotted name. */
export function isSimple(node: Expr): boolean {
  if (node.nodeType === "Attribute") return isSimple(node.value);
  return node.nodeType === "Name" || node.nodeType === "Constant" || numberOf(node) !== undefined;
}

/** The `break` statements that leave a loop with this body. */
export function breaksOf(body: readonly Stmt[]): Stmt[] {
  return body.flatMap((node) => {
    if (node.nodeType === "Break") return [node];
    const isLoop = node.nodeType === "For" || node.nodeType === "While";
    return (isLoop ? [node.orelse] : blocksOf(node)).flatMap(breaksOf);
  });
}

/** Whether control can reach the end of a block. */
export function fallsThrough(body: readonly Stmt[]): boolean {
  return body.every((node) => {
    switch (node.nodeType) {
      case "Return":
      case "Raise":
      case "Break":
      case "Continue":
        return false;
      case "If":
        return fallsThrough(node.body) || fallsThrough(node.orelse);
      case "While":
        return !(node.test.nodeType === "Constant" && node.test.value) || breaksOf(node.body).length > 0;
      case "Try": {
        const ends =
          fallsThrough([...node.body, ...node.orelse]) || node.handlers.some((each) => fallsThrough(each.body));
        return ends && fallsThrough(node.finalbody);
      }
      default:
        return true;
    }
  });
}

/** Adds a value to the list that a map keeps under a key. */
export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

/** What a map keeps under a key, made on first use. */
export function remember<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}
