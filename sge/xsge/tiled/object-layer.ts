// Object layers: shapes, tile objects, and the layer named "views".
import { dsp, gfx } from "../../index.js";
import type { Keywords, ObjectClass } from "../subclassing.js";
import { Decoration, Ellipse, Point, Polygon, Polyline, Rectangle } from "./classes.js";
import { within, type Entry } from "./entry.js";
import type { MapLoading } from "./map.js";
import { poseOf, tinted, type Placement } from "./placement.js";
import { colorOf, propertiesOf } from "./properties.js";
import { GID_BITS } from "./tile-data.js";
import { classFor, type Tile } from "./tileset.js";

/** What an object's form gives it. */
interface Form {
  /** The class that it has if the game names none. */
  readonly kind: ObjectClass;
  /** From its position in the map to its origin in the room, in pixels. */
  readonly shift?: readonly [x: number, y: number];
  readonly keywords: Keywords;
}

/** Where the position of a tile object is in its picture, as shares of its width and height. */
const ANCHORS = new Map(
  Object.entries({
    topleft: [0, 0],
    top: [0.5, 0],
    topright: [1, 0],
    left: [0, 0.5],
    center: [0.5, 0.5],
    right: [1, 0.5],
    bottomleft: [0, 1],
    bottom: [0.5, 1],
    bottomright: [1, 1],
  }),
);

function tileForm(object: Entry, tile: Tile | null, map: MapLoading, placement: Placement): Form {
  const sprite = tinted(tile?.sprite ?? null, placement.tints);
  const width = object.number("width") || (sprite?.width ?? 0);
  const height = object.number("height") || (sprite?.height ?? 0);
  const pose = poseOf(object.number("gid"), map.layout);
  if (sprite?.width && width !== sprite.width) pose.image_xscale = ((pose.image_xscale ?? 1) * width) / sprite.width;
  if (sprite?.height && height !== sprite.height) {
    pose.image_yscale = ((pose.image_yscale ?? 1) * height) / sprite.height;
  }
  const usual = map.layout.orientation === "orthogonal" ? "bottomleft" : "bottom";
  const [across, down] = ANCHORS.get(tile?.alignment ?? usual) ?? ANCHORS.get(usual)!;
  return {
    kind: Decoration,
    shift: [-across * width, -down * height],
    keywords: { sprite, ...pose, ...tile?.properties },
  };
}

function pathForm(kind: ObjectClass, [first, ...others]: Entry[]): Form {
  const [x, y] = [first.number("x"), first.number("y")];
  const points = others.map((point) => [point.number("x") - x, point.number("y") - y]);
  return { kind, shift: [x, y], keywords: { points } };
}

/** A shape's sprite gives it its bounding box, and shows the layer's colour if the object is made visible. */
function shapeForm(object: Entry, fill: gfx.Color | null): Form {
  const [polygon, polyline] = [object.entries("polygon"), object.entries("polyline")];
  if (polygon.length > 0) return pathForm(Polygon, polygon);
  if (polyline.length > 0) return pathForm(Polyline, polyline);
  const kind = object.raw("point") ? Point : object.raw("ellipse") ? Ellipse : Rectangle;
  const [width, height] = kind === Point ? [1, 1] : [object.number("width"), object.number("height")];
  const sprite = new gfx.Sprite({ width, height });
  if (fill !== null) sprite[kind === Ellipse ? "draw_ellipse" : "draw_rectangle"](0, 0, width, height, { fill });
  return { kind, keywords: { sprite } };
}

function forEachObject(
  map: MapLoading,
  layer: Entry,
  visit: (resolved: ReturnType<MapLoading["resolve"]>) => void,
): void {
  const objects = layer.entries("objects");
  map.expectObjects(objects.length);
  for (const [index, object] of objects.entries()) {
    const place = (): string => {
      const [id, name] = [object.raw("id"), object.raw("name")];
      return `object ${typeof id === "number" ? id : index + 1}${name ? ` (${JSON.stringify(name)})` : ""}`;
    };
    within(place, () => visit(map.resolve(object)));
  }
}

/** Adds the objects of a layer. `layerKind` is the class for those that name none, by themselves or by their tile. */
export function addObjects(map: MapLoading, layer: Entry, placement: Placement, layerKind: ObjectClass | null): void {
  const shared = { ...propertiesOf(layer), z: placement.z };
  const fill = colorOf(layer, "color");
  forEachObject(map, layer, ({ object, findTile }) => {
    const gid = object.whole("gid", 0) & GID_BITS;
    const tile = gid === 0 ? null : findTile(gid);
    const form = gid === 0 ? shapeForm(object, fill) : tileForm(object, tile, map, placement);
    const [shiftX, shiftY] = form.shift ?? [0, 0];
    const rotation = object.number("rotation");
    const turn = rotation % 360 === 0 ? {} : { image_rotation: rotation };
    const own = propertiesOf(object);
    map.add(
      classFor(map.types, object.typeNames) ?? tile?.kind ?? layerKind ?? form.kind,
      object.number("x") + shiftX + placement.x,
      object.number("y") + shiftY + placement.y,
      // Properties can replace a tile's sprite, but not what a shape was drawn as.
      gid === 0 ? { ...shared, ...turn, ...own, ...form.keywords } : { ...shared, ...turn, ...form.keywords, ...own },
    );
  });
}

/** Adds a view for each object of a layer. */
export function addViews(map: MapLoading, layer: Entry, placement: Placement): void {
  forEachObject(map, layer, ({ object }) => {
    const keywords = { ...propertiesOf(layer), ...propertiesOf(object) };
    for (const key of ["width", "height"]) if (object.number(key) !== 0) keywords[key] = object.number(key);
    map.views.push(new dsp.View(object.number("x") + placement.x, object.number("y") + placement.y, keywords));
  });
}
