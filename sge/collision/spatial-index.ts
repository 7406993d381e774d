// A loose grid with levels. An item sits in one cell, the one with its top-left corner, on the level whose cells are
// at least its size. So moving it costs the same whatever its size, and nothing is allocated.

/** What the index keeps on each item. The owner sets the edges, and then calls `update`. */
export class Indexed {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** -1 while it is in no index. */
  level = -1;
  column = 0;
  row = 0;
  nextInBucket: this | null = null;
  previousInBucket: this | null = null;
}

const SMALLEST_CELL = 32;
/** Cells grow fourfold by level. The last level has one cell for everything that is larger, or farther out. */
const LEVELS = 10;
const FARTHEST = 2 ** 34;
const CELL_SIZES = Array.from({ length: LEVELS }, (_, level) =>
  level < LEVELS - 1 ? SMALLEST_CELL * 4 ** level : Infinity,
);

function cellOf(position: number, level: number): number {
  return Math.floor(Math.max(-FARTHEST, Math.min(FARTHEST, position)) / CELL_SIZES[level]) | 0;
}

/** Finds the items whose boxes touch a box. */
export class SpatialIndex<Item extends Indexed> {
  #buckets: (Item | null)[] = new Array<Item | null>(64).fill(null);
  readonly #populations = new Int32Array(LEVELS);
  #size = 0;

  /** Adds an item, or moves it to where its edges now are. */
  update(item: Item): void {
    const extent = Math.max(item.right - item.left, item.bottom - item.top);
    let level = 0;
    while (level < LEVELS - 1 && !(extent <= CELL_SIZES[level])) level++;
    const column = cellOf(item.left, level);
    const row = cellOf(item.top, level);
    if (level === item.level && column === item.column && row === item.row) return;
    this.remove(item);
    // Sparse buckets spare a search the far items that share one, each a cache miss.
    if (8 * this.#size >= this.#buckets.length) this.#grow();
    item.level = level;
    item.column = column;
    item.row = row;
    this.#link(item);
    this.#populations[level]++;
    this.#size++;
  }

  /** Takes an item out, if it is in. */
  remove(item: Item): void {
    if (item.level < 0) return;
    const { nextInBucket: next, previousInBucket: previous } = item;
    if (next !== null) next.previousInBucket = previous;
    if (previous !== null) previous.nextInBucket = next;
    else this.#buckets[this.#bucketOf(item.level, item.column, item.row)] = next;
    this.#populations[item.level]--;
    this.#size--;
    item.level = -1;
    item.nextInBucket = item.previousInBucket = null;
  }

  /** Writes to the start of `found`, in no order, the items that overlap or touch a box, and says how many they are. */
  search(left: number, top: number, right: number, bottom: number, found: (Item | null)[]): number {
    let count = 0;
    for (let level = 0; level < LEVELS; level++) {
      if (this.#populations[level] === 0) continue;
      const firstColumn = cellOf(left, level) - 1;
      const firstRow = cellOf(top, level) - 1;
      const lastColumn = cellOf(right, level);
      const lastRow = cellOf(bottom, level);
      if ((lastColumn - firstColumn + 1) * (lastRow - firstRow + 1) > this.#buckets.length)
        return this.#searchAll(left, top, right, bottom, found);
      for (let row = firstRow; row <= lastRow; row++) {
        for (let column = firstColumn; column <= lastColumn; column++) {
          for (let item = this.#buckets[this.#bucketOf(level, column, row)]; item !== null; item = item.nextInBucket) {
            if (
              item.column === column &&
              item.row === row &&
              item.level === level &&
              touches(item, left, top, right, bottom)
            )
              found[count++] = item;
          }
        }
      }
    }
    return count;
  }

  #searchAll(left: number, top: number, right: number, bottom: number, found: (Item | null)[]): number {
    let count = 0;
    for (const first of this.#buckets) {
      for (let item = first; item !== null; item = item.nextInBucket)
        if (touches(item, left, top, right, bottom)) found[count++] = item;
    }
    return count;
  }

  #bucketOf(level: number, column: number, row: number): number {
    return (column + (Math.imul(row + 4099 * level, 0x9e3779b1) >> 8)) & (this.#buckets.length - 1);
  }

  #link(item: Item): void {
    const bucket = this.#bucketOf(item.level, item.column, item.row);
    const next = this.#buckets[bucket];
    item.nextInBucket = next;
    item.previousInBucket = null;
    if (next !== null) next.previousInBucket = item;
    this.#buckets[bucket] = item;
  }

  #grow(): void {
    const items: Item[] = [];
    for (const first of this.#buckets) for (let item = first; item !== null; item = item.nextInBucket) items.push(item);
    this.#buckets = new Array<Item | null>(4 * this.#buckets.length).fill(null);
    for (const item of items) this.#link(item);
  }
}

/** Whether an item overlaps or touches a box. */
export function touches(item: Indexed, left: number, top: number, right: number, bottom: number): boolean {
  return item.left <= right && item.right >= left && item.top <= bottom && item.bottom >= top;
}
