// Writes .aseprite files for the tests, field by field as Aseprite's specification lists them.
import zlib from "node:zlib";

/** Fields by a pattern of `b`yte, `w`ord and `d`word, where `.` is a byte of zero. */
function fields(pattern, ...values) {
  return Buffer.concat(
    [...pattern].map((kind) => {
      const value = kind === "." ? 0 : values.shift();
      return Buffer.from(Int32Array.of(value).buffer, 0, { d: 4, w: 2 }[kind] ?? 1);
    }),
  );
}
const zeros = (count) => Buffer.alloc(count);
const text = (string) => Buffer.concat([fields("w", Buffer.byteLength(string)), Buffer.from(string)]);
const chunk = (type, ...parts) => Buffer.concat([fields("dw", 6 + Buffer.concat(parts).length, type), ...parts]);
const packed = (pixels) => zlib.deflateSync(Buffer.from(pixels.flat()));

export const layer = (name, { flags = 1, type = 0, level = 0, mode = 0, opacity = 255 } = {}) =>
  chunk(0x2004, fields("www....wb...", flags, type, level, mode, opacity), text(name), zeros(type === 2 ? 4 : 0));

function celOfType(type, index, { x = 0, y = 0, opacity = 255, z = 0 }, ...parts) {
  return chunk(0x2005, fields("wwwbww.....", index, x, y, opacity, type, z), ...parts);
}

/** A cel of one row, unless `width` says otherwise. */
export function cel(
  index,
  pixels,
  { raw = false, width = pixels.length, height = pixels.length / width, ...rest } = {},
) {
  return celOfType(
    raw ? 0 : 2,
    index,
    rest,
    fields("ww", width, height),
    raw ? Buffer.from(pixels.flat()) : packed(pixels),
  );
}

export const link = (index, frame, options = {}) => celOfType(1, index, options, fields("w", frame));

export const FLIP = { x: 1 << 31, y: 1 << 30, diagonal: 1 << 29 };

export function tilemap(index, entries) {
  const header = fields("wwwdddd..........", entries.length, 1, 32, 0x1fffffff, FLIP.x, FLIP.y, FLIP.diagonal);
  return celOfType(3, index, {}, header, zlib.deflateSync(Int32Array.from(entries)));
}

export function tileset(side, pixels) {
  const header = fields("dddww", 0, 6, pixels.length / side ** 2, side, side);
  return chunk(0x2023, header, zeros(16), text("tiles"), fields("d", packed(pixels).length), packed(pixels));
}

export function palette(colors, first = 0) {
  const entries = colors.flatMap((color) => [fields("wbbbb", 1, ...color), text("named")]);
  return chunk(0x2019, fields("ddd........", first + colors.length, first, first + colors.length - 1), ...entries);
}

export const oldPalette = (colors, type = 4) =>
  chunk(type, fields("wbb", 1, 0, colors.length), Buffer.from(colors.flatMap((color) => color.slice(0, 3))));

export function tags(...list) {
  const entries = list.flatMap(([name, from, to, direction = 0, repeat = 0]) => [
    fields("wwbw..........", from, to, direction, repeat),
    text(name),
  ]);
  return chunk(0x2018, fields("w........", list.length), ...entries);
}

/** Each key is a frame, a box, a centre box and a pivot. */
export const slice = (name, ...keys) =>
  chunk(
    0x2022,
    fields("dd....", keys.length, 3),
    text(name),
    ...keys.map((key) => fields("d".repeat(11), ...key.flat())),
  );

/** A file whose frames are these lists of chunks. */
export function asepriteFile(frames, { width = 1, height = 1, depth = 32, flags = 1, clear = 0, times = [] } = {}) {
  const body = frames.flatMap((chunks, i) => [
    fields("dwww..d", 16 + Buffer.concat(chunks).length, 0xf1fa, chunks.length, times[i] ?? 100, chunks.length),
    ...chunks,
  ]);
  const length = 128 + Buffer.concat(body).length;
  const header = fields("dwwwwwdw........b", length, 0xa5e0, frames.length, width, height, depth, flags, 70, clear);
  return Buffer.concat([header, zeros(128 - header.length), ...body]);
}
