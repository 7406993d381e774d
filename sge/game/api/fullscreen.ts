import { host } from "../../implementation.js";

/** Lists the sizes that fullscreen can have, the largest first. The list may be empty. */
export function list_fullscreen_modes(): [number, number][] {
  const modes = new Map(
    host.display
      .fullscreen_modes()
      .map(([width, height]) => [`${width} ${height}`, [width, height] as [number, number]]),
  );
  return [...modes.values()].sort((a, b) => b[0] * b[1] - a[0] * a[1]);
}

/** Says whether a game of some size fits a fullscreen display. */
export function fullscreen_mode_ok(width: number, height: number): boolean {
  return list_fullscreen_modes().some((mode) => width > 0 && height > 0 && width <= mode[0] && height <= mode[1]);
}
