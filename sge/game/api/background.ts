import { CALLS_INIT, Initializable, nameClass } from "../../core/classes.js";
import { flag, instanceOf, listOf, number, unbounded } from "../../core/readers.js";
import { optional, required, signature, type Call } from "../../core/signature.js";
import { color, type Color, type ColorLike } from "../../draw/color.js";
import type { BaseSprite } from "../../sprite/base-sprite.js";
import { graphic } from "../../sprite/graphic.js";
import { numbers } from "../../sprite/parameters.js";
import type { TileGrid } from "../../sprite/tile-grid.js";
import { setAttributes } from "../overrides.js";
import { LayerState } from "../rendering/layers.js";
import { byDepth } from "../rendering/projections.js";
import { STATE } from "../state.js";
import type { PositionArguments } from "./projection-arguments.js";

/** How much a layer of either API moves with the view. */
export interface ScrollOptions {
  /** How much the layer moves sideways with the view: 1 is with the room, 0 not at all. Default: 1. */
  xscroll_rate?: number;
  /** How much the layer moves up and down with the view: 1 is with the room, 0 not at all. Default: 1. */
  yscroll_rate?: number;
}

/** The optional arguments of `gfx.BackgroundLayer`. */
export interface BackgroundLayerOptions extends ScrollOptions {
  /** The depth among the layers and the objects; higher is in front. Default: 0. */
  z?: number;
  /** Whether the layer repeats to the left without end. Default: `false`. */
  repeat_left?: boolean;
  /** Whether the layer repeats to the right without end. Default: `false`. */
  repeat_right?: boolean;
  /** Whether the layer repeats upward without end. Default: `false`. */
  repeat_up?: boolean;
  /** Whether the layer repeats downward without end. Default: `false`. */
  repeat_down?: boolean;
}

/** Every argument of `gfx.BackgroundLayer`, by name. */
export interface BackgroundLayerArguments extends PositionArguments, BackgroundLayerOptions {
  /** The sprite or tile grid to show. */
  sprite: BaseSprite | TileGrid;
}

/** How much a layer moves with the view. */
export const SCROLL_RATES = [optional("xscroll_rate", number, 1), optional("yscroll_rate", number, 1)] as const;

const NEW_LAYER = signature<BackgroundLayerArguments>("BackgroundLayer")(
  required("sprite", graphic),
  ...numbers(number, "x", "y"),
  optional("z", unbounded, 0),
  ...SCROLL_RATES,
  optional("repeat_left", flag, false),
  optional("repeat_right", flag, false),
  optional("repeat_up", flag, false),
  optional("repeat_down", flag, false),
);

/** A sprite or tile grid behind, or among, the objects. It may repeat, and animates at its sprite's rate. */
export class BackgroundLayer extends Initializable {
  /** @internal */
  static override readonly [CALLS_INIT]: boolean = true;
  static {
    nameClass(this, "BackgroundLayer");
  }

  /** @internal */
  readonly [STATE]: LayerState = new LayerState();
  /** The layer's distance to the right of the background's position, in pixels. */
  declare x: number;
  /** The layer's distance below the background's position, in pixels. */
  declare y: number;
  /** The depth among the layers and the objects; higher is in front. */
  declare z: number;
  /** How much the layer moves sideways with the view: 1 is with the room, 0 not at all. */
  declare xscroll_rate: number;
  /** How much the layer moves up and down with the view: 1 is with the room, 0 not at all. */
  declare yscroll_rate: number;
  /** Whether the layer repeats to the left without end. */
  declare repeat_left: boolean;
  /** Whether the layer repeats to the right without end. */
  declare repeat_right: boolean;
  /** Whether the layer repeats upward without end. */
  declare repeat_up: boolean;
  /** Whether the layer repeats downward without end. */
  declare repeat_down: boolean;

  /** Makes a layer that shows a sprite with its origin at (x, y) of the background. */
  constructor(sprite: BaseSprite | TileGrid, x: number, y: number, options?: BackgroundLayerOptions);
  constructor(...args: Call<typeof NEW_LAYER>);
  constructor(...args: unknown[]) {
    super();
    this.__init__(...args);
  }

  /** Sets every attribute from the constructor's arguments. An override may set attributes before it calls this. */
  override __init__(...args: unknown[]): void {
    setAttributes(this, BackgroundLayer.prototype, NEW_LAYER.read(args));
  }

  /** The sprite or tile grid that the layer shows. */
  get sprite(): BaseSprite | TileGrid {
    return this[STATE].sprite;
  }
  set sprite(value: BaseSprite | TileGrid) {
    this[STATE].sprite = graphic(value, "BackgroundLayer: sprite");
  }
}

/** Reads a BackgroundLayer. */
export const backgroundLayer = instanceOf(BackgroundLayer, "a BackgroundLayer");

/** Every argument of `gfx.Background`, by name. */
export interface BackgroundArguments<Layer = BackgroundLayer> {
  /** The layers, in any order. */
  layers: Iterable<Layer>;
  /** The colour that shows where no layer does. */
  color: ColorLike;
}

const NEW = signature<BackgroundArguments>("Background")(
  required("layers", listOf(backgroundLayer)),
  required("color", color),
);

/** What is behind a room's objects: a colour and some layers. */
export class Background extends Initializable {
  /** @internal */
  static override readonly [CALLS_INIT]: boolean = true;
  static {
    nameClass(this, "Background");
  }

  /** The layers, at first in the order of their `z`. The array can be changed. */
  declare layers: BackgroundLayer[];
  #color!: Color;

  /** Makes a background for one room or several. */
  constructor(layers: Iterable<BackgroundLayer>, color: ColorLike);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    super();
    this.__init__(...args);
  }

  /** Sets every attribute from the constructor's arguments. An override may set attributes before it calls this. */
  override __init__(...args: unknown[]): void {
    const given = NEW.read(args);
    given.layers.sort(byDepth);
    setAttributes(this, Background.prototype, given);
  }

  /** The colour that shows where no layer does. Its alpha is ignored. */
  get color(): Color {
    return this.#color;
  }
  set color(value: ColorLike) {
    this.#color = color(value, "Background: color");
  }
}

/** Reads a Background. */
export const background = instanceOf(Background, "a Background");
