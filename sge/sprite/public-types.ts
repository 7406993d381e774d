// The types that `sge.gfx` and `sge/sprite` both pass on.
export type { Shader } from "./edits.js";
export type {
  DrawOptions,
  DrawTextOptions,
  ImageOptions,
  LineOptions,
  RectangleOptions,
  RotateOptions,
  SaveOptions,
  ScaleMethodOptions,
  ScaleOptions,
  ScreenshotOptions,
  ShapeOptions,
  SpriteAttributes,
  SpriteOptions,
  TextOptions,
  TilesetOptions,
  TweenOptions,
} from "./options.js";
export type { TileGridOptions } from "./tile-grid.js";
