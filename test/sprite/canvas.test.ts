// The contract of a canvas provider.
import * as sge from "sge";
import { canvas_provider } from "sge/implementations/canvas";
import { describe, expect, test } from "vitest";
import {
  bytesOf,
  colorAt,
  colorsOf,
  crop,
  folder,
  frames,
  noise,
  require,
  solid,
  testWith,
  using,
} from "../support.js";

const { Sprite } = sge.gfx;
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="12" height="8"><rect x="4" width="8" height="8" fill="#00f"/></svg>';

describe.each(["canvas", "@napi-rs/canvas"])("%s", (name) => {
  // node-canvas is the default, so it is not plugged in.
  const provided = (title, body) =>
    testWith(name)(title, () => body(name === "canvas" || using({ canvas: canvas_provider(require(name)) })));

  provided("draws a gradient, and pixels that it does not touch keep their bytes", () => {
    const sprite = noise(64, 8);
    const before = sprite.get_rgba().slice(0, 4 * 64 * 4);
    sprite.draw_canvas((context) => {
      const gradient = context.createLinearGradient(0, 0, 64, 0);
      gradient.addColorStop(0, "#f00");
      gradient.addColorStop(1, "#00f");
      context.fillStyle = gradient;
      context.fillRect(0, 4, 64, 4);
    });
    for (const x of [0, 20, 63]) {
      const [red, green, blue, alpha] = sprite.get_pixel(x, 5);
      expect([Math.abs(blue - (255 * (x + 0.5)) / 64) < 3, Math.abs(red + blue - 255) < 3, green, alpha]).toEqual([
        true,
        true,
        0,
        255,
      ]);
    }
    expect(sprite.get_rgba().slice(0, before.length)).toEqual(before);
  });

  provided("draws on one frame, in a blend mode, or not at all if the callback throws", () => {
    const sprite = frames(["yellow", "yellow"]);
    const square = (context) => Object.assign(context, { fillStyle: "#0ff" }).fillRect(0, 0, 1, 1);
    sprite.draw_canvas(square, { frame: 1, blend_mode: sge.BLEND_RGBA_MULTIPLY });
    expect(() => sprite.draw_canvas((context) => (square(context), context.nothing()))).toThrow(TypeError);
    expect([colorsOf(sprite), colorAt(sprite, 1, 1, 1)]).toEqual([["yellow", "lime"], "yellow"]);
  });

  provided("takes a sprite to its own kind of canvas and back", () => {
    const sprite = solid(5, 4, "teal");
    sprite.draw_erase(0, 0, 2, 2);
    const canvas = sprite.to_canvas();
    expect(canvas.constructor).toBe(require(name).createCanvas(1, 1).constructor);
    expect(bytesOf(Sprite.from_canvas(canvas))).toBe(bytesOf(sprite));
  });

  provided("loads SVG, however it was saved, and names a bad one", () => {
    const declared = `\ufeff<?xml version="1.0"?>\r\n<!-- art -->\r\n${SVG}`;
    const inside = folder({
      "a.svg": SVG,
      "b.svg": declared,
      "c.svg": Buffer.from(declared, "utf16le"),
      "bad.svg": SVG.slice(0, 70),
    });
    for (const file of ["a", "b", "c"]) {
      const sprite = new Sprite(file, inside());
      expect([sprite.size, sprite.get_pixel(3, 0).alpha, bytesOf(crop(sprite, 4, 0, 8, 8))]).toEqual([
        [12, 8],
        0,
        bytesOf(solid(8, 8, "blue")),
      ]);
    }
    expect(() => new Sprite("bad", inside())).toThrow(/bad.svg/);
  });
});

test("an unknown part of an implementation is an error", () => {
  expect(() => sge.use_implementation({ canvass: {} })).toThrow('Did you mean "canvas"?');
});
