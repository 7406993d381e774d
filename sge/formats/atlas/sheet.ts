// The images of an atlas, and the frames that lie on them.
import { describe, messageOf } from "../../core/errors.js";
import { splitPath } from "../../core/paths.js";
import { warnOnce } from "../../core/warnings.js";
import { crop } from "../../draw/blit.js";
import { pack, unpack } from "../../draw/pixel.js";
import { rotate } from "../../draw/rotate.js";
import { checkSize, MAX_PIXELS, Surface } from "../../draw/surface.js";
import { loadStill } from "../../image/codecs.js";
import { findLinkedFile } from "../linked-file.js";
import type { AtlasFrame, Point, Rectangle } from "./contents.js";

/** The width and height of something, in pixels. */
export type Size = Pick<Rectangle, "width" | "height">;

/** Makes the error for a problem, which continues a sentence about a place in the file. */
export type Complaint = (problem: string) => Error;

/** What a file says of one image. */
export interface Page {
  /** The image's name, or `null` if the file gives none. */
  readonly image: string | null;
  readonly size: Size | null;
  readonly premultiplied: boolean;
  readonly error: Complaint;
}

/** What a file says of one frame. Its lengths may have fractions, as those of a scaled atlas do. */
export interface Placement {
  readonly name: string;
  /** Where it lies on the sheet, after any turn. */
  readonly region: Rectangle;
  /** The degrees, clockwise, by which it was turned to go there. */
  readonly turn: number;
  readonly offset: Point;
  /** Its size before trimming, or `null` if that is the region's. */
  readonly size: Size | null;
  /** The pivot, in pixels or as a share of the size. */
  readonly pivot: (Point & { readonly isShare: boolean }) | null;
  readonly milliseconds?: number;
  /** With polygon packing, the triangles on the sheet that are the frame's own. */
  readonly triangles?: readonly (readonly Point[])[];
  readonly error: Complaint;
}

/** A copy of a region's pixels in which those that no triangle covers are clear. */
function keepTriangles(stored: Surface, triangles: readonly (readonly Point[])[]): Surface {
  const { width, height, pixels } = stored;
  const kept = new Int32Array(pixels.length);
  for (const corners of triangles) {
    const heights = corners.map(({ y }) => y);
    const bottom = Math.min(height, Math.floor(Math.max(...heights) + 0.5));
    for (let y = Math.max(0, Math.ceil(Math.min(...heights) - 0.5)); y < bottom; y++) {
      // Where the edges cross the line through the centres of this row's pixels.
      const crossings = corners.flatMap((a, i) => {
        const b = corners[(i + 1) % 3];
        const share = (y + 0.5 - a.y) / (b.y - a.y);
        return share >= 0 && share <= 1 ? [a.x + share * (b.x - a.x)] : [];
      });
      const left = Math.max(0, Math.ceil(Math.min(...crossings) - 0.5));
      const right = Math.min(width, Math.floor(Math.max(...crossings) + 0.5));
      if (left < right) kept.set(pixels.subarray(y * width + left, y * width + right), y * width + left);
    }
  }
  return new Surface(width, height, kept);
}

function unpremultiply(pixel: number): number {
  const [red, green, blue, alpha] = unpack(pixel);
  const straight = (channel: number): number => Math.min(255, Math.round((255 * channel) / alpha));
  return alpha === 0 ? 0 : pack(straight(red), straight(green), straight(blue), alpha);
}

/** How many of the image's pixels stand for one of the file's: other than 1 if the image was resized after the export. */
function zoomOf(image: Size, stated: Size | null, path: string): number {
  if (stated === null || stated.width * stated.height === 0) return 1;
  const zoom = image.width >= image.height ? image.width / stated.width : image.height / stated.height;
  const sides = ["width", "height"] as const;
  const fits = (factor: number): boolean => sides.every((side) => Math.abs(stated[side] * factor - image[side]) < 1);
  const isPadded = sides.every((side) => image[side] === 2 ** Math.ceil(Math.log2(stated[side])));
  if (fits(1) || isPadded) return 1;
  if (fits(zoom)) return zoom;
  warnOnce(
    `"${path}" has ${image.width}×${image.height} pixels, but its atlas gives its size as ${stated.width}×${stated.height}: if they are from different exports, export both again.`,
  );
  return 1;
}

/** One image of an atlas. */
export class Sheet {
  constructor(
    private readonly surface: Surface,
    private readonly zoom: number,
  ) {}

  /** The frame at a placement, which is checked now and cut out when it is asked for. */
  frame({ name, region, turn, offset, size, pivot, milliseconds, triangles, error }: Placement): AtlasFrame {
    const { surface, zoom } = this;
    const whole = (length: number): number => Math.round(length * zoom);
    const [x, y] = [whole(region.x), whole(region.y)];
    // An image of a scaled atlas may end half a pixel before its last frame does.
    const [right, bottom] = [(region.x + region.width) * zoom, (region.y + region.height) * zoom];
    if (x < 0 || y < 0 || right >= surface.width + 1 || bottom >= surface.height + 1)
      throw error(`reaches outside the image, which has ${surface.width}×${surface.height} pixels`);
    const stored = [Math.round(right) - x, Math.round(bottom) - y] as const;
    const [width, height] = size
      ? [whole(size.width), whole(size.height)]
      : turn % 180
        ? [stored[1], stored[0]]
        : stored;
    try {
      checkSize(width, height);
    } catch (cause) {
      throw error(`is too large: ${messageOf(cause)}`);
    }
    // Rounding undoes that of the division which made the share.
    const along = (position: number, length: number): number =>
      Math.round(position * (pivot!.isShare ? length : zoom) * 1e6) / 1e6;
    const inRegion = (point: Point): Point => ({ x: point.x * zoom - x, y: point.y * zoom - y });
    return {
      name,
      width,
      height,
      offset: { x: whole(offset.x), y: whole(offset.y) },
      origin: pivot && { x: along(pivot.x, width), y: along(pivot.y, height) },
      milliseconds: milliseconds ?? null,
      pixels() {
        const box = crop(surface, x, y, ...stored);
        const own = triangles
          ? keepTriangles(
              box,
              triangles.map((corners) => corners.map(inRegion)),
            )
          : box;
        return turn === 0 ? own : rotate(own, -turn);
      },
    };
  }
}

/** Finds and loads the images of one atlas, each once. */
export class Sheets {
  readonly #surfaces = new Map<string, Surface>();
  #pixels = 0;

  /** `firstImage` is the path that the user gave in place of the first image's. */
  constructor(private firstImage: string | null) {}

  /** The images loaded so far. */
  get paths(): string[] {
    return [...this.#surfaces.keys()];
  }

  /** The sheet of a page of the atlas `file`. */
  open(file: string, page: Page): Sheet {
    const path = this.firstImage ?? findImage(file, page);
    this.firstImage = null;
    let surface = this.#surfaces.get(path);
    if (surface === undefined) {
      surface = loadStill(path);
      if ((this.#pixels += surface.width * surface.height) > MAX_PIXELS)
        throw page.error("takes the images together past the limit of 2^28 pixels");
      if (page.premultiplied) surface = new Surface(surface.width, surface.height, surface.pixels.map(unpremultiply));
      this.#surfaces.set(path, surface);
    }
    return new Sheet(surface, zoomOf(surface, page.size, path));
  }
}

function findImage(file: string, { image, error }: Page): string {
  const { directory, stem } = splitPath(file);
  const found = findLinkedFile(directory, image ?? `${stem}.png`);
  if (found !== null) return found;
  const problem =
    image === null
      ? `names no image, and there is no "${stem}.png" beside it`
      : `names ${describe(image)}, which is not in "${directory || "."}"`;
  throw error(`${problem}; give its path as the option "image"`);
}
