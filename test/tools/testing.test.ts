import fs from "node:fs";
import * as sge from "sge";
import { launch } from "sge/testing";
import "sge/testing/vitest";
import { expect, onTestFinished, test, vi } from "vitest";
import { sharedRandom } from "../../sge/core/random.js";
import { host } from "../../sge/implementation.js";
import {
  bytesOf,
  colorAt,
  ENCODINGS,
  execute,
  folder,
  frames,
  playing,
  project,
  require,
  solid,
  started,
} from "../support.js";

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

test("the seed is the option's, the input file's or SGE_SEED, and seeds Python's random too", async () => {
  withEnvironment({ SGE_SEED: "3" });
  const input = folder({ "in.json": '{ "version": 1, "seed": 2 }' })("in.json");
  const drawn = [];
  for (const options of [{ seed: 1, input }, { input }, {}]) {
    await started(emptyGame(), options);
    drawn.push(sharedRandom.random());
  }
  expect(drawn).toEqual([0.13436424411240122, 0.9560342718892494, 0.23796462709189137]);
  withEnvironment({ SGE_SEED: "three" });
  await expect(launch(emptyGame())).rejects.toThrow('SGE_SEED is "three"');
});

test("a launch runs the Game that it is given, and ends an earlier run, which keeps its picture", async () => {
  const [red, blue] = ["red", "blue"].map((color) => {
    const game = emptyGame();
    game.start_room.background = new sge.gfx.Background([], color);
    return game;
  });
  const first = await started(red);
  await first.step();
  const second = await started(blue);
  const stepping = second.step(2);
  await expect(launch(emptyGame)).rejects.toThrow("Another game is running");
  await stepping;
  expect([first, second].map((run) => colorAt(run.screenshot(), 0, 0))).toEqual(["red", "blue"]);
  expect([second.screenshot(2, 3).size, second.screenshot(0, 0, 1, 2).size]).toEqual([
    [6, 5],
    [1, 2],
  ]);
  await expect(first.step()).rejects.toThrow("because another was launched");
});

test("a program may draw without start, go on after its game, start another, and exit", async () => {
  const drawn = await started(() => emptyGame().refresh());
  expect([drawn.frame, drawn.ended, drawn.exit_code]).toEqual([1, true, null]);
  const run = await started(async () => {
    for (const game of [emptyGame(), emptyGame()]) {
      game.event_step = () => game.end();
      await game.start();
    }
    const last = emptyGame();
    last.event_step = () => host.system.exit(4);
    await last.start();
  });
  await run.step(1);
  expect([run.frame, run.ended]).toEqual([1, false]);
  await run.step(9);
  expect([run.frame, run.ended, run.exit_code]).toEqual([2, true, 4]);
});

test("what a program throws after its game has ended fails the step", async () => {
  const run = await started(async () => {
    await Object.assign(emptyGame(), { event_step: () => sge.game.end() }).start();
    throw new Error("cannot save");
  });
  await expect(run.step(5)).rejects.toThrow("cannot save");
});

test("plans run inside a handler's own loop, in order, and a frame that is over is refused", async () => {
  const [run, seen] = [await playing(), []];
  sge.game.event_key_press = () => sge.game.pause();
  sge.game.event_paused_key_press = () => sge.game.unpause();
  run.tap("p");
  run.at(700, () => seen.push(run.frame));
  run.at(700, () => (seen.push("second"), run.tap("q")));
  await run.step();
  expect([seen, run.frame]).toEqual([[700, "second"], 702]);
  expect(() => run.at(702, () => {})).toThrow("frame 702 is over");
});

test("typing, clicking and releasing reach the game", async () => {
  const [run, seen] = [await playing(), []];
  sge.game.event_key_press = (key, char) => seen.push(`${key}:${char}`);
  sge.game.event_key_release = (key) => seen.push(`${key} up`);
  sge.game.event_mouse_button_release = (button) => seen.push(`${button} ${sge.mouse.get_x()},${sge.mouse.get_y()}`);
  run.type("A\n");
  run.click(3, 4, "right");
  await run.step();
  expect(seen).toEqual(["a:A", "a up", "enter:\n", "enter up", "right 3,4"]);
});

test("fake timers do not stop a game", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const run = await playing();
  await run.step(3);
  await run.stop();
  const game = emptyGame();
  game.event_step = () => game.end();
  await game.start();
  expect([run.frame, run.ended]).toEqual([3, true]);
});

test("a replay's waits take its times in turn, and then the usual time, whatever delta_max is", async () => {
  const game = Object.assign(emptyGame(), { fps: 50, delta: true, delta_max: 200 });
  const input = folder({ "in.json": '{ "version": 1, "times": [7, 9.5] }' })("in.json");
  const [run, times] = [await started(game, { input }), []];
  game.event_step = (time) => times.push(time);
  await run.step(3);
  expect(times).toEqual([7, 9.5, 20]);
});

test("an event waits for its own poll, and a wait without drawing ends a frame", async () => {
  const events = [{ frame: 2, poll: 1, type: "quit" }];
  const joysticks = [{ name: "Pad", buttons: 2 }];
  const input = folder({ "in.json": JSON.stringify({ version: 1, joysticks, events }) })("in.json");
  const [game, seen] = [emptyGame(), []];
  const run = await started(game, { input });
  game.event_step = () => {
    game.regulate_speed();
    for (let poll = 0; poll < 2; poll++) {
      game.pump_input();
      seen.push([run.frame, game.input_events.length]);
    }
  };
  await run.step();
  expect([seen.join(" "), sge.joystick.get_buttons("Pad")]).toEqual(["1,0 1,1", 2]);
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

test("a file of the user's that has the name of the difference is neither replaced nor removed", () => {
  withEnvironment({ SGE_UPDATE: "" });
  const inside = folder({ "a.png": solid(2, 2, "blue"), "a.diff.png": solid(1, 1, "white") });
  for (let time = 0; time < 2; time++)
    expect(() => expect(solid(2, 2, "lime")).toMatchSprite(inside("a.png"))).toThrow("a.diff-2.png");
  expect(solid(2, 2, "blue")).toMatchSprite(inside("a.png"));
  expect(fs.readdirSync(inside())).toEqual(["a.diff.png", "a.png"]);
  expect(bytesOf(sge.gfx.Sprite.from_file(inside("a.diff.png")))).toBe(bytesOf(solid(1, 1, "white")));
});

test("the matcher ignores a region in every frame, and allows some pixels", () => {
  withEnvironment({ SGE_UPDATE: "" });
  const file = folder()("a.png");
  const sprite = frames(["#ff000080", "lime"]);
  withEnvironment({ CI: "" });
  expect(sprite).toMatchSprite(file);
  sprite.draw_dot(1, 1, "blue");
  expect(sprite).toMatchSprite(file, { ignore: [[1, 1, 1, 1]] });
  expect(sprite).toMatchSprite(file, { max_pixels: 2 });
  expect(sprite).not.toMatchSprite(file, { max_pixels: 1 });
});

test("in a user's project, pictures are kept beside the test, and a failed test's run is stopped", async () => {
  const inside = project({
    "a.test.js": `import * as sge from "sge";
      import { launch } from "sge/testing";
      import "sge/testing/vitest";
      import { beforeAll, describe, expect, test } from "vitest";
      const dot = (color) => new sge.gfx.Sprite({ width: color, height: 1 });
      const game = () => Object.assign(new sge.dsp.Game(4, 4), { start_room: new sge.dsp.Room() });
      const { random } = Math;
      let tries = 0;
      test("two dots", { retry: 1 }, () => {
        expect(dot(1)).toMatchSprite();
        expect(dot(2)).toMatchSprite({ tolerance: 1 });
        expect(++tries).toBe(2);
      });
      test.each([3, 4])("twin", (width) => expect(dot(width)).toMatchSprite());
      test("../Two/dots", () => expect(dot(5)).toMatchSprite());
      test.fails("fails", async () => expect((await launch(game)).frame).toBe(1));
      test("is clean", () => expect(Math.random).toBe(random));
      describe("a shared run", () => {
        let run;
        beforeAll(async () => void (run = await launch(game)));
        test.each([1, 2])("goes on", async (frame) => (await run.step(), expect(run.frame).toBe(frame)));
      });`,
  });
  const vitest = require.resolve("vitest/package.json").replace("package.json", "");
  fs.symlinkSync(vitest, inside("node_modules/vitest"));
  const { status, stdout, stderr } = await execute(process.execPath, [`${vitest}vitest.mjs`, "run"], {
    cwd: inside(),
    env: { CI: "" },
  });
  expect(status, stdout + stderr).toBe(0);
  const kept = fs.readdirSync(inside("__sprites__/a.test.js"));
  const widths = kept.map((name) => sge.gfx.Sprite.from_file(inside("__sprites__/a.test.js", name)).width);
  expect([kept.join(" "), widths]).toEqual([
    expect.stringMatching(/^twin-1.png twin-2.png two-dots-1.png two-dots-2.png two-dots_\w{8}-1.png$/),
    [3, 4, 1, 2, 5],
  ]);
});
