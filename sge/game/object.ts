import { flag, number } from "../core/readers.js";
import { nullable, optional, Signature, type Args, type Options } from "../core/signature.js";
import { blendMode } from "../draw/blend-mode.js";
import type { Graphic } from "../sprite/graphic.js";
import { BBOX } from "../sprite/parameters.js";
import type { Playback } from "../sprite/playback.js";
import type { Sprite } from "../sprite/sprite.js";
import type { TileGrid } from "../sprite/tile-grid.js";
import * as base from "./base-object.js";
import { engineFor, STATE } from "./current.js";
import { animator, SHOW, showable } from "./object-image.js";
import type { Room } from "./room.js";

const NEW = new Signature(
  "Object",
  ...base.POSITION,
  nullable("sprite", showable),
  ...base.PRESENCE,
  optional("checks_collisions", flag, true),
  optional("tangible", flag, true),
  ...BBOX,
  base.REGULATE_ORIGIN,
  ...base.MASK_AND_VELOCITY,
  optional("xacceleration", number, 0),
  optional("yacceleration", number, 0),
  optional("xdeceleration", number, 0),
  optional("ydeceleration", number, 0),
  base.IMAGE_INDEX,
  ...base.IMAGE_ORIGIN,
  ...base.IMAGE_LOOK,
  nullable("image_blend_mode", blendMode),
  nullable("animator", animator),
);

/** The optional arguments of `dsp.Object`, for a subclass's constructor to pass on. */
export type ObjectOptions = Options<typeof NEW>;

/** A velocity after a time: accelerated, and then slowed toward 0. */
function accelerate(velocity: number, acceleration: number, deceleration: number, frames: number): number {
  const faster = velocity + acceleration * frames;
  const loss = Math.abs(deceleration) * frames;
  return faster > loss ? faster - loss : faster < -loss ? faster + loss : 0;
}

/** `dsp.Object`: a thing in a room, as in SGE 2.0. Subclass it and override its events. */
export class GameObject extends base.BaseObject {
  constructor(x: number, y: number, options?: ObjectOptions);
  constructor(...args: Args<typeof NEW>);
  constructor(...args: unknown[]) {
    super();
    const values = NEW.read(args);
    // An animator brings its sprite, which must be there before the box and the rate take their defaults from it.
    values[3] = (values.pop() as Playback | null) ?? values[3];
    base.initialize(this, GameObject.prototype, NEW.names.slice(0, -1), values);
  }

  /** A sprite of either API, a TileGrid or `null`; or an Animator, which sets `animator`. The box and the rate stay as they are. */
  get sprite(): Sprite | TileGrid | null {
    return this[STATE].graphic as Sprite | TileGrid | null;
  }
  set sprite(value: Graphic | Playback | null) {
    this[SHOW](value === null ? null : showable(value, "sprite"));
  }

  /** Whether it looks for collisions in each frame. Others may still find it, and then its event fires too. */
  get checks_collisions(): boolean {
    return this[STATE].checks;
  }
  set checks_collisions(value: boolean) {
    this[STATE].checks = Boolean(value);
    this[STATE].scene?.enrol(this[STATE]);
  }

  /** Whether it collides at all. */
  get tangible(): boolean {
    return this[STATE].tangible;
  }
  set tangible(value: boolean) {
    this[STATE].tangible = Boolean(value);
    this[STATE].scene?.enrol(this[STATE]);
  }

  /** Added to `xvelocity` in each frame. */
  get xacceleration(): number {
    return this[STATE].xAcceleration;
  }
  set xacceleration(value: number) {
    this[STATE].xAcceleration = number(value, "xacceleration");
  }

  /** Added to `yvelocity` in each frame. */
  get yacceleration(): number {
    return this[STATE].yAcceleration;
  }
  set yacceleration(value: number) {
    this[STATE].yAcceleration = number(value, "yacceleration");
  }

  /** Brings `xvelocity` this much nearer to 0 in each frame. */
  get xdeceleration(): number {
    return this[STATE].xDeceleration;
  }
  set xdeceleration(value: number) {
    this[STATE].xDeceleration = number(value, "xdeceleration");
  }

  /** Brings `yvelocity` this much nearer to 0 in each frame. */
  get ydeceleration(): number {
    return this[STATE].yDeceleration;
  }
  set ydeceleration(value: number) {
    this[STATE].yDeceleration = number(value, "ydeceleration");
  }

  /** Moves it to the right. `event_update_position` calls this, so walls can be put in its way here. */
  move_x(move: number): void {
    this.x += move;
  }

  /** Moves it down, as `move_x`. */
  move_y(move: number): void {
    this.y += move;
  }

  /** Takes it out of the current room. */
  destroy(): void {
    (engineFor("destroy").room as Room | null)?.remove(this);
  }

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

  /** It overlaps `other`. A direction is 1 if `other` came from the right or from below, -1 for the opposite, else 0. */
  event_collision(other: GameObject, xdirection: number, ydirection: number): void {}
}
