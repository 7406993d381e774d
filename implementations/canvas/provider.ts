import type { Canvas, CanvasImage } from "../../sge/core/canvas.js";
import type { CanvasProvider } from "../../sge/implementation.js";
import { loadNative } from "../node/packages.js";

/** A package with node-canvas's interface. */
export interface CanvasPackage {
  /** Makes a transparent canvas. */
  createCanvas(width: number, height: number): Canvas;
  /** The class of its images. */
  Image: new () => CanvasImage;
}

/** A provider on node-canvas, @napi-rs/canvas or any package like them. */
export function canvas_provider(library: CanvasPackage): CanvasProvider {
  return {
    create_canvas: (width, height) => library.createCanvas(width, height),
    load_image(bytes) {
      let failure: unknown;
      const image = Object.assign(new library.Image(), {
        onerror: (error: unknown) => (failure = error),
        src: Buffer.from(bytes),
      });
      if (failure !== undefined || image.width === 0)
        throw new Error("the canvas provider cannot decode it.", { cause: failure });
      return image;
    },
  };
}

let nodeCanvas: CanvasProvider | undefined;

function loaded(): CanvasProvider {
  const advice = "Run `npm install canvas`, or plug in another canvas with use_implementation.";
  return (nodeCanvas ??= canvas_provider(loadNative<CanvasPackage>("canvas", advice)));
}

/** node-canvas, loaded on first use. */
export const canvas: CanvasProvider = {
  create_canvas: (width, height) => loaded().create_canvas(width, height),
  load_image: (bytes) => loaded().load_image(bytes),
};
