// Edge values and quirks of the Python SGE 2.0.2 that a game could depend on.
import assert from "node:assert";
import * as sge from "sge";
import { afterEach, describe, expect, test, vi } from "vitest";
import { art, bytesOf, colorAt, colorsOf, folder, frames, noise, solid } from "../support.js";

const { Color, Font, Sprite, TileGrid } = sge.gfx;
const warnings = () => vi.spyOn(console, "warn").mockImplementation(() => {}).mock.calls;

afterEach(() => vi.restoreAllMocks());

describe("a Color", () => {
  test.each([
    [0x12345678, "#345678"],
    [-1, "white"],
    [true, "#000001"],
    [[1, 2, 3, 4, 5], "#01020304"],
    [[true, -0.4, 254.5], "#0100fe"],
  ])("reads %j as %s", (value, text) => expect(String(new Color(value))).toBe(text));

  test.each([[NaN], [1.5], [[1, 2]], [null], [{}]])("refuses %j", (value) => {
    expect(() => new Color(value)).toThrow(/^Color must be/);
  });

  test("is not equal to what is no colour", () => {
    expect([null, undefined, "rad", {}, [1]].some((other) => new Color("red").equals(other))).toBe(false);
  });

  test("is told from another by deep comparison", () => {
    assert.notDeepStrictEqual(new Color("red"), new Color("blue"));
    assert.notDeepEqual(new Color("red"), new Color("#ff0000fe"));
    assert.deepStrictEqual(new Color("red"), solid(1, 1, "red").get_pixel(0, 0));
  });
});

test("a sprite takes a null directory and fps, booleans as numbers, and a new name", () => {
  const sprite = new Sprite(null, null, { width: true, fps: null, origin_x: true, bbox_y: false });
  sprite.name = "hero";
  expect([sprite.name, sprite.width, sprite.fps, sprite.origin_x, sprite.bbox_y]).toEqual(["hero", 1, 0, 1, 0]);
  sprite.fps = 5;
  sprite.fps = null;
  expect(sprite.fps).toBe(0);
});

describe("from_tileset", () => {
  const sheet = () =>
    folder({ "sheet.png": frames(["red", "lime", "blue", "white", "navy", "teal"], 1, 1) })("sheet.png");

  test.each([
    [{ rows: 0 }, 1],
    [{ columns: 0, rows: 3 }, 1],
    [{ columns: -2 }, 1],
    [{ columns: -2, rows: -2 }, 4],
  ])("with %j gives %i clear frames", (grid, count) => {
    const sprite = Sprite.from_tileset(sheet(), { ...grid, width: 2, height: 3 });
    expect([sprite.size, colorsOf(sprite)]).toEqual([[2, 3], Array(count).fill("#00000000")]);
  });

  test("steps by a width with its fraction", () => {
    expect(colorsOf(Sprite.from_tileset(sheet(), { columns: 4, width: 1.4 }))).toEqual(["red", "lime", "blue", "navy"]);
  });
});

test("a tween of no frames is one blank frame", () => {
  expect([0, -3].map((count) => art(Sprite.from_tween(solid(2, 1, "red"), count)))).toEqual([[".."], [".."]]);
});

test("centred text is drawn at the rounded origin of its sprite", () => {
  const font = Font.from_sprite(solid(2, 2, "white"), "a", { size: 2 });
  const text = Sprite.from_text(font, "a", { halign: "center", valign: "middle" });
  expect([art(text), text.origin_x, text.origin_y]).toEqual([["...", ".##", ".##"], 1.5, 1.5]);
});

test("calls with nothing to draw change nothing", () => {
  const sprite = noise(3, 3);
  sprite.swap_color(null, "red");
  sprite.swap_color(sprite.get_pixel(0, 0), null);
  sprite.draw_polygon([]);
  sprite.draw_polygon([], { outline: "red", outline_thickness: 0 });
  expect(bytesOf(sprite)).toBe(bytesOf(noise(3, 3)));
});

test("a shader gets coordinates in its area, column by column, and its fractions are dropped", () => {
  const sprite = new Sprite({ width: 3, height: 3 });
  const seen = [];
  sprite.draw_shader(1, 1, 5, 5, (x, y) => (seen.push(`${x}${y}`), [x + 0.9, y, 255.9, 255]));
  expect([seen, colorAt(sprite, 2, 1)]).toEqual([["00", "01", "10", "11"], "#0100ff"]);
});

test("resize_canvas drops the fractions of its size, but moves the origin by them", () => {
  const sprite = new Sprite({ width: 2, height: 2, origin_x: 1 });
  sprite.resize_canvas(3.75, 2.5);
  expect([sprite.size, sprite.origin_x]).toEqual([[3, 2], 1.875]);
});

test("a number that is no blend mode draws normally, with one warning", () => {
  const warned = warnings();
  const sprite = solid(3, 1, "red");
  [1, 99, 99].forEach((blend_mode, x) => sprite.draw_dot(x, 0, "#0000ff80", { blend_mode }));
  expect(sprite.get_pixels().flat().map(String)).toEqual(Array(3).fill("#7f0080"));
  expect(warned).toEqual([[expect.stringMatching(/blend_mode is 99.*BLEND_/)]]);
});

test("an unknown scale method repeats pixels, with one warning", () => {
  const warned = warnings();
  const [plain, odd, again] = [noise(3, 3), noise(3, 3), noise(3, 3)];
  plain.resize(7, 7, { scale_method: "noblur" });
  for (const sprite of [odd, again]) sprite.resize(7, 7, { scale_method: "smoth" });
  expect([bytesOf(odd), warned]).toEqual([bytesOf(plain), [[expect.stringMatching(/"smoth".*Did you mean "smooth"/)]]]);
});

test("saving a reel under the wrong count of frames warns once", () => {
  const warned = warnings();
  const [path, sprite] = [folder(), frames(["red", "lime"])];
  for (const name of ["a-strip2.png", "strip3.png", "a_strip3.png", "a_strip3.png"]) sprite.save(path(name));
  expect(warned).toEqual([[expect.stringMatching(/a_strip3.png.*End its name in "strip2"/)]]);
  sprite.save(path("b-strip2.gif"), { animated: true });
  expect(warned[1][0]).toMatch(/b-strip2.gif.*"animated"/);
});

describe("a TileGrid", () => {
  test("has a box that reaches past its far edges by its origin", () => {
    const grid = new TileGrid([null, null], { origin_x: 3, origin_y: 5 });
    expect([grid.bbox_x, grid.bbox_y, grid.bbox_width, grid.bbox_height]).toEqual([-3, -5, 19, 37]);
  });

  test("draws oversized tiles column by column", () => {
    const [red, lime] = ["red", "lime"].map((color) => solid(2, 2, color));
    const grid = new TileGrid([null, red, lime, null], { section_length: 2, tile_width: 1, tile_height: 1 });
    expect(colorAt(grid.render(), 1, 1)).toBe("red");
  });
});
