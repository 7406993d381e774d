import type { Animator } from "../../anim/animator.js";
import { Indexed } from "../../collision/spatial-index.js";
import { modulo, RADIANS_PER_DEGREE, round, trunc } from "../../core/numbers.js";
import type { Color } from "../../draw/color.js";
import { FRAMES, type Frames } from "../../draw/frames.js";
import { Rotation } from "../../draw/rotate.js";
import { BaseSprite } from "../../sprite/base-sprite.js";
import { IN_USE, type Graphic } from "../../sprite/graphic.js";
import type { Alarms } from "../events/alarms.js";
import type { InputHandlers } from "../events/handlers.js";
import type { STATE } from "../state.js";

const DEGREES_PER_RADIAN = 180 / Math.PI;

/** An object of either API, as the engine calls it. */
export interface Actor extends InputHandlers {
  readonly [STATE]: Body;
  event_create(): void;
  event_destroy(): void;
  event_begin_step(time_passed: number, delta_mult: number): void;
  event_update_position(delta_mult: number): void;
  event_end_step(time_passed: number, delta_mult: number): void;
  event_animation_end(): void;
}

/** What a body reports its changes to. */
export interface BodyWatcher {
  /** Its box or its image has another place or size. */
  invalidate(body: Body): void;
  /** Its position differs from the previous one. */
  noteMove(body: Body): void;
  /** Whether it is active, collides, or has an image that changes by itself may be different. */
  updateLists(body: Body): void;
}

/** The collision layer that an object inhabits, and those that it hits, as bits. */
export interface Layers {
  readonly own: number;
  readonly hit: number;
}

/** The engine's state of one object. Objects have many shapes, by subclass; bodies have one, which keeps the loop quick. */
export class Body extends Indexed {
  x = 0;
  y = 0;
  z = 0;
  xPrevious = 0;
  yPrevious = 0;
  xStart = 0;
  yStart = 0;
  xVelocity = 0;
  yVelocity = 0;
  xAcceleration = 0;
  yAcceleration = 0;
  xDeceleration = 0;
  yDeceleration = 0;
  /** Speed and direction as they were last set; `null` once a velocity has been set since. */
  polar: { speed: number; degrees: number } | null = null;

  bboxX = 0;
  bboxY = 0;
  bboxWidth = 0;
  bboxHeight = 0;
  /** The attributes that nobody has set, and that a subclass's `sprite` field therefore decides, as bits. */
  unset = 0;
  visible = true;
  active = true;
  tangible = true;
  checksCollisions = true;
  ellipse = false;
  precise = false;
  /** Only objects from `.spr` files have them. */
  layers: Layers | null = null;
  alarms: Alarms | null = null;

  graphic: Graphic | null = null;
  /** The graphic's frames, if it is a sprite. */
  frames: Frames | null = null;
  animator: Animator | null = null;
  imageIndex = 0;
  imageFps = 0;
  /** The milliseconds that the current frame has been shown. */
  imageTime = 0;
  originX: number | null = null;
  originY: number | null = null;
  regulateOrigin = false;
  xScale = 1;
  yScale = 1;
  /** Clockwise, in either API. */
  rotation = 0;
  alpha = 255;
  blend: Color | null = null;
  blendMode: number | null = null;
  /** Takes on the look that the getters of its object's subclass give, and returns what undoes that. */
  applyOverrides: (() => () => void) | null = null;
  /** The rotation and the colouring that it was last drawn with, and once they held for a frame, their cache key. */
  drawnRotation = 0;
  drawnColoring = 0;
  pictureKey: string | null = null;

  /** `imageX` and `imageY` at the last `measure`, so they hold for whatever a search has just found. */
  measuredX = 0;
  measuredY = 0;

  /** The running room's scene, while the object is in that room. */
  scene: BodyWatcher | null = null;
  /** Its place in the order in which the scene's objects were added. */
  order = 0;
  /** Whether the scene has it on its list of those to index again. */
  stale = false;
  /** Whether the scene has it on its list of those that moved in this frame. */
  moved = false;
  /** The numbers of the last search that found it, and of the last round of collisions in which it had its turn. */
  seenIn = 0;
  checkedIn = 0;
  #turn: { width: number; height: number; degrees: number; rotation: Rotation } | null = null;

  constructor(readonly object: Actor) {
    super();
  }

  /** To be called after a change to anything that `measure` reads. */
  invalidate(): void {
    if (!this.stale) this.scene?.invalidate(this);
  }

  /** Sets the position. */
  moveTo(x: number, y: number): void {
    if (x === this.x && y === this.y) return;
    this.x = x;
    this.y = y;
    this.noteMove();
  }

  /** To be called after a change of position. */
  noteMove(): void {
    this.invalidate();
    if (!this.moved) this.scene?.noteMove(this);
  }

  /** The speed that was last set, or else that of the velocities. */
  get speed(): number {
    return this.polar?.speed ?? Math.hypot(this.xVelocity, this.yVelocity);
  }

  /** The clockwise direction in degrees. One that was set stands until a velocity is, so it outlives a speed of 0. */
  get direction(): number {
    return this.polar?.degrees ?? Math.atan2(this.yVelocity + 0, this.xVelocity + 0) * DEGREES_PER_RADIAN;
  }

  /** Sets the speed and the clockwise direction, and the velocities from them. */
  setPolar(speed: number, degrees: number): void {
    // Working the velocities out again would change their last digits.
    if (speed === this.speed && degrees === this.direction) return;
    this.polar = { speed, degrees };
    this.xVelocity = Math.cos(degrees * RADIANS_PER_DEGREE) * speed;
    this.yVelocity = Math.sin(degrees * RADIANS_PER_DEGREE) * speed;
  }

  /** Sets what it shows. */
  show(graphic: Graphic | null, animator: Animator | null): void {
    this.graphic = graphic;
    this.frames = graphic instanceof BaseSprite ? graphic[FRAMES] : null;
    this.animator = animator;
    if (graphic !== null) graphic[IN_USE] = true;
    const index = graphic !== null && graphic.frames > 0 ? modulo(this.imageIndex, graphic.frames) : this.imageIndex;
    if (index !== this.imageIndex) [this.imageIndex, this.imageTime] = [index, 0];
    this.scene?.updateLists(this);
  }

  /** Whether its layers let it hit another. Without layers, everything hits and is hit. */
  hits(other: Body): boolean {
    return this.layers === null || other.layers === null || (this.layers.hit & other.layers.own) !== 0;
  }

  /** The frame that shows. */
  get frame(): number {
    return this.animator === null ? this.imageIndex : this.animator.frame;
  }

  /** Whether the image is scaled, flipped or turned. A tile grid never is. */
  get transformed(): boolean {
    return (this.xScale !== 1 || this.yScale !== 1 || this.rotation !== 0) && this.frames !== null;
  }

  /** The image's width after scaling and before turning. */
  get scaledWidth(): number {
    return this.frames === null ? (this.graphic?.width ?? 0) : round(this.frames.width * Math.abs(this.xScale));
  }

  /** The image's height after scaling and before turning. */
  get scaledHeight(): number {
    return this.frames === null ? (this.graphic?.height ?? 0) : round(this.frames.height * Math.abs(this.yScale));
  }

  /** The turn of the scaled image, if it has one. */
  get turn(): Rotation | null {
    if (this.rotation % 360 === 0 || this.frames === null) return null;
    const { scaledWidth: width, scaledHeight: height, rotation: degrees } = this;
    const old = this.#turn;
    if (old?.degrees === degrees && old.width === width && old.height === height) return old.rotation;
    return (this.#turn = { width, height, degrees, rotation: new Rotation(width, height, degrees) }).rotation;
  }

  /** The image's width as it shows. */
  get imageWidth(): number {
    return this.turn?.width ?? this.scaledWidth;
  }

  /** The image's height as it shows. */
  get imageHeight(): number {
    return this.turn?.height ?? this.scaledHeight;
  }

  /** From the left edge of the scaled image, before it is turned about its centre. */
  get imageOriginX(): number {
    if (this.regulateOrigin && this.transformed) return this.#regulatedOrigin()[0];
    return (this.regulateOrigin ? null : this.originX) ?? (this.animator ?? this.graphic)?.origin_x ?? 0;
  }

  /** From the top edge of the scaled image, before it is turned about its centre. */
  get imageOriginY(): number {
    if (this.regulateOrigin && this.transformed) return this.#regulatedOrigin()[1];
    return (this.regulateOrigin ? null : this.originY) ?? (this.animator ?? this.graphic)?.origin_y ?? 0;
  }

  /** Where the image as it shows begins in the room. */
  get imageX(): number {
    return this.x - this.imageOriginX - this.#turnMarginX;
  }

  /** Where the image as it shows begins in the room. */
  get imageY(): number {
    return this.y - this.imageOriginY - this.#turnMarginY;
  }

  /** What turning adds on each side. */
  get #turnMarginX(): number {
    return this.rotation === 0 ? 0 : (this.imageWidth - this.scaledWidth) / 2;
  }

  get #turnMarginY(): number {
    return this.rotation === 0 ? 0 : (this.imageHeight - this.scaledHeight) / 2;
  }

  /** Sets the image's corner, and the edges for the index: around both the box and the image. */
  measure(): void {
    const boxLeft = this.x + this.bboxX;
    const boxTop = this.y + this.bboxY;
    this.left = Math.min(boxLeft, boxLeft + this.bboxWidth);
    this.top = Math.min(boxTop, boxTop + this.bboxHeight);
    this.right = Math.max(boxLeft, boxLeft + this.bboxWidth);
    this.bottom = Math.max(boxTop, boxTop + this.bboxHeight);
    if (this.graphic === null) return;
    // The same as `imageX` and `imageY`, whose fractions would each be allocated on their way out of the getter.
    this.measuredX = this.x - this.imageOriginX - this.#turnMarginX;
    this.measuredY = this.y - this.imageOriginY - this.#turnMarginY;
    this.left = Math.min(this.left, this.measuredX);
    this.top = Math.min(this.top, this.measuredY);
    this.right = Math.max(this.right, this.measuredX + this.imageWidth);
    this.bottom = Math.max(this.bottom, this.measuredY + this.imageHeight);
  }

  /** Lets the animation run for some milliseconds. */
  animate(milliseconds: number): void {
    if (this.animator !== null) {
      this.invalidate();
      if (this.animator.update(milliseconds / 1000)) this.object.event_animation_end();
      return;
    }
    if (this.imageFps === 0 || this.frames === null) return;
    const duration = 1000 / Math.abs(this.imageFps);
    const time = this.imageTime + milliseconds;
    this.imageTime = time < duration ? time : time === duration ? 0 : time % duration;
    if (time >= duration) this.imageIndex += Math.sign(this.imageFps) * trunc(time / duration);
    // A frame that the game set out of range goes round here too.
    this.wrapFrame();
  }

  /** Brings the frame back into range, with an event for each time round. A handler may change the sprite. */
  wrapFrame(): void {
    for (
      let count;
      (count = this.frames?.surfaces.length ?? 0) > 0 && (this.imageIndex >= count || this.imageIndex < 0);
    ) {
      this.imageIndex -= Math.sign(this.imageIndex) * count;
      this.object.event_animation_end();
    }
  }

  /**
   * Where the sprite's origin is after turning, flipping and scaling, in that order. As in Python, a flip is across the
   * turned image's box, so the origin of an image that is both flipped and turned drifts from its pixel.
   */
  #regulatedOrigin(): [number, number] {
    const { origin_x, origin_y } = this.animator ?? this.graphic!;
    const [xScale, yScale] = [Math.abs(this.xScale), Math.abs(this.yScale)];
    if (xScale === 0 || yScale === 0) return [0, 0];
    let [x, y] = [origin_x, origin_y];
    if (this.rotation % 360 !== 0) {
      const [centerX, centerY] = [this.scaledWidth / xScale / 2, this.scaledHeight / yScale / 2];
      const radius = Math.hypot(x - centerX, y - centerY);
      const angle = Math.atan2(y - centerY, x - centerX) + this.rotation * RADIANS_PER_DEGREE;
      [x, y] = [radius * Math.cos(angle) + centerX, radius * Math.sin(angle) + centerY];
    }
    if (this.xScale < 0) x = this.imageWidth / xScale - x;
    if (this.yScale < 0) y = this.imageHeight / yScale - y;
    return [x * xScale, y * yScale];
  }
}
