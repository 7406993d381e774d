import fs from "node:fs";
import { expect, test } from "vitest";
import { command, execute, folder, root } from "../support.js";

/** A folder outside any project, with a cache of its own. */
function workplace(files: Record<string, string | Uint8Array>) {
  const inside = folder(files, "sge é #% ");
  const options = { cwd: inside(), env: { XDG_CACHE_HOME: inside(".cache"), SGE_HEADLESS: "", DISPLAY: undefined } };
  return { inside, options, run: (...args: string[]) => command(["run", ...args], options) };
}

/** A map that sends the second line to line 7 of `source`. */
const mapTo = (source: string) => JSON.stringify({ version: 3, sources: [source], names: [], mappings: ";AAMA" });
const THROWS = 'const reason: string = "mine";\nthrow new Error(reason);\n//# sourceMappingURL=';

test("a script that starts no game needs no display, gets its arguments and keeps its exit code", async () => {
  const { run, inside } = workplace({
    "art.ts": `import { Sprite } from "sge/sprite";
      const width: number = Number(process.argv[2]);
      new Sprite({ width, height: 1 }).save("art.png");
      setTimeout(() => (console.log("late"), (process.exitCode = width - 4)), 30);`,
    "stuck.ts": "await new Promise(() => {}); export {};",
  });
  expect(await run("art.ts", "4")).toEqual({ status: 0, stdout: "late\n", stderr: "" });
  expect(fs.existsSync(inside("art.png"))).toBe(true);
  expect((await run("art.ts", "9")).status).toBe(5);
  expect(await run("stuck.ts")).toMatchObject({ status: 3, stderr: expect.stringContaining("never happens") });
});

test("JSON, tsconfig.json and short names work as in a bundler, also after an edit", async () => {
  const { run, inside } = workplace({
    "src/main.ts": `import level from "../level.json" with { type: "json" };
      import { n } from "../level.json";
      import { part } from "@/part";
      import { plain } from "./plain";
      class Base { set size(value: number) { console.log("setter"); } }
      class Sized extends Base { size = 1; }
      new Sized();
      console.log(level.name, n, part, plain);`,
    "src/lib/part/index.ts": "export const part: string = 'part';",
    "src/plain.mjs": "",
    "src/plain.ts": Buffer.from('\ufeffexport const plain = "é";', "utf16le"),
    "level.json": '\ufeff{ "n": 7, "name": "`${x}`" }',
    "base.json": '{ "compilerOptions": { "paths": { "@/*": ["./none/*", "./src/lib/*"] } } }',
    "tsconfig.json": '{ "extends": "./base.json", /* comment */ }',
  });
  expect(await run("src/main.ts")).toEqual({ status: 0, stdout: "`${x}` 7 part é\n", stderr: "" });
  fs.writeFileSync(inside("level.json"), '{ "n": 8, "name": "b" }');
  fs.writeFileSync(inside("tsconfig.json"), '{ "extends": "./base.json", "compilerOptions": { "target": "es2020" } }');
  expect((await run("src/main.ts")).stdout).toBe("setter\nb 8 part é\n");
  fs.writeFileSync(inside("level.json"), '{\n"n": }');
  expect(await run("src/main.ts")).toMatchObject({ status: 3, stderr: expect.stringMatching(/level\.json:2:6: /) });
});

test("a stack trace follows an inline or an adjacent source map", async () => {
  const { run, inside } = workplace({
    "inline.ts": `${THROWS}data:application/json;base64,${btoa(mapTo("py/game.py"))}\n`,
    "adjacent.ts": `${THROWS}maps/a.map\n`,
    "maps/a.map": mapTo("../game.py"),
    "lost.ts": `${THROWS}gone.map\n`,
  });
  const results = await Promise.all(["inline.ts", "adjacent.ts", "lost.ts"].map((name) => run(name)));
  expect(results.map(({ stderr }) => /\((.*):\d+\)/.exec(stderr)?.[1])).toEqual(
    ["py/game.py:7", "game.py:7", "lost.ts:2"].map((place) => inside(place)),
  );
});

test("the cache is used, mends itself, stays within its limit and leaves other files", async () => {
  const { run, inside } = workplace({ "a.ts": "console.log('one' as string);", ".cache/sge/modules/mine": "" });
  const [cache, old] = [inside(".cache/sge/modules"), "0".repeat(64)];
  fs.writeFileSync(`${cache}/${old}`, "");
  fs.truncateSync(`${cache}/${old}`, 65 * 2 ** 20);
  await run("a.ts");
  const [entry, ...others] = fs.readdirSync(cache).sort();
  expect([entry === old, others]).toEqual([false, ["mine"]]);
  fs.writeFileSync(`${cache}/${entry}`, fs.readFileSync(`${cache}/${entry}`, "utf8").replace("one", "kept"));
  expect((await run("a.ts")).stdout).toBe("kept\n");
  fs.truncateSync(`${cache}/${entry}`, 5);
  expect((await run("a.ts")).stdout).toBe("one\n");
});

test("another program can register the loader, and needs no cache", async () => {
  const { options } = workplace({
    ".cache": "a file, where the folder should be",
    "a.ts": 'import * as sge from "sge"; console.log(new sge.gfx.Color("red").red as number);',
    "host.mjs": `import { register } from "node:module"; import { pathToFileURL } from "node:url";
      register(pathToFileURL(${JSON.stringify(`${root}dist/loader.js`)})); await import("./a.ts");`,
  });
  expect((await execute(process.execPath, ["host.mjs"], options)).stdout).toBe("255\n");
});
