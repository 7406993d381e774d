// The widgets that are clicked: buttons, check boxes and radio buttons.
import { round } from "../../core/numbers.js";
import { anything, flag, number, string } from "../../core/readers.js";
import { nullable, optional, required, signature, type Call } from "../../core/signature.js";
import { bases, game, gfx } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import { settings } from "./settings.js";
import { controlHeight, drawControl, piecesOf } from "./theme.js";
import { project, Widget, WIDGET_START, type WidgetPlace } from "./widget.js";
import type { Window } from "./window.js";

/** The optional arguments of `Button`. */
export interface ButtonOptions {
  /** The width in pixels. Default: `null`, which fits the text. */
  width?: number | null;
  /** Which of the text's `"left"`, `"center"` and `"right"` is at the button's middle. Default: `"center"`. */
  halign?: string;
}

/** The optional arguments of `CheckBox`. */
export interface CheckBoxOptions {
  /** Whether it starts on. Default: `false`. */
  enabled?: boolean;
}

/** The optional arguments of `RadioButton`. */
export interface RadioButtonOptions extends CheckBoxOptions {
  /** A name or a number that it shares with the buttons that it turns off. Default: `null`, a group like any other. */
  group?: unknown;
}

const BUTTON = signature<WidgetPlace & ButtonOptions & { text: string }>("Button")(
  ...WIDGET_START,
  required("text", string),
  nullable("width", number),
  optional("halign", string, "center"),
);
const ENABLED = optional("enabled", flag, false);
const CHECK_BOX = signature<WidgetPlace & CheckBoxOptions>("CheckBox")(...WIDGET_START, ENABLED);
const RADIO_BUTTON = signature<WidgetPlace & RadioButtonOptions>("RadioButton")(
  ...WIDGET_START,
  ENABLED,
  optional("group", anything<unknown>, null),
);

/** The widgets on which the left button went down and is still held. */
const held = new WeakSet<Widget>();

function isHighlighted(widget: Widget): boolean {
  const owner = widget.parent();
  const handler = owner?.parent();
  if (!owner || !handler) return false;
  if (handler.keyboard_focused_window === owner && owner.keyboard_focused_widget === widget) return true;
  return handler.get_mouse_focused_window() === owner && owner.get_mouse_focused_widget() === widget;
}

/** A button with a text. Override or assign `event_press` to give it a job. */
export class Button extends bases(Widget) {
  /** What it says. Call `redraw` after changing it. */
  declare text: string;
  /** The width in pixels, or `null` to fit the text. Call `redraw` after changing it. */
  declare width: number | null;
  /** Which of the text's `"left"`, `"center"` and `"right"` is at the button's middle. */
  declare halign: string;
  /** Its picture at rest. */
  declare sprite_normal: gfx.Sprite;
  /** Its picture while it has the focus or is under the pointer. */
  declare sprite_selected: gfx.Sprite;
  /** Its picture while it is held down. */
  declare sprite_pressed: gfx.Sprite;

  /** Makes a button, and adds it to a window. */
  constructor(parent: Window, x: number, y: number, z: number, text: string, options?: ButtonOptions);
  constructor(...args: Call<typeof BUTTON>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const { parent, x, y, z, ...look } = BUTTON.read(args);
    super.__init__(parent, x, y, z);
    Object.assign(this, look);
    this.redraw();
  }

  /** The height of buttons in the current theme, in pixels. */
  static get_height(): number {
    return controlHeight("button");
  }

  /** The height of buttons in the current theme, in pixels. */
  get_height(): number {
    return (this.constructor as typeof Button).get_height();
  }

  override redraw(): void {
    const { left, right, top, bottom } = piecesOf("button");
    const { button_font: font, button_text_color: color } = settings;
    const height = this.get_height();
    const textHeight = height - top.height - bottom.height;
    const ends = left.width + right.width;
    const width =
      this.width === null ? round(font.get_width(this.text, { height: textHeight })) + ends : round(this.width);
    const box = { width: Math.max(0, width - ends), height: textHeight };
    const looks = (["button", "button_selected", "button_pressed"] as const).map((state) => {
      const sprite = new gfx.Sprite({ width, height });
      drawControl(sprite, state, settings[`${state}_color`]);
      sprite.draw_text(font, this.text, width / 2, height / 2, {
        ...box,
        color,
        halign: this.halign,
        valign: "middle",
      });
      return sprite;
    });
    [this.sprite_normal, this.sprite_selected, this.sprite_pressed] = looks;
  }

  override refresh(): void {
    project(this, (x, y) => game.project_sprite(this.sprite, 0, x, y));
  }

  override event_step(time_passed: number, delta_mult: number): void {
    if (isHighlighted(this)) this.sprite = held.has(this) ? this.sprite_pressed : this.sprite_selected;
    else this.sprite = this.sprite_normal;
  }

  override event_mouse_button_press(button: string): void {
    if (button === "left") held.add(this);
  }

  override event_mouse_button_release(button: string): void {
    if (button === "left" && held.has(this)) this.event_press();
  }

  override event_global_mouse_button_release(button: string): void {
    if (button === "left") held.delete(this);
  }

  override event_press_enter(): void {
    this.event_press();
  }

  /** Fires when it is clicked, or gets Enter while it has the focus. */
  event_press(): void {}
}

/** A box that a click or Enter turns on and off. */
export class CheckBox extends bases(Widget) {
  /** Whether it is on. */
  declare enabled: boolean;

  /** Makes a check box, and adds it to a window. */
  constructor(parent: Window, x: number, y: number, z: number, options?: CheckBoxOptions);
  constructor(...args: Call<typeof CHECK_BOX>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const { parent, x, y, z, enabled } = CHECK_BOX.read(args);
    super.__init__(parent, x, y, z);
    this.enabled = enabled;
  }

  override event_step(time_passed: number, delta_mult: number): void {
    this.sprite = this.enabled ? settings.checkbox_on_sprite : settings.checkbox_off_sprite;
  }

  override event_mouse_button_press(button: string): void {
    if (button === "left") held.add(this);
  }

  override event_mouse_button_release(button: string): void {
    if (button === "left" && held.has(this)) this.event_press_enter();
  }

  override event_global_mouse_button_release(button: string): void {
    if (button === "left") held.delete(this);
  }

  override event_press_enter(): void {
    this.enabled = !this.enabled;
    this.event_toggle();
  }

  /** Fires when the player has turned it on or off. */
  event_toggle(): void {}
}

/** Groups are equal as Python's values are, so a ported tuple can name one. */
function isSameGroup(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((part, i) => isSameGroup(part, b[i]));
}

/** A check box that turns the others of its group and window off when it is turned on. */
export class RadioButton extends bases(CheckBox) {
  /** A name or a number that it shares with the buttons that it turns off. */
  declare group: unknown;

  /** Makes a radio button, and adds it to a window. */
  constructor(parent: Window, x: number, y: number, z: number, options?: RadioButtonOptions);
  constructor(...args: Call<typeof RADIO_BUTTON>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const { parent, x, y, z, enabled, group } = RADIO_BUTTON.read(args);
    super.__init__(parent, x, y, z, enabled);
    this.group = group;
  }

  override event_step(time_passed: number, delta_mult: number): void {
    this.sprite = this.enabled ? settings.radiobutton_on_sprite : settings.radiobutton_off_sprite;
  }

  override event_press_enter(): void {
    this.enabled = !this.enabled;
    for (const other of this.enabled ? (this.parent()?.widgets ?? []) : []) {
      if (other === this || !(other instanceof RadioButton)) continue;
      if (!other.enabled || !isSameGroup(other.group, this.group)) continue;
      other.enabled = false;
      other.event_toggle();
    }
    this.event_toggle();
  }
}

nameClasses({ Button, CheckBox, RadioButton });
