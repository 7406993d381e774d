// The browser's default for everything but the devices, on a page or in a Worker. Importing it installs it.
import { Unzlib, zlibSync } from "fflate";
import { IMAGE_PACKAGES } from "#web-packages";
import { provideDefaults, type CanvasProvider, type Zlib } from "../../sge/implementation.js";
import { Disk } from "./disk.js";
import { WebFiles } from "./files.js";
import { packages, providing } from "./packages.js";
import { WebSystem } from "./system.js";

/** A piece of this size inflates to 16 MB at most, so a file cannot make much more than it declared. */
const PIECE = 16384;

const zlib: Zlib = {
  inflate(bytes, size) {
    const out = new Uint8Array(size);
    let length = 0;
    const stream = new Unzlib((piece) => {
      out.set(piece.subarray(0, size - length), length);
      length = Math.min(size, length + piece.length);
    });
    for (let at = 0; at < bytes.length && length < size; at += PIECE)
      stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    return out.subarray(0, length);
  },
  deflate: (bytes) => zlibSync(bytes),
};

const canvas: CanvasProvider = {
  create_canvas: (width, height) => new OffscreenCanvas(width, height),
  load_image() {
    throw new Error(
      "a browser cannot decode this format at once; save it as PNG, or draw it on a canvas for Sprite.from_canvas.",
    );
  },
};

/** The files of the page or the site. */
export const files = new WebFiles(new Disk());
/** Its folders and its program. */
export const system = new WebSystem(files);

provideDefaults({
  files,
  system,
  fonts: { find: () => null },
  canvas,
  zlib,
  packages: providing(IMAGE_PACKAGES, packages),
});
