import fc from "fast-check";
import * as sge from "sge";
import { describe, expect, test, vi } from "vitest";
import { colorAt, frames, playing, SEEDED, solid } from "../support.js";

const { Animator } = sge.anim;

function blank(count, options = {}) {
  const sprite = new sge.gfx.Sprite({ width: 1, height: 1, ...options });
  while (sprite.frames < count) sprite.append_frame();
  return sprite;
}

/** An animator that is playing one animation. */
function playingOne(sequence, options = {}, random = undefined) {
  const animator = new Animator(blank(130), { random }).add("it", sequence, options);
  animator.play("it");
  return animator;
}

/** The frame that shows now, and after each of some updates. */
const shown = (animator, updates, seconds = 1) => [
  animator.frame,
  ...Array.from({ length: updates }, () => (animator.update(seconds), animator.frame)),
];
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

describe("sequence codes", () => {
  test.each([
    ["0-1:3", 1, [0, 0, 0, 1, 1, 1, 0]],
    ["0-2:0.1, 1", 0.1, [0, 1, 2, ...Array(10).fill(1), 0]],
    ["3-1", 1, [3, 2, 1, 3]],
    [" 4 - 5 : .5 ,\n7", 0.5, [4, 5, 7, 7, 4]],
    ["0, 1:0, 2", 1, [0, 2, 0]],
    ["1:0, 2", 1, [1, 1, 1]],
    ["0-33, 20-33:forever", 1, [...range(0, 33), ...range(20, 33), ...range(20, 33), 20]],
  ])("%j", (code, seconds, expected) => {
    expect(shown(playingOne(code), expected.length - 1, seconds)).toEqual(expected);
  });

  test("the television takes 34 seconds", () => {
    const round = [3, 3, 3, 3, 4, 4, 4, 4, 3, 3].flatMap((seconds, frame) => Array(seconds).fill(frame));
    expect(shown(playingOne("0-1:3, 2-3:3, 4-5:4, 6-7:4, 8:3, 9:3"), 34)).toEqual([...round, 0]);
  });

  test("a chance is rolled each time that its item is reached", () => {
    const rolls = [0.24, 0.75, 0.25, 0.74, 0.9, 0.9];
    const animator = playingOne("0, 1-2(.25), 3(.75)", {}, () => rolls.shift());
    expect(shown(animator, 6)).toEqual([0, 1, 2, 0, 3, 0, 0]);
    expect(rolls).toEqual([]);
  });

  test("the idle animation with fidgets plays them as chance says", () => {
    const animator = playingOne("0-59, 60-69, 10-59, 0-59(.25), 70-129(.75)", {}, () => 0.5);
    expect(shown(animator, 180)).toEqual([...range(0, 69), ...range(10, 59), ...range(70, 129), 0]);
  });

  test('with times: "range", a range loops for its time', () => {
    const animator = playingOne("0-1:2.5, 5-6", { times: "range", delay: 0.5 });
    expect(shown(animator, 7, 0.5)).toEqual([0, 1, 0, 1, 0, 5, 6, 0]);
    expect(shown(playingOne("0-1:1.25, 5", { times: "range", delay: 0.5 }), 7, 0.25)).toEqual([0, 0, 1, 1, 0, 5, 5, 0]);
  });

  test("its numbers can index a list of frame names", () => {
    const animator = new Animator(blank(4)).describe_frame(3, { name: "up" }).describe_frame(1, { name: "down" });
    animator.add("it", "0-1", { frame_names: "up,down" }).play("it");
    expect([shown(animator, 2), animator.frame_name]).toEqual([[3, 1, 3], "up"]);
    expect(() => animator.add("bad", "0", { frame_names: "upp" })).toThrow('Did you mean "up"');
  });

  test.each([
    ["", /Item 1/],
    ["0,,1", /Item 2/],
    ["0, 1-x", /Item 2.*"1-x"/],
    ["0-130", /last of the 130 frames/],
    ["0(1.5)", /chance above 1/],
    ["0:-1", /not of the form/],
  ])("%j is refused", (code, message) => expect(() => playingOne(code)).toThrow(message));

  test("any code plays, or is refused with its item", () => {
    const piece = fc.constantFrom(..."0 1 7 99 - : . , , ( ) forever 1e9".split(" "), " ");
    const property = fc.property(fc.array(piece, { maxLength: 9 }), fc.boolean(), (pieces, byRange) => {
      let animator;
      try {
        animator = playingOne(pieces.join(""), { times: byRange ? "range" : "frame" });
      } catch (error) {
        expect(error.message).toMatch(/^Item \d+ of the sequence code/);
        return;
      }
      expect(shown(animator, 3, 1e12).every((frame) => frame >= 0 && frame < 130)).toBe(true);
    });
    fc.assert(property, { ...SEEDED, numRuns: 3000 });
  });
});

describe("playback", () => {
  test("a frame lasts the delay, or else its own duration, or else the sprite's rate", () => {
    const animator = new Animator(blank(3, { fps: 2 })).describe_frame(1, { duration: 1 });
    animator.add(1, [0, 1, 2]).add(2, [0, 1], { delay: 0.5 }).add(3, 2);
    const seen = [1, 2, 3].map((id) => (animator.play(id), shown(animator, 4, 0.5).join("")));
    expect([seen, animator.animation, animator.animations]).toEqual([["01120", "01010", "22222"], 3, [1, 2, 3]]);
  });

  test("sixtieths add up to tenths", () => {
    expect(shown(playingOne([0, 1], { delay: 0.1 }), 12, 1 / 60).join("")).toBe("0000001111110");
  });

  test("one that does not loop ends on its last frame, once", () => {
    const on_end = vi.fn();
    const animator = playingOne([4, 5], { delay: 1, loop: false, on_end });
    animator.on_end = on_end;
    expect([animator.update(1), animator.update(500), animator.update(1)]).toEqual([false, true, false]);
    expect([animator.frame, animator.playing, animator.finished]).toEqual([5, false, true]);
    expect(on_end.mock.calls).toEqual([["it"], ["it"]]);
    animator.play("it");
    expect(animator.frame).toBe(5);
    animator.play("it", { restart: true });
    expect([animator.frame, animator.playing, animator.finished]).toEqual([4, true, false]);
  });

  test("the callback can play the next animation", () => {
    const animator = playingOne([1], { delay: 1, loop: false, on_end: () => animator.play("next") });
    expect(shown(animator.add("next", [7, 8], { delay: 1 }), 3)).toEqual([1, 7, 8, 7]);
  });

  test("play goes on with the current animation, and can start from a step", () => {
    const animator = playingOne([5, 6, 7], { delay: 1 });
    animator.update(1);
    animator.play("it");
    expect(animator.frame).toBe(6);
    animator.play("it", { restart: true, from_frame: 2 });
    expect(shown(animator, 1)).toEqual([7, 5]);
    expect(() => animator.play("it", true, 3)).toThrow(/from_frame/);
    expect(() => animator.play("ot")).toThrow('Did you mean "it"');
    expect(shown(animator, 1)).toEqual([5, 6]);
  });

  test("stop, and setting a frame, keep the picture; an index that is not there is ignored", () => {
    const animator = playingOne([5, 6], { delay: 1 }).describe_frame(9, { name: "nine" });
    animator.frame = 130;
    expect(shown(animator, 1)).toEqual([5, 6]);
    animator.stop();
    expect([shown(animator, 1), animator.playing, animator.finished]).toEqual([[6, 6], false, false]);
    animator.play("it");
    animator.frame = "nine";
    expect([shown(animator, 1), animator.playing]).toEqual([[9, 9], false]);
  });

  test.each([
    [2, [0, 2, 1, 0]],
    [0, [0, 0, 0, 0]],
    [-1, [0, 2, 1, 0]],
    [0.5, [0, 0, 1, 1]],
  ])("at rate %d", (rate, expected) => {
    expect(shown(Object.assign(playingOne([0, 1, 2], { delay: 1 }), { rate }), 3)).toEqual(expected);
  });

  test("next_frame and prev_frame go round the animation, or without one, the sprite", () => {
    const steps = (animator) => ["prev", "next", "next"].map((way) => (animator[`${way}_frame`](), animator.frame));
    expect([steps(playingOne([4, 6, 8])), steps(new Animator(blank(3)))]).toEqual([
      [8, 4, 6],
      [2, 0, 1],
    ]);
  });

  test("animations and frame descriptions can be cleared", () => {
    const animator = playingOne([1]).describe_frame(1, { name: "one", origin_x: 3 });
    expect([animator.origin_x, animator.origin_y]).toEqual([3, 0]);
    animator.clear();
    animator.clear_frames();
    expect(animator).toMatchObject({ animations: [], animation: null, playing: false, frame_name: null, origin_x: 0 });
  });

  test("one long update lands where many short ones do", () => {
    const item = fc.tuple(fc.nat(9), fc.nat(9), fc.integer({ min: 1, max: 4 }));
    const property = fc.property(
      fc.array(item, { minLength: 1, maxLength: 4 }),
      fc.record({ loop: fc.boolean(), times: fc.constantFrom("frame", "range"), delay: fc.constant(0.75) }),
      fc.constantFrom(1, -1),
      fc.nat(300),
      (items, options, rate, seconds) => {
        const code = items.map(([from, to, time]) => `${from}-${to}:${time}`).join();
        const [once, stepwise] = [0, 1].map(() => Object.assign(playingOne(code, options), { rate }));
        once.update(seconds);
        expect([once.frame, once.finished]).toEqual([shown(stepwise, 4 * seconds, 0.25).at(-1), stepwise.finished]);
      },
    );
    fc.assert(property, SEEDED);
  });

  test.each([
    ["0-2", 1],
    ["0, 1-2:forever", 2],
  ])("%j takes a step of thirty million years exactly", (code, frame) => {
    expect(shown(playingOne(code), 1, 1e15)).toEqual([0, frame]);
  });

  test("bad input is refused", () => {
    const animator = playingOne([0]);
    expect(() => animator.update(NaN)).toThrow(/seconds/);
    expect(() => animator.add("it", [])).toThrow(/at least one/);
    expect(() => animator.add("it", [130])).toThrow("no frame 130");
    expect(() => animator.add("it", [0], { flow: "valeu" })).toThrow(/"valeu".*value/);
    expect(() => new Animator("hero")).toThrow("must be a Sprite");
  });
});

describe("flows", () => {
  test("by frames drawn, delay 2 draws 0, 0, 1, 1, 1, 2, 2, 2", () => {
    expect(
      shown(playingOne([0, 1, 2], { flow: "frames", delay: 2 }), 8, 0)
        .slice(1)
        .join(""),
    ).toBe("00111222");
  });

  test("by value, 25 at delay 10 is two frames and 5 left, and less than 0 never rewinds", () => {
    const animator = playingOne([0, 1, 2, 3], { flow: "value", delay: 10 });
    const after = (value) => ((animator.value = value), animator.update(9), [animator.frame, animator.value]);
    expect([after(25), after(animator.value - 40), after(animator.value + 45)]).toEqual([
      [2, 5],
      [2, -35],
      [3, 0],
    ]);
    animator.value = 7;
    animator.play("it", { restart: true });
    expect(animator.value).toBe(0);
  });

  test.each(["time", "value"])("by %s, a delay of 0 holds", (flow) => {
    expect(shown(Object.assign(playingOne([3, 4], { flow, delay: 0 }), { value: 50 }), 2)).toEqual([3, 3, 3]);
  });

  test("a function is a flow", () => {
    const flow = (animator, seconds) => (seconds > 1 ? animator.next_frame() : animator.prev_frame());
    const animator = playingOne([0, 1, 2], { flow });
    expect([shown(animator, 2, 2), shown(animator, 1, 1)]).toEqual([
      [0, 1, 2],
      [2, 1],
    ]);
  });
});

test("animators drive the images, origins and masks of objects that share a sprite", async () => {
  const sprite = frames(["red", "lime", "#0000"], 4, 4);
  const [fast, slow] = [1, 2].map((delay) => {
    const animator = new Animator(sprite).describe_frame(1, { origin_x: 4 }).add("it", [0, 1, 2], delay / 60);
    animator.play("it");
    return animator;
  });
  let first, wall;
  const run = await playing(() => [
    (wall = new sge.dsp.Object(10, 10, { sprite: solid(4, 4, "#0000") })),
    (first = new sge.dsp.Object(10, 10, { animator: fast, collision_precise: true })),
    new sge.dsp.Object(30, 10, { sprite: slow }),
  ]);
  first.event_animation_end = vi.fn();
  const seen = [];
  for (let i = 0; i < 3; i++) {
    await run.step();
    const colors = [6, 10, 30].map((x) => colorAt(run.screenshot(), x, 10));
    seen.push([first.image_index, ...colors, wall.collision(first).length].join(" "));
  }
  expect(seen).toEqual(["1 lime black red 0", "2 black black black 0", "0 black red black 1"]);
  expect(first.event_animation_end).toHaveBeenCalledOnce();
});
