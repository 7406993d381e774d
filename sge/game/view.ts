import { instanceOf, number, positive } from "../core/readers.js";
import { nullable, optional, required, Signature, type Args, type Options } from "../core/signature.js";
import type { Surface } from "../draw/surface.js";
import { engineFor, game, STATE } from "./current.js";

/** Reads a length for which, as in Python, 0 means the default. */
function lengthOrNull(value: number, label: string): number | null {
  return value === 0 ? null : positive(value, label);
}

const NEW = new Signature(
  "View",
  required("x", number),
  required("y", number),
  optional("xport", number, 0),
  optional("yport", number, 0),
  nullable("width", lengthOrNull),
  nullable("height", lengthOrNull),
  nullable("wport", positive),
  nullable("hport", positive),
);

interface Size {
  readonly width: number;
  readonly height: number;
}

/** The engine's state of a view. */
interface ViewState {
  x: number;
  y: number;
  width: number;
  height: number;
  wport: number | null;
  hport: number | null;
  /** The room that it is kept inside. */
  room: Size | null;
  /** What it is drawn on, unless it fills the screen. */
  surface: Surface | null;
}

/** A view larger than its room stays at the room's top-left corner. */
function keepInside(view: ViewState): void {
  if (view.room === null) return;
  view.x = Math.max(0, Math.min(view.x, view.room.width - view.width));
  view.y = Math.max(0, Math.min(view.y, view.room.height - view.height));
}

/** Makes a room the one that a view is kept inside. */
export function adoptView(view: View, room: Size): void {
  if (view[STATE].room === room) return;
  view[STATE].room = room;
  keepInside(view[STATE]);
}

/** A part of a room, and the port where it shows on the screen. It is kept inside its room. */
export class View {
  readonly [STATE]: ViewState;
  /** The left edge of the port. */
  xport: number;
  /** The top edge of the port. */
  yport: number;

  /** Without a size it reaches from the port's corner to the edges of the screen. */
  constructor(x: number, y: number, options?: Options<typeof NEW>);
  constructor(...args: Args<typeof NEW>);
  constructor(...args: unknown[]) {
    const [x, y, xport, yport, givenWidth, givenHeight, wport, hport] = NEW.read(args);
    const width = givenWidth ?? engineFor("A View without a size").game.width - xport;
    const height = givenHeight ?? engineFor("A View without a size").game.height - yport;
    this[STATE] = { x, y, width, height, wport, hport, room: null, surface: null };
    this.xport = xport;
    this.yport = yport;
  }

  /** The left edge in the room. */
  get x(): number {
    return this[STATE].x;
  }
  set x(value: number) {
    this.#set("x", number(value, "View: x"));
  }

  /** The top edge in the room. */
  get y(): number {
    return this[STATE].y;
  }
  set y(value: number) {
    this.#set("y", number(value, "View: y"));
  }

  /** In the room's pixels. */
  get width(): number {
    return this[STATE].width;
  }
  set width(value: number) {
    this.#set("width", positive(value, "View: width"));
  }

  /** In the room's pixels. */
  get height(): number {
    return this[STATE].height;
  }
  set height(value: number) {
    this.#set("height", positive(value, "View: height"));
  }

  /** The width of the port, which the view is scaled to. `null` follows `width`. */
  get wport(): number {
    return this[STATE].wport ?? this.width;
  }
  set wport(value: number | null) {
    this[STATE].wport = value === null ? null : positive(value, "View: wport");
  }

  /** The height of the port, which the view is scaled to. `null` follows `height`. */
  get hport(): number {
    return this[STATE].hport ?? this.height;
  }
  set hport(value: number | null) {
    this[STATE].hport = value === null ? null : positive(value, "View: hport");
  }

  #set(name: "x" | "y" | "width" | "height", value: number): void {
    this[STATE][name] = value;
    // `views` is a plain array, so a view may have been put there since the last frame.
    const room = game?.[STATE].room;
    if (room?.views.includes(this)) this[STATE].room = room;
    keepInside(this[STATE]);
  }
}

/** Reads a View. */
export const view = instanceOf(View, "a View");
