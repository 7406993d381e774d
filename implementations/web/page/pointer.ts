import type { DeviceEvent } from "../../../sge/core/devices.js";
import type { Screen } from "./screen.js";

/** By their bits in `PointerEvent.buttons`. */
const BUTTONS = ["left", "right", "middle", "extra1", "extra2"];

/** Sends the mouse, and the first finger or a pen as the mouse. */
export function listenToPointer(screen: Screen, send: (event: DeviceEvent) => void): void {
  let [x, y, held] = [0, 0, 0];
  const follow = (event: PointerEvent): void => {
    if (!event.isPrimary || screen.settings === null) return;
    const box = screen.canvas.getBoundingClientRect();
    const [perX, perY] = [screen.settings.width / box.width, screen.settings.height / box.height];
    if (document.pointerLockElement) [x, y] = [x + event.movementX * perX, y + event.movementY * perY];
    else if (event.type !== "pointercancel") [x, y] = [(event.clientX - box.x) * perX, (event.clientY - box.y) * perY];
    send({ type: "mouse_move", x, y });
    // A second button arrives as a move, so the buttons are compared in every event.
    BUTTONS.forEach((button, bit) => {
      if ((held ^ event.buttons) & (1 << bit))
        send({ type: event.buttons & (1 << bit) ? "mouse_press" : "mouse_release", button });
    });
    held = event.buttons;
  };
  for (const type of ["pointermove", "pointerdown", "pointerup", "pointercancel"] as const)
    addEventListener(type, follow);
  addEventListener("wheel", ({ deltaX, deltaY }) =>
    send({ type: "mouse_wheel", x: Math.sign(deltaX), y: Math.sign(deltaY) }),
  );
  // The extra buttons would go back or forward in the history when they are let go.
  for (const type of ["mousedown", "mouseup", "auxclick"] as const)
    addEventListener(type, (event) => event.button > 2 && event.preventDefault());
  screen.canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  document.documentElement.addEventListener("mouseenter", () => send({ type: "mouse_focus", focused: true }));
  document.documentElement.addEventListener("mouseleave", () => send({ type: "mouse_focus", focused: false }));
}
