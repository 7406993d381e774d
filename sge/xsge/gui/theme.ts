// Sets the default theme up, and draws frames with whatever theme is set.
import { gfx } from "../../index.js";
import { packagedFont } from "../../text/font.js";
import { paintTheme } from "./art.js";
import { variables } from "./bindings.js";
import { MADE_BY_INIT, PIECES, settings, type Frame, type Piece, type Strip, type Variables } from "./settings.js";

const REGULAR = "@expo-google-fonts/roboto/Roboto_400Regular.ttf";
const BOLD = "@expo-google-fonts/roboto/Roboto_700Bold.ttf";

/** The sprites that were painted here, as opposed to a game's. */
const ownSprites = new WeakSet<object>();

function defaultTheme(): Pick<Variables, (typeof MADE_BY_INIT)[number]> {
  const sprites = paintTheme();
  for (const sprite of Object.values(sprites)) ownSprites.add(sprite);
  const default_font = packagedFont(REGULAR, "Roboto", 16);
  const [button_font, title_font] = [16, 14].map((size) => packagedFont(BOLD, "Roboto Bold", size));
  return { ...sprites, default_font, textbox_font: default_font, button_font, title_font };
}

/** Gives every font and sprite of the theme its default. Call it before you change any of them. */
export function init(): void {
  Object.assign(variables, defaultTheme());
}

/** The variables, with a default for any font or sprite that has none yet. */
export function theme(): Variables {
  const missing = MADE_BY_INIT.filter((name) => settings[name] === null);
  if (missing.length > 0) {
    const defaults = defaultTheme();
    for (const name of missing) Reflect.set(variables, name, defaults[name]);
  }
  return settings;
}

/** The eight sprites of a frame. */
export function piecesOf(frame: Frame): Record<Piece, gfx.Sprite> {
  const sprites = theme();
  const entries = PIECES.map((piece) => [piece, sprites[`${frame}_${piece}_sprite`]]);
  return Object.fromEntries(entries) as Record<Piece, gfx.Sprite>;
}

/** Covers a rectangle with copies of a sprite, from its top-left corner on. */
export function tile(target: gfx.Sprite, piece: gfx.Sprite, x: number, y: number, width: number, height: number): void {
  if (width <= 0 || height <= 0 || piece.width === 0 || piece.height === 0) return;
  const area = new gfx.Sprite({ width, height });
  for (let top = 0; top < height; top += piece.height) {
    for (let left = 0; left < width; left += piece.width) area.draw_sprite(piece, 0, left, top);
  }
  target.draw_sprite(area, 0, x, y);
}

/** Draws a frame that fills a sprite, around a colour. */
export function drawFrame(target: gfx.Sprite, frame: Frame, fill: gfx.Color): void {
  const { width, height } = target;
  const { topleft, top, topright, left, right, bottomleft, bottom, bottomright } = piecesOf(frame);
  const inside = [width - left.width - right.width, height - top.height - bottom.height] as const;
  if (Math.min(...inside) > 0) target.draw_rectangle(left.width, top.height, ...inside, { fill });
  const across = (piece: gfx.Sprite, y: number, from: gfx.Sprite, to: gfx.Sprite): void =>
    tile(target, piece, from.width, y, width - from.width - to.width, piece.height);
  const down = (piece: gfx.Sprite, x: number, from: gfx.Sprite, to: gfx.Sprite): void =>
    tile(target, piece, x, from.height, piece.width, height - from.height - to.height);
  across(top, 0, topleft, topright);
  across(bottom, height - bottom.height, bottomleft, bottomright);
  down(left, 0, topleft, bottomleft);
  down(right, width - right.width, topright, bottomright);
  target.draw_sprite(topleft, 0, 0, 0);
  target.draw_sprite(topright, 0, width - topright.width, 0);
  target.draw_sprite(bottomleft, 0, 0, height - bottomleft.height);
  target.draw_sprite(bottomright, 0, width - bottomright.width, height - bottomright.height);
}

/** The middle of a control in the manner of xSGE 1, if the game has set one. */
function stripOf(control: Strip): gfx.Sprite | null {
  const strip = theme()[`${control}_sprite`];
  return ownSprites.has(strip) ? null : strip;
}

/** Draws a button or a text box that fills a sprite: as a frame, or as the game's strip between two ends. */
export function drawControl(target: gfx.Sprite, control: Strip, fill: gfx.Color): void {
  const strip = stripOf(control);
  if (strip === null) return drawFrame(target, control, fill);
  const { width, height } = target;
  const { left, right } = piecesOf(control);
  tile(target, strip, left.width, 0, width - left.width - right.width, height);
  tile(target, left, 0, 0, left.width, height);
  tile(target, right, width - right.width, 0, right.width, height);
}

/** The height of a button or a text box, in pixels: enough for a line of text and for its frame's pieces. */
export function controlHeight(control: "button" | "textbox"): number {
  const { topleft, top, topright, left, right, bottomleft, bottom, bottomright } = piecesOf(control);
  return (
    stripOf(control)?.height ??
    Math.max(
      top.height + settings[`${control}_font`].linesize + bottom.height,
      topleft.height + left.height + bottomleft.height,
      topright.height + right.height + bottomright.height,
    )
  );
}
