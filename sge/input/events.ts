// `sge.input`: what `game.input_events` holds. Push one there and it acts as if a device had sent it.
import { clamp } from "../core/numbers.js";

/** A key went down. `char` is the text that it types, or empty. */
export class KeyPress {
  constructor(
    public key: string,
    public char = "",
  ) {}
}

/** A key came up. */
export class KeyRelease {
  constructor(public key: string) {}
}

/** The mouse moved by this much, in the game's pixels. */
export class MouseMove {
  constructor(
    public x: number,
    public y: number,
  ) {}
}

/** A mouse button went down: `"left"`, `"right"`, `"middle"`, `"extra1"` or `"extra2"`. */
export class MouseButtonPress {
  constructor(public button: string) {}
}

/** A mouse button came up. */
export class MouseButtonRelease {
  constructor(public button: string) {}
}

/** The wheel turned; right and down are positive. */
export class MouseWheelMove {
  constructor(
    public x: number,
    public y: number,
  ) {}
}

/** An axis moved to `value`, from -1 (left or up) to 1. */
export class JoystickAxisMove {
  constructor(
    public js_name: string,
    public js_id: number,
    public axis: number,
    public value: number,
  ) {
    this.value = clamp(value, -1, 1);
  }
}

/** A hat moved; `x` and `y` are -1 (left or up), 0 or 1. */
export class JoystickHatMove {
  constructor(
    public js_name: string,
    public js_id: number,
    public hat: number,
    public x: number,
    public y: number,
  ) {}
}

/** A trackball moved by this much. */
export class JoystickTrackballMove {
  constructor(
    public js_name: string,
    public js_id: number,
    public ball: number,
    public x: number,
    public y: number,
  ) {}
}

/** A joystick button went down. */
export class JoystickButtonPress {
  constructor(
    public js_name: string,
    public js_id: number,
    public button: number,
  ) {}
}

/** A joystick button came up. */
export class JoystickButtonRelease {
  constructor(
    public js_name: string,
    public js_id: number,
    public button: number,
  ) {}
}

/** Any joystick control changed; `input_type` and `value` are as in `joystick.get_value`. It follows the specific event. */
export class JoystickEvent {
  constructor(
    public js_name: string,
    public js_id: number,
    public input_type: string,
    public input_id: number,
    public value: number | boolean,
  ) {}
}

/** The window got the keyboard's focus. */
export class KeyboardFocusGain {
  declare private readonly keyboardFocusGain: never;
}

/** The window lost the keyboard's focus. */
export class KeyboardFocusLose {
  declare private readonly keyboardFocusLose: never;
}

/** The pointer entered the window. */
export class MouseFocusGain {
  declare private readonly mouseFocusGain: never;
}

/** The pointer left the window. */
export class MouseFocusLose {
  declare private readonly mouseFocusLose: never;
}

/** The window's size changed. */
export class WindowResize {
  declare private readonly windowResize: never;
}

/** The player asked to close the window. */
export class QuitRequest {
  declare private readonly quitRequest: never;
}

/** Any of these. The private members above only keep the empty classes apart for the type checker. */
export type InputEvent =
  | KeyPress
  | KeyRelease
  | MouseMove
  | MouseButtonPress
  | MouseButtonRelease
  | MouseWheelMove
  | JoystickAxisMove
  | JoystickHatMove
  | JoystickTrackballMove
  | JoystickButtonPress
  | JoystickButtonRelease
  | JoystickEvent
  | KeyboardFocusGain
  | KeyboardFocusLose
  | MouseFocusGain
  | MouseFocusLose
  | WindowResize
  | QuitRequest;
