// Reads GIF. Our own, because omggif reports damage on the console, or loops for ever on it, instead of throwing.
import { concat, need, viewOf } from "../core/bytes.js";
import { crop, paste } from "../draw/blit.js";
import { BLACK, pack } from "../draw/pixel.js";
import { checkSize, Surface } from "../draw/surface.js";
import { animation, damaged, truncated, type Picture } from "./format.js";

interface Frame {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly interlaced: boolean;
  readonly palette: Uint8Array;
  readonly codeSize: number;
  readonly data: Uint8Array[];
  /** The graphic control extension: flags, delay (2 bytes) and the transparent index. */
  readonly control: Uint8Array;
  /** Whether nothing follows it, not even the trailer. */
  readonly endsFile: boolean;
}

const [EXTENSION, IMAGE, TRAILER, GRAPHIC_CONTROL] = [0x21, 0x2c, 0x3b, 0xf9];
const [DISPOSE_BACKGROUND, DISPOSE_PREVIOUS] = [2, 3];
const MAX_CODES = 4096;

/** LZW. Every string of the table already stands in the output, so an entry is just its place and length there. */
function decompress(frame: Frame): Uint8Array {
  const { codeSize } = frame;
  const [data, length] = [concat(frame.data), frame.width * frame.height];
  if (codeSize < 1 || codeSize > 11) throw damaged("a bad code size");
  const out = new Uint8Array(length);
  const starts = new Int32Array(MAX_CODES + 1);
  const lengths = new Int32Array(MAX_CODES + 1);
  const clear = 1 << codeSize;
  let [next, width, bits, bitCount, read, written] = [clear + 2, codeSize + 1, 0, 0, 0, 0];
  while (written < length) {
    for (; bitCount < width && read < data.length; bitCount += 8) bits |= data[read++] << bitCount;
    const code = bits & ((1 << width) - 1);
    if (bitCount < width || code === clear + 1) throw frame.endsFile ? truncated() : damaged("too few pixels");
    bits >>= width;
    bitCount -= width;
    if (code === clear) {
      [next, width] = [clear + 2, codeSize + 1];
      continue;
    }
    if (code >= next) throw damaged("a bad code");
    const start = written;
    if (code < clear) out[written++] = code;
    else for (let i = 0; i < lengths[code] && written < length; i++) out[written++] = out[starts[code] + i];
    // The new entry is this string and the first byte of the next, which will follow it.
    if (next >= 1 << width && width < 12) width++;
    if (next < MAX_CODES) {
      starts[next] = start;
      lengths[next++] = written - start + 1;
    }
  }
  return out;
}

function* readFrames(bytes: Uint8Array, firstOnly: boolean): Generator<Frame> {
  let at = 13;
  const take = (length: number): Uint8Array => {
    need(bytes, at + length);
    return bytes.subarray(at, (at += length));
  };
  // A file may lack its end markers, as long as its last frame has all its pixels.
  const takeOr = (atTheEnd: number): number => bytes[at++] ?? atTheEnd;
  const takePalette = (flags: number): Uint8Array | null => (flags & 0x80 ? take(3 << ((flags & 7) + 1)) : null);
  const takeBlocks = (): Uint8Array[] => {
    const blocks = [];
    for (let length = takeOr(0); length > 0; length = takeOr(0)) blocks.push(take(length));
    return blocks;
  };

  const globalPalette = takePalette(bytes[10]);
  let control: Uint8Array | null = null;
  for (let kind = takeOr(TRAILER); kind !== TRAILER; kind = takeOr(TRAILER)) {
    if (kind === EXTENSION) {
      const [label] = take(1);
      const [first] = takeBlocks();
      if (label === GRAPHIC_CONTROL && first?.length >= 4) control = first;
    } else if (kind === IMAGE) {
      const view = viewOf(take(9));
      const [x, y, width, height] = [0, 2, 4, 6].map((offset) => view.getUint16(offset, true));
      const flags = view.getUint8(8);
      const palette = takePalette(flags) ?? globalPalette;
      if (palette === null) throw damaged("no palette");
      yield {
        x,
        y,
        width,
        height,
        interlaced: (flags & 0x40) !== 0,
        palette,
        codeSize: take(1)[0],
        data: takeBlocks(),
        control: control ?? new Uint8Array(4),
        endsFile: at >= bytes.length,
      };
      if (firstOnly) return;
      control = null;
    } else if (kind !== 0) throw damaged("an unknown block");
  }
  if (at > bytes.length && control !== null) throw truncated();
}

/** The rows of a frame in the order in which they are stored. */
function rowOrder({ height, interlaced }: Frame): number[] {
  const passes = interlaced ? [[0, 8], [4, 8], [2, 4], [1, 2]] : [[0, 1]]; // prettier-ignore
  return passes.flatMap(([first, step]) =>
    Array.from({ length: Math.ceil((height - first) / step) }, (_, i) => first + i * step),
  );
}

function draw(canvas: Surface, frame: Frame): void {
  const { x, y, width, palette, control } = frame;
  const indexes = decompress(frame);
  const colors = new Int32Array(256).fill(BLACK);
  for (let i = 0; 3 * i < palette.length; i++)
    colors[i] = pack(palette[3 * i], palette[3 * i + 1], palette[3 * i + 2], 255);
  const clear = control[0] & 1 ? control[3] : -1;
  const { pixels } = canvas;
  const columns = Math.min(width, canvas.width - x);
  rowOrder(frame).forEach((row, line) => {
    if (y + row >= canvas.height) return;
    for (let column = 0, at = (y + row) * canvas.width + x; column < columns; column++, at++) {
      const index = indexes[line * width + column];
      if (index !== clear) pixels[at] = colors[index];
    }
  });
}

/** Decodes a GIF's frames as a browser shows them. */
export function decodeGif(bytes: Uint8Array, firstOnly: boolean): Picture {
  need(bytes, 13);
  let [width, height] = [viewOf(bytes).getUint16(6, true), viewOf(bytes).getUint16(8, true)];
  checkSize(width, height);
  const frames = [...readFrames(bytes, firstOnly)];
  if (frames.length === 0) throw bytes.at(-1) === TRAILER ? damaged("no image") : truncated();
  width = Math.max(width, frames[0].x + frames[0].width);
  height = Math.max(height, frames[0].y + frames[0].height);
  checkSize(width, height, frames.length);
  for (const frame of frames) checkSize(frame.width, frame.height, frames.length);

  const canvas = new Surface(width, height);
  const alphaless =
    frames.every(({ control }) => (control[0] & 1) === 0) && frames[0].width === width && frames[0].height === height;
  const surfaces = frames.map((frame) => {
    const disposal = (frame.control[0] >> 2) & 7;
    const before = disposal === DISPOSE_PREVIOUS ? crop(canvas, frame.x, frame.y, frame.width, frame.height) : null;
    draw(canvas, frame);
    const shown = canvas.copy();
    shown.alphaless = alphaless;
    if (before !== null || disposal === DISPOSE_BACKGROUND)
      paste(canvas, before ?? new Surface(frame.width, frame.height), frame.x, frame.y);
    return shown;
  });
  const hundredths = frames.map(({ control }) => control[1] | (control[2] << 8));
  // Browsers play anything shorter than two hundredths as ten.
  return animation(
    surfaces,
    hundredths.map((delay) => 10 * (delay < 2 ? 10 : delay)),
  );
}
