import fs from "node:fs";
import * as sge from "sge";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { seededRandom } from "../../implementations/replay/random.js";
import { art, colorAt, DEJAVU, execute, folder, root, solid, using } from "../support.js";
import { bars, barTables, characterMap, fileOf, fontOf, look, sfnt, tablesOf, u16, u32, woff, woff2 } from "./fonts.js";

const { Font, Sprite } = sge.gfx;
const dejavu = (face) => DEJAVU.replace("DejaVuSans", `DejaVu${face}`);

describe("a font file", () => {
  test.each([
    ["a collection", (tables) => Buffer.concat([Buffer.from("ttcf"), u32(0x10000, 1, 16), sfnt(tables, 16)])],
    ["WOFF", woff],
    ["WOFF2", woff2],
  ])("that is %s draws and shapes as the plain one does", (_, pack) => {
    expect(look(fontOf(pack(tablesOf())), "office سلام")).toBe(look(new Font(DEJAVU, 20), "office سلام"));
  });

  test.each([
    ["a symbol", characterMap(3, 0, 0xf061, [1, 2]), "ab"],
    ["only a Macintosh", characterMap(1, 0, 0x8e, [1, 2]), "éè"],
  ])("with %s character map draws its letters", (_, cmap, text) => {
    expect(bars("ab", { cmap }).seen(text)).toEqual(["ab"]);
  });

  test("of bitmaps draws them, at its own size", () => {
    const lines = `STARTFONT 2.1|FONT tiny|SIZE 3 72 72|FONTBOUNDINGBOX 10 3 0 0|STARTPROPERTIES 5|PIXEL_SIZE 3
      |FONT_ASCENT 3|FONT_DESCENT 0|CHARSET_REGISTRY "ISO10646"|CHARSET_ENCODING "1"|ENDPROPERTIES|CHARS 1|STARTCHAR L
      |ENCODING 76|SWIDTH 1000 0|DWIDTH 11 0|BBX 10 3 0 0|BITMAP|8000|8040|FFC0|ENDCHAR|ENDFONT|`;
    const font = fontOf(lines.replaceAll(/\s*\|/g, "\n"), 40);
    for (const anti_alias of [true, false])
      expect(art(Sprite.from_text(font, "L", { anti_alias }))).toEqual(["#..........", "#........#.", "##########."]);
  });

  test("with layers of colour keeps its colours", () => {
    const COLR = Buffer.concat([u16(0, 1), u32(14, 20), u16(1, ...[2, 0, 1], ...[2, 0])]);
    const CPAL = Buffer.concat([u16(0, 1, 1, 1), u32(14), u16(0), Buffer.of(0, 128, 255, 255)]);
    const text = Sprite.from_text(bars("ab", { COLR, CPAL }).font, "ab", { color: "blue" });
    expect([0, 3].map((x) => colorAt(text, x, 9).slice(0, 7))).toEqual(["#0000ff", "#ff8000"]);
  });

  test("of pictures is scaled to the size", () => {
    const picture = Buffer.from(solid(30, 20, "lime").encode("png"));
    const end = 24 + picture.length;
    const sbix = Buffer.concat([
      u16(1, 1),
      u32(1, 12),
      u16(100, 72),
      u32(16, 16, end, 0),
      Buffer.from("png "),
      picture,
    ]);
    const tables = { ...barTables("😀"), "CFF ": null, sbix };
    const text = Sprite.from_text(fontOf(Buffer.concat([u32(0x10000), sfnt(tables).subarray(4)]), 20), "😀", {
      color: "red",
    });
    expect(art(text).filter((row) => row.includes("#"))).toEqual(Array(4).fill("######"));
    expect(colorAt(text, 3, 11)).toBe("lime");
  });

  test.each([
    ["Sans-Bold", "bold"],
    ["Sans-Oblique", "italic"],
  ])("such as DejaVu%s is %s, and gets no more so", (face, style) => {
    const plain = new Font(dejavu(face), 20);
    expect([plain[style], new Font(DEJAVU)[style]]).toEqual([true, false]);
    expect(look(new Font(dejavu(face), 20, { [style]: true }))).toBe(look(plain));
  });

  test("is read again once it has changed", () => {
    const file = fileOf(fs.readFileSync(DEJAVU));
    const before = new Font(file);
    fs.copyFileSync(dejavu("Serif"), file);
    expect([look(new Font(file)), look(before)]).toEqual([look(new Font(dejavu("Serif"))), look(new Font(DEJAVU))]);
  });

  test("may be larger than FreeType's first memory, and fonts go on working when they no longer all fit", () => {
    const font = new Font(DEJAVU, 23);
    const large = sfnt({ ...tablesOf(), junk: Buffer.alloc(66 * 2 ** 20) });
    using({ files: { is_file: () => true, read: () => large } });
    const expected = look(new Font("large.ttf", 23), "Quiz");
    expect(look(font, "Quiz")).toBe(expected);
    expect(look(new Font("large.ttf", 23), "Quiz")).toBe(expected);
  });
});

describe("a bad font file", () => {
  test.each([
    [() => fs.readFileSync(DEJAVU).subarray(0, 90000), "the file is truncated"],
    [() => woff(tablesOf()).subarray(0, 90000), "the font is damaged"],
    [() => "This is not a font at all.", "it is not a TrueType"],
    [() => "", "it is not a TrueType"],
  ])("is named, with the cause (%#)", (make, cause) => {
    expect(() => fontOf(make())).toThrow(sge.OSError);
    expect(() => fontOf(make())).toThrow(`font.ttf": ${cause}`);
  });

  test("draws or is a clear error, whatever its damage, and leaves other fonts working", () => {
    const [random, file, good] = [seededRandom(5), fileOf(""), new Font(DEJAVU, 17)];
    const expected = look(new Font(fileOf(fs.readFileSync(DEJAVU)), 17), "Still good");
    const kern = u16(0, 1, 0, 20, 1, 1, 0, 0, 0, 1, 2, -100);
    const originals = [{ ...barTables("ab"), kern }, tablesOf(fs.readFileSync(dejavu("Serif")))];
    const messages = new Set<string>();
    for (let i = 0; i < 160; i++) {
      const tables = { ...originals[i % 2] };
      const tag = Object.keys(tables)[(i >> 1) % Object.keys(tables).length];
      tables[tag] = Buffer.from(tables[tag].map((byte) => (random() < 0.04 ? 256 * random() : byte)));
      fs.writeFileSync(file, sfnt(tables));
      try {
        solid(40, 20, "black").draw_text(new Font(file, 16), "ab fi é", 0, 0);
      } catch (error) {
        messages.add(`${error.name} ${error.message.replace(file, "")}`);
      }
    }
    expect(messages.size).toBeGreaterThan(1);
    for (const message of messages) expect(message).toMatch(/^OSError Cannot load the font "": the font is damaged/);
    expect(look(good, "Still good")).toBe(expected);
  });
});

describe("a name", () => {
  const installing = (families) =>
    using({ fonts: { find: (family) => (family in families ? { path: families[family], index: 0 } : null) } });
  const lookOf = (name) => look(new Font(name, 20));

  test("that finds no font is monospaced, and no name is Arimo, as are the families that it stands in for", () => {
    installing({ dejavusans: DEJAVU });
    for (const name of ["", "Nope", ["Nope", ""], "monospace"])
      expect(["iiii", "WWWW"].map((text) => new Font(name, 20).get_width(text))).toEqual([48, 48]);
    for (const name of ["Arial", "helvetica", "Liberation Sans", "sans-serif", "Nope, Arial"])
      expect(lookOf(name)).toBe(lookOf(null));
    expect(lookOf(["Cousine", "Arial"])).toBe(lookOf(""));
  });

  test("that is generic or common finds an installed stand-in", () => {
    const [sans, serif, mono] = ["Sans", "Serif", "SansMono"].map(dejavu);
    installing({ dejavusans: sans, dejavuserif: serif, dejavusansmono: mono });
    const names = ["Verdana", "serif", "Times New Roman", "monospace", "Courier New"];
    expect(names.map(lookOf)).toEqual([sans, serif, serif, mono, mono].map(lookOf));
  });

  test("of an installed font that cannot be read is passed over", () => {
    installing({ Broken: fileOf("no font"), Gone: "/no/such/font.ttf", Good: DEJAVU });
    expect(lookOf(["Broken", "Gone", "Good"])).toBe(lookOf(DEJAVU));
  });

  test("of a file that is not there gets one warning", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    expect(["fonts/title", "fonts/title", "title.otf", "Title"].map(lookOf)).toEqual(Array(4).fill(lookOf("")));
    expect(warn.mock.calls.map(([message]) => /no font file "(.*)"/.exec(message)?.[1])).toEqual([
      "fonts/title",
      "title.otf",
    ]);
  });

  test.runIf(process.platform === "linux")(
    "finds the plainest face of a family in the font folders, in any case",
    async () => {
      const faces = ["Sans-Bold", "Sans-Oblique", "SansCondensed"].map((face) => [
        `fonts/${face}.ttf`,
        fs.readFileSync(dejavu(face)),
      ]);
      const data = folder({
        ...Object.fromEntries(faces),
        "fonts/z/z.TTF": fs.readFileSync(DEJAVU),
        "fonts/broken.ttf": "no font",
      })();
      const names = ["dejavusans", "DejaVu Sans Bold", ["Nope", "DEJAVU SANS"], "Nope; $(true)"];
      const measure = `(name) => new sge.gfx.Font(name, 20).get_width("Hamburg") + new sge.gfx.Font(name).italic`;
      const script = `import("${root}dist/node.js").then((sge) => console.log(${JSON.stringify(names)}.map(${measure}).join()))`;
      const env = { HOME: data, XDG_DATA_HOME: data, XDG_DATA_DIRS: data };
      const { stdout } = await execute(process.execPath, ["-e", script], { env });
      const widths = [DEJAVU, dejavu("Sans-Bold"), DEJAVU, ""].map((name) => new Font(name, 20).get_width("Hamburg"));
      expect(stdout.trim()).toBe(widths.join());
    },
  );
});
