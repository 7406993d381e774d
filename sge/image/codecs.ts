// Chooses the format: by content when reading, by name when writing.
import { areSame, latin1 } from "../core/bytes.js";
import { withFile } from "../core/errors.js";
import type { Surface } from "../draw/surface.js";
import { host } from "../implementation.js";
import { aseprite } from "./aseprite/index.js";
import { bmp } from "./bmp.js";
import { decodeOnCanvas } from "./canvas.js";
import { encodeWith, type AnimationEncoder, type TimedEncoder, type ImageFormat, type Picture } from "./format.js";
import { gif } from "./gif.js";
import { jpeg } from "./jpeg.js";
import { pcx } from "./pcx.js";
import { png } from "./png.js";
import { svg } from "./svg.js";
import { tga } from "./tga.js";
import { explainUnread } from "./unread-formats.js";
import { webp } from "./webp.js";

/** Formats that some providers read, such as @napi-rs/canvas. */
const providerOnly: ImageFormat = {
  extensions: ["avif", "ico"],
  recognizes: (bytes) => /^(.{4}ftypavi[fs]|\0\0\x01\0[^\0]\0)/s.test(latin1(bytes, 0, 12)), // eslint-disable-line no-control-regex
  decode(bytes) {
    try {
      return decodeOnCanvas(bytes);
    } catch (cause) {
      if (cause instanceof RangeError) throw cause;
      const kind = latin1(bytes, 4, 4) === "ftyp" ? "AVIF" : "ICO";
      throw new Error(`it is an ${kind} image, which the canvas provider cannot decode; convert it to PNG.`, { cause });
    }
  },
};

/** In order of preference among files of one name. Those from TGA on have weak signatures, so they are tried last. */
const FORMATS = [png, webp, bmp, gif, jpeg, svg, aseprite, tga, pcx, providerOnly];

/** The extensions of image files, the preferred ones first. */
export const IMAGE_EXTENSIONS = FORMATS.flatMap((format) => format.extensions);

function formatOf(bytes: Uint8Array): ImageFormat | undefined {
  return FORMATS.find((format) => format.recognizes(bytes));
}

/** Whether the contents are those of an image, whole or not. */
export function isImage(bytes: Uint8Array): boolean {
  return formatOf(bytes) !== undefined;
}

/** Decodes the contents of an image file. `firstOnly` asks for a still even of an animation. */
export function decodePicture(bytes: Uint8Array, firstOnly: boolean): Picture {
  const format = formatOf(bytes);
  if (format !== undefined) return format.decode(bytes, firstOnly);
  if (bytes.length === 0) throw new Error("the file is empty.");
  throw new Error(explainUnread(bytes) ?? "it is not a PNG, JPEG, GIF, BMP, TGA, PCX, WebP, SVG or Aseprite image.");
}

/** Reads an image file. `firstOnly` asks for a still even of an animation. */
export function loadPicture(path: string, firstOnly: boolean): Picture {
  return withFile("load", path, () => decodePicture(host.files.read(path), firstOnly));
}

/** Reads an image file as one frame. */
export function loadStill(path: string): Surface {
  return loadPicture(path, true).frames[0];
}

let lastSheet: WeakRef<{ readonly bytes: Uint8Array; readonly surface: Surface }> | null = null;

/** As `loadStill`, for a caller that only reads it. Games cut dozens of sprites in a row from one sheet, which is decoded once. */
export function loadSheet(path: string): Surface {
  return withFile("load", path, () => {
    const [bytes, last] = [host.files.read(path), lastSheet?.deref()];
    if (last !== undefined && areSame(bytes, last.bytes)) return last.surface;
    const [surface] = decodePicture(bytes, true).frames;
    lastSheet = new WeakRef({ bytes: new Uint8Array(bytes), surface });
    return surface;
  });
}

function writerFor(name: string, width: number, height: number): ImageFormat {
  const format = FORMATS.find(({ extensions }) => extensions.includes(name));
  if (format?.encode === undefined)
    throw new RangeError(
      `"${name}" is not a format that can be written: use png, jpg, bmp, tga, gif, webp or aseprite.`,
    );
  if (width === 0 || height === 0) throw new RangeError(`An image of ${width}×${height} pixels cannot be written.`);
  if (Math.max(width, height) > (format.maxSide ?? Infinity)) {
    throw new RangeError(
      `${width}×${height} pixels are more than the ${format.maxSide} a side that ${name} can hold: use png.`,
    );
  }
  return format;
}

/** The file for a surface, in the format that has the extension `name`. `quality`, from 1 to 100, is for JPEG. */
export function encodeStill(surface: Surface, name: string, quality: number | null = null): Uint8Array {
  return writerFor(name, surface.width, surface.height).encode!(surface, quality);
}

function encoderFor(name: string, width: number, height: number): TimedEncoder {
  const format = writerFor(name, width, height);
  if (format.animate === undefined)
    throw new RangeError(`${name} cannot hold an animation: use gif, png, webp or aseprite.`);
  return format.animate(width, height);
}

/** Starts an animation that loops at a steady rate. */
export function startAnimation(name: string, width: number, height: number, fps: number): AnimationEncoder {
  const encoder = encoderFor(name, width, height);
  return { ...encoder, frame: (surface) => encoder.frame(surface, 1000 / fps) };
}

/** The file for an animation of at least one frame, each with its milliseconds. */
export function encodeAnimation(frames: readonly Surface[], name: string, times: readonly number[]): Uint8Array {
  return encodeWith(encoderFor(name, frames[0].width, frames[0].height), frames, times);
}
