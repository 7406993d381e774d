// Decides where each variable is declared. Python's variables belong to a function and JavaScript's to a block, so one
// name becomes as many variables as it has separate lives, each in the smallest block that holds it.
import type { Binding, Reference, Scopes } from "../program/scopes.js";
import { append, blocksOf, fallsThrough, type Node, type Stmt } from "../syntax/tree.js";

/** One JavaScript variable. */
export interface Variable {
  binding: Binding;
  references: Reference[];
  /** Whether it is declared in the outermost block of its function or module. */
  isOutermost: boolean;
}

/** Where a statement stands. */
interface Place {
  block: readonly Stmt[];
  index: number;
  /** The statement that has the block, unless that starts a scope. */
  parent?: Stmt;
}

/** The uses of one Python variable, by statement. */
class Uses {
  /** Those in a simple statement, or in the head of a compound one. */
  readonly own = new Map<Stmt, Reference[]>();
  /** Those anywhere in a statement. */
  readonly within = new Map<Stmt, Reference[]>();
  readonly byBlock = new Map<readonly Stmt[], Stmt[]>();

  constructor(readonly parents: Map<Node, Node>) {}

  /** The statements of a block that use it. */
  in(block: readonly Stmt[]): Stmt[] {
    return this.byBlock.get(block) ?? [];
  }

  /** The node that a statement assigns whenever it runs, having read nothing of the variable. */
  assignedBy(node: Stmt): Node | undefined {
    const own = this.own.get(node) ?? [];
    if (own.length === 0 || own.some(({ reads }) => reads)) return undefined;
    return own.find(
      (each) => this.parents.get(each.node)!.nodeType !== "NamedExpr" && each.node.nodeType !== "ExceptHandler",
    )?.node;
  }

  /** Whether some statements may read the variable before they assign it, and whether they always assign it. */
  effect(statements: readonly Stmt[]): { reads: boolean; assigns: boolean } {
    for (const node of statements) {
      const effect = this.#effectOf(node);
      if (effect.reads || effect.assigns) return effect;
    }
    return { reads: false, assigns: false };
  }

  /** Whether the head of a statement assigns the variable for one of its blocks. */
  bindsFor(node: Stmt, block: readonly Stmt[]): Node | undefined {
    if (node.nodeType === "For") return block === node.body ? this.assignedBy(node) : undefined;
    return this.own.get(node)?.find((each) => each.node.nodeType === "ExceptHandler" && each.node.body === block)?.node;
  }

  #effectOf(node: Stmt): { reads: boolean; assigns: boolean } {
    if (this.own.get(node)?.some(({ reads }) => reads)) return { reads: true, assigns: false };
    if (node.nodeType !== "For" && this.assignedBy(node)) return { reads: false, assigns: true };
    const of = (block: readonly Stmt[]): { reads: boolean; assigns: boolean } =>
      this.bindsFor(node, block) ? { reads: false, assigns: false } : this.effect(this.in(block));
    if (node.nodeType === "Try") {
      const [body, orelse, final] = [of(node.body), of(node.orelse), of(node.finalbody)];
      const handlers = node.handlers.map((each) => ({ ...of(each.body), leaves: !fallsThrough(each.body) }));
      return {
        reads: body.reads || (orelse.reads && !body.assigns) || final.reads || handlers.some(({ reads }) => reads),
        assigns:
          final.assigns ||
          ((body.assigns || orelse.assigns) && handlers.every(({ assigns, leaves }) => assigns || leaves)),
      };
    }
    const effects = blocksOf(node).map((block) => ({ ...of(block), block }));
    const isBranch = node.nodeType === "If" || node.nodeType === "With";
    return {
      reads: effects.some(({ reads }) => reads),
      assigns: isBranch && effects.every(({ assigns, block }) => assigns || !fallsThrough(block)),
    };
  }
}

/** The declarations of a program. */
export class Declarations {
  /** The variables that are declared where a node assigns them. */
  readonly atTarget = new Map<Node, Variable>();
  /** The variables that are declared without a value, before a statement. */
  readonly before = new Map<Stmt, Variable[]>();
  /** The variable of every use. */
  readonly variableOf = new Map<Node, Variable>();
  readonly #places = new Map<Node, Place>();
  readonly #scopes: Scopes;
  readonly #indexed = new Set<readonly Stmt[]>();

  constructor(scopes: Scopes) {
    this.#scopes = scopes;
  }

  #index(block: readonly Stmt[], parent?: Stmt): void {
    this.#indexed.add(block);
    for (const [index, node] of block.entries()) {
      this.#places.set(node, { block, index, parent });
      for (const inner of blocksOf(node)) this.#index(inner, node);
    }
  }

  /** The statement of a variable's own function that a use is in. */
  #statementOf({ node }: Reference, { scope }: Binding): Stmt {
    let each = node;
    while (!this.#places.has(each) || this.#scopes.of(each) !== scope) each = this.#scopes.parents.get(each)!;
    return each as Stmt;
  }

  /** Places a variable of a function or module. One that `outlives` its statements is used by name, or from elsewhere. */
  place(binding: Binding, outlives: boolean, isAtStart: boolean): void {
    const { node } = binding.scope;
    const references = binding.references.filter(({ reads, writes }) => reads || writes);
    const isGiven = binding.scope.kind === "comprehension" || binding.writes[0]?.node.nodeType === "Arg";
    if (isGiven || node.nodeType === "Lambda") return void this.#variable(binding, references, true);
    const { body } = node as { body: Stmt[] };
    if (!this.#indexed.has(body)) this.#index(body);
    if (isAtStart || references.length === 0)
      return append(this.before, body[0], this.#variable(binding, references, true));

    const uses = new Uses(this.#scopes.parents);
    const isDeferred = ({ scope }: Reference): boolean => scope.unit !== binding.scope;
    for (const reference of references) {
      let statement: Stmt | undefined = this.#statementOf(reference, binding);
      if (!isDeferred(reference)) append(uses.own, statement, reference);
      for (; statement; statement = this.#places.get(statement)!.parent) {
        if (!uses.within.has(statement)) append(uses.byBlock, this.#places.get(statement)!.block, statement);
        append(uses.within, statement, reference);
      }
    }
    for (const statements of uses.byBlock.values())
      statements.sort((a, b) => this.#places.get(a)!.index - this.#places.get(b)!.index);
    if (!outlives && !binding.isCaptured && !uses.effect(uses.in(body)).reads)
      return this.#split(binding, uses, body, true);

    // A function that only reads the variable may be defined before it.
    const matters = (each: Stmt): boolean =>
      uses.within.get(each)!.some((reference) => reference.writes || !isDeferred(reference));
    this.#declare(this.#variable(binding, references, true), uses, uses.in(body).find(matters) ?? uses.in(body)[0]);
  }

  #variable(binding: Binding, references: Reference[], isOutermost: boolean): Variable {
    const variable = { binding, references, isOutermost };
    for (const { node } of references) this.variableOf.set(node, variable);
    return variable;
  }

  #declare(variable: Variable, uses: Uses, first: Stmt): void {
    const target = uses.assignedBy(first);
    const isOnce = uses.own.get(first)?.length === 1;
    const isDeclarable =
      first.nodeType === "With"
        ? first.items[0].optional_vars === target
        : /^(Assign|FunctionDef|ClassDef|Import|ImportFrom)$/.test(first.nodeType);
    if (target && isOnce && isDeclarable) this.atTarget.set(target, variable);
    else append(this.before, first, variable);
  }

  /** Places a variable in a block that does not read what it held before. */
  #split(binding: Binding, uses: Uses, block: readonly Stmt[], isOutermost: boolean): void {
    const statements = uses.in(block);
    for (const [i, node] of statements.entries()) {
      const blocks = blocksOf(node);
      const bound = blocks.map((each) => uses.bindsFor(node, each));
      const isContained =
        blocks.length > 0 &&
        (uses.own.get(node) ?? []).every((each) => bound.includes(each.node)) &&
        blocks.every((each, j) => bound[j] ?? !uses.effect(uses.in(each)).reads) &&
        !uses.effect(statements.slice(i + 1)).reads;
      if (!isContained) {
        const references = statements.slice(i).flatMap((each) => uses.within.get(each)!);
        return this.#declare(this.#variable(binding, references, isOutermost), uses, node);
      }
      for (const [j, inner] of blocks.entries()) {
        const target = bound[j];
        if (!target) this.#split(binding, uses, inner, false);
        else {
          const references = [
            ...uses.own.get(node)!.filter((each) => each.node === target),
            ...uses.in(inner).flatMap((each) => uses.within.get(each)!),
          ];
          this.atTarget.set(target, this.#variable(binding, references, false));
        }
      }
    }
  }
}
