import { anything, number } from "../../core/readers.js";
import { nullable, required, signature, type Call } from "../../core/signature.js";
import { class_defaults, game, gfx } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import { Element, reference, type Reference } from "./element.js";
import { settings } from "./settings.js";
import type { Window } from "./window.js";

/** The arguments that every widget begins with, by name. */
export interface WidgetPlace {
  /** The window that it is in. */
  parent: Reference<Window>;
  /** Its left edge in the window, in pixels. */
  x: number;
  /** Its top edge in the window, in pixels. */
  y: number;
  /** Its place among the window's widgets, for drawing and for the focus. Higher comes later. */
  z: number;
}

/** The optional arguments of `Widget`. */
export interface WidgetOptions {
  /** Its picture. Default: `null`, which is one transparent pixel. */
  sprite?: gfx.Sprite | null;
  /** Its place among the window's widgets. Default: `null`, which is `z`. */
  index?: number | null;
}

/** The parameters that every widget begins with. */
export const WIDGET_START = [
  required("parent", reference<Window>),
  required("x", number),
  required("y", number),
  required("z", number),
] as const;

const WIDGET = signature<WidgetPlace & WidgetOptions>("Widget")(
  ...WIDGET_START,
  nullable("sprite", anything<gfx.Sprite>),
  nullable("index", number),
);

const PARENT = Symbol("parent");
const INDEX = Symbol("index");

function leaveWindow(widget: Widget): void {
  const widgets = widget.parent()?.widgets ?? [];
  if (widgets.includes(widget)) widgets.splice(widgets.indexOf(widget), 1);
}

function joinWindow(widget: Widget): void {
  const widgets = widget.parent()?.widgets ?? [];
  const later = widgets.findIndex((other) => other.index > widget.index);
  widgets.splice(later < 0 ? widgets.length : later, 0, widget);
}

/** Runs `draw` with a widget's position on the screen. A widget whose window is gone is destroyed instead. */
export function project(widget: Widget, draw: (x: number, y: number, hasFocus: boolean) => void): void {
  const owner = widget.parent();
  if (owner) draw(owner.x + widget.x, owner.y + widget.y, owner.keyboard_focused_widget === widget);
  else widget.destroy();
}

/** A part of a window. This class shows a sprite, with an outline while it has the keyboard's focus. */
export class Widget extends Element {
  /** The default of `tab_focus`. */
  static tab_focus = true;
  static {
    class_defaults(this);
  }

  /** Whether keys and joysticks can move the focus to it. */
  declare tab_focus: boolean;
  /** Its left edge in the window, in pixels. */
  declare x: number;
  /** Its top edge in the window, in pixels. */
  declare y: number;
  /** The default of its `index`. */
  declare z: number;
  /** Its picture, whose size is also where the pointer finds it. */
  declare sprite: gfx.Sprite;
  /** @internal */
  declare [PARENT]: () => Window | null;
  /** @internal */
  declare [INDEX]: number;

  /** Makes a widget, and adds it to a window. */
  constructor(parent: Window, x: number, y: number, z: number, options?: WidgetOptions);
  constructor(...args: Call<typeof WIDGET>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const { parent, sprite, ...place } = WIDGET.read(args);
    this[PARENT] = parent;
    Object.assign(this, place);
    this.sprite = sprite ?? new gfx.Sprite({ width: 1, height: 1 });
  }

  /** A function that gives its window, as in Python: `widget.parent()`. Assign a window to move it there. */
  get parent(): () => Window | null {
    return this[PARENT];
  }
  set parent(value: Reference<Window>) {
    const parent = reference(value, "parent");
    leaveWindow(this);
    this[PARENT] = parent;
    joinWindow(this);
  }

  /** Its place among the window's widgets, for drawing and for the focus. `null` sets it to `z`. */
  get index(): number {
    return this[INDEX];
  }
  set index(value: number | null) {
    this[INDEX] = value ?? this.z;
    leaveWindow(this);
    joinWindow(this);
  }

  /** Takes it out of its window. */
  destroy(): void {
    leaveWindow(this);
  }

  /** Draws its sprites anew, after a change to its attributes or to the theme. */
  redraw(): void {}

  /** Projects it for this frame. Its window calls this. */
  refresh(): void {
    project(this, (x, y, hasFocus) => {
      const { width, height } = this.sprite;
      game.project_sprite(this.sprite, 0, x, y);
      if (hasFocus) game.project_rectangle(x, y, width, height, { outline: settings.keyboard_focused_box_color });
    });
  }
}

/** A widget that the keyboard's focus passes over. */
export class DecorativeWidget extends Widget {
  /** The default of `tab_focus`. */
  static override tab_focus = false;
  static {
    class_defaults(this);
  }
}

nameClasses({ Widget, DecorativeWidget });
