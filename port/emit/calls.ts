// Calls of functions, methods and classes.
import { BUILT_IN_METHODS, describe, own } from "../library/index.js";
import type { Class } from "../program/classes.js";
import { isSequence, isStarred, numberOf, type Expr, type Py } from "../syntax/tree.js";
import { Kind } from "../types/type.js";
import { inherited, member } from "./attributes.js";
import { builtInCall } from "./built-ins.js";
import { entry, property, quote, type Context } from "./context.js";
import { array, expression } from "./expressions.js";
import { isForwarded, isRecord } from "./functions.js";
import { builtInMethodCall } from "./methods.js";
import { markDisplayed } from "./text.js";

/** Keyword arguments as one object. */
function options(c: Context, keywords: Py.Keyword[], argument: (node: Expr) => string): string[] {
  const given = keywords.filter(({ value }) => !isForwarded(c, value));
  if (given.length === 0) return [];
  const spread = (value: Expr): string =>
    isRecord(c, value) ? expression(c, value) : c.py("keywords", expression(c, value));
  if (given.length === 1 && !given[0].arg) return [spread(given[0].value)];
  return [
    `{ ${given.map(({ arg, value }) => (arg ? entry(arg, argument(value)) : `...${spread(value)}`)).join(", ")} }`,
  ];
}

/** The arguments of a call. */
export function argumentsOf(c: Context, node: Py.Call): string[] {
  const layout = c.plan.keywords.layoutOf(node);
  const callees = c.plan.types.heap.callees.get(node);
  const isEngine = c
    .type(node.func)
    .atoms.some(
      (atom) =>
        (atom.is === "class" && atom.of.name.startsWith("sge.")) ||
        (atom.is === "library" && atom.path.startsWith("sge.")),
    );
  // The engine cannot tell a tuple from a list.
  const isBare = isEngine && callees?.functions.size === 0;
  const seesSigns = /^math\.(atan2|copysign)$/.test(c.type(node.func).libraryPath ?? "");
  const argument = (each: Expr): string => {
    const type = c.type(each);
    if (isBare && isSequence(each)) return array(c, each.elts);
    // Negating or multiplying 0 gives -0 in JavaScript, which no int is.
    if (seesSigns && type.isExactly(Kind.INT) && type.has(Kind.NEGATIVE) && numberOf(each) === undefined)
      return `(${expression(c, each)} || 0)`;
    // A procedure of the library gives `undefined`, for which a parameter would take its default.
    const isProcedure = type.isExactly(Kind.NONE) && c.plan.types.heap.callees.get(each)?.functions.size !== 1;
    return each.nodeType === "Call" && isProcedure ? `(${expression(c, each)}, null)` : expression(c, each);
  };
  const places = (layout?.places ?? node.args).map((each) => (each ? argument(each) : "undefined"));
  const named = options(c, layout?.options ?? node.keywords, argument);
  // The callee may change the object, so it gets its own.
  const isShared = layout?.options.length === 1 && isRecord(c, layout.options[0].value);
  return [...places, ...(isShared ? [`{ ...${named[0]} }`] : named)];
}

/** Whether TypeScript cannot check a call against its target's parameters. */
function isUnchecked(c: Context, node: Py.Call): boolean {
  const functions = [...(c.plan.types.heap.callees.get(node)?.functions.keys() ?? [])];
  if (
    functions.length > 0 &&
    functions.every((func) => c.plan.keywords.isWrapped(func) || c.plan.keywords.isForwarder(func))
  )
    return false;
  const first = node.args.findIndex(isStarred);
  if (first >= 0)
    return functions.length === 0 || functions.some(({ rest, positional }) => !rest || positional.length > first);
  return functions.length === 0 && node.keywords.some(({ arg }) => !arg) && node.args.length === 0;
}

/** Whether `super` in a class reaches an ancestor's method for every instance, as naming that ancestor does. */
function isNextFor(owner: Class, ancestor: Class, name: string): boolean {
  const wanted = ancestor.ownerOf(name);
  const reaches = (each: Class): boolean => {
    if (name !== "__init__") return each.ownerOf(name, owner) === wanted;
    const first = (order: Class[]): Class | undefined => order.find((one) => one.library ?? one.defines(name));
    return first(each.order.slice(each.order.indexOf(owner) + 1)) === first(ancestor.order);
  };
  return owner !== ancestor && owner.extends(ancestor) && !owner.isOpen && [...owner.descendants].every(reaches);
}

/** `Class.method(self, …)`. */
function unboundCall(c: Context, node: Py.Call, func: Py.Attribute): string {
  const { classes, scopes } = c.plan;
  const [self, ...rest] = argumentsOf(c, node);
  const [method, ancestor] = [classes.functionOf(scopes.of(node)), classes.resolve(func.value)];
  const isOwn = self === "this" && method?.role === "method" && scopes.of(node) === method.scope;
  if (isOwn && ancestor && isNextFor(method.owner!, ancestor, func.attr)) {
    const callee = `super.${property(func.attr)}`;
    return `${isUnchecked(c, node) && func.attr !== "__init__" ? c.cast(callee) : callee}(${rest.join(", ")})`;
  }
  if (isStarred(node.args[0]))
    return c.py("call", c.py("getattr", expression(c, func.value), quote(func.attr)), self, ...rest);
  return `${expression(c, func.value)}.prototype.${property(func.attr)}.call(${[self, ...rest].join(", ")})`;
}

function methodCall(c: Context, node: Py.Call, func: Py.Attribute): string | undefined {
  const { value, attr } = func;
  const [owner, callee] = [c.type(value), c.type(func)];
  const finish = (code: string): string =>
    `${isUnchecked(c, node) ? c.cast(code) : code}(${argumentsOf(c, node).join(", ")})`;
  if (c.plan.scopes.callsBuiltIn(value, "super")) {
    const code = inherited(c, func, true);
    return attr === "__init__" ? `${code}(${argumentsOf(c, node).join(", ")})` : finish(code);
  }
  if (owner.is(Kind.MODULE))
    return callee.has(Kind.UNKNOWN) || callee.has(Kind.CLASS | Kind.INSTANCE) ? undefined : finish(member(c, func));
  if (attr === "__class__") return undefined;
  if (owner.libraryPath?.startsWith("builtins.") && BUILT_IN_METHODS.has(attr))
    return c.py(attr, ...argumentsOf(c, node));
  const isForeignClass = owner.libraryPath !== undefined && attr.startsWith("__");
  if (owner.libraryPath === "builtins.object" && attr === "__init__") return "undefined";
  if (owner.libraryPath && !isForeignClass) return finish(`${expression(c, value)}.${attr}`);

  const slow = (): string => c.py("call", c.py("getattr", expression(c, value), quote(attr)), ...argumentsOf(c, node));
  const functions = callee.atoms.flatMap((atom) =>
    atom.is === "function" && atom.func.name === attr ? [atom.func] : [],
  );
  const isLibraryStatic = [...owner.instances(), ...owner.classes()].some(({ order }) =>
    order.some(({ library }) => own(library?.statics, attr)),
  );
  const isStatic = isLibraryStatic || functions.some(({ role }) => role === "static" || role === "class");
  const isMethod =
    attr === "__init__" ||
    functions.some(({ role }) => role === "method") ||
    (!isLibraryStatic && owner.classes().some((each) => each.inherited(attr)));
  if ((owner.is(Kind.CLASS) || isForeignClass) && isMethod && node.args.length > 0)
    return isForeignClass && attr !== "__init__" ? slow() : unboundCall(c, node, func);
  if (isStatic && owner.is(Kind.INSTANCE))
    return isMethod ? slow() : finish(`${c.py("type", expression(c, value))}.${property(attr)}`);
  if (
    c.plan.isFragment ||
    (isStatic && !owner.is(Kind.CLASS)) ||
    (owner.has(Kind.CLASS) && !isStatic && callee.has(Kind.UNKNOWN))
  )
    return slow();

  const builtIn = builtInMethodCall(c, node, func);
  if (builtIn !== undefined) return builtIn;
  const mayBeGenerator = owner.may(Kind.ITERABLE) && /^(send|throw|__next__)$/.test(attr);
  if (mayBeGenerator || !owner.may(Kind.INSTANCE | Kind.CLASS | Kind.SET)) return slow();
  // An attribute that holds a class, or something unknown, may need `new`.
  const isData =
    c.plan.classes.attributes
      .get(attr)
      ?.some(({ classes }) => classes.some((each) => each.hasDefault(attr) || each.mentions.get(attr))) ??
    /^[A-Z]/.test(attr);
  if (callee.has(Kind.CLASS | Kind.INSTANCE) || (callee.has(Kind.UNKNOWN) && isData))
    return callee.is(Kind.CLASS) ? undefined : slow();
  return finish(member(c, func));
}

/** A call, which is awaited if it lasts until the game ends. */
export function call(c: Context, node: Py.Call): string {
  const { waiting, scopes } = c.plan;
  const code = plainCall(c, node);
  if (!waiting.calls.has(node)) return code;
  const [scope, func] = [scopes.of(node), c.functionAt(node)];
  const canAwait = func ? waiting.functions.has(func) : !c.plan.isObject(c.module) && !c.plan.isFragment;
  if (canAwait && scope === scope.unit) return `(await ${code})`;
  c.report(node, "The game starts where the port cannot wait for it, so what follows runs before the game has ended.");
  return code;
}

function plainCall(c: Context, node: Py.Call): string {
  const { func } = node;
  const callee = c.type(func);
  const path = callee.libraryPath;
  if (path === "json.dumps" || path === "json.dump") markDisplayed(c, node.args[0]);
  const isNamed = path?.startsWith("builtins.") && c.plan.scopes.isBuiltIn(func, path.slice(9));
  const special = isNamed
    ? builtInCall(c, node, path!.slice(9))
    : func.nodeType === "Attribute" && describe(path ?? "") !== "class"
      ? methodCall(c, node, func)
      : undefined;
  if (special !== undefined) return special;

  const isClass = (atom: (typeof callee.atoms)[number]): boolean =>
    atom.is === "class" || (atom.is === "library" && atom.description === "class" && !atom.path.startsWith("enum."));
  const code = expression(c, func);
  const args = argumentsOf(c, node);
  if (
    callee.is(Kind.CLASS | Kind.FUNCTION) &&
    callee.atoms.every(isClass) &&
    !callee.classes().some(({ isEnum }) => isEnum)
  ) {
    const isChecked =
      !isUnchecked(c, node) || callee.classes().every((each) => each.scope && !c.plan.constructors.of(each));
    return `(new (${isChecked ? code : c.cast(code)})(${args.join(", ")}))`;
  }
  if (!callee.is(Kind.FUNCTION) || callee.atoms.some(isClass) || path?.match(/^enum\.[A-Z]/))
    return c.py("call", code, ...args);
  return `${isUnchecked(c, node) && !isNamed ? c.cast(code) : code}(${args.join(", ")})`;
}
