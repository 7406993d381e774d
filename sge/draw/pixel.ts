// A pixel is a signed 32-bit integer whose bytes, from the lowest, are red, green, blue and alpha.
import { NORMAL, neutralValue } from "./blend-mode.js";

/** The bits of a pixel that hold its colour. */
export const RGB_BITS = 0xffffff;
/** Opaque black; also the bits of a pixel that hold its alpha. */
export const BLACK = 0xff << 24;
/** Opaque white, which as a tint changes nothing. */
export const WHITE = -1;

/** A pixel from channels of 0 to 255. */
export function pack(red: number, green: number, blue: number, alpha: number): number {
  return red | (green << 8) | (blue << 16) | (alpha << 24);
}

/** The channels of a pixel. */
export function unpack(pixel: number): [red: number, green: number, blue: number, alpha: number] {
  return [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255, pixel >>> 24];
}

/** The same colour with another alpha. */
export function withAlpha(pixel: number, alpha: number): number {
  return (pixel & RGB_BITS) | (alpha << 24);
}

/** A pixel between two others, channel by channel; `share`, from 0 to 1, is that of the second. */
export function lerp(from: number, to: number, share: number): number {
  let mixed = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const start = (from >> shift) & 255;
    mixed |= (start + (((to >> shift) & 255) - start) * share + 0.5) << shift;
  }
  return mixed;
}

/** The source pixel that has `share` of the effect that `pixel` has in a blend mode. */
export function weaken(pixel: number, share: number, mode: number): number {
  if (mode === NORMAL) return withAlpha(pixel, (pixel >>> 24) * share + 0.5);
  return lerp(neutralValue(mode) === 0 ? 0 : WHITE, pixel, share);
}

/** RGBA to BGRA, or back. */
export function swapRedAndBlue(pixel: number): number {
  return (pixel & 0xff00ff00) | ((pixel & 255) << 16) | ((pixel >> 16) & 255);
}
