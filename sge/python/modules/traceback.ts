// Python's `traceback`, from JavaScript's stacks. Under the `sge` command those point at the Python source.
import type { Dynamic } from "../../core/dynamic.js";
import { print, standard } from "../console.js";
import { lastCaught } from "../statements.js";
import { str } from "../text.js";
import { type } from "../types.js";
import { takeKeywords, type_name } from "../values.js";

const FRAME = /^\s+at (?:async )?(?:(.+?) \()?(?:file:\/\/)?(.+?):(\d+):\d+\)?$/;

/** The outermost first. */
function framesOf(error: Error): string[] {
  const frames = (error.stack ?? "").split("\n").flatMap((line) => {
    const [, name = "<module>", file, number] = FRAME.exec(line) ?? [];
    return file === undefined || file.startsWith("node:") ? [] : `  File "${file}", line ${number}, in ${name}\n`;
  });
  return frames.reverse();
}

/** The last line of a traceback, in a list. It takes an exception, or its class and the exception. */
export function format_exception_only(...args: Dynamic[]): string[] {
  const error = args[1] ?? args[0];
  if (error == null) return ["NoneType: None\n"];
  return [`${type_name(type(error))}${str(error) === "" ? "" : `: ${str(error)}`}\n`];
}

/** The lines of a traceback. It takes an exception, or what `sys.exc_info` gives. */
export function format_exception(...args: Dynamic[]): string[] {
  const error = args[1] ?? args[0];
  const frames = error == null ? [] : ["Traceback (most recent call last):\n", ...framesOf(error)];
  return [...frames, ...format_exception_only(error)];
}

/** Prints what `format_exception` gives, to `file` or to the standard error. */
export function print_exception(...args: Dynamic[]): void {
  const { file = standard.stderr } = takeKeywords(args);
  print(format_exception(...args).join(""), { end: "", file });
}

/** The traceback of the exception that was caught last. */
export function format_exc(limit?: unknown): string {
  return format_exception(lastCaught()).join("");
}

/** Prints the traceback of the exception that was caught last, to `file` or to the standard error. */
export function print_exc(...args: unknown[]): void {
  print_exception(lastCaught(), takeKeywords(args));
}

/** The lines that tell where the program is. */
export function format_stack(): string[] {
  return framesOf(new Error()).slice(0, -1);
}

/** Prints where the program is to the standard error. */
export function print_stack(): void {
  print(format_stack().slice(0, -1).join(""), { end: "", file: standard.stderr });
}
