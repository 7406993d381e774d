import { modulo, trunc } from "../core/numbers.js";
import { flag, instanceOf, listOf, number } from "../core/readers.js";
import { optional, required, Signature, type Args, type Options } from "../core/signature.js";
import { color, type Color, type ColorLike } from "../draw/color.js";
import { graphic, type Graphic } from "../sprite/graphic.js";
import { numbers } from "../sprite/parameters.js";
import { STATE } from "./current.js";

/** How much a layer moves with the view: 1 is with the room, 0 not at all. */
export const SCROLL_RATES = [optional("xscroll_rate", number, 1), optional("yscroll_rate", number, 1)] as const;

const NEW_LAYER = new Signature(
  "BackgroundLayer",
  required("sprite", graphic),
  ...numbers(number, "x", "y"),
  optional("z", number, 0),
  ...SCROLL_RATES,
  optional("repeat_left", flag, false),
  optional("repeat_right", flag, false),
  optional("repeat_up", flag, false),
  optional("repeat_down", flag, false),
);

/** A sprite or tile grid behind, or among, the objects. It may repeat, and animates at its sprite's rate. */
export class BackgroundLayer {
  readonly [STATE]: { sprite: Graphic; frame: number; time: number };
  /** From the background's position. */
  x: number;
  y: number;
  z: number;
  /** How much it moves with the view: 1 is with the room, 0 not at all. */
  xscroll_rate: number;
  yscroll_rate: number;
  repeat_left: boolean;
  repeat_right: boolean;
  repeat_up: boolean;
  repeat_down: boolean;

  constructor(sprite: Graphic, x: number, y: number, options?: Options<typeof NEW_LAYER>);
  constructor(...args: Args<typeof NEW_LAYER>);
  constructor(...args: unknown[]) {
    const [sprite, ...rest] = NEW_LAYER.read(args);
    this[STATE] = { sprite, frame: 0, time: 0 };
    [
      this.x,
      this.y,
      this.z,
      this.xscroll_rate,
      this.yscroll_rate,
      this.repeat_left,
      this.repeat_right,
      this.repeat_up,
      this.repeat_down,
    ] = rest;
  }

  /** What it shows. */
  get sprite(): Graphic {
    return this[STATE].sprite;
  }
  set sprite(value: Graphic) {
    this[STATE].sprite = graphic(value, "BackgroundLayer: sprite");
  }
}

/** Lets a layer's animation run for some milliseconds. */
export function animateLayer({ [STATE]: layer }: BackgroundLayer, milliseconds: number): void {
  const { fps, frames } = layer.sprite;
  if (fps === 0 || frames === 0) return;
  const time = layer.time + milliseconds;
  layer.frame = modulo(layer.frame + trunc(time / (1000 / fps)), frames);
  layer.time = time % Math.abs(1000 / fps);
}

/** Reads a BackgroundLayer. */
export const backgroundLayer = instanceOf(BackgroundLayer, "a BackgroundLayer");

const NEW = new Signature("Background", required("layers", listOf(backgroundLayer)), required("color", color));

/** A colour and some layers. */
export class Background {
  /** By `z`. */
  readonly layers: BackgroundLayer[];
  #color: Color;

  constructor(layers: Iterable<BackgroundLayer>, color: ColorLike);
  constructor(...args: Args<typeof NEW>);
  constructor(...args: unknown[]) {
    [this.layers, this.#color] = NEW.read(args);
    this.layers.sort((a, b) => a.z - b.z);
  }

  /** What shows where no layer does. Its alpha is ignored. */
  get color(): Color {
    return this.#color;
  }
  set color(value: ColorLike) {
    this.#color = color(value, "Background: color");
  }
}

/** Reads a Background. */
export const background = instanceOf(Background, "a Background");
