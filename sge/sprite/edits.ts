// The changes to a sprite's frames that are not drawings. Each changes nothing if it throws.
import { trunc } from "../core/numbers.js";
import { crop, paste } from "../draw/blit.js";
import { intersect, type Box } from "../draw/box.js";
import { pixel, type ColorLike } from "../draw/color.js";
import type { Frames } from "../draw/frames.js";
import { rotateFrame, Rotation } from "../draw/rotate.js";
import { resize, resizePart, type ScaleMethod } from "../draw/scale.js";
import { checkSize, Surface } from "../draw/surface.js";

/** Gives a pixel's new colour. `x` and `y` count from the area's corner, and channels lose their fractions. */
export type Shader = (x: number, y: number, red: number, green: number, blue: number, alpha: number) => ColorLike;

function withoutFraction(level: number): number {
  return typeof level === "number" ? trunc(level) : level;
}

/** Recolours each pixel of an area, column by column as in Python, which a shader with a state could tell. */
export function shade(frames: Frames, frame: number | null, area: Box, shader: Shader): void {
  const { x, y, width, height } = intersect(area, { x: 0, y: 0, width: frames.width, height: frames.height });
  // The shader may throw, or draw and so move surfaces: it works on copies that no kernel touches.
  const patches = frames
    .indexes(frame)
    .map((index) => ({ index, patch: crop(frames.stored(index), x, y, width, height) }));
  for (const { pixels } of patches.map(({ patch }) => patch)) {
    for (let column = 0; column < width; column++) {
      for (let row = 0, at = column; row < height; row++, at += width) {
        const old = pixels[at];
        const color = shader(
          x - area.x + column,
          y - area.y + row,
          old & 255,
          (old >> 8) & 255,
          (old >> 16) & 255,
          old >>> 24,
        );
        pixels[at] = pixel(
          Array.isArray(color) ? color.map(withoutFraction) : color,
          "draw_shader: the shader's result",
        );
      }
    }
  }
  for (const { index, patch } of patches) paste(frames.writable(index), patch, x, y);
}

/** Changes every pixel of one value to another. */
export function swapColor(frames: Frames, frame: number | null, from: number, to: number): void {
  for (const index of frames.indexes(frame)) {
    const { pixels } = frames.writable(index);
    for (let i = 0; i < pixels.length; i++) if (pixels[i] === from) pixels[i] = to;
  }
}

/** Scales every frame to a new size. */
export function resizeFrames(frames: Frames, width: number, height: number, method: ScaleMethod): void {
  if (width === frames.width && height === frames.height) return;
  frames.replace(null, (surface) => resize(surface, width, height, method), width, height);
}

/** Makes every frame an area of itself, transparent where that reaches outside. */
export function cropFrames(frames: Frames, { x, y, width, height }: Box): void {
  frames.replace(null, (surface) => crop(frames.withCornerKey(surface), x, y, width, height), width, height);
}

/** The least box that holds what shows of every frame; `null` if nothing does. */
export function visibleBox(frames: Frames): Box | null {
  const { width, height } = frames;
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (const index of frames.indexes(null)) {
    const { pixels } = frames.shown(index);
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at++) {
        if (pixels[at] >>> 24 === 0) continue;
        left = Math.min(left, x);
        right = Math.max(right, x + 1);
        top = Math.min(top, y);
        bottom = Math.max(bottom, y + 1);
      }
    }
  }
  return right === 0 ? null : { x: left, y: top, width: right - left, height: bottom - top };
}

/** Appends copies of other frames, scaled to fit. */
export function extendFrames(frames: Frames, other: Frames, method: ScaleMethod): void {
  checkSize(frames.width, frames.height, frames.surfaces.length + other.surfaces.length);
  const added = other.surfaces.map((surface) =>
    resize(frames.keysOnCorner ? surface : other.withCornerKey(surface), frames.width, frames.height, method),
  );
  for (const surface of added) frames.surfaces.push(surface);
}

/** A scaling about the point (x, y). The signs of its factors are ignored. */
export interface Scaling {
  readonly xscale: number;
  readonly yscale: number;
  readonly x: number;
  readonly y: number;
  readonly method: ScaleMethod;
}

/** Scales the contents of frames, keeping their size. */
export function scaleFrames(frames: Frames, frame: number | null, scaling: Scaling): void {
  const { x, y, method } = scaling;
  const [xscale, yscale] = [Math.abs(scaling.xscale), Math.abs(scaling.yscale)];
  const { width, height } = frames;
  const box = { x: -trunc(x - x * xscale), y: -trunc(y - y * yscale), width, height };
  const [scaledWidth, scaledHeight] = [Math.max(1, trunc(width * xscale)), Math.max(1, trunc(height * yscale))];
  frames.replace(frame, (surface) => resizePart(frames.withCornerKey(surface), scaledWidth, scaledHeight, method, box));
}

/** Turns frames clockwise about their centre. With `adapt`, all frames take the size that the turned ones need. */
export function rotateFrames(frames: Frames, frame: number | null, degrees: number, adapt: boolean): void {
  const rotation = new Rotation(frames.width, frames.height, degrees);
  const { width, height } = adapt ? rotation : frames;
  const [left, top] = [trunc((rotation.width - frames.width) / 2), trunc((rotation.height - frames.height) / 2)];
  const only = frame === null ? null : frames.index(frame);
  const turn = (surface: Surface, index: number): Surface => {
    const source = frames.withCornerKey(surface);
    if (only !== null && index !== only) return crop(source, -left, -top, width, height);
    return rotateFrame(new Surface(width, height), source, rotation, adapt ? 0 : left, adapt ? 0 : top);
  };
  frames.replace(adapt ? null : frame, turn, width, height);
}
