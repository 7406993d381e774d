// No devices, and a virtual clock: every frame takes exactly its time, and none is waited for.
import type { Audio, Clock, Devices, Display } from "../../sge/core/devices.js";

/** A display that shows nothing and has no input. */
export const noDisplay: Display = {
  open: () => ({ configure() {}, poll: () => [], present() {}, move_pointer() {}, close() {} }),
  fullscreen_modes: () => [],
  joysticks: () => [],
};

/** No sound device. Sounds still start and end, on the game's clock. */
export const noAudio: Audio = { open: () => null, decode() {}, audible: false };

/** The virtual clock. `breathe` gives the host's event loop a turn. */
export function virtualClock(breathe: () => Promise<unknown>): Clock {
  return {
    restart() {},
    tick: (duration, usual = duration) => usual,
    async run_frame(frame) {
      frame();
      await breathe();
      return true;
    },
  };
}

/** Taken now, since a test may later replace it with a fake timer that never fires. */
const { setImmediate } = globalThis;

/** The headless devices for Node. Give them to `use_implementation`, or set `SGE_HEADLESS=1`. */
export const headless: Devices = {
  display: noDisplay,
  audio: noAudio,
  clock: virtualClock(() => new Promise(setImmediate)),
};
