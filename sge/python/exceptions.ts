// Python's built-in exceptions. `instanceof` also matches what JavaScript and the library throw in their place.
import { nameClass } from "../core/classes.js";
import type { Dynamic } from "../core/dynamic.js";
import { OSError as LibraryOSError } from "../core/errors.js";
import { EXIT_STATUS } from "../core/exit.js";
import { host } from "../implementation.js";
import { repr, str } from "./text.js";
import { asTuple, type_name } from "./values.js";

/** The root of Python's exceptions. */
export class BaseException extends Error {
  /** The arguments that it was made with, as a tuple. */
  declare args: Dynamic[];
  /** The exception named after `from`, or `null`. */
  declare __cause__: Dynamic;

  constructor(...args: Dynamic[]) {
    super(args.length === 1 && typeof args[0] === "string" ? args[0] : "");
    Object.defineProperties(this, {
      args: { value: asTuple([...args]), writable: true },
      __cause__: { value: null, writable: true },
    });
    this.__init__(...args);
    const message = this.__str__();
    if (message === this.message || Object.prototype.propertyIsEnumerable.call(this, "message")) return;
    this.message = message;
    // The stack begins with the message, so it is taken again.
    Error.captureStackTrace?.(this, new.target);
  }

  /** Makes `instanceof` match what Python's `except` would. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isBelow = (object: unknown): boolean => Object.prototype.isPrototypeOf.call(this.prototype, object as object);
    return isBelow(value) || standsFor(value).some((kind) => kind === this || isBelow(kind.prototype));
  }

  /** Sets `args`. A subclass may override it, as in Python. */
  __init__(...args: Dynamic[]): void {
    this.args = asTuple(args);
  }

  /** The message. */
  __str__(): string {
    return this.args.length === 0 ? "" : str(this.args.length === 1 ? this.args[0] : this.args);
  }

  /** The call that would make it. */
  __repr__(): string {
    return `${type_name(this.constructor)}(${this.args.map(repr).join(", ")})`;
  }

  /** Returns the exception: it keeps the stack that it was made with. */
  with_traceback(traceback: unknown): this {
    return this;
  }
}

Object.defineProperty(BaseException.prototype, "name", {
  get(this: Error): string {
    return type_name(this.constructor);
  },
  set(this: Error, value: unknown) {
    Object.defineProperty(this, "name", { value, writable: true, enumerable: true, configurable: true });
  },
});

/** What `sys.exit` raises. */
export class SystemExit extends BaseException {
  /** What was given to `sys.exit`. */
  get code(): Dynamic {
    return this.args[0] ?? null;
  }

  /** @internal */
  [EXIT_STATUS](): number {
    if (typeof (this.code ?? 0) === "number" || typeof this.code === "boolean") return Number(this.code);
    host.system.print("stderr", `${str(this.code)}\n`);
    return 1;
  }
}
/** The user interrupted the program. */
export class KeyboardInterrupt extends BaseException {}
/** A generator was closed. */
export class GeneratorExit extends BaseException {}
/** Any error but a request to stop. It also matches every error that JavaScript or the library throws. */
export class Exception extends BaseException {}
/** The base of the errors of arithmetic. */
export class ArithmeticError extends Exception {}
/** A result is too large to hold. */
export class OverflowError extends ArithmeticError {}
/** A division or remainder by zero. */
export class ZeroDivisionError extends ArithmeticError {}
/** A floating-point operation failed. */
export class FloatingPointError extends ArithmeticError {}
/** An `assert` failed. */
export class AssertionError extends Exception {}
/** An attribute is missing or read-only. It also matches JavaScript's errors for reading from `null`. */
export class AttributeError extends Exception {}
/** The input ended early. */
export class EOFError extends Exception {}
/** An import failed. */
export class ImportError extends Exception {}
/** There is no such module. */
export class ModuleNotFoundError extends ImportError {}
/** The base of `IndexError` and `KeyError`. */
export class LookupError extends Exception {}
/** An index is out of range. */
export class IndexError extends LookupError {}
/** A dict or a set lacks a key. */
export class KeyError extends LookupError {
  override __str__(): string {
    return this.args.length === 1 ? repr(this.args[0]) : super.__str__();
  }
}
/** Memory ran out. */
export class MemoryError extends Exception {}
/** A name has no value. It also matches JavaScript's `ReferenceError`. */
export class NameError extends Exception {}
/** A local variable was read before it was assigned. */
export class UnboundLocalError extends NameError {}
/** A file or the system failed. It also matches the library's `OSError`. */
export class OSError extends Exception {
  /** The POSIX number of the cause, or `null`. */
  declare errno: number | null;
  /** The cause in words, or `null`. */
  declare strerror: string | null;
  /** The path concerned, or `null`. */
  declare filename: string | null;

  override __init__(...args: Dynamic[]): void {
    [this.errno = null, this.strerror = null, this.filename = null] = args.length > 1 ? args : [];
    super.__init__(...args.slice(0, 2));
  }

  override __str__(): string {
    if (this.errno == null) return super.__str__();
    return `[Errno ${this.errno}] ${this.strerror}${this.filename === null ? "" : `: ${repr(this.filename)}`}`;
  }
}
/** Something is at that path already. */
export class FileExistsError extends OSError {}
/** Nothing is at that path. */
export class FileNotFoundError extends OSError {}
/** The path is a folder, where a file is needed. */
export class IsADirectoryError extends OSError {}
/** The path is a file, where a folder is needed. */
export class NotADirectoryError extends OSError {}
/** Access is denied. */
export class PermissionError extends OSError {}
/** The system gave up waiting. */
export class TimeoutError extends OSError {}
/** A connection failed. */
export class ConnectionError extends OSError {}
/** A weak reference's object is gone. */
export class ReferenceError extends Exception {}
/** An error of no other kind. */
export class RuntimeError extends Exception {}
/** A method is abstract, or code could not be ported. */
export class NotImplementedError extends RuntimeError {}
/** The call stack overflowed. */
export class RecursionError extends RuntimeError {}
/** An iterator has no more items. */
export class StopIteration extends Exception {
  /** What the generator returned. */
  get value(): Dynamic {
    return this.args[0] ?? null;
  }
}
/** Text given to `eval` or `exec` is not Python. */
export class SyntaxError extends Exception {}
/** An internal error. */
export class SystemError extends Exception {}
/** A value has the wrong type. It also matches JavaScript's `TypeError`. */
export class TypeError extends Exception {}
/** A value has the right type, but is not allowed. It also matches JavaScript's and the library's `RangeError`. */
export class ValueError extends Exception {}
/** Text cannot be encoded or decoded. */
export class UnicodeError extends ValueError {}
/** Bytes are not text in that encoding. */
export class UnicodeDecodeError extends UnicodeError {}
/** Text has a character that the encoding lacks. */
export class UnicodeEncodeError extends UnicodeError {}
/** The base of the categories of warnings. */
export class Warning extends Exception {}
/** The default category of `warnings.warn`. */
export class UserWarning extends Warning {}
/** A feature is going away. */
export class DeprecationWarning extends Warning {}
/** A feature is going to change. */
export class FutureWarning extends Warning {}
/** Something doubtful happened. */
export class RuntimeWarning extends Warning {}
/** Another name for `OSError`. */
export const IOError = OSError;
/** Another name for `OSError`. */
export const EnvironmentError = OSError;

// prettier-ignore
const CLASSES = {
  BaseException, SystemExit, KeyboardInterrupt, GeneratorExit, Exception, ArithmeticError, OverflowError,
  ZeroDivisionError, FloatingPointError, AssertionError, AttributeError, EOFError, ImportError, ModuleNotFoundError,
  LookupError, IndexError, KeyError, MemoryError, NameError, UnboundLocalError, OSError, FileExistsError,
  FileNotFoundError, IsADirectoryError, NotADirectoryError, PermissionError, TimeoutError, ConnectionError,
  ReferenceError, RuntimeError, NotImplementedError, RecursionError, StopIteration, SyntaxError, SystemError,
  TypeError, ValueError, UnicodeError, UnicodeDecodeError, UnicodeEncodeError, Warning, UserWarning,
  DeprecationWarning, FutureWarning, RuntimeWarning,
};
for (const [name, kind] of Object.entries(CLASSES)) nameClass(kind, name);

/** The messages by which V8, SpiderMonkey and JavaScriptCore report a missing or read-only property. */
const NO_ATTRIBUTE =
  /^Cannot (read|set) propert|^can't access property|is not an object|getter-only|only a getter|read.?only propert/;

/** The Python classes that an error from elsewhere counts as, the nearest first. */
export function standsFor(error: unknown): (typeof BaseException)[] {
  if (!(error instanceof Error) || Object.prototype.isPrototypeOf.call(BaseException.prototype, error)) return [];
  const { message } = error;
  if (error instanceof LibraryOSError)
    return [/no such file|not exist|cannot find|there is no|not found/i.test(message) ? FileNotFoundError : OSError];
  if (/call stack size|too much recursion/.test(message)) return [RecursionError];
  if (error instanceof RangeError) return [ValueError];
  if (error instanceof globalThis.ReferenceError) return [UnboundLocalError];
  if (error instanceof globalThis.SyntaxError) return [SyntaxError];
  if (!(error instanceof globalThis.TypeError)) return [RuntimeError];
  // JavaScript does not say whether a method is missing, or is something that cannot be called.
  if (/\..* is not a function/.test(message)) return [AttributeError, TypeError];
  return [NO_ATTRIBUTE.test(message) ? AttributeError : TypeError];
}
