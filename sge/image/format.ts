import { concat } from "../core/bytes.js";
import type { Surface } from "../draw/surface.js";

/** What an image file holds: whole frames of one size. */
export interface Picture {
  readonly frames: Surface[];
  /** The milliseconds for which each frame shows; `null` for a still. */
  readonly times: number[] | null;
}

/** Writes an animation a frame at a time, keeping none. The file is the header, the frames' bytes and the trailer. */
export interface TimedEncoder {
  /** Its length never changes, but it is right only after the last frame. */
  header(): Uint8Array;
  frame(surface: Surface, milliseconds: number): Uint8Array;
  trailer(): Uint8Array;
}

/** Writes an animation whose frames all take the same time. */
export interface AnimationEncoder extends TimedEncoder {
  frame(surface: Surface): Uint8Array;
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
  /** `quality`, from 1 to 100, is for a format that loses detail. */
  encode?(surface: Surface, quality: number | null): Uint8Array;
  animate?(width: number, height: number): TimedEncoder;
}

/** A picture of one frame. */
export function still(surface: Surface, alphaless: boolean): Picture {
  surface.alphaless = alphaless;
  return { frames: [surface], times: null };
}

/** A picture of frames with their milliseconds. If none takes any time, it has no rate of its own. */
export function animation(frames: Surface[], times: number[]): Picture {
  return { frames, times: frames.length > 1 && times.some((time) => time > 0) ? times : null };
}

/** Rounds each frame's milliseconds to whole ticks. The remainders carry over, so the animation keeps its length. */
export function tickCounter(millisecondsPerTick: number): (milliseconds: number) => number {
  let elapsed = 0;
  const ticks = (): number => Math.round(elapsed / millisecondsPerTick);
  return (milliseconds) => {
    const before = ticks();
    elapsed += milliseconds;
    return ticks() - before;
  };
}

/** The file for an animation's frames, each with its milliseconds. */
export function encodeWith(encoder: TimedEncoder, frames: readonly Surface[], times: readonly number[]): Uint8Array {
  const parts = frames.map((frame, i) => encoder.frame(frame, times[i]));
  return concat([encoder.header(), ...parts, encoder.trailer()]);
}

/** Numbers as little-endian fields, each given as its size in bytes and its value. */
export function littleEndian(...fields: [size: number, value: number][]): Uint8Array {
  return Uint8Array.from(
    fields.flatMap(([size, value]) => Array.from({ length: size }, (_, i) => Math.floor(value / 256 ** i))),
  );
}

/** The error for contents that break their format's rules. */
export function damaged(what: string): Error {
  return new Error(`the file is damaged (${what}).`);
}

/** The error for a file that ends too soon. */
export function truncated(): Error {
  return new Error("the file is truncated.");
}
