// Everything that is decided about a program before any of it is written.
import { Classes } from "../program/classes.js";
import type { Func } from "../program/functions.js";
import type { Node } from "../syntax/tree.js";
import type { Module, Modules, Target } from "../program/modules.js";
import type { Binding, Scope, Scopes } from "../program/scopes.js";
import { Types } from "../types/infer.js";
import { Constructors } from "./constructors.js";
import { Declarations } from "./declarations.js";
import { Guards } from "./guards.js";
import { Keywords } from "./keywords.js";
import { assignedByName, namespaceCalls, needsModuleObjects } from "./loading.js";
import { Waiting } from "./waiting.js";

/** A program, its types, and the decisions that rest on them. */
export class Plan {
  readonly scopes: Scopes;
  readonly classes: Classes;
  readonly types: Types;
  readonly guards: Guards;
  readonly keywords: Keywords;
  readonly constructors: Constructors;
  readonly declarations: Declarations;
  readonly waiting: Waiting;
  /** Whether the modules other than the entry are objects that run when they are imported, and not ES modules. */
  readonly hasModuleObjects: boolean;
  /** Whether each class is entered with its module's name, for pickles, `__module__` or `__subclasses__`. */
  readonly registersClasses: boolean;
  /** Whether the program uses more of `sge.game` than its default type is sure to allow. */
  readonly needsGameTypes: boolean;
  /** Whether the program asks for the error that is being handled, from outside the handler's own block. */
  readonly needsLastError: boolean;
  /** The modules and functions whose variables are looked up by name, by `eval` and the like. */
  readonly reflected = new Set<Scope>();
  /** The functions whose result some call uses. */
  readonly usedResults = new Set<Func>();

  /** A `fragment` is text for `eval` or `exec`, whose top-level variables are its caller's. */
  constructor(
    readonly modules: Modules,
    readonly isFragment = false,
  ) {
    const scopes = (this.scopes = modules.scopes);
    modules.findOutsideAssignments();
    const open = isFragment ? [...modules.entry.scope.bindings.values()] : assignedByName(modules);
    for (const binding of open) binding.isAssignedFromOutside = true;
    this.classes = new Classes(modules);
    this.types = new Types(modules, this.classes, open);
    this.guards = new Guards(this.types.heap, isFragment);
    this.keywords = new Keywords(this.types.heap, isFragment);
    this.constructors = new Constructors(this.types, this.keywords, this.guards);
    this.waiting = new Waiting(this.types);
    this.hasModuleObjects = needsModuleObjects(this.types);
    const nodes = [...scopes.homes.keys()];
    const uses = (...names: string[]): boolean => nodes.some((node) => "attr" in node && names.includes(node.attr));
    this.registersClasses = modules.isImported("pickle", "shelve") || uses("__module__", "__subclasses__");
    this.needsGameTypes = nodes.some((node) => this.#needsOwnType(node));
    this.needsLastError =
      modules.isImported("traceback", "logging") ||
      uses("exc_info") ||
      nodes.some((node) => node.nodeType === "Raise" && !node.exc && !this.#isInHandler(node));
    for (const node of namespaceCalls(modules)) {
      if (node.args.length > 1) continue;
      const scope = scopes.of(node);
      if (node.func.id !== "locals" || scope.kind === "module") this.reflected.add(scope.module.scope);
      if (node.func.id !== "globals" && scope.kind === "function") this.reflected.add(scope);
    }
    for (const [node, { functions }] of this.types.heap.callees) {
      const parent = scopes.parents.get(node);
      if (parent?.nodeType !== "Expr") for (const func of functions.keys()) this.usedResults.add(func);
    }
    this.declarations = new Declarations(scopes);
    this.#declare();
  }

  /** Whether a node is `sge.game` or its room, and is used for more than a number, a flag or a call of the library. */
  #needsOwnType(node: Node): boolean {
    const isRoom = node.nodeType === "Attribute" && node.attr === "current_room";
    if (!isRoom && !("ctx" in node && this.modules.libraryPath(node) === "sge.game")) return false;
    const parent = this.scopes.parents.get(node)!;
    if (parent.nodeType !== "Attribute") return true;
    const declared = this.types.of(node).instances()[0]?.inherited(parent.attr);
    return declared === undefined || (isRoom && !/^(\(|number|boolean)/.test(declared));
  }

  #isInHandler(node: Node): boolean {
    const parent = this.scopes.parents.get(node);
    if (!parent || parent.nodeType === "FunctionDef") return false;
    return parent.nodeType === "ExceptHandler" || this.#isInHandler(parent);
  }

  #declare(): void {
    const { modules, scopes } = this;
    const named = new Set<string>();
    for (const node of modules.all.length > 1 ? scopes.homes.keys() : []) {
      if (node.nodeType === "Attribute" && modules.resolve(node.value)?.kind === "module") named.add(node.attr);
      if (node.nodeType === "Alias") named.add(node.name);
    }
    for (const scope of [...modules.all.map((each) => each.scope), ...scopes.started.values()]) {
      for (const binding of scope.kind === "class" ? [] : scope.bindings.values()) {
        if (this.isHeld(binding) || this.importedAs(binding)) continue;
        const isModule = scope.kind === "module";
        const isLoopVariable = binding.writes.every(({ node }) => scopes.parents.get(node)!.nodeType === "For");
        const outlives =
          isModule &&
          (named.has(binding.name) || this.isObject(scope.module) || (this.reflected.has(scope) && !isLoopVariable));
        const isAtStart = isModule ? binding.name === "__file__" || binding.isPredefined : this.reflected.has(scope);
        this.declarations.place(binding, outlives, isAtStart);
      }
    }
  }

  /** Whether a name from `typing` or `abc` is used where the port evaluates it, and not as a base or a decorator. */
  isEvaluated(use: Node): boolean {
    let parent = this.scopes.parents.get(use)!;
    while (/^(Attribute|Subscript|Keyword|Tuple)$/.test(parent.nodeType)) parent = this.scopes.parents.get(parent)!;
    return parent.nodeType !== "ClassDef" && parent.nodeType !== "FunctionDef";
  }

  /** Whether a module is an object that runs when it is imported. */
  isObject(module: Module): boolean {
    return this.hasModuleObjects && module !== this.modules.entry;
  }

  /** Whether a module's variable is kept in an object, so that others can assign it. */
  isHeld(binding: Binding): boolean {
    if (binding.scope.kind !== "module") return false;
    if (binding.isAssignedFromOutside) return true;
    const definition = binding.definition;
    const isCode =
      (definition?.nodeType === "FunctionDef" || definition?.nodeType === "ClassDef") &&
      this.scopes.parents.get(definition)!.nodeType === "Module";
    return this.isObject(binding.scope.module) && !isCode && !this.importedAs(binding);
  }

  /** What a variable stands for, if an ES import can stand in for it. */
  importedAs(binding: Binding): Target | undefined {
    if (!this.modules.isOnlyImported(binding) || binding.scope.kind === "class") return undefined;
    const target = this.modules.follow({ kind: "variable", binding })!;
    if (target.kind === "library")
      return target.path === "sge.game" || this.modules.isAssignable(target.path) ? undefined : target;
    if (target.kind === "missing" || this.hasModuleObjects) return undefined;
    return target.kind === "module" || (target.binding.definition && !this.modules.isOnlyImported(target.binding))
      ? target
      : undefined;
  }
}
