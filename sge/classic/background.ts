import { nameClass } from "../core/classes.js";
import { flag, listOf, number, unbounded } from "../core/readers.js";
import { optional, required, signature, type Call } from "../core/signature.js";
import { color, type ColorLike } from "../draw/color.js";
import * as modern from "../game/api/background.js";
import type { PositionArguments } from "../game/api/projection-arguments.js";
import { setAttributes } from "../game/overrides.js";
import { byDepth } from "../game/rendering/projections.js";
import type { BaseSprite } from "../sprite/base-sprite.js";
import { numbers } from "../sprite/parameters.js";
import type { TileGrid } from "../sprite/tile-grid.js";
import { Sprite, spriteOrId } from "./sprite.js";
import { ID, orId, TableEntry, type Id, type IdOption } from "./tables.js";

/** The optional arguments of the flat API's `BackgroundLayer`. */
export interface BackgroundLayerOptions extends modern.ScrollOptions, IdOption {
  /** Whether the layer repeats to the left and right. Default: `true`. */
  xrepeat?: boolean;
  /** Whether the layer repeats up and down. Default: `true`. */
  yrepeat?: boolean;
}

/** Every argument of the flat API's `BackgroundLayer`, by name. */
interface BackgroundLayerArguments extends PositionArguments, BackgroundLayerOptions {
  /** The sprite to show, or its id. */
  sprite: BaseSprite | TileGrid | Id;
  /** The depth among the layers; higher is in front. */
  z: number;
}

const NEW_LAYER = signature<BackgroundLayerArguments>("BackgroundLayer")(
  required("sprite", spriteOrId),
  ...numbers(number, "x", "y"),
  required("z", unbounded),
  ID,
  ...modern.SCROLL_RATES,
  optional("xrepeat", flag, true),
  optional("yrepeat", flag, true),
);
const NEW = signature<modern.BackgroundArguments<modern.BackgroundLayer | Id> & IdOption>("Background")(
  required("layers", listOf(orId("background_layers", modern.backgroundLayer))),
  required("color", color),
  ID,
);

/** The ids are not private fields, because those do not exist yet when the base's constructor calls `__init__`. */
const entries = new WeakMap<object, TableEntry<unknown>>();

/** A sprite behind the objects, as in SGE 0.9.1. It repeats every way unless told otherwise. */
export class BackgroundLayer extends modern.BackgroundLayer {
  static {
    nameClass(this, "BackgroundLayer");
  }

  /** Makes a layer that shows a sprite with its origin at (x, y), and enters it in `game.background_layers`. */
  constructor(sprite: BaseSprite | TileGrid | Id, x: number, y: number, z: number, options?: BackgroundLayerOptions);
  constructor(...args: Call<typeof NEW_LAYER>);
  constructor(...args: unknown[]) {
    super(...(args as ConstructorParameters<typeof modern.BackgroundLayer>));
  }

  /** Sets every attribute from the constructor's arguments. An override may set attributes before it calls this. */
  override __init__(...args: unknown[]): void {
    const { ID: id, ...given } = NEW_LAYER.read(args);
    setAttributes(this, BackgroundLayer.prototype, given);
    const name = given.sprite instanceof Sprite ? String(given.sprite.id) : null;
    entries.get(this)?.leave();
    entries.set(this, new TableEntry("background_layers", this, id, name));
  }

  /** The layer's key in `game.background_layers`; by default its sprite's id. */
  get id(): Id {
    return entries.get(this)!.id;
  }

  /** The sprite that the layer shows. It can be set by id. */
  override get sprite(): BaseSprite | TileGrid {
    return super.sprite;
  }
  override set sprite(value: BaseSprite | TileGrid | Id) {
    super.sprite = spriteOrId(value, "BackgroundLayer: sprite");
  }

  /** Whether the layer repeats to the left and right. */
  get xrepeat(): boolean {
    return this.repeat_left && this.repeat_right;
  }
  set xrepeat(value: boolean) {
    this.repeat_left = this.repeat_right = Boolean(value);
  }

  /** Whether the layer repeats up and down. */
  get yrepeat(): boolean {
    return this.repeat_up && this.repeat_down;
  }
  set yrepeat(value: boolean) {
    this.repeat_up = this.repeat_down = Boolean(value);
  }

  /** Frees the layer's id. A background that has the layer keeps it. */
  destroy(): void {
    entries.get(this)!.leave();
  }
}

/** A colour and some layers, which can be given by id, as in SGE 0.9.1. */
export class Background extends modern.Background {
  static {
    nameClass(this, "Background");
  }

  /** Makes a background from layers or their ids, and enters it in `game.backgrounds`. */
  constructor(layers: Iterable<modern.BackgroundLayer | Id>, color: ColorLike, ID?: Id | null);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    super(...(args as ConstructorParameters<typeof modern.Background>));
  }

  /** Sets every attribute from the constructor's arguments. An override may set attributes before it calls this. */
  override __init__(...args: unknown[]): void {
    const { ID: id, ...given } = NEW.read(args);
    given.layers.sort(byDepth);
    setAttributes(this, Background.prototype, given);
    entries.get(this)?.leave();
    entries.set(this, new TableEntry("backgrounds", this, id));
  }

  /** The background's key in `game.backgrounds`. */
  get id(): Id {
    return entries.get(this)!.id;
  }

  /** Frees the background's id. A room that has the background keeps it. */
  destroy(): void {
    entries.get(this)!.leave();
  }
}
