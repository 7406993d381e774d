import { Budget, Cache } from "../core/cache.js";
import { arena, type Lease, type Tenant } from "./arena.js";
import { kernels } from "./kernels.js";
import { OPAQUE, OpacityMap } from "./opacity.js";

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

/** Keeps a revision a small integer, which costs nothing to store. */
const REVISION_MASK = 2 ** 30 - 1;

/** Keyed, scaled and rotated images and collision masks, for all surfaces together. */
const derivedBudget = new Budget(128 * 2 ** 20);

/** How a surface was made from another, which cannot change because the first has a share of it. */
export interface Origin {
  readonly source: Surface;
  /** Draws the same pixels on a blank surface. It calls no kernel, since reading pixels must move no surface. */
  redraw(target: Surface): void;
}

/** A rectangle of straight RGBA pixels, in the arena or on the heap. It starts transparent, and costs nothing until used. */
export class Surface implements Tenant {
  readonly width: number;
  readonly height: number;
  /** Whether it came from a file without transparency; the flat API keys those on a colour. */
  alphaless = false;
  /** How many sprites or waiting draws hold it, beyond its first owner. While any do, whoever writes does so to a copy. */
  sharers = 0;
  /** Differs whenever a pixel may have changed. */
  revision = 0;
  #pixels: Int32Array | null;
  #lease: Lease | null = null;
  /** The arena's lap in which it was last sent out. */
  #evictedIn = -2;
  #origin: Origin | null = null;
  #opacity: OpacityMap | null = null;
  /** How many of its pixels have been drawn from since any could last have changed. */
  #drawn = 0;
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
    this.#noteChange();
    return this.#view();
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
    if (this.#origin === null) return;
    if (this.#lease === null) this.#redraw(this.#origin);
    else this.#forgetOrigin();
  }

  /**
   * Says how its pixels were made, so that the arena can drop them in place of copying them out: most are never needed
   * again. Only a source that has other owners is worth holding on to, and never one that has an origin itself.
   */
  cameFrom(origin: Origin): this {
    const { source } = origin;
    if (this.#lease === null || source.sharers === 0 || source.#origin !== null) return this;
    source.share();
    this.#origin = origin;
    return this;
  }

  /**
   * Notes that some pixels are about to be drawn from, and gives its opacity once that has been worth finding out. It
   * must be in the arena.
   */
  opacityAfterDrawing(pixels: number): OpacityMap | null {
    if (this.#opacity !== null || (this.#drawn += pixels) <= 2 * this.width * this.height) return this.#opacity;
    return (this.#opacity = new OpacityMap(this.#lease!.address, this.width, this.height));
  }

  /** Whether every pixel is known to be opaque. That is found out once it has been drawn a few times unchanged. */
  get isKnownOpaque(): boolean {
    return this.#opacity?.whole === OPAQUE;
  }

  /** Moves it into the arena if need be, leaving `keep` there, and gives its address. It must fit. */
  address(keep: Surface | null = null): number {
    this.#noteChange();
    return this.addressToRead(keep);
  }

  /** As `address`, for a caller that changes no pixel. */
  addressToRead(keep: Surface | null = null): number {
    const lease = this.#lease;
    if (lease === null) return this.#moveIn(keep);
    lease.usedAt = arena.time;
    return lease.address;
  }

  /** As `address`, for a caller that sets every pixel. */
  addressToOverwrite(keep: Surface | null = null): number {
    this.#noteChange();
    return this.#lease === null ? this.#takeLease(keep) : this.addressToRead();
  }

  /** Called by the arena when it needs the room. */
  moveOut(): void {
    // Unlike `slice`, this does not first fill the new memory with zeros.
    const pixels = this.#origin === null ? new Int32Array(this.#view()) : null;
    this.#vacate();
    this.#pixels = pixels;
    this.#evictedIn = arena.laps;
  }

  /** Gives it one more owner. */
  share(): this {
    this.sharers++;
    return this;
  }

  /** Says that an owner is done with it, which after the last spares the arena a copy. Never required. */
  discard(): void {
    if (this.sharers > 0) this.sharers--;
    else {
      this.#derived?.clear();
      this.#forgetOrigin();
      this.#noteChange();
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
    else if (this.#pixels !== null || this.#origin !== null) copy.#pixels = new Int32Array(this.pixels);
    copy.alphaless = this.alphaless;
    return copy;
  }

  #view(): Int32Array {
    if (this.#pixels !== null) return this.#pixels;
    if (this.#lease === null && this.#origin !== null) return this.#redraw(this.#origin);
    const length = this.width * this.height;
    const lease = this.#lease;
    return (this.#pixels =
      lease === null ? new Int32Array(length) : new Int32Array(kernels().words.buffer, lease.address, length));
  }

  #takeLease(keep: Surface | null): number {
    const missed = arena.laps - this.#evictedIn <= 1;
    this.#lease = arena.lease(this, this.byteLength, keep === null ? null : keep.#lease, missed);
    this.#pixels = null;
    return this.#lease.address;
  }

  #moveIn(keep: Surface | null): number {
    const pixels = this.#origin === null ? this.#pixels : this.pixels;
    const address = this.#takeLease(keep);
    if (pixels === null) kernels().bytes.fill(0, address, address + this.byteLength);
    else kernels().words.set(pixels, address / 4);
    return address;
  }

  /** Makes the pixels that the arena dropped. They have proved to be needed, so from now on they are kept. */
  #redraw(origin: Origin): Int32Array {
    const pixels = (this.#pixels = new Int32Array(this.width * this.height));
    origin.redraw(this);
    this.#forgetOrigin();
    return pixels;
  }

  #forgetOrigin(): void {
    this.#origin?.source.discard();
    this.#origin = null;
  }

  #noteChange(): void {
    this.revision = (this.revision + 1) & REVISION_MASK;
    this.#opacity = null;
    this.#drawn = 0;
  }

  #vacate(): void {
    if (this.#lease !== null) arena.release(this.#lease);
    this.#lease = this.#pixels = null;
  }
}
