// The midpoint ellipse with pygame's choice of pixels, solved for each visible row instead of walked.
// A walk starts at the top, (0, b), and steps by columns while the curve is flat, then by rows.
// Here x and y count from the centre, and y points up.
import { clamp, firstWhere } from "../../core/numbers.js";
import type { Spans } from "./spans.js";

/** One quarter of an ellipse with half-axes `a` and `b`. */
class Quarter {
  constructor(
    readonly a: number,
    readonly b: number,
  ) {}

  /** The last column of row `y` on the flat part: the last whose midpoint below is inside. -1 above the top. */
  flatEnd(y: number): number {
    const { a, b } = this;
    if (y > b) return -1;
    if (y <= 0) return Infinity;
    return Math.ceil(Math.sqrt((a * a * (2 * (b - y) + 1) * (2 * (b + y) - 1)) / (4 * b * b))) - 1;
  }

  /** The first column of row `y` on the flat part. */
  flatStart(y: number): number {
    return this.flatEnd(y + 1) + 1;
  }

  /** Whether the curve falls by at least one row a column at (x, y). */
  isSteep(x: number, y: number): boolean {
    return this.b * this.b * x >= this.a * this.a * y;
  }

  /** The column of row `y` on the steep part, for a walk that turned steep at (turnX, turnY). */
  steepColumn(y: number, turnX: number, turnY: number): number {
    const { a, b } = this;
    const nearest = Math.floor(Math.sqrt((a * a * Math.max(0, (b - y) * (b + y))) / (b * b)) + 0.5);
    return clamp(nearest, turnX, turnX + turnY - y);
  }
}

/** The outer edge, which may turn steep in the middle of a row. */
class Edge extends Quarter {
  readonly turnY = firstWhere(
    0,
    this.b,
    (y) => !this.isSteep(Math.max(this.flatStart(y + 1), this.flatEnd(y + 1)), y + 1),
  );
  readonly turnX = firstWhere(this.flatStart(this.turnY), this.a + 1, (x) => this.isSteep(x, this.turnY));

  first(y: number): number {
    return y >= this.turnY ? this.flatStart(y) : this.last(y);
  }

  last(y: number): number {
    return y > this.turnY ? this.flatEnd(y) : this.steepColumn(y, this.turnX, this.turnY);
  }
}

/** The inner edge of an outline. It turns steep only at the start of a row, and then waits for the outer edge to turn. */
class InnerEdge extends Quarter {
  readonly turnY = firstWhere(0, this.b, (y) => !this.isSteep(this.flatStart(y + 1), y + 1));

  column(y: number, outerTurnY: number): number {
    const waited = Math.max(0, this.turnY - Math.max(y, outerTurnY));
    if (y + waited >= this.turnY) return this.flatStart(y + waited);
    return this.steepColumn(y + waited, this.flatStart(this.turnY), this.turnY);
  }
}

/** Scans the outline of the ellipse in a box, growing inward, or all of it if `thickness` reaches the centre. */
export function scanEllipse(
  spans: Spans,
  x: number,
  y: number,
  width: number,
  height: number,
  thickness: number,
): void {
  if (width <= 1 || height <= 1) {
    spans.addBox(x, y, width, height);
    return;
  }
  const outer = new Edge(Math.floor(width / 2), Math.floor(height / 2));
  const solid = 2 * thickness >= Math.min(width, height);
  const inner = solid ? null : new InnerEdge(outer.a - thickness + 1, outer.b - thickness + 1);
  // In a box of even size the halves overlap by a pixel.
  const [centerLeft, centerRight] = [x + outer.a, x + width - 1 - outer.a];
  const [centerTop, centerBottom] = [y + outer.b, y + height - 1 - outer.b];

  const scanRow = (row: number, level: number): void => {
    const last = outer.last(level);
    if (inner === null || level >= inner.b) {
      spans.add(
        row,
        Math.min(centerLeft - last, centerRight + last),
        Math.max(centerLeft - last, centerRight + last) + 1,
      );
      return;
    }
    const column = inner.column(level, outer.turnY);
    const near = Math.min(outer.first(level), column);
    const far = Math.max(last, column);
    spans.add(row, centerLeft - far, centerLeft - near + 1);
    spans.add(row, centerRight + near, centerRight + far + 1);
  };
  const end = Math.min(y + height, spans.bottom);
  for (let row = Math.max(y, spans.top); row < end; row++) {
    if (row <= centerTop) scanRow(row, centerTop - row);
    if (row >= centerBottom) scanRow(row, row - centerBottom);
  }
}
