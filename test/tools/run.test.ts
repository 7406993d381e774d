import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { installCommand } from "../../implementations/node/install-advice.js";
import { RecordingFile } from "../../implementations/replay/recording.js";
import { loadScript } from "../../implementations/replay/script.js";
import { background, CLI, command, folder, solid } from "../support.js";

const GAME = `import * as sge from "sge";
const game = new sge.dsp.Game(8, 8);
game.start_room = new sge.dsp.Room();
let frames = 0;
game.event_step = () => {
  if (++frames === 5) console.log("playing");
  while (frames === 5 && process.argv[2] === "block") game.regulate_speed();
};`;

const sge = (...args: string[]) => background(process.execPath, [CLI, ...args]);

test.each([
  ["SIGINT", "yield"],
  ["SIGTERM", "block"],
  ["SIGKILL", "block"],
] as const)("a recording survives %s in a game that does %s", async (signal, manner) => {
  const inside = folder({ "game.ts": `${GAME} await game.start();` });
  const { child, said, ended } = sge("run", inside("game.ts"), manner, "--seed=9", "--save-input", inside("in/a.json"));
  await said(/playing/);
  child.kill(signal);
  await ended;
  const { seed, frames, times } = loadScript(inside("in/a.json"));
  expect([seed, frames >= 4, times[0], fs.readdirSync(inside("in"))]).toEqual([9, true, 1000 / 60, ["a.json"]]);
});

test("an interrupted animation leaves nothing behind, even in a handler's own loop", async () => {
  const inside = folder({ "game.ts": `${GAME} await game.start();` });
  const { child, said, ended } = sge("record", inside("game.ts"), "block", "--frames=999999999", "-o", inside("a.gif"));
  await said(/playing/);
  child.kill("SIGTERM");
  expect([await ended, fs.readdirSync(inside())]).toEqual(["SIGTERM", ["game.ts"]]);
});

test("a recording is whole after each step, however many events it has", () => {
  const file = folder({ "in.json": "old" })("in.json");
  const recording = new RecordingFile(file, 1);
  const joysticks = [{ name: "Pad é", axes: 1, hats: 0, trackballs: 0, buttons: 0 }];
  recording.joysticks(joysticks);
  expect(fs.readFileSync(file, "utf8")).toBe("old");
  recording.start();
  const [events, times] = [[], []];
  for (let frame = 1; frame <= 200; frame++) {
    events.push({ frame, poll: frame % 2, type: "key_press", key: "e", char: "€" });
    recording.event(events.at(-1));
    times.push(frame / 8);
    recording.time(frame / 8);
    recording.frame(frame);
    expect(loadScript(file)).toEqual({ seed: 1, frames: frame, joysticks, events, times });
  }
  recording.close();
  expect([loadScript(file).events, fs.readFileSync(file, "utf8")]).toEqual([
    events,
    expect.not.stringContaining(" \n"),
  ]);
});

test("a recording never replaces the game, and a script that starts none leaves the old one", async () => {
  const inside = folder({ "a.js": "", "in.json": "old" });
  expect(await command(["run", inside("a.js"), "--save-input", inside("a.js")])).toMatchObject({ status: 2 });
  expect(await command(["run", inside("a.js"), "--save-input", inside("in.json")])).toMatchObject({ status: 0 });
  expect(["a.js", "in.json"].map((name) => fs.readFileSync(inside(name), "utf8"))).toEqual(["", "old"]);
});

test("--watch runs a script again for a change, also after an error, but not for its own outputs", async () => {
  const inside = folder({
    "shared/name.ts": "export const name = 'one';",
    "art/make.ts": `import fs from "node:fs";
      import { Sprite } from "sge/sprite";
      import { name } from "../shared/name.js";
      process.chdir(import.meta.dirname);
      fs.writeFileSync("own.png", new Sprite("source").encode());
      new Sprite("own").save("out.png");
      console.log("made", name, process.argv[2], new Sprite("out").width);`,
  });
  const { said, child, ended } = sge("run", "--watch", inside("art/make.ts"), "--", "--flag");
  const settled = async (pattern: RegExp) => (await said(pattern), await sleep(500));
  await settled(/ended with 3; waiting/);
  solid(2, 2, "red").save(inside("art/source.png"));
  await settled(/made one --flag 2\nsge: done/);
  fs.writeFileSync(inside("shared/name.ts"), "export const name = 'two';");
  await settled(/name.ts changed; running again.\nmade two --flag 2\nsge: done/);
  expect((await said(/[^]*/))[0].match(/running again/g)).toHaveLength(2);
  child.kill("SIGINT");
  expect(await ended).toBe("SIGINT");
});

test("--watch restarts a running game for an image that it read, not for its saves, and takes it along", async () => {
  const inside = folder({
    "hero.png": solid(1, 1, "red"),
    "game.ts": `${GAME} import fs from "node:fs";
      const hero = new sge.gfx.Sprite("hero", import.meta.dirname);
      console.log("hero", hero.width, process.pid);
      game.event_step = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      setTimeout(() => (fs.writeFileSync(import.meta.dirname + "/save.json", "{}"), console.log("saved")), 100);
      await game.start();`,
  });
  const { said, child, ended } = sge("run", "-w", inside("game.ts"));
  const [, first] = await said(/hero 1 (\d+)\nsaved/);
  await sleep(300);
  solid(3, 1, "red").save(inside("hero.png"));
  const [, second] = await said(/^hero 1 \d+\nsaved\nsge: \S*hero.png changed; running again.\nhero 3 (\d+)/);
  child.kill("SIGTERM");
  await ended;
  for (const id of [first, second]) await vi.waitFor(() => expect(() => process.kill(Number(id), 0)).toThrow("ESRCH"));
});

test("without a display, a game is told of the browser and of running headless", async () => {
  const inside = folder({ "game.ts": `${GAME} await game.start();` });
  const env = { SGE_HEADLESS: "", DISPLAY: undefined, WAYLAND_DISPLAY: undefined };
  expect(await command(["run", "game.ts", "--save-input", "in.json"], { cwd: inside(), env })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/SGE_HEADLESS=1.*\n`sge serve game.ts` plays/),
  });
});

test("without SDL, a game is served, and told how to get a window", async () => {
  const inside = folder({
    "game.ts": `${GAME} await game.start();`,
    "no-sdl.cjs": `const Module = require("node:module"), load = Module._load;
      Module._load = (name, ...rest) => load(name === "@kmamal/sdl" ? "not-installed" : name, ...rest);`,
  });
  const args = ["-r", inside("no-sdl.cjs"), CLI, "run", inside("game.ts")];
  const { said } = background(process.execPath, args, { SGE_HEADLESS: "" });
  expect(await said(/Run `npm run natives`[^]*Play at http:/)).toBeTruthy();
});

test.each([
  [[], "node_modules/sge", "npm install a --ignore-scripts=false"],
  [["node_modules/a/index.js"], "node_modules/sge", "npm rebuild a --ignore-scripts=false"],
  [[], "node_modules/.pnpm/sge@1/node_modules/sge", "pnpm add --allow-build=a a && pnpm rebuild a"],
  [["yarn.lock"], "node_modules/sge", "yarn add a"],
  [["bun.lock"], "node_modules/sge", "bun add --trust a"],
])("with %j and the package in %s, the advice is %s", (files, place, advice) => {
  const inside = folder(Object.fromEntries(files.map((name) => [name, ""])));
  expect(installCommand("a", path.normalize(inside(place)))).toBe(advice);
});

test("--watch runs a Python script again for a change of a module, or of a file that it copied", async () => {
  const inside = folder({
    "name.py": "NAME = 'one'\n",
    "from.txt": "a",
    "make.py": `import os, shutil
import name
here = os.path.dirname(__file__)
shutil.copy(os.path.join(here, "from.txt"), os.path.join(here, "to.txt"))
print("made", name.NAME, open(os.path.join(here, "to.txt")).read())
`,
  });
  const env = { XDG_CACHE_HOME: folder()() };
  const { said } = background(process.execPath, [CLI, "run", "--watch", inside("make.py")], env);
  const settled = async (pattern: RegExp) => (await said(pattern), await sleep(500));
  await settled(/made one a\nsge: done/);
  fs.writeFileSync(inside("name.py"), "NAME = 'two'\n");
  await settled(/made two a\nsge: done/);
  fs.writeFileSync(inside("from.txt"), "b");
  expect((await said(/made two b\nsge: done/)).input.match(/running again/g)).toHaveLength(2);
});
