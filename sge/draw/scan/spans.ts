/** A list this long is let go when it is next reset, so one huge drawing does not hold memory for good. */
const KEPT_LENGTH = 2 ** 18;

/**
 * What a scanner writes: stretches of rows, cut to a window. They go in by the shape's coordinates and are
 * stored by the window's.
 */
export class Spans {
  /** Four numbers a span: row, first column, column past the last, and colour. */
  data = new Int32Array(1024);
  /** The numbers in use. */
  length = 0;
  /** The colour of the spans added next. */
  color = 0;
  /** The window, in the shape's coordinates; `right` and `bottom` lie outside it. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  /** Empties the list and sets the window. */
  reset(left: number, top: number, width: number, height: number): void {
    if (this.data.length > KEPT_LENGTH) this.data = new Int32Array(1024);
    this.length = 0;
    this.left = left;
    this.top = top;
    this.right = left + width;
    this.bottom = top + height;
  }

  /** Adds the columns from `from` up to but not including `to`, in a row that must be inside the window. */
  add(row: number, from: number, to: number): void {
    const first = Math.max(from, this.left);
    const end = Math.min(to, this.right);
    if (first < end) this.push(row - this.top, first - this.left, end - this.left, this.color);
  }

  /** Adds a box, anywhere. */
  addBox(x: number, y: number, width: number, height: number): void {
    const end = Math.min(y + height, this.bottom);
    for (let row = Math.max(y, this.top); row < end; row++) this.add(row, x, x + width);
  }

  /** Whether a pixel is inside the window. */
  holds(x: number, y: number): boolean {
    return x >= this.left && x < this.right && y >= this.top && y < this.bottom;
  }

  /** Lengthens the list by some spans, for the caller to write, and gives `data`. */
  extend(count: number): Int32Array {
    this.length += 4 * count;
    if (this.length > this.data.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.data);
      this.data = grown;
    }
    return this.data;
  }

  /** Adds a span that is already in the window's coordinates. */
  push(row: number, from: number, to: number, color: number): void {
    const at = this.length;
    const data = this.extend(1);
    data[at] = row;
    data[at + 1] = from;
    data[at + 2] = to;
    data[at + 3] = color;
  }
}
