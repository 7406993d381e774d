// The shapes that can be drawn, as things that scan themselves. Positions and sizes are whole pixels, but for `Path`.
import { round, trunc } from "../core/numbers.js";
import { scanCircle } from "./scan/circle.js";
import { scanEllipse } from "./scan/ellipse.js";
import { scanLine } from "./scan/line.js";
import { scanPolygon, type Point } from "./scan/polygon.js";
import type { Spans } from "./scan/spans.js";

/** A shape. `zoom` is 1, or the samples a pixel has each way when it is drawn smooth. Spans may overlap. */
export interface Shape {
  scanInside(spans: Spans, zoom: number): void;
  scanOutline(spans: Spans, zoom: number, thickness: number): void;
}

/** A box whose outline grows inward. It is never smoothed. */
export class Rectangle implements Shape {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly width: number,
    readonly height: number,
  ) {}

  scanInside(spans: Spans): void {
    spans.addBox(this.x, this.y, this.width, this.height);
  }

  scanOutline(spans: Spans, _zoom: number, thickness: number): void {
    const { x, y, width, height } = this;
    const sides = height - 2 * thickness;
    if (sides <= 0 || width <= 2 * thickness) {
      this.scanInside(spans);
      return;
    }
    spans.addBox(x, y, width, thickness);
    spans.addBox(x, y + thickness, thickness, sides);
    spans.addBox(x + width - thickness, y + thickness, thickness, sides);
    spans.addBox(x, y + height - thickness, width, thickness);
  }
}

/** The ellipse that fits a box. */
export class Ellipse implements Shape {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly width: number,
    readonly height: number,
  ) {}

  scanInside(spans: Spans, zoom: number): void {
    this.scanOutline(spans, zoom, Infinity);
  }

  scanOutline(spans: Spans, zoom: number, thickness: number): void {
    scanEllipse(spans, this.x * zoom, this.y * zoom, this.width * zoom, this.height * zoom, thickness * zoom);
  }
}

/** A circle around the top-left corner of a pixel. */
export class Circle implements Shape {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly radius: number,
  ) {}

  scanInside(spans: Spans, zoom: number): void {
    this.scanOutline(spans, zoom, this.radius);
  }

  scanOutline(spans: Spans, zoom: number, thickness: number): void {
    scanCircle(spans, this.x * zoom, this.y * zoom, this.radius * zoom, thickness * zoom);
  }
}

/** A smooth line one pixel thick runs through pixel centres and covers both end pixels, as Wu's does. */
function scanHairline(spans: Spans, zoom: number, [x1, y1]: Point, [x2, y2]: Point): void {
  const length = Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1));
  const center = (zoom - 1) / 2;
  const [overX, overY] = length === 0 ? [0, center] : [(center * (x2 - x1)) / length, (center * (y2 - y1)) / length];
  const sample = (position: number, over: number): number => Math.ceil(round(position * zoom) + center + over - 0.5);
  scanLine(spans, sample(x1, -overX), sample(y1, -overY), sample(x2, overX), sample(y2, overY), zoom);
}

/** A line, a polyline or, when closed, a polygon. Fractions of a pixel count only when it is smooth. */
export class Path implements Shape {
  constructor(
    readonly points: readonly Point[],
    readonly closed: boolean,
  ) {}

  scanInside(spans: Spans, zoom: number): void {
    scanPolygon(
      spans,
      this.points.map(([x, y]) => [trunc(x * zoom), trunc(y * zoom)]),
    );
  }

  scanOutline(spans: Spans, zoom: number, thickness: number): void {
    const { points } = this;
    for (let i = this.closed ? 0 : 1; i < points.length; i++) {
      const from = points[i === 0 ? points.length - 1 : i - 1];
      const to = points[i];
      if (zoom > 1 && thickness === 1) scanHairline(spans, zoom, from, to);
      else
        scanLine(
          spans,
          trunc(from[0] * zoom),
          trunc(from[1] * zoom),
          trunc(to[0] * zoom),
          trunc(to[1] * zoom),
          thickness * zoom,
        );
    }
  }
}

/** The line between two pixels. */
export function line(x1: number, y1: number, x2: number, y2: number): Path {
  return new Path([[x1, y1], [x2, y2]], false); // prettier-ignore
}
