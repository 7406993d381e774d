import * as sge from "sge";
import { headless } from "sge/implementations/headless";
import { sdl } from "sge/implementations/sdl";
import { playing, using } from "../support.js";

/** Plays a game at 100 frames a second to a sound device that keeps what it gets. It decodes as a real one does. */
export async function listening(options = {}) {
  const run = await playing(undefined, {}, { fps: 100, sampling_frequency: 1000, ...options });
  const [samples, jobs] = [[], []];
  const open = (rate, channels) => {
    const openedAt = run.frame;
    return {
      get queued() {
        return Math.max(0, samples.length / channels - ((run.frame - openedAt) * rate) / sge.game.fps);
      },
      write: (written) => written.forEach((sample) => samples.push(sample)),
      close() {},
    };
  };
  using({
    audio: { ...headless.audio, open, audible: true, decode: (job) => (jobs.push(job), sdl.audio.decode(job)) },
  });
  /** One side's samples, without the silence at the end. */
  const side = (channel, channels = 2) => {
    const own = samples.filter((_, i) => i % channels === channel);
    return own.slice(0, own.findLastIndex((sample) => sample !== 0) + 1);
  };
  return { run, side, jobs };
}
