// Python's calling convention: arguments by position, by name in one trailing plain object, or both.
import { suggest } from "./errors.js";

/** Checks a caller's value and converts it. `label` names the argument in an error. */
export interface Reader<In, Out = In> {
  (value: In, label: string): Out;
  /** A plain object in this parameter's place is its value, not named arguments. */
  readonly takesPlainObject?: boolean;
}

/** One parameter of a signature. */
export interface Parameter<Name extends string, In, Out, Optional extends boolean> {
  readonly name: Name;
  readonly read: Reader<In, Out>;
  readonly optional: Optional;
  readonly fallback: Out | undefined;
}

type AnyParameter = Parameter<string, never, unknown, boolean>;
type InputOf<P> = P extends { read: (value: infer In, label: string) => unknown } ? In : never;
type Results<List> = { -readonly [I in keyof List]: List[I] extends { read: Reader<never, infer Out> } ? Out : never };
type Flat<T> = { [K in keyof T]: T[K] };
type Named<P extends AnyParameter> = Flat<
  { [Each in P as Each["optional"] extends false ? Each["name"] : never]: InputOf<Each> } & {
    [Each in P as Each["optional"] extends true ? Each["name"] : never]?: InputOf<Each>;
  }
>;
type Calls<List> = List extends readonly [infer First extends AnyParameter, ...infer Rest extends AnyParameter[]]
  ? | (First["optional"] extends true
        ? [options?: Named<First | Rest[number]>]
        : [options: Named<First | Rest[number]>])
    | [InputOf<First> | (First["optional"] extends true ? undefined : never), ...Calls<Rest>]
  : [];

/** Every way to call a signature. */
export type Args<S> = S extends Signature<infer List> ? Calls<List> : never;

/** A signature's optional parameters, by name. */
export type Options<S> = S extends Signature<infer List> ? Named<Extract<List[number], { optional: true }>> : never;

/** A parameter that must be given. */
export function required<Name extends string, In, Out>(
  name: Name,
  read: Reader<In, Out>,
): Parameter<Name, In, Out, false> {
  return { name, read, optional: false, fallback: undefined };
}

/** A parameter with a default, which is given as it is after reading. */
export function optional<Name extends string, In, Out>(
  name: Name,
  read: Reader<In, Out>,
  fallback: NoInfer<Out>,
): Parameter<Name, In, Out, true> {
  return { name, read, optional: true, fallback };
}

/** A reader that also lets `null` through. */
export function orNull<In, Out>(read: Reader<In, Out>): Reader<In | null, Out | null> {
  return (value, label) => (value === null ? null : read(value, label));
}

/** A parameter whose default is Python's `None`. */
export function nullable<Name extends string, In, Out>(
  name: Name,
  read: Reader<In, Out>,
): Parameter<Name, In | null, Out | null, true> {
  return optional(name, orNull(read), null);
}

/** Whether `value` is an object literal, from this realm or another. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The parameters of one function, in Python's order, the required ones first. */
export class Signature<List extends readonly AnyParameter[]> {
  /** Of the parameters. */
  readonly names: readonly string[];
  readonly #name: string;
  readonly #parameters: List;
  readonly #places: Map<string, number>;
  readonly #labels: string[];
  readonly #defaults: unknown[];
  readonly #requiredCount: number;

  constructor(name: string, ...parameters: List) {
    this.names = parameters.map((parameter) => parameter.name);
    this.#name = name;
    this.#parameters = parameters;
    this.#places = new Map(parameters.map((parameter, place) => [parameter.name, place]));
    this.#labels = parameters.map((parameter) => `${name}: ${parameter.name}`);
    this.#defaults = parameters.map((parameter) => parameter.fallback);
    this.#requiredCount = parameters.filter((parameter) => !parameter.optional).length;
  }

  /** Every parameter's value, in order: checked, converted, and defaulted where missing or `undefined`. */
  read(args: readonly unknown[]): Results<List> {
    const parameters = this.#parameters;
    let count = args.length;
    while (count > 0 && args[count - 1] === undefined) count--;
    const last = count > 0 ? args[count - 1] : null;
    // An object with `Symbol.hasInstance` stands for a class.
    const isNamed = isPlainObject(last) && !(Symbol.hasInstance in last);
    const named = isNamed && !parameters[count - 1]?.read.takesPlainObject ? last : null;
    if (named !== null) count--;
    if (count > parameters.length) {
      throw new TypeError(`${this.#name} takes at most ${parameters.length} arguments, not ${count}.`);
    }

    const values = this.#defaults.slice();
    for (let place = 0; place < count; place++) {
      const value = args[place];
      if (value !== undefined) values[place] = parameters[place].read(value as never, this.#labels[place]);
    }
    if (named !== null) this.#readNamed(named, args, count, values);
    for (let place = 0; place < this.#requiredCount; place++) {
      if (values[place] === undefined) throw new TypeError(`${this.#labels[place]} is missing.`);
    }
    return values as Results<List>;
  }

  #readNamed(named: Record<string, unknown>, args: readonly unknown[], count: number, values: unknown[]): void {
    for (const name in named) {
      const place = this.#places.get(name);
      if (place === undefined) {
        throw new TypeError(`${this.#name} has no parameter "${name}". ${suggest(name, this.#places.keys())}`);
      }
      const value = named[name];
      if (value === undefined) continue;
      if (place < count && args[place] !== undefined) {
        throw new TypeError(`${this.#labels[place]} is given twice, by position and by name.`);
      }
      values[place] = this.#parameters[place].read(value as never, this.#labels[place]);
    }
  }
}
