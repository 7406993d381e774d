// Finds the calls that must be awaited. Python's `game.start()` returns when the game ends, and ours gives a promise, so
// the functions that lead to it become `async`.
import type { Func } from "../program/functions.js";
import { append, type Node, type Py } from "../syntax/tree.js";
import type { Types } from "../types/infer.js";
import { Kind } from "../types/type.js";

/** Which calls of a program last until its game has ended. */
export class Waiting {
  /** The calls that give a promise. */
  readonly calls = new Set<Node>();
  /** The functions that are `async`. */
  readonly functions = new Set<Func>();
  readonly #types: Types;

  constructor(types: Types) {
    this.#types = types;
    const { callees, classes, modules } = types.heap;
    const callers = new Map<Func, Node[]>();
    for (const node of modules.scopes.homes.keys()) {
      if (node.nodeType !== "Call") continue;
      if (this.#startsGame(node)) this.calls.add(node);
      for (const func of callees.get(node)?.functions.keys() ?? []) append(callers, func, node);
    }
    // The loop also visits the calls that it adds.
    for (const call of this.calls) {
      const func = classes.functionOf(modules.scopes.of(call));
      if (!func || !canBeAsync(func)) continue;
      this.functions.add(func);
      for (const caller of callers.get(func) ?? []) this.calls.add(caller);
    }
  }

  #startsGame({ func }: Py.Call): boolean {
    const isStart = this.#types
      .of(func)
      .atoms.some((atom) => atom.is === "library" && /^sge\..*Game#start$/.test(atom.path));
    if (isStart || func.nodeType !== "Attribute" || func.attr !== "start") return isStart;
    // Where the type is not known, the name has to tell.
    const { value } = func;
    const isGame = value.nodeType === "Name" ? value.id === "game" : "attr" in value && value.attr === "game";
    return isGame && this.#types.of(value).has(Kind.UNKNOWN);
  }
}

/** Whether a function is only called in the ordinary way, and not by the language or the engine. */
function canBeAsync(func: Func): boolean {
  const isImplicit = func.isAccessor || (func.owner !== undefined && /^(__.*__$|event_)/.test(func.name));
  return !isImplicit && !func.scope.isGenerator && func.node.nodeType !== "Lambda";
}
