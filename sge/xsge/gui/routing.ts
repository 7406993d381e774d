// Takes input to windows and their widgets, for a handler and for a dialog's own loop.
import { mouse } from "../../index.js";
import type { Element } from "./element.js";
import type { Window } from "./window.js";

/** A kind of input, as it is named in the events. */
export type InputName = keyof Element extends infer Key
  ? Key extends `event_global_${infer Name}`
    ? Name
    : never
  : never;

/** Where the pointer is on the screen, or `null` while it is grabbed and has no position. */
export function pointer(): [x: number, y: number] | null {
  const [x, y] = [mouse.get_x(), mouse.get_y()];
  return x === null || y === null ? null : [x, y];
}

/** Whether the pointer is in a rectangle on the screen. */
export function isUnderPointer(
  left: number,
  top: number,
  { width, height }: { width: number; height: number },
): boolean {
  const [x, y] = pointer() ?? [NaN, NaN];
  return x >= left && x < left + width && y >= top && y < top + height;
}

function fire(element: Element, event: `event_${"" | "global_"}${InputName}`, args: readonly unknown[]): void {
  (element[event] as (...args: unknown[]) => void)(...args);
}

/** Gives input to a window, and then to the widget that has the focus by then. */
export function sendToFocus(target: Window, name: InputName, args: readonly unknown[]): void {
  fire(target, `event_${name}`, args);
  if (target.keyboard_focused_widget) fire(target.keyboard_focused_widget, `event_${name}`, args);
}

/** Gives a mouse button to a window's title bar, or else to the window and the widget under the pointer. */
export function sendToPointer(target: Window, name: `mouse_button_${"press" | "release"}`, button: string): void {
  if (target.get_mouse_on_titlebar()) return target[`event_titlebar_${name}`](button);
  target[`event_${name}`](button);
  target.get_mouse_focused_widget()?.[`event_${name}`](button);
}

/** Fires the global event for some input in some windows and all their widgets. */
export function sendToAll(targets: readonly Window[], name: InputName, args: readonly unknown[]): void {
  for (const target of [...targets]) {
    fire(target, `event_global_${name}`, args);
    for (const widget of target.widgets) fire(widget, `event_global_${name}`, args);
  }
}

/** Fires the step event of a window and its widgets. */
export function step(target: Window, milliseconds: number, frames: number): void {
  target.event_step(milliseconds, frames);
  for (const widget of target.widgets) widget.event_step(milliseconds, frames);
}
