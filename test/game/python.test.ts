// What real games lean on, with the values that the Python SGE 2.0.2 gives.
import * as sge from "sge";
import { expect, test } from "vitest";
import { colorAt, frames, playing, solid } from "../support.js";

const { Game, Object: GameObject, Room, View } = sge.dsp;
const { Background, BackgroundLayer } = sge.gfx;

/** Where the first pixel of some colour is, row by row. */
function find(sprite, color) {
  for (let y = 0; y < sprite.height; y++)
    for (let x = 0; x < sprite.width; x++) if (colorAt(sprite, x, y) === color) return [x, y];
  return null;
}

test.each([
  [[100, 60], [100, 60], [20, 10]],
  [[100, 60], [80, 20], [30, 20]],
  [[0, 0], [10.5, 4], [13, 9]],
])("with the background at %j and the view at %j, a slow layer shows at %j", async ([x, y], view, expected) => {
  const layer = new BackgroundLayer(solid(1, 1, "red"), 20, 10, { xscroll_rate: 0.5, yscroll_rate: 0.25 });
  const background = new Background([layer], "black");
  const run = await playing(() => [], { width: 999, height: 999, background, background_x: x, background_y: y });
  [sge.game.start_room.views[0].x, sge.game.start_room.views[0].y] = view;
  await run.step();
  expect(find(run.screenshot(), "red")).toEqual(expected);
}); // prettier-ignore

test("destroying fires event_destroy each time, but removing from another room never does", async () => {
  let [object, count] = [null, 0];
  const run = await playing(() => [(object = new GameObject(0, 0))]);
  object.event_destroy = () => count++;
  await run.step();
  new Room([object]).remove(object);
  expect(count).toBe(0);
  object.destroy();
  object.destroy();
  expect([count, sge.game.current_room.objects.length]).toEqual([2, 1]);
});

test("infinite depths are in front of and behind everything, in the order of adding", async () => {
  const at = (x, z, color) => new GameObject(x, 0, z, { sprite: solid(2, 1, color) });
  const layers = [Infinity, -Infinity].map((z, i) => new BackgroundLayer(solid(1, 1, "white"), 4 + i, 0, z));
  const run = await playing(
    () => [
      at(0, Infinity, "red"),
      at(0, 1e300, "blue"),
      at(1, Infinity, "lime"),
      at(4, 0, "blue"),
      at(6, -Infinity, "red"),
    ],
    { background: new Background(layers, "black") },
  );
  sge.game.event_step = () => {
    sge.game.current_room.project_dot(2, 0, Infinity, "yellow");
    sge.game.current_room.project_dot(7, 0, -Infinity, "yellow");
    sge.game.project_dot(3, 0, "aqua", Infinity);
    sge.game.project_dot(3, 0, "red", 5);
  };
  await run.step();
  const row = Array.from({ length: 8 }, (_, x) => colorAt(run.screenshot(), x, 0));
  expect(row).toEqual(["red", "lime", "yellow", "aqua", "white", "blue", "red", "yellow"]);
});

test("booleans are numbers in every numeric attribute, and NaN and strings are refused", () => {
  new Game(8, 8);
  const NAMES = `x y z xstart ystart xprevious yprevious bbox_x bbox_y bbox_width bbox_height xvelocity yvelocity speed
    move_direction xacceleration yacceleration xdeceleration ydeceleration image_index image_origin_x image_origin_y image_fps
    image_speed image_xscale image_yscale image_rotation image_alpha`;
  const attributes = [
    ...NAMES.split(/\s+/).map((name) => [new GameObject(5, 5), name]),
    ...["x", "y", "width", "height", "wport", "hport"].map((name) => [new View(0, 0), name]),
    ...["width", "height", "object_area_width", "object_area_height"].map((name) => [new Room(), name]),
  ];
  for (const [target, name] of attributes) {
    target[name] = true;
    expect([name, target[name]]).toEqual([name, 1]);
    expect(() => (target[name] = NaN)).toThrow(new RegExp(`${name} must be`));
    expect(() => (target[name] = "1")).toThrow(TypeError);
  }
});

test("an infinite deceleration stops at once, and a view of no size shows nothing", async () => {
  let object;
  const make = () => [
    (object = new GameObject(0, 0, { xvelocity: 8, xdeceleration: Infinity, sprite: solid(9, 9, "red") })),
  ];
  const run = await playing(make);
  sge.game.start_room.views = [new View(0, 0, { wport: 0 }), Object.assign(new View(0, 0), { height: 0 })];
  await run.step(2);
  expect([object.x, object.xvelocity, find(run.screenshot(), "red")]).toEqual([4, 0, null]);
});

test.each([200, 0, Infinity])("a headless frame takes 1000 / fps with a delta_max of %d", async (delta_max) => {
  const run = await playing(() => [], {}, { fps: 50, delta: true, delta_max });
  const seen = [];
  sge.game.event_step = (...args) => seen.push(args);
  await run.step(2);
  expect(seen).toEqual([[20, 1], [20, 1]]); // prettier-ignore
});

test("setting the speed or the direction that an object has leaves its velocities exact", () => {
  const object = new GameObject(0, 0, { yvelocity: 3 });
  [object.speed, object.move_direction] = [3, 90];
  expect([object.xvelocity, object.yvelocity]).toEqual([0, 3]);
  object.speed = 0;
  object.speed = 2;
  expect([object.move_direction, object.yvelocity]).toEqual([90, 2]);
  object.xvelocity = -2;
  expect(object.move_direction).toBe(135);
});

test("a frame set past the last goes round in the next step, however slow the animation", async () => {
  let [object, ends] = [null, 0];
  const run = await playing(() => [(object = new GameObject(0, 0, { sprite: frames(["red", "blue"]), image_fps: 1 }))]);
  object.event_animation_end = () => ends++;
  object.image_index = 5;
  await run.step();
  expect([object.image_index, ends]).toEqual([1, 2]);
});

test.each([
  [{ image_xscale: -2 }, [34, 2]],
  [{ image_rotation: 90 }, [13, -2]],
  [{ image_rotation: 90, image_xscale: -1 }, [-3, -2]],
  [{ image_rotation: 90, image_xscale: 2, image_yscale: -1 }, [26, 42]],
])("a regulated origin with %j is at %j", (options, expected) => {
  const sprite = solid(20, 10, "red", { origin_x: 3, origin_y: 2 });
  const object = new GameObject(0, 0, { sprite, regulate_origin: true, ...options });
  expect([object.image_origin_x, object.image_origin_y].map((value) => Math.round(value * 1e6) / 1e6)).toEqual(expected);
}); // prettier-ignore

test("a pause puts its sprite's origin where a centred corner would be", async () => {
  const run = await playing();
  let shot;
  sge.game.event_step = () => sge.game.pause(solid(10, 8, "red", { origin_x: 5, origin_y: 4 }));
  run.at(2, () => {
    shot = run.screenshot();
    sge.game.end();
  });
  await run.step(2);
  expect(find(shot, "red")).toEqual([22, 16]);
});

test("a fade darkens by a rounded step a frame, and one from a room to itself starts at once", async () => {
  const run = await playing(() => [], { background: new Background([], "white") }, { fps: 50 });
  await run.step();
  sge.game.event_key_press = () => sge.game.current_room.start("fade", 1500);
  run.tap("a");
  const levels = [];
  for (const count of [1, 29, 30]) levels.push((await run.step(count), run.screenshot().get_pixel(0, 0).red));
  expect(levels).toEqual([248, 45, 153]);
});

test("a room starts without a transition whatever the time, and a false argument is the default", async () => {
  const run = await playing(() => [new GameObject(0, 0, { sprite: solid(64, 48, "red") })]);
  await run.step();
  sge.game.current_room.start(null, null);
  new Room().start("iris_out", 1000, []);
  await run.step(6);
  expect([colorAt(run.screenshot(), 32, 24), colorAt(run.screenshot(), 0, 0)]).toEqual(["black", "red"]);
});

test("object_area_void follows the objects as they move, come and go", async () => {
  const objects = [[-1, 0], [0, 0], [63.5, 0], [0, 47]].map(([x, y]) => new GameObject(x, y)); // prettier-ignore
  const run = await playing(() => objects);
  const outside = (room) => [...room.object_area_void].map((one) => objects.indexOf(one)).filter((index) => index >= 0);
  expect(outside(sge.game.start_room)).toEqual([0, 2]);
  await run.step();
  const room = sge.game.current_room;
  expect(outside(room)).toEqual([0, 2]);
  objects[3].bbox_height = 2;
  objects[1].y = -1;
  objects[2].destroy();
  objects[0].x = 0;
  expect(outside(room)).toEqual([1, 3]);
  room.height = 49;
  expect(outside(room)).toEqual([1]);
});
