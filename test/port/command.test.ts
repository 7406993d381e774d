// `sge port`, and the other commands on a Python file: what they write, and how they fail.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { describeLibrary } from "../../port/library/describe.js";
import table from "../../port/library/table.json";
import { CLI, command, ENCODINGS, project } from "../support.js";

/** A folder with a game in `game/`, and a way to run the command there with a cache of its own. */
function gameOf(files) {
  const inside = project(Object.fromEntries(Object.entries(files).map(([name, text]) => [`game/${name}`, text])));
  const sge = (...args) => command(args, { cwd: inside(), env: { XDG_CACHE_HOME: inside("cache") } });
  const read = (name) => fs.readFileSync(inside(name), "utf8");
  return { inside, read, sge, port: (...args) => sge("port", "game/play.py", "-o", "out", ...args) };
}

const TWO_FILES = {
  "play.py": `"""The game."""
import os
import rules

# How far a hero gets.
def reach(steps):
    """Doubles them."""
    return rules.PACE * steps  # in pixels

with open(os.path.join(os.path.dirname(__file__), "data", "name.txt")) as file:
    print(f"{file.read()} {reach(3)}")
`,
  "rules.py": "PACE = 2\n",
  "data/name.txt": "Zoë",
};

test("a project has a file for each Python file, the data and the comments, and it runs", async () => {
  const { inside, port, read, sge } = gameOf(TWO_FILES);
  expect((await port()).stdout).toMatch(/Ported 2 Python files[^]*Copied 1 file[^]*Nothing needs a person/);
  const written = fs.readdirSync(inside("out")).filter((name) => !name.startsWith("."));
  expect(written).toEqual(
    expect.arrayContaining(["data", "main.ts", "package.json", "play.ts", "rules.ts", "tsconfig.json"]),
  );
  expect(read("out/play.ts")).toContain(`// How far a hero gets.
/** Doubles them. */
function reach(steps: number): number {
  return rules.PACE * steps; // in pixels
}`);
  fs.rmSync(inside("game"), { recursive: true });
  expect((await sge("run", "out/main.ts")).stdout).toBe("Zoë 6\n");
});

test("a second port follows the Python, but replaces an edited file only with --force", async () => {
  const { inside, port, read } = gameOf(TWO_FILES);
  await port();
  fs.writeFileSync(inside("game/rules.py"), "PACE = 5\n");
  expect((await port()).status).toBe(0);
  expect(read("out/rules.ts")).toContain("PACE = 5");

  fs.appendFileSync(inside("out/play.ts"), "// mine\n");
  fs.writeFileSync(inside("game/rules.py"), "PACE = 6\n");
  expect(await port()).toMatchObject({ status: 2, stderr: expect.stringMatching(/--force[^]*play\.ts/) });
  expect([read("out/play.ts").endsWith("// mine\n"), read("out/rules.ts").includes("PACE = 5")]).toEqual([true, true]);
  await port("--force");
  expect([read("out/play.ts").endsWith("// mine\n"), read("out/rules.ts").includes("PACE = 6")]).toEqual([false, true]);
});

test("a Python file runs as it is now, and an error points at its lines", async () => {
  const { inside, sge } = gameOf(TWO_FILES);
  expect((await sge("run", "game/play.py")).stdout).toBe("Zoë 6\n");
  fs.writeFileSync(
    inside("game/rules.py"),
    'def pace():\n    if True:\n        raise ValueError("too fast")\n\nPACE = pace()\n',
  );
  const { status, stderr } = await sge("run", "game/play.py");
  expect([status, stderr]).toEqual([3, expect.stringMatching(/too fast[^]*rules\.py:3[^]*rules\.py:5/)]);
  expect(fs.readdirSync(inside("game")).sort()).toEqual(["data", "play.py", "rules.py"]);
});

test.each([
  ["a missing module", "import numpy\ndef use(): numpy.zeros(3)", 1, "numpy"],
  ["pygame", "import pygame\ndef use(): pygame.init()", 1, "pygame"],
  ["a member that a module lacks", "import os\ndef use(): os.fork()", 2, "os.fork"],
  ["async", "async def use(): pass", 1, "async def"],
  ["a metaclass", "class Odd(metaclass=type): pass\nuse = Odd", 1, "metaclass"],
  ["__getattr__", "class Odd:\n    def __getattr__(self, name): pass\nuse = Odd", 1, "__getattr__"],
  ["a complex number", "def use():\n    return 2j", 2, "complex"],
  ["a character by name", 'def use():\n    return "\\N{BULLET}"', 2, "by name"],
  ["the rest of a mapping in a pattern", "def use(v={}):\n    match v:\n        case {**rest}: pass", 2, "**rest"],
])("%s is reported, and throws only when it is reached", async (_, code, line, words) => {
  const { port, sge } = gameOf({ "play.py": `${code}\nprint("before")\nuse()\n` });
  const report = await port();
  expect(report.status).toBe(0);
  expect(report.stdout.split("\n").find((each) => each.includes(`play.py:${line}: `))).toContain(words);
  expect(await sge("run", "out/main.ts")).toMatchObject({
    status: 3,
    stdout: "before\n",
    stderr: expect.stringContaining(words),
  });
});

test.each([
  ["a syntax error", "x = 1\nif x\n    pass\n", /play\.py:2: Syntax error/],
  ["Python 2", 'x = 1\n\nprint "hi"\n', /play\.py:3: This is Python 2/],
  ["a picture", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /play\.py.*not Python/],
  ["JavaScript", "const x = () => {};\n", /play\.py:1: Syntax error/],
  ["deep nesting", `x = ${"[".repeat(5000)}${"]".repeat(5000)}\n`, /nests deeper than 250/],
  ["a huge file", "x = 1\n".repeat(800_000), /limit of 4 MB/],
  ["an unknown encoding", "# coding: klingon\n", /klingon/],
])("%s is refused with its cause, and nothing is written", async (_, text, message) => {
  const { inside, port } = gameOf({ "play.py": text });
  expect(await port()).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(fs.existsSync(inside("out"))).toBe(false);
});

describe("however the source was saved, the port is the same", () => {
  const SOURCE = 'if True:\n    print("é €", """a\nb""")  # café\n';
  const ways = {
    ...ENCODINGS,
    tabs: (text) => text.replace("    ", "\t"),
    "old Mac line ends": (text) => text.replaceAll("\n", "\r"),
    "no last line end": (text) => text.trimEnd(),
    "a coding line": (text) => Buffer.from(`# -*- coding: latin-9 -*-\n${text.replace("€", "\xa4")}`, "latin1"),
  };
  test.each(Object.keys(ways))("%s", async (way) => {
    const { port, read } = gameOf({ "play.py": ways[way](SOURCE) });
    await port();
    expect(read("out/play.ts")).toBe(
      'import * as py from "sge/python";\n\nif (true) {\n  py.print(\n    "é €",\n    `a\nb`,\n  ); // café\n}\n',
    );
  });
});

test("the porter's table of the library is current: else run node port/library/describe.js", () => {
  expect(table).toEqual(describeLibrary());
});

test("a game may assign sge.game, and its file may be Main.py", async () => {
  const { inside, sge } = gameOf({
    "Main.py": `import sge
sge.game = game = sge.dsp.Game(8, 6)
sge.game = sge.dsp.Game(9, 6)
print(game.width, sge.game.width)
`,
  });
  expect((await sge("port", "game/Main.py", "-o", "out")).stdout).toContain("Nothing needs a person");
  expect(fs.readdirSync(inside("out")).filter((name) => name.endsWith(".ts"))).toEqual(["main.ts"]);
  expect((await sge("run", "game/Main.py")).stdout).toBe("8 9\n");
});

test("input reads each line, also a last one without its end", () => {
  const { inside } = gameOf({
    "play.py": `try:
    while True:
        print([input()])
except EOFError:
    print("end")
`,
  });
  const options = { input: "é\r\n\nlast", encoding: "utf8", env: { ...process.env, XDG_CACHE_HOME: inside("cache") } };
  expect(execFileSync(process.execPath, [CLI, "run", inside("game/play.py")], options)).toBe(
    "['é']\n['']\n['last']\nend\n",
  );
});
