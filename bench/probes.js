// Runs one of the measurements of budgets.js, and prints its numbers as JSON.
import { createRequire, register } from "node:module";
import v8 from "node:v8";
import * as sge from "sge";
import { launch } from "sge/testing";
import { peakMegabytes, quantile } from "./processes.js";
import { onEngine } from "./workloads.js";

const [name, folder, font] = process.argv.slice(2);
const { Sprite } = sge.gfx;

/** The best time of each of some tasks, which take turns. */
async function bestTimes(rounds, ...tasks) {
  const best = tasks.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [i, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      best[i] = Math.min(best[i], performance.now() - start);
    }
  }
  return best;
}

const PROBES = {
  png() {
    onEngine(sge, { folder, font, seconds: 0.01 }).generate();
    const { createCanvas } = createRequire(import.meta.url)("canvas");
    const ratio = (file) => {
      const sprite = new Sprite(file, folder);
      const canvas = createCanvas(...sprite.size);
      canvas.getContext("2d").drawImage(sprite.to_canvas(), 0, 0);
      return sprite.encode().length / canvas.toBuffer("image/png").length;
    };
    return { sheet: ratio("sheet"), screen: ratio("screen"), reel: ratio("out") };
  },

  sprites() {
    for (let i = 0; i < 100_000; i++)
      new Sprite({ width: 64, height: 64 }).draw_circle(32, 32, i % 30, { fill: "red" });
    return { megabytes: peakMegabytes() };
  },

  async steady() {
    const [times, heaps] = [[], []];
    const onFrame = () => {
      times.push(performance.now());
      heaps.push(v8.getHeapStatistics().used_heap_size);
    };
    await onEngine(sge, { folder, font, seconds: 4, onFrame })["objects-2000"]();
    // The first half is the warm-up.
    const steps = (values) => values.map((value, i) => value - values[i - 1]).slice(values.length >> 1);
    return { bytes: quantile(steps(heaps), 0.5), spread: quantile(steps(times), 0.99) / quantile(steps(times), 0.5) };
  },

  async platformer() {
    register(new URL("../dist/loader.js", import.meta.url));
    const run = await launch(() => import("../examples/games/platformer.ts"));
    const held = [];
    for (let leg = 0; leg < 200; leg++) {
      const key = leg % 2 ? "left" : "right";
      run.press(key);
      for (let jump = 0; jump < 10; jump++) {
        run.tap("space");
        await run.step(50);
      }
      run.release(key);
      if (leg % 40 < 39) continue;
      // Buffers are freed a turn after they are collected.
      for (let pass = 0; pass < 2; pass++) await new Promise((resume) => setTimeout(resume, 50, globalThis.gc()));
      held.push((process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers) / 2 ** 20);
    }
    return { held, gems: sge.game.current_room.objects.find((one) => one.gems).gems };
  },

  async density() {
    const sprite = new Sprite("ball", folder);
    const frameTime = async (columns, rows) => {
      const game = new sge.dsp.Game(640, 480);
      const objects = Array.from({ length: columns * rows }, (_, i) => {
        const motion = { sprite, xvelocity: (i % 7) / 7, yvelocity: (i % 5) / 5 };
        return new sge.dsp.Object(40 * (i % columns), 40 * Math.floor(i / columns), motion);
      });
      game.start_room = new sge.dsp.Room(objects, { width: 40 * columns, height: 40 * rows });
      const run = await launch(game);
      await run.step(100);
      const [time] = await bestTimes(10, () => run.step(10));
      await run.stop();
      return time;
    };
    const rounds = [];
    for (let round = 0; round < 3; round++) rounds.push((await frameTime(160, 125)) / (await frameTime(50, 40)));
    return { ratio: quantile(rounds, 0.5) };
  },

  async batch() {
    const [ball, screen, batch] = [new Sprite("ball", folder), new Sprite("screen", folder), new sge.gfx.SpriteBatch()];
    const each = (draw) => {
      for (let i = 0; i < 10_000; i++) draw((i * 37) % 608, (i * 91) % 448);
    };
    const [batched, styled, plain] = await bestTimes(
      100,
      () => (batch.begin(screen), each((x, y) => batch.draw(ball, x, y)), batch.end()),
      () => each((x, y) => sge.gfx.draw_styled(screen, ball, x, y)),
      () => each((x, y) => screen.draw_sprite(ball, 0, x, y)),
    );
    return { styled: batched / styled, plain: batched / plain };
  },

  async update() {
    const animator = new sge.anim.Animator(Sprite.from_grid(`${folder}/ball.png`, 8, 1)).add("it", "0-3:0.1, 4-7:0.3");
    animator.play("it");
    const updates = (seconds) => () => Array.from({ length: 10_000 }, () => animator.update(seconds));
    const [huge, usual] = await bestTimes(20, updates(1e15), updates(1 / 60));
    return { ratio: huge / usual };
  },
};

console.log(JSON.stringify(await PROBES[name]()));
process.exit();
