// Tile layers. Plain tiles join one TileGrid for each chunk; any other tile becomes an object.
import { gfx } from "../../index.js";
import type { Keywords, ObjectClass } from "../subclassing.js";
import { AnimatedGrid } from "./animated-grid.js";
import { Decoration } from "./classes.js";
import { within, type Entry } from "./entry.js";
import type { MapLoading } from "./map.js";
import { posed, poseOf, tinted, type Placement } from "./placement.js";
import { decodeCells, GID_BITS } from "./tile-data.js";

/** What every cell of a layer with one tile number and one set of flags becomes. */
interface Recipe {
  readonly kind: ObjectClass;
  readonly keywords: Keywords;
  /** How far below the top of its cell it begins, in pixels: a tile of another height stands on the cell's bottom. */
  readonly drop: number;
  /** Its picture in a grid, or `null` if it needs an object. */
  readonly plain: gfx.Sprite | null;
}

/** A tile layer while it is loaded. */
export class TileLayer {
  readonly #recipes = new Map<number, Recipe>();

  /** `kind` and `properties` are for the tiles that have none of their own. */
  constructor(
    private readonly map: MapLoading,
    private readonly source: Entry,
    private readonly placement: Placement,
    private readonly kind: ObjectClass,
    private readonly properties: Keywords,
  ) {}

  /** Adds a rectangle of cells: the layer itself, or a chunk of an infinite one. */
  addChunk(chunk: Entry): void {
    const { map, placement } = this;
    const columns = chunk.whole("width", 0, map.source.number("width", 1));
    const cells = this.#cellsOf(chunk, columns);
    const [firstColumn, firstRow] = [chunk.number("x"), chunk.number("y")];
    const pattern = map.layout.gridFrom(firstColumn, firstRow);
    const tiles = new Array<gfx.Sprite | null>(cells.length).fill(null);
    const loose: number[] = [];
    const shown = new Set<gfx.Sprite>();
    let recipe: Recipe | undefined;
    for (let i = 0, last = 0; i < cells.length; i++) {
      if (cells[i] === 0) continue;
      if (cells[i] !== last) {
        recipe = this.#recipe((last = cells[i]));
        if (pattern !== null && recipe.plain !== null) shown.add(recipe.plain);
      }
      if (pattern !== null && recipe!.plain !== null) tiles[i] = recipe!.plain;
      else map.expectObjects(loose.push(i));
    }
    if (chunk !== this.source) this.#growMap(cells, columns, firstColumn, firstRow);

    for (const i of loose) {
      const [column, row] = [firstColumn + (i % columns), firstRow + Math.floor(i / columns)];
      const [x, y] = map.layout.corner(column, row);
      const { kind, keywords, drop } = this.#recipe(cells[i]);
      within(
        () => `the tile in column ${column}, row ${row}`,
        () => map.add(kind, x + placement.x, y + drop + placement.y, { ...keywords }),
      );
    }
    if (pattern === null || shown.size === 0) return;
    const { tileWidth: tile_width, tileHeight: tile_height } = map.layout;
    const sprite = new gfx.TileGrid(tiles, { ...pattern, section_length: columns, tile_width, tile_height });
    const [left, top] = map.layout.corner(firstColumn, firstRow);
    const place = [left + placement.x, top + placement.y, placement.z] as const;
    const isAnimated = [...shown].some((tile) => tile.frames > 1);
    map.objects.push(isAnimated ? new AnimatedGrid(...place, sprite) : new Decoration(...place, { sprite }));
  }

  #cellsOf(chunk: Entry, columns: number): Uint32Array {
    const data = chunk.raw("data");
    if (data === undefined) return new Uint32Array();
    const rows = chunk.whole("height", 0, this.map.source.number("height", 1));
    this.map.reserveCells(columns * rows);
    const { source } = this;
    const cells = decodeCells(data, source.string("encoding", "csv"), source.string("compression"), columns * rows);
    if (cells.length !== columns * rows && cells.length > 0) {
      const count = cells.length > columns * rows ? "more" : cells.length;
      throw new RangeError(
        `it is ${columns} by ${rows}, so it needs ${columns * rows} tiles, but its data has ${count}.`,
      );
    }
    return cells;
  }

  /** An infinite map's own size says nothing of where its tiles are. */
  #growMap(cells: Uint32Array, columns: number, firstColumn: number, firstRow: number): void {
    const { map } = this;
    for (let i = 0; i < cells.length; i++) {
      if (cells[i] === 0) continue;
      map.columns = Math.max(map.columns, firstColumn + (i % columns) + 1);
      map.rows = Math.max(map.rows, firstRow + Math.floor(i / columns) + 1);
    }
  }

  #recipe(cell: number): Recipe {
    let recipe = this.#recipes.get(cell);
    if (recipe === undefined) this.#recipes.set(cell, (recipe = this.#makeRecipe(cell)));
    return recipe;
  }

  #makeRecipe(cell: number): Recipe {
    const { layout } = this.map;
    const tile = this.map.findTile(cell & GID_BITS);
    const sprite = tinted(tile?.sprite ?? null, this.placement.tints);
    const pose = poseOf(cell, layout);
    const kind = tile?.kind ?? this.kind;
    const isPlain =
      kind === Decoration &&
      sprite?.width === layout.tileWidth &&
      sprite.height === layout.tileHeight &&
      (pose.image_rotation ?? 0) % 90 === 0 &&
      Object.keys(tile!.properties).length === 0;
    return {
      kind,
      keywords: { ...this.properties, z: this.placement.z, sprite, ...pose, ...tile?.properties },
      drop: sprite === null ? 0 : layout.tileHeight - sprite.height,
      plain: isPlain ? posed(sprite, pose) : null,
    };
  }
}
