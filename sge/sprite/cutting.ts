// Cuts sheets into frames, whether they come from a file or from another sprite.
import { round } from "../core/numbers.js";
import { Frames } from "../draw/frames.js";
import { checkSize, Surface } from "../draw/surface.js";
import { cutTiles, type Grid } from "./sheets.js";

/** The tiles of a sheet, row by row. As in Python, a grid without rows or columns gives blank frames, at least one. */
export function cutTileset(sheet: Surface, grid: Grid): Frames {
  const { x, y, columns, rows } = grid;
  const [width, height] = [round(grid.width), round(grid.height)];
  if (columns > 0 && rows > 0) {
    // A fraction of a pixel is lost from each tile's size, but not from the distance to the next.
    const [xsep, ysep] = [grid.xsep + (grid.width - width), grid.ysep + (grid.height - height)];
    return cutTiles(sheet, { x, y, columns, rows, xsep, ysep, width, height });
  }
  const length = Math.max(1, columns * rows);
  checkSize(width, height, length);
  const blanks = Array.from({ length }, () => new Surface(width, height));
  return new Frames(width, height, blanks);
}

/** The equal cells of each frame in turn, as they show. Columns and rows of pixels that are left over are dropped. */
export function cutGrid(sheets: Frames, columns: number, rows: number): Frames {
  const [width, height] = [Math.floor(sheets.width / columns), Math.floor(sheets.height / rows)];
  if (width === 0 || height === 0)
    throw new RangeError(
      `Cannot split a sprite of ${sheets.width}×${sheets.height} pixels into ${columns}×${rows} frames.`,
    );
  checkSize(width, height, columns * rows * sheets.surfaces.length);
  const grid = { x: 0, y: 0, columns, rows, xsep: 0, ysep: 0, width, height };
  const cells = sheets.surfaces.flatMap((_, index) => cutTiles(sheets.shown(index), grid).surfaces);
  return new Frames(width, height, cells);
}
