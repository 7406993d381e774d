import * as sge from "sge";
import { describe, expect, test } from "vitest";
import { folder, playing, wav } from "../support.js";
import { listening } from "./speaker.js";

const { Music, Sound } = sge.snd;
/** At 1000 Hz a sample is a millisecond. */
const file = (samples, rate = 1000, channels = 1) => folder({ "a.wav": wav(samples, rate, channels) })("a.wav");
const level = (length, value = 1000) => Array(length).fill(value);

describe("a sound", () => {
  test.each([
    [{}, [100, 200, 300, 400], [100, 200, 300, 400]],
    [{ volume: 0.5, balance: -0.5 }, [50, 100, 150, 200], [25, 50, 75, 100]],
    [{ balance: 1 }, [], [100, 200, 300, 400]],
    [{ loops: 2, balance: -1 }, [100, 200, 300, 400, 100, 200, 300, 400], []],
    [{ loops: null, maxtime: 6, balance: -1 }, [100, 200, 300, 400, 100, 200], []],
    [{ loops: -1, maxtime: 5, balance: -1 }, [100, 200, 300, 400, 100], []],
    [{ maxtime: -5, fade_time: -5, volume: Infinity, balance: 3 }, [], [100, 200, 300, 400]],
    [{ fade_time: 2, balance: -1 }, [0, 100, 300, 400], []],
  ])("played with %j", async (options, left, right) => {
    const { run, side } = await listening();
    new Sound(file([100, 200, 300, 400])).play(options);
    await run.step(3);
    expect([side(0), side(1)]).toEqual([left, right]);
  });

  test("adds to others, and clips", async () => {
    const { run, side } = await listening();
    new Sound(file([10, 1, 30000, 2, -30000, 3], 1000, 2)).play();
    new Sound(file([10, 30000, -30000, 8]), { volume: 0.5 }).play();
    await run.step();
    expect([side(0), side(1)]).toEqual([
      [15, 32767, -32768, 4],
      [6, 15002, -14997, 4],
    ]);
  });

  test("is mixed down for a game that is not stereo", async () => {
    const { run, side } = await listening({ stereo: false });
    new Sound(file([10, 30, 100, 300], 1000, 2)).play();
    await run.step();
    expect(side(0, 1)).toEqual([20, 200]);
  });

  test.each([22050, 48000])("at %d Hz keeps its pitch and its length", async (rate) => {
    const tone = (i, hertz) => 10000 * Math.sin((2 * Math.PI * 440 * i) / hertz);
    const { run, side } = await listening({ sampling_frequency: 44100 });
    new Sound(
      file(
        Array.from({ length: rate / 5 }, (_, i) => Math.round(tone(i, rate))),
        rate,
      ),
    ).play();
    await run.step(25);
    const errors = side(0).map((sample, i) => Math.abs(sample - tone(i, 44100)));
    expect(errors.length).toBe(8820);
    expect(Math.max(...errors.slice(4, -4))).toBeLessThan(3);
  });

  test("counts its instances up to max_play, with its children's", async () => {
    const run = await playing(undefined, {}, { fps: 100 });
    const parent = new Sound(file(level(50)), { max_play: 2 });
    const child = new Sound(file(level(100)), { parent });
    for (const sound of [parent, parent]) sound.play();
    child.play({ force: false });
    await run.step(5);
    expect([parent.length, parent.playing]).toEqual([50, 0]);
    for (const sound of [parent, parent, child]) sound.play();
    expect(parent.playing).toBe(2);
    await run.step(5);
    expect(child.playing).toBe(1);
    sge.snd.stop_all();
    expect(child.playing).toBe(0);
    expect(() => (parent.parent = child)).toThrow("its own ancestor");
  });

  test.each([
    [-1, null, 3],
    [0, null, 3],
    [null, null, 3],
    [2.5, 2, 2],
  ])("takes max_play %s as %s", async (given, limit, instances) => {
    await playing();
    const sound = new Sound(file(level(50)), { max_play: given });
    for (let i = 0; i < 3; i++) sound.play();
    expect([sound.max_play, new Sound(null, { parent: sound }).max_play]).toEqual([limit, limit]);
    expect(sound.playing).toBe(instances);
  });

  test("pauses without losing a sample, and fades out", async () => {
    const { run, side } = await listening();
    const ramp = Array.from({ length: 200 }, (_, i) => i + 1);
    const sound = new Sound(file(ramp));
    sound.play();
    for (const action of ["pause", "unpause"]) {
      await run.step(3);
      sound[action]();
    }
    await run.step(30);
    expect([side(0).filter(Boolean), side(0).length]).toEqual([ramp, 230]);
    const drone = new Sound(file(level(10)));
    drone.play({ loops: null });
    await run.step(3);
    drone.stop(4);
    await run.step(9);
    expect([side(0).slice(-5), drone.playing]).toEqual([[1000, 1000, 750, 500, 250], 0]);
  });

  test("goes on while a handler runs a loop of its own", async () => {
    const { run, side } = await listening();
    sge.game.event_key_press = () => {
      new Sound(file(level(500))).play();
      for (let i = 0; i < 50; i++) sge.game.regulate_speed();
      expect(side(0)).toEqual(level(500));
    };
    run.tap("a");
    await run.step();
    expect(run.frame).toBe(51);
  });

  test("of no file is silent", async () => {
    const { run, side } = await listening();
    const [sound, music] = [new Sound(null), new Music(null)];
    for (const silent of [sound, music]) silent.play();
    await run.step();
    expect([side(0), sound.length, sound.playing, music.playing]).toEqual([[], 0, 0, false]);
  });
});

describe("music", () => {
  test("starts where it is told, and what is queued follows without a gap", async () => {
    const { run, side } = await listening();
    new Music(file([9, 9])).play();
    new Music(file([1, 2, 3, 4])).play({ start: 2, loops: 2 });
    new Music(file([20, 40]), 0.5).queue();
    new Music(file([7, 8])).queue({ loops: null, maxtime: 3 });
    await run.step(2);
    expect(side(0)).toEqual([3, 4, 1, 2, 3, 4, 10, 20, 7, 8, 7]);
  });

  test("has a position on the game's clock, pauses, stops and clears its queue", async () => {
    const run = await playing(undefined, {}, { fps: 100 });
    const [first, second] = [0, 1].map(() => new Music(file(level(1000))));
    const states = [];
    for (const action of [
      () => (first.play(100), second.queue(), first.queue()),
      () => Music.pause(),
      () => Music.unpause(),
      () => Music.stop(20),
      () => (Music.stop(), Music.clear_queue()),
    ]) {
      action();
      await run.step(5);
      states.push([first.playing, first.position, second.playing, second.position].join(" "));
    }
    expect(states).toEqual([
      "true 150 false 0",
      "false 0 false 0",
      "true 200 false 0",
      "false 0 true 30",
      "false 0 false 0",
    ]);
  });

  test("that is long plays from its middle, round its end", async () => {
    const { run, side } = await listening({ sampling_frequency: 10_000 });
    const ramp = Array.from({ length: 13_000 }, (_, i) => i + 1);
    new Music(file(ramp, 10_000)).play({ start: 900, loops: 2 });
    await run.step(180);
    expect(side(0)).toEqual([...ramp.slice(9000), ...ramp]);
  });

  test("follows a change of volume", async () => {
    const { run, side } = await listening();
    const music = new Music(file(level(200)));
    music.play();
    await run.step(2);
    music.volume = 0.25;
    await run.step(20);
    expect([side(0).length, [...new Set(side(0))]]).toEqual([200, [1000, 250]]);
  });
});
