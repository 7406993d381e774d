// Rotation about the centre by nearest pixel, in 16.16 fixed point, with the Python SGE's choice of pixels.
import { modulo, RADIANS_PER_DEGREE, trunc } from "../core/numbers.js";
import { kernels } from "./kernels.js";
import { Surface } from "./surface.js";

const ONE = 65536;
/** The longest side that the kernel's 32 bits can take. */
const KERNEL_SIDE = 8192;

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

function suitsKernel(surface: Surface): boolean {
  return surface.fitsArena && surface.byteLength > 0 && Math.max(surface.width, surface.height) <= KERNEL_SIDE;
}

/** As `rotateInto`, without a kernel. */
function rotateByPixel(target: Surface, source: Surface, rotation: Rotation, left: number, top: number): void {
  const { cos, sin } = rotation;
  const { width, height } = source;
  const [x, y] = [rotation.startX + left * cos - top * sin, rotation.startY + left * sin + top * cos];
  const [from, to] = [source.pixels, target.pixels];
  for (let row = Math.max(0, -top); row < Math.min(target.height, rotation.height - top); row++) {
    for (let column = Math.max(0, -left); column < Math.min(target.width, rotation.width - left); column++) {
      const u = (x + column * cos - row * sin) / ONE;
      const v = (y + column * sin + row * cos) / ONE;
      if (u >= 0 && u < width && v >= 0 && v < height)
        to[row * target.width + column] = from[(v | 0) * width + (u | 0)];
    }
  }
}

/** Draws the part at (left, top) of the turned `source` on a blank `target`. */
export function rotateInto(target: Surface, source: Surface, rotation: Rotation, left = 0, top = 0): Surface {
  const { cos, sin } = rotation;
  const { width, height } = target;
  const inside = left >= 0 && top >= 0 && left + width <= rotation.width && top + height <= rotation.height;
  if (inside && suitsKernel(source) && suitsKernel(target)) {
    const x = rotation.startX + left * cos - top * sin;
    const y = rotation.startY + left * sin + top * cos;
    const from = source.addressToRead();
    kernels().rotate(
      target.addressToOverwrite(source),
      width,
      height,
      from,
      source.width,
      source.height,
      x,
      y,
      cos,
      sin,
    );
  } else rotateByPixel(target, source, rotation, left, top);
  return target;
}

/** As `rotateInto`, for a sprite's new frame. A turned copy is often dropped at once, and then costs the arena nothing. */
export function rotateFrame(target: Surface, source: Surface, rotation: Rotation, left: number, top: number): Surface {
  rotateInto(target, source, rotation, left, top);
  return target.cameFrom({ source, redraw: (blank) => rotateByPixel(blank, source, rotation, left, top) });
}

/** A new surface, large enough for `source` turned clockwise. */
export function rotate(source: Surface, degrees: number): Surface {
  const rotation = new Rotation(source.width, source.height, degrees);
  return rotateInto(new Surface(rotation.width, rotation.height), source, rotation);
}
