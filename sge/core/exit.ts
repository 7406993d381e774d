// Ending a program as Python does: by an exception, so that `finally` blocks run on the way out.
import { host } from "../implementation.js";

/** The method by which an error asks for the program to end. It gives the exit status. */
export const EXIT_STATUS = Symbol("exit status");

/** What to do before the program ends, such as writing the files that are still open. The last added runs first. */
export const exitHandlers: (() => void)[] = [];

/** Runs the exit handlers, each once. */
export function runExitHandlers(): void {
  while (exitHandlers.length > 0) exitHandlers.pop()!();
}

/** Ends the program if an uncaught error is a request to, as `sys.exit` throws. Otherwise it returns. */
export function exitIfAsked(error: unknown): void {
  const status = (error as { [EXIT_STATUS]?: () => number } | null | undefined)?.[EXIT_STATUS]?.();
  if (status === undefined) return;
  runExitHandlers();
  host.system.exit(status);
}
