// The porter: parse, then scopes and classes, then types, then a plan, then code, then formatting.
import { quote } from "./emit/context.js";
import { writeModule } from "./emit/module.js";
import { finish } from "./format.js";
import { Plan } from "./plan/index.js";
import { PortError, type Problem } from "./problems.js";
import { Modules, type Read } from "./program/modules.js";

export { PRINT_WIDTH } from "./format.js";
export { PortError, type Problem } from "./problems.js";
export { MAX_DEPTH } from "./syntax/parse.js";

/** What a port's tsconfig.json needs. Where Python's types are not known they are `any`, so it is not strict. */
export const COMPILER_OPTIONS = {
  target: "ES2022",
  lib: ["ES2023", "ESNext.Decorators", "ESNext.Disposable", "DOM"],
  module: "NodeNext",
  types: [],
  strict: false,
  skipLibCheck: true,
  noEmit: true,
};

/** One file of a port. */
export interface PortedFile {
  /** From the port's folder, with `/` between folders. */
  path: string;
  /** The Python file that it comes from. */
  source: string | null;
  code: string;
  /** The Python line of each of its lines: from 1, or 0 for none. */
  lines?: number[];
}

/**
 * Ports a game: `entry` and every file of its own that it imports. Paths are from the game's folder. It throws a
 * `PortError` for a file that is not Python 3. With `format: false` it is quicker, and the code is only fit to be run.
 */
export async function port(
  entry: string,
  read: Read,
  { format = true } = {},
): Promise<{ files: PortedFile[]; problems: Problem[] }> {
  const text = read(entry);
  if (text === null) throw new PortError(entry, 1, "There is no such file.");
  const modules = new Modules(entry, text, read);
  const clash = modules.all.find((each, i) => modules.all.findIndex(({ output }) => output === each.output) < i);
  if (clash)
    throw new PortError(clash.file, 1, `Its port would be ${clash.output}, which another file needs. Rename it.`);
  const plan = new Plan(modules);
  const files: PortedFile[] = [];
  const problems: Problem[] = [];
  for (const module of modules.all) {
    const written = writeModule(plan, module);
    files.push({
      path: module.output,
      source: module.exists ? module.file : null,
      ...(await finish(written.code, format)),
    });
    problems.push(...written.problems.sort((a, b) => a.line - b.line));
  }
  const { output } = modules.entry;
  if (output !== "main.ts")
    files.push({ path: "main.ts", source: null, code: `import ${quote(`./${output.replace(/ts$/, "js")}`)};\n` });
  return { files, problems };
}
