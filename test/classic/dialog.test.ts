import * as sge from "sge";
import "sge/testing/vitest";
import { expect, test, vi } from "vitest";
import { started } from "../support.js";

const ask = () => sge.show_message("Which way do you want to go from here?", ["Left", "Back", "Right"], 1);
const enter = () => sge.get_text_entry("Your name?", "Pip");

/** Opens a dialog in a handler, gives it one input a frame, and returns its answer. */
async function answer(open, ...inputs) {
  const game = new sge.Game(320, 200);
  const room = new sge.Room([], { background: new sge.Background([], "teal") });
  const run = await started(game);
  let result;
  game.event_key_release = (key) => key === "f1" && (result = open());
  run.release("f1");
  room.event_key_press = vi.fn();
  inputs.forEach((input, i) => run.at(i + 1, () => (typeof input === "string" ? run.tap(input) : input(run))));
  await run.step();
  expect([run.frame, room.event_key_press.mock.calls]).toEqual([inputs.length + 1, []]);
  return result;
}

const click = (x, y) => (run) => run.click(x, y);
const type = (text) => (run) => run.type(text);
const send = (event) => (run) => run.send(event);
const looksLike = (name) => (run) =>
  expect(run.screenshot()).toMatchSprite(new URL(`expected/${name}.png`, import.meta.url));

test.each([
  [[looksLike("message"), "enter"], 1],
  [["left", "space"], 0],
  [["right", "right", "kp_enter"], 0],
  [[(run) => run.press("shift_left"), "tab", "enter"], 0],
  [["a", "escape"], null],
  [[send({ type: "quit" })], null],
  [[click(5, 5), click(250, 112)], 2],
  [
    [
      (run) => run.move(250, 112),
      send({ type: "mouse_press", button: "left" }),
      (run) => run.move(5, 5),
      send({ type: "mouse_release", button: "left" }),
      "escape",
    ],
    null,
  ],
  [
    [
      send({ type: "joystick_hat", joystick: 0, hat: 0, x: 1, y: 0 }),
      send({ type: "joystick_press", joystick: 0, button: 0 }),
    ],
    2,
  ],
])("show_message answers keys, clicks and joysticks (%#)", async (inputs, expected) => {
  expect(await answer(ask, ...inputs)).toBe(expected);
});

test.each([
  [[type("pa é"), looksLike("entry"), "enter"], "Pippa é"],
  [
    [
      "backspace",
      "home",
      "backspace",
      "delete",
      type("H"),
      "end",
      "left",
      type("😀"),
      "left",
      "right",
      type("a"),
      "enter",
    ],
    "H😀ai",
  ],
  [[click(63, 97), type("A"), click(240, 127)], "APip"],
  [[(run) => run.press("backspace"), ...Array(40).fill(() => {}), "enter"], ""],
  [[type("x"), "escape"], null],
  [["tab", "enter"], null],
  [[click(180, 127)], null],
])("get_text_entry edits its line (%#)", async (inputs, expected) => {
  expect(await answer(enter, ...inputs)).toBe(expected);
});

test("a dialog puts back the settings that it changes, and needs a button", async () => {
  const open = () => {
    sge.game.mouse.visible = false;
    ask();
    return [sge.game.mouse.visible, sge.keyboard.get_repeat_enabled()];
  };
  expect(await answer(open, "enter")).toEqual([false, false]);
  expect(() => sge.show_message("Hi", [])).toThrow("at least one");
});
