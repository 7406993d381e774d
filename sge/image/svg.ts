import { bytesOf, concat } from "../core/bytes.js";
import { checkSize } from "../draw/surface.js";
import { decodeOnCanvas } from "./canvas.js";
import type { ImageFormat, Picture } from "./format.js";

/** Providers look for the `<svg` tag in plain bytes, so UTF-16 and a byte-order mark are taken off first. */
function plainText(bytes: Uint8Array): Uint8Array {
  if (bytes[0] === 0xef && bytes[1] === 0xbb) return bytes.subarray(3);
  if (bytes[0] + bytes[1] !== 0xff + 0xfe) return bytes;
  const text = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-16be").decode(bytes);
  return new TextEncoder().encode(text.replace(/^<\?xml[^>]*>/, ""));
}

/** The root tag is looked for among this many bytes. */
const SEARCHED = 65536;
const SPACE = 0x20;

/** The opening tag of the document, without its `>`, and the byte at which it starts. */
function rootTag(text: Uint8Array): { tag: string; at: number } | null {
  const start = new TextDecoder("latin1").decode(text.subarray(0, SEARCHED));
  if (!/^\s*<(\?xml|!--|!DOCTYPE svg|svg)/.test(start)) return null;
  const at = start.replace(/<!--.*?(-->|$)/gs, (comment) => " ".repeat(comment.length)).search(/<svg[\s>]/);
  return at < 0 ? null : { tag: start.slice(at).split(">", 1)[0], at };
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

function attribute(tag: string, name: string): string {
  return new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1].trim() ?? "";
}

/** A length in pixels; NaN if it is missing, or a share of a page that a sprite does not have. */
function pixelsOf(length: string): number {
  return length.endsWith("%") ? NaN : parseFloat(length) * (PIXELS_PER_UNIT[length.slice(-2)] ?? 1);
}

/** The size is checked here because a provider would allocate it first, and written out because a provider needs it. */
function decode(bytes: Uint8Array): Picture {
  const text = plainText(bytes);
  const { tag, at } = rootTag(text)!;
  const stated = [pixelsOf(attribute(tag, "width")), pixelsOf(attribute(tag, "height"))];
  const box = attribute(tag, "viewBox")
    .split(/[\s,]+/)
    .slice(2)
    .map(Number);
  const zoom = stated[0] / box[0] || stated[1] / box[1] || 1;
  const [width, height] = stated.map((length, axis) => Math.ceil(length || zoom * box[axis]));
  if (!(width > 0 && height > 0)) throw new Error("the SVG has no size: give it a width and a height, or a viewBox.");
  checkSize(width, height);
  if (stated.every((length) => length > 0)) return decodeOnCanvas(text);
  const blanked = Uint8Array.from(text.subarray(at + "<svg".length));
  for (const { index, 0: size } of tag.slice("<svg".length).matchAll(/\s(width|height)\s*=\s*("[^"]*"|'[^']*')/g))
    blanked.fill(SPACE, index, index + size.length);
  return decodeOnCanvas(concat([text.subarray(0, at), bytesOf(`<svg width="${width}" height="${height}"`), blanked]));
}

/** Reads SVG, at its own size or that of its `viewBox`, through the canvas provider. */
export const svg: ImageFormat = {
  extensions: ["svg"],
  recognizes: (bytes) => rootTag(plainText(bytes.subarray(0, 2 * SEARCHED))) !== null,
  decode,
};
