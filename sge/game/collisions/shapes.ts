// The shape that a body collides with, and whether two shapes overlap.
import { boxMask, ellipseMask, masksOverlap, rectangles_collide, type Mask } from "../../collision/masks.js";
import { maskImage } from "../rendering/picture.js";
import type { Body } from "../scene/body.js";

/** Whether a body collides by the pixels of a sprite. */
export function isPrecise(body: Body): boolean {
  return body.precise && body.frames !== null;
}

/** A body's mask. */
export function maskOf(body: Body): Mask {
  if (!isPrecise(body)) return (body.ellipse ? ellipseMask : boxMask)(body.bboxWidth, body.bboxHeight);
  const image = maskImage(body);
  return boxMask(image.width, image.height, image);
}

/** Where a body's mask begins in the room. */
export function maskX(body: Body): number {
  return isPrecise(body) ? body.imageX : body.x + body.bboxX;
}

/** Where a body's mask begins in the room. */
export function maskY(body: Body): number {
  return isPrecise(body) ? body.imageY : body.y + body.bboxY;
}

/** Whether a body meets a mask at (x, y). */
export function meetsMask(body: Body, x: number, y: number, mask: Mask): boolean {
  return masksOverlap(x, y, mask, maskX(body), maskY(body), maskOf(body));
}

/** Whether a body meets a box. Only masks are rounded to pixels. */
export function meetsBox(body: Body, x: number, y: number, width: number, height: number): boolean {
  if (body.precise || body.ellipse) return meetsMask(body, x, y, boxMask(width, height));
  return rectangles_collide(
    x,
    y,
    width,
    height,
    body.x + body.bboxX,
    body.y + body.bboxY,
    body.bboxWidth,
    body.bboxHeight,
  );
}

/** Whether a body, shifted, would collide with another. */
export function collides(body: Body, other: Body, shiftX: number, shiftY: number): boolean {
  if (other === body || !other.tangible) return false;
  if (body.precise || body.ellipse) return meetsMask(other, maskX(body) + shiftX, maskY(body) + shiftY, maskOf(body));
  return meetsBox(other, body.x + body.bboxX + shiftX, body.y + body.bboxY + shiftY, body.bboxWidth, body.bboxHeight);
}
