// Attributes: plain properties, with a helper where Python binds a method or raises, and a cast where TypeScript needs one.
import { BUILT_IN_METHODS, describe, LIBRARY_CLASSES, libraryModule, own } from "../library/index.js";
import { Caught } from "../plan/guards.js";
import type { Class } from "../program/classes.js";
import type { Expr, Py } from "../syntax/tree.js";
import { splitDescription } from "../types/heap.js";
import { Kind, type Type } from "../types/type.js";
import { className } from "./annotations.js";
import { property, quote, type Context } from "./context.js";
import { expression } from "./expressions.js";

/** The names that are methods of the library's objects, or of those of the standard modules that get passed around. */
const METHOD_NAMES = new Set([
  ...BUILT_IN_METHODS,
  ..."add write read readline close flush match search sub popleft appendleft random choice randint gettext ngettext".split(
    " ",
  ),
  ...[...LIBRARY_CLASSES.values()].flatMap(({ members }) =>
    Object.keys(members).filter((name) => members[name]!.startsWith("(")),
  ),
]);
const KINDS: Record<string, number | undefined> = {
  number: Kind.NUMBER,
  string: Kind.STR,
  boolean: Kind.BOOL,
  list: Kind.ARRAY,
  tuple: Kind.TUPLE,
  dict: Kind.DICT,
  set: Kind.SET,
  null: Kind.NONE,
  any: ~0,
};

/** Whether a class attribute is kept on the prototype alone, because every JavaScript class has its own of that name. */
export function isPrototypeOnly(name: string): boolean {
  return name === "name" || name === "length";
}

/** Whether the port declares a data attribute in a class that uses it. */
export function isDeclarable(c: Context, owner: Class, name: string): boolean {
  const { classes } = c.plan;
  return classes.attributeOf(owner, name)?.functions.length === 0 && classes.lookup(owner, name).natives.length === 0;
}

/** Whether TypeScript knows that the instances of a class have a member. */
export function hasMember(c: Context, owner: Class, name: string): boolean {
  if (owner.inherited(name)) return true;
  return owner.order.some(
    (each) =>
      each.methods.has(name) || ((each.mentions.has(name) || each.hasDefault(name)) && isDeclarable(c, each, name)),
  );
}

function hasStatic(owner: Class, name: string): boolean {
  return owner.order.some((each) =>
    each.library
      ? own(each.library.statics, name)
      : each.hasDefault(name) || each.methods.get(name)?.some(({ role }) => role === "static" || role === "class"),
  );
}

/** Whether a variable is given to `isinstance`. TypeScript's type for it may then be one that no subclass matches. */
function isNarrowed(c: Context, node: Expr): boolean {
  const references = c.binding(node)?.references ?? [];
  return references.some((each) => c.plan.scopes.callsBuiltIn(c.parent(each.node), "isinstance"));
}

/** Whether the library declares a type for an attribute that its table has no name for, as for a layer's sprite. */
function hasUnnamedType(c: Context, node: Expr): boolean {
  if (node.nodeType !== "Attribute") return false;
  const owners = c.type(node.value).instances();
  return owners.some((owner) => owner.inherited(node.attr)?.startsWith("any|"));
}

/** The object whose attribute is used, cast if TypeScript would not know that it has it. */
export function receiver(c: Context, { value, attr }: Py.Attribute): string {
  const type = c.type(value);
  const code = expression(c, value);
  if (code.endsWith(" as any)")) return code;
  if (type.has(Kind.UNKNOWN)) return hasUnnamedType(c, value) ? c.cast(code) : code;
  if (type.is(Kind.CLASS))
    return code.endsWith(")") || type.classes().every((each) => hasStatic(each, attr)) ? code : c.cast(code);
  if (!type.is(Kind.INSTANCE)) return type.is(Kind.MODULE) || type.libraryPath ? code : c.cast(code);
  const classes = type.instances();
  if (classes.every((each) => hasMember(c, each, attr))) return code;
  const related = c.plan.classes.attributes.get(attr)?.flatMap((each) => each.classes) ?? [];
  const owners = [...classes, ...related].filter(
    (each) => classes.some((base) => each.extends(base)) && hasMember(c, each, attr),
  );
  const topmost = owners.find((each) => owners.every((other) => other.extends(each)));
  // TypeScript does not cast `this` to a subclass.
  const isCastable = topmost !== undefined && code !== "this" && classes.length === 1 && !isNarrowed(c, value);
  return c.cast(code, (isCastable ? className(c, topmost) : undefined) ?? "any");
}

/** A value for one of the library's attributes, cast if Python takes it and the attribute's declared type does not. */
export function fitted(c: Context, target: Py.Attribute, type: Type, code: string): string {
  const path = c.plan.modules.libraryPath(target);
  const descriptions = path
    ? [describe(path)]
    : c
        .type(target.value)
        .instances()
        .map((each) => each.inherited(target.attr));
  const fits = descriptions.every((description) => {
    if (!description || description.startsWith("(")) return true;
    const kinds = splitDescription(description, "|").reduce(
      (all, each) => all | (KINDS[/^\w+(?![\w.])/.exec(each)?.[0] ?? ""] ?? Kind.INSTANCE),
      0,
    );
    return type.has(Kind.UNKNOWN) || type.isExactly(kinds | Kind.NONE);
  });
  return fits ? code : c.cast(code);
}

/** A member of a module, if that is what an attribute is. */
function moduleMember(c: Context, node: Py.Attribute): string | undefined {
  const { modules } = c.plan;
  const type = c.type(node.value);
  const [atom] = type.is(Kind.MODULE) && type.atoms.length === 1 ? type.atoms : [];
  if (atom?.is === "library") {
    const path = `${atom.path}.${node.attr}`;
    const code =
      modules.resolve(node.value)?.kind === "library"
        ? undefined
        : `${expression(c, node.value)}.${modules.isAssignable(path) ? "variables." : ""}${node.attr}`;
    const isWritable = atom.path === "sys" || modules.isAssignable(path);
    if (node.ctx.nodeType !== "Load" && !isWritable)
      return `${c.unsupported(node, `Assigning \`${path}\``)}.${node.attr}`;
    if (describe(path)) return code ?? c.library(path);
    if (node.ctx.nodeType !== "Load" || c.plan.types.heap.assignedFromOutside.has(node.attr))
      return `${c.cast(c.library(atom.path))}.${node.attr}`;
    if (!libraryModule(atom.path) || !c.isGuarded(node, Caught.ATTRIBUTE)) return c.unsupported(node, `\`${path}\``);
    c.report(node, `\`${path}\` is not available, so it raises AttributeError.`);
    return c.py("getattr", c.library(atom.path), quote(node.attr));
  }
  if (atom?.is !== "module" || c.plan.isObject(atom.module)) return undefined;
  if (node.attr === "__name__") return quote(atom.module.name);
  const member = modules.member(atom.module, node.attr);
  return member ? c.target(member) : c.py("getattr", c.target(atom.module), quote(node.attr));
}

/** An attribute as a property, to read, assign or call. */
export function member(c: Context, node: Py.Attribute): string {
  const isOnClass = isPrototypeOnly(node.attr) && c.type(node.value).is(Kind.CLASS);
  return (
    moduleMember(c, node) ??
    (isOnClass ? `${expression(c, node.value)}.prototype.${node.attr}` : `${receiver(c, node)}.${property(node.attr)}`)
  );
}

/** Whether an attribute is sure to exist. */
function isCertain(c: Context, { value, attr }: Py.Attribute): boolean {
  const type = c.type(value);
  if (type.is(Kind.MODULE)) return type.libraryPath !== undefined || !c.plan.hasModuleObjects;
  const owners = [...type.instances(), ...type.classes()];
  return (
    type.is(Kind.INSTANCE | Kind.CLASS) && owners.every((each) => each.ownerOf(attr) ?? isInitialized(c, each, attr))
  );
}

function isInitialized(c: Context, { initializer }: Class, name: string): boolean {
  const assigns = (target: Expr): boolean =>
    target.nodeType === "Attribute" && target.attr === name && c.binding(target.value) === initializer!.self;
  return initializer?.body.some((node) => node.nodeType === "Assign" && node.targets.some(assigns)) === true;
}

/** What `super().name` gives, bound to the instance. */
export function inherited(c: Context, node: Py.Attribute, isCalled: boolean): string {
  const { classes, scopes } = c.plan;
  const { args } = node.value as Py.Call;
  const method = classes.methodOf(scopes.of(node));
  if (!method && args.length < 2) return c.unsupported(node, "`super()` outside a method");
  const owner = method?.owner;
  const isOwn =
    owner && (args.length === 0 || (classes.resolve(args[0]) === owner && c.binding(args[1]) === method.self));
  const isDirect = scopes.of(node).unit === method?.scope && scopes.of(node).node.nodeType !== "GeneratorExp";
  const next = isOwn ? owner.ownerOf(node.attr, owner) : undefined;
  const isProperty =
    next?.methods.get(node.attr)?.[0].isAccessor ??
    (next?.library !== undefined && !owner!.inherited(node.attr)?.startsWith("("));
  if (
    isOwn &&
    isDirect &&
    (isCalled ? next || node.attr === "__init__" || owner.foreignBases.length > 0 : isProperty && next?.scope)
  )
    return `super.${property(node.attr)}`;
  const [after, self] =
    args.length > 1 ? args.map((each) => expression(c, each)) : [c.variable(c.binding(owner!.node)!), "this"];
  return c.py("inherited", after, self, quote(node.attr));
}

/** The value of an attribute. */
export function attribute(c: Context, node: Py.Attribute): string {
  const { value, attr } = node;
  if (c.plan.scopes.callsBuiltIn(value, "super")) return inherited(c, node, false);
  const [owner, type] = [c.type(value), c.type(node)];
  const slow = (): string => c.py("getattr", expression(c, value), quote(attr));
  if (owner.libraryPath?.startsWith("builtins.") && BUILT_IN_METHODS.has(attr)) return c.py(attr);
  if (owner.is(Kind.MODULE))
    return c.isGuarded(node, Caught.ATTRIBUTE) && !isCertain(c, node) ? slow() : member(c, node);
  if (attr === "__class__") return c.py("type", expression(c, value));
  if (attr === "__name__" && owner.is(Kind.CLASS)) return c.py("type_name", expression(c, value));
  if (attr === "__doc__" || /^__(name|qualname|dict|mro|bases|module)__$/.test(attr) || c.plan.isFragment)
    return slow();

  const isMethod = type.atoms.some(
    (atom) =>
      (atom.is === "function" && atom.func.owner && atom.func.name === attr) ||
      (atom.is === "library" && atom.path.endsWith(`#${attr}`)),
  );
  const isPlainMethod = type.atoms.every((atom) => atom.is !== "function" || atom.func.role === "method");
  if (isMethod && isPlainMethod && owner.is(Kind.INSTANCE)) return c.py("bind", expression(c, value), quote(attr));
  const attributes = c.plan.classes.attributes.get(attr) ?? [];
  const isCode = attributes.some(({ functions }) =>
    functions.some((each) => !each.isAccessor || owner.has(Kind.CLASS)),
  );
  const isOpaque =
    owner.has(~(Kind.INSTANCE | Kind.CLASS | Kind.NONE)) || owner.instances().some(({ isOpen }) => isOpen);
  const mayBeMethod =
    type.has(Kind.UNKNOWN) && (isCode || (isOpaque && METHOD_NAMES.has(attr) && attributes.length === 0));
  const mayBeOfClass =
    isPrototypeOnly(attr) &&
    owner.may(Kind.CLASS) &&
    !owner.is(Kind.CLASS) &&
    attributes.some(({ classes }) => classes.some((each) => each.hasDefault(attr)));
  return isMethod || mayBeMethod || mayBeOfClass || (c.isGuarded(node, Caught.ATTRIBUTE) && !isCertain(c, node))
    ? slow()
    : member(c, node);
}

/** Whether assigning an attribute takes `py.setattr`: it gives a class something that is not yet one of its defaults. */
export function needsSetattr(c: Context, { value, attr }: Py.Attribute): boolean {
  const type = c.type(value);
  if (c.plan.isFragment) return true;
  return (
    type.has(Kind.CLASS) &&
    !type
      .classes()
      .every(
        (each) =>
          each.ownerOf(attr)?.hasDefault(attr) &&
          !c.plan.types.in(c.plan.classes.attributeOf(each, attr)!).has(Kind.UNKNOWN),
      )
  );
}
