import { toColumns } from "../collision/masks.js";
import { anything, flag, number } from "../core/readers.js";
import { nullable, optional, Signature, type Args } from "../core/signature.js";
import { color } from "../draw/color.js";
import { numbers } from "../sprite/parameters.js";
import { collisionsOf, maskOf, maskX, maskY, type Other } from "./collisions.js";
import { engineFor, STATE } from "./current.js";
import { ObjectImage } from "./object-image.js";

/** The parameters that begin the constructor in both APIs. */
export const POSITION = [...numbers(number, "x", "y"), optional("z", number, 0)] as const;
/** Whether it is drawn, and whether it acts. */
export const PRESENCE = [optional("visible", flag, true), optional("active", flag, true)] as const;
/** Whether the origin follows the image. */
export const REGULATE_ORIGIN = optional("regulate_origin", flag, false);
/** The kind of mask, and the velocity. */
export const MASK_AND_VELOCITY = [
  optional("collision_ellipse", flag, false),
  optional("collision_precise", flag, false),
  optional("xvelocity", number, 0),
  optional("yvelocity", number, 0),
] as const;
/** The first frame. */
export const IMAGE_INDEX = optional("image_index", number, 0);
/** An origin other than the sprite's. */
export const IMAGE_ORIGIN = [nullable("image_origin_x", number), nullable("image_origin_y", number)] as const;
/** The rest of the image's attributes. */
export const IMAGE_LOOK = [
  nullable("image_fps", number),
  optional("image_xscale", number, 1),
  optional("image_yscale", number, 1),
  optional("image_rotation", number, 0),
  optional("image_alpha", number, 255),
  nullable("image_blend", color),
] as const;

const COLLISION = new Signature(
  "collision",
  optional("other", anything<unknown>, null),
  nullable("x", number),
  nullable("y", number),
);

/** An object of either API. */
export abstract class BaseObject extends ObjectImage {
  /** Whether it steps, moves, animates and hears input. An inactive object still shows and collides. */
  get active(): boolean {
    return this[STATE].active;
  }
  set active(value: boolean) {
    this[STATE].active = Boolean(value);
    this[STATE].scene?.enrol(this[STATE]);
  }

  /** Whether it collides as the ellipse in its bounding box. */
  get collision_ellipse(): boolean {
    return this[STATE].ellipse;
  }
  set collision_ellipse(value: boolean) {
    this[STATE].ellipse = Boolean(value);
  }

  /** Whether it collides by the visible pixels of its image. */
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

  /** The mask's left edge in the room. */
  get mask_x(): number {
    return maskX(this[STATE]);
  }

  /** The mask's top edge in the room. */
  get mask_y(): number {
    return maskY(this[STATE]);
  }

  /** Makes an object and adds it to the current room. */
  static create<Made extends BaseObject, Given extends unknown[]>(
    this: new (...args: Given) => Made,
    ...args: NoInfer<Given>
  ): Made {
    const room = engineFor("create").room;
    if (room === null)
      throw new Error("create needs a current room. Before the game starts, use `new`, and give the object to a Room.");
    const made = new this(...args);
    room.add(made);
    return made;
  }

  /** The objects that it collides with, or would at (x, y), in the order in which they were added. */
  collision<Found extends BaseObject>(other: Other<Found> & object, x?: number | null, y?: number | null): Found[];
  collision<Found extends BaseObject>(
    other: Other<Found> & object,
    options: { x?: number | null; y?: number | null },
  ): Found[];
  collision(...args: Args<typeof COLLISION>): BaseObject[];
  collision(...args: unknown[]): BaseObject[] {
    const [other, x, y] = COLLISION.read(args);
    const body = this[STATE];
    return body.scene === null
      ? []
      : collisionsOf(body, engineFor("collision").matcher(other, "collision: other"), x ?? body.x, y ?? body.y);
  }

  /** Takes it out of the game. */
  abstract destroy(): void;

  /** Moves it by its velocity. Override it for other physics. */
  abstract event_update_position(delta_mult: number): void;

  /** It was added to the running room, or the room that it is in has just started. Never fired by the constructor. */
  event_create(): void {}
  /** It was taken out of the running room. */
  event_destroy(): void {}
  /** Before its animation, alarms and movement. */
  event_begin_step(time_passed: number, delta_mult: number): void {}
  /** After all objects have stepped and collided. */
  event_end_step(time_passed: number, delta_mult: number): void {}
  /** Its animation has gone round. */
  event_animation_end(): void {}
}

/** Sets attributes from a constructor's arguments by the accessors of `prototype`, so that no override runs this early. */
export function initialize(
  object: BaseObject,
  prototype: BaseObject,
  names: readonly string[],
  values: readonly unknown[],
): void {
  for (let i = 0; i < names.length; i++) Reflect.set(prototype, names[i], values[i], object);
  const body = object[STATE];
  body.xStart = body.xPrevious = body.x;
  body.yStart = body.yPrevious = body.y;
  body.show(body.graphic, body.playback);
}
