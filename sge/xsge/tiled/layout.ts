// Where the cells of a map are.
import type { Entry } from "./entry.js";

/** The geometry of a map. A staggered map is a hexagonal one whose hexagons have sides of no length. */
export class Layout {
  readonly orientation: "orthogonal" | "isometric" | "staggered" | "hexagonal";
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** The axis along which every other column or row is shifted across, if any is. */
  readonly #stagger: "x" | "y" | null;
  /** The parity of the columns or rows that are shifted. */
  readonly #shifted: number;
  /** How far each column or row along that axis reaches into the next, in pixels. */
  readonly #overlap: number;

  constructor(map: Entry) {
    this.orientation = map.choice("orientation", ["orthogonal", "isometric", "staggered", "hexagonal"]);
    this.tileWidth = map.whole("tilewidth", 1, 32);
    this.tileHeight = map.whole("tileheight", 1, 32);
    const isHexagonal = this.orientation === "hexagonal";
    this.#stagger = isHexagonal || this.orientation === "staggered" ? map.choice("staggeraxis", ["y", "x"]) : null;
    this.#shifted = map.choice("staggerindex", ["odd", "even"]) === "odd" ? 1 : 0;
    const side = isHexagonal ? map.number("hexsidelength", 12) : 0;
    this.#overlap = ((this.#stagger === "x" ? this.tileWidth : this.tileHeight) - side) / 2;
  }

  /** The top-left corner of a cell, in pixels. */
  corner(column: number, row: number): [x: number, y: number] {
    const { tileWidth: width, tileHeight: height } = this;
    if (this.#stagger === null) return [column * width, row * height];
    const shift = ((this.#stagger === "x" ? column : row) & 1) === this.#shifted ? 0.5 : 0;
    return this.#stagger === "x"
      ? [column * (width - this.#overlap), (row + shift) * height]
      : [(column + shift) * width, row * (height - this.#overlap)];
  }

  /** The size of the room for some columns and rows. As in xSGE, a staggered map's shifted tiles stick out of it. */
  size(columns: number, rows: number): [width: number, height: number] {
    const { tileWidth: width, tileHeight: height } = this;
    if (this.#stagger === null) return [columns * width, rows * height];
    const along = (count: number, tile: number): number => Math.ceil(count * (tile - this.#overlap) + this.#overlap);
    const shift = this.orientation === "hexagonal" ? 0.5 : 0;
    return this.#stagger === "x"
      ? [along(columns, width), Math.ceil((rows + shift) * height)]
      : [Math.ceil((columns + shift) * width), along(rows, height)];
  }

  /** How a TileGrid draws the cells from one on, or `null` if no grid has their pattern. */
  gridFrom(column: number, row: number): { render_method: string; meta: number } | null {
    if (this.orientation === "orthogonal") return { render_method: "orthogonal", meta: 0 };
    // A grid shifts its second column or row, never its first.
    if (this.#stagger === null || ((this.#stagger === "x" ? column : row) & 1) === this.#shifted) return null;
    if (this.orientation === "staggered") return this.#stagger === "y" ? { render_method: "isometric", meta: 0 } : null;
    return { render_method: this.#stagger === "x" ? "hexagonal" : "isohex", meta: this.#overlap };
  }
}
