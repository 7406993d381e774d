// `sge.mouse`. Positions are on the game's screen, whatever the window's scale; `game.mouse` has those in the room.
import { suggest } from "../core/errors.js";
import { number, string } from "../core/readers.js";
import { warnOnce } from "../core/warnings.js";
import { MOUSE_BUTTONS } from "./key-names.js";
import { inputOf } from "./state.js";

function moveTo(x: number, y: number): void {
  const input = inputOf();
  if (input.pointer?.relative) return;
  [input.x, input.y] = [x, y];
  input.pointer?.movePointer(x, y);
}

/** Says whether a button is down: `"left"`, `"right"`, `"middle"`, `"extra1"` or `"extra2"`. */
export function get_pressed(button: string): boolean {
  const name = string(button, "get_pressed: button").toLowerCase();
  if (!MOUSE_BUTTONS.includes(name) && !name.startsWith("wheel_"))
    warnOnce(`There is no mouse button "${button}", so it is never pressed. ${suggest(name, MOUSE_BUTTONS)}`);
  return inputOf().buttons.has(name);
}

/** Gives the pointer's column; `null` in relative mode, when input is grabbed and the mouse is invisible. */
export function get_x(): number | null {
  return inputOf().pointer?.relative ? null : inputOf().x;
}

/** Gives the pointer's row; `null` in relative mode. */
export function get_y(): number | null {
  return inputOf().pointer?.relative ? null : inputOf().y;
}

/** Moves the pointer to a column, unless in relative mode. */
export function set_x(value: number): void {
  moveTo(number(value, "set_x: value"), inputOf().y);
}

/** Moves the pointer to a row, unless in relative mode. */
export function set_y(value: number): void {
  moveTo(inputOf().x, number(value, "set_y: value"));
}
