// The changes to a sprite's frames that are not drawings. Each changes nothing if it throws.
import { trunc } from "../core/numbers.js";
import { crop, paste } from "../draw/blit.js";
import { intersect, type Box } from "../draw/box.js";
import { pixel, type ColorLike } from "../draw/color.js";
import type { Frames } from "../draw/frames.js";
import { rotateInto, Rotation } from "../draw/rotate.js";
import { resize, resizePart } from "../draw/scale.js";
import { stage } from "../draw/stage.js";
import { checkSize, Surface } from "../draw/surface.js";

/** Gives a pixel's new colour. `x` and `y` count from the corner of the area. */
export type Shader = (x: number, y: number, red: number, green: number, blue: number, alpha: number) => ColorLike;

/** Recolours each pixel of an area. */
export function shade(frames: Frames, frame: number | null, area: Box, shader: Shader): void {
  const { x, y, width, height } = intersect(area, { x: 0, y: 0, width: frames.width, height: frames.height });
  // The shader may throw, or draw and so move surfaces: it works on copies that no kernel touches.
  const patches = frames
    .indexes(frame)
    .map((index) => ({ index, patch: crop(frames.stored(index), x, y, width, height) }));
  for (const { pixels } of patches.map(({ patch }) => patch)) {
    for (let i = 0; i < pixels.length; i++) {
      const old = pixels[i];
      const [column, row] = [x - area.x + (i % width), y - area.y + Math.floor(i / width)];
      pixels[i] = pixel(
        shader(column, row, old & 255, (old >> 8) & 255, (old >> 16) & 255, old >>> 24),
        "draw_shader: the shader's result",
      );
    }
  }
  for (const { index, patch } of patches) paste(frames.writable(index), patch, x, y);
}

/** Scales every frame to a new size. */
export function resizeFrames(frames: Frames, width: number, height: number): void {
  if (width === frames.width && height === frames.height) return;
  frames.replace(null, (surface) => resize(surface, width, height, stage.scaleMethod), width, height);
}

/** Appends copies of other frames, scaled to fit. */
export function extendFrames(frames: Frames, other: Frames): void {
  checkSize(frames.width, frames.height, frames.surfaces.length + other.surfaces.length);
  const added = other.surfaces.map((surface) =>
    resize(
      frames.keysOnCorner ? surface : other.withCornerKey(surface),
      frames.width,
      frames.height,
      stage.scaleMethod,
    ),
  );
  for (const surface of added) frames.surfaces.push(surface);
}

/** Scales the contents of frames about a point, keeping their size. */
export function scaleFrames(
  frames: Frames,
  frame: number | null,
  xscale: number,
  yscale: number,
  x: number,
  y: number,
): void {
  const { width, height } = frames;
  const box = { x: -trunc(x - x * xscale), y: -trunc(y - y * yscale), width, height };
  const [scaledWidth, scaledHeight] = [Math.max(1, trunc(width * xscale)), Math.max(1, trunc(height * yscale))];
  frames.replace(frame, (surface) =>
    resizePart(frames.withCornerKey(surface), scaledWidth, scaledHeight, stage.scaleMethod, box),
  );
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
    return rotateInto(new Surface(width, height), source, rotation, adapt ? 0 : left, adapt ? 0 : top);
  };
  frames.replace(adapt ? null : frame, turn, width, height);
}
