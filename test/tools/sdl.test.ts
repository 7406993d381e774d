// The parts of the SDL implementation that no virtual device reaches: a real graphics card, a trackball, a missing binary.
import fs from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { Pacer } from "../../implementations/pacer.js";
import { Joysticks } from "../../implementations/sdl/joysticks.js";
import { chooseRenderer, Presenter } from "../../implementations/sdl/presenter.js";
import { execute, folder, root } from "../support.js";

/** Makes time pass only when a test says so. */
function virtualTime() {
  const time = { wall: 0, processor: 0 };
  vi.spyOn(performance, "now").mockImplementation(() => time.wall);
  vi.spyOn(process, "cpuUsage").mockImplementation((since) => ({
    user: 1000 * time.processor - (since?.user ?? 0),
    system: 0,
  }));
  onTestFinished(() => void vi.restoreAllMocks());
  return time;
}

test.each([
  ["a quick GPU", { gpu: 1, software: 0.1, waiting: 0 }, []],
  ["a GPU that waits for the screen", { gpu: 1, software: 5, waiting: 15 }, []],
  ["an emulated GPU", { gpu: 12, software: 3, waiting: 0 }, [false]],
  ["a slow GPU on a slower processor", { gpu: 4, software: 9, waiting: 0 }, [false, true]],
])("with %s, the quicker renderer is kept", (_, costs, expected) => {
  const [time, changes] = [virtualTime(), []];
  const window = {
    accelerated: true,
    setAccelerated: (on) => changes.push((window.accelerated = on)),
    render() {
      const cost = window.accelerated ? costs.gpu : costs.software;
      Object.assign(time, { wall: time.wall + cost + costs.waiting, processor: time.processor + cost });
    },
  };
  const presenter = new Presenter(window, "quicker");
  const play = (width) => {
    for (let frame = 0; frame < 100; frame++)
      presenter.show({ width: 1, height: 1, data: new Uint8Array(4) }, { x: 0, y: 0, width, height: 9 }, false);
  };
  play(9);
  expect(changes).toEqual(expected);
  Object.assign(costs, { gpu: 20, software: 99 });
  play(99);
  expect(window.accelerated).toBe(true);
});

test("a wrong SGE_RENDERER is named", () => {
  vi.stubEnv("SGE_RENDERER", "opengl");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(chooseRenderer).toThrow("gpu, software, quicker");
});

test("the pacer keeps the rate over uneven frames, and does not make up for a late one", () => {
  const time = virtualTime();
  vi.spyOn(Atomics, "wait").mockImplementation(
    (_array, _index, _value, left) => ((time.wall += left + 1), "timed-out"),
  );
  const pacer = new Pacer();
  const passed = [2, 2, 25, 2].map((work) => ((time.wall += work), pacer.tick(10)));
  expect(passed).toEqual([11, 10, 25, 11]);
});

test("a trackball's movement arrives, and a pedal at rest is a number", () => {
  let emit;
  const stick = { device: { name: "Ball" }, axes: [], hats: [], balls: [{}], buttons: [] };
  const opened = { ...stick, on: (_type, listener) => (emit = listener), close() {} };
  const joysticks = new Joysticks({ joystick: { devices: [{}], openDevice: () => opened } });
  expect(joysticks.poll()).toMatchObject([{ joysticks: [{ name: "Ball", trackballs: 1 }] }]);
  emit("ballMotion", { ball: 0, x: 3, y: -2 });
  emit("axisMotion", { axis: 1, value: NaN });
  expect(joysticks.poll()).toEqual([
    { type: "joystick_ball", joystick: 0, ball: 0, x: 3, y: -2 },
    { type: "joystick_axis", joystick: 0, axis: 1, value: 0 },
  ]);
});

test("the natives script takes a ready-made binary first, and says what it tried when nothing works", async () => {
  const inside = folder({
    "package.json": "{}",
    "node_modules/@kmamal/sdl/package.json": JSON.stringify({ scripts: { "download-release": "node fetch.js" } }),
    "node_modules/@kmamal/sdl/fetch.js": 'require("fs").writeFileSync("index.js", "");',
    "node_modules/canvas/package.json": "{}",
    "node_modules/.bin/prebuild-install": "#!/bin/sh\necho no binary for you; exit 1",
    "node_modules/.bin/node-gyp": "#!/bin/sh\necho no compiler; exit 1",
  });
  for (const tool of ["prebuild-install", "node-gyp"]) fs.chmodSync(inside("node_modules/.bin", tool), 0o755);
  expect(await execute(process.execPath, [`${root}scripts/build-natives.js`], { cwd: inside() })).toEqual({
    status: 1,
    stdout: expect.stringMatching(
      /canvas: trying to build it.\n@kmamal\/sdl: trying to download it.\n@kmamal\/sdl is ready/,
    ),
    stderr: expect.stringMatching(/no binary for you[^]*no compiler[^]*apt-get install/),
  });
});
