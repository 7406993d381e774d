import { modulo, trunc } from "../core/numbers.js";
import { flag, number } from "../core/readers.js";
import { nullable, optional, Signature, type Args, type Options } from "../core/signature.js";
import * as base from "../game/base-object.js";
import type { Other } from "../game/collisions.js";
import { game, STATE } from "../game/current.js";
import { SHOW, showable } from "../game/object-image.js";
import type { Graphic } from "../sprite/graphic.js";
import { BBOX } from "../sprite/parameters.js";
import type { Playback } from "../sprite/playback.js";
import { ClassicEngine } from "./engine.js";
import type { Sprite } from "./sprite.js";
import { ID, orId, tableOf, type Id } from "./tables.js";

const showableOrId = orId("sprites", showable);
const START = [
  ...base.POSITION,
  ID,
  nullable("sprite", showableOrId),
  ...base.PRESENCE,
  optional("detects_collisions", flag, true),
  ...BBOX,
] as const;
const NEW = new Signature(
  "StellarClass",
  ...START,
  base.REGULATE_ORIGIN,
  ...base.MASK_AND_VELOCITY,
  base.IMAGE_INDEX,
  ...base.IMAGE_ORIGIN,
  ...base.IMAGE_LOOK,
);
const NEW_0_6 = new Signature(
  "StellarClass",
  ...START,
  ...base.MASK_AND_VELOCITY,
  base.IMAGE_INDEX,
  ...base.IMAGE_LOOK,
);

/** The optional arguments of `StellarClass`, for a subclass's constructor to pass on. */
export type StellarOptions = Options<typeof NEW>;

/** A thing in a room, as in SGE 0.9.1 and 0.6.0. Its angles are counter-clockwise. */
export class StellarClass extends base.BaseObject {
  readonly #table = tableOf<StellarClass>("objects");
  readonly #id: Id;
  /** No handler fires from the constructor. */
  #made = false;
  #destroying = false;

  constructor(x: number, y: number, options?: StellarOptions);
  constructor(...args: Args<typeof NEW_0_6> | Args<typeof NEW>);
  constructor(...args: unknown[]) {
    super();
    // 0.6.0 has no `regulate_origin`, so its `xvelocity` stands where 0.9.1 has `collision_precise`.
    const signature = typeof args[14] === "number" ? NEW_0_6 : NEW;
    const [x, y, z, id, ...rest] = signature.read(args);
    base.initialize(this, StellarClass.prototype, signature.names.toSpliced(3, 1), [x, y, z, ...rest]);
    this.#id = this.#table.enter(this, id);
    this.#made = true;
  }

  /** Its key in `game.objects`. */
  get id(): Id {
    return this.#id;
  }

  /** A sprite of either API or `null`. It can be set by id, or to an Animator. The box and the rate stay as they are. */
  get sprite(): Sprite | null {
    return this[STATE].graphic as Sprite | null;
  }
  set sprite(value: Graphic | Playback | Id | null) {
    this[SHOW](value === null ? null : showableOrId(value, "sprite"));
  }

  /** Whether it collides at all. */
  get detects_collisions(): boolean {
    return this[STATE].tangible;
  }
  set detects_collisions(value: boolean) {
    this[STATE].tangible = Boolean(value);
    this[STATE].scene?.enrol(this[STATE]);
  }

  /** In degrees from the right, counter-clockwise, from 0 up to 360. */
  override get move_direction(): number {
    return modulo(-super.move_direction, 360);
  }
  override set move_direction(value: number) {
    super.move_direction = -number(value, "move_direction");
  }

  /** In degrees, counter-clockwise. */
  override get image_rotation(): number {
    return 0 - super.image_rotation;
  }
  override set image_rotation(value: number) {
    super.image_rotation = 0 - number(value, "image_rotation");
  }

  /** The frame that shows. Setting it past the last goes round, with `event_animation_end`. */
  override get image_index(): number {
    return super.image_index;
  }
  override set image_index(value: number) {
    const body = this[STATE];
    body.imageIndex = body.graphic === null ? 0 : trunc(number(value, "image_index"));
    if (this.#made && body.imageIndex > 0) body.wrapFrame();
  }

  /** The rate of animation; its sign is ignored. `null` sets it to the sprite's. */
  override get image_fps(): number {
    return super.image_fps;
  }
  override set image_fps(value: number | null) {
    super.image_fps = value;
    this[STATE].imageFps = Math.abs(this[STATE].imageFps);
  }

  /** Fires `event_alarm` after `value` frames; `null` cancels it. */
  set_alarm(alarm_id: unknown, value: number | null): void {
    if (value === null) this.alarms.delete(alarm_id);
    else this.alarms.set(alarm_id, number(value, "set_alarm: value"));
  }

  /** The frames left until an alarm, or `null`. */
  get_alarm(alarm_id: unknown): number | null {
    return this.alarms.get(alarm_id) ?? null;
  }

  /** 0.6.0's test: whether `collision` finds anything. */
  collides(other: Other<StellarClass> | Id, x: number | null = null, y: number | null = null): boolean {
    return this.collision({ other, x, y }).length > 0;
  }

  /** Fires `event_destroy`, takes it out of every room and frees its id. A second call does nothing. */
  destroy(): void {
    const engine = game?.[STATE];
    const rooms =
      engine instanceof ClassicEngine ? [...engine.rooms, ...(engine.room === null ? [] : [engine.room])] : [];
    const body = this[STATE];
    if (this.#destroying || (this.#table.get(this.#id) !== this && !rooms.some((room) => room[STATE].bodies.has(body))))
      return;
    this.#destroying = true;
    this.event_destroy();
    this.#destroying = false;
    this.#table.leave(this, this.#id);
    for (const room of rooms) room[STATE].remove(body);
  }

  event_update_position(delta_mult: number): void {
    this.x += this.xvelocity * delta_mult;
    this.y += this.yvelocity * delta_mult;
  }

  /** It overlaps `other`, and did so in the frame before; each of the next four calls this too, by default. */
  event_collision(other: StellarClass): void {}
  /** `other` met its left side. */
  event_collision_left(other: StellarClass): void {
    this.event_collision(other);
  }
  /** `other` met its right side. */
  event_collision_right(other: StellarClass): void {
    this.event_collision(other);
  }
  /** `other` met its top. */
  event_collision_top(other: StellarClass): void {
    this.event_collision(other);
  }
  /** `other` met its bottom. */
  event_collision_bottom(other: StellarClass): void {
    this.event_collision(other);
  }

  // An inactive object gets these in place of the usual events.
  event_inactive_step(time_passed: number, delta_mult: number): void {}
  event_inactive_end_step(time_passed: number, delta_mult: number): void {}
  event_inactive_key_press(key: string, char: string): void {}
  event_inactive_key_release(key: string): void {}
  event_inactive_mouse_move(x: number, y: number): void {}
  event_inactive_mouse_button_press(button: string): void {}
  event_inactive_mouse_button_release(button: string): void {}
  event_inactive_joystick_axis_move(name: string, ID: number, axis: number, value: number): void {}
  event_inactive_joystick_hat_move(name: string, ID: number, hat: number, x: number, y: number): void {}
  event_inactive_joystick_trackball_move(name: string, ID: number, ball: number, x: number, y: number): void {}
  event_inactive_joystick_button_press(name: string, ID: number, button: number): void {}
  event_inactive_joystick_button_release(name: string, ID: number, button: number): void {}
}
