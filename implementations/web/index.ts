// The browser's default for everything but the devices, on a page or in a Worker. Importing it installs it.
import { inflateSync, Unzlib, zlibSync } from "fflate";
import * as gifenc from "gifenc";
import * as jpeg from "jpeg-js";
import * as jsonc from "jsonc-parser";
import * as opentype from "opentype.js";
import { EMBEDDED } from "sge:embedded";
import { bytesOf } from "../../sge/core/bytes.js";
import { provideDefaults, type CanvasProvider, type Packages, type Zlib } from "../../sge/implementation.js";
import { WebFiles } from "./files.js";

const LOADED: Record<string, unknown> = {
  gifenc,
  "jpeg-js": jpeg,
  "jsonc-parser": jsonc,
  "opentype.js": opentype as unknown,
};

/** Fonts and decoders are inside the bundle, so that no bundler has to be told to copy them. */
const packages: Packages = {
  load: (name) => LOADED[name],
  read: (specifier) => inflateSync(bytesOf(atob(EMBEDDED[specifier]!))),
};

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

provideDefaults({ files: new WebFiles(), fonts: { find: () => null }, canvas, zlib, packages });
