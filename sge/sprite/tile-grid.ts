import { CALLS_INIT, Initializable, nameClass } from "../core/classes.js";
import { count, number, positive, string, wrongType } from "../core/readers.js";
import { nullable, optional, required, signature, type Call } from "../core/signature.js";
import { NORMAL } from "../draw/blend-mode.js";
import { blit } from "../draw/blit.js";
import { FRAMES, anySprite } from "../draw/frames.js";
import type { Surface } from "../draw/surface.js";
import type { BaseSprite } from "./base-sprite.js";
import { DRAW, IN_USE, reshaped, setOriginAndBox } from "./graphic.js";
import type { OriginOptions } from "./options.js";
import { BBOX, ORIGIN } from "./parameters.js";
import { Sprite } from "./sprite.js";

/** The optional arguments of `new TileGrid`. */
export interface TileGridOptions extends OriginOptions {
  /** `"orthogonal"`, `"isometric"`, `"hexagonal"` or `"isohex"`. Default: `null`, which is orthogonal. */
  render_method?: string | null;
  /** The number of tiles in a row. Default: 1. */
  section_length?: number;
  /** The width of a tile, in pixels. Default: 16. */
  tile_width?: number;
  /** The height of a tile, in pixels. Default: 16. */
  tile_height?: number;
  /** How far hexagons overlap, in pixels: across for `"hexagonal"`, down for `"isohex"`. Default: 0. */
  meta?: number;
  /** The bounding box's left edge, in pixels from the origin. Default: `null`, which is the grid's left edge. */
  bbox_x?: number | null;
  /** The bounding box's top edge, in pixels from the origin. Default: `null`, which is the grid's top edge. */
  bbox_y?: number | null;
  /** The bounding box's width in pixels. Default: `null`, which is `width - bbox_x`. */
  bbox_width?: number | null;
  /** The bounding box's height in pixels. Default: `null`, which is `height - bbox_y`. */
  bbox_height?: number | null;
}

function tileList(value: (BaseSprite | null)[], label: string): (BaseSprite | null)[] {
  if (!Array.isArray(value)) throw wrongType(label, "an array", value);
  for (const tile of value) if (tile) anySprite(tile, `${label}: each`);
  return value;
}

const NEW = signature<{ tiles: (BaseSprite | null)[] } & TileGridOptions>("TileGrid")(
  required("tiles", tileList),
  nullable("render_method", string),
  optional("section_length", count, 1),
  optional("tile_width", positive, 16),
  optional("tile_height", positive, 16),
  optional("meta", number, 0),
  ...ORIGIN,
  ...BBOX,
);

/** The distances between columns and between rows, and how far odd rows shift right and odd columns down. */
type Spacing = [across: number, down: number, rowShift: number, columnShift: number];

function spacingOf({ render_method, tile_width: width, tile_height: height, meta }: TileGrid): Spacing {
  if (render_method === "isometric") return [width, height / 2, width / 2, 0];
  if (render_method === "hexagonal") return [width - meta, height, 0, height / 2];
  if (render_method === "isohex") return [width, height - meta, width / 2, 0];
  return [width, height, 0, 0];
}

/** The first and last index, of `length`, of the tiles that may show between 0 and `limit`. */
function visibleRange(start: number, step: number, reach: number, limit: number, length: number): [number, number] {
  if (step <= 0) return [0, length - 1];
  return [Math.max(0, Math.floor((-start - reach) / step)), Math.min(length - 1, Math.floor((limit - start) / step))];
}

/** The indexes of the tiles that are being drawn. It is kept so that a frame allocates nothing. */
const showing: number[] = [];

/** Draws the tiles that show of a grid whose corner is at (x, y). */
function drawTiles(target: Surface, grid: TileGrid, x: number, y: number, mode: number): void {
  const { tiles, section_length: columns, tile_width: width, tile_height: height } = grid;
  const [across, down, rowShift, columnShift] = spacingOf(grid);
  const rows = Math.ceil(tiles.length / columns);
  const [firstColumn, lastColumn] = visibleRange(x, across, width + rowShift, target.width, columns);
  const [firstRow, lastRow] = visibleRange(y, down, height + columnShift, target.height, rows);
  let count = 0;
  let overlap = rowShift !== 0 || columnShift !== 0;
  for (let row = firstRow; row <= lastRow; row++) {
    const end = Math.min(tiles.length - 1, row * columns + lastColumn);
    for (let at = row * columns + firstColumn; at <= end; at++) {
      const tile = tiles[at];
      if (!tile) continue;
      showing[count++] = at;
      overlap ||= tile[FRAMES].width > width;
    }
  }
  // Column by column, as in Python, decides which of two overlapping tiles is in front. Where none overlap, rows are quicker.
  const order = overlap ? showing.slice(0, count).sort((a, b) => (a % columns) - (b % columns)) : showing;
  for (let i = 0; i < count; i++) {
    const row = (order[i] / columns) | 0;
    const column = order[i] - row * columns;
    const left = Math.floor(x + column * across + (row & 1) * rowShift);
    const top = Math.floor(y + row * down + (column & 1) * columnShift);
    blit(target, tiles[order[i]]![FRAMES].shown(0), left, top, mode);
  }
}

/** A grid of sprites that is drawn as one, at the cost of the tiles that show. It cannot be drawn on or transformed. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- the methods are defined below
export class TileGrid extends Initializable {
  /** @internal */
  static override readonly [CALLS_INIT] = true;
  /** The tiles, row by row, with `null` for a gap. Each shows its first frame, whatever its origin. Changes show at once. */
  tiles: (BaseSprite | null)[] = [];
  /** How the tiles are laid out: `"orthogonal"`, `"isometric"`, `"hexagonal"` or `"isohex"`. Anything else is orthogonal. */
  render_method: string | null = null;
  /** The number of tiles in a row. */
  section_length = 1;
  /** The width of a tile, in pixels. */
  tile_width = 16;
  /** The height of a tile, in pixels. */
  tile_height = 16;
  /** How far hexagons overlap, in pixels: across for `"hexagonal"`, down for `"isohex"`. */
  meta = 0;
  /** This is only here to match Sprite. Each tile has its own transparency. */
  transparent = true;
  /** This is only here to match Sprite. A grid is not animated. */
  fps = 0;
  /** This is only here to match Sprite. A grid is not animated. */
  speed = 0;
  /** This is only here to match Sprite. A grid starts without a name. */
  name: string | null = null;
  /** The number of frames, which is always 1. */
  readonly frames = 1;
  /** @internal */
  [IN_USE] = false;
  #originX = 0;
  #originY = 0;
  #box = { x: 0, y: 0, width: 0, height: 0 };

  static {
    nameClass(this, "TileGrid");
  }

  /** Makes a grid of some tiles, given row by row with `null` for a gap. It keeps that very array. */
  constructor(tiles: (BaseSprite | null)[], options?: TileGridOptions);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    super();
    this.__init__(...args);
  }

  /** Sets the tiles and the attributes, from the constructor's arguments. An override may call it when it likes. */
  override __init__(...args: unknown[]): void {
    const values = NEW.read(args);
    const { tiles, render_method, section_length, tile_width, tile_height, meta } = values;
    Object.assign(this, { tiles, render_method, section_length, tile_width, tile_height, meta });
    setOriginAndBox(this, values);
  }

  /** The width of the whole grid, in pixels. Setting it does nothing. */
  get width(): number {
    const [across, , rowShift] = spacingOf(this);
    return (this.section_length - 1) * across + this.tile_width + rowShift;
  }
  set width(_ignored: number) {}

  /** The height of the whole grid, in pixels. Setting it does nothing. */
  get height(): number {
    const [, down, , columnShift] = spacingOf(this);
    return (Math.ceil(this.tiles.length / this.section_length) - 1) * down + this.tile_height + columnShift;
  }
  set height(_ignored: number) {}

  /** The origin's distance from the grid's left edge, in pixels. */
  get origin_x(): number {
    return this.#originX;
  }
  set origin_x(value: number) {
    this.#originX = number(value, "origin_x");
    reshaped(this);
  }

  /** The origin's distance from the grid's top edge, in pixels. */
  get origin_y(): number {
    return this.#originY;
  }
  set origin_y(value: number) {
    this.#originY = number(value, "origin_y");
    reshaped(this);
  }

  /** The left edge of the suggested bounding box, in pixels from the origin. `null` sets it to the grid's left edge. */
  get bbox_x(): number {
    return this.#box.x;
  }
  set bbox_x(value: number | null) {
    this.#box.x = number(value ?? 0 - this.origin_x, "bbox_x");
  }

  /** The top edge of the suggested bounding box, in pixels from the origin. `null` sets it to the grid's top edge. */
  get bbox_y(): number {
    return this.#box.y;
  }
  set bbox_y(value: number | null) {
    this.#box.y = number(value ?? 0 - this.origin_y, "bbox_y");
  }

  /** The width of the suggested bounding box, in pixels. `null` sets it to `width - bbox_x`. */
  get bbox_width(): number {
    return this.#box.width;
  }
  set bbox_width(value: number | null) {
    this.#box.width = number(value ?? this.width - this.bbox_x, "bbox_width");
  }

  /** The height of the suggested bounding box, in pixels. `null` sets it to `height - bbox_y`. */
  get bbox_height(): number {
    return this.#box.height;
  }
  set bbox_height(value: number | null) {
    this.#box.height = number(value ?? this.height - this.bbox_y, "bbox_height");
  }

  /** Makes another grid with the same attributes, and its own array of the same sprites. */
  copy(): this {
    const options = Object.fromEntries(
      NEW.names.slice(1).map((name): [string, unknown] => [name, Reflect.get(this, name)]),
    );
    const copy = new (this.constructor as typeof TileGrid)([...this.tiles], options);
    // A subclass's constructor may have ignored what it was given.
    Object.assign(copy, options, { tiles: [...this.tiles] });
    return copy as this;
  }

  /** Draws the whole grid on a new sprite. */
  render(): Sprite {
    const sprite = new Sprite({ width: this.width, height: this.height });
    drawTiles(sprite[FRAMES].writable(0), this, 0, 0, NORMAL);
    return sprite;
  }

  /** Saves what `render` gives to an image file. */
  save(fname: string | URL): void {
    this.render().save(fname);
  }

  /** @internal */
  [DRAW](target: Surface, _frame: number, x: number, y: number, mode: number): void {
    drawTiles(target, this, x, y, mode);
  }
}

const IGNORED = ["append_frame", "insert_frame", "delete_frame", "draw_dot", "draw_line", "draw_rectangle", "draw_ellipse",
  "draw_circle", "draw_polygon", "draw_sprite", "draw_text", "draw_erase", "draw_clear", "draw_lock", "draw_unlock",
  "mirror", "flip", "rotate"] as const; // prettier-ignore

/** Sprite's methods that a grid has too, and that do nothing. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging
export interface TileGrid extends Record<(typeof IGNORED)[number], (...args: unknown[]) => void> {}

for (const name of IGNORED)
  Object.defineProperty(TileGrid.prototype, name, { value() {}, writable: true, configurable: true });
