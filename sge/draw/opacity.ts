// Which parts of a picture are wholly opaque or wholly clear. Drawing can copy the first kind and skip the second.
import { kernels } from "./kernels.js";

/** Every pixel has an alpha of 0. */
export const CLEAR = 1;
/** Every pixel has an alpha of 255. */
export const OPAQUE = 2;
/** Neither of those. */
export const MIXED = 3;

/** The width of a cell in pixels. Smaller cells would skip more, but cost more calls of the kernels. */
export const CELL_WIDTH = 64;
/** The height of a cell in pixels. */
export const CELL_HEIGHT = 16;

/** `CLEAR`, `OPAQUE` or `MIXED` for each cell of a picture, and for all of it. */
export class OpacityMap {
  readonly columns: number;
  /** Row by row. */
  readonly cells: Uint8Array;
  readonly whole: number = 0;

  /** Surveys the pixels at an address in the arena. */
  constructor(address: number, width: number, height: number) {
    this.columns = Math.ceil(width / CELL_WIDTH);
    this.cells = new Uint8Array(this.columns * Math.ceil(height / CELL_HEIGHT));
    for (let y = 0, cell = 0; y < height; y += CELL_HEIGHT) {
      for (let x = 0; x < width; x += CELL_WIDTH, cell++) {
        const [across, down] = [Math.min(CELL_WIDTH, width - x), Math.min(CELL_HEIGHT, height - y)];
        this.cells[cell] = kernels().opacityOf(address + 4 * (y * width + x), 4 * width, across, down);
        this.whole |= this.cells[cell];
      }
    }
  }
}
