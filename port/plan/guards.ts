// Finds where the program would catch an error that JavaScript does not raise, such as an `IndexError`.
//
// Elsewhere such an error would end the Python program, so no working game depends on it, and the port uses the plain
// operator.
import { walk, type Expr, type Node } from "../syntax/tree.js";
import type { Func } from "../program/functions.js";
import type { Heap } from "../types/heap.js";

/** The errors that plain JavaScript would not raise, as bits. */
export const Caught = { LOOKUP: 1, ZERO: 2, ATTRIBUTE: 4, TYPE: 8, VALUE: 16, NAME: 32, UNBOUND: 64 } as const;

/** All but `UNBOUND`: only a handler that names that error is taken to be waiting for it. */
const ALL = 63;
const BY_NAME = new Map<string, number>([
  ["IndexError", Caught.LOOKUP],
  ["KeyError", Caught.LOOKUP],
  ["LookupError", Caught.LOOKUP],
  ["ZeroDivisionError", Caught.ZERO],
  ["ArithmeticError", Caught.ZERO | Caught.VALUE],
  ["AttributeError", Caught.ATTRIBUTE],
  ["TypeError", Caught.TYPE],
  ["ValueError", Caught.VALUE],
  ["OverflowError", Caught.VALUE],
  ["NameError", Caught.NAME | Caught.UNBOUND],
  ["UnboundLocalError", Caught.NAME | Caught.UNBOUND],
  ["Exception", ALL],
  ["BaseException", ALL],
]);

/** Which errors are caught around each node: in its own function, or in a caller. */
export class Guards {
  readonly #caught = new Map<Node, number>();
  readonly #heap: Heap;

  /** With `isAllCaught`, the whole program is taken to run inside a handler for everything. */
  constructor(
    heap: Heap,
    readonly isAllCaught: boolean,
  ) {
    this.#heap = heap;
    const pending: [Node[], number][] = [];
    for (const node of heap.modules.scopes.homes.keys()) {
      if (node.nodeType === "Try") {
        // A handler for everything that ends the program, or raises again, only reports a crash.
        const handlers = node.handlers.filter(
          ({ type, body }) => this.#errorsOf(type) !== ALL || !this.#givesUp(body.at(-1)!),
        );
        pending.push([node.body, handlers.reduce((all, { type }) => all | this.#errorsOf(type), 0)]);
      } else if (node.nodeType === "With") {
        if (node.items.some(({ context_expr }) => this.#maySwallow(context_expr))) pending.push([node.body, ALL]);
      }
    }
    const reached = new Map<Func, number>();
    const reach = (func: Func, errors: number): void => {
      if ((errors & ~(reached.get(func) ?? 0)) === 0) return;
      reached.set(func, errors | (reached.get(func) ?? 0));
      pending.push([func.node.nodeType === "Lambda" ? [func.node.body] : func.body, errors]);
    };
    // No call shows where generators and special methods run, so any handler may be around them.
    const anywhere = pending.reduce((all, [, errors]) => all | errors, 0);
    for (const func of heap.classes.functions.values())
      if (func.scope.isGenerator || /^__(?!init__).*__$/.test(func.name)) reach(func, anywhere);
    for (const [body, errors] of pending) {
      const visit = (node: Node): boolean => {
        const before = this.#caught.get(node) ?? 0;
        if ((errors & ~before) === 0) return false;
        this.#caught.set(node, before | errors);
        for (const func of this.#runBy(node)) reach(func, errors);
        return node.nodeType !== "FunctionDef";
      };
      for (const node of body) walk(node, visit);
    }
  }

  /** The functions that a call reaches, or the properties that an attribute may be. */
  #runBy(node: Node): Iterable<Func> {
    const { callees, classes } = this.#heap;
    if (node.nodeType !== "Attribute") return callees.get(node)?.functions.keys() ?? [];
    const functions = classes.attributes.get(node.attr)?.flatMap((each) => each.functions) ?? [];
    return functions.filter(({ isAccessor }) => isAccessor);
  }

  /** Whether a context manager may end an error. Of the library's, only `contextlib.suppress` does. */
  #maySwallow(manager: Expr): boolean {
    const { classes, modules } = this.#heap;
    const path = manager.nodeType === "Call" ? modules.libraryPath(manager.func) : undefined;
    if (path !== undefined) return path === "contextlib.suppress";
    return classes.anyDefines("__exit__") || modules.isImported("contextlib");
  }

  #givesUp(last: Node): boolean {
    const isExit =
      last.nodeType === "Expr" &&
      last.value.nodeType === "Call" &&
      this.#heap.modules.libraryPath(last.value.func) === "sys.exit";
    return isExit || (last.nodeType === "Raise" && !last.exc);
  }

  #errorsOf(type: Expr | undefined): number {
    if (!type) return ALL;
    if (type.nodeType === "Tuple") return type.elts.reduce((all, each) => all | this.#errorsOf(each), 0);
    const path = this.#heap.modules.libraryPath(type);
    if (path !== undefined) return BY_NAME.get(path.replace("builtins.", "")) ?? 0;
    return this.#heap.classes.resolve(type) ? 0 : ALL;
  }

  /** Whether one of some errors would be caught if a node raised it. */
  has(node: Node, errors: number): boolean {
    return this.isAllCaught || ((this.#caught.get(node) ?? 0) & errors) !== 0;
  }
}
