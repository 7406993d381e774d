// A window, keyboard, mouse, joysticks and sound through @kmamal/sdl, which is loaded when one of them is first used.
import type { Devices, Display } from "../../sge/core/devices.js";
import { audio } from "./audio.js";
import { loadSdl, loadVideo } from "./bindings.js";
import { RealClock } from "./clock.js";
import { Joysticks } from "./joysticks.js";
import { Window } from "./window.js";

let sticks: Joysticks | undefined;

function joysticks(): Joysticks {
  return (sticks ??= new Joysticks(loadSdl()));
}

/** Questions about devices have an answer without SDL too: there are none. Only opening a window is an error. */
function orNone<Item>(ask: () => Item[]): Item[] {
  try {
    return ask();
  } catch {
    return [];
  }
}

const display: Display = {
  open: (settings) => new Window(loadVideo(), joysticks(), settings),
  // Fullscreen keeps the desktop's mode and scales the game to it.
  fullscreen_modes: () =>
    orNone(() => loadVideo().video.displays.map(({ geometry }) => [geometry.width, geometry.height] as const)),
  joysticks: () => orNone(() => joysticks().scan()),
};

/** The devices that Node uses unless `SGE_HEADLESS` is set. */
export const sdl: Devices = { display, audio, clock: new RealClock() };
