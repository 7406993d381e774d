import * as sge from "sge";
import { expect, test } from "vitest";
import { colorAt, playing, solid } from "../support.js";

/** Makes some handlers of the game note their calls. */
function heard(...names) {
  const calls = [];
  for (const name of names) sge.game[`event_${name}`] = (...args) => calls.push([name, ...args].join(" "));
  return calls;
}

test("keys are held, typed, and modifiers", async () => {
  const run = await playing();
  const calls = heard("key_press", "key_release");
  run.press("shift_right");
  run.type("É!");
  run.tap("caps_lock");
  await run.step();
  expect(calls.slice(1, 5)).toEqual([
    "key_press undef_233 É",
    "key_release undef_233",
    "key_press exclamation !",
    "key_release exclamation",
  ]);
  expect(["shift", "shift_right", "caps_lock", "shift_left", "ctrl"].map(sge.keyboard.get_modifier)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
  expect([sge.s.shift_right, sge.s.caps_lock].map(sge.keyboard.get_pressed)).toEqual([true, false]);
});

test("a held key repeats only when asked to, after its delay", async () => {
  const run = await playing(undefined, {}, { fps: 100 });
  const frames = [];
  sge.game.event_key_press = () => frames.push(run.frame + 1);
  run.press("a");
  await run.step(100);
  sge.keyboard.set_repeat(true, 20, 50);
  run.press("b");
  await run.step(10);
  run.release("b");
  await run.step(10);
  expect(frames).toEqual([1, 101, 106, 108, 110]);
});

test("focus and closing reach the game", async () => {
  const run = await playing();
  const calls = heard("lose_keyboard_focus", "gain_mouse_focus", "close");
  run.send({ type: "keyboard_focus", focused: false });
  run.send({ type: "mouse_focus", focused: true });
  run.send({ type: "quit" });
  await run.step();
  expect([calls, sge.keyboard.get_focused(), run.ended]).toEqual([
    ["lose_keyboard_focus", "gain_mouse_focus", "close"],
    false,
    false,
  ]);
});

test("the mouse is in the room by the view that it is over", async () => {
  const views = [new sge.dsp.View(100, 200, 0, 0, 32, 48), new sge.dsp.View(300, 0, 32, 0, 16, 12, 32, 24)];
  const run = await playing(undefined, { width: 500, height: 500, views });
  const { mouse } = sge.game;
  const calls = heard("mouse_move");
  const seen = [];
  for (const [x, y] of [
    [5, 6],
    [40, 10],
    [40, 30],
  ]) {
    run.move(x, y);
    await run.step();
    seen.push([sge.mouse.get_x(), sge.mouse.get_y(), mouse.x, mouse.y, mouse.tangible].join(" "));
  }
  expect(seen).toEqual(["5 6 105 206 true", "40 10 304 5 true", "40 30 -1 -1 false"]);
  expect(calls).toEqual(["mouse_move 5 6", "mouse_move 35 4", "mouse_move 0 20"]);
  sge.mouse.set_x(1);
  expect([mouse.x, mouse.y]).toEqual([101, 230]);
});

test("the mouse collides, with directions, and its sprite is the cursor", async () => {
  const run = await playing(() => [new sge.dsp.Object(20, 20, { sprite: solid(10, 10, "red") })]);
  const { game } = sge;
  const calls = [];
  game.event_mouse_collision = (other, ...directions) => calls.push([other.x, ...directions]);
  game.mouse.sprite = solid(3, 3, "lime", { origin_x: 2 });
  for (const x of [19, 20, 29, 30]) {
    run.move(x, 25);
    await run.step();
  }
  expect(calls).toEqual([
    [20, 1, 0],
    [20, 0, 0],
  ]);
  expect([27, 28, 30, 31].map((x) => colorAt(run.screenshot(), x, 25))).toEqual(["red", "lime", "lime", "black"]);
});

test("grabbed and invisible, the mouse has only movement", async () => {
  const run = await playing(undefined, {}, { grab_input: true });
  const calls = heard("mouse_move", "mouse_button_press", "mouse_wheel_move");
  sge.game.mouse.visible = false;
  run.move(900, -5);
  run.send({ type: "mouse_press", button: "right" });
  run.send({ type: "mouse_wheel", x: 0, y: -1 });
  await run.step();
  expect(calls).toEqual(["mouse_move 900 -5", "mouse_button_press right", "mouse_wheel_move 0 -1"]);
  expect([sge.mouse.get_x(), sge.game.mouse.x, sge.mouse.get_pressed("right")]).toEqual([null, -1, true]);
});

test("joysticks are found by number or name, and each control has its events", async () => {
  const run = await playing();
  const calls = heard(
    "joystick",
    ...["axis_move", "hat_move", "trackball_move", "button_press"].map((name) => `joystick_${name}`),
  );
  const pad = { name: "Pad", axes: 2, hats: 1, trackballs: 1, buttons: 8 };
  run.send({ type: "joysticks", joysticks: [{ ...pad, name: "Other" }, pad] });
  run.send({ type: "joystick_axis", joystick: 1, axis: 1, value: -0.25 });
  run.send({ type: "joystick_hat", joystick: 1, hat: 0, x: 1, y: 0 });
  run.send({ type: "joystick_ball", joystick: 1, ball: 0, x: 0, y: -3 });
  run.send({ type: "joystick_press", joystick: 1, button: 7 });
  await run.step();
  expect(calls.map((call) => call.replace(" Pad 1", ""))).toEqual([
    "joystick_axis_move 1 -0.25",
    "joystick axis- 1 0.25",
    "joystick axis0 1 0.75",
    "joystick_hat_move 0 1 0",
    "joystick hat_right 0 1",
    "joystick hat_center_x 0 0",
    "joystick_trackball_move 0 0 -3",
    "joystick trackball_up 0 3",
    "joystick_button_press 7",
    "joystick button 7 true",
  ]);
  const { joystick } = sge;
  expect([joystick.get_joysticks(), joystick.get_id("Pad"), joystick.get_name(0), joystick.get_buttons("Pad")]).toEqual(
    [2, 1, "Other", 8],
  );
  const state = () => [
    joystick.get_axis("Pad", 1),
    joystick.get_hat_x(1, 0),
    joystick.get_pressed(1, 7),
    joystick.get_value(1, "axis-", 1),
  ];
  expect(state()).toEqual([-0.25, 1, true, 0.25]);
  run.send({ type: "joysticks", joysticks: [] });
  await run.step();
  expect(state()).toEqual([0, 0, false, 0]);
});

test("an event that is queued again counts again", async () => {
  const run = await playing();
  const [press, release] = [new sge.input.KeyPress("a", "a"), new sge.input.KeyRelease("a")];
  const held = [];
  for (const event of [press, release, press]) {
    sge.game.input_events.push(event);
    await run.step();
    held.push(sge.keyboard.get_pressed("a"));
  }
  expect(held).toEqual([true, false, true]);
});

test("an axis that reports more than its range counts as at its end", async () => {
  const run = await playing();
  const calls = heard("joystick");
  run.send({ type: "joysticks", joysticks: [{ name: "Pad", axes: 1, hats: 0, trackballs: 0, buttons: 0 }] });
  run.send({ type: "joystick_axis", joystick: 0, axis: 0, value: -1.5 });
  await run.step();
  expect(calls).toEqual(["joystick Pad 0 axis- 0 1", "joystick Pad 0 axis0 0 0"]);
});
