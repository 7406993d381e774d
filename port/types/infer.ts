// Infers types over a whole program: runs each function on types, again whenever something that it read has grown.
import { own } from "../library/index.js";
import type { Classes } from "../program/classes.js";
import type { Func } from "../program/functions.js";
import type { Modules } from "../program/modules.js";
import type { Binding, Scope } from "../program/scopes.js";
import {
  fallsThrough,
  isSequence,
  isStarred,
  stringOf,
  type Node,
  type Py,
  type Stmt,
  type Of,
} from "../syntax/tree.js";
import { ExpressionRunner } from "./expressions.js";
import { Heap, signatureOf } from "./heap.js";
import { Locals } from "./locals.js";
import { binary } from "./operators.js";
import { INT, Kind, NONE, NOTHING, STR, Type, UNKNOWN, type Reader } from "./type.js";

function unreached(): Locals {
  return new Locals(undefined, undefined, true);
}

/** Runs the statements of one function or module. */
class UnitRunner extends ExpressionRunner {
  readonly #loops: { broken: Locals; continued: Locals }[] = [];

  start(): void {
    const { heap, unit } = this;
    const func = heap.classes.functionOf(unit);
    this.locals = new Locals();
    if (!func) {
      // These have a value before the module assigns them, if it ever does.
      for (const binding of unit.bindings.values()) {
        if (binding.name !== "__file__" && !binding.isPredefined) continue;
        heap.cell(binding).add(binding.isPredefined ? UNKNOWN : STR);
        this.locals.assigned.set(binding, binding.isPredefined ? UNKNOWN : STR);
      }
      return this.#block((unit.node as Py.Module).body);
    }
    if (func.self)
      this.bind(
        func.self.writes[0].node,
        func.role === "class" ? heap.class(func.owner!, true) : Type.instance(func.owner!),
      );
    for (const parameter of func.parameters) {
      let type = heap.read(parameter);
      if (parameter === func.rest) type = heap.container(parameter, Kind.TUPLE, type);
      if (parameter === func.extra) type = heap.container(parameter, Kind.DICT, STR, type);
      this.bind(parameter.node, type);
    }
    if (func.node.nodeType === "Lambda") return heap.cell(func).add(this.run(func.node.body));
    this.#block(func.body);
    if (unit.isGenerator) heap.cell(func).add(heap.container(unit, Kind.ITERABLE));
    else if (fallsThrough(func.body)) heap.cell(func).add(NONE);
  }

  #block(body: readonly Stmt[]): void {
    for (const node of body) this.#statement(node);
  }

  #statement(node: Stmt): void {
    const { heap } = this;
    switch (node.nodeType) {
      case "Expr":
        return void this.run(node.value);
      case "Assign":
        return this.#assignment(node);
      case "AugAssign":
        return this.#update(node);
      case "Delete":
        return node.targets.forEach((target) => this.run(target));
      case "Return": {
        const type = node.value ? this.run(node.value) : NONE;
        const func = heap.classes.functionOf(this.unit);
        if (func && !this.unit.isGenerator) heap.cell(func).add(type);
        if (func && heap.escaped.has(func)) heap.escape(type);
        return this.#leave();
      }
      case "Raise":
        for (const each of [node.exc, node.cause]) if (each) heap.escape(this.run(each).only(Kind.FUNCTION));
        return this.#leave();
      case "Break":
        return this.#leave(this.#loops.at(-1)?.broken);
      case "Continue":
        return this.#leave(this.#loops.at(-1)?.continued);
      case "Assert":
        this.run(node.test);
        return void (node.msg && this.run(node.msg));
      case "If": {
        const fails = this.branch(node.test);
        this.#block(node.body);
        const held = this.locals;
        this.locals = fails;
        this.#block(node.orelse);
        return void this.locals.join(held);
      }
      case "For":
      case "While":
        return this.#loop(node);
      case "Try":
        return this.#try(node);
      case "With":
        return this.#with(node);
      case "Import":
      case "ImportFrom":
        return node.names.forEach((alias) => this.bind(alias, heap.target(heap.modules.targetOf(alias), alias)));
      case "FunctionDef": {
        const func = heap.classes.functions.get(node)!;
        const value = func.decorators.reduceRight((type, each) => this.decorate(each, type), this.define(node));
        return func.role === "function" ? this.bind(node, value) : undefined;
      }
      case "ClassDef": {
        const made = heap.class(heap.classes.byNode.get(node)!);
        for (const each of [...node.bases, ...node.keywords.map(({ value }) => value)]) this.run(each);
        for (const base of node.bases.filter((each) => !heap.classes.resolve(each)))
          this.types
            .get(base)!
            .classes()
            .forEach((each) => heap.escapeMembers(each));
        this.#block(node.body);
        // A class decorator is taken to give back its class, as nearly all do.
        for (const each of node.decorator_list) this.decorate(each, made);
        return this.bind(node, made);
      }
      case "AsyncFunctionDef":
        return this.bind(node, UNKNOWN);
    }
  }

  #leave(destination?: Locals): void {
    destination?.join(this.locals);
    this.locals.isDead = true;
  }

  #assignment({ targets, value }: Py.Assign): void {
    const type = this.run(value);
    for (const target of targets) {
      const isPaired = isSequence(target) && isSequence(value) && target.elts.length === value.elts.length;
      if (isPaired && ![...target.elts, ...value.elts].some(isStarred)) {
        this.types.set(target, type);
        target.elts.forEach((each, i) => this.assign(each, this.types.get(value.elts[i])!));
      } else this.assign(target, type);
    }
  }

  /** The statement's own type is its result, and its target's is the value before. */
  #update(node: Of<"AugAssign">): void {
    const { heap } = this;
    const [before, value] = [this.run(node.target), this.run(node.value)];
    const mutable = before.only(Kind.LIST | Kind.SET | Kind.DICT);
    for (const container of node.op.nodeType === "Mult" ? [] : mutable.containers()) {
      container.items.add(heap.items(value));
      container.values.add(heap.values(value));
    }
    const result = binary(heap, node.op.nodeType, before.only(~mutable.kinds), value, node).or(mutable);
    this.types.set(node, result);
    this.store(node.target, result);
  }

  #loop(node: Of<"For"> | Of<"While">): void {
    const items = node.nodeType === "For" ? this.heap.items(this.run(node.iter)) : NOTHING;
    const [head, exits] = [this.locals, { broken: unreached(), continued: unreached() }];
    let finished: Locals;
    this.#loops.push(exits);
    do {
      this.locals = head.fork();
      finished = node.nodeType === "While" ? this.branch(node.test) : head;
      if (node.nodeType === "For") this.assign(node.target, items);
      this.#block(node.body);
      this.locals.join(exits.continued);
    } while (head.join(this.locals));
    this.#loops.pop();
    this.locals = finished;
    this.#block(node.orelse);
    this.locals.join(exits.broken);
  }

  /** Runs a block, and gives every state in which an exception may leave it. */
  #interruptible(run: () => void): Locals {
    this.interrupted.push(this.locals.fork());
    run();
    return this.interrupted.pop()!;
  }

  #try(node: Of<"Try">): void {
    const thrown = this.#interruptible(() => {
      const caught = this.#interruptible(() => this.#block(node.body));
      this.#block(node.orelse);
      const ended = this.locals;
      for (const handler of node.handlers) {
        this.locals = caught.fork();
        if (handler.type) this.run(handler.type);
        if (handler.name) this.bind(handler, UNKNOWN);
        this.#block(handler.body);
        ended.join(this.locals);
      }
      this.locals = ended;
    });
    if (node.finalbody.length === 0) return;
    const { isDead } = this.locals;
    this.locals.join(thrown);
    this.#block(node.finalbody);
    for (const exit of Object.values<Locals>({ ...this.#loops.at(-1) })) if (!exit.isDead) exit.join(this.locals);
    this.locals.isDead ||= isDead;
  }

  #with(node: Of<"With">): void {
    for (const { context_expr, optional_vars } of node.items) {
      this.run(context_expr);
      if (optional_vars) this.assign(optional_vars, UNKNOWN);
    }
    const swallowed = this.#interruptible(() => this.#block(node.body));
    if (!node.items.every(({ context_expr }) => this.heap.modules.scopes.callsBuiltIn(context_expr, "open")))
      this.locals.join(swallowed);
  }
}

/** The types of a program. */
export class Types {
  readonly heap: Heap;
  readonly #types = new Map<Node, Type>();
  readonly #waiting = new Set<Reader & { runner: UnitRunner }>();

  /** The `open` variables may be assigned anything by code that is not in the program. */
  constructor(modules: Modules, classes: Classes, open: readonly Binding[]) {
    const heap = (this.heap = new Heap(modules, classes));
    this.#survey();
    for (const binding of open) heap.cell(binding).add(UNKNOWN);
    for (const unit of [
      ...modules.all.map(({ scope }) => scope).reverse(),
      ...[...classes.functions.values()].map(({ scope }) => scope),
    ]) {
      this.#schedule(unit);
    }
    for (const func of classes.functions.values()) this.#callFromOutside(func);
    this.#settle();

    // What no call in the program reaches, or only with its default, may be called by a level file or by `eval`.
    const called = new Set([...heap.callees.values()].flatMap(({ functions }) => [...functions.keys()]));
    for (const func of classes.functions.values()) {
      if (called.has(func) || this.#inherits(func) || func.role === "setter") continue;
      for (const parameter of func.parameters) heap.cell(parameter).add(UNKNOWN);
    }
    this.#settle();
    for (const attribute of this.#hasComputedNames ? [...classes.attributes.values()].flat() : []) {
      const isUnset = heap.cell(attribute).read().only(~Kind.NONE).kinds === 0 && attribute.functions.length === 0;
      // What a computed name sets on an object of unknown class is taken to be of the attribute's usual kind.
      if (isUnset) heap.cell(attribute).add(UNKNOWN);
      else if (heap.cell(attribute).read().has(Kind.NATURAL)) heap.cell(attribute).add(INT);
    }
    this.#settle();
    heap.reader = undefined;
  }

  #hasComputedNames = false;

  /** Finds what is needed before any function runs. */
  #survey(): void {
    const { heap } = this;
    const { scopes } = heap.modules;
    for (const [node, scope] of scopes.homes) {
      if (node.nodeType === "Attribute") {
        const self = heap.classes.methodOf(scope);
        const isSelf =
          self?.role !== "class" && self?.self !== undefined && scopes.bindings.get(node.value) === self.self;
        if (node.ctx.nodeType === "Store" && !isSelf) heap.assignedFromOutside.add(node.attr);
        this.#hasComputedNames ||= node.attr === "__dict__";
      } else if (scopes.callsBuiltIn(node, "setattr", "exec", "vars")) {
        const name = stringOf(node.args[1]);
        if (name === undefined) this.#hasComputedNames = true;
        else heap.assignedFromOutside.add(name);
      }
      const isNamed =
        node.nodeType === "Name" ? node.id === "Game" : node.nodeType === "Attribute" && node.attr === "Game";
      if (isNamed && heap.modules.libraryPath(node as Py.Name) === "sge.Game") heap.isFlat = true;
    }
  }

  #schedule(unit: Scope): void {
    const reader = {
      runner: new UnitRunner(this.heap, unit, this.#types),
      wake: (): void => void this.#waiting.add(reader),
    };
    reader.wake();
  }

  #settle(): void {
    for (const reader of this.#waiting) {
      this.#waiting.delete(reader);
      this.heap.reader = reader;
      reader.runner.start();
    }
  }

  /** The descriptions of the library's methods that a function overrides, for some instance. */
  #inherits({ owner, name }: Func): string[] | undefined {
    if (!owner || name === "__init__" || name === "create") return undefined;
    const ancestors = new Set([...owner.descendants].flatMap(({ order }) => order.filter(({ library }) => library)));
    const found = [...ancestors].flatMap(
      ({ library }) => own(library!.members, name) ?? own(library!.statics, name) ?? [],
    );
    return found.length > 0 ? found : undefined;
  }

  /** Gives a function the arguments that the library or the language may call it with. */
  #callFromOutside(func: Func): void {
    const { heap } = this;
    const isSpecial = /^__(?!init__).*__$/.test(func.name);
    if (func.owner && (isSpecial || (func.owner.isOpen && func.name === "__init__"))) heap.escapeFunction(func);
    for (const description of this.#inherits(func) ?? []) {
      const parameters = signatureOf(description)?.parameters ?? [description];
      if (parameters.includes("...") && func.positional.length > func.required) heap.escapeFunction(func);
      for (const [i, text] of parameters.entries()) {
        const parameter = func.positional[i] ?? func.rest;
        if (parameter) heap.cell(parameter).add(text === "..." ? UNKNOWN : heap.described(text, parameter));
      }
    }
  }

  /** The type of a node. What nothing is known to reach is unknown. */
  of(node: Node): Type {
    const type = this.#types.get(node);
    return type && type.kinds !== 0 ? type : UNKNOWN;
  }

  /** The type in the cell of a variable, parameter or attribute, or of a function's result. */
  in(owner: object | string): Type {
    return this.heap.read(owner);
  }
}
