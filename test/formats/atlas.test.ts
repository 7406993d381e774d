import fs from "node:fs";
import * as sge from "sge";
import { expect, test, vi } from "vitest";
import {
  art,
  bytesOf,
  colorAt,
  colorsOf,
  crop,
  ENCODINGS,
  errorsWhenDamaged,
  folder,
  frames,
  noise,
  sample,
  solid,
  testWithSamples,
} from "../support.js";
import { catchWarnings } from "./warnings.js";

const { load_atlas, save_atlas } = sge.formats;
const COLORS = ["red", "lime", "blue", "white"];
const box = (x, y, w, h) => ({ x, y, w, h });

/** Four frames as Aseprite exports them, in an array. */
const aseprite = (meta = {}) => ({
  frames: COLORS.map((filename, i) => ({ filename, frame: box(2 * i, 0, 2, 2), duration: 100 * (i + 1) })),
  meta: { image: "sheet.png", ...meta },
});
const tagged = (tag) => aseprite({ frameTags: [{ name: "it", from: 0, to: 3, ...tag }] });
const textOf = (json) =>
  typeof json === "string" || Buffer.isBuffer(json) || json.encode ? json : JSON.stringify(json, null, 1);
const load = (json, files = { "sheet.png": frames(COLORS) }) =>
  load_atlas(folder({ "a.json": textOf(json), ...files })("a.json"));

test.each([
  [{}, "0123"],
  [{ direction: "reverse" }, "3210"],
  [{ direction: "pingpong" }, "012321"],
  [{ direction: "pingpong_reverse" }, "321012"],
  [{ direction: "pingpong", from: 2, to: 2 }, "2"],
  [{ from: 1, to: 2, repeat: "2" }, "1212"],
  [{ direction: "pingpong", to: 2, repeat: "3" }, "0121012"],
])("the tag %j plays %s", (tag, expected) => {
  const atlas = load(tagged(tag));
  expect(
    colorsOf(atlas.sprite("it"))
      .map((color) => COLORS.indexOf(color))
      .join(""),
  ).toBe(expected);
  const animator = atlas.animator();
  animator.play("it");
  for (const frame of expected) {
    animator.update(0.1 * (+frame + 1) - 0.01);
    expect(animator.frame_name).toBe(COLORS[frame]);
    animator.update(0.01);
  }
  expect([animator.finished, animator.frame]).toEqual(tag.repeat ? [true, +expected.at(-1)] : [false, +expected[0]]);
});

test("a hash keeps the file's order, even of numbers, and has TexturePacker's animations", () => {
  const entries = ["10", "9", "__proto__"].map(
    (name, i) => `"${name}": { "frame": ${JSON.stringify(box(2 * i, 0, 2, 2))} }`,
  );
  const atlas = load(`{ "frames": { ${entries} }, "animations": { "go": ["9", "10"] } }`, { "a.png": frames(COLORS) });
  expect([atlas.frame_names, atlas.animation_names]).toEqual([["10", "9", "__proto__"], ["go"]]);
  expect([null, "go", "__proto__"].map((name) => colorsOf(atlas.sprite(name)).join())).toEqual([
    "red,lime,blue",
    "lime,red",
    "blue",
  ]);
  expect(atlas.animator(["go"]).sprite.frames).toBe(2);
  expect(() => atlas.sprite("og")).toThrow(/no frame or animation "og".*go/);
});

test("a trimmed, rotated frame comes back upright at its full size, with its pivot", () => {
  const upright = noise(3, 2);
  const sheet = upright.copy();
  sheet.rotate(90);
  const frame = {
    frame: box(0, 0, 3, 2),
    rotated: true,
    trimmed: true,
    spriteSourceSize: box(1, 2, 3, 2),
    sourceSize: { w: 6, h: 5 },
    pivot: { x: 0.5, y: 1 },
  };
  const sprite = load({ frames: { frame } }, { "a.png": sheet }).sprite("frame");
  expect([bytesOf(sprite), sprite.origin_x, sprite.origin_y]).toEqual([bytesOf(crop(upright, -1, -2, 6, 5)), 3, 5]);
});

test("a slice's key holds until the next, and its pivot is the origin", () => {
  const keys = [1, 3].map((frame) => ({
    frame,
    bounds: box(frame - 1, 0, 1, 2),
    pivot: { x: 1, y: 2 },
    center: box(0, 1, 1, 1),
  }));
  const atlas = load(aseprite({ slices: [{ name: "feet", keys }] }));
  expect([atlas.slice_names, [0, 1, 2, 3].map((frame) => atlas.slice("feet", frame)?.x)]).toEqual([
    ["feet"],
    [undefined, 0, 0, 2],
  ]);
  expect(atlas.slice("feet", 1).center).toEqual({ x: 0, y: 1, width: 1, height: 1 });
  expect(atlas.sprite("lime")).toMatchObject({ origin_x: 1, origin_y: 2, fps: 5 });
});

test.each([
  ...Object.entries(ENCODINGS),
  ["tabs and blank lines", (text) => text.replaceAll("\n ", "\n\n\t")],
  ["escaped backslashes", (text) => text.replace("/", "\\\\")],
  ["bare backslashes", (text) => text.replace("/", "\\")],
  ["a comment and a last comma", (text) => `// by hand\n${text.replace(/\n}$/, ",\n}")}`],
  ["another letter case", (text) => text.replace(".png", ".PNG")],
])("saved with %s, it is the same", (_, save) => {
  const atlas = load(save(textOf(aseprite({ image: "my art/café €.png" }))), { "my art/café €.png": frames(COLORS) });
  expect([atlas.frame_names, colorsOf(atlas.sprite())]).toEqual([COLORS, COLORS]);
});

test("the sheet is found past a stale folder, or can be given", () => {
  expect(load(aseprite({ image: "C:\\art\\sheet.png" })).sprite().frames).toBe(4);
  const typed = textOf(aseprite({ image: "art/tiles/new.png" })).replaceAll("/", "\\");
  expect(load(typed, { "art/tiles/new.png": frames(COLORS) }).sprite().frames).toBe(4);
  const inside = folder({ "a.json": textOf(aseprite()), "other.png": frames(COLORS) });
  expect(() => load_atlas(inside("a.json"))).toThrow(/line \d+: "meta.image" names "sheet.png"/);
  expect(colorsOf(load_atlas(inside("a.json"), { image: inside("other.png") }).sprite())).toEqual(COLORS);
});

test.each([
  ["", "line 1: it is not JSON"],
  ['{\n"frames": [', "line 2: it is not JSON"],
  ["[]", "the file must be an object, not an array"],
  [{}, 'has no "frames"'],
  [frames(COLORS), "it is an image; give the file that lists its frames"],
  ["<plist/>", "a Cocos2d atlas (plist), which is not supported; export it as JSON"],
  ["[gd_resource type=1]", "a Godot resource"],
  [{ ...aseprite(), frames: [] }, '"frames" is empty'],
  [
    { ...aseprite(), frames: { a: { frame: box(7, 0, 2, 2) } } },
    '"frames.a.frame" reaches outside the image, which has 8×2',
  ],
  [{ ...aseprite(), frames: [{ frame: box(0, 0, "wide", 2) }] }, '"frames[0].frame.w" must be a number, not "wide"'],
  [{ ...aseprite(), frames: [{ frame: box(0, 0, 1, 1), sourceSize: { w: 1e8, h: 1e8 } }] }, "limit of 2^28"],
  [{ ...aseprite(), animations: { go: ["redd"] } }, 'Did you mean "red"'],
  [tagged({ to: 4 }), '"meta.frameTags[0].to" must be from 0 to 3'],
  [tagged({ direction: "up" }), 'not "up"'],
  [tagged({ repeat: "999999999" }), "frameTags[0].repeat"],
  ["[".repeat(1e5), "nested too deeply"],
])("a bad file names itself, the place and the cause (%#)", (json, message) => {
  expect(() => load(json)).toThrow(message);
  expect(() => load(json)).toThrow(/^Cannot load ".*a\.json"/);
});

test("a damaged file loads, or is one of our own errors", () => {
  const file = folder({ "sheet.png": frames(COLORS) })("a.json");
  const clean = JSON.stringify(tagged({ direction: "pingpong", repeat: "2" }));
  const errors = errorsWhenDamaged(file, clean, { seed: 6, runs: 1500 }, () => load_atlas(file).animator());
  expect(errors.length).toBeGreaterThan(300);
  expect(errors.filter((message) => !/a\.json": (line \d+: |it is not text)/.test(message))).toEqual([]);
});

function someSprites() {
  const ring = new sge.gfx.Sprite({ width: 20, height: 14, origin_x: 10, origin_y: 14 });
  ring.draw_circle(9, 6, 4, { outline: "teal" });
  return {
    ring,
    blink: Object.assign(frames([...COLORS, "#0000"], 3, 5), { fps: 8 }),
    "a b/é": solid(7, 1, "#10203040"),
  };
}

test.each([{}, { trim: false, padding: 0 }])("a saved atlas loads back, with %j", (options) => {
  const [file, sprites] = [folder()("out.json"), someSprites()];
  save_atlas(file, sprites, options);
  for (const [name, sprite] of Object.entries(sprites)) {
    const { origin_x, origin_y, fps } = sprite;
    expect(bytesOf(load_atlas(file).sprite(name))).toBe(bytesOf(sprite));
    expect(load_atlas(file).sprite(name)).toMatchObject({ origin_x, origin_y, fps });
  }
});

test("PixiJS's parser finds each saved frame, its trim and its anchor", async () => {
  const [inside, sprites] = [folder(), someSprites()];
  save_atlas(inside("out.json"), sprites);
  const json = JSON.parse(fs.readFileSync(inside("out.json"), "utf8"));
  const image = sge.gfx.Sprite.from_file(inside(json.meta.image));
  vi.stubGlobal("navigator", { userAgent: "" });
  const { BufferImageSource, Spritesheet, Texture } = await import("pixi.js");
  const source = new BufferImageSource({ resource: image.get_rgba(), width: image.width, height: image.height });
  const sheet = new Spritesheet(new Texture({ source }), json);
  await sheet.parse();
  const cut = ({ frame, trim, orig }) =>
    crop(
      crop(image, frame.x, frame.y, frame.width, frame.height),
      -(trim?.x ?? 0),
      -(trim?.y ?? 0),
      orig.width,
      orig.height,
    );
  expect(bytesOf(cut(sheet.textures.ring))).toBe(bytesOf(sprites.ring));
  expect([sheet.textures.ring.frame.width, sheet.textures.ring.defaultAnchor]).toEqual([8, { x: 0.5, y: 1 }]);
  expect(sheet.animations.blink.map((texture) => colorAt(cut(texture), 2, 4))).toEqual(colorsOf(sprites.blink));
});

test("a save that cannot be done leaves what was there", () => {
  catchWarnings();
  const inside = folder({ "out.png": "old", "out.json/.keep": "" });
  expect(() => save_atlas(inside("out.json"), someSprites())).toThrow("it is a folder");
  expect(() => save_atlas(inside("out.png"), someSprites())).toThrow("JSON file");
  expect(() => save_atlas(inside("b.json"), [solid(1, 1, "red"), solid(1, 1, "red")])).toThrow("two things");
  expect(() => save_atlas(inside("b.json"), {})).toThrow("no frame");
  expect([fs.readdirSync(inside()), fs.readFileSync(inside("out.png"), "utf8")]).toEqual([
    ["out.json", "out.png"],
    "old",
  ]);
});

test("a sheet replaces only the one that was saved with its atlas", () => {
  const warnings = catchWarnings();
  const picture = Buffer.from(solid(2, 2, "navy").encode());
  const inside = folder({ "k.png": picture });
  const save = (name, color) => save_atlas(inside(name), { it: solid(2, 2, color) });
  const colorIn = (name) => colorsOf(load_atlas(inside(name)).sprite())[0];
  for (const color of ["red", "lime"]) for (const name of ["k.json", "own.json"]) save(name, color);
  expect(fs.readdirSync(inside())).toEqual(["k.atlas.png", "k.json", "k.png", "own.json", "own.png"]);
  expect([colorIn("k.json"), colorIn("own.json"), fs.readFileSync(inside("k.png"))]).toEqual(["lime", "lime", picture]);
  expect(warnings).toEqual([expect.stringMatching(/k.png" is another picture and stays.*k.atlas.png/)]);

  fs.writeFileSync(inside("k.atlas.png"), picture);
  expect(() => save("k.json", "red")).toThrow("other pictures; choose another name");
  expect(colorIn("k.json")).toBe("navy");
});

test.each([
  ["sge", 2, "a.png"],
  ["sge", 3, "a.atlas.png"],
  ["TexturePacker", 2, "a.atlas.png"],
])("without a checksum, an atlas by %s that is %d pixels wide gets the sheet %s", (app, w, expected) => {
  catchWarnings();
  const inside = folder({
    "a.json": textOf({ meta: { app, image: "a.png", size: { w, h: 2 } } }),
    "a.png": solid(2, 2, "red"),
  });
  save_atlas(inside("a.json"), someSprites());
  expect(JSON.parse(fs.readFileSync(inside("a.json"), "utf8")).meta.image).toBe(expected);
});

test("saved stills with numbered names stay stills, in their order", () => {
  const file = folder()("a.json");
  save_atlas(file, { tile2: solid(1, 1, "red"), tile1: solid(1, 1, "lime") });
  expect([load_atlas(file).animation_names, colorsOf(load_atlas(file).sprite())]).toEqual([[], ["red", "lime"]]);
});

testWithSamples("real exports load, each frame at its stated size and each animation with its frames", () => {
  const names = fs.readdirSync(sample("atlas"), { recursive: true }).filter((name) => name.endsWith(".json"));
  expect(names.length).toBeGreaterThanOrEqual(5);
  for (const file of names.map((name) => sample(`atlas/${name}`))) {
    const [atlas, json] = [load_atlas(file), JSON.parse(fs.readFileSync(file, "utf8"))];
    const sprites = atlas.frame_names.map((name) => atlas.sprite(name));
    expect(sprites.map(({ size }) => size)).toEqual(
      Object.values(json.frames).map(({ sourceSize: { w, h } }) => [w, h]),
    );
    expect(art(sprites[0]).join("")).toContain("#");
    const expected = [...(json.meta.frameTags ?? []).map(({ name }) => name), ...Object.keys(json.animations ?? {})];
    expect(atlas.animator().animations).toEqual(expected);
  }
});
