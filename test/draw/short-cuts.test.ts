// Each quick way of drawing against the plain one.
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { arena } from "../../sge/draw/arena.js";
import { BLEND_RGBA_MAXIMUM, NORMAL, ONTO_OPAQUE } from "../../sge/draw/blend-mode.js";
import { blit, fillBox } from "../../sge/draw/blit.js";
import { BLACK, pack, WHITE } from "../../sge/draw/pixel.js";
import { resize, resizePart } from "../../sge/draw/scale.js";
import { Surface } from "../../sge/draw/surface.js";
import { bytesOf, noise, SEEDED } from "../support.js";

const between = (min, max) => fc.integer({ min, max });
const noisy = (width, height, seed = 1) => Surface.fromBytes(width, height, noise(width, height, seed).get_rgba());
const text = (surface) => Buffer.from(surface.bytes).toString("base64");
/** Makes and drops small surfaces in the arena. */
const litter = (count, side = 32) => Array.from({ length: count }, () => void new Surface(side, side).address());

afterEach(() => arena.limitTo());

describe("a picture that is drawn again and again", () => {
  const patch = fc.tuple(between(-60, 200), between(-30, 120), between(1, 300), between(1, 150), fc.constantFrom(0, 255, 255, 90)); // prettier-ignore

  test("gives the same pixels once its clear and opaque parts are known", () => {
    const look = fc.tuple(fc.constantFrom(NORMAL, ONTO_OPAQUE), fc.constantFrom(WHITE, WHITE, pack(9, 200, 255, 130)));
    const place = fc.tuple(between(-70, 40), between(-20, 20));
    fc.assert(
      fc.property(
        between(250, 330),
        fc.array(patch, { maxLength: 5 }),
        look,
        place,
        (width, patches, [mode, tint], [x, y]) => {
          const source = noisy(width, 120);
          for (const [left, top, across, down, alpha] of patches)
            fillBox(source, left, top, across, down, pack(7, 99, 200, alpha));
          const page = noisy(300, 110, 2);
          if (mode === ONTO_OPAQUE) fillBox(page, 0, 0, 300, 110, BLACK, BLEND_RGBA_MAXIMUM);
          const results = Array.from({ length: 6 }, () => {
            const target = page.copy();
            blit(target, source, x, y, mode, tint);
            return text(target);
          });
          expect([source.opacityAfterDrawing(0) === null, new Set(results).size]).toEqual([false, 1]);
        },
      ),
      { ...SEEDED, numRuns: 30 },
    );
  });

  test.each([
    ["a kernel", (surface, x, y) => fillBox(surface, x, y, 1, 1, 0)],
    ["its array", (surface, x, y) => (surface.pixels[y * surface.width + x] = 0)],
  ])("is no longer taken for opaque after a change through %s", (_, clearPixel) => {
    for (const width of [3, 16, 67, 260]) {
      const [source, target] = [new Surface(width, 17), new Surface(width, 17)];
      fillBox(source, 0, 0, width, 17, WHITE);
      for (let round = 0; round < 8; round++) {
        fillBox(target, 0, 0, width, 17, BLACK);
        blit(target, source, 0, 0, ONTO_OPAQUE);
        expect(target.pixels.filter((color) => color === WHITE).length).toBe(width * 17 - Number(round > 3));
        if (round !== 3) continue;
        expect(source.isKnownOpaque).toBe(true);
        clearPixel(source, width - 1, 16);
      }
      expect(source.isKnownOpaque).toBe(false);
    }
  });
});

test("the scaling kernels give the pixels of the plain loops", () => {
  const method = fc.constantFrom(null, "smooth", "scale2x");
  fc.assert(
    fc.property(between(1, 150), between(1, 150), between(64, 140), between(64, 140), method, (a, b, c, d, by) => {
      const source = noisy(a, b);
      // With few colours, Scale2x finds edges.
      if (by === "scale2x") source.pixels.forEach((color, i, pixels) => (pixels[i] = color & 0x80000080));
      const scaled = () => [resize(source, c, d, by), resizePart(source, 2 * c, 2 * d, by, { x: 9, y: 5, width: c, height: d })].map(text); // prettier-ignore
      arena.limitTo();
      const byKernels = scaled();
      arena.limitTo(768);
      expect(scaled()).toEqual(byKernels);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

describe("a turned copy that the arena has dropped", () => {
  const turned = (sprite) => (sprite.rotate(33), sprite);

  test.each([
    ["read", (sprite) => sprite],
    ["drawn on", (sprite) => (sprite.draw_dot(9, 9, "red"), sprite)],
    ["turned again", (sprite) => turned(sprite.copy())],
    ["copied and drawn on", (sprite) => ((sprite = sprite.copy()).draw_dot(9, 9, "red"), sprite)],
    ["drawn", (sprite, page = noise(40, 40)) => (page.draw_sprite(sprite, 0, 0, 0), page)],
  ])("has its pixels when %s, whatever became of the original", (_, use) => {
    const expected = bytesOf(use(turned(noise(20, 14))));
    for (const usedFirst of [false, true]) {
      const original = noise(20, 14);
      let copy = turned(original.copy());
      original.draw_rectangle(0, 0, 20, 14, { fill: "blue" });
      if (usedFirst) copy = use(copy);
      arena.limitTo();
      expect(bytesOf(usedFirst ? copy : use(copy))).toBe(expected);
    }
  });
});

test("the arena keeps what is in use, and sends garbage out", () => {
  arena.limitTo(2 ** 20);
  const [busy, idle] = [noisy(64, 64), noisy(64, 64)];
  const memory = (busy.address(), idle.address(), idle.pixels.buffer);
  const stayed = Array.from({ length: 200 }, () => (busy.address(), litter(10), busy.pixels.buffer === memory));
  expect([stayed.every(Boolean), idle.pixels.buffer === memory, text(idle)]).toEqual([true, false, text(busy)]);
});
