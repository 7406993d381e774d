import type { JoystickInfo } from "../core/devices.js";

/** The controls of one joystick, as they stand. */
export class JoystickState {
  readonly axes = new Map<number, number>();
  readonly hats = new Map<number, readonly [number, number]>();
  readonly buttons = new Set<number>();

  constructor(readonly info: JoystickInfo) {}
}

/** An axis's position as three amounts from 0 to 1, by `input_type`. */
export function axisValues(value: number): Record<string, number> {
  return { "axis-": Math.max(0, -value), "axis+": Math.max(0, value), axis0: 1 - Math.abs(value) };
}

/** A hat's position as six switches, by `input_type`. */
export function hatValues([x, y]: readonly [number, number]): Record<string, number> {
  return {
    hat_left: +(x < 0),
    hat_right: +(x > 0),
    hat_center_x: +(x === 0),
    hat_up: +(y < 0),
    hat_down: +(y > 0),
    hat_center_y: +(y === 0),
  };
}

/** A trackball's movement as four distances, by `input_type`. */
export function trackballValues(x: number, y: number): Record<string, number> {
  return {
    trackball_left: Math.max(0, -x),
    trackball_right: Math.max(0, x),
    trackball_up: Math.max(0, -y),
    trackball_down: Math.max(0, y),
  };
}
