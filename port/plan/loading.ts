// Decides whether a game's modules can be ES modules, and how their variables are reached from outside.
import type { Module, Modules } from "../program/modules.js";
import type { Binding } from "../program/scopes.js";
import { children, stringOf, type Node, type Py, type Stmt } from "../syntax/tree.js";
import type { Types } from "../types/infer.js";
import { Kind } from "../types/type.js";

/** Calls whose time does not matter. */
const HARMLESS = /^(math|os\.path|sys\.path|collections|enum|builtins\.(?!print|open|input|exec|eval|setattr))/;

/** Whether running a statement or expression can be noticed from outside its module. */
function hasEffect(node: Node, modules: Modules): boolean {
  if (node.nodeType === "FunctionDef")
    return [...node.decorator_list, node.args].some((each) => hasEffect(each, modules));
  if (node.nodeType === "Lambda") return false;
  if (node.nodeType === "Call") {
    const isPathEdit = node.func.nodeType === "Attribute" && modules.libraryPath(node.func.value) === "sys.path";
    if (!isPathEdit && !HARMLESS.test(modules.libraryPath(node.func) ?? "")) return true;
  }
  if ((node.nodeType === "Attribute" || node.nodeType === "Subscript") && node.ctx.nodeType !== "Load") return true;
  if (node.nodeType === "Raise") return true;
  return children(node).some((each) => hasEffect(each, modules));
}

/** Whether a module's own statements read nothing that can change, and change nothing. */
function isInert(module: Module, modules: Modules): boolean {
  const readsState = [...modules.scopes.homes].some(([node, { unit }]) => {
    if (unit !== module.scope || (node.nodeType !== "Attribute" && node.nodeType !== "Alias")) return false;
    const target = node.nodeType === "Alias" ? modules.follow(modules.targetOf(node)) : modules.resolve(node);
    return target?.kind === "variable"
      ? !target.binding.definition
      : target?.kind === "library" && target.path === "sge.game";
  });
  return !readsState && !module.source.tree.body.some((node) => hasEffect(node, modules));
}

/**
 * Whether the modules must be objects that run when their import is reached. ES modules all run before their importer,
 * which comes to the same only if nothing that matters precedes an import.
 */
export function needsModuleObjects(types: Types): boolean {
  const { modules } = types.heap;
  if (modules.all.length === 1) return false;
  const { homes, parents } = modules.scopes;
  const early = new Map<Module, Module[]>(modules.all.map((each) => [each, []]));
  const late: Module[] = [];
  const importsOf = new Map<Module, Module[]>(modules.all.map((each) => [each, []]));
  const preceded: [Module, Module][] = [];
  for (const [alias, { loads }] of modules.imports) {
    const { module } = homes.get(alias)!;
    const { body } = module.source.tree;
    const before = body.slice(0, Math.max(0, body.indexOf(parents.get(alias) as Stmt)));
    const isEarly =
      body.includes(parents.get(alias) as Stmt) && loads.length > 0 && !before.some((each) => hasEffect(each, modules));
    (isEarly ? early.get(module)! : late).push(...loads);
    importsOf.get(module)!.push(...loads);
    const defines = before.some(({ nodeType }) => !/^(Import|ImportFrom|Expr|Try)$/.test(nodeType));
    if (defines)
      preceded.push(...loads.filter((each) => each !== module).map((each): [Module, Module] => [module, each]));
  }
  const reach = (from: Module[], edges: Map<Module, Module[]>): Set<Module> => {
    const found = new Set(from);
    for (const each of found) for (const next of edges.get(each)!) found.add(next);
    return found;
  };
  if (preceded.some(([importer, imported]) => reach([imported], importsOf).has(importer))) return true;
  // An import inside a function becomes one at the top, which must not make a cycle or run anything sooner.
  const loaded = reach([modules.entry], early);
  if ([...reach(late, importsOf)].some((each) => !loaded.has(each) && !isInert(each, modules))) return true;
  for (const [alias, { loads }] of modules.imports) {
    const { module, unit } = homes.get(alias)!;
    if (unit !== module.scope && loads.some((each) => each !== module && reach([each], importsOf).has(module)))
      return true;
  }

  return [...homes.keys()].some((node) => {
    if ((node.nodeType !== "Name" && node.nodeType !== "Attribute") || node.ctx.nodeType !== "Load") return false;
    const type = types.of(node);
    if (!type.has(Kind.MODULE) || !type.atoms.some(({ is }) => is === "module")) return false;
    return parents.get(node)!.nodeType !== "Attribute" || modules.resolve(node)?.kind !== "module";
  });
}

/** The calls that look variables up by their names: `eval`, `exec`, `globals` and `locals`. */
export function namespaceCalls({ scopes }: Modules): (Py.Call & { func: Py.Name })[] {
  return [...scopes.homes.keys()].filter((node) => scopes.callsBuiltIn(node, "eval", "exec", "globals", "locals"));
}

/** The variables that `exec` or `globals()` may assign in the ordinary course of things. */
export function assignedByName(modules: Modules): Binding[] {
  const { scopes } = modules;
  const open = namespaceCalls(modules).filter((node) => {
    const parent = scopes.parents.get(node)!;
    if (node.func.id === "exec") return node.args.length === 1 && scopes.of(node).kind === "module";
    if (node.func.id !== "globals") return false;
    const isRead = (parent.nodeType === "Subscript" && parent.ctx.nodeType === "Load") || parent.nodeType === "Compare";
    return (
      !isRead &&
      !scopes.callsBuiltIn(parent, "eval") &&
      !(parent.nodeType === "Attribute" && /^(get|items|keys|values)$/.test(parent.attr))
    );
  });
  const bindings = [...new Set(open.map((node) => scopes.of(node).module))].flatMap(({ scope }) => [
    ...scope.bindings.values(),
  ]);
  const declared = namespaceCalls(modules).flatMap((node) => {
    const names = [...(stringOf(node.args[0]) ?? "").matchAll(/\bglobal\s(.*)/g)].flatMap(([, list]) =>
      list.split(/\W+/),
    );
    return names.flatMap((name) => scopes.of(node).module.scope.bindings.get(name) ?? []);
  });
  return [...bindings, ...declared].filter(
    ({ writes }) => writes.length > 0 && writes.every(({ node }) => node.nodeType === "Name"),
  );
}
