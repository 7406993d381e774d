import { count, number, positive, string, wrongType } from "../core/readers.js";
import { nullable, optional, required, Signature, type Args, type Options } from "../core/signature.js";
import { NORMAL } from "../draw/blend-mode.js";
import { blit } from "../draw/blit.js";
import { FRAMES, hasFrames } from "../draw/frames.js";
import type { Surface } from "../draw/surface.js";
import type { BaseSprite } from "./base-sprite.js";
import { DRAW, Graphic, place } from "./graphic.js";
import { BBOX, ORIGIN } from "./parameters.js";
import { Sprite } from "./sprite.js";

function tileList(value: (BaseSprite | null)[], label: string): (BaseSprite | null)[] {
  if (!Array.isArray(value)) throw wrongType(label, "an array", value);
  for (const tile of value) if (tile) hasFrames(tile, `${label}: each`);
  return value;
}

const NEW = new Signature(
  "TileGrid",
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

/** A grid of sprites that is drawn as one, at the cost of the tiles that show. It cannot be drawn on or transformed. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- the methods are defined below
export class TileGrid extends Graphic {
  /** Row by row, `null` for a gap. Each shows its first frame, whatever its origin. Changes show at once. */
  tiles: (BaseSprite | null)[];
  /** `"orthogonal"`, `"isometric"`, `"hexagonal"` or `"isohex"`; anything else is orthogonal. */
  render_method: string | null;
  /** The tiles in a row. */
  section_length: number;
  tile_width: number;
  tile_height: number;
  /** How far hexagons overlap: across for `"hexagonal"`, down for `"isohex"`. */
  meta: number;
  /** These five are only here to match Sprite. */
  transparent = true;
  fps = 0;
  speed = 0;
  readonly name = null;
  readonly frames = 1;

  constructor(tiles: (BaseSprite | null)[], options?: Options<typeof NEW>);
  constructor(...args: Args<typeof NEW>);
  constructor(...args: unknown[]) {
    super();
    const [tiles, method, length, width, height, meta, ...placement] = NEW.read(args);
    [this.tiles, this.render_method, this.section_length] = [tiles, method, length];
    [this.tile_width, this.tile_height, this.meta] = [width, height, meta];
    place(this, placement);
  }

  /** Of the whole grid. Setting it does nothing. */
  get width(): number {
    const [across, , rowShift] = spacingOf(this);
    return (this.section_length - 1) * across + this.tile_width + rowShift;
  }
  set width(_ignored: number) {}

  /** Of the whole grid. Setting it does nothing. */
  get height(): number {
    const [, down, , columnShift] = spacingOf(this);
    return (Math.ceil(this.tiles.length / this.section_length) - 1) * down + this.tile_height + columnShift;
  }
  set height(_ignored: number) {}

  /** Another grid with the same attributes and its own array of the same sprites. */
  copy(): this {
    const options = Object.fromEntries(
      NEW.names.slice(1).map((name): [string, unknown] => [name, Reflect.get(this, name)]),
    );
    return new (this.constructor as typeof TileGrid)([...this.tiles], options) as this;
  }

  /** The whole grid as one sprite. */
  render(): Sprite {
    const sprite = new Sprite({ width: this.width, height: this.height });
    this[DRAW](sprite[FRAMES].writable(0), 0, 0, 0, NORMAL);
    return sprite;
  }

  /** Saves what `render` gives. */
  save(fname: string | URL): void {
    this.render().save(fname);
  }

  [DRAW](target: Surface, _frame: number, x: number, y: number, mode: number): void {
    const { tiles, section_length: columns } = this;
    const [across, down, rowShift, columnShift] = spacingOf(this);
    const [firstColumn, lastColumn] = visibleRange(x, across, this.tile_width + rowShift, target.width, columns);
    const [firstRow, lastRow] = visibleRange(
      y,
      down,
      this.tile_height + columnShift,
      target.height,
      Math.ceil(tiles.length / columns),
    );
    // Column by column, as in Python, decides which of two overlapping tiles is in front. Where none overlap, rows are quicker.
    const byRows = rowShift === 0 && columnShift === 0;
    for (let outer = byRows ? firstRow : firstColumn; outer <= (byRows ? lastRow : lastColumn); outer++) {
      for (let inner = byRows ? firstColumn : firstRow; inner <= (byRows ? lastColumn : lastRow); inner++) {
        const column = byRows ? inner : outer;
        const row = byRows ? outer : inner;
        const tile = tiles[row * columns + column];
        if (!tile) continue;
        const left = Math.floor(x + column * across + (row & 1) * rowShift);
        blit(target, tile[FRAMES].shown(0), left, Math.floor(y + row * down + (column & 1) * columnShift), mode);
      }
    }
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
