import fc from "fast-check";
import * as sge from "sge";
import { blend } from "sge/draw";
import { describe, expect, test } from "vitest";
import { ONTO_OPAQUE } from "../../sge/draw/blend-mode.js";
import { blit, fillBox } from "../../sge/draw/blit.js";
import { pack } from "../../sge/draw/pixel.js";
import { Surface } from "../../sge/draw/surface.js";
import { noise, SEEDED } from "../support.js";

const multiply = (s, d) => (s * d + 255) >> 8;
const CHANNELS = {
  ADD: (s, d) => Math.min(255, d + s),
  SUBTRACT: (s, d) => Math.max(0, d - s),
  MULTIPLY: multiply,
  SCREEN: (s, d) => s + d - Math.ceil((s * d) / 255),
  MINIMUM: Math.min,
  MAXIMUM: Math.max,
};

function normal(source, target) {
  const [sa, da] = [source[3], target[3]];
  if (da === 0) return source;
  return [
    ...[0, 1, 2].map((i) => ((target[i] << 8) + (source[i] - target[i]) * sa + source[i]) >> 8),
    sa + da - Math.floor((sa * da) / 255),
  ];
}

const MODES = [
  ["NORMAL", 0, normal],
  ["NORMAL onto an opaque target", ONTO_OPAQUE, normal],
  ...Object.entries(CHANNELS).flatMap(([name, f]) => [
    [`RGB_${name}`, sge[`BLEND_RGB_${name}`], (s, d) => [f(s[0], d[0]), f(s[1], d[1]), f(s[2], d[2]), d[3]]],
    [`RGBA_${name}`, sge[`BLEND_RGBA_${name}`], (s, d) => d.map((level, i) => f(s[i], level))],
  ]),
];

/** Noise, with long runs of one alpha for the kernels' short cuts. */
function bytes(width, height, seed, opaque) {
  const data = noise(width, height, seed).get_rgba();
  return data.map((byte, i) =>
    i % 4 < 3 ? byte : opaque ? 255 : [byte, 255, 0, 255][(Math.floor(i / 160) + seed) % 4],
  );
}

function expected(target, targetWidth, x, y, width, height, sourceAt, formula) {
  const result = target.slice();
  for (let i = 0; i < target.length / 4; i++) {
    const [u, v] = [(i % targetWidth) - x, Math.floor(i / targetWidth) - y];
    if (u >= 0 && u < width && v >= 0 && v < height)
      result.set(formula(sourceAt(4 * (v * width + u)), [...target.subarray(4 * i, 4 * i + 4)]), 4 * i);
  }
  return Buffer.from(result);
}

describe.each(MODES)("%s", (_, mode, formula) => {
  const byte = fc.integer({ min: 0, max: 255 });

  test("is its formula for images, tinted images and colours, at every width and offset", () => {
    const widths = [...Array.from({ length: 37 }, (_, i) => i + 1), 127, 128, 147];
    const scene = fc.tuple(fc.nat(1e6), fc.tuple(byte, byte, byte, byte));
    fc.assert(
      fc.property(scene, ([seed, color]) => {
        for (const [width, x] of widths.flatMap((width) => [-1, 0, 1, 2, 3].map((x) => [width, x]))) {
          const [before, image] = [
            bytes(width + 2, 3, seed + x + 1, mode === ONTO_OPAQUE),
            bytes(width, 2, seed + width, false),
          ];
          const at = (i) => [...image.subarray(i, i + 4)];
          const source = Surface.fromBytes(width, 2, image);
          for (const [draw, sourceAt] of [
            [(target) => blit(target, source, x, 1, mode), at],
            [
              (target) => blit(target, source, x, 1, mode, pack(...color)),
              (i) => at(i).map((level, c) => multiply(level, color[c])),
            ],
            [(target) => fillBox(target, x, 1, width, 2, pack(...color), mode), () => color],
          ]) {
            const target = Surface.fromBytes(width + 2, 3, before);
            draw(target);
            expect(
              Buffer.from(target.bytes).equals(expected(before, width + 2, x, 1, width, 2, sourceAt, formula)),
              `width ${width} at ${x}`,
            ).toBe(true);
          }
        }
      }),
      { ...SEEDED, numRuns: 4 },
    );
  });

  test("is its formula for every pair of levels", () => {
    const fill = (pixel) =>
      Uint8ClampedArray.from({ length: 4 * 65536 }, (_, i) => pixel((i >> 2) & 255, i >> 10)[i & 3]);
    const image = fill((s, d) => [s, 255 - s, d, s]);
    const before = fill((s, d) => [d, d, s ^ d, mode === ONTO_OPAQUE ? 255 : d]);
    const target = Surface.fromBytes(256, 256, before);
    blit(target, Surface.fromBytes(256, 256, image), 0, 0, mode);
    expect(
      Buffer.from(target.bytes).equals(
        expected(before, 256, 0, 0, 256, 256, (i) => [...image.subarray(i, i + 4)], formula),
      ),
    ).toBe(true);
  });
});

test("sge/draw blends plain pixel arrays", () => {
  const target = { width: 2, height: 1, data: Uint8ClampedArray.of(1, 2, 3, 4, 10, 20, 30, 40) };
  blend(target, { width: 1, height: 1, data: Uint8Array.of(5, 5, 250, 5) }, 1, 0, sge.BLEND_RGB_ADD);
  expect([...target.data]).toEqual([1, 2, 3, 4, 15, 25, 255, 40]);
  expect(() => blend(target, { width: 2, height: 2, data: new Uint8Array(4) })).toThrow(
    "source.data.length must be 16, not 4",
  );
});
