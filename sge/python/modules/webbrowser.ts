// Python's `webbrowser`. A port starts no other program, so it shows the address instead.
import { print } from "../console.js";

export { Exception as Error } from "../exceptions.js";

/** Prints the address, and gives `false`, as Python does where it finds no browser. */
export function open(url: string, ...how: unknown[]): boolean {
  print(`Open ${url} in a browser.`);
  return false;
}

/** As `open`. */
export const open_new = open;
/** As `open`. */
export const open_new_tab = open;
