// The standard Canvas 2D types, as far as every provider has them. The library depends on no provider's own types.

/** Something that a context can draw. */
export interface CanvasImage {
  /** The width in pixels. */
  readonly width: number;
  /** The height in pixels. */
  readonly height: number;
}

/** Straight RGBA bytes with their size, such as an `ImageData`. */
export interface Pixels extends CanvasImage {
  /** Four bytes a pixel, row by row from the top. */
  readonly data: Uint8ClampedArray | Uint8Array;
}

/** A canvas of any provider. */
export interface Canvas extends CanvasImage {
  /** Gives the canvas's 2D context. */
  getContext(kind: "2d"): unknown;
}

/** A gradient of a context. */
export interface Gradient {
  addColorStop(offset: number, color: string): void;
}

/** The common members of `CanvasRenderingContext2D`. */
export interface Context2D {
  /** The colour, gradient or pattern of fills. */
  fillStyle: string | object;
  /** The colour, gradient or pattern of strokes. */
  strokeStyle: string | object;
  /** The opacity of all drawing, from 0 to 1. */
  globalAlpha: number;
  /** How drawing is combined with what is there, such as `"multiply"`. */
  globalCompositeOperation: string;
  /** Whether scaled images are filtered. */
  imageSmoothingEnabled: boolean;
  /** The width of strokes, in pixels. */
  lineWidth: number;
  /** The shape of a stroke's ends. */
  lineCap: string;
  /** The shape of a stroke's corners. */
  lineJoin: string;
  /** Where in the dash pattern a stroke begins, in pixels. */
  lineDashOffset: number;
  /** The longest pointed corner, in widths of the line. */
  miterLimit: number;
  /** How much shadows are blurred. */
  shadowBlur: number;
  /** The colour of shadows. */
  shadowColor: string;
  /** How far right shadows fall, in pixels. */
  shadowOffsetX: number;
  /** How far down shadows fall, in pixels. */
  shadowOffsetY: number;
  /** The font, as in CSS. */
  font: string;
  /** Which side of a text lies at its x. */
  textAlign: string;
  /** Which line of a text lies at its y. */
  textBaseline: string;
  /** Pushes the styles, the transform and the clip on a stack. */
  save(): void;
  /** Goes back to what `save` last pushed. */
  restore(): void;
  /** Moves the origin. */
  translate(x: number, y: number): void;
  /** Turns the axes clockwise, in radians. */
  rotate(radians: number): void;
  /** Stretches the axes. */
  scale(x: number, y: number): void;
  /** Multiplies the transform by a matrix. */
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  /** Replaces the transform. */
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  /** Empties the path. */
  beginPath(): void;
  /** Joins the path to where its last part began. */
  closePath(): void;
  /** Begins a new part of the path. */
  moveTo(x: number, y: number): void;
  /** Adds a straight line to the path. */
  lineTo(x: number, y: number): void;
  /** Adds a curve with one control point to the path. */
  quadraticCurveTo(cx: number, cy: number, x: number, y: number): void;
  /** Adds a curve with two control points to the path. */
  bezierCurveTo(c1x: number, c1y: number, c2x: number, c2y: number, x: number, y: number): void;
  /** Adds part of a circle to the path, with angles in radians. */
  arc(x: number, y: number, radius: number, start: number, end: number, counterclockwise?: boolean): void;
  /** Adds a rounded corner to the path. */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void;
  /** Adds part of an ellipse to the path, with angles in radians. */
  ellipse(x: number, y: number, rx: number, ry: number, turn: number, start: number, end: number, ccw?: boolean): void;
  /** Adds a rectangle to the path. */
  rect(x: number, y: number, width: number, height: number): void;
  /** Adds a rectangle with round corners to the path. */
  roundRect(x: number, y: number, width: number, height: number, radii?: number | number[]): void;
  /** Fills the path. */
  fill(rule?: "nonzero" | "evenodd"): void;
  /** Keeps later drawing inside the path. */
  clip(rule?: "nonzero" | "evenodd"): void;
  /** Outlines the path. */
  stroke(): void;
  /** Sets the lengths of dashes and gaps, in pixels. */
  setLineDash(lengths: number[]): void;
  /** Fills a rectangle. */
  fillRect(x: number, y: number, width: number, height: number): void;
  /** Outlines a rectangle. */
  strokeRect(x: number, y: number, width: number, height: number): void;
  /** Makes a rectangle transparent. */
  clearRect(x: number, y: number, width: number, height: number): void;
  /** Draws a text. */
  fillText(text: string, x: number, y: number, maxWidth?: number): void;
  /** Outlines a text. */
  strokeText(text: string, x: number, y: number, maxWidth?: number): void;
  /** Measures a text in the current font. */
  measureText(text: string): { readonly width: number };
  /** Makes a gradient along a line. */
  createLinearGradient(x0: number, y0: number, x1: number, y1: number): Gradient;
  /** Makes a gradient between two circles. */
  createRadialGradient(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number): Gradient;
  /** Makes a pattern that repeats an image. */
  createPattern(image: CanvasImage, repetition: string | null): object | null;
  /** Draws an image, or a part of it. */
  drawImage(image: CanvasImage, x: number, y: number, ...box: number[]): void;
  /** Makes transparent pixels of a size. */
  createImageData(width: number, height: number): Pixels;
  /** Reads the pixels of a rectangle. */
  getImageData(x: number, y: number, width: number, height: number): Pixels;
  /** Writes pixels, without blending. */
  putImageData(pixels: Pixels, x: number, y: number): void;
}
