// What `.gitignore` files exclude. Git itself is not needed, nor a repository.
import fs from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { withFile } from "../../sge/core/errors.js";
import { decodeText } from "../../sge/core/text-file.js";
import { nameWithin } from "./paths.js";

/** The rules of one file, and the folder that they start at. */
export interface IgnoreRules {
  readonly folder: string;
  readonly patterns: Ignore;
}

/** Patterns in the syntax of `.gitignore`. Case counts, so that a site is the same from every machine. */
export function patternsOf(text: string | readonly string[]): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
}

/** The rules in a file of a folder; none if there is no such file. */
export function rulesIn(folder: string, name = ".gitignore"): IgnoreRules[] {
  const file = path.join(folder, name);
  if (!fs.existsSync(file)) return [];
  return [{ folder, patterns: patternsOf(withFile("read", file, () => decodeText(fs.readFileSync(file)))) }];
}

/** Whether some rules, outermost first, ignore a path. The innermost that speaks of it decides. */
export function isIgnored(rules: readonly IgnoreRules[], file: string, isFolder: boolean): boolean {
  for (const { folder, patterns } of rules.toReversed()) {
    const { ignored, unignored } = patterns.test(nameWithin(folder, file) + (isFolder ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/**
 * The rules that reach a folder from its repository, without the folder's own `.gitignore`. If they ignore the folder
 * whole, as they would a generated one, they say nothing of what is private in it, and none is given.
 */
export function rulesAbove(root: string): IgnoreRules[] {
  const above: string[] = [];
  let top = root;
  while (!fs.existsSync(path.join(top, ".git"))) {
    if (top === path.dirname(top)) return [];
    above.unshift((top = path.dirname(top)));
  }
  const inherited = above.flatMap((folder) => rulesIn(folder));
  const rules = [...rulesIn(top, ".git/info/exclude"), ...inherited];
  return top !== root && isIgnored(rules, root, true) ? [] : rules;
}
