// How a layer shows its tiles and images: where, how deep, in what tint, and which way round.
import { BLEND_RGBA_MULTIPLY, type gfx } from "../../index.js";
import type { Layout } from "./layout.js";
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, TURN_120 } from "./tile-data.js";

/** What a layer, with the groups around it, gives to all that is in it. */
export interface Placement {
  /** In pixels. */
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly tints: readonly gfx.Color[];
}

/** A sprite multiplied by some colours. With any, it is a copy. */
export function tinted(sprite: gfx.Sprite | null, tints: readonly gfx.Color[]): gfx.Sprite | null {
  if (sprite === null || tints.length === 0) return sprite;
  const copy = sprite.copy();
  for (const fill of tints)
    copy.draw_rectangle(0, 0, copy.width, copy.height, { fill, blend_mode: BLEND_RGBA_MULTIPLY });
  return copy;
}

/** The attributes that flip and turn an object's image. Those that change nothing are left out. */
export interface Pose {
  image_xscale?: number;
  image_yscale?: number;
  image_rotation?: number;
}

/** The pose that the flags of a tile number stand for. An object flips its image first, and then turns it. */
export function poseOf(cell: number, layout: Layout): Pose {
  const isHexagonal = layout.orientation === "hexagonal";
  if (cell & FLIP_DIAGONAL && !isHexagonal) {
    return {
      ...(cell & FLIP_Y ? {} : { image_xscale: -1 }),
      image_yscale: cell & FLIP_X ? -1 : 1,
      image_rotation: 270,
    };
  }
  const pose: Pose = {};
  if (cell & FLIP_X) pose.image_xscale = -1;
  if (cell & FLIP_Y) pose.image_yscale = -1;
  const turn = (cell & FLIP_DIAGONAL ? 60 : 0) + (cell & TURN_120 ? 120 : 0);
  if (isHexagonal && turn !== 0) pose.image_rotation = turn;
  return pose;
}

/** A sprite with a pose drawn into it, for a grid, which cannot flip or turn its tiles. With any, it is a copy. */
export function posed(sprite: gfx.Sprite, { image_xscale, image_yscale, image_rotation }: Pose): gfx.Sprite {
  if (image_xscale !== -1 && image_yscale !== -1 && !image_rotation) return sprite;
  const copy = sprite.copy();
  if (image_xscale === -1) copy.mirror();
  if (image_yscale === -1) copy.flip();
  if (image_rotation) copy.rotate(image_rotation);
  return copy;
}
