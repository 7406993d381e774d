// In a window, a key is named for what it types without modifiers in the keyboard's layout. A browser tells that only
// in pieces, so several sources are asked in turn.
import { KEY_NAMES, keyOfCharacter } from "../../../sge/input/key-names.js";

/** The codes that do not become SGE's names by rule. */
const RENAMED = new Map(
  Object.entries({ ControlLeft: "ctrl_left", ControlRight: "ctrl_right", PageUp: "pageup", PageDown: "pagedown", ContextMenu: "menu",
    Minus: "hyphen", Equal: "equals", Quote: "apostrophe", Backquote: "backtick", NumpadDecimal: "kp_point", NumpadAdd: "kp_plus",
    NumpadSubtract: "kp_minus", NumpadEqual: "kp_equals" }),
); // prettier-ignore

/** The old key codes follow the layout and ignore Shift. These stand for one character wherever a browser gives them. */
const OLD_CODES = new Map(
  Object.entries({ 58: ":", 59: ";", 60: "<", 61: "=", 62: ">", 63: "?", 64: "@", 160: "^", 161: "!", 162: '"', 163: "#", 164: "$",
    165: "%", 166: "&", 167: "_", 168: "(", 169: ")", 170: "*", 171: "+", 173: "-", 188: ",", 189: "-", 190: "." }),
); // prettier-ignore

/** The keys whose meaning changes with the layout. Those of the number row are digits everywhere. */
const BY_LAYOUT = /^(Key|Intl|Bracket|Back(quote|slash)|Minus|Equal|Semicolon|Quote|Comma|Period|Slash)/;

/** Names keys. */
export class KeyNames {
  /** What each key typed when it was last pressed without modifiers. */
  readonly #seen = new Map<string, string>();
  #layout: ReadonlyMap<string, string> | undefined;

  constructor() {
    const { keyboard } = navigator as { keyboard?: { getLayoutMap(): Promise<ReadonlyMap<string, string>> } };
    // Only Chromium has the map, and not inside a frame.
    const readLayout = (): void =>
      void keyboard?.getLayoutMap().then(
        (layout) => (this.#layout = layout),
        () => {},
      );
    addEventListener("focus", readLayout);
    readLayout();
  }

  /** SGE's name for the key of an event. */
  of(event: KeyboardEvent): string {
    const character = BY_LAYOUT.test(event.code) ? this.#unshifted(event) : undefined;
    // Letters of other scripts have no names, so those keys go by their place, and WASD still works.
    if (character !== undefined && /^[\p{Script=Latin}\P{Letter}]$/u.test(character)) return keyOfCharacter(character);
    const name =
      RENAMED.get(event.code) ??
      event.code
        .replace(/^(Key|Digit|Arrow)/, "")
        .replace(/^Numpad/, "kp_")
        .replace(/(?<=[a-z])[A-Z]/g, "_$&")
        .toLowerCase();
    return KEY_NAMES.includes(name) ? name : `undef_${name}`;
  }

  #unshifted(event: KeyboardEvent): string | undefined {
    const { key, code, keyCode } = event;
    // After a dead key, `key` may be the accented letter, while the old code is the plain one's.
    if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode);
    const isPlain = !event.shiftKey && !event.altKey && !event.getModifierState("AltGraph");
    if (key.length === 1 && (isPlain || /[a-z]/i.test(key))) this.#seen.set(code, key);
    // A letter would have had a letter's old code, so a map that says otherwise is out of date.
    const mapped = this.#layout?.get(code);
    const fromMap = mapped !== undefined && (event.isComposing || !/[a-z]/.test(mapped)) ? mapped : undefined;
    return this.#seen.get(code) ?? fromMap ?? OLD_CODES.get(String(keyCode));
  }
}
