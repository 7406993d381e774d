// Class statements: their bases, the declarations of their attributes, and their defaults.
import type { Class } from "../program/classes.js";
import { docstringOf, isPure, isStarred, stringOf, type Expr, type Py, type Stmt } from "../syntax/tree.js";
import { Kind } from "../types/type.js";
import { annotation, attributeAnnotation } from "./annotations.js";
import { bind, exported, isConstant } from "./assignments.js";
import { isDeclarable, isPrototypeOnly } from "./attributes.js";
import { docComment, stringComment } from "./comments.js";
import { entry, nameOf, property, quote, type Context } from "./context.js";
import { expression } from "./expressions.js";
import { decorated, published, withoutDocstring } from "./functions.js";
import { method } from "./members.js";
import { annotated, block, braces } from "./statements.js";

/** The classes of sge/python that stand for built-in types as bases. */
const BUILT_IN_BASES: Record<string, string | undefined> = {
  "builtins.dict": "Dict",
  "builtins.list": "List",
  "builtins.set": "Set",
};

/** Why a class cannot be ported, if it cannot. */
function obstacleOf(c: Context, owner: Class): string | undefined {
  const metaclass = owner.node.keywords.find(({ value }) => !c.plan.modules.libraryPath(value)?.startsWith("abc."));
  if (metaclass) return metaclass.arg === "metaclass" ? "A metaclass" : "A keyword among a class's bases";
  const special = [
    "__new__",
    "__getattr__",
    "__getattribute__",
    "__setattr__",
    "__delattr__",
    "__init_subclass__",
    "__get__",
    "__set__",
  ].find((name) => owner.defines(name));
  if (special) return `A class with \`${special}\``;
  const { isEnum } = owner;
  const base = owner.foreignBases.find((path) =>
    /^builtins\.(str|int|float|tuple|type|bytes|frozenset|bool)$/.test(path),
  );
  if (base && !isEnum) return `A class that extends \`${base.replace("builtins.", "")}\``;
  return owner.node.bases.some(isStarred) ? "A `*` among a class's bases" : undefined;
}

function heritage(c: Context, owner: Class): string {
  const { isEnum } = owner;
  const bases = c.plan.classes.realBases(owner.node).flatMap((base) => {
    const path = c.plan.modules.libraryPath(base) ?? "";
    return isEnum && path.startsWith("builtins.")
      ? []
      : [BUILT_IN_BASES[path] ? c.py(BUILT_IN_BASES[path]) : expression(c, base)];
  });
  const plan = c.plan.constructors.of(owner);
  const [parent] = owner.bases;
  const takesAnything = parent?.scope !== undefined && !c.plan.constructors.of(parent);
  const isSpread =
    plan?.call !== undefined &&
    (plan.call.args.some(isStarred) || plan.call.keywords.some(({ arg }) => !arg) || owner.foreignBases.length > 0);
  if (bases.length === 0 && plan) return "";
  if (bases.length === 1 && (takesAnything || (plan && !isSpread) || isEnum)) return ` extends ${bases[0]}`;
  return ` extends ${c.library("sge.bases")}(${bases.join(", ")})`;
}

/** Whether a class's attributes are read through instances too. */
function hasInstances(c: Context, owner: Class): boolean {
  const { instantiated } = c.plan.types.heap;
  const isUsed = (each: Class): boolean =>
    instantiated.has(each) || each.mentions.size > 0 || each.order.some(({ library }) => library);
  return !owner.isEnum && (c.plan.reflected.size > 0 || [...owner.descendants].some(isUsed));
}

/** The attribute that a statement of a class body gives its first value, if it can be written as a field. */
function fieldOf(c: Context, owner: Class, node: Stmt): Py.Name | undefined {
  const [target] = node.nodeType === "Assign" && node.targets.length === 1 ? node.targets : [];
  if (target?.nodeType !== "Name" || c.binding(target)!.writes[0].node !== target || isPrototypeOnly(target.id))
    return undefined;
  const overridesProperty = c.plan.classes.attributeOf(owner, target.id)?.functions.length !== 0;
  const { value } = node as Py.Assign;
  const mayBeMethod = c.type(value).has(Kind.FUNCTION) && !c.type(value).libraryPath;
  return overridesProperty || mayBeMethod || c.plan.scopes.callsBuiltIn(value, "property", "staticmethod")
    ? undefined
    : target;
}

/** `name = property(getter, setter)`. */
function madeProperty(c: Context, name: string, { args, keywords }: Py.Call): string[] {
  const [getter, setter] = ["fget", "fset"].map(
    (role, i) => args[i] ?? keywords.find(({ arg }) => arg === role)?.value,
  );
  const invoke = (func: Expr, ...given: string[]): string =>
    func.nodeType === "Name" && c.binding(func)?.scope.kind === "class"
      ? `this.${func.id}(${given.join(", ")})`
      : c.py("call", expression(c, func), "this", ...given);
  return [
    ...(getter ? [`get ${name}()${c.annotate("any")} ${braces([`return ${invoke(getter)};`])}`] : []),
    ...(setter ? [`set ${name}(value${c.annotate("any")}) ${braces([`${invoke(setter, "value")};`])}`] : []),
  ];
}

function isProperty(c: Context, node: Stmt): node is Py.Assign & { value: Py.Call } {
  return (
    node.nodeType === "Assign" &&
    node.targets[0].nodeType === "Name" &&
    c.plan.scopes.callsBuiltIn(node.value, "property")
  );
}

/** Whether a class body gives a name a plain value that nothing reads, and then a method or a property. */
function isReplacedByMethod(c: Context, target: Py.Name): boolean {
  const { references, writes } = c.binding(target)!;
  const isUnread = references.every(({ node, reads }) => !reads || c.parent(node).nodeType === "Attribute");
  return isUnread && writes.at(-1)!.node.nodeType === "FunctionDef" && isPure(c.parent(target));
}

/** A statement of a class body that is not a method. */
function classStatement(c: Context, owner: Class, node: Stmt): string[] {
  if (node.nodeType === "Pass" || (node.nodeType === "Expr" && node.value.nodeType === "Constant")) {
    return annotated(c, node, () =>
      node.nodeType === "Expr" && stringOf(node.value) ? stringComment(stringOf(node.value)!) : [],
    );
  }
  if (isProperty(c, node))
    return annotated(c, node, () => madeProperty(c, property((node.targets[0] as Py.Name).id), node.value));
  const target = fieldOf(c, owner, node);
  if (!target) {
    const [first] = node.nodeType === "Assign" && node.targets.length === 1 ? node.targets : [];
    const hidesProperty =
      first?.nodeType === "Name" && c.plan.classes.attributeOf(owner, first.id)!.functions.length > 0;
    if (hidesProperty && isReplacedByMethod(c, first)) return annotated(c, node, () => []);
    if (!hidesProperty) return [`static ${braces(block(c, [node]))}`];
    return annotated(c, node, () => [
      `static ${braces([`${c.py("setattr", "this", quote(first.id), expression(c, (node as Py.Assign).value))};`])}`,
    ]);
  }
  const { value } = node as Py.Assign;
  const attribute = c.plan.classes.attributeOf(owner, target.id)!;
  const text = owner.isEnum ? "any" : attributeAnnotation(c, attribute);
  const isObvious = /^(number|string|boolean)$/.test(text) && text === annotation(c, c.type(value));
  const keyword = c.plan.constructors.isField(attribute) ? "" : "static ";
  return annotated(c, node, () => [
    `${keyword}${property(target.id)}${isObvious ? "" : c.annotate(text)} = ${expression(c, value)};`,
  ]);
}

/** Declares the attributes that a class is the first to have. */
function attributeDeclarations(c: Context, owner: Class, body: Stmt[]): string[] {
  if (!c.isTyped) return [];
  const { classes, constructors } = c.plan;
  const fields = new Set(
    body.map((node) => (isProperty(c, node) ? (node.targets[0] as Py.Name).id : fieldOf(c, owner, node)?.id)),
  );
  const properties = body.flatMap((node) => (isProperty(c, node) ? [(node.targets[0] as Py.Name).id] : []));
  const defaults = [...owner.scope!.bindings.keys()].filter(
    (name) => owner.hasDefault(name) && !properties.includes(name),
  );
  const statics = defaults
    .filter((name) => !fields.has(name) && !isPrototypeOnly(name))
    .map((name) => `declare static ${property(name)}: any;`);
  const names = new Set([
    ...(hasInstances(c, owner) ? defaults : defaults.filter(isPrototypeOnly)),
    ...owner.mentions.keys(),
  ]);
  const members = [...names].flatMap((name) => {
    const attribute = classes.attributeOf(owner, name)!;
    const isInherited = owner.order
      .slice(1)
      .some((each) => each.scope && (each.mentions.has(name) || each.defines(name)) && isDeclarable(c, each, name));
    const isField = constructors.isField(attribute);
    if (
      isInherited ||
      !isDeclarable(c, owner, name) ||
      (isField && owner.hasDefault(name)) ||
      properties.includes(name)
    )
      return [];
    const isPlain = isField && !attribute.classes.some((each) => each.hasDefault(name));
    return [`${isPlain ? "" : "declare "}${property(name)}: ${attributeAnnotation(c, attribute)};`];
  });
  const onlyAnnotated = (c.module.source.annotations.get(owner.node) ?? []).filter(
    ([name]) => !names.has(name) && !owner.defines(name),
  );
  return [...statics, ...members, ...onlyAnnotated.map(([name]) => `declare ${property(name)}: any;`)];
}

/** What must run once a class's static fields are set. */
function finish(c: Context, owner: Class): string[] {
  if (owner.isEnum) {
    const mixedIn = owner.order
      .flatMap(({ foreignBases }) => foreignBases)
      .find((path) => path.startsWith("builtins."));
    return [`${c.library("enum.define")}(this${mixedIn ? `, ${c.py(mixedIn.replace("builtins.", ""))}` : ""});`];
  }
  const isStatic = (name: string): boolean =>
    owner.hasDefault(name) &&
    !isPrototypeOnly(name) &&
    !c.plan.constructors.isField(c.plan.classes.attributeOf(owner, name)!);
  return hasInstances(c, owner) && [...owner.scope!.bindings.keys()].some(isStatic)
    ? [`${c.library("sge.class_defaults")}(this);`]
    : [];
}

function members(c: Context, owner: Class, name: string): string[] {
  const body = withoutDocstring(c, owner.node.body);
  const isMethod = (node: Stmt): boolean =>
    node.nodeType === "FunctionDef" && c.plan.classes.functions.get(node)!.role !== "function";
  const last = body.findLastIndex((node) => !isMethod(node) && node.nodeType !== "Pass");
  const annotations = owner.isDecorated ? (c.module.source.annotations.get(owner.node) ?? []) : [];
  const declared = [
    ...(name === owner.name ? [] : [`static __name__ = ${quote(owner.name)};`]),
    ...(annotations.length > 0
      ? [
          `static __annotations__ = ${c.py("dict", `{ ${annotations.map(([field, text]) => entry(field, quote(text))).join(", ")} }`)};`,
        ]
      : []),
    ...attributeDeclarations(c, owner, body),
    ...(c.plan.registersClasses ? [`static ${braces([`${c.py("register", "this", quote(c.module.name))};`])}`] : []),
  ];
  const lines = body.flatMap((node, i) => {
    const written = isMethod(node)
      ? annotated(c, node, () => method(c, owner, c.plan.classes.functions.get(node)!, name))
      : classStatement(c, owner, node);
    const final = i === last ? finish(c, owner) : [];
    return final.length > 0 ? [...written, `static ${braces(final)}`] : written;
  });
  const end = body.at(-1);
  return [...declared, ...lines, ...(end ? c.comments.below(end.end_lineno ?? end.lineno, end.col_offset) : [])];
}

/** A class statement. */
export function classDefinition(c: Context, owner: Class): string[] {
  const { node } = owner;
  const name = nameOf(c.binding(node)!);
  const obstacle = obstacleOf(c, owner);
  // A class that cannot be ported keeps its members, and throws when an instance is made.
  const refusal = obstacle ? [`#unsupported = ${c.unsupported(node, obstacle)};`] : [];
  const parents =
    obstacle && owner.foreignBases.length > 0 ? ` extends ${c.library("sge.bases")}()` : heritage(c, owner);
  const code = `class ${name}${parents} ${braces([...refusal, ...members(c, owner, name)])}`;
  const declared = c.plan.declarations.atTarget.get(node);
  const doc = docComment(docstringOf(node.body));
  const changesInPlace = node.decorator_list.every((each) =>
    /^(dataclasses\.dataclass|functools\.total_ordering|enum\.unique)$/.test(
      c.plan.modules.libraryPath(each.nodeType === "Call" ? each.func : each) ?? "",
    ),
  );
  if (!declared || !isConstant(declared) || !changesInPlace)
    return [...doc, bind(c, node, decorated(c, node.decorator_list, code)), ...published(c, node)];
  const decoration = node.decorator_list.length > 0 ? [`${decorated(c, node.decorator_list, name)};`] : [];
  return [...doc, `${exported(c, declared)}${code}`, ...decoration, ...published(c, node)];
}
