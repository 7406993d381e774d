// What the steps that write one module share: its names, its imports, and what could not be ported.
import { specifierOf } from "../library/index.js";
import type { Plan } from "../plan/index.js";
import type { Problem } from "../problems.js";
import type { Func } from "../program/functions.js";
import type { Module, Target } from "../program/modules.js";
import type { Binding } from "../program/scopes.js";
import { remember, type Expr, type Node } from "../syntax/tree.js";
import type { Type } from "../types/type.js";
import { Comments } from "./comments.js";

/** JavaScript's reserved words, and the globals that ports use. */
const RESERVED = new Set(
  `arguments await case catch const debugger default delete do enum eval export extends false function implements
  instanceof interface let new null package private protected public static super switch this throw true typeof var void
  yield undefined NaN Infinity Array Math Number String`.split(/\s+/),
);
/** The names that TypeScript does not allow for a class. */
const TYPE_NAMES = /^(any|unknown|never|number|bigint|boolean|string|symbol|object|Object)$/;

/** A string literal. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A key of an object literal. `__proto__` would set the prototype, unless it is computed. */
export function key(name: string): string {
  return name === "__proto__" ? `["__proto__"]` : /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name);
}

/** One member of an object literal. */
export function entry(name: string, value: string): string {
  return key(name) === value && /^\w/.test(value) && !RESERVED.has(value) ? name : `${key(name)}: ${value}`;
}

/** The property that stands for an attribute. */
export function property(name: string): string {
  return /^(constructor|prototype|__proto__)$/.test(name) ? `${name}$` : name;
}

/** The path by which one file of a port imports another. */
function relativePath(from: Module, to: Module): string {
  const [here, there] = [from.output.split("/").slice(0, -1), to.output.replace(/\.ts$/, ".js").split("/")];
  while (here.length > 0 && here[0] === there[0]) [here, there].forEach((each) => each.shift());
  return [...(here.length > 0 ? here.map(() => "..") : ["."]), ...there].join("/");
}

const renamed = new WeakMap<Binding, string>();

/** The name of a variable in the port: Python's, with `_` added if JavaScript does not allow it. */
export function nameOf(binding: Binding): string {
  let name = renamed.get(binding);
  if (name !== undefined) return name;
  name = binding.name;
  const isClass = binding.writes.some(({ node }) => node.nodeType === "ClassDef");
  if (RESERVED.has(name) || (isClass && TYPE_NAMES.test(name))) {
    do name += "_";
    while (binding.scope.module.source.names.has(name));
  }
  renamed.set(binding, name);
  return name;
}

/** The state of writing one module. */
export class Context {
  readonly comments: Comments;
  readonly problems: Problem[] = [];
  /** The import statements that the Python has no top-level counterpart for. */
  readonly extraImports = new Set<string>();
  /** The declarations that go after the imports. */
  readonly preamble = new Set<string>();
  /** The expressions whose values are about to be turned into text. */
  readonly displayed = new Set<Node>();
  /** Code that stands in for some expressions, such as the name of a variable that holds the value. */
  readonly replaced = new Map<Node, string>();
  /** The names of what the enclosing `catch` blocks caught. */
  readonly caught: string[] = [];
  /** The labels that `break` statements go to. */
  readonly labels = new Map<Node, string>();
  /** The names under which modules are imported, by specifier. */
  readonly namespaces = new Map<string, string>();
  /** The names under which things are imported one by one, by their variable or their dotted name. */
  readonly imported = new Map<Binding | string, string>();
  /** The specifiers and names that an import statement has been written for. */
  readonly written = new Set<string>();
  /** Whether each `self` can be written `this`. */
  readonly selves = new Map<Binding, boolean>();
  /** Whether each function returns nothing. */
  readonly procedures = new Map<Func, boolean>();
  readonly #taken = new Set<string>();
  readonly #shared = new Map<string, string>();

  constructor(
    readonly plan: Plan,
    readonly module: Module,
  ) {
    this.comments = new Comments(module.source);
  }

  /** Whether the output is TypeScript. Text for `eval` becomes JavaScript. */
  get isTyped(): boolean {
    return !this.plan.isFragment;
  }

  /** The type of a node. */
  type(node: Node): Type {
    return this.plan.types.of(node);
  }

  /** The node that a node is in. */
  parent(node: Node): Node {
    return this.plan.scopes.parents.get(node)!;
  }

  /** The variable that a node names. */
  binding(node: Node): Binding | undefined {
    return this.plan.scopes.bindings.get(node);
  }

  /** The function that a node is in. */
  functionAt(node: Node): Func | undefined {
    return this.plan.classes.functionOf(this.plan.scopes.of(node));
  }

  /** Whether one of some errors would be caught if a node raised it. */
  isGuarded(node: Node, errors: number): boolean {
    return this.plan.guards.has(node, errors);
  }

  /** Whether the value of an expression is thrown away. */
  isDiscarded(node: Expr): boolean {
    return this.parent(node).nodeType === "Expr";
  }

  /** A name that nothing in the module has, nor will have. */
  unique(wanted: string): string {
    const isFree = (name: string): boolean =>
      !this.module.source.names.has(name) && !this.#taken.has(name) && !RESERVED.has(name);
    let name = wanted;
    for (let count = 2; !isFree(name); count++) name = `${wanted}${count}`;
    this.#taken.add(name);
    return name;
  }

  /** A name that the Python does not use, and that is the same each time, for variables of a small block. */
  spare(wanted: string): string {
    return remember(this.#shared, wanted, () => this.unique(wanted));
  }

  /** The name of a module's namespace, which is imported if need be. */
  namespace(specifier: string, wanted: string, isDefault = false): string {
    return remember(this.namespaces, specifier, () => {
      const name = this.unique(wanted);
      this.extraImports.add(`import ${isDefault ? "" : "* as "}${name} from ${quote(specifier)};`);
      return name;
    });
  }

  /** Where one of the game's modules is imported from. */
  specifier(module: Module): string {
    return relativePath(this.module, module);
  }

  /** A member of sge/python, or a call of it. */
  py(name: string, ...args: string[]): string {
    const member = `${this.namespace("sge/python", this.module.source.names.has("py") ? "python" : "py")}.${name}`;
    return args.length > 0 ? `${member}(${args.join(", ")})` : member;
  }

  /** A module of the library or one of its members, by its dotted name. */
  library(path: string): string {
    const [root, ...rest] = path.split(".");
    if (this.imported.has(path)) return this.imported.get(path)!;
    if (this.plan.modules.isAssignable(path)) rest.splice(-1, 0, "variables");
    return [this.namespace(specifierOf(root), root, root === "sys"), ...rest].join(".");
  }

  /** A module, or something in one. */
  target(target: Target): string {
    if (target.kind === "library") return this.library(target.path);
    if (target.kind === "variable") return this.variable(target.binding);
    if (target.kind === "missing") return this.py("missing_module", quote(target.name));
    if (target === this.module && this.plan.isObject(target)) return this.spare("module");
    const wanted = target === this.plan.modules.entry ? target.output.slice(0, -3) : target.name;
    return this.namespace(this.specifier(target), wanted.replace(/\W|^(?=\d)/g, "_"), this.plan.isObject(target));
  }

  /** The object that holds this module's assignable variables. */
  get holder(): string {
    if (this.plan.isFragment) return this.spare("names");
    return this.plan.isObject(this.module) ? this.target(this.module) : "variables";
  }

  /** A variable of a function or of any module. */
  variable(binding: Binding): string {
    const { plan } = this;
    const { module } = binding.scope;
    const imported = plan.importedAs(binding);
    if (imported) return this.imported.get(binding) ?? this.target(imported);
    if (module === this.module) return plan.isHeld(binding) ? `${this.holder}.${binding.name}` : nameOf(binding);
    if (this.imported.has(binding)) return this.imported.get(binding)!;
    if (plan.isObject(module)) return `${this.target(module)}.${binding.name}`;
    return `${this.target(module)}.${plan.isHeld(binding) ? `variables.${binding.name}` : nameOf(binding)}`;
  }

  /** A type annotation, with its colon. */
  annotate(type: string): string {
    return this.isTyped ? `: ${type}` : "";
  }

  /** An expression that the type checker takes to be of a type. */
  cast(code: string, type = "any"): string {
    return this.isTyped ? `(${code} as ${type})` : code;
  }

  /** Tells the person who ports the game of something. */
  report(node: Node, message: string): void {
    const line = node.lineno ?? 1;
    if (!this.problems.some((each) => each.line === line && each.message === message)) {
      this.problems.push({ file: this.module.file, line, message });
    }
  }

  /** Reports what has no translation, and gives the expression that throws in its place. */
  unsupported(node: Node, what: string): string {
    this.report(node, `${what} cannot be ported.`);
    return this.cast(this.py("unsupported", quote(`${what} (${this.module.file}, line ${node.lineno ?? 1})`)));
  }
}
