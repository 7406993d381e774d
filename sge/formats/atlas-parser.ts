// The JSON that Aseprite and TexturePacker write, checked against its sheet.
import { describe, messageOf, suggest } from "../core/errors.js";
import type { Json } from "../core/json.js";
import type { Box } from "../draw/box.js";
import { checkSize, MAX_FRAMES } from "../draw/surface.js";

/** A position in a frame. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** One frame. Its size and origin are those before trimming. */
export interface AtlasFrame {
  readonly name: string;
  /** In the sheet. */
  readonly region: Box;
  /** Whether it is stored turned clockwise. */
  readonly rotated: boolean;
  /** Where the trimmed part goes. */
  readonly offset: Point;
  readonly width: number;
  readonly height: number;
  readonly origin: Point | null;
  /** In seconds. */
  readonly duration: number | null;
}

/** A tag or an animation. */
export interface AtlasAnimation {
  /** The frames in the order of play. */
  frames(): number[];
  readonly loop: boolean;
}

/** A named rectangle of Aseprite's, in a frame's untrimmed pixels. `center` and `pivot` count from its corner. */
export interface Slice extends Box {
  readonly center: Box | null;
  readonly pivot: Point | null;
}

const LIMIT = 2 ** 28;
const DIRECTIONS = ["forward", "reverse", "pingpong", "pingpong_reverse"];

function pointOf(json: Json): Point {
  return { x: json.get("x").number(-LIMIT, LIMIT), y: json.get("y").number(-LIMIT, LIMIT) };
}

function sizeOf(json: Json): { width: number; height: number } {
  return { width: json.get("w").integer(0, LIMIT), height: json.get("h").integer(0, LIMIT) };
}

function cornerOf(json: Json): Point {
  return { x: json.get("x").integer(-LIMIT, LIMIT), y: json.get("y").integer(-LIMIT, LIMIT) };
}

function boxOf(json: Json): Box {
  return { ...cornerOf(json), ...sizeOf(json) };
}

function frameOf(name: string, json: Json, sheet: { width: number; height: number }): AtlasFrame {
  const stated = boxOf(json.get("frame"));
  const rotated = json.optional("rotated")?.boolean() ?? false;
  const region = rotated ? { ...stated, width: stated.height, height: stated.width } : stated;
  if (
    region.x < 0 ||
    region.y < 0 ||
    region.x + region.width > sheet.width ||
    region.y + region.height > sheet.height
  ) {
    throw json.get("frame").error(`reaches outside the image, which has ${sheet.width}×${sheet.height} pixels`);
  }
  const [trim, full, pivot] = [
    json.optional("spriteSourceSize"),
    json.optional("sourceSize"),
    json.optional("pivot") ?? json.optional("anchor"),
  ];
  const { width, height } = full ? sizeOf(full) : stated;
  try {
    checkSize(width, height);
  } catch (error) {
    throw json.error(`is too large: ${messageOf(error)}`);
  }
  // Rounding undoes that of the division which made the fraction.
  const scaled = (fraction: number, length: number): number => Math.round(fraction * length * 1e6) / 1e6;
  const origin = pivot ? { x: scaled(pointOf(pivot).x, width), y: scaled(pointOf(pivot).y, height) } : null;
  const milliseconds = json.optional("duration")?.number(0);
  return {
    name,
    region,
    rotated,
    offset: trim ? cornerOf(trim) : { x: 0, y: 0 },
    width,
    height,
    origin,
    duration: milliseconds === undefined ? null : milliseconds / 1000,
  };
}

/** The frames, in the file's order, from a hash or an array. */
export function parseFrames(root: Json, sheet: { width: number; height: number }): AtlasFrame[] {
  const list = root.get("frames");
  const named = list.isArray
    ? list.items().map((item, i) => [item.optional("filename")?.string() ?? String(i), item] as const)
    : [...list.members()];
  if (named.length === 0) throw list.error("is empty");
  return named.map(([name, json]) => frameOf(name, json, sheet));
}

/** With a `repeat`, each leg of a ping-pong counts once, and the animation then ends. */
function tagOf(tag: Json, frameCount: number): AtlasAnimation {
  const from = tag.get("from").integer(0, frameCount - 1);
  const length = tag.get("to").integer(from, frameCount - 1) - from + 1;
  const direction = tag.optional("direction")?.string().toLowerCase() ?? "forward";
  if (!DIRECTIONS.includes(direction))
    throw tag.get("direction").error(`must be one of ${DIRECTIONS.join(", ")}, not ${describe(direction)}`);
  const repeat = tag.optional("repeat")?.integer(0, Math.floor(MAX_FRAMES / length)) ?? 0;
  const bounces = direction.startsWith("pingpong") && length > 1;
  const cycle = bounces ? 2 * length - 2 : length;
  const steps = repeat === 0 ? cycle : bounces ? repeat * (length - 1) + 1 : repeat * length;
  const frameAt = (step: number): number => {
    const along = step % cycle < length ? step % cycle : cycle - (step % cycle);
    return from + (direction.endsWith("reverse") ? length - 1 - along : along);
  };
  return { frames: () => Array.from({ length: steps }, (_, step) => frameAt(step)), loop: repeat === 0 };
}

/** Aseprite's tags and TexturePacker's animations, by name. */
export function parseAnimations(
  root: Json,
  frameCount: number,
  indexes: ReadonlyMap<string, number>,
): Map<string, AtlasAnimation> {
  const animations = new Map<string, AtlasAnimation>();
  for (const tag of root.optional("meta")?.optional("frameTags")?.items() ?? [])
    animations.set(tag.get("name").string(), tagOf(tag, frameCount));
  for (const [name, list] of root.optional("animations")?.members() ?? []) {
    const frames = list.items().map((item) => {
      const index = indexes.get(item.string());
      if (index === undefined)
        throw item.error(`names no frame: ${describe(item.string())}. ${suggest(item.string(), indexes.keys())}`);
      return index;
    });
    if (frames.length === 0) throw list.error("is empty");
    animations.set(name, { frames: () => frames, loop: true });
  }
  return animations;
}

/** Aseprite's slices by name, each as keys in order of frame. A key holds until the next. */
export function parseSlices(root: Json): Map<string, { frame: number; slice: Slice }[]> {
  const slices = root.optional("meta")?.optional("slices")?.items() ?? [];
  const keyOf = (key: Json): { frame: number; slice: Slice } => {
    const [center, pivot] = [key.optional("center"), key.optional("pivot")];
    return {
      frame: key.get("frame").integer(0),
      slice: {
        ...boxOf(key.get("bounds")),
        center: center ? boxOf(center) : null,
        pivot: pivot ? pointOf(pivot) : null,
      },
    };
  };
  return new Map(
    slices.map((slice) => [
      slice.get("name").string(),
      slice
        .get("keys")
        .items()
        .map(keyOf)
        .sort((a, b) => a.frame - b.frame),
    ]),
  );
}
