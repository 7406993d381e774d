// The handlers that games, rooms and objects of both APIs share. Each does nothing until a subclass overrides it.
import { CALLS_INIT, Initializable } from "../../core/classes.js";
import { wrongType } from "../../core/readers.js";
import { isPlainObject } from "../../core/signature.js";
import { STATE } from "../state.js";
import type { Alarms } from "./alarms.js";

/** What games, rooms and objects have in common: alarms, and the handlers of steps and input. */
export abstract class InputHandlers extends Initializable {
  /** @internal */
  static override readonly [CALLS_INIT]: boolean = true;
  /**
   * The alarms are `null` until they are first used.
   * @internal
   */
  abstract readonly [STATE]: { alarms: Alarms | null };

  /**
   * The frames left until each alarm, by any id. At 0 an entry is removed and `event_alarm` fires. A Map, an array of
   * entries or a plain object can be assigned.
   */
  get alarms(): Alarms {
    return (this[STATE].alarms ??= new Map());
  }
  set alarms(value: Alarms | readonly (readonly [unknown, number])[] | Record<string, number>) {
    if (value instanceof Map) this[STATE].alarms = value;
    else if (Array.isArray(value)) this[STATE].alarms = new Map(value);
    else if (isPlainObject(value)) this[STATE].alarms = new Map(Object.entries(value));
    else throw wrongType("alarms", "a Map", value);
  }

  /** Fires once a frame. `time_passed` is in milliseconds, and `delta_mult` is that time as a number of frames. */
  event_step(time_passed: number, delta_mult: number): void {}
  /** Fires when an entry of `alarms` has counted down to 0. */
  event_alarm(alarm_id: unknown): void {}
  /** Fires when a key goes down. `char` is the text that it types, or empty. */
  event_key_press(key: string, char: string): void {}
  /** Fires when a key comes up. */
  event_key_release(key: string): void {}
  /** Fires when the mouse moves. `x` and `y` say how far, in the game's pixels. */
  event_mouse_move(x: number, y: number): void {}
  /** Fires when a mouse button goes down: `"left"`, `"right"`, `"middle"`, `"extra1"` or `"extra2"`. */
  event_mouse_button_press(button: string): void {}
  /** Fires when a mouse button comes up. */
  event_mouse_button_release(button: string): void {}
  /** Fires when the mouse wheel turns. Right and down are positive. */
  event_mouse_wheel_move(x: number, y: number): void {}
  /** Fires when a joystick's axis moves. `value` is from -1 (left or up) to 1. */
  event_joystick_axis_move(js_name: string, js_id: number, axis: number, value: number): void {}
  /** Fires when a joystick's hat moves. `x` and `y` are -1 (left or up), 0 or 1. */
  event_joystick_hat_move(js_name: string, js_id: number, hat: number, x: number, y: number): void {}
  /** Fires when a joystick's trackball moves. `x` and `y` say how far. */
  event_joystick_trackball_move(js_name: string, js_id: number, ball: number, x: number, y: number): void {}
  /** Fires when a joystick's button goes down. */
  event_joystick_button_press(js_name: string, js_id: number, button: number): void {}
  /** Fires when a joystick's button comes up. */
  event_joystick_button_release(js_name: string, js_id: number, button: number): void {}
  /** Fires when any control of a joystick changes. `input_type` and `value` are as in `joystick.get_value`. */
  event_joystick(js_name: string, js_id: number, input_type: string, input_id: number, value: number | boolean): void {}

  /** Fires instead of `event_step` while the game is paused. */
  event_paused_step(time_passed: number, delta_mult: number): void {}
  /** Fires instead of `event_key_press` while the game is paused. */
  event_paused_key_press(key: string, char: string): void {}
  /** Fires instead of `event_key_release` while the game is paused. */
  event_paused_key_release(key: string): void {}
  /** Fires instead of `event_mouse_move` while the game is paused. */
  event_paused_mouse_move(x: number, y: number): void {}
  /** Fires instead of `event_mouse_button_press` while the game is paused. */
  event_paused_mouse_button_press(button: string): void {}
  /** Fires instead of `event_mouse_button_release` while the game is paused. */
  event_paused_mouse_button_release(button: string): void {}
  /** Fires instead of `event_mouse_wheel_move` while the game is paused. */
  event_paused_mouse_wheel_move(x: number, y: number): void {}
  /** Fires instead of `event_joystick_axis_move` while the game is paused. */
  event_paused_joystick_axis_move(js_name: string, js_id: number, axis: number, value: number): void {}
  /** Fires instead of `event_joystick_hat_move` while the game is paused. */
  event_paused_joystick_hat_move(js_name: string, js_id: number, hat: number, x: number, y: number): void {}
  /** Fires instead of `event_joystick_trackball_move` while the game is paused. */
  event_paused_joystick_trackball_move(js_name: string, js_id: number, ball: number, x: number, y: number): void {}
  /** Fires instead of `event_joystick_button_press` while the game is paused. */
  event_paused_joystick_button_press(js_name: string, js_id: number, button: number): void {}
  /** Fires instead of `event_joystick_button_release` while the game is paused. */
  event_paused_joystick_button_release(js_name: string, js_id: number, button: number): void {}
  /** Fires instead of `event_joystick` while the game is paused. */
  event_paused_joystick(
    js_name: string,
    js_id: number,
    input_type: string,
    input_id: number,
    value: number | boolean,
  ): void {}
}

/** What games and rooms have in common: the handlers of the window's events, which reach no object. */
export abstract class WindowHandlers extends InputHandlers {
  /** Fires when the window gets the keyboard's focus. */
  event_gain_keyboard_focus(): void {}
  /** Fires when the window loses the keyboard's focus. */
  event_lose_keyboard_focus(): void {}
  /** Fires when the pointer enters the window. */
  event_gain_mouse_focus(): void {}
  /** Fires when the pointer leaves the window. */
  event_lose_mouse_focus(): void {}
  /** Fires when the player asks to close the window, on the room first. Nothing ends unless it calls `game.end()`. */
  event_close(): void {}

  /** Fires instead of `event_gain_keyboard_focus` while the game is paused. */
  event_paused_gain_keyboard_focus(): void {}
  /** Fires instead of `event_lose_keyboard_focus` while the game is paused. */
  event_paused_lose_keyboard_focus(): void {}
  /** Fires instead of `event_gain_mouse_focus` while the game is paused. */
  event_paused_gain_mouse_focus(): void {}
  /** Fires instead of `event_lose_mouse_focus` while the game is paused. */
  event_paused_lose_mouse_focus(): void {}
  /** Fires instead of `event_close` while the game is paused. */
  event_paused_close(): void {}
}
