import fs from "node:fs";
import { gunzipSync } from "node:zlib";
import * as sge from "sge";
import * as physics from "sge/xsge/physics";
import { expect, test } from "vitest";
import { micropixels } from "../../sge/xsge/physics/geometry.js";
import { playing } from "../support.js";

const SIDES = ["left", "right", "top", "bottom"];
const place = (kind, x, y, bbox_width, bbox_height) => kind.create(x, y, { bbox_width, bbox_height });

async function emptyRoom(options = {}) {
  const run = await playing(undefined, options);
  await run.step();
  return run;
}

/** Makes what record-physics.py describes. Its events go to `log`. */
function make({ bases, box: [x, y, bbox_width, bbox_height], offset, attributes }, number, log) {
  class Thing extends sge.bases(...bases.map((name) => physics[name])) {}
  const thing = Thing.create(x, y, { bbox_x: offset, bbox_y: offset, bbox_width, bbox_height });
  for (const side of SIDES) {
    thing[`event_physics_collision_${side}`] = (other, loss) => log.push([number, side, other.number, loss]);
  }
  return Object.assign(thing, attributes, { number });
}

function touching(object) {
  if (!(object instanceof physics.Collider)) return [];
  const lists = SIDES.flatMap((side) => ["wall", "slope"].map((kind) => object[`get_${side}_touching_${kind}`]()));
  return lists.map((list) => list.map(({ number }) => number));
}

test("random scenes give Python's positions, events and contacts, to the last bit", async () => {
  await emptyRoom();
  const lines = String(gunzipSync(fs.readFileSync(new URL("physics.jsonl.gz", import.meta.url))));
  const scenes = lines.trim().split("\n");
  expect(scenes.length).toBeGreaterThanOrEqual(100);
  for (const [index, { things, steps }] of scenes.map((line) => JSON.parse(line)).entries()) {
    const log = [];
    const objects = things.map((thing, number) => make(thing, number, log));
    for (const [at, [number, method, args, ...expected]] of steps.entries()) {
      const before = objects.map(({ x, y }) => `${x} ${y}`);
      objects[number][method](...args);
      const moved = objects
        .filter(({ x, y }, i) => `${x} ${y}` !== before[i])
        .map(({ number, x, y }) => [number, x, y]);
      const actual = [moved, log.splice(0), touching(objects[number])];
      expect(JSON.stringify(actual), `scene ${index}, step ${at}`).toBe(JSON.stringify(expected));
    }
    for (const object of objects) object.destroy();
  }
});

test("positions are compared as Python's round(x, 6) has them, halves included", () => {
  // The first two are exact halves, and the others only seem to be once they are multiplied.
  const rounded = [0.0078125, 0.0234375, -0.0078125, 0.0000025, 0.0000035, 1.0000005].map(micropixels);
  expect(rounded).toEqual([7812, 23438, -7812, 3, 3, 1000001]);
});

test("a wall in exclude_events stops a collider without an event", async () => {
  await emptyRoom();
  const [body, wall, heard] = [place(physics.Collider, 0, 0, 8, 8), place(physics.Solid, 10, 0, 8, 8), []];
  body.event_physics_collision_right = (other, loss) => heard.push(loss);
  body.move_x(5, { exclude_events: new Set([wall]) });
  expect([body.x, heard]).toEqual([2, []]);
  body.move_x({ move: 5 });
  expect([body.x, heard]).toEqual([2, [5]]);
  expect(() => body.move_x(NaN)).toThrow("move must be a finite number");
});

test.each([20, 300, 5000])(
  "leaving a sticky slope finds a floor %i pixels below, even outside the room",
  async (drop) => {
    await emptyRoom();
    place(physics.SlopeTopRight, 0, 16, 16, 16).xsticky_top = true;
    place(physics.SolidTop, 0, 32 + 2 * drop, 64, 8);
    place(physics.SolidTop, 0, 32 + drop, 64, 8);
    const body = place(physics.Collider, 14, 22, 8, 8);
    body.move_x(6, true);
    expect([body.x, body.bbox_bottom]).toEqual([20, 32 + drop]);
  },
);

test("a slope without width has a line all the same", () => {
  const slope = new physics.SlopeTopLeft(4, 8, { bbox_width: 0, bbox_height: 10 });
  expect([slope.get_slope_x(12), slope.get_slope_y(4)]).toEqual([4, 8]);
});

test("class defaults can be overridden by a subclass, and changed later", async () => {
  await emptyRoom();
  class Lift extends sge.bases(physics.SolidTop, physics.MobileWall) {
    static sticky_top = true;
    static {
      sge.class_defaults(this);
    }
  }
  const [lift, rider] = [place(Lift, 0, 20, 30, 4), place(physics.Collider, 4, 12, 8, 8)];
  lift.move_x(3);
  Lift.sticky_top = false;
  lift.move_x(3);
  expect([lift.x, rider.x, physics.MobileWall.sticky_top]).toEqual([6, 7, false]);
});

test("with delta timing, a fall covers the same distance at any frame rate", async () => {
  await emptyRoom();
  const fall = (frames, times) => {
    const body = physics.Collider.create(0, 0, { yacceleration: 0.5, xvelocity: 3, xdeceleration: 0.25 });
    for (let i = 0; i < times; i++) body.event_update_position(frames);
    return [body.x, body.y, body.xvelocity, body.yvelocity];
  };
  expect([fall(0.25, 32), fall(1, 8), fall(4, 2), fall(0, 5)]).toEqual([
    ...Array(3).fill([16, 16, 1, 4]),
    [0, 0, 3, 0],
  ]);
});
