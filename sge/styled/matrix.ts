import { modulo, RADIANS_PER_DEGREE } from "../core/numbers.js";

/** As in Canvas 2D: (x, y) goes to (a·x + c·y + e, b·x + d·y + f). */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** `outer` after `inner`. */
export function multiply([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

/** Turns clockwise about (0, 0), exactly so for right angles, and then moves by (x, y). */
export function turnAndMove(degrees: number, x: number, y: number): Matrix {
  const radians = modulo(degrees, 360) * RADIANS_PER_DEGREE;
  const exact = degrees % 90 === 0 ? Math.round : Number;
  const [cos, sin] = [exact(Math.cos(radians)), exact(Math.sin(radians))];
  return [cos, sin, -sin, cos, x, y];
}
