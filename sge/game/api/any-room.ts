import { touches } from "../../collision/spatial-index.js";
import { listOf, notNegative, number } from "../../core/readers.js";
import { nullable, optional, signature, type Call } from "../../core/signature.js";
import type { ColorLike } from "../../draw/color.js";
import * as p from "../../sprite/parameters.js";
import { objectsNear } from "../collisions/search.js";
import { WindowHandlers } from "../events/handlers.js";
import type { Engine } from "../loop/engine.js";
import { RoomState } from "../loop/room-state.js";
import { overridesInit, setAttributes } from "../overrides.js";
import type { Actor } from "../scene/body.js";
import { STATE } from "../state.js";
import type { AnyObject } from "./any-object.js";
import { Background } from "./background.js";
import { applyFields } from "./object-arguments.js";
import * as a from "./projection-arguments.js";
import { View, view } from "./view.js";

/** The optional arguments that the rooms of both APIs share. */
export interface AnyRoomOptions {
  /** The width, in pixels. Default: `null`, which is the game's. */
  width?: number | null;
  /** The height, in pixels. Default: `null`, which is the game's. */
  height?: number | null;
  /** The views, in the order in which they are drawn. Default: `null`, which is one that fills the screen. */
  views?: Iterable<View> | null;
  /** The background's distance from the room's left edge, in pixels. Default: 0. */
  background_x?: number;
  /** The background's distance from the room's top edge, in pixels. Default: 0. */
  background_y?: number;
}

/** The parameters after `objects` in both APIs. */
export const LAYOUT = [
  nullable("width", notNegative),
  nullable("height", notNegative),
  nullable("views", listOf(view)),
] as const;
/** Where the background is. */
export const BACKGROUND_POSITION = [optional("background_x", number, 0), optional("background_y", number, 0)] as const;

const GET_OBJECTS_AT = signature<a.BoxArguments>("get_objects_at")(...p.numbers(number, "x", "y", "width", "height"));
const DOT = signature<a.PositionArguments & a.ColorArgument & a.DepthArgument & a.ProjectOptions>("project_dot")(
  ...a.XY,
  a.Z,
  p.COLOR,
  p.BLEND_MODE,
);
const LINE = signature<a.EndArguments & a.ColorArgument & a.DepthArgument & a.ProjectLineOptions>("project_line")(
  ...a.ENDS,
  a.Z,
  p.COLOR,
  p.THICKNESS,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const RECTANGLE = signature<a.BoxArguments & a.DepthArgument & a.ProjectRectangleOptions>("project_rectangle")(
  ...a.XY,
  a.Z,
  ...a.SIZE,
  ...p.PAINT,
  p.BLEND_MODE,
);
const ELLIPSE = signature<a.BoxArguments & a.DepthArgument & a.ProjectShapeOptions>("project_ellipse")(
  ...a.XY,
  a.Z,
  ...a.SIZE,
  ...p.PAINT,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const CIRCLE = signature<a.CircleArguments & a.DepthArgument & a.ProjectShapeOptions>("project_circle")(
  ...a.XY,
  a.Z,
  a.RADIUS,
  ...p.PAINT,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const POLYLINE = signature<a.PathArguments & a.ColorArgument & a.DepthArgument & a.ProjectLineOptions>(
  "project_polyline",
)(p.points(2), a.Z, p.COLOR, p.THICKNESS, p.ANTI_ALIAS, p.BLEND_MODE);
const POLYGON = signature<a.PathArguments & a.DepthArgument & a.ProjectShapeOptions>("project_polygon")(
  p.points(3),
  a.Z,
  ...p.PAINT,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);

/** A room of either API: what `dsp.Room` and the flat `Room` share. */
export abstract class AnyRoom extends WindowHandlers {
  /** @internal */
  readonly [STATE]: RoomState;
  /** The views, in the order in which they are drawn. It is a plain array, which can be changed or replaced. */
  declare views: View[];
  /** The colour and the layers behind the objects. */
  declare background: Background;
  /** The background's distance from the room's left edge, in pixels. In SGE 2.0 each layer scales it by its scroll rate. */
  declare background_x: number;
  /** The background's distance from the room's top edge, in pixels. In SGE 2.0 each layer scales it by its scroll rate. */
  declare background_y: number;

  /** @internal */
  protected constructor(engine: Engine) {
    super();
    this[STATE] = new RoomState(engine.game);
  }

  /** The room's width, in pixels. Setting `null` takes the game's. */
  get width(): number {
    return this[STATE].width;
  }
  set width(value: number | null) {
    this[STATE].width = notNegative(value ?? this[STATE].game.width, "Room: width");
  }

  /** The room's height, in pixels. Setting `null` takes the game's. */
  get height(): number {
    return this[STATE].height;
  }
  set height(value: number | null) {
    this[STATE].height = notNegative(value ?? this[STATE].game.height, "Room: height");
  }

  /** The objects, the mouse first, in the order in which they were added. Adding or removing one gives a new array. */
  abstract get objects(): readonly AnyObject[];

  /** Adds an object. In the running room its `event_create` fires at once; otherwise, after the room's own event. */
  abstract add(obj: AnyObject): void;

  /** Finds the objects whose bounding box or image is in an area or next to it, whether they are tangible or not. */
  get_objects_at(x: number, y: number, width: number, height: number): Set<this["objects"][number]>;
  get_objects_at(...args: Call<typeof GET_OBJECTS_AT>): Set<this["objects"][number]>;
  get_objects_at(...args: unknown[]): Set<Actor> {
    const { x, y, width, height } = GET_OBJECTS_AT.read(args);
    const { scene, bodies } = this[STATE];
    if (scene !== null) return new Set(objectsNear(scene, x, y, width, height));
    for (const body of bodies) body.measure();
    return new Set(this.objects.filter((one) => touches(one[STATE], x, y, x + width, y + height)));
  }

  /** Draws one pixel in the room, among the objects by `z`, in the next frame only. */
  project_dot(x: number, y: number, z: number, color: ColorLike, options?: a.ProjectOptions): void;
  project_dot(...args: Call<typeof DOT>): void;
  project_dot(...args: unknown[]): void {
    this[STATE].projections.dot(DOT.read(args));
  }

  /** Draws a line in the room, among the objects by `z`, in the next frame only. */
  project_line(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    z: number,
    color: ColorLike,
    options?: a.ProjectLineOptions,
  ): void;
  project_line(...args: Call<typeof LINE>): void;
  project_line(...args: unknown[]): void {
    this[STATE].projections.line(LINE.read(args));
  }

  /** Draws a rectangle in the room, among the objects by `z`, in the next frame only. */
  project_rectangle(
    x: number,
    y: number,
    z: number,
    width: number,
    height: number,
    options?: a.ProjectRectangleOptions,
  ): void;
  project_rectangle(...args: Call<typeof RECTANGLE>): void;
  project_rectangle(...args: unknown[]): void {
    this[STATE].projections.rectangle(RECTANGLE.read(args));
  }

  /** Draws the ellipse that fits a rectangle in the room, among the objects by `z`, in the next frame only. */
  project_ellipse(
    x: number,
    y: number,
    z: number,
    width: number,
    height: number,
    options?: a.ProjectShapeOptions,
  ): void;
  project_ellipse(...args: Call<typeof ELLIPSE>): void;
  project_ellipse(...args: unknown[]): void {
    this[STATE].projections.ellipse(ELLIPSE.read(args));
  }

  /** Draws a circle around (x, y) in the room, among the objects by `z`, in the next frame only. */
  project_circle(x: number, y: number, z: number, radius: number, options?: a.ProjectShapeOptions): void;
  project_circle(...args: Call<typeof CIRCLE>): void;
  project_circle(...args: unknown[]): void {
    this[STATE].projections.circle(CIRCLE.read(args));
  }

  /** Draws lines from each point to the next in the room, among the objects by `z`, in the next frame only. */
  project_polyline(
    points: Iterable<readonly number[]>,
    z: number,
    color: ColorLike,
    options?: a.ProjectLineOptions,
  ): void;
  project_polyline(...args: Call<typeof POLYLINE>): void;
  project_polyline(...args: unknown[]): void {
    this[STATE].projections.polyline(POLYLINE.read(args));
  }

  /** Draws a polygon in the room, among the objects by `z`, in the next frame only. */
  project_polygon(points: Iterable<readonly number[]>, z: number, options?: a.ProjectShapeOptions): void;
  project_polygon(...args: Call<typeof POLYGON>): void;
  project_polygon(...args: unknown[]): void {
    this[STATE].projections.polygon(POLYGON.read(args));
  }

  /** Fires when the room runs for the first time. Its objects' `event_create` follows. */
  event_room_start(): void {}
  /** Fires when the room runs again. */
  event_room_resume(): void {}
  /** Fires when the room stops running. */
  event_room_end(): void {}
}

/** Adds an object to a room, once the fields of its subclass have taken effect. */
export function addObject(room: AnyRoom, object: Actor): void {
  applyFields(object[STATE]);
  room[STATE].add(object[STATE]);
}

/** The shared arguments, once they are read. */
interface RoomValues extends Required<AnyRoomOptions> {
  objects: readonly AnyObject[];
  views: View[] | null;
  background: Background | null;
}

/** Does the part of `__init__` that both APIs share. `library` is the prototype of the API's own class. */
export function initializeRoom(room: AnyRoom, library: AnyRoom, given: RoomValues): void {
  const state = room[STATE];
  const size = { width: given.width ?? state.game.width, height: given.height ?? state.game.height };
  const views = given.views ?? [new View(0, 0)];
  const { background_x, background_y } = given;
  const background = given.background ?? new Background([], "black");
  state.clear();
  state.alarms = null;
  setAttributes(room, library, { ...size, background_x, background_y, views, background });
  for (const one of views) one[STATE].moveInto(size);
  for (const object of [state.game.mouse as AnyObject, ...given.objects]) {
    if (overridesInit(room, library)) room.add(object);
    else addObject(room, object);
  }
}
