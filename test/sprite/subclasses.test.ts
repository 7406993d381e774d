import * as sge from "sge";
import { describe, expect, test } from "vitest";
import { colorsOf, frames, solid } from "../support.js";

describe.each([
  ["gfx.Sprite", sge.gfx.Sprite],
  ["the flat Sprite", sge.Sprite],
])("%s", (_, Sprite) => {
  test("goes by its public name", () => {
    expect([Sprite.name, Object.getPrototypeOf(Sprite).name]).toEqual(["Sprite", "Sprite"]);
  });

  test("is initialised by __init__, once, and when an override says", () => {
    const calls = [];
    class Coin extends Sprite {
      __init__(worth) {
        calls.push([worth, this.frames]);
        this.worth = worth;
        super.__init__({ width: 2 * worth, height: 1, origin_x: worth });
      }
    }
    const coin = new Coin(3);
    expect([calls, coin.worth, coin.size, coin.bbox_x]).toEqual([[[3, 0]], 3, [6, 1], -3]);
    coin.__init__(1);
    expect([coin.size, coin.frames, coin.bbox_width]).toEqual([[2, 1], 1, 2]);
  });

  test("is copied whole when a subclass's constructor ignores its arguments", () => {
    class Coin extends Sprite {
      constructor() {
        super({ width: 4, height: 4 });
      }
    }
    const coin = new Coin();
    coin.extend(solid(1, 1, "red"));
    const changed = { size: [8, 6], origin_y: 2, bbox_width: 3, transparent: false, frame_times: [10, 30] };
    const copy = Object.assign(coin, changed).copy();
    expect([copy instanceof Coin, copy.fps, copy.get_rgba(1).length]).toEqual([true, 50, 192]);
    for (const [name, value] of Object.entries(changed)) expect(copy[name]).toEqual(value);
    expect(Coin.from_rgba(1, 1, [255, 0, 0, 255]).size).toEqual([1, 1]);
  });

  test("can be one of several bases", () => {
    class Tagged extends sge.bases() {
      tag = () => `${this.width} wide`;
    }
    class Badge extends sge.bases(Tagged, Sprite) {}
    const badge = new Badge({ width: 3 });
    badge.draw_sprite(frames(["red"]), 0, 0, 0);
    expect([badge.tag(), colorsOf(badge.copy())]).toEqual(["3 wide", ["red"]]);
  });
});

test("a TileGrid and an Animator are initialised by __init__ too", () => {
  class Row extends sge.gfx.TileGrid {
    __init__() {
      super.__init__([null, null, null], { section_length: 3 });
    }
  }
  class Walker extends sge.anim.Animator {
    __init__(colors) {
      super.__init__(frames(colors));
      this.add("walk", [1]).play("walk");
    }
  }
  const row = Object.assign(new Row(), { tile_width: 2, origin_x: 1 });
  expect([row.copy().width, row.copy().origin_x, new Walker(["red", "lime"]).frame]).toEqual([6, 1, 1]);
});
