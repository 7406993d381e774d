// Python's `fnmatch`: names against patterns with `*`, `?` and `[…]`.
import { fspath, type PathLike } from "../file-system.js";
import { list } from "../iteration.js";
import { normcase } from "./os.path.js";

/** A set in brackets, whose first member may be `]`, or else one character. */
const TOKEN = /\[(?:!\]?|(?!!)\]?)(?:(?<=\])[^\]]*|[^\]]+)\]|./gsu;

function accepts(token: string, character: string): boolean {
  if (token === "?" || !token.startsWith("[") || token === "[") return token === "?" || token === character;
  const isNegated = token[1] === "!";
  const ranges = [...token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
  return ranges.some(([, low, high = low]) => low <= character && character <= high) !== isNegated;
}

/** Whether a name matches a pattern, in the same case. */
export function fnmatchcase(name: string, pattern: string): boolean {
  const [characters, tokens] = [[...name], pattern.match(TOKEN) ?? []];
  // Only the last `*` ever needs to take more, so no pattern costs more than its length times the name's.
  let [at, next, star, starAt] = [0, 0, -1, 0];
  while (at < characters.length) {
    if (tokens[next] === "*") [star, starAt] = [next++, at];
    else if (next < tokens.length && accepts(tokens[next], characters[at])) [at, next] = [at + 1, next + 1];
    else if (star >= 0) [at, next] = [++starAt, star + 1];
    else return false;
  }
  return tokens.slice(next).every((token) => token === "*");
}

/** Whether a name matches a pattern. On Windows, case does not matter. */
export function fnmatch(name: PathLike, pattern: PathLike): boolean {
  return fnmatchcase(normcase(name), normcase(fspath(pattern)));
}

/** The names that match a pattern. */
export function filter(names: Iterable<string>, pattern: string): string[] {
  return list(names).filter((name) => fnmatch(name, pattern));
}
