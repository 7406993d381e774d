// Python's `pickle`, for a game's own saves. Python reads what this writes, and the reverse.
import type { Dynamic } from "../../core/dynamic.js";
import { readPickle } from "../pickle/read.js";
import { PROTOCOL, writePickle } from "../pickle/write.js";
import { BytesIO, needBytes } from "../streams.js";

export { PickleError, PicklingError, UnpicklingError } from "../pickle/format.js";

/** The protocol that is written, whichever is asked for. */
export const DEFAULT_PROTOCOL: number = PROTOCOL;
/** The newest protocol that is read. */
export const HIGHEST_PROTOCOL = 5;

/** A value as bytes. */
export function dumps(value: unknown, ...protocol: unknown[]): Uint8Array {
  return writePickle(value);
}

/** Writes a value to an open binary file. */
export function dump(value: unknown, file: Dynamic, ...protocol: unknown[]): void {
  file.write(writePickle(value));
}

/** The value in some bytes. */
export function loads(data: Uint8Array, options?: object): Dynamic {
  return readPickle(new BytesIO(needBytes(data)));
}

/** The next value in an open binary file. At its end it raises `EOFError`. */
export function load(file: Dynamic, options?: object): Dynamic {
  return readPickle({ read: (size) => needBytes(file.read(size)), readline: () => file.readline() });
}
