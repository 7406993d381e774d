// An object's image: scaled, turned and coloured as the object says.
import { clamp, trunc } from "../../core/numbers.js";
import { BLEND_RGB_MULTIPLY, BLEND_RGBA_MULTIPLY, ONTO_OPAQUE, REPLACE } from "../../draw/blend-mode.js";
import { blit, fillBox } from "../../draw/blit.js";
import { intersect } from "../../draw/box.js";
import { pixel } from "../../draw/color.js";
import { WHITE, withAlpha } from "../../draw/pixel.js";
import { rotateInto } from "../../draw/rotate.js";
import { flip, resize, resizePart, type ScaleMethod } from "../../draw/scale.js";
import { Surface } from "../../draw/surface.js";
import { DRAW } from "../../sprite/graphic.js";
import type { Body } from "../scene/body.js";

/** Past this many pixels, only the part of an enlarged image that shows is made. */
const LARGE = 2 ** 22;

function scaled(source: Surface, body: Body, width: number, height: number, method: ScaleMethod): Surface {
  const [mirror, upsideDown] = [body.xScale < 0, body.yScale < 0];
  if (width === source.width && height === source.height && !mirror && !upsideDown) return source;
  const key = `scaled ${width} ${height} ${+mirror} ${+upsideDown} ${method}`;
  const kept = source.derived.get(key) as Surface | undefined;
  return (
    kept ??
    source.derived.add(
      key,
      resize(mirror || upsideDown ? flip(source, mirror, upsideDown) : source, width, height, method),
      4 * width * height,
    )
  );
}

function turned(source: Surface, body: Body, result: Surface): Surface {
  const { turn } = body;
  if (turn !== null) return rotateInto(result, source, turn);
  blit(result, source, 0, 0, REPLACE);
  return result;
}

/** The image whose visible pixels are a precise mask. The body must have a sprite. */
export function maskImage(body: Body): Surface {
  const source = scaled(body.frames!.shown(body.frame), body, body.scaledWidth, body.scaledHeight, null);
  if (body.turn === null) return source;
  const key = `mask ${body.rotation}`;
  const kept = source.derived.get(key) as Surface | undefined;
  return (
    kept ??
    source.derived.add(
      key,
      turned(source, body, new Surface(body.imageWidth, body.imageHeight)),
      4 * body.imageWidth * body.imageHeight,
    )
  );
}

function alphaOf(body: Body): number {
  return body.alpha === 255 ? 255 : clamp(trunc(body.alpha), 0, 255);
}

/** Whether multiplying by one colour while drawing does all that `alpha` and `blend` ask for. */
function onlyTinted({ blend, blendMode }: Body): boolean {
  return blend === null || blendMode === null || blendMode === BLEND_RGB_MULTIPLY || blendMode === BLEND_RGBA_MULTIPLY;
}

function tintOf(body: Body): number {
  if (body.blend === null) return withAlpha(WHITE, alphaOf(body));
  const color = pixel(body.blend, "image_blend");
  return withAlpha(
    color,
    body.blendMode === BLEND_RGBA_MULTIPLY ? (alphaOf(body) * (color >>> 24) + 255) >> 8 : alphaOf(body),
  );
}

/** Turns and colours `source` into a blank surface of the image's size. */
function finish(source: Surface, body: Body, result: Surface): Surface {
  turned(source, body, result);
  if (onlyTinted(body)) return result;
  fillBox(result, 0, 0, result.width, result.height, withAlpha(WHITE, alphaOf(body)), BLEND_RGBA_MULTIPLY);
  fillBox(result, 0, 0, result.width, result.height, pixel(body.blend!, "image_blend"), body.blendMode!);
  return result;
}

/** A picture that changes in every frame is made in passing; only one that has held for a frame is worth keeping. */
function cacheKey(body: Body): string | null {
  const coloring = onlyTinted(body)
    ? 0
    : (body.blendMode! + 1 + 16 * alphaOf(body)) * 2 ** 32 + (pixel(body.blend!, "image_blend") >>> 0);
  if (body.rotation === body.drawnRotation && coloring === body.drawnColoring)
    return (body.pictureKey ??= `picture ${body.rotation} ${coloring}`);
  body.drawnRotation = body.rotation;
  body.drawnColoring = coloring;
  return (body.pictureKey = null);
}

function drawAltered(target: Surface, body: Body, frame: Surface, x: number, y: number, method: ScaleMethod): void {
  const { scaledWidth, scaledHeight, turn } = body;
  const tint = onlyTinted(body) ? tintOf(body) : WHITE;
  let source: Surface;
  let key: string | null = null;
  if (turn === null && scaledWidth * scaledHeight > Math.max(LARGE, frame.width * frame.height) && method === null) {
    const part = intersect(
      { x: -x, y: -y, width: target.width, height: target.height },
      { x: 0, y: 0, width: scaledWidth, height: scaledHeight },
    );
    source = resizePart(scaled(frame, body, frame.width, frame.height, null), scaledWidth, scaledHeight, null, part);
    [x, y] = [x + part.x, y + part.y];
  } else {
    source = scaled(frame, body, scaledWidth, scaledHeight, method);
    if (turn === null && onlyTinted(body)) {
      blit(target, source, x, y, ONTO_OPAQUE, tint);
      return;
    }
    key = cacheKey(body);
  }
  let picture = key === null ? undefined : (source.derived.get(key) as Surface | undefined);
  if (picture === undefined) {
    picture = new Surface(turn?.width ?? source.width, turn?.height ?? source.height);
    finish(source, body, picture);
    if (key !== null) source.derived.add(key, picture, picture.byteLength);
  }
  blit(target, picture, x, y, ONTO_OPAQUE, tint);
  if (key === null) picture.discard();
}

/** Draws a body's image, which must exist, on an opaque surface with its corner at a whole pixel. */
export function drawBody(target: Surface, body: Body, x: number, y: number, method: ScaleMethod): void {
  const { frames } = body;
  if (frames === null) body.graphic![DRAW](target, 0, x, y, ONTO_OPAQUE);
  else if (body.transformed || !onlyTinted(body)) drawAltered(target, body, frames.shown(body.frame), x, y, method);
  else blit(target, frames.shown(body.frame), x, y, ONTO_OPAQUE, tintOf(body));
}
