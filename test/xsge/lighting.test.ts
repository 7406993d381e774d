import * as sge from "sge";
import { clear_lights, project_darkness, project_light } from "sge/xsge/lighting";
import { expect, test } from "vitest";
import { colorAt, frames, playing, solid } from "../support.js";

/** Runs a white room, and gives a function that projects for one frame and reads some points of the screen. */
async function whiteRoom(options = {}) {
  const run = await playing(undefined, { background: new sge.gfx.Background([], "white"), ...options });
  return async (project, ...points) => {
    sge.game.event_step = project;
    await run.step();
    return points.map(([x, y]) => colorAt(run.screenshot(), x, y));
  };
}

test("each channel gets the brightest of the lights and the ambient light", async () => {
  const frame = await whiteRoom();
  const project = () => {
    project_light(0, 0, solid(20, 8, "#ff4000"));
    project_light(10, 0, solid(20, 8, "#0080ff"));
    project_darkness({ ambient_light: "#202020" });
  };
  const seen = await frame(project, [5, 4], [15, 4], [25, 4], [35, 4]);
  expect(seen).toEqual(["#ff4020", "#ff80ff", "#2080ff", "#202020"]);
});

test("a light is placed by its origin, shows the frame asked for, and lasts one darkness", async () => {
  const frame = await whiteRoom();
  const lamp = Object.assign(frames(["red", "lime"], 8, 8), { origin_x: 4, origin_y: 4 });
  const lit = () => (project_light(20, 20, lamp, { image: 1 }), project_darkness());
  expect(await frame(lit, [15, 16], [16, 16], [23, 23], [24, 23])).toEqual(["black", "lime", "lime", "black"]);
  expect(await frame(() => project_darkness(), [20, 20])).toEqual(["black"]);
  const cleared = () => (project_light(20, 20, lamp), clear_lights(), project_darkness());
  expect(await frame(cleared, [20, 20])).toEqual(["black"]);
  expect(await frame(() => {}, [20, 20])).toEqual(["white"]);
});

test("what is in front of the darkness stays bright", async () => {
  const frame = await whiteRoom();
  for (const z of [4, 6]) sge.game.start_room.add(new sge.dsp.Object(4 * z, 0, { z, sprite: solid(4, 4, "red") }));
  expect(await frame(() => project_darkness({ z: 5 }), [16, 0], [24, 0])).toEqual(["black", "red"]);
});

test("the buffer covers a view that moves after the darkness is projected", async () => {
  const frame = await whiteRoom({ width: 1000, height: 1000 });
  const scroll = (buffer) => () => {
    project_darkness({ buffer });
    sge.game.current_room.views[0].x += 6;
  };
  expect([await frame(scroll(0), [63, 0]), await frame(scroll(6), [63, 0])]).toEqual([["white"], ["black"]]);
});

test("a view that overlaps three separate ones is darkened once", async () => {
  const small = [0, 1, 2].map((i) => new sge.dsp.View(20 * i, 0, { xport: 16 * i, width: 10, height: 10 }));
  const wide = new sge.dsp.View(0, 0, { yport: 20, width: 64, height: 10 });
  const frame = await whiteRoom({ views: [...small, wide] });
  const seen = await frame(() => project_darkness({ ambient_light: "gray" }), [0, 0], [16, 0], [32, 0], [42, 22]);
  expect(seen).toEqual(Array(4).fill("gray"));
});

test("darkness without a room says when to call it", () => {
  new sge.dsp.Game();
  expect(() => project_darkness()).toThrow("Call it from a step event");
});
