// What the engine needs of the two things that an object or a layer can show: a sprite, or a grid of them.
import { wrongType } from "../core/readers.js";
import type { BaseSprite } from "./base-sprite.js";
import type { BoundingBoxOptions, OriginOptions } from "./options.js";
import type { TileGrid } from "./tile-grid.js";

/** A sprite of either API, or a TileGrid. Public signatures spell the two out, so that no hover shows this name. */
export type Graphic = BaseSprite | TileGrid;

/** The key of the method that draws a frame of a graphic with its top-left corner at a whole pixel. */
export const DRAW = Symbol("draw");

/** The key of the flag that an object has had this graphic. */
export const IN_USE = Symbol("in use");

/** Counts the changes of size or origin among graphics that objects have had; the objects' places are stale after one. */
export let reshapings = 0;

/** Notes that a graphic's size or origin has changed. */
export function reshaped(changed: Graphic): void {
  if (changed[IN_USE]) reshapings++;
}

/** Sets the origin and then the bounding box, whose defaults depend on it. */
export function setOriginAndBox(target: Graphic, values: Required<OriginOptions & BoundingBoxOptions>): void {
  target.origin_x = values.origin_x;
  target.origin_y = values.origin_y;
  target.bbox_x = values.bbox_x;
  target.bbox_y = values.bbox_y;
  target.bbox_width = values.bbox_width;
  target.bbox_height = values.bbox_height;
}

/** Reads a sprite of either API, or a TileGrid. */
export function graphic(value: Graphic, label: string): Graphic {
  if (typeof value?.[DRAW] !== "function") throw wrongType(label, "a Sprite or a TileGrid", value);
  return value;
}
