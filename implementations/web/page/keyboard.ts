import type { DeviceEvent } from "../../../sge/core/devices.js";
import { controlCharacterOf } from "../../../sge/input/key-names.js";
import { KeyNames } from "./key-names.js";

/** How long a press waits for the text that the system composes of it, in milliseconds. */
const COMPOSING_WAIT = 30;

/** Dead keys and input methods compose text only in a text field, so an invisible one keeps the focus. */
function listenToComposedText(onText: (text: string) => void): void {
  const field = Object.assign(document.createElement("textarea"), { autocapitalize: "off", spellcheck: false });
  field.setAttribute("aria-label", "The game's keyboard");
  field.style.cssText = "position: fixed; top: 0; width: 1px; height: 1px; opacity: 0; pointer-events: none";
  const take = (): void => {
    if (field.value !== "") onText(field.value);
    field.value = "";
  };
  field.addEventListener("compositionend", take);
  field.addEventListener("input", (event) => event.isComposing || take());
  document.body.append(field);
  // On a touch screen the focus would bring up a keyboard, so there it waits for a real key.
  const focus = (): void => void (document.activeElement === document.body && field.focus({ preventScroll: true }));
  addEventListener("keydown", focus);
  if (matchMedia("(pointer: coarse)").matches) return;
  addEventListener("mouseup", focus);
  focus();
}

/** Sends the keys. The browser keeps its shortcuts with Ctrl or Meta, and its function keys. */
export function listenToKeys(send: (event: DeviceEvent) => void): void {
  const names = new KeyNames();
  const held = new Map<string, string>();
  /** A press whose text is yet to come. */
  let waiting: { key: string; timer: ReturnType<typeof setTimeout> } | null = null;
  const finishPress = (char = ""): void => {
    if (waiting === null) return;
    clearTimeout(waiting.timer);
    send({ type: "key_press", key: waiting.key, char });
    waiting = null;
  };
  const release = (code: string): void => {
    finishPress();
    if (held.has(code)) send({ type: "key_release", key: held.get(code)! });
    held.delete(code);
  };

  listenToComposedText((text) => {
    if (waiting !== null) return finishPress(text);
    send({ type: "key_press", key: "undef_text", char: text });
    send({ type: "key_release", key: "undef_text" });
  });
  addEventListener("paste", (event) => event.preventDefault());
  addEventListener("keydown", (event) => {
    const isShortcut = (event.ctrlKey && !event.altKey) || event.metaKey;
    const isComposed = event.isComposing || event.key === "Dead" || event.key === "Process";
    if (!isShortcut && !isComposed && !/^F\d/.test(event.code)) event.preventDefault();
    if (event.repeat) return;
    finishPress();
    const key = names.of(event);
    held.set(event.code, key);
    const char = [...event.key].length === 1 && !isShortcut ? event.key : controlCharacterOf(key);
    if (isComposed) waiting = { key, timer: setTimeout(finishPress, COMPOSING_WAIT) };
    else send({ type: "key_press", key, char });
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
