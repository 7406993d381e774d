// Goes through a map's layers, and the groups that they are in.
import { Decoration } from "./classes.js";
import { MAX_DEPTH, within, type Entry } from "./entry.js";
import { readImage } from "./files.js";
import type { MapLoading } from "./map.js";
import { addObjects, addViews } from "./object-layer.js";
import { tinted, type Placement } from "./placement.js";
import { colorOf, propertiesOf } from "./properties.js";
import { TileLayer } from "./tile-layer.js";
import { classFor } from "./tileset.js";

function placementOf(map: MapLoading, layer: Entry, outer: Placement, isTileLayer: boolean): Placement {
  // `x` and `y` count cells. Those of a tile layer are read with its data.
  const [column, row] = isTileLayer ? [0, 0] : [layer.number("x"), layer.number("y")];
  const tint = colorOf(layer, "tintcolor");
  return {
    x: outer.x + layer.number("offsetx") + column * map.layout.tileWidth,
    y: outer.y + layer.number("offsety") + row * map.layout.tileHeight,
    z: outer.z,
    tints: tint === null ? outer.tints : [...outer.tints, tint],
  };
}

/** Adds what one layer holds. For a group, it gives the layers in it and their placement instead. */
function addContents(map: MapLoading, layer: Entry, outer: Placement): { layers: Entry[]; inner: Placement } | null {
  const type = layer.choice("type", ["tilelayer", "objectgroup", "imagelayer", "group"]);
  const placement = placementOf(map, layer, outer, type === "tilelayer");
  if (type === "group") return { layers: layer.entries("layers"), inner: placement };
  const kind = classFor(map.types, [layer.name, layer.string("class")]);
  if (type === "tilelayer") {
    const tiles = new TileLayer(map, layer, placement, kind ?? Decoration, propertiesOf(layer));
    for (const chunk of [layer, ...layer.entries("chunks")]) tiles.addChunk(chunk);
  } else if (type === "imagelayer") {
    const file = layer.string("image");
    const image = file === "" ? null : readImage(map.directory, file, colorOf(layer, "transparentcolor"));
    const keywords = { sprite: tinted(image, placement.tints), ...propertiesOf(layer), z: placement.z };
    map.add(kind ?? Decoration, placement.x, placement.y, keywords);
  } else if (layer.name === "views") addViews(map, layer, placement);
  else addObjects(map, layer, placement, kind);
  return null;
}

/** Adds some layers, each one in front of the last, and gives the depth for the next. A group takes no depth itself. */
export function addLayers(map: MapLoading, layers: readonly Entry[], outer: Placement, depth = 0): number {
  let { z } = outer;
  for (const layer of layers) {
    const group = within(`layer ${JSON.stringify(layer.raw("name") ?? "")}`, () => {
      if (depth > MAX_DEPTH) throw new RangeError(`it is inside more than ${MAX_DEPTH} groups.`);
      return addContents(map, layer, { ...outer, z });
    });
    z = group === null ? z + 1 : addLayers(map, group.layers, group.inner, depth + 1);
  }
  return z;
}
