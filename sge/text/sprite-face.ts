// Faces whose characters are the frames of a sprite.
import { currentGame } from "../core/current-game.js";
import { round, trunc } from "../core/numbers.js";
import { integer, wrongType } from "../core/readers.js";
import { isPlainObject } from "../core/signature.js";
import { BLEND_RGBA_MAXIMUM, NORMAL } from "../draw/blend-mode.js";
import { blitPart } from "../draw/blit.js";
import type { Box } from "../draw/box.js";
import type { Frames } from "../draw/frames.js";
import { resize } from "../draw/scale.js";
import type { Surface } from "../draw/surface.js";
import { dilate } from "./dilate.js";
import type { Face, Ink, Line, Style, Typeface } from "./face.js";
import { wrap } from "./wrap.js";

/** Fractional widths have rounding errors, which must not pull a character into the column before. */
const SLACK = 1e-7;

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
  const key = `glyph ${width} ${height} ${currentGame.scaleMethod}`;
  const kept = surface.derived.get(key) as Surface | undefined;
  return kept ?? surface.derived.add(key, resize(surface, width, height, currentGame.scaleMethod), 4 * width * height);
}

/** What the lines of one face share. */
interface SpriteGlyphs {
  /** The width of a character, which may have a fraction, and the gap after it. */
  readonly width: number;
  readonly gap: number;
  readonly height: number;
  /** The image of a character, to multiply by the text's colour; `null` if it is blank. */
  image(character: string): Surface | null;
}

class SpriteLine implements Line {
  readonly width: number;
  readonly height: number;
  readonly #glyphs: SpriteGlyphs;
  readonly #characters: readonly string[];

  constructor(glyphs: SpriteGlyphs, text: string) {
    this.#glyphs = glyphs;
    this.#characters = Array.from(text);
    const end = this.#characters.length * (glyphs.width + glyphs.gap);
    // Python measures a pixel more each way than the characters take.
    this.width = Math.max(0, Math.floor(end + 1 - glyphs.gap + SLACK));
    this.height = trunc(glyphs.height) + 1;
  }

  paint(target: Surface, left: number, top: number, clip: Box, { color, grow }: Ink): void {
    const glyphs = this.#glyphs;
    const y = top - grow;
    if (y >= clip.y + clip.height || top + this.height + grow < clip.y) return;
    // Outlines overlap each other, and must not get denser where they do.
    const mode = grow > 0 ? BLEND_RGBA_MAXIMUM : NORMAL;
    for (let i = 0; i < this.#characters.length; i++) {
      const x = left + Math.floor(i * (glyphs.width + glyphs.gap) + SLACK) - grow;
      if (x >= clip.x + clip.width || x + glyphs.width + 1 + 2 * grow < clip.x) continue;
      const plain = glyphs.image(this.#characters[i]);
      if (plain === null) continue;
      const image = grow > 0 ? dilate(plain, grow) : plain;
      const fromX = Math.max(0, clip.x - x);
      const fromY = Math.max(0, clip.y - y);
      const width = Math.min(image.width, clip.x + clip.width - x) - fromX;
      const height = Math.min(image.height, clip.y + clip.height - y) - fromY;
      const source = image === target ? image.copy() : image;
      blitPart(target, source, x + fromX, y + fromY, fromX, fromY, width, height, mode, color);
    }
  }
}

/** The typeface of a sprite. As in Python, it has no bold, italic or underline. Its lines end only at spaces. */
export function spriteTypeface(
  frames: Frames,
  listed: ReadonlyMap<string | null, number>,
  hsep: number,
  vsep: number,
): Typeface {
  const otherCases = [...listed].flatMap(([key, frame]) =>
    key === null ? [] : [key.toLowerCase(), key.toUpperCase()].map((other) => [other, frame] as const),
  );
  const frameOf = new Map([...otherCases, ...listed]);
  const face = ({ size }: Style): Face => {
    const height = Math.max(0, size);
    const width = frames.height === 0 ? height : frames.width * (height / frames.height);
    const image = (character: string): Surface | null => {
      const frame = frameOf.get(character) ?? frameOf.get(null);
      return frame === undefined ? null : scaled(frames.shown(frame), round(width), round(height));
    };
    const glyphs = { width, gap: hsep, height, image };
    const line = (text: string): Line => new SpriteLine(glyphs, text);
    const wrapping = { words: (text: string) => text.split(/(?<= )(?! )/), letters: (word: string) => [...word], line };
    return { lineSize: height + vsep, line, wrap: (text, most) => wrap(text, most, wrapping) };
  };
  return { isBold: false, isItalic: false, face };
}
