// The editing of one line of text, apart from how it is drawn. Positions count code points, as Python's do.
import { clamp } from "../../core/numbers.js";

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const CONTROL_CHARACTERS = /\p{Cc}/gu;

/** What was last cut or copied in any text box. Hosts have no clipboard that can be read at once. */
let clipboard = "";

/** The modifier keys that are held. */
export interface Modifiers {
  readonly ctrl: boolean;
  readonly shift: boolean;
}

/** The cursor and the selection in an owner's text. The owner may change that text at any time. */
export class LineEditor {
  #cursor = 0;
  /** The end of the selection that stays while the cursor moves. */
  #anchor: number | null = null;

  constructor(private readonly owner: { text: string; readonly text_limit: number }) {}

  /** The text, by code point. */
  get characters(): string[] {
    return Array.from(this.owner.text);
  }

  /** The number of characters before the cursor. */
  get cursor(): number {
    return this.#within(this.#cursor);
  }

  /** The start and the end of what is selected, or `null` if nothing is. */
  get selection(): [start: number, end: number] | null {
    const [anchor, cursor] = [this.#within(this.#anchor ?? this.#cursor), this.cursor];
    return anchor === cursor ? null : [Math.min(anchor, cursor), Math.max(anchor, cursor)];
  }

  /** Puts the cursor somewhere, and selects from there to `anchor`. */
  select(anchor: number | null, cursor: number): void {
    this.#anchor = anchor;
    this.#cursor = this.#within(cursor);
  }

  /** Does what a key does. `typed` is the text that it types, if any. */
  press(key: string, typed: string, { ctrl, shift }: Modifiers): void {
    const { length } = this.characters;
    if (key === "left" || key === "right") this.#arrow(key === "left" ? -1 : 1, ctrl, shift);
    else if (ctrl) this.#shortcut(key);
    else if (key === "home" || key === "end") this.#moveTo(key === "home" ? 0 : length, shift);
    else if (key === "backspace" || key === "delete") {
      if (this.selection === null) this.#moveTo(this.cursor + (key === "delete" ? 1 : -1), true);
      this.#replaceSelection("");
    } else if (typed.replace(CONTROL_CHARACTERS, "") !== "") this.#replaceSelection(typed);
  }

  #within(position: number): number {
    return clamp(position, 0, this.characters.length);
  }

  #moveTo(position: number, selects: boolean): void {
    this.select(selects ? (this.#anchor ?? this.cursor) : null, position);
  }

  #arrow(step: number, byWords: boolean, selects: boolean): void {
    const { selection } = this;
    if (selection !== null && !selects) this.#moveTo(selection[step < 0 ? 0 : 1], false);
    else this.#moveTo(byWords ? this.#pastWord(step) : this.cursor + step, selects);
  }

  /** The position of the first character past the next word in a direction, or else the end of the text. */
  #pastWord(step: number): number {
    const { characters } = this;
    let at = this.#within(this.cursor + step);
    for (const isInWord of [false, true]) {
      while (at > 0 && at < characters.length && WORD_CHARACTER.test(characters[at]) === isInWord) at += step;
    }
    return at;
  }

  #shortcut(key: string): void {
    const { selection, characters } = this;
    if (key === "a") this.select(0, characters.length);
    if (key === "v") this.#replaceSelection(clipboard);
    if (selection === null || (key !== "c" && key !== "x")) return;
    clipboard = characters.slice(...selection).join("");
    if (key === "x") this.#replaceSelection("");
  }

  /** Text that does not fit within the limit is left out whole. */
  #replaceSelection(text: string): void {
    const { characters, cursor } = this;
    const [start, end] = this.selection ?? [cursor, cursor];
    const offered = Array.from(text.replace(CONTROL_CHARACTERS, " "));
    const added = characters.length - (end - start) + offered.length <= this.owner.text_limit ? offered : [];
    this.owner.text = [...characters.slice(0, start), ...added, ...characters.slice(end)].join("");
    this.select(null, start + added.length);
  }
}
