// Tiled's custom properties and colours.
import { describe } from "../../core/errors.js";
import { isPlainObject } from "../../core/signature.js";
import { gfx } from "../../index.js";
import { entriesOf, type Keywords } from "../subclassing.js";
import { Entry, MAX_DEPTH, within, wrongField } from "./entry.js";

/** Reads `#RRGGBB` or `#AARRGGBB`, with or without the `#`. */
export function parseColor(text: string): gfx.Color {
  const [, alpha = "ff", rgb] = /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(text) ?? [];
  if (rgb === undefined) throw new RangeError(`${describe(text)} is not a colour of the form #RRGGBB or #AARRGGBB.`);
  return new gfx.Color(`#${rgb}${alpha}`);
}

/** A field that holds a colour, or `null` if it is missing or empty. */
export function colorOf(entry: Entry, key: string): gfx.Color | null {
  const text = entry.string(key);
  return text === "" ? null : parseColor(text);
}

function deeper(depth: number): number {
  if (depth >= MAX_DEPTH) throw new RangeError(`its value is nested more than ${MAX_DEPTH} deep.`);
  return depth + 1;
}

/** Objects become Maps, because a ported constructor takes a plain object for its named arguments. */
function withMaps(value: unknown, depth: number): unknown {
  if (Array.isArray(value)) return value.map((item) => withMaps(item, deeper(depth)));
  if (!isPlainObject(value)) return value;
  return new Map(Object.entries(value).map(([name, member]) => [name, withMaps(member, deeper(depth))]));
}

function valueOf(property: Entry, depth: number): unknown {
  const type = property.string("type");
  if (type === "color") return colorOf(property, "value");
  if (type === "list") return property.entries("value").map((item) => valueOf(item, deeper(depth)));
  return withMaps(property.raw("value") ?? null, depth);
}

/** Reads a list of properties, or the object of plain values that Tiled saved before 1.2. */
export function parseProperties(properties: unknown): Keywords {
  if (properties instanceof Map || isPlainObject(properties)) return Object.fromEntries(entriesOf<unknown>(properties));
  if (!Array.isArray(properties)) throw wrongField("properties", "an array", properties);
  return Object.fromEntries(
    properties.map((fields) => {
      const property = new Entry(fields, "a property");
      return [property.name, within(`property "${property.name}"`, () => valueOf(property, 0))];
    }),
  );
}

/** The custom properties of a map, a tileset, a tile, a layer or an object. */
export function propertiesOf(entry: Entry): Keywords {
  return parseProperties(entry.raw("properties") ?? []);
}
