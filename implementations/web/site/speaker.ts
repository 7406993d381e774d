// The audio worklet: it plays the 16-bit samples that the game's mixer queues.
import { Ring } from "../channel.js";

declare const AudioWorkletProcessor: new () => object;
declare function registerProcessor(name: string, processor: unknown): void;

class Player extends AudioWorkletProcessor {
  readonly #ring: Ring;

  constructor({ processorOptions }: { processorOptions: { memory: SharedArrayBuffer } }) {
    super();
    this.#ring = new Ring(processorOptions.memory);
  }

  process(_inputs: unknown, [channels]: Float32Array[][]): boolean {
    const samples = new Int16Array(this.#ring.read(2 * channels.length * channels[0].length).buffer);
    for (let i = 0; i < samples.length; i++)
      channels[i % channels.length][Math.floor(i / channels.length)] = samples[i] / 32768;
    return true;
  }
}

registerProcessor("sge", Player);
