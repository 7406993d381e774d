// `sge reel` and `sge info`
import fs from "node:fs";
import * as sge from "sge";
import { expect, test } from "vitest";
import { bytesOf, colorsOf, command, folder, frames, solid } from "../support.js";
import { asepriteFile, cel, layer, tags } from "./aseprite-file.js";

const { Sprite } = sge.gfx;
const { load_atlas } = sge.formats;
const COLORS = ["red", "lime", "blue", "white"];
const TIMES = [1000, 30, 30, 250];
const timed = Object.assign(frames(COLORS), { frame_times: TIMES });
const GIF = timed.encode("gif", { animated: true });
const DRAWING = asepriteFile(
  [
    [
      layer("body"),
      layer("hat", { flags: 0 }),
      tags(["walk", 0, 1, 1]),
      cel(0, [[255, 0, 0, 255]]),
      cel(1, [[0, 0, 255, 255]]),
    ],
    [cel(0, [[0, 255, 0, 255]])],
  ],
  { times: [20, 70] },
);

function workplace(files) {
  const inside = folder(files);
  const run = (line) => command(line.split(" "), { cwd: inside() });
  async function succeeds(line) {
    const { status, stdout, stderr } = await run(line);
    expect([status, stderr], line).toEqual([0, ""]);
    return stdout;
  }
  async function fails(line, message) {
    expect(await run(line), line).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  }
  return { inside, run, succeeds, fails, load: (name) => Sprite.from_file(inside(name)) };
}

test("reel converts through every form and loses nothing", async () => {
  const { succeeds, fails, inside, load } = workplace({ "art/a-strip4.png": frames(COLORS) });
  for (const line of [
    "art/a -o b-%d.png",
    "b --columns 2 -o c.png",
    "c.png --grid 2x2 --fps 5 -o d.gif",
    "d -o new/g_strip4.png",
  ])
    await succeeds(`reel ${line}`);
  expect([load("c.png").size, load("d.gif").fps, colorsOf(new Sprite("g", inside("new")))]).toEqual([
    [4, 4],
    5,
    COLORS,
  ]);
  await fails("reel new/g -o h-strip3.png", "has 4");
});

test("frame times survive every animated form, and a form without them says so", async () => {
  const { succeeds, run, load } = workplace({ "a.gif": GIF });
  const names = ["a.gif", "b.apng", "c.webp", "d.json", "e.aseprite", "f.gif"];
  for (let i = 1; i < names.length; i++) await succeeds(`reel ${names[i - 1]} -o ${names[i]}`);
  expect([bytesOf(load("f.gif")), load("f.gif").frame_times]).toEqual([bytesOf(timed), TIMES]);
  expect(await run("reel f.gif -o g.png")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("different times"),
  });
});

test("reel takes a range of frames, a scale, a tag and layers", async () => {
  const { succeeds, fails, load } = workplace({ "a.gif": GIF, "hero.aseprite": DRAWING });
  await succeeds("reel a.gif --frames 2- --scale 3 -o b.apng");
  expect([bytesOf(load("b.apng")), load("b.apng").frame_times]).toEqual([
    bytesOf(frames(["blue", "white"], 6, 6)),
    [30, 250],
  ]);
  await succeeds("reel hero --animation walk --layer hat --layer body -o c.gif");
  expect([colorsOf(load("c.gif")), load("c.gif").frame_times]).toEqual([["lime", "blue"], [70, 20]]); // prettier-ignore
  await fails("reel a.gif --frames 1-4 -o b.gif", "the last frame is 3");
});

test("reel packs sprites and folders into one atlas, which can lie among them", async () => {
  const { succeeds, fails, inside } = workplace({
    "a.gif": GIF,
    "art/coin-strip4.png": frames(COLORS),
    "art/coin.aseprite": DRAWING,
    "art/hero.aseprite": DRAWING,
    "art/notes.txt": "",
    "art/trees/oak_10.png": solid(1, 5, "teal"),
    "art/trees/oak_9.png": solid(3, 1, "navy"),
  });
  for (let time = 0; time < 2; time++)
    expect(await succeeds("reel a art -o art/all.json")).toContain("12 frames, on art/all.png");
  const atlas = load_atlas(inside("art/all.json"));
  expect(atlas.animation_names.map((name) => `${name}: ${colorsOf(atlas.sprite(name))}`)).toEqual([
    `a: ${COLORS}`,
    `coin: ${COLORS}`,
    "hero: red,lime",
    "hero/walk: lime,red",
    "trees/oak: navy,teal",
  ]);
  expect([atlas.sprite("a").frame_times, atlas.sprite("trees/oak_9").size]).toEqual([TIMES, [3, 1]]);
  await fails("reel art -o all.png", "only into an atlas");
});

test("reel replaces no picture that it was not given as the output", async () => {
  const { run, fails, inside } = workplace({ "k.png": solid(4, 1, "red"), "k-1.png": "mine" });
  const before = fs.readFileSync(inside("k.png"));
  expect((await run("reel k.png --grid 4x1 -o k.json")).stdout).toContain("on k.atlas.png");
  await fails("reel k.json --to sequence -o k.png", '"k-1.png" is another picture');
  expect([fs.readFileSync(inside("k.png")), fs.readdirSync(inside())]).toEqual([
    before,
    ["k-1.png", "k.atlas.png", "k.json", "k.png"],
  ]);
});

test("info names the rule and the files, or the near misses", async () => {
  const { succeeds, fails } = workplace({ "art/a_10.png": solid(2, 3, "red"), "art/a-9.png": solid(2, 3, "red") });
  expect(await succeeds("info art/a")).toBe(
    "a: a sequence, NAME-N or NAME_N; 2 frames of 2×3 pixels\n  art/a-9.png\n  art/a_10.png\n",
  );
  await fails("info A -d art", "Near misses");
});

test("info tells what an animated file or an atlas holds", async () => {
  const { succeeds } = workplace({ "a.gif": GIF, "hero.ase": DRAWING });
  expect(await succeeds("info a.gif")).toBe(
    "a: a file; 4 frames of 2×2 pixels\n  a.gif\n  Frame times, of 1310 ms in all: 1000, 30, 30, 250\n",
  );
  expect(await succeeds("info a")).toMatch(/1 frame of.*an animation of 4 frames/s);
  expect(JSON.parse(await succeeds("info hero --json"))).toMatchObject({
    rule: "aseprite",
    frame_times: [20, 70],
    animations: { walk: 2 },
    layers: ["body", "hat"],
  });
});
