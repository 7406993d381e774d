import * as sge from "sge";
import { Path, PathLink } from "sge/xsge/path";
import * as physics from "sge/xsge/physics";
import { expect, test } from "vitest";
import { playing } from "../support.js";
import { atPace } from "./pace.js";

const CORNER = [
  [30, 0],
  [30, 40],
];
const placeOf = ({ x, y }) => [x, y].map((value) => Number(value.toFixed(6)));

/** Runs a path with a follower at (5, 5). `ends` gets the number of each frame in which it finishes. */
async function following(path, speed, options = {}, pace = 1, follower = new sge.dsp.Object(5, 5)) {
  const run = await atPace(pace, [path, follower]);
  const ends = [];
  path.event_follow_end = () => ends.push(run.frame);
  path.follow_start(follower, speed, options);
  return { run, follower, ends };
}

test.each([0.25, 1, 2])("a follower takes the same time and ends on the point when a frame lasts %d", async (pace) => {
  const { run, follower, ends } = await following(new Path(0, 0, { points: CORNER }), 0.9, {}, pace);
  await run.step(100 / pace);
  expect([placeOf(follower), follower.speed, ends.length]).toEqual([[35, 45], 0, 1]);
  expect(Math.abs(ends[0] * pace - 70 / 0.9)).toBeLessThan(3);
});

test("each loop starts where the last ended, and the end fires once", async () => {
  const { run, follower, ends } = await following(new Path(99, 99, { points: CORNER }), 7, { loop: 2 });
  await run.step(60);
  expect([placeOf(follower), ends.length]).toEqual([[95, 125], 1]);
});

test("a path without points ends at once", async () => {
  const { run, follower, ends } = await following(new Path(0, 0), 1);
  await run.step(3);
  expect([placeOf(follower), ends.length]).toEqual([[5, 5], 1]);
});

test("a follower that is let go keeps its velocity, and never finishes", async () => {
  const path = new Path(0, 0, { points: CORNER });
  const { run, follower, ends } = await following(path, 2);
  await run.step(5);
  path.follow_stop(follower);
  await run.step(50);
  expect([follower.x > 100, follower.y, follower.xvelocity, ends]).toEqual([true, 5, 2, []]);
});

test("a link hands its followers on only if it has a speed for them", async () => {
  const next_path = new Path(0, 0, { points: [[0, 10]] });
  const links = [3, null].map((next_speed) => new PathLink(0, 0, { points: [[10, 0]], next_path, next_speed }));
  const followers = links.map(() => new sge.dsp.Object(0, 0));
  const run = await playing(() => [next_path, ...links, ...followers]);
  links.forEach((link, i) => link.follow_start(followers[i], 3));
  await run.step(20);
  expect(followers.map(placeOf)).toEqual([
    [10, 10],
    [10, 0],
  ]);
});

test("a platform on a path carries its rider", async () => {
  class Lift extends sge.bases(physics.SolidTop, physics.MobileWall) {}
  const lift = Object.assign(new Lift(5, 5, { bbox_width: 20, bbox_height: 4 }), { sticky_top: true });
  const { run } = await following(new Path(0, 0, { points: CORNER }), 1.5, {}, 1, lift);
  const rider = new physics.Collider(10, 1, { bbox_width: 4, bbox_height: 4 });
  sge.game.start_room.add(rider);
  await run.step(60);
  expect(placeOf(rider)).toEqual([40, 41]);
});

test("a point that is not a pair of numbers is named", () => {
  new sge.dsp.Game();
  expect(() => new Path(0, 0, { points: [[1, "up"]] })).toThrow(/points.*must be a (finite )?number/);
});
