// Flipping and resizing, with the Python SGE's choice of pixels. Each function returns a new surface.
import { describe, suggest } from "../core/errors.js";
import { mulAddDiv } from "../core/numbers.js";
import { warnOnce } from "../core/warnings.js";
import { crop } from "./blit.js";
import { intersect, type Box } from "./box.js";
import { kernels, SCRATCH, SCRATCH_BYTES } from "./kernels.js";
import { MAX_PIXELS, Surface } from "./surface.js";

/** How to scale; `null` repeats and drops pixels. */
export type ScaleMethod = "smooth" | "scale2x" | null;

/** A smaller result is quicker to make where it is than to move into the arena and out again. */
const KERNEL_PIXELS = 2 ** 12;
/** The longest side that the smoothing kernel's floats are exact for. */
const SMOOTH_KERNEL_SIDE = 8192;

function suitKernels(target: Surface, source: Surface): boolean {
  return target.width * target.height >= KERNEL_PIXELS && target.fitsArena && source.fitsArena;
}

/** The method that a `scale_method` names. As in Python, an unknown one repeats and drops pixels, but with a warning. */
export function scaleMethodNamed(name: string | null): ScaleMethod {
  if (name === "smooth" || name === "scale2x") return name;
  if (name && name !== "noblur") {
    const hint = suggest(String(name), ["noblur", "smooth", "scale2x"]);
    warnOnce(`There is no scale method ${describe(name)}, so "noblur" is used. ${hint}`);
  }
  return null;
}

/** Mirrored left to right, top to bottom, or both. */
export function flip(source: Surface, horizontally: boolean, vertically: boolean): Surface {
  const { width, height, pixels: from } = source;
  const result = new Surface(width, height);
  const to = result.pixels;
  const step = horizontally ? -1 : 1;
  for (let y = 0, at = 0; y < height; y++) {
    let read = (vertically ? height - 1 - y : y) * width + (horizontally ? width - 1 : 0);
    for (let x = 0; x < width; x++, read += step) to[at++] = from[read];
  }
  return result;
}

/** Fills `target` with the part at (left, top) of `source` as it is when stretched to a size, by repeating and dropping pixels. */
export function stretchInto(
  target: Surface,
  source: Surface,
  width: number,
  height: number,
  left = 0,
  top = 0,
): Surface {
  if (suitKernels(target, source) && 4 * (target.width + target.height) <= SCRATCH_BYTES) {
    const { words } = kernels();
    let at = SCRATCH / 4;
    for (let x = 0; x < target.width; x++) words[at++] = 4 * mulAddDiv(left + x, source.width, 0, width);
    for (let y = 0; y < target.height; y++)
      words[at++] = 4 * source.width * mulAddDiv(top + y, source.height, 0, height);
    const from = source.addressToRead();
    const rows = SCRATCH + 4 * target.width;
    kernels().stretch(target.addressToOverwrite(source), target.width, target.height, from, SCRATCH, rows);
    return target;
  }
  const from = source.pixels;
  const to = target.pixels;
  const columns = new Int32Array(target.width);
  for (let x = 0; x < columns.length; x++) columns[x] = mulAddDiv(left + x, source.width, 0, width);
  for (let y = 0, at = 0, previous = -1; y < target.height; y++, at += columns.length) {
    const row = mulAddDiv(top + y, source.height, 0, height) * source.width;
    if (row === previous) to.copyWithin(at, at - columns.length, at);
    else for (let x = 0; x < columns.length; x++) to[at + x] = from[row + columns[x]];
    previous = row;
  }
  return target;
}

/** Resamples along one axis: an average by area when shrinking, a linear ramp when growing. */
function smoothAxis(source: Surface, length: number, vertical: boolean): Surface {
  const oldLength = vertical ? source.height : source.width;
  if (length === oldLength) return source;
  const result = vertical ? new Surface(source.width, length) : new Surface(length, source.height);
  const lines = vertical ? source.width : source.height;
  const [step, readLineStep, writeLineStep] = vertical ? [source.width, 1, 1] : [1, oldLength, length];
  const total = Math.max(length, oldLength);
  const byKernel = suitKernels(result, source) && total <= SMOOTH_KERNEL_SIDE;
  const [fromAddress, toAddress] = byKernel ? [source.addressToRead(), result.addressToOverwrite(source)] : [0, 0];

  for (let i = 0; i < length; i++) {
    // The weights of the source pixels from `first` on; they add up to `total`.
    const start = length > oldLength ? i * (oldLength - 1) : i * oldLength;
    const first = Math.floor(start / length);
    const weights = [length - (start - first * length)];
    if (byKernel) {
      const [write, read] = [toAddress + 4 * i * step, fromAddress + 4 * first * step];
      kernels().average(write, 4 * writeLineStep, read, 4 * readLineStep, 4 * step, lines, weights[0], length, total);
      continue;
    }
    const [from, to] = [source.pixels, result.pixels];
    for (let rest = total - weights[0]; rest > 0; rest -= length) weights.push(Math.min(rest, length));

    for (let line = 0; line < lines; line++) {
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (let k = 0, read = line * readLineStep + first * step; k < weights.length; k++, read += step) {
        const pixel = from[read];
        red += (pixel & 255) * weights[k];
        green += ((pixel >> 8) & 255) * weights[k];
        blue += ((pixel >> 16) & 255) * weights[k];
        alpha += (pixel >>> 24) * weights[k];
      }
      to[line * writeLineStep + i * step] =
        (red / total) | ((green / total) << 8) | ((blue / total) << 16) | ((alpha / total) << 24);
    }
  }
  return result;
}

/** Andrea Mazzoleni's Scale2x: twice the size, with diagonal edges kept sharp. */
function scale2x(source: Surface): Surface {
  const { width, height } = source;
  const result = new Surface(2 * width, 2 * height);
  if (suitKernels(result, source)) {
    const address = source.addressToRead();
    kernels().scale2x(result.addressToOverwrite(source), address, width, height);
    return result;
  }
  const [from, to] = [source.pixels, result.pixels];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      const center = from[at];
      const up = y > 0 ? from[at - width] : center;
      const down = y < height - 1 ? from[at + width] : center;
      const left = x > 0 ? from[at - 1] : center;
      const right = x < width - 1 ? from[at + 1] : center;
      const onEdge = up !== down && left !== right;
      const write = 4 * y * width + 2 * x;
      to[write] = onEdge && left === up ? up : center;
      to[write + 1] = onEdge && right === up ? up : center;
      to[write + 2 * width] = onEdge && left === down ? down : center;
      to[write + 2 * width + 1] = onEdge && right === down ? down : center;
    }
  }
  return result;
}

/** Scaled to a size in whole pixels. */
export function resize(source: Surface, width: number, height: number, method: ScaleMethod): Surface {
  if (width === source.width && height === source.height) return source.copy();
  if (width * height === 0 || source.byteLength === 0) return new Surface(width, height);
  let result = source;
  const goOnTo = (next: Surface): void => {
    if (result !== source && result !== next) result.discard();
    result = next;
  };
  if (method === "smooth") {
    // The width goes first, as in Python, unless the picture between the two passes would be huge.
    const widthFirst = width * source.height <= Math.max(2 ** 22, source.width * height);
    for (const vertical of [!widthFirst, widthFirst]) goOnTo(smoothAxis(result, vertical ? height : width, vertical));
  } else {
    // Doubling stops early rather than far outgrow the result, as it would for a long thin one.
    const most = Math.min(MAX_PIXELS, Math.max(2 ** 22, 16 * width * height));
    while (
      method === "scale2x" &&
      (width > result.width || height > result.height) &&
      4 * result.width * result.height <= most
    ) {
      goOnTo(scale2x(result));
    }
    if (result.width !== width || result.height !== height)
      goOnTo(stretchInto(new Surface(width, height), result, width, height));
  }
  result.alphaless = source.alphaless;
  return result;
}

/** A box out of `resize`'s result, transparent where it reaches outside. Without filtering, only that box is computed. */
export function resizePart(source: Surface, width: number, height: number, method: ScaleMethod, box: Box): Surface {
  if (method !== null) return crop(resize(source, width, height, method), box.x, box.y, box.width, box.height);
  const inside = intersect(box, { x: 0, y: 0, width, height });
  const part = stretchInto(new Surface(inside.width, inside.height), source, width, height, inside.x, inside.y);
  if (inside.width === box.width && inside.height === box.height) return part;
  return crop(part, box.x - inside.x, box.y - inside.y, box.width, box.height);
}
