// Import statements: ES imports where they can be, and else assignments.
import { specifierOf } from "../library/index.js";
import { Caught } from "../plan/guards.js";
import type { Module, Target } from "../program/modules.js";
import type { Binding } from "../program/scopes.js";
import { append, type Node, type Of, type Py } from "../syntax/tree.js";
import { bind } from "./assignments.js";
import { nameOf, quote, type Context } from "./context.js";

/** How ES imports something: a whole module, or one name from it. */
interface Source {
  specifier: string;
  member?: string;
}

function sourceOf(c: Context, target: Target): Source | undefined {
  if (target.kind === "module") return { specifier: c.specifier(target) };
  if (target.kind === "variable") {
    const { module } = target.binding.scope;
    return module === c.module || c.plan.isHeld(target.binding)
      ? undefined
      : { specifier: c.specifier(module), member: nameOf(target.binding) };
  }
  const [root, member, deeper] = target.kind === "library" ? target.path.split(".") : [];
  return root && !deeper && !(root === "sys" && member) ? { specifier: specifierOf(root), member } : undefined;
}

function statementFor(name: string, { specifier }: Source): string {
  return `import ${specifier === specifierOf("sys") ? "" : "* as "}${name} from ${quote(specifier)};`;
}

function memberFor(name: string, { member }: Source): string {
  return member === name ? name : `${member} as ${name}`;
}

/** Gives each of a module's imports the name that it has in Python, before any code asks for one. */
export function nameImports(c: Context): void {
  const { plan, module } = c;
  const all = [...plan.modules.imports.keys()].filter((alias) => plan.scopes.of(alias).module === module);
  const bindings = new Set(all.map((alias) => c.binding(alias)!));
  const everyScope = [module.scope, ...[...plan.scopes.started.values()].filter((scope) => scope.module === module)];
  for (const binding of plan.isFragment ? [] : bindings) {
    const target = plan.importedAs(binding);
    const source = target && sourceOf(c, target);
    if (!source) continue;
    const name = nameOf(binding);
    // The port may use an import where Python does not, so nothing else may have its name.
    const isHidden = everyScope.some((scope) => {
      const other = scope.kind === "class" ? undefined : scope.bindings.get(binding.name);
      return other !== undefined && other !== binding && (binding.scope.kind !== "module" || !plan.importedAs(other));
    });
    if (isHidden && binding.scope.kind !== "module") continue;
    c.imported.set(binding, name);
    if (!isHidden && !source.member && !c.namespaces.has(source.specifier)) c.namespaces.set(source.specifier, name);
    if (!isHidden && source.member)
      c.imported.set(target.kind === "variable" ? target.binding : (target as { path: string }).path, name);
  }
}

function isCaught(c: Context, node: Node): boolean {
  for (let each = node; each.nodeType !== "Module"; each = c.parent(each)) if (each.nodeType === "Try") return true;
  return c.isGuarded(node, Caught.NAME) && !c.plan.isFragment;
}

/** Runs the modules that an import names, if they are objects. A package gets each submodule as an attribute. */
function loads(c: Context, modules: Module[]): string[] {
  return modules.flatMap((module, i) => {
    if (module === c.module || !c.plan.isObject(module)) return [];
    const loaded = c.py("load", c.target(module));
    return [i > 0 ? `${c.target(modules[i - 1])}.${module.name.split(".").at(-1)} = ${loaded};` : `${loaded};`];
  });
}

/** An import that is an assignment. */
function assigned(c: Context, alias: Py.Alias, statement: Node): string {
  const { modules } = c.plan;
  const target = modules.targetOf(alias);
  if (c.plan.isFragment)
    return bind(
      c,
      alias,
      `${c.spare("imported")}(${quote(modules.imports.get(alias)!.from)}, ${statement.nodeType === "Import" ? "" : quote(alias.name)})`,
    );
  if (target.kind !== "missing") return bind(c, alias, c.target(target));
  if (isCaught(c, statement)) return bind(c, alias, c.cast(c.py("missing_module", quote(target.name))));
  // The rest of the game still runs, until it uses what is missing.
  c.report(statement, `\`${target.name}\` is not available. Using it throws an error.`);
  return bind(c, alias, c.py("unavailable", quote(target.name)));
}

/** An import statement. */
export function importStatement(c: Context, node: Of<"Import" | "ImportFrom">): string[] {
  const { plan } = c;
  const [statements, lines] = [new Set<string>(), new Set<string>()];
  const named = new Map<string, string[]>();
  for (const alias of node.names) {
    const binding: Binding = c.binding(alias)!;
    const { loads: modules } = plan.modules.imports.get(alias)!;
    if (
      plan.modules.isIgnored(alias) &&
      !binding.references.some(({ node: use, reads }) => reads && plan.isEvaluated(use))
    )
      continue;
    if (modules.includes(plan.modules.entry))
      c.report(
        node,
        "This imports the entry, which Python would run a second time. The port shares the one that is running.",
      );
    const target = plan.isFragment ? undefined : plan.importedAs(binding);
    const source = target && c.imported.has(binding) ? sourceOf(c, target) : undefined;
    const others = modules.filter(
      (each) => each !== c.module && !plan.isObject(each) && c.specifier(each) !== source?.specifier,
    );
    for (const each of others)
      if (!c.written.has(c.specifier(each))) statements.add(`import ${quote(c.specifier(each))};`);
    for (const each of modules) c.written.add(c.specifier(each));
    for (const each of loads(c, modules)) lines.add(each);
    if (!target) lines.add(assigned(c, alias, node));
    if (!source || c.written.has(nameOf(binding))) continue;
    c.written.add(nameOf(binding));
    if (source.member) append(named, source.specifier, memberFor(nameOf(binding), source));
    else statements.add(statementFor(nameOf(binding), source));
  }
  for (const [specifier, members] of named)
    statements.add(`import { ${members.join(", ")} } from ${quote(specifier)};`);
  if (c.parent(node).nodeType === "Module" && !plan.isObject(c.module)) return [...statements, ...lines];
  for (const each of statements) c.extraImports.add(each);
  return [...lines];
}
