// Sound runs on two clocks. What a game can ask, such as whether a sound still plays, follows the game's own, so a
// replay gets the same answers with or without a device. What is heard follows the device's, so it never stutters.
import { perGame } from "../core/current-game.js";
import type { AudioOutput } from "../core/devices.js";
import { clamp } from "../core/numbers.js";
import { positive } from "../core/readers.js";
import { host } from "../implementation.js";
import { Mixer } from "./mixer.js";
import type { Playback } from "./voice.js";

/** The milliseconds kept queued beyond a frame and a half. */
const MARGIN = 30;

/** One game's sound. */
export class AudioSystem {
  /** On the game's clock. */
  counted = new Mixer();
  /** On the device's clock; `null` once there turns out to be none. */
  #heard: Mixer | null = new Mixer();
  #device: { output: AudioOutput; rate: number; channels: number } | null = null;
  #mix = new Float32Array(0);
  #samples = new Int16Array(0);

  /** Does the same on both clocks. */
  command(change: (mixer: Mixer) => void): void {
    for (const mixer of [this.counted, this.#heard]) {
      if (mixer === null) continue;
      change(mixer);
      mixer.tidy();
    }
  }

  /** Queues music, and has it decoded by the time that its turn comes. */
  enqueue(playback: Playback): void {
    if (this.#heard?.queue.length === 0 && host.audio.audible) playback.clip.load();
    this.command((mixer) => mixer.queue.push(playback));
  }

  /** Lets the game's time pass. */
  elapse(milliseconds: number): void {
    this.counted.skip(milliseconds);
  }

  /** Tops up the device's queue to outlast the next frame, opening the device if need be. */
  feed(frequency: number, channels: number, frameDuration: number): void {
    const heard = this.#heard;
    if (heard === null) return;
    const rate = Math.round(positive(frequency, "Game: sampling_frequency"));
    if (this.#device?.rate !== rate || this.#device.channels !== channels) {
      // A game without sound never opens a device.
      if (heard.voices.length === 0 && heard.music === null && heard.queue.length === 0) return;
      this.#device?.output.close();
      const output = host.audio.open(rate, channels);
      this.#device = output && { output, rate, channels };
      if (this.#device === null) {
        this.#heard = null;
        return;
      }
    }
    const frames =
      Math.ceil(((1.5 * Math.min(frameDuration, 1000) + MARGIN) * rate) / 1000) - this.#device.output.queued;
    if (frames <= 0) return;
    if (this.#mix.length < 2 * frames)
      [this.#mix, this.#samples] = [new Float32Array(2 * frames), new Int16Array(2 * frames)];
    const mix = this.#mix.subarray(0, 2 * frames).fill(0);
    const samples = this.#samples.subarray(0, channels * frames);
    heard.mixInto(mix, rate);
    for (let i = 0; i < samples.length; i++)
      samples[i] = clamp(Math.round(channels === 2 ? mix[i] : (mix[2 * i] + mix[2 * i + 1]) / 2), -32768, 32767);
    this.#device.output.write(samples);
  }

  /** Stops everything and closes the device. */
  close(): void {
    const device = this.#device;
    [this.counted, this.#heard, this.#device] = [new Mixer(), new Mixer(), null];
    device?.output.close();
  }
}

/** A game's sound, by default the current game's. */
export const audioOf = perGame(() => new AudioSystem());

/** The current game's sound. */
export const resetAudio = (): AudioSystem => audioOf();
