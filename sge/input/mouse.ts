// `sge.mouse`. Positions are on the game's screen, whatever the window's scale; `game.mouse` has those in the room.
import { number, string } from "../core/readers.js";
import { input } from "./state.js";

function moveTo(x: number, y: number): void {
  if (input.pointer?.relative) return;
  [input.x, input.y] = [x, y];
  input.pointer?.movePointer(x, y);
}

/** Whether a button is down. */
export function get_pressed(button: string): boolean {
  return input.buttons.has(string(button, "get_pressed: button").toLowerCase());
}

/** The pointer's column; `null` in relative mode, when input is grabbed and the mouse is invisible. */
export function get_x(): number | null {
  return input.pointer?.relative ? null : input.x;
}

/** The pointer's row; `null` in relative mode. */
export function get_y(): number | null {
  return input.pointer?.relative ? null : input.y;
}

/** Moves the pointer to a column, unless in relative mode. */
export function set_x(value: number): void {
  moveTo(number(value, "set_x: value"), input.y);
}

/** Moves the pointer to a row, unless in relative mode. */
export function set_y(value: number): void {
  moveTo(input.x, number(value, "set_y: value"));
}
