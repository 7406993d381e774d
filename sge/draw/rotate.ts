// Rotation about the centre by nearest pixel, in 16.16 fixed point, with the Python SGE's choice of pixels.
import { modulo, RADIANS_PER_DEGREE, trunc } from "../core/numbers.js";
import { Surface } from "./surface.js";

const ONE = 65536;
/** Pixels sampled in one go: their fixed-point offsets must fit 32 bits. */
const RUN = 16384;

/** The turn of an image of some size, clockwise: the size of the result, and where each of its pixels comes from. */
export class Rotation {
  readonly width: number;
  readonly height: number;
  /** The source position of the result's first pixel, in fixed point. */
  readonly startX: number;
  readonly startY: number;
  /** A column further, the source position is (cos, sin) further; a row further, (-sin, cos). */
  readonly cos: number;
  readonly sin: number;

  constructor(width: number, height: number, degrees: number) {
    // pygame takes the angle as a 32-bit float, counter-clockwise.
    const angle = Math.fround(-degrees);
    const square = angle % 90 === 0;
    const radians = (square ? modulo(angle, 360) : angle) * RADIANS_PER_DEGREE;
    const cos = square ? Math.round(Math.cos(radians)) : Math.cos(radians);
    const sin = square ? Math.round(Math.sin(radians)) : Math.sin(radians);
    this.width = trunc(Math.abs(cos * width) + Math.abs(sin * height));
    this.height = trunc(Math.abs(sin * width) + Math.abs(cos * height));
    this.cos = trunc(cos * ONE);
    this.sin = trunc(sin * ONE);
    const toMiddleColumn = ((this.width - 1) * ONE) / 2;
    const middleRow = square ? (this.height - 1) / 2 : Math.floor(this.height / 2);
    this.startX = (width * ONE) / 2 - trunc(cos * toMiddleColumn) + this.sin * middleRow;
    this.startY = (height * ONE) / 2 - trunc(sin * toMiddleColumn) - this.cos * middleRow;
  }
}

/** The first step at which `start + step * slope` has entered the range from 0 up to `limit`. */
function entersAt(start: number, slope: number, limit: number): number {
  if (slope === 0) return start >= 0 && start < limit ? 0 : Infinity;
  return Math.ceil(((slope > 0 ? 0 : limit - 1) - start) / slope);
}

/** The first step at which it has left that range again. */
function leavesAt(start: number, slope: number, limit: number): number {
  return slope === 0 ? Infinity : Math.floor(((slope > 0 ? limit - 1 : 0) - start) / slope) + 1;
}

/** Draws the part at (left, top) of the turned `source` on a blank `target`. */
export function rotateInto(target: Surface, source: Surface, rotation: Rotation, left = 0, top = 0): Surface {
  const { width, height, pixels: from } = source;
  const to = target.pixels;
  const cos = rotation.cos | 0;
  const sin = rotation.sin | 0;
  for (let row = Math.max(0, -top); row < Math.min(target.height, rotation.height - top); row++) {
    const rowX = rotation.startX + left * cos - (top + row) * sin;
    const rowY = rotation.startY + left * sin + (top + row) * cos;
    const end = Math.min(target.width, rotation.width - left, leavesAt(rowX, cos, width * ONE), leavesAt(rowY, sin, height * ONE));
    for (let column = Math.max(0, -left, entersAt(rowX, cos, width * ONE), entersAt(rowY, sin, height * ONE)); column < end; column += RUN) {
      const runX = rowX + column * cos;
      const runY = rowY + column * sin;
      const base = (Math.floor(runY / ONE) * width + Math.floor(runX / ONE)) | 0;
      let x = runX % ONE | 0;
      let y = runY % ONE | 0;
      let at = (row * target.width + column) | 0;
      for (const stop = (at + Math.min(RUN, end - column)) | 0; at < stop; at++) {
        to[at] = from[(base + Math.imul(y >> 16, width) + (x >> 16)) | 0];
        x = (x + cos) | 0;
        y = (y + sin) | 0;
      }
    }
  }
  return target;
}

/** A new surface, large enough for `source` turned clockwise. */
export function rotate(source: Surface, degrees: number): Surface {
  const rotation = new Rotation(source.width, source.height, degrees);
  return rotateInto(new Surface(rotation.width, rotation.height), source, rotation);
}
