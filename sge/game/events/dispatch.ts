// Which handler each input event fires, on whom, and with what.
import { wrongType } from "../../core/readers.js";
import * as events from "../../input/events.js";

/** Who hears an event, in order. */
export type Audience = readonly ("game" | "room" | "objects")[];

/** A call of `event_<name>`, or of its paused or inactive twin. */
export interface HandlerCall {
  readonly name: string;
  readonly args: readonly unknown[];
  readonly audience: Audience;
}

const ALL: Audience = ["game", "room", "objects"];
const NO_OBJECTS: Audience = ["game", "room"];
const STICK = ["js_name", "js_id"];

const ROUTES: readonly [abstract new (...args: never[]) => object, name: string, fields: string[], Audience][] = [
  [events.KeyPress, "key_press", ["key", "char"], ALL],
  [events.KeyRelease, "key_release", ["key"], ALL],
  [events.MouseMove, "mouse_move", ["x", "y"], ALL],
  [events.MouseButtonPress, "mouse_button_press", ["button"], ALL],
  [events.MouseButtonRelease, "mouse_button_release", ["button"], ALL],
  [events.MouseWheelMove, "mouse_wheel_move", ["x", "y"], ALL],
  [events.JoystickAxisMove, "joystick_axis_move", [...STICK, "axis", "value"], ALL],
  [events.JoystickHatMove, "joystick_hat_move", [...STICK, "hat", "x", "y"], ALL],
  [events.JoystickTrackballMove, "joystick_trackball_move", [...STICK, "ball", "x", "y"], ALL],
  [events.JoystickButtonPress, "joystick_button_press", [...STICK, "button"], ALL],
  [events.JoystickButtonRelease, "joystick_button_release", [...STICK, "button"], ALL],
  [events.JoystickEvent, "joystick", [...STICK, "input_type", "input_id", "value"], ALL],
  [events.KeyboardFocusGain, "gain_keyboard_focus", [], NO_OBJECTS],
  [events.KeyboardFocusLose, "lose_keyboard_focus", [], NO_OBJECTS],
  [events.MouseFocusGain, "gain_mouse_focus", [], NO_OBJECTS],
  [events.MouseFocusLose, "lose_mouse_focus", [], NO_OBJECTS],
  [events.WindowResize, "window_resize", [], ["game"]],
  [events.QuitRequest, "close", [], ["room", "game"]],
];

/** The call for an event. */
export function callFor(event: events.InputEvent): HandlerCall {
  const route = ROUTES.find(([kind]) => event instanceof kind);
  if (route === undefined) throw wrongType("Each of input_events", "an event of sge.input", event);
  const [, name, fields, audience] = route;
  return { name, args: fields.map((field): unknown => Reflect.get(event, field)), audience };
}

/** A target's handler of some name, looked up now, if it has one. */
export function handlerOf(target: object, name: string): ((...args: unknown[]) => void) | undefined {
  return (target as Partial<Record<string, (...args: unknown[]) => void>>)[name];
}
