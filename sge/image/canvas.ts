// Pixels to and from the canvas provider. A canvas premultiplies, so translucent pixels lose precision on the way.
import type { Canvas, CanvasImage, Context2D } from "../core/canvas.js";
import { messageOf } from "../core/errors.js";
import { checkSize, Surface } from "../draw/surface.js";
import { host } from "../implementation.js";
import { still, type Picture } from "./format.js";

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

/** A provider's error may keep the decoder's own reason as its cause. */
function loadImage(bytes: Uint8Array): CanvasImage {
  try {
    return host.canvas.load_image(bytes);
  } catch (error) {
    const reason = error instanceof Error && error.cause !== undefined ? messageOf(error.cause).split("\n", 1)[0] : "";
    if (messageOf(error).includes(reason)) throw error;
    throw new Error(`${messageOf(error)} It says: ${reason}`, { cause: error });
  }
}

/** Decodes any image that the canvas provider can. */
export function decodeOnCanvas(bytes: Uint8Array): Picture {
  const image = loadImage(bytes);
  checkSize(image.width, image.height);
  const canvas = host.canvas.create_canvas(image.width, image.height);
  contextOf(canvas).drawImage(image, 0, 0);
  return still(fromCanvas(canvas), false);
}
