// Writes a whole module.
import type { Plan } from "../plan/index.js";
import type { Problem } from "../problems.js";
import type { Module } from "../program/modules.js";
import type { Binding } from "../program/scopes.js";
import { docstringOf, stringOf, type Py, type Stmt } from "../syntax/tree.js";
import { annotation, className } from "./annotations.js";
import { exported } from "./assignments.js";
import { builtInName } from "./built-ins.js";
import { docComment } from "./comments.js";
import { Context, key, nameOf, quote } from "./context.js";
import { withoutDocstring } from "./functions.js";
import { nameImports } from "./imports.js";
import { block, braces, firstLine } from "./statements.js";

/** Declares the variables that have a value before the module's first statement. */
function predefined(c: Context): string[] {
  const { declarations } = c.plan;
  const [first] = c.module.source.tree.body;
  const valueOf = (binding: Binding): string =>
    binding.name === "__file__"
      ? c.py("module_file", "import.meta.url")
      : builtInName(c, binding.name, binding.references[0].node as Py.Name);
  const isGiven = (binding: Binding): boolean => binding.name === "__file__" || binding.isPredefined;
  const variables = declarations.before.get(first) ?? [];
  declarations.before.set(
    first,
    variables.filter(({ binding }) => !isGiven(binding)),
  );
  return [...c.module.scope.bindings.values()].filter(isGiven).map((binding) => {
    const variable = variables.find((each) => each.binding === binding);
    if (!variable) return `${c.variable(binding)} = ${valueOf(binding)};`;
    return `${exported(c, variable)}${binding.writes.length > 0 ? "let" : "const"} ${nameOf(binding)}${binding.isPredefined ? ": any" : ""} = ${valueOf(binding)};`;
  });
}

/** The object for the variables that other modules assign, which they could not do to exports. */
function holder(c: Context): string[] {
  const held = [...c.module.scope.bindings.values()].filter((each) => c.plan.isHeld(each));
  if (held.length === 0 || c.plan.isObject(c.module)) return [];
  const members = held.map((each) => `${key(each.name)}: ${annotation(c, c.plan.types.in(each))};`);
  return [
    "",
    "/** The variables that are assigned from outside this module. */",
    `export const variables = {} as ${braces(members)};`,
  ];
}

/** Lets `eval` see the module's imports too. */
function sharedImports(c: Context): string[] {
  const { plan, module } = c;
  if (!plan.reflected.has(module.scope)) return [];
  const bindings = [...module.scope.bindings.values()].filter((each) => plan.importedAs(each));
  if (plan.isObject(module)) return bindings.map((each) => `${c.holder}.${each.name} = ${c.variable(each)};`);
  const named = bindings.filter((each) => c.imported.has(each)).map(nameOf);
  return named.length > 0 ? [`export { ${named.join(", ")} };`] : [];
}

/** Tells the type checker the classes of `sge.game` and its room, which by default have the members of both APIs. */
function gameTypes(c: Context): string[] {
  const { gameClass, isFlat } = c.plan.types.heap;
  if (c.module !== (gameClass.scope?.module ?? c.plan.modules.entry) || !c.plan.needsGameTypes) return [];
  const game = (c.plan.isObject(c.module) ? undefined : className(c, gameClass)) ?? "any";
  const members = [`game: ${game};`, `room: ${c.library(isFlat ? "sge.Room" : "sge.dsp.Room")};`];
  return ["", `declare module "sge" ${braces([`interface GameTypes ${braces(members)}`])}`];
}

/** How many statements open a module with imports. Among them may be strings such as `__version__`. */
function countImports(c: Context, body: Stmt[]): number {
  const isImport = ({ nodeType }: Stmt): boolean => nodeType.startsWith("Import");
  const isLabel = (node: Stmt): boolean =>
    node.nodeType === "Assign" &&
    stringOf(node.value) !== undefined &&
    node.targets.every((each) => each.nodeType === "Name" && c.plan.declarations.atTarget.has(each));
  const end = body.findIndex((node) => !isImport(node) && !isLabel(node));
  return body.slice(0, end < 0 ? body.length : end).findLastIndex(isImport) + 1;
}

/** The TypeScript of a module, unformatted, with marks of its Python lines. */
export function writeModule(plan: Plan, module: Module): { code: string; problems: Problem[] } {
  const c = new Context(plan, module);
  const { tree, lines } = module.source;
  nameImports(c);
  const given = predefined(c);
  const body = withoutDocstring(c, tree.body);
  const [first] = tree.body;
  // A comment directly above the first statement is that statement's, and any before it is the file's.
  let top = first ? firstLine(first) : Infinity;
  if (first && first === body[0] && !first.nodeType.startsWith("Import")) while (lines[top - 2]?.startsWith("#")) top--;
  const header = [
    ...c.comments.above(top),
    ...(docstringOf(tree.body) ? ["", ...docComment(docstringOf(tree.body))] : []),
    "",
  ];

  const split = plan.isObject(module) ? 0 : countImports(c, body);
  const [imports, rest] = [
    block(c, body.slice(0, split)),
    [...block(c, body.slice(split)), ...c.comments.above(Infinity)],
  ];
  const declared = [...sharedImports(c), ...holder(c), "", ...c.preamble, ...given];
  const whole = plan.isObject(module)
    ? [
        "",
        `export default ${c.py("module", quote(module.name), `(${c.holder}) => ${braces([...declared, ...rest])}`)};`,
      ]
    : [...declared, ...rest];
  const types = gameTypes(c);
  const code = [...header, ...imports, ...c.extraImports, ...types, ...whole].join("\n");
  // A file without an import or export would be a script, whose names are global.
  return { code: /^(\0\d+\0)?(import|export) /m.test(code) ? code : `${code}\nexport {};`, problems: c.problems };
}
