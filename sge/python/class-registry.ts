// A game's classes. JavaScript can neither find one by its name nor list its subclasses, so they are entered here.
import { resolutionOrder } from "../core/classes.js";
import type { Dynamic } from "../core/dynamic.js";
import { is_class, type_name } from "./values.js";

const names = new WeakMap<object, readonly [module: string, name: string]>();
const entered = new Map<string, Dynamic>();

/** Enters a class under its module, for `__module__`, `__subclasses__` and pickles. A pickle can make nothing else. */
export function register(value: object, module = "__main__", name: string = type_name(value)): void {
  names.set(value, [module, name]);
  entered.set(`${module} ${name}`, value);
}

/** The module and the name under which something was entered. */
export function registeredName(value: object): readonly [module: string, name: string] | undefined {
  return names.get(value);
}

/** What was entered under a name. A class that is made by a call does not know its module, and is in `__main__`. */
export function registered(module: string, name: string): Dynamic {
  return entered.get(`${module} ${name}`) ?? entered.get(`__main__ ${name}`);
}

/** The entered classes that extend one directly, in the order of entering. */
export function subclassesOf(kind: Dynamic): Dynamic[] {
  const below = [...entered.values()].filter((each) => is_class(each) && resolutionOrder(each).includes(kind, 1));
  return below.filter((each) => !below.some((other) => resolutionOrder(each).includes(other, 1)));
}
