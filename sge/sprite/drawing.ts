// Puts shapes, text and other pictures on a sprite's frames. A `frame` of `null` is every frame.
import { NORMAL } from "../draw/blend-mode.js";
import { blit } from "../draw/blit.js";
import { FRAMES, type Frames } from "../draw/frames.js";
import { PaintedShape, type Drawing } from "../draw/paint.js";
import { weaken, withAlpha } from "../draw/pixel.js";
import { Rectangle, type Shape } from "../draw/shapes.js";
import { Surface } from "../draw/surface.js";
import { LAY_OUT, type BaseFont } from "../text/base-font.js";
import type { TextBlock } from "../text/layout.js";
import { PaintedText } from "../text/painted-text.js";
import { DRAW, type Graphic } from "./graphic.js";

/** Where and how a drawing goes on, as a signature has read it. */
interface Target {
  readonly frame: number | null;
  readonly blend_mode: number;
}

interface Dot extends Target {
  readonly x: number;
  readonly y: number;
  readonly color: number;
}

interface Stroke extends Target {
  readonly color: number;
  readonly thickness: number;
  readonly anti_alias: boolean;
}

interface Paint extends Target {
  readonly fill: number | null;
  readonly outline: number | null;
  readonly outline_thickness: number;
  readonly anti_alias?: boolean;
}

/** A text and its look, as a signature has read them. */
export interface Lettering {
  readonly font: BaseFont;
  readonly text: string;
  readonly width: number | null;
  readonly height: number | null;
  readonly color: number;
  readonly halign: number;
  readonly valign: number;
  readonly anti_alias: boolean;
  readonly outline: number | null;
  readonly outline_thickness: number;
}

function drawOnFrames(frames: Frames, frame: number | null, drawing: Drawing): void {
  if (frame !== null) drawing.drawOn(frames.writable(frame), 0, 0);
  else for (let i = 0; i < frames.surfaces.length; i++) drawing.drawOn(frames.writable(i), 0, 0);
}

/** Draws one pixel. */
export function drawDot(frames: Frames, { x, y, color, frame, blend_mode }: Dot): void {
  drawOnFrames(frames, frame, new PaintedShape(new Rectangle(x, y, 1, 1), color, null, 0, false, blend_mode));
}

/** Draws a line or a polyline. */
export function drawStroke(frames: Frames, path: Shape, stroke: Stroke): void {
  const { color, thickness, anti_alias, blend_mode, frame } = stroke;
  drawOnFrames(frames, frame, new PaintedShape(path, null, color, thickness, anti_alias, blend_mode));
}

/** Draws a shape that has an inside. */
export function drawShape(frames: Frames, shape: Shape, paint: Paint): void {
  const { fill, outline, outline_thickness, anti_alias = false, blend_mode, frame } = paint;
  drawOnFrames(frames, frame, new PaintedShape(shape, fill, outline, outline_thickness, anti_alias, blend_mode));
}

/** Breaks a text into lines. */
export function layOut({ font, text, width, height }: Lettering): TextBlock {
  return font[LAY_OUT](text, width, height);
}

/** A text that is ready to be drawn, with its origin at (x, y). */
export function paintText(block: TextBlock, x: number, y: number, lettering: Lettering, mode: number): Drawing {
  const { color, halign, valign, anti_alias: smooth, outline, outline_thickness: thickness } = lettering;
  return new PaintedText(block, x, y, { color, halign, valign, smooth, mode, outline, thickness });
}

/** Draws a text with its origin at (x, y). */
export function drawText(frames: Frames, values: Lettering & Dot): void {
  drawOnFrames(frames, values.frame, paintText(layOut(values), values.x, values.y, values, values.blend_mode));
}

/** Draws frame `image` of a sprite or a grid, with its corner at (x, y). */
export function drawGraphic(frames: Frames, source: Graphic, image: number, x: number, y: number, to: Target): void {
  const { frame, blend_mode: mode } = to;
  if ((source as { [FRAMES]?: Frames })[FRAMES] === frames) {
    // Every frame gets the source as it was before any was drawn on.
    const before = frames.shown(image).copy();
    for (const index of frames.indexes(frame)) blit(frames.writable(index), before, x, y, mode);
    before.discard();
  } else if (frame !== null) source[DRAW](frames.writable(frame), image, x, y, mode);
  else for (let i = 0; i < frames.surfaces.length; i++) source[DRAW](frames.writable(i), image, x, y, mode);
}

/** Blends in a canvas's pixels so that those it left blank keep their bytes, even the colour of invisible ones. */
export function drawCanvasPixels(frames: Frames, drawn: Surface, { frame, blend_mode: mode }: Target): void {
  for (const index of frames.indexes(frame)) {
    const target = frames.writable(index);
    const old = target.pixels;
    const source = drawn.pixels.map((color, i) => {
      if (mode !== NORMAL) return weaken(withAlpha(color, 255), (color >>> 24) / 255, mode);
      return color >>> 24 === 0 ? withAlpha(old[i], 0) : color;
    });
    const stamp = new Surface(drawn.width, drawn.height, source);
    blit(target, stamp, 0, 0, mode);
    stamp.discard();
  }
}
