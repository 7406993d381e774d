// APNG and WebP store an animation as patches, each drawn over what the frames before it left.
import { crop, paste } from "../draw/blit.js";
import { lerp, withAlpha } from "../draw/pixel.js";
import { checkSize, Surface } from "../draw/surface.js";
import { animation, type Picture } from "./format.js";

/** The part of a frame that a file stores. */
export interface Patch {
  readonly x: number;
  readonly y: number;
  readonly milliseconds: number;
  /** Whether what is beneath shows through it. */
  readonly blends: boolean;
  /** What becomes of its rectangle before the next frame. */
  readonly disposal: "keep" | "clear" | "restore";
  decode(): Surface;
}

/** Puts `under` beneath `patch` by these formats' formula, which is not SGE's. */
function underlay(patch: Surface, under: Surface): void {
  const [top, bottom] = [patch.pixels, under.pixels];
  for (let i = 0; i < top.length; i++) {
    const topAlpha = top[i] >>> 24;
    const alpha = topAlpha + ((bottom[i] >>> 24) * (255 - topAlpha)) / 255;
    top[i] = topAlpha === 0 ? bottom[i] : withAlpha(lerp(bottom[i], top[i], topAlpha / alpha), Math.round(alpha));
  }
}

/** The whole frames of an animation. */
export function composeAnimation(
  width: number,
  height: number,
  patches: readonly Patch[],
  alphaless: boolean,
): Picture {
  checkSize(width, height, patches.length);
  const canvas = new Surface(width, height);
  const frames = patches.map((patch) => {
    const { x, y, disposal } = patch;
    const pixels = patch.decode();
    const before = crop(canvas, x, y, pixels.width, pixels.height);
    if (patch.blends) underlay(pixels, before);
    paste(canvas, pixels, x, y);
    const shown = canvas.copy();
    shown.alphaless = alphaless;
    if (disposal !== "keep")
      paste(canvas, disposal === "restore" ? before : new Surface(pixels.width, pixels.height), x, y);
    return shown;
  });
  return animation(
    frames,
    patches.map((patch) => patch.milliseconds),
  );
}
