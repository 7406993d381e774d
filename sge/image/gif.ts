import { bytesOf, concat, latin1 } from "../core/bytes.js";
import { clamp } from "../core/numbers.js";
import { host } from "../implementation.js";
import { encodeWith, tickCounter, type TimedEncoder, type ImageFormat } from "./format.js";
import { decodeGif } from "./gif-decode.js";
import { toIndexed } from "./gif-palette.js";

/** The part of gifenc in use; it has no types of its own. */
interface Gifenc {
  GIFEncoder(options: { auto: false }): {
    writeFrame(indexes: Uint8Array, width: number, height: number, options: object): void;
    bytesView(): Uint8Array;
  };
}

const RESTORE_BACKGROUND = 2;
const LOOP_FOREVER = "\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00";

function animate(width: number, height: number): TimedEncoder {
  const gifenc = host.packages.load("gifenc") as Gifenc;
  const toHundredths = tickCounter(10);
  return {
    header: () =>
      concat([
        bytesOf("GIF89a"),
        Uint8Array.of(width, width >> 8, height, height >> 8, 0x70, 0, 0),
        bytesOf(LOOP_FOREVER),
      ]),
    frame(surface, milliseconds) {
      const { indexes, palette, clear } = toIndexed(surface);
      // Below two hundredths, browsers slow down instead.
      const hundredths = clamp(toHundredths(milliseconds), 2, 65535);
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

/** Reads GIF, and writes it through gifenc with a palette for each frame. */
export const gif: ImageFormat = {
  extensions: ["gif"],
  maxSide: 65535,
  recognizes: (bytes) => /^GIF8[79]a/.test(latin1(bytes, 0, 6)),
  decode: decodeGif,
  encode: (surface) => encodeWith(animate(surface.width, surface.height), [surface], [1000]),
  animate,
};
