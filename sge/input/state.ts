import { perGame } from "../core/current-game.js";
import type { DeviceEvent, JoystickInfo } from "../core/devices.js";
import { clamp } from "../core/numbers.js";
import { host } from "../implementation.js";
import * as events from "./events.js";
import { axisValues, hatValues, JoystickState, trackballValues } from "./joystick-state.js";

/** What the input state needs of the game's window. */
export interface Pointer {
  /** Whether the mouse has only movement, and no position. */
  readonly relative: boolean;
  movePointer(x: number, y: number): void;
}

/** Used where `set_repeat` was given 0, in milliseconds. */
const [DEFAULT_DELAY, DEFAULT_INTERVAL] = [500, 30];

/** Which keys and buttons are down and where the mouse is. It follows the events, so a replay reproduces it. */
export class InputState {
  readonly keys = new Set<string>();
  readonly locks = new Set<string>();
  readonly buttons = new Set<string>();
  x = 0;
  y = 0;
  focused = true;
  /** The game's window; `null` without a game. */
  pointer: Pointer | null = null;
  repeat = { enabled: false, interval: 0, delay: 0 };
  #joysticks: JoystickState[] | null = null;
  /** The last key pressed, while it is held, and the milliseconds until it repeats. */
  #repeating: { key: string; char: string; wait: number } | null = null;
  /** Queued events that already count. */
  readonly #applied = new WeakSet<events.InputEvent>();

  /** Looked for when first asked about. */
  get joysticks(): JoystickState[] {
    return (this.#joysticks ??= host.display.joysticks().map((info) => new JoystickState(info)));
  }

  /** Takes a new list of joysticks; one that is still in its place keeps its state. */
  setJoysticks(found: readonly JoystickInfo[]): void {
    const old = this.#joysticks ?? [];
    this.#joysticks = found.map((info, id) => (old[id]?.info.name === info.name ? old[id] : new JoystickState(info)));
  }

  /** Counts a device's event at once, and queues what a game sees of it. */
  receive(event: DeviceEvent, queue: events.InputEvent[]): void {
    for (const translated of this.#translate(event)) {
      this.apply(translated);
      queue.push(translated);
    }
    // Set, not added up, so that fractions do not drift.
    if (event.type === "mouse_move") [this.x, this.y] = [event.x, event.y];
  }

  /** Counts an event, unless it counts already. */
  apply(event: events.InputEvent): void {
    if (this.#applied.has(event)) return;
    this.#applied.add(event);
    if (event instanceof events.KeyPress) this.#press(event);
    else if (event instanceof events.KeyRelease) this.keys.delete(event.key);
    else if (event instanceof events.MouseButtonPress) this.buttons.add(event.button);
    else if (event instanceof events.MouseButtonRelease) this.buttons.delete(event.button);
    else if (event instanceof events.MouseMove) [this.x, this.y] = [this.x + event.x, this.y + event.y];
    else if (event instanceof events.JoystickAxisMove) this.#joystickOf(event).axes.set(event.axis, event.value);
    else if (event instanceof events.JoystickHatMove) this.#joystickOf(event).hats.set(event.hat, [event.x, event.y]);
    else if (event instanceof events.JoystickButtonPress) this.#joystickOf(event).buttons.add(event.button);
    else if (event instanceof events.JoystickButtonRelease) this.#joystickOf(event).buttons.delete(event.button);
    else if (event instanceof events.KeyboardFocusGain) this.focused = true;
    else if (event instanceof events.KeyboardFocusLose) this.focused = false;
  }

  /** Counts an event that is being handled. If it is queued again, it counts again. */
  handle(event: events.InputEvent): void {
    this.apply(event);
    this.#applied.delete(event);
  }

  /** Lets time pass for key repeat. */
  elapse(milliseconds: number): void {
    if (this.#repeating !== null) this.#repeating.wait -= milliseconds;
  }

  /** Queues the held key again if it is due, once at most, so that a slow frame brings no burst. */
  repeatKey(queue: events.InputEvent[]): void {
    const held = this.#repeating;
    if (held === null || held.wait > 1e-6 || !this.repeat.enabled || !this.keys.has(held.key)) return;
    held.wait = Math.max(0, held.wait + (this.repeat.interval || DEFAULT_INTERVAL));
    const event = new events.KeyPress(held.key, held.char);
    this.#applied.add(event);
    queue.push(event);
  }

  #press({ key, char }: events.KeyPress): void {
    this.keys.add(key);
    this.#repeating = { key, char, wait: this.repeat.delay || DEFAULT_DELAY };
    if ((key === "caps_lock" || key === "num_lock") && !this.locks.delete(key)) this.locks.add(key);
  }

  /** An event from a joystick that is not there, as in a test, plugs one in. */
  #joystickOf({ js_id, js_name }: { js_id: number; js_name: string }): JoystickState {
    return (this.joysticks[js_id] ??= new JoystickState({
      name: js_name,
      axes: 0,
      hats: 0,
      trackballs: 0,
      buttons: 0,
    }));
  }

  #translate(event: DeviceEvent): events.InputEvent[] {
    switch (event.type) {
      case "key_press":
        return [new events.KeyPress(event.key, event.char)];
      case "key_release":
        return [new events.KeyRelease(event.key)];
      case "locks":
        for (const lock of ["caps_lock", "num_lock", "mode"] as const) this.locks[event[lock] ? "add" : "delete"](lock);
        return [];
      case "mouse_move":
        return event.x === this.x && event.y === this.y
          ? []
          : [new events.MouseMove(event.x - this.x, event.y - this.y)];
      case "mouse_wheel":
        return [new events.MouseWheelMove(event.x, event.y)];
      case "mouse_press":
        return [new events.MouseButtonPress(event.button)];
      case "mouse_release":
        return [new events.MouseButtonRelease(event.button)];
      case "keyboard_focus":
        return [event.focused ? new events.KeyboardFocusGain() : new events.KeyboardFocusLose()];
      case "mouse_focus":
        return [event.focused ? new events.MouseFocusGain() : new events.MouseFocusLose()];
      case "resize":
        return [new events.WindowResize()];
      case "quit":
        return [new events.QuitRequest()];
      case "joysticks":
        this.setJoysticks(event.joysticks);
        return [];
      default:
        return "joystick" in event ? this.#translateJoystick(event) : [];
    }
  }

  /** The specific event, and then a JoystickEvent for each amount that changed. */
  #translateJoystick(event: Extract<DeviceEvent, { joystick: number }>): events.InputEvent[] {
    const id = event.joystick;
    const { info, axes, hats } = this.#joystickOf({ js_id: id, js_name: "Joystick" });
    const changes = (
      control: number,
      before: Record<string, number>,
      after: Record<string, number>,
    ): events.InputEvent[] =>
      Object.keys(after).flatMap((type) =>
        after[type] === before[type] ? [] : new events.JoystickEvent(info.name, id, type, control, after[type]),
      );
    switch (event.type) {
      case "joystick_axis": {
        const { axis } = event;
        const value = clamp(event.value, -1, 1);
        return [
          new events.JoystickAxisMove(info.name, id, axis, value),
          ...changes(axis, axisValues(axes.get(axis) ?? 0), axisValues(value)),
        ];
      }
      case "joystick_hat": {
        const { hat, x, y } = event;
        return [
          new events.JoystickHatMove(info.name, id, hat, x, y),
          ...changes(hat, hatValues(hats.get(hat) ?? [0, 0]), hatValues([x, y])),
        ];
      }
      case "joystick_ball": {
        const { ball, x, y } = event;
        return [
          new events.JoystickTrackballMove(info.name, id, ball, x, y),
          ...changes(ball, trackballValues(0, 0), trackballValues(x, y)),
        ];
      }
      default: {
        const down = event.type === "joystick_press";
        const Specific = down ? events.JoystickButtonPress : events.JoystickButtonRelease;
        return [
          new Specific(info.name, id, event.button),
          new events.JoystickEvent(info.name, id, "button", event.button, down),
        ];
      }
    }
  }
}

/** A game's input, by default the current game's. */
export const inputOf = perGame(() => new InputState());
