import * as sge from "sge";
import { expect, test } from "vitest";
import { colorAt, frames, playing, solid } from "../support.js";

const { Object: GameObject } = sge.dsp;

const SPOT = [300, 300, 1, 1];

test.each([
  [{ x: 0, y: 300 }, { x: 300 }],
  [{ x: 300, y: 0 }, { y: 300 }],
  [{ x: 0, y: 300 }, { bbox_x: 300 }],
  [{ x: 300, y: 0 }, { bbox_y: 300 }],
  [{ x: 0, y: 300 }, { bbox_width: 301 }],
  [{ x: 300, y: 0 }, { bbox_height: 301 }],
  [{ x: 0, y: 300 }, { bbox_right: 301 }],
  [{ x: 300, y: 0 }, { bbox_bottom: 301 }],
  [{ x: 300, y: 300, tangible: false }, { tangible: true }],
])("an object with %j collides far away as soon as it has %j", async (before, change) => {
  let object;
  const run = await playing(() => [(object = new GameObject(before))]);
  await run.step();
  expect(sge.collision.rectangle(...SPOT)).toEqual([]);
  Object.assign(object, change);
  expect(sge.collision.rectangle(...SPOT)).toEqual([object]);
});

test.each([
  [{ x: 0, y: 300 }, { image_xscale: 80 }],
  [{ x: 300, y: 0 }, { image_yscale: 80 }],
  [{ x: 0, y: 300 }, { image_origin_x: -299 }],
  [{ x: 300, y: 0 }, { image_origin_y: -299 }],
  [{ x: 0, y: 0, image_xscale: 150 }, { image_rotation: 90 }],
  [{ x: 600, y: 300, image_xscale: -80 }, { regulate_origin: true }],
  [{ x: 0, y: 300 }, { sprite: solid(400, 4, "red") }],
])("an image with %j is found far away as soon as it has %j", async (before, change) => {
  let object;
  const run = await playing(() => [(object = new GameObject({ ...before, sprite: solid(4, 4, "red") }))]);
  await run.step();
  const found = () => [...sge.game.current_room.get_objects_at(...SPOT)];
  expect(found()).toEqual([]);
  Object.assign(object, change);
  expect(found()).toEqual([object]);
});

test("an object is found where its sprite or tile grid has grown to", async () => {
  const [sprite, grid] = [solid(4, 4, "red"), new sge.gfx.TileGrid([null], { tile_width: 4, tile_height: 4 })];
  const run = await playing(() => [new GameObject(-100, 0, { sprite }), new GameObject(8, -100, { sprite: grid })]);
  await run.step();
  sprite.width = 104;
  grid.tiles = Array(26).fill(solid(4, 4, "blue"));
  await run.step();
  expect([colorAt(run.screenshot(), 3, 0), colorAt(run.screenshot(), 8, 3)]).toEqual(["red", "blue"]);
});

test("collision takes a class, one object or several, at its own place or another, in every form of call", async () => {
  class Wall extends GameObject {}
  const box = { bbox_width: 4, bbox_height: 4 };
  const [probe, near, far, ghost] = [
    new GameObject(0, 0, box),
    new Wall(2, 2, box),
    new Wall(40, 2, box),
    new Wall(0, 0),
  ];
  const [other, elsewhere] = [new GameObject(1, 1), new Wall(0, 0)];
  ghost.tangible = false;
  const run = await playing(() => [other, far, probe, ghost, near]);
  sge.game.mouse.tangible = false;
  await run.step();
  const answers = [
    [[], [other, near]],
    [[Wall], [near]],
    [[Wall, 37], [far]],
    [[Wall, 36], []],
    [[Wall, null, 6], []],
    [[Wall, { x: 37 }], [far]],
    [[{ other: Wall, x: 37, y: true }], [far]],
    [[near], [near]],
    [[far, 37], [far]],
    [[far], []],
    [[probe], []],
    [[ghost], []],
    [[elsewhere], []],
    [[[near, far, other]], [other, near]],
    [[new Set([far, near])], [near]],
  ];
  const names = new Map(
    Object.entries({ probe, near, far, ghost, other, elsewhere }).map(([name, one]) => [one, name]),
  );
  const named = (objects) => objects.map((one) => names.get(one));
  expect(answers.map(([args]) => named(probe.collision(...args)))).toEqual(answers.map(([, found]) => named(found)));
  expect([elsewhere.collision(Wall), ghost.collision(probe)]).toEqual([[], []]);
  expect(() => probe.collision(Wall, NaN)).toThrow("collision: x must be");
  expect(() => probe.collision("Wall")).toThrow("collision: other must be");
});

test("a new sprite keeps the box and the rate, and brings the frame into its range", () => {
  const object = new GameObject(0, 0, { sprite: frames(["red", "lime", "blue"], 6, 6), image_index: 5, image_fps: 7 });
  expect(object.image_index).toBe(2);
  object.sprite = frames(["red", "lime"], 9, 9);
  expect([object.image_index, object.bbox_width, object.image_fps]).toEqual([0, 6, 7]);
  object.bbox_width = object.image_fps = null;
  expect([object.bbox_width, object.image_fps]).toEqual([9, object.sprite.fps]);
});

test("a projection shows its sprite as it was, and only for one frame", async () => {
  const run = await playing();
  const sprite = solid(2, 2, "red");
  sge.game.event_key_press = () => {
    sge.game.current_room.project_sprite(sprite, 0, 0, 0, 0);
    sprite.draw_rectangle(0, 0, 2, 2, { fill: "blue" });
    sge.game.project_sprite(sprite, 0, 4, 0);
  };
  run.tap("a");
  const seen = async () => (await run.step(), [0, 4].map((x) => colorAt(run.screenshot(), x, 0)));
  expect([await seen(), await seen()]).toEqual([
    ["red", "blue"],
    ["black", "black"],
  ]);
});

test("an axis past its ends is clamped, from a device and in an event that a game makes", async () => {
  const run = await playing();
  const seen = [];
  sge.game.event_joystick_axis_move = (name, id, axis, value) => seen.push(value);
  sge.game.event_joystick = (name, id, type, control, value) => seen.push(`${type} ${value}`);
  run.send({ type: "joystick_axis", joystick: 0, axis: 0, value: -1.25 });
  await run.step();
  expect([seen, sge.joystick.get_axis(0, 0)]).toEqual([[-1, "axis- 1", "axis0 0"], -1]);
  expect(new sge.input.JoystickAxisMove("Pad", 0, 0, 3).value).toBe(1);
});

test("the game follows a player who leaves fullscreen", async () => {
  const run = await playing(() => [], {}, { fullscreen: true });
  run.send({ type: "fullscreen", fullscreen: false });
  await run.step();
  expect(sge.game.fullscreen).toBe(false);
});
