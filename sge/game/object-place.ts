// An object is built in three layers: this one has its position, box and motion, `ObjectImage` its image, and
// `BaseObject` its events and collisions. Each API then adds its own constructor.
import { RADIANS_PER_DEGREE } from "../core/numbers.js";
import { number } from "../core/readers.js";
import type { BaseObject } from "./base-object.js";
import { Body } from "./body.js";
import { STATE } from "./current.js";
import { InputHandlers } from "./handlers.js";

/** Speed and clockwise direction. Once set, they stand until a velocity is, so a direction outlives a speed of 0. */
export function polarOf({ polar, xVelocity, yVelocity }: Body): { speed: number; degrees: number } {
  return (
    polar ?? {
      speed: Math.hypot(xVelocity, yVelocity),
      degrees: Math.atan2(yVelocity + 0, xVelocity + 0) / RADIANS_PER_DEGREE,
    }
  );
}

/** Sets speed and clockwise direction, and the velocities from them. */
export function setPolar(body: Body, speed: number, degrees: number): void {
  body.polar = { speed, degrees };
  body.xVelocity = Math.cos(degrees * RADIANS_PER_DEGREE) * speed;
  body.yVelocity = Math.sin(degrees * RADIANS_PER_DEGREE) * speed;
}

/** An object's position, bounding box and motion, in the room's pixels. Speeds are by the frame. */
export abstract class ObjectPlace extends InputHandlers {
  readonly [STATE]: Body = new Body(this as unknown as BaseObject);

  /** The position of the origin, from the left. */
  get x(): number {
    return this[STATE].x;
  }
  set x(value: number) {
    const body = this[STATE];
    if (value === body.x) return;
    body.x = number(value, "x");
    body.noteMove();
  }

  /** The position of the origin, from the top. */
  get y(): number {
    return this[STATE].y;
  }
  set y(value: number) {
    const body = this[STATE];
    if (value === body.y) return;
    body.y = number(value, "y");
    body.noteMove();
  }

  /** Higher is in front. At equal `z`, what was added later is. */
  get z(): number {
    return this[STATE].z;
  }
  set z(value: number) {
    this[STATE].z = number(value, "z");
  }

  /** `x` when the object was made. */
  get xstart(): number {
    return this[STATE].xStart;
  }
  set xstart(value: number) {
    this[STATE].xStart = number(value, "xstart");
  }

  /** `y` when the object was made. */
  get ystart(): number {
    return this[STATE].yStart;
  }
  set ystart(value: number) {
    this[STATE].yStart = number(value, "ystart");
  }

  /** `x` at the end of the frame before. */
  get xprevious(): number {
    return this[STATE].xPrevious;
  }
  set xprevious(value: number) {
    this[STATE].xPrevious = number(value, "xprevious");
    if (!this[STATE].moved) this[STATE].scene?.noteMove(this[STATE]);
  }

  /** `y` at the end of the frame before. */
  get yprevious(): number {
    return this[STATE].yPrevious;
  }
  set yprevious(value: number) {
    this[STATE].yPrevious = number(value, "yprevious");
    if (!this[STATE].moved) this[STATE].scene?.noteMove(this[STATE]);
  }

  /** The left edge of the bounding box, from `x`. `null` sets it to the sprite's. */
  get bbox_x(): number {
    return this[STATE].bboxX;
  }
  set bbox_x(value: number | null) {
    this[STATE].bboxX = number(value ?? this[STATE].graphic?.bbox_x ?? 0, "bbox_x");
    this[STATE].invalidate();
  }

  /** The top edge of the bounding box, from `y`. `null` sets it to the sprite's. */
  get bbox_y(): number {
    return this[STATE].bboxY;
  }
  set bbox_y(value: number | null) {
    this[STATE].bboxY = number(value ?? this[STATE].graphic?.bbox_y ?? 0, "bbox_y");
    this[STATE].invalidate();
  }

  /** The width of the bounding box. `null` sets it to the sprite's. */
  get bbox_width(): number {
    return this[STATE].bboxWidth;
  }
  set bbox_width(value: number | null) {
    this[STATE].bboxWidth = number(value ?? this[STATE].graphic?.bbox_width ?? 1, "bbox_width");
    this[STATE].invalidate();
  }

  /** The height of the bounding box. `null` sets it to the sprite's. */
  get bbox_height(): number {
    return this[STATE].bboxHeight;
  }
  set bbox_height(value: number | null) {
    this[STATE].bboxHeight = number(value ?? this[STATE].graphic?.bbox_height ?? 1, "bbox_height");
    this[STATE].invalidate();
  }

  /** The left edge of the bounding box in the room. Setting it moves the object. */
  get bbox_left(): number {
    return this.x + this.bbox_x;
  }
  set bbox_left(value: number) {
    this.x = value - this.bbox_x;
  }

  /** The right edge of the bounding box in the room. Setting it moves the object. */
  get bbox_right(): number {
    return this.x + this.bbox_x + this.bbox_width;
  }
  set bbox_right(value: number) {
    this.x = value - this.bbox_width - this.bbox_x;
  }

  /** The top edge of the bounding box in the room. Setting it moves the object. */
  get bbox_top(): number {
    return this.y + this.bbox_y;
  }
  set bbox_top(value: number) {
    this.y = value - this.bbox_y;
  }

  /** The bottom edge of the bounding box in the room. Setting it moves the object. */
  get bbox_bottom(): number {
    return this.y + this.bbox_y + this.bbox_height;
  }
  set bbox_bottom(value: number) {
    this.y = value - this.bbox_height - this.bbox_y;
  }

  /** To the right. */
  get xvelocity(): number {
    return this[STATE].xVelocity;
  }
  set xvelocity(value: number) {
    if (value === this[STATE].xVelocity) return;
    this[STATE].xVelocity = number(value, "xvelocity");
    this[STATE].polar = null;
  }

  /** Downward. */
  get yvelocity(): number {
    return this[STATE].yVelocity;
  }
  set yvelocity(value: number) {
    if (value === this[STATE].yVelocity) return;
    this[STATE].yVelocity = number(value, "yvelocity");
    this[STATE].polar = null;
  }

  /** Along `move_direction`. */
  get speed(): number {
    return polarOf(this[STATE]).speed;
  }
  set speed(value: number) {
    setPolar(this[STATE], number(value, "speed"), polarOf(this[STATE]).degrees);
  }

  /** In degrees from the right: clockwise in SGE 2.0, counter-clockwise in the flat API. */
  get move_direction(): number {
    return polarOf(this[STATE]).degrees;
  }
  set move_direction(value: number) {
    setPolar(this[STATE], this.speed, number(value, "move_direction"));
  }
}
