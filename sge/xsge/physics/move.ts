// One move of a collider along one axis. Each sum is done in xSGE's order, as games depend on its last bit.
import type { dsp } from "../../index.js";
import type { Collider } from "./collider.js";
import { isOnLine, isOnTip, nearestSurface } from "./contacts.js";
import { announce, LEFT, micropixels, TOP, X, Y, type Axis, type Side } from "./geometry.js";
import { slopeAgainst, solidAgainst } from "./shapes.js";
import { Vicinity } from "./vicinity.js";
import type { AnySlope, Wall } from "./walls.js";

/** The arguments of a move, once they are read. */
export interface MoveTerms {
  readonly move: number;
  readonly absolute: boolean;
  readonly do_events: boolean;
  readonly exclude_events: readonly (dsp.Object | null)[];
}

/** The share of a distance along a slope that lies along an axis. */
function shareAlong(axis: Axis, slope: AnySlope): number {
  const width = X.length(slope);
  const height = Y.length(slope);
  return axis.length(slope) / Math.sqrt(width * width + height * height);
}

function isSupported(collider: Collider, side: Side): boolean {
  return collider[side.touchingWall]().length > 0 || collider[side.touchingSlope]().length > 0;
}

/** A collider's move. `ahead` is its leading side, and a flank is either side at right angles to that. */
export class Move {
  readonly #collider: Collider;
  readonly #ahead: Side;
  readonly #terms: MoveTerms;
  readonly #vicinity: Vicinity;
  readonly #startX: number;
  readonly #startY: number;
  /** Where the collider was on the axis of the move, and where its leading side and its two flanks were. */
  readonly #start: number;
  readonly #startAhead: number;
  readonly #startFlanks: readonly number[];
  /** The share of the distance that slopes have left to the axis. */
  #share = 1;
  /** The last wall that was in the way. */
  #obstacle: Wall | null = null;

  constructor(collider: Collider, ahead: Side, terms: MoveTerms) {
    this.#collider = collider;
    this.#ahead = ahead;
    this.#terms = terms;
    this.#vicinity = new Vicinity(collider, terms.move);
    this.#startX = X.position(collider);
    this.#startY = Y.position(collider);
    this.#start = ahead.axis.position(collider);
    this.#startAhead = ahead.of(collider);
    this.#startFlanks = [ahead.flanks[0].of(collider), ahead.flanks[1].of(collider)];
  }

  /** Makes the move, and fires its events. */
  run(): void {
    const collider = this.#collider;
    const { axis, flanks } = this.#ahead;
    const held = flanks.find((flank) => this.#isHeldBy(flank));
    axis.place(collider, this.#start + this.#terms.move * this.#share);
    this.#meetWalls();
    this.#report();
    if (held === undefined || isSupported(collider, held)) return;
    const surface = nearestSurface(collider, held);
    if (surface !== null) held.place(collider, surface);
  }

  /** Whether a flank is on a sticky slope that falls away ahead. Going down it shortens the move. */
  #isHeldBy(flank: Side): boolean {
    const collider = this.#collider;
    const behind = this.#ahead.opposite;
    for (const slope of this.#vicinity.beyond(flank, slopeAgainst(behind, flank))) {
      if (collider[flank.nonstick] || !slope[flank.opposite.slopeSticky]) continue;
      if (isOnLine(collider, behind, flank, slope)) {
        if (!this.#terms.absolute) this.#share = shareAlong(behind.axis, slope);
        return true;
      }
      if (isOnTip(collider, behind, slope)) return true;
    }
    return false;
  }

  #meetWalls(): void {
    const ahead = this.#ahead;
    for (const flank of ahead.flanks) {
      const slopes = this.#vicinity.overlapping(slopeAgainst(ahead, flank));
      if (slopes.length > 0) this.#meetSlopes(flank, [...slopes]);
    }
    for (const wall of this.#vicinity.overlapping(solidAgainst(ahead))) this.#stopAt(wall);
  }

  #meetSlopes(flank: Side, slopes: AnySlope[]): void {
    const collider = this.#collider;
    const ahead = this.#ahead;
    // The nearest comes first, except in the one direction where xSGE takes them as they were found.
    if (ahead !== TOP || flank !== LEFT) {
      const distance = (slope: AnySlope): number => ahead.sign * ahead.axis.line(slope, flank.of(collider));
      slopes.sort((a, b) => distance(a) - distance(b));
    }
    const startFlank = micropixels(this.#startFlanks[ahead.flanks.indexOf(flank)]);
    let wasSupported: boolean | undefined;
    for (const slope of slopes) {
      if (!flank.passes(flank.of(collider), flank.axis.line(slope, ahead.of(collider)))) continue;
      if (flank.passes(startFlank, micropixels(flank.axis.line(slope, this.#startAhead)))) {
        // It began on the far side of the line, so only the slope's end can stop it.
        this.#stopAt(slope);
        continue;
      }
      this.#climb(flank, slope);
      this.#vicinity.forget();
      // To a collider in the air a slope is the floor that it lands on, and no obstacle ahead.
      if ((wasSupported ??= this.#wasSupported(flank))) this.#obstacle = slope;
    }
  }

  /** Lifts a flank that has sunk into a slope onto its line. If something stops that, the collider gives way instead. */
  #climb(flank: Side, slope: AnySlope): void {
    const collider = this.#collider;
    const ahead = this.#ahead;
    const { axis } = ahead;
    const { move, absolute, do_events, exclude_events } = this.#terms;
    const share = shareAlong(axis, slope);
    if (!absolute && share < this.#share) {
      axis.place(collider, axis.position(collider) - move * (this.#share - share));
      this.#share = share;
    }
    const height = flank.axis.line(slope, ahead.of(collider));
    collider[flank.axis.move](height - flank.of(collider), { do_events, exclude_events });

    const limit = axis.line(slope, flank.of(collider));
    const excess = ahead.of(collider) - limit;
    if (!ahead.passes(excess, 0)) return;
    ahead.place(collider, limit);
    // If it did get to that height, it is over the top, and the rest of the way is level.
    if (flank.of(collider) === height) collider[axis.move](excess, { do_events, exclude_events });
  }

  #wasSupported(flank: Side): boolean {
    const collider = this.#collider;
    const { x, y } = collider;
    collider.x = this.#startX;
    collider.y = this.#startY;
    const supported = isSupported(collider, flank);
    collider.x = x;
    collider.y = y;
    return supported;
  }

  /** Backs out of a wall, unless the collider was in it already. */
  #stopAt(wall: Wall): void {
    const collider = this.#collider;
    const ahead = this.#ahead;
    if (this.#vicinity.overlaps(wall, ahead.axis, this.#start)) return;
    const edge = ahead.of(collider);
    const face = ahead.opposite.of(wall);
    ahead.place(collider, ahead.passes(edge, face) ? face : edge);
    this.#obstacle = wall;
  }

  #report(): void {
    const { move, do_events, exclude_events } = this.#terms;
    if (this.#obstacle === null || !do_events || exclude_events.includes(this.#obstacle)) return;
    const covered = Math.abs(this.#ahead.axis.position(this.#collider) - this.#start);
    announce(this.#collider, this.#ahead, this.#obstacle, Math.max(0, Math.abs(move) - covered));
  }
}
