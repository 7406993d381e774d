// SGE's names for keys, for the implementations to translate into.

/** The keys that are named after the character on them, other than letters and digits. */
const PUNCTUATION: Partial<Record<string, string>> = {
  " ": "space", "!": "exclamation", '"': "quote", "#": "hash", $: "dollar", "%": "percent", "&": "ampersand",
  "'": "apostrophe", "(": "parenthesis_left", ")": "parenthesis_right", "*": "asterisk", "+": "plus", ",": "comma",
  "-": "hyphen", ".": "period", "/": "slash", ":": "colon", ";": "semicolon", "<": "less_than", "=": "equals",
  ">": "greater_than", "?": "question", "@": "at", "[": "bracket_left", "\\": "backslash", "]": "bracket_right",
  "^": "carat", _: "underscore", "`": "backtick", "{": "brace_left", "}": "brace_right", "€": "euro",
}; // prettier-ignore

const CHARACTERS = new Map([
  ...Object.entries(PUNCTUATION).map(([character, name]) => [name!, character] as const),
  ...Object.entries({ enter: "\n", kp_enter: "\n", tab: "\t", backspace: "\b" }),
  ...Object.entries({ kp_point: ".", kp_plus: "+", kp_minus: "-", kp_multiply: "*", kp_divide: "/", kp_equals: "=" }),
]);

/** The name of the key that has a character on it. */
export function keyOfCharacter(character: string): string {
  const lower = character.toLowerCase();
  return /^[a-z\d]$/.test(lower) ? lower : (PUNCTUATION[lower] ?? `undef_${lower.codePointAt(0)}`);
}

/** What a key types without modifiers; empty if nothing. */
export function characterOfKey(key: string): string {
  return /^(kp_\d|[a-z\d])$/.test(key) ? key.slice(-1) : (CHARACTERS.get(key) ?? "");
}

/** What the keys type for which systems report no text: Enter, Tab and Backspace. */
export function controlCharacterOf(key: string): string {
  const character = characterOfKey(key);
  return character < " " ? character : "";
}

const numbered = (prefix: string, from: number, to: number): string[] =>
  Array.from({ length: to - from + 1 }, (_, i) => prefix + String(from + i));

/** Every standard key. Others have names that begin with `undef_`. */
export const KEY_NAMES: readonly string[] = [
  ..."abcdefghijklmnopqrstuvwxyz0123456789",
  ...CHARACTERS.keys(),
  ...numbered("kp_", 0, 9),
  ...numbered("f", 1, 12),
  ...["shift", "ctrl", "alt", "meta"].flatMap((name) => [`${name}_left`, `${name}_right`]),
  ..."left right up down home end pageup pagedown delete insert escape menu".split(" "),
  ..."caps_lock num_lock scroll_lock break pause print_screen sysrq".split(" "),
];

/** What browsers and other libraries call some keys, in lower case and without separators. */
const OTHER_NAMES = new Map(
  Object.entries({
    esc: "escape",
    return: "enter",
    spacebar: "space",
    del: "delete",
    minus: "hyphen",
    equal: "equals",
  }),
);

/** The key that a foreign name such as `"ArrowLeft"`, `"KeyA"`, `"ControlLeft"` or `" "` stands for, or `null`. */
export function keyMeantBy(name: string): string | null {
  const plain = name
    .toLowerCase()
    .replace(/[ _-]/g, "")
    .replace(/^(arrow|key|digit)/, "")
    .replace(/^numpad/, "kp")
    .replace(/^control/, "ctrl")
    .replace(/^(shift|ctrl|alt|meta)$/, "$1left");
  return (
    PUNCTUATION[name.length === 1 ? name : ""] ??
    OTHER_NAMES.get(plain) ??
    KEY_NAMES.find((key) => key.replaceAll("_", "") === plain) ??
    null
  );
}

/** The mouse buttons, in the order in which SDL and browsers number them. */
export const MOUSE_BUTTONS: readonly string[] = ["left", "middle", "right", "extra1", "extra2"];
