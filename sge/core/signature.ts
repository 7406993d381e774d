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

type NamesOf<List> = { -readonly [I in keyof List]: List[I] extends { name: infer Name } ? Name : never };
type ValuesOf<P extends AnyParameter> = {
  [Each in P as Each["name"]]: Each extends { read: Reader<never, infer Out> } ? Out : never;
};
type IsOptional<Declared, Name extends keyof Declared> = object extends Pick<Declared, Name> ? true : false;

/** Whether a declared type is one that the reader takes, with `null` if the reader is meant to take that. */
type Fits<Type, Input> = [Exclude<Type, undefined>] extends [Input]
  ? unknown extends Input
    ? true
    : [Extract<Input, null>] extends [Type]
      ? true
      : false
  : false;

/** The parameters that are not declared, or not as they are read. */
type Misdeclared<Declared, P> = P extends AnyParameter
  ? P["name"] extends keyof Declared
    ? [IsOptional<Declared, P["name"]>, Fits<Declared[P["name"]], InputOf<P>>] extends [P["optional"], true]
      ? never
      : P["name"]
    : P["name"]
  : never;
type Disagreements<Declared, P extends AnyParameter> = Misdeclared<Declared, P> | Exclude<keyof Declared, P["name"]>;

/** Makes the compiler name the parameters on which a table and its interface disagree. */
type HeldTo<Declared, P extends AnyParameter> = [Disagreements<Declared, P>] extends [never]
  ? unknown
  : { "the interface and the table disagree on": Disagreements<Declared, P> };

// Both recurse in tail position, as the compiler gives up on other recursion at an Object's 32 parameters.
type ByPosition<Declared, Order, Before extends unknown[] = []> = Order extends [
  infer First extends keyof Declared,
  ...infer Rest,
]
  ? ByPosition<
      Declared,
      Rest,
      IsOptional<Declared, First> extends true ? [...Before, Declared[First]?] : [...Before, Declared[First]]
    >
  : Before;
type ByName<Declared, Order, Before extends unknown[] = [], Forms = never> = Order extends [
  infer First extends keyof Declared,
  ...infer Rest extends (keyof Declared)[],
]
  ? ByName<
      Declared,
      Rest,
      [...Before, Declared[First]],
      Forms | [...Before, options: Pick<Declared, First | Rest[number]>]
    >
  : Forms;

/** Python's ways to pass arguments: the first ones by position, in this order, and the rest by name in one object. */
export type Arguments<Declared, Order> = ByPosition<Declared, Order> | ByName<Declared, Order>;

/** Every way to call a function with this signature. */
export type Call<S> =
  S extends ParameterTable<infer Declared, infer Order, object> ? Arguments<Declared, Order> : never;

/** After this many calls a signature compiles a reader of its own, as the general one costs more than a small blit. */
const HOT_CALLS = 64;

type Read = (args: readonly unknown[]) => unknown;

/**
 * A function that reads one signature's arguments as `general` does, with each reader called from a place of its own,
 * where V8 can inline it. It leaves every unusual call, and so every error but a reader's, to `general`.
 */
function compile(name: string, parameters: readonly AnyParameter[], general: Read): Read {
  const each = (line: (i: number, key: string) => string): string =>
    parameters.map((parameter, i) => line(i, JSON.stringify(parameter.name))).join("\n");
  const body = `
    ${each((i) => `const read${i} = parameters[${i}].read, fallback${i} = parameters[${i}].fallback;`)}
    return (args) => {
      let count = args.length;
      const last = count > 0 ? args[count - 1] : null;
      const named = typeof last === "object" && isPlainObject(last) ? last : null;
      if (named !== null && (Symbol.hasInstance in named || parameters[--count]?.read.takesPlainObject)) return general(args);
      if (last === undefined || count > ${parameters.length}) return general(args);
      ${each((i) => `let value${i} = count > ${i} ? args[${i}] : undefined;`)}
      for (const key in named) {
        switch (key) {
          ${each((i, key) => `case ${key}: if (value${i} !== undefined) return general(args); value${i} = named[key]; break;`)}
          default: return general(args);
        }
      }
      ${each((i) => (parameters[i].optional ? "" : `if (value${i} === undefined) return general(args);`))}
      return {
        ${each((i, key) => `${key}: value${i} === undefined ? fallback${i} : read${i}(value${i}, ${JSON.stringify(`${name}: ${parameters[i].name}`)}),`)}
      };
    };`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- The text holds only the library's own names.
    const make = new Function("parameters", "general", "isPlainObject", body) as (...parts: unknown[]) => Read;
    return make(parameters, general, isPlainObject);
  } catch {
    // A page's security policy can forbid compiling.
    return general;
  }
}

/** The parameters of one function, in Python's order, the required ones first. */
export class ParameterTable<Declared, Order, Values> {
  /** These only carry types. */
  declare readonly declared: Declared;
  declare readonly order: Order;
  /** The names of the parameters, in order. */
  readonly names: readonly string[];
  /** Every parameter's value, by name: checked, converted, and defaulted where missing or `undefined`. */
  read: (args: readonly unknown[]) => Values;

  constructor(name: string, parameters: readonly AnyParameter[]) {
    const table = new Signature(name, ...parameters);
    const general: Read = (args) => {
      const values = table.read(args);
      return Object.fromEntries(table.names.map((key, place) => [key, values[place]]));
    };
    let calls = 0;
    this.names = table.names;
    this.read = (args) => {
      if (++calls === HOT_CALLS) this.read = compile(name, parameters, general) as typeof this.read;
      return general(args) as Values;
    };
  }
}

/**
 * Starts the table that checks a function's arguments. `Declared` is the public interface with every argument by name,
 * and the compiler refuses a table that differs from it: `signature<DotArguments>("draw_dot")(required("x", …), …)`.
 */
export function signature<Declared>(
  name: string,
): <const List extends readonly AnyParameter[]>(
  ...parameters: List & HeldTo<Declared, List[number]>
) => ParameterTable<Declared, NamesOf<List>, ValuesOf<List[number]>> {
  return (...parameters) => new ParameterTable(name, parameters);
}
