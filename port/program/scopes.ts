// Finds the variable that each name stands for, by Python's rules.
import { builtInExport, INSTALLED } from "../library/index.js";
import { children, isComprehension, walk, type Node, type Py, type Stmt, type Of } from "../syntax/tree.js";
import type { Module } from "./modules.js";

/** One use of a variable. */
export interface Reference {
  node: Node;
  scope: Scope;
  reads: boolean;
  writes: boolean;
}

/** A variable. */
export class Binding {
  readonly references: Reference[] = [];
  readonly writes: Reference[] = [];
  /** Whether another module, or text given to `exec`, assigns it. */
  isAssignedFromOutside = false;

  constructor(
    readonly name: string,
    readonly scope: Scope,
  ) {}

  /** The node that gives it its one value, if it has only one. */
  get definition(): Node | undefined {
    return this.writes.length === 1 && !this.isAssignedFromOutside ? this.writes[0].node : undefined;
  }

  /** Whether it is a module's variable that hides a built-in only from some point on. */
  get isPredefined(): boolean {
    if (this.scope.kind !== "module" || !(builtInExport(this.name) ?? INSTALLED.has(this.name))) return false;
    const [first] = this.references.filter(({ scope }) => scope.unit === this.scope);
    return first !== undefined && !first.writes;
  }

  /** Whether a function other than its own uses it. */
  get isCaptured(): boolean {
    return this.references.some(({ scope }) => scope.unit !== this.scope.unit);
  }

  /** Whether anything but its own function assigns it. */
  get isShared(): boolean {
    return this.isAssignedFromOutside || this.writes.some(({ scope }) => scope.unit !== this.scope.unit);
  }
}

/** A module, function, class body or comprehension. */
export class Scope {
  readonly bindings = new Map<string, Binding>();
  readonly globals = new Set<string>();
  readonly nonlocals = new Set<string>();
  /** The function or module in whose run it runs. */
  readonly unit: Scope;
  isGenerator = false;

  constructor(
    readonly kind: "module" | "function" | "class" | "comprehension",
    readonly node: Node,
    readonly parent: Scope | null,
    readonly module: Module,
  ) {
    this.unit = parent && kind !== "function" ? parent.unit : this;
  }

  /** Its own variable of a name, made if need be. */
  declare(name: string): Binding {
    if (!this.bindings.has(name)) this.bindings.set(name, new Binding(name, this));
    return this.bindings.get(name)!;
  }

  /** The variable that a name means here. */
  find(name: string, isInner = false): Binding | undefined {
    if (this.globals.has(name)) return this.module.scope.bindings.get(name);
    const found = isInner && this.kind === "class" ? undefined : this.bindings.get(name);
    return found ?? this.parent?.find(name, true);
  }
}

/** The scopes and variables of a whole program, by node. */
export class Scopes {
  readonly parents = new Map<Node, Node>();
  /** For names, parameters, definitions, import aliases and `except … as`. */
  readonly bindings = new Map<Node, Binding>();
  /** The scope that a function, class or comprehension starts. */
  readonly started = new Map<Node, Scope>();
  /** Every node in the order of evaluation, with the scope that it runs in. */
  readonly homes = new Map<Node, Scope>();

  /** Reads a module. */
  add(module: Module): void {
    const uses: [string, Reference][] = [];
    const visit = (node: Node, scope: Scope, parent: Node): void => {
      this.parents.set(node, parent);
      this.homes.set(node, scope);
      const inner = this.#enter(node, scope);
      const below = children(node);
      if (node.nodeType === "Global") for (const name of node.names) scope.globals.add(name);
      if (node.nodeType === "Nonlocal") for (const name of node.names) scope.nonlocals.add(name);
      if (node.nodeType === "Yield" || node.nodeType === "YieldFrom") scope.unit.isGenerator = true;
      if (node.nodeType === "ExceptHandler") use(node, scope, parent);
      for (const child of below) visit(child, this.#scopeOfChild(node, child, scope, inner), node);
      if (node.nodeType !== "ExceptHandler") use(node, scope, parent);
    };
    const use = (node: Node, scope: Scope, parent: Node): void => {
      const name = nameOf(node);
      if (name === undefined) return;
      const context = node.nodeType === "Name" ? node.ctx.nodeType : "Store";
      const reads = context === "Load" || (parent.nodeType === "AugAssign" && parent.target === node);
      const home = parent.nodeType === "NamedExpr" && parent.target === node ? scope.unit : scope;
      if (context !== "Load" && !home.nonlocals.has(name)) (home.globals.has(name) ? module.scope : home).declare(name);
      uses.push([name, { node, scope, reads, writes: context === "Store" }]);
    };
    for (const node of module.source.tree.body) visit(node, module.scope, module.source.tree);

    for (const [name, reference] of uses) {
      let binding = reference.scope.find(name);
      // A class body sees the outer variable until it has assigned its own.
      if (binding?.scope.kind === "class" && !reference.writes && binding.writes.length === 0) {
        binding = reference.scope.parent!.find(name, true);
      }
      if (!binding) continue;
      this.bindings.set(reference.node, binding);
      binding.references.push(reference);
      if (reference.writes) binding.writes.push(reference);
    }
  }

  #enter(node: Node, scope: Scope): Scope {
    const isFunction = node.nodeType === "FunctionDef" || node.nodeType === "Lambda";
    const kind = isFunction
      ? "function"
      : node.nodeType === "ClassDef"
        ? "class"
        : isComprehension(node) && "comprehension";
    if (!kind) return scope;
    this.started.set(node, new Scope(kind, node, scope, scope.module));
    return this.started.get(node)!;
  }

  /** Defaults, decorators, bases and the first iterable of a comprehension run outside the scope that they belong to. */
  #scopeOfChild(node: Node, child: Node, scope: Scope, inner: Scope): Scope {
    switch (node.nodeType) {
      case "FunctionDef":
      case "ClassDef":
        return child.nodeType === "Arguments" || node.body.includes(child as Stmt) ? inner : scope;
      case "Arguments":
        return child.nodeType === "Arg" ? scope : scope.parent!;
      case "Comprehension":
        return child === node.iter && (scope.node as Of<"ListComp">).generators[0] === node ? scope.parent! : scope;
      default:
        return inner;
    }
  }

  /** A variable of a module that has been read already. If it is new, the module's reads of its name now find it. */
  declareLate(module: Module, name: string): Binding {
    const isNew = !module.scope.bindings.has(name);
    const binding = module.scope.declare(name);
    if (!isNew) return binding;
    walk(module.source.tree, (node) => {
      if (!this.isBuiltIn(node, name)) return;
      this.bindings.set(node, binding);
      binding.references.push({ node, scope: this.of(node), reads: true, writes: false });
    });
    return binding;
  }

  /** The scope that a node runs in. */
  of(node: Node): Scope {
    return this.homes.get(node)!;
  }

  /** Whether a node is the name of a built-in that nothing hides. */
  isBuiltIn(node: Node, ...names: string[]): boolean {
    return node.nodeType === "Name" && names.includes(node.id) && !this.bindings.has(node);
  }

  /** Whether a node is a call of one of some built-ins. */
  callsBuiltIn(node: Node | undefined, ...names: string[]): node is Py.Call & { func: Py.Name } {
    return node?.nodeType === "Call" && this.isBuiltIn(node.func, ...names);
  }
}

function nameOf(node: Node): string | undefined {
  switch (node.nodeType) {
    case "Name":
      return node.id;
    case "Arg":
      return node.arg;
    case "FunctionDef":
    case "AsyncFunctionDef":
    case "ClassDef":
    case "ExceptHandler":
      return node.name ?? undefined;
    case "Alias":
      return node.asname ?? node.name.split(".")[0];
    default:
      return undefined;
  }
}
