import { modulo } from "../../core/numbers.js";
import { anything, flag, number, string } from "../../core/readers.js";
import { nullable, optional, required, signature, type Call } from "../../core/signature.js";
import { game, gfx, type ColorLike } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import { Element, MOVE_FOCUS, reference, type Reference } from "./element.js";
import type { Handler } from "./handler.js";
import { isUnderPointer, pointer } from "./routing.js";
import { settings } from "./settings.js";
import { drawFrame, theme } from "./theme.js";
import type { Widget } from "./widget.js";

/** The optional arguments of `Window`. */
export interface WindowOptions {
  /** The text in the title bar. Default: none. */
  title?: string;
  /** The colour inside. Default: `null`, which is `window_background_color`; for a menu, transparent. */
  background_color?: ColorLike | null;
  /** Whether it has a frame and a title bar. Default: `true`; for a menu, `false`. */
  border?: boolean;
}

/** Every argument of `Window`, by name. */
export interface WindowArguments extends WindowOptions {
  /** The handler that runs it. */
  parent: Reference<Handler>;
  /** The left edge of its inside on the screen, in pixels. */
  x: number;
  /** The top edge of its inside on the screen, in pixels. */
  y: number;
  /** The width of its inside, in pixels. */
  width: number;
  /** The height of its inside, in pixels. */
  height: number;
}

/** The parameters that every window begins with. */
export const WINDOW_START = [
  required("parent", reference<Handler>),
  required("x", number),
  required("y", number),
  required("width", number),
  required("height", number),
  optional("title", string, ""),
] as const;

const WINDOW = signature<WindowArguments>("Window")(
  ...WINDOW_START,
  nullable("background_color", anything<ColorLike>),
  optional("border", flag, true),
);

const PARENT = Symbol("parent");
const BACKGROUND = Symbol("background");
const GRIP = Symbol("grip");

/** The thickness of a window's frame on the left and on top. */
function insetOf({ border }: Window): [x: number, y: number] {
  return border ? [settings.window_border_left_sprite.width, settings.window_border_top_sprite.height] : [0, 0];
}

function outerSize(target: Window): [width: number, height: number] {
  if (!target.border) return [target.width, target.height];
  const [left, top] = insetOf(target);
  const { window_border_right_sprite: right, window_border_bottom_sprite: bottom } = settings;
  return [target.width + left + right.width, target.height + top + bottom.height];
}

/** Where a window's frame begins on the screen. */
export function outerCorner(target: Window): [x: number, y: number] {
  const [left, top] = insetOf(target);
  return [target.x - left, target.y - top];
}

/** Moves a window with the pointer, if it is held by its title bar. */
function drag(target: Window): void {
  const grip = target[GRIP];
  const at = grip && pointer();
  if (at) [target.x, target.y] = [at[0] + grip[0], at[1] + grip[1]];
}

function keptOnScreen(start: number, length: number, screen: number): number {
  return start < 0 ? 0 : Math.min(start, screen - length);
}

/** Takes a window out of its handler's list. Gives that list, or `null` if it was not on it. */
function unlist(target: Window): Window[] | null {
  const windows = target.parent()?.windows ?? [];
  if (!windows.includes(target)) return null;
  while (windows.includes(target)) windows.splice(windows.indexOf(target), 1);
  return windows;
}

/** A rectangle of widgets over the game, which the player can drag by its title bar. The game goes on behind it. */
export class Window extends Element {
  /** The left edge of its inside on the screen, in pixels. */
  declare x: number;
  /** The top edge of its inside on the screen, in pixels. */
  declare y: number;
  /** The width of its inside, in pixels. */
  declare width: number;
  /** The height of its inside, in pixels. */
  declare height: number;
  /** The text in the title bar. Call `redraw` after changing it. */
  declare title: string;
  /** Whether it has a frame and a title bar. */
  declare border: boolean;
  /** Its widgets, in the order of their `index`. */
  declare widgets: Widget[];
  /** The widget that gets the keys and the joysticks, or `null`. */
  declare keyboard_focused_widget: Widget | null;
  /** The picture of its frame and background. */
  declare sprite: gfx.Sprite;
  /** @internal */
  declare [PARENT]: () => Handler | null;
  /** @internal */
  declare [BACKGROUND]: gfx.Color;
  /**
   * The way from the pointer to the window, while it is dragged.
   * @internal
   */
  declare [GRIP]: readonly [x: number, y: number] | null;

  /** Makes a window, which appears when `show` is called. */
  constructor(parent: Handler, x: number, y: number, width: number, height: number, options?: WindowOptions);
  constructor(...args: Call<typeof WINDOW>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    theme();
    Object.assign(this, WINDOW.read(args));
    this.widgets = [];
    this.keyboard_focused_widget = null;
    this[GRIP] = null;
    this.sprite = new gfx.Sprite({ width: 1, height: 1 });
    this.redraw();
  }

  /** A function that gives its handler, as in Python: `window.parent()`. Assign a handler to change it. */
  get parent(): () => Handler | null {
    return this[PARENT];
  }
  set parent(value: Reference<Handler>) {
    this[PARENT] = reference(value, "parent");
  }

  /** The colour inside; `null` sets it to `window_background_color`. Call `redraw` after changing it. */
  get background_color(): gfx.Color {
    return this[BACKGROUND];
  }
  set background_color(value: ColorLike | null) {
    const color = value ?? settings.window_background_color;
    this[BACKGROUND] = color instanceof gfx.Color ? color : new gfx.Color(color);
  }

  /** Shows it in front of its handler's other windows. */
  show(): void {
    const windows = this.parent()?.windows;
    if (windows?.includes(this)) this.move_to_front();
    else windows?.push(this);
  }

  /** Takes it off the screen. It can be shown again. */
  hide(): void {
    unlist(this);
    const handler = this.parent();
    if (handler?.keyboard_focused_window === this) handler.keyboard_focused_window = null;
  }

  /** Puts it in front of the other windows, if it is shown. */
  move_to_front(): void {
    unlist(this)?.push(this);
  }

  /** Puts it behind the other windows, if it is shown. */
  move_to_back(): void {
    unlist(this)?.unshift(this);
  }

  /** Closes it. */
  destroy(): void {
    this.hide();
  }

  /** Draws `sprite` anew, after a change to the title, the colour or the theme. A change of size needs no call. */
  redraw(): void {
    const { sprite, background_color: fill } = this;
    [sprite.width, sprite.height] = outerSize(this);
    sprite.draw_clear();
    if (!this.border) return sprite.draw_rectangle(0, 0, this.width, this.height, { fill });
    drawFrame(sprite, "window_border", fill);
    const [, height] = insetOf(this);
    sprite.draw_text(settings.title_font, this.title, sprite.width / 2, height / 2, {
      width: sprite.width,
      height,
      color: settings.title_text_color,
      halign: "center",
      valign: "middle",
    });
  }

  /** Projects it and its widgets for this frame, and keeps it on the screen. Its handler calls this. */
  refresh(): void {
    drag(this);
    const [width, height] = outerSize(this);
    if (this.sprite.width !== width || this.sprite.height !== height) this.redraw();
    const [left, top] = insetOf(this);
    const x = keptOnScreen(this.x - left, this.sprite.width, game.width);
    const y = keptOnScreen(this.y - top, this.sprite.height, game.height);
    [this.x, this.y] = [x + left, y + top];
    game.project_sprite(this.sprite, 0, x, y);
    for (const widget of this.widgets) widget.refresh();
  }

  /** Whether the pointer is on its title bar. */
  get_mouse_on_titlebar(): boolean {
    return isUnderPointer(...outerCorner(this), { width: this.sprite.width, height: insetOf(this)[1] });
  }

  /** The last of its widgets that is under the pointer, or `null`. */
  get_mouse_focused_widget(): Widget | null {
    return this.widgets.findLast(({ x, y, sprite }) => isUnderPointer(this.x + x, this.y + y, sprite)) ?? null;
  }

  /** Fires when a key or a joystick has moved the focus to a widget. */
  event_change_keyboard_focus(): void {}

  /** Fires when a mouse button goes down on the title bar. The left one starts a drag, and the middle one lowers it. */
  event_titlebar_mouse_button_press(button: string): void {
    const at = pointer();
    if (button === "left" && at !== null) this[GRIP] = [this.x - at[0], this.y - at[1]];
    if (button === "middle") this.move_to_back();
  }

  /** Fires when a mouse button comes up on the title bar. The left one ends a drag. */
  event_titlebar_mouse_button_release(button: string): void {
    if (button === "left") drag(this);
    this.event_global_mouse_button_release(button);
  }

  override event_global_mouse_button_release(button: string): void {
    if (button === "left") this[GRIP] = null;
  }

  /** @internal */
  override [MOVE_FOCUS](step: number): void {
    const { widgets } = this;
    const index = widgets.indexOf(this.keyboard_focused_widget!);
    const start = step > 0 ? index : Math.max(index, 0);
    const inTurn = widgets.map((_, i) => widgets[modulo(start + step * (i + 1), widgets.length)]);
    const next = inTurn.find((widget) => widget.tab_focus);
    if (next === undefined) return;
    this.keyboard_focused_widget = next;
    this.event_change_keyboard_focus();
  }
}

nameClasses({ Window });
