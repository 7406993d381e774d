import fs from "node:fs";
import * as sge from "sge";
import { expect, test } from "vitest";
import { art, bytesOf, colorAt, colorsOf, DEJAVU, execute, folder, frames, inkBox, root, solid } from "../support.js";

const { Font, Sprite } = sge.gfx;
const ink = (font, text = "Hamburg", options = {}) =>
  Sprite.from_text(font, text, options)
    .get_rgba()
    .reduce((sum, level, i) => sum + (i % 4 === 3 ? level : 0), 0);

/** The widths of a text in fonts of these names, on a machine that has only the fonts in one folder. */
async function widthsWith(data, names) {
  const script = `import("${root}dist/node.js").then((sge) => console.log(${JSON.stringify(names)}.map((name) => new sge.gfx.Font(name, 20).get_width("Hamburg")).join()))`;
  const { stdout } = await execute(process.execPath, ["-e", script], {
    env: { HOME: data, XDG_DATA_HOME: data, XDG_DATA_DIRS: data },
  });
  return stdout.trim().split(",").map(Number);
}

test.runIf(process.platform === "linux")(
  "installed fonts are found by family, in any case, and anything else is the default",
  async () => {
    const [regular, bold] = [DEJAVU, DEJAVU.replace(".ttf", "-Bold.ttf")];
    const [plain, heavy, fallback] = [regular, bold, null].map((name) => new Font(name, 20).get_width("Hamburg"));
    expect(new Set([plain, heavy, fallback]).size).toBe(3);
    const inside = folder({
      "fonts/a-bold.ttf": fs.readFileSync(bold),
      "fonts/deep/z.TTF": fs.readFileSync(regular),
      "fonts/broken.ttf": "no font",
    });
    const names = ["dejavusans", "DejaVu Sans Bold", ["Nope", "DEJAVU SANS"], "Nope; $(true)", "missing.ttf"];
    expect(await widthsWith(inside(), names)).toEqual([plain, heavy, plain, fallback, fallback]);
    expect(await widthsWith(folder()(), ["DejaVu Sans"])).toEqual([fallback]);
  },
);

test("the default font is legible, smooth or not", () => {
  expect(
    art(Sprite.from_text(new Font({ size: 10 }), "HI-T", { anti_alias: false })).filter((row) => row.includes("#")),
  ).toMatchInlineSnapshot(`
    [
      ".#...#..#....######",
      ".#...#..#.......#..",
      ".#...#..#.......#..",
      ".#####..#.......#..",
      ".#...#..#..##...#..",
      ".#...#..#.......#..",
      ".#...##.#......##..",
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

test("a face of a collection loads, and a bad font file is named", () => {
  const font = fs.readFileSync(DEJAVU);
  const collection = Buffer.concat([Buffer.from("ttcf\0\x01\0\0\0\0\0\x01\0\0\0\x10", "latin1"), font]);
  for (let i = 0; i < font.readUInt16BE(4); i++)
    collection.writeUInt32BE(font.readUInt32BE(20 + 16 * i) + 16, 36 + 16 * i);
  const inside = folder({
    "a.ttc": collection,
    "cut.ttf": font.subarray(0, 90000),
    "text.ttf": "This is not a font at all.",
  });
  expect(ink(new Font(inside("a.ttc")))).toBe(ink(new Font(DEJAVU)));
  expect(() => new Font(inside("cut.ttf"))).toThrow(/cut.ttf": the file is truncated/);
  expect(() => new Font(inside("text.ttf"))).toThrow(/text.ttf": it is not a TrueType/);
  expect(() => new Font({ size: 1e6 })).toThrow("at most 4096");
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
