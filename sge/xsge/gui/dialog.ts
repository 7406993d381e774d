import { game, gfx, input } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import type { Handler } from "./handler.js";
import { sendToAll, sendToFocus, sendToPointer, step, type InputName } from "./routing.js";
import { Window } from "./window.js";

/** The name and the arguments of the event for a key or a joystick. */
function focusInput(event: input.InputEvent): [InputName, ...unknown[]] | null {
  if (event instanceof input.KeyPress) return ["key_press", event.key, event.char];
  if (event instanceof input.KeyRelease) return ["key_release", event.key];
  if (!("js_id" in event)) return null;
  const stick = [event.js_name, event.js_id];
  if (event instanceof input.JoystickAxisMove) return ["joystick_axis_move", ...stick, event.axis, event.value];
  if (event instanceof input.JoystickHatMove) return ["joystick_hat_move", ...stick, event.hat, event.x, event.y];
  if ("ball" in event) return ["joystick_trackball_move", ...stick, event.ball, event.x, event.y];
  if ("input_id" in event) return ["joystick", ...stick, event.input_type, event.input_id, event.value];
  return [
    `joystick_button_${event instanceof input.JoystickButtonPress ? "press" : "release"}`,
    ...stick,
    event.button,
  ];
}

/** What the game hears while a dialog runs: the same as in a pause. */
const GAME_EVENTS = [
  [input.KeyboardFocusGain, "event_paused_gain_keyboard_focus"],
  [input.KeyboardFocusLose, "event_paused_lose_keyboard_focus"],
  [input.MouseFocusGain, "event_paused_gain_mouse_focus"],
  [input.MouseFocusLose, "event_paused_lose_mouse_focus"],
  [input.WindowResize, "event_paused_window_resize"],
] as const;

const MOUSE_EVENTS = [
  [input.MouseButtonPress, "mouse_button_press"],
  [input.MouseButtonRelease, "mouse_button_release"],
] as const;

function dispatch(dialog: Dialog, handler: Handler, event: input.InputEvent): void {
  for (const [kind, name] of GAME_EVENTS) if (event instanceof kind) game[name]();
  for (const [kind, name] of MOUSE_EVENTS) {
    if (!(event instanceof kind)) continue;
    if (handler.get_mouse_focused_window() === dialog) sendToPointer(dialog, name, event.button);
    sendToAll([dialog], name, [event.button]);
  }
  const [name, ...args] = focusInput(event) ?? [];
  if (name === undefined) return;
  sendToFocus(dialog, name, args);
  sendToAll([dialog], name, args);
}

/** A window that takes all input, and stops the game, until it is closed. */
export class Dialog extends Window {
  /**
   * Shows it over the last frame, and returns once it is closed. A request to quit closes it too, and is left in
   * `input_events` for the game.
   */
  override show(): void {
    const handler = this.parent();
    if (!handler) return;
    const backdrop = gfx.Sprite.from_screenshot();
    super.show();
    handler.keyboard_focused_window = this;
    while (handler.windows.includes(this)) {
      this.move_to_front();
      game.pump_input();
      while (game.input_events.length > 0) {
        if (game.input_events[0] instanceof input.QuitRequest) return this.hide();
        dispatch(this, handler, game.input_events.shift()!);
      }
      const milliseconds = game.regulate_speed();
      const frames = game.delta ? Math.min(milliseconds, 1000 / game.delta_min) / (1000 / game.fps) : 1;
      game.project_sprite(backdrop, 0, 0, 0);
      step(this, milliseconds, frames);
      for (const each of [...handler.windows]) each.refresh();
      game.refresh();
    }
    // What the player did as it closed was not meant for the game.
    game.pump_input();
    game.input_events = [];
  }
}

nameClasses({ Dialog });
