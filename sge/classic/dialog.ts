// Modal dialogs. They run a loop of their own, so no event of the game fires while one shows.
import { clamp, modulo } from "../core/numbers.js";
import { integer, listOf, outOfRange } from "../core/readers.js";
import { optional, required, signature, type Call } from "../core/signature.js";
import { engineFor, type Engine } from "../game/loop/engine.js";
import * as events from "../input/events.js";
import { text as readText } from "../text/base-font.js";
import { DialogView, type Entry } from "./dialog-view.js";

/** The optional arguments of `show_message`. */
export interface MessageOptions {
  /** The labels of the buttons, from left to right. Default: `["OK"]`. */
  buttons?: Iterable<string | number>;
  /** The index of the button that is selected at first. Default: 0. */
  default?: number;
}

/** The optional arguments of `get_text_entry`. */
export interface TextEntryOptions {
  /** The text that the field holds at first. Default: `""`. */
  default?: string | number;
}

/** A dialog's message, by name. */
interface TextArgument {
  /** The message to show. */
  text: string | number;
}

const TEXT = required("text", readText);
const SHOW_MESSAGE = signature<TextArgument & MessageOptions>("show_message")(
  TEXT,
  optional("buttons", listOf(readText), ["OK"]),
  optional("default", integer, 0),
);
const GET_TEXT_ENTRY = signature<TextArgument & TextEntryOptions>("get_text_entry")(
  TEXT,
  optional("default", readText, ""),
);

/** Keys repeat in a dialog, as in any text field. */
const REPEAT = { enabled: true, interval: 35, delay: 400 };

/** Applies a key to a text field, and says whether it was one for the field. */
function edit(entry: Entry, { key, char }: events.KeyPress): boolean {
  const { characters, cursor } = entry;
  const moves: Partial<Record<string, number>> = {
    left: cursor - 1,
    right: cursor + 1,
    home: 0,
    end: characters.length,
  };
  const typed = [...char].filter((character) => !/\p{Cc}/u.test(character));
  if (Object.hasOwn(moves, key)) entry.cursor = clamp(moves[key]!, 0, characters.length);
  else if (key === "backspace") entry.cursor -= cursor > 0 ? characters.splice(cursor - 1, 1).length : 0;
  else if (key === "delete") characters.splice(cursor, 1);
  else if (typed.length > 0) {
    characters.splice(cursor, 0, ...typed);
    entry.cursor += typed.length;
  } else return false;
  return true;
}

class Dialog {
  /** The button that the mouse went down on. */
  #pressed: number | null = null;
  readonly #view: DialogView;

  constructor(
    private readonly engine: Engine,
    text: string,
    private readonly buttons: readonly string[],
    private selected: number,
    private readonly entry: Entry | null,
  ) {
    this.#view = new DialogView(engine.screen, text, buttons, entry);
  }

  /** The button chosen, or `null` if the dialog was dismissed. */
  run(): number | null {
    const { game, input, window } = this.engine;
    const [wasOpen, wasRunning] = [window.isOpen, this.engine.running];
    const before = { repeat: input.repeat, grab: game.grab_input, visible: game.mouse.visible };
    [input.repeat, game.grab_input, game.mouse.visible] = [REPEAT, false, true];
    try {
      while (this.engine.running === wasRunning) {
        game.pump_input();
        for (let event; (event = game.input_events.shift());) {
          input.handle(event);
          const answer = this.#handle(event);
          if (answer !== undefined) return answer;
        }
        game.regulate_speed();
        this.#view.project(this.engine.projections, this.selected, this.#pressed);
        game.refresh();
      }
      return null;
    } finally {
      [input.repeat, game.grab_input, game.mouse.visible] = [before.repeat, before.grab, before.visible];
      if (!wasOpen) this.engine.closeDevices();
    }
  }

  /** `undefined` keeps the dialog open. */
  #handle(event: events.InputEvent): number | null | undefined {
    const { input } = this.engine;
    const under = this.#view.buttonAt(input.x, input.y);
    if (event instanceof events.QuitRequest) return null;
    if (event instanceof events.KeyPress) return this.#press(event);
    if (event instanceof events.JoystickButtonPress) return this.selected;
    if (event instanceof events.JoystickHatMove) this.#select(event.x);
    else if (event instanceof events.MouseMove) this.selected = under ?? this.selected;
    else if (event instanceof events.MouseButtonPress && event.button === "left") {
      this.#pressed = under;
      this.#view.placeCursor(input.x, input.y);
    } else if (event instanceof events.MouseButtonRelease && event.button === "left") {
      if (under !== null && under === this.#pressed) return under;
      this.#pressed = null;
    }
    return undefined;
  }

  #press(event: events.KeyPress): number | null | undefined {
    if (this.entry !== null && edit(this.entry, event)) return undefined;
    const { key } = event;
    const { keys } = this.engine.input;
    if (key === "escape") return null;
    if (key === "enter" || key === "kp_enter" || key === "space") return this.selected;
    if (key === "tab") this.#select(keys.has("shift_left") || keys.has("shift_right") ? -1 : 1);
    else this.#select(+(key === "right") - +(key === "left"));
    return undefined;
  }

  #select(step: number): void {
    this.selected = modulo(this.selected + step, this.buttons.length);
  }
}

/** Shows a message and blocks until a button is chosen. Returns its index, or `null` for Escape or closing the window. */
export function show_message(text: string, options?: MessageOptions): number | null;
export function show_message(...args: Call<typeof SHOW_MESSAGE>): number | null;
export function show_message(...args: unknown[]): number | null {
  const { text, buttons, default: first } = SHOW_MESSAGE.read(args);
  if (buttons.length === 0) throw outOfRange("show_message: buttons", "at least one", buttons);
  return new Dialog(engineFor("show_message"), text, buttons, modulo(first, buttons.length), null).run();
}

/** Asks for a line of text and blocks until it is given. Returns it for OK, and `null` otherwise. */
export function get_text_entry(text: string, options?: TextEntryOptions): string | null;
export function get_text_entry(...args: Call<typeof GET_TEXT_ENTRY>): string | null;
export function get_text_entry(...args: unknown[]): string | null {
  const { text, default: initial } = GET_TEXT_ENTRY.read(args);
  const entry = { characters: [...initial], cursor: [...initial].length };
  return new Dialog(engineFor("get_text_entry"), text, ["Cancel", "OK"], 1, entry).run() === 1
    ? entry.characters.join("")
    : null;
}
