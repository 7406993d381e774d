// Literals, f-strings and `str.format`.
import { isPure, isSimple, isStarred, stringOf, type Expr, type Of, type Py } from "../syntax/tree.js";
import { Kind } from "../types/type.js";
import { quote, type Context } from "./context.js";
import { expression } from "./expressions.js";

/** A piece of a template: text, or the code of a value. */
type Piece = string | { code: string };

/** A literal. */
export function literal(c: Context, node: Py.Constant): string {
  const value: unknown = node.value;
  switch (node.kind) {
    case "str": {
      const isBlock = /"""|'''/.test(node.quote_style ?? "") && /\n./.test(value as string);
      return isBlock ? `\`${(value as string).split("\n").map(escape).join("\n")}\`` : quote(value as string);
    }
    case "bytes":
      return c.py("bytes", quote(value as string), '"latin-1"');
    case "ellipsis":
      return c.py("Ellipsis");
    case "int":
      return typeof value === "bigint" ? c.cast(`${value}n`) : (node.quote_style ?? String(value));
    default:
      return String(value);
  }
}

function escape(text: string): string {
  return quote(text)
    .slice(1, -1)
    .replace(/\\.|`|\$\{/g, (found) => (found === '\\"' ? '"' : found[0] === "\\" ? found : `\\${found}`));
}

function template(pieces: Piece[]): string {
  const merged: Piece[] = [];
  for (const piece of pieces) {
    const last = merged.at(-1);
    if (typeof piece === "string" && typeof last === "string") merged[merged.length - 1] = last + piece;
    else merged.push(piece);
  }
  if (merged.every((piece) => typeof piece === "string")) return quote(merged.join(""));
  return `\`${merged.map((piece) => (typeof piece === "string" ? escape(piece) : `\${${piece.code}}`)).join("")}\``;
}

/** Notes that a value is about to be shown, so that the floats written in it keep their `.0`. */
export function markDisplayed(c: Context, node: Expr): void {
  c.displayed.add(node);
  if ("elts" in node) for (const each of node.elts) markDisplayed(c, each);
  if (node.nodeType === "Dict") for (const each of node.values) markDisplayed(c, each);
}

/** The code of a value that is about to be shown. */
export function displayed(c: Context, node: Expr): string {
  markDisplayed(c, node);
  return expression(c, node);
}

/** `str(node)`. In a template, an int needs no conversion. */
export function asText(c: Context, node: Expr, isInTemplate = false): string {
  const type = c.type(node);
  if (type.isExactly(Kind.FLOAT)) return c.py("float_str", expression(c, node));
  if (type.isExactly(Kind.STR) || (isInTemplate && type.isExactly(Kind.STR | Kind.INT))) return expression(c, node);
  return type.isExactly(Kind.STR | Kind.INT) ? `String(${expression(c, node)})` : c.py("str", displayed(c, node));
}

function field(c: Context, node: Expr, conversion: string | undefined, spec: string | undefined): Piece {
  const helper = conversion && { r: "repr", s: "str", a: "ascii" }[conversion];
  const isPlain =
    spec === undefined && !helper && !(c.type(node).may(Kind.INSTANCE) && c.plan.classes.anyDefines("__format__"));
  if (isPlain) return { code: asText(c, node, true) };
  const value = helper
    ? c.py(helper, displayed(c, node))
    : /[a-z%]"$/i.test(spec ?? "")
      ? expression(c, node)
      : displayed(c, node);
  return { code: spec === undefined && helper ? value : c.py("fmt", value, spec ?? '""') };
}

/** An f-string. */
export function formattedString(c: Context, node: Of<"JoinedStr">): string {
  return template(
    node.values.map((each) => {
      if (each.nodeType !== "FormattedValue") return (each as Py.Constant).value as string;
      const conversion = each.conversion > 0 ? String.fromCharCode(each.conversion) : undefined;
      return field(c, each.value, conversion, each.format_spec ? expression(c, each.format_spec) : undefined);
    }),
  );
}

/** `"literal".format(…)` as a template, if its fields are plain and each argument is evaluated as in Python. */
export function formatCall(c: Context, pattern: Expr, { args, keywords }: Py.Call): string | undefined {
  const text = stringOf(pattern);
  if (text === undefined || args.some(isStarred) || keywords.some(({ arg }) => !arg)) return undefined;
  const given = [...args, ...keywords.map(({ value }) => value)];
  const parts: (string | [Expr, string | undefined, string | undefined])[] = [];
  let next = 0;
  for (const [whole, name, conversion, spec] of text.matchAll(
    /\{\{|\}\}|\{(\w*)(?:!([rsa]))?(?::([^{}]*))?\}|[{}]|[^{}]+/g,
  )) {
    if (whole === "{" || whole === "}") return undefined;
    const value =
      name === undefined
        ? undefined
        : /^\d*$/.test(name)
          ? args[name ? Number(name) : next++]
          : keywords.find(({ arg }) => arg === name)?.value;
    if (name !== undefined && !value) return undefined;
    parts.push(value ? [value, conversion, spec ? quote(spec) : undefined] : /^[{}]/.test(whole) ? whole[0] : whole);
  }
  const used = parts.flatMap((part) => (typeof part === "string" ? [] : [part[0]]));
  const isInOrder = used.length === given.length && used.every((each, i) => each === given[i]);
  if (!isInOrder && !given.every(isSimple)) return undefined;
  // A later argument could change an earlier one between its evaluation and its conversion.
  if (given.some((each, i) => c.type(each).has(Kind.LIST | Kind.DICT | Kind.SET) && !given.slice(i + 1).every(isPure)))
    return undefined;
  return template(parts.map((part) => (typeof part === "string" ? part : field(c, ...part))));
}
