import type { Animator } from "../../anim/animator.js";
import { toColumns } from "../../collision/masks.js";
import { currentGame } from "../../core/current-game.js";
import { trunc } from "../../core/numbers.js";
import { anything, instanceOf, number, unbounded } from "../../core/readers.js";
import { nullable, optional, signature, type Call } from "../../core/signature.js";
import { blendMode, type BlendMode, type BlendModeLike } from "../../draw/blend-mode.js";
import { color, type Color, type ColorLike } from "../../draw/color.js";
import { collisionsOf, type Other, type Wanted } from "../collisions/search.js";
import { maskOf, maskX, maskY } from "../collisions/shapes.js";
import { InputHandlers } from "../events/handlers.js";
import { engineFor } from "../loop/engine.js";
import { Body, type Actor } from "../scene/body.js";
import type { Scene } from "../scene/scene.js";
import { STATE } from "../state.js";
import { animator, show, UNSET } from "./object-arguments.js";

/** The optional arguments of an object's `collision`. */
export interface CollisionOptions {
  /** The `x` to pretend that the object has, in pixels. Default: `null`, which is its own. */
  x?: number | null;
  /** The `y` to pretend that the object has, in pixels. Default: `null`, which is its own. */
  y?: number | null;
}

/** What a collision query looks for, by name. */
export interface OtherArgument {
  /** One object, several, or a class whose instances count. Default: `null`, which is every object. */
  other?: unknown;
}

/** What a collision query looks for. The engine reads it, since the flat API also takes ids. */
export const OTHER = optional("other", anything<unknown>, null);

const COLLISION = signature<OtherArgument & CollisionOptions>("collision")(
  OTHER,
  nullable("x", number),
  nullable("y", number),
);

function isClassOrObject(value: unknown): boolean {
  return typeof value === "function" || value instanceof AnyObject;
}

function isCoordinate(value: unknown): boolean {
  return value === undefined || value === null || Number.isFinite(value);
}

function collisionsAt(body: Body, wanted: Wanted, x: number | null, y: number | null): Actor[] {
  return body.scene === null ? [] : collisionsOf(body.scene as Scene, body, wanted, x ?? body.x, y ?? body.y);
}

/** An object of either API: what `dsp.Object` and `StellarClass` share. */
export abstract class AnyObject extends InputHandlers {
  /** @internal */
  readonly [STATE]: Body = new Body(this);

  /** The origin's distance from the room's left edge, in pixels. */
  get x(): number {
    return this[STATE].x;
  }
  set x(value: number) {
    const body = this[STATE];
    if (value === body.x) return;
    body.x = number(value, "x");
    body.noteMove();
  }

  /** The origin's distance from the room's top edge, in pixels. */
  get y(): number {
    return this[STATE].y;
  }
  set y(value: number) {
    const body = this[STATE];
    if (value === body.y) return;
    body.y = number(value, "y");
    body.noteMove();
  }

  /** The depth. Higher is in front, and at equal depth the object that was added later is. */
  get z(): number {
    return this[STATE].z;
  }
  set z(value: number) {
    this[STATE].z = unbounded(value, "z");
  }

  /** The value that `x` had when the object was made. */
  get xstart(): number {
    return this[STATE].xStart;
  }
  set xstart(value: number) {
    this[STATE].xStart = number(value, "xstart");
  }

  /** The value that `y` had when the object was made. */
  get ystart(): number {
    return this[STATE].yStart;
  }
  set ystart(value: number) {
    this[STATE].yStart = number(value, "ystart");
  }

  /** The value that `x` had at the end of the frame before. */
  get xprevious(): number {
    return this[STATE].xPrevious;
  }
  set xprevious(value: number) {
    this[STATE].xPrevious = number(value, "xprevious");
    if (!this[STATE].moved) this[STATE].scene?.noteMove(this[STATE]);
  }

  /** The value that `y` had at the end of the frame before. */
  get yprevious(): number {
    return this[STATE].yPrevious;
  }
  set yprevious(value: number) {
    this[STATE].yPrevious = number(value, "yprevious");
    if (!this[STATE].moved) this[STATE].scene?.noteMove(this[STATE]);
  }

  /** The bounding box's left edge, in pixels from `x`. Setting `null` takes the sprite's. */
  get bbox_x(): number {
    return this[STATE].bboxX;
  }
  set bbox_x(value: number | null) {
    this[STATE].bboxX = number(value ?? this[STATE].graphic?.bbox_x ?? 0, "bbox_x");
    this[STATE].unset &= ~UNSET.bbox_x;
    this[STATE].invalidate();
  }

  /** The bounding box's top edge, in pixels from `y`. Setting `null` takes the sprite's. */
  get bbox_y(): number {
    return this[STATE].bboxY;
  }
  set bbox_y(value: number | null) {
    this[STATE].bboxY = number(value ?? this[STATE].graphic?.bbox_y ?? 0, "bbox_y");
    this[STATE].unset &= ~UNSET.bbox_y;
    this[STATE].invalidate();
  }

  /** The bounding box's width, in pixels. Setting `null` takes the sprite's. */
  get bbox_width(): number {
    return this[STATE].bboxWidth;
  }
  set bbox_width(value: number | null) {
    this[STATE].bboxWidth = number(value ?? this[STATE].graphic?.bbox_width ?? 1, "bbox_width");
    this[STATE].unset &= ~UNSET.bbox_width;
    this[STATE].invalidate();
  }

  /** The bounding box's height, in pixels. Setting `null` takes the sprite's. */
  get bbox_height(): number {
    return this[STATE].bboxHeight;
  }
  set bbox_height(value: number | null) {
    this[STATE].bboxHeight = number(value ?? this[STATE].graphic?.bbox_height ?? 1, "bbox_height");
    this[STATE].unset &= ~UNSET.bbox_height;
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

  /** The movement to the right, in pixels a frame. */
  get xvelocity(): number {
    return this[STATE].xVelocity;
  }
  set xvelocity(value: number) {
    if (value === this[STATE].xVelocity) return;
    this[STATE].xVelocity = number(value, "xvelocity");
    this[STATE].polar = null;
  }

  /** The movement downward, in pixels a frame. */
  get yvelocity(): number {
    return this[STATE].yVelocity;
  }
  set yvelocity(value: number) {
    if (value === this[STATE].yVelocity) return;
    this[STATE].yVelocity = number(value, "yvelocity");
    this[STATE].polar = null;
  }

  /** The movement along `move_direction`, in pixels a frame. Setting it sets both velocities. */
  get speed(): number {
    return this[STATE].speed;
  }
  set speed(value: number) {
    this[STATE].setPolar(number(value, "speed"), this[STATE].direction);
  }

  /** The direction of movement, in degrees clockwise from the right. Setting it sets both velocities. */
  get move_direction(): number {
    return this[STATE].direction;
  }
  set move_direction(value: number) {
    this[STATE].setPolar(this[STATE].speed, number(value, "move_direction"));
  }

  /** An Animator that picks the frame and the origin, in place of `image_index` and `image_fps`. Setting it sets `sprite`. */
  get animator(): Animator | null {
    return this[STATE].animator;
  }
  set animator(value: Animator | null) {
    show(this[STATE], value === null ? this[STATE].graphic : animator(value, "animator"));
  }

  /** Whether the object is drawn. */
  get visible(): boolean {
    return this[STATE].visible;
  }
  set visible(value: boolean) {
    this[STATE].visible = Boolean(value);
  }

  /** Whether the origin follows its pixel through scaling and turning, so that the image turns about it. */
  get regulate_origin(): boolean {
    return this[STATE].regulateOrigin;
  }
  set regulate_origin(value: boolean) {
    this[STATE].regulateOrigin = Boolean(value);
    this[STATE].invalidate();
  }

  /** The number of the frame that shows. Setting another starts that frame's time anew. */
  get image_index(): number {
    return this[STATE].frame;
  }
  set image_index(value: number) {
    const index = trunc(number(value, "image_index"));
    if (index !== this[STATE].imageIndex) this[STATE].imageTime = 0;
    this[STATE].imageIndex = index;
  }

  /** The origin's distance from the image's left edge. `null` follows the sprite's. */
  get image_origin_x(): number {
    return this[STATE].imageOriginX;
  }
  set image_origin_x(value: number | null) {
    this[STATE].originX = value === null ? null : number(value, "image_origin_x");
    this[STATE].invalidate();
  }

  /** The origin's distance from the image's top edge. `null` follows the sprite's. */
  get image_origin_y(): number {
    return this[STATE].imageOriginY;
  }
  set image_origin_y(value: number | null) {
    this[STATE].originY = value === null ? null : number(value, "image_origin_y");
    this[STATE].invalidate();
  }

  /** The animation's frames a second; a negative rate plays backward. Setting `null` takes the sprite's. */
  get image_fps(): number {
    return this[STATE].imageFps;
  }
  set image_fps(value: number | null) {
    this[STATE].imageFps = number(value ?? this[STATE].graphic?.fps ?? 0, "image_fps");
    this[STATE].unset &= ~UNSET.image_fps;
  }

  /** The animation's frames for each frame of the game, which is `image_fps` over the game's `fps`. */
  get image_speed(): number {
    return this.image_fps / currentGame.fps;
  }
  set image_speed(value: number | null) {
    this.image_fps = value === null ? null : number(value, "image_speed") * currentGame.fps;
  }

  /** The factor by which the image is widened. A negative one also mirrors it. */
  get image_xscale(): number {
    return this[STATE].xScale;
  }
  set image_xscale(value: number) {
    this[STATE].xScale = number(value, "image_xscale");
    this[STATE].invalidate();
  }

  /** The factor by which the image is made taller. A negative one also flips it. */
  get image_yscale(): number {
    return this[STATE].yScale;
  }
  set image_yscale(value: number) {
    this[STATE].yScale = number(value, "image_yscale");
    this[STATE].invalidate();
  }

  /** The angle by which the image is turned, in degrees clockwise. */
  get image_rotation(): number {
    return this[STATE].rotation;
  }
  set image_rotation(value: number) {
    this[STATE].rotation = number(value, "image_rotation");
    this[STATE].invalidate();
  }

  /** The image's opacity, from 0, which is invisible, to 255, which leaves the sprite as it is. */
  get image_alpha(): number {
    return this[STATE].alpha;
  }
  set image_alpha(value: number) {
    this[STATE].alpha = unbounded(value, "image_alpha");
  }

  /** A colour to blend into the image, or `null`. */
  get image_blend(): Color | null {
    return this[STATE].blend;
  }
  set image_blend(value: ColorLike | null) {
    this[STATE].blend = value === null ? null : color(value, "image_blend");
  }

  /** How `image_blend` is blended; `null` is `BLEND_RGB_MULTIPLY`. */
  get image_blend_mode(): BlendMode {
    return this[STATE].blendMode;
  }
  set image_blend_mode(value: BlendModeLike) {
    this[STATE].blendMode = blendMode(value, "image_blend_mode") || null;
  }

  /** The image's width as it shows, scaled and turned. */
  get image_width(): number {
    return this[STATE].imageWidth;
  }

  /** The image's height as it shows, scaled and turned. */
  get image_height(): number {
    return this[STATE].imageHeight;
  }

  /** The image's left edge in the room. Setting it moves the object. */
  get image_left(): number {
    return this.x - this.image_origin_x;
  }
  set image_left(value: number) {
    this.x = value + this.image_origin_x;
  }

  /** The image's right edge in the room. Setting it moves the object. */
  get image_right(): number {
    return this.image_left + this.image_width;
  }
  set image_right(value: number) {
    this.image_left = value - this.image_width;
  }

  /** The image's left edge plus half its width, rounded down. Setting it moves the object. */
  get image_xcenter(): number {
    return this.image_left + trunc(this.image_width / 2);
  }
  set image_xcenter(value: number) {
    this.image_left = value - trunc(this.image_width / 2);
  }

  /** The image's top edge in the room. Setting it moves the object. */
  get image_top(): number {
    return this.y - this.image_origin_y;
  }
  set image_top(value: number) {
    this.y = value + this.image_origin_y;
  }

  /** The image's bottom edge in the room. Setting it moves the object. */
  get image_bottom(): number {
    return this.image_top + this.image_height;
  }
  set image_bottom(value: number) {
    this.image_top = value - this.image_height;
  }

  /** The image's top edge plus half its height, rounded down. Setting it moves the object. */
  get image_ycenter(): number {
    return this.image_top + trunc(this.image_height / 2);
  }
  set image_ycenter(value: number) {
    this.image_top = value - trunc(this.image_height / 2);
  }

  /** Whether the object steps, moves, animates and hears input. An inactive object still shows and collides. */
  get active(): boolean {
    return this[STATE].active;
  }
  set active(value: boolean) {
    if (Boolean(value) === this[STATE].active) return;
    this[STATE].active = Boolean(value);
    this[STATE].scene?.updateLists(this[STATE]);
  }

  /** Whether the object collides as the ellipse in its bounding box. */
  get collision_ellipse(): boolean {
    return this[STATE].ellipse;
  }
  set collision_ellipse(value: boolean) {
    this[STATE].ellipse = Boolean(value);
  }

  /** Whether the object collides by the visible pixels of its image. */
  get collision_precise(): boolean {
    return this[STATE].precise;
  }
  set collision_precise(value: boolean) {
    this[STATE].precise = Boolean(value);
  }

  /** A copy of the collision mask, as `mask[x][y]`. */
  get mask(): boolean[][] {
    return toColumns(maskOf(this[STATE]));
  }

  /** The collision mask's left edge in the room. */
  get mask_x(): number {
    return maskX(this[STATE]);
  }

  /** The collision mask's top edge in the room. */
  get mask_y(): number {
    return maskY(this[STATE]);
  }

  /** Makes an object with the constructor's arguments, and adds it to the current room. */
  static create<Made extends AnyObject, Given extends unknown[]>(
    this: new (...args: Given) => Made,
    ...args: NoInfer<Given>
  ): Made {
    const engine = engineFor("create");
    if (engine.room === null)
      throw new Error("create needs a current room. Before the game starts, use `new`, and give the object to a Room.");
    const made = new this(...args);
    engine.room.add(made);
    return made;
  }

  /**
   * Finds the objects that this one collides with, or would at (x, y), in the order in which they were added. `other`
   * narrows them to one object, to several, or to the instances of a class.
   */
  collision<Found extends AnyObject>(other: Other<Found> & object, x?: number | null, y?: number | null): Found[];
  collision<Found extends AnyObject>(other: Other<Found> & object, options: CollisionOptions): Found[];
  collision(...args: Call<typeof COLLISION>): AnyObject[];
  collision(...args: unknown[]): Actor[] {
    // Physics asks about a class or one object many times a frame, so those calls skip the table.
    const isPlain = args.length <= 3 && isClassOrObject(args[0]) && isCoordinate(args[1]) && isCoordinate(args[2]);
    if (isPlain)
      return collisionsAt(this[STATE], args[0] as Wanted, args[1] as number | null, args[2] as number | null);
    const { other, x, y } = COLLISION.read(args);
    if (this[STATE].scene === null) return [];
    return collisionsAt(this[STATE], engineFor("collision").readOther(other, "collision: other"), x, y);
  }

  /** Takes the object out of the game. */
  abstract destroy(): void;

  /** Moves the object by its velocity, once a frame. Override it for other physics. */
  abstract event_update_position(delta_mult: number): void;

  /** Fires when the object is added to the running room, or when its room starts. The constructor never fires it. */
  event_create(): void {}
  /** Fires when the object is destroyed, or removed from the running room. */
  event_destroy(): void {}
  /** Fires once a frame, before the object's animation, alarms and movement. */
  event_begin_step(time_passed: number, delta_mult: number): void {}
  /** Fires once a frame, after all objects have stepped and collided. */
  event_end_step(time_passed: number, delta_mult: number): void {}
  /** Fires each time that the animation has gone round. */
  event_animation_end(): void {}
}

/** Reads an object of either API. */
export const anyObject = instanceOf(AnyObject, "an object of the game");
