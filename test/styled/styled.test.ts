import fc from "fast-check";
import * as sge from "sge";
import { describe, expect, test } from "vitest";
import { bytesOf, colorAt, frames, noise, playing, SEEDED, solid } from "../support.js";

const { draw_styled, Palette, Sprite, SpriteBatch, Style } = sge.gfx;
const COLORS = { r: "red", g: "lime", b: "blue", y: "yellow", w: "white", ".": "#00000000" };

/** A sprite from rows of letters, such as "rg/by". */
function picture(text, options = {}) {
  const rows = text.split("/");
  const sprite = new Sprite({ width: rows[0].length, height: rows.length, ...options });
  rows.forEach((row, y) => [...row].forEach((letter, x) => sprite.draw_dot(x, y, COLORS[letter])));
  return sprite;
}

function lettersOf(sprite, frame = 0) {
  const columns = sprite.get_pixels(frame);
  const letter = (color) => Object.keys(COLORS).find((key) => color.equals(COLORS[key])) ?? "?";
  return columns[0].map((_, y) => columns.map((column) => letter(column[y])).join("")).join("/");
}

function drawn(source, x, y, look, size = 4) {
  const target = new Sprite({ width: size, height: size });
  draw_styled(target, source, x, y, look);
  return lettersOf(target);
}

describe("placing", () => {
  test.each([
    [1, 1, {}, "..../.rg./.by./...."],
    [-1, 3, {}, "..../..../..../g..."],
    [0, 0, { scale: 2 }, "rrgg/rrgg/bbyy/bbyy"],
    [0, 0, { xscale: 2 }, "rrgg/bbyy/..../...."],
    [2, 0, { xscale: -1 }, "gr../yb../..../...."],
    [0, 0, { width: 4, height: 2 }, "rrgg/bbyy/..../...."],
    [0, 0, { mirror: true }, "gr../yb../..../...."],
    [0, 0, { flip: true }, "by../rg../..../...."],
    [0, 0, { mirror: true, flip: true }, "yb../gr../..../...."],
    [2, 2, { rotation: 90 }, "..../..../br../yg.."],
    [2, 2, { rotation: -90, origin_x: 1, origin_y: 1 }, "..../.gy./.rb./...."],
    // With an exact size the origin is in stretched pixels, and a flip comes before the turn.
    [2, 2, { width: 4, height: 4, origin_x: 2, origin_y: 2, mirror: true, rotation: 90 }, "yygg/yygg/bbrr/bbrr"],
    [2, 2, { scale: 2, origin_x: 1, origin_y: 1 }, "rrgg/rrgg/bbyy/bbyy"],
    [1, 0, { source: [1, 0, 1, 2] }, ".g../.y../..../...."],
    [0, 0, { source: [-1, 1, 9, 9] }, ".by./..../..../...."],
    [9, 9, { source: [0, 1, 2, 1], destination: [0, 1, 4, 2] }, "..../bbyy/bbyy/...."],
    [0, 0, { scale: 0 }, "..../..../..../...."],
    [-1e9, -1e9, { scale: 1e9 }, "yyyy/yyyy/yyyy/yyyy"],
  ])("at (%d, %d) with %j", (x, y, look, expected) => expect(drawn(picture("rg/by"), x, y, look)).toBe(expected));

  test("a turn of 45 degrees about the centre is a diamond", () => {
    const square = solid(4, 4, "red", { origin_x: 2, origin_y: 2 });
    expect(drawn(square, 3, 3, { rotation: 45 }, 6)).toBe("....../..rr../.rrrr./.rrrr./..rr../......");
  });

  test("a plain draw is draw_sprite, and a flip is a flipped sprite, in any blend mode", () => {
    const place = fc.integer({ min: -8, max: 12 });
    const property = fc.property(
      place,
      place,
      fc.constantFrom(null, 2, 5, 6, 7, 8, 11, 13),
      fc.boolean(),
      (x, y, blend_mode, flip) => {
        const [source, styled, plain] = [noise(9, 7), noise(12, 12, 2), noise(12, 12, 2)];
        draw_styled(styled, source, x, y, { blend_mode, flip });
        if (flip) source.flip();
        plain.draw_sprite(source, 0, x, y, { blend_mode });
        expect(bytesOf(styled)).toBe(bytesOf(plain));
      },
    );
    fc.assert(property, SEEDED);
  });

  test.each([null, sge.BLEND_RGBA_ADD, sge.BLEND_RGBA_MULTIPLY, sge.BLEND_RGB_MINIMUM])(
    "what a turned sprite does not cover keeps its bytes, in mode %s",
    (blend_mode) => {
      const target = Sprite.from_rgba(8, 8, Array(64).fill([9, 8, 7, 0]).flat());
      draw_styled(target, solid(4, 4, "red"), 4, 1, { rotation: 45, blend_mode });
      expect(colorAt(target, 1, 1)).toBe("#09080700");
    },
  );

  test("an animator brings its frame and origin; image and frame choose others", () => {
    const animator = new sge.anim.Animator(frames(["red", "blue"], 1, 1)).describe_frame(1, { origin_x: 1 });
    animator.frame = 1;
    const target = frames(["white", "white"], 2, 1);
    draw_styled(target, animator, 1, 0);
    draw_styled(target, animator.sprite, 1, 0, { image: 0, frame: 1 });
    expect([lettersOf(target, 0), lettersOf(target, 1)]).toEqual(["bw", "br"]);
  });

  test("a sprite can be drawn on itself", () => {
    const sprite = picture("rgb");
    draw_styled(sprite, sprite, 1, 0);
    expect(lettersOf(sprite)).toBe("rrg");
  });
});

describe("colouring", () => {
  const [toBlue, toYellow] = ["blue", "yellow"].map((color) => new Palette(["red"], [color]));

  test("the first exact match wins, alpha too, swaps never chain, and the source stays", () => {
    const source = picture("rg/b.");
    const palette = new Palette(
      ["red", "red", "lime", "#0000fffe", "#0000"],
      ["lime", "blue", "#0000", "red", "white"],
    );
    expect([drawn(source, 0, 0, { palette }, 2), lettersOf(source)]).toEqual(["g./bw", "rg/b."]);
    expect([palette.keys.length, String(palette.entries[0])]).toEqual([4, "lime"]);
    expect(() => new Palette(["red"], [])).toThrow(/number of entries/);
  });

  test.each([
    [{ palette: toBlue, palette_b: toYellow }, ".../b../y.."],
    [{ palette: toBlue }, ".../b../b.."],
    [{ palette_b: toYellow }, ".../y../y.."],
    [{ palette: new Palette([], []), palette_b: toYellow }, ".../y../y.."],
    [{}, ".../r../r.."],
  ])("palettes split at a row of the target (%#)", (palettes, expected) => {
    expect(drawn(picture("r/r"), 0, 1, { ...palettes, swap_height: 2 }, 3)).toBe(expected);
  });

  test("the tint follows the palette", () => {
    const palette = new Palette(["red"], ["white"]);
    expect(drawn(picture("r"), 0, 0, { palette, tint: "blue" }, 1)).toBe("b");
  });

  test("a mix is (target × (1 − mix) + source × mix) × tint in all four channels", () => {
    const color = fc.array(fc.nat(255), { minLength: 4, maxLength: 4 });
    const property = fc.property(
      color,
      color,
      color,
      fc.integer({ min: -2, max: 10 }),
      (under, over, tint, eighths) => {
        const target = Sprite.from_rgba(2, 1, [...under, ...under]);
        draw_styled(target, Sprite.from_rgba(1, 1, over), 0, 0, { mix: eighths / 8, tint });
        const mix = Math.max(0, Math.min(1, eighths / 8));
        const mixed = under.map((level, i) => Math.round(((level * (1 - mix) + over[i] * mix) * tint[i]) / 255));
        expect([...target.get_rgba()]).toEqual([...mixed, ...under]);
      },
    );
    fc.assert(property, SEEDED);
  });

  test("a Style is kept, can be changed, and can be overridden for one draw", () => {
    const [style, target] = [new Style({ palette: toBlue }), picture("....")];
    style.draw(target, picture("r"), 0, 0);
    style.draw(target, picture("r"), 1, 0, { palette: toYellow });
    style.xscale = 2;
    style.draw(target, picture("r"), 2, 0);
    expect(lettersOf(target)).toBe("bybb");
    expect(() => new Style({ rotaton: 1 })).toThrow('Did you mean "rotation"');
    expect(() => style.draw({}, target, 0, 0)).toThrow("a Sprite, a Room or a Game");
  });

  test("on a window and in a room it shows in the next frame only, as the sprite was", async () => {
    const run = await playing(() => [], { width: 200 });
    const [{ game }, source] = [sge, picture("r/r")];
    await run.step();
    game.current_room.views[0].x = 100;
    draw_styled(game, source, 0, 0, { palette: toBlue, palette_b: toYellow, swap_height: 1 });
    draw_styled(game.current_room, source, 101, 0);
    source.draw_clear();
    await run.step();
    expect(lettersOf(run.screenshot(0, 0, 2, 2))).toBe("br/yr");
    await run.step();
    expect(colorAt(run.screenshot(), 0, 0)).toBe("black");
  });
});

describe("a batch", () => {
  function batched(options, draw, size = 4) {
    const [batch, target] = [new SpriteBatch(), new Sprite({ width: size, height: size })];
    batch.begin(target, options);
    draw(batch, target);
    return [batch.end(), lettersOf(target)];
  }

  /** The order of some draws: each has a pixel in common with each other one, where the later shows. */
  function orderOf(sort_mode, draws) {
    const textures = { a: picture("w"), b: picture("w") };
    const isBefore = (first, second) =>
      batched(
        { sort_mode },
        (batch) =>
          draws.forEach(([texture, depth], i) =>
            batch.draw(textures[texture], 0, 0, { depth, tint: i === first ? "red" : i === second ? "blue" : "#0000" }),
          ),
        1,
      )[1] === "b";
    return draws.map((_, i) => i).sort((a, b) => (isBefore(a, b) ? -1 : 1));
  }

  test.each([
    ["deferred", [0, 1, 2, 3, 4]],
    ["immediate", [0, 1, 2, 3, 4]],
    ["texture", [0, 2, 4, 1, 3]],
    ["back_to_front", [1, 4, 0, 3, 2]],
    ["front_to_back", [2, 0, 3, 1, 4]],
  ])("in the mode %s keeps ties in order", (mode, expected) => {
    const draws = [..."babab"].map((texture, i) => [texture, [0.5, 0.9, 0.1, 0.5, 0.9][i]]);
    expect(orderOf(mode, draws)).toEqual(expected);
  });

  test.each([
    ["immediate", "r"],
    ["deferred", "."],
  ])("in the mode %s has drawn %j before the end, and takes a sprite as it was", (sort_mode, before) => {
    const draw = (batch, target) => {
      const source = picture("r");
      batch.draw(source, 0, 0);
      source.draw_dot(0, 0, "blue");
      expect(lettersOf(target)).toBe(before);
    };
    expect(batched({ sort_mode }, draw, 1)).toEqual([1, "r"]);
  });

  test.each([
    [{ transform: [2, 0, 0, 1, -20, -9] }, "..../rrgg/bbyy/...."],
    [{ camera: { x: 11, y: 11 } }, "..../.rg./.by./...."],
    [{ camera: { x: 11, y: 11, zoom: 2 } }, "rrgg/rrgg/bbyy/bbyy"],
    [{ camera: { x: 11, y: 11, rotation: 90 } }, "..../.gy./.rb./...."],
    [{ camera: { x: 11, y: 11, zoom: 2 }, viewport: [2, 0, 2, 2] }, "..rg/..by/..../...."],
    [{ camera: { x: 1, y: 1 }, transform: [1, 0, 0, 1, -10, -10] }, "..../.rg./.by./...."],
  ])("looks through %j", (options, expected) => {
    expect(batched(options, (batch) => batch.draw(picture("rg/by"), 10, 10))).toEqual([1, expected]);
  });

  test("culls to its viewport, and clips to it", () => {
    const draw = (batch) => {
      for (const x of [-5, -1, 0, 3]) batch.draw(picture("rg/by"), x, 0);
      batch.draw(picture("rg/by"), { source: [1, 1, 1, 1], destination: [2, 2, 9, 9], tint: "red" });
      batch.draw(picture("w"), 1, 2, new Style({ tint: "blue" }));
    };
    expect(batched({ viewport: [1, 1, 2, 2] }, draw)).toEqual([3, "..../.y../.br./...."]);
  });

  test("must be begun once, and survives a bad draw", () => {
    expect(() => new SpriteBatch().end()).toThrow("call begin first");
    const draw = (batch, target) => {
      expect(() => batch.begin(target)).toThrow("call end first");
      expect(() => batch.draw(picture("r"), NaN, 0)).toThrow("x must be a finite number");
      batch.draw(picture("g"), 0, 0);
    };
    expect(batched({}, draw, 1)).toEqual([1, "g"]);
  });

  test("on the screen goes among the objects by z", async () => {
    const run = await playing(() => [0, 2].map((z) => new sge.dsp.Object(z, 0, z, { sprite: picture("r") })));
    await run.step();
    const batch = new SpriteBatch();
    batch.begin(sge.game.current_room, { z: 1 });
    batch.draw(picture("bbb"), 0, 0);
    batch.end();
    batch.begin(sge.game, { camera: { x: 32, y: 23 } });
    batch.draw(picture("ggg"), 0, 0);
    batch.end();
    await run.step();
    expect(lettersOf(run.screenshot(0, 0, 3, 2))).toBe("bbr/ggg");
  });
});
