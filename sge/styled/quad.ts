// A rectangle of a frame, placed by a matrix and recoloured. Each target pixel takes the source pixel under its centre.
import { BLEND_RGBA_SUBTRACT, neutralValue, NORMAL, ONTO_OPAQUE, REPLACE } from "../draw/blend-mode.js";
import { blit, blitPart, fillBox } from "../draw/blit.js";
import { intersect, overlaps, type Box } from "../draw/box.js";
import { BLACK, WHITE } from "../draw/pixel.js";
import { Surface } from "../draw/surface.js";
import type { Matrix } from "./matrix.js";

/** How a quad's pixels change on their way: first by a palette, then by `mix` and `tint`. */
export interface Coloring {
  /** For the rows before `swapHeight`, and for the rest. */
  readonly above: ReadonlyMap<number, number> | null;
  readonly below: ReadonlyMap<number, number> | null;
  readonly swapHeight: number;
  readonly tint: number;
  /** The source's share of a plain average with the target, in place of blending. */
  readonly mix: number | null;
}

/** `(target × (1 − mix) + source × mix) × tint` in each channel, rounded once. */
function mixAndTint(target: number, source: number, mix: number, tint: number): number {
  let result = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const level = ((target >> shift) & 255) * (1 - mix) + ((source >> shift) & 255) * mix;
    result |= ((level * ((tint >> shift) & 255)) / 255 + 0.5) << shift;
  }
  return result;
}

/** The first pixel whose centre is at or past an edge. Adding 0 turns -0, which V8 would box, into 0. */
export function firstPixel(edge: number): number {
  return Math.ceil(edge - 0.5) + 0;
}

/** One draw, ready to be carried out. */
export interface Quad {
  /** The sprite, which a batch can group by. */
  readonly texture: object;
  readonly surface: Surface;
  readonly depth: number;
  /** Whether it may cover any of a box. */
  touches(box: Box): boolean;
  /** Draws what lies in `clip`, shifted by whole pixels. The screen is `opaque`, and stays so. */
  draw(target: Surface, shiftX: number, shiftY: number, clip: Box, opaque: boolean): void;
}

/** Draws what lies in `clip` of a part of `source` at (x, y), shifted. A `part` of `null` is all of it. */
function blitClipped(
  target: Surface,
  source: Surface,
  part: Box | null,
  x: number,
  y: number,
  shiftX: number,
  shiftY: number,
  clip: Box,
  mode: number,
): void {
  const left = Math.max(x, clip.x);
  const top = Math.max(y, clip.y);
  const width = Math.min(x + (part ?? source).width, clip.x + clip.width) - left;
  const height = Math.min(y + (part ?? source).height, clip.y + clip.height) - top;
  blitPart(
    target,
    source,
    left + shiftX,
    top + shiftY,
    (part?.x ?? 0) + left - x,
    (part?.y ?? 0) + top - y,
    width,
    height,
    mode,
  );
}

/** A whole frame as it is, with its corner at a whole pixel: the usual draw, kept small. */
export class PlainQuad implements Quad {
  readonly depth = 0;

  constructor(
    readonly texture: object,
    readonly surface: Surface,
    private readonly x: number,
    private readonly y: number,
  ) {}

  touches(box: Box): boolean {
    return overlaps(box, this.x, this.y, this.surface.width, this.surface.height);
  }

  draw(target: Surface, shiftX: number, shiftY: number, clip: Box, opaque: boolean): void {
    blitClipped(target, this.surface, null, this.x, this.y, shiftX, shiftY, clip, opaque ? ONTO_OPAQUE : NORMAL);
  }
}

/** Any other draw. */
export class StyledQuad implements Quad {
  constructor(
    readonly texture: object,
    readonly surface: Surface,
    /** Inside the surface. */
    private readonly part: Box,
    /** From the part's own corner to the target. */
    private readonly matrix: Matrix,
    private readonly coloring: Coloring | null,
    private readonly mode: number,
    readonly depth: number,
  ) {}

  /** The whole pixels that it may cover. */
  bounds(): Box {
    const [a, b, c, d, e, f] = this.matrix;
    const { width, height } = this.part;
    const x = Math.floor(e + Math.min(0, a * width) + Math.min(0, c * height));
    const y = Math.floor(f + Math.min(0, b * width) + Math.min(0, d * height));
    const right = Math.ceil(e + Math.max(0, a * width) + Math.max(0, c * height));
    const bottom = Math.ceil(f + Math.max(0, b * width) + Math.max(0, d * height));
    return { x, y, width: right - x, height: bottom - y };
  }

  touches(box: Box): boolean {
    const { x, y, width, height } = this.bounds();
    return overlaps(box, x, y, width, height);
  }

  draw(target: Surface, shiftX: number, shiftY: number, clip: Box, opaque: boolean): void {
    const { matrix, part } = this;
    const mode = !opaque ? this.mode : this.mode === NORMAL ? ONTO_OPAQUE : this.mode & ~1;
    if (this.coloring === null && matrix[0] === 1 && matrix[1] === 0 && matrix[2] === 0 && matrix[3] === 1) {
      blitClipped(target, this.surface, part, firstPixel(matrix[4]), firstPixel(matrix[5]), shiftX, shiftY, clip, mode);
      return;
    }
    const box = intersect(intersect(this.bounds(), clip), {
      x: -shiftX,
      y: -shiftY,
      width: target.width,
      height: target.height,
    });
    if (box.width === 0) return;
    const stamp = new Surface(box.width, box.height);
    const mixes = (this.coloring?.mix ?? null) !== null;
    if (stamp.fitsArena) stamp.address();
    // Whatever the quad does not cover must leave the target as it is.
    if (mixes || mode === NORMAL) blit(stamp, target, -box.x - shiftX, -box.y - shiftY, REPLACE);
    else if (mode !== ONTO_OPAQUE && neutralValue(mode) > 0) stamp.pixels.fill(WHITE);
    // A clear target pixel takes the source's bytes, so there the stamp has the target's colour, with no alpha.
    if (!mixes && mode === NORMAL) fillBox(stamp, 0, 0, box.width, box.height, BLACK, BLEND_RGBA_SUBTRACT);
    this.#sample(stamp, box, mixes && opaque ? BLACK : 0);
    blit(target, stamp, box.x + shiftX, box.y + shiftY, mixes ? REPLACE : mode);
    stamp.discard();
  }

  #sample(stamp: Surface, box: Box, forcedBits: number): void {
    const [a, b, c, d, e, f] = this.matrix;
    const { part, coloring } = this;
    const determinant = a * d - b * c;
    const { pixels: from, width: stride } = this.surface;
    const to = stamp.pixels;
    const [tint, mix] = [coloring?.tint ?? WHITE, coloring?.mix ?? null];
    for (let row = 0, at = 0; row < box.height; row++) {
      const y = box.y + row + 0.5 - f;
      const swaps = coloring && (box.y + row < coloring.swapHeight ? coloring.above : coloring.below);
      // Neighbours are mostly alike, so the last pixel's result is kept.
      let [last, result, known] = [0, 0, false];
      for (let column = 0; column < box.width; column++, at++) {
        const x = box.x + column + 0.5 - e;
        const u = (d * x - c * y) / determinant;
        const v = (a * y - b * x) / determinant;
        if (!(u >= 0 && u < part.width && v >= 0 && v < part.height)) continue;
        const source = from[(part.y + (v | 0)) * stride + part.x + (u | 0)];
        if (source !== last || !known) {
          result = swaps?.get(source) ?? source;
          if (mix === null && tint !== WHITE) result = mixAndTint(0, result, 1, tint);
          last = source;
          known = true;
        }
        to[at] = mix === null ? result : mixAndTint(to[at], result, mix, tint) | forcedBits;
      }
    }
  }
}
