// `sge/xsge/tiled`
export { Decoration, Ellipse, Point, Polygon, Polyline, Rectangle } from "./classes.js";
export { load, type LoadArguments, type LoadOptions } from "./load.js";
export * from "./steps.js";
