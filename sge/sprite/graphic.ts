import { number, wrongType } from "../core/readers.js";
import type { Surface } from "../draw/surface.js";

/** The key of the method that draws a graphic. */
export const DRAW = Symbol("draw");

/** The key of the flag that an object has had this graphic. */
export const IN_USE = Symbol("in use");

/** Counts the changes of size or origin among graphics that objects have had; the objects' places are stale after one. */
export let reshapings = 0;

/** Notes that a graphic's size or origin has changed. */
export function reshaped(changed: Graphic): void {
  if (changed[IN_USE]) reshapings++;
}

/** What sprites and tile grids share: a size, frames, an origin and a suggested bounding box. */
export abstract class Graphic {
  [IN_USE] = false;
  #originX = 0;
  #originY = 0;
  #bboxX = 0;
  #bboxY = 0;
  #bboxWidth = 0;
  #bboxHeight = 0;

  abstract get width(): number;
  abstract get height(): number;
  abstract get frames(): number;
  abstract get fps(): number;

  /** The origin's distance from the left edge. */
  get origin_x(): number {
    return this.#originX;
  }
  set origin_x(value: number) {
    this.#originX = number(value, "origin_x");
    reshaped(this);
  }

  /** The origin's distance from the top edge. */
  get origin_y(): number {
    return this.#originY;
  }
  set origin_y(value: number) {
    this.#originY = number(value, "origin_y");
    reshaped(this);
  }

  /** The left edge of the suggested bounding box, from the origin. `null` sets it to the image's left edge. */
  get bbox_x(): number {
    return this.#bboxX;
  }
  set bbox_x(value: number | null) {
    this.#bboxX = number(value ?? 0 - this.origin_x, "bbox_x");
  }

  /** The top edge of the suggested bounding box, from the origin. `null` sets it to the image's top edge. */
  get bbox_y(): number {
    return this.#bboxY;
  }
  set bbox_y(value: number | null) {
    this.#bboxY = number(value ?? 0 - this.origin_y, "bbox_y");
  }

  /** The width of the suggested bounding box. `null` makes it reach the image's right edge. */
  get bbox_width(): number {
    return this.#bboxWidth;
  }
  set bbox_width(value: number | null) {
    this.#bboxWidth = number(value ?? this.width - this.origin_x - this.bbox_x, "bbox_width");
  }

  /** The height of the suggested bounding box. `null` makes it reach the image's bottom edge. */
  get bbox_height(): number {
    return this.#bboxHeight;
  }
  set bbox_height(value: number | null) {
    this.#bboxHeight = number(value ?? this.height - this.origin_y - this.bbox_y, "bbox_height");
  }

  /** Draws a frame with its top-left corner at a whole pixel. */
  abstract [DRAW](target: Surface, frame: number, x: number, y: number, mode: number): void;
}

/** An origin and a bounding box as a constructor takes them, in that order. */
export type Placement = readonly [number, number, number | null, number | null, number | null, number | null];

/** Sets the origin and then the bounding box, whose defaults depend on it. */
export function place(graphic: Graphic, placement: Placement): void {
  [graphic.origin_x, graphic.origin_y, graphic.bbox_x, graphic.bbox_y, graphic.bbox_width, graphic.bbox_height] =
    placement;
}

/** Reads a sprite of either API, or a TileGrid. */
export function graphic(value: Graphic, label: string): Graphic {
  if (!(value instanceof Graphic)) throw wrongType(label, "a Sprite or a TileGrid", value);
  return value;
}
