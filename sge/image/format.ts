import type { Surface } from "../draw/surface.js";

/** What an image file holds: whole frames of one size. */
export interface Picture {
  readonly frames: Surface[];
  /** The mean rate of an animation; `null` for a still. */
  readonly fps: number | null;
}

/** Writes an animation a frame at a time, keeping none. The file is the header, the frames' bytes and the trailer. */
export interface AnimationEncoder {
  /** Its length never changes, but it is right only after the last frame. */
  header(): Uint8Array;
  frame(surface: Surface): Uint8Array;
  trailer(): Uint8Array;
}

/** One image format. Its errors continue the sentence `Cannot load "file": `. */
export interface ImageFormat {
  /** In lower case, the usual one first. */
  readonly extensions: readonly string[];
  /** The widest and tallest image it can store, if that is below the library's limit. */
  readonly maxSide?: number;
  recognizes(bytes: Uint8Array): boolean;
  /** Checks the size in the header before it allocates. `firstOnly` asks for a still even of an animation. */
  decode(bytes: Uint8Array, firstOnly: boolean): Picture;
  encode?(surface: Surface): Uint8Array;
  animate?(width: number, height: number, fps: number): AnimationEncoder;
}

/** A picture of one frame. */
export function still(surface: Surface, alphaless: boolean): Picture {
  surface.alphaless = alphaless;
  return { frames: [surface], fps: null };
}

/** A picture of frames that last `seconds` in all. */
export function animation(frames: Surface[], seconds: number): Picture {
  // The rounding undoes that of the sum, so 12 frames a second read back as 12.
  return { frames, fps: frames.length > 1 && seconds > 0 ? Number((frames.length / seconds).toPrecision(10)) : null };
}

/** The error for contents that break their format's rules. */
export function damaged(what: string): Error {
  return new Error(`the file is damaged (${what}).`);
}
