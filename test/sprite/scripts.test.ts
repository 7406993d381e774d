// What sprite scripts have beyond the Python SGE.
import * as sge from "sge";
import { describe, expect, test } from "vitest";
import { art, bytesOf, colorAt, colorsOf, folder, frames, noise, solid } from "../support.js";

const { Color, draw_styled, Sprite, SpriteBatch, Style } = sge.gfx;

describe("from_bytes", () => {
  test.each(["png", "bmp", "tga"])("is the inverse of encode for %s", (format) => {
    expect(bytesOf(Sprite.from_bytes(noise(5, 3).encode(format)))).toBe(bytesOf(noise(5, 3)));
  });

  test("takes a part of a larger buffer, an ArrayBuffer, and the options of from_file", () => {
    const file = solid(2, 1, "red").encode();
    const padded = Uint8Array.of(9, ...file, 9);
    expect(art(Sprite.from_bytes(new DataView(padded.buffer, 1, file.length)))).toEqual(["##"]);
    const sprite = Sprite.from_bytes(padded.buffer.slice(1, -1), { width: 3, origin_x: 2 });
    expect([art(sprite), sprite.origin_x, sprite.fps]).toEqual([["###"], 2, 60]);
  });

  test("says what is wrong with other things", () => {
    expect(() => Sprite.from_bytes("a.png")).toThrow("bytes must be a Uint8Array or an ArrayBuffer");
    expect(() => Sprite.from_bytes(Uint8Array.of(1, 2, 3))).toThrow(sge.OSError);
  });
});

describe("crop", () => {
  test("keeps an area of every frame, clear where it reaches outside", () => {
    const sprite = frames(["red", "lime"], 3, 2);
    sprite.crop(1, -1, 3, 2);
    expect([art(sprite, 0), art(sprite, 1), colorAt(sprite, 0, 1, 1)]).toEqual([["...", "##."], ["...", "##."], "lime"]); // prettier-ignore
  });

  test("keeps the origin on its pixel or at the nearest edge, and fits the box", () => {
    const sprite = solid(9, 9, "red", { origin_x: 4, origin_y: 0 });
    sprite.crop(3, 2, 4, 5);
    const { origin_x, origin_y, bbox_x, bbox_y, bbox_width, bbox_height } = sprite;
    expect([origin_x, origin_y, bbox_x, bbox_y, bbox_width, bbox_height]).toEqual([1, 0, -1, 0, 4, 5]);
  });
});

describe("trim", () => {
  test("keeps what shows in any frame, and draws and collides as before", () => {
    const sprite = new Sprite({ width: 8, height: 6, origin_x: 1, origin_y: 5 });
    sprite.append_frame();
    sprite.draw_dot(2, 3, "red", 0);
    sprite.draw_dot(5, 1, "#00ff0001", 1);
    const drawn = () =>
      [0, 1].map((frame) => {
        const page = new Sprite({ width: 12, height: 12 });
        page.draw_sprite(sprite, frame, 4, 8);
        return bytesOf(page);
      });
    const before = drawn();
    expect([sprite.trim(), sprite.size, drawn()]).toEqual([[2, 1, 4, 3], [4, 3], before]);
    expect([sprite.bbox_x, sprite.bbox_width]).toEqual([-1, 8]);
  });

  test("goes by the colour key, and leaves a pixel of a blank sprite", () => {
    const keyed = solid(3, 3, "fuchsia", { transparent: "fuchsia" });
    keyed.draw_dot(2, 2, "red");
    expect([keyed.trim(), new Sprite().trim()]).toEqual([[2, 2, 1, 1], [0, 0, 1, 1]]); // prettier-ignore
  });
});

test("from_grid and from_tileset cut a sprite in memory, as it shows", () => {
  const sheet = frames(["red", "fuchsia"], 5, 2);
  sheet.transparent = "fuchsia";
  sheet.draw_dot(2, 0, "lime");
  sheet.draw_dot(0, 1, "blue", 0);
  const clear = "#ff00ff00";
  const cells = Sprite.from_grid(sheet, 2, 2, { fps: 3 });
  expect([cells.size, cells.fps, colorsOf(cells)]).toEqual([[2, 1], 3, ["red", "lime", "blue", "red", clear, "lime", clear, clear]]); // prettier-ignore
  expect(colorsOf(Sprite.from_tileset(sheet, { columns: 2, xsep: 1 }))).toEqual(["red", "lime"]);
  expect(() => Sprite.from_grid(sheet, 1, 3)).toThrow("5×2 pixels into 1×3 frames");
  expect(() => Sprite.from_grid(7, 1, 1)).toThrow("a path or a Sprite");
});

test("a scale method for one call is the game's for that call only", () => {
  const game = new sge.dsp.Game(8, 8);
  const results = (options) => {
    const [resized, scaled] = [noise(4, 4), noise(4, 4)];
    resized.resize(9, 7, options);
    scaled.scale(1.5, 2, options);
    return [resized, scaled, Sprite.from_tween(noise(4, 4), 2, { xscale: 2, ...options })].map(bytesOf);
  };
  const [nearest, asked] = [results({}), results({ scale_method: "smooth" })];
  game.scale_method = "smooth";
  expect([results({}), results({ scale_method: "noblur" })]).toEqual([asked, nearest]);
  expect(asked.filter((bytes) => nearest.includes(bytes))).toEqual([]);
  game.scale_method = null;
});

test("JPEG quality trades bytes for detail, and is 85 by default", () => {
  const [low, usual, high, plain] = [10, 85, 100, null].map(
    (quality) => noise(32, 32).encode("jpg", { quality }).length,
  );
  expect([low < usual, usual < high, plain]).toEqual([true, true, usual]);
  for (const quality of [0, 101, 0.9]) expect(() => noise(1, 1).encode("jpg", { quality })).toThrow("quality must be");
});

test("CSS's colour names are read, and only SGE's sixteen are printed", () => {
  const names = ["RebeccaPurple", "orange", "transparent", "cyan", "grey"];
  expect(names.map((name) => String(new Color(name)))).toEqual(["#663399", "#ffa500", "#00000000", "aqua", "gray"]);
  expect(() => new Color("constructor")).toThrow("is not a colour");
});

test("every blend mode has its constant's name", () => {
  const blended = (blend_mode) => {
    const target = noise(6, 6, 1);
    target.draw_sprite(noise(6, 6, 2), 0, 0, 0, { blend_mode });
    return bytesOf(target);
  };
  for (const constant of Object.keys(sge).filter((name) => name.startsWith("BLEND_"))) {
    const name = constant.slice(6).toLowerCase();
    expect([constant, name, name.replace("rgb_", "")].map(blended)).toEqual(Array(3).fill(blended(sge[constant])));
  }
  expect(() => blended("multipy")).toThrow('Did you mean "multiply"?');
});

describe("frame times", () => {
  const uneven = () => Object.assign(frames(["red", "lime", "blue"]), { frame_times: [100, 400, 100] });

  test("are even until they are set, and then give fps their mean rate", () => {
    const sprite = Object.assign(frames(["red", "lime"]), { fps: -4 });
    expect(sprite.frame_times).toEqual([250, 250]);
    sprite.frame_times = [50, 150];
    sprite.frame_times[0] = 9;
    expect([sprite.frame_times, sprite.fps]).toEqual([[50, 150], -10]);
    expect(() => (sprite.frame_times = [1])).toThrow("a list of 2 times");
    expect(() => (sprite.frame_times = [1, -1])).toThrow("at least 0");
  });

  test("become even when the rate changes", () => {
    const sprite = Object.assign(uneven(), { fps: 5 });
    expect(sprite.frame_times).toEqual([100, 400, 100]);
    sprite.fps = 10;
    expect(sprite.frame_times).toEqual([100, 100, 100]);
  });

  test("follow their frames", () => {
    const sprite = uneven();
    const copy = sprite.copy();
    sprite.insert_frame(-1);
    expect([sprite.frame_times, sprite.fps, copy.frame_times]).toEqual([[100, 400, 200, 100], 5, [100, 400, 100]]);
    sprite.delete_frame(0);
    sprite.extend(solid(1, 1, "red", { fps: 10 }));
    sprite.rotate(90);
    expect(sprite.frame_times).toEqual([400, 200, 100, 100]);
    sprite.delete_frame(0);
    sprite.delete_frame(0);
    expect([sprite.frame_times, sprite.fps]).toEqual([[100, 100], 10]);
  });

  test("come back from an animated file, unless it is given a rate", () => {
    const file = uneven().encode("png", { animated: true });
    expect([Sprite.from_bytes(file).frame_times, Sprite.from_bytes(file).fps]).toEqual([[100, 400, 100], 5]);
    expect(Sprite.from_bytes(file, { fps: 20 }).frame_times).toEqual([50, 50, 50]);
  });

  test("are what an Animator plays", () => {
    const animator = new sge.anim.Animator(uneven()).add("all", [0, 1, 2]);
    animator.play("all");
    expect([0.1, 0.39, 0.01].map((seconds) => (animator.update(seconds), animator.frame))).toEqual([1, 1, 2]);
  });
});

test("a Style keeps its position, for draws that give none", () => {
  const [page, dot] = [new Sprite({ width: 4, height: 2 }), solid(1, 1, "red")];
  const style = new Style({ x: 1, y: 1 });
  style.draw(page, dot);
  style.draw(page, dot, 0, 0);
  style.x = 2;
  new Style(style).draw(page, dot, { tint: "gray" });
  Object.assign(style, { x: 3, y: 0 });
  const batch = new SpriteBatch();
  batch.begin(page);
  batch.draw(dot, style);
  batch.end();
  expect([art(page), colorAt(page, 2, 1)]).toEqual([["#..#", ".##."], "maroon"]);
  expect(() => (style.y = NaN)).toThrow("Style: y");
});

test("an Animator as a target is drawn on in the frame that it shows", () => {
  const animator = new sge.anim.Animator(frames(["red", "red", "red", "red"]));
  animator.frame = 1;
  draw_styled(animator, solid(1, 1, "lime"), 0, 0);
  draw_styled(animator, solid(1, 1, "navy"), 0, 0, { frame: 0 });
  animator.frame = 3;
  const batch = new SpriteBatch();
  batch.begin(animator);
  batch.draw(solid(1, 1, "blue"), 0, 0);
  batch.end();
  expect(colorsOf(animator.sprite)).toEqual(["navy", "lime", "red", "blue"]);
});

test("tilesets from one file share nothing, and see the file change", () => {
  const inside = folder({ "a.bmp": solid(2, 2, "red") });
  const cut = () => sge.gfx.Sprite.from_tileset(inside("a.bmp"), { width: 2, height: 2 });
  cut().draw_dot(0, 0, "white");
  expect(colorAt(cut(), 0, 0)).toBe("red");
  solid(2, 2, "blue").save(inside("a.bmp"));
  expect(colorAt(cut(), 0, 0)).toBe("blue");
});
