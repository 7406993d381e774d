// The events that games, rooms and objects share. Each does nothing until a subclass overrides it.
// While the game is paused, the `event_paused_` ones fire instead.
import { wrongType } from "../core/readers.js";
import { isPlainObject } from "../core/signature.js";
import { STATE } from "./current.js";

/** The frames left until each alarm, by any id. */
export type Alarms = Map<unknown, number>;

/** The state of anything that has alarms; `null` until they are first used. */
export interface HasAlarms {
  alarms: Alarms | null;
}

/** Counts alarms down and fires those that are due. A handler may set or cancel any of them. */
export function runAlarms(alarms: Alarms, frames: number, target: InputHandlers): void {
  let due: unknown[] | null = null;
  for (const [id, left] of alarms) {
    alarms.set(id, left - frames);
    if (left - frames <= 0) (due ??= []).push(id);
  }
  if (due === null) return;
  for (const id of due) if (target.alarms.get(id)! <= 0 && target.alarms.delete(id)) target.event_alarm(id);
}

/** Alarms, steps and input. `time_passed` is in milliseconds, and `delta_mult` is that as a number of frames. */
export abstract class InputHandlers {
  abstract readonly [STATE]: HasAlarms;

  /** Frames left, by id. At 0 an entry is removed and `event_alarm` fires. It can be replaced, also by entries or an object. */
  get alarms(): Alarms {
    return (this[STATE].alarms ??= new Map());
  }
  set alarms(value: Alarms | readonly (readonly [unknown, number])[] | Record<string, number>) {
    if (value instanceof Map) this[STATE].alarms = value;
    else if (Array.isArray(value)) this[STATE].alarms = new Map(value);
    else if (isPlainObject(value)) this[STATE].alarms = new Map(Object.entries(value));
    else throw wrongType("alarms", "a Map", value);
  }

  event_step(time_passed: number, delta_mult: number): void {}
  event_alarm(alarm_id: unknown): void {}
  event_key_press(key: string, char: string): void {}
  event_key_release(key: string): void {}
  event_mouse_move(x: number, y: number): void {}
  event_mouse_button_press(button: string): void {}
  event_mouse_button_release(button: string): void {}
  event_mouse_wheel_move(x: number, y: number): void {}
  event_joystick_axis_move(js_name: string, js_id: number, axis: number, value: number): void {}
  event_joystick_hat_move(js_name: string, js_id: number, hat: number, x: number, y: number): void {}
  event_joystick_trackball_move(js_name: string, js_id: number, ball: number, x: number, y: number): void {}
  event_joystick_button_press(js_name: string, js_id: number, button: number): void {}
  event_joystick_button_release(js_name: string, js_id: number, button: number): void {}
  event_joystick(js_name: string, js_id: number, input_type: string, input_id: number, value: number | boolean): void {}

  event_paused_step(time_passed: number, delta_mult: number): void {}
  event_paused_key_press(key: string, char: string): void {}
  event_paused_key_release(key: string): void {}
  event_paused_mouse_move(x: number, y: number): void {}
  event_paused_mouse_button_press(button: string): void {}
  event_paused_mouse_button_release(button: string): void {}
  event_paused_mouse_wheel_move(x: number, y: number): void {}
  event_paused_joystick_axis_move(js_name: string, js_id: number, axis: number, value: number): void {}
  event_paused_joystick_hat_move(js_name: string, js_id: number, hat: number, x: number, y: number): void {}
  event_paused_joystick_trackball_move(js_name: string, js_id: number, ball: number, x: number, y: number): void {}
  event_paused_joystick_button_press(js_name: string, js_id: number, button: number): void {}
  event_paused_joystick_button_release(js_name: string, js_id: number, button: number): void {}
  event_paused_joystick(
    js_name: string,
    js_id: number,
    input_type: string,
    input_id: number,
    value: number | boolean,
  ): void {}
}

/** The events of the window, which reach the game and the room but no object. */
export abstract class WindowHandlers extends InputHandlers {
  event_gain_keyboard_focus(): void {}
  event_lose_keyboard_focus(): void {}
  event_gain_mouse_focus(): void {}
  event_lose_mouse_focus(): void {}
  /** The player asked to close the window. Nothing ends unless this calls `game.end()`. The room hears it first. */
  event_close(): void {}

  event_paused_gain_keyboard_focus(): void {}
  event_paused_lose_keyboard_focus(): void {}
  event_paused_gain_mouse_focus(): void {}
  event_paused_lose_mouse_focus(): void {}
  event_paused_close(): void {}
}

/** The names of the accessors that can be set, on a prototype and those above it. */
export function settersOf(prototype: object | null): Set<string> {
  if (prototype === null || prototype === Object.prototype) return new Set();
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
    ([, property]) => property.set !== undefined,
  );
  return new Set([...own.map(([name]) => name), ...settersOf(Object.getPrototypeOf(prototype) as object | null)]);
}

/** A subclass's field, such as `visible = false`, hides the accessor of that name. This passes its value on instead. */
export function absorbFields(target: object, setters: ReadonlySet<string>): void {
  for (const name of Object.keys(target)) {
    if (!setters.has(name)) continue;
    const value: unknown = Reflect.get(target, name);
    Reflect.deleteProperty(target, name);
    Reflect.set(target, name, value);
  }
}
