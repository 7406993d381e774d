import "../implementations/node/index.js";
import { isSet } from "../implementations/environment.js";
import { headless } from "../implementations/headless/index.js";
import { sdl } from "../implementations/sdl/index.js";
import type { Devices } from "../sge/core/devices.js";
import { provideDefaults } from "../sge/implementation.js";

/** The variable is read on each use, so a script can set it after its imports. */
function devices(): Devices {
  return isSet("SGE_HEADLESS") ? headless : sdl;
}

/** The clock is used in every frame, where reading the environment is too slow; it is chosen anew for each game. */
let clock: Devices["clock"] | undefined;

provideDefaults({
  display: {
    open(settings) {
      clock = devices().clock;
      return devices().display.open(settings);
    },
    fullscreen_modes: () => devices().display.fullscreen_modes(),
    joysticks: () => devices().display.joysticks(),
  },
  audio: {
    open: (frequency, channels) => devices().audio.open(frequency, channels),
    decode: (job) => sdl.audio.decode(job),
    get audible() {
      return devices().audio.audible;
    },
  },
  clock: {
    restart: () => (clock = devices().clock).restart(),
    tick: (duration, usual) => (clock ?? devices().clock).tick(duration, usual),
    run_frame: (frame) => (clock ?? devices().clock).run_frame(frame),
  },
});

export * from "../sge/index.js";
