// The walls that stay where they are: one class for each side that blocks, and one for each way that a slope faces.
import { bases, class_defaults, dsp } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import { BOTTOM, LEFT, RIGHT, TOP, X, Y, type Side, type Sloping } from "./geometry.js";

/** The parent of everything that stops a collider. By itself it stops nothing. */
export class Wall extends dsp.Object {}

/** A wall that stops colliders coming from the left, and lets all others through. */
export class SolidLeft extends Wall {
  /** Fires when a collider meets the wall's left side. `move_loss` is 0. */
  event_physics_collision_left(other: dsp.Object, move_loss: number): void {}
}

/** A wall that stops colliders coming from the right, and lets all others through. */
export class SolidRight extends Wall {
  /** Fires when a collider meets the wall's right side. `move_loss` is 0. */
  event_physics_collision_right(other: dsp.Object, move_loss: number): void {}
}

/** A wall that stops colliders coming from above, and lets all others through. */
export class SolidTop extends Wall {
  /** Fires when a collider meets the wall's top side. `move_loss` is 0. */
  event_physics_collision_top(other: dsp.Object, move_loss: number): void {}
}

/** A wall that stops colliders coming from below, and lets all others through. */
export class SolidBottom extends Wall {
  /** Fires when a collider meets the wall's bottom side. `move_loss` is 0. */
  event_physics_collision_bottom(other: dsp.Object, move_loss: number): void {}
}

/** A wall that stops colliders from every side. */
export class Solid extends bases(SolidLeft, SolidRight, SolidTop, SolidBottom) {
  /** Makes a wall, with the arguments of `dsp.Object`. */
  constructor(x: number, y: number, options?: dsp.ObjectOptions);
  constructor(...args: ConstructorParameters<typeof dsp.Object>);
  constructor(...args: unknown[]) {
    super(...args);
  }
}

/** The parent of the four slopes. A slope's surface is a diagonal of its bounding box. */
export class Slope extends Wall {
  /** The default of `slope_xacceleration`. */
  static slope_xacceleration = 0;
  /** The default of `slope_yacceleration`. */
  static slope_yacceleration = 0;
  static {
    class_defaults(this);
  }

  /** Added to the `xacceleration` of a collider that touches it, times the collider's `slope_acceleration`. */
  declare slope_xacceleration: number;
  /** Added to the `yacceleration` of a collider that touches it, times the collider's `slope_acceleration`. */
  declare slope_yacceleration: number;
}

/** Which way a diagonal goes from left to right, as the sign of its gradient. */
const RISING = -1;
const FALLING = 1;

/** A box without width or height has no gradient, and gives NaN, which becomes `low`. */
function confine(value: number, low: number, high: number): number {
  return value > low ? Math.max(low, Math.min(value, high)) : low;
}

function gradientOf(slope: Slope, tilt: number): number {
  return (tilt * Y.length(slope)) / X.length(slope);
}

function diagonalX(slope: Slope, tilt: number, y: number): number {
  const left = LEFT.of(slope);
  const right = RIGHT.of(slope);
  return confine((y - TOP.of(slope)) / gradientOf(slope, tilt) + (tilt === RISING ? right : left), left, right);
}

function diagonalY(slope: Slope, tilt: number, x: number): number {
  const top = TOP.of(slope);
  const bottom = BOTTOM.of(slope);
  return confine(gradientOf(slope, tilt) * (x - LEFT.of(slope)) + (tilt === RISING ? bottom : top), top, bottom);
}

/** A floor that rises to the right: it faces up and to the left. */
export class SlopeTopLeft extends Slope {
  /** The default of `xsticky_top`. */
  static xsticky_top = false;
  /** The default of `ysticky_left`. */
  static ysticky_left = false;
  static {
    class_defaults(this);
  }

  /** Whether a collider on it that moves left follows it down, instead of leaving it. */
  declare xsticky_top: boolean;
  /** Whether a collider beside it that moves up follows it to the right, instead of leaving it. */
  declare ysticky_left: boolean;

  /** The x of the surface at a y in the room, kept within the bounding box. */
  get_slope_x(y: number): number {
    return diagonalX(this, RISING, y);
  }

  /** The y of the surface at an x in the room, kept within the bounding box. */
  get_slope_y(x: number): number {
    return diagonalY(this, RISING, x);
  }

  /** Fires when a collider meets the slope's left side. `move_loss` is 0. */
  event_physics_collision_left(other: dsp.Object, move_loss: number): void {}

  /** Fires when a collider meets the slope's top side. `move_loss` is 0. */
  event_physics_collision_top(other: dsp.Object, move_loss: number): void {}
}

/** A floor that falls to the right: it faces up and to the right. */
export class SlopeTopRight extends Slope {
  /** The default of `xsticky_top`. */
  static xsticky_top = false;
  /** The default of `ysticky_right`. */
  static ysticky_right = false;
  static {
    class_defaults(this);
  }

  /** Whether a collider on it that moves right follows it down, instead of leaving it. */
  declare xsticky_top: boolean;
  /** Whether a collider beside it that moves up follows it to the left, instead of leaving it. */
  declare ysticky_right: boolean;

  /** The x of the surface at a y in the room, kept within the bounding box. */
  get_slope_x(y: number): number {
    return diagonalX(this, FALLING, y);
  }

  /** The y of the surface at an x in the room, kept within the bounding box. */
  get_slope_y(x: number): number {
    return diagonalY(this, FALLING, x);
  }

  /** Fires when a collider meets the slope's right side. `move_loss` is 0. */
  event_physics_collision_right(other: dsp.Object, move_loss: number): void {}

  /** Fires when a collider meets the slope's top side. `move_loss` is 0. */
  event_physics_collision_top(other: dsp.Object, move_loss: number): void {}
}

/** A ceiling that falls to the right: it faces down and to the left. */
export class SlopeBottomLeft extends Slope {
  /** The default of `xsticky_bottom`. */
  static xsticky_bottom = false;
  /** The default of `ysticky_left`. */
  static ysticky_left = false;
  static {
    class_defaults(this);
  }

  /** Whether a collider on it that moves left follows it up, instead of leaving it. */
  declare xsticky_bottom: boolean;
  /** Whether a collider beside it that moves down follows it to the right, instead of leaving it. */
  declare ysticky_left: boolean;

  /** The x of the surface at a y in the room, kept within the bounding box. */
  get_slope_x(y: number): number {
    return diagonalX(this, FALLING, y);
  }

  /** The y of the surface at an x in the room, kept within the bounding box. */
  get_slope_y(x: number): number {
    return diagonalY(this, FALLING, x);
  }

  /** Fires when a collider meets the slope's left side. `move_loss` is 0. */
  event_physics_collision_left(other: dsp.Object, move_loss: number): void {}

  /** Fires when a collider meets the slope's bottom side. `move_loss` is 0. */
  event_physics_collision_bottom(other: dsp.Object, move_loss: number): void {}
}

/** A ceiling that rises to the right: it faces down and to the right. */
export class SlopeBottomRight extends Slope {
  /** The default of `xsticky_bottom`. */
  static xsticky_bottom = false;
  /** The default of `ysticky_right`. */
  static ysticky_right = false;
  static {
    class_defaults(this);
  }

  /** Whether a collider on it that moves right follows it up, instead of leaving it. */
  declare xsticky_bottom: boolean;
  /** Whether a collider beside it that moves down follows it to the left, instead of leaving it. */
  declare ysticky_right: boolean;

  /** The x of the surface at a y in the room, kept within the bounding box. */
  get_slope_x(y: number): number {
    return diagonalX(this, RISING, y);
  }

  /** The y of the surface at an x in the room, kept within the bounding box. */
  get_slope_y(x: number): number {
    return diagonalY(this, RISING, x);
  }

  /** Fires when a collider meets the slope's right side. `move_loss` is 0. */
  event_physics_collision_right(other: dsp.Object, move_loss: number): void {}

  /** Fires when a collider meets the slope's bottom side. `move_loss` is 0. */
  event_physics_collision_bottom(other: dsp.Object, move_loss: number): void {}
}

nameClasses({ Wall, SolidLeft, SolidRight, SolidTop, SolidBottom, Solid });
nameClasses({ Slope, SlopeTopLeft, SlopeTopRight, SlopeBottomLeft, SlopeBottomRight });

/** Any of the four slopes. */
export type AnySlope = Slope & Sloping & Partial<Record<Side["slopeSticky"], boolean>>;
