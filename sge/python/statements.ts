// What `raise`, `except`, `assert`, `with` and `import` need.
import type { Dynamic } from "../core/dynamic.js";
import { bool } from "./comparison.js";
import {
  AssertionError,
  BaseException,
  ModuleNotFoundError,
  NameError,
  NotImplementedError,
  RuntimeError,
  standsFor,
  TypeError,
  UnboundLocalError,
} from "./exceptions.js";
import { is_class, kindOf } from "./values.js";

let handled: BaseException | null = null;

/** The exception that `caught` was last given, or `null`. */
export function lastCaught(): BaseException | null {
  return handled;
}

/** What a `catch` block got, as a Python exception. `traceback.format_exc` and `sys.exc_info` then tell of it. */
export function caught(error: Dynamic): Dynamic {
  const [Kind] = standsFor(error);
  return (handled = Kind ? Object.assign(new Kind(error.message), { stack: error.stack }) : error);
}

/** What `raise raised from cause` throws. A class is instantiated. With no argument, it is what `caught` last got. */
export function exception(...args: [raised?: Dynamic, cause?: unknown]): Error {
  if (args.length === 0) return handled ?? new RuntimeError("No active exception to reraise");
  const [raised, ...cause] = args;
  const error = is_class(raised) ? new raised() : raised;
  if (!(error instanceof Error)) return new TypeError("exceptions must derive from BaseException");
  return cause.length === 0 ? error : Object.assign(error, { __cause__: cause[0], cause: cause[0] ?? undefined });
}

/** Raises `AssertionError` unless the condition is true, by Python's rules. */
export function assert(condition: unknown, ...message: [message?: unknown]): void {
  if (!bool(condition)) throw new AssertionError(...message);
}

/** Raises the error of importing a module that there is no port of. */
export function missing_module(name: string): never {
  throw Object.assign(new ModuleNotFoundError(`No module named '${name}'`), { name });
}

/** Stands in for a module that there is no port of. Any use of it raises `ModuleNotFoundError`. */
export function unavailable(name: string): Dynamic {
  const fail = (): never => missing_module(name);
  return new Proxy(class {}, { get: fail, set: fail, apply: fail, construct: fail });
}

/** Raises the `NameError` of reading a variable that nothing defines. */
export function missing_name(name: string): never {
  throw new NameError(`name '${name}' is not defined`);
}

/** A variable's value. If it has none yet, it raises `UnboundLocalError`, which is a `NameError`. */
export function assigned<Value>(value: Value, name: string): Value {
  if (value === undefined) throw new UnboundLocalError(`name '${name}' is not defined`);
  return value;
}

/** Raises `NotImplementedError` in place of code that could not be ported. */
export function unsupported(what: string): never {
  throw new NotImplementedError(`This could not be ported: ${what}`);
}

/** A context manager that has been entered. */
export interface Guard {
  /** What `__enter__` gave. */
  readonly value: Dynamic;
  /** Leaves it because of an error, and throws that again unless `__exit__` swallows it. Call it in `catch`. */
  fail(error: unknown): void;
  /** Leaves it, unless `fail` has. Call it in `finally`. */
  exit(): void;
}

/** Begins a `with` statement. */
export function enter(manager: Dynamic): Guard {
  if (typeof manager?.__enter__ !== "function")
    throw new TypeError(`'${kindOf(manager)}' object does not support the context manager protocol`);
  let left = false;
  return {
    value: manager.__enter__(),
    fail(error) {
      left = true;
      const raised = caught(error);
      if (!bool(manager.__exit__(raised.constructor, raised, null))) throw error;
    },
    exit() {
      if (!left) manager.__exit__(null, null, null);
    },
  };
}

/** The key that `using` looks for. Compilers fall back on this registered symbol where JavaScript lacks its own. */
const DISPOSE = Symbol.dispose ?? Symbol.for("Symbol.dispose");

/** Something that `with`, or JavaScript's `using`, closes. */
export abstract class Closable {
  /** Closes it at the end of a `using` block. */
  declare [Symbol.dispose]: () => void;

  static {
    Object.defineProperty(this.prototype, DISPOSE, {
      value(this: Closable) {
        this.close();
      },
    });
  }

  /** Releases it, and saves what is unsaved. */
  abstract close(): void;

  /** Begins a `with` statement. */
  __enter__(): Dynamic {
    return this;
  }

  /** Ends a `with` statement. */
  __exit__(...error: unknown[]): void {
    this.close();
  }
}
