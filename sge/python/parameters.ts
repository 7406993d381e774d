// Python's rules for matching arguments to parameters, for functions that are called by keyword at run time.
import type { Dynamic } from "../core/dynamic.js";
import { TypeError } from "./exceptions.js";
import { asTuple, is_keywords } from "./values.js";

/** Any function. */
export type AnyFunction = (...args: Dynamic[]) => Dynamic;

/** A parameter list, read from text such as `"x, y=, *rest, radius, **kwargs"`. */
class Parameters {
  readonly #positional: string[] = [];
  /** How many of those have no default. */
  #required = 0;
  /** The place of each name that may be given by keyword; -1 for one that must be. */
  readonly #places = new Map<string, number>();
  readonly #requiredKeywords: string[] = [];
  #hasRest = false;
  #hasExtra = false;
  #takesObject = false;

  constructor(text: string) {
    let isKeywordOnly = false;
    for (const part of text.match(/[^,\s]+/g) ?? []) {
      const name = part.replace(/=$/, "");
      if (part === "/") this.#places.clear();
      else if (part.startsWith("**")) this.#hasExtra = this.#takesObject = true;
      else if (part.startsWith("*")) [isKeywordOnly, this.#hasRest] = [true, part !== "*"];
      else if (isKeywordOnly) {
        this.#takesObject = true;
        this.#places.set(name, -1);
        if (name === part) this.#requiredKeywords.push(name);
      } else {
        this.#places.set(name, this.#positional.push(name) - 1);
        if (name === part) this.#required++;
      }
    }
  }

  /** Turns a call's arguments, in place, into those of the function that `def` wraps. */
  match(label: string, args: unknown[]): unknown[] {
    const count = this.#positional.length;
    const named = is_keywords(args[args.length - 1]) ? (args.pop() as Record<string, unknown>) : null;
    const given = args.length;
    if (given > count && !this.#hasRest)
      throw new TypeError(`${label}() takes ${count} positional arguments but ${given} were given`);
    const rest = this.#hasRest ? asTuple(args.splice(count)) : null;
    while (args.length < count) args.push(undefined);
    const others: Record<string, unknown> = {};
    for (const name in named) {
      const place = this.#places.get(name);
      if (place === undefined && !this.#hasExtra)
        throw new TypeError(`${label}() got an unexpected keyword argument '${name}'`);
      if (place === undefined || place < 0) others[name] = named[name];
      else if (args[place] === undefined) args[place] = named[name] ?? null;
      else throw new TypeError(`${label}() got multiple values for argument '${name}'`);
    }
    for (let i = given; i < this.#required; i++) {
      if (args[i] === undefined)
        throw new TypeError(`${label}() missing a required argument: '${this.#positional[i]}'`);
    }
    for (const name of this.#requiredKeywords) {
      if (!Object.hasOwn(others, name))
        throw new TypeError(`${label}() missing a required keyword-only argument: '${name}'`);
    }
    if (rest) args.push(rest);
    if (this.#takesObject) args.push(others);
    return args;
  }
}

/**
 * Lets a function be called as in Python: by position, by keyword in one last plain object, or both. `parameters` is
 * Python's list without the defaults' values: `"x, y=, *rest, radius, damage=, **kwargs"`. The function gets the
 * positional parameters; then a tuple, if there is a `*rest`; then a fresh plain object, if there are keyword-only
 * parameters or a `**kwargs`. Without a function, it gives a method decorator.
 */
export function def(parameters: string): (method: AnyFunction, context?: unknown) => Dynamic;
export function def(parameters: string, body: AnyFunction): AnyFunction;
export function def(parameters: string, body?: AnyFunction): AnyFunction {
  if (body === undefined) return (method) => def(parameters, method);
  const list = new Parameters(parameters);
  const { name } = body;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return body!.apply(this, list.match(name, args));
  }
  return Object.defineProperty(wrapper, "name", { value: name });
}
