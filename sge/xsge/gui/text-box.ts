import { firstWhere } from "../../core/numbers.js";
import { number, string } from "../../core/readers.js";
import { optional, signature, type Call } from "../../core/signature.js";
import { bases, game, gfx, keyboard } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import { LineEditor } from "./line-editor.js";
import { pointer } from "./routing.js";
import { settings, TEXTBOX_CURSOR_BLINK_TIME, TEXTBOX_MIN_EDGE } from "./settings.js";
import { controlHeight, drawControl } from "./theme.js";
import { project, Widget, WIDGET_START, type WidgetPlace } from "./widget.js";
import type { Window } from "./window.js";

/** The optional arguments of `TextBox`. */
export interface TextBoxOptions {
  /** The width in pixels. Default: 32. */
  width?: number;
  /** The text that it starts with. Default: none. */
  text?: string;
  /** The most characters that the player can put in it. Default: 1000. */
  text_limit?: number;
}

const TEXT_BOX = signature<WidgetPlace & TextBoxOptions>("TextBox")(
  ...WIDGET_START,
  optional("width", number, 32),
  optional("text", string, ""),
  optional("text_limit", number, 1000),
);

/** The text of a box as it is seen: scrolled, with a blinking cursor or a selection. */
class TextView {
  readonly editor: LineEditor;
  /** Where the left button went down, while it is held. */
  dragStart: number | null = null;
  /** The milliseconds since the cursor last moved. */
  idle = 0;
  /** How far the text is moved to the left, in pixels. */
  #scroll = 0;

  constructor(private readonly box: TextBox) {
    this.editor = new LineEditor(box);
  }

  /** Selects from where the drag began to the pointer. */
  followPointer(): void {
    if (this.dragStart !== null) this.editor.select(this.dragStart, this.positionAtPointer());
  }

  /** The first gap between characters that is not left of the pointer. */
  positionAtPointer(): number {
    const left = (this.box.parent()?.x ?? 0) + this.box.x + settings.textbox_left_sprite.width;
    return this.#positionAt((pointer()?.[0] ?? left) - left);
  }

  /** The picture of what is between the two ends of the box. */
  draw(hasFocus: boolean): gfx.Sprite {
    const { textbox_font: font, textbox_left_sprite: left, textbox_right_sprite: right } = settings;
    const width = Math.max(0, this.box.width - left.width - right.width);
    const sprite = new gfx.Sprite({ width, height: this.box.sprite.height });
    const { characters, cursor, selection } = this.editor;
    const margin = cursor > 0 && cursor < characters.length ? TEXTBOX_MIN_EDGE : 0;
    const cursorX = this.#xOf(cursor);
    if (cursorX < margin) this.#scroll -= margin - cursorX;
    else if (cursorX > width - margin) this.#scroll += cursorX - (width - margin);

    const [first, last] = [Math.max(0, this.#positionAt(0) - 1), this.#positionAt(width + 1)];
    const middle = sprite.height / 2;
    const write = (start: number, end: number, color: gfx.Color): void =>
      sprite.draw_text(font, characters.slice(start, end).join(""), this.#xOf(start), middle, {
        color,
        valign: "middle",
      });
    write(first, last, settings.textbox_text_color);
    const height = font.get_height("|");
    const top = middle - height / 2;
    if (selection !== null) {
      const [start, end] = [Math.max(first, selection[0]), Math.min(last, selection[1])];
      const length = font.get_width(characters.slice(start, end).join(""));
      sprite.draw_rectangle(this.#xOf(start), top, length, height, { fill: settings.textbox_highlight_color });
      write(start, end, settings.textbox_text_selected_color);
    } else if (hasFocus && this.idle % (2 * TEXTBOX_CURSOR_BLINK_TIME) < TEXTBOX_CURSOR_BLINK_TIME) {
      const x = Math.min(this.#xOf(cursor), width - 1);
      sprite.draw_line(x, top, x, top + height, settings.textbox_text_color);
    }
    return sprite;
  }

  #xOf(position: number): number {
    return settings.textbox_font.get_width(this.editor.characters.slice(0, position).join("")) - this.#scroll;
  }

  #positionAt(x: number): number {
    return firstWhere(0, this.editor.characters.length, (position) => this.#xOf(position) >= x);
  }
}

const VIEW = Symbol("view");

/** Selects all the text of a box, with the cursor at its start. */
export function selectAll(box: TextBox): void {
  box[VIEW].editor.select(box[VIEW].editor.characters.length, 0);
}

/** One line of text that the player edits, with the usual keys and by dragging. */
export class TextBox extends bases(Widget) {
  /** The width in pixels. Call `redraw` after changing it. */
  declare width: number;
  /** The text in it. */
  declare text: string;
  /** The most characters that the player can put in it. */
  declare text_limit: number;
  /** @internal */
  declare [VIEW]: TextView;

  /** Makes a text box, and adds it to a window. */
  constructor(parent: Window, x: number, y: number, z: number, options?: TextBoxOptions);
  constructor(...args: Call<typeof TEXT_BOX>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const { parent, x, y, z, ...contents } = TEXT_BOX.read(args);
    super.__init__(parent, x, y, z);
    Object.assign(this, contents);
    this[VIEW] = new TextView(this);
    this.redraw();
  }

  /** The height of text boxes in the current theme, in pixels. */
  static get_height(): number {
    return controlHeight("textbox");
  }

  /** The height of text boxes in the current theme, in pixels. */
  get_height(): number {
    return (this.constructor as typeof TextBox).get_height();
  }

  override redraw(): void {
    const { sprite } = this;
    [sprite.width, sprite.height] = [this.width, this.get_height()];
    sprite.draw_clear();
    drawControl(sprite, "textbox", settings.textbox_color);
  }

  override refresh(): void {
    project(this, (x, y, hasFocus) => {
      game.project_sprite(this.sprite, 0, x, y);
      game.project_sprite(this[VIEW].draw(hasFocus), 0, x + settings.textbox_left_sprite.width, y);
    });
  }

  override event_step(time_passed: number, delta_mult: number): void {
    this[VIEW].idle += time_passed;
    this[VIEW].followPointer();
  }

  override event_key_press(key: string, char: string): void {
    const view = this[VIEW];
    const [text, cursor] = [this.text, view.editor.cursor];
    // Windows reports AltGr, which types "@" and others on many keyboards, as Ctrl with Alt.
    const ctrl = keyboard.get_modifier("ctrl") && !keyboard.get_modifier("alt");
    view.editor.press(key, char, { ctrl, shift: keyboard.get_modifier("shift") });
    if (this.text !== text || view.editor.cursor !== cursor) view.idle = 0;
    if (this.text !== text) this.event_change_text();
  }

  override event_mouse_button_press(button: string): void {
    const owner = this.parent();
    if (button !== "left" || !owner) return;
    owner.keyboard_focused_widget = this;
    this[VIEW].dragStart = this[VIEW].positionAtPointer();
    this[VIEW].idle = 0;
  }

  override event_global_mouse_button_release(button: string): void {
    if (button !== "left") return;
    this[VIEW].followPointer();
    this[VIEW].dragStart = null;
  }

  /** Fires when the player has changed the text. */
  event_change_text(): void {}
}

nameClasses({ TextBox });
