// Transitions between rooms. Each wears away a screenshot of the old room, which is drawn over the new one.
import { round, trunc } from "../core/numbers.js";
import { notNegative, number, pairOf, positive } from "../core/readers.js";
import { BLEND_RGB_SUBTRACT, BLEND_RGBA_SUBTRACT, ONTO_OPAQUE, REPLACE } from "../draw/blend-mode.js";
import { blit, fillBox } from "../draw/blit.js";
import { PaintedShape, type Drawing } from "../draw/paint.js";
import { BLACK, pack } from "../draw/pixel.js";
import { resize } from "../draw/scale.js";
import { Circle, Path } from "../draw/shapes.js";
import type { Surface } from "../draw/surface.js";

/** What `transition_arg` can be. */
export type TransitionArgument = number | readonly number[] | null;

/** Changes a fresh copy of the screenshot. `progress` runs from 0 to 1, over `elapsed` milliseconds so far. */
type Effect = (image: Surface, progress: number, elapsed: number) => void;
type EffectMaker = (argument: TransitionArgument, width: number, height: number) => Effect;

const LABEL = "Room.start: transition_arg";

function subtract(image: Surface, color: number, mode: number): void {
  fillBox(image, 0, 0, image.width, image.height, color, mode);
}

function thin(image: Surface, share: number): void {
  subtract(image, round(255 * share) << 24, BLEND_RGBA_SUBTRACT);
}

const fade: Effect = (image, progress) => {
  const level = Math.min(255, round(510 * progress));
  subtract(image, pack(level, level, level, 0), BLEND_RGB_SUBTRACT);
  if (progress > 0.5) thin(image, 2 * progress - 1);
};

const pixelate: EffectMaker = (argument, width, height) => {
  const interval = notNegative((argument ?? 0) as number, LABEL);
  let [changedAt, kept] = [0, 1];
  return (image, progress, elapsed) => {
    if (progress < 0.9 && elapsed - changedAt > interval)
      [changedAt, kept] = [elapsed, Math.max(0.05, 1 - progress / 0.9)];
    const coarse = resize(image, Math.max(1, round(width * kept)), Math.max(1, round(height * kept)), null);
    blit(image, resize(coarse, width, height, null), 0, 0, REPLACE);
    if (progress >= 0.9) thin(image, 5 * (progress - 0.9));
  };
};

/** Erases from one side. `across` and `down` are the direction that it moves in. */
function wipe(across: number, down: number): EffectMaker {
  return (_, width, height) => (image, progress) => {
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
  return (_, width, height) => (image, progress) => {
    const [x, y] = [across < 0 ? width : 0, down < 0 ? height : 0];
    const corner = new Path([[x, y], [x + 2 * across * width * progress, y], [x, y + 2 * down * height * progress]], true); // prettier-ignore
    new PaintedShape(corner, BLACK, null, 0, true, BLEND_RGBA_SUBTRACT).drawOn(image, 0, 0);
  };
}

const wipeMatrix: EffectMaker = (argument, width, height) => {
  const [cellWidth, cellHeight] = pairOf(positive)((argument ?? [4, 4]) as number[], LABEL).map(Math.ceil);
  const columns = Math.ceil(width / cellWidth);
  const cells = Int32Array.from({ length: columns * Math.ceil(height / cellHeight) }, (_, i) => i);
  for (let i = cells.length - 1; i > 0; i--) {
    const other = Math.floor(Math.random() * (i + 1));
    [cells[i], cells[other]] = [cells[other], cells[i]];
  }
  return (image, progress) => {
    for (const cell of cells.subarray(0, trunc(cells.length * progress))) {
      fillBox(image, (cell % columns) * cellWidth, Math.floor(cell / columns) * cellHeight, cellWidth, cellHeight, 0);
    }
  };
};

function iris(closing: boolean): EffectMaker {
  return (argument, width, height) => {
    const [x, y] = pairOf(number)((argument ?? [width / 2, height / 2]) as number[], LABEL);
    const farthest = Math.sqrt(Math.max(x, width - x) ** 2 + Math.max(y, height - y) ** 2);
    return (image, progress) => {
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
  ["dissolve", () => thin],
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

/** A transition under way. Each frame is made from the time alone, so it looks the same at any frame rate. */
export class Transition implements Drawing {
  #elapsed = 0;

  private constructor(
    private readonly effect: Effect,
    private readonly screenshot: Surface,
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
    return make && duration > 0
      ? new Transition(make(argument, screen.width, screen.height), screen.copy(), duration)
      : null;
  }

  /** Lets time pass, and says whether it is still going. */
  advance(milliseconds: number): boolean {
    this.#elapsed += milliseconds;
    return this.#elapsed < this.duration;
  }

  drawOn(target: Surface): void {
    const image = this.screenshot.copy();
    this.effect(image, this.#elapsed / this.duration, this.#elapsed);
    blit(target, image, 0, 0, ONTO_OPAQUE);
    image.discard();
  }
}
