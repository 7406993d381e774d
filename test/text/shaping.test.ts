import * as sge from "sge";
import { describe, expect, test } from "vitest";
import { DEJAVU } from "../support.js";
import { bars, barTables, fileOf, fontOf, ink, look, sfnt, tablesOf, u16, u32 } from "./fonts.js";

const { Font } = sge.gfx;

test("a line grows to hold ink above the font's ascent", () => {
  const font = new Font(DEJAVU, 32);
  expect([font.get_height("A"), font.get_height("Ẩ")]).toEqual([38, 42]);
  expect(ink(font, "Ẩ")).toBeGreaterThan(ink(font, "Â"));
});

test("selectors, soft hyphens, direction marks and byte-order marks are invisible, and a tab is a space", () => {
  const font = new Font({ size: 24 });
  expect(look(font, "\ufeff\u2068Hel\u00adlo\u2069 \u200e♥\ufe0f")).toBe(look(font, "Hello ♥"));
  expect(look(font, "a\tb")).toBe(look(font, "a b"));
});

test("a decomposed accent is composed for a font that has only the whole letter", () => {
  expect(bars("eé").seen("ee\u0301")).toEqual(["eé"]);
});

describe("a kern table", () => {
  const pairs = u16(2, 0, 0, 0, ...[1, 2, -100], ...[2, 1, 200]);
  test.each([
    ["Microsoft's", Buffer.concat([u16(0, 1, 0, 26, 1), pairs]), [5, 8, 6, 5]],
    ["Apple's", Buffer.concat([u32(0x10000, 1, 28), u16(0, 0), pairs]), [5, 8, 6, 5]],
    ["for vertical text", Buffer.concat([u16(0, 1, 0, 26, 0), pairs]), [6, 6, 6, 6]],
  ])("that is %s", (_, kern, widths) => {
    const { font } = bars("ab ", { kern });
    expect(["ab", "ba", "aa", "a\u200db"].map((text) => font.get_width(text))).toEqual(widths);
  });

  test("gives way to the kerning feature of a GPOS table", () => {
    const [both, neither, table] = [{}, { kern: null, GPOS: null }, { GPOS: null }].map((changes) =>
      fontOf(sfnt({ ...tablesOf(), ...changes })).get_width("AVATAR"),
    );
    // As in Python: this font's feature for an unknown script leaves Latin letters alone.
    expect(both).toBe(neither);
    expect(table).toBeLessThan(both - 3);
  });
});

describe("scripts", () => {
  test.each([
    ["אבג", "גבא"],
    ["ab אב12ג ba", "ab ג12בא ba"],
    ["אב (ab)", "(ab) בא"],
    ["א(ב)", "(ב)א"],
  ])("%s runs in its directions", (text, seen) => {
    expect(bars("abאבג12()").seen(text)).toEqual([seen]);
  });

  test("each wrapped line has the direction of its paragraph", () => {
    expect(bars("abאב!").seen("אב ab!", { width: 12 })).toEqual(["בא", "!ab"]);
  });

  test("Arabic letters join, also beside other scripts", () => {
    const font = new Font(DEJAVU, 24);
    expect(look(font, "سلام")).toBe(look(font, "\ufeb3\ufefc\ufee1"));
    expect(look(font, "x אב سلام")).toBe(look(font, "x אב \ufeb3\ufefc\ufee1"));
  });

  test("a vowel sign of Devanagari goes before its consonant", () => {
    expect(bars("aकित").seen("aकित")).toEqual(["aिकत"]);
  });
});

test("a character that a font lacks comes from the next font in the list", () => {
  const [first, second] = ["a", "xbaé"].map((characters) => fileOf(sfnt(barTables(characters))));
  const font = new Font([first, "No Such Family", second], 10);
  const pixels = (text) => Math.round(ink(font, text) / 255);
  expect(["a", "b", "aba", "e\u0301", "?"].map(pixels)).toEqual([2, 4, 8, 8, 0]);
});

test.each([
  ["ab-ab ab", 4, ["ab-", "ab", "ab"]],
  ["ab ab !", 6, ["ab", "ab !"]],
  ["a b\u00a0ab", 5, ["a", "b ab"]],
  ["日日日。日", 3, ["日日", "日。日"]],
  ["«a» (b)", 5, ["«a»", "(b)"]],
  ["a ababa b", 3, ["a", "aba", "ba", "b"]],
  ["abab b", 3, ["aba", "b b"]],
  ["ab", 0.5, ["", ""]],
])("%s wraps by Unicode's rules in %d cells", (text, cells, lines) => {
  const { seen } = bars("ab-!日。«»()");
  expect(seen(text, { width: 3 * cells })).toEqual(lines);
});

test("a word that is cut keeps each accent with its letter", () => {
  const font = new Font(DEJAVU, 20);
  expect(font.get_height("e\u0301e\u0301e\u0301", 1)).toBe(font.get_height("eee", 1));
});
