// `sge.gfx`
export { Color } from "./draw/color.js";
export { Background, BackgroundLayer } from "./game/api/background.js";
export type * from "./sprite/public-types.js";
export { Sprite } from "./sprite/sprite.js";
export { TileGrid } from "./sprite/tile-grid.js";
export { SpriteBatch, type BatchOptions, type Camera } from "./styled/batch.js";
export type { Look } from "./styled/look.js";
export { Palette } from "./styled/palette.js";
export { draw_styled, Style, type StyledOptions, type StyleOptions } from "./styled/style.js";
export { Font } from "./text/font.js";
export type {
  FontName,
  FontOptions,
  MeasureArguments,
  MeasureOptions,
  SpriteFontOptions,
  TextBoxOptions,
} from "./text/base-font.js";
export type { FontArguments, SpriteFontArguments } from "./text/font.js";
export type { Characters } from "./text/sprite-face.js";
