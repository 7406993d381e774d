import { flag, listOf, number } from "../core/readers.js";
import { optional, required, Signature, type Args, type Options } from "../core/signature.js";
import { color, type ColorLike } from "../draw/color.js";
import * as modern from "../game/background.js";
import type { Graphic } from "../sprite/graphic.js";
import { numbers } from "../sprite/parameters.js";
import { Sprite, spriteOrId } from "./sprite.js";
import { ID, orId, tableOf, type Id } from "./tables.js";

const NEW_LAYER = new Signature(
  "BackgroundLayer",
  required("sprite", spriteOrId),
  ...numbers(number, "x", "y", "z"),
  ID,
  ...modern.SCROLL_RATES,
  optional("xrepeat", flag, true),
  optional("yrepeat", flag, true),
);
const NEW = new Signature(
  "Background",
  required("layers", listOf(orId("background_layers", modern.backgroundLayer))),
  required("color", color),
  ID,
);

/** A sprite behind the objects, as in SGE 0.9.1. It repeats every way unless told otherwise. */
export class BackgroundLayer extends modern.BackgroundLayer {
  readonly #table = tableOf<BackgroundLayer>("background_layers");
  readonly #id: Id;

  constructor(sprite: Graphic | Id, x: number, y: number, z: number, options?: Options<typeof NEW_LAYER>);
  constructor(...args: Args<typeof NEW_LAYER>);
  constructor(...args: unknown[]) {
    const [sprite, x, y, z, id, xRate, yRate, xRepeat, yRepeat] = NEW_LAYER.read(args);
    super(sprite, x, y, z, xRate, yRate, xRepeat, xRepeat, yRepeat, yRepeat);
    this.#id = this.#table.enter(this, id, sprite instanceof Sprite ? String(sprite.id) : null);
  }

  /** Its key in `game.background_layers`; by default its sprite's id. */
  get id(): Id {
    return this.#id;
  }

  /** What it shows. It can be set by id. */
  override get sprite(): Graphic {
    return super.sprite;
  }
  override set sprite(value: Graphic | Id) {
    super.sprite = spriteOrId(value, "BackgroundLayer: sprite");
  }

  /** Whether it repeats to the left and right. */
  get xrepeat(): boolean {
    return this.repeat_left && this.repeat_right;
  }
  set xrepeat(value: boolean) {
    this.repeat_left = this.repeat_right = Boolean(value);
  }

  /** Whether it repeats up and down. */
  get yrepeat(): boolean {
    return this.repeat_up && this.repeat_down;
  }
  set yrepeat(value: boolean) {
    this.repeat_up = this.repeat_down = Boolean(value);
  }

  /** Frees its id. A background that has the layer keeps it. */
  destroy(): void {
    this.#table.leave(this, this.#id);
  }
}

/** A colour and some layers, which can be given by id, as in SGE 0.9.1. */
export class Background extends modern.Background {
  readonly #table = tableOf<Background>("backgrounds");
  readonly #id: Id;

  constructor(layers: Iterable<modern.BackgroundLayer | Id>, color: ColorLike, ID?: Id | null);
  constructor(...args: Args<typeof NEW>);
  constructor(...args: unknown[]) {
    const [layers, fill, id] = NEW.read(args);
    super(layers, fill);
    this.#id = this.#table.enter(this, id);
  }

  /** Its key in `game.backgrounds`. */
  get id(): Id {
    return this.#id;
  }

  /** Frees its id. A room that has the background keeps it. */
  destroy(): void {
    this.#table.leave(this, this.#id);
  }
}
