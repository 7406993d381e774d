import type { Animator } from "../anim/animator.js";
import { nameClass } from "../core/classes.js";
import { trunc } from "../core/numbers.js";
import { coordinate, listOf, number, oneOf, positive, wrongType } from "../core/readers.js";
import { nullable, optional, required, signature, type Call } from "../core/signature.js";
import type { Box } from "../draw/box.js";
import type { AnyGame } from "../game/api/any-game.js";
import { AnyRoom } from "../game/api/any-room.js";
import type { BaseSprite } from "../sprite/base-sprite.js";
import { FRAME } from "../sprite/parameters.js";
import { quadOf, readLook, rectangle, source, type Look, type Source } from "./look.js";
import { multiply, turnAndMove, type Matrix } from "./matrix.js";
import type { Quad } from "./quad.js";
import { Style } from "./style.js";
import { deliver, destinationOf, EVERYWHERE, target, type Destination, type Target } from "./target.js";

const SORT_MODES = ["deferred", "immediate", "texture", "back_to_front", "front_to_back"] as const;

/** What a SpriteBatch looks at. */
export interface Camera {
  /** The x that is put in the middle of the viewport, in pixels. Default: 0. */
  x?: number;
  /** The y that is put in the middle of the viewport, in pixels. Default: 0. */
  y?: number;
  /** How many times larger everything looks. Default: 1. */
  zoom?: number;
  /** The camera's turn in degrees clockwise, which turns the picture the other way. Default: 0. */
  rotation?: number;
}

/** The optional arguments of a SpriteBatch's `begin`. */
export interface BatchOptions {
  /**
   * When and in what order draws are carried out: at `end` in the order of the calls, at once, grouped by sprite, or by
   * `depth`, the greatest or the least first. Default: `"deferred"`.
   */
  sort_mode?: "deferred" | "immediate" | "texture" | "back_to_front" | "front_to_back";
  /** Six numbers that move every draw, as in Canvas 2D's `transform`. Default: `null`. */
  transform?: readonly number[] | null;
  /** A camera, which applies after `transform`. Default: `null`. */
  camera?: Camera | null;
  /** The rectangle to draw in, as `[x, y, width, height]` in pixels. Default: `null`, which is the whole target. */
  viewport?: readonly number[] | null;
  /** The frame of a target sprite to draw on. Default: `null`, which is every frame, or the one that an Animator shows. */
  frame?: number | null;
  /** The depth of the whole batch in a room or on a window. Default: 0. */
  z?: number;
}

const CAMERA = signature<Camera>("A camera")(
  optional("x", coordinate, 0),
  optional("y", coordinate, 0),
  optional("zoom", positive, 1),
  optional("rotation", number, 0),
);

function matrix(value: readonly number[], label: string): Matrix {
  if (!Array.isArray(value) || value.length !== 6) throw wrongType(label, "six numbers, as in Canvas 2D", value);
  return listOf(number)(value, label) as unknown as Matrix;
}

const BEGIN = signature<{ target: Target } & BatchOptions>("SpriteBatch.begin")(
  required("target", target),
  optional("sort_mode", oneOf(SORT_MODES), "deferred"),
  nullable("transform", matrix),
  nullable("camera", (value: Camera) => CAMERA.read([value])),
  nullable("viewport", rectangle),
  FRAME,
  optional("z", number, 0),
);

/** A batch between `begin` and `end`. */
interface Pass extends Destination {
  readonly sortMode: (typeof SORT_MODES)[number];
  readonly view: Matrix | null;
  readonly clip: Box;
  readonly z: number;
  readonly quads: Quad[];
  drawn: number;
}

/** Puts the point (x, y) in the middle of a box, and zooms and turns about it. */
function cameraMatrix({ x, y, zoom, rotation }: Required<Camera>, box: Box): Matrix {
  return multiply(turnAndMove(-rotation, box.x + box.width / 2, box.y + box.height / 2), [
    zoom,
    0,
    0,
    zoom,
    -x * zoom,
    -y * zoom,
  ]);
}

/** `sort` is stable, so ties keep the order of the calls. */
function sorted({ quads, sortMode }: Pass): Quad[] {
  if (sortMode === "back_to_front") return quads.sort((a, b) => b.depth - a.depth);
  if (sortMode === "front_to_back") return quads.sort((a, b) => a.depth - b.depth);
  if (sortMode !== "texture") return quads;
  const groups = new Map<object, Quad[]>();
  for (const quad of quads) (groups.get(quad.texture) ?? groups.set(quad.texture, []).get(quad.texture)!).push(quad);
  return [...groups.values()].flat();
}

/** Collects draws between `begin` and `end`, and carries them out in a chosen order, through a camera. */
export class SpriteBatch {
  #pass: Pass | null = null;

  static {
    nameClass(this, "SpriteBatch");
  }

  /**
   * Starts drawing on a sprite, on the frame that an Animator shows, in a room or on a window. `transform` applies
   * first, then `camera`, which puts its (x, y) in the middle of the `viewport`. Nothing is drawn outside that.
   */
  begin(target: BaseSprite | Animator | AnyRoom | AnyGame, options?: BatchOptions): void;
  begin(...args: Call<typeof BEGIN>): void;
  begin(...args: unknown[]): void {
    if (this.#pass !== null) throw new Error("SpriteBatch.begin: the batch has begun already; call end first.");
    const values = BEGIN.read(args);
    const { sort_mode: sortMode, transform, camera, viewport, z } = values;
    const { to, frame } = destinationOf(values.target, values.frame);
    const { x, y, width, height } = viewport ?? { x: 0, y: 0, width: to.width, height: to.height };
    const box = { x: trunc(x), y: trunc(y), width: trunc(width), height: trunc(height) };
    const view = camera === null ? transform : multiply(cameraMatrix(camera, box), transform ?? [1, 0, 0, 1, 0, 0]);
    // A view may look past the edges of its room.
    this.#pass = {
      to,
      sortMode,
      view,
      clip: viewport === null && to instanceof AnyRoom ? EVERYWHERE : box,
      frame,
      z,
      quads: [],
      drawn: 0,
    };
  }

  /** Adds a sprite or an Animator as it is now, with its origin at (x, y), in the way that a Style or its options say. */
  draw(sprite: BaseSprite | Animator, x: number, y: number, look?: Look | Style): void;
  /** Adds a sprite or an Animator as it is now, at a Style's own position or `destination`, or else at (0, 0). */
  draw(sprite: BaseSprite | Animator, look?: Look | Style): void;
  draw(sprite: Source, x: number | Look | Style = 0, y = 0, look?: Look | Style): void {
    if (x instanceof Style) return this.draw(sprite, x.x, x.y, x);
    if (typeof x === "object" && x !== null) return this.draw(sprite, 0, 0, x);
    const pass = this.#begun("draw");
    const values = readLook(look instanceof Style ? { ...look } : look);
    const quad = quadOf(
      source(sprite, "SpriteBatch.draw: sprite"),
      coordinate(x, "SpriteBatch.draw: x"),
      coordinate(y, "SpriteBatch.draw: y"),
      values,
      pass.view,
    );
    if (!quad.touches(pass.clip)) return;
    quad.surface.share();
    pass.drawn++;
    if (pass.sortMode === "immediate") deliver(pass, [quad], pass.clip, pass.z);
    else pass.quads.push(quad);
  }

  /** Draws what was collected, and returns how many draws were not culled. */
  end(): number {
    const pass = this.#begun("end");
    this.#pass = null;
    deliver(pass, sorted(pass), pass.clip, pass.z);
    return pass.drawn;
  }

  #begun(method: string): Pass {
    if (this.#pass === null) throw new Error(`SpriteBatch.${method}: call begin first.`);
    return this.#pass;
  }
}
