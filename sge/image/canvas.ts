// Pixels to and from the canvas provider. A canvas premultiplies, so translucent pixels lose precision on the way.
import type { Canvas, Context2D } from "../core/canvas.js";
import { checkSize, Surface } from "../draw/surface.js";
import { host } from "../implementation.js";
import { still, type ImageFormat, type Picture } from "./format.js";

/** A canvas's 2D context. */
export function contextOf(canvas: Canvas): Context2D {
  const context = canvas.getContext("2d");
  if (context === null) throw new TypeError("The canvas has no 2D context: it is in use for another kind.");
  return context as Context2D;
}

/** A surface with a canvas's pixels. */
export function fromCanvas(canvas: Canvas): Surface {
  const { width, height } = canvas;
  checkSize(width, height);
  if (width * height === 0) return new Surface(width, height);
  return Surface.fromBytes(width, height, contextOf(canvas).getImageData(0, 0, width, height).data);
}

/** A new canvas with a surface's pixels. */
export function toCanvas(surface: Surface): Canvas {
  const canvas = host.canvas.create_canvas(surface.width, surface.height);
  if (surface.byteLength === 0) return canvas;
  const image = contextOf(canvas).createImageData(surface.width, surface.height);
  image.data.set(surface.bytes);
  contextOf(canvas).putImageData(image, 0, 0);
  return canvas;
}

/** Providers look for the `<svg` tag in plain bytes, so UTF-16 and a byte-order mark are taken off first. */
function plainText(bytes: Uint8Array): Uint8Array {
  if (bytes[0] === 0xef && bytes[1] === 0xbb) return bytes.subarray(3);
  if (bytes[0] + bytes[1] !== 0xff + 0xfe) return bytes;
  const text = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-16be").decode(bytes);
  return new TextEncoder().encode(text.replace(/^<\?xml[^>]*>/, ""));
}

function rootTag(bytes: Uint8Array): string | undefined {
  const start = new TextDecoder().decode(plainText(bytes.subarray(0, 65536)));
  const at = start.search(/<svg[\s>]/);
  return at >= 0 && /^\s*<(\?xml|!--|!DOCTYPE svg|svg)/.test(start) ? start.slice(at).split(">", 1)[0] : undefined;
}

const PIXELS_PER_UNIT: Partial<Record<string, number>> = {
  in: 96,
  cm: 37.8,
  mm: 3.78,
  pt: 4 / 3,
  pc: 16,
  em: 16,
  ex: 8,
};

/** The size that the root tag asks for: a provider would allocate it before we could check. */
function declaredSize(tag: string): number[] {
  const attribute = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1].trim() ?? "";
  const viewBox = attribute("viewBox").split(/[\s,]+/);
  return ["width", "height"].map(attribute).map((length, axis) => {
    const pixels = length.endsWith("%") ? NaN : parseFloat(length) * (PIXELS_PER_UNIT[length.slice(-2)] ?? 1);
    return Math.ceil(pixels || Number(viewBox[2 + axis]) || 1);
  });
}

/** Decodes any image that the canvas provider can. */
export function decodeOnCanvas(bytes: Uint8Array): Picture {
  const image = host.canvas.load_image(bytes);
  checkSize(image.width, image.height);
  const canvas = host.canvas.create_canvas(image.width, image.height);
  contextOf(canvas).drawImage(image, 0, 0);
  return still(fromCanvas(canvas), false);
}

/** Reads SVG, at its own size, through the canvas provider. */
export const svg: ImageFormat = {
  extensions: ["svg"],
  recognizes: (bytes) => rootTag(bytes) !== undefined,
  decode(bytes) {
    const [width, height] = declaredSize(rootTag(bytes)!);
    checkSize(width, height);
    return decodeOnCanvas(plainText(bytes));
  },
};
