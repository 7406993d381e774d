// Seeded random programs, in which values of every kind meet every operator. CPython is the judge.
import { expect } from "vitest";
import { folder } from "../support.js";
import { linesOf, portInto, runPort, runPython, testWithPython } from "./ported.js";
import { generateProgram } from "./program-generator.js";

const FIRST = Number(process.env.FIRST_SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 12) }, (_, i) => FIRST + i);

testWithPython.each(SEEDS)("program %d prints what it prints in Python", async (seed) => {
  const program = folder({ "made.py": generateProgram(seed) })("made.py");
  const { main, problems } = await portInto(program);
  const [python, ported] = await Promise.all([runPython(program), runPort(main)]);
  expect([python.status, python.stderr, problems]).toEqual([0, "", []]);
  expect(python.stdout.split("\n").length).toBeGreaterThan(100);
  expect([ported.status, ported.stderr]).toEqual([0, ""]);
  expect(linesOf(ported.stdout)).toEqual(linesOf(python.stdout));
});
