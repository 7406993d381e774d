// What the objects of both APIs are made from, and how that reaches their bodies.
import { Animator } from "../../anim/animator.js";
import { trunc } from "../../core/numbers.js";
import { flag, number, unbounded, wrongType } from "../../core/readers.js";
import { nullable, optional } from "../../core/signature.js";
import { color, type Color, type ColorLike } from "../../draw/color.js";
import { graphic, type Graphic } from "../../sprite/graphic.js";
import { numbers } from "../../sprite/parameters.js";
import { Overridable, passFieldsToSetters, storeOverrides } from "../overrides.js";
import type { Body } from "../scene/body.js";

/** The optional arguments that `dsp.Object` and `StellarClass` share. */
export interface AnyObjectOptions {
  /** The depth; higher is in front. Default: 0. */
  z?: number;
  /** Whether the object is drawn. Default: `true`. */
  visible?: boolean;
  /** Whether the object steps, moves, animates and hears input. Default: `true`. */
  active?: boolean;
  /** The bounding box's left edge, in pixels from `x`. Default: `null`, which is the sprite's, or 0. */
  bbox_x?: number | null;
  /** The bounding box's top edge, in pixels from `y`. Default: `null`, which is the sprite's, or 0. */
  bbox_y?: number | null;
  /** The bounding box's width, in pixels. Default: `null`, which is the sprite's, or 1. */
  bbox_width?: number | null;
  /** The bounding box's height, in pixels. Default: `null`, which is the sprite's, or 1. */
  bbox_height?: number | null;
  /** Whether the origin follows its pixel through scaling and turning. Default: `false`. */
  regulate_origin?: boolean;
  /** Whether the object collides as the ellipse in its bounding box. Default: `false`. */
  collision_ellipse?: boolean;
  /** Whether the object collides by the visible pixels of its image. Default: `false`. */
  collision_precise?: boolean;
  /** The movement to the right, in pixels a frame. Default: 0. */
  xvelocity?: number;
  /** The movement downward, in pixels a frame. Default: 0. */
  yvelocity?: number;
  /** The number of the first frame to show. Default: 0. */
  image_index?: number;
  /** The origin's distance from the image's left edge, in pixels. Default: `null`, which follows the sprite's. */
  image_origin_x?: number | null;
  /** The origin's distance from the image's top edge, in pixels. Default: `null`, which follows the sprite's. */
  image_origin_y?: number | null;
  /** The animation's frames a second. Default: `null`, which is the sprite's rate. */
  image_fps?: number | null;
  /** The factor by which the image is widened; a negative one also mirrors it. Default: 1. */
  image_xscale?: number;
  /** The factor by which the image is made taller; a negative one also flips it. Default: 1. */
  image_yscale?: number;
  /** The image's angle in degrees: clockwise in SGE 2.0, counter-clockwise in the flat API. Default: 0. */
  image_rotation?: number;
  /** The image's opacity, from 0 to 255. Default: 255. */
  image_alpha?: number;
  /** A colour to blend into the image. Default: `null`, which is none. */
  image_blend?: ColorLike | null;
}

/** The parameters that begin the constructor in both APIs. */
export const POSITION = [...numbers(number, "x", "y"), optional("z", unbounded, 0)] as const;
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
  optional("image_alpha", unbounded, 255),
  nullable("image_blend", color),
] as const;

/** Reads what an object can show. */
export function showable(value: Graphic | Animator, label: string): Graphic | Animator {
  return value instanceof Animator ? value : graphic(value, label);
}

/** Reads an Animator. */
export function animator(value: Animator, label: string): Animator {
  if (!(value instanceof Animator)) throw wrongType(label, "an Animator", value);
  return value;
}

/** Sets what a body shows: a sprite, a tile grid, an Animator with its sprite, or nothing. */
export function show(body: Body, shown: Graphic | Animator | null): void {
  if (shown instanceof Animator) body.show(shown.sprite, shown);
  else if (shown !== body.graphic || body.animator !== null) body.show(shown, null);
}

/** The bits of `Body.unset`. */
export const UNSET = { bbox_x: 1, bbox_y: 2, bbox_width: 4, bbox_height: 8, image_fps: 16 } as const;

/** Gives the attributes that nobody has set the values of the body's sprite. */
function followSprite(body: Body): void {
  const { graphic: shown, unset } = body;
  if (unset & UNSET.bbox_x) body.bboxX = shown?.bbox_x ?? 0;
  if (unset & UNSET.bbox_y) body.bboxY = shown?.bbox_y ?? 0;
  if (unset & UNSET.bbox_width) body.bboxWidth = shown?.bbox_width ?? 1;
  if (unset & UNSET.bbox_height) body.bboxHeight = shown?.bbox_height ?? 1;
  if (unset & UNSET.image_fps) body.imageFps = shown?.fps ?? 0;
}

/** Lets the fields of an object's subclass take effect. A `sprite` field does what the `sprite` argument would. */
export function applyFields(body: Body): void {
  const before = body.graphic;
  passFieldsToSetters(body.object);
  if (body.graphic !== before) followSprite(body);
}

/** The attributes that only decide how an object is drawn. */
const LOOK = new Overridable("get", [
  "z",
  "visible",
  "image_xscale",
  "image_yscale",
  "image_rotation",
  "image_alpha",
  "image_blend",
]);

/** Has an object drawn as its subclass's getters say, such as a `z` that follows `y`. `library` is its API's prototype. */
export function followOverriddenLook(body: Body, library: object): void {
  const names = LOOK.overriddenBy(body.object, library);
  body.applyOverrides = names.length === 0 ? null : () => storeOverrides(body.object, library, names);
}

/** The shared arguments, once they are read. */
type ObjectValues = Required<Omit<AnyObjectOptions, "image_blend">> & {
  x: number;
  y: number;
  image_blend: Color | null;
};

/** Puts the shared arguments in a body, without calling any accessor of its object. */
export function initializeBody(body: Body, given: ObjectValues, shown: Graphic | Animator | null): void {
  body.moveTo(given.x, given.y);
  body.xStart = body.xPrevious = given.x;
  body.yStart = body.yPrevious = given.y;
  body.z = given.z;
  body.xVelocity = given.xvelocity;
  body.yVelocity = given.yvelocity;
  body.polar = null;
  body.visible = given.visible;
  body.active = given.active;
  body.ellipse = given.collision_ellipse;
  body.precise = given.collision_precise;
  body.alarms = null;

  body.imageIndex = trunc(given.image_index);
  body.imageTime = 0;
  body.originX = given.image_origin_x;
  body.originY = given.image_origin_y;
  body.regulateOrigin = given.regulate_origin;
  body.xScale = given.image_xscale;
  body.yScale = given.image_yscale;
  body.rotation = given.image_rotation;
  body.alpha = given.image_alpha;
  body.blend = given.image_blend;
  if (shown instanceof Animator) body.show(shown.sprite, shown);
  else body.show(shown, null);

  body.bboxX = given.bbox_x ?? 0;
  body.bboxY = given.bbox_y ?? 0;
  body.bboxWidth = given.bbox_width ?? 0;
  body.bboxHeight = given.bbox_height ?? 0;
  body.imageFps = given.image_fps ?? 0;
  body.unset =
    (given.bbox_x === null ? UNSET.bbox_x : 0) |
    (given.bbox_y === null ? UNSET.bbox_y : 0) |
    (given.bbox_width === null ? UNSET.bbox_width : 0) |
    (given.bbox_height === null ? UNSET.bbox_height : 0) |
    (given.image_fps === null ? UNSET.image_fps : 0);
  followSprite(body);
}
