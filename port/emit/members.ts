// The methods, properties and constructors of a class.
import type { Constructor } from "../plan/constructors.js";
import type { Class } from "../program/classes.js";
import type { Func } from "../program/functions.js";
import { contains, docstringOf, type Of, type Py, type Stmt } from "../syntax/tree.js";
import { signatureOf } from "../types/heap.js";
import { attributeAnnotation, familyOf } from "./annotations.js";
import { argumentsOf } from "./calls.js";
import { docComment } from "./comments.js";
import { condition, negation } from "./conditions.js";
import { nameOf, property, quote, type Context } from "./context.js";
import {
  decorated,
  functionBody,
  heldDefaults,
  parameterList,
  prologue,
  resultAnnotation,
  selfAlias,
  signatureText,
  withoutDocstring,
} from "./functions.js";
import { declarations } from "./assignments.js";
import { annotated, block, braces } from "./statements.js";

/** Writes the statements of a constructor that come before `super(…)`, or else those that were put after it. */
function part(c: Context, body: Stmt[], { deferred }: Constructor, isAfter: boolean): string[] {
  const isMixed = (node: Stmt): node is Of<"If"> =>
    node.nodeType === "If" && contains(node, (each) => deferred.has(each as Stmt));
  const choice = (node: Of<"If">): string[] => {
    const [held, otherwise] = [node.body, node.orelse].map((each) => part(c, each, { deferred }, isAfter));
    if (held.length === 0) return otherwise.length === 0 ? [] : [`if (${negation(c, node.test)}) ${braces(otherwise)}`];
    return [
      `if (${condition(c, node.test)}) ${braces(held)}${otherwise.length > 0 ? ` else ${braces(otherwise)}` : ""}`,
    ];
  };
  return body.flatMap((node) => {
    if (!isMixed(node)) return deferred.has(node) === isAfter ? block(c, [node]) : [];
    const declared = isAfter ? [] : declarations(c, c.plan.declarations.before.get(node) ?? []);
    return annotated(c, node, () => [...declared, ...choice(node)]);
  });
}

function constructorBody(c: Context, func: Func, plan: Constructor): string {
  const body = withoutDocstring(c, func.body);
  const place = plan.call ? body.indexOf(c.parent(plan.call) as Stmt) : -1;
  const owner = func.owner!;
  const hasParent = owner.bases.length + owner.foreignBases.length > 0;
  const before = body.slice(0, Math.max(place, 0));
  const first = [...prologue(c, func), ...part(c, before, plan, false)];
  const parentCall = (): string[] => {
    const isNamed = plan.call && !c.plan.scopes.callsBuiltIn((plan.call.func as Py.Attribute).value, "super");
    const declared = declarations(c, c.plan.declarations.before.get(body[place]) ?? []);
    return [
      ...declared,
      ...(hasParent
        ? [
            `super(${
              plan.call
                ? argumentsOf(c, plan.call)
                    .slice(isNamed ? 1 : 0)
                    .join(", ")
                : ""
            });`,
          ]
        : []),
    ];
  };
  const called = place < 0 ? parentCall() : annotated(c, body[place], parentCall);
  return braces([
    ...first,
    ...called,
    ...selfAlias(c, func),
    ...part(c, before, plan, true),
    ...block(c, body.slice(place + 1)),
  ]);
}

/** Whether TypeScript would refuse a method as an override, or refuse calls of it, unless it may take anything. */
function needsLooseSignature(c: Context, func: Func): boolean {
  const { keywords } = c.plan;
  const owner = func.owner!;
  if (keywords.isForwarder(func)) return false;
  if (func.name === "__init__")
    return [...owner.descendants].some((each) => each !== owner && each.methods.has("__init__"));
  const shape = (each: Func): string => `${each.required}/${each.positional.length}/${each.takesOptions}/${!each.rest}`;
  if (
    keywords.isWrapped(func) ||
    familyOf(c, func).some((each) => shape(each) !== shape(func) || keywords.isWrapped(each))
  )
    return true;
  const isStatic = func.role !== "method";
  const library = owner.order.flatMap(
    ({ library }) => signatureOf((isStatic ? library?.statics : library?.members)?.[func.name]) ?? [],
  );
  return library.some(
    ({ parameters }) =>
      isStatic ||
      parameters.includes("...") ||
      func.required > parameters.length ||
      func.positional.length < parameters.length,
  );
}

/** One half of a property. JavaScript hides both halves of an inherited one when a class defines either. */
function accessor(c: Context, func: Func): string[] {
  const owner = func.owner!;
  const name = property(func.name);
  const type = c.annotate(attributeAnnotation(c, c.plan.classes.attributeOf(owner, func.name)!));
  if (func.role === "deleter" || func.decorators.length > 0) {
    const what = func.role === "deleter" ? "A property's deleter" : "A property with another decorator";
    const code = c.unsupported(func.node, what);
    return func.role === "deleter"
      ? [`// ${what} cannot be ported: deleting ${func.name} does not run it.`]
      : [`get ${name}()${c.annotate("any")} ${braces([`return ${code};`])}`];
  }
  const roles = owner.methods.get(func.name)!.map(({ role }) => role);
  const extendsOne =
    func.node.nodeType === "FunctionDef" &&
    func.node.decorator_list.some((each) => each.nodeType === "Attribute" && each.value.nodeType === "Attribute");
  if (func.role === "getter") {
    const setter =
      extendsOne && !roles.includes("setter")
        ? [`set ${name}(value${type}) ${braces([`super.${name} = value;`])}`]
        : [];
    const cache = func.isCached
      ? [`static ${braces([`${c.library("functools.cached_property")}(this, ${quote(name)});`])}`]
      : [];
    return [`get ${name}()${type} ${functionBody(c, func)}`, ...setter, ...cache];
  }
  const getter = roles.includes("getter") ? [] : [`get ${name}()${type} ${braces([`return super.${name};`])}`];
  return [...getter, `set ${name}(${nameOf(func.positional[0].binding)}${type}) ${functionBody(c, func)}`];
}

/** A method, property or constructor. `name` is that of its class. */
export function method(c: Context, owner: Class, func: Func, className: string): string[] {
  if (!owner.methods.get(func.name)!.includes(func)) return [];
  const held = heldDefaults(c, func, (name) => `${className}.#${name}`).map(
    ([name, code]) => `static #${name} = ${code};`,
  );
  const doc = docComment(docstringOf(func.body));
  if (func.isAccessor) return [...doc, ...accessor(c, func)];
  const plan = func.name === "__init__" ? c.plan.constructors.of(owner) : undefined;
  if (plan) return [...held, ...doc, `constructor(${parameterList(c, func)}) ${constructorBody(c, func, plan)}`];

  const prefix = func.role === "method" ? "" : "static ";
  const modifier = `${c.plan.waiting.functions.has(func) ? "async " : ""}${func.scope.isGenerator ? "*" : ""}`;
  const name = property(func.name);
  const isWrapped = c.plan.keywords.isWrapped(func);
  const loose = c.isTyped && needsLooseSignature(c, func) ? [`${prefix}${name}(...args: any[]): any;`] : [];
  const decorator = isWrapped && c.isTyped ? [`@${c.py("def", signatureText(func))}`] : [];
  const head = `${prefix}${modifier}${name}(${parameterList(c, func)})${resultAnnotation(c, func)}`;
  const lines = [...held, ...doc, ...loose, ...decorator, `${head} ${functionBody(c, func)}`];
  // JavaScript that runs as it is has no decorators.
  const home = `this${func.role === "method" ? ".prototype" : ""}.${property(func.name)}`;
  if (isWrapped && !c.isTyped) lines.push(`static { ${home} = ${c.py("def", signatureText(func), home)}; }`);
  if (func.decorators.length === 0) return lines;
  if (func.role !== "method")
    return [...lines, `static ${braces([`${home} = ${decorated(c, func.decorators, `${home}.bind(this)`)};`])}`];
  const value = decorated(c, func.decorators, c.py("getattr", "this", quote(func.name)));
  return [...lines, `static ${braces([`${c.py("setattr", "this", quote(func.name), value)};`])}`];
}
