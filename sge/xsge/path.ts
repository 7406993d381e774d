// `sge/xsge/path`: routes for objects to follow.
import { anything, flag, listOf, number, pairOf } from "../core/readers.js";
import { nullable, optional, orNull, required, signature, type Call } from "../core/signature.js";
import { bases, dsp } from "../index.js";
import { gameObject, nameClasses, readOpen, type OpenCall } from "./subclassing.js";

/** The optional arguments of `Path`, beside those of `dsp.Object`. */
export interface PathOptions {
  /** The points after the first, each as `[x, y]` in pixels from the first. Default: none. */
  points?: Iterable<readonly number[]>;
  /** The depth. Default: 0. */
  z?: number;
  /** Whether the path's sprite is drawn. Default: `false`. */
  visible?: boolean;
  /** Whether the path collides. Default: `false`. */
  tangible?: boolean;
}

/** The arguments that `Path` reads itself, by name. */
export interface PathArguments extends PathOptions {
  /** The path's position from the left of the room, in pixels. It does not affect followers. */
  x: number;
  /** The path's position from the top of the room, in pixels. It does not affect followers. */
  y: number;
}

/** The optional arguments of `PathLink`, beside those of `dsp.Object`. */
export interface PathLinkOptions extends PathOptions {
  /** The path that followers go on to. Default: `null`, which is none. */
  next_path?: Path | null;
  /** The speed on the next path, in pixels a frame. Default: `null`, with which they do not go on. */
  next_speed?: number | null;
  /** The `accel` on the next path. Default: `null`. */
  next_accel?: number | null;
  /** The `decel` on the next path. Default: `null`. */
  next_decel?: number | null;
  /** The `loop` on the next path. Default: 0. */
  next_loop?: number | null;
}

/** The arguments that `PathLink` reads itself, by name. */
export interface PathLinkArguments extends PathArguments, PathLinkOptions {}

/** The optional arguments of `follow_start`. */
export interface FollowOptions {
  /** The speed gained in each frame after a point. Default: `null`, which is all of it at once. */
  accel?: number | null;
  /** The speed lost in each frame before a point. Default: `null`, which is all of it at once. */
  decel?: number | null;
  /** How many more times to follow the path after the first; `null` is for ever. Default: 0. */
  loop?: number | null;
}

/** Every argument of `follow_start`, by name. */
export interface FollowArguments extends FollowOptions {
  /** The object to move. */
  obj: dsp.Object;
  /** The full speed, in pixels a frame. */
  speed: number;
}

const readPair = pairOf(number);

/** Checks a point, and keeps that very array: a ported game's tuple stays a tuple. */
function point(value: readonly number[], label: string): [number, number] {
  const pair = readPair(value, label);
  return Array.isArray(value) ? (value as [number, number]) : pair;
}

const PLACE = [required("x", number), required("y", number), optional("points", listOf(point), [])] as const;
const PRESENCE = [
  optional("z", number, 0),
  optional("visible", flag, false),
  optional("tangible", flag, false),
] as const;
const PATH = signature<PathArguments>("Path")(...PLACE, ...PRESENCE);
const PATH_LINK = signature<PathLinkArguments>("PathLink")(
  ...PLACE,
  nullable("next_path", anything<Path>),
  nullable("next_speed", number),
  nullable("next_accel", number),
  nullable("next_decel", number),
  optional("next_loop", orNull(number), 0),
  ...PRESENCE,
);
const FOLLOW_START = signature<FollowArguments>("follow_start")(
  required("obj", gameObject),
  required("speed", number),
  nullable("accel", number),
  nullable("decel", number),
  optional("loop", orNull(number), 0),
);

/** One object's way along a path. */
interface Journey extends Required<FollowArguments> {
  readonly startX: number;
  readonly startY: number;
  /** The index of the point that it is heading for. */
  target: number;
}

const JOURNEYS = Symbol("journeys");

/** The way from a follower to a point of its path, and the length of that. */
function wayTo([x, y]: readonly number[], { obj, startX, startY }: Journey): [number, number, number] {
  const across = x + startX - obj.x;
  const down = y + startY - obj.y;
  return [across, down, Math.sqrt(across * across + down * down)];
}

/** Puts a follower on a point if this frame would take it past. Says whether it did. */
function arrive(journey: Journey, point: readonly number[], frames: number): boolean {
  const { obj } = journey;
  const [across, , distance] = wayTo(point, journey);
  if (frames === 0 || distance / frames >= obj.speed) return false;
  obj.speed = 0;
  obj.move_x(across);
  // A slope may have moved it up or down meanwhile.
  obj.move_y(wayTo(point, journey)[1]);
  return true;
}

/** Sets a follower's motion toward a point: braking, speeding up, or at full speed. */
function steer(journey: Journey, point: readonly number[]): void {
  const { obj, speed, accel, decel } = journey;
  const [across, down, distance] = wayTo(point, journey);
  const heading = Math.atan2(down, across);
  const brake = decel && distance <= (obj.speed * obj.speed) / (2 * decel) ? decel : 0;
  const thrust = accel && brake === 0 && obj.speed < speed ? accel : 0;
  obj.xdeceleration = 0 - brake * Math.cos(heading);
  obj.ydeceleration = 0 - brake * Math.sin(heading);
  obj.xacceleration = 0 + thrust * Math.cos(heading);
  obj.yacceleration = 0 + thrust * Math.sin(heading);
  if (brake !== 0 || thrust !== 0) return;
  obj.speed = speed;
  obj.move_direction = heading * (180 / Math.PI);
}

/** A route that steers other objects while it is in the room. An override of `event_step` must call this class's. */
export class Path extends bases(dsp.Object) {
  /** The points after the first, each as `[x, y]` in pixels from where a follower started. */
  declare points: [number, number][];
  /** @internal */
  declare [JOURNEYS]: Map<dsp.Object, Journey>;

  /** Makes a path, which is invisible and intangible unless told otherwise. */
  constructor(x: number, y: number, options?: PathOptions & dsp.ObjectOptions);
  constructor(...args: OpenCall<typeof PATH>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const [{ x, y, points, z, visible, tangible }, others] = readOpen(PATH, args);
    super.__init__(x, y, { z, visible, tangible, ...others });
    this.points = [...points];
    this[JOURNEYS] = new Map();
  }

  /** Sets an object going along the path, from where it is now. */
  follow_start(obj: dsp.Object, speed: number, options?: FollowOptions): void;
  follow_start(...args: Call<typeof FOLLOW_START>): void;
  follow_start(...args: unknown[]): void {
    const terms = FOLLOW_START.read(args);
    this[JOURNEYS].set(terms.obj, { ...terms, startX: terms.obj.x, startY: terms.obj.y, target: 0 });
  }

  /** Stops steering an object. It keeps the velocity that it has. */
  follow_stop(obj: dsp.Object): void {
    this[JOURNEYS].delete(obj);
  }

  /** Fires when an object has reached the last point, and has no loop left. */
  event_follow_end(obj: dsp.Object): void {}

  override event_step(time_passed: number, delta_mult: number): void {
    if (this[JOURNEYS].size === 0) return;
    for (const obj of [...this[JOURNEYS].keys()]) {
      // An earlier follower's event may have stopped this one.
      const journey = this[JOURNEYS].get(obj);
      if (journey === undefined) continue;
      const point = this.points.at(journey.target);
      if (point !== undefined && arrive(journey, point, delta_mult)) journey.target++;
      if (journey.target < this.points.length) {
        steer(journey, this.points[journey.target]);
        continue;
      }
      const { speed, accel, decel, loop } = journey;
      this.follow_stop(obj);
      if (loop === null || loop > 0) this.follow_start(obj, speed, accel, decel, loop && loop - 1);
      else this.event_follow_end(obj);
    }
  }
}

/** A path that hands its followers on to another. An override of `event_follow_end` must call this class's. */
export class PathLink extends bases(Path) {
  /** The path that followers go on to, or `null`. */
  declare next_path: Path | null;
  /** The speed on the next path, in pixels a frame. With `null` they do not go on. */
  declare next_speed: number | null;
  /** The `accel` on the next path. */
  declare next_accel: number | null;
  /** The `decel` on the next path. */
  declare next_decel: number | null;
  /** The `loop` on the next path. */
  declare next_loop: number | null;

  /** Makes a link, which is invisible and intangible unless told otherwise. */
  constructor(x: number, y: number, options?: PathLinkOptions & dsp.ObjectOptions);
  constructor(...args: OpenCall<typeof PATH_LINK>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const [{ x, y, points, z, visible, tangible, ...next }, others] = readOpen(PATH_LINK, args);
    super.__init__(x, y, { points, z, visible, tangible, ...others });
    Object.assign(this, next);
  }

  override event_follow_end(obj: dsp.Object): void {
    if (this.next_speed === null) return;
    this.next_path?.follow_start(obj, this.next_speed, this.next_accel, this.next_decel, this.next_loop);
  }
}

nameClasses({ Path, PathLink });
