// Runs Python programs twice over: ported, on the built package, and on Debian's CPython, which is the judge.
import fs from "node:fs";
import path from "node:path";
import { transformSync } from "esbuild";
import { test } from "vitest";
import { port } from "../../port/index.js";
import { execute, folder, project } from "../support.js";

const PYTHON = "/usr/bin/python3";
const ENVIRONMENT = { TZ: "America/New_York", LANG: "C.UTF-8", LANGUAGE: "", LC_ALL: "", PYTHONHASHSEED: "0" };

/** A `test` that needs CPython. Without it, it skips; but under CI it fails. */
export const testWithPython = test.skipIf(!fs.existsSync(PYTHON) && process.env.CI !== "true");

/** Ports a program into a fresh folder, which also gets `files`. It gives the path of the entry, and the porter's report. */
export async function portInto(program, files = {}) {
  const source = (file) => path.join(path.dirname(program), file);
  const read = (file) => (fs.existsSync(source(file)) ? fs.readFileSync(source(file), "utf8") : null);
  const ported = await port(path.basename(program), read, { format: false });
  const compiled = ported.files.map((file) => [
    file.path.replace(/\.ts$/, ".js"),
    transformSync(file.code, { loader: "ts", target: "node20", keepNames: true }).code,
  ]);
  const inside = project({ ...files, ...Object.fromEntries(compiled) });
  return { main: inside("main.js"), problems: ported.problems, code: ported.files[0].code };
}

/** Runs a port's entry. By default its working folder is a fresh, empty one. */
export function runPort(main, { cwd = folder()(), env = {} } = {}) {
  return execute(process.execPath, [main], { cwd, env: { ...ENVIRONMENT, ...env }, timeout: 100_000 });
}

/** Runs a program on CPython. By default its working folder is a fresh, empty one. */
export function runPython(program, { cwd = folder()() } = {}) {
  return execute(PYTHON, ["-B", "-S", program], { cwd, env: ENVIRONMENT, timeout: 100_000 });
}

/**
 * The lines of some output, with whole floats written as ints: a port has one kind of number, and shows `4.0` only where
 * it knows the type. A line with a `|` in it is left as it is.
 */
export function linesOf(output) {
  const asInts = (line) => line.replace(/(?<![\w.])(-?\d+)\.0(?![\w.])/g, "$1").replace(/-0(?![\w.])/g, "0");
  return output.split("\n").map((line) => (line.includes("|") ? line : asInts(line)));
}
