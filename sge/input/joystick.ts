// `sge.joystick`. A joystick is given by its number or its name. One that is not there is at rest.
import { host } from "../implementation.js";
import { axisValues, hatValues, type JoystickState } from "./joystick-state.js";
import { inputOf } from "./state.js";

function find(joystick: number | string): JoystickState | undefined {
  return typeof joystick === "number"
    ? inputOf().joysticks[joystick]
    : inputOf().joysticks.find((state) => state?.info.name === joystick);
}

/** Looks for joysticks anew. Plugging one in while a game runs does so too. */
export function refresh(): void {
  inputOf().setJoysticks(host.display.joysticks());
}

/** Gives an axis's position, from -1 (left or up) to 1. */
export function get_axis(joystick: number | string, axis: number): number {
  return find(joystick)?.axes.get(axis) ?? 0;
}

/** Gives a hat's position sideways: -1 (left), 0 or 1. */
export function get_hat_x(joystick: number | string, hat: number): number {
  return find(joystick)?.hats.get(hat)?.[0] ?? 0;
}

/** Gives a hat's position up and down: -1 (up), 0 or 1. */
export function get_hat_y(joystick: number | string, hat: number): number {
  return find(joystick)?.hats.get(hat)?.[1] ?? 0;
}

/** Says whether a joystick's button is down. */
export function get_pressed(joystick: number | string, button: number): boolean {
  return find(joystick)?.buttons.has(button) ?? false;
}

/**
 * Reads any control by the `input_type` of a JoystickEvent: from 0 to 1 for `"axis-"`, `"axis+"` and `"axis0"`; true or false
 * for `"button"` and `"hat_left"` and its like; `null` for a trackball.
 */
export function get_value(joystick: number | string, input_type: string, input_id: number): number | boolean | null {
  if (input_type === "button") return get_pressed(joystick, input_id);
  const hat = hatValues([get_hat_x(joystick, input_id), get_hat_y(joystick, input_id)]);
  if (Object.hasOwn(hat, input_type)) return hat[input_type] === 1;
  const axis = axisValues(get_axis(joystick, input_id));
  return Object.hasOwn(axis, input_type) ? axis[input_type] : null;
}

/** Counts the joysticks. */
export function get_joysticks(): number {
  return inputOf().joysticks.length;
}

/** Gives a joystick's name, or `null` if it is not there. */
export function get_name(joystick: number | string): string | null {
  return find(joystick)?.info.name ?? null;
}

/** Gives a joystick's number, or `null` if it is not there. Of several with one name, the first counts. */
export function get_id(joystick: number | string): number | null {
  const state = find(joystick);
  return state === undefined ? null : inputOf().joysticks.indexOf(state);
}

/** Counts a joystick's axes. */
export function get_axes(joystick: number | string): number {
  return find(joystick)?.info.axes ?? 0;
}

/** Counts a joystick's hats. */
export function get_hats(joystick: number | string): number {
  return find(joystick)?.info.hats ?? 0;
}

/** Counts a joystick's trackballs. */
export function get_trackballs(joystick: number | string): number {
  return find(joystick)?.info.trackballs ?? 0;
}

/** Counts a joystick's buttons. */
export function get_buttons(joystick: number | string): number {
  return find(joystick)?.info.buttons ?? 0;
}
