// Puts a frame in a window, through the graphics card or on the processor.
import type { Pixels } from "../../sge/core/canvas.js";
import { describe } from "../../sge/core/errors.js";
import type { Viewport } from "../../sge/core/viewport.js";
import { builtin } from "../node/builtin.js";
import { bufferOf, type SdlWindow } from "./bindings.js";

/** One of SDL's two renderers, or whichever of them turns out to be quicker. */
export type Renderer = "gpu" | "software" | "quicker";

const RENDERERS: readonly string[] = ["gpu", "software", "quicker"] satisfies Renderer[];
/** How many frames are timed on a renderer. The first few of them pay for its start. */
const TRIAL_FRAMES = 15;
/** A renderer that takes less than this for a frame, in milliseconds, is not worth leaving. */
const QUICK_ENOUGH = 2;

/** Without one of these devices, Linux emulates a graphics card, which is several times slower than SDL's own scaling. */
function mayHaveGpu(): boolean {
  return process.platform !== "linux" || ["/dev/dri", "/dev/nvidiactl", "/dev/dxg"].some(builtin("fs").existsSync);
}

/** The renderer that `SGE_RENDERER` names, or else the one that suits the machine. */
export function chooseRenderer(): Renderer {
  const name = process.env.SGE_RENDERER || (mayHaveGpu() ? "quicker" : "software");
  if (RENDERERS.includes(name)) return name as Renderer;
  throw new RangeError(`SGE_RENDERER is ${describe(name)}, but must be one of ${RENDERERS.join(", ")}.`);
}

/** The milliseconds that some work takes from the game. Waiting for the screen and other threads' work do not count. */
function costOf(work: () => void): number {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(usage);
  return Math.min(performance.now() - start, (user + system) / 1000);
}

/**
 * Shows frames. SDL does not say whether its GPU is a real one, and over a remote desktop it is not, so `quicker` times
 * the first frames of each size, and tries the other renderer only if they are slow.
 */
export class Presenter {
  /** The sizes and the smoothing that the costs are for. */
  #job = "";
  /** The costs of the frames of this trial; `null` once the choice is made. */
  #costs: number[] | null = null;
  /** What a frame cost on the renderer that was tried first. */
  #firstCost: number | null = null;
  #swapped = new Uint32Array(0);

  /** The window starts accelerated unless the renderer is `software`. */
  constructor(
    private readonly window: SdlWindow,
    private readonly renderer: Renderer,
  ) {}

  /** Stretches a picture over a part of the window, which is in the window's own pixels. */
  show(picture: Pixels, place: Viewport, smooth: boolean): void {
    if (this.renderer !== "quicker") return this.#render(picture, place, smooth);
    const job = `${picture.width} ${picture.height} ${place.width} ${place.height} ${smooth}`;
    if (job !== this.#job) [this.#job, this.#costs, this.#firstCost] = [job, [], null];
    if (this.#costs?.length === TRIAL_FRAMES) this.#judge(this.#costs.sort((a, b) => a - b)[TRIAL_FRAMES >> 1]);
    if (this.#costs === null) this.#render(picture, place, smooth);
    else this.#costs.push(costOf(() => this.#render(picture, place, smooth)));
  }

  #judge(cost: number): void {
    const first = this.#firstCost;
    const change = cost > (first ?? QUICK_ENOUGH);
    if (change) this.window.setAccelerated(!this.window.accelerated);
    this.#costs = change && first === null ? [] : null;
    this.#firstCost = cost;
  }

  #render({ width, height, data }: Pixels, dstRect: Viewport, smooth: boolean): void {
    const options = { scaling: smooth ? "linear" : "nearest", dstRect };
    if (this.window.accelerated) this.window.render(width, height, 4 * width, "rgba32", bufferOf(data), options);
    else this.window.render(width, height, 4 * width, "rgb888", bufferOf(this.#inScreenOrder(data)), options);
  }

  /** SDL would swap red and blue after it has stretched the picture, which in a large window doubles the cost. */
  #inScreenOrder({ buffer, byteOffset, length }: Pixels["data"]): Uint32Array {
    const pixels = new Uint32Array(buffer, byteOffset, length / 4);
    if (this.#swapped.length !== pixels.length) this.#swapped = new Uint32Array(pixels.length);
    const swapped = this.#swapped;
    for (let i = 0; i < pixels.length; i++) {
      const pixel = pixels[i];
      swapped[i] = ((pixel & 0xff) << 16) | (pixel & 0xff00) | ((pixel >> 16) & 0xff);
    }
    return swapped;
  }
}
