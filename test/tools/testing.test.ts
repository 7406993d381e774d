import fs from "node:fs";
import * as sge from "sge";
import { compare, launch } from "sge/testing";
import "sge/testing/vitest";
import { expect, onTestFinished, test, vi } from "vitest";
import { bytesOf, colorAt, ENCODINGS, folder, frames, playing, solid, started } from "../support.js";

function withEnvironment(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

function emptyGame() {
  const game = new sge.dsp.Game(8, 8);
  game.start_room = new sge.dsp.Room();
  return game;
}

test("a game moves only when it is stepped, until it ends", async () => {
  const run = await playing();
  const step = (sge.game.event_step = vi.fn(() => run.frame === 4 && sge.game.end()));
  await run.step(3);
  await new Promise((resume) => setTimeout(resume, 20));
  expect([run.frame, step.mock.calls.length, run.ended]).toEqual([3, 3, false]);
  await run.step(100);
  expect([run.frame, run.ended]).toEqual([5, true]);
  await expect(run.step()).rejects.toThrow("ended, after frame 5");
});

test("the seed decides Math.random, which is put back afterwards", async () => {
  const [{ random }, numbers] = [Math, []];
  for (const seed of [1, 1, 2]) {
    const run = await launch(() => (numbers.push(Math.random()), emptyGame()), { seed });
    await run.stop();
  }
  expect([numbers.map((number) => number === numbers[0]), Math.random]).toEqual([[true, true, false], random]);
});

test("mistakes are named: a handler's error, a game that never starts, a loop without end, a wrong key", async () => {
  await expect(launch(() => {})).rejects.toThrow("never started");
  const run = await playing();
  expect(() => run.tap("escap")).toThrow('Did you mean "escape"');
  sge.game.event_step = () => sge.game.pause();
  await expect(run.step()).rejects.toThrow("Plan the input that ends it");
});

const INPUT = `{
  "version": 1,
  "events": [
    { "frame": 3, "type": "mouse_press" },
    { "frame": 2, "type": "key_press", "key": "e", "char": "é€" },
    { "frame": 2, "type": "key_press", "key": "space" }
  ]
}`;
const withInput = (contents) => started(emptyGame(), { input: folder({ "in.json": contents })("in.json") });

test.each(Object.entries(ENCODINGS))("a hand-written input file plays, saved with %s", async (_, save) => {
  const run = await withInput(save(INPUT));
  const calls = [];
  sge.game.event_key_press = sge.game.event_mouse_button_press = (...args) => calls.push([run.frame + 1, ...args]);
  await run.step(3);
  expect(calls).toEqual([
    [2, "e", "é€"],
    [2, "space", " "],
    [3, "left"],
  ]);
});

test.each([
  ['"version": 1', '"version": 2', /line 2: "version" is 2.*upgrade/],
  ['"version": 1,', "", 'has no "version"'],
  ['"events"', '"event"', /Did you mean "events"\?$/],
  ['"frame": 3', '"frame": 0', /line 4: "events\[0\].frame" must be at least 1/],
  ["mouse_press", "mousepress", 'Did you mean "mouse_press"'],
  ['"space"', '"Space"', /line 6: .*Did you mean "space"/],
])("an input file with %s as %s is refused", async (right, wrong, message) => {
  await expect(withInput(INPUT.replace(right, wrong))).rejects.toThrow(message);
});

test("compare counts pixels and finds their box; those that do not show are alike", () => {
  const [expected, actual] = [solid(9, 9, "#808080"), solid(9, 9, "#808080")];
  actual.draw_dot(2, 7, "#808083");
  actual.draw_dot(5, 1, "#7f8080");
  expect(compare(expected, actual)).toMatchObject({ same: false, pixels: 2, box: { x: 2, y: 1, width: 4, height: 7 } });
  expect([1, 3].map((tolerance) => compare(expected, actual, { tolerance }).pixels)).toEqual([1, 0]);
  expect(compare(solid(1, 1, "#f000"), solid(1, 1, "#0000")).same).toBe(true);
  expect(compare(frames(["red", "red"]), solid(4, 2, "red"))).toMatchObject({ same: false, pixels: 0 });
});

test("toMatchSprite writes expected, actual and difference side by side, until they match again", () => {
  withEnvironment({ SGE_UPDATE: "" });
  const inside = folder({ "a.png": solid(2, 2, "blue") });
  expect(() => expect(solid(2, 2, "lime")).toMatchSprite(inside("a.png"))).toThrow(
    /4 of 4 pixels differ.*a\.diff\.png/,
  );
  const report = sge.gfx.Sprite.from_file(inside("a.diff.png"));
  expect([0, 6, 12].map((x) => colorAt(report, x, 0))).toEqual(["blue", "lime", "red"]);
  expect(solid(2, 2, "lime")).not.toMatchSprite(inside("a.png"));
  expect(solid(2, 2, "#0000fe")).toMatchSprite(inside("a.png"), { tolerance: 1 });
  expect(fs.readdirSync(inside())).toEqual(["a.png"]);
});

test("a missing picture is written, but not under CI; SGE_UPDATE replaces one", () => {
  const file = folder()("new/a.png");
  withEnvironment({ CI: "true", SGE_UPDATE: "" });
  expect(() => expect(solid(1, 1, "red")).toMatchSprite(file)).toThrow("SGE_UPDATE=1");
  withEnvironment({ CI: "" });
  expect(frames(["red", "lime"])).toMatchSprite(file);
  withEnvironment({ SGE_UPDATE: "1" });
  expect(solid(1, 1, "blue")).toMatchSprite(file);
  expect(bytesOf(sge.gfx.Sprite.from_file(file))).toBe(bytesOf(solid(1, 1, "blue")));
});
