// Decides how keyword arguments reach the game's own functions.
//
// A ported function has plain JavaScript parameters, and one last object for what can only come by name. Where a call's
// target is known, its keywords are put in their places. Any other function that may be called with keywords is
// wrapped in `py.def`, which sorts them out when it runs.
import type { Func } from "../program/functions.js";
import { isPure, isStarred, stringOf, type Expr, type Node, type Py } from "../syntax/tree.js";
import type { Heap } from "../types/heap.js";

/** The arguments of a call, in the places where its target takes them. */
export interface Layout {
  places: (Expr | undefined)[];
  options: Py.Keyword[];
}

/** Lays a call out for one function, if that can be done before it runs. */
function layOut({ args, keywords }: Py.Call, func: Func, passesSelf: boolean): Layout | undefined {
  const first = passesSelf ? 1 : 0;
  const places: (Expr | undefined)[] = [...args];
  if (args.some(isStarred)) return keywords.length === 0 ? { places, options: [] } : undefined;
  if (args.length - first > func.positional.length && !func.rest) return undefined;
  const options: Py.Keyword[] = [];
  for (const keyword of keywords) {
    const place = func.positional.findIndex(({ name }, i) => name === keyword.arg && i >= func.positionalOnly);
    const isOption = keyword.arg ? func.extra || func.keywordOnly.some(({ name }) => name === keyword.arg) : func.extra;
    if (place >= 0 ? places[first + place] : !isOption) return undefined;
    if (place >= 0) places[first + place] = keyword.value;
    else options.push(keyword);
  }
  const isOpen = keywords.some(({ arg }) => !arg);
  if (func.positional.some(({ fallback }, i) => !places[first + i] && (isOpen || !fallback))) return undefined;
  if (func.keywordOnly.some(({ name, fallback }) => !fallback && !options.some(({ arg }) => arg === name)))
    return undefined;

  const written = keywords.map(({ value }) => value);
  const moved = [...places.slice(args.length), ...options.map(({ value }) => value)].filter(
    (each) => each !== undefined,
  );
  const effects = (values: Expr[]): Expr[] => values.filter((each) => !isPure(each));
  if (effects(written).some((each, i) => each !== effects(moved)[i])) return undefined;
  if (options.length > 0) places.length = first + func.positional.length;
  return { places: [...places], options };
}

function isSame(a: Layout, b: Layout): boolean {
  return (
    a.places.length === b.places.length &&
    a.places.every((each, i) => each === b.places[i]) &&
    a.options.length === b.options.length
  );
}

/** The calling conventions of a program. */
export class Keywords {
  readonly #wrapped = new Set<Func>();
  readonly #layouts = new Map<Node, Layout>();
  readonly #heap: Heap;

  constructor(heap: Heap, isOpenEnded: boolean) {
    this.#heap = heap;
    const calls = [...heap.callees].filter(([node]) => node.nodeType === "Call" && heap.modules.scopes.homes.has(node));
    const unknown = calls.flatMap(([node, { isUnknown }]) => (isUnknown ? (node as Py.Call).keywords : []));
    const names = new Set(unknown.map(({ arg }) => arg ?? "**"));
    const isCalledByName = [...heap.modules.imports.values()].some(({ from }) =>
      /^(xsge_|functools|threading)/.test(from),
    );
    for (const func of heap.classes.functions.values()) {
      if (func.parameters.length === 0 || func.isAccessor) continue;
      const isNamed =
        names.has("**") || (func.extra ? names.size > 0 : func.parameters.some(({ name }) => names.has(name)));
      const hasOptions = func.takesOptions || func.required < func.positional.length || func.name === "__init__";
      const isReached =
        heap.escaped.has(func) &&
        !/^__(?!init__|call__)/.test(func.name) &&
        (isNamed || (isCalledByName && hasOptions));
      if (isOpenEnded || isReached || (func.rest && func.takesOptions)) this.#wrapped.add(func);
    }

    let count: number;
    do {
      count = this.#wrapped.size;
      for (const [node] of calls) this.#plan(node as Py.Call);
    } while (count < this.#wrapped.size);
  }

  #plan(node: Py.Call): void {
    const { functions, isOpen } = this.#heap.callees.get(node)!;
    const layouts = [...functions].map(([func, passesSelf]) => layOut(node, func, passesSelf));
    const [first] = layouts;
    const isWrapped = [...functions.keys()].some((func) => this.#wrapped.has(func));
    this.#layouts.delete(node);
    if (node.keywords.length === 0) {
      // The wrapper raises Python's error for a call that does not fit.
      if (functions.size === 1 && !first && !isOpen) this.#wrapped.add([...functions.keys()][0]);
    } else if (first && !isOpen && !isWrapped && layouts.every((each) => each && isSame(each, first))) {
      this.#layouts.set(node, first);
    } else for (const func of functions.keys()) this.#wrapped.add(func);
  }

  /** The places of a call's keywords. A call without a layout passes them all in one last object. */
  layoutOf(node: Py.Call): Layout | undefined {
    return this.#layouts.get(node);
  }

  /** Whether a function needs `py.def`. */
  isWrapped(func: Func): boolean {
    return this.#wrapped.has(func) && !this.isForwarder(func);
  }

  /** Whether a function has only `*args, **kwargs`, and only passes them on together, so that `...args` will do. */
  isForwarder({ rest, extra, parameters }: Func): boolean {
    if (!rest || !extra || parameters.length !== 2) return false;
    const { parents, bindings } = this.#heap.modules.scopes;
    return [...rest.binding.references, ...extra.binding.references].every(({ node }) => {
      const call = parents.get(parents.get(node)!)!;
      if (node.nodeType === "Arg") return true;
      if (call.nodeType !== "Call" || call.keywords.length !== 1 || call.keywords[0].arg) return false;
      const last = call.args.at(-1);
      const passesRest = last && isStarred(last) && bindings.get(last.value) === rest.binding;
      return (
        passesRest &&
        bindings.get(call.keywords[0].value) === extra.binding &&
        [last.value, call.keywords[0].value].includes(node as Expr)
      );
    });
  }

  /** Whether a function's `**kwargs` can stay a plain object: it is only passed on, or given items by literal names. */
  isRecord({ extra }: Func): boolean {
    const { parents } = this.#heap.modules.scopes;
    return extra!.binding.references.every(({ node }) => {
      const parent = parents.get(node)!;
      const above = parents.get(parent)!;
      if (node.nodeType === "Arg" || (parent.nodeType === "Keyword" && !parent.arg)) return true;
      if (parent.nodeType === "Subscript")
        return (
          above.nodeType === "Assign" &&
          parent.ctx.nodeType === "Store" &&
          /^[a-z]\w*$/i.test(stringOf(parent.slice) ?? "")
        );
      const isDefault =
        parent.nodeType === "Attribute" &&
        parent.attr === "setdefault" &&
        above.nodeType === "Call" &&
        above.func === parent;
      return (
        isDefault &&
        above.args.length === 2 &&
        stringOf(above.args[0]) !== undefined &&
        parents.get(above)!.nodeType === "Expr"
      );
    });
  }
}
