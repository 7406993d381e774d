// `sge/sprite`: the sprites of SGE 2.0, without the engine.
export * from "../draw/blend-constants.js";
export { Color, type ColorLike } from "../draw/color.js";
export { OSError, OSError as IOError } from "../core/errors.js";
export { use_implementation } from "../implementation.js";
export { Font } from "../text/font.js";
export type * from "./public-types.js";
export { Sprite } from "./sprite.js";
export { TileGrid } from "./tile-grid.js";
