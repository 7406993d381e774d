// Turns Tiled's XML formats (.tmx, .tsx and .tx) into the shape of its JSON ones, so that one loader reads both.
import type { XmlElement, XmlText } from "@rgrove/parse-xml";
import type { Keywords } from "../subclassing.js";
import { MAX_DEPTH } from "./entry.js";

/** The attributes that JSON has as numbers. */
const NUMERIC =
  /^(x|y|(tile)?(width|height)|offset[xy]|(first)?gid|(tile)?id|margin|spacing|hexsidelength|rotation|duration)$/;
const LAYER_TYPES = new Map([
  ["layer", "tilelayer"],
  ["objectgroup", "objectgroup"],
  ["imagelayer", "imagelayer"],
  ["group", "group"],
]);

/** Text that is no number stays text, for the loader to name in its error. */
function numberIn(text: string): number | string {
  return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
}

function elementsOf(parent: XmlElement | undefined): XmlElement[] {
  return (parent?.children ?? []).filter((node): node is XmlElement => node.type === "element");
}

function all(parent: XmlElement | undefined, name: string): XmlElement[] {
  return elementsOf(parent).filter((element) => element.name === name);
}

function first(parent: XmlElement, name: string): XmlElement | undefined {
  return all(parent, name)[0];
}

/** The text directly inside an element. The parser's own `text` recurses into what may be nested without end. */
function textOf(element: XmlElement): string {
  return element.children.map((node) => (node.type === "text" ? (node as XmlText).text : "")).join("");
}

function attributesOf({ attributes }: XmlElement): Keywords {
  return Object.fromEntries(
    Object.entries(attributes).map(([name, text]) => [name, NUMERIC.test(name) ? numberIn(text) : text]),
  );
}

function valueOf(property: XmlElement, depth: number): unknown {
  if (depth > MAX_DEPTH) throw new RangeError(`the value of a property is nested more than ${MAX_DEPTH} deep.`);
  const text = property.attributes.value ?? textOf(property);
  switch (property.attributes.type) {
    case "int":
    case "float":
    case "object":
      return numberIn(text || "0");
    case "bool":
      return text === "true";
    case "list":
      return all(property, "item").map((item) => propertyOf(item, depth + 1));
    case "class":
      return Object.fromEntries(propertiesOf(property, depth + 1).map(({ name, value }) => [name, value]));
    default:
      return text;
  }
}

function propertyOf(property: XmlElement, depth: number): { name: string; type: string; value: unknown } {
  return { name: property.attributes.name, type: property.attributes.type, value: valueOf(property, depth) };
}

function propertiesOf(owner: XmlElement, depth = 0): ReturnType<typeof propertyOf>[] {
  return all(first(owner, "properties"), "property").map((property) => propertyOf(property, depth));
}

/** What most elements have: attributes, properties, and perhaps an image. */
function fieldsOf(element: XmlElement): Keywords {
  const image = first(element, "image");
  if (image && !image.attributes.source && first(image, "data")) {
    throw new RangeError("it has an image inside it. Save the image as a file of its own.");
  }
  return {
    ...attributesOf(element),
    properties: propertiesOf(element),
    image: image?.attributes.source,
    transparentcolor: image?.attributes.trans,
  };
}

function tilesetOf(tileset: XmlElement): Keywords {
  const tiles = all(tileset, "tile").map((tile) => ({
    ...fieldsOf(tile),
    animation: all(first(tile, "animation"), "frame").map(attributesOf),
  }));
  return { ...fieldsOf(tileset), tiles };
}

function pointsOf(shape: XmlElement): Keywords[] {
  return (shape.attributes.points?.match(/\S+/g) ?? []).map((pair) => {
    const [x, y = ""] = pair.split(",");
    return { x: numberIn(x), y: numberIn(y) };
  });
}

function objectOf(object: XmlElement): Keywords {
  const fields = fieldsOf(object);
  for (const shape of elementsOf(object)) {
    if (shape.name === "point" || shape.name === "ellipse") fields[shape.name] = true;
    if (shape.name === "polygon" || shape.name === "polyline") fields[shape.name] = pointsOf(shape);
  }
  return fields;
}

function cellsOf(data: XmlElement): Keywords {
  const tiles = all(data, "tile");
  if (tiles.length === 0) return { data: textOf(data).trim() || undefined };
  return { data: tiles.map(({ attributes }) => numberIn(attributes.gid ?? "0")) };
}

function dataOf(data: XmlElement | undefined): Keywords {
  if (data === undefined) return {};
  const chunks = all(data, "chunk").map((chunk) => ({ ...attributesOf(chunk), ...cellsOf(chunk) }));
  return { ...data.attributes, ...(chunks.length > 0 ? { chunks } : cellsOf(data)) };
}

function layersOf(parent: XmlElement, depth = 0): Keywords[] {
  // One level past the limit is enough for the loader to refuse the map, and to name the layer.
  if (depth > MAX_DEPTH + 1) return [];
  return elementsOf(parent)
    .filter(({ name }) => LAYER_TYPES.has(name))
    .map((layer) => ({
      ...fieldsOf(layer),
      ...dataOf(first(layer, "data")),
      type: LAYER_TYPES.get(layer.name),
      objects: all(layer, "object").map(objectOf),
      layers: layersOf(layer, depth + 1),
    }));
}

/** The JSON form of a map, a tileset or a template. */
export function fromTmx(root: XmlElement): Keywords {
  const type = root.name;
  const tilesets = all(root, "tileset").map(tilesetOf);
  if (type === "map") return { ...fieldsOf(root), type, tilesets, layers: layersOf(root) };
  if (type === "template") return { type, tileset: tilesets[0], object: all(root, "object").map(objectOf)[0] };
  return { ...tilesetOf(root), type };
}
