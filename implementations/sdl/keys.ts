import type { DeviceEvent } from "../../sge/core/devices.js";
import { controlCharacterOf, keyOfCharacter } from "../../sge/input/key-names.js";
import type { SdlEvent } from "./bindings.js";

/** The keys that @kmamal/sdl names alike, by USB scancode: the keypad, and the two sides. */
const BY_SCANCODE = new Map([
  ..."divide multiply minus plus enter 1 2 3 4 5 6 7 8 9 0 point"
    .split(" ")
    .map((name, i) => [84 + i, `kp_${name}`] as const),
  [103, "kp_equals"] as const,
  ...["left", "right"].flatMap((side, i) =>
    ["ctrl", "shift", "alt", "meta"].map((name, j) => [224 + 4 * i + j, `${name}_${side}`] as const),
  ),
]);

const RENAMED = new Map(
  Object.entries({ return: "enter", capsLock: "caps_lock", numlock: "num_lock", scrollLock: "scroll_lock", printScreen: "print_screen",
    pageUp: "pageup", pageDown: "pagedown", sysReq: "sysrq", application: "menu" }),
); // prettier-ignore
const SAME = /^(left|right|up|down|home|end|tab|space|backspace|delete|escape|insert|pause|menu|f\d|f1[012])$/;

/** SGE's name for a key. It follows the keyboard's layout, as in Python. */
function nameOf({ key, scancode }: SdlEvent): string {
  const known = BY_SCANCODE.get(scancode) ?? RENAMED.get(key ?? "");
  if (known !== undefined) return known;
  if (key !== null && SAME.test(key)) return key;
  return key?.length === 1 ? keyOfCharacter(key) : `undef_scancode_${scancode}`;
}

/** Turns SDL's key and text events into presses that carry their text. The engine repeats keys itself. */
export class Keyboard {
  #repeating = false;
  #locks = "";

  /** Adds to `out` what an event means. */
  translate(event: SdlEvent, out: DeviceEvent[]): void {
    if (event.type === "textInput") {
      this.#type(event.text, out);
      return;
    }
    this.#repeating = event.repeat === true;
    if (this.#repeating) return;
    const key = nameOf(event);
    const locks = { caps_lock: event.capslock, num_lock: event.numlock, mode: event.altgr };
    const press = event.type === "keyDown";
    // Lock keys toggle when pressed, so their true state has to follow the press; for other keys it goes first.
    const changed: DeviceEvent[] =
      JSON.stringify(locks) === this.#locks && !key.endsWith("_lock") ? [] : [{ type: "locks", ...locks }];
    const own: DeviceEvent = press
      ? { type: "key_press", key, char: controlCharacterOf(key) }
      : { type: "key_release", key };
    out.push(...(key.endsWith("_lock") ? [own, ...changed] : [...changed, own]));
    this.#locks = JSON.stringify(locks);
  }

  #type(text: string, out: DeviceEvent[]): void {
    const last = out.at(-1);
    if (this.#repeating) return;
    if (last?.type === "key_press" && last.char === "") out[out.length - 1] = { ...last, char: text };
    // An input method gives text without a key.
    else out.push({ type: "key_press", key: "undef_text", char: text }, { type: "key_release", key: "undef_text" });
  }
}
