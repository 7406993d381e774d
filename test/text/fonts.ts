// Makes font files for tests, and looks at what a font draws.
import fs from "node:fs";
import zlib from "node:zlib";
import * as sge from "sge";
import { bytesOf, DEJAVU, folder, require } from "../support.js";

const { Font, Sprite } = sge.gfx;

/** The sum of the alpha of a text. */
export const ink = (font, text = "Hamburg", options = {}) =>
  Sprite.from_text(font, text, options)
    .get_rgba()
    .reduce((sum, level, i) => sum + (i % 4 === 3 ? level : 0), 0);

/** The size and pixels of a text, to compare. */
export const look = (font, text = "Hamburg", options = {}) => bytesOf(Sprite.from_text(font, text, options));

/** The path of a new file. */
export const fileOf = (bytes) => folder({ "font.ttf": bytes })("font.ttf");

/** A font from the bytes of a file. */
export const fontOf = (bytes, size = 20) => new Font(fileOf(bytes), size);

/** Big-endian numbers of 16 bits, or of 32. */
export const u16 = (...numbers) => Buffer.from(numbers.flatMap((number) => [(number >> 8) & 255, number & 255]));
export const u32 = (...numbers) => u16(...numbers.flatMap((number) => [number >>> 16, number]));

/** The tables of an OpenType file, by tag. */
export function tablesOf(file = fs.readFileSync(DEJAVU)): Record<string, Buffer> {
  const records = Array.from({ length: file.readUInt16BE(4) }, (_, i) => 12 + 16 * i);
  const bodyOf = (at) => file.subarray(file.readUInt32BE(at + 8)).subarray(0, file.readUInt32BE(at + 12));
  return Object.fromEntries(records.map((at) => [file.toString("latin1", at, at + 4), bodyOf(at)]));
}

const padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
const sorted = (tables) =>
  Object.entries<Buffer>(tables)
    .filter(([, table]) => table)
    .sort(([a], [b]) => (a < b ? -1 : 1));

/** An OpenType file of some tables, which is to stand at `start` of a collection. */
export function sfnt(tables, start = 0) {
  const entries = sorted(tables);
  let at = start + 12 + 16 * entries.length;
  const records = entries.map(([tag, table]) => {
    const record = Buffer.concat([Buffer.from(tag), u32(0, at, table.length)]);
    at += padded(table).length;
    return record;
  });
  const version = "CFF " in tables ? Buffer.from("OTTO") : u32(0x10000);
  return Buffer.concat([
    version,
    u16(entries.length, 0, 0, 0),
    ...records,
    ...entries.map(([, table]) => padded(table)),
  ]);
}

/** A TrueType font as WOFF. */
export function woff(tables) {
  const entries = sorted(tables).map(([tag, table]) => {
    const packed = zlib.deflateSync(table, { level: 1 });
    return { tag, table, body: packed.length < table.length ? packed : table };
  });
  let at = 44 + 20 * entries.length;
  const records = entries.map(({ tag, table, body }) => {
    const record = Buffer.concat([Buffer.from(tag), u32(at, body.length, table.length, 0)]);
    at += padded(body).length;
    return record;
  });
  const header = [
    Buffer.from("wOFF"),
    u32(0x10000, at),
    u16(entries.length, 0),
    u32(sfnt(tables).length, 0, 0, 0, 0, 0, 0),
  ];
  return Buffer.concat([...header, ...records, ...entries.map(({ body }) => padded(body))]);
}

/** A TrueType font as WOFF2, with no table transformed. */
export function woff2(tables) {
  const base128 = (value, more = 0) => [...(value > 127 ? base128(value >> 7, 128) : []), (value & 127) | more];
  const entries = sorted(tables);
  const records = entries.map(([tag, table]) =>
    Buffer.from([["glyf", "loca"].includes(tag) ? 255 : 63, ...Buffer.from(tag), ...base128(table.length)]),
  );
  const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: 1 };
  const packed = zlib.brotliCompressSync(Buffer.concat(entries.map(([, table]) => table)), { params });
  const rest = padded(Buffer.concat([...records, packed]));
  const sizes = [u32(0x10000, 48 + rest.length), u16(entries.length, 0), u32(sfnt(tables).length, packed.length)];
  return Buffer.concat([Buffer.from("wOF2"), ...sizes, Buffer.alloc(24), rest]);
}

/** A `cmap` table of one platform and encoding, which gives codes from `first` on these glyphs. */
export const characterMap = (platform, encoding, first, glyphs) =>
  u16(0, 1, platform, encoding, 0, 12, 6, 10 + 2 * glyphs.length, 0, first, glyphs.length, ...glyphs);

/** The tables of a font in which the nth character is a bar n pixels tall at size 10, in a cell 3 pixels wide. */
export function barTables(characters) {
  const opentype = require("opentype.js");
  const glyphs = [...characters].map((character, i) => {
    const path = new opentype.Path();
    path.moveTo(0, 0);
    for (const [x, y] of [
      [200, 0],
      [200, 100 * (i + 1)],
      [0, 100 * (i + 1)],
    ])
      path.lineTo(x, y);
    path.close();
    return new opentype.Glyph({ name: `bar${i}`, unicode: character.codePointAt(0), advanceWidth: 300, path });
  });
  const missing = new opentype.Glyph({ name: ".notdef", advanceWidth: 300, path: new opentype.Path() });
  const metrics = { unitsPerEm: 1000, ascender: 1000, descender: -100 };
  const font = new opentype.Font({
    familyName: "Bars",
    styleName: "Regular",
    ...metrics,
    glyphs: [missing, ...glyphs],
  });
  return tablesOf(Buffer.from(font.toArrayBuffer()));
}

/** That font, and a function that gives the lines which it draws for a text, as the characters from left to right. */
export function bars(characters, changes = {}) {
  const font = fontOf(sfnt({ ...barTables(characters), ...changes }), 10);
  const seen = (text, options = {}) => {
    const sprite = Sprite.from_text(font, text, options);
    const heightAt = (x, top) =>
      Array.from({ length: font.linesize }, (_, y) => sprite.get_pixel(x, top + y).alpha).filter((alpha) => alpha > 127)
        .length;
    return Array.from({ length: Math.round(sprite.height / font.linesize) }, (_, line) =>
      Array.from(
        { length: sprite.width / 3 },
        (_, i) => [...characters][heightAt(3 * i, line * font.linesize) - 1] ?? " ",
      )
        .join("")
        .trimEnd(),
    );
  };
  return { font, seen };
}
