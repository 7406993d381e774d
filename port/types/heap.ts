// Where values live while types are inferred, and what reading, assigning and calling do to them.
import { describe, own } from "../library/index.js";
import type { Class, Classes, Lookup } from "../program/classes.js";
import type { Func } from "../program/functions.js";
import type { Modules, Target } from "../program/modules.js";
import { remember, type Node } from "../syntax/tree.js";
import { BOOL, Cell, Container, FLOAT, Kind, NONE, NOTHING, NUMBER, STR, Type, UNKNOWN, type Reader } from "./type.js";

/** The arguments of one call. */
export interface Arguments {
  /** Those before the first `*`. */
  positional: Type[];
  named: Map<string, Type>;
  /** What comes from the first `*` on. */
  spread?: Type;
  /** What comes through `**`. */
  spreadNamed?: Type;
}

/** What a call may reach. */
export interface Callees {
  /** The game's functions, and whether `self` is passed to each as an argument. */
  functions: Map<Func, boolean>;
  /** Whether it may also reach code that is not the game's. */
  isOpen: boolean;
  /** Whether that code is not even known to be the library's. */
  isUnknown: boolean;
}

const SIMPLE = new Map([
  ["number", NUMBER],
  ["string", STR],
  ["boolean", BOOL],
  ["null", NONE],
  ["never", NOTHING],
]);
const CONTAINERS = new Map<string, number>([
  ["list", Kind.LIST],
  ["tuple", Kind.TUPLE],
  ["dict", Kind.DICT],
  ["set", Kind.SET],
]);

/** Splits at a separator that is outside angle brackets. */
export function splitDescription(text: string, separator: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += character === "<" ? 1 : character === ">" ? -1 : 0;
    if (character === separator && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts;
}

/** The parameters and the result in the description of a function. */
export function signatureOf(description: string | undefined): { parameters: string[]; result: string } | undefined {
  const match = /^\((.*)\) (.*)$/.exec(description ?? "");
  return match ? { parameters: match[1] ? match[1].split(";") : [], result: match[2] } : undefined;
}

/** The values of a whole program. */
export class Heap {
  /** Who is reading now. */
  reader: Reader | undefined;
  readonly callees = new Map<Node, Callees>();
  /** The functions that code other than the game's may call. */
  readonly escaped = new Set<Func>();
  /** The attribute names that are assigned through something other than `self`. */
  readonly assignedFromOutside = new Set<string>();
  /** The classes that are called, or given to code that may call them. */
  readonly instantiated = new Set<Class>();
  /** Whether the game is written for the flat API. */
  isFlat = false;
  #gameClass: Class | undefined;
  readonly #cells = new Map<object | string, Cell>();
  readonly #made = new Map<object | string, Map<string, Type>>();
  readonly #libraryNames = new Map<string, boolean>();

  constructor(
    readonly modules: Modules,
    readonly classes: Classes,
  ) {}

  /** The class of `sge.game`: the game's own, if it has just one and makes no other. */
  get gameClass(): Class {
    return (this.#gameClass ??= this.#findGameClass());
  }

  #findGameClass(): Class {
    const root = this.classes.library(this.isFlat ? "sge.Game" : "sge.dsp.Game");
    const { homes, parents, bindings } = this.modules.scopes;
    const made = [...homes.keys()].flatMap(
      (node) => (node.nodeType === "Call" && this.classes.resolve(node.func)) || [],
    );
    const [only, ...others] = new Set(made.filter((each) => each.extends(root)));
    const isNameable =
      only?.scope && parents.get(only.node)!.nodeType === "Module" && bindings.get(only.node)!.definition;
    return isNameable && others.length === 0 && only.descendants.size === 1 ? only : root;
  }

  /** The cell of a variable, parameter or attribute, or of a function's result. */
  cell(owner: object | string): Cell {
    return remember(this.#cells, owner, () => new Cell());
  }

  /** What is in a cell so far. */
  read(owner: object | string): Type {
    return (owner instanceof Cell ? owner : this.cell(owner)).read(this.reader);
  }

  #once(owner: object | string, tag: string, make: () => Type): Type {
    return remember(
      remember(this.#made, owner, () => new Map<string, Type>()),
      tag,
      make,
    );
  }

  /** The container that a place in the program makes, with some more items. */
  container(site: object, kind: number, items = NOTHING, values = NOTHING, tag = ""): Type {
    const type = this.#once(site, `${kind}${tag}`, () => Type.of(new Container(kind)));
    (type.atoms[0] as Container).items.add(items);
    (type.atoms[0] as Container).values.add(values);
    return type;
  }

  /** The tuple of known length that a place in the program makes. */
  tuple(site: object, parts: Type[]): Type {
    const type = this.#once(site, "parts", () => Type.of(new Container(Kind.TUPLE, parts.length)));
    const made = type.atoms[0] as Container;
    for (const [i, part] of parts.entries()) {
      made.parts?.[i].add(part);
      made.items.add(part);
    }
    return type;
  }

  /** A function as a value. */
  function(func: Func, bound = false): Type {
    return this.#once(func, `${bound}`, () => Type.of({ is: "function", kind: Kind.FUNCTION, func, bound }));
  }

  /** A class as a value. An open one may be any of its descendants. */
  class(of: Class, open = false): Type {
    return this.#once(of, `${open}`, () => Type.of({ is: "class", kind: Kind.CLASS, of, open }));
  }

  /** A function, type or module of the library as a value. */
  library(path: string, description: string): Type {
    const kind = description === "module" ? Kind.MODULE : Kind.FUNCTION;
    return this.#once(path, description, () => Type.of({ is: "library", kind, path, description }));
  }

  /** The type for one of the library's descriptions. */
  described(text: string, site: object, path = ""): Type {
    if (text.startsWith("class ")) return this.class(this.classes.library(text.slice(6)));
    if (/^(\(|module$|class$)/.test(text)) return this.library(path, text);
    if (path.startsWith("math.")) return FLOAT;
    if (path === "sge.game") return Type.instance(this.gameClass);
    return this.#once(site, text, () =>
      Type.union(
        splitDescription(text, "|").map((part) => {
          const [, name, inner] = /^(\w+)<(.*)>$/.exec(part) ?? [];
          if (!name)
            return SIMPLE.get(part) ?? (part.includes(".") ? Type.instance(this.classes.library(part)) : UNKNOWN);
          const [items, values] = splitDescription(inner, ",").map((each) => this.described(each, site));
          return this.container(site, CONTAINERS.get(name)!, items, values, part);
        }),
      ),
    );
  }

  /** The value of what an import or a module's member stands for. */
  target(target: Target | undefined, site: object): Type {
    if (target?.kind === "variable") return this.read(target.binding);
    if (target?.kind === "library") return this.described(describe(target.path) ?? "any", site, target.path);
    if (target?.kind !== "module") return UNKNOWN;
    return this.#once(target, "", () => Type.of({ is: "module", kind: Kind.MODULE, module: target }));
  }

  /** What iterating over a value gives. */
  items(type: Type): Type {
    const opaque = type.may(Kind.INSTANCE | Kind.CLASS) ? UNKNOWN : NOTHING;
    return Type.union([type.only(Kind.STR), opaque, ...type.containers().map(({ items }) => this.read(items))]);
  }

  /** The values of the dicts in a type. */
  values(type: Type): Type {
    const opaque = type.may(Kind.INSTANCE) ? UNKNOWN : NOTHING;
    return Type.union([opaque, ...type.containers(Kind.DICT).map(({ values }) => this.read(values))]);
  }

  /** The item at a known place. A negative one counts from the end. */
  item(type: Type, index: number): Type {
    const exact = type.containers(Kind.TUPLE).map((each) => this.read(each.parts?.at(index) ?? each.items));
    return Type.union([this.items(type.only(~Kind.TUPLE)), ...exact]);
  }

  /** Notes that code which the porter cannot see has a value, and may call the functions and classes in it. */
  escape(type: Type, seen = new Set<Container>()): void {
    for (const atom of type.atoms) {
      if (atom.is === "function") this.escapeFunction(atom.func);
      else if (atom.is === "class") for (const func of this.#initializers(atom)) this.escapeFunction(func);
      else if (atom.is === "container" && !seen.has(atom.root)) {
        seen.add(atom.root);
        this.escape(this.read(atom.items), seen);
        this.escape(this.read(atom.values), seen);
      }
    }
  }

  /** Notes that code which the porter cannot follow may call any method of a class, and assign any attribute. */
  escapeMembers({ order }: Class): void {
    for (const each of order.filter(({ scope }) => scope)) {
      for (const func of [...each.methods.values()].flat()) this.escapeFunction(func);
      for (const name of each.mentions.keys()) this.cell(this.classes.attributeOf(each, name)!).add(UNKNOWN);
    }
  }

  /** Notes that a function may be called with anything. */
  escapeFunction(func: Func | undefined): void {
    if (!func || this.escaped.has(func)) return;
    this.escaped.add(func);
    for (const parameter of func.parameters) this.cell(parameter).add(UNKNOWN);
  }

  #initializers({ of, open }: { of: Class; open: boolean }): Set<Func | undefined> {
    const made = open ? [...of.descendants] : [of];
    for (const each of made) this.instantiated.add(each);
    return new Set(made.map(({ initializer }) => initializer));
  }

  /** What is found under a name, on an instance or on a class. */
  found({ attributes, functions, natives }: Lookup, name: string, site: object, onClass = false): Type {
    const methods = functions.map((func) => {
      if (func.decorators.length > 0 || (func.isAccessor && onClass)) return UNKNOWN;
      if (func.isAccessor) return func.role === "getter" ? this.read(func) : NOTHING;
      return this.function(func, func.role === "class" || (func.role === "method" && !onClass));
    });
    const inherited = natives.map(({ name: owner, library }) => {
      const description =
        (onClass ? own(library!.statics, name) : undefined) ?? own(library!.members, name) ?? library!.statics[name]!;
      return this.described(description, site, `${owner}#${name}`);
    });
    return Type.union([...methods, ...inherited, ...attributes.map((each) => this.read(each))]);
  }

  #member(owner: Class, name: string, site: object, onClass: boolean): Type {
    if (name === "__class__" && !onClass) return this.class(owner, true);
    if (name === "__name__" && onClass) return STR;
    const lookup = this.classes.lookup(owner, name);
    const isAssigned = lookup.attributes.some(({ classes }) =>
      classes.some((each) => each.defines(name) || each.mentions.get(name)),
    );
    // The library converts what is assigned to its own attributes, so their declared types hold.
    const declared = onClass ? "" : (owner.inherited(name) ?? "");
    const isUntouched = declared.startsWith("(") && !isAssigned && !this.assignedFromOutside.has(name);
    if (isUntouched || /^(?!any)[a-z]/.test(declared)) return this.found({ ...lookup, attributes: [] }, name, site);
    const isKnown = isAssigned || lookup.natives.length > 0 || this.assignedFromOutside.has(name);
    const isDefined = owner.order.some((each) => each.methods.has(name));
    const opaque = !isKnown || (owner.isOpen && !isDefined) ? UNKNOWN : NOTHING;
    return Type.union([this.found(lookup, name, site, onClass), this.read(`.${name}`), opaque]);
  }

  /** The value of an attribute. */
  attribute(receiver: Type, name: string, site: object): Type {
    const found = receiver.atoms.map((atom) => {
      if (atom.is === "instance" || atom.is === "class") return this.#member(atom.of, name, site, atom.is === "class");
      if (atom.is === "module")
        return name === "__name__" ? STR : this.target(this.modules.member(atom.module, name), site);
      if (atom.is === "library")
        return this.target(this.modules.member({ kind: "library", path: atom.path }, name), site);
      return UNKNOWN;
    });
    if (receiver.has(Kind.UNKNOWN)) {
      const attributes = this.classes.attributes.get(name) ?? [];
      const functions = attributes.flatMap((each) => each.functions);
      // Only what can be called matters beside an unknown value.
      const others = this.found({ attributes, functions, natives: [] }, name, site).or(this.read(`.${name}`));
      found.push(others.only(~Kind.INSTANCE));
    }
    return Type.union(receiver.may(Kind.NUMERIC | Kind.STR) ? [...found, UNKNOWN] : found);
  }

  /** Assigns an attribute. */
  assign(receiver: Type, name: string, value: Type, isThroughSelf = false): void {
    const store = (attributes: Lookup["attributes"], stored: Type): void => {
      for (const attribute of attributes) {
        const setters = attribute.functions.filter(({ role }) => role === "setter");
        for (const { positional } of setters) if (positional[0]) this.cell(positional[0]).add(stored);
        this.cell(attribute).add(stored);
      }
    };
    for (const atom of receiver.atoms) {
      if (atom.is === "module") this.cell(atom.module.scope.declare(name)).add(value);
      else if (atom.is === "instance" || atom.is === "class") {
        const { attributes, natives } = this.classes.lookup(atom.of, name);
        const stored = atom.is === "class" ? this.classValue(value) : value;
        store(attributes, stored);
        if (natives.length > 0 || atom.of.isOpen) this.escape(value);
        if (!isThroughSelf && !this.classes.attributeOf(atom.of, name) && !atom.of.inherited(name))
          this.cell(`.${name}`).add(stored);
      } else this.escape(value);
    }
    if (!receiver.has(Kind.UNKNOWN)) return;
    store(this.classes.attributes.get(name) ?? [], value);
    this.cell(`.${name}`).add(value);
    if (this.#isLibraryName(name)) this.escape(value);
  }

  #isLibraryName(name: string): boolean {
    return remember(this.#libraryNames, name, () => name.startsWith("event_") || !this.classes.attributes.has(name));
  }

  /** A function that is put in a class becomes a method, whose calls are not followed. */
  classValue(value: Type): Type {
    if (!value.atoms.some(({ is }) => is === "function")) return value;
    this.escape(value.only(Kind.FUNCTION));
    return value.only(~Kind.FUNCTION).or(UNKNOWN);
  }

  /** What is known so far of the targets of a call. */
  calleesOf(site: Node): Callees {
    return remember(this.callees, site, () => ({ functions: new Map(), isOpen: false, isUnknown: false }));
  }

  /** Gives the arguments of a call to code that is not the game's. */
  callOutside(args: Arguments, site: Node): void {
    this.calleesOf(site).isOpen = true;
    for (const type of [...args.positional, ...args.named.values(), args.spread, args.spreadNamed])
      this.escape(type ?? NOTHING);
  }

  /** Calls one of the game's functions. */
  callFunction(func: Func, args: Arguments, site: Node, passesSelf = false): Type {
    this.calleesOf(site).functions.set(func, passesSelf);
    const positional = args.positional.slice(passesSelf ? 1 : 0);
    const { named, spread = NOTHING, spreadNamed = NOTHING } = args;
    for (const [i, parameter] of [...func.positional, ...func.keywordOnly].entries()) {
      const isPlaced = i < func.positional.length;
      const given = (isPlaced ? positional[i] : undefined) ?? named.get(parameter.name);
      this.cell(parameter).add(given ?? (isPlaced ? spread.or(spreadNamed) : spreadNamed));
    }
    if (func.rest) this.cell(func.rest).add(Type.union([...positional.slice(func.positional.length), spread]));
    if (func.extra) {
      const others = [...named].filter(([name]) => !func.parameters.some((each) => each.name === name));
      this.cell(func.extra).add(Type.union([...others.map(([, type]) => type), spreadNamed]));
    }
    return this.read(func);
  }

  /** Makes an instance. */
  construct(atom: { of: Class; open: boolean }, args: Arguments, site: Node): Type {
    for (const func of this.#initializers(atom)) {
      if (func) this.callFunction(func, args, site);
      else this.callOutside(args, site);
    }
    return atom.of.order.some(({ methods }) => methods.has("__new__")) ? UNKNOWN : Type.instance(atom.of);
  }
}
