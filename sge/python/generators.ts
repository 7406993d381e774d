// The methods of Python's generators, on JavaScript's.
import type { Dynamic } from "../core/dynamic.js";
import { StopIteration } from "./exceptions.js";
import { exception } from "./statements.js";

/** Whether a value is what a generator function gave. */
export function isGenerator(value: Dynamic): value is Generator {
  return value?.[Symbol.toStringTag] === "Generator";
}

function yielded({ done, value }: IteratorResult<unknown>): unknown {
  if (done) throw value == null ? new StopIteration() : new StopIteration(value);
  return value;
}

/** A generator's method of a name, if it has one. */
export function generatorMethod(generator: Generator, name: string): ((value?: unknown) => unknown) | undefined {
  if (name === "send" || name === "__next__") return (value = null) => yielded(generator.next(value));
  if (name === "throw") return (error) => yielded(generator.throw(exception(error)));
  return name === "close" ? () => void generator.return(null) : undefined;
}
