// The input file: versioned JSON that a recording writes and a person can too. docs/command.md describes it.
import type { DeviceEvent, JoystickInfo } from "../../sge/core/devices.js";
import { describe, suggest, withFile } from "../../sge/core/errors.js";
import { Json } from "../../sge/core/json.js";
import { characterOfKey, KEY_NAMES, MOUSE_BUTTONS } from "../../sge/input/key-names.js";

/** An event, and the call of `pump_input` that gets it: in which frame, from 1, and which call in that, from 0. */
export type Cue = DeviceEvent & { readonly frame: number; readonly poll?: number };

/** A game's input and timing. */
export interface Script {
  readonly seed: number | null;
  /** How many frames were drawn, if it was recorded. */
  readonly frames: number | null;
  /** Those that are there from the start. */
  readonly joysticks: readonly JoystickInfo[];
  readonly events: readonly Cue[];
  /** What each wait for a frame returned, in milliseconds. Past its end, frames take exactly their time. */
  readonly times: readonly number[];
}

/** No input at all. */
export const EMPTY_SCRIPT: Script = { seed: null, frames: null, joysticks: [], events: [], times: [] };

/** The newest version of the file. */
export const VERSION = 1;

function among(json: Json, names: readonly string[], what: string): string {
  if (names.includes(json.string())) return json.string();
  throw json.error(`is ${describe(json.string())}, which is no ${what}. ${suggest(json.string(), names)}`);
}

function joysticksOf(list: Json): JoystickInfo[] {
  return list.items().map((item) => {
    const [axes, hats, trackballs, buttons] = ["axes", "hats", "trackballs", "buttons"].map(
      (name) => item.optional(name)?.integer(0) ?? 0,
    );
    return { name: item.get("name").string(), axes, hats, trackballs, buttons };
  });
}

const key = (json: Json): string =>
  json.string().startsWith("undef_") ? json.string() : among(json, KEY_NAMES, "key");
const button = (json: Json): string => among(json, MOUSE_BUTTONS, "mouse button");
const number = (json: Json): number => json.number();
const index = (json: Json): number => json.integer(0, 1023);
const flag = (json: Json): boolean => json.boolean();
const side = (json: Json): number => json.integer(-1, 1);
const length = (json: Json): number => json.integer(1);

const FIELDS: Record<DeviceEvent["type"], Record<string, (json: Json) => unknown>> = {
  key_press: { key, char: (json) => json.string() },
  key_release: { key },
  locks: { caps_lock: flag, num_lock: flag, mode: flag },
  mouse_move: { x: number, y: number },
  mouse_wheel: { x: number, y: number },
  mouse_press: { button },
  mouse_release: { button },
  joysticks: { joysticks: joysticksOf },
  joystick_axis: { joystick: index, axis: index, value: (json) => json.number(-1, 1) },
  joystick_hat: { joystick: index, hat: index, x: side, y: side },
  joystick_ball: { joystick: index, ball: index, x: number, y: number },
  joystick_press: { joystick: index, button: index },
  joystick_release: { joystick: index, button: index },
  keyboard_focus: { focused: flag },
  mouse_focus: { focused: flag },
  resize: { width: length, height: length },
  fullscreen: { fullscreen: flag },
  quit: {},
};

function onlyKeys(json: Json, known: readonly string[]): void {
  for (const [name, member] of json.members()) {
    if (!known.includes(name)) throw member.error(`is not known here. ${suggest(name, known)}`);
  }
}

function cueOf(json: Json): Cue {
  const type = among(json.get("type"), Object.keys(FIELDS), "type of event") as DeviceEvent["type"];
  onlyKeys(json, ["frame", "poll", "type", ...Object.keys(FIELDS[type])]);
  const fields = Object.entries(FIELDS[type]).map(([name, read]) => {
    if (json.optional(name) === undefined && name === "char") return [name, characterOfKey(json.get("key").string())];
    if (json.optional(name) === undefined && name === "button" && type.startsWith("mouse")) return [name, "left"];
    return [name, read(json.get(name))];
  });
  return {
    frame: json.get("frame").integer(1),
    poll: json.optional("poll")?.integer(0) ?? 0,
    type,
    ...Object.fromEntries(fields),
  } as Cue;
}

/** Reads an input file. An error names the file, the line and the key. */
export function loadScript(path: string): Script {
  return withFile("load", path, () => {
    const root = Json.load(path);
    const version = root.get("version");
    if (version.integer(1) > VERSION)
      throw version.error(`is ${version.number()}, but this release reads up to ${VERSION}; upgrade sge`);
    onlyKeys(root, ["version", "seed", "frames", "joysticks", "events", "times"]);
    const joysticks = root.optional("joysticks");
    return {
      seed: root.optional("seed")?.integer(0, Number.MAX_SAFE_INTEGER) ?? null,
      frames: root.optional("frames")?.integer(0) ?? null,
      joysticks: joysticks ? joysticksOf(joysticks) : [],
      events: root.optional("events")?.items().map(cueOf) ?? [],
      times:
        root
          .optional("times")
          ?.items()
          .map((time) => time.number(0)) ?? [],
    };
  });
}
