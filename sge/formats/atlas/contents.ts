// What every kind of atlas file is read into.
import type { Surface } from "../../draw/surface.js";

/** A position in pixels. */
export interface Point {
  /** The distance to the right. */
  readonly x: number;
  /** The distance down. */
  readonly y: number;
}

/** A rectangle in pixels. */
export interface Rectangle extends Point {
  /** The distance from its left edge, at `x`, to its right edge. */
  readonly width: number;
  /** The distance from its top edge, at `y`, to its bottom edge. */
  readonly height: number;
}

/** A named rectangle in a frame, measured in the frame's pixels before any trimming. */
export interface Slice extends Rectangle {
  /** The middle of a nine-patch, measured from the slice's corner, or `null` if it is not one. */
  readonly center: Rectangle | null;
  /** The slice's pivot, measured from its corner, or `null` if it has none. */
  readonly pivot: Point | null;
}

/** One frame. Its size and origin are those before trimming. */
export interface AtlasFrame {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** Where the trimmed part goes. */
  readonly offset: Point;
  readonly origin: Point | null;
  readonly milliseconds: number | null;
  /** The trimmed part, upright. The caller only reads it. */
  pixels(): Surface;
}

/** A tag or an animation. */
export interface AtlasAnimation {
  readonly name: string;
  /** The indexes of its frames, in the order of play. */
  frames(): readonly number[];
  readonly loop: boolean;
}

/** A slice from one frame on, until the next key. A key without area hides it. */
export interface SliceKey extends Slice {
  readonly frame: number;
}

/** The contents of an atlas. Names may repeat. */
export interface AtlasContents {
  readonly frames: readonly AtlasFrame[];
  readonly animations: readonly AtlasAnimation[];
  readonly slices: readonly { readonly name: string; readonly keys: readonly SliceKey[] }[];
  readonly layers: readonly string[];
  /** The paths of the images and the other pages that it needs. */
  readonly linkedFiles: readonly string[];
  /** Whether the frames are in a packer's order, so that only the numbers in their names say how they play. */
  readonly isShuffled: boolean;
  /** Whether frames whose names differ only in a last number are to form an animation. */
  readonly formsAnimations: boolean;
}

/** The contents of a packer's file that holds frames and nothing else. */
export function packedContents(frames: readonly AtlasFrame[], linkedFiles: readonly string[]): AtlasContents {
  return { frames, animations: [], slices: [], layers: [], linkedFiles, isShuffled: true, formsAnimations: true };
}
