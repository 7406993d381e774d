import { CALLS_INIT, Initializable, nameClass } from "../../core/classes.js";
import { instanceOf, notNegative, number } from "../../core/readers.js";
import { nullable, optional, required, signature, type Call } from "../../core/signature.js";
import { currentEngine, engineFor } from "../loop/engine.js";
import { setAttributes } from "../overrides.js";
import { ViewState } from "../rendering/view-state.js";
import { STATE } from "../state.js";
import type { PositionArguments } from "./projection-arguments.js";

/** The optional arguments of `View`. */
export interface ViewOptions {
  /** The port's left edge on the screen, in pixels. Default: 0. */
  xport?: number;
  /** The port's top edge on the screen, in pixels. Default: 0. */
  yport?: number;
  /** The width in the room, in pixels. Default: `null`, which like 0 reaches to the screen's right edge. */
  width?: number | null;
  /** The height in the room, in pixels. Default: `null`, which like 0 reaches to the screen's bottom edge. */
  height?: number | null;
  /** The port's width on the screen, in pixels. Default: `null`, which follows `width`. */
  wport?: number | null;
  /** The port's height on the screen, in pixels. Default: `null`, which follows `height`. */
  hport?: number | null;
}

const NEW = signature<PositionArguments & ViewOptions>("View")(
  required("x", number),
  required("y", number),
  optional("xport", number, 0),
  optional("yport", number, 0),
  nullable("width", notNegative),
  nullable("height", notNegative),
  nullable("wport", notNegative),
  nullable("hport", notNegative),
);

/** A part of a room, and the port where it shows on the screen. It is kept inside its room. */
export class View extends Initializable {
  /** @internal */
  static override readonly [CALLS_INIT]: boolean = true;
  static {
    nameClass(this, "View");
  }

  /** @internal */
  readonly [STATE]: ViewState = new ViewState();
  /** The port's left edge on the screen, in pixels. */
  declare xport: number;
  /** The port's top edge on the screen, in pixels. */
  declare yport: number;

  /** Makes a view with its top-left corner at (x, y) of a room. */
  constructor(x: number, y: number, options?: ViewOptions);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    super();
    this.__init__(...args);
  }

  /** Sets every attribute from the constructor's arguments. An override may set attributes before it calls this. */
  override __init__(...args: unknown[]): void {
    const { x, y, xport, yport, width, height, wport, hport } = NEW.read(args);
    const state = this[STATE];
    state.x = x;
    state.y = y;
    state.width = width || engineFor("A View without a size").game.width - xport;
    state.height = height || engineFor("A View without a size").game.height - yport;
    state.keepInside();
    setAttributes(this, View.prototype, { xport, yport, wport, hport });
  }

  /** The view's left edge in the room, in pixels. */
  get x(): number {
    return this[STATE].x;
  }
  set x(value: number) {
    this.#set("x", number(value, "View: x"));
  }

  /** The view's top edge in the room, in pixels. */
  get y(): number {
    return this[STATE].y;
  }
  set y(value: number) {
    this.#set("y", number(value, "View: y"));
  }

  /** The view's width in the room, in pixels. */
  get width(): number {
    return this[STATE].width;
  }
  set width(value: number) {
    this.#set("width", notNegative(value, "View: width"));
  }

  /** The view's height in the room, in pixels. */
  get height(): number {
    return this[STATE].height;
  }
  set height(value: number) {
    this.#set("height", notNegative(value, "View: height"));
  }

  /** The width of the port, which the view is scaled to. `null` follows `width`. */
  get wport(): number {
    return this[STATE].wport ?? this.width;
  }
  set wport(value: number | null) {
    this[STATE].wport = value === null ? null : notNegative(value, "View: wport");
  }

  /** The height of the port, which the view is scaled to. `null` follows `height`. */
  get hport(): number {
    return this[STATE].hport ?? this.height;
  }
  set hport(value: number | null) {
    this[STATE].hport = value === null ? null : notNegative(value, "View: hport");
  }

  #set(name: "x" | "y" | "width" | "height", value: number): void {
    this[STATE][name] = value;
    // `views` is a plain array, so a view may have been put there since the last frame.
    const room = currentEngine()?.room;
    if (room?.views.includes(this)) this[STATE].room = room;
    this[STATE].keepInside();
  }
}

/** Reads a View. */
export const view = instanceOf(View, "a View");
