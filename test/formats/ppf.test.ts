import fs from "node:fs";
import * as sge from "sge";
import { expect, test } from "vitest";
import { art, bytesOf, colorAt, folder, frames, sample, solid, testWithSamples } from "../support.js";

const { load_ppf, save_ppf, ...formats } = sge.formats;
const PALETTE = ["red", "lime", "blue"];
const HEADER = [0x50, 0x50, 0x46, 0x76, 1, 0, 0, 0];
/** Its top row has the values 1, 2, 3 and then 0. */
const TILE = [0b10100000, ...Array(7).fill(0), 0b01100000, ...Array(7).fill(0)];
const FULL = Array(16).fill(255);

const bank = (bytes) => load_ppf(folder({ "a.ppf": Buffer.from(bytes) })("a.ppf"));
const valuesOf = (sprite) =>
  Array.from({ length: 8 }, (_, y) =>
    Array.from({ length: 8 }, (_, x) => PALETTE.indexOf(colorAt(sprite, x, y)) + 1).join(""),
  );

test("a tile has two planes, and three or four colours", () => {
  const tiles = bank([...HEADER, ...TILE, 1, 2, 3]);
  expect([tiles.tiles, valuesOf(tiles.sprite(0, PALETTE))[0]]).toEqual([1, "12300000"]);
  expect([PALETTE, ["white", ...PALETTE]].map((colors) => colorAt(tiles.sprite(0, colors), 3, 0))).toEqual([
    "#00000000",
    "white",
  ]);
});

test("tiles go row by row, and -1 is blank", () => {
  const tiles = bank([...HEADER, ...TILE, ...FULL]);
  const sprite = tiles.sprite([0, -1, -1, 1, 1, 0], PALETTE, { columns: 2 });
  const corners = [0, 8, 16].flatMap((y) => [0, 8].map((x) => colorAt(sprite, x, y)));
  expect([sprite.size, corners]).toEqual([
    [16, 24],
    ["red", "#00000000", "#00000000", "blue", "blue", "red"],
  ]);
  expect([tiles.sprite([0, 1], PALETTE).size, art(tiles.sprite(-1, PALETTE)).join("")]).toEqual([
    [16, 8],
    ".".repeat(64),
  ]);
});

test("bad banks, ids and palettes are named", () => {
  expect(() => bank([])).toThrow(/a\.ppf.*PPFv/);
  expect(() => bank([...HEADER.slice(0, 4), 2, 0, 0, 0])).toThrow(/a\.ppf.*version/);
  const tiles = bank([...HEADER, ...TILE]);
  expect(() => tiles.sprite(1, PALETTE)).toThrow(/no tile 1 in ".*a\.ppf", which has 1/);
  expect(() => tiles.sprite([0, 0, 0], PALETTE, 2)).toThrow("rows of 2");
  expect(() => tiles.sprite(0, ["red"])).toThrow("3 or 4 colours");
});

test("PAL00 to PAL3F are there, and each sixteenth is clear", () => {
  const names = Array.from({ length: 64 }, (_, i) => `PAL${i.toString(16).toUpperCase().padStart(2, "0")}`);
  expect(names.filter((name) => formats[name].alpha === 0)).toEqual(["PAL0F", "PAL1F", "PAL2F", "PAL3F"]);
  const some = ["PAL00", "PAL0D", "PAL16", "PAL20", "PAL2A", "PAL3D"].map((name) => formats[name].hex_string);
  expect(some).toEqual(["#696969", "#000000", "#a43400", "#ffffff", "#54d33e", "#b9b9b9"]);
});

test("a saved sprite loads back with the palette that saving returns", () => {
  const file = folder()("out.ppf");
  const sprite = new sge.gfx.Sprite({ width: 16, height: 16 });
  sprite.draw_circle(8, 8, 7, { fill: "teal", outline: "white" });
  sprite.draw_dot(9, 4, "#10203080");
  const palette = save_ppf(file, sprite);
  expect(bytesOf(load_ppf(file).sprite([0, 1, 2, 3], palette, 2))).toBe(bytesOf(sprite));

  save_ppf(file, frames(["blue", "red"], 9, 1), PALETTE);
  expect([0, 1, 2, 3].map((id) => valuesOf(load_ppf(file).sprite(id, PALETTE))[0])).toEqual([
    "33333333",
    "30000000",
    "11111111",
    "10000000",
  ]);
});

test("a fourth colour is refused, and the old file stays", () => {
  const file = folder({ "out.ppf": "old" })("out.ppf");
  expect(() => save_ppf(file, frames([...PALETTE, "white"]))).toThrow(
    "#ffffff at (0, 0) of frame 3 is a fourth colour",
  );
  expect(() => save_ppf(file, solid(1, 1, "white"), PALETTE)).toThrow("not in the palette");
  expect(fs.readFileSync(file, "utf8")).toBe("old");
});

testWithSamples("Raquet's own banks load, and save again to the same tiles", () => {
  const rows = "02111120 23333332 13133131 13133131 13333331 13111131 23333332 02111120";
  expect(valuesOf(load_ppf(sample("ppf/raquet-v1.0.0.ppf")).sprite(0, PALETTE)).join(" ")).toBe(rows);
  const out = folder()("out.ppf");
  for (const name of fs.readdirSync(sample("ppf")).filter((name) => name.endsWith(".ppf"))) {
    const tiles = load_ppf(sample(`ppf/${name}`));
    expect(tiles.tiles).toBe(name.includes("13-tiles") ? 13 : 511);
    save_ppf(out, tiles.sprite(Array(tiles.tiles).keys(), PALETTE), PALETTE);
    expect(fs.readFileSync(out).equals(fs.readFileSync(sample(`ppf/${name}`)).subarray(0, 8 + 16 * tiles.tiles))).toBe(
      true,
    );
  }
});
