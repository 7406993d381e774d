// `sge.keyboard`
import { suggest } from "../core/errors.js";
import { flag, notNegative, string } from "../core/readers.js";
import { optional, signature, type Call } from "../core/signature.js";
import { warnOnce } from "../core/warnings.js";
import { KEY_NAMES, keyMeantBy } from "./key-names.js";
import { inputOf } from "./state.js";

/** The optional arguments of `set_repeat`. */
export interface RepeatOptions {
  /** Whether held keys repeat. Default: `true`. */
  enabled?: boolean;
  /** The milliseconds between repeats. Default: 0, which is 30. */
  interval?: number;
  /** The milliseconds before the first repeat. Default: 0, which is 500. */
  delay?: number;
}

const SET_REPEAT = signature<RepeatOptions>("set_repeat")(
  optional("enabled", flag, true),
  optional("interval", notNegative, 0),
  optional("delay", notNegative, 0),
);

const KEYS: ReadonlySet<string> = new Set(KEY_NAMES);
const LOCKS = ["caps_lock", "num_lock", "mode"];
const MODIFIERS = ["alt", "ctrl", "meta", "shift"].flatMap((name) => [name, `${name}_left`, `${name}_right`]);
/** The names that have been warned of. A game asks in every frame, and finding a suggestion is slow. */
let unknownKeys = new Set<string>();

function warnOfKey(key: string): void {
  if (unknownKeys.has(key)) return;
  if (unknownKeys.size === 100) unknownKeys = new Set();
  unknownKeys.add(key);
  const meant = keyMeantBy(key);
  const hint = meant === null ? suggest(key, KEY_NAMES) : `Did you mean "${meant}"?`;
  warnOnce(`There is no key "${key}", so it is never pressed. ${hint}`);
}

/** Says whether a key is down. Keys have SGE's names, such as `"left"`, `"space"` and `"a"`, which `sge.s` lists. */
export function get_pressed(key: string): boolean {
  const { keys } = inputOf();
  if (KEYS.has(key)) return keys.has(key);
  const name = string(key, "get_pressed: key").toLowerCase();
  // The Python SGE documents "carat" and takes "caret".
  if (keys.has(name === "caret" ? "carat" : name)) return true;
  if (!KEYS.has(name) && !/^(undef_|caret$|$)/.test(name)) warnOfKey(key);
  return false;
}

/**
 * Says whether `"alt"`, `"ctrl"`, `"meta"` or `"shift"` is held, or one side of it, as in `"alt_left"`; or whether
 * `"caps_lock"`, `"num_lock"` or `"mode"` is on.
 */
export function get_modifier(key: string): boolean {
  const name = string(key, "get_modifier: key").toLowerCase();
  const { keys, locks } = inputOf();
  if (MODIFIERS.includes(name)) return [name, `${name}_left`, `${name}_right`].some((side) => keys.has(side));
  if (!LOCKS.includes(name))
    warnOnce(`There is no modifier "${key}", so it is never held. ${suggest(name, [...MODIFIERS, ...LOCKS])}`);
  return locks.has(name);
}

/** Says whether the window has the keyboard's focus. */
export function get_focused(): boolean {
  return inputOf().focused;
}

/** Makes a held key repeat its press after `delay` milliseconds, and then every `interval`; 0 means 500 and 30. */
export function set_repeat(enabled?: boolean, interval?: number, delay?: number): void;
export function set_repeat(...args: Call<typeof SET_REPEAT>): void;
export function set_repeat(...args: unknown[]): void {
  const { enabled, interval, delay } = SET_REPEAT.read(args);
  inputOf().repeat = enabled ? { enabled, interval, delay } : { enabled, interval: 0, delay: 0 };
}

/** Says whether held keys repeat. */
export function get_repeat_enabled(): boolean {
  return inputOf().repeat.enabled;
}

/** Gives the `interval` that `set_repeat` was given, in milliseconds. */
export function get_repeat_interval(): number {
  return inputOf().repeat.interval;
}

/** Gives the `delay` that `set_repeat` was given, in milliseconds. */
export function get_repeat_delay(): number {
  return inputOf().repeat.delay;
}
