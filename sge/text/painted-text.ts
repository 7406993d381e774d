import { trunc } from "../core/numbers.js";
import { oneOf, outOfRange, thickness } from "../core/readers.js";
import type { Reader } from "../core/signature.js";
import { BLEND_RGBA_MAXIMUM, NORMAL } from "../draw/blend-mode.js";
import { blit, blitPart, fillBox } from "../draw/blit.js";
import { intersect, type Box } from "../draw/box.js";
import type { Drawing } from "../draw/paint.js";
import { weaken, withAlpha } from "../draw/pixel.js";
import { Surface } from "../draw/surface.js";
import { dilate } from "./dilate.js";
import { Pen, unitsOf, type Line, type TextBlock } from "./layout.js";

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

  /** Draws every visible line with the box's corner at (x, y), its glyphs grown by `grow`. */
  private drawLines(target: Surface, x: number, y: number, clip: Box, color: number, grow: number): void {
    const { block, box } = this;
    const { halign, valign, thickness: margin } = this.paint;
    const { lineSize, height } = block.face;
    const top =
      y + margin + Math.floor(box.height * valign) - Math.floor((trunc(block.fullHeight) + 2 * margin) * valign);
    for (let i = 0; i < block.lines.length; i++) {
      const line = block.lines[i];
      const lineTop = top + trunc(i * lineSize);
      // Accents and tails may reach well outside their line.
      if (lineTop + 2 * height + grow < clip.y || lineTop - height - grow > clip.y + clip.height) continue;
      const left = x + margin + Math.floor((box.width - 2 * margin) * halign) - Math.floor(line.width * halign);
      this.drawLine(target, line, left, lineTop, clip, color, grow);
    }
  }

  private drawLine(
    target: Surface,
    line: Line,
    left: number,
    top: number,
    clip: Box,
    color: number,
    grow: number,
  ): void {
    const { face } = this.block;
    // Outlines overlap each other, and must not get denser where they do.
    const mode = grow > 0 ? BLEND_RGBA_MAXIMUM : NORMAL;
    const pen = new Pen(face);
    for (let at = 0; at < line.text.length;) {
      const codePoint = line.text.codePointAt(at)!;
      at += unitsOf(codePoint);
      const glyph = pen.advance(codePoint);
      const x = left + line.overhang + pen.column + glyph.x - grow;
      const y = top + glyph.y - grow;
      if (
        x >= clip.x + clip.width ||
        x + Math.max(glyph.right - glyph.left, glyph.advance - face.trailing + 2) + 2 * grow < clip.x
      )
        continue;
      const plain = glyph.image(this.paint.smooth);
      if (plain === null) continue;
      const image = grow > 0 ? dilate(plain, grow) : plain;
      const fromX = Math.max(0, clip.x - x);
      const fromY = Math.max(0, clip.y - y);
      const width = Math.min(image.width, clip.x + clip.width - x) - fromX;
      const height = Math.min(image.height, clip.y + clip.height - y) - fromY;
      blitPart(
        target,
        image === target ? image.copy() : image,
        x + fromX,
        y + fromY,
        fromX,
        fromY,
        width,
        height,
        mode,
        color,
      );
    }
    if (face.underline === null) return;
    const { y, height } = face.underline;
    const bar = intersect(clip, {
      x: left - grow,
      y: top + y - grow,
      width: line.width + 2 * grow,
      height: height + 2 * grow,
    });
    fillBox(target, bar.x, bar.y, bar.width, bar.height, color, mode);
  }
}

/** Makes each pixel of a stamp act, in a blend mode, as much as it is covered; `alpha` is that of full coverage. */
function weakenByCoverage({ pixels }: Surface, alpha: number, mode: number): void {
  for (let i = 0; i < pixels.length; i++) {
    pixels[i] = weaken(withAlpha(pixels[i], alpha), alpha === 0 ? 0 : Math.min(1, (pixels[i] >>> 24) / alpha), mode);
  }
}
