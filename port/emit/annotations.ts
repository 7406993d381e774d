// Writes inferred types as TypeScript's. A type that TypeScript would be stricter about than Python is becomes `any`.
import type { Variable } from "../plan/declarations.js";
import type { Attribute, Class } from "../program/classes.js";
import type { Func } from "../program/functions.js";
import type { Node } from "../syntax/tree.js";
import { Kind, Type } from "../types/type.js";
import { nameOf, type Context } from "./context.js";

/** The name of a class as a type, if the module can name it. */
export function className(c: Context, of: Class): string | undefined {
  if (of.library) return c.library(of.name);
  const binding = c.binding(of.node)!;
  const { scope } = binding;
  if (!binding.definition || c.parent(of.node).nodeType !== "Module" || c.plan.isHeld(binding)) return undefined;
  if (scope.module === c.module) return nameOf(binding);
  const isImported = c.imported.has(binding) || c.namespaces.has(c.specifier(scope.module));
  return isImported && !c.plan.hasModuleObjects ? c.variable(binding) : undefined;
}

function definite(c: Context, type: Type, depth: number): string | undefined {
  const { heap } = c.plan.types;
  const inner = (part: Type): string => annotation(c, part, depth + 1);
  const isVisible = (name: string): boolean => !c.module.scope.bindings.has(name);
  if (type.is(Kind.NUMBER)) return "number";
  if (type.is(Kind.BOOL)) return "boolean";
  if (type.is(Kind.STR)) return "string";
  if (type.is(Kind.INSTANCE)) return type.atoms.length === 1 ? className(c, type.instances()[0]) : undefined;
  if (depth > 2) return undefined;
  if (type.is(Kind.LIST)) return inner(heap.items(type)).replace(/^(.* \| null)$/, "($1)") + "[]";
  if (type.is(Kind.SET) && isVisible("Set")) return `Set<${inner(heap.items(type))}>`;
  return type.is(Kind.DICT) && isVisible("Map")
    ? `Map<${inner(heap.items(type))}, ${inner(heap.values(type))}>`
    : undefined;
}

/** A type as TypeScript writes it. */
export function annotation(c: Context, type: Type, depth = 0): string {
  const text = c.isTyped ? definite(c, type, depth) : undefined;
  return text === undefined ? "any" : type.has(Kind.NONE) ? `${text} | null` : text;
}

/** The type of a variable that is given each of some types. TypeScript would not follow it from one class to another. */
export function annotationOfAll(c: Context, types: Type[]): string {
  const classes = new Set(types.flatMap((type) => type.instances()));
  return classes.size > 1 ? "any" : annotation(c, Type.union(types));
}

/** What a node that assigns a variable gives it. */
export function assignedType(c: Context, target: Node): Type {
  return c.type(c.parent(target).nodeType === "AugAssign" ? c.parent(target) : target);
}

/** The type of a variable. */
export function variableAnnotation(c: Context, { references }: Variable): string {
  return annotationOfAll(
    c,
    references.filter(({ writes }) => writes).map(({ node }) => assignedType(c, node)),
  );
}

/** The type of an attribute. */
export function attributeAnnotation(c: Context, attribute: Attribute): string {
  const { types } = c.plan;
  const getters = attribute.functions.filter(({ role }) => role === "getter").map((func) => types.in(func));
  return annotation(c, Type.union([types.in(attribute), types.in(`.${attribute.name}`), ...getters]));
}

/** The methods that one call may reach, which must agree in their types. */
export function familyOf(c: Context, func: Func): Func[] {
  if (!func.owner || func.role === "function" || func.name === "__init__") return [func];
  return [
    ...new Set([
      func,
      ...c.plan.classes.attributeOf(func.owner, func.name)!.functions.filter(({ role }) => role === func.role),
    ]),
  ];
}

/** Whether TypeScript lets values of two types be compared. */
export function overlaps(c: Context, a: Type, b: Type): boolean {
  const [first, second] = [a, b].map((type) => type.only(~Kind.NONE));
  if (first.kinds === 0 || second.kinds === 0 || first.has(Kind.UNKNOWN) || second.has(Kind.UNKNOWN)) return true;
  if (first.is(Kind.INSTANCE) && second.is(Kind.INSTANCE)) {
    return first
      .instances()
      .some((one) => second.instances().some((other) => one.extends(other) || other.extends(one)));
  }
  if (first.has(Kind.CLASS) || second.has(Kind.CLASS)) return first.atoms.length !== 1 || second.atoms.length !== 1;
  const [one, other] = [annotation(c, first), annotation(c, second)];
  return one === other || one === "any" || other === "any";
}
