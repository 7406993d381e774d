// Faces whose characters are the frames of a sprite.
import { round, trunc } from "../core/numbers.js";
import { integer, wrongType } from "../core/readers.js";
import { isPlainObject } from "../core/signature.js";
import type { Frames } from "../draw/frames.js";
import { resize } from "../draw/scale.js";
import { stage } from "../draw/stage.js";
import type { Surface } from "../draw/surface.js";
import type { Face, Glyph, Typeface } from "./face.js";

/** Characters in frame order, or a map from character to frame. `null` stands for every character not listed. */
export type Characters =
  Iterable<string | null> | ReadonlyMap<string | null, number> | Readonly<Record<string, number>>;

function readCharacters(value: Characters, label: string): Map<string | null, number> {
  let entries: (readonly [string | null, number])[];
  if (value instanceof Map) entries = [...(value as ReadonlyMap<string | null, number>)];
  // An object's keys are strings, so `null` arrives spelled out.
  else if (isPlainObject(value))
    entries = Object.entries(value).map(([key, frame]) => [key === "null" ? null : key, frame]);
  else if (typeof value === "string" || Array.isArray(value))
    entries = Array.from(value as Iterable<string | null>, (key, frame) => [key, frame]);
  else throw wrongType(label, "an array, a string, a Map or an object", value);
  return new Map(entries.map(([key, frame]) => [key, integer(frame, label)]));
}

/** Reads `Characters`. */
export const characters = Object.assign(readCharacters, { takesPlainObject: true });

function scaled(surface: Surface, width: number, height: number): Surface {
  if (width === surface.width && height === surface.height) return surface;
  const key = `glyph ${width} ${height} ${stage.scaleMethod}`;
  const kept = surface.derived.get(key) as Surface | undefined;
  return kept ?? surface.derived.add(key, resize(surface, width, height, stage.scaleMethod), 4 * width * height);
}

/** The typeface of a sprite. As in Python, it has no bold, italic or underline. */
export function spriteTypeface(
  frames: Frames,
  frameOf: ReadonlyMap<string | null, number>,
  hsep: number,
  vsep: number,
): Typeface {
  return ({ size }): Face => {
    const width = frames.height === 0 ? size : frames.width * (size / frames.height);
    const glyphOf = (frame?: number): Glyph => ({
      advance: width + hsep,
      left: 0,
      right: 0,
      x: 0,
      y: 0,
      image: () => (frame === undefined ? null : scaled(frames.shown(frame), round(width), round(size))),
    });
    const glyphs = new Map<number, Glyph>();
    const listed = [...frameOf].filter((entry): entry is [string, number] => entry[0] !== null);
    const otherCases = listed.flatMap(([key, frame]) =>
      [key.toLowerCase(), key.toUpperCase()].map((other) => [other, frame] as const),
    );
    for (const [key, frame] of [...otherCases, ...listed])
      if ([...key].length === 1) glyphs.set(key.codePointAt(0)!, glyphOf(frame));
    const unlisted = glyphOf(frameOf.get(null));
    // Python measures a pixel more each way than the characters take.
    return {
      lineSize: size + vsep,
      height: trunc(size) + 1,
      trailing: 1 - hsep,
      underline: null,
      glyph: (codePoint) => glyphs.get(codePoint) ?? unlisted,
      kerning: () => 0,
    };
  };
}
