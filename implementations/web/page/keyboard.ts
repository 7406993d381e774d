import type { DeviceEvent } from "../../../sge/core/devices.js";
import { controlCharacterOf, KEY_NAMES, keyOfCharacter } from "../../../sge/input/key-names.js";

/** The codes that do not become SGE's names by rule. */
const RENAMED = new Map(
  Object.entries({ ControlLeft: "ctrl_left", ControlRight: "ctrl_right", PageUp: "pageup", PageDown: "pagedown", ContextMenu: "menu",
    Minus: "hyphen", Equal: "equals", Quote: "apostrophe", Backquote: "backtick", NumpadDecimal: "kp_point", NumpadAdd: "kp_plus",
    NumpadSubtract: "kp_minus", NumpadEqual: "kp_equals" }),
); // prettier-ignore

/** Letters and unshifted punctuation follow the keyboard's layout, as in Python; the rest go by their place. */
function nameOf({ key, code, shiftKey }: KeyboardEvent): string {
  const followsLayout = /^[a-z]$/i.test(key) || (key.length === 1 && !shiftKey && !/^(Numpad|Digit|Key)/.test(code));
  if (followsLayout) return keyOfCharacter(key);
  const name =
    RENAMED.get(code) ??
    code
      .replace(/^(Key|Digit|Arrow)/, "")
      .replace(/^Numpad/, "kp_")
      .replace(/(?<=[a-z])[A-Z]/g, "_$&")
      .toLowerCase();
  return KEY_NAMES.includes(name) ? name : `undef_${name}`;
}

/** Sends the keys. The browser keeps its shortcuts with Ctrl or Meta, and its function keys. */
export function listenToKeys(send: (event: DeviceEvent) => void): void {
  const held = new Map<string, string>();
  const release = (code: string): void => {
    if (held.has(code)) send({ type: "key_release", key: held.get(code)! });
    held.delete(code);
  };
  addEventListener("keydown", (event) => {
    const isShortcut = (event.ctrlKey && !event.altKey) || event.metaKey;
    if (!isShortcut && !/^F\d/.test(event.code)) event.preventDefault();
    if (event.repeat) return;
    const key = nameOf(event);
    held.set(event.code, key);
    send({
      type: "key_press",
      key,
      char: [...event.key].length === 1 && !isShortcut ? event.key : controlCharacterOf(key),
    });
    const [caps_lock, num_lock, mode] = ["CapsLock", "NumLock", "AltGraph"].map((name) => event.getModifierState(name));
    send({ type: "locks", caps_lock, num_lock, mode });
  });
  addEventListener("keyup", (event) => release(event.code));
  addEventListener("focus", () => send({ type: "keyboard_focus", focused: true }));
  addEventListener("blur", () => {
    // Their release would go to another window.
    for (const code of held.keys()) release(code);
    send({ type: "keyboard_focus", focused: false });
  });
}
