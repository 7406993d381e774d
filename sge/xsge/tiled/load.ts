import type { Dynamic } from "../../core/dynamic.js";
import { splitPath } from "../../core/paths.js";
import { number, path, wrongType } from "../../core/readers.js";
import { isPlainObject, nullable, optional, required, signature, type Call } from "../../core/signature.js";
import { warnOnce } from "../../core/warnings.js";
import { dsp, gfx } from "../../index.js";
import { dictionary, entriesOf, type Dictionary, type ObjectClass } from "../subclassing.js";
import { within } from "./entry.js";
import { readDocument } from "./files.js";
import { addLayers } from "./layers.js";
import { MapLoading } from "./map.js";
import { colorOf, propertiesOf } from "./properties.js";
import type { Types } from "./tileset.js";

/** The optional arguments of `load`. */
export interface LoadOptions<Made extends dsp.Room = dsp.Room> {
  /** The class of the room. It gets all its arguments by name, the map's properties among them. Default: `dsp.Room`. */
  cls?: new (...args: Dynamic[]) => Made;
  /** The game's classes, by the names and classes of objects, tilesets, tiles and layers. Default: `null`, which is none. */
  types?: Dictionary<ObjectClass | null> | null;
  /** The depth of the first layer. Each later one is 1 nearer. Default: 0. */
  z?: number;
}

/** Every argument of `load`, by name. */
export interface LoadArguments extends LoadOptions {
  /** The map's file, in Tiled's JSON or XML format. */
  fname: string | URL;
}

function aClass<Kind>(value: Kind, label: string): Kind {
  if (typeof value !== "function") throw wrongType(label, "a class", value);
  return value;
}

/** Reads the game's classes by name. */
export function readTypes(value: Dictionary<ObjectClass | null>, label: string): Types {
  return new Map(entriesOf(dictionary(value, label)));
}

const LOAD = signature<LoadArguments>("load")(
  required("fname", path),
  optional("cls", aClass<new (...args: Dynamic[]) => dsp.Room>, dsp.Room),
  nullable("types", readTypes),
  optional("z", number, 0),
);

/** Makes a room from a Tiled map. Custom properties become the named arguments of what they belong to. */
export function load<Made extends dsp.Room = dsp.Room>(fname: string | URL, options?: LoadOptions<Made>): Made;
export function load(...args: Call<typeof LOAD>): dsp.Room;
export function load(...args: unknown[]): dsp.Room {
  // An object in the place of `types` is that argument, unless it names the arguments that are left.
  const isTypes = args.length === 3 && isPlainObject(args[2]) && !("types" in args[2] || "z" in args[2]);
  const { fname, cls, types, z } = LOAD.read(isTypes ? [...args, {}] : args);
  return within(`Cannot load the map "${fname}"`, () => {
    const source = readDocument(fname, "map");
    if (source.raw("layers") === undefined && source.raw("width") === undefined) {
      throw new RangeError("it has no layers and no size, so it is not a Tiled map.");
    }
    const map = new MapLoading(source, splitPath(fname).directory, types ?? new Map());
    if (map.layout.orientation === "isometric") {
      warnOnce(
        `"${fname}" is isometric, which is laid out as orthogonal, as in xSGE. Make it "Isometric (Staggered)".`,
      );
    }
    map.loadTilesets();
    addLayers(map, source.entries("layers"), { x: 0, y: 0, z, tints: [] });
    const [width, height] = map.layout.size(map.columns, map.rows);
    const color = colorOf(source, "backgroundcolor");
    return new cls({
      objects: map.objects,
      width,
      height,
      views: map.views.length > 0 ? map.views : null,
      background: color && new gfx.Background([], color),
      ...propertiesOf(source),
    });
  });
}
