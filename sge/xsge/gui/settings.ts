// What Python has as the module's variables: the theme, and the keys and joystick controls for each action.
import { gfx } from "../../index.js";

/** The margin that a text box keeps around its cursor while it scrolls, in pixels. */
export const TEXTBOX_MIN_EDGE = 4;
/** How long a text box's cursor shows, and then hides, in milliseconds. */
export const TEXTBOX_CURSOR_BLINK_TIME = 500;
/** The space around the parts of a message or a text entry dialog, in pixels. */
export const DIALOG_PADDING = 8;

/** The things that are drawn as a frame of eight pieces around a colour. */
export const FRAMES = ["window_border", "button", "button_selected", "button_pressed", "textbox"] as const;
/** The name of a frame. */
export type Frame = (typeof FRAMES)[number];
/** The pieces of a frame. */
export const PIECES = ["topleft", "top", "topright", "left", "right", "bottomleft", "bottom", "bottomright"] as const;
/** The name of a piece. */
export type Piece = (typeof PIECES)[number];
/** The frames that xSGE 1 drew as a strip between two ends. */
export type Strip = Exclude<Frame, "window_border">;

/** The actions that reach windows and widgets as `event_press_` and `event_release_` events. */
export const COMMANDS = ["left", "right", "up", "down", "enter", "escape"] as const;
/** What a key or a joystick's control can do. */
export type Action = (typeof COMMANDS)[number] | `${"next" | "previous"}_${"window" | "widget"}`;

/** A joystick's control: the joystick's number, the `input_type` of `event_joystick`, and the control's number. */
export type JoystickControl = readonly [joystick: number, input_type: string, input_id: number];

/** The names of the theme's sprites. */
export type SpriteName =
  | `${Frame}_${Piece}_sprite`
  | `${Strip}_sprite`
  | `${"checkbox" | "radiobutton"}_${"on" | "off"}_sprite`
  | `progressbar${"" | "_container"}${"" | "_left" | "_right"}_sprite`;

/** The theme and the controls. The fonts and the sprites are `null` until `init`, or the first window. */
export interface Variables
  extends
    /** A sprite of the theme: a piece of a frame, a state of a widget, or a whole button or text box as in xSGE 1. */
    Record<SpriteName, gfx.Sprite>,
    /** The names of the keys that do this action. */
    Record<`${Action}_keys`, string[]>,
    /** The controls of joysticks that do this action. */
    Record<`${Action}_joystick_events`, JoystickControl[]> {
  /** The inside of a window that has no colour of its own. */
  window_background_color: gfx.Color;
  /** The outline around the widget that has the keyboard's focus. */
  keyboard_focused_box_color: gfx.Color;
  /** The text of a label that has no colour of its own. */
  text_color: gfx.Color;
  /** The inside of a button. */
  button_color: gfx.Color;
  /** The inside of a button while it is held down. */
  button_pressed_color: gfx.Color;
  /** The inside of a button that has the focus or is under the pointer. */
  button_selected_color: gfx.Color;
  /** The text of a button. */
  button_text_color: gfx.Color;
  /** The inside of a text box. */
  textbox_color: gfx.Color;
  /** The text and the cursor of a text box. */
  textbox_text_color: gfx.Color;
  /** The selected text of a text box. */
  textbox_text_selected_color: gfx.Color;
  /** What is behind the selected text of a text box. */
  textbox_highlight_color: gfx.Color;
  /** The title of a window. */
  title_text_color: gfx.Color;
  /** The font of a label that has none of its own. */
  default_font: gfx.Font;
  /** The font of buttons. */
  button_font: gfx.Font;
  /** The font of text boxes. */
  textbox_font: gfx.Font;
  /** The font of windows' titles. */
  title_font: gfx.Font;
  /** How far a joystick's control must move to count as pressed, from 0 to 1. */
  joystick_threshold: number;
}

/** The names of the theme's fonts. */
export type FontName = Extract<keyof Variables, `${string}_font`>;

/** The names of all that `init` makes. */
export const MADE_BY_INIT: readonly (FontName | SpriteName)[] = [
  ...(["default", "button", "textbox", "title"] as const).map((name) => `${name}_font` as const),
  ...FRAMES.flatMap((frame) => PIECES.map((piece) => `${frame}_${piece}_sprite` as const)),
  ...(["button", "button_selected", "button_pressed", "textbox"] as const).map((name) => `${name}_sprite` as const),
  ...(["checkbox", "radiobutton"] as const).flatMap((name) => [`${name}_on_sprite`, `${name}_off_sprite`] as const),
  ...(["progressbar", "progressbar_container"] as const).flatMap(
    (name) => [`${name}_sprite`, `${name}_left_sprite`, `${name}_right_sprite`] as const,
  ),
];

const BUTTON_COLOR = new gfx.Color("#5e5e5e");

const DEFAULTS: Omit<Variables, FontName | SpriteName> = {
  window_background_color: new gfx.Color("#a4a4a4"),
  keyboard_focused_box_color: new gfx.Color([0, 0, 0, 170]),
  text_color: new gfx.Color("black"),
  button_color: BUTTON_COLOR,
  button_pressed_color: BUTTON_COLOR,
  button_selected_color: BUTTON_COLOR,
  button_text_color: new gfx.Color("white"),
  textbox_color: new gfx.Color("#c8c8c8"),
  textbox_text_color: new gfx.Color("black"),
  textbox_text_selected_color: new gfx.Color("white"),
  textbox_highlight_color: new gfx.Color("blue"),
  title_text_color: new gfx.Color("white"),
  next_window_keys: [],
  previous_window_keys: [],
  next_widget_keys: ["tab"],
  previous_widget_keys: [],
  left_keys: ["left"],
  right_keys: ["right"],
  up_keys: ["up"],
  down_keys: ["down"],
  enter_keys: ["enter", "kp_enter"],
  escape_keys: ["escape"],
  next_window_joystick_events: [],
  previous_window_joystick_events: [],
  next_widget_joystick_events: [[0, "button", 8]],
  previous_widget_joystick_events: [],
  left_joystick_events: stickOrHat("axis-", 0, "hat_left"),
  right_joystick_events: stickOrHat("axis+", 0, "hat_right"),
  up_joystick_events: stickOrHat("axis-", 1, "hat_up"),
  down_joystick_events: stickOrHat("axis+", 1, "hat_down"),
  enter_joystick_events: [[0, "button", 9]],
  escape_joystick_events: [],
  joystick_threshold: 0.7,
};

function stickOrHat(tilt: string, axis: number, hat: string): JoystickControl[] {
  return [
    [0, tilt, axis],
    [0, hat, 0],
  ];
}

/** The values of the variables, for the library to read. Games see them through `variables`. */
export const settings = { ...DEFAULTS, ...Object.fromEntries(MADE_BY_INIT.map((name) => [name, null])) } as Variables;
