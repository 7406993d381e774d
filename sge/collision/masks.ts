// Collision masks. A box, an ellipse or a line is worked out a row at a time, so its size costs no memory.
import { round, trunc } from "../core/numbers.js";
import { scanLine } from "../draw/scan/line.js";
import { Spans } from "../draw/scan/spans.js";
import type { Surface } from "../draw/surface.js";

/** The solid pixels of a box: in each row one stretch, and of that, with an image, only the visible pixels. */
export interface Mask {
  readonly width: number;
  readonly height: number;
  readonly image: Surface | null;
  /** The first column of a row's stretch, and the one past its last. */
  stretch(row: number): readonly [number, number];
}

/** Whether two boxes overlap; touching is not enough. */
export function rectangles_collide(
  x1: number,
  y1: number,
  w1: number,
  h1: number,
  x2: number,
  y2: number,
  w2: number,
  h2: number,
): boolean {
  return x1 < x2 + w2 && x2 < x1 + w1 && y1 < y2 + h2 && y2 < y1 + h1;
}

/** A solid box, or the visible pixels of an image of its size. */
export function boxMask(width: number, height: number, image: Surface | null = null): Mask {
  const whole = [0, Math.max(0, trunc(width))] as const;
  return { width: whole[1], height: Math.max(0, trunc(height)), image, stretch: () => whole };
}

/** A round mask around column `center`. `reach` estimates a row's half-width, and `inside` settles its end pixels. */
function roundMask(
  box: Mask,
  center: number,
  reach: (row: number) => number,
  inside: (x: number, y: number) => boolean,
): Mask {
  const stretch = (row: number): [number, number] => {
    const [left, right] = [Math.round(center - reach(row)), Math.round(center + reach(row))];
    return [
      Math.max(0, inside(left, row) ? left : left + 1),
      Math.min(box.width, inside(right, row) ? right + 1 : right),
    ];
  };
  return { ...box, stretch };
}

/** The ellipse in a box, by the Python SGE's rule. */
export function ellipseMask(width: number, height: number): Mask {
  const box = boxMask(width, height);
  const [a, b] = [box.width / 2, box.height / 2];
  const level = (y: number): number => ((y - b) / b) ** 2;
  return roundMask(
    box,
    a,
    (y) => a * Math.sqrt(Math.max(0, 1 - level(y))),
    (x, y) => ((x - a) / a) ** 2 + level(y) <= 1,
  );
}

/** A circle in the box of its diameter. */
export function circleMask(radius: number): Mask {
  const room = (y: number): number => radius ** 2 - (y - radius) ** 2;
  return roundMask(
    boxMask(2 * radius, 2 * radius),
    radius,
    (y) => Math.sqrt(Math.max(0, room(y))),
    (x, y) => (x - radius) ** 2 <= room(y),
  );
}

const lineSpans = new Spans();

/** The pixels of a line between two pixels of its box, which starts at (0, 0). */
export function lineMask(x1: number, y1: number, x2: number, y2: number): Mask {
  const box = boxMask(Math.max(x1, x2) + 1, Math.max(y1, y2) + 1);
  const stretch = (row: number): [number, number] => {
    // Spans hold 32 bits, so the window starts near where the line crosses this row.
    const near = Math.max(0, Math.floor(x1 + ((row - y1) * (x2 - x1)) / (y2 - y1 || 1)) - 2 ** 30);
    lineSpans.reset(near, row, 2 ** 31 - 1, 1);
    scanLine(lineSpans, x1, y1, x2, y2, 1);
    return lineSpans.length === 0 ? [0, 0] : [near + lineSpans.data[1], near + lineSpans.data[2]];
  };
  return { ...box, stretch };
}

/** Whether two masks, each put at the nearest whole pixel, share a solid one. */
export function masksOverlap(ax: number, ay: number, a: Mask, bx: number, by: number, b: Mask): boolean {
  const [aLeft, aTop, bLeft, bTop] = [round(ax), round(ay), round(bx), round(by)];
  if (!rectangles_collide(aLeft, aTop, a.width, a.height, bLeft, bTop, b.width, b.height)) return false;
  const [aPixels, bPixels] = [a.image?.pixels, b.image?.pixels];
  for (let y = Math.max(aTop, bTop); y < Math.min(aTop + a.height, bTop + b.height); y++) {
    const [aFrom, aTo] = a.stretch(y - aTop);
    const [bFrom, bTo] = b.stretch(y - bTop);
    const aRow = (y - aTop) * a.width - aLeft;
    const bRow = (y - bTop) * b.width - bLeft;
    for (let x = Math.max(aLeft + aFrom, bLeft + bFrom), end = Math.min(aLeft + aTo, bLeft + bTo); x < end; x++) {
      if (
        (aPixels === undefined || aPixels[aRow + x] >>> 24 > 0) &&
        (bPixels === undefined || bPixels[bRow + x] >>> 24 > 0)
      )
        return true;
    }
  }
  return false;
}

/** A mask as a game sees it: `mask[x][y]`. */
export function toColumns(mask: Mask): boolean[][] {
  const stretches = Array.from({ length: mask.height }, (_, y) => mask.stretch(y));
  const pixels = mask.image?.pixels;
  return Array.from({ length: mask.width }, (_, x) =>
    stretches.map(
      ([from, to], y) => x >= from && x < to && (pixels === undefined || pixels[y * mask.width + x] >>> 24 > 0),
    ),
  );
}

/** A mask, indexed by x and then y. */
type Columns = readonly (readonly (boolean | number)[])[];

/** Whether two masks, each indexed `mask[x][y]`, are both true at some pixel. */
export function masks_collide(x1: number, y1: number, mask1: Columns, x2: number, y2: number, mask2: Columns): boolean {
  const [shiftX, shiftY] = [round(x1) - round(x2), round(y1) - round(y2)];
  for (let x = Math.max(0, -shiftX); x < Math.min(mask1.length, mask2.length - shiftX); x++) {
    const [column1, column2] = [mask1[x], mask2[x + shiftX]];
    for (let y = Math.max(0, -shiftY); y < Math.min(column1.length, column2.length - shiftY); y++)
      if (column1[y] && column2[y + shiftY]) return true;
  }
  return false;
}
