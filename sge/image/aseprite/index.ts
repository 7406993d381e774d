// Aseprite's own files as images. Our own, because the packages that parse them do not draw their layers.
import { bytesOf, concat } from "../../core/bytes.js";
import { clamp } from "../../core/numbers.js";
import { host } from "../../implementation.js";
import {
  animation,
  encodeWith,
  littleEndian,
  tickCounter,
  type TimedEncoder,
  type ImageFormat,
  type Picture,
} from "../format.js";
import {
  CEL,
  CHUNK,
  FILE_FLAG,
  FILE_HEADER,
  FILE_MAGIC,
  FRAME_HEADER,
  FRAME_MAGIC,
  isAseprite,
  LAYER_FLAG,
  parseDocument,
} from "./document.js";
import { flatten, isExported } from "./flatten.js";

/** The most that a 16-bit field holds: frames, milliseconds, or pixels a side. */
const MAX_WORD = 65535;
/** Aseprite's own default. */
const STILL_MILLISECONDS = 100;

function decode(bytes: Uint8Array, firstOnly: boolean): Picture {
  const document = parseDocument(bytes);
  const frames = document.frames.slice(0, firstOnly ? 1 : Infinity);
  return animation(
    flatten(document, frames, isExported),
    frames.map((frame) => frame.milliseconds),
  );
}

function chunk(type: number, fields: Uint8Array, data: Uint8Array): Uint8Array {
  return concat([littleEndian([4, 6 + fields.length + data.length], [2, type]), fields, data]);
}

function layerChunk(name: string): Uint8Array {
  const flags = LAYER_FLAG.visible | LAYER_FLAG.editable;
  return chunk(CHUNK.layer, littleEndian([2, flags], [10, 0], [1, 255], [3, 0], [2, name.length]), bytesOf(name));
}

function animate(width: number, height: number): TimedEncoder {
  const toWhole = tickCounter(1);
  const celFields = littleEndian([6, 0], [1, 255], [2, CEL.compressed], [7, 0], [2, width], [2, height]);
  let [frames, length] = [0, FILE_HEADER];
  return {
    header() {
      const header = new Uint8Array(FILE_HEADER);
      header.set(littleEndian([4, length], [2, FILE_MAGIC], [2, frames], [2, width], [2, height], [2, 32]));
      header.set(littleEndian([4, FILE_FLAG.layersHaveOpacity], [2, STILL_MILLISECONDS]), 14);
      return header;
    },
    frame(surface, milliseconds) {
      if (frames === MAX_WORD)
        throw new RangeError(`An Aseprite file cannot hold more than ${MAX_WORD} frames: use png.`);
      const cel = chunk(CHUNK.cel, celFields, host.zlib.deflate(surface.bytes));
      const chunks = frames++ === 0 ? [layerChunk("Layer 1"), cel] : [cel];
      const size = chunks.reduce((sum, part) => sum + part.length, FRAME_HEADER);
      const time = clamp(toWhole(milliseconds), 1, MAX_WORD);
      length += size;
      const header = littleEndian(
        [4, size],
        [2, FRAME_MAGIC],
        [2, chunks.length],
        [2, time],
        [2, 0],
        [4, chunks.length],
      );
      return concat([header, ...chunks]);
    },
    trailer: () => new Uint8Array(0),
  };
}

/** Reads the visible layers of an Aseprite file, and writes one of a single RGBA layer. */
export const aseprite: ImageFormat = {
  extensions: ["aseprite", "ase"],
  maxSide: MAX_WORD,
  recognizes: isAseprite,
  decode,
  encode: (surface) => encodeWith(animate(surface.width, surface.height), [surface], [STILL_MILLISECONDS]),
  animate,
};
