// An .aseprite file as an atlas: its frames, tags and slices, drawn with the visible layers or with some that are named.
import { describe, suggest } from "../../core/errors.js";
import { splitPath } from "../../core/paths.js";
import { parseDocument, type Layer } from "../../image/aseprite/document.js";
import { flatten, isExported } from "../../image/aseprite/flatten.js";
import type { AtlasContents } from "./contents.js";
import { distinguish } from "./names.js";
import { playTag, range } from "./tags.js";

/** A layer's name after those of its groups, as Aseprite's command line takes it. */
function pathOf({ name, parent }: Layer): string {
  return parent === null ? name : `${pathOf(parent)}/${name}`;
}

/** A layer that is named shows even if it is hidden. A group that is named shows its visible members. */
function layerChooser(
  layers: readonly Layer[],
  paths: readonly string[],
  names: readonly string[],
): (layer: Layer) => boolean {
  const chosen = new Set(
    names.flatMap((name) => {
      const exact = layers.filter((_, index) => paths[index] === name);
      const matches = exact.length > 0 ? exact : layers.filter((layer) => layer.name === name);
      if (matches.length === 0) throw new Error(`it has no layer ${describe(name)}. ${suggest(name, paths)}`);
      return matches;
    }),
  );
  const shows = (layer: Layer): boolean =>
    chosen.has(layer) || (layer.visible && layer.parent !== null && shows(layer.parent));
  return shows;
}

/** Reads the contents of a file. Its frames have the names that Aseprite's own export gives them. */
export function readAsepriteAtlas(
  file: string,
  bytes: Uint8Array,
  layerNames: readonly string[] | null,
): AtlasContents {
  const document = parseDocument(bytes);
  const { width, height, frames, tags, slices } = document;
  const layers = distinguish(document.layers.map(pathOf));
  const pictures = flatten(
    document,
    frames,
    layerNames ? layerChooser(document.layers, layers, layerNames) : isExported,
  );
  const { stem, extension } = splitPath(file);
  return {
    frames: frames.map(({ milliseconds }, index) => ({
      name: `${stem}${frames.length > 1 ? ` ${index}` : ""}.${extension || "aseprite"}`,
      width,
      height,
      offset: { x: 0, y: 0 },
      origin: null,
      milliseconds,
      pixels: () => pictures[index],
    })),
    // A tag can outlast the frames that were deleted from under it.
    animations: tags
      .filter(({ from, to }) => from <= to && from < frames.length)
      .map((tag) => playTag(tag, () => range(tag.from, Math.min(tag.to + 1, frames.length)))),
    slices,
    layers,
    linkedFiles: [],
    isShuffled: false,
    formsAnimations: false,
  };
}
