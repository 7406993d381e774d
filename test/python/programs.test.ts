// The programs of test/conformance/programs, ported and run. Each NAME.out is what CPython printed.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { root } from "../support.js";
import { portInto, runPort } from "./ported.js";

const PROGRAMS = path.join(root, "test/conformance/programs");
const NUMBER = /(?<![\w.])(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)(?![\w.])/;
const names = fs.readdirSync(PROGRAMS).flatMap((file) => /^(.*)\.out$/.exec(file)?.[1] ?? []);

/** The lines that need a float at run time, where a port has one kind of number; and what it prints in their place. */
const DEPARTURES = new Map([
  ["| [1, 2.0] {'volume': 1.0} 1 1.0 3 1.0 |", "| [1, 2.0] {'volume': 1.0} 1 1 3 1 |"],
  ['| {"a": 1, "b": 1.0, "c": 3.0} [2, 2.0, 2.0] |', '| {"a": 1, "b": 1.0, "c": 3.0} [2, 2, 2] |'],
]);

/** A line with a bar in it must match to the letter. In any other, numbers match to 1e-9, so `4` equals `4.0`. */
function matches(expected, actual) {
  if (expected === undefined || expected.includes("|"))
    return expected === actual || DEPARTURES.get(expected) === actual;
  const [wanted, got] = [expected.split(NUMBER), actual.split(NUMBER)];
  const isSame = (part, i) => (i % 2 === 1 ? Math.abs(part - got[i]) <= 1e-9 : part === got[i]);
  return wanted.length === got.length && wanted.every(isSame);
}

test("there are 43 programs of the language and 40 of xSGE", () => {
  const count = (prefix) => names.filter((name) => name.startsWith(prefix)).length;
  expect([count("language-"), count("xsge-")]).toEqual([43, 40]);
});

test.each(names)("%s prints what it prints in Python", async (name) => {
  const { main } = await portInto(path.join(PROGRAMS, `${name}.py`));
  const cwd = path.dirname(main);
  fs.symlinkSync(path.join(PROGRAMS, "data"), path.join(cwd, "data"));
  const { status, stdout, stderr } = await runPort(main, { cwd });
  expect(status, stderr).toBe(0);
  const expected = fs.readFileSync(path.join(PROGRAMS, `${name}.out`), "utf8").split("\n");
  expect(stdout.split("\n").map((line, i) => (matches(expected[i], line) ? expected[i] : line))).toEqual(expected);
});
