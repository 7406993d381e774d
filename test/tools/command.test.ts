import fs from "node:fs";
import * as sge from "sge";
import { describe, expect, test } from "vitest";
import { bytesOf, colorAt, colorsOf, command, folder, frames, imageAt, solid } from "../support.js";

const { Sprite } = sge.gfx;
const COLORS = ["red", "lime", "blue", "white"];
/** In frame N, a dot is at (N, 0), and the pixel at (0, 1) has a random colour. */
const FILES = {
  "dot.ts": "export const COLOR: string = 'red';",
  "game.ts": `import * as sge from "sge";
import { COLOR } from "./dot.js";
enum Size { Width = 16 }
class Game extends sge.dsp.Game {
  private count: number = 0;
  override event_step(): void {
    this.project_dot(++this.count, 0, sge.keyboard.get_pressed("a") ? "lime" : COLOR);
    this.project_dot(0, 1, Math.floor(Math.random() * 0xffffff));
    if (this.count === 12 && process.argv[2] === "throw") throw new Error("mine");
    if (this.count === 12) this.end();
  }
}
const game = new Game(Size.Width, 2, { fps: 20 });
game.start_room = new sge.dsp.Room();
void game.start();`,
};

/** A folder outside any project, and a way to run the command in it. */
function workplace(files = FILES) {
  const inside = folder(files, "sge é ü ");
  const run = (line) => command(line.split(" "), { cwd: inside() });
  const succeeds = async (line) => {
    const { status, stdout, stderr } = await run(line);
    expect([status, stderr]).toEqual([0, ""]);
    return stdout;
  };
  return { inside, run, succeeds, load: (name) => Sprite.from_file(inside(name)) };
}

const dotsOf = (sprite) =>
  sprite.get_spritelist().map((frame) => frame.get_pixels().findIndex(([top]) => !top.equals("black")));

test("every command has its help, and an unknown one is status 2", async () => {
  const { run, succeeds } = workplace({});
  const names = [...(await succeeds("--help")).matchAll(/^ {2}(\w+) \[options]/gm)].map(([, name]) => name);
  expect(names).toEqual(["port", "run", "shot", "record", "compare", "reel", "info", "serve", "build"]);
  for (const name of names) expect(await succeeds(`${name} --help`)).toContain(`Usage: sge ${name}`);
  expect((await run("shoot")).status).toBe(2);
});

describe("capturing", () => {
  test("shot saves a frame, a region of it, scaled, with input", async () => {
    const { succeeds, load } = workplace({
      ...FILES,
      "in.json": '{ "version": 1, "events": [{ "frame": 5, "type": "key_press", "key": "a" }] }',
    });
    await succeeds("shot game.ts --frame 4 --input in.json -o a.png");
    await succeeds("shot game.ts --frame 5 --input in.json --region 5,0,1,1 --scale 3 -o b.png");
    expect([colorAt(load("a.png"), 4, 0), bytesOf(load("b.png"))]).toEqual(["red", bytesOf(solid(3, 3, "lime"))]);
  });

  test("the seed decides the picture", async () => {
    const { succeeds, inside } = workplace();
    await Promise.all(
      ["-o 0.png", "--seed 0 -o 1.png", "--seed 1 -o 2.png"].map((flags) => succeeds(`shot game.ts ${flags}`)),
    );
    expect([1, 2].map((i) => imageAt(inside(`${i}.png`)) === imageAt(inside("0.png")))).toEqual([true, false]);
  });

  test.each(["a.gif", "a.png"])("record writes %s at the game's rate", async (name) => {
    const { succeeds, load } = workplace();
    await succeeds(`record game.ts --from 2 --frames 6 --every 2 -o ${name}`);
    expect([dotsOf(load(name)), load(name).fps]).toEqual([[2, 4, 6], 10]);
  });

  test("record writes numbered images, which load as a sequence", async () => {
    const { succeeds, inside, run } = workplace();
    await succeeds("record game.ts --frames 12 -o new/frames/f-%02d.png");
    expect(dotsOf(new Sprite("f", inside("new/frames")))).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
    expect((await run("record game.ts --frames 2 -o new/frames/f-%02d.png")).stderr).toContain('f-02.png" is older');
  });

  test("a flat game finds its data beside itself, and is caught inside a dialog", async () => {
    const game = 'import * as sge from "sge"; new sge.Game(200, 99); new sge.Sprite("a"); sge.show_message("Hi");';
    const { succeeds, load } = workplace({ "sub/game.js": game, "sub/data/images/a.png": solid(1, 1, "red") });
    await succeeds("shot sub/game.js --frame 3 -o a.png");
    expect(load("a.png").get_pixels().flat().map(String)).toContain("#f4f4f2");
  });

  test.each([
    ["record game.ts --frames 20 -o a.gif", 3, "ended after frame 12, before frame 20"],
    ["record game.ts --frames 20 -o a.gif -- throw", 3, /failed in frame 12\.\nError: mine\n.*game\.ts:9:\d+\)\n$/],
    ["shot dot.ts -o a.gif", 3, "without starting a game"],
    ["shot bad.ts -o a.gif", 3, /bad\.ts:2:\d+: /],
    ["shot gone.ts -o a.gif", 2, 'no file "gone.ts"'],
    ["shot game.ts --frame 0 -o a.gif", 2, "at least 1"],
    ["shot game.ts --region 9,0,9,1 -o a.gif", 2, "outside the screen"],
    ["shot game.ts --input dot.ts -o a.gif", 2, /dot\.ts": line 1/],
    ["shot game.ts -o a.gif/a.gif", 2, "a file has the name of its folder"],
    ["record game.ts -o a.gif", 2, "--frames"],
    ["record game.ts --frames 2 -o a.jpg", 2, "cannot hold an animation"],
  ])("%s exits with %d, says why, and leaves the old file", async (line, status, message) => {
    const { run, inside } = workplace({ ...FILES, "bad.ts": "\nconst = 1;", "a.gif": "old" });
    const result = await run(line);
    expect([result.status, fs.readdirSync(inside()).length, fs.readFileSync(inside("a.gif"), "utf8")]).toEqual([
      status,
      4,
      "old",
    ]);
    expect(result.stderr).toMatch(message);
  });
});

test("reel converts through every form and loses nothing", async () => {
  const { succeeds, inside, load, run } = workplace({ "art/a-strip4.png": frames(COLORS) });
  for (const line of [
    "art/a -o b-%d.png",
    "b --columns 2 -o c.png",
    "c.png --grid 2x2 --fps 5 -o d.gif",
    "d.gif -o e.apng",
    "e.apng -o f.json",
    "f.json -o g_strip4.png",
  ])
    await succeeds(`reel ${line}`);
  expect([load("c.png").size, load("e.apng").fps, colorsOf(new Sprite("g", inside()))]).toEqual([[4, 4], 5, COLORS]);
  expect(await run("reel g -o h-strip3.png")).toMatchObject({ status: 2, stderr: expect.stringContaining("has 4") });
});

test("info names the rule and the files, or the near misses", async () => {
  const { succeeds, run } = workplace({ "art/a_10.png": solid(2, 3, "red"), "art/a-9.png": solid(2, 3, "red") });
  expect(await succeeds("info art/a")).toBe(
    "a: a sequence, NAME-N or NAME_N; 2 frames of 2×3 pixels\n  art/a-9.png\n  art/a_10.png\n",
  );
  expect(JSON.parse(await succeeds("info a -d art --json"))).toMatchObject({ rule: "sequence", frames: 2 });
  expect(await run("info A -d art")).toMatchObject({ status: 2, stderr: expect.stringContaining("Near misses") });
});
