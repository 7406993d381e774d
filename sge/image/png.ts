// PNG and APNG. Our own, because no kept library both reads APNG and every kind of PNG, and is near libpng's speed.
import { bytesOf, concat, latin1, viewOf } from "../core/bytes.js";
import { clamp } from "../core/numbers.js";
import { crop, paste } from "../draw/blit.js";
import { lerp, withAlpha } from "../draw/pixel.js";
import { checkSize, Surface } from "../draw/surface.js";
import { host } from "../implementation.js";
import { animation, damaged, still, type AnimationEncoder, type ImageFormat, type Picture } from "./format.js";
import { chunk, readChunks, SIGNATURE } from "./png-chunks.js";
import { filter } from "./png-filters.js";
import { compressFlat } from "./png-flat.js";
import { decodePixels, hasAlpha, type Layout } from "./png-pixels.js";

/** An `fcTL` chunk and the data that follows it. */
interface Frame {
  readonly control: DataView;
  readonly data: Uint8Array[];
}

const [DISPOSE_BACKGROUND, DISPOSE_PREVIOUS] = [1, 2];
const BLEND_OVER = 1;

/** Puts `under` beneath `patch` by APNG's formula, which is not SGE's. */
function underlay(patch: Surface, under: Surface): void {
  const [top, bottom] = [patch.pixels, under.pixels];
  for (let i = 0; i < top.length; i++) {
    const topAlpha = top[i] >>> 24;
    const alpha = topAlpha + ((bottom[i] >>> 24) * (255 - topAlpha)) / 255;
    top[i] = topAlpha === 0 ? bottom[i] : withAlpha(lerp(bottom[i], top[i], topAlpha / alpha), Math.round(alpha));
  }
}

function compose(frames: readonly Frame[], width: number, height: number, layout: Layout): Picture {
  checkSize(width, height, frames.length);
  const canvas = new Surface(width, height);
  let seconds = 0;
  const surfaces = frames.map(({ control, data }) => {
    const [patchWidth, patchHeight, x, y] = [4, 8, 12, 16].map((at) => control.getUint32(at));
    if (x + patchWidth > width || y + patchHeight > height || data.length === 0) throw damaged("a bad frame");
    seconds += control.getUint16(20) / (control.getUint16(22) || 100);
    const patch = decodePixels(concat(data), patchWidth, patchHeight, layout);
    const before = crop(canvas, x, y, patchWidth, patchHeight);
    if (control.getUint8(25) === BLEND_OVER) underlay(patch, before);
    paste(canvas, patch, x, y);
    const shown = canvas.copy();
    shown.alphaless = !hasAlpha(layout);
    if (control.getUint8(24) === DISPOSE_BACKGROUND) paste(canvas, new Surface(patchWidth, patchHeight), x, y);
    if (control.getUint8(24) === DISPOSE_PREVIOUS) paste(canvas, before, x, y);
    return shown;
  });
  return animation(surfaces, seconds);
}

function decode(bytes: Uint8Array, firstOnly: boolean): Picture {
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
  let animated = false;
  for (const { type, data } of chunks) {
    if (type === "PLTE") layout.palette = data;
    else if (type === "tRNS") layout.transparency = data;
    else if (type === "acTL") animated = !firstOnly;
    else if (type === "fcTL" && data.length === 26) frames.push({ control: viewOf(data), data: [] });
    else if (type === "fdAT") frames.at(-1)?.data.push(data.subarray(4));
    else if (type === "IDAT") {
      image.push(data);
      frames.at(-1)?.data.push(data);
    }
  }
  if (animated && frames.length > 0) return compose(frames, width, height, layout);
  return still(decodePixels(concat(image), width, height, layout), !hasAlpha(layout));
}

function start(width: number, height: number): Uint8Array {
  return concat([bytesOf(SIGNATURE), chunk("IHDR", [width, height], [8, 6, 0, 0, 0])]);
}

function compress(surface: Surface): Uint8Array {
  return compressFlat(surface) ?? host.zlib.deflate(filter(surface.bytes, 4 * surface.width, surface.height));
}

/** A frame's time in seconds, as a fraction of two 16-bit numbers; exact for a rate of up to two decimals. */
function delayFraction(fps: number): number {
  const numerator = [1, 10, 100, 1000].find((n) => Number.isInteger(n * fps) || n * fps >= 6553) ?? 10000;
  return numerator * 65536 + clamp(Math.round(numerator * fps), 1, 65535);
}

function animate(width: number, height: number, fps: number): AnimationEncoder {
  let frames = 0;
  let sequence = 0;
  return {
    header: () => concat([start(width, height), chunk("acTL", [frames, 0])]),
    frame(surface) {
      const control = chunk("fcTL", [sequence++, width, height, 0, 0, delayFraction(fps)], [0, 0]);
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
