// Clips boxes and hands them to the kernels. Coordinates are whole numbers of any size.
import { arena } from "./arena.js";
import { NORMAL, ONTO_OPAQUE, REPLACE } from "./blend-mode.js";
import { kernels } from "./kernels.js";
import { CELL_HEIGHT, CELL_WIDTH, CLEAR, MIXED, OPAQUE, type OpacityMap } from "./opacity.js";
import { WHITE } from "./pixel.js";
import { Surface } from "./surface.js";

/** From this many pixels on, a box is drawn by the cells of its opacity map. */
const LARGE_BOX = 2 ** 14;
/** Keeps a strip in the processor's cache. */
const STRIP_BYTES = 2 ** 19;

/** Copies `source` to (x, y) of `target`, clipped, without a kernel: neither surface moves. */
export function paste(target: Surface, source: Surface, x: number, y: number): void {
  const left = Math.max(x, 0);
  const width = Math.min(x + source.width, target.width) - left;
  const bottom = Math.min(y + source.height, target.height);
  if (width <= 0) return;
  const from = source.pixels;
  const to = target.pixels;
  for (let row = Math.max(y, 0); row < bottom; row++) {
    const start = (row - y) * source.width + left - x;
    const at = row * target.width + left;
    // A view costs as much as copying a few dozen pixels.
    if (width > 48) to.set(from.subarray(start, start + width), at);
    else for (let i = 0; i < width; i++) to[at + i] = from[start + i];
  }
}

/** A copy of part of a surface, transparent where it reaches outside. */
export function crop(source: Surface, x: number, y: number, width: number, height: number): Surface {
  const part = new Surface(width, height);
  paste(part, source, -x, -y);
  part.alphaless = source.alphaless && x >= 0 && y >= 0 && x + width <= source.width && y + height <= source.height;
  return part;
}

/** Lets `work` change a box of `target` one strip at a time, each a small surface with its place in the target. */
function inStrips(
  target: Surface,
  x: number,
  y: number,
  width: number,
  height: number,
  work: (strip: Surface, left: number, top: number) => void,
): void {
  const pixels = Math.min(STRIP_BYTES, arena.largest) / 4;
  const columns = Math.min(width, pixels);
  const rows = Math.floor(pixels / columns);
  for (let top = y; top < y + height; top += rows) {
    for (let left = x; left < x + width; left += columns) {
      const strip = cropIntoArena(
        target,
        left,
        top,
        Math.min(columns, x + width - left),
        Math.min(rows, y + height - top),
      );
      work(strip, left, top);
      paste(target, strip, left, top);
      strip.discard();
    }
  }
}

/** As `crop`, straight into the arena. */
function cropIntoArena(source: Surface, x: number, y: number, width: number, height: number): Surface {
  const strip = new Surface(width, height);
  strip.address();
  paste(strip, source, -x, -y);
  return strip;
}

/** Blends the box of `source` at (fromX, fromY), which must lie inside it, to (x, y) of another surface. */
export function blitPart(
  target: Surface,
  source: Surface,
  x: number,
  y: number,
  fromX: number,
  fromY: number,
  boxWidth: number,
  boxHeight: number,
  mode: number,
  tint: number = WHITE,
): void {
  const left = Math.max(x, 0);
  const top = Math.max(y, 0);
  const width = Math.min(x + boxWidth, target.width) - left;
  const height = Math.min(y + boxHeight, target.height) - top;
  if (!(width > 0 && height > 0)) return;
  if (!target.fitsArena || !source.fitsArena) {
    blitInStrips(target, source, left, top, width, height, fromX - x, fromY - y, mode, tint);
    return;
  }
  const column = fromX + left - x;
  const row = fromY + top - y;
  const to = target.address(source) + (top * target.width + left) * 4;
  const from = source.addressToRead(target) + (row * source.width + column) * 4;
  const map = mode === ONTO_OPAQUE || mode === NORMAL ? source.opacityAfterDrawing(width * height) : null;
  const opacity = map === null ? MIXED : map.whole;
  if (map === null || opacity !== MIXED || width * height < LARGE_BOX)
    blendBox(opacity, mode, tint, to, target.width * 4, from, source.width * 4, width, height);
  else blendCells(map, column, row, mode, tint, to, target.width * 4, from, source.width * 4, width, height);
}

/** Calls the kernel that suits a box of some opacity. The addresses and strides are in bytes. */
function blendBox(
  opacity: number,
  mode: number,
  tint: number,
  to: number,
  toStride: number,
  from: number,
  fromStride: number,
  width: number,
  height: number,
): void {
  // A clear pixel of the target would take even a clear one's colour, so only an opaque target can skip.
  if (opacity === CLEAR && mode === ONTO_OPAQUE) return;
  if (tint !== WHITE) kernels().blendTinted(mode, to, toStride, from, fromStride, width, height, tint);
  else if (opacity === OPAQUE || mode === REPLACE) kernels().copyBox(to, toStride, from, fromStride, width, height);
  else kernels().blendBox(mode, to, toStride, from, fromStride, width, height);
}

/** As `blendBox`, for each run of like cells in the box whose corner is at (x, y) of the source. */
function blendCells(
  { cells, columns }: OpacityMap,
  x: number,
  y: number,
  mode: number,
  tint: number,
  to: number,
  toStride: number,
  from: number,
  fromStride: number,
  width: number,
  height: number,
): void {
  for (let top = 0, bottom; top < height; top = bottom) {
    const band = Math.floor((y + top) / CELL_HEIGHT);
    bottom = Math.min(height, (band + 1) * CELL_HEIGHT - y);
    for (let left = 0, right, column = Math.floor(x / CELL_WIDTH); left < width; left = right) {
      const opacity = cells[band * columns + column];
      do right = Math.min(width, ++column * CELL_WIDTH - x);
      while (right < width && cells[band * columns + column] === opacity);
      const target = to + top * toStride + 4 * left;
      const source = from + top * fromStride + 4 * left;
      blendBox(opacity, mode, tint, target, toStride, source, fromStride, right - left, bottom - top);
    }
  }
}

// Apart from `blitPart` because a closure there would put its variables on the heap in every call.
function blitInStrips(
  target: Surface,
  source: Surface,
  x: number,
  y: number,
  width: number,
  height: number,
  shiftX: number,
  shiftY: number,
  mode: number,
  tint: number,
): void {
  inStrips(target, x, y, width, height, (strip, left, top) => {
    const part = cropIntoArena(source, left + shiftX, top + shiftY, strip.width, strip.height);
    blit(strip, part, 0, 0, mode, tint);
    part.discard();
  });
}

/** Blends all of `source`, multiplied by `tint`, to (x, y) of `target`, which may be the same surface. */
export function blit(target: Surface, source: Surface, x: number, y: number, mode: number, tint: number = WHITE): void {
  blitPart(target, source === target ? source.copy() : source, x, y, 0, 0, source.width, source.height, mode, tint);
}

function fillInStrips(
  target: Surface,
  x: number,
  y: number,
  width: number,
  height: number,
  color: number,
  mode: number,
): void {
  inStrips(target, x, y, width, height, (strip) => fillBox(strip, 0, 0, strip.width, strip.height, color, mode));
}

/** Blends one colour into a box. */
export function fillBox(
  target: Surface,
  x: number,
  y: number,
  boxWidth: number,
  boxHeight: number,
  color: number,
  mode: number = REPLACE,
): void {
  const left = Math.max(x, 0);
  const top = Math.max(y, 0);
  const width = Math.min(x + boxWidth, target.width) - left;
  const height = Math.min(y + boxHeight, target.height) - top;
  if (!(width > 0 && height > 0)) return;
  if (!target.fitsArena) {
    fillInStrips(target, left, top, width, height, color, mode);
    return;
  }
  const overwritesAll = mode === REPLACE && width === target.width && height === target.height;
  const address = overwritesAll ? target.addressToOverwrite() : target.address();
  kernels().fillBox(mode, address + (top * target.width + left) * 4, target.width * 4, width, height, color);
}
