// A view's background colour and the layers behind all else. Far layers scroll slowly and so stand still in most frames:
// those are kept as one picture, which is copied in place of blending them again.
import { REPLACE } from "../../draw/blend-mode.js";
import { blit, fillBox } from "../../draw/blit.js";
import { FRAMES } from "../../draw/frames.js";
import { Surface } from "../../draw/surface.js";
import { STATE } from "../state.js";
import { drawLayer, type DrawnLayer } from "./layers.js";

/** How much the last frame counts in a layer's steadiness. */
const WEIGHT = 0.1;
/** Keeping a picture costs a copy, which a layer repays if it stands still in this share of the frames. */
const STEADY = 0.6;

/** All that decides what a layer draws. */
class Placement {
  layer!: DrawnLayer;
  x = 0;
  y = 0;
  /** The share of recent frames in which neither it nor anything behind it changed. */
  steadiness = 0;
  /** A TileGrid has none, since its tiles can change unseen. */
  #surface: Surface | null = null;
  #revision = 0;
  #repeats = 0;

  /** Takes a layer's new place, and says whether it draws just what it drew before. */
  update(layer: DrawnLayer, x: number, y: number): boolean {
    const { sprite, frame } = layer[STATE];
    const surface = FRAMES in sprite ? sprite[FRAMES].shown(frame) : null;
    const repeats = +layer.repeat_left + 2 * +layer.repeat_right + 4 * +layer.repeat_up + 8 * +layer.repeat_down;
    const isSame = surface === this.#surface && surface?.revision === this.#revision && repeats === this.#repeats;
    const isStill = x === this.x && y === this.y;
    this.layer = layer;
    this.x = x;
    this.y = y;
    this.#surface = surface;
    this.#revision = surface?.revision ?? 0;
    this.#repeats = repeats;
    return isSame && isStill;
  }
}

/** Draws one view's backdrop: `begin`, then `add` for each layer from the back, then `drawOn`. */
export class Backdrop {
  readonly #placements: Placement[] = [];
  #color = 0;
  #count = 0;
  /** How many of the layers so far are as in the last frame; -1 if not even the colour is. */
  #unchanged = 0;
  #kept: Surface | null = null;
  /** How many layers the kept picture has. */
  #keptLayers = 0;

  begin(color: number): void {
    this.#unchanged = color === this.#color ? 0 : -1;
    this.#color = color;
    this.#count = 0;
  }

  /** Adds a layer with its corner at (x, y) of the view. */
  add(layer: DrawnLayer, x: number, y: number): void {
    const placement = (this.#placements[this.#count] ??= new Placement());
    const isUnchanged = placement.update(layer, x, y) && this.#unchanged === this.#count;
    placement.steadiness += WEIGHT * (+isUnchanged - placement.steadiness);
    if (isUnchanged) this.#unchanged++;
    this.#count++;
  }

  drawOn(target: Surface): void {
    const { width, height } = target;
    const placements = this.#placements;
    placements.length = this.#count;
    const fits = this.#kept?.width === width && this.#kept.height === height;
    if (!fits || this.#unchanged < this.#keptLayers) this.#keptLayers = 0;
    if (this.#keptLayers > 0) blit(target, this.#kept!, 0, 0, REPLACE);
    else fillBox(target, 0, 0, width, height, this.#color);

    for (let i = this.#keptLayers; i < placements.length; i++) {
      const { layer, x, y, steadiness } = placements[i];
      drawLayer(target, layer, x, y);
      const isLastSteady = steadiness > STEADY && !(placements[i + 1]?.steadiness > STEADY);
      if (!isLastSteady) continue;
      if (!fits) this.#kept?.discard();
      blit((this.#kept = fits ? this.#kept! : new Surface(width, height)), target, 0, 0, REPLACE);
      this.#keptLayers = i + 1;
    }
  }
}
