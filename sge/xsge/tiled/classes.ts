// The classes that a map's contents get when the game names none.
import { number } from "../../core/readers.js";
import { optional, required, signature } from "../../core/signature.js";
import { dsp } from "../../index.js";
import { Path } from "../path.js";
import { nameClasses, readOpen, type Keywords } from "../subclassing.js";

const PLACE = signature<{ x: number; y: number; z?: number }>("Object")(
  required("x", number),
  required("y", number),
  optional("z", number, 0),
);

/** The arguments for the parent of a class that only has other defaults. */
function withDefaults(args: readonly unknown[], defaults: Keywords): unknown[] {
  const [{ x, y, z }, others] = readOpen(PLACE, args);
  for (const name in defaults) others[name] ??= defaults[name];
  return [x, y, z, others];
}

/** The default class of tiles and image layers. It neither collides nor looks for collisions, unless told to. */
export class Decoration extends dsp.Object {
  override __init__(...args: unknown[]): void {
    super.__init__(...withDefaults(args, { checks_collisions: false, tangible: false }));
  }
}

/** The default class of points. It is invisible unless told otherwise. */
export class Point extends dsp.Object {
  override __init__(...args: unknown[]): void {
    super.__init__(...withDefaults(args, { visible: false }));
  }
}

/** The default class of rectangles. It is invisible unless told otherwise. */
export class Rectangle extends dsp.Object {
  override __init__(...args: unknown[]): void {
    super.__init__(...withDefaults(args, { visible: false }));
  }
}

/** The default class of ellipses. It is invisible and collides as an ellipse, unless told otherwise. */
export class Ellipse extends dsp.Object {
  override __init__(...args: unknown[]): void {
    super.__init__(...withDefaults(args, { visible: false, collision_ellipse: true }));
  }
}

/** The default class of polygons: a path through their corners. */
export class Polygon extends Path {}

/** The default class of polylines: a path through their points. */
export class Polyline extends Path {}

nameClasses({ Decoration, Point, Rectangle, Ellipse, Polygon, Polyline });
