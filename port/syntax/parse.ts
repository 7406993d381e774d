// Reads a file with py-ast, and brings its tree into the one shape that the later steps know.
import { Lexer, parse } from "py-ast";
import { PortError } from "../problems.js";
import { rewriteMatch } from "./match.js";
import { isForTypeCheckers, maskedProduct, rewriteNamedTuple } from "./rewrites.js";
import { append, blocksOf, children, type LiteralKind, type Node, type Py, type Stmt } from "./tree.js";

/** How deep statements and expressions may nest. Each `elif`, and each operator of a chain, is one level. */
export const MAX_DEPTH = 250;

/** A `#` comment, without the sign. */
export interface Comment {
  line: number;
  column: number;
  text: string;
}

/** A parsed file. */
export interface Source {
  tree: Py.Module;
  lines: string[];
  comments: Comment[];
  /** Every name that occurs in it, so that a new name can avoid them. */
  names: Set<string>;
  /** Why a node has no translation. */
  unsupported: Map<Node, string>;
  /** The annotated names of each class, in order, each with the text of its annotation. */
  annotations: Map<Node, [name: string, annotation: string][]>;
}

const PYTHON_2: [RegExp, string][] = [
  [/(^|[:;])\s*print\s+[^\s(=]/, "print is a statement here"],
  [/^\s*exec\s+[^\s(=]/, "exec is a statement here"],
  [/^\s*except\s+[^:]+,\s*\w+\s*:/, "except has a comma for `as`"],
  [/^\s*raise\s+\w+\s*,/, "raise has a comma"],
  [/<>|`|\b\d+L\b|\bur["']|(?<![\w.])0\d+\b/, "it has an operator or a literal that Python 3 dropped"],
];

const UNSUPPORTED: Record<string, string | undefined> = {
  AsyncFunctionDef: "`async def`",
  AsyncFor: "`async for`",
  AsyncWith: "`async with`",
  Await: "`await`",
  TryStar: "`except*`",
  TemplateStr: "A template string",
};

function syntaxError(file: string, lines: string[], error: unknown): PortError {
  if (error instanceof RangeError) return new PortError(file, 1, `It nests deeper than ${MAX_DEPTH} levels.`);
  const { message, lineno } = error as Error & { lineno?: number };
  const line = Math.min(lineno ?? Number(/line (\d+)/.exec(message)?.[1] ?? 1), lines.length);
  const cause = PYTHON_2.find(([pattern]) => pattern.test(lines[line - 1] ?? ""))?.[1];
  if (cause) return new PortError(file, line, `This is Python 2: ${cause}. Convert it to Python 3 first.`);
  return new PortError(file, line, `Syntax error: ${message.replace(/ at line \d+(, column \d+)?/, "")}.`);
}

/** Checks and simplifies one tree in place. */
class Normalizer {
  constructor(
    readonly file: string,
    readonly source: Source,
  ) {}

  /** `owner` is the class whose private names are in reach. */
  visit(node: Node, depth: number, owner: string): void {
    if (depth > MAX_DEPTH)
      throw new PortError(this.file, node.lineno ?? 1, `It nests deeper than ${MAX_DEPTH} levels.`);
    const { names, unsupported } = this.source;
    const mangle = (name: string): string => (owner && /^__.*(?<!__)$/.test(name) ? `_${owner}${name}` : name);
    const reason = UNSUPPORTED[node.nodeType];
    if (reason) unsupported.set(node, reason);
    if (node.nodeType === "Name") names.add((node.id = mangle(node.id.normalize("NFKC"))));
    else if (node.nodeType === "Arg") names.add((node.arg = mangle(node.arg.normalize("NFKC"))));
    else if (node.nodeType === "Attribute") node.attr = mangle(node.attr);
    else if (node.nodeType === "FunctionDef" || node.nodeType === "ClassDef")
      names.add((node.name = mangle(node.name)));
    else if (node.nodeType === "Alias") names.add(node.asname ?? node.name.split(".")[0]);
    else if (node.nodeType === "Constant") this.#literal(node);
    else if (node.nodeType === "Comprehension" && node.is_async) unsupported.set(node.iter, "`async for`");
    else if (node.nodeType === "Assign") node.targets.forEach((target) => this.#target(target, "Store"));
    else if (node.nodeType === "Delete") node.targets.forEach((target) => this.#target(target, "Del"));
    else if (node.nodeType === "WithItem" && node.optional_vars) this.#target(node.optional_vars, "Store");
    if ("target" in node) this.#target(node.target, "Store");

    if (node.nodeType === "ClassDef") rewriteNamedTuple(node);
    if (node.nodeType === "Module" || node.nodeType === "FunctionDef" || node.nodeType === "ClassDef") {
      this.#block(node.body, node);
    } else for (const block of blocksOf(node as Stmt)) this.#block(block, node);
    const inner = node.nodeType === "ClassDef" ? node.name.replace(/^_+/, "") : owner;
    for (const child of children(node)) this.visit(child, depth + 1, inner);
  }

  #target(node: Py.ExprNode, context: "Store" | "Del"): void {
    if (!("ctx" in node)) throw new PortError(this.file, node.lineno, "Syntax error: this cannot be assigned to.");
    node.ctx = { nodeType: context };
    if ("elts" in node) for (const each of node.elts) this.#target(each, context);
    if (node.nodeType === "Starred") this.#target(node.value, context);
  }

  #block(block: Stmt[], parent: Node): void {
    for (let i = 0; i < block.length; i++) {
      const node = block[i];
      const product = maskedProduct(node, block[i + 1]);
      if (product) block.splice(i, 2, product);
      else if (node.nodeType === "If" && isForTypeCheckers(node))
        block.splice(i, 1, { ...node, nodeType: "Pass" }, ...node.orelse);
      else if (node.nodeType === "AnnAssign") {
        const { target, value } = node;
        const text = this.#text(node.annotation);
        if (target.nodeType === "Name" && !text.includes("ClassVar"))
          append(this.source.annotations, parent, [target.id, text]);
        block[i] = value ? { ...node, nodeType: "Assign", targets: [target], value } : { ...node, nodeType: "Pass" };
      } else if (node.nodeType === "TypeAlias") block[i] = { ...node, nodeType: "Pass" };
      else if (node.nodeType === "Match") {
        try {
          block.splice(i--, 1, ...rewriteMatch(node, `subject_${node.lineno}`));
        } catch (error) {
          this.source.unsupported.set(block[++i], (error as Error).message);
        }
      }
    }
  }

  #text({ lineno, col_offset, end_lineno = lineno, end_col_offset }: Py.Located): string {
    const lines = this.source.lines.slice(lineno - 1, end_lineno);
    return lines.length === 1 ? lines[0].slice(col_offset, end_col_offset) : lines.join("\n").slice(col_offset);
  }

  /** The parser gives `1.0` and `1` the same value, and bytes as text, so the source decides the kind. */
  #literal(node: Py.Constant): void {
    if (node.kind && node.kind !== "u") return;
    const value: unknown = node.value;
    const text = this.#text(node);
    let kind: LiteralKind = value === null ? "none" : typeof value === "boolean" ? "bool" : "complex";
    if (typeof value === "string") {
      const isEllipsis = value === "..." && !node.quote_style && text === "...";
      kind = isEllipsis ? "ellipsis" : /b/i.test(node.quote_style ?? "") ? "bytes" : "str";
      if (value.includes("\\N{") && /(?<!\\)\\N\{/.test(text) && !/r/i.test(node.quote_style ?? "")) {
        this.source.unsupported.set(node, "A character by name, `\\N{…}`,");
      }
    } else if (typeof value === "number" || typeof value === "bigint") {
      kind = /^[\d_]*[.e]/i.test(text) || (typeof value === "number" && !Number.isInteger(value)) ? "float" : "int";
      if (/^0[box][\da-f]+$/i.test(text) && Number(text) === value) node.quote_style = text;
    } else if (kind === "complex") this.source.unsupported.set(node, "A complex number");
    node.kind = kind;
  }
}

/** Parses the text of a file. It throws a `PortError` if that is not Python 3. */
export function parseModule(file: string, text: string): Source {
  const clean = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const lines = clean.split("\n");
  const binary = lines.findIndex((line) => line.includes("\0"));
  if (binary >= 0) throw new PortError(file, binary + 1, "This is not Python: it has null bytes.");
  let source: Source;
  try {
    const tree = parse(clean, { filename: file });
    const comments = (clean.includes("#") ? new Lexer(clean).tokenize() : [])
      .filter(({ type }) => String(type) === "COMMENT")
      .map(({ lineno, col_offset, value }) => ({ line: lineno, column: col_offset, text: value.slice(1) }));
    source = { tree, lines, comments, names: new Set(), unsupported: new Map(), annotations: new Map() };
  } catch (error) {
    throw syntaxError(file, lines, error);
  }
  new Normalizer(file, source).visit(source.tree, 0, "");
  return source;
}
