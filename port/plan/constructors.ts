// Decides which classes can have an ordinary constructor and fields, and which need `__init__` and class defaults.
import type { Attribute, Class } from "../program/classes.js";
import type { Func } from "../program/functions.js";
import {
  contains,
  isPure,
  remember,
  stringOf,
  type Expr,
  type Node,
  type Py,
  type Stmt,
  type Of,
} from "../syntax/tree.js";
import type { Types } from "../types/infer.js";
import { Kind } from "../types/type.js";
import { Caught, type Guards } from "./guards.js";
import type { Keywords } from "./keywords.js";

/** The body of an ordinary constructor. */
export interface Constructor {
  /** The call of the parent's `__init__`, which becomes `super(…)`. */
  call?: Py.Call;
  /** The statements before it that assign attributes, which JavaScript allows only after it. */
  deferred: Set<Stmt>;
}

/** The styles of a program's classes. */
export class Constructors {
  readonly #ordinary = new Map<Class, Constructor>();
  /** The attribute names that are used through a class, or deleted. */
  readonly #usedOnClass = new Set<string>();
  /** The attribute names whose absence the program may notice. A field would be there from the start. */
  readonly #probed = new Set<string | undefined>();
  readonly #fields = new Map<Attribute, boolean>();
  readonly #types: Types;
  /** Whether the program lists an object's attributes, or reaches them by names that it computes. */
  #reflects = false;

  constructor(types: Types, keywords: Keywords, guards: Guards) {
    this.#types = types;
    const { classes, modules } = types.heap;
    const needsInit = new Set<Class>();
    for (const each of classes.byNode.values()) {
      const [init] = each.methods.get("__init__") ?? [];
      const isSingle = each.bases.length + each.foreignBases.length <= 1 && !each.isDecorated;
      const made = isSingle && !(init && keywords.isWrapped(init)) ? this.#plan(each, init) : undefined;
      if (made) this.#ordinary.set(each, made);
      else needsInit.add(each);
    }
    const recognised = new Set<Node | undefined>([...this.#ordinary.values()].map(({ call }) => call?.func));
    for (const node of modules.scopes.homes.keys()) {
      if (modules.scopes.callsBuiltIn(node, "vars", "dir", "eval", "exec")) this.#reflects = true;
      if (modules.scopes.callsBuiltIn(node, "getattr", "setattr", "hasattr", "delattr") && node.args.length > 1) {
        const name = stringOf(node.args[1]);
        const isOnClass = types.of(node.args[0]).has(Kind.CLASS) || node.func.id === "delattr";
        if (node.func.id !== "setattr") this.#probed.add(name);
        if (isOnClass && name === undefined) this.#reflects = true;
        else if (isOnClass) this.#usedOnClass.add(name!);
      }
      if (node.nodeType !== "Attribute") continue;
      if (node.ctx.nodeType === "Load" && guards.has(node, Caught.ATTRIBUTE)) this.#probed.add(node.attr);
      if (node.attr === "__dict__") this.#reflects = true;
      if (types.of(node.value).may(Kind.CLASS) || node.ctx.nodeType === "Del") this.#usedOnClass.add(node.attr);
      if (node.attr !== "__init__" || recognised.has(node)) continue;
      for (const atom of types.of(node).atoms)
        if (atom.is === "function" && atom.func.owner) needsInit.add(atom.func.owner);
    }
    for (const { order } of needsInit) for (const each of order) this.#ordinary.delete(each);
  }

  #plan(owner: Class, init: Func | undefined): Constructor | undefined {
    const deferred = new Set<Stmt>();
    if (!init) return owner.defines("__init__") ? undefined : { deferred };
    const returnsValue = contains(
      init.node,
      (node) => node.nodeType === "Return" && node.value !== undefined && node.value !== null,
    );
    if (init.decorators.length > 0 || init.role !== "method" || returnsValue || init.self!.writes.length > 1)
      return undefined;
    const place = init.body.findIndex((node) => node.nodeType === "Expr" && this.#callsParent(node.value, owner, init));
    if (place < 0) {
      const skipsOne = owner.isOpen || owner.order.slice(1).some((each) => each.library || each.defines("__init__"));
      return skipsOne ? undefined : { deferred };
    }
    const call = (init.body[place] as Of<"Expr">).value as Py.Call;
    const given = [
      ...call.args.slice(
        this.#types.heap.modules.scopes.callsBuiltIn((call.func as Py.Attribute).value, "super") ? 0 : 1,
      ),
      ...call.keywords,
    ];
    if (given.some((each) => this.#usesSelf(each, init))) return undefined;
    return init.body.slice(0, place).every((node) => this.#canPrecede(node, init, deferred))
      ? { call, deferred }
      : undefined;
  }

  #callsParent(node: Expr, owner: Class, { self }: Func): boolean {
    if (node.nodeType !== "Call" || node.func.nodeType !== "Attribute" || node.func.attr !== "__init__") return false;
    const { classes, modules } = this.#types.heap;
    const receiver = node.func.value;
    if (modules.scopes.callsBuiltIn(receiver, "super"))
      return receiver.args.length === 0 || classes.resolve(receiver.args[0]) === owner;
    const isParent =
      owner.bases.length > 0
        ? classes.resolve(receiver) === owner.bases[0]
        : modules.libraryPath(receiver) === (owner.foreignBases[0] ?? "builtins.object");
    return isParent && modules.scopes.bindings.get(node.args[0]) === self;
  }

  #usesSelf(node: Node, { self }: Func): boolean {
    const { scopes } = this.#types.heap.modules;
    return contains(node, (each) => scopes.bindings.get(each) === self || scopes.isBuiltIn(each, "super"));
  }

  /** Whether a statement can come before `super(…)`, once the assignments of attributes in it have been put after. */
  #canPrecede(node: Stmt, init: Func, deferred: Set<Stmt>): boolean {
    if (!this.#usesSelf(node, init)) return !contains(node, ({ nodeType }) => nodeType === "Return");
    if (node.nodeType === "If") {
      return (
        this.#isSteady(node.test, init) &&
        [...node.body, ...node.orelse].every((each) => this.#canPrecede(each, init, deferred))
      );
    }
    const [target] = node.nodeType === "Assign" && node.targets.length === 1 ? node.targets : [];
    if (target?.nodeType !== "Attribute" || this.#types.heap.modules.scopes.bindings.get(target.value) !== init.self)
      return false;
    const owner = init.owner!;
    const isPlain =
      !owner.inherited(target.attr) && this.#types.heap.classes.attributeOf(owner, target.attr)?.functions.length === 0;
    deferred.add(node);
    return isPlain && this.startsUnseen(owner) && this.#isSteady((node as Py.Assign).value, init);
  }

  /** Whether an expression gives the same before and after the parent's constructor. */
  #isSteady(node: Expr, init: Func): boolean {
    const { bindings } = this.#types.heap.modules.scopes;
    const mayChange = (each: Node): boolean => {
      if (each.nodeType === "Attribute" || each.nodeType === "Subscript") return true;
      const binding = each.nodeType === "Name" ? bindings.get(each) : undefined;
      if (!binding) return false;
      // A parameter that the parent's constructor cannot assign, or a variable that has one value.
      return binding === init.self || !binding.definition;
    };
    return isPure(node) && !contains(node, mayChange);
  }

  /** Whether none of the game's code runs on an instance before this class's own constructor. */
  startsUnseen(owner: Class): boolean {
    if (owner.isOpen || owner.order.slice(1).some((each) => each.scope && each.defines("__init__"))) return false;
    const related = [...owner.descendants].flatMap(({ order }) => order);
    return related.every(({ methods }) =>
      [...methods.keys()].every((name) => /^(event_|__init__$)/.test(name) || !owner.inherited(name)),
    );
  }

  /** The constructor of a class, unless it needs `__init__`. */
  of(owner: Class): Constructor | undefined {
    return this.#ordinary.get(owner);
  }

  /** Whether an attribute can be an ordinary field of each instance, with its class's value as its first. */
  isField(attribute: Attribute): boolean {
    return remember(this.#fields, attribute, () => {
      const { name, classes, functions } = attribute;
      const hasDefault = classes.some((each) => each.hasDefault(name));
      if (this.#reflects || functions.length > 0 || (hasDefault && this.#usedOnClass.has(name))) return false;
      if (!hasDefault && (this.#probed.has(name) || this.#probed.has(undefined))) return false;
      return classes.every((each) => {
        if (!this.#ordinary.has(each) || each.inherited(name)) return false;
        const isFirst = !each.order.slice(1).some((ancestor) => classes.includes(ancestor));
        if (!each.hasDefault(name)) return !isFirst || this.startsUnseen(each);
        return this.startsUnseen(each) && this.#hasConstantDefault(each, name);
      });
    });
  }

  #hasConstantDefault(owner: Class, name: string): boolean {
    const { references } = owner.scope!.bindings.get(name)!;
    const { parents, bindings } = this.#types.heap.modules.scopes;
    const statement = parents.get(references[0].node)!;
    if (references.length > 1 || statement.nodeType !== "Assign" || statement.targets.length > 1) return false;
    const isConstant = (node: Node): boolean =>
      node.nodeType !== "Name" ||
      (bindings.get(node)?.scope.kind === "module" && bindings.get(node)!.definition !== undefined);
    const isValue = this.#types.of(statement.value).isExactly(Kind.NONE | Kind.NUMERIC | Kind.STR);
    const mayChange = contains(
      statement.value,
      (node) => !isConstant(node) || /^(Attribute|Subscript|Call)$/.test(node.nodeType),
    );
    return parents.get(statement) === owner.node && isValue && !mayChange;
  }
}
