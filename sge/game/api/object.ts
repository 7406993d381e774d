import type { Animator } from "../../anim/animator.js";
import { nameClass } from "../../core/classes.js";
import { flag, number, unbounded } from "../../core/readers.js";
import { nullable, optional, signature, type Call } from "../../core/signature.js";
import { blendMode, type BlendModeLike } from "../../draw/blend-mode.js";
import type { BaseSprite } from "../../sprite/base-sprite.js";
import { BBOX } from "../../sprite/parameters.js";
import type { Sprite } from "../../sprite/sprite.js";
import type { TileGrid } from "../../sprite/tile-grid.js";
import { engineFor } from "../loop/engine.js";
import type { ModernEngine } from "../loop/modern-engine.js";
import { callOverriddenSetters, Overridable } from "../overrides.js";
import { STATE } from "../state.js";
import { AnyObject } from "./any-object.js";
import * as shared from "./object-arguments.js";
import type { PositionArguments } from "./projection-arguments.js";

/** The optional arguments of `dsp.Object`, for a subclass's constructor to pass on. */
export interface ObjectOptions extends shared.AnyObjectOptions {
  /** A sprite, a tile grid or an Animator to show. Default: `null`, which is none. */
  sprite?: BaseSprite | TileGrid | Animator | null;
  /** Whether the object looks for collisions in each frame. Default: `true`. */
  checks_collisions?: boolean;
  /** Whether the object collides at all. Default: `true`. */
  tangible?: boolean;
  /** What is added to `xvelocity` in each frame, in pixels a frame. Default: 0. */
  xacceleration?: number;
  /** What is added to `yvelocity` in each frame, in pixels a frame. Default: 0. */
  yacceleration?: number;
  /** How much nearer to 0 `xvelocity` comes in each frame, in pixels a frame. Default: 0. */
  xdeceleration?: number;
  /** How much nearer to 0 `yvelocity` comes in each frame, in pixels a frame. Default: 0. */
  ydeceleration?: number;
  /** How `image_blend` is blended into the image. Default: `null`, which is `BLEND_RGB_MULTIPLY`. */
  image_blend_mode?: BlendModeLike;
  /** An Animator that picks the frame and the origin, and brings its sprite. Default: `null`, which is none. */
  animator?: Animator | null;
}

const NEW = signature<PositionArguments & ObjectOptions>("Object")(
  ...shared.POSITION,
  nullable("sprite", shared.showable),
  ...shared.PRESENCE,
  optional("checks_collisions", flag, true),
  optional("tangible", flag, true),
  ...BBOX,
  shared.REGULATE_ORIGIN,
  ...shared.MASK_AND_VELOCITY,
  optional("xacceleration", number, 0),
  optional("yacceleration", number, 0),
  optional("xdeceleration", unbounded, 0),
  optional("ydeceleration", unbounded, 0),
  shared.IMAGE_INDEX,
  ...shared.IMAGE_ORIGIN,
  ...shared.IMAGE_LOOK,
  nullable("image_blend_mode", blendMode),
  nullable("animator", shared.animator),
);

/** The attributes that Python's `__init__` assigns, in its order. It stores the others without calling a setter. */
const ASSIGNED = new Overridable(
  "set",
  `z regulate_origin collision_ellipse collision_precise xacceleration yacceleration xdeceleration
  ydeceleration image_index image_origin_x image_origin_y image_xscale image_yscale image_rotation image_alpha image_blend
  image_blend_mode alarms xstart ystart xprevious yprevious visible image_fps`.split(/\s+/),
);

/** A velocity after a time: accelerated, and then slowed toward 0. */
function accelerate(velocity: number, acceleration: number, deceleration: number, frames: number): number {
  const faster = velocity + acceleration * frames;
  const loss = Math.abs(deceleration) * frames;
  return faster > loss ? faster - loss : faster < -loss ? faster + loss : 0;
}

/** A thing in a room, as in SGE 2.0. Subclass it and override its `event_` methods. */
export class Object extends AnyObject {
  static {
    nameClass(this, "Object");
  }

  /** Makes an object with its origin at (x, y). It takes part in the game once it is in a room. */
  constructor(x: number, y: number, options?: ObjectOptions);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    super();
    this.__init__(...args);
  }

  /** Sets every attribute from the constructor's arguments. An override may set attributes before it calls this. */
  override __init__(...args: unknown[]): void {
    const given = NEW.read(args);
    const body = this[STATE];
    body.checksCollisions = given.checks_collisions;
    body.tangible = given.tangible;
    body.xAcceleration = given.xacceleration;
    body.yAcceleration = given.yacceleration;
    body.xDeceleration = given.xdeceleration;
    body.yDeceleration = given.ydeceleration;
    body.blendMode = given.image_blend_mode || null;
    shared.initializeBody(body, given, given.animator ?? given.sprite);
    shared.followOverriddenLook(body, Object.prototype);
    callOverriddenSetters(this, Object.prototype, ASSIGNED, given);
  }

  /**
   * The sprite or tile grid that shows, or `null`. Setting it leaves the bounding box and `image_fps` as they are.
   * Assigning an Animator sets `animator`.
   */
  get sprite(): Sprite | TileGrid | null {
    return this[STATE].graphic as Sprite | TileGrid | null;
  }
  set sprite(value: BaseSprite | TileGrid | Animator | null) {
    shared.show(this[STATE], value === null ? null : shared.showable(value, "sprite"));
  }

  /** Whether the object looks for collisions in each frame. Others may still find it, and then its event fires too. */
  get checks_collisions(): boolean {
    return this[STATE].checksCollisions;
  }
  set checks_collisions(value: boolean) {
    this[STATE].checksCollisions = Boolean(value);
    this[STATE].scene?.updateLists(this[STATE]);
  }

  /** Whether the object collides at all. */
  get tangible(): boolean {
    return this[STATE].tangible;
  }
  set tangible(value: boolean) {
    if (Boolean(value) === this[STATE].tangible) return;
    this[STATE].tangible = Boolean(value);
    this[STATE].scene?.updateLists(this[STATE]);
  }

  /** What is added to `xvelocity` in each frame. */
  get xacceleration(): number {
    return this[STATE].xAcceleration;
  }
  set xacceleration(value: number) {
    this[STATE].xAcceleration = number(value, "xacceleration");
  }

  /** What is added to `yvelocity` in each frame. */
  get yacceleration(): number {
    return this[STATE].yAcceleration;
  }
  set yacceleration(value: number) {
    this[STATE].yAcceleration = number(value, "yacceleration");
  }

  /** How much nearer to 0 `xvelocity` comes in each frame. */
  get xdeceleration(): number {
    return this[STATE].xDeceleration;
  }
  set xdeceleration(value: number) {
    this[STATE].xDeceleration = unbounded(value, "xdeceleration");
  }

  /** How much nearer to 0 `yvelocity` comes in each frame. */
  get ydeceleration(): number {
    return this[STATE].yDeceleration;
  }
  set ydeceleration(value: number) {
    this[STATE].yDeceleration = unbounded(value, "ydeceleration");
  }

  /** Moves the object to the right. `event_update_position` calls this, so walls can be put in its way here. */
  move_x(move: number): void {
    this.x += move;
  }

  /** Moves the object down. `event_update_position` calls this after `move_x`. */
  move_y(move: number): void {
    this.y += move;
  }

  /** Takes the object out of the current room and fires `event_destroy`. As in Python, a second call fires it again. */
  destroy(): void {
    (engineFor("destroy") as ModernEngine).room?.remove(this);
  }

  /** Accelerates the object and moves it by `move_x` and `move_y`, once a frame. Override it for other physics. */
  event_update_position(delta_mult: number): void {
    if (delta_mult === 0) return;
    const body = this[STATE];
    const xBefore = body.xVelocity;
    if (body.xAcceleration !== 0 || body.xDeceleration !== 0)
      this.xvelocity = accelerate(xBefore, body.xAcceleration, body.xDeceleration, delta_mult);
    this.move_x(((xBefore + body.xVelocity) / 2) * delta_mult);
    const yBefore = body.yVelocity;
    if (body.yAcceleration !== 0 || body.yDeceleration !== 0)
      this.yvelocity = accelerate(yBefore, body.yAcceleration, body.yDeceleration, delta_mult);
    this.move_y(((yBefore + body.yVelocity) / 2) * delta_mult);
  }

  /**
   * Fires in each frame in which the object overlaps `other`. A direction is 1 if `other` came from the right or from
   * below, -1 for the opposite, and otherwise 0.
   */
  event_collision(other: Object, xdirection: number, ydirection: number): void {}
}
