import { trunc } from "../core/numbers.js";
import { coordinate, listOf, number, oneOf, positive, wrongType } from "../core/readers.js";
import { isPlainObject, nullable, optional, required, Signature, type Args, type Options } from "../core/signature.js";
import type { Box } from "../draw/box.js";
import { BaseRoom } from "../game/base-room.js";
import { FRAME } from "../sprite/parameters.js";
import { quadOf, readLook, rectangle, source, type Look, type Source } from "./look.js";
import { multiply, turnAndMove, type Matrix } from "./matrix.js";
import type { Quad } from "./quad.js";
import { Style } from "./style.js";
import { deliver, EVERYWHERE, target, type Target } from "./target.js";

const SORT_MODES = ["deferred", "immediate", "texture", "back_to_front", "front_to_back"] as const;
const CAMERA = new Signature(
  "A camera",
  optional("x", coordinate, 0),
  optional("y", coordinate, 0),
  optional("zoom", positive, 1),
  optional("rotation", number, 0),
);

function matrix(value: readonly number[], label: string): Matrix {
  if (!Array.isArray(value) || value.length !== 6) throw wrongType(label, "six numbers, as in Canvas 2D", value);
  return listOf(number)(value, label) as unknown as Matrix;
}

const BEGIN = new Signature(
  "SpriteBatch.begin",
  required("target", target),
  optional("sort_mode", oneOf(SORT_MODES), "deferred"),
  nullable("transform", matrix),
  nullable("camera", (value: Options<typeof CAMERA>) => CAMERA.read([value])),
  nullable("viewport", rectangle),
  FRAME,
  optional("z", number, 0),
);

/** A batch between `begin` and `end`. */
interface Pass {
  readonly to: Target;
  readonly sortMode: (typeof SORT_MODES)[number];
  readonly view: Matrix | null;
  readonly clip: Box;
  readonly frame: number | null;
  readonly z: number;
  readonly quads: Quad[];
  drawn: number;
}

/** Puts the point (x, y) in the middle of a box, and zooms and turns about it. */
function cameraMatrix([x, y, zoom, rotation]: readonly number[], box: Box): Matrix {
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

  /**
   * Starts drawing on a sprite (on `frame`, by default all), or in a room or on a window (at `z`). `transform` applies
   * first, then `camera`, which puts its (x, y) in the middle of the `viewport`. Nothing is drawn outside that.
   */
  begin(target: Target, options?: Options<typeof BEGIN>): void;
  begin(...args: Args<typeof BEGIN>): void;
  begin(...args: unknown[]): void {
    if (this.#pass !== null) throw new Error("SpriteBatch.begin: the batch has begun already; call end first.");
    const [to, sortMode, transform, camera, viewport, frame, z] = BEGIN.read(args);
    const { x, y, width, height } = viewport ?? { x: 0, y: 0, width: to.width, height: to.height };
    const box = { x: trunc(x), y: trunc(y), width: trunc(width), height: trunc(height) };
    const view = camera === null ? transform : multiply(cameraMatrix(camera, box), transform ?? [1, 0, 0, 1, 0, 0]);
    // A view may look past the edges of its room.
    this.#pass = {
      to,
      sortMode,
      view,
      clip: viewport === null && to instanceof BaseRoom ? EVERYWHERE : box,
      frame,
      z,
      quads: [],
      drawn: 0,
    };
  }

  /** Adds a sprite or an Animator as it is now, with its origin at (x, y), in the way that a Style or its options say. */
  draw(sprite: Source, x: number, y: number, look?: Look | Style): void;
  draw(sprite: Source, look?: Look | Style): void;
  draw(sprite: Source, x: number | Look | Style = 0, y = 0, look?: Look | Style): void {
    if (isPlainObject(x) || x instanceof Style) return this.draw(sprite, 0, 0, x as Look);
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
    quad.surface.loans++;
    pass.drawn++;
    if (pass.sortMode === "immediate") deliver(pass.to, [quad], pass.clip, pass.frame, pass.z);
    else pass.quads.push(quad);
  }

  /** Draws what was collected, and returns how many draws were not culled. */
  end(): number {
    const pass = this.#begun("end");
    this.#pass = null;
    deliver(pass.to, sorted(pass), pass.clip, pass.frame, pass.z);
    return pass.drawn;
  }

  #begun(method: string): Pass {
    if (this.#pass === null) throw new Error(`SpriteBatch.${method}: call begin first.`);
    return this.#pass;
  }
}
