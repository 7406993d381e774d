// Draws the layers of an .aseprite file into frames, as Aseprite's export does.
import { viewOf } from "../../core/bytes.js";
import { withAlpha } from "../../draw/pixel.js";
import { checkSize, MAX_PIXELS, Surface } from "../../draw/surface.js";
import { damaged } from "../format.js";
import { inflate } from "../inflate.js";
import { blenderFor, multiply } from "./blend.js";
import { FILE_FLAG, type Cel, type Document, type Frame, type Layer, type StoredImage } from "./document.js";

/** A linked cel costs a file a few bytes however large it is, so the pixels drawn have a limit of their own. */
const MAX_DRAWN = 4 * MAX_PIXELS;

/** Something to draw, with its corner in the frame. */
interface Source {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  pixelAt(x: number, y: number): number;
}

/** A layer's cel, or with `members` a group that is drawn by itself first. */
interface Step {
  readonly layer: Layer;
  readonly cel?: Cel;
  readonly members?: Step[];
}

/** Whether a layer and all its groups are visible. */
export function isExported(layer: Layer): boolean {
  return layer.visible && (layer.parent === null || isExported(layer.parent));
}

/** A cel's z-index moves it among the layers; of two at one place, the one that moved up further is on top. */
function drawingOrder(a: Step, b: Step): number {
  const [zA, zB] = [a.cel?.zIndex ?? 0, b.cel?.zIndex ?? 0];
  return a.layer.index + zA - (b.layer.index + zB) || zA - zB;
}

class Flattener {
  readonly #decoded = new Map<StoredImage, Uint8Array>();
  #pixelsDecoded = 0;

  constructor(
    private readonly document: Document,
    private readonly shows: (layer: Layer) => boolean,
  ) {}

  /** What a frame has to draw, in no order. */
  plan(frame: Frame): Step[] {
    const groupsBlend = (this.document.flags & FILE_FLAG.groupsBlend) !== 0;
    const lists = new Map<Layer | null, Step[]>([[null, []]]);
    const listOf = (group: Layer | null): Step[] => {
      if (group !== null && !lists.has(group)) {
        lists.set(group, []);
        listOf(group.parent).push({ layer: group, members: lists.get(group) });
      }
      return lists.get(group)!;
    };
    for (const [layer, cel] of frame.cels)
      if (this.shows(layer)) listOf(groupsBlend ? layer.parent : null).push({ layer, cel });
    return listOf(null);
  }

  /** The most pixels that some steps can touch. */
  cost(steps: readonly Step[]): number {
    const area = this.document.width * this.document.height;
    const costOf = ({ cel, members }: Step): number =>
      members
        ? area + this.cost(members)
        : cel!.image.masks
          ? area
          : Math.min(area, cel!.image.width * cel!.image.height);
    return steps.reduce((sum, step) => sum + costOf(step), 0);
  }

  draw(steps: Step[], palette: Int32Array): Surface {
    const { width, height } = this.document;
    const surface = new Surface(width, height);
    for (const { layer, cel, members } of steps.sort(drawingOrder)) {
      if (cel)
        blend(surface, this.#celSource(layer, cel, palette), layer.blendMode, multiply(cel.opacity, layer.opacity));
      else {
        const { pixels } = this.draw(members!, palette);
        const group: Source = { x: 0, y: 0, width, height, pixelAt: (x, y) => pixels[y * width + x] };
        blend(surface, group, layer.blendMode, layer.opacity);
      }
    }
    return surface;
  }

  #bytesOf(image: StoredImage): Uint8Array {
    let bytes = this.#decoded.get(image);
    if (bytes !== undefined) return bytes;
    const { width, height, data } = image;
    checkSize(width, height);
    if ((this.#pixelsDecoded += width * height) > 2 * MAX_PIXELS)
      throw new RangeError("its cels have more than the limit of 2^29 pixels.");
    const length = width * height * (image.masks ? 4 : this.document.bytesPerPixel);
    bytes = image.compressed && length > 0 ? inflate(data, length) : data;
    if (bytes.length < length) throw damaged("too few pixels");
    this.#decoded.set(image, bytes);
    return bytes;
  }

  /** Reads an image's pixels by their number. */
  #pixelReader(image: StoredImage, layer: Layer, palette: Int32Array): (at: number) => number {
    const { bytesPerPixel, transparentIndex } = this.document;
    const bytes = this.#bytesOf(image);
    const view = viewOf(bytes);
    if (bytesPerPixel === 4) return (at) => view.getInt32(4 * at, true);
    if (bytesPerPixel === 2) return (at) => withAlpha(0x010101 * bytes[2 * at], bytes[2 * at + 1]);
    return (at) => (bytes[at] === transparentIndex && !layer.isBackground ? 0 : palette[bytes[at]]);
  }

  #celSource(layer: Layer, { x, y, image }: Cel, palette: Int32Array): Source {
    const { width, height, masks } = image;
    if (masks === undefined) {
      const read = this.#pixelReader(image, layer, palette);
      return { x, y, width, height, pixelAt: (column, row) => read(row * width + column) };
    }
    const tileset = this.document.tilesets.get(layer.tileset ?? -1);
    if (tileset === undefined) throw damaged("a tilemap without tiles");
    if (tileset.image === null)
      throw new Error(`the tiles of the layer "${layer.name}" are in another file; export it as PNG.`);
    const [tileWidth, { tileHeight, count }] = [tileset.image.width, tileset];
    const [entries, read] = [viewOf(this.#bytesOf(image)), this.#pixelReader(tileset.image, layer, palette)];
    const pixelAt = (column: number, row: number): number => {
      const entry = entries.getInt32(4 * (Math.floor(row / tileHeight) * width + Math.floor(column / tileWidth)), true);
      const across = entry & masks.x ? tileWidth - 1 - (column % tileWidth) : column % tileWidth;
      const down = entry & masks.y ? tileHeight - 1 - (row % tileHeight) : row % tileHeight;
      const [tile, u, v] = [(entry & masks.tile) >>> 0, ...(entry & masks.diagonal ? [down, across] : [across, down])];
      return tile < count && u < tileWidth && v < tileHeight ? read((tile * tileHeight + v) * tileWidth + u) : 0;
    };
    return { x, y, width: width * tileWidth, height: height * tileHeight, pixelAt };
  }
}

function blend({ pixels, width, height }: Surface, source: Source, mode: number, opacity: number): void {
  const blender = blenderFor(mode);
  const [right, bottom] = [Math.min(width, source.x + source.width), Math.min(height, source.y + source.height)];
  for (let y = Math.max(0, source.y); y < bottom; y++) {
    for (let x = Math.max(0, source.x); x < right; x++) {
      const color = source.pixelAt(x - source.x, y - source.y);
      const alpha = multiply(color >>> 24, opacity);
      if (alpha > 0) pixels[y * width + x] = blender(pixels[y * width + x], color, alpha);
    }
  }
}

/** The pictures of some of a document's frames, with the layers that `shows` picks. */
export function flatten(document: Document, frames: readonly Frame[], shows: (layer: Layer) => boolean): Surface[] {
  const flattener = new Flattener(document, shows);
  const plans = frames.map((frame) => flattener.plan(frame));
  if (flattener.cost(plans.flat()) > MAX_DRAWN)
    throw new RangeError("its layers have more than the limit of 2^30 pixels to draw.");
  return plans.map((steps, i) => flattener.draw(steps, frames[i].palette));
}
