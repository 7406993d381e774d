import { trunc } from "../core/numbers.js";
import { oneOf, outOfRange, thickness } from "../core/readers.js";
import type { Reader } from "../core/signature.js";
import { NORMAL } from "../draw/blend-mode.js";
import { blit } from "../draw/blit.js";
import { intersect, type Box } from "../draw/box.js";
import type { Drawing } from "../draw/paint.js";
import { weaken, withAlpha } from "../draw/pixel.js";
import { Surface } from "../draw/surface.js";
import type { TextBlock } from "./layout.js";

/** The flat API's `"left"`. */
export const ALIGN_LEFT = 2;
/** The flat API's `"center"`. */
export const ALIGN_CENTER = 3;
/** The flat API's `"right"`. */
export const ALIGN_RIGHT = 1;
/** The flat API's `"top"`. */
export const ALIGN_TOP = 8;
/** The flat API's `"middle"`. */
export const ALIGN_MIDDLE = 12;
/** The flat API's `"bottom"`. */
export const ALIGN_BOTTOM = 4;

/** Reads an alignment, in either spelling, as the share of the box that lies before its origin: 0, ½ or 1. */
function alignment(names: readonly string[], constants: readonly number[]): Reader<string | number, number> {
  const readName = oneOf(names);
  return (value, label) => {
    const place = typeof value === "number" ? constants.indexOf(value) : names.indexOf(readName(value, label));
    if (place < 0) throw outOfRange(label, names.map((name) => `ALIGN_${name.toUpperCase()}`).join(" or "), value);
    return place / 2;
  };
}

/** Reads `halign`. */
export const horizontal = alignment(["left", "center", "right"], [ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT]);
/** Reads `valign`. */
export const vertical = alignment(["top", "middle", "bottom"], [ALIGN_TOP, ALIGN_MIDDLE, ALIGN_BOTTOM]);

const MAX_OUTLINE = 128;

/** Reads the thickness of the outline of text. */
export function textOutline(value: number, label: string): number {
  if (thickness(value, label) > MAX_OUTLINE) throw outOfRange(label, `at most ${MAX_OUTLINE}`, value);
  return thickness(value, label);
}

/** How text looks. */
export interface TextPaint {
  readonly color: number;
  readonly halign: number;
  readonly valign: number;
  readonly smooth: boolean;
  readonly mode: number;
  readonly outline: number | null;
  readonly thickness: number;
}

/** Text in its box, with the box's origin at (x, y). */
export class PaintedText implements Drawing {
  /** The box, with room for the outline. Nothing is drawn outside it. */
  readonly box: Box;

  constructor(
    private readonly block: TextBlock,
    x: number,
    y: number,
    private readonly paint: TextPaint,
  ) {
    const width = trunc(block.width) + 2 * paint.thickness;
    const height = trunc(block.height) + 2 * paint.thickness;
    this.box = { x: x - Math.floor(width * paint.halign), y: y - Math.floor(height * paint.valign), width, height };
  }

  drawOn(target: Surface, shiftX: number, shiftY: number): void {
    const { box, paint } = this;
    const [x, y] = [box.x + shiftX, box.y + shiftY];
    const clip = intersect(
      { x, y, width: box.width, height: box.height },
      { x: 0, y: 0, width: target.width, height: target.height },
    );
    if (clip.width === 0) return;
    const outline = paint.thickness > 0 ? paint.outline : null;
    if (paint.mode === NORMAL && outline === null) {
      this.drawLines(target, x, y, clip, paint.color, 0);
      return;
    }
    const stamp = new Surface(clip.width, clip.height);
    const whole = { ...clip, x: 0, y: 0 };
    if (outline !== null) this.drawLines(stamp, x - clip.x, y - clip.y, whole, outline, paint.thickness);
    this.drawLines(stamp, x - clip.x, y - clip.y, whole, paint.color, 0);
    if (paint.mode !== NORMAL) weakenByCoverage(stamp, Math.max(paint.color >>> 24, (outline ?? 0) >>> 24), paint.mode);
    blit(target, stamp, clip.x, clip.y, paint.mode);
    stamp.discard();
  }

  /** Draws every line with the box's corner at (x, y); with `grow`, it draws their outlines of that thickness. */
  private drawLines(target: Surface, x: number, y: number, clip: Box, color: number, grow: number): void {
    const { block, box } = this;
    const { halign, valign, smooth, thickness: margin } = this.paint;
    const ink = { color, smooth, grow };
    const top =
      y + margin + Math.floor(box.height * valign) - Math.floor((trunc(block.fullHeight) + 2 * margin) * valign);
    for (let i = 0; i < block.lines.length; i++) {
      const line = block.lines[i];
      const left = x + margin + Math.floor((box.width - 2 * margin) * halign) - Math.floor(line.width * halign);
      line.paint(target, left, top + trunc(i * block.lineSize), clip, ink);
    }
  }
}

/** Makes each pixel of a stamp act, in a blend mode, as much as it is covered; `alpha` is that of full coverage. */
function weakenByCoverage({ pixels }: Surface, alpha: number, mode: number): void {
  for (let i = 0; i < pixels.length; i++) {
    pixels[i] = weaken(withAlpha(pixels[i], alpha), alpha === 0 ? 0 : Math.min(1, (pixels[i] >>> 24) / alpha), mode);
  }
}
