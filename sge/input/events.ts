// `sge.input`: what `game.input_events` holds. Push one there and it acts as if a device had sent it.
import { clamp } from "../core/numbers.js";

/** A key went down. `char` is the text that it types, or empty. */
export class KeyPress {
  constructor(
    /** The key's name, as `sge.s` lists it. */
    public key: string,
    /** The text that the key types, or empty. */
    public char = "",
  ) {}
}

/** A key came up. */
export class KeyRelease {
  constructor(
    /** The key's name, as `sge.s` lists it. */
    public key: string,
  ) {}
}

/** The mouse moved by this much, in the game's pixels. */
export class MouseMove {
  constructor(
    /** The movement to the right. */
    public x: number,
    /** The movement downward. */
    public y: number,
  ) {}
}

/** A mouse button went down: `"left"`, `"right"`, `"middle"`, `"extra1"` or `"extra2"`. */
export class MouseButtonPress {
  constructor(
    /** The button's name. */
    public button: string,
  ) {}
}

/** A mouse button came up. */
export class MouseButtonRelease {
  constructor(
    /** The button's name. */
    public button: string,
  ) {}
}

/** The wheel turned; right and down are positive. */
export class MouseWheelMove {
  constructor(
    /** The movement to the right. */
    public x: number,
    /** The movement downward. */
    public y: number,
  ) {}
}

/** An axis moved to `value`, from -1 (left or up) to 1. */
export class JoystickAxisMove {
  constructor(
    /** The joystick's name. */
    public js_name: string,
    /** The joystick's number, from 0. */
    public js_id: number,
    /** The axis's number, from 0. */
    public axis: number,
    /** The axis's position, from -1 (left or up) to 1. */
    public value: number,
  ) {
    this.value = clamp(value, -1, 1);
  }
}

/** A hat moved; `x` and `y` are -1 (left or up), 0 or 1. */
export class JoystickHatMove {
  constructor(
    /** The joystick's name. */
    public js_name: string,
    /** The joystick's number, from 0. */
    public js_id: number,
    /** The hat's number, from 0. */
    public hat: number,
    /** The hat's position sideways: -1 (left), 0 or 1. */
    public x: number,
    /** The hat's position up and down: -1 (up), 0 or 1. */
    public y: number,
  ) {}
}

/** A trackball moved by this much. */
export class JoystickTrackballMove {
  constructor(
    /** The joystick's name. */
    public js_name: string,
    /** The joystick's number, from 0. */
    public js_id: number,
    /** The trackball's number, from 0. */
    public ball: number,
    /** The movement to the right. */
    public x: number,
    /** The movement downward. */
    public y: number,
  ) {}
}

/** A joystick button went down. */
export class JoystickButtonPress {
  constructor(
    /** The joystick's name. */
    public js_name: string,
    /** The joystick's number, from 0. */
    public js_id: number,
    /** The button's number, from 0. */
    public button: number,
  ) {}
}

/** A joystick button came up. */
export class JoystickButtonRelease {
  constructor(
    /** The joystick's name. */
    public js_name: string,
    /** The joystick's number, from 0. */
    public js_id: number,
    /** The button's number, from 0. */
    public button: number,
  ) {}
}

/** Any joystick control changed; `input_type` and `value` are as in `joystick.get_value`. It follows the specific event. */
export class JoystickEvent {
  constructor(
    /** The joystick's name. */
    public js_name: string,
    /** The joystick's number, from 0. */
    public js_id: number,
    /** The kind of control, such as `"button"`, `"axis-"` or `"hat_left"`. */
    public input_type: string,
    /** The control's number, from 0. */
    public input_id: number,
    /** The control's value, as `joystick.get_value` gives it. */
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

// The private members above only keep the empty classes apart for the type checker.

/** Any event that `game.input_events` can hold. */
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
