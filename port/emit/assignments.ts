// Assignment in all its forms, and the declarations that go with it.
import type { Variable } from "../plan/declarations.js";
import { Caught } from "../plan/guards.js";
import { isPure, isSequence, isSimple, isStarred, type Expr, type Node, type Of, type Py } from "../syntax/tree.js";
import { Kind, type Type } from "../types/type.js";
import { annotation, variableAnnotation } from "./annotations.js";
import { fitted, member, needsSetattr } from "./attributes.js";
import { nameOf, quote, type Context } from "./context.js";
import { array, expression, variable } from "./expressions.js";
import { deleteItem, plainItem, storeItem } from "./items.js";
import { numeric, operate, plainSymbol } from "./operators.js";

type Sequence = Of<"List" | "Tuple">;

/** `export `, if other modules or `eval` may use a variable. */
export function exported(c: Context, { binding, isOutermost }: Variable): string {
  const { plan, module } = c;
  if (!isOutermost || binding.scope.kind !== "module" || plan.isObject(module) || plan.isFragment) return "";
  const isImported =
    module !== plan.modules.entry || [...plan.modules.imports.values()].some(({ loads }) => loads.includes(module));
  return isImported || plan.reflected.has(module.scope) ? "export " : "";
}

/** Whether a variable is assigned only where it is declared. */
export function isConstant({ references }: Variable): boolean {
  return references.filter(({ writes }) => writes).length === 1;
}

/** Whether TypeScript would infer a narrower type for a variable than its uses need. */
function needsAnnotation(c: Context, declared: Variable, target: Node, value: Expr | undefined, text: string): boolean {
  const type = c.type(target);
  const uses = declared.references.map(({ node }) => c.parent(node));
  if (!isConstant(declared) && (text !== annotation(c, type) || text === "any" || type.is(Kind.INSTANCE)))
    return !(text === "any" && type.has(Kind.UNKNOWN) && value?.nodeType !== "Call");
  if (!value) return false;
  if (type.is(Kind.LIST | Kind.DICT | Kind.SET)) {
    const isFilled = value.nodeType === "List" && value.elts.length > 0 && /^(number|string|boolean)\[\]$/.test(text);
    const isChanged = uses.some(
      (each) =>
        (each.nodeType === "Attribute" && /^(append|insert|add)$/.test(each.attr)) ||
        (each.nodeType === "Subscript" && each.ctx.nodeType === "Store"),
    );
    return !isFilled && (isChanged || /^(List|Dict|Set)$/.test(value.nodeType));
  }
  // A constant has the type of its literal, which cannot be compared with another.
  const isLiteral = /^(Constant|UnaryOp|IfExp)$/.test(value.nodeType) && type.is(Kind.NUMERIC | Kind.STR);
  const isMixed = /^(IfExp|BoolOp)$/.test(value.nodeType) && text === "any";
  return (
    isMixed ||
    (isLiteral &&
      isConstant(declared) &&
      uses.some((each) => each.nodeType === "Compare" && each.ops.some(({ nodeType }) => nodeType.endsWith("Eq"))))
  );
}

/** Declares variables without a value. */
export function declarations(c: Context, variables: readonly Variable[]): string[] {
  return variables.map(
    (each) => `${exported(c, each)}let ${nameOf(each.binding)}${c.annotate(variableAnnotation(c, each))};`,
  );
}

/** Assigns the variable that a node binds, and declares it if this is the place. */
export function bind(c: Context, target: Node, code: string, value?: Expr): string {
  const binding = c.binding(target)!;
  const declared = c.plan.declarations.atTarget.get(target);
  if (binding.scope.kind === "class" && c.type(target).may(Kind.FUNCTION))
    return `${c.py("setattr", "this", quote(binding.name), code)};`;
  if (!declared) return `${binding.scope.kind === "comprehension" ? "let " : ""}${variable(c, binding)} = ${code};`;
  const text = variableAnnotation(c, declared);
  const type = needsAnnotation(c, declared, target, value, text) ? c.annotate(text) : "";
  return `${exported(c, declared)}${isConstant(declared) ? "const" : "let"} ${nameOf(binding)}${type} = ${code};`;
}

/** Whether JavaScript's destructuring takes a value apart as Python does. */
function destructures(c: Context, target: Sequence, type: Type): boolean {
  if (!type.is(Kind.ARRAY) || target.elts.slice(0, -1).some(isStarred)) return false;
  return (
    !c.isGuarded(target, Caught.VALUE) || type.containers().every(({ parts }) => parts?.length === target.elts.length)
  );
}

/** The names and other targets in a target, in order. */
export function leavesOf(target: Expr): Expr[] {
  return isSequence(target) ? target.elts.flatMap(leavesOf) : isStarred(target) ? leavesOf(target.value) : [target];
}

function elements(c: Context, target: Sequence, leaves: Expr[], isUnpacked: boolean): string | undefined {
  const parts = target.elts.map((each) => {
    const inner = pattern(c, isStarred(each) ? each.value : each, leaves);
    return inner !== undefined && isStarred(each) && !isUnpacked ? (inner ? `...${inner}` : undefined) : inner;
  });
  return parts.includes(undefined) ? undefined : `[${parts.join(", ")}]`;
}

function pattern(c: Context, target: Expr, leaves: Expr[]): string | undefined {
  if (isSequence(target))
    return destructures(c, target, c.type(target)) ? elements(c, target, leaves, false) : undefined;
  if (target.nodeType === "Attribute") return needsSetattr(c, target) ? undefined : member(c, target);
  if (target.nodeType === "Subscript") return plainItem(c, target);
  // A name that comes again, such as `_`, may be declared only once.
  const isRepeated = leaves
    .slice(leaves.indexOf(target) + 1)
    .some((each) => each.nodeType === "Name" && c.binding(each) === c.binding(target));
  return isRepeated ? "" : variable(c, c.binding(target)!);
}

/** A target as a JavaScript pattern, if it can be one. */
export function patternOf(c: Context, target: Expr): string | undefined {
  return pattern(c, target, leavesOf(target));
}

/** How a pattern is declared: `const`, `let`, not at all, or `undefined` if only some of its names are new. */
export function keywordFor(c: Context, target: Expr): "const " | "let " | "" | undefined {
  const leaves = leavesOf(target);
  if (leaves.every((each) => c.binding(each)?.scope.kind === "comprehension")) return "const ";
  const variables = leaves.map((each) => c.plan.declarations.atTarget.get(each));
  if (variables.every((each) => !each)) return "";
  if (!variables.every((each) => each !== undefined)) return undefined;
  const changesType = variables.some(
    (each, i) => !isConstant(each) && variableAnnotation(c, each) !== annotation(c, c.type(leaves[i])),
  );
  return changesType ? undefined : variables.every(isConstant) ? "const " : "let ";
}

/** Assigns a value to a list or tuple of targets. */
export function unpacking(c: Context, target: Expr, code: string, isExact = false): string[] {
  if (!isSequence(target)) return assignTo(c, target, code);
  const star = target.elts.findIndex(isStarred);
  const count = target.elts.length;
  const isUnpacked = !isExact && !destructures(c, target, c.type(target));
  const value = !isUnpacked
    ? code
    : star < 0
      ? c.py("unpack", code, `${count}`)
      : c.py("unpack_star", code, `${star}`, `${count - star - 1}`);
  const whole = elements(c, target, leavesOf(target), isUnpacked);
  if (whole === undefined) {
    const parts = c.unique("parts");
    const partOf = (each: Expr, i: number): string =>
      isStarred(each) && !isUnpacked ? `${parts}.slice(${i})` : `${parts}[${i}]`;
    return [
      `const ${parts}${c.annotate("any[]")} = ${value};`,
      ...target.elts.flatMap((each, i) => assignTo(c, isStarred(each) ? each.value : each, partOf(each, i))),
    ];
  }
  const keyword = keywordFor(c, target);
  const declared = leavesOf(target).flatMap((each) => c.plan.declarations.atTarget.get(each) ?? []);
  if (keyword === undefined) return [...declarations(c, declared), `${whole} = ${value};`];
  return [`${keyword && declared.length > 0 ? exported(c, declared[0]) : ""}${keyword}${whole} = ${value};`];
}

/** Assigns code to any target. */
export function assignTo(c: Context, target: Expr, code: string, value?: Expr): string[] {
  if (target.nodeType === "Name") return [bind(c, target, code, value)];
  if (target.nodeType === "Subscript") return [`${storeItem(c, target, code)};`];
  if (target.nodeType !== "Attribute") return unpacking(c, target, code);
  if (needsSetattr(c, target)) return [`${c.py("setattr", expression(c, target.value), quote(target.attr), code)};`];
  const parent = c.parent(target);
  return [
    `${member(c, target)} = ${fitted(c, target, c.type(parent.nodeType === "AugAssign" ? parent : target), code)};`,
  ];
}

/** Keeps a value in a new constant, which then stands in for its expression. */
function hold(c: Context, node: Expr, wanted: string): string {
  const code = expression(c, node);
  const name = c.unique(wanted);
  c.replaced.set(node, name);
  return `const ${name} = ${code};`;
}

/** An assignment statement. */
export function assignment(c: Context, { targets, value }: Pick<Py.Assign, "targets" | "value">): string[] {
  const [target] = targets;
  // Making a Game has already made it `sge.game`.
  const isGame = (each: Expr): boolean => c.plan.modules.libraryPath(each) === "sge.game";
  if (targets.some(isGame) && value.nodeType === "Call") {
    const others = targets.filter((each) => !isGame(each));
    if (others.length === 0) return [`${expression(c, value)};`];
    return assignment(c, { targets: others, value });
  }
  const isPaired = isSequence(target) && isSequence(value) && target.elts.length === value.elts.length;
  if (targets.length === 1 && isPaired && ![...target.elts, ...value.elts].some(isStarred))
    return unpacking(c, target, array(c, value.elts), true);
  // Python evaluates the value before the target, and JavaScript after.
  const isInOrder = isPure(value) || targets.every(isPure);
  if (isInOrder && (targets.length === 1 || (isSimple(value) && value.nodeType !== "Attribute"))) {
    return targets.flatMap((each) => assignTo(c, each, expression(c, value), value));
  }
  if (isInOrder && targets.every(({ nodeType }) => nodeType === "Name")) {
    return targets.flatMap((each, i) =>
      assignTo(c, each, expression(c, i === 0 ? value : target), i === 0 ? value : undefined),
    );
  }
  return [hold(c, value, "value"), ...targets.flatMap((each) => assignTo(c, each, expression(c, value)))];
}

/** `+=` and the like. */
export function update(c: Context, node: Of<"AugAssign">): string[] {
  const { target, value } = node;
  const operation = { site: node, operator: node.op.nodeType, left: target, right: value };
  const symbol =
    c.type(target).has(Kind.BOOL) && !c.type(target).has(Kind.UNKNOWN) ? undefined : plainSymbol(c, operation);
  const plain =
    symbol &&
    (target.nodeType === "Attribute" && c.isGuarded(node, Caught.ATTRIBUTE) && c.type(target).has(Kind.UNKNOWN)
      ? undefined
      : patternOf(c, target));
  if (plain) return [`${plain} ${symbol}= ${numeric(c, value)};`];
  const parts =
    target.nodeType === "Subscript"
      ? [target.value, target.slice]
      : target.nodeType === "Attribute"
        ? [target.value]
        : [];
  const held = parts
    .filter((each) => !isPure(each) && each.nodeType !== "Slice")
    .map((each) => hold(c, each, each === parts[0] ? "owner" : "key"));
  if (
    operation.operator === "Add" &&
    c.type(target).isExactly(Kind.LIST) &&
    value.nodeType === "List" &&
    target.nodeType === "Name"
  ) {
    return [`${expression(c, target)}.push(${array(c, value.elts).slice(1, -1)});`];
  }
  return [...held, ...assignTo(c, target, operate(c, operation, true))];
}

/** `del`. A variable keeps its value, as nothing in a working program reads it afterwards. */
export function deletion(c: Context, target: Expr): string[] {
  if (isSequence(target)) return target.elts.flatMap((each) => deletion(c, each));
  if (target.nodeType === "Subscript") return [`${deleteItem(c, target)};`];
  if (target.nodeType === "Attribute") return [`${c.py("delattr", expression(c, target.value), quote(target.attr))};`];
  const binding = c.binding(target)!;
  const isReadLater = binding.references.some(
    ({ node, reads }) => reads && c.isGuarded(node, Caught.NAME) && node.lineno! > target.lineno,
  );
  if (isReadLater && !c.plan.isFragment)
    c.report(target, `\`del ${binding.name}\` is left out, so reading it later does not raise NameError.`);
  return [];
}
