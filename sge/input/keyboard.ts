// `sge.keyboard`
import { flag, notNegative, string } from "../core/readers.js";
import { optional, Signature, type Args } from "../core/signature.js";
import { input } from "./state.js";

const SET_REPEAT = new Signature(
  "set_repeat",
  optional("enabled", flag, true),
  optional("interval", notNegative, 0),
  optional("delay", notNegative, 0),
);

/** Whether a key is down. */
export function get_pressed(key: string): boolean {
  return input.keys.has(string(key, "get_pressed: key").toLowerCase());
}

/** Whether `"alt"`, `"ctrl"`, `"meta"` or `"shift"` (or one side, as in `"alt_left"`) is held, or `"caps_lock"`, `"num_lock"` or `"mode"` is on. */
export function get_modifier(key: string): boolean {
  const name = string(key, "get_modifier: key").toLowerCase();
  if (!/^(alt|ctrl|meta|shift)(_left|_right)?$/.test(name)) return input.locks.has(name);
  return [name, `${name}_left`, `${name}_right`].some((side) => input.keys.has(side));
}

/** Whether the window has the keyboard's focus. */
export function get_focused(): boolean {
  return input.focused;
}

/** Makes a held key repeat its press after `delay` milliseconds, and then every `interval`; 0 means 500 and 30. */
export function set_repeat(enabled?: boolean, interval?: number, delay?: number): void;
export function set_repeat(...args: Args<typeof SET_REPEAT>): void;
export function set_repeat(...args: unknown[]): void {
  const [enabled, interval, delay] = SET_REPEAT.read(args);
  input.repeat = enabled ? { enabled, interval, delay } : { enabled, interval: 0, delay: 0 };
}

/** Whether held keys repeat. */
export function get_repeat_enabled(): boolean {
  return input.repeat.enabled;
}

/** The `interval` given to `set_repeat`. */
export function get_repeat_interval(): number {
  return input.repeat.interval;
}

/** The `delay` given to `set_repeat`. */
export function get_repeat_delay(): number {
  return input.repeat.delay;
}
