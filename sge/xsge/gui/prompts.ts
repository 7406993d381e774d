// Ready-made dialogs, and the functions that ask one question with them.
import { modulo, round } from "../../core/numbers.js";
import { anything, integer, listOf, number, string } from "../../core/readers.js";
import { nullable, optional, required, signature, type Call } from "../../core/signature.js";
import { bases, game } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import { Button } from "./buttons.js";
import { Dialog } from "./dialog.js";
import type { Reference } from "./element.js";
import { Handler } from "./handler.js";
import { Label } from "./label.js";
import { MENU_CONTENTS, MENU_STYLE, MenuDialog, type MenuContents, type MenuStyle } from "./menu.js";
import { DIALOG_PADDING } from "./settings.js";
import { selectAll, TextBox } from "./text-box.js";
import { theme } from "./theme.js";

/** The optional arguments that both kinds of dialog have. */
export interface PromptOptions {
  /** The text above the controls. Default: none. */
  message?: string;
  /** The text in the title bar. Default: `"Message"` or `"Text Entry"`. */
  title?: string;
  /** The width of its inside, in pixels. Default: 320. */
  width?: number;
  /** The height of its inside, in pixels. Default: `null`, which fits the message. */
  height?: number | null;
}

/** The optional arguments of `MessageDialog`. */
export interface MessageOptions extends PromptOptions {
  /** The texts of the buttons, from the left. Default: `["Ok"]`. */
  buttons?: Iterable<string>;
  /** The index of the button that starts with the focus; a negative one counts from the right. Default: -1. */
  default?: number;
}

/** The optional arguments of `TextEntryDialog`. */
export interface TextEntryOptions extends PromptOptions {
  /** The text that it starts with, selected. Default: none. */
  text?: string;
}

/** Which handler a question is asked with. */
export interface AskOptions {
  /** The handler. Default: `null`, which makes one for the question alone. */
  parent?: Handler | null;
}

/** The optional arguments of `get_menu_selection`. */
export interface MenuSelectionOptions extends AskOptions, MenuStyle {
  /** The index of the item that starts with the focus; a negative one counts from the bottom. Default: 0. */
  default?: number;
}

const OWNER = required("parent", anything<Reference<Handler>>);
const ANY_OWNER = nullable("parent", anything<Handler>);
const MESSAGE = optional("message", string, "");
const SIZE = [optional("width", number, 320), nullable("height", number)] as const;
const MESSAGE_PARTS = [
  MESSAGE,
  optional("title", string, "Message"),
  optional("buttons", listOf(string), ["Ok"]),
  optional("default", integer, -1),
  ...SIZE,
] as const;
const ENTRY_PARTS = [MESSAGE, optional("title", string, "Text Entry"), optional("text", string, ""), ...SIZE] as const;

type Owned = { parent: Reference<Handler> };
const MESSAGE_DIALOG = signature<Owned & MessageOptions>("MessageDialog")(OWNER, ...MESSAGE_PARTS);
const TEXT_ENTRY_DIALOG = signature<Owned & TextEntryOptions>("TextEntryDialog")(OWNER, ...ENTRY_PARTS);
const SHOW_MESSAGE = signature<AskOptions & MessageOptions>("show_message")(ANY_OWNER, ...MESSAGE_PARTS);
const GET_TEXT_ENTRY = signature<AskOptions & TextEntryOptions>("get_text_entry")(ANY_OWNER, ...ENTRY_PARTS);
const GET_MENU_SELECTION = signature<MenuContents & MenuSelectionOptions>("get_menu_selection")(
  ...MENU_CONTENTS,
  ANY_OWNER,
  optional("default", integer, 0),
  ...MENU_STYLE,
);

/** A dialog in the middle of the screen: a message, and rows of controls below it. */
class Form {
  readonly innerWidth: number;
  readonly messageHeight: number;
  readonly height: number;

  constructor(
    private readonly prompt: Required<PromptOptions>,
    rowHeights: readonly number[],
  ) {
    const rest = rowHeights.reduce((sum, row) => sum + row + DIALOG_PADDING, 2 * DIALOG_PADDING);
    this.innerWidth = Math.max(1, prompt.width - 2 * DIALOG_PADDING);
    this.height = prompt.height ?? theme().default_font.get_height(prompt.message, { width: this.innerWidth }) + rest;
    this.messageHeight = Math.max(1, this.height - rest);
  }

  /** The arguments of `Window` after its parent. */
  get frame(): unknown[] {
    const { width, title } = this.prompt;
    return [game.width / 2 - width / 2, game.height / 2 - this.height / 2, width, this.height, { title }];
  }

  /** The width of each of some buttons in a row. */
  buttonWidth(count: number): number {
    return Math.max(1, (this.prompt.width - DIALOG_PADDING * (count + 1)) / count);
  }

  addMessage(dialog: Dialog): void {
    const box = { width: this.innerWidth, height: this.messageHeight };
    new Label(dialog, DIALOG_PADDING, DIALOG_PADDING, 0, this.prompt.message, box);
  }

  /** Adds a row of buttons along the bottom. */
  addButtons(dialog: Dialog, texts: readonly string[], width: number, onPress: (index: number) => void): Button[] {
    const y = this.height - Button.get_height() - DIALOG_PADDING;
    return texts.map((text, index) => {
      const button = new Button(dialog, index * (width + DIALOG_PADDING) + DIALOG_PADDING, y, 0, text, { width });
      button.event_press = () => onPress(index);
      return button;
    });
  }
}

/** A dialog with a message and a row of buttons. */
export class MessageDialog extends bases(Dialog) {
  /** The index of the button that closed it, or `null`. */
  declare choice: number | null;

  /** Makes the dialog in the middle of the screen. It appears when `show` is called. */
  constructor(parent: Handler, options?: MessageOptions);
  constructor(...args: Call<typeof MESSAGE_DIALOG>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const { parent, buttons, default: first, ...prompt } = MESSAGE_DIALOG.read(args);
    const form = new Form(prompt, [Button.get_height()]);
    super.__init__(parent, ...form.frame);
    form.addMessage(this);
    const row = form.addButtons(this, buttons, round(form.buttonWidth(buttons.length)), (index) => {
      this.choice = index;
      this.destroy();
    });
    this.keyboard_focused_widget = row.at(first) ?? null;
    this.choice = null;
  }

  override event_press_escape(): void {
    this.destroy();
  }
}

/** A dialog with a message, a text box, and the buttons Cancel and Ok. */
export class TextEntryDialog extends bases(Dialog) {
  /** The text that the player accepted, or `null`. */
  declare text: string | null;
  /** The box that the player types in. */
  declare textbox: TextBox;

  /** Makes the dialog in the middle of the screen. It appears when `show` is called. */
  constructor(parent: Handler, options?: TextEntryOptions);
  constructor(...args: Call<typeof TEXT_ENTRY_DIALOG>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const { parent, text, ...prompt } = TEXT_ENTRY_DIALOG.read(args);
    const form = new Form(prompt, [TextBox.get_height(), Button.get_height()]);
    super.__init__(parent, ...form.frame);
    form.addMessage(this);
    const y = form.messageHeight + 2 * DIALOG_PADDING;
    const box = new TextBox(this, DIALOG_PADDING, y, 0, { width: form.innerWidth, text });
    selectAll(box);
    const accept = (): void => {
      this.text = this.textbox.text;
      this.destroy();
    };
    // Not `enter_keys`: games put the space bar among those.
    box.event_key_press = (key, char) =>
      key === "enter" || key === "kp_enter" ? accept() : TextBox.prototype.event_key_press.call(box, key, char);
    form.addButtons(this, ["Cancel", "Ok"], form.buttonWidth(2), (index) => (index === 0 ? this.destroy() : accept()));
    this.keyboard_focused_widget = this.textbox = box;
    this.text = null;
  }

  override event_press_escape(): void {
    this.destroy();
  }
}

nameClasses({ MessageDialog, TextEntryDialog });

/** Shows a dialog until it is closed, with a handler that is made for it if there is none. */
function ask<Asked extends Dialog>(parent: Handler | null, make: (handler: Handler) => Asked): Asked {
  const handler = parent ?? Handler.create();
  try {
    const dialog = make(handler);
    dialog.show();
    dialog.destroy();
    return dialog;
  } finally {
    if (parent === null) handler.destroy();
  }
}

/** Shows a message and waits. Gives the index of the button that was pressed, or `null` after Escape. */
export function show_message(options?: AskOptions & MessageOptions): number | null;
export function show_message(...args: Call<typeof SHOW_MESSAGE>): number | null;
export function show_message(...args: unknown[]): number | null {
  const { parent, ...options } = SHOW_MESSAGE.read(args);
  return ask(parent, (handler) => new MessageDialog(handler, options)).choice;
}

/** Asks for a line of text and waits. Gives the text, or `null` after Cancel or Escape. */
export function get_text_entry(options?: AskOptions & TextEntryOptions): string | null;
export function get_text_entry(...args: Call<typeof GET_TEXT_ENTRY>): string | null;
export function get_text_entry(...args: unknown[]): string | null {
  const { parent, ...options } = GET_TEXT_ENTRY.read(args);
  return ask(parent, (handler) => new TextEntryDialog(handler, options)).text;
}

/** Shows a menu of texts and waits. Gives the index of the one that was picked, or `null` after Escape or for no items. */
export function get_menu_selection(
  x: number,
  y: number,
  items: Iterable<string>,
  options?: MenuSelectionOptions,
): number | null;
export function get_menu_selection(...args: Call<typeof GET_MENU_SELECTION>): number | null;
export function get_menu_selection(...args: unknown[]): number | null {
  const { x, y, items, parent, default: first, ...style } = GET_MENU_SELECTION.read(args);
  if (items.length === 0) return null;
  return ask(parent, (handler) => {
    const menu = MenuDialog.from_text(handler, x, y, items, style);
    menu.keyboard_focused_widget = menu.widgets[modulo(first, items.length)];
    return menu;
  }).choice;
}
