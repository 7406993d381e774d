// `sge.gfx`
export { Color } from "./draw/color.js";
export { Sprite } from "./sprite/sprite.js";
export { Font } from "./text/font.js";
