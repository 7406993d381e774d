import fc from "fast-check";
import * as sge from "sge";
import { afterEach, expect, test } from "vitest";
import { arena } from "../../sge/draw/arena.js";
import { art, bytesOf, colorAt, crop, noise, SEEDED, solid } from "../support.js";

const { Font, Sprite } = sge.gfx;
const font = new Font({ size: 14, underline: true });
const between = (min, max) => fc.integer({ min, max });
const color = fc.tuple(between(0, 255), between(0, 255), between(0, 255), fc.constantFrom(255, 255, 130, 7));
const drawing = fc.record({
  kind: fc.constantFrom("line", "rectangle", "ellipse", "circle", "polyline", "polygon", "text", "sprite"),
  points: fc.array(fc.tuple(between(-30, 50), between(-30, 50)), { minLength: 3, maxLength: 6 }),
  size: fc.tuple(between(0, 60), between(0, 60)),
  fill: fc.option(color),
  outline: color,
  thickness: between(0, 7),
  anti_alias: fc.boolean(),
  blend_mode: fc.oneof(fc.constant(null), between(2, 13)),
});

function draw(sprite, { kind, points: given, size, fill, outline, thickness, anti_alias, blend_mode }, shift) {
  const points = given.map(([x, y]) => [x + shift, y + shift]);
  const paint = { fill, outline, outline_thickness: thickness, blend_mode };
  if (kind === "line") sprite.draw_line(...points[0], ...points[1], outline, { thickness, anti_alias, blend_mode });
  if (kind === "rectangle") sprite.draw_rectangle(...points[0], ...size, paint);
  if (kind === "ellipse") sprite.draw_ellipse(...points[0], ...size, { ...paint, anti_alias });
  if (kind === "circle") sprite.draw_circle(...points[0], size[0], { ...paint, anti_alias });
  if (kind === "polyline") sprite.draw_polyline(points, outline, { thickness, anti_alias, blend_mode });
  if (kind === "polygon") sprite.draw_polygon(points, { ...paint, anti_alias });
  if (kind === "sprite") sprite.draw_sprite(noise(...size, 5), 0, ...points[0], { blend_mode });
  if (kind === "text")
    sprite.draw_text(font, "Añejo\njump", ...points[0], {
      color: outline,
      outline: fill,
      outline_thickness: thickness,
      anti_alias,
      blend_mode,
    });
}

/** Noise that shows everywhere, so that every byte of it counts. */
function visibleNoise(size) {
  const sprite = noise(size, size);
  sprite.draw_rectangle(0, 0, size, size, { fill: [0, 0, 0, 1], blend_mode: sge.BLEND_RGBA_MAXIMUM });
  return sprite;
}

afterEach(() => arena.limitTo());

test("clipping never moves a pixel", () => {
  const background = visibleNoise(220);
  fc.assert(
    fc.property(drawing, (shape) => {
      const [small, large] = [crop(background, 100, 100, 20, 17), background.copy()];
      draw(small, shape, 0);
      draw(large, shape, 100);
      expect(bytesOf(small)).toBe(bytesOf(crop(large, 100, 100, 20, 17)));
    }),
    { ...SEEDED, numRuns: 1500 },
  );
});

test("an arena that evicts in the middle of a call, or is smaller than a frame, changes no pixel", () => {
  const paint = (shapes) => {
    const sprites = [noise(40, 30, 1), noise(23, 31, 2), noise(9, 9, 3)];
    sprites[0].extend(sprites[1]);
    for (const [i, shape] of shapes.entries()) {
      draw(sprites[i % 3], shape, 0);
      const turned = sprites[(i + 1) % 3].copy();
      turned.rotate(17 * i + 5);
      sprites[i % 3].draw_sprite(turned, i, 3, 3, { blend_mode: shape.blend_mode });
      sprites[2].draw_shader(0, 0, 2, 2, (_x, _y, ...levels) => (sprites[1].draw_dot(i, i, "#f008"), levels.reverse()));
    }
    return [...sprites.map(bytesOf), Buffer.from(sprites[0].encode()).toString("base64")];
  };
  fc.assert(
    fc.property(
      fc.array(drawing, { minLength: 4, maxLength: 8 }),
      fc.constantFrom(768, 3000, 16000, 24000),
      (shapes, bytes) => {
        arena.limitTo();
        const roomy = paint(shapes);
        arena.limitTo(bytes);
        expect(paint(shapes)).toEqual(roomy);
      },
    ),
    { ...SEEDED, numRuns: 80 },
  );
});

test("a blend mode changes only the pixels that a shape covers, each once", () => {
  fc.assert(
    fc.property(
      drawing.filter(({ kind }) => kind !== "sprite" && kind !== "text"),
      (shape) => {
        const [cover, lit] = [new Sprite({ width: 30, height: 30 }), solid(30, 30, [200, 200, 200])];
        draw(cover, { ...shape, fill: shape.fill && "red", outline: "red", anti_alias: false, blend_mode: null }, 0);
        draw(
          lit,
          {
            ...shape,
            fill: shape.fill && "gray",
            outline: "gray",
            anti_alias: false,
            blend_mode: sge.BLEND_RGB_MULTIPLY,
          },
          0,
        );
        const covered = cover.get_rgba();
        expect(lit.get_rgba().every((level, i) => level === (i % 4 === 3 ? 255 : covered[i | 3] ? 100 : 200))).toBe(
          true,
        );
      },
    ),
    SEEDED,
  );
});

test("a smooth shape is the mean of the same shape drawn four times as large", () => {
  fc.assert(
    fc.property(between(-5, 20), between(1, 15), between(0, 4), (at, radius, thickness) => {
      const paint = (zoom) =>
        thickness > 0 ? { outline: "red", outline_thickness: thickness * zoom } : { fill: "red" };
      const [smooth, large] = [new Sprite({ width: 20, height: 20 }), new Sprite({ width: 80, height: 80 })];
      smooth.draw_circle(at, 9, radius, { ...paint(1), anti_alias: true });
      large.draw_circle(4 * at, 36, 4 * radius, paint(4));
      const mask = large.get_mask();
      const share = (x, y) =>
        mask
          .slice(4 * x, 4 * x + 4)
          .flatMap((column) => column.slice(4 * y, 4 * y + 4))
          .filter(Boolean).length / 16;
      expect([...smooth.get_rgba().filter((_, i) => i % 4 === 3)]).toEqual(
        Array.from({ length: 400 }, (_, i) => Math.round(255 * share(i % 20, Math.floor(i / 20)))),
      );
    }),
    SEEDED,
  );
});

test.each([1e9, 1e12])("shapes %d pixels across draw just what is visible", (far) => {
  const drawn = (method, ...args) => {
    const sprite = new Sprite({ width: 4, height: 4 });
    sprite[method](...args);
    return art(sprite).join(" ");
  };
  expect(drawn("draw_line", -far, -far, far, far, "red")).toBe("#... .#.. ..#. ...#");
  expect(drawn("draw_line", -far, 1, far, 1, "red", 2)).toBe(".... #### #### ....");
  expect(drawn("draw_line", 2, 0, 2, 0, "red", far)).toBe("#### .... .... ....");
  for (const anti_alias of [false, true]) {
    expect(drawn("draw_circle", 2, far + 2, far, { fill: "red", anti_alias })).toBe(".... .... #### ####");
    expect(drawn("draw_circle", far + 1, 2, far, { outline: "red", outline_thickness: 2, anti_alias })).toBe(
      ".##. .##. .##. .##.",
    );
    expect(drawn("draw_ellipse", -far, -far, 2 * far, 2 * far, { fill: "red", anti_alias })).toBe(
      "#### #### #### ####",
    );
    expect(
      drawn("draw_ellipse", -far, -far, 2 * far, 2 * far, { outline: "red", outline_thickness: 9, anti_alias }),
    ).toBe(".... .... .... ....");
  }
  expect(drawn("draw_polygon", [[-far, -far], [far, far], [-far, far]], { fill: "red" })).toBe("#... ##.. ###. ####"); // prettier-ignore
  expect(drawn("draw_rectangle", 1, 1, far, far, { outline: "red" })).toBe(".... .### .#.. .#..");
});

test("scaling a billion times costs only the sprite", () => {
  const sprite = noise(4, 4);
  const corner = colorAt(sprite, 0, 0);
  sprite.scale(1e9, 1e9);
  expect(colorAt(sprite, 3, 3)).toBe(corner);
});

test("sides too long for the rotation kernel turn the same way", () => {
  const sprite = noise(9000, 2);
  const before = bytesOf(sprite);
  const last = colorAt(sprite, 8999, 0);
  sprite.rotate(90);
  expect([sprite.size, colorAt(sprite, 1, 8999)]).toEqual([[2, 9000], last]);
  sprite.rotate(-90);
  expect(bytesOf(sprite)).toBe(before);
});
