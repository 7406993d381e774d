// `sge/xsge/lighting`: darkness over the room, with lights cut out of it.
import { anything, number } from "../core/readers.js";
import { nullable, optional, required, signature, type Call } from "../core/signature.js";
import { BLEND_RGB_MAXIMUM, BLEND_RGB_MULTIPLY, game, gfx, type ColorLike, type dsp } from "../index.js";

/** The optional arguments of `project_light`. */
export interface LightOptions {
  /** The frame of the sprite. Default: 0. */
  image?: number;
}

/** Every argument of `project_light`, by name. */
export interface LightArguments extends LightOptions {
  /** Where the sprite's origin goes, in pixels from the left of the room. */
  x: number;
  /** Where the sprite's origin goes, in pixels from the top of the room. */
  y: number;
  /** The light's shape and colour. Black gives no light, and white shows the room as it is. */
  sprite: gfx.Sprite;
}

/** The arguments of `project_darkness`. */
export interface DarknessOptions {
  /** The depth of the darkness. What is in front of it stays bright. Default: 100000. */
  z?: number;
  /** The light that is everywhere. Default: `null`, which is black. */
  ambient_light?: ColorLike | null;
  /** How far the darkness reaches past each view, in pixels, for views that move later in the frame. Default: 0. */
  buffer?: number;
}

const PROJECT_LIGHT = signature<LightArguments>("project_light")(
  required("x", number),
  required("y", number),
  required("sprite", anything<gfx.Sprite>),
  optional("image", number, 0),
);
const PROJECT_DARKNESS = signature<DarknessOptions>("project_darkness")(
  optional("z", number, 100000),
  nullable("ambient_light", anything<ColorLike>),
  optional("buffer", number, 0),
);

let lights: Required<LightArguments>[] = [];

function overlap(a: dsp.View, b: dsp.View): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Views that overlap, directly or through others, share one darkness: two would multiply where they meet. */
function clustersOf(views: readonly dsp.View[]): dsp.View[][] {
  const unvisited = new Set(views);
  const clusters: dsp.View[][] = [];
  for (const first of unvisited) {
    unvisited.delete(first);
    const cluster = [first];
    for (const member of cluster) {
      for (const view of unvisited) if (overlap(member, view) && unvisited.delete(view)) cluster.push(view);
    }
    clusters.push(cluster);
  }
  return clusters;
}

/** Adds a light to the next `project_darkness`. A light lasts one frame. */
export function project_light(x: number, y: number, sprite: gfx.Sprite, options?: LightOptions): void;
export function project_light(...args: Call<typeof PROJECT_LIGHT>): void;
export function project_light(...args: unknown[]): void {
  lights.push(PROJECT_LIGHT.read(args));
}

/** Forgets the lights that have been projected. Call it in a frame that has lights but no darkness. */
export function clear_lights(): void {
  lights = [];
}

/** Darkens what the views show for one frame, except where the lights are, and uses those lights up. */
export function project_darkness(options?: DarknessOptions): void;
export function project_darkness(...args: Call<typeof PROJECT_DARKNESS>): void;
export function project_darkness(...args: unknown[]): void {
  const { z, ambient_light, buffer } = PROJECT_DARKNESS.read(args);
  const room = game?.current_room;
  if (!room) throw new Error("project_darkness needs a current room. Call it from a step event.");
  const shining = lights;
  clear_lights();
  for (const views of clustersOf(room.views)) {
    const left = Math.max(0, Math.min(...views.map((view) => view.x - buffer)));
    const top = Math.max(0, Math.min(...views.map((view) => view.y - buffer)));
    const width = Math.min(room.width, Math.max(...views.map((view) => view.x + view.width + buffer))) - left;
    const height = Math.min(room.height, Math.max(...views.map((view) => view.y + view.height + buffer))) - top;
    if (width <= 0 || height <= 0) continue;
    const darkness = new gfx.Sprite({ width, height });
    darkness.draw_rectangle(0, 0, width, height, { fill: ambient_light ?? "black" });
    for (const { x, y, sprite, image } of shining) {
      darkness.draw_sprite(sprite, image, x - left, y - top, { blend_mode: BLEND_RGB_MAXIMUM });
    }
    room.project_sprite(darkness, 0, left, top, z, { blend_mode: BLEND_RGB_MULTIPLY });
  }
}
