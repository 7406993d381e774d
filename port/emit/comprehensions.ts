// Comprehensions as array methods, and generator expressions as generators.
import type { Reference } from "../program/scopes.js";
import { contains, dottedName, isPure, isSequence, type Comprehension, type Expr, type Py } from "../syntax/tree.js";
import { Kind } from "../types/type.js";
import { patternOf, unpacking } from "./assignments.js";
import { condition } from "./conditions.js";
import { nameOf, type Context } from "./context.js";
import { expression } from "./expressions.js";
import { iterable } from "./items.js";

/** A function of each item of a `for` clause. */
function arrow(c: Context, { target }: Py.Comprehension, body: string): string {
  const pattern = patternOf(c, target);
  if (pattern !== undefined) return `(${pattern}) => ${body}`;
  const name = c.spare("item");
  return `(${name}) => { ${unpacking(c, target, name).join(" ")} return ${body}; }`;
}

/** The items of a clause as an array, if they are in one that cannot grow while it is walked. */
function asArray(c: Context, { iter }: Py.Comprehension): string | undefined {
  return c.type(iter).is(Kind.LIST) || isSequence(iter) ? iterable(c, iter) : undefined;
}

function clauses(c: Context, [clause, ...rest]: Py.Comprehension[], element: () => string, isPlain: boolean): string {
  const tests = clause.ifs.map((each) => condition(c, each)).join(" && ");
  const source = asArray(c, clause);
  const inner = rest.length > 0 ? clauses(c, rest, element, isPlain) : element();
  if (!tests && rest.length === 0 && !source)
    return `Array.from(${iterable(c, clause.iter, clause.target)}, ${arrow(c, clause, inner)})`;
  const items = source ?? `[...${iterable(c, clause.iter, clause.target)}]`;
  // `filter` runs every test before the first element, which only code with effects could notice.
  if (tests && !isPlain)
    return `${items}.flatMap(${arrow(c, clause, `${tests} ? ${rest.length > 0 ? inner : `[${inner}]`} : []`)})`;
  const kept = tests ? `${items}.filter(${arrow(c, clause, tests)})` : items;
  if (tests && rest.length === 0 && clause.target.nodeType === "Name" && inner === patternOf(c, clause.target))
    return kept;
  return `${kept}.${rest.length > 0 ? "flatMap" : "map"}(${arrow(c, clause, inner)})`;
}

/** The variables of a comprehension, if a lambda may outlive its turn. In Python it then sees their last values. */
function sharedNames(c: Context, node: Comprehension): string[] {
  const bindings = [...c.plan.scopes.started.get(node)!.bindings.values()];
  const isKept = ({ scope: { unit } }: Reference): boolean => {
    const parent = unit === c.plan.scopes.of(node).unit ? undefined : c.parent(unit.node);
    return parent !== undefined && !(parent.nodeType === "Keyword" && parent.arg === "key");
  };
  return bindings.some(({ references }) => references.some(isKept)) ? bindings.map(nameOf) : [];
}

/** The array of a comprehension's elements. Those of a dict's are pairs. */
export function collected(c: Context, node: Comprehension): string {
  const parts = node.nodeType === "DictComp" ? [node.key, node.value] : [node.elt];
  const element = (): string =>
    parts.length > 1 ? `[${parts.map((each) => expression(c, each)).join(", ")}]` : expression(c, parts[0]);
  const tests = node.generators.flatMap(({ ifs }) => ifs);
  const assigns = contains(node, ({ nodeType }) => nodeType === "NamedExpr");
  // An iterator may have effects too, which must alternate with those of the clauses after it.
  const isLazy = node.generators.some(({ iter }) => c.type(iter).has(Kind.ITERABLE) && iter.nodeType === "Name");
  const walked = new Set(node.generators.map(({ iter }) => dottedName(iter) ?? ""));
  const changesSource = contains(node, (each) => {
    const method = each.nodeType === "Call" && each.func.nodeType === "Attribute" ? each.func : undefined;
    return /^(append|insert|pop|remove)$/.test(method?.attr ?? "") && walked.has(dottedName(method!.value) ?? "?");
  });
  if (changesSource || sharedNames(c, node).length > 0 || (isLazy && ![...parts, ...tests].every(isPure)))
    return `[...${generator(c, node, element)}]`;
  return clauses(c, node.generators, element, !assigns && (parts.every(isPure) || tests.every(isPure)));
}

/** A generator expression. As in Python, its first iterable is evaluated at once. */
export function generator(
  c: Context,
  node: Comprehension,
  element = (): string => expression(c, (node as { elt: Expr }).elt),
): string {
  const [source, name] = [c.spare("items"), c.spare("item")];
  const shared = sharedNames(c, node);
  const body = node.generators.reduceRight((inner, { target, iter, ifs }, i) => {
    const pattern = patternOf(c, target);
    const tested = ifs.length > 0 ? `if (${ifs.map((each) => condition(c, each)).join(" && ")}) ${inner}` : inner;
    const head = `for (${pattern !== undefined && shared.length > 0 ? "" : "const "}${pattern ?? name} of ${i === 0 ? source : iterable(c, iter, target)})`;
    return pattern === undefined
      ? `${head} { ${unpacking(c, target, name).join(" ")} ${tested} }`
      : `${head} ${tested}`;
  }, `yield ${element()};`);
  const [{ iter, target }] = node.generators;
  const declared = shared.map((each) => `let ${each}${c.annotate("any")}; `).join("");
  const made = `(function* (${source}${c.annotate("any")}) { ${declared}${body} })`;
  return /\bthis\b/.test(body)
    ? `${made}.call(this, ${iterable(c, iter, target)})`
    : `${made}(${iterable(c, iter, target)})`;
}

/** `any(…)` or `all(…)` of a generator expression over one array, as `some` or `every`. */
export function quantified(c: Context, node: Expr, method: "some" | "every"): string | undefined {
  if (node.nodeType !== "GeneratorExp" || node.generators.length > 1) return undefined;
  const [clause] = node.generators;
  const source = asArray(c, clause);
  if (!source) return undefined;
  const tests = clause.ifs.map((each) =>
    method === "some" ? `${condition(c, each)} && ` : `!${condition(c, each)} || `,
  );
  return `${source}.${method}(${arrow(c, clause, tests.join("") + condition(c, node.elt))})`;
}
