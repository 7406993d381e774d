import { Animator } from "../anim/animator.js";
import { describe, suggest, withFile } from "../core/errors.js";
import { Json } from "../core/json.js";
import { round } from "../core/numbers.js";
import { splitPath } from "../core/paths.js";
import { integer, listOf, path, string } from "../core/readers.js";
import { nullable, required, Signature, type Args, type Options } from "../core/signature.js";
import { crop } from "../draw/blit.js";
import { Frames } from "../draw/frames.js";
import { rotate } from "../draw/rotate.js";
import { checkSize, type Surface } from "../draw/surface.js";
import { loadStill } from "../image/codecs.js";
import { assemble } from "../sprite/base-sprite.js";
import { Sprite } from "../sprite/sprite.js";
import {
  parseAnimations,
  parseFrames,
  parseSlices,
  type AtlasAnimation,
  type AtlasFrame,
  type Point,
  type Slice,
} from "./atlas-parser.js";
import { findLinkedImage } from "./linked-image.js";

export type { Slice };

const LOAD = new Signature("load_atlas", required("path", path), nullable("image", path));

function findSheet(root: Json, file: string): string {
  const { directory, stem } = splitPath(file);
  const stated = root.optional("meta")?.optional("image");
  const found = findLinkedImage(directory, stated?.string() ?? `${stem}.png`);
  if (found !== null) return found;
  const problem = stated
    ? `names ${describe(stated.string())}, which is not in "${directory || "."}"`
    : `names no image, and there is no "${stem}.png" beside it`;
  throw (stated ?? root).error(`${problem}; give its path as the option "image"`);
}

function most(values: readonly number[]): number {
  return values.reduce((a, b) => Math.max(a, b));
}

/** The frames and animations of a sheet. Every sprite that it gives is a new one, untrimmed and upright. */
export class Atlas {
  readonly #sheet: Surface;
  readonly #frames: AtlasFrame[];
  readonly #indexes = new Map<string, number>();
  readonly #animations: Map<string, AtlasAnimation>;
  readonly #slices: ReturnType<typeof parseSlices>;

  constructor(file: string, image: string | null) {
    const root = Json.load(file);
    root.get("frames");
    this.#sheet = loadStill(image ?? findSheet(root, file));
    this.#frames = parseFrames(root, this.#sheet);
    this.#frames.forEach(({ name }, index) => this.#indexes.has(name) || this.#indexes.set(name, index));
    this.#animations = parseAnimations(root, this.#frames.length, this.#indexes);
    this.#slices = parseSlices(root);
  }

  /** In the file's order. */
  get frame_names(): string[] {
    return this.#frames.map((frame) => frame.name);
  }

  /** Of Aseprite's tags and TexturePacker's animations. */
  get animation_names(): string[] {
    return [...this.#animations.keys()];
  }

  /** Of Aseprite's slices. */
  get slice_names(): string[] {
    return [...this.#slices.keys()];
  }

  /** An animation's frames in the order of play, at their mean rate; or one frame; or, without a name, all frames. */
  sprite(name: string | null = null): Sprite {
    if (name === null) return this.#assemble(this.#frames.map((_, index) => index));
    const index = this.#indexes.get(string(name, "Atlas.sprite: name"));
    const frames = this.#animations.get(name)?.frames() ?? (index === undefined ? null : [index]);
    if (frames === null)
      throw new RangeError(
        `The atlas has no frame or animation ${describe(name)}. ${suggest(name, [...this.animation_names, ...this.frame_names])}`,
      );
    return this.#assemble(frames, name);
  }

  /** An Animator with every frame's name and duration, and every animation; or with just those named and their frames. */
  animator(names: Iterable<string> | null = null): Animator {
    const chosen = (names === null ? this.animation_names : listOf(string)(names, "Atlas.animator: names")).map(
      (name) => {
        const animation = this.#animations.get(name);
        if (animation === undefined)
          throw new RangeError(`The atlas has no animation ${describe(name)}. ${suggest(name, this.animation_names)}`);
        return { name, frames: animation.frames(), loop: animation.loop };
      },
    );
    const used =
      names === null || chosen.length === 0
        ? this.#frames.map((_, index) => index)
        : [...new Set(chosen.flatMap(({ frames }) => frames))];
    const places = new Map(used.map((index, place) => [index, place]));
    const animator = new Animator(this.#assemble(used));
    // Backward, so that of frames with one name the first is found.
    for (const [index, place] of [...places].reverse())
      animator.describe_frame(place, { name: this.#frames[index].name, duration: this.#frames[index].duration });
    for (const { name, frames, loop } of chosen)
      animator.add(
        name,
        frames.map((index) => places.get(index)!),
        { loop },
      );
    return animator;
  }

  /** A slice as it is in a frame; `null` before its first key. */
  slice(name: string, frame = 0): Slice | null {
    const keys = this.#slices.get(name);
    if (keys === undefined)
      throw new RangeError(`The atlas has no slice ${describe(name)}. ${suggest(name, this.slice_names)}`);
    integer(frame, "Atlas.slice: frame");
    return keys.findLast((key) => key.frame <= frame)?.slice ?? null;
  }

  /** A frame's own pivot, or that of the first slice that has one. */
  #originOf(index: number): Point {
    const slice = this.slice_names.map((name) => this.slice(name, index)).find((one) => one?.pivot);
    return (
      this.#frames[index].origin ??
      (slice ? { x: slice.x + slice.pivot!.x, y: slice.y + slice.pivot!.y } : { x: 0, y: 0 })
    );
  }

  /** A sprite has one size and one origin, so frames are put with their origins together on a canvas that holds all. */
  #assemble(indexes: readonly number[], name?: string): Sprite {
    const frames = indexes.map((index) => this.#frames[index]);
    const origins = indexes.map((index) => this.#originOf(index));
    const [origin_x, origin_y] = [most(origins.map(({ x }) => x)), most(origins.map(({ y }) => y))];
    const corners = origins.map(({ x, y }) => ({ x: round(origin_x - x), y: round(origin_y - y) }));
    const [width, height] = [
      most(frames.map((frame, i) => corners[i].x + frame.width)),
      most(frames.map((frame, i) => corners[i].y + frame.height)),
    ];
    checkSize(width, height, frames.length);
    const surfaces = frames.map(({ region, rotated, offset }, i) => {
      const stored = crop(this.#sheet, region.x, region.y, region.width, region.height);
      return crop(
        rotated ? rotate(stored, -90) : stored,
        -corners[i].x - offset.x,
        -corners[i].y - offset.y,
        width,
        height,
      );
    });
    const seconds = frames.reduce((sum, frame) => sum + (frame.duration ?? NaN), 0);
    const fps = Number((frames.length / seconds).toPrecision(10));
    return assemble(
      Sprite,
      new Frames(width, height, surfaces),
      { origin_x, origin_y, fps: Number.isFinite(fps) ? fps : 60 },
      name,
    );
  }
}

/** Loads the JSON of Aseprite or TexturePacker, as a hash or an array, and its sheet, whose path `image` can give. */
export function load_atlas(path: string | URL, options?: Options<typeof LOAD>): Atlas;
export function load_atlas(...args: Args<typeof LOAD>): Atlas;
export function load_atlas(...args: unknown[]): Atlas {
  const [file, image] = LOAD.read(args);
  return withFile("load", file, () => new Atlas(file, image));
}
