import * as sge from "sge";
import { expect, test } from "vitest";
import { art, bytesOf, colorAt, colorsOf, crop, DEJAVU, execute, frames, inkBox, solid } from "../support.js";
import { ink, look } from "./fonts.js";

const { Font, Sprite } = sge.gfx;

test("every text case recorded from the Python SGE holds", async () => {
  const { stdout } = await execute(process.execPath, [
    "test/conformance/sprite/run.mjs",
    "test/conformance/text/v2.jsonl",
  ]);
  expect(stdout).toMatch(/^240 passed, 0 failed$/m);
});

test("the default font is legible, smooth or not", () => {
  expect(
    art(Sprite.from_text(new Font({ size: 10 }), "HI-T", { anti_alias: false })).filter((row) => row.includes("#")),
  ).toMatchInlineSnapshot(`
    [
      ".#...#..#....######",
      ".#...#..#.......#..",
      ".#...#..#.......#..",
      ".#####..#.......#..",
      ".#...#..#.###...#..",
      ".#...#..#.......#..",
      ".#...#..#.......#..",
    ]
  `);
  const alphas = (anti_alias) =>
    new Set(
      Sprite.from_text(new Font(), "Score", { anti_alias })
        .get_rgba()
        .filter((_, i) => i % 4 === 3),
    ).size;
  expect([alphas(false), alphas(true) > 20]).toEqual([2, true]);
});

test("a size is at most 4096, and at least 1", () => {
  expect(() => new Font({ size: 1e6 })).toThrow("at most 4096");
  expect(look(new Font({ size: -3 }))).toBe(look(new Font({ size: 1 })));
});

test("an infinite width or height is no limit", () => {
  const font = new Font();
  expect(look(font, "a b", { width: Infinity, height: Infinity })).toBe(look(font, "a b"));
  expect(() => font.get_width("a", NaN)).toThrow("width must be a finite number");
});

test.each([
  [{}, {}],
  [{ italic: true, underline: true }, { color: "#ffff00c0" }],
  [{}, { outline: "red", outline_thickness: 3 }],
])("text that is partly off a sprite is a crop of the whole, in %j with %j", (style, options) => {
  const font = new Font(DEJAVU, 20, style);
  const whole = solid(200, 40, "navy");
  whole.draw_text(font, "Wavy fjord, Type", 0, 0, options);
  for (const [x, y] of [
    [0, 0],
    [31, 9],
    [150, 14],
  ]) {
    const part = solid(30, 10, "navy");
    part.draw_text(font, "Wavy fjord, Type", -x, -y, options);
    expect(bytesOf(part)).toBe(bytesOf(crop(whole, x, y, 30, 10)));
  }
});

test("text that is drawn again and again, in turn with other text, keeps its pixels", () => {
  const outlines = [
    [1, "red"],
    [2, "red"],
    [2, "#f008"],
  ].map(([outline_thickness, outline]) => ({ outline, outline_thickness }));
  const choices = [
    {},
    { anti_alias: false },
    { width: 50 },
    { width: 90 },
    ...outlines,
    { ...outlines[0], anti_alias: false },
  ];
  const looks = (fontOf) =>
    choices.flatMap((options) => ["one two three four", "five"].map((text) => look(fontOf(), text, options)));
  const [font, expected] = [new Font({ size: 15 }), looks(() => new Font({ size: 15 }))];
  for (let round = 0; round < 4; round++) expect(looks(() => font)).toEqual(expected);
});

test("a line far wider than any sprite can be is drawn where it shows", () => {
  const font = new Font({ size: 300 });
  const [long, short] = ["x".repeat(20_000), "xxx"].map((text) => {
    const sprite = new Sprite({ width: 300, height: 300 });
    sprite.draw_text(font, text, 0, 0, { color: "#ffffff80", outline: "red", outline_thickness: 1 });
    return bytesOf(sprite);
  });
  expect(long).toBe(short);
});

test("a subclass can set a font up late, and a new name changes it", () => {
  class Title extends Font {
    override __init__(scale: number): void {
      super.__init__(DEJAVU, 10 * scale);
    }
  }
  const title = new Title(2 as never);
  expect([look(title), Font.name, sge.Font.name]).toEqual([look(new Font(DEJAVU, 20)), "Font", "Font"]);
  title.name = null;
  expect(look(title)).toBe(look(new Font({ size: 20 })));
});

test.each([null, DEJAVU])("bold, italic and underline each show, in %s", (name) => {
  const font = new Font(name, 30);
  const plain = ink(font);
  font.bold = true;
  expect(ink(font)).toBeGreaterThan(1.2 * plain);
  const rows = art(Sprite.from_text(new Font(name, 30, { italic: true }), "I")).filter((row) => row.includes("#"));
  expect(rows[0].indexOf("#") - rows.at(-1).indexOf("#")).toBeGreaterThanOrEqual(3);
  expect(art(Sprite.from_text(new Font(name, 30, { underline: true }), "a  a")).some((row) => !row.includes("."))).toBe(
    true,
  );
});

test("an outline surrounds the text evenly, and is no denser where it overlaps", () => {
  const font = new Font({ size: 24 });
  const [left, top, right, bottom] = inkBox(Sprite.from_text(font, "ill"));
  const outlined = Sprite.from_text(font, "ill", { color: "#0000", outline: "#ff000080", outline_thickness: 4 });
  expect(inkBox(outlined).map((edge, i) => Math.abs(edge - [left, top, right + 8, bottom + 8][i]) <= 1)).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect(Math.max(...outlined.get_rgba().filter((_, i) => i % 4 === 3))).toBe(128);
  expect(outlined.width).toBe(font.get_width("ill", { outline_thickness: 4 }));
});

test("text wraps between words, then inside them, and is cut to its box", () => {
  const font = Font.from_sprite(solid(1, 1, "white"), "x", { size: 1 });
  const lines = (text, options) =>
    art(Sprite.from_text(font, text, options))
      .slice(0, -1)
      .map((row) => row.replace(/\.+$/, ""));
  expect(lines("xx x   xxx xxxxxxx", { width: 5 })).toEqual(["##.#", "###", "####", "###"]);
  expect(lines("x\r\n\nxx\n")).toEqual(["#", "", "##"]);
  expect(lines("xxx", { width: 1 })).toEqual(["#", "#", "#"]);
  expect(lines("x\nxx\nxxx", { height: 3, valign: "bottom" })).toEqual(["##", "###"]);
  expect(font.get_height("xx ".repeat(200_000), 3)).toBe(200_001);
  expect(Sprite.from_text(font, "").size).toEqual([0, 0]);
});

test("a sprite font takes maps, the other case, a stand-in and characters beyond 16 bits", () => {
  const glyphs = frames(["red", "lime", "blue"], 1, 1);
  for (const chars of [
    { A: 0, "😀": 1, null: 2 },
    new Map([
      ["A", 0],
      ["😀", 1],
      [null, 2],
    ]),
    ["A", "😀", null],
  ]) {
    const text = Sprite.from_text(Font.from_sprite(glyphs, chars, 0, 0, 1), "a😀?");
    expect([0, 1, 2].map((x) => colorAt(text, x, 0))).toEqual(colorsOf(glyphs));
  }
  expect(Font.from_sprite(glyphs, { A: 0 }).size).toBe(12);
});

test("from_text is what draw_text draws, and a blend mode leaves the rest of the box alone", () => {
  const font = new Font({ size: 18 });
  const [drawn, stamped, multiplied] = [1, 2, 3].map(() => solid(80, 30, "teal"));
  drawn.draw_text(font, "Wavy", 70, 25, { halign: "right", valign: sge.ALIGN_BOTTOM });
  stamped.draw_sprite(Sprite.from_text(font, "Wavy", { halign: sge.ALIGN_RIGHT, valign: "bottom" }), 0, 70, 25);
  expect(distance(drawn, stamped)).toBeLessThanOrEqual(2);
  multiplied.draw_text(font, "Wavy", 0, 0, { blend_mode: sge.BLEND_RGBA_MULTIPLY });
  expect(bytesOf(multiplied)).toBe(bytesOf(solid(80, 30, "teal")));
});

function distance(a, b) {
  const other = b.get_rgba();
  return Math.max(...[...a.get_rgba()].map((level, i) => Math.abs(level - other[i])));
}

test("a box that cuts a sprite font's line at both ends keeps its middle rows", () => {
  const glyph = solid(1, 4, "white");
  glyph.draw_erase(0, 2, 1, 1);
  const page = new Sprite({ width: 1, height: 8 });
  page.draw_text(Font.from_sprite(glyph, "x", { size: 4 }), "x", 0, 4, { height: 2, valign: "middle" });
  expect(art(page).join("")).toBe("...#....");
});

test("the flat API's last line has the gap between lines too, and that of 2.0 has none", () => {
  const [flat, modern] = [new sge.Font(null, { size: 100 }), new Font({ size: 100 })];
  expect(flat.get_size("a\na")[1]).toBe(2 * modern.linesize);
  expect(modern.get_height("a\na")).toBeLessThan(2 * modern.linesize);
});
