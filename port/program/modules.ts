// Follows a game's imports, and finds what each imported name stands for.
import { describe, libraryModule } from "../library/index.js";
import { parseModule, type Source } from "../syntax/parse.js";
import {
  blocksOf,
  dottedName,
  stringOf,
  walk,
  type Expr,
  type Node,
  type Py,
  type Stmt,
  type Of,
} from "../syntax/tree.js";
import { Scope, Scopes, type Binding } from "./scopes.js";

/** Gives the text of a file, by its path from the game's folder, or `null` if there is none. */
export type Read = (path: string) => string | null;

/** One of the game's files. A folder without `__init__.py` is an empty one. */
export class Module {
  readonly kind = "module";
  readonly scope: Scope;

  constructor(
    /** Its `__name__`. */
    readonly name: string,
    readonly file: string,
    readonly source: Source,
    readonly exists = true,
  ) {
    this.scope = new Scope("module", source.tree, null, this);
  }

  /** The file of its port. */
  get output(): string {
    // `main.ts` is the port's entry, and `index.ts` a package's. Most file systems ignore letter case.
    if (/^main\.pyw?$/i.test(this.file) && this.name === "__main__") return "main.ts";
    if (/(^main|\/index)\.py$/i.test(this.file)) return this.file.replace(/\.py$/i, "_module.ts");
    return this.file.replace(/(^|\/)__init__\.py$/, "$1index.py").replace(/(\.pyw?)?$/i, ".ts");
  }
}

/** What a name or a dotted name stands for. */
export type Target =
  | Module
  | { kind: "library"; path: string }
  | { kind: "variable"; binding: Binding }
  | { kind: "missing"; name: string };

/** One name of an import statement. */
export interface Import {
  /** The game's modules that it runs, in order. */
  loads: Module[];
  /** The dotted name of the module that it names. */
  from: string;
}

/** Modules that only annotations use, so importing them does nothing. */
const IGNORED = new Set(["__future__", "typing", "typing_extensions", "abc"]);

/** Replaces `if __name__ == "__main__":` by its block, as it always holds in the entry. */
function openMainBlocks({ tree, lines }: Source): void {
  tree.body = tree.body.flatMap((node) => {
    if (node.nodeType !== "If" || node.orelse.length > 0 || node.test.nodeType !== "Compare") return node;
    const { left, ops, comparators } = node.test;
    const isMain =
      left.nodeType === "Name" &&
      left.id === "__name__" &&
      ops[0].nodeType === "Eq" &&
      stringOf(comparators[0]) === "__main__";
    if (!isMain || ops.length > 1) return node;
    lines[node.lineno - 1] = "";
    return node.body;
  });
}

/** The folder of the game that `sys.path.insert` or `append` adds, as far as the strings in the call spell it. */
function addedToPath(node: Expr, { file, source }: Module): string[] {
  if (node.nodeType !== "Call" || !/^sys\.path\.(insert|append)$/.test(dottedName(node.func) ?? "")) return [];
  const given = node.args.at(-1);
  const assigned = source.tree.body.find(
    (each): each is Py.Assign =>
      each.nodeType === "Assign" && given?.nodeType === "Name" && dottedName(each.targets[0]) === given.id,
  );
  const names = file.split("/").slice(0, -1);
  walk(assigned?.value ?? node, (each) => void names.push(...(stringOf(each)?.split("/") ?? [])));
  const folder = names.filter((name) => name !== "" && name !== ".");
  return folder.length > 0 && !folder.includes("..") ? [`${folder.join("/")}/`] : [];
}

/** All the files of a game. */
export class Modules {
  readonly scopes = new Scopes();
  readonly entry: Module;
  /** In the order in which they were first imported. */
  readonly all: Module[] = [];
  readonly imports = new Map<Py.Alias, Import>();
  readonly #byName = new Map<string, Module | null>();
  /** The modules that import statements name. */
  readonly #named = new Set<string>();
  /** The folders in which modules are looked for, each with a `/` at its end unless it is the game's own. */
  readonly #roots = [""];
  readonly #read: Read;

  /** `outer` are names that the entry has without assigning them. */
  constructor(entry: string, text: string, read: Read, outer: readonly string[] = []) {
    this.#read = read;
    this.entry = new Module("__main__", entry, parseModule(entry, text));
    this.#byName.set("__main__", this.entry);
    for (const name of outer) this.entry.scope.declare(name);
    openMainBlocks(this.entry.source);
    this.#follow(this.entry);
  }

  #follow(module: Module): void {
    this.all.push(module);
    const visit = (node: Stmt): void => {
      if (node.nodeType === "Import") for (const alias of node.names) this.#import(alias, alias.name);
      else if (node.nodeType === "ImportFrom") this.#importFrom(node, module);
      else if (node.nodeType === "Expr") this.#roots.push(...addedToPath(node.value, module));
      else if (node.nodeType === "FunctionDef" || node.nodeType === "ClassDef") node.body.forEach(visit);
      else blocksOf(node).flat().forEach(visit);
    };
    module.source.tree.body.forEach(visit);
    if (/\b__file__\b/.test(module.source.lines.join("\n"))) module.scope.declare("__file__");
    this.scopes.add(module);
  }

  #import(alias: Py.Alias, from: string, member?: string): void {
    const parts = [...from.split("."), ...(member ? [member] : [])].filter(Boolean);
    const isLibrary = /^x?sge/.test(from) && libraryModule(parts[0]);
    const loads = isLibrary ? [] : parts.map((_, i) => this.#load(parts.slice(0, i + 1).join(".")));
    // A folder without `__init__.py` is a package if a module is found in it.
    for (let i = loads.length - 2; i >= 0; i--) {
      if (loads[i + 1] && !loads[i]) loads[i] = this.#emptyPackage(parts.slice(0, i + 1).join("."));
    }
    this.#named.add(from);
    this.imports.set(alias, { from, loads: loads.filter((each) => each !== null) });
  }

  #importFrom(node: Of<"ImportFrom">, module: Module): void {
    const folders = module.file.split("/").slice(0, -(node.level ?? 0));
    const from = [...folders, ...(node.module ? [node.module] : [])].join(".");
    if (node.names[0].name === "*") {
      this.#import(node.names[0], from);
      const offered = this.#publicNames(from);
      const wanted = offered?.filter((name) => module.source.names.has(name) || module !== this.entry);
      this.imports.delete(node.names[0]);
      // A module whose names go unused must still run, and a missing one must still fail.
      node.names = (wanted?.length ? wanted : ["__name__"]).map((name) => ({
        ...node.names[0],
        name,
        asname: name === "__name__" ? `${from.replace(/\W/g, "_")}_name` : undefined,
      }));
    }
    for (const alias of node.names) this.#import(alias, from, alias.name);
  }

  #publicNames(from: string): string[] | undefined {
    const module = this.#byName.get(from);
    if (!module) return libraryModule(from) && Object.keys(libraryModule(from)!);
    for (const node of module.source.tree.body) {
      const isList =
        node.nodeType === "Assign" && node.targets[0].nodeType === "Name" && node.targets[0].id === "__all__";
      if (isList && "elts" in node.value) return node.value.elts.flatMap((each) => stringOf(each) ?? []);
    }
    return [...module.scope.bindings.keys()].filter((name) => !name.startsWith("_"));
  }

  #load(name: string): Module | null {
    if (this.#byName.has(name)) return this.#byName.get(name)!;
    const stem = name.replaceAll(".", "/");
    for (const file of this.#roots.flatMap((root) => [`${root}${stem}/__init__.py`, `${root}${stem}.py`])) {
      const known = this.all.find((each) => each.file === file);
      if (known) return this.#byName.set(name, known).get(name)!;
      const text = this.#read(file);
      if (text === null) continue;
      const module = new Module(name, file, parseModule(file, text));
      this.#byName.set(name, module);
      this.#follow(module);
      return module;
    }
    this.#byName.set(name, null);
    return null;
  }

  #emptyPackage(name: string): Module {
    // A module inside it may have imported a neighbour meanwhile.
    const made = this.#byName.get(name);
    if (made) return made;
    const file = `${name.replaceAll(".", "/")}/__init__.py`;
    const module = new Module(name, file, parseModule(file, ""), false);
    this.#byName.set(name, module);
    this.all.push(module);
    return module;
  }

  #module(name: string): Target {
    const isLibrary = name !== "builtins" && libraryModule(name);
    return this.#byName.get(name) ?? (isLibrary ? { kind: "library", path: name } : { kind: "missing", name });
  }

  /** Whether any file imports one of some modules. */
  isImported(...names: string[]): boolean {
    return names.some((name) => this.#named.has(name));
  }

  /** Whether an import is of a module that has no effect when the program runs. */
  isIgnored(alias: Py.Alias): boolean {
    const { from, loads } = this.imports.get(alias)!;
    return IGNORED.has(from) && loads.length === 0;
  }

  /** What an import binds its name to. */
  targetOf(alias: Py.Alias): Target {
    const { from } = this.imports.get(alias)!;
    if (this.scopes.parents.get(alias)!.nodeType === "Import") {
      const named = this.#module(from);
      return alias.asname || named.kind === "missing" ? named : this.#module(from.split(".")[0]);
    }
    const module = this.#module(from);
    const submodule = this.#byName.get(from ? `${from}.${alias.name}` : alias.name);
    if (submodule && (module.kind !== "module" || !this.#defines(module, alias.name))) return submodule;
    if (alias.name === "__name__" && module.kind !== "missing") return module;
    return this.member(module, alias.name) ?? { kind: "missing", name: `${from}.${alias.name}` };
  }

  /** Whether a module gives a name a value of its own, other than by `from . import name`. */
  #defines(module: Module, name: string): boolean {
    const writes = module.scope.bindings.get(name)?.writes ?? [];
    return writes.some(({ node }) => node.nodeType !== "Alias" || this.imports.get(node)!.from !== module.name);
  }

  /** A member of a module. */
  member(owner: Target, name: string): Target | undefined {
    if (owner.kind === "missing") return owner;
    if (owner.kind === "library") {
      const path = `${owner.path}.${name}`;
      return describe(path) ? { kind: "library", path } : undefined;
    }
    if (owner.kind !== "module") return undefined;
    const binding = owner.scope.bindings.get(name);
    return binding ? { kind: "variable", binding } : (this.#byName.get(`${owner.name}.${name}`) ?? undefined);
  }

  /** Follows a variable through imports and aliases that never change, to what it stands for. */
  follow(target: Target | undefined, depth = 0): Target | undefined {
    if (target?.kind !== "variable" || depth > 50 || target.binding.isAssignedFromOutside) return target;
    const nodes = target.binding.writes.map(({ node }) => node);
    const [first] = nodes;
    if (first?.nodeType === "Alias" && nodes.every((each) => this.#sameImport(first, each))) {
      return this.follow(this.targetOf(first), depth + 1);
    }
    const parent = nodes.length === 1 ? this.scopes.parents.get(first) : undefined;
    const aliased = parent?.nodeType === "Assign" ? this.resolve(parent.value, depth + 1) : undefined;
    const isFixed = aliased?.kind !== "variable" || aliased.binding.definition?.nodeType === "ClassDef";
    const isValue = aliased?.kind === "library" && !/^(module|class)/.test(describe(aliased.path) ?? "");
    return aliased && isFixed && !isValue ? aliased : target;
  }

  #sameImport(first: Py.Alias, other: Node): boolean {
    if (other.nodeType !== "Alias") return false;
    const [a, b] = [this.targetOf(first), this.targetOf(other)];
    if (a.kind === "library" && b.kind === "library") return a.path === b.path;
    return a === b || first === other || (a.kind === "variable" && b.kind === "variable" && a.binding === b.binding);
  }

  /** Whether every assignment of a variable is an import of the same thing. */
  isOnlyImported({ writes, isAssignedFromOutside }: Binding): boolean {
    const first = writes[0]?.node;
    return (
      !isAssignedFromOutside && first?.nodeType === "Alias" && writes.every(({ node }) => this.#sameImport(first, node))
    );
  }

  /** What a name or a dotted name stands for, as far as that is known without types. */
  resolve(node: Expr, depth = 0): Target | undefined {
    if (node.nodeType === "Name") {
      const binding = this.scopes.bindings.get(node);
      return binding
        ? this.follow({ kind: "variable", binding }, depth)
        : { kind: "library", path: `builtins.${node.id}` };
    }
    const owner = node.nodeType === "Attribute" ? this.resolve(node.value, depth) : undefined;
    return owner && this.follow(this.member(owner, (node as Py.Attribute).attr), depth);
  }

  /** The dotted name of the library's member that an expression names. */
  libraryPath(node: Expr): string | undefined {
    const target = this.resolve(node);
    return target?.kind === "library" ? target.path : target?.kind === "missing" ? target.name : undefined;
  }

  /** Whether a dotted name is one of the library's variables that games assign, such as `xsge_gui.text_color`. */
  isAssignable(path: string): boolean {
    return describe(path.replace(/\.(\w+)$/, ".variables.$1")) !== undefined && path.includes(".");
  }

  /** Whether one of the library's modules has variables that games assign. */
  hasVariables(path: string): boolean {
    return libraryModule(`${path}.variables`) !== undefined;
  }

  /** Marks the variables that are assigned through their module, as in `settings.volume = 3`. */
  findOutsideAssignments(): void {
    for (const { source } of this.all) {
      walk(source.tree, (node) => {
        const isStore = node.nodeType === "Attribute" && node.ctx.nodeType !== "Load";
        const isSetattr = this.scopes.callsBuiltIn(node, "setattr") && node.args.length === 3;
        const owner = isStore ? this.resolve(node.value) : isSetattr ? this.resolve(node.args[0]) : undefined;
        if (owner?.kind !== "module") return;
        const name = isStore ? node.attr : stringOf((node as Py.Call).args[1]);
        const named = name === undefined ? [...owner.scope.bindings.values()] : [this.scopes.declareLate(owner, name)];
        for (const binding of named) {
          const isCode = /Def|Alias/.test(binding.definition?.nodeType ?? "");
          if (name !== undefined || !isCode) binding.isAssignedFromOutside = true;
        }
      });
    }
  }
}
