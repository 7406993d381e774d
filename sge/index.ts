export * from "./draw/blend-constants.js";
export * as gfx from "./gfx.js";
export { OSError, OSError as IOError } from "./core/errors.js";
export { use_implementation } from "./implementation.js";
export { ALIGN_BOTTOM, ALIGN_CENTER, ALIGN_LEFT, ALIGN_MIDDLE, ALIGN_RIGHT, ALIGN_TOP } from "./text/painted-text.js";
export { font_directories, image_directories } from "./classic/directories.js";
export { Font } from "./classic/font.js";
export { Sprite } from "./classic/sprite.js";
