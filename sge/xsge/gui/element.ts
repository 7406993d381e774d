import { Initializable } from "../../core/classes.js";
import { wrongType } from "../../core/readers.js";
import { actionsOfControl, actionsOfKey, crossing } from "./actions.js";
import { COMMANDS } from "./settings.js";

/** @internal */
export const MOVE_FOCUS = Symbol("move focus");

const PRESSES = ["next_widget", "previous_widget", ...COMMANDS] as const;

function press(element: Element, actions: readonly (typeof PRESSES)[number][]): void {
  for (const action of actions) {
    if (action === "next_widget") element[MOVE_FOCUS](1);
    else if (action === "previous_widget") element[MOVE_FOCUS](-1);
    else element[`event_press_${action}`]();
  }
}

function release(element: Element, commands: readonly (typeof COMMANDS)[number][]): void {
  for (const command of commands) element[`event_release_${command}`]();
}

/** A parent, or a function that gives it, as Python's weak reference does. */
export type Reference<Parent> = Parent | (() => Parent | null);

/** Reads a parent as a function that gives it. */
export function reference<Parent extends object>(value: Reference<Parent>, label: string): () => Parent | null {
  if (typeof value === "function") return value;
  if (typeof value !== "object" || value === null) throw wrongType(label, "a Handler or a Window", value);
  return () => value;
}

/** What windows and widgets have in common: their events. */
export class Element extends Initializable {
  /**
   * Passes the keyboard's focus on, if there is anything inside to pass it to.
   * @internal
   */
  [MOVE_FOCUS](step: number): void {}

  /** Fires once in each frame, before it is drawn. `time_passed` is in milliseconds, and `delta_mult` in frames. */
  event_step(time_passed: number, delta_mult: number): void {}

  /** Fires when a key goes down while it has the focus. It fires the `event_press_` events. */
  event_key_press(key: string, char: string): void {
    press(this, actionsOfKey(key, PRESSES));
  }

  /** Fires when a key comes up while it has the focus. It fires the `event_release_` events. */
  event_key_release(key: string): void {
    release(this, actionsOfKey(key, COMMANDS));
  }

  /** Fires when a mouse button goes down over it. */
  event_mouse_button_press(button: string): void {}
  /** Fires when a mouse button comes up over it. */
  event_mouse_button_release(button: string): void {}
  /** Fires when a joystick's axis moves while it has the focus. */
  event_joystick_axis_move(js_name: string, js_id: number, axis: number, value: number): void {}
  /** Fires when a joystick's hat moves while it has the focus. */
  event_joystick_hat_move(js_name: string, js_id: number, hat: number, x: number, y: number): void {}
  /** Fires when a joystick's trackball moves while it has the focus. */
  event_joystick_trackball_move(js_name: string, js_id: number, ball: number, x: number, y: number): void {}
  /** Fires when a joystick's button goes down while it has the focus. */
  event_joystick_button_press(js_name: string, js_id: number, button: number): void {}
  /** Fires when a joystick's button comes up while it has the focus. */
  event_joystick_button_release(js_name: string, js_id: number, button: number): void {}
  /** Fires when any control of a joystick changes while it has the focus. It fires the `event_press_` and `event_release_` events. */
  event_joystick(js_name: string, js_id: number, input_type: string, input_id: number, value: number | boolean): void {
    const control = [js_id, input_type, input_id] as const;
    const change = crossing(this, control, value);
    if (change === "press") press(this, actionsOfControl(control, PRESSES));
    if (change === "release") release(this, actionsOfControl(control, COMMANDS));
  }

  /** Fires when one of `left_keys` or `left_joystick_events` goes down while it has the focus. */
  event_press_left(): void {}
  /** Fires when one of `right_keys` or `right_joystick_events` goes down while it has the focus. */
  event_press_right(): void {}
  /** Fires when one of `up_keys` or `up_joystick_events` goes down while it has the focus. */
  event_press_up(): void {}
  /** Fires when one of `down_keys` or `down_joystick_events` goes down while it has the focus. */
  event_press_down(): void {}
  /** Fires when one of `enter_keys` or `enter_joystick_events` goes down while it has the focus. */
  event_press_enter(): void {}
  /** Fires when one of `escape_keys` or `escape_joystick_events` goes down while it has the focus. */
  event_press_escape(): void {}

  /** Fires when one of `left_keys` or `left_joystick_events` comes up while it has the focus. */
  event_release_left(): void {}
  /** Fires when one of `right_keys` or `right_joystick_events` comes up while it has the focus. */
  event_release_right(): void {}
  /** Fires when one of `up_keys` or `up_joystick_events` comes up while it has the focus. */
  event_release_up(): void {}
  /** Fires when one of `down_keys` or `down_joystick_events` comes up while it has the focus. */
  event_release_down(): void {}
  /** Fires when one of `enter_keys` or `enter_joystick_events` comes up while it has the focus. */
  event_release_enter(): void {}
  /** Fires when one of `escape_keys` or `escape_joystick_events` comes up while it has the focus. */
  event_release_escape(): void {}

  /** Fires when a key goes down, wherever the focus is. */
  event_global_key_press(key: string, char: string): void {}
  /** Fires when a key comes up, wherever the focus is. */
  event_global_key_release(key: string): void {}
  /** Fires when a mouse button goes down, wherever the pointer is. */
  event_global_mouse_button_press(button: string): void {}
  /** Fires when a mouse button comes up, wherever the pointer is. */
  event_global_mouse_button_release(button: string): void {}
  /** Fires when a joystick's axis moves, wherever the focus is. */
  event_global_joystick_axis_move(js_name: string, js_id: number, axis: number, value: number): void {}
  /** Fires when a joystick's hat moves, wherever the focus is. */
  event_global_joystick_hat_move(js_name: string, js_id: number, hat: number, x: number, y: number): void {}
  /** Fires when a joystick's trackball moves, wherever the focus is. */
  event_global_joystick_trackball_move(js_name: string, js_id: number, ball: number, x: number, y: number): void {}
  /** Fires when a joystick's button goes down, wherever the focus is. */
  event_global_joystick_button_press(js_name: string, js_id: number, button: number): void {}
  /** Fires when a joystick's button comes up, wherever the focus is. */
  event_global_joystick_button_release(js_name: string, js_id: number, button: number): void {}
  /** Fires when any control of a joystick changes, wherever the focus is. */
  event_global_joystick(
    js_name: string,
    js_id: number,
    input_type: string,
    input_id: number,
    value: number | boolean,
  ): void {}
}
