// The steps of loading that xSGE lets a game take by itself. Their dictionaries are Maps, and their tuples arrays.
import type { Dynamic } from "../../core/dynamic.js";
import { isPlainObject } from "../../core/signature.js";
import type { dsp, gfx } from "../../index.js";
import { entriesOf, type Dictionary, type ObjectClass } from "../subclassing.js";
import { Entry } from "./entry.js";
import { addLayers } from "./layers.js";
import { readTypes } from "./load.js";
import { MapLoading } from "./map.js";
import type { Placement } from "./placement.js";
import { parseColor, parseProperties } from "./properties.js";
import { decodeCells, FLIP_DIAGONAL, FLIP_X, FLIP_Y, MAX_CELLS } from "./tile-data.js";
import { TileLayer } from "./tile-layer.js";

/** What is known of a map's tiles, each by tile number: their classes, sprites, properties and alignments. */
export type TileTables = [
  tile_cls: Map<number, ObjectClass>,
  tile_sprites: Map<number, gfx.Sprite>,
  tile_kwargs: Map<number, Map<string, unknown>>,
  tile_objectalignment: Map<number, string | null>,
];

function loadingOf(tilemap: Dictionary<unknown>, directory: string, types: Dictionary<ObjectClass | null>): MapLoading {
  return new MapLoading(new Entry(tilemap, "tilemap"), directory, readTypes(types, "types"));
}

function useTables(map: MapLoading, [classes, sprites, properties, alignments]: TileTables): void {
  map.findTile = (gid) => ({
    kind: classes.get(gid) ?? null,
    sprite: sprites.get(gid) ?? null,
    properties: Object.fromEntries(properties.get(gid) ?? []),
    alignment: alignments.get(gid) ?? "",
  });
}

function placementAt(z: number, tint: string | null | undefined): Placement {
  return { x: 0, y: 0, z, tints: tint ? [parseColor(tint)] : [] };
}

/** Reads the tilesets of a parsed JSON map, whose file is in the folder `tmdir`. */
export function t_get_tilesets(
  tilemap: Dictionary<unknown>,
  tmdir: string,
  types: Dictionary<ObjectClass | null>,
): TileTables {
  const tables: TileTables = [new Map(), new Map(), new Map(), new Map()];
  const [classes, sprites, properties, alignments] = tables;
  for (const { firstGid, tileset } of loadingOf(tilemap, tmdir, types).loadTilesets()) {
    for (const id of tileset.ids) {
      const [gid, tile] = [firstGid + id, tileset.tile(id)!];
      if (tile.kind !== null) classes.set(gid, tile.kind);
      if (tile.sprite !== null) sprites.set(gid, tile.sprite);
      properties.set(gid, new Map(Object.entries(tile.properties)));
      alignments.set(gid, tile.alignment || null);
    }
  }
  return tables;
}

/** Makes the objects and the views of one layer at depth `z`, and gives them with the depth for the next layer. */
export function t_parse_layer(
  layer: Dictionary<unknown>,
  tilemap: Dictionary<unknown>,
  tmdir: string,
  tile_cls: TileTables[0],
  tile_sprites: TileTables[1],
  tile_kwargs: TileTables[2],
  tile_objectalignment: TileTables[3],
  types: Dictionary<ObjectClass | null>,
  z: number,
  tintcolor?: string | null | { tintcolor?: string | null },
): [objects: dsp.Object[], views: dsp.View[], z: number] {
  const map = loadingOf(tilemap, tmdir, types);
  useTables(map, [tile_cls, tile_sprites, tile_kwargs, tile_objectalignment]);
  const tint = isPlainObject(tintcolor) ? tintcolor.tintcolor : tintcolor;
  const next = addLayers(map, [new Entry(layer, "layer")], placementAt(z, tint));
  return [map.objects, map.views, next];
}

/** Makes the objects of one chunk of a tile layer. A layer that has no chunks is its own. */
export function t_parse_tilechunk(
  chunk: Dictionary<unknown>,
  tilemap: Dictionary<unknown>,
  layer: Dictionary<unknown>,
  tile_cls: TileTables[0],
  tile_sprites: TileTables[1],
  tile_kwargs: TileTables[2],
  default_cls: ObjectClass,
  default_kwargs: Dictionary<unknown>,
  types: Dictionary<ObjectClass | null>,
  z: number,
  tintcolor: string | null,
): dsp.Object[] {
  const map = loadingOf(tilemap, "", types);
  useTables(map, [tile_cls, tile_sprites, tile_kwargs, new Map()]);
  const source = new Entry(layer, "layer");
  const placement = { ...placementAt(z, tintcolor), x: source.number("offsetx"), y: source.number("offsety") };
  const properties = Object.fromEntries(entriesOf(default_kwargs));
  new TileLayer(map, source, placement, default_cls, properties).addChunk(new Entry(chunk, "chunk"));
  return map.objects;
}

/** The values in a list of custom properties, by name. Colours become Colors. */
export function t_get_properties(
  properties: readonly Dictionary<unknown>[] | Dictionary<unknown>,
): Map<string, Dynamic> {
  return new Map(Object.entries(parseProperties(properties)));
}

/** Splits a tile number into the tile, and whether it is flipped horizontally, vertically and diagonally. */
export function t_gid_parse(gid: number): [gid: number, horizontal: boolean, vertical: boolean, diagonal: boolean] {
  return [gid % FLIP_DIAGONAL, (gid & FLIP_X) !== 0, (gid & FLIP_Y) !== 0, (gid & FLIP_DIAGONAL) !== 0];
}

/** Reads a colour as Tiled writes it: `#RRGGBB` or `#AARRGGBB`, with or without the `#`. */
export function t_get_color(value: string): gfx.Color {
  return parseColor(value);
}

/** The tile numbers in a layer's data. The encoding is `"csv"` or `"base64"`, and the compression `"gzip"`, `"zlib"`, `"zstd"` or none. */
export function t_data_decode(
  data: string | readonly number[],
  encoding: string,
  compression: string | null,
): number[] {
  return Array.from(decodeCells(data, encoding, compression ?? "", MAX_CELLS));
}
