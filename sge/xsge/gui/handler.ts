import { modulo } from "../../core/numbers.js";
import { bases, dsp } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import { actionsOfControl, actionsOfKey, crossing } from "./actions.js";
import { isUnderPointer, sendToAll, sendToFocus, sendToPointer, step, type InputName } from "./routing.js";
import { outerCorner, type Window } from "./window.js";

const SWITCHES = ["next_window", "previous_window"] as const;

function switchWindow(handler: Handler, actions: readonly (typeof SWITCHES)[number][]): void {
  for (const action of actions) {
    const { windows, keyboard_focused_window: focused } = handler;
    if (windows.length === 0) return;
    const index = focused === null ? -1 : windows.indexOf(focused);
    const next = action === "next_window" ? index + 1 : Math.max(index, 0) - 1;
    handler.keyboard_focused_window = windows[modulo(next, windows.length)];
  }
}

function route(handler: Handler, name: InputName, ...args: unknown[]): void {
  if (handler.keyboard_focused_window) sendToFocus(handler.keyboard_focused_window, name, args);
  sendToAll(handler.windows, name, args);
}

/** The object that runs a set of windows: it draws them and gives them input. It must be in the current room. */
export class Handler extends bases(dsp.Object) {
  /** The windows that are shown, from the back to the front. */
  declare windows: Window[];
  /** The window that gets the keys and the joysticks, or `null`. */
  declare keyboard_focused_window: Window | null;

  /** Makes a handler without windows. */
  constructor();
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    super.__init__(0, 0, { visible: false, tangible: false });
    this.windows = [];
    this.keyboard_focused_window = null;
  }

  /** The foremost window under the pointer, or `null`. */
  get_mouse_focused_window(): Window | null {
    return this.windows.findLast((each) => isUnderPointer(...outerCorner(each), each.sprite)) ?? null;
  }

  override event_step(time_passed: number, delta_mult: number): void {
    if (this.windows.length > 0 && !this.windows.includes(this.keyboard_focused_window!)) {
      this.keyboard_focused_window = this.windows.at(-1)!;
    }
    for (const each of [...this.windows]) {
      step(each, time_passed, delta_mult);
      each.refresh();
    }
  }

  override event_key_press(key: string, char: string): void {
    switchWindow(this, actionsOfKey(key, SWITCHES));
    route(this, "key_press", key, char);
  }

  override event_key_release(key: string): void {
    route(this, "key_release", key);
  }

  override event_mouse_button_press(button: string): void {
    const target = this.get_mouse_focused_window();
    if (target) {
      this.keyboard_focused_window = target;
      target.move_to_front();
      sendToPointer(target, "mouse_button_press", button);
    }
    sendToAll(this.windows, "mouse_button_press", [button]);
  }

  override event_mouse_button_release(button: string): void {
    const target = this.get_mouse_focused_window();
    if (target) sendToPointer(target, "mouse_button_release", button);
    sendToAll(this.windows, "mouse_button_release", [button]);
  }

  override event_joystick_axis_move(js_name: string, js_id: number, axis: number, value: number): void {
    route(this, "joystick_axis_move", js_name, js_id, axis, value);
  }

  override event_joystick_hat_move(js_name: string, js_id: number, hat: number, x: number, y: number): void {
    route(this, "joystick_hat_move", js_name, js_id, hat, x, y);
  }

  override event_joystick_trackball_move(js_name: string, js_id: number, ball: number, x: number, y: number): void {
    route(this, "joystick_trackball_move", js_name, js_id, ball, x, y);
  }

  override event_joystick_button_press(js_name: string, js_id: number, button: number): void {
    route(this, "joystick_button_press", js_name, js_id, button);
  }

  override event_joystick_button_release(js_name: string, js_id: number, button: number): void {
    route(this, "joystick_button_release", js_name, js_id, button);
  }

  override event_joystick(
    js_name: string,
    js_id: number,
    input_type: string,
    input_id: number,
    value: number | boolean,
  ): void {
    const control = [js_id, input_type, input_id] as const;
    if (crossing(this, control, value) === "press") switchWindow(this, actionsOfControl(control, SWITCHES));
    route(this, "joystick", js_name, js_id, input_type, input_id, value);
  }
}

nameClasses({ Handler });
