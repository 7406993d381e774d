// Opens the files that a map consists of.
import { withFile } from "../../core/errors.js";
import { Json } from "../../core/json.js";
import { joinPath, splitPath } from "../../core/paths.js";
import { readText } from "../../core/text-file.js";
import { parseXml } from "../../core/xml.js";
import { gfx } from "../../index.js";
import { Entry } from "./entry.js";
import { fromTmx } from "./tmx.js";

const KINDS = ["map", "tileset", "template"] as const;

function parseJson(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The slower parser knows the line of the fault.
    Json.load(path);
    throw error;
  }
}

/** Reads a file of Tiled's, which is JSON or XML whatever its name. */
export function readDocument(path: string, kind: (typeof KINDS)[number]): Entry {
  const text = withFile("read", path, () => readText(path));
  let document: Entry;
  try {
    document = new Entry(/^\s*</.test(text) ? fromTmx(parseXml(text)) : parseJson(path, text), "the file");
  } catch (cause) {
    throw new RangeError((cause as Error).message, { cause });
  }
  // Old tilesets say nothing of their kind, and the `type` of one that was written by hand may choose a class.
  const found = document.string("type", kind);
  if (found !== kind && (kind === "map" || KINDS.some((each) => each === found))) {
    throw new RangeError(`it is a ${found}, not a ${kind}.`);
  }
  return document;
}

/** Loads an image that a file in `directory` refers to. Pixels of the colour `key` become transparent. */
export function readImage(directory: string, reference: string, key: gfx.Color | null = null): gfx.Sprite {
  const path = splitPath(joinPath(directory, reference));
  return new gfx.Sprite(path.stem, path.directory, { transparent: key ?? true });
}
