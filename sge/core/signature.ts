// Python's calling convention: arguments by position, by name in one trailing plain object, or both.
import { compileReader } from "./compiled-reader.js";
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

/** A parameter of any name and type. */
export type AnyParameter = Parameter<string, never, unknown, boolean>;
type InputOf<P> = P extends { read: (value: infer In, label: string) => unknown } ? In : never;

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

/** After this many calls a table compiles a reader of its own, as the plain one costs more than a small blit. */
const CALLS_BEFORE_COMPILING = 64;

/** The object of named arguments, if the last of the first `count` arguments is one. */
function namedArguments(
  parameters: readonly AnyParameter[],
  args: readonly unknown[],
  count: number,
): Record<string, unknown> | null {
  const last = count > 0 ? args[count - 1] : null;
  // An object with `Symbol.hasInstance` stands for a class.
  if (!isPlainObject(last) || Symbol.hasInstance in last) return null;
  return count <= parameters.length && parameters[count - 1].read.takesPlainObject ? null : last;
}

/** The parameters of one function, in Python's order, the required ones first. */
export class ParameterTable<Declared, Order, Values> {
  /** This and `order` only carry types. */
  declare readonly declared: Declared;
  declare readonly order: Order;
  /** The names of the parameters, in order. */
  readonly names: readonly string[];
  /** Gives every parameter's value, by name: checked, converted, and defaulted where missing or `undefined`. */
  read: (args: readonly unknown[]) => Values;
  readonly #name: string;
  readonly #parameters: readonly AnyParameter[];
  /** What each parameter is called in an error. */
  readonly #labels: readonly string[];

  constructor(name: string, parameters: readonly AnyParameter[]) {
    this.names = parameters.map((parameter) => parameter.name);
    this.#name = name;
    this.#parameters = parameters;
    this.#labels = this.names.map((parameter) => `${name}: ${parameter}`);
    const plain = (args: readonly unknown[]): Values => this.readPlainly(args);
    let calls = 0;
    this.read = (args) => {
      if (++calls === CALLS_BEFORE_COMPILING) {
        this.read = compileReader(parameters, this.#labels, namedArguments, plain);
      }
      return plain(args);
    };
  }

  /** Does what `read` does, without compiling anything. */
  readPlainly(args: readonly unknown[]): Values {
    const given = this.#inOrder(args);
    const values: Record<string, unknown> = {};
    this.#parameters.forEach(({ name, read, optional, fallback }, place) => {
      if (given[place] !== undefined) values[name] = read(given[place] as never, this.#labels[place]);
      else if (optional) values[name] = fallback;
      else throw new TypeError(`${this.#labels[place]} is missing.`);
    });
    return values as Values;
  }

  /** The arguments, with each named one moved to its parameter's place. */
  #inOrder(args: readonly unknown[]): unknown[] {
    let count = args.findLastIndex((value) => value !== undefined) + 1;
    const named = namedArguments(this.#parameters, args, count);
    if (named !== null) count--;
    if (count > this.names.length) {
      throw new TypeError(`${this.#name} takes at most ${this.names.length} arguments, not ${count}.`);
    }
    const given = args.slice(0, count);
    for (const name in named) {
      const place = this.names.indexOf(name);
      if (place < 0) throw new TypeError(`${this.#name} has no parameter "${name}". ${suggest(name, this.names)}`);
      const value = named[name];
      if (value === undefined) continue;
      if (given[place] !== undefined) {
        throw new TypeError(`${this.#labels[place]} is given twice, by position and by name.`);
      }
      given[place] = value;
    }
    return given;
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
