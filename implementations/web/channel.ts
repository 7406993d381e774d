// How the game's Worker and the page talk. The Worker may block for good, so whatever it reads is in shared memory.
import type { Decoding, WindowSettings } from "../../sge/core/devices.js";
import type { Change } from "./disk.js";
import type { Manifest } from "./manifest.js";

/** A queue of bytes in shared memory, with one writer and one reader. */
export class Ring {
  /** The bytes ever written and ever read, as 32-bit counts that wrap. */
  readonly #counts: Int32Array;
  readonly #bytes: Uint8Array;

  constructor(readonly memory: SharedArrayBuffer) {
    this.#counts = new Int32Array(memory, 0, 2);
    this.#bytes = new Uint8Array(memory, 8);
  }

  /** A ring with room for at least some bytes. */
  static create(bytes: number): Ring {
    return new Ring(new SharedArrayBuffer(8 + 2 ** Math.ceil(Math.log2(bytes))));
  }

  /** The bytes waiting. */
  get length(): number {
    return (Atomics.load(this.#counts, 0) - Atomics.load(this.#counts, 1)) | 0;
  }

  /** Writes all of the bytes, or none if there is no room, and says which. */
  write(bytes: Uint8Array): boolean {
    if (this.length + bytes.length > this.#bytes.length) return false;
    const start = Atomics.load(this.#counts, 0);
    for (let i = 0; i < bytes.length; i++) this.#bytes[(start + i) & (this.#bytes.length - 1)] = bytes[i];
    Atomics.add(this.#counts, 0, bytes.length);
    return true;
  }

  /** Takes out as many bytes as there are, up to a number. */
  read(most: number = Infinity): Uint8Array {
    const start = Atomics.load(this.#counts, 1);
    const bytes = new Uint8Array(Math.min(most, this.length));
    for (let i = 0; i < bytes.length; i++) bytes[i] = this.#bytes[(start + i) & (this.#bytes.length - 1)];
    Atomics.add(this.#counts, 1, bytes.length);
    return bytes;
  }
}

/** A picture in shared memory, behind a lock that keeps the page from showing half of one. */
export class SharedPicture {
  /** The lock, and the count of pictures put. */
  readonly #state: Int32Array;
  readonly #pixels: Uint8Array;
  #taken = 0;

  constructor(readonly memory: SharedArrayBuffer) {
    this.#state = new Int32Array(memory, 0, 2);
    this.#pixels = new Uint8Array(memory, 8);
  }

  static create(width: number, height: number): SharedPicture {
    return new SharedPicture(new SharedArrayBuffer(8 + 4 * width * height));
  }

  /** For the Worker. It waits while the page is copying. */
  put(pixels: ArrayLike<number>): void {
    while (Atomics.compareExchange(this.#state, 0, 0, 1) !== 0) Atomics.wait(this.#state, 0, 1, 1);
    this.#pixels.set(pixels);
    Atomics.add(this.#state, 1, 1);
    Atomics.store(this.#state, 0, 0);
  }

  /** For the page, which may not wait. Says whether there was a new picture to take. */
  take(into: Uint8ClampedArray): boolean {
    if (Atomics.load(this.#state, 1) === this.#taken || Atomics.compareExchange(this.#state, 0, 0, 1) !== 0)
      return false;
    into.set(this.#pixels);
    this.#taken = Atomics.load(this.#state, 1);
    Atomics.store(this.#state, 0, 0);
    Atomics.notify(this.#state, 0);
    return true;
  }
}

/** The page's answer to a request for which the Worker waits: nothing, or what went wrong. */
export class Reply {
  /** 0 until it is given, and then one more than the length of its text. */
  readonly #state: Int32Array;
  readonly #text: Uint8Array;

  constructor(readonly memory = new SharedArrayBuffer(1024)) {
    this.#state = new Int32Array(memory, 0, 1);
    this.#text = new Uint8Array(memory, 4);
  }

  /** For the page. */
  give(text: string): void {
    const bytes = new TextEncoder().encode(text).subarray(0, this.#text.length);
    this.#text.set(bytes);
    Atomics.store(this.#state, 0, bytes.length + 1);
    Atomics.notify(this.#state, 0);
  }

  /** For the Worker. */
  wait(): string {
    Atomics.wait(this.#state, 0, 0);
    return new TextDecoder().decode(this.#text.slice(0, Atomics.load(this.#state, 0) - 1));
  }
}

/** The page's only message. */
export interface Start {
  /** A ring of events, one line of JSON each. */
  readonly input: SharedArrayBuffer;
  readonly screen: readonly [number, number];
  /** The page's query, which may ask for a seed, an input file and a frame to stop at. */
  readonly query: string;
  readonly manifest: Manifest;
  /** The contents of the manifest's packs. */
  readonly packs: readonly Uint8Array[];
  /** What the game did to its files on earlier visits. */
  readonly saved: readonly Change[];
}

/** The Worker's messages. */
export type Report =
  | { readonly type: "settings"; readonly settings: WindowSettings }
  | { readonly type: "picture"; readonly memory: SharedArrayBuffer; readonly width: number; readonly height: number }
  | { readonly type: "sound"; readonly memory: SharedArrayBuffer; readonly rate: number; readonly channels: number }
  | { readonly type: "decode"; readonly job: Decoding }
  | { readonly type: "save"; readonly changes: readonly Change[]; readonly reply: SharedArrayBuffer }
  | { readonly type: "silence" | "loaded" | "closed" | "stopped" }
  | { readonly type: "error"; readonly text: string };
