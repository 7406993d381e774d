// Small programs that a careless translation gets wrong. Each must print what CPython prints, and its port must pass
// the type checker. In a file of cases, `# ---- title` starts a program, and `# == path` another file of it.
import fs from "node:fs";
import path from "node:path";
import { describe, expect } from "vitest";
import { linesOf, portInto, runPort, runPython, testWithPython } from "../python/ported.js";
import { folder } from "../support.js";
import { typeErrorsOf } from "./checked.js";

const CASES = new URL("cases/", import.meta.url);

function programsIn(file) {
  const [, ...sections] = fs.readFileSync(new URL(file, CASES), "utf8").split(/^# ---- /m);
  return sections.map((section) => {
    const [, title, text] = /^(.*)\n([^]*)/.exec(section);
    const [entry, ...rest] = text.split(/^# == (.*)\n/m);
    const others = rest.flatMap((name, i) => (i % 2 === 0 ? [[name, rest[i + 1]]] : []));
    return [title, { "case.py": entry, ...Object.fromEntries(others) }];
  });
}

describe.each(fs.readdirSync(CASES).map((file) => path.parse(file).name))("%s", (name) => {
  const programs = programsIn(`${name}.py`);

  testWithPython.each(programs)("%s", async (_, files) => {
    const program = folder(files)("case.py");
    const { main, problems } = await portInto(program);
    const [python, ported] = await Promise.all([runPython(program), runPort(main)]);
    expect(python.status, python.stderr).toBe(0);
    expect(problems).toEqual([]);
    expect(ported.status, ported.stderr).toBe(0);
    expect(linesOf(ported.stdout)).toEqual(linesOf(python.stdout));
  });

  testWithPython("the ports pass the type checker", async () => {
    expect(await typeErrorsOf(programs.map(([title, files]) => [title, "case.py", files]))).toEqual([]);
  });
});
