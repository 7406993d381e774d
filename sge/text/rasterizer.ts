// Exact area coverage of an outline: each edge adds its signed area to the cells that it crosses, and a running sum
// along each row gives the coverage. Plain arithmetic, so every machine gets the same pixels.

/** A step of an outline, as opentype.js gives it. */
export interface PathCommand {
  readonly type: string;
  readonly x: number;
  readonly y: number;
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** Coverage, from 0 to 1, of a grid of pixels. */
export class Rasterizer {
  /** A spare column takes what falls right of the last. */
  readonly #cells: Float64Array;
  #x = 0;
  #y = 0;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.#cells = new Float64Array((width + 2) * height);
  }

  /** Adds an outline, with each point mapped by `place`. */
  trace(commands: readonly PathCommand[], place: (x: number, y: number) => [number, number]): void {
    let start: [number, number] = [this.#x, this.#y];
    for (const { type, x, y, x1, y1, x2, y2 } of commands) {
      if (type === "M" || type === "Z") this.#lineTo(...start);
      if (type === "M") [this.#x, this.#y] = start = place(x, y);
      else if (type === "L") this.#lineTo(...place(x, y));
      else if (type === "Q") this.#curveThrough([place(x1, y1), place(x, y)]);
      else if (type === "C") this.#curveThrough([place(x1, y1), place(x2, y2), place(x, y)]);
    }
    this.#lineTo(...start);
  }

  /** The coverage of each pixel, row by row. */
  coverage(): Float64Array {
    const { width, height } = this;
    const coverage = new Float64Array(width * height);
    for (let y = 0; y < height; y++) {
      for (let x = 0, sum = 0; x < width; x++)
        coverage[y * width + x] = Math.min(1, Math.abs((sum += this.#cells[y * (width + 2) + x])));
    }
    return coverage;
  }

  /** A Bézier curve of any degree, as lines that stray less than about a twentieth of a pixel. */
  #curveThrough(controls: [number, number][]): void {
    const points: [number, number][] = [[this.#x, this.#y], ...controls];
    const length = controls.reduce(
      (sum, [x, y], i) => sum + Math.abs(x - points[i][0]) + Math.abs(y - points[i][1]),
      0,
    );
    const steps = Math.ceil(2 * Math.sqrt(length)) + 1;
    for (let step = 1; step <= steps; step++) {
      const t = step / steps;
      let level = points;
      while (level.length > 1) {
        const before = level;
        level = before.slice(1).map(([x, y], i) => [before[i][0] * (1 - t) + x * t, before[i][1] * (1 - t) + y * t]);
      }
      this.#lineTo(...level[0]);
    }
  }

  #lineTo(x: number, y: number): void {
    const [fromX, fromY] = [this.#x, this.#y];
    [this.#x, this.#y] = [x, y];
    if (y === fromY) return;
    const [top, bottom] = [Math.max(0, Math.min(y, fromY)), Math.min(this.height, Math.max(y, fromY))];
    const xAt = (level: number): number =>
      Math.min(this.width, Math.max(0, fromX + ((level - fromY) * (x - fromX)) / (y - fromY)));
    for (let row = Math.floor(top); row < bottom; row++) {
      const [upper, lower] = [Math.max(top, row), Math.min(bottom, row + 1)];
      const [a, b] = [xAt(upper), xAt(lower)];
      this.#crossRow(row, Math.min(a, b), Math.max(a, b), (lower - upper) * Math.sign(y - fromY));
    }
  }

  /** An edge's part in one row, from column `left` to `right`, falling by `drop`. */
  #crossRow(row: number, left: number, right: number, drop: number): void {
    for (let column = Math.floor(left); ; column++) {
      const [from, to] = [Math.max(left, column), Math.min(right, column + 1)];
      const part = right > left ? (drop * (to - from)) / (right - left) : drop;
      const middle = (from + to) / 2 - column;
      this.#cells[row * (this.width + 2) + column] += part * (1 - middle);
      this.#cells[row * (this.width + 2) + column + 1] += part * middle;
      if (to >= right) return;
    }
  }
}

/** Coverage made all or nothing. A stroke that falls between two pixels keeps the one that has more of it. */
export function sharpen(coverage: Float64Array, width: number): Float64Array {
  const keepsStroke = (own: number, before = 0, after = 0): boolean =>
    own >= before && own > after && own + Math.max(before, after) >= 0.5;
  return coverage.map((own, i) => {
    const [left, right] = [i % width > 0 ? coverage[i - 1] : 0, (i + 1) % width > 0 ? coverage[i + 1] : 0];
    return +(own >= 0.5 || keepsStroke(own, left, right) || keepsStroke(own, coverage[i - width], coverage[i + width]));
  });
}
