import { Animator } from "../../anim/animator.js";
import { nameClass } from "../../core/classes.js";
import { describe, suggest } from "../../core/errors.js";
import { round } from "../../core/numbers.js";
import { splitPath } from "../../core/paths.js";
import { integer, listOf, path, string } from "../../core/readers.js";
import { nullable, required, signature, type Call } from "../../core/signature.js";
import { crop } from "../../draw/blit.js";
import { Frames } from "../../draw/frames.js";
import { checkSize } from "../../draw/surface.js";
import { assemble } from "../../sprite/base-sprite.js";
import { Sprite } from "../../sprite/sprite.js";
import type { AtlasAnimation, AtlasContents, AtlasFrame, Point, Slice, SliceKey } from "./contents.js";
import { distinguish, findSeries } from "./names.js";
import { readAtlas } from "./read.js";

/** The optional arguments of `load_atlas`. */
export interface LoadAtlasOptions {
  /** The path of the atlas's image, or of its first one. Default: `null`, which is the image that the file names. */
  image?: string | URL | null;
  /**
   * The layers and groups of an Aseprite file to draw, by their names or by paths such as `"body/arm"`, even if they
   * are hidden. Default: `null`, which is those that are visible.
   */
  layers?: Iterable<string> | null;
}

/** Every argument of `load_atlas`, by name. */
export interface LoadAtlasArguments extends LoadAtlasOptions {
  /** The file that lists the frames, or an Aseprite file. */
  path: string | URL;
}

const LOAD = signature<LoadAtlasArguments>("load_atlas")(
  required("path", path),
  nullable("image", path),
  nullable("layers", (value: Iterable<string>, label: string) =>
    listOf(string)(typeof value === "string" ? [value] : value, label),
  ),
);

function most(values: readonly number[]): number {
  return values.reduce((a, b) => Math.max(a, b));
}

/** Items by their names, of which those that repeat get a number. */
function byName<Item extends { name: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(distinguish(items.map(({ name }) => name)).map((name, i) => [name, items[i]]));
}

/** The animations that frames form by their names, leaving out the frames of those that the file lists. */
function formAnimations(
  { frames, animations, formsAnimations }: AtlasContents,
  fallbackName: string,
): AtlasAnimation[] {
  if (!formsAnimations) return [];
  const listed = new Set(animations.flatMap((animation) => animation.frames()));
  const names = frames.map(({ name }) => name);
  const series = findSeries(
    [...names.keys()].filter((index) => !listed.has(index)),
    names,
  );
  const taken = new Set(names);
  return series.map(({ name: stem, indexes }) => {
    const name = stem || fallbackName;
    const hidesFrame = taken.has(name) && names[indexes[0]] !== name;
    return { name: hidesFrame ? `${name} (2)` : name, frames: () => indexes, loop: true };
  });
}

/** The frames and animations of a sprite sheet. Every sprite that it gives is a new one, untrimmed and upright. */
export class Atlas {
  static {
    nameClass(this, "Atlas");
  }

  readonly #frames: readonly AtlasFrame[];
  readonly #frameNames: readonly string[];
  readonly #indexes: ReadonlyMap<string, number>;
  /** Every frame's index, in the order in which `sprite()` has them. */
  readonly #order: readonly number[];
  readonly #animations: ReadonlyMap<string, AtlasAnimation>;
  readonly #slices: ReadonlyMap<string, readonly SliceKey[]>;
  readonly #layers: readonly string[];
  /** The keys of the slice that gives frames their origin. */
  readonly #pivots: readonly SliceKey[];

  /** @internal */
  constructor(file: string, contents: AtlasContents) {
    this.#frames = contents.frames;
    this.#frameNames = distinguish(contents.frames.map(({ name }) => name));
    this.#indexes = new Map(this.#frameNames.map((name, index) => [name, index]));
    const formed = formAnimations(contents, splitPath(file).stem);
    this.#animations = byName([...contents.animations, ...formed]);
    const series = new Map(formed.flatMap((one) => one.frames().map((index) => [index, one] as const)));
    const places = new Set(contents.frames.map((_, index) => (contents.isShuffled && series.get(index)) || index));
    this.#order = [...places].flatMap((place) => (typeof place === "number" ? place : place.frames()));
    this.#slices = new Map(
      Array.from(byName(contents.slices), ([name, { keys }]) => [name, [...keys].sort((a, b) => a.frame - b.frame)]),
    );
    this.#layers = contents.layers;
    // A pivot that begins on a later frame marks a spot, such as a muzzle, and its moves must not move the frames.
    const pivots = [...this.#slices.values()].map((keys) => keys.filter((key) => key.pivot && !isHidden(key)));
    this.#pivots = pivots.find(([first]) => first?.frame === 0) ?? pivots.flat().slice(0, 1);
  }

  /** The names of the frames, in the file's order. A name that repeats gets ` (2)`, ` (3)` and so on. */
  get frame_names(): string[] {
    return [...this.#frameNames];
  }

  /** The names of the animations: the tags or lists in the file, and those that numbered frames form. */
  get animation_names(): string[] {
    return [...this.#animations.keys()];
  }

  /** The names of Aseprite's slices, or of libGDX's nine-patches. */
  get slice_names(): string[] {
    return [...this.#slices.keys()];
  }

  /** The names of an Aseprite file's layers and groups, from the bottom up. That of a group's member is `"group/name"`. */
  get layer_names(): string[] {
    return [...this.#layers];
  }

  /**
   * Makes a sprite of an animation, with its frames in the order of play and each with its time; or of one frame; or,
   * without a name, of all frames.
   */
  sprite(name: string | null = null): Sprite {
    if (name === null) return this.#assemble(this.#order);
    const index = this.#indexes.get(string(name, "Atlas.sprite: name"));
    const frames = this.#animations.get(name)?.frames() ?? (index === undefined ? null : [index]);
    if (frames === null)
      throw new RangeError(
        `The atlas has no frame or animation ${describe(name)}. ${suggest(name, [...this.animation_names, ...this.frame_names])}`,
      );
    return this.#assemble(frames, name);
  }

  /**
   * Makes an Animator that has every animation, and knows each frame's name and duration. With `names`, it has only
   * those animations and their frames.
   */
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
        ? [...this.#frames.keys()]
        : [...new Set(chosen.flatMap(({ frames }) => frames))];
    const places = new Map(used.map((index, place) => [index, place]));
    const animator = new Animator(this.#assemble(used));
    for (const [index, place] of places) {
      const { milliseconds } = this.#frames[index];
      animator.describe_frame(place, { name: this.#frameNames[index], duration: milliseconds && milliseconds / 1000 });
    }
    for (const { name, frames, loop } of chosen)
      animator.add(
        name,
        frames.map((index) => places.get(index)!),
        { loop },
      );
    return animator;
  }

  /** Gives a slice as it is in the frame at some place of `frame_names`, or `null` if it is not in that frame. */
  slice(name: string, frame = 0): Slice | null {
    const keys = this.#slices.get(name);
    if (keys === undefined)
      throw new RangeError(`The atlas has no slice ${describe(name)}. ${suggest(name, this.slice_names)}`);
    const key = keyAt(keys, integer(frame, "Atlas.slice: frame"));
    if (key === undefined || isHidden(key)) return null;
    const { x, y, width, height, center, pivot } = key;
    return { x, y, width, height, center, pivot };
  }

  /** @internal Each frame as a sprite of its own, each animation's frames, and the times of the frames that have one. */
  parts(): { frames: [string, Sprite][]; animations: [string, string[]][]; times: number[] } {
    const nameOf = (index: number): string => this.#frameNames[index];
    return {
      frames: this.#order.map((index) => [nameOf(index), this.#assemble([index])]),
      animations: Array.from(this.#animations, ([name, animation]) => [name, animation.frames().map(nameOf)]),
      times: this.#order.flatMap((index) => this.#frames[index].milliseconds ?? []),
    };
  }

  #originOf(index: number): Point {
    const key = keyAt(this.#pivots, index) ?? this.#pivots.at(0);
    return this.#frames[index].origin ?? (key ? { x: key.x + key.pivot!.x, y: key.y + key.pivot!.y } : { x: 0, y: 0 });
  }

  /** A sprite has one size and one origin, so frames are put with their origins together on a canvas that holds all. */
  #assemble(indexes: readonly number[], name?: string): Sprite {
    const frames = indexes.map((index) => this.#frames[index]);
    const origins = indexes.map((index) => this.#originOf(index));
    const [origin_x, origin_y] = [most(origins.map(({ x }) => x)), most(origins.map(({ y }) => y))];
    const corners = origins.map(({ x, y }) => ({ x: round(origin_x - x), y: round(origin_y - y) }));
    const width = most(frames.map((frame, i) => corners[i].x + frame.width));
    const height = most(frames.map((frame, i) => corners[i].y + frame.height));
    checkSize(width, height, frames.length);
    const surfaces = frames.map((frame, i) =>
      crop(frame.pixels(), -corners[i].x - frame.offset.x, -corners[i].y - frame.offset.y, width, height),
    );
    const times = frames.flatMap((frame) => frame.milliseconds ?? []);
    const isTimed = times.length === frames.length && times.some((time) => time > 0);
    return assemble(Sprite, new Frames(width, height, surfaces, isTimed ? times : null), { origin_x, origin_y }, name);
  }
}

function isHidden({ width, height }: SliceKey): boolean {
  return width === 0 && height === 0;
}

function keyAt(keys: readonly SliceKey[], frame: number): SliceKey | undefined {
  return keys.findLast((key) => key.frame <= frame);
}

/**
 * Loads an atlas and its images: an Aseprite file; the JSON of Aseprite, TexturePacker, free-tex-packer or Phaser;
 * Starling's XML; or the `.atlas` of libGDX and Spine.
 */
export function load_atlas(path: string | URL, options?: LoadAtlasOptions): Atlas;
export function load_atlas(...args: Call<typeof LOAD>): Atlas;
export function load_atlas(...args: unknown[]): Atlas {
  const { path: file, image, layers } = LOAD.read(args);
  return new Atlas(file, readAtlas(file, image, layers));
}
