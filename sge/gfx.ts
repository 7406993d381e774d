// `sge.gfx`
export { Color } from "./draw/color.js";
export { Background, BackgroundLayer } from "./game/background.js";
export { Sprite } from "./sprite/sprite.js";
export { TileGrid } from "./sprite/tile-grid.js";
export { SpriteBatch } from "./styled/batch.js";
export { Palette } from "./styled/palette.js";
export { draw_styled, Style } from "./styled/style.js";
export { Font } from "./text/font.js";
