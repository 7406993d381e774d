// `sge/xsge/particle`: short-lived objects, and what makes them.
import type { Dynamic } from "../core/dynamic.js";
import { modulo } from "../core/numbers.js";
import { sharedRandom } from "../core/random.js";
import { anything, flag, number } from "../core/readers.js";
import { nullable, optional, required, signature } from "../core/signature.js";
import { bases, dsp } from "../index.js";
import {
  dictionary,
  entriesOf,
  nameClasses,
  readOpen,
  type Dictionary,
  type ObjectClass,
  type OpenCall,
} from "./subclassing.js";

/** The optional arguments of `Particle`, beside those of `dsp.Object`. */
export interface ParticleOptions {
  /** The depth. Default: 0. */
  z?: number;
  /** Whether it collides. Default: `false`. */
  tangible?: boolean;
}

/** The arguments that `Particle` reads itself, by name. */
export interface ParticleArguments extends ParticleOptions {
  /** The position from the left of the room, in pixels. */
  x: number;
  /** The position from the top of the room, in pixels. */
  y: number;
}

/** The optional arguments of `TimedParticle`, beside those of `dsp.Object`. */
export interface TimedParticleOptions extends ParticleOptions {
  /** The frames until it is destroyed. Default: `null`, which is never. */
  life?: number | null;
}

/** The optional arguments of `BubbleParticle`, beside those of `dsp.Object`. */
export interface BubbleParticleOptions extends ParticleOptions {
  /** The most that it turns in a frame, in degrees. Default: 1. */
  turn_factor?: number;
  /** Where the arc of its directions begins, in degrees clockwise from the right. Default: 180. */
  min_angle?: number;
  /** Where the arc of its directions ends, in degrees clockwise from the right. Default: 0. */
  max_angle?: number;
}

/** Works out one argument of a particle from its emitter. */
export type ArgumentSource = (emitter: Dynamic) => unknown;

/** The optional arguments of `Emitter`, beside those of `dsp.Object`. */
export interface EmitterOptions extends ParticleOptions {
  /** The frames between particles. Default: 1. */
  interval?: number;
  /** The probability, from 0 to 1, that a particle is made when one is due. Default: 1. */
  chance?: number;
  /** The class of the particles. Default: `Particle`. */
  particle_cls?: ObjectClass;
  /** The particles' arguments by position, beginning with `x` and `y`. Default: `null`, which is none. */
  particle_args?: unknown[] | null;
  /** The particles' arguments by name. Default: `null`, which is none. */
  particle_kwargs?: Dictionary<unknown> | null;
  /** Functions whose results replace `particle_args`, place by place; `null` keeps one. Default: `null`. */
  particle_lambda_args?: (ArgumentSource | null)[] | null;
  /** Functions whose results replace `particle_kwargs`, name by name. Default: `null`. */
  particle_lambda_kwargs?: Dictionary<ArgumentSource> | null;
}

const PLACE = [required("x", number), required("y", number), optional("z", number, 0)] as const;
const TANGIBLE = optional("tangible", flag, false);
const PARTICLE = signature<ParticleArguments>("Particle")(...PLACE, TANGIBLE);
const TIMED = signature<ParticleArguments & TimedParticleOptions>("TimedParticle")(
  ...PLACE,
  nullable("life", number),
  TANGIBLE,
);
const BUBBLE = signature<ParticleArguments & BubbleParticleOptions>("BubbleParticle")(
  ...PLACE,
  optional("turn_factor", number, 1),
  optional("min_angle", number, 180),
  optional("max_angle", number, 0),
  TANGIBLE,
);

/** The ids of the alarms. Games may read them, so they are Python's. */
const LIFE_ALARM = "__life";
const EMITTER_ALARM = "__emitter";
const LIFE = Symbol("life");
const INTERVAL = Symbol("interval");

/** An object that is intangible unless told otherwise. */
export class Particle extends bases(dsp.Object) {
  /** Makes a particle. */
  constructor(x: number, y: number, options?: dsp.ObjectOptions);
  constructor(...args: OpenCall<typeof PARTICLE>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const [{ x, y, z, tangible }, others] = readOpen(PARTICLE, args);
    super.__init__(x, y, { z, tangible, ...others });
  }
}

/** A particle that is destroyed when its animation has gone round once. */
export class AnimationParticle extends Particle {
  override event_animation_end(): void {
    super.event_animation_end();
    this.destroy();
  }
}

/** A particle that is destroyed after some frames, by the alarm `"__life"`. */
export class TimedParticle extends bases(Particle) {
  /** @internal */
  declare [LIFE]: number | null;

  /** Makes a particle whose life starts when it enters the running room. */
  constructor(x: number, y: number, options?: TimedParticleOptions & dsp.ObjectOptions);
  constructor(...args: OpenCall<typeof TIMED>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const [{ x, y, z, life, tangible }, others] = readOpen(TIMED, args);
    super.__init__(x, y, { z, tangible, ...others });
    this[LIFE] = life;
  }

  /** The frames that it lives, or `null` for no end. Setting it starts the count again. */
  get life(): number | null {
    return this[LIFE];
  }
  set life(value: number | null) {
    this[LIFE] = value === null ? null : number(value, "life");
    setLifeAlarm(this, value);
  }

  override event_create(): void {
    super.event_create();
    setLifeAlarm(this, this.life);
  }

  override event_alarm(alarm_id: unknown): void {
    super.event_alarm(alarm_id);
    if (alarm_id === LIFE_ALARM) this.destroy();
  }
}

function setLifeAlarm({ alarms }: TimedParticle, frames: number | null): void {
  if (frames === null) alarms.delete(LIFE_ALARM);
  else alarms.set(LIFE_ALARM, frames);
}

/** The nearer end of a clockwise arc, for a direction outside it; `null` for one inside. All are in degrees. */
function nearerEnd(direction: number, from: number, to: number): number | null {
  const start = modulo(from, 360);
  const fromStart = (angle: number): number => modulo(angle, 360) + (modulo(angle, 360) < start ? 360 : 0);
  const end = fromStart(to);
  const overshoot = fromStart(direction) - end;
  if (overshoot <= 0) return null;
  return overshoot > (360 - (end - start)) / 2 ? start : end;
}

/** A particle that turns a little at random in each step, within an arc of directions. */
export class BubbleParticle extends bases(Particle) {
  /** The most that it turns in a frame, in degrees. */
  declare turn_factor: number;
  /** Where the arc of its directions begins, in degrees clockwise from the right. */
  declare min_angle: number;
  /** Where the arc of its directions ends, in degrees clockwise from the right. */
  declare max_angle: number;

  /** Makes a particle, which by default keeps to the upward directions. */
  constructor(x: number, y: number, options?: BubbleParticleOptions & dsp.ObjectOptions);
  constructor(...args: OpenCall<typeof BUBBLE>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const [{ x, y, z, tangible, ...wobble }, others] = readOpen(BUBBLE, args);
    super.__init__(x, y, { z, tangible, ...others });
    Object.assign(this, wobble);
  }

  override event_step(time_passed: number, delta_mult: number): void {
    super.event_step(time_passed, delta_mult);
    this.move_direction += this.turn_factor * delta_mult * sharedRandom.uniform(-1, 1);
    const end = nearerEnd(this.move_direction, this.min_angle, this.max_angle);
    if (end !== null) this.move_direction = end;
  }
}

/** A bubble that is destroyed when its animation has gone round once. */
export class AnimationBubbleParticle extends bases(AnimationParticle, BubbleParticle) {
  /** Makes a particle, which by default keeps to the upward directions. */
  constructor(x: number, y: number, options?: BubbleParticleOptions & dsp.ObjectOptions);
  constructor(...args: OpenCall<typeof BUBBLE>);
  constructor(...args: unknown[]) {
    super(...args);
  }
}

/** A bubble that is destroyed after some frames. */
export class TimedBubbleParticle extends bases(TimedParticle, BubbleParticle) {
  /** Makes a particle, which by default keeps to the upward directions. */
  constructor(x: number, y: number, options?: TimedParticleOptions & BubbleParticleOptions & dsp.ObjectOptions);
  constructor(...args: OpenCall<typeof TIMED> | OpenCall<typeof BUBBLE>);
  constructor(...args: unknown[]) {
    super(...args);
  }
}

const EMITTER = signature<ParticleArguments & EmitterOptions>("Emitter")(
  ...PLACE,
  optional("interval", number, 1),
  optional("chance", number, 1),
  optional("particle_cls", anything<ObjectClass>, Particle),
  nullable("particle_args", anything<unknown[]>),
  nullable("particle_kwargs", dictionary<unknown>),
  nullable("particle_lambda_args", anything<(ArgumentSource | null)[]>),
  nullable("particle_lambda_kwargs", dictionary<ArgumentSource>),
  TANGIBLE,
);

/** The arguments of an emitter's next particle. */
function nextArguments(emitter: Emitter): unknown[] {
  const args = [...(emitter.particle_args ?? [])];
  const named = new Map(entriesOf(emitter.particle_kwargs ?? {}));
  for (const [place, source] of (emitter.particle_lambda_args ?? []).entries()) {
    args[place] = source ? source(emitter) : (args[place] ?? null);
  }
  for (const [name, source] of entriesOf(emitter.particle_lambda_kwargs ?? {})) named.set(name, source(emitter));
  return named.size > 0 ? [...args, Object.fromEntries(named)] : args;
}

/** An object that creates others at intervals, by the alarm `"__emitter"`. */
export class Emitter extends bases(dsp.Object) {
  /** The probability, from 0 to 1, that a particle is made when one is due. */
  declare chance: number;
  /** The class of the particles. */
  declare particle_cls: ObjectClass;
  /** The particles' arguments by position, beginning with `x` and `y`, or `null`. */
  declare particle_args: unknown[] | null;
  /** The particles' arguments by name, or `null`. */
  declare particle_kwargs: Dictionary<unknown> | null;
  /** Functions of the emitter whose results replace `particle_args`, place by place. A `null` keeps its place's. */
  declare particle_lambda_args: (ArgumentSource | null)[] | null;
  /** Functions of the emitter whose results replace `particle_kwargs`, name by name. */
  declare particle_lambda_kwargs: Dictionary<ArgumentSource> | null;
  /** @internal */
  declare [INTERVAL]: number;

  /** Makes an emitter, which starts when it enters the running room. */
  constructor(x: number, y: number, options?: EmitterOptions & dsp.ObjectOptions);
  constructor(...args: OpenCall<typeof EMITTER>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const [{ x, y, z, tangible, interval, ...recipe }, others] = readOpen(EMITTER, args);
    super.__init__(x, y, { z, tangible, ...others });
    this[INTERVAL] = interval;
    Object.assign(this, recipe);
  }

  /** The frames between particles. Setting it shortens a longer wait that is under way. */
  get interval(): number {
    return this[INTERVAL];
  }
  set interval(value: number) {
    this[INTERVAL] = number(value, "interval");
    const left = this.alarms.get(EMITTER_ALARM);
    if (left !== undefined) this.alarms.set(EMITTER_ALARM, Math.min(value, left));
  }

  override event_create(): void {
    super.event_create();
    this.alarms.set(EMITTER_ALARM, this.interval);
  }

  override event_alarm(alarm_id: unknown): void {
    if (alarm_id !== EMITTER_ALARM) return;
    if (sharedRandom.random() < this.chance) {
      const kind = this.particle_cls as ObjectClass & { create(...args: unknown[]): dsp.Object };
      this.event_create_particle(kind.create(...nextArguments(this)));
    }
    this.alarms.set(EMITTER_ALARM, this.interval);
  }

  /** Fires for each particle, once it is in the room. */
  event_create_particle(particle: dsp.Object): void {}
}

nameClasses({
  Particle,
  AnimationParticle,
  TimedParticle,
  BubbleParticle,
  AnimationBubbleParticle,
  TimedBubbleParticle,
  Emitter,
});
