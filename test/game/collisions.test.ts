import fc from "fast-check";
import * as sge from "sge";
import { expect, test } from "vitest";
import { playing, SEEDED } from "../support.js";

const { Object: GameObject } = sge.dsp;

test("anything with Symbol.hasInstance stands for a class in a query", async () => {
  const run = await playing(() => [1, 2, 3].map((z) => new GameObject(0, 0, z)));
  await run.step();
  const Second = { name: "Second", [Symbol.hasInstance]: (object) => object.z === 2 };
  const [, first, second] = sge.game.current_room.objects;
  expect(
    [first.collision(Second), sge.collision.circle(0, 0, 3, Second)].map((found) => found.map(({ z }) => z)),
  ).toEqual([[second.z], [second.z]]);
});

test("the index finds what a search of every object finds, as they move and change size", async () => {
  const box = fc.tuple(
    ...[1000, 1000].map((max) => fc.integer({ min: -max, max })),
    ...[0, 0].map(() => fc.constantFrom(1, 31, 33, 200, 1e4, 1e9)),
  );
  const run = await playing(() => Array.from({ length: 60 }, () => new GameObject(0, 0, { checks_collisions: false })));
  await run.step();
  const objects = sge.game.current_room.objects.slice(1);
  const property = fc.property(fc.nat(59), box, box, (index, [x, y, bbox_width, bbox_height], area) => {
    Object.assign(objects[index], { x, y, bbox_width, bbox_height });
    const expected = objects.filter((one) =>
      sge.collision.rectangles_collide(one.x, one.y, one.bbox_width, one.bbox_height, ...area),
    );
    expect(sge.collision.rectangle(...area, objects).map((one) => objects.indexOf(one))).toEqual(
      expected.map((one) => objects.indexOf(one)),
    );
  });
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});
