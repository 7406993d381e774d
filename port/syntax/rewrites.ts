// Forms of Python that are turned into others, so that no later step has to know of them.
import { dottedName, numberOf, type Expr, type Of, type Py, type Stmt } from "./tree.js";

/** Whether an `if` is `if TYPE_CHECKING:`, whose block never runs. */
export function isForTypeCheckers({ test }: Of<"If">): boolean {
  return /^(typing\.)?TYPE_CHECKING$/.test(dottedName(test) ?? "");
}

/**
 * `h *= K` and then `h &= M` or `h %= M`, as one assignment. A hash needs every digit of that product, which a
 * variable that holds a JavaScript number would lose.
 */
export function maskedProduct(first: Stmt, second: Stmt | undefined): Stmt | undefined {
  if (first.nodeType !== "AugAssign" || second?.nodeType !== "AugAssign" || first.op.nodeType !== "Mult")
    return undefined;
  const { target, value } = first;
  const isMasked = /^(BitAnd|Mod)$/.test(second.op.nodeType) && Number.isInteger(numberOf(value));
  if (target.nodeType !== "Name" || dottedName(second.target) !== target.id || !isMasked) return undefined;
  const place = { lineno: first.lineno, col_offset: first.col_offset, end_lineno: second.end_lineno };
  const before: Expr = { ...target, ctx: { nodeType: "Load" } };
  const product: Expr = { ...place, nodeType: "BinOp", left: before, op: first.op, right: value };
  const masked: Expr = { ...place, nodeType: "BinOp", left: product, op: second.op, right: second.value };
  return { ...place, nodeType: "Assign", targets: [target], value: masked };
}

/** Makes `class Cell(NamedTuple):` extend what the call `NamedTuple("Cell", fields, defaults=…)` gives. */
export function rewriteNamedTuple(node: Py.ClassDef): void {
  const [base] = node.bases;
  if (!/^(typing\.)?NamedTuple$/.test(dottedName(base) ?? "")) return;
  const place = { lineno: node.lineno, col_offset: node.col_offset };
  const text = (value: string): Expr => ({ ...place, nodeType: "Constant", kind: "str", value });
  const fields = node.body.filter((each) => each.nodeType === "AnnAssign");
  const elts = fields.flatMap(({ value }) => value ?? []);
  const defaults: Expr = { ...place, nodeType: "List", elts, ctx: { nodeType: "Load" } };
  node.bases[0] = {
    ...place,
    nodeType: "Call",
    func: base,
    args: [text(node.name), text(fields.map(({ target }) => dottedName(target)).join(" "))],
    keywords: elts.length > 0 ? [{ ...place, nodeType: "Keyword", arg: "defaults", value: defaults }] : [],
  };
  node.body = node.body.map((each) => (each.nodeType === "AnnAssign" ? { ...each, nodeType: "Pass" } : each));
}
