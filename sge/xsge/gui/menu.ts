import type { Dynamic } from "../../core/dynamic.js";
import { round } from "../../core/numbers.js";
import { anything, flag, listOf, number, string } from "../../core/readers.js";
import { nullable, optional, orNull, required, signature, type Call } from "../../core/signature.js";
import { bases, game, gfx, type ColorLike } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import { Dialog } from "./dialog.js";
import type { Reference } from "./element.js";
import type { Handler } from "./handler.js";
import { theme } from "./theme.js";
import { project, Widget, WIDGET_START, type WidgetPlace } from "./widget.js";
import { Window, WINDOW_START, type WindowArguments, type WindowOptions } from "./window.js";

/** The optional arguments of `MenuItem`. */
export interface MenuItemOptions {
  /** Its picture without the focus. Default: `null`, which is one transparent pixel. */
  sprite_normal?: gfx.Sprite | null;
  /** Its picture with the focus. Default: `null`, which is `sprite_normal`. */
  sprite_selected?: gfx.Sprite | null;
}

/** How a menu of texts looks. */
export interface MenuStyle {
  /** The font of the items. Default: `null`, which is `default_font`. */
  font_normal?: gfx.Font | null;
  /** The colour of the items. Default: `null`, which is white. */
  color_normal?: ColorLike | null;
  /** The font of the item with the focus. Default: `null`, which is `font_normal`. */
  font_selected?: gfx.Font | null;
  /** The colour of the item with the focus. Default: `null`, which is `color_normal`. */
  color_selected?: ColorLike | null;
  /** The colour behind the items; `null` is `window_background_color`. Default: transparent. */
  background_color?: ColorLike | null;
  /** The height that the items are spread over, in pixels. Default: `null`, which packs them. */
  height?: number | null;
  /** The space around the items, in pixels. Default: 0. */
  margin?: number;
  /** Which of the menu's `"left"`, `"center"` and `"right"` is at `x`. Default: `"left"`. */
  halign?: string;
  /** Which of the menu's `"top"`, `"middle"` and `"bottom"` is at `y`. Default: `"top"`. */
  valign?: string;
  /** The outline of the items. Default: `null`, which is none. */
  outline_normal?: ColorLike | null;
  /** The outline of the item with the focus. Default: `null`, which is none. */
  outline_selected?: ColorLike | null;
  /** The thickness of the items' outline, in pixels. Default: 0. */
  outline_thickness_normal?: number;
  /** The thickness of the focused item's outline, in pixels. Default: 0. */
  outline_thickness_selected?: number;
  /** Text before the item with the focus. Default: none. */
  selection_prefix?: string;
  /** Text after the item with the focus. Default: none. */
  selection_suffix?: string;
}

/** Where a menu of texts is, and what it says. */
export interface MenuContents {
  /** Its position from the left of the screen, in pixels. */
  x: number;
  /** Its position from the top of the screen, in pixels. */
  y: number;
  /** The texts, from the top. */
  items: Iterable<string>;
}

const BACKGROUND = optional("background_color", orNull(anything<ColorLike>), new gfx.Color([0, 0, 0, 0]));

/** The parameters of `MenuContents`. */
export const MENU_CONTENTS = [required("x", number), required("y", number), required("items", listOf(string))] as const;

/** The parameters of `MenuStyle`. */
export const MENU_STYLE = [
  nullable("font_normal", anything<gfx.Font>),
  nullable("color_normal", anything<ColorLike>),
  nullable("font_selected", anything<gfx.Font>),
  nullable("color_selected", anything<ColorLike>),
  BACKGROUND,
  nullable("height", number),
  optional("margin", number, 0),
  optional("halign", string, "left"),
  optional("valign", string, "top"),
  nullable("outline_normal", anything<ColorLike>),
  nullable("outline_selected", anything<ColorLike>),
  optional("outline_thickness_normal", number, 0),
  optional("outline_thickness_selected", number, 0),
  optional("selection_prefix", string, ""),
  optional("selection_suffix", string, ""),
] as const;

const MENU_ITEM = signature<WidgetPlace & MenuItemOptions>("MenuItem")(
  ...WIDGET_START,
  nullable("sprite_normal", anything<gfx.Sprite>),
  nullable("sprite_selected", anything<gfx.Sprite>),
);
const MENU_WINDOW = signature<WindowArguments>("MenuWindow")(
  ...WINDOW_START,
  BACKGROUND,
  optional("border", flag, false),
);
const FROM_TEXT = signature<{ parent: Reference<Handler> } & MenuContents & MenuStyle>("from_text")(
  required("parent", anything<Reference<Handler>>),
  ...MENU_CONTENTS,
  ...MENU_STYLE,
);

const FRAME = Symbol("frame");

/** One choice of a menu, with one picture for when it has the focus and another for when it has not. */
export class MenuItem extends bases(Widget) {
  /** Its picture without the focus. An animated one moves on by one image in each frame. */
  declare sprite_normal: gfx.Sprite;
  /** Its picture with the focus. */
  declare sprite_selected: gfx.Sprite;
  /** @internal */
  declare [FRAME]: number;

  /** Makes an item, and adds it to a window. */
  constructor(parent: Window, x: number, y: number, z: number, options?: MenuItemOptions);
  constructor(...args: Call<typeof MENU_ITEM>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const { parent, x, y, z, sprite_normal, sprite_selected } = MENU_ITEM.read(args);
    super.__init__(parent, x, y, z, { sprite: sprite_normal });
    this.sprite_normal = this.sprite;
    this.sprite_selected = sprite_selected ?? this.sprite;
    this[FRAME] = 0;
  }

  override refresh(): void {
    project(this, (x, y, hasFocus) => {
      game.project_sprite(hasFocus ? this.sprite_selected : this.sprite_normal, round(this[FRAME]), x, y);
    });
  }

  override event_step(time_passed: number, delta_mult: number): void {
    this[FRAME] += delta_mult;
  }
}

function itemSprites(text: string, style: Required<MenuStyle>): Record<keyof MenuItemOptions, gfx.Sprite> {
  const { halign, valign } = style;
  const font = style.font_normal ?? theme().default_font;
  const color = style.color_normal ?? "white";
  return {
    sprite_normal: gfx.Sprite.from_text(font, text, {
      color,
      halign,
      valign,
      outline: style.outline_normal,
      outline_thickness: style.outline_thickness_normal,
    }),
    sprite_selected: gfx.Sprite.from_text(
      style.font_selected ?? font,
      style.selection_prefix + text + style.selection_suffix,
      {
        color: style.color_selected ?? color,
        halign,
        valign,
        outline: style.outline_selected,
        outline_thickness: style.outline_thickness_selected,
      },
    ),
  };
}

/** How far along a length an alignment is, from 0 to 1. */
function shareOf(alignment: string, middle: string, end: string): number {
  const name = alignment.toLowerCase();
  return name === end ? 1 : name === middle ? 0.5 : 0;
}

/** Closes a menu, and shows a frame without it before the choice is acted on, which may take a screenshot. */
function conclude(menu: MenuWindow): void {
  menu.destroy();
  // Steps in which no time passes let everything project itself again.
  game.event_step(0, 0);
  game.current_room.event_step(0, 0);
  for (const object of [...game.current_room.objects]) object.event_step(0, 0);
  game.refresh();
  menu.event_choose();
}

/** A window from which the player picks one widget with Enter, or none with Escape. */
export class MenuWindow extends bases(Window) {
  /** The index of the widget that was picked, or `null`. */
  declare choice: number | null;

  /** Makes an empty menu, which is transparent and has no border unless told otherwise. */
  constructor(parent: Handler, x: number, y: number, width: number, height: number, options?: WindowOptions);
  constructor(...args: Call<typeof MENU_WINDOW>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const { parent, x, y, width, height, title, background_color, border } = MENU_WINDOW.read(args);
    super.__init__(parent, x, y, width, height, title, background_color, border);
    this.choice = null;
  }

  /** Makes a menu of this class with an item for each of some texts. It appears when `show` is called. */
  static from_text<Menu extends MenuWindow>(
    this: new (...args: Dynamic[]) => Menu,
    parent: Handler,
    x: number,
    y: number,
    items: Iterable<string>,
    style?: MenuStyle,
  ): Menu;
  static from_text<Menu extends MenuWindow>(
    this: new (...args: Dynamic[]) => Menu,
    ...args: Call<typeof FROM_TEXT>
  ): Menu;
  static from_text(this: new (...args: unknown[]) => MenuWindow, ...args: unknown[]): MenuWindow {
    const { parent, x, y, items, ...style } = FROM_TEXT.read(args);
    const { margin, background_color } = style;
    const looks = items.map((text) => itemSprites(text, style));
    const sprites = looks.flatMap((look) => Object.values(look));
    const largest = (side: "width" | "height"): number => sprites.reduce((most, each) => Math.max(most, each[side]), 0);
    const listHeight = style.height ?? largest("height") * items.length;
    const [width, height] = [largest("width") + 2 * margin, listHeight + 2 * margin];
    const originX = width * shareOf(style.halign, "center", "right");
    const originY = height * shareOf(style.valign, "middle", "bottom");

    const menu = new this(parent, x - originX, y - originY, width, height, { background_color });
    for (const [i, look] of looks.entries()) {
      new MenuItem(menu, originX, look.sprite_normal.origin_y + margin + (listHeight * i) / items.length, i, look);
    }
    return menu;
  }

  override event_step(time_passed: number, delta_mult: number): void {
    this.keyboard_focused_widget ??= this.widgets[0] ?? null;
  }

  override event_press_enter(): void {
    const index = this.widgets.indexOf(this.keyboard_focused_widget!);
    if (index >= 0) this.choice = index;
    conclude(this);
  }

  override event_press_escape(): void {
    conclude(this);
  }

  /** Fires once it has closed, with the player's answer in `choice`. */
  event_choose(): void {}
}

/** A menu that stops the game: `show` returns once the player has chosen. */
export class MenuDialog extends bases(MenuWindow, Dialog) {}

nameClasses({ MenuItem, MenuWindow, MenuDialog });
