// One loading of a map: what all of its layers share.
import { joinPath, splitPath } from "../../core/paths.js";
import type { dsp } from "../../index.js";
import type { Keywords, ObjectClass } from "../subclassing.js";
import { Entry, within } from "./entry.js";
import { readDocument } from "./files.js";
import { Layout } from "./layout.js";
import { propertiesOf } from "./properties.js";
import { GID_BITS, MAX_CELLS } from "./tile-data.js";
import { Tileset, type Tile, type Types } from "./tileset.js";

/** The most objects that a map may make. Tiles that join a grid do not count. */
const MAX_OBJECTS = 2 ** 20;

/** Finds a tile by its number in a map, without flags. */
export type TileFinder = (gid: number) => Tile | null;

/** A tileset, and the number that its first tile has in a map. */
export interface NumberedTileset {
  readonly firstGid: number;
  readonly tileset: Tileset;
}

/** An object's fields, with those of its template, and where its tile is found. */
interface Resolved {
  readonly object: Entry;
  readonly findTile: TileFinder;
}

function finderFor(tilesets: readonly NumberedTileset[]): TileFinder {
  const latestFirst = tilesets.toReversed();
  return (gid) => {
    for (const { firstGid, tileset } of latestFirst) {
      const tile = gid >= firstGid ? tileset.tile(gid - firstGid) : null;
      if (tile !== null) return tile;
    }
    return null;
  };
}

/** A map while it is loaded, and what it has made so far. */
export class MapLoading {
  readonly layout: Layout;
  readonly objects: dsp.Object[] = [];
  readonly views: dsp.View[] = [];
  /** The size in cells. The tiles of an infinite map can make it grow. */
  columns: number;
  rows: number;
  findTile: TileFinder = () => null;
  #cells = 0;
  readonly #tilesetFiles = new Map<string, Tileset>();
  readonly #templates = new Map<string, Resolved>();

  constructor(
    readonly source: Entry,
    readonly directory: string,
    readonly types: Types,
  ) {
    this.layout = new Layout(source);
    this.columns = source.whole("width", 0, 1);
    this.rows = source.whole("height", 0, 1);
  }

  /** Reads the map's tilesets, for `findTile` to look in. */
  loadTilesets(): NumberedTileset[] {
    const tilesets = this.source.entries("tilesets").map((each) => this.#tileset(each, this.directory));
    this.findTile = finderFor(tilesets);
    return tilesets;
  }

  /** Counts cells that are about to be unpacked, and refuses too many. */
  reserveCells(count: number): void {
    if ((this.#cells += count) > MAX_CELLS) {
      throw new RangeError(`the map has more than the limit of ${MAX_CELLS} cells in its tile layers.`);
    }
  }

  /** Refuses a number of further objects that would be too many. */
  expectObjects(count: number): void {
    if (this.objects.length + count > MAX_OBJECTS) {
      throw new RangeError(`the map would make more than the limit of ${MAX_OBJECTS} objects.`);
    }
  }

  /** Makes an object for the room. */
  add(kind: ObjectClass, x: number, y: number, keywords: Keywords): void {
    this.objects.push(new kind(x, y, keywords));
  }

  /** Fills in what an object leaves to its template, if it has one. */
  resolve(object: Entry): Resolved {
    const reference = object.string("template");
    if (reference === "") return { object, findTile: this.findTile };
    const template = this.#template(joinPath(this.directory, reference));
    const properties = { ...propertiesOf(template.object), ...propertiesOf(object) };
    return {
      object: template.object.overriddenBy(object, { properties }),
      findTile: object.number("gid") & GID_BITS ? this.findTile : template.findTile,
    };
  }

  #template(path: string): Resolved {
    const template =
      this.#templates.get(path) ??
      within(`template "${path}"`, () => {
        const document = readDocument(path, "template");
        const tileset = document.raw("tileset");
        const { directory } = splitPath(path);
        return {
          object: new Entry(document.raw("object"), '"object"'),
          findTile: finderFor(tileset ? [this.#tileset(new Entry(tileset, '"tileset"'), directory)] : []),
        };
      });
    this.#templates.set(path, template);
    return template;
  }

  #tileset(reference: Entry, directory: string): NumberedTileset {
    const firstGid = reference.whole("firstgid", 1);
    const read = (source: Entry, folder: string): Tileset => new Tileset(source, folder, this.source, this.types);
    if (reference.string("source") === "") {
      return { firstGid, tileset: within(`tileset "${reference.name}"`, () => read(reference, directory)) };
    }
    const path = joinPath(directory, reference.string("source"));
    const tileset =
      this.#tilesetFiles.get(path) ??
      within(`tileset "${path}"`, () => read(readDocument(path, "tileset"), splitPath(path).directory));
    this.#tilesetFiles.set(path, tileset);
    return { firstGid, tileset };
  }
}
