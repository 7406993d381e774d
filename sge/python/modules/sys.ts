// Python's `sys`. The default export is the module as an object, whose streams can be replaced.
import type { Dynamic } from "../../core/dynamic.js";
import { host } from "../../implementation.js";
import { namedtuple } from "./collections.js";
import { exit, standard } from "../console.js";
import { Dict } from "../dict.js";
import { lastCaught } from "../statements.js";
import { call, tuple } from "../values.js";

export { exit };

/** The program's path, and then its arguments. */
export const argv: string[] = [...host.system.arguments];
/** `"linux"`, `"win32"` or `"darwin"`; or, as for Python in a browser, `"emscripten"`. */
export const platform: string = host.system.platform === "browser" ? "emscripten" : host.system.platform;
/** The release of Python whose behaviour this package has. */
export const version_info: Dynamic = call(
  namedtuple("version_info", "major minor micro releaselevel serial"),
  ...[3, 11, 0, "final", 0],
);
/** That release, as text. */
export const version = "3.11.0";
/** Empty, as there is no interpreter. */
export const executable = "";
/** The largest int that is exact. */
export const maxsize = Number.MAX_SAFE_INTEGER;
/** The order of bytes in a word. */
export const byteorder = "little";
/** The limits of floats. */
export const float_info = { epsilon: Number.EPSILON, max: Number.MAX_VALUE, min: 2 ** -1022 };
/** A list that nothing reads: imports are settled when a game is ported. */
export const path: string[] = [host.files.program_directory];
/** A dict that nothing fills: imports are settled when a game is ported. */
export const modules: Dict<string> = new Dict();
/** The standard input, output and error that the program began with. */
export const { stdin, stdout, stderr } = standard;

/** The class, the instance and `null` for the exception that was caught last; or three times `null`. */
export function exc_info(): [Dynamic, Dynamic, Dynamic] {
  return tuple(lastCaught()?.constructor ?? null, lastCaught(), null);
}

/** Always `"utf-8"`. */
export const getdefaultencoding = (): string => "utf-8";
/** Always `"utf-8"`. */
export const getfilesystemencoding = getdefaultencoding;
/** Does nothing: the depth of the stack is JavaScript's. */
export function setrecursionlimit(limit: number): void {}

// prettier-ignore
const members = {
  argv, byteorder, exc_info, executable, exit, float_info, getdefaultencoding, getfilesystemencoding, maxsize, modules,
  path, platform, setrecursionlimit, version, version_info, __stdin__: stdin, __stdout__: stdout, __stderr__: stderr,
};

/** The module as an object, on which a game can assign. */
export default Object.assign(standard, members) as typeof standard & typeof members & Record<string, Dynamic>;
