import path from "node:path";
import { inflateRawSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import * as sge from "sge";
import { expect, test } from "vitest";
import { FRAMES } from "../../sge/draw/frames.js";
import { deflateBlock } from "../../sge/image/deflate-block.js";
import { compressFlat } from "../../sge/image/png-flat.js";
import { root, SEEDED, solid, testWith } from "../support.js";

const { Sprite } = sge.gfx;

/** Diagonal stripes, so that no row repeats, under some shapes. */
function flatArt(width, height, step, shapes = []) {
  const sprite = new Sprite({ width, height });
  for (let x = -height; x < width; x += step) sprite.draw_line(x, 0, x + height, height, "teal");
  for (const [x, y, radius, fill] of shapes) sprite.draw_circle(x % width, y % height, radius, { fill });
  return sprite;
}

function rowsOf(sprite) {
  const [bytes, stride] = [sprite.get_rgba(), 4 * sprite.width];
  return Buffer.concat(
    Array.from({ length: sprite.height }, (_, y) => [
      Buffer.of(0),
      Buffer.from(bytes.buffer, y * stride, stride),
    ]).flat(),
  );
}

test("zlib inflates flat art to its rows, with a sound checksum", () => {
  const color = fc.oneof(fc.constantFrom("black", "white", "#00000040"), fc.nat(0xffffff));
  const shapes = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(30), color), { maxLength: 40 });
  const size = fc.constantFrom([129, 129], [40, 500], [515, 37], [8191, 5], [8192, 5], [70000, 2]);
  let compressed = 0;
  const property = fc.property(size, fc.integer({ min: 13, max: 140 }), shapes, ([width, height], step, circles) => {
    const sprite = flatArt(width, height, step, circles);
    const stream = compressFlat(sprite[FRAMES].stored(0));
    if (stream !== null) expect(inflateSync(stream).equals(rowsOf(sprite)), `stream ${compressed++}`).toBe(true);
  });
  fc.assert(property, SEEDED);
  expect(compressed).toBeGreaterThan(150);
});

test("the checksum of the longest white run is exact", () => {
  const sprite = solid(8_000_000, 1, "white");
  expect(inflateSync(compressFlat(sprite[FRAMES].stored(0))).equals(rowsOf(sprite))).toBe(true);
});

test("codes stay within 15 bits, however uneven the counts", () => {
  const bytes = Array.from({ length: 20 }, (_, byte) => Array(2 ** byte).fill(byte)).flat();
  expect(inflateRawSync(deflateBlock(Int32Array.from(bytes))).equals(Buffer.from(bytes))).toBe(true);
});

testWith("canvas")("a PNG is at most 15% larger than node-canvas's", () => {
  const shaded = (shader) => {
    const sprite = new Sprite({ width: 400, height: 300 });
    sprite.draw_shader(0, 0, 400, 300, shader);
    return sprite;
  };
  const files = [
    "bench/images/sheet.png",
    "bench/images/layer.png",
    "docs/images/text.png",
    "docs/images/blend-modes.png",
    "test/examples/expected/split-screen.png",
  ];
  const pictures = {
    ...Object.fromEntries(files.map((file) => [file, Sprite.from_file(path.join(root, file))])),
    blank: new Sprite({ width: 200, height: 200 }),
    stripes: flatArt(500, 500, 20),
    checks: shaded((x, y) => (((x >> 4) + (y >> 4)) % 2 ? "black" : "white")),
    glow: shaded((x, y) => [Math.hypot(x, y) >> 3, 0, 0]),
    bands: shaded((x, y) => [16 * (Math.hypot(x, y) >> 5), 0, 0]),
  };
  const tooLarge = Object.entries(pictures).filter(
    ([, sprite]) => sprite.encode().length > 1.15 * sprite.to_canvas().toBuffer("image/png").length,
  );
  expect(tooLarge.map(([name]) => name)).toEqual([]);
});
