// `sge.gfx`
export { Color } from "./draw/color.js";
export { Background, BackgroundLayer } from "./game/background.js";
export { Sprite } from "./sprite/sprite.js";
export { TileGrid } from "./sprite/tile-grid.js";
export { Font } from "./text/font.js";
