import * as sge from "sge";
import * as particle from "sge/xsge/particle";
import { expect, test } from "vitest";
import { frames, playing, started } from "../support.js";
import { atPace } from "./pace.js";

const isAlive = (object) => sge.game.current_room.objects.includes(object);

/** An emitter that keeps what it makes in `made`. */
function recording(options) {
  const emitter = Object.assign(new particle.Emitter(0, 0, { particle_args: [0, 0], ...options }), { made: [] });
  emitter.event_create_particle = (each) => emitter.made.push(each);
  return emitter;
}

test.each([0.5, 1, 2])("lives and intervals keep their time when a frame lasts %d", async (pace) => {
  const [spark, emitter] = [new particle.TimedParticle(0, 0, { life: 20 }), recording({ interval: 8 })];
  const run = await atPace(pace, [spark, emitter]);
  const advance = (duration) => run.step(duration / pace);
  await advance(18);
  expect(isAlive(spark)).toBe(true);
  await advance(4);
  expect(isAlive(spark)).toBe(false);
  await advance(62);
  expect(emitter.made).toHaveLength(10);
});

test("a life of null has no end, and setting one starts the count", async () => {
  const [endless, reprieved] = [null, 5].map((life) => new particle.TimedParticle(0, 0, { life }));
  const run = await playing(() => [endless, reprieved]);
  await run.step(2);
  reprieved.life = null;
  await run.step(50);
  expect([endless, reprieved].map(isAlive)).toEqual([true, true]);
  endless.life = 3;
  await run.step(4);
  expect([endless, reprieved].map(isAlive)).toEqual([false, true]);
});

test("an animated bubble turns, and goes after one round of its frames", async () => {
  const sprite = Object.assign(frames(["red", "lime", "blue"]), { fps: 6 });
  const bubble = new particle.AnimationBubbleParticle(30, 40, { sprite, yvelocity: -1, turn_factor: 20 });
  const run = await playing(() => [bubble]);
  await run.step(28);
  expect([isAlive(bubble), bubble.x !== 30, bubble instanceof particle.BubbleParticle]).toEqual([true, true, true]);
  await run.step(4);
  expect(isAlive(bubble)).toBe(false);
});

test.each([
  [200, 340, (angle) => angle >= 200 - 1e-9 && angle <= 340 + 1e-9],
  [330, 30, (angle) => angle >= 330 - 1e-9 || angle <= 30 + 1e-9],
])("a bubble roams the arc from %i to %i degrees, and stays in it", async (min_angle, max_angle, isInside) => {
  const bubble = new particle.BubbleParticle(0, 0, { xvelocity: 1, turn_factor: 40, min_angle, max_angle });
  const angles = [];
  bubble.event_end_step = () => angles.push((bubble.move_direction + 360) % 360);
  await (await playing(() => [bubble])).step(300);
  expect(angles.filter((angle) => !isInside(angle))).toEqual([]);
  expect(angles.map(Math.round)).toEqual(expect.arrayContaining([min_angle, max_angle]));
});

test("functions work out each particle's arguments from the emitter, and leave the plain ones as they are", async () => {
  const emitter = recording({
    interval: 2,
    xvelocity: 1,
    particle_cls: particle.TimedParticle,
    particle_args: [0, 7],
    particle_lambda_args: [({ x }) => x, null],
    particle_kwargs: new Map([["life", 99]]),
    particle_lambda_kwargs: { z: ({ made }) => made.length },
  });
  await (await playing(() => [emitter])).step(6);
  const [first, second] = emitter.made;
  expect([second.x - first.x, second.y, second.z, second.life, second.tangible]).toEqual([2, 7, 1, 99, false]);
  expect([emitter.particle_args, emitter.particle_kwargs.size]).toEqual([[0, 7], 1]);
});

test("the interval can be set before the emitter starts, and shortens a wait", async () => {
  const emitter = recording();
  emitter.interval = 1000;
  const run = await playing(() => [emitter]);
  await run.step(10);
  expect(emitter.made).toHaveLength(0);
  emitter.interval = 5;
  await run.step(11);
  expect(emitter.made).toHaveLength(2);
});

test("chance thins the particles out, in the same way for the same seed", async () => {
  const births = async (seed) => {
    const [game, emitter, born] = [new sge.dsp.Game(8, 8), recording({ chance: 0.25 }), []];
    game.start_room = new sge.dsp.Room([emitter]);
    const run = await started(game, { seed });
    emitter.event_create_particle = () => born.push(run.frame);
    await run.step(400);
    await run.stop();
    return born;
  };
  const [first, again, other] = [await births(1), await births(1), await births(2)];
  expect(Math.abs(first.length - 100)).toBeLessThan(30);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});
