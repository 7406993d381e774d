/** A rectangle by its top-left corner and size. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What two boxes share; its size is 0 by 0 if they share nothing. */
export function intersect(a: Box, b: Box): Box {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : { x, y, width: 0, height: 0 };
}

/** Whether a rectangle reaches into a box. It comes as numbers, so that a hot caller makes no object. */
export function overlaps(box: Box, x: number, y: number, width: number, height: number): boolean {
  return x < box.x + box.width && y < box.y + box.height && x + width > box.x && y + height > box.y;
}
