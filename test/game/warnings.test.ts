import * as sge from "sge";
import { expect, onTestFinished, test, vi } from "vitest";
import { playing } from "../support.js";

/** The warnings given while something runs twice. */
async function warningsOf(slip) {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  for (let i = 0; i < 2; i++) await slip();
  return warn.mock.calls.map(([message]) => message);
}

test.each([
  ["ArrowLeft", "left"],
  ["KeyW", "w"],
  ["Digit1", "1"],
  ["ControlRight", "ctrl_right"],
  ["Shift", "shift_left"],
  ["Numpad4", "kp_4"],
  ["Esc", "escape"],
  [" ", "space"],
  ["spac", "space"],
])("the key %j is never pressed, and one warning names %j", async (key, meant) => {
  const warnings = await warningsOf(() => expect(sge.keyboard.get_pressed(key)).toBe(false));
  expect(warnings).toEqual([`sge: There is no key "${key}", so it is never pressed. Did you mean "${meant}"?`]);
});

test("every name that Python takes passes in silence", async () => {
  const run = await playing();
  run.press("carat");
  await run.step();
  const warnings = await warningsOf(() => {
    expect(["caret", "LEFT", "undef_help", ""].map(sge.keyboard.get_pressed)).toEqual([true, false, false, false]);
    for (const name of ["Shift", "alt_left", "mode"]) sge.keyboard.get_modifier(name);
    sge.mouse.get_pressed("Extra1");
    for (const scale_method of [null, "noblur", "smooth"]) Object.assign(sge.game, { scale_method }).refresh();
    sge.game.current_room.start("");
  });
  expect(warnings).toEqual([]);
});

test.each([
  ["modifier", () => sge.keyboard.get_modifier("shif"), "shift"],
  ["mouse button", () => sge.mouse.get_pressed("righ"), "right"],
  ["transition", () => new sge.dsp.Room().start("wipeleft"), "wipe_left"],
  ["scale method", () => Object.assign(sge.game, { scale_method: "smoth" }).refresh(), "smooth"],
])("an unknown %s gets one warning that names the fix", async (kind, slip, meant) => {
  await (await playing()).step();
  const warnings = await warningsOf(slip);
  expect(warnings).toEqual([expect.stringMatching(new RegExp(`no ${kind} .* Did you mean "${meant}"`))]);
});
