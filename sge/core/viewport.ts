import type { WindowSettings } from "./devices.js";
import { round } from "./numbers.js";

/** Where the game shows in its window, in the window's pixels. */
export interface Viewport {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Centres the game in a window of some size. A fixed scale that does not fit gives way to one that does. */
export function fitViewport(settings: WindowSettings, windowWidth: number, windowHeight: number): Viewport {
  const { scale } = settings;
  let scales = [windowWidth / settings.width, windowHeight / settings.height];
  if (
    scale > 0 &&
    Math.floor(scale * settings.width) <= windowWidth &&
    Math.floor(scale * settings.height) <= windowHeight
  )
    scales = [scale, scale];
  else {
    if (settings.scale_proportional) scales.fill(Math.min(...scales));
    if (settings.scale_integer) scales = scales.map((factor) => (factor > 1 ? Math.floor(factor) : factor));
  }
  const width = Math.max(1, Math.min(windowWidth, round(settings.width * scales[0])));
  const height = Math.max(1, Math.min(windowHeight, round(settings.height * scales[1])));
  return { x: round((windowWidth - width) / 2), y: round((windowHeight - height) / 2), width, height };
}
