// Python's built-in names, and the calls of them that JavaScript has its own words for.
import { builtInExport, INSTALLED, specifierOf } from "../library/index.js";
import { Caught } from "../plan/guards.js";
import type { Scope } from "../program/scopes.js";
import { isSequence, isSimple, isStarred, numberOf, stringOf, type Expr, type Py } from "../syntax/tree.js";
import { Kind } from "../types/type.js";
import { className } from "./annotations.js";
import { argumentsOf } from "./calls.js";
import { collected, quantified } from "./comprehensions.js";
import { mayDefine, sizeOf, truth } from "./conditions.js";
import { entry, nameOf, quote, type Context } from "./context.js";
import { array, expression, variable } from "./expressions.js";
import { iterable } from "./items.js";
import { numeric } from "./operators.js";
import { asText, displayed, markDisplayed } from "./text.js";

/** The built-ins that use up an iterable at once, so that a generator expression can be an array. */
const CONSUMERS = /^(list|tuple|set|frozenset|dict|sorted|sum|min|max)$/;

/** A name that no variable has. */
export function builtInName(c: Context, name: string, node: Py.Located & Expr): string {
  if (name === "__name__") return quote(c.module.name);
  if (name === "__debug__") return "true";
  if (name === "__doc__") return quote(stringOf((c.module.source.tree.body[0] as { value?: Expr }).value) ?? "");
  if (name === "exit" || name === "quit") return c.py(name);
  if (name === "_" && !c.module.scope.bindings.has("_") && c.isTyped) {
    c.extraImports.add(`import { _ } from ${quote(specifierOf("gettext"))};`);
    return "_";
  }
  if (INSTALLED.has(name)) return c.library(name === "_" ? "gettext._" : `gettext.installed.${name}`);
  const exported = builtInExport(name);
  if (exported) return c.py(exported);
  if (
    /^(super|property|staticmethod|classmethod|eval|exec|globals|locals|compile|complex|memoryview|breakpoint|help|__import__)$/.test(
      name,
    )
  ) {
    return c.unsupported(node, `This use of \`${name}\``);
  }
  if (!c.isGuarded(node, Caught.NAME) || !c.plan.isFragment)
    c.report(node, `\`${name}\` is not defined, so it raises NameError if it is reached.`);
  return c.cast(c.py("missing_name", quote(name)));
}

function isInstance(c: Context, [subject, kinds]: Expr[]): string {
  const options = kinds.nodeType === "Tuple" ? kinds.elts : [kinds];
  const arePlain =
    options.length > 0 && options.every((each) => !isStarred(each) && c.type(each).isExactly(Kind.CLASS));
  // The class of an instance has no type that `instanceof` could narrow by.
  const [only] = arePlain && options.length === 1 && subject.nodeType === "Name" ? c.type(kinds).classes() : [];
  const name =
    only && !c.plan.classes.resolve(kinds) && c.type(kinds).atoms.length === 1 ? className(c, only) : undefined;
  if (name) return `(${expression(c, subject)} instanceof ${c.cast(expression(c, kinds), `typeof ${name}`)})`;
  if (arePlain && (options.length === 1 || isSimple(subject)) && c.type(subject).may(Kind.INSTANCE)) {
    return `(${options.map((each) => `${expression(c, subject)} instanceof ${expression(c, each)}`).join(" || ")})`;
  }
  if (c.type(kinds).libraryPath === "builtins.str" && !c.plan.classes.hasValueEnums)
    return `(typeof ${expression(c, subject)} === "string")`;
  // When the program runs, a whole number passes for a float.
  const kept = options.filter(
    (each) => !(c.type(subject).isExactly(Kind.INT) && c.type(each).libraryPath === "builtins.float"),
  );
  return c.py("isinstance", displayed(c, subject), kept.length === 1 ? expression(c, kept[0]) : array(c, kept));
}

/** A module's variables as a dict. */
function globalsOf(c: Context): string {
  if (c.plan.isFragment) return c.spare("globals");
  const name = c.spare("module_globals");
  if (c.plan.isObject(c.module)) return c.py("globals", c.holder);
  const assignable = [...c.module.scope.bindings.values()].filter(
    (binding) => binding.isShared && !c.plan.isHeld(binding),
  );
  const value = c.spare("value");
  const setters = assignable.map((binding) => entry(binding.name, `(${value}) => (${nameOf(binding)} = ${value})`));
  const made = c.py("globals", c.target(c.module), ...(setters.length > 0 ? [`{ ${setters.join(", ")} }`] : []));
  c.preamble.add(
    `/** This module's variables by name. The functions assign those that can be. */\nconst ${name} = ${made};`,
  );
  return name;
}

/** The code for the variables of a function or comprehension as a dict. */
export function localsOf(c: Context, scope: Scope): string {
  const entries = [...scope.bindings.values()].map((binding) => entry(binding.name, variable(c, binding)));
  return c.py("dict", `{ ${entries.join(", ")} }`);
}

function reflect(c: Context, node: Py.Call, name: string): string {
  const scope = c.plan.scopes.of(node);
  if (scope.kind === "class") return c.unsupported(node, `\`${name}\` in a class body`);
  const locals = (): string[] =>
    scope.kind === "module"
      ? []
      : [scope.node.nodeType === "FunctionDef" ? `${c.spare("get_locals")}()` : localsOf(c, scope)];
  if (name === "globals") return globalsOf(c);
  if (name === "locals") return locals()[0] ?? globalsOf(c);
  const given = argumentsOf(c, node);
  const run = `${c.namespace(specifierOf("eval"), "translator")}.${name === "eval" ? "evaluate" : "execute"}`;
  return `${run}(${(given.length > 1 ? given : [...given, globalsOf(c), ...locals()]).join(", ")})`;
}

function ofOne(c: Context, node: Py.Call, name: string, argument: Expr): string | undefined {
  const type = c.type(argument);
  const isNumber = type.is(Kind.NUMERIC);
  const items = (): string =>
    argument.nodeType === "GeneratorExp" ? collected(c, argument) : `[...${iterable(c, argument)}]`;
  switch (name) {
    case "len":
      return c.isGuarded(node, Caught.TYPE) && type.has(Kind.NONE) ? undefined : sizeOf(c, argument);
    case "abs":
      return isNumber || (type.may(Kind.NUMERIC) && !mayDefine(c, type, "__abs__"))
        ? `Math.abs(${numeric(c, argument)})`
        : undefined;
    case "int":
      return isNumber && !c.isGuarded(node, Caught.VALUE) ? `Math.trunc(${numeric(c, argument)})` : undefined;
    case "float":
      return isNumber ? numeric(c, argument) : undefined;
    case "bool":
      return truth(c, argument);
    case "str":
      return asText(c, argument);
    case "list":
      return type.has(Kind.UNKNOWN) ? undefined : items();
    case "any":
    case "all":
      return quantified(c, argument, name === "any" ? "some" : "every");
    default:
      return undefined;
  }
}

/** A call of a built-in, unless it is an ordinary call of sge/python's function. */
export function builtInCall(c: Context, node: Py.Call, name: string): string | undefined {
  const { args, keywords } = node;
  if (/^(eval|exec|globals|locals)$/.test(name)) return reflect(c, node, name);
  if (name === "vars" && args.length === 0) return c.unsupported(node, "`vars()` without an argument");
  if (/^(print|repr|format|type|str)$/.test(name)) for (const each of args) markDisplayed(c, each);
  if (name === "str" && args.length === 1 && !("elts" in args[0])) c.displayed.delete(args[0]);
  if (args.some(isStarred)) return undefined;
  const [first, second] = args;
  const special = args.length === 1 && keywords.length === 0 ? ofOne(c, node, name, first) : undefined;
  if (special !== undefined) return special;

  if (name === "isinstance" && args.length === 2) return isInstance(c, args);
  if ((name === "min" || name === "max") && args.length > 1 && keywords.length === 0 && c.type(node).is(Kind.NUMBER)) {
    return `Math.${name}(${argumentsOf(c, node).join(", ")})`;
  }
  if (name === "pow" && args.length === 2 && numberOf(second) === 2 && c.type(first).is(Kind.NUMBER))
    return `(${expression(c, first)} ** 2)`;
  if (/^(get|set|has)attr$/.test(name) && second) {
    const path = c.type(first).libraryPath;
    const known = stringOf(second);
    const isVariable = path !== undefined && c.plan.modules.isAssignable(`${path}.${known}`);
    if (path && c.plan.modules.hasVariables(path) && (known === undefined ? name === "setattr" : isVariable)) {
      return c.py(name, `${c.library(path)}.variables`, ...argumentsOf(c, node).slice(1));
    }
  }
  if (
    CONSUMERS.test(name) &&
    first &&
    (first.nodeType === "GeneratorExp" || (isSequence(first) && args.length === 1))
  ) {
    c.replaced.set(first, first.nodeType === "GeneratorExp" ? collected(c, first) : array(c, first.elts));
  }
  return undefined;
}
