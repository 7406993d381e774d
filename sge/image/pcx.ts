// ZSoft's PCX, which pygame reads and old games ship. A row is stored as one stretch of bytes for each plane.
import { need, viewOf } from "../core/bytes.js";
import { BLACK, pack } from "../draw/pixel.js";
import { checkSize, Surface } from "../draw/surface.js";
import { damaged, still, type ImageFormat, type Picture } from "./format.js";

const HEADER = 128;
/** A byte from this value on is a count, of at most 63, for the byte after it. */
const RUN = 0xc0;
/** A palette of 256 colours ends the file, after this byte. */
const [PALETTE_MARK, PALETTE_BYTES] = [12, 768];

function expandRuns(data: Uint8Array, length: number): Uint8Array {
  need(data, length / 32);
  const out = new Uint8Array(length);
  for (let read = 0, written = 0; written < length;) {
    const count = data[read] >= RUN ? data[read++] - RUN : 1;
    need(data, read + 1);
    out.fill(data[read++], written, (written += count));
  }
  return out;
}

function paletteOf(bytes: Uint8Array, bitsPerPixel: number): Uint8Array {
  if (bitsPerPixel === 1) return Uint8Array.of(0, 0, 0, 255, 255, 255);
  if (bitsPerPixel <= 4) return bytes.subarray(16, 64);
  if (bytes.at(-PALETTE_BYTES - 1) !== PALETTE_MARK) throw damaged("no palette");
  return bytes.subarray(-PALETTE_BYTES);
}

function decode(bytes: Uint8Array): Picture {
  need(bytes, HEADER);
  const [left, top, right, bottom, stride] = [4, 6, 8, 10, 66].map((at) => viewOf(bytes).getUint16(at, true));
  const [width, height, bits, planes] = [right - left + 1, bottom - top + 1, bytes[3], bytes[65]];
  if (width < 1 || height < 1) throw damaged("a size of 0");
  checkSize(width, height);
  const isTrueColor = bits === 8 && (planes === 3 || planes === 4);
  if (!(isTrueColor || planes === 1 || (bits === 1 && planes > 1 && planes <= 4)) || 8 * stride < width * bits)
    throw damaged("a bad layout of planes");
  const rows = expandRuns(bytes.subarray(HEADER), stride * planes * height);
  const palette = isTrueColor ? null : paletteOf(bytes, bits * planes);
  const pixels = new Int32Array(width * height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let value = 0;
      for (let plane = 0; plane < planes; plane++) {
        const byte = rows[(y * planes + plane) * stride + ((x * bits) >> 3)];
        value |= ((byte >> (8 - bits - ((x * bits) & 7))) & ((1 << bits) - 1)) << (plane * bits);
      }
      if (palette !== null) value = pack(palette[3 * value], palette[3 * value + 1], palette[3 * value + 2], 0);
      pixels[at++] = bits * planes === 32 ? value : value | BLACK;
    }
  }
  return still(new Surface(width, height, pixels), bits * planes < 32);
}

/** Reads PCX of 1 to 32 bits. */
export const pcx: ImageFormat = {
  extensions: ["pcx"],
  recognizes: ([maker, version, coding, bits]) =>
    maker === 10 && [0, 2, 3, 4, 5].includes(version) && coding === 1 && [1, 2, 4, 8].includes(bits),
  decode,
};
