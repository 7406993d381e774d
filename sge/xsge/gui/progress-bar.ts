import { clamp, round } from "../../core/numbers.js";
import { number } from "../../core/readers.js";
import { optional, signature, type Call } from "../../core/signature.js";
import { bases } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import { theme, tile } from "./theme.js";
import { DecorativeWidget, WIDGET_START, type WidgetPlace } from "./widget.js";
import type { Window } from "./window.js";

/** The optional arguments of `ProgressBar`. */
export interface ProgressBarOptions {
  /** The width in pixels. Default: 128. */
  width?: number;
  /** How full it is, from 0 to 1. Default: 0. */
  progress?: number;
}

const PROGRESS_BAR = signature<WidgetPlace & ProgressBarOptions>("ProgressBar")(
  ...WIDGET_START,
  optional("width", number, 128),
  optional("progress", number, 0),
);

/** A bar that fills from the left. */
export class ProgressBar extends bases(DecorativeWidget) {
  /** The width in pixels. Call `redraw` after changing it. */
  declare width: number;
  /** How full it is, from 0 to 1. Call `redraw` after changing it. */
  declare progress: number;

  /** Makes a progress bar, and adds it to a window. */
  constructor(parent: Window, x: number, y: number, z: number, options?: ProgressBarOptions);
  constructor(...args: Call<typeof PROGRESS_BAR>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const { parent, x, y, z, ...state } = PROGRESS_BAR.read(args);
    super.__init__(parent, x, y, z);
    Object.assign(this, state);
    this.redraw();
  }

  override redraw(): void {
    const { sprite } = this;
    const art = theme();
    const { progressbar_container_sprite: trough, progressbar_sprite: bar } = art;
    this.progress = clamp(this.progress, 0, 1);
    [sprite.width, sprite.height] = [this.width, trough.height];
    sprite.draw_clear();

    const start = art.progressbar_container_left_sprite.width;
    const end = sprite.width - art.progressbar_container_right_sprite.width;
    sprite.draw_sprite(art.progressbar_container_left_sprite, 0, 0, 0);
    tile(sprite, trough, start, 0, end - start, trough.height);
    sprite.draw_sprite(art.progressbar_container_right_sprite, 0, end, 0);

    const top = round((trough.height - bar.height) / 2);
    const filled = round(this.progress * (end - start));
    tile(sprite, bar, start, top, filled, bar.height);
    sprite.draw_sprite(art.progressbar_left_sprite, 0, start - art.progressbar_left_sprite.width, top);
    sprite.draw_sprite(art.progressbar_right_sprite, 0, start + filled, top);
  }
}

nameClasses({ ProgressBar });
