import { bytesOf, concat, latin1 } from "../core/bytes.js";
import { clamp } from "../core/numbers.js";
import { BLACK, unpack } from "../draw/pixel.js";
import type { Surface } from "../draw/surface.js";
import { host } from "../implementation.js";
import type { AnimationEncoder, ImageFormat } from "./format.js";
import { decodeGif } from "./gif-decode.js";

type Palette = number[][];

/** The part of gifenc in use; it has no types of its own. */
interface Gifenc {
  quantize(rgba: Uint8Array, colors: number): Palette;
  applyPalette(rgba: Uint8Array, palette: Palette): Uint8Array;
  GIFEncoder(options: { auto: false }): {
    writeFrame(indexes: Uint8Array, width: number, height: number, options: object): void;
    bytesView(): Uint8Array;
  };
}

const RESTORE_BACKGROUND = 2;
const LOOP_FOREVER = "\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00";

/** GIF has no partial transparency: a pixel shows if its alpha is at least 128. */
function shows(pixel: number): boolean {
  return pixel < 0;
}

/** An index for each pixel and its colours, if 256 are enough. `clear` is the index of what does not show, or -1. */
function exactPalette(pixels: Int32Array): { indexes: Uint8Array; palette: Palette; clear: number } | null {
  const places = new Map<number, number>();
  const indexes = new Uint8Array(pixels.length);
  for (let i = 0, previous = 1, place = 0; i < pixels.length; i++) {
    const color = shows(pixels[i]) ? pixels[i] | BLACK : 0;
    if (color !== previous) {
      place = places.get(color) ?? places.size;
      if (place === 256) return null;
      places.set((previous = color), place);
    }
    indexes[i] = place;
  }
  return { indexes, palette: [...places.keys()].map((color) => unpack(color).slice(0, 3)), clear: places.get(0) ?? -1 };
}

function reducedPalette(gifenc: Gifenc, pixels: Int32Array): { indexes: Uint8Array; palette: Palette; clear: number } {
  // `filter` would take longer than all the rest.
  const gathered = new Int32Array(pixels.length);
  let count = 0;
  for (let i = 0; i < pixels.length; i++) if (shows(pixels[i])) gathered[count++] = pixels[i];
  const shown = gathered.slice(0, count);
  const palette = gifenc.quantize(new Uint8Array(shown.buffer), 255);
  // gifenc reads an array's whole buffer, so it gets a copy.
  const indexes = gifenc.applyPalette(new Uint8Array(pixels.slice().buffer), palette);
  const clear = shown.length < pixels.length ? palette.push([0, 0, 0]) - 1 : -1;
  for (let i = 0; i < pixels.length; i++) if (!shows(pixels[i])) indexes[i] = clear;
  return { indexes, palette, clear };
}

function animate(width: number, height: number, fps: number): AnimationEncoder {
  const gifenc = host.packages.load("gifenc") as Gifenc;
  let frames = 0;
  return {
    header: () =>
      concat([
        bytesOf("GIF89a"),
        Uint8Array.of(width, width >> 8, height, height >> 8, 0x70, 0, 0),
        bytesOf(LOOP_FOREVER),
      ]),
    frame({ pixels }) {
      const { indexes, palette, clear } = exactPalette(pixels) ?? reducedPalette(gifenc, pixels);
      // Delays are whole hundredths, so they vary to keep the rate. Below 2, browsers slow down instead.
      const hundredths = clamp(Math.round((100 * (frames + 1)) / fps) - Math.round((100 * frames++) / fps), 2, 65535);
      const encoder = gifenc.GIFEncoder({ auto: false });
      const options = {
        palette,
        delay: 10 * hundredths,
        transparent: clear >= 0,
        transparentIndex: clear,
        dispose: RESTORE_BACKGROUND,
      };
      encoder.writeFrame(indexes, width, height, options);
      return encoder.bytesView();
    },
    trailer: () => bytesOf(";"),
  };
}

function encode(surface: Surface): Uint8Array {
  const encoder = animate(surface.width, surface.height, 1);
  return concat([encoder.header(), encoder.frame(surface), encoder.trailer()]);
}

/** Reads GIF, and writes it through gifenc with a palette for each frame. */
export const gif: ImageFormat = {
  extensions: ["gif"],
  maxSide: 65535,
  recognizes: (bytes) => /^GIF8[79]a/.test(latin1(bytes, 0, 6)),
  decode: decodeGif,
  encode,
  animate,
};
