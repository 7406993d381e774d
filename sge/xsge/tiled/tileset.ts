// Tilesets. A tile is cut from its sheet when a map first uses it, so a large set costs little.
import { gfx } from "../../index.js";
import type { Keywords, ObjectClass } from "../subclassing.js";
import { within, type Entry } from "./entry.js";
import { readImage } from "./files.js";
import { colorOf, propertiesOf } from "./properties.js";

/** The game's classes, by the names that a map uses. */
export type Types = ReadonlyMap<string, ObjectClass | null>;

/** What a tile number stands for. */
export interface Tile {
  readonly sprite: gfx.Sprite | null;
  /** The game's class for it, if its tileset or the tile itself names one. */
  readonly kind: ObjectClass | null;
  /** Those of its tileset, and then its own. */
  readonly properties: Keywords;
  /** The point of a tile object that its position gives, as Tiled names it, or "". */
  readonly alignment: string;
}

/** The class for the first of some names that has one. */
export function classFor(types: Types, names: readonly string[]): ObjectClass | null {
  const name = names.find((each) => each !== "" && types.has(each));
  return name === undefined ? null : types.get(name)!;
}

function cut(image: gfx.Sprite, x: number, y: number, width: number, height: number): gfx.Sprite {
  const piece = new gfx.Sprite({ width, height, fps: 0 });
  piece.draw_sprite(image, 0, -x, -y);
  return piece;
}

/** An image with tiles of one size in rows. */
class Sheet {
  readonly count: number;
  readonly #columns: number;

  constructor(
    private readonly image: gfx.Sprite,
    private readonly width: number,
    private readonly height: number,
    private readonly margin: number,
    private readonly spacing: number,
  ) {
    // As in Tiled, the last tile needs no margin after it.
    const fit = (length: number, tile: number): number =>
      Math.max(0, Math.floor((length - margin + spacing) / (tile + spacing)));
    this.#columns = fit(image.width, width);
    this.count = this.#columns * fit(image.height, height);
  }

  tile(id: number): gfx.Sprite | null {
    if (id >= this.count) return null;
    const x = this.margin + (id % this.#columns) * (this.width + this.spacing);
    const y = this.margin + Math.floor(id / this.#columns) * (this.height + this.spacing);
    return cut(this.image, x, y, this.width, this.height);
  }
}

/** One tileset, with its tiles by their own ids, which start at 0. */
export class Tileset {
  readonly #source: Entry;
  readonly #directory: string;
  readonly #types: Types;
  readonly #properties: Keywords;
  readonly #sheet: Sheet | null = null;
  /** The tiles that have more to them than a place on the sheet. */
  readonly #details: Map<number, Entry>;
  readonly #tiles = new Map<number, Tile>();

  /** `map` has the size of the tiles, if the tileset does not. */
  constructor(source: Entry, directory: string, map: Entry, types: Types) {
    this.#source = source;
    this.#directory = directory;
    this.#types = types;
    this.#properties = propertiesOf(source);
    const details = Array.isArray(source.raw("tiles")) ? source.entries("tiles") : [];
    this.#details = new Map(details.map((tile) => [tile.whole("id", 0), tile]));
    if (source.string("image") === "") return;
    const image = readImage(directory, source.string("image"), colorOf(source, "transparentcolor"));
    const [width, height] = ["tilewidth", "tileheight"].map((key) => source.whole(key, 1, map.number(key, 32)));
    this.#sheet = new Sheet(image, width, height, source.whole("margin", 0), source.whole("spacing", 0));
  }

  /** The ids of all its tiles. */
  get ids(): Set<number> {
    return new Set([...Array(this.#sheet?.count ?? 0).keys(), ...this.#details.keys()]);
  }

  /** A tile, or `null` if there is none with that id. */
  tile(id: number): Tile | null {
    if (id >= (this.#sheet?.count ?? 0) && !this.#details.has(id)) return null;
    if (!this.#tiles.has(id)) {
      const tile = within(`tile ${id} of tileset "${this.#source.name}"`, () => this.#make(id));
      this.#tiles.set(id, tile);
    }
    return this.#tiles.get(id)!;
  }

  #make(id: number): Tile {
    const details = this.#details.get(id);
    const frames = details?.entries("animation") ?? [];
    return {
      sprite: frames.length > 0 ? this.#animation(frames) : this.#still(id),
      kind: classFor(this.#types, [...this.#source.typeNames, ...(details?.typeNames ?? [])]),
      properties: details ? { ...this.#properties, ...propertiesOf(details) } : this.#properties,
      alignment: this.#source.string("objectalignment"),
    };
  }

  #still(id: number): gfx.Sprite | null {
    const details = this.#details.get(id);
    if (!details?.string("image")) return this.#sheet?.tile(id) ?? null;
    const image = readImage(this.#directory, details.string("image"));
    if (details.raw("width") === undefined) return image;
    const [x, y] = [details.number("x"), details.number("y")];
    return cut(image, x, y, details.number("width"), details.number("height", image.height));
  }

  /** A sprite has one rate, so each frame gets the mean of the durations. */
  #animation(frames: readonly Entry[]): gfx.Sprite {
    const images = frames.map((frame) => this.#still(frame.whole("tileid", 0)));
    const milliseconds = frames.reduce((sum, frame) => sum + frame.number("duration"), 0);
    const sprite = new gfx.Sprite({
      width: images.reduce((most, image) => Math.max(most, image?.width ?? 0), 1),
      height: images.reduce((most, image) => Math.max(most, image?.height ?? 0), 1),
      fps: milliseconds > 0 ? (1000 * frames.length) / milliseconds : 0,
    });
    for (const [frame, image] of images.entries()) {
      if (frame > 0) sprite.append_frame();
      if (image !== null) sprite.draw_sprite(image, 0, 0, 0, { frame });
    }
    return sprite;
  }
}
