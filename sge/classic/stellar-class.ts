import type { Animator } from "../anim/animator.js";
import { nameClass } from "../core/classes.js";
import { modulo, trunc } from "../core/numbers.js";
import { flag, number } from "../core/readers.js";
import { nullable, optional, signature, type Call } from "../core/signature.js";
import { AnyObject } from "../game/api/any-object.js";
import * as shared from "../game/api/object-arguments.js";
import type { PositionArguments } from "../game/api/projection-arguments.js";
import type { Other } from "../game/collisions/search.js";
import { currentEngine } from "../game/loop/engine.js";
import { callOverriddenSetters, Overridable } from "../game/overrides.js";
import { STATE } from "../game/state.js";
import type { BaseSprite } from "../sprite/base-sprite.js";
import { BBOX } from "../sprite/parameters.js";
import type { TileGrid } from "../sprite/tile-grid.js";
import { ClassicEngine } from "./engine.js";
import type { Sprite } from "./sprite.js";
import { ID, orId, TableEntry, type Id, type IdOption } from "./tables.js";

/** The optional arguments of `StellarClass`, for a subclass's constructor to pass on. */
export interface StellarOptions extends shared.AnyObjectOptions, IdOption {
  /** A sprite, its id or an Animator to show. Default: `null`, which is none. */
  sprite?: BaseSprite | TileGrid | Animator | Id | null;
  /** Whether the object collides at all. Default: `true`. */
  detects_collisions?: boolean;
}

type StellarArguments = PositionArguments & StellarOptions;

/** The arguments that came with 0.9.1, as a call of 0.6.0 leaves them. */
const SINCE_0_9 = { regulate_origin: false, image_origin_x: null, image_origin_y: null };

const showableOrId = orId("sprites", shared.showable);
const START = [
  ...shared.POSITION,
  ID,
  nullable("sprite", showableOrId),
  ...shared.PRESENCE,
  optional("detects_collisions", flag, true),
  ...BBOX,
] as const;
const NEW = signature<StellarArguments>("StellarClass")(
  ...START,
  shared.REGULATE_ORIGIN,
  ...shared.MASK_AND_VELOCITY,
  shared.IMAGE_INDEX,
  ...shared.IMAGE_ORIGIN,
  ...shared.IMAGE_LOOK,
);
const NEW_0_6 = signature<Omit<StellarArguments, keyof typeof SINCE_0_9>>("StellarClass")(
  ...START,
  ...shared.MASK_AND_VELOCITY,
  shared.IMAGE_INDEX,
  ...shared.IMAGE_LOOK,
);
const ASSIGNED = new Overridable("set", NEW.names);

/** A thing in a room, as in SGE 0.9.1 and 0.6.0. Its angles are counter-clockwise. */
export class StellarClass extends AnyObject {
  static {
    nameClass(this, "StellarClass");
  }

  #entry!: TableEntry<StellarClass>;
  #destroying = false;

  /** Makes an object with its origin at (x, y), and enters it in `game.objects`. It acts once it is in a room. */
  constructor(x: number, y: number, options?: StellarOptions);
  constructor(...args: Call<typeof NEW_0_6> | Call<typeof NEW>);
  constructor(...args: unknown[]) {
    super();
    this.__init__(...args);
  }

  /** Sets every attribute from the constructor's arguments. An override may set attributes before it calls this. */
  override __init__(...args: unknown[]): void {
    // 0.6.0 has no `regulate_origin`, so its `xvelocity` stands where 0.9.1 has `collision_precise`.
    const given = typeof args[14] === "number" ? { ...SINCE_0_9, ...NEW_0_6.read(args) } : NEW.read(args);
    const body = this[STATE];
    body.tangible = given.detects_collisions;
    shared.initializeBody(body, given, given.sprite);
    body.rotation = 0 - body.rotation;
    body.imageFps = Math.abs(body.imageFps);
    if (body.graphic === null) body.imageIndex = 0;
    shared.followOverriddenLook(body, StellarClass.prototype);
    this.#entry?.leave();
    this.#entry = new TableEntry("objects", this, given.ID);
    callOverriddenSetters(this, StellarClass.prototype, ASSIGNED, given);
  }

  /** The object's key in `game.objects`. */
  get id(): Id {
    return this.#entry.id;
  }

  /**
   * The sprite that shows, or `null`. An id or an Animator can be assigned too. Setting it leaves the bounding box and
   * `image_fps` as they are.
   */
  get sprite(): Sprite | null {
    return this[STATE].graphic as Sprite | null;
  }
  set sprite(value: BaseSprite | TileGrid | Animator | Id | null) {
    shared.show(this[STATE], value === null ? null : showableOrId(value, "sprite"));
  }

  /** Whether the object collides at all. */
  get detects_collisions(): boolean {
    return this[STATE].tangible;
  }
  set detects_collisions(value: boolean) {
    this[STATE].tangible = Boolean(value);
    this[STATE].scene?.updateLists(this[STATE]);
  }

  /** The direction of movement, in degrees counter-clockwise from the right, from 0 up to 360. */
  override get move_direction(): number {
    return modulo(-super.move_direction, 360);
  }
  override set move_direction(value: number) {
    super.move_direction = -number(value, "move_direction");
  }

  /** The angle by which the image is turned, in degrees counter-clockwise. */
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
    if (body.imageIndex > 0) body.wrapFrame();
  }

  /** The animation's frames a second, whose sign is ignored. Setting `null` takes the sprite's. */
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

  /** Gives the frames left until an alarm, or `null` if it is not set. */
  get_alarm(alarm_id: unknown): number | null {
    return this.alarms.get(alarm_id) ?? null;
  }

  /** Says whether `collision` finds anything. It is the test that 0.6.0 has. */
  collides(other: Other<StellarClass> | Id, x: number | null = null, y: number | null = null): boolean {
    return this.collision({ other, x, y }).length > 0;
  }

  /** Fires `event_destroy`, takes the object out of every room and frees its id. A second call does nothing. */
  destroy(): void {
    const engine = currentEngine();
    const rooms =
      engine instanceof ClassicEngine ? [...engine.rooms, ...(engine.room === null ? [] : [engine.room])] : [];
    const body = this[STATE];
    if (this.#destroying || (!this.#entry.isEntered && !rooms.some((room) => room[STATE].bodies.has(body)))) return;
    this.#destroying = true;
    this.event_destroy();
    this.#destroying = false;
    this.#entry.leave();
    for (const room of rooms) room[STATE].remove(body);
  }

  /** Moves the object by its velocity, once a frame. Override it for other physics. */
  event_update_position(delta_mult: number): void {
    this.x += this.xvelocity * delta_mult;
    this.y += this.yvelocity * delta_mult;
  }

  /** Fires when the object still overlaps `other` after a frame. By default the handlers of the four sides call it too. */
  event_collision(other: StellarClass): void {}
  /** Fires when `other` meets the object's left side. */
  event_collision_left(other: StellarClass): void {
    this.event_collision(other);
  }
  /** Fires when `other` meets the object's right side. */
  event_collision_right(other: StellarClass): void {
    this.event_collision(other);
  }
  /** Fires when `other` meets the object's top. */
  event_collision_top(other: StellarClass): void {
    this.event_collision(other);
  }
  /** Fires when `other` meets the object's bottom. */
  event_collision_bottom(other: StellarClass): void {
    this.event_collision(other);
  }

  /** Fires instead of `event_step` while the object is not active. */
  event_inactive_step(time_passed: number, delta_mult: number): void {}
  /** Fires instead of `event_end_step` while the object is not active. */
  event_inactive_end_step(time_passed: number, delta_mult: number): void {}
  /** Fires instead of `event_key_press` while the object is not active. */
  event_inactive_key_press(key: string, char: string): void {}
  /** Fires instead of `event_key_release` while the object is not active. */
  event_inactive_key_release(key: string): void {}
  /** Fires instead of `event_mouse_move` while the object is not active. */
  event_inactive_mouse_move(x: number, y: number): void {}
  /** Fires instead of `event_mouse_button_press` while the object is not active. */
  event_inactive_mouse_button_press(button: string): void {}
  /** Fires instead of `event_mouse_button_release` while the object is not active. */
  event_inactive_mouse_button_release(button: string): void {}
  /** Fires instead of `event_joystick_axis_move` while the object is not active. */
  event_inactive_joystick_axis_move(name: string, ID: number, axis: number, value: number): void {}
  /** Fires instead of `event_joystick_hat_move` while the object is not active. */
  event_inactive_joystick_hat_move(name: string, ID: number, hat: number, x: number, y: number): void {}
  /** Fires instead of `event_joystick_trackball_move` while the object is not active. */
  event_inactive_joystick_trackball_move(name: string, ID: number, ball: number, x: number, y: number): void {}
  /** Fires instead of `event_joystick_button_press` while the object is not active. */
  event_inactive_joystick_button_press(name: string, ID: number, button: number): void {}
  /** Fires instead of `event_joystick_button_release` while the object is not active. */
  event_inactive_joystick_button_release(name: string, ID: number, button: number): void {}
}
