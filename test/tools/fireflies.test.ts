// A whole Python game of our own, with xSGE, against what the Python SGE did with the same input.
import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import * as sge from "sge";
import { compare } from "sge/testing";
import { expect, test } from "vitest";
import { inBrowsers, plainHost, shown } from "../browser/browsers.js";
import { command, execute, imageAt, project, require, root } from "../support.js";

const recorded = (name) => path.join(root, "test/tools/fireflies", name);
const INPUT = recorded("input.json");
const trace = JSON.parse(gunzipSync(fs.readFileSync(recorded("trace.json.gz"))).toString());

/** A copy of the game, and a way to run the command on it with saves and caches of its own. */
function copyOfGame(files = {}) {
  const inside = project(files);
  fs.cpSync(path.join(root, "examples/python/fireflies"), inside("game"), { recursive: true });
  const env = { XDG_CONFIG_HOME: inside("config"), XDG_CACHE_HOME: inside("cache") };
  const succeed = async (...args) => {
    const { status, stdout, stderr } = await command(args, { cwd: inside(), env });
    expect([status, stderr]).toEqual([0, ""]);
    return stdout;
  };
  return { inside, succeed };
}

/** Prints what record.py notes of each frame. */
const WATCH = `import path from "node:path";
import * as sge from "sge";
import { launch } from "sge/testing";

let sounds = [];
const { play } = sge.snd.Sound.prototype;
sge.snd.Sound.prototype.play = function (...args) {
  sounds.push(path.basename(this.fname));
  return play.apply(this, args);
};
const frames = [];
const run = await launch(() => import("./port/main.ts"), { input: process.argv[2] });
for (let frame = 1; frame <= Number(process.argv[3]); frame++) {
  run.at(frame, () => {
    const room = sge.game.current_room;
    const objects = room.objects
      .map((each) => [each.constructor.name, Math.round(each.x * 1000), Math.round(each.y * 1000), each.image_index])
      .filter(([name]) => ["Hero", "Firefly", "Spark"].includes(name))
      .sort((a, b) => a[0].localeCompare(b[0]) || a[1] - b[1] || a[2] - b[2]);
    frames.push({ room: room.constructor.name, view: room.views[0].x, sounds, objects });
    sounds = [];
  });
}
while (!run.ended && run.frame < 1000) await run.step(1);
console.log(JSON.stringify({ frames, ended: run.ended }));`;

test("its port type-checks, and has Python's objects, sounds and saved file in every frame", async () => {
  const { inside, succeed } = copyOfGame({ "watch.js": WATCH });
  expect(await succeed("port", "game/fireflies.py", "-o", "port")).toContain("Nothing needs a person");
  const checked = await execute(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", inside("port")]);
  expect([checked.status, checked.stdout]).toEqual([0, ""]);

  const played = JSON.parse(await succeed("run", "watch.js", "--", INPUT, String(trace.frames.length)));
  expect(trace.frames.flatMap((frame) => frame.sounds)).toContain("fanfare.wav");
  expect(played).toEqual({ frames: trace.frames, ended: true });
  expect(fs.readFileSync(inside("config/sge-fireflies/save.json"), "utf8")).toBe(trace.saved);
});

test.each([30, 330])("frame %d of the Python file itself has Python's pixels", async (frame) => {
  const { inside, succeed } = copyOfGame();
  await succeed("shot", "game/fireflies.py", "--input", INPUT, "--frame", String(frame), "-o", "shot.png");
  const pictures = [recorded(`frame-${frame}.png`), inside("shot.png")].map((file) => sge.gfx.Sprite.from_file(file));
  expect(compare(...pictures, { tolerance: 2 }).pixels).toBe(0);
});

inBrowsers()("it replays in a browser, keeps its best time, and takes real keys", async (visit) => {
  const { inside, succeed } = copyOfGame();
  fs.copyFileSync(INPUT, inside("game/input.json"));
  await succeed("build", "game/fireflies.py", "-o", "site");
  await succeed("shot", "game/fireflies.py", "--input", INPUT, "--frame", "700", "-o", "won.png");
  const { address } = await plainHost(inside("site"));
  const { page, go, reaches, titled } = await visit(`${address}?input=input.json&frame=700`);
  await reaches("stopped");
  expect(await shown(page, inside("page.png"))).toBe(imageAt(inside("won.png")));

  await go(address);
  await titled(`Fireflies: ${JSON.parse(trace.saved).best_time.toFixed(1)} s`);
  await reaches("running");
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key, { delay: 100 });
  await reaches("ended");
});
