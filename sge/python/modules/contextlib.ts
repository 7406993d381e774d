// Python's `contextlib`.
import type { Dynamic } from "../../core/dynamic.js";
import { RuntimeError } from "../exceptions.js";
import { isinstance } from "../types.js";
import { call, type Callable } from "../values.js";

/** Makes context managers from a generator function, which yields once: there the block of the `with` runs. */
export function contextmanager(generate: Callable): (...args: Dynamic[]) => Dynamic {
  return (...args) => {
    const steps: Generator = call(generate, ...args);
    return new Manager(
      () => {
        const { done, value } = steps.next();
        if (done) throw new RuntimeError("generator didn't yield");
        return value;
      },
      (error) => {
        if (!(error ? steps.throw(error) : steps.next()).done) throw new RuntimeError("generator didn't stop");
        return true;
      },
    );
  };
}

/** A context manager that ends errors of some classes. */
export function suppress(...kinds: unknown[]): Dynamic {
  return new Manager(
    () => null,
    (error) => isinstance(error, kinds),
  );
}

/** A context manager that closes something. */
export function closing(thing: Dynamic): Dynamic {
  return new Manager(
    () => thing,
    () => void thing.close(),
  );
}

/** A context manager that only gives a value. */
export function nullcontext(value: unknown = null): Dynamic {
  return new Manager(
    () => value,
    () => false,
  );
}

class Manager {
  /** `leave` gets the block's error, or `null`, and tells whether that is ended. */
  constructor(
    readonly __enter__: () => unknown,
    private readonly leave: (error: unknown) => boolean | undefined,
  ) {}

  __exit__(kind: unknown, error: unknown): boolean {
    return this.leave(error) ?? false;
  }
}
