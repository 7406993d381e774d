import type { Decoding } from "../../../sge/core/devices.js";
import { Ring } from "../channel.js";

const DRAIN_INTERVAL = 20;

/** Plays the game's mix through Web Audio, and has its sounds decoded. */
export class Speaker {
  #context: AudioContext | null = null;
  #drain: ReturnType<typeof setInterval> | undefined;
  #decoder: Worker | undefined;

  constructor() {
    for (const gesture of ["keydown", "pointerup"]) addEventListener(gesture, () => void this.#context?.resume());
  }

  async open(memory: SharedArrayBuffer, rate: number, channels: number): Promise<void> {
    this.close();
    const context = (this.#context = new AudioContext({ sampleRate: rate }));
    // A browser is silent until the first key or click. Sound passes meanwhile, so that it is not all heard afterwards.
    const ring = new Ring(memory);
    this.#drain = setInterval(
      () => context.state === "running" || ring.read(2 * channels * Math.round((rate * DRAIN_INTERVAL) / 1000)),
      DRAIN_INTERVAL,
    );
    await context.audioWorklet.addModule("speaker.js");
    if (context !== this.#context) return;
    new AudioWorkletNode(context, "sge", { outputChannelCount: [channels], processorOptions: { memory } }).connect(
      context.destination,
    );
  }

  close(): void {
    clearInterval(this.#drain);
    void this.#context?.close();
    this.#context = null;
  }

  decode(job: Decoding): void {
    (this.#decoder ??= new Worker("decoder.js", { type: "module" })).postMessage(job);
  }
}
