// What the 0.9.1 and 0.6.0 manuals say of sge.Sprite, in their order. The recorded cases check each shape's pixels.
import * as sge from "sge";
import { describe, expect, onTestFinished, test } from "vitest";
import { art, bytesOf, colorAt, colorsOf, crop, folder, frames, inkBox, noise, solid, started } from "../support.js";

const { Font, Game, Room, Sprite, StellarClass } = sge;

/** Makes a game, with some files in the last of its image directories. */
function gameWith(files = {}, options = {}) {
  const inside = folder(files);
  sge.image_directories.push(inside());
  onTestFinished(() => void sge.image_directories.pop());
  return Object.assign(new Game(40, 30, options), { inside });
}

describe("attributes", () => {
  test("setting the size loses pixels, and an object's scale does not", () => {
    gameWith();
    const sprite = noise(4, 4, 1, Sprite);
    const before = bytesOf(sprite);
    expect(new StellarClass(0, 0, { sprite, image_xscale: 0.25, image_yscale: 0.5 }).image_width).toBe(1);
    expect(bytesOf(sprite)).toBe(before);
    [sprite.width, sprite.height] = [1, 1];
    [sprite.width, sprite.height] = [4, 4];
    expect(bytesOf(sprite)).toBe(bytesOf(solid(4, 4, sprite.get_pixel(0, 0))));
  });

  test("without alpha, the top-right pixel is the colour key, unless transparent is off", () => {
    const picture = solid(3, 1, "white");
    picture.draw_dot(0, 0, "black");
    const withoutAlpha = Buffer.from([0, 0, 2, ...Array(9).fill(0), 3, 0, 1, 0, 24, 0, 0, 0, 0, ...Array(6).fill(255)]);
    gameWith({ "keyed.tga": withoutAlpha, "alpha.png": picture });
    const sprites = [new Sprite("keyed"), new Sprite("keyed", { transparent: false }), new Sprite("alpha")];
    expect(sprites.flatMap((sprite) => art(sprite))).toEqual(["#..", "###", "###"]);
  });

  test("the origin, the rate and the box are suggestions that an object takes", async () => {
    const game = gameWith({ "dot-strip2.png": frames(["red", "lime"], 4, 6) }, { fps: 20 });
    const sprite = new Sprite("dot", { origin_x: 1, origin_y: 2, fps: 10 });
    expect(sprite).toMatchObject({ speed: 0.5, bbox_x: -1, bbox_y: -2, bbox_width: 4, bbox_height: 6 });
    Object.assign(sprite, { speed: 0.25, bbox_x: 3, bbox_y: 3, bbox_width: 2, origin_x: 4 });
    [sprite.bbox_x, sprite.bbox_y] = [null, null];
    const object = new StellarClass(10, 10, { sprite: "dot" });
    expect(object).toMatchObject({ image_fps: 5, bbox_left: 6, bbox_top: 8, bbox_width: 2, bbox_height: 6 });
    new Room([object]);
    const run = await started(game);
    await run.step(4);
    expect([5, 6].map((x) => colorAt(run.screenshot(), x, 8))).toEqual(["black", "lime"]);
  });

  test.each(["name", "id", "frames"])("%s is read-only", (name) => {
    expect(() => (new Sprite()[name] = 2)).toThrow(TypeError);
  });
});

describe("the constructor", () => {
  const [red, lime, blue] = ["red", "lime", "blue"].map((color) => solid(2, 2, color));

  test.each([
    [{ "a.png": red }, ["red"]],
    [{ "a.jpg": solid(8, 8, "white").encode("jpg") }, ["white"]],
    [{ "a-10.png": blue, "a-9.png": lime, "a_0.png": red }, ["red", "lime", "blue"]],
    [{ "a-strip2.png": frames(["red", "lime"]) }, ["red", "lime"]],
    [{ "a_strip3.png": frames(["red", "lime", "blue"]) }, ["red", "lime", "blue"]],
  ])("finds files by name (%#)", (files, colors) => {
    gameWith(files);
    expect(colorsOf(new Sprite("a"))).toEqual(colors);
    expect(() => new Sprite("b")).toThrow(sge.IOError);
  });

  test("without a name, it is clear, 32 pixels each way, and named by a string", () => {
    expect(bytesOf(new Sprite())).toBe(bytesOf(solid(32, 32, "#0000")));
    expect([new Sprite(null, null, 5).size, typeof new Sprite().name]).toEqual([[5, 32], "string"]);
  });

  test("the id is the one given, or the name, changed if that is taken", () => {
    const game = gameWith({ "a.png": red });
    const sprites = [new Sprite("a"), new Sprite("a"), new Sprite("a", 7)];
    expect(sprites.map(({ name, id }) => [name, id])).toEqual([
      ["a", "a"],
      ["a", "a1"],
      ["a", 7],
    ]);
    expect([...game.sprites.values()]).toEqual(sprites);
  });

  test("takes the order of 0.9.1 and that of 0.6.0", () => {
    const expected = {
      transparent: false,
      origin_x: 1,
      origin_y: 0,
      fps: 9,
      bbox_x: 2,
      bbox_y: 3,
      bbox_width: 4,
      bbox_height: 5,
    };
    expect(new Sprite(null, null, 8, 8, false, 1, 0, 9, 2, 3, 4, 5)).toMatchObject(expected);
    expect(new Sprite(null, null, 8, 8, 1, 0, false, 9, 2, 3, 4, 5)).toMatchObject(expected);
  });
});

test("blank frames are appended and inserted, and frames are deleted and cleared", () => {
  const sprite = new Sprite();
  sprite.draw_dot(0, 0, "red");
  sprite.append_frame();
  sprite.draw_dot(0, 0, "lime", 1);
  sprite.insert_frame(1);
  expect(colorsOf(sprite)).toEqual(["red", "#00000000", "lime"]);
  sprite.delete_frame(1);
  sprite.draw_clear(0);
  expect(colorsOf(sprite)).toEqual(["#00000000", "lime"]);
  sprite.draw_clear();
  expect(colorsOf(sprite)).toEqual(["#00000000", "#00000000"]);
});

describe.each([
  ["draw_dot", () => [3, 4, "red"], [3, 4, 3, 4]],
  ["draw_line", (smooth) => [2, 3, 12, 8, "red", 3, smooth], [2, 2, 12, 9]],
  ["draw_rectangle", () => [2, 3, 10, 6, "red", "blue", 2], [2, 3, 11, 8]],
  ["draw_ellipse", (smooth) => [2, 3, 10, 8, "red", "blue", 2, smooth], [2, 3, 11, 10]],
  ["draw_circle", (smooth) => [8, 7, 5, "red", "blue", 2, smooth], [3, 2, 12, 11]],
  ["draw_sprite", () => [frames(["#0000", "red"], 3, 2), 1, 5, 6], [5, 6, 7, 7]],
  [
    "draw_text",
    (smooth) => [new Font({ size: 14 }), "H", 2, 0, null, null, "red", sge.ALIGN_LEFT, sge.ALIGN_TOP, smooth],
    [3, 3, 10, 12],
  ],
])("%s", (method, argsFor, box) => {
  function drawn(smooth, frame) {
    const sprite = new Sprite(null, null, 16, 16);
    sprite.append_frame();
    sprite[method](...argsFor(smooth), frame);
    return sprite;
  }
  const colorsIn = (sprite) =>
    new Set(
      sprite
        .get_pixels()
        .flat()
        .filter(({ alpha }) => alpha > 0)
        .map(String),
    );

  test("draws where it is told, in its colours, on one frame or all", () => {
    const [all, second] = [drawn(false, null), drawn(false, 1)];
    expect([inkBox(all), art(all, 1), art(second, 1)]).toEqual([box, art(all), art(all)]);
    expect(art(second).join("")).not.toContain("#");
    expect(colorsIn(all)).toEqual(
      new Set(
        argsFor()
          .filter((arg) => arg === "blue")
          .concat("red"),
      ),
    );
  });

  if (argsFor.length > 0) test("can be anti-aliased", () => expect(colorsIn(drawn(true, 0)).size).toBeGreaterThan(4));
});

test("draw_sprite has 13 blend modes, and null is the normal one", () => {
  const modes = Object.keys(sge).filter((name) => name.startsWith("BLEND_"));
  const results = [...modes.map((name) => sge[name]), null].map((mode) => {
    const target = noise(6, 6, 1, Sprite);
    target.draw_sprite(noise(6, 6, 2), 0, 0, 0, null, mode);
    return bytesOf(target);
  });
  expect([new Set(results).size, results.at(-1)]).toEqual([13, results[modes.indexOf("BLEND_NORMAL")]]);
});

describe("draw_text", () => {
  const block = () => Font.from_sprite(solid(4, 4, "white"), "x", { size: 4 });
  function drawn(text, options) {
    const sprite = new Sprite(null, null, 60, 60);
    sprite.draw_text(block(), text, 30, 30, options);
    return sprite;
  }

  test("is black, and as wide and as tall as it needs, unless a width splits its lines", () => {
    expect([colorAt(drawn("x"), 30, 30), inkBox(drawn("xx xx\nx")), inkBox(drawn("xx xx", { width: 12 }))]).toEqual([
      "black",
      [30, 30, 49, 37],
      [30, 30, 37, 37],
    ]);
  });

  test.each([
    ["ALIGN_LEFT", 30, 30],
    ["ALIGN_CENTER", 24, 28],
    ["ALIGN_RIGHT", 17, 25],
  ])("%s places the box and each line", (halign, long, short) => {
    const rows = art(drawn("xxx\nx", { halign: sge[halign] }));
    expect([rows[30].indexOf("#"), rows[34].indexOf("#")]).toEqual([long, short]);
  });

  test.each([
    ["ALIGN_TOP", 30, 4],
    ["ALIGN_MIDDLE", 28, 8],
    ["ALIGN_BOTTOM", 26, 12],
  ])("%s places the box, and says which lines a low one keeps", (valign, top, width) => {
    expect(inkBox(drawn("x\nxx\nxxx", { height: 4, valign: sge[valign] }))).toEqual([30, top, 29 + width, top + 3]);
  });
});

test("save writes a reel without gaps, or raises IOError", () => {
  const { inside } = gameWith({ "a-strip2.png": noise(6, 2) });
  new Sprite("a").save(inside("out.png"));
  expect(bytesOf(new Sprite("out"))).toBe(bytesOf(noise(6, 2)));
  expect(() => new Sprite("a").save(inside("no/out.png"))).toThrow(sge.IOError);
});

test("a destroyed sprite loses its id, and still shows where it is in use", async () => {
  const game = gameWith({ "a.png": solid(2, 2, "red") });
  new Room([new StellarClass(0, 0, { sprite: new Sprite("a") })]);
  game.sprites.get("a").destroy();
  expect(() => new StellarClass(0, 0, { sprite: "a" })).toThrow('none of the sprites has the id "a"');
  const run = await started(game);
  await run.step();
  expect(colorAt(run.screenshot(), 0, 0)).toBe("red");
});

test("from_tileset takes tiles from left to right, then from top to bottom", () => {
  const sheet = noise(12, 12);
  gameWith({ "sheet.png": sheet });
  const sprite = Sprite.from_tileset("sheet", "tiles", 1, 2, 2, 2, 1, 3, 4, 3, 5, 6);
  const corners = [
    [1, 2],
    [6, 2],
    [1, 8],
    [6, 8],
  ];
  expect(sprite).toMatchObject({ id: "tiles", origin_x: 5, origin_y: 6, fps: 0 });
  expect(sprite.get_spritelist().map(bytesOf)).toEqual(corners.map(([x, y]) => bytesOf(crop(sheet, x, y, 4, 3))));
});

test("from_screenshot takes the screen, or what is right of x and below y, and can be saved", async () => {
  const game = gameWith();
  new Room([new StellarClass(30, 25, { sprite: solid(20, 20, "red") })]);
  await (await started(game)).step();
  Sprite.from_screenshot().save(game.inside("foo.png"));
  expect(bytesOf(crop(new Sprite("foo"), 30, 25, 10, 5))).toBe(bytesOf(solid(10, 5, "red")));
  expect([Sprite.from_screenshot(30, 25), Sprite.from_screenshot(0, 0, 3, 2)].map(bytesOf)).toEqual(
    [solid(10, 5, "red"), solid(3, 2, "black")].map(bytesOf),
  );
});
