// Type-checks ports under the options that they are given.
import { COMPILER_OPTIONS, port } from "../../port/index.js";
import { execute, project, require } from "../support.js";

/** Ports some programs, each as `[title, entry, files]`, and gives what `tsc` finds in them all. */
export async function typeErrorsOf(programs) {
  const written = { "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }) };
  for (const [title, entry, files] of programs) {
    const ported = await port(entry, (name) => files[name] ?? null);
    for (const { path, code } of ported.files) written[`${title.replace(/\W+/g, "-")}/${path}`] = code;
  }
  const cwd = project(written)();
  const { stdout } = await execute(process.execPath, [require.resolve("typescript/bin/tsc")], { cwd });
  return stdout.split("\n").filter(Boolean);
}
