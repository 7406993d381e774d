import { Budget, Cache } from "../core/cache.js";
import { arena, type Lease, type Tenant } from "./arena.js";
import { kernels } from "./kernels.js";

/** The most pixels in a sprite or an image file, all frames together. */
export const MAX_PIXELS = 2 ** 28;
/** The most frames in one; each has a cost however small it is. */
export const MAX_FRAMES = 2 ** 20;

/** Refuses a size past the limits. Call it before allocating. */
export function checkSize(width: number, height: number, frames = 1): void {
  if (frames > MAX_FRAMES) throw new RangeError(`${frames} frames are more than the limit of 2^20.`);
  if (!(Math.max(width, 1) * Math.max(height, 1) * frames <= MAX_PIXELS)) {
    const what = frames === 1 ? `${width}×${height} pixels` : `${frames} frames of ${width}×${height} pixels`;
    throw new RangeError(`${what} are more than the limit of 2^28 pixels.`);
  }
}

/** Keyed, scaled and rotated images and collision masks, for all surfaces together. */
const derivedBudget = new Budget(128 * 2 ** 20);

/** A rectangle of straight RGBA pixels, in the arena or on the heap. It starts transparent, and costs nothing until used. */
export class Surface implements Tenant {
  readonly width: number;
  readonly height: number;
  /** Whether it came from a file without transparency; the flat API keys those on a colour. */
  alphaless = false;
  /** How many queued draws still need these very pixels. While any do, the owner writes to a copy. */
  loans = 0;
  /** How many sprites have it as a frame, beyond the first. While any do, whoever writes does so to a copy. */
  sharers = 0;
  #pixels: Int32Array | null;
  #lease: Lease | null = null;
  #evicted = false;
  #derived: Cache<string | number, unknown> | null = null;

  /** Takes over `pixels`, if given. */
  constructor(width: number, height: number, pixels: Int32Array | null = null) {
    checkSize(width, height);
    this.width = width;
    this.height = height;
    this.#pixels = pixels;
  }

  /** A surface with a copy of RGBA bytes. */
  static fromBytes(width: number, height: number, bytes: ArrayLike<number>): Surface {
    const surface = new Surface(width, height);
    surface.bytes.set(bytes);
    return surface;
  }

  /** The pixels, row by row. The array is valid until the next call of a kernel, which may move any surface. */
  get pixels(): Int32Array {
    if (this.#pixels !== null) return this.#pixels;
    const length = this.width * this.height;
    const lease = this.#lease;
    return (this.#pixels =
      lease === null ? new Int32Array(length) : new Int32Array(kernels().words.buffer, lease.address, length));
  }

  /** The same memory as `pixels`, as RGBA bytes. */
  get bytes(): Uint8Array {
    const { buffer, byteOffset, byteLength } = this.pixels;
    return new Uint8Array(buffer, byteOffset, byteLength);
  }

  /** The size of the pixels in bytes. */
  get byteLength(): number {
    return this.width * this.height * 4;
  }

  /** Whether kernels can work on it whole. A larger one goes through in strips. */
  get fitsArena(): boolean {
    return this.byteLength <= arena.largest;
  }

  /** Things computed from the pixels; `changed` drops them. */
  get derived(): Cache<string | number, unknown> {
    return (this.#derived ??= new Cache(derivedBudget));
  }

  /** To be called by whoever writes to a surface that may have been drawn from. */
  changed(): void {
    this.#derived?.clear();
  }

  /** Moves it into the arena if need be, leaving `keep` there, and gives its address. It must fit. */
  address(keep: Surface | null = null): number {
    if (this.#lease !== null) return this.#lease.address;
    const pixels = this.#pixels;
    const address = this.addressToOverwrite(keep);
    if (pixels === null) kernels().bytes.fill(0, address, address + this.byteLength);
    else kernels().words.set(pixels, address / 4);
    return address;
  }

  /** As `address`, for a caller that sets every pixel. */
  addressToOverwrite(keep: Surface | null = null): number {
    if (this.#lease !== null) return this.#lease.address;
    this.#lease = arena.lease(this, this.byteLength, keep === null ? null : keep.#lease, this.#evicted);
    this.#pixels = null;
    return this.#lease.address;
  }

  /** Called by the arena when it needs the room. */
  moveOut(): void {
    // Unlike `slice`, this does not first fill the new memory with zeros.
    const pixels = new Int32Array(this.pixels);
    this.#vacate();
    this.#pixels = pixels;
    this.#evicted = true;
  }

  /** Gives it one more owner. */
  share(): this {
    this.sharers++;
    return this;
  }

  /** Says that an owner is done with it, which after the last spares the arena a copy. Never required. */
  discard(): void {
    if (this.sharers > 0) this.sharers--;
    else if (this.loans === 0) {
      this.changed();
      this.#vacate();
    }
  }

  /** A surface with the same pixels. Like a kernel, it may move others. */
  copy(): Surface {
    const copy = new Surface(this.width, this.height);
    // A copy of what is being worked on is about to be worked on too.
    if (this.#lease !== null)
      kernels().bytes.copyWithin(
        copy.addressToOverwrite(this),
        this.#lease.address,
        this.#lease.address + this.byteLength,
      );
    else copy.#pixels = this.#pixels && new Int32Array(this.#pixels);
    copy.alphaless = this.alphaless;
    return copy;
  }

  #vacate(): void {
    if (this.#lease !== null) arena.release(this.#lease);
    this.#lease = this.#pixels = null;
  }
}
