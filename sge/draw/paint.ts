// Colours a shape's spans and blends them in. Each covered pixel is blended once, and no other is touched.
import { NORMAL, REPLACE } from "./blend-mode.js";
import { fillBox } from "./blit.js";
import { kernels, SCRATCH, SCRATCH_BYTES } from "./kernels.js";
import { lerp, weaken } from "./pixel.js";
import { FILL, isSimple, OUTLINE, OUTLINE_SAMPLE, resolveCoverage } from "./scan/coverage.js";
import { Spans } from "./scan/spans.js";
import { Rectangle, type Shape } from "./shapes.js";
import type { Surface } from "./surface.js";

/** Something that can be drawn on a surface with its coordinates shifted by whole pixels. */
export interface Drawing {
  drawOn(target: Surface, shiftX: number, shiftY: number): void;
}

/** Samples a pixel has each way in a smooth shape, as in the Python SGE. */
const SMOOTH_ZOOM = 4;
/** The scratch room has spans in its first half, and then the colour for each count of samples. */
const NUMBERS_AT_ONCE = SCRATCH_BYTES / 8;
const SHADES = SCRATCH + SCRATCH_BYTES / 2;

const samples = new Spans();
const spans = new Spans();
/** The source pixel for each coverage, and the call that worked it out. */
const shades = new Int32Array(SMOOTH_ZOOM ** 2 * OUTLINE_SAMPLE + 1);
const shadeCalls = new Float64Array(shades.length);
let call = 0;

/** Copies as many spans as fit, from some number on, to the scratch room, and says how many. */
function toScratch({ data, length }: Spans, first: number): number {
  const end = Math.min(length, first + NUMBERS_AT_ONCE);
  kernels().words.set(data.subarray(first, end), SCRATCH / 4);
  return (end - first) / 4;
}

/** Blends smooth samples that are simple, all in one colour. */
function blendSimpleSamples(target: Surface, color: number, mode: number): void {
  const { words } = kernels();
  for (let count = 1; count <= SMOOTH_ZOOM ** 2; count++)
    words[SHADES / 4 + count] = weaken(color, count / SMOOTH_ZOOM ** 2, mode);
  kernels().fillSmooth(mode, target.address(), target.width, SCRATCH, toScratch(samples, 0), SHADES);
}

function blendSpans(target: Surface, mode: number): void {
  const { data, length } = spans;
  if (length === 0) return;
  if (!target.fitsArena) {
    for (let i = 0; i < length; i += 4)
      fillBox(target, data[i + 1], data[i], data[i + 2] - data[i + 1], 1, data[i + 3], mode);
    return;
  }
  for (let first = 0; first < length; first += NUMBERS_AT_ONCE) {
    kernels().fillSpans(mode, target.address(), target.width, SCRATCH, toScratch(spans, first));
  }
}

/** A shape with its colours. The outline replaces the fill where they meet. */
export class PaintedShape implements Drawing {
  private readonly outline: number | null;
  private readonly mode: number;

  constructor(
    private readonly shape: Shape,
    private readonly fill: number | null,
    outline: number | null,
    private readonly thickness: number,
    private readonly smooth: boolean,
    mode: number,
  ) {
    this.outline = thickness > 0 ? outline : null;
    const opaque = ((fill ?? -1) & (this.outline ?? -1)) >>> 24 === 255;
    if (smooth) this.mode = mode === REPLACE ? NORMAL : mode;
    else this.mode = mode === NORMAL && opaque ? REPLACE : mode;
  }

  drawOn(target: Surface, shiftX: number, shiftY: number): void {
    const { shape, fill, outline, mode } = this;
    if (shape instanceof Rectangle && fill !== null && outline === null) {
      fillBox(target, shape.x + shiftX, shape.y + shiftY, shape.width, shape.height, fill, mode);
      return;
    }
    spans.reset(0 - shiftX, 0 - shiftY, target.width, target.height);
    if (mode === REPLACE) {
      // Replacing a pixel twice does no harm, so overlaps need no sorting out.
      this.scan(spans, 1, fill ?? 0, outline ?? 0);
    } else {
      const zoom = this.smooth ? SMOOTH_ZOOM : 1;
      samples.reset(spans.left * zoom, spans.top * zoom, target.width * zoom, target.height * zoom);
      this.scan(samples, zoom, FILL, OUTLINE);
      if (this.smooth && target.fitsArena && samples.length <= NUMBERS_AT_ONCE && isSimple(samples)) {
        blendSimpleSamples(target, samples.data[3] === FILL ? fill! : outline!, mode);
        return;
      }
      resolveCoverage(spans, samples, zoom);
      this.shadeSpans(zoom * zoom);
    }
    blendSpans(target, mode);
  }

  private scan(into: Spans, zoom: number, fillColor: number, outlineColor: number): void {
    into.color = fillColor;
    if (this.fill !== null) this.shape.scanInside(into, zoom);
    into.color = outlineColor;
    if (this.outline !== null) this.shape.scanOutline(into, zoom, this.thickness);
  }

  /** Replaces each span's coverage with the colour to blend. */
  private shadeSpans(samplesPerPixel: number): void {
    const { data, length } = spans;
    call++;
    for (let i = 3; i < length; i += 4) {
      const coverage = data[i];
      if (shadeCalls[coverage] !== call) {
        const outlined = Math.floor(coverage / OUTLINE_SAMPLE);
        const covered = outlined + (coverage % OUTLINE_SAMPLE);
        const color = outlined === 0 ? this.fill! : lerp(this.fill ?? 0, this.outline!, outlined / covered);
        shades[coverage] = weaken(color, covered / samplesPerPixel, this.mode);
        shadeCalls[coverage] = call;
      }
      data[i] = shades[coverage];
    }
  }
}
