// A function's parameters, and what it is to its class.
import type { Expr, Py, Stmt, Of } from "../syntax/tree.js";
import type { Class } from "./classes.js";
import type { Modules } from "./modules.js";
import type { Binding, Scope } from "./scopes.js";

/** One parameter. */
export interface Parameter {
  name: string;
  node: Py.Arg;
  binding: Binding;
  fallback?: Expr;
}

/** What a `def` becomes. One that is not directly in a class, or that has no `self`, is a plain function. */
export type Role = "function" | "method" | "static" | "class" | "getter" | "setter" | "deleter";

const ROLES: Record<string, Role | undefined> = {
  "builtins.staticmethod": "static",
  "builtins.classmethod": "class",
  "builtins.property": "getter",
  "functools.cached_property": "getter",
};

/** A `def` or a `lambda`. */
export class Func {
  readonly name: string;
  readonly role: Role = "function";
  /** The decorators that are not expressed by its role. */
  readonly decorators: Expr[] = [];
  /** Whether it is a getter that runs once for each instance. */
  readonly isCached: boolean = false;
  /** `self` or `cls`, which is not among the parameters. */
  readonly self?: Binding;
  readonly positional: Parameter[];
  readonly positionalOnly: number;
  readonly rest?: Parameter;
  readonly keywordOnly: Parameter[];
  readonly extra?: Parameter;

  constructor(
    readonly node: Py.FunctionDef | Of<"Lambda">,
    readonly scope: Scope,
    readonly owner: Class | undefined,
    modules: Modules,
  ) {
    const { args } = node;
    const parameter = (arg: Py.Arg, fallback?: Expr | null): Parameter => ({
      name: arg.arg,
      node: arg,
      binding: scope.bindings.get(arg.arg)!,
      fallback: fallback ?? undefined,
    });
    const all = [...args.posonlyargs, ...args.args];
    this.name = node.nodeType === "Lambda" ? "<lambda>" : node.name;
    this.positional = all.map((arg, i) => parameter(arg, args.defaults[i - all.length + args.defaults.length]));
    this.keywordOnly = args.kwonlyargs.map((arg, i) => parameter(arg, args.kw_defaults[i]));
    this.rest = args.vararg ? parameter(args.vararg) : undefined;
    this.extra = args.kwarg ? parameter(args.kwarg) : undefined;

    if (owner && all.length > 0) this.role = "method";
    for (const decorator of node.nodeType === "Lambda" ? [] : node.decorator_list) {
      const path = modules.libraryPath(decorator) ?? "";
      const accessor = decorator.nodeType === "Attribute" && /^(getter|setter|deleter)$/.test(decorator.attr);
      const role = accessor ? (decorator.attr as Role) : ROLES[path];
      this.isCached ||= path === "functools.cached_property";
      if (owner && role) this.role = role;
      else if (!/^(abc|typing)\b/.test(path)) this.decorators.push(decorator);
    }
    if (this.role !== "function" && this.role !== "static") this.self = this.positional.shift()?.binding;
    this.positionalOnly = Math.max(0, args.posonlyargs.length - (this.self ? 1 : 0));
  }

  /** Its statements. A lambda has none. */
  get body(): Stmt[] {
    return this.node.nodeType === "Lambda" ? [] : this.node.body;
  }

  /** All but `self`. */
  get parameters(): Parameter[] {
    return [...this.positional, this.rest, ...this.keywordOnly, this.extra].filter((each) => each !== undefined);
  }

  /** How many positional arguments it needs. */
  get required(): number {
    return this.positional.filter(({ fallback }) => !fallback).length;
  }

  /** Whether some of its arguments can only come by name. */
  get takesOptions(): boolean {
    return this.keywordOnly.length > 0 || this.extra !== undefined;
  }

  /** Whether it is part of a property. */
  get isAccessor(): boolean {
    return this.role === "getter" || this.role === "setter" || this.role === "deleter";
  }
}
