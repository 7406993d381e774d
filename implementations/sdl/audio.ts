import { createRequire } from "node:module";
import type { Worker } from "node:worker_threads";
import type { Audio, AudioOutput, Decoding } from "../../sge/core/devices.js";
import { messageOf } from "../../sge/core/errors.js";
import { builtin } from "../node/builtin.js";
import { bufferOf, loadSdl } from "./bindings.js";

let warned = false;

function open(frequency: number, channels: number): AudioOutput | null {
  try {
    const device = loadSdl().audio.openDevice(
      { type: "playback" },
      { channels, frequency, format: "s16", buffered: 512 },
    );
    device.play();
    // A device that is unplugged closes itself, and the game goes on in silence.
    return {
      get queued() {
        return device.closed ? 0 : device.queued / (2 * channels);
      },
      write: (samples) => void (device.closed || device.enqueue(bufferOf(samples))),
      close: () => void (device.closed || device.close()),
    };
  } catch (error) {
    if (!warned) console.warn(`sge: there is no sound device, so the game runs silent (${messageOf(error)}).`);
    warned = true;
    return null;
  }
}

let decoder: Worker | undefined;

/** The decoders are asynchronous, and a handler may block for long, so they get a thread of their own. */
function decode(job: Decoding): void {
  if (decoder === undefined) {
    decoder = new (builtin("worker_threads").Worker)(createRequire(import.meta.url).resolve("#audio-decoder"), {
      execArgv: [],
    });
    decoder.on("message", (warning: string) => console.warn(`sge: ${warning}`));
    decoder.on("error", (error) => console.warn(`sge: sound cannot be decoded (${messageOf(error)}).`));
    decoder.unref();
  }
  decoder.postMessage(job);
}

/** Sound through SDL. */
export const audio: Audio = { open, decode, audible: true };
