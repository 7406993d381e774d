import * as sge from "sge";
import { expect, test } from "vitest";
import { bytesOf, colorAt, colorsOf, ENCODINGS, errorsWhenDamaged, folder, playing, solid } from "../support.js";

const { load_spr } = sge.formats;
const EXAMPLE = `# This is a comment line
IMAGE "faces.png
FRAMES 2 2
FRAMERATE 10
DRAWLAYER 1
# Collision layer 0, can collide with layer 0
COLLAYER 0 0
BITMASK
TRANSCOLOR 255 0 255
`;

/** Four frames of 4×4, each with its right half keyed, and a column and a row left over. */
function faces() {
  const sheet = solid(9, 9, "fuchsia");
  ["red", "lime", "blue", "white"].forEach((fill, i) =>
    sheet.draw_rectangle(4 * (i % 2), 4 * (i >> 1), 2, 4, { fill }),
  );
  return sheet;
}

const load = (text, files = { "faces.png": faces() }) => load_spr(folder({ "a.spr": text, ...files })("a.spr"));
const summary = ({ sprite, ...rest }) => ({
  ...rest,
  fps: sprite.fps,
  key: String(sprite.transparent),
  bytes: bytesOf(sprite),
});

test("the document's example", () => {
  const definition = load(EXAMPLE);
  expect(summary(definition)).toMatchObject({
    columns: 2,
    rows: 2,
    draw_layer: 1,
    collision_layer: 0,
    hit_layers: [0],
    bitmask: true,
    fps: 9.765625,
    key: "fuchsia",
  });
  expect([definition.sprite.size, colorsOf(definition.sprite)]).toEqual([
    [4, 4],
    ["red", "lime", "blue", "white"],
  ]);
});

test("all but IMAGE has a default, the last of two lines counts, and the image's folder can be given", () => {
  const inside = folder({ "a.spr": "IMAGE gone.png\nIMAGE faces.png # these", "art/faces.png": faces() });
  expect(summary(load_spr(inside("a.spr"), inside("art")))).toMatchObject({
    columns: 1,
    rows: 1,
    draw_layer: 0,
    collision_layer: null,
    hit_layers: [],
    bitmask: false,
    fps: 0,
  });
});

test.each([
  ...Object.entries(ENCODINGS),
  ["tabs and blank lines", (text) => `\n\n${text.replace(/^(\w+) /gm, "\t$1\t ").replaceAll("\n", " \n\n")}`],
  ["lower case", (text) => text.toLowerCase()],
  ["backslashes", (text) => text.replace("/", "\\")],
  ["no quotes", (text) => text.replaceAll('"', "")],
  ["a stale folder", (text) => text.replace("my art", "C:\\Users\\me")],
])("saved with %s, it is the same", (name, save) => {
  const text = EXAMPLE.replace('"faces.png', '"my art/café €.png"');
  const image = name === "a stale folder" ? "café €.png" : "my art/café €.png";
  expect(summary(load(save(text), { [image]: faces() }))).toEqual(summary(load(EXAMPLE)));
});

test.each([
  ["", "no IMAGE line"],
  ["IMAGE", "line 1: IMAGE needs a file name"],
  ["\nIMAGE gone.png", 'line 2: there is no image "gone.png"'],
  ["IMAGE a.spr", /line 1: .*not a PNG/],
  ["IMAGE faces.png\nFRAME 1 1", 'line 2: "FRAME" is not a keyword. Did you mean "FRAMES"?'],
  ["IMAGE faces.png\r\nFRAMES 2", "line 2: FRAMES takes 2 numbers, not 1"],
  ["IMAGE faces.png\nFRAMES 10 1", /line 2: .*9×9 pixels, into 10 frames/],
  ["IMAGE faces.png\nFRAMES 0 1", "line 2: FRAMES takes whole numbers from 1"],
  ["IMAGE faces.png\nCOLLAYER 0 32", 'line 2: COLLAYER takes whole numbers from 0 to 31, not "32"'],
  ["IMAGE faces.png\nTRANSCOLOR 1 2 0x3", /line 2: TRANSCOLOR.*"0x3"/],
  ["IMAGE faces.png\nBITMASK 1", "line 2: BITMASK takes 0 numbers"],
])("%j is an error that names the file, the line and the cause", (text, message) => {
  expect(() => load(text)).toThrow(message);
  expect(() => load(text)).toThrow(/^Cannot load ".*a\.spr"/);
});

test("a damaged file loads, or is one of our own errors", () => {
  const file = folder({ "faces.png": faces() })("a.spr");
  const errors = errorsWhenDamaged(file, EXAMPLE, { seed: 5, runs: 1000 }, load_spr);
  expect(errors.length).toBeGreaterThan(300);
  expect(errors.filter((message) => !/a\.spr": (line \d+: |it has no IMAGE|it is not text)/.test(message))).toEqual([]);
});

test("objects share the sprite, animate at FRAMERATE, and lower layers are in front", async () => {
  const [front, back] = [load(EXAMPLE), load("IMAGE b.png\nDRAWLAYER 2", { "b.png": solid(4, 4, "yellow") })];
  const run = await playing(() => [front.create(0, 0)]);
  await run.step();
  expect([back.create(0, 0), front.create(20, 0)].map((made) => made.sprite === front.sprite)).toEqual([false, true]);
  for (let frame = 2; frame < 40; frame++) {
    await run.step();
    const color = colorsOf(front.sprite)[Math.floor((((frame * 1000) / 60) * 10) / 1024) % 4];
    expect([0, 3].map((x) => colorAt(run.screenshot(), x, 0))).toEqual([color, "yellow"]);
  }
});

test.each([
  ["COLLAYER 0 0", "COLLAYER 0 0", ["first", "second"]],
  ["COLLAYER 0 5 31", "COLLAYER 31", ["first"]],
  ["COLLAYER 0 1", "COLLAYER 2 0", ["second"]],
  ["COLLAYER 0 0", "", []],
  ["COLLAYER 0 0\nBITMASK", "COLLAYER 0 0", []],
  ["COLLAYER 0 0", "COLLAYER 0 0\nBITMASK", ["first", "second"]],
])("with %j and %j, those hit are %j", async (firstLines, secondLines, expected) => {
  const hits = [];
  const objects = [];
  const run = await playing(() =>
    Object.entries({ first: firstLines, second: secondLines }).map(([name, lines], i) => {
      class Named extends sge.dsp.Object {
        event_collision = () => hits.push(name);
      }
      return (objects[i] = load(`IMAGE faces.png\nFRAMES 2 2\nTRANSCOLOR 255 0 255\n${lines}`).create(
        10 + 2 * i,
        10,
        Named,
      ));
    }),
  );
  await run.step();
  expect([hits, objects[0].collision().length]).toEqual([expected, +expected.includes("first")]);
});
