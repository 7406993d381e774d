// Transitions between rooms. Each wears away a screenshot of the old room, which is drawn over the new one.
import { suggest } from "../../core/errors.js";
import { round, trunc } from "../../core/numbers.js";
import { number, pairOf, positive } from "../../core/readers.js";
import { warnOnce } from "../../core/warnings.js";
import { BLEND_RGB_SUBTRACT, BLEND_RGBA_SUBTRACT, ONTO_OPAQUE, REPLACE } from "../../draw/blend-mode.js";
import { blit, fillBox } from "../../draw/blit.js";
import { PaintedShape, type Drawing } from "../../draw/paint.js";
import { BLACK, pack } from "../../draw/pixel.js";
import { resize } from "../../draw/scale.js";
import { Circle, Path } from "../../draw/shapes.js";
import type { Surface } from "../../draw/surface.js";

/** What `transition_arg` can be. */
export type TransitionArgument = number | readonly number[] | null;

/** How far a transition has come. */
interface Moment {
  /** From 0 to 1. */
  readonly progress: number;
  /** How much of that is new in this frame. */
  readonly step: number;
  /** In milliseconds. */
  readonly elapsed: number;
}

/** Changes the screenshot for one more frame. As in Python, the changes add up, and so do their roundings. */
type Effect = (image: Surface, moment: Moment) => void;
type EffectMaker = (argument: TransitionArgument, screenshot: Surface) => Effect;

const LABEL = "Room.start: transition_arg";

function fill(image: Surface, color: number, mode: number): void {
  fillBox(image, 0, 0, image.width, image.height, color, mode);
}

function makeTransparent(image: Surface, share: number): void {
  fill(image, Math.min(255, round(255 * share)) << 24, BLEND_RGBA_SUBTRACT);
}

/** Reads a pair for which, as in Python, anything false or empty means the default. */
function pairOr(argument: TransitionArgument, fallback: readonly number[]): readonly number[] {
  return !argument || (argument as number[]).length === 0 ? fallback : (argument as number[]);
}

const fade: Effect = (image, { progress, step }) => {
  const level = round(step * 2 * 255);
  if (progress < 0.5) fill(image, pack(level, level, level, 0), BLEND_RGB_SUBTRACT);
  else fill(image, pack(0, 0, 0, round(255 - (progress - 0.5) * 2 * 255)), REPLACE);
};

const dissolve: Effect = (image, { step }) => makeTransparent(image, step);

const pixelate: EffectMaker = (argument, screenshot) => {
  const interval = number((argument ?? 0) as number, LABEL);
  const [original, { width, height }] = [screenshot.copy(), screenshot];
  let changedAt = 0;
  return (image, { progress, step, elapsed }) => {
    if (progress >= 0.9) makeTransparent(image, 5 * step);
    if (progress >= 0.9 || elapsed - changedAt <= interval) return;
    changedAt = elapsed;
    const shrink = (length: number): number => Math.max(1, round(Math.max(length / 20, length * (1 - progress / 0.9))));
    const coarse = resize(original, shrink(width), shrink(height), null);
    blit(image, resize(coarse, width, height, null), 0, 0, REPLACE);
  };
};

/** Erases from one side. `across` and `down` are the direction that it moves in. */
function wipe(across: number, down: number): EffectMaker {
  return (_, { width, height }) =>
    (image, { progress }) => {
      const [w, h] = [across === 0 ? width : width * progress, down === 0 ? height : height * progress];
      fillBox(
        image,
        across < 0 ? trunc(width - w) : 0,
        down < 0 ? trunc(height - h) : 0,
        across < 0 ? width : trunc(w),
        down < 0 ? height : trunc(h),
        0,
      );
    };
}

/** Erases from one corner. */
function wipeDiagonally(across: number, down: number): EffectMaker {
  return (_, { width, height }) =>
    (image, { progress }) => {
      const [x, y] = [across < 0 ? width : 0, down < 0 ? height : 0];
      // Python measures this one wipe's way down by the screen's width.
      const reach = across > 0 && down > 0 ? Math.max(width, height) : height;
      const corner = new Path([[x, y], [x + 2 * across * width * progress, y], [x, y + 2 * down * reach * progress]], true); // prettier-ignore
      new PaintedShape(corner, BLACK, null, 0, true, BLEND_RGBA_SUBTRACT).drawOn(image, 0, 0);
    };
}

const wipeMatrix: EffectMaker = (argument, { width, height }) => {
  const [cellWidth, cellHeight] = pairOf(positive)(pairOr(argument, [4, 4]), LABEL).map(Math.ceil);
  const columns = Math.ceil(width / cellWidth);
  const cells = Int32Array.from({ length: columns * Math.ceil(height / cellHeight) }, (_, i) => i);
  for (let i = cells.length - 1; i > 0; i--) {
    const other = Math.floor(Math.random() * (i + 1));
    [cells[i], cells[other]] = [cells[other], cells[i]];
  }
  let erased = 0;
  return (image, { progress }) => {
    for (const cell of cells.subarray(erased, (erased = trunc(cells.length * progress)))) {
      fillBox(image, (cell % columns) * cellWidth, Math.floor(cell / columns) * cellHeight, cellWidth, cellHeight, 0);
    }
  };
};

function iris(closing: boolean): EffectMaker {
  return (argument, { width, height }) => {
    const [x, y] = pairOf(number)(pairOr(argument, [width / 2, height / 2]), LABEL);
    const farthest = Math.sqrt(Math.max(x, width - x) ** 2 + Math.max(y, height - y) ** 2);
    return (image, { progress }) => {
      const radius = trunc(farthest * (closing ? 1 - progress : progress));
      // Closing erases a ring that reaches past the corners.
      const outer = closing ? trunc(farthest) + 4 : radius;
      new PaintedShape(
        new Circle(round(x), round(y), outer),
        null,
        0,
        closing ? outer - radius : outer,
        false,
        REPLACE,
      ).drawOn(image, 0, 0);
    };
  };
}

const EFFECTS = new Map<string, EffectMaker>([
  ["fade", () => fade],
  ["dissolve", () => dissolve],
  ["pixelate", pixelate],
  ["wipe_left", wipe(-1, 0)],
  ["wipe_right", wipe(1, 0)],
  ["wipe_up", wipe(0, -1)],
  ["wipe_down", wipe(0, 1)],
  ["wipe_upleft", wipeDiagonally(-1, -1)],
  ["wipe_upright", wipeDiagonally(1, -1)],
  ["wipe_downleft", wipeDiagonally(-1, 1)],
  ["wipe_downright", wipeDiagonally(1, 1)],
  ["wipe_matrix", wipeMatrix],
  ["iris_in", iris(true)],
  ["iris_out", iris(false)],
]);

/** A transition under way. */
export class Transition implements Drawing {
  #elapsed = 0;

  private constructor(
    private readonly effect: Effect,
    private readonly image: Surface,
    private readonly duration: number,
  ) {}

  /** A transition from what `screen` shows; `null` for an unknown name or no time, as in Python. */
  static start(
    name: string | null,
    duration: number,
    argument: TransitionArgument,
    screen: Surface,
  ): Transition | null {
    const make = EFFECTS.get(name ?? "");
    if (name && !make) warnOnce(`There is no transition "${name}", so none shows. ${suggest(name, EFFECTS.keys())}`);
    return make && duration > 0 ? new Transition(make(argument, screen), screen.copy(), duration) : null;
  }

  /** Lets time pass, and says whether it is still going. */
  advance(milliseconds: number): boolean {
    const before = this.#elapsed / this.duration;
    const elapsed = (this.#elapsed += milliseconds);
    if (elapsed >= this.duration) return false;
    const progress = elapsed / this.duration;
    this.effect(this.image, { progress, step: progress - before, elapsed });
    return true;
  }

  drawOn(target: Surface): void {
    blit(target, this.image, 0, 0, ONTO_OPAQUE);
  }
}
