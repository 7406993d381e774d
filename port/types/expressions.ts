// Infers the types of the expressions in one function.
import { builtInExport, describe, INSTALLED, INTRINSICS } from "../library/index.js";
import type { Binding, Scope } from "../program/scopes.js";
import {
  isNone,
  isStarred,
  numberOf,
  type Comprehension,
  type Expr,
  type Node,
  type Py,
  type Of,
} from "../syntax/tree.js";
import type { Arguments, Heap } from "./heap.js";
import { callBuiltInMethod, callLibrary, callOnUnknown, type Site } from "./library-calls.js";
import { Locals } from "./locals.js";
import { binary, unary } from "./operators.js";
import { BOOL, FLOAT, Kind, NATURAL, NONE, NOTHING, STR, Type, UNKNOWN } from "./type.js";

const LITERALS: Record<string, Type | undefined> = { none: NONE, bool: BOOL, int: NATURAL, float: FLOAT, str: STR };
const CONTAINERS: Record<string, number> = {
  List: Kind.LIST,
  ListComp: Kind.LIST,
  Tuple: Kind.TUPLE,
  Set: Kind.SET,
  SetComp: Kind.SET,
  DictComp: Kind.DICT,
  GeneratorExp: Kind.ITERABLE,
};
const BUILT_IN_KINDS: Record<string, number | undefined> = {
  "builtins.str": Kind.STR,
  "builtins.bool": Kind.BOOL,
  "builtins.list": Kind.LIST,
  "builtins.tuple": Kind.TUPLE,
  "builtins.dict": Kind.DICT,
  "builtins.set": Kind.SET,
  "builtins.int": Kind.NUMERIC,
  "builtins.float": Kind.NUMBER,
};
const BUILT_IN_VALUES = Kind.STR | Kind.ARRAY | Kind.DICT | Kind.SET | Kind.ITERABLE;

/** Runs expressions on types in place of values. */
export class ExpressionRunner {
  locals = new Locals();
  /** The paths on which an exception may leave the enclosing `try` statements. */
  readonly interrupted: Locals[] = [];
  readonly #facts = new Map<Binding, { isFollowed: boolean; isSeenElsewhere: boolean }>();

  constructor(
    readonly heap: Heap,
    readonly unit: Scope,
    /** Where each node's type is noted. That of a target is what is assigned to it. */
    readonly types: Map<Node, Type>,
  ) {}

  #factsOf(binding: Binding): { isFollowed: boolean; isSeenElsewhere: boolean } {
    let facts = this.#facts.get(binding);
    if (!facts) {
      const { scope } = binding;
      const isOwn = scope.unit === this.unit && scope.kind !== "class" && !binding.isShared;
      const isFollowed = isOwn && (scope.kind !== "module" || binding.writes.length > 1);
      const isExported = scope.kind === "module" && this.heap.modules.all.length > 1;
      // A generator expression reads its variables later than it is written.
      const isLazy = isFollowed && binding.references.some((each) => each.scope.node.nodeType === "GeneratorExp");
      facts = { isFollowed, isSeenElsewhere: !isFollowed || isExported || isLazy || binding.isCaptured };
      this.#facts.set(binding, facts);
    }
    return facts;
  }

  #read(binding: Binding): Type {
    if (this.#factsOf(binding).isFollowed) return this.locals.assigned.get(binding) ?? NOTHING;
    const owner = this.heap.classes.byNode.get(binding.scope.node);
    if (!owner) return this.locals.narrowed.get(binding) ?? this.heap.read(binding);
    const methods = (owner.methods.get(binding.name) ?? []).map((func) => this.heap.function(func));
    return Type.union([...methods, this.heap.read(this.heap.classes.attributeOf(owner, binding.name)!)]);
  }

  /** Assigns the variable that a node binds. */
  bind(node: Node, type: Type): void {
    const { heap } = this;
    const binding = heap.modules.scopes.bindings.get(node)!;
    const { isFollowed, isSeenElsewhere } = this.#factsOf(binding);
    const owner = heap.classes.byNode.get(binding.scope.node);
    if (node.nodeType !== "Name") this.types.set(node, type);
    if (owner) heap.cell(heap.classes.attributeOf(owner, binding.name)!).add(heap.classValue(type));
    else if (isSeenElsewhere) heap.cell(binding).add(type);
    this.locals.narrowed.delete(binding);
    if (!isFollowed) return;
    this.locals.assigned.set(binding, type);
    for (const { assigned } of this.interrupted) assigned.set(binding, type.or(assigned.get(binding) ?? NOTHING));
  }

  /** Assigns to any target. */
  assign(target: Expr, type: Type): void {
    this.types.set(target, type);
    this.store(target, type);
  }

  /** Assigns to a target without noting its type. */
  store(target: Expr, type: Type): void {
    const { heap } = this;
    if (target.nodeType === "Name") this.bind(target, type);
    else if (target.nodeType === "Attribute") {
      const { self } = heap.classes.methodOf(this.unit) ?? {};
      const receiver = this.run(target.value);
      const isSelf = self !== undefined && heap.modules.scopes.bindings.get(target.value) === self;
      heap.assign(receiver, target.attr, type, isSelf && receiver.has(Kind.INSTANCE));
    } else if (target.nodeType === "Subscript") {
      const [owner, key] = [this.run(target.value), this.run(target.slice)];
      for (const list of owner.containers(Kind.LIST))
        list.items.add(target.slice.nodeType === "Slice" ? heap.items(type) : type);
      for (const dict of owner.containers(Kind.DICT)) {
        dict.items.add(key);
        dict.values.add(type);
      }
      if (owner.may(Kind.INSTANCE)) heap.escape(type);
    } else if (target.nodeType === "Starred") this.assign(target.value, heap.container(target, Kind.LIST, type));
    else if ("elts" in target) {
      const hasStar = target.elts.some(isStarred);
      target.elts.forEach((each, i) => this.assign(each, hasStar ? heap.items(type) : heap.item(type, i)));
    }
  }

  /** The type of an expression. */
  run(node: Expr): Type {
    const type = this.#evaluate(node);
    this.types.set(node, type);
    return type;
  }

  /** Runs a condition. `locals` becomes the path on which it holds, and the other path is returned. */
  branch(test: Expr): Locals {
    if (test.nodeType === "UnaryOp" && test.op.nodeType === "Not") {
      const holds = this.branch(test.operand);
      const fails = this.locals;
      this.locals = holds;
      this.types.set(test, BOOL);
      return fails;
    }
    if (test.nodeType === "BoolOp") return this.#logical(test);
    this.run(test);
    const fails = this.locals.fork();
    this.#narrow(test, fails);
    return fails;
  }

  #logical(node: Of<"BoolOp">): Locals {
    const isAnd = node.op.nodeType === "And";
    const stopped = new Locals(undefined, undefined, true);
    const results = node.values.map((value, i) => {
      const fails = this.branch(value);
      stopped.join(isAnd ? fails : this.locals);
      if (!isAnd) this.locals = fails;
      const type = this.types.get(value)!;
      if (i === node.values.length - 1) return type;
      const isAlwaysTrue =
        type.instances().every((each) => !each.isOpen) && !this.heap.classes.anyDefines("__bool__", "__len__");
      return type.only(isAnd ? ~(Kind.CLASS | Kind.FUNCTION | (isAlwaysTrue ? Kind.INSTANCE : 0)) : ~Kind.NONE);
    });
    this.types.set(node, Type.union(results));
    if (isAnd) return stopped;
    const fails = this.locals;
    this.locals = stopped.isDead ? fails.fork() : stopped;
    return fails;
  }

  #narrow(test: Expr, fails: Locals): void {
    const { scopes } = this.heap.modules;
    const restrict = (locals: Locals, node: Expr, change: (type: Type) => Type): void => {
      const binding = node.nodeType === "Name" ? scopes.bindings.get(node) : undefined;
      if (!binding) return;
      const type = change(this.types.get(node)!);
      if (this.#factsOf(binding).isFollowed) locals.assigned.set(binding, type);
      else if (binding.definition) locals.narrowed.set(binding, type);
    };
    const notNone = (type: Type): Type => type.only(~Kind.NONE);
    if (test.nodeType === "Name") restrict(this.locals, test, notNone);
    else if (test.nodeType === "Compare" && test.ops.length === 1 && isNone(test.comparators[0])) {
      const isEqual = /^(Is|Eq)$/.test(test.ops[0].nodeType);
      restrict(isEqual ? fails : this.locals, test.left, notNone);
      if (test.ops[0].nodeType.startsWith("Is")) {
        restrict(isEqual ? this.locals : fails, test.left, (type) => (type.may(Kind.NONE) ? NONE : NOTHING));
      }
    } else if (scopes.callsBuiltIn(test, "isinstance") && test.args.length === 2) {
      const [subject, kinds] = test.args;
      const options = (kinds.nodeType === "Tuple" ? kinds.elts : [kinds]).map((each) => this.types.get(each)!);
      if (options.some((each) => each.kinds === 0)) restrict(this.locals, subject, () => NOTHING);
      if (!options.every((each) => each.isExactly(Kind.CLASS) || BUILT_IN_KINDS[each.libraryPath ?? ""])) return;
      restrict(this.locals, subject, (type) => Type.union(options.map((each) => this.#instancesAmong(type, each))));
      const excluded = options.reduce((all, each) => all | (BUILT_IN_KINDS[each.libraryPath ?? ""] ?? 0), 0);
      restrict(fails, subject, (type) => type.only(~(excluded & ~Kind.NUMBER)));
    }
  }

  #instancesAmong(type: Type, kind: Type): Type {
    const bits = BUILT_IN_KINDS[kind.libraryPath ?? ""];
    if (bits !== undefined) {
      if (!type.may(Kind.INSTANCE)) return type.only(bits);
      return bits & (Kind.NUMERIC | Kind.STR) ? new Type(bits) : type.only(bits).or(UNKNOWN);
    }
    const narrowed = kind.classes().map((wanted) => {
      const known = type.instances().map((each) => Type.instance(each.extends(wanted) ? each : wanted));
      return Type.union(type.has(Kind.UNKNOWN) ? [Type.instance(wanted)] : known);
    });
    return Type.union(narrowed);
  }

  #evaluate(node: Expr): Type {
    const { heap } = this;
    switch (node.nodeType) {
      case "Constant":
        return LITERALS[node.kind!] ?? UNKNOWN;
      case "Name": {
        const binding = heap.modules.scopes.bindings.get(node);
        return binding ? this.#read(binding) : this.#builtIn(node.id);
      }
      case "JoinedStr":
        for (const each of node.values) this.run(each);
        return STR;
      case "FormattedValue":
        if (node.format_spec) this.run(node.format_spec);
        return this.run(node.value);
      case "List":
      case "Set":
      case "Tuple": {
        const parts = node.elts.map((each) => this.run(each));
        const isExact = node.nodeType === "Tuple" && !node.elts.some(isStarred);
        return isExact ? heap.tuple(node, parts) : heap.container(node, CONTAINERS[node.nodeType], Type.union(parts));
      }
      case "Starred":
        return heap.items(this.run(node.value));
      case "Dict":
        for (const [i, key] of node.keys.entries()) {
          const [keys, values] = [key && this.run(key), this.run(node.values[i])];
          heap.container(node, Kind.DICT, keys ?? heap.items(values), keys ? values : heap.values(values));
        }
        return heap.container(node, Kind.DICT);
      case "ListComp":
      case "SetComp":
      case "DictComp":
      case "GeneratorExp":
        return this.#comprehension(node);
      case "BoolOp": {
        const fails = this.#logical(node);
        this.locals.join(fails);
        return this.types.get(node)!;
      }
      case "IfExp": {
        const fails = this.branch(node.test);
        const [first, holds] = [this.run(node.body), this.locals];
        this.locals = fails;
        const second = this.run(node.orelse);
        this.locals.join(holds);
        return first.or(second);
      }
      case "NamedExpr":
        this.assign(node.target, this.run(node.value));
        return this.types.get(node.value)!;
      case "BinOp":
        return binary(heap, node.op.nodeType, this.run(node.left), this.run(node.right), node);
      case "UnaryOp":
        return unary(node.op.nodeType, this.run(node.operand));
      case "Compare":
        for (const each of [node.left, ...node.comparators]) this.run(each);
        return BOOL;
      case "Lambda":
        return this.define(node);
      case "Attribute":
        return this.#attribute(node, false);
      case "Subscript":
        return this.#subscript(node);
      case "Slice":
        for (const each of [node.lower, node.upper, node.step]) if (each) this.run(each);
        return UNKNOWN;
      case "Call":
        return this.#call(node);
      case "Yield":
      case "YieldFrom": {
        const value = node.value ? this.run(node.value) : NONE;
        heap.container(this.unit, Kind.ITERABLE, node.nodeType === "Yield" ? value : heap.items(value));
        return UNKNOWN;
      }
      default:
        return UNKNOWN;
    }
  }

  #builtIn(name: string): Type {
    if (name === "__name__") return STR;
    if (INSTALLED.has(name)) return this.heap.library(`installed.${name}`, "() string");
    const exported = builtInExport(name);
    if (!exported && !INTRINSICS.has(name)) return UNKNOWN;
    const description = describe(`builtins.${exported}`) === "class" ? "class" : "() any";
    return /^(NotImplemented|Ellipsis|__\w+)$/.test(name)
      ? UNKNOWN
      : this.heap.library(`builtins.${name}`, description);
  }

  /** Runs the defaults of a function, and gives it as a value. */
  define(node: Py.FunctionDef | Of<"Lambda">): Type {
    const func = this.heap.classes.functions.get(node)!;
    for (const each of func.parameters) if (each.fallback) this.heap.cell(each).add(this.run(each.fallback));
    return this.heap.function(func);
  }

  #comprehension(node: Comprehension): Type {
    const before = this.locals.fork();
    for (const { target, iter, ifs } of node.generators) {
      this.assign(target, this.heap.items(this.run(iter)));
      for (const test of ifs) before.join(this.branch(test));
    }
    const [items, values] =
      node.nodeType === "DictComp" ? [this.run(node.key), this.run(node.value)] : [this.run(node.elt)];
    this.locals.join(before);
    return this.heap.container(node, CONTAINERS[node.nodeType], items, values);
  }

  #attribute(node: Py.Attribute, isCalled: boolean): Type {
    const { heap } = this;
    if (heap.modules.scopes.callsBuiltIn(node.value, "super")) {
      const { owner, role } = heap.classes.methodOf(this.unit) ?? {};
      const after = node.value.args.length > 0 ? heap.classes.resolve(node.value.args[0]) : owner;
      for (const each of node.value.args) this.run(each);
      if (!owner || !after) return UNKNOWN;
      this.types.set(node.value, role === "class" ? heap.class(owner, true) : Type.instance(owner));
      const lookup = heap.classes.lookup(owner, node.attr, after);
      const isOpen = owner.isOpen || lookup.functions.length + lookup.natives.length === 0;
      const isMethod = lookup.functions.some(({ isAccessor }) => !isAccessor) || lookup.natives.length > 0;
      const found = heap.found(isMethod ? { ...lookup, attributes: [] } : lookup, node.attr, node, role === "class");
      return isOpen ? found.or(heap.library(`foreign#${node.attr}`, "() any")) : found;
    }
    const receiver = this.run(node.value);
    if (node.attr === "__dict__") for (const each of receiver.instances()) heap.escapeMembers(each);
    // A built-in method that is passed on may put anything in its container.
    for (const { items, values } of isCalled ? [] : receiver.containers(Kind.LIST | Kind.SET | Kind.DICT)) {
      if (/^(append|add|extend|insert|update|setdefault)$/.test(node.attr))
        [items, values].forEach((each) => each.add(UNKNOWN));
    }
    return heap.attribute(isCalled ? receiver.only(~BUILT_IN_VALUES) : receiver, node.attr, node);
  }

  #subscript(node: Of<"Subscript">): Type {
    const { heap } = this;
    const owner = this.run(node.value);
    this.run(node.slice);
    const opaque = owner.may(Kind.INSTANCE | Kind.CLASS | Kind.ITERABLE | Kind.FUNCTION) ? UNKNOWN : NOTHING;
    if (node.slice.nodeType === "Slice") {
      const copies = owner
        .containers(Kind.ARRAY)
        .map(({ kind, items }) => heap.container(node, kind, heap.read(items)));
      return Type.union([opaque, owner.only(Kind.STR), ...copies]);
    }
    const [sequences, index] = [owner.only(Kind.ARRAY | Kind.STR), numberOf(node.slice)];
    return Type.union([
      opaque,
      heap.values(owner),
      index === undefined ? heap.items(sequences) : heap.item(sequences, index),
    ]);
  }

  #call(node: Py.Call): Type {
    const { func } = node;
    const callee = func.nodeType === "Attribute" ? this.#attribute(func, true) : this.#evaluate(func);
    this.types.set(func, callee);
    const args: Arguments = { positional: [], named: new Map() };
    for (const each of node.args) {
      const type = this.run(each);
      if (args.spread || isStarred(each)) args.spread = type.or(args.spread ?? NOTHING);
      else args.positional.push(type);
    }
    for (const { arg, value } of node.keywords) {
      const type = this.run(value);
      if (arg) args.named.set(arg, type);
      else args.spreadNamed = this.heap.values(type).or(args.spreadNamed ?? NOTHING);
    }
    const site = this.#site(node, args);
    if (func.nodeType !== "Attribute") return this.#apply(callee, NOTHING, site);
    const receiver = this.types.get(func.value) ?? UNKNOWN;
    const result = this.#apply(callee, receiver, site).or(callBuiltInMethod(receiver, func.attr, site));
    return (receiver.has(Kind.UNKNOWN) && callOnUnknown(func.attr, site)) || result;
  }

  #site(node: Py.Call, args: Arguments): Site {
    const callBack = (callee: Type, ...positional: Type[]): Type => {
      // The callback is noted under another node, as the call's own keywords are not for it.
      const stand = { ...node, args: node.args.slice(0, positional.length), keywords: [] };
      const isSafe = callee.atoms.every((atom) => atom.is !== "library" || !/etattr$/.test(atom.path));
      if (callee.kinds === 0) return NOTHING;
      const standIn = this.#standIns.get(node) ?? this.#standIns.set(node, stand).get(node)!;
      this.heap.callees.set(node.func, this.heap.calleesOf(standIn));
      return isSafe ? this.#apply(callee, NOTHING, this.#site(standIn, { positional, named: new Map() })) : UNKNOWN;
    };
    return { heap: this.heap, node, args, callBack };
  }

  readonly #standIns = new Map<Node, Py.Call>();

  #apply(callee: Type, receiver: Type, site: Site): Type {
    const { heap, node, args } = site;
    const results = callee.atoms.map((atom) => {
      if (atom.is === "function")
        return heap.callFunction(atom.func, args, node, !atom.bound && atom.func.self !== undefined);
      if (atom.is === "class") return heap.construct(atom, args, node);
      return atom.is === "library" ? callLibrary(atom.path, atom.description, receiver, site) : NOTHING;
    });
    if (!callee.may(Kind.INSTANCE)) return Type.union(results);
    heap.callOutside(args, node);
    heap.calleesOf(node).isUnknown = true;
    return Type.union([...results, UNKNOWN]);
  }

  /** Applies a decorator. */
  decorate(decorator: Expr, value: Type): Type {
    this.heap.escape(value);
    const callee = this.run(decorator);
    const { lineno, col_offset } = decorator;
    const call: Py.Call = { nodeType: "Call", func: decorator, args: [decorator], keywords: [], lineno, col_offset };
    const node = this.#standIns.get(decorator) ?? this.#standIns.set(decorator, call).get(decorator)!;
    return this.#apply(callee, NOTHING, this.#site(node, { positional: [value], named: new Map() }));
  }
}
