import path from "node:path";
import * as sge from "sge";
import { expect, test } from "vitest";
import { colorAt, colorsOf, errorsWhenDamaged, folder } from "../support.js";
import {
  asepriteFile,
  cel,
  FLIP,
  layer,
  link,
  oldPalette,
  palette,
  slice,
  tags,
  tilemap,
  tileset,
} from "./aseprite-file.js";

const { Sprite } = sge.gfx;
const { load_atlas } = sge.formats;
const [RED, LIME, BLUE, WHITE, CLEAR] = [[255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255], [255, 255, 255, 255], [0, 0, 0, 0]]; // prettier-ignore
const saved = (frames, options) => folder({ "a.aseprite": asepriteFile(frames, options) })("a.aseprite");
const load = (frames, options) => Sprite.from_file(saved(frames, options));
const rowOf = (sprite, y = 0, frame = 0) =>
  Array.from({ length: sprite.width }, (_, x) => colorAt(sprite, x, y, frame));

test("visible layers are drawn in order, at their places and cut to the frame", () => {
  const layers = [layer("back"), layer("front"), layer("hidden", { flags: 0 }), layer("sketch", { flags: 65 })];
  const hiddenGroup = [layer("group", { flags: 0, type: 1 }), layer("member", { level: 1 }), layer("after")];
  const cels = [
    cel(1, [WHITE, LIME, CLEAR], { x: -1, raw: true }),
    cel(0, [RED, RED, RED]),
    ...[2, 3, 5].map((index) => cel(index, [WHITE, WHITE, WHITE])),
    cel(6, [WHITE, WHITE, BLUE, WHITE], { x: 2, y: -1, width: 2 }),
  ];
  expect(rowOf(load([[...layers, ...hiddenGroup, ...cels]], { width: 3 }))).toEqual(["lime", "red", "blue"]);
});

test("a linked cel has its own place, and a z-index moves a cel among the layers", () => {
  const sprite = load(
    [
      [layer("a"), layer("b"), cel(0, [RED]), cel(1, [LIME])],
      [link(0, 0, { z: 1 }), link(1, 0)],
      [link(0, 0), link(1, 0, { x: 1 })],
      [link(0, 0), link(1, 0, { z: -1 })],
      [],
    ],
    { width: 2 },
  );
  expect(colorsOf(sprite)).toEqual(["lime", "red", "red", "red", "#00000000"]);
});

test("opacities multiply; a layer's and a group's count only where the file says so", () => {
  const chunks = [
    layer("group", { type: 1, opacity: 51 }),
    layer("a", { level: 1, opacity: 128 }),
    cel(1, [RED], { opacity: 128 }),
  ];
  expect([0, 1, 3].map((flags) => load([chunks], { flags }).get_pixel(0, 0).alpha)).toEqual([128, 64, 13]);
});

// The standard's formulas for the backdrop (200, 100, 50) and the source (60, 140, 220).
test.each(
  Object.entries({
    normal: [60, 140, 220],
    multiply: [47, 55, 43],
    screen: [213, 185, 227],
    overlay: [171, 110, 86],
    darken: [60, 100, 50],
    lighten: [200, 140, 220],
    "colour dodge": [255, 222, 255],
    "colour burn": [21, 0, 17],
    "hard light": [94, 115, 199],
    "soft light": [177, 106, 96],
    difference: [140, 40, 170],
    exclusion: [166, 130, 184],
    hue: [63, 138, 213],
    saturation: [205, 98, 45],
    colour: [59, 139, 219],
    luminosity: [200, 100, 50],
    addition: [255, 240, 255],
    subtract: [140, 0, 0],
    divide: [255, 182, 58],
  }).map(([name, expected], mode) => [name, mode, expected]),
)("the blend mode %s acts on a backdrop, and not without one", (_, mode, expected) => {
  const source = [60, 140, 220, 255];
  const chunks = [layer("a"), layer("b", { mode }), cel(0, [[200, 100, 50, 255]]), cel(1, [source, source])];
  expect([...load([chunks], { width: 2 }).get_rgba()]).toEqual([...expected, 255, ...source]);
});

test("a blend mode acts in part on a backdrop that is half there", () => {
  const chunks = [layer("a"), layer("b", { mode: 1 }), cel(0, [[0, 0, 0, 128]]), cel(1, [WHITE])];
  expect([...load([chunks]).get_rgba()]).toEqual([63, 63, 63, 255]);
});

test("indexed and grey files give their colours, with the palette of each frame", () => {
  const indexed = { depth: 8, width: 2, clear: 1 };
  const changing = load([[palette([RED, LIME]), oldPalette([WHITE]), layer("a"), cel(0, [0, 1])], [palette([BLUE]), link(0, 0)]], indexed); // prettier-ignore
  expect([rowOf(changing), rowOf(changing, 0, 1)]).toEqual([["red", "#00000000"], ["blue", "#00000000"]]); // prettier-ignore
  expect(rowOf(load([[oldPalette([RED, LIME]), layer("a", { flags: 9 }), cel(0, [0, 1])]], indexed))).toEqual([
    "red",
    "lime",
  ]);
  expect(colorsOf(load([[oldPalette([[63, 0, 0]], 0x11), layer("a"), cel(0, [0])]], indexed))).toEqual(["red"]);
  expect(colorsOf(load([[layer("a"), cel(0, [[0x40, 0x80]])]], { depth: 16 }))).toEqual(["#40404080"]);
});

const TILES = [tileset(2, [CLEAR, CLEAR, CLEAR, CLEAR, RED, LIME, BLUE, WHITE]), layer("map", { type: 2 })];

test("tiles are placed and flipped", () => {
  const entries = [1, 1 | FLIP.x, 1 | FLIP.y, 1 | FLIP.diagonal, 1 | FLIP.diagonal | FLIP.x, 0, 9];
  const sprite = load([[...TILES, tilemap(0, entries)]], { width: 14, height: 2 });
  expect(rowOf(sprite).join(" ")).toBe(`red lime lime red blue white red blue blue red${" #00000000".repeat(4)}`);
});

test("a small file cannot ask for much memory or time", () => {
  expect(() => load([[layer("a"), cel(0, [RED], { width: 16000, height: 16000 })]])).toThrow("too few pixels");
  const layers = Array.from({ length: 300 }, () => layer("a"));
  const large = layers.map((_, i) => cel(i, [RED], { width: 2000, height: 2000 }));
  expect(() => load([[...layers, ...large]], { width: 2000, height: 2000 })).toThrow("limit of 2^30 pixels");
  expect(() => load([layers.map((_, level) => layer("group", { type: 1, level }))])).toThrow("nested deeper");
});

const EVERYTHING = [
  [
    palette([RED, LIME]),
    ...TILES,
    layer("body", { type: 1 }),
    layer("head", { level: 1 }),
    layer("hat", { level: 1, flags: 0 }),
    tags(["bounce", 0, 2, 2], ["once", 1, 2, 1, 1]),
    slice("feet", [0, [0, 1, 2, 1], [1, 0, 1, 1], [1, 1]]),
    cel(2, [RED]),
    cel(3, [WHITE]),
  ],
  [cel(2, [LIME], { raw: true }), link(3, 0)],
  [tilemap(0, [1 | FLIP.y])],
];
const TIMED = { width: 2, height: 2, times: [50, 0, 400] };

test("frames keep their times by path and by name, and a still takes the first", () => {
  const file = saved(EVERYTHING, TIMED);
  for (const sprite of [Sprite.from_file(file), new Sprite("a", path.dirname(file)), load_atlas(file).sprite()])
    expect([colorsOf(sprite), sprite.frame_times]).toEqual([["red", "lime", "blue"], [50, 70, 400]]); // prettier-ignore
  expect(colorsOf(Sprite.from_grid(file, 1, 1))).toEqual(["red"]);
});

test("as an atlas it has its tags, slices and layers", () => {
  const file = saved(EVERYTHING, TIMED);
  const atlas = load_atlas(file);
  expect(atlas).toMatchObject({
    frame_names: ["a 0.aseprite", "a 1.aseprite", "a 2.aseprite"],
    animation_names: ["bounce", "once"],
    layer_names: ["map", "body", "body/head", "body/hat"],
  });
  expect(atlas.sprite("bounce")).toMatchObject({ frame_times: [50, 70, 400, 70], origin_x: 1, origin_y: 2 });
  expect(colorsOf(atlas.sprite("once"))).toEqual(["blue", "lime"]);
  expect(atlas.slice("feet", 2)).toEqual({
    x: 0,
    y: 1,
    width: 2,
    height: 1,
    center: { x: 1, y: 0, width: 1, height: 1 },
    pivot: { x: 1, y: 1 },
  });
  const firstWith = (...layers) => colorAt(load_atlas(file, { layers }).sprite(), 0, 0);
  expect([firstWith("body"), firstWith("hat"), firstWith("body", "body/hat"), firstWith("map")]).toEqual([
    "red",
    "white",
    "white",
    "#00000000",
  ]);
  expect(() => firstWith("mop")).toThrow('no layer "mop". Did you mean "map"?');
});

test("a damaged file loads, or is one of our own errors", () => {
  const file = folder()("a.aseprite");
  const errors = errorsWhenDamaged(file, asepriteFile(EVERYTHING, TIMED), { seed: 4, runs: 1500 }, () =>
    load_atlas(file).animator(),
  );
  expect(errors.length).toBeGreaterThan(500);
  expect(errors.filter((message) => !/truncated|damaged|limit|not a PNG|another file/.test(message))).toEqual([]);
});
