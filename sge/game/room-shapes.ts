import { Signature, type Args, type Options } from "../core/signature.js";
import type { ColorLike } from "../draw/color.js";
import * as p from "../sprite/parameters.js";
import { BaseRoom } from "./base-room.js";
import { STATE } from "./current.js";
import { ENDS, RADIUS, SIZE, XY, Z } from "./projections.js";

const DOT = new Signature("project_dot", ...XY, Z, p.COLOR, p.BLEND_MODE);
const LINE = new Signature("project_line", ...ENDS, Z, p.COLOR, p.THICKNESS, p.ANTI_ALIAS, p.BLEND_MODE);
const RECTANGLE = new Signature("project_rectangle", ...XY, Z, ...SIZE, ...p.PAINT, p.BLEND_MODE);
const ELLIPSE = new Signature("project_ellipse", ...XY, Z, ...SIZE, ...p.PAINT, p.ANTI_ALIAS, p.BLEND_MODE);
const CIRCLE = new Signature("project_circle", ...XY, Z, RADIUS, ...p.PAINT, p.ANTI_ALIAS, p.BLEND_MODE);
const POLYLINE = new Signature("project_polyline", p.points(2), Z, p.COLOR, p.THICKNESS, p.ANTI_ALIAS, p.BLEND_MODE);
const POLYGON = new Signature("project_polygon", p.points(3), Z, ...p.PAINT, p.ANTI_ALIAS, p.BLEND_MODE);

/** The shapes that a room of either API can project: each is drawn in the next frame only, among the objects by `z`. */
export abstract class RoomShapes extends BaseRoom {
  /** One pixel. */
  project_dot(x: number, y: number, z: number, color: ColorLike, options?: Options<typeof DOT>): void;
  project_dot(...args: Args<typeof DOT>): void;
  project_dot(...args: unknown[]): void {
    this[STATE].projections.dot(...DOT.read(args));
  }

  /** A line. */
  project_line(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    z: number,
    color: ColorLike,
    options?: Options<typeof LINE>,
  ): void;
  project_line(...args: Args<typeof LINE>): void;
  project_line(...args: unknown[]): void {
    this[STATE].projections.line(...LINE.read(args));
  }

  /** A rectangle. */
  project_rectangle(
    x: number,
    y: number,
    z: number,
    width: number,
    height: number,
    options?: Options<typeof RECTANGLE>,
  ): void;
  project_rectangle(...args: Args<typeof RECTANGLE>): void;
  project_rectangle(...args: unknown[]): void {
    this[STATE].projections.rectangle(...RECTANGLE.read(args));
  }

  /** The ellipse that fits a rectangle. */
  project_ellipse(
    x: number,
    y: number,
    z: number,
    width: number,
    height: number,
    options?: Options<typeof ELLIPSE>,
  ): void;
  project_ellipse(...args: Args<typeof ELLIPSE>): void;
  project_ellipse(...args: unknown[]): void {
    this[STATE].projections.ellipse(...ELLIPSE.read(args));
  }

  /** A circle. */
  project_circle(x: number, y: number, z: number, radius: number, options?: Options<typeof CIRCLE>): void;
  project_circle(...args: Args<typeof CIRCLE>): void;
  project_circle(...args: unknown[]): void {
    this[STATE].projections.circle(...CIRCLE.read(args));
  }

  /** Lines from each point to the next. */
  project_polyline(
    points: Iterable<readonly number[]>,
    z: number,
    color: ColorLike,
    options?: Options<typeof POLYLINE>,
  ): void;
  project_polyline(...args: Args<typeof POLYLINE>): void;
  project_polyline(...args: unknown[]): void {
    this[STATE].projections.polyline(...POLYLINE.read(args));
  }

  /** A polygon. */
  project_polygon(points: Iterable<readonly number[]>, z: number, options?: Options<typeof POLYGON>): void;
  project_polygon(...args: Args<typeof POLYGON>): void;
  project_polygon(...args: unknown[]): void {
    this[STATE].projections.polygon(...POLYGON.read(args));
  }
}
