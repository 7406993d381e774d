import * as sge from "sge";
import { describe, expect, test } from "vitest";
import { art, bytesOf, colorAt, colorsOf, folder, frames, noise, solid } from "../support.js";

const { Color, Font, Sprite, TileGrid } = sge.gfx;

describe("arguments", () => {
  test("go by position, by name, or both", () => {
    const calls = [
      [3, 3, 2, null, "red"],
      [3, 3, 2, { fill: "red" }],
      [3, 3, 2, undefined, { frame: 0, fill: "red", outline: undefined }],
      [{ radius: 2, x: 3, y: 3, fill: "red" }],
    ];
    for (const args of calls) {
      const sprite = new Sprite({ width: 5, height: 2 });
      sprite.draw_circle(...args);
      expect(art(sprite)).toEqual([".....", "..##."]);
    }
  });

  test.each([
    [
      (s) => s.draw_circle(1, 1, 1, { fil: "red" }),
      TypeError,
      'draw_circle has no parameter "fil". Did you mean "fill"?',
    ],
    [(s) => s.draw_circle(1, 1, 1, { antiAlias: true }), TypeError, 'Did you mean "anti_alias"?'],
    [(s) => s.draw_circle(1, 1, 1, 0, { frame: 0 }), TypeError, "frame is given twice"],
    [(s) => s.draw_circle(1, 1), TypeError, "draw_circle: radius is missing"],
    [(s) => s.draw_clear(0, 1), TypeError, "takes at most 1"],
    [(s) => s.draw_circle(NaN, 1, 1, { fill: "red" }), RangeError, "x must be a finite number, not NaN"],
    [(s) => s.draw_line(0, 0, Infinity, 1, "red"), RangeError, "x2 must be a finite number"],
    [(s) => s.draw_line(0, 0, 1e300, 1, "red"), RangeError, "within ±2^48"],
    [(s) => s.draw_dot("1", 1, "red"), TypeError, 'not "1"'],
    [(s) => s.draw_dot(1, 1, "rad"), RangeError, '"rad" is not a colour. Did you mean "red"?'],
    [(s) => s.draw_dot(1, 1, "#12g"), RangeError, "3, 4, 6 or 8 digits"],
    [(s) => s.draw_dot(1, 1, [0, 0, 256]), RangeError, "from 0 to 255, not 256"],
    [(s) => s.draw_dot(1, 1, "red", 0.5), RangeError, "frame must be a whole number"],
    [(s) => s.draw_dot(1, 1, "red", { blend_mode: 2.5 }), RangeError, "blend_mode must be a whole number"],
    [(s) => s.draw_polygon([[0, 0], [3, 3], [1, NaN]], { fill: "red" }), RangeError, "NaN"], // prettier-ignore
    [(s) => s.draw_polygon([[0, 0]], { fill: "red" }), RangeError, "at least 3 points"],
    [(s) => s.draw_sprite(null, 0, 0, 0), TypeError, "a Sprite or a TileGrid, not null"],
    [(s) => s.draw_text(new Font(), "a", 0, 0, { halign: "centre" }), RangeError, 'Did you mean "center"?'],
    [(s) => s.draw_shader(0, 0, 4, 4, (x, y) => (x + y < 6 ? "red" : [NaN, 0, 0])), RangeError, "the shader's result"],
    [(s) => s.delete_frame(2), RangeError, "there is no frame 2; the sprite has 2"],
    [(s) => s.delete_frame(-3), RangeError, "there is no frame -3"],
    [(s) => s.get_pixel(4, 0), RangeError, "outside the 4×4 sprite"],
    [(s) => (s.width = -1), RangeError, "width must be at least 0"],
    [(s) => (s.size = [2 ** 14, 2 ** 14]), RangeError, "limit of 2^28 pixels"],
    [(s) => s.resize_canvas(1e6, 1e6), RangeError, "limit of 2^28 pixels"],
    [(s) => s.rotate(NaN), RangeError, "NaN"],
    [(s) => (s.origin_x = NaN), RangeError, "origin_x"],
    [() => Sprite.from_rgba(2, 2, new Uint8Array(15)), RangeError, "16 for 2×2 pixels, not 15"],
    [() => Sprite.from_rgba(1, 1, new Uint32Array(4)), TypeError, "an array of bytes"],
    [(s) => Sprite.from_tween(s, 1e9), RangeError, "limit"],
  ])("%s is a clear error and changes nothing", (act, kind, message) => {
    const sprite = noise(4, 4);
    sprite.append_frame();
    const before = [bytesOf(sprite), sprite.origin_x];
    expect(() => act(sprite)).toThrow(message);
    expect(() => act(sprite)).toThrow(kind);
    expect([bytesOf(sprite), sprite.origin_x]).toEqual(before);
  });

  test("fractions round as in Python", () => {
    const sprite = new Sprite({ width: 4.5, height: 1.5 });
    for (const x of [-0.5, 2.5]) sprite.draw_dot(x, 0.5, "red");
    expect(art(sprite)).toEqual(["#.#.", "...."]);
  });
});

test("a Color converts, compares and indexes as in Python", () => {
  const color = new Color("TEAL");
  expect([String(color), Number(color), [...color], color[1], JSON.stringify(color)]).toEqual([
    "teal",
    0x008080,
    [0, 128, 128, 255],
    128,
    '"#008080"',
  ]);
  color[3] = 16.5;
  expect([`${color}`, color.equals([0, 128, 128, 16]), color.equals("teal")]).toEqual(["#00808010", true, false]);
  expect(() => (color.red = -1)).toThrow(RangeError);
});

test("copies and extended frames never share their changes", () => {
  const original = frames(["red", "lime"]);
  const [copy, [first], longer] = [original.copy(), original.get_spritelist(), solid(1, 1, "blue")];
  longer.extend(original);
  original.swap_color("red", "white");
  copy.mirror();
  copy.draw_dot(0, 0, "navy", 1);
  first.delete_frame(0);
  expect([original, copy, first, longer].map(colorsOf)).toEqual([["white", "lime"], ["red", "navy"], [], ["blue", "red", "lime"]]); // prettier-ignore
  expect(() => first.get_pixel(0, 0)).toThrow("no frames");
});

test("a sprite can be drawn on itself, and extended by itself", () => {
  const sprite = new Sprite({ width: 4, height: 1 });
  sprite.draw_dot(0, 0, "red");
  sprite.extend(sprite);
  sprite.draw_sprite(sprite, 0, 1, 0);
  expect([art(sprite, 0), art(sprite, 1)]).toEqual([["##.."], ["##.."]]);
});

test("a change shows at once through a colour key", () => {
  const sprite = solid(2, 1, "fuchsia", { transparent: new Color("fuchsia") });
  expect(art(sprite)).toEqual([".."]);
  sprite.draw_shader(1, 0, 1, 1, (x) => (x === 0 ? "red" : "fuchsia"));
  expect(art(sprite)).toEqual([".#"]);
  sprite.swap_color("red", "fuchsia");
  expect(art(sprite)).toEqual([".."]);
  sprite.transparent = false;
  expect(art(sprite)).toEqual(["##"]);
});

test("get_pixels is by column, and get_rgba is a copy", () => {
  const sprite = new Sprite({ width: 3, height: 2 });
  sprite.draw_dot(2, 1, "red");
  sprite.get_rgba().fill(9);
  expect(sprite.get_pixels().map((column) => column.map(String))).toEqual([["#00000000", "#00000000"], ["#00000000", "#00000000"], ["#00000000", "red"]]); // prettier-ignore
});

test("factories make instances of the subclass that they are called on", () => {
  class Tile extends Sprite {
    width_in_tiles = 1;
  }
  const made = [
    Tile.from_rgba(1, 1, [1, 2, 3, 4]),
    Tile.from_text(new Font(), "a"),
    new Tile().copy(),
    Tile.from_tween(new Sprite(), 2),
  ];
  expect(made.map((sprite) => sprite instanceof Tile && sprite.width_in_tiles)).toEqual([1, 1, 1, 1]);
});

test("a tween turns about the middle of a canvas that holds every frame", () => {
  const tween = Sprite.from_tween(solid(8, 6, "red", { origin_x: 4, origin_y: 3 }), 2, { rotation: 90 });
  expect([tween.size, tween.origin_x, tween.origin_y]).toEqual([[10, 10], 5, 5]);
  expect([art(tween, 0)[2], art(tween, 1)[1]]).toEqual([".########.", "..######.."]);
});

test("from_grid cuts row by row, with a colour key and masks", () => {
  const sheet = solid(5, 4, "fuchsia");
  ["red", "lime", "blue", "white"].forEach((color, i) => sheet.draw_dot(2 * (i % 2), 2 * (i >> 1), color));
  const file = folder({ "sheet.png": sheet })("sheet.png");
  const sprite = Sprite.from_grid(file, 2, 2, { transparent: "fuchsia" });
  expect([sprite.size, colorsOf(sprite), sprite.get_mask(3)]).toEqual([[2, 2], ["red", "lime", "blue", "white"], [[true, false], [false, false]]]); // prettier-ignore
  expect(() => Sprite.from_grid(file, 2, 5)).toThrow(/sheet.png.*5×4 pixels, into 2×5 frames/);
});

test.each([
  ["orthogonal", [8, 8], [4, 4]],
  ["isometric", [10, 6], [6, 2]],
  ["hexagonal", [7, 10], [3, 6]],
  ["isohex", [10, 7], [6, 3]],
])("a %s TileGrid has its size, and its last tile in its place", (render_method, size, corner) => {
  const grid = new TileGrid([null, null, null, solid(4, 4, "red")], {
    render_method,
    section_length: 2,
    tile_width: 4,
    tile_height: 4,
    meta: 1,
  });
  grid.draw_clear();
  const rendered = grid.copy().render();
  expect([
    rendered.size,
    colorAt(rendered, ...corner),
    colorAt(rendered, corner[0] - 1, corner[1]),
    colorAt(rendered, corner[0], corner[1] - 1),
  ]).toEqual([size, "red", "#00000000", "#00000000"]);
});
