// The game's classes and the library's: their order of lookup, and the attributes that they share.
import { describe, LIBRARY_CLASSES, own, type LibraryClass } from "../library/index.js";
import { append, remember, type Expr, type Node, type Py } from "../syntax/tree.js";
import { Func } from "./functions.js";
import type { Modules } from "./modules.js";
import type { Scope } from "./scopes.js";

/** A class of the game or of the library. */
export class Class {
  bases: Class[] = [];
  /** Python's `__mro__`, as far as it is known. */
  order: Class[] = [this];
  /** Itself, and every class that has it in its order. */
  readonly descendants = new Set<Class>([this]);
  /** Its bases that are neither the game's nor the engine's, such as `Exception` or `enum.Enum`, by dotted name. */
  readonly foreignBases: string[] = [];
  /** Its `def`s. A property has up to three of one name. */
  readonly methods = new Map<string, Func[]>();
  /** The attributes that its methods use through `self`, and whether they assign them. */
  readonly mentions = new Map<string, boolean>();

  constructor(
    readonly name: string,
    /** The scope of its body, if it is the game's. */
    readonly scope?: Scope,
    readonly library?: LibraryClass,
  ) {}

  /** The statement of a class of the game. */
  get node(): Py.ClassDef {
    return this.scope!.node as Py.ClassDef;
  }

  /** Whether it may have members that the porter cannot see. */
  get isOpen(): boolean {
    return this.order.some(
      (each) => each.foreignBases.length > 0 || each.methods.has("__getattr__") || each.isDecorated,
    );
  }

  /** Whether it is an enum, so that calling it gives a member. */
  get isEnum(): boolean {
    return this.order.some(({ foreignBases }) => foreignBases.some((path) => path.startsWith("enum.")));
  }

  /** Whether it has decorators. */
  get isDecorated(): boolean {
    return this.scope !== undefined && this.node.decorator_list.length > 0;
  }

  /** Whether it is another class, or descends from it. */
  extends(other: Class): boolean {
    return other.descendants.has(this);
  }

  /** Whether its own body gives a name a value. */
  defines(name: string): boolean {
    return this.scope
      ? this.scope.bindings.has(name)
      : (own(this.library!.members, name) ?? own(this.library!.statics, name)) !== undefined;
  }

  /** Whether its own body gives a name a value that is not a method or property. */
  hasDefault(name: string): boolean {
    return this.scope?.bindings.has(name) === true && !this.methods.has(name);
  }

  /** The class in its order that defines a name, looking from the start or from after some class. */
  ownerOf(name: string, after?: Class): Class | undefined {
    return this.order.slice(after ? this.order.indexOf(after) + 1 : 0).find((each) => each.defines(name));
  }

  /** The description of the library's instance member that it inherits. */
  inherited(name: string): string | undefined {
    for (const { library } of this.order) if (own(library?.members, name)) return library!.members[name];
    return undefined;
  }

  /** The game's `__init__` that calling it runs. */
  get initializer(): Func | undefined {
    return this.order.find((each) => each.methods.has("__init__") || each.library)?.methods.get("__init__")?.[0];
  }
}

/** One attribute: a name, and the classes that mean the same thing by it because some instance has them both. */
export class Attribute {
  readonly classes: Class[] = [];
  /** Every method and property of the name among its classes. */
  readonly functions: Func[] = [];

  constructor(readonly name: string) {}
}

/** What a name may be on the instances of a class and of its descendants. */
export interface Lookup {
  attributes: Attribute[];
  functions: Func[];
  /** The library's classes that define it. */
  natives: Class[];
}

/** Python's C3 linearisation, or `undefined` if the bases have no consistent order. */
function linearize(bases: Class[]): Class[] | undefined {
  let lists = [...bases.map(({ order }) => order), bases];
  const merged: Class[] = [];
  while ((lists = lists.filter((list) => list.length > 0)).length > 0) {
    const head = lists.find(([first]) => lists.every((list) => list.indexOf(first) <= 0))?.[0];
    if (!head) return undefined;
    merged.push(head);
    lists = lists.map((list) => (list[0] === head ? list.slice(1) : list));
  }
  return merged;
}

/** All the classes and functions of a program. */
export class Classes {
  /** The game's. */
  readonly byNode = new Map<Node, Class>();
  readonly functions = new Map<Node, Func>();
  /** The attributes of each name. */
  readonly attributes = new Map<string, Attribute[]>();
  readonly #library = new Map<string, Class>();
  readonly #borrowed = new Set<string>();
  readonly #linked = new Set<Class>();
  readonly #attributeOf = new Map<Class, Map<string, Attribute>>();
  readonly #lookups = new Map<Class, Map<string, Lookup>>();
  readonly #modules: Modules;

  constructor(modules: Modules) {
    this.#modules = modules;
    const { started, parents } = modules.scopes;
    for (const path of LIBRARY_CLASSES.keys()) this.library(path);
    for (const [node, scope] of started) {
      if (node.nodeType === "ClassDef") this.byNode.set(node, new Class(node.name, scope));
      if (node.nodeType !== "FunctionDef" && node.nodeType !== "Lambda") continue;
      const owner = node.nodeType === "FunctionDef" ? this.byNode.get(parents.get(node)!) : undefined;
      const func = new Func(node, scope, owner, modules);
      this.functions.set(node, func);
      if (owner && func.role !== "function") this.#addMethod(owner, func);
    }
    for (const each of this.byNode.values()) this.#link(each);
    this.#groupAttributes();
    this.#findBorrowed();
  }

  #addMethod(owner: Class, func: Func): void {
    // A later `def` replaces an earlier one, unless they are parts of one property.
    const kept = (owner.methods.get(func.name) ?? []).filter(
      (each) => func.isAccessor && each.isAccessor && each.role !== func.role,
    );
    owner.methods.set(func.name, [...kept, func]);
    for (const { node } of func.role === "class" ? [] : (func.self?.references ?? [])) {
      const parent = this.#modules.scopes.parents.get(node)!;
      if (parent.nodeType !== "Attribute" || /^__.*__$/.test(parent.attr)) continue;
      owner.mentions.set(parent.attr, owner.mentions.get(parent.attr) === true || parent.ctx.nodeType === "Store");
    }
  }

  /** A class of the engine, by its dotted name. */
  library(path: string): Class {
    return remember(this.#library, path, () => {
      const made = new Class(path, undefined, LIBRARY_CLASSES.get(path));
      this.#inherit(
        made,
        made.library!.bases.map((base) => this.library(base)),
      );
      return made;
    });
  }

  /** The class that an expression names. */
  resolve(node: Expr): Class | undefined {
    const target = this.#modules.resolve(node);
    if (target?.kind === "variable") return target.binding.definition && this.byNode.get(target.binding.definition);
    const path = target?.kind === "library" ? /^class (.+)/.exec(describe(target.path) ?? "")?.[1] : undefined;
    return path === undefined ? undefined : this.library(path);
  }

  /** The bases that a class statement lists, without those that add nothing when the program runs. */
  realBases(node: Py.ClassDef): Expr[] {
    const pathOf = (base: Expr): string =>
      this.#modules.libraryPath(base.nodeType === "Subscript" ? base.value : base) ?? "";
    return node.bases.filter((base) => !/^builtins\.object$|^(abc|typing)\b/.test(pathOf(base)));
  }

  #link(made: Class): void {
    if (this.#linked.has(made) || made.library) return;
    this.#linked.add(made);
    const bases: Class[] = [];
    for (const node of this.realBases(made.node)) {
      const base = this.resolve(node);
      if (base) this.#link(base);
      if (base && !base.order.includes(made)) bases.push(base);
      else made.foreignBases.push(this.#modules.libraryPath(node) ?? "");
    }
    this.#inherit(made, bases);
  }

  #inherit(made: Class, bases: Class[]): void {
    made.bases = bases;
    made.order = [made, ...(linearize(bases) ?? new Set(bases.flatMap(({ order }) => order)))];
    for (const ancestor of made.order) ancestor.descendants.add(made);
  }

  #groupAttributes(): void {
    const namesOf = (each: Class): string[] =>
      each.scope ? [...each.scope.bindings.keys(), ...each.mentions.keys()] : [];
    const leaders = new Map<string, Map<Class, Class>>();
    const leaderOf = (links: Map<Class, Class>, each: Class): Class => {
      const next = links.get(each) ?? each;
      return next === each ? each : links.set(each, leaderOf(links, next)).get(each)!;
    };
    for (const { order } of this.byNode.values()) {
      const first = new Map<string, Class>();
      for (const ancestor of order) {
        for (const name of namesOf(ancestor)) {
          const links = remember(leaders, name, () => new Map<Class, Class>());
          links.set(
            leaderOf(links, ancestor),
            leaderOf(
              links,
              remember(first, name, () => ancestor),
            ),
          );
        }
      }
    }
    for (const [name, links] of leaders) {
      const groups = new Map<Class, Class[]>();
      for (const each of [...links.keys()]) append(groups, leaderOf(links, each), each);
      for (const classes of groups.values()) {
        const attribute = new Attribute(name);
        append(this.attributes, name, attribute);
        for (const each of classes) {
          attribute.classes.push(each);
          attribute.functions.push(...(each.methods.get(name) ?? []));
          remember(this.#attributeOf, each, () => new Map<string, Attribute>()).set(name, attribute);
        }
      }
    }
  }

  /** The attribute that a class or one of its ancestors has of a name. */
  attributeOf(owner: Class, name: string): Attribute | undefined {
    for (const each of owner.order) {
      const found = this.#attributeOf.get(each)?.get(name);
      if (found) return found;
    }
    return undefined;
  }

  /** What a name may be on an instance. With `after`, it is what `super()` finds in that class. */
  lookup(owner: Class, name: string, after?: Class): Lookup {
    const find = (): Lookup => {
      const [attributes, owners] = [new Set<Attribute | undefined>(), new Set<Class | undefined>()];
      for (const each of owner.descendants) {
        attributes.add(this.attributeOf(each, name));
        owners.add(each.ownerOf(name, after));
      }
      const found = [...owners].filter((each) => each !== undefined);
      const properties = [...attributes].flatMap(
        (each) => each?.functions.filter(({ isAccessor }) => isAccessor) ?? [],
      );
      return {
        attributes: [...attributes].filter((each) => each !== undefined),
        functions: [...new Set([...found.flatMap(({ methods }) => methods.get(name) ?? []), ...properties])],
        natives: found.filter(({ library }) => library),
      };
    };
    return after
      ? find()
      : remember(
          remember(this.#lookups, owner, () => new Map<string, Lookup>()),
          name,
          find,
        );
  }

  /** Whether any class that the game uses has one of some methods. */
  anyDefines(...names: string[]): boolean {
    return names.some((name) => this.attributes.has(name) || this.#borrowed.has(name));
  }

  /** Whether some enum's members are also ints or strings. */
  get hasValueEnums(): boolean {
    return this.#borrowed.has("__eq__");
  }

  /** Finds the operators that classes of the standard modules give to values whose type is not followed. */
  #findBorrowed(): void {
    for (const { isEnum, foreignBases } of this.byNode.values())
      if (isEnum && foreignBases.some((path) => /^builtins|^enum\.(Int|Str)/.test(path))) this.#borrowed.add("__eq__");
    const usesDurations = [...this.#modules.scopes.homes.keys()].some(
      (node) => node.nodeType === "Call" && this.#modules.libraryPath(node.func) === "datetime.timedelta",
    );
    if (usesDurations)
      for (const name of ["mul", "truediv", "floordiv", "neg", "abs"]) this.#borrowed.add(`__${name}__`);
  }

  /** The function whose body a scope is in. */
  functionOf(scope: Scope): Func | undefined {
    return this.functions.get(scope.unit.node);
  }

  /** The method that a scope is in, through any nested functions. */
  methodOf(scope: Scope | null): Func | undefined {
    const func = scope ? this.functionOf(scope) : undefined;
    return !func || func.self ? func : this.methodOf(func.scope.parent);
  }
}
