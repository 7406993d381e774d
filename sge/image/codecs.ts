// Chooses the format: by content when reading, by name when writing.
import { concat, latin1 } from "../core/bytes.js";
import { withFile } from "../core/errors.js";
import type { Surface } from "../draw/surface.js";
import { host } from "../implementation.js";
import { bmp } from "./bmp.js";
import { decodeOnCanvas, svg } from "./canvas.js";
import type { AnimationEncoder, ImageFormat, Picture } from "./format.js";
import { gif } from "./gif.js";
import { jpeg } from "./jpeg.js";
import { png } from "./png.js";
import { tga } from "./tga.js";
import { webp } from "./webp.js";

/** Formats that some providers read, such as @napi-rs/canvas. */
const providerOnly: ImageFormat = {
  extensions: ["avif", "ico"],
  recognizes: (bytes) => /^(.{4}ftypavi[fs]|\0\0\x01\0[^\0]\0)/s.test(latin1(bytes, 0, 12)), // eslint-disable-line no-control-regex
  decode: decodeOnCanvas,
};

/** In order of preference among files of one name. */
const FORMATS = [png, webp, bmp, gif, jpeg, svg, tga, providerOnly];

/** The extensions of image files, the preferred ones first. */
export const IMAGE_EXTENSIONS = FORMATS.flatMap((format) => format.extensions);

/** Whether the contents are those of an image, whole or not. */
export function isImage(bytes: Uint8Array): boolean {
  return FORMATS.some((format) => format.recognizes(bytes));
}

/** Reads an image file. `firstOnly` asks for a still even of an animation. */
export function loadPicture(path: string, firstOnly: boolean): Picture {
  return withFile("load", path, () => {
    const bytes = host.files.read(path);
    const format = FORMATS.find((candidate) => candidate.recognizes(bytes));
    if (format !== undefined) return format.decode(bytes, firstOnly);
    if (bytes.length === 0) throw new Error("the file is empty.");
    if (latin1(bytes, 0, 23) === "version https://git-lfs")
      throw new Error("it is a Git LFS pointer; run `git lfs pull`.");
    throw new Error("it is not a PNG, JPEG, GIF, BMP, TGA, WebP or SVG image.");
  });
}

/** Reads an image file as one frame. */
export function loadStill(path: string): Surface {
  return loadPicture(path, true).frames[0];
}

function writerFor(name: string, width: number, height: number): ImageFormat {
  const format = FORMATS.find(({ extensions }) => extensions.includes(name));
  if (format?.encode === undefined)
    throw new RangeError(`"${name}" is not a format that can be written: use png, jpg, bmp, tga or gif.`);
  if (width === 0 || height === 0) throw new RangeError(`An image of ${width}×${height} pixels cannot be written.`);
  if (Math.max(width, height) > (format.maxSide ?? Infinity)) {
    throw new RangeError(
      `${width}×${height} pixels are more than the ${format.maxSide} a side that ${name} can hold: use png.`,
    );
  }
  return format;
}

/** The file for a surface, in the format that has the extension `name`. */
export function encodeStill(surface: Surface, name: string): Uint8Array {
  return writerFor(name, surface.width, surface.height).encode!(surface);
}

/** Starts an animation that loops. */
export function startAnimation(name: string, width: number, height: number, fps: number): AnimationEncoder {
  const format = writerFor(name, width, height);
  if (format.animate === undefined) throw new RangeError(`${name} cannot hold an animation: use gif or png.`);
  return format.animate(width, height, fps);
}

/** The file for an animation of at least one frame. */
export function encodeAnimation(frames: readonly Surface[], name: string, fps: number): Uint8Array {
  const encoder = startAnimation(name, frames[0].width, frames[0].height, fps);
  const parts = frames.map((frame) => encoder.frame(frame));
  return concat([encoder.header(), ...parts, encoder.trailer()]);
}
