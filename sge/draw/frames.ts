import { modulo } from "../core/numbers.js";
import { wrongType } from "../core/readers.js";
import { Color, pixel } from "./color.js";
import { BLACK, RGB_BITS } from "./pixel.js";
import { checkSize, Surface } from "./surface.js";

/** The key under which a sprite keeps its frames, where no attribute of a subclass can collide with it. */
export const FRAMES = Symbol("frames");

/** A sprite of either API. */
export interface AnySprite {
  /** @internal */
  readonly [FRAMES]: Frames;
  /** The name by which its files were found. */
  readonly name: string;
  /** How many frames it has. */
  readonly frames: number;
}

/** Reads a sprite of either API. */
export function anySprite<Sprite extends AnySprite>(value: Sprite, label: string, expected = "a Sprite"): Sprite {
  if (typeof value !== "object" || value === null || !(FRAMES in value)) throw wrongType(label, expected, value);
  return value;
}

const OPAQUE = -1;

/** `surface` with one colour cleared, or, for `OPAQUE`, with no transparency at all. */
function keyed(surface: Surface, key: number): Surface {
  const kept = surface.derived.get(key) as Surface | undefined;
  if (kept !== undefined) return kept;
  const result = new Surface(surface.width, surface.height, surface.pixels.slice());
  const { pixels } = result;
  for (let i = 0; i < pixels.length; i++) {
    if (key === OPAQUE) pixels[i] |= BLACK;
    else if ((pixels[i] & RGB_BITS) === key) pixels[i] = key;
  }
  return surface.derived.add(key, result, result.byteLength);
}

/** The frames of a sprite, all of one size, and the rule for what shows of them. */
export class Frames {
  /** Use alpha, ignore it, or clear a colour. */
  transparent: boolean | Color = true;
  /** Whether a frame from a file without alpha is keyed on its top-right pixel, as in the flat API. */
  keysOnCorner = false;

  constructor(
    public width: number,
    public height: number,
    public surfaces: Surface[],
    /** How long each frame shows, in milliseconds; `null` when the sprite's `fps` times them all alike. */
    public times: number[] | null = null,
  ) {}

  /** The index of a frame number, which wraps around. */
  index(frame: number): number {
    const count = this.surfaces.length;
    if (frame >= 0 && frame < count) return frame;
    if (count === 0) throw new RangeError("The sprite has no frames.");
    return modulo(frame, count);
  }

  /** A frame's pixels as they are stored. Read only. */
  stored(frame: number): Surface {
    return this.surfaces[this.index(frame)];
  }

  /** A frame as it shows when drawn. Read only. */
  shown(frame: number): Surface {
    const surface = this.stored(frame);
    const { transparent } = this;
    if (transparent === true) return this.withCornerKey(surface);
    return keyed(surface, transparent instanceof Color ? pixel(transparent, "transparent") & RGB_BITS : OPAQUE);
  }

  /** One of the surfaces with any corner key made into alpha, so that its pixels can move without changing the key. */
  withCornerKey(surface: Surface): Surface {
    if (!this.keysOnCorner || !surface.alphaless || this.transparent !== true) return surface;
    return keyed(surface, surface.pixels[surface.width - 1] & RGB_BITS);
  }

  /** A frame to draw on. */
  writable(frame: number): Surface {
    const index = this.index(frame);
    const surface = this.surfaces[index];
    if (surface.sharers === 0) surface.changed();
    else {
      this.surfaces[index] = surface.copy();
      surface.discard();
    }
    return this.surfaces[index];
  }

  /** The indexes that a `frame` argument means: one, or all for `null`. */
  indexes(frame: number | null): number[] {
    return frame === null ? this.surfaces.map((_, index) => index) : [this.index(frame)];
  }

  /** Puts new surfaces in place of some frames. They are all made first, so an error changes nothing. */
  replace(
    frame: number | null,
    make: (surface: Surface, index: number) => Surface,
    width = this.width,
    height = this.height,
  ): void {
    checkSize(width, height, this.surfaces.length);
    const indexes = this.indexes(frame);
    const made = indexes.map((index) => make(this.surfaces[index], index));
    indexes.forEach((index, i) => {
      this.surfaces[index].discard();
      this.surfaces[index] = made[i];
    });
    this.width = width;
    this.height = height;
  }

  /** Inserts a blank frame, at a position as Python's `list.insert` takes it. */
  insert(position: number): void {
    checkSize(this.width, this.height, this.surfaces.length + 1);
    this.surfaces.splice(position, 0, new Surface(this.width, this.height));
  }
}
