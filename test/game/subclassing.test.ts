import * as sge from "sge";
import { expect, test } from "vitest";
import { colorAt, frames, playing, solid, started } from "../support.js";

const { Game, Object: GameObject, Room, View } = sge.dsp;
const { Background, BackgroundLayer } = sge.gfx;

test("a collision query finds an object by its second base, and its handlers run in Python's order", async () => {
  const calls = [];
  const side = (name) =>
    class extends GameObject {
      event_create() {
        calls.push(name);
        super.event_create();
      }
    };
  const [Left, Top, Unrelated] = ["left", "top", "unrelated"].map(side);
  class Wall extends sge.bases(Left, Top) {}
  let probe, wall;
  const run = await playing(() => [(probe = new GameObject(0, 0)), (wall = new Wall(0, 0, { z: 3 }))]);
  await run.step();
  expect([probe.collision(Left), probe.collision(Top), probe.collision(Unrelated)]).toEqual([[wall], [wall], []]);
  expect([sge.collision.rectangle(0, 0, 1, 1, Top), calls, wall.z]).toEqual([[wall], ["left", "top"], 3]);
});

const CLASSES = [
  ["dsp.Game", Game, () => [32, 24], "width", 32],
  ["dsp.Room", Room, () => [[], { width: 90 }], "width", 90],
  ["dsp.Object", GameObject, () => [1, 2, { z: 5 }], "z", 5],
  ["View", View, () => [0, 0, { wport: 7 }], "wport", 7],
  ["BackgroundLayer", BackgroundLayer, () => [solid(1, 1, "red"), 3, 4], "y", 4],
  ["Background", Background, () => [[], "red"], "layers", []],
  ["the flat Game", sge.Game, () => [32, 24], "height", 24],
  ["the flat Room", sge.Room, () => [[], 90], "width", 90],
  ["StellarClass", sge.StellarClass, () => [1, 2, 5], "z", 5],
  ["the flat BackgroundLayer", sge.BackgroundLayer, () => [solid(1, 1, "red"), 3, 4, 0], "xrepeat", true],
  ["the flat Background", sge.Background, () => [[], "red"], "layers", []],
];
const gameFor = (name) => new (/flat|Stellar/.test(name) ? sge.Game : Game)(8, 8);

test.each(CLASSES)(
  "%s lets __init__ set attributes first, and choose the arguments",
  (name, Base, args, key, value) => {
    gameFor(name);
    class Mine extends Base {
      __init__(label) {
        this.label = label;
        super.__init__(...args());
      }
    }
    const made = new Mine("mine");
    expect([made.label, made[key]]).toEqual(["mine", value]);
  },
);

test.each(CLASSES)(
  "%s calls an overridden setter only for a class with an __init__",
  (name, Base, args, key, value) => {
    gameFor(name);
    const seen = [];
    class Plain extends Base {
      get [key]() {
        return value;
      }
      set [key](given) {
        seen.push(given);
      }
    }
    class Pythonic extends Plain {
      __init__(...given) {
        super.__init__(...given);
      }
    }
    new Plain(...args());
    expect(seen).toEqual([]);
    new Pythonic(...args());
    expect(seen).toEqual([value]);
  },
);

test("an object's __init__ assigns what Python's does, and stores the position without its setter", () => {
  const seen = [];
  class Watched extends GameObject {
    __init__(...args) {
      super.__init__(...args);
    }
  }
  for (const name of ["visible", "x", "xstart", "tangible", "image_fps", "z"])
    Object.defineProperty(Watched.prototype, name, { set: (value) => seen.push([name, value]) });
  new Watched(4, 0);
  expect(seen).toEqual([
    ["z", 0],
    ["xstart", 4],
    ["visible", true],
    ["image_fps", null],
  ]);
});

test("initialising again starts an object afresh where it is listed, and keeps one id", async () => {
  let object;
  const run = await playing(() => [(object = new GameObject(0, 0, { xvelocity: 1, tangible: false }))]);
  await run.step();
  object.alarms.set("old", 5);
  object.__init__(40, 30, { sprite: solid(4, 4, "red") });
  await run.step();
  expect([object.x, object.alarms.size, sge.collision.rectangle(43, 33, 1, 1)]).toEqual([40, 0, [object]]);
  await run.stop();

  const game = new sge.Game(8, 8);
  const [flat, room] = [new sge.StellarClass(0, 0, { ID: "a" }), new sge.Room()];
  flat.__init__(0, 0, { ID: "b" });
  room.__init__([flat]);
  expect([[...game.objects.keys()], game.rooms, room.objects]).toEqual([["mouse", "b"], [room], [game.mouse, flat]]);
});

test("a room with an __init__ gets its first objects through its own add", () => {
  const game = new Game(8, 8);
  class Level extends Room {
    __init__(...args) {
      this.added = [];
      super.__init__(...args);
    }
    add(object) {
      this.added.push(object);
      super.add(object);
    }
  }
  const object = new GameObject(0, 0);
  const level = new Level([object]);
  expect([level.added, level.objects]).toEqual([
    [game.mouse, object],
    [game.mouse, object],
  ]);
});

test("a sprite field gives the box and the rate, but for those that were given or set", () => {
  new Game(8, 8);
  const sprite = Object.assign(frames(["red", "blue"], 16, 12), { fps: 5, bbox_x: -3, bbox_y: -4 });
  class Coin extends GameObject {
    sprite = sprite;
    constructor(options, later) {
      super(0, 0, options);
      Object.assign(this, later);
    }
  }
  const coins = [new Coin(), new Coin({ bbox_x: 0, image_fps: 0 }, { bbox_width: 1 })];
  new Room(coins);
  expect(coins.map((coin) => [coin.bbox_x, coin.bbox_y, coin.bbox_width, coin.bbox_height, coin.image_fps])).toEqual([
    [-3, -4, 16, 12, 5],
    [0, -4, 1, 12, 0],
  ]);
});

test("the fields of a game and a room reach the attributes of their names", async () => {
  class Mine extends Game {
    window_size = [30, 20];
    fps = 10;
  }
  class Level extends Room {
    alarms = { soon: 1 };
    event_alarm = () => (this.background.color = "red");
  }
  const game = new Mine(8, 8);
  game.start_room = new Level();
  let passed;
  game.event_step = (time) => (passed = time);
  const run = await started(game);
  await run.step();
  expect([passed, game.window_width, colorAt(run.screenshot(), 0, 0)]).toEqual([100, 30, "red"]);
});

test("the classes have their public names", () => {
  const names = (space, list) => list.split(" ").filter((name) => space[name].name !== name);
  expect(names(sge.dsp, "Game Room View Object Mouse")).toEqual([]);
  expect(names(sge.gfx, "Background BackgroundLayer")).toEqual([]);
  expect(names(sge, "Game Room View StellarClass Mouse Background BackgroundLayer")).toEqual([]);
});

test("starting an older Game makes it the current one again, with its own input", async () => {
  const older = new Game(8, 8, { fps: 30 });
  older.start_room = new Room();
  sge.keyboard.set_repeat(true);
  const newer = new Game(8, 8);
  expect([sge.game === newer, sge.keyboard.get_repeat_enabled()]).toEqual([true, false]);
  await started(older);
  expect([sge.game === older, sge.keyboard.get_repeat_enabled()]).toEqual([true, true]);
  expect(new GameObject(0, 0, { image_fps: 15 }).image_speed).toBe(0.5);
});

test("an object is drawn as its overridden getters say, which leaves what it stores alone", async () => {
  class Walker extends GameObject {
    get z() {
      return this.y;
    }
    get image_xscale() {
      return 2 * super.image_xscale;
    }
  }
  class Ghost extends GameObject {
    get visible() {
      return false;
    }
  }
  const make = (Kind, y, color) => new Kind(0, y, { sprite: solid(4, 4, color) });
  const run = await playing(() => [make(Walker, 2, "red"), make(Walker, 1, "blue"), make(Ghost, 9, "lime")]);
  await run.step(3);
  const shot = run.screenshot();
  expect([colorAt(shot, 7, 3), colorAt(shot, 7, 1), colorAt(shot, 8, 3), colorAt(shot, 0, 9)]).toEqual([
    "red",
    "blue",
    "black",
    "black",
  ]);
});
