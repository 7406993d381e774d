// Compiles the reader of a function that is called often. In the plain reader one call site serves every parameter of
// every function. Here each parameter has its own, where V8 can inline its check.
import type { AnyParameter } from "./signature.js";

type Read<Values> = (args: readonly unknown[]) => Values;
type FindNamed = (parameters: readonly AnyParameter[], args: readonly unknown[], count: number) => object | null;

/** The text of a function that makes the reader. It holds only the library's own names, never an argument's value. */
function sourceOf(parameters: readonly AnyParameter[]): string {
  const each = (line: (place: number, key: string) => string): string =>
    parameters.map(({ name }, place) => line(place, JSON.stringify(name))).join("\n");
  return `
    ${each((i) => `const { read: read${i}, fallback: fallback${i} } = parameters[${i}], label${i} = labels[${i}];`)}
    return (args) => {
      let count = args.length;
      while (count > 0 && args[count - 1] === undefined) count--;
      const named = count > 0 && typeof args[count - 1] === "object" ? findNamed(parameters, args, count) : null;
      if (named !== null) count--;
      if (count > ${parameters.length}) return plain(args);
      ${each((i) => `let value${i} = count > ${i} ? args[${i}] : undefined;`)}
      for (const key in named) {
        switch (key) {
          ${each((i, key) => `case ${key}: if (value${i} !== undefined) return plain(args); value${i} = named[key]; break;`)}
          default: return plain(args);
        }
      }
      ${each((i) => (parameters[i].optional ? "" : `if (value${i} === undefined) return plain(args);`))}
      return {
        ${each((i, key) => `${key}: value${i} === undefined ? fallback${i} : read${i}(value${i}, label${i}),`)}
      };
    };`;
}

/**
 * Gives a function that reads arguments as `plain` does, only faster. It leaves to `plain` every call with an argument
 * that is missing, unknown, repeated or one too many. `findNamed` gives a call's object of named arguments.
 */
export function compileReader<Values>(
  parameters: readonly AnyParameter[],
  labels: readonly string[],
  findNamed: FindNamed,
  plain: Read<Values>,
): Read<Values> {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- See sourceOf.
    const make = new Function("parameters", "labels", "findNamed", "plain", sourceOf(parameters));
    return (make as (...parts: unknown[]) => Read<Values>)(parameters, labels, findNamed, plain);
  } catch (error) {
    // A page's security policy can forbid compiling.
    if (error instanceof EvalError) return plain;
    throw error;
  }
}
