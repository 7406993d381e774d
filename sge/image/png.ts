// PNG and APNG. Our own, because no kept library both reads APNG and every kind of PNG, and is near libpng's speed.
import { bytesOf, concat, latin1, need, viewOf } from "../core/bytes.js";
import { checkSize, type Surface } from "../draw/surface.js";
import { host } from "../implementation.js";
import { composeAnimation, type Patch } from "./compose.js";
import { damaged, still, truncated, type TimedEncoder, type ImageFormat, type Picture } from "./format.js";
import { chunk, readChunks, SIGNATURE } from "./png-chunks.js";
import { filter } from "./png-filters.js";
import { compressFlat } from "./png-flat.js";
import { decodePixels, hasAlpha, type Layout } from "./png-pixels.js";

/** An `fcTL` chunk and the data that follows it. */
interface Frame {
  readonly control: DataView;
  readonly data: Uint8Array[];
}

const DISPOSALS = ["keep", "clear", "restore"] as const;
const BLEND_OVER = 1;
/** The signature and `IHDR` take this many bytes. */
const HEADER_END = 33;

function decodeAnimation(frames: readonly Frame[], width: number, height: number, layout: Layout): Picture {
  const patches = frames.map(({ control, data }): Patch => {
    const [patchWidth, patchHeight, x, y] = [4, 8, 12, 16].map((at) => control.getUint32(at));
    if (x + patchWidth > width || y + patchHeight > height || data.length === 0) throw damaged("a bad frame");
    return {
      x,
      y,
      milliseconds: (1000 * control.getUint16(20)) / (control.getUint16(22) || 100),
      blends: control.getUint8(25) === BLEND_OVER,
      disposal: DISPOSALS[control.getUint8(24)] ?? "keep",
      decode: () => decodePixels(concat(data), patchWidth, patchHeight, layout),
    };
  });
  return composeAnimation(width, height, patches, !hasAlpha(layout));
}

function decode(bytes: Uint8Array, firstOnly: boolean): Picture {
  need(bytes, HEADER_END);
  const chunks = readChunks(bytes);
  const first = chunks.next();
  if (first.done || first.value.type !== "IHDR" || first.value.data.length !== 13) throw damaged("no header");
  const header = first.value.data;
  const [width, height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  if (width === 0 || height === 0) throw damaged("a size of 0");
  checkSize(width, height);
  const layout: Layout = {
    depth: header[8],
    colorType: header[9],
    interlaced: header[12] === 1,
    palette: null,
    transparency: null,
  };
  const image: Uint8Array[] = [];
  const frames: Frame[] = [];
  let [statedFrames, ended] = [0, false];
  for (const { type, data } of chunks) {
    if (type === "PLTE") layout.palette = data;
    else if (type === "tRNS") layout.transparency = data;
    else if (type === "IEND") ended = true;
    else if (type === "acTL" && data.length >= 4 && !firstOnly) statedFrames = viewOf(data).getUint32(0);
    else if (type === "fcTL" && data.length === 26) frames.push({ control: viewOf(data), data: [] });
    else if (type === "fdAT") frames.at(-1)?.data.push(data.subarray(4));
    else if (type === "IDAT") {
      image.push(data);
      frames.at(-1)?.data.push(data);
    }
  }
  // A file without its end marker is good if it has all its pixels.
  if (!ended && frames.length < statedFrames) throw truncated();
  try {
    if (statedFrames > 0 && frames.length > 0) return decodeAnimation(frames, width, height, layout);
    return still(decodePixels(concat(image), width, height, layout), !hasAlpha(layout));
  } catch (error) {
    throw ended || error instanceof RangeError ? error : truncated();
  }
}

function start(width: number, height: number): Uint8Array {
  return concat([bytesOf(SIGNATURE), chunk("IHDR", [width, height], [8, 6, 0, 0, 0])]);
}

function compress(surface: Surface): Uint8Array {
  return compressFlat(surface) ?? host.zlib.deflate(filter(surface.bytes, 4 * surface.width, surface.height));
}

/** A frame's time in seconds, as the nearest fraction of two 16-bit numbers that a continued fraction finds. */
function delayFraction(milliseconds: number): number {
  let [numerator, denominator, lastNumerator, lastDenominator] = [1, 0, 0, 1];
  for (let rest = Math.min(milliseconds / 1000, 65535); ; rest = 1 / (rest % 1)) {
    const term = Math.floor(rest);
    const next = [term * numerator + lastNumerator, term * denominator + lastDenominator];
    if (!(Math.max(...next) <= 65535)) return numerator * 65536 + denominator;
    [lastNumerator, lastDenominator, numerator, denominator] = [numerator, denominator, next[0], next[1]];
  }
}

function animate(width: number, height: number): TimedEncoder {
  let frames = 0;
  let sequence = 0;
  return {
    header: () => concat([start(width, height), chunk("acTL", [frames, 0])]),
    frame(surface, milliseconds) {
      const control = chunk("fcTL", [sequence++, width, height, 0, 0, delayFraction(milliseconds)], [0, 0]);
      const data = compress(surface);
      return concat([control, frames++ === 0 ? chunk("IDAT", [], data) : chunk("fdAT", [sequence++], data)]);
    },
    trailer: () => chunk("IEND", []),
  };
}

/** Reads all of PNG and APNG, and writes 8-bit RGBA. */
export const png: ImageFormat = {
  extensions: ["png", "apng"],
  recognizes: (bytes) => latin1(bytes, 0, 8) === SIGNATURE,
  decode,
  encode: (surface) =>
    concat([start(surface.width, surface.height), chunk("IDAT", [], compress(surface)), chunk("IEND", [])]),
  animate,
};
