// The default theme's sprites. Each control is painted whole, at a small size, and then cut into the pieces that stretch.
import { clamp } from "../../core/numbers.js";
import { pack } from "../../draw/pixel.js";
import { gfx } from "../../index.js";
import { PIECES, type Frame, type SpriteName } from "./settings.js";

const INK = "#23262d";
const TITLE_BAR = "#343a46";
const FACE = "#5e5e5e";
const FIELD = "#c8c8c8";
const ACCENT = "#3d9bff";
const DEEP_ACCENT = "#1666c5";

/** The distance from a point to the edge of a shape, in pixels. It is negative inside. */
type Shape = (x: number, y: number) => number;
type Art = Partial<Record<SpriteName, gfx.Sprite>>;

function box(left: number, top: number, width: number, height: number, radius: number): Shape {
  return (x, y) => {
    const across = Math.abs(x - left - width / 2) - width / 2 + radius;
    const down = Math.abs(y - top - height / 2) - height / 2 + radius;
    return Math.sqrt(Math.max(0, across) ** 2 + Math.max(0, down) ** 2) + Math.min(0, Math.max(across, down)) - radius;
  };
}

/** A line two pixels thick, with round ends. */
function stroke(x1: number, y1: number, x2: number, y2: number): Shape {
  const [across, down] = [x2 - x1, y2 - y1];
  return (x, y) => {
    const along = clamp(((x - x1) * across + (y - y1) * down) / (across ** 2 + down ** 2), 0, 1);
    return Math.sqrt((x - x1 - along * across) ** 2 + (y - y1 - along * down) ** 2) - 1;
  };
}

/** A sprite with some shapes painted over one another, each with smooth edges. */
function paint(width: number, height: number, ...layers: [color: string, shape: Shape][]): gfx.Sprite {
  const sprite = new gfx.Sprite({ width, height });
  for (const [name, shape] of layers) {
    const { red, green, blue } = new gfx.Color(name);
    const pixels = new Int32Array(width * height).map((_, i) => {
      const coverage = Math.min(1, 0.5 - shape((i % width) + 0.5, Math.floor(i / width) + 0.5));
      return coverage > 0 ? pack(red, green, blue, Math.round(255 * coverage)) : 0;
    });
    sprite.draw_sprite(gfx.Sprite.from_rgba(width, height, new Uint8Array(pixels.buffer)), 0, 0, 0);
  }
  return sprite;
}

function cut(whole: gfx.Sprite, x: number, y: number, width: number, height: number): gfx.Sprite {
  const piece = new gfx.Sprite({ width, height });
  piece.draw_sprite(whole, 0, -x, -y);
  return piece;
}

/** The width and height of a frame's pieces, in pixels. The left and the right have the same. */
interface Sizes {
  readonly topCorner: readonly [number, number];
  readonly bottomCorner: readonly [number, number];
  readonly top: number;
  readonly bottom: number;
  readonly side: number;
}

/** Cuts a frame up. Its edges come from the first column and the first row past the top-left corner. */
function piecesOf(frame: Frame, whole: gfx.Sprite, { topCorner, bottomCorner, top, bottom, side }: Sizes): Art {
  const { width, height } = whole;
  const [column, row] = topCorner;
  const places: [number, number, number, number][] = [
    [0, 0, ...topCorner],
    [column, 0, 1, top],
    [width - topCorner[0], 0, ...topCorner],
    [0, row, side, 1],
    [width - side, row, side, 1],
    [0, height - bottomCorner[1], ...bottomCorner],
    [column, height - bottom, 1, bottom],
    [width - bottomCorner[0], height - bottomCorner[1], ...bottomCorner],
  ];
  return Object.fromEntries(PIECES.map((piece, i) => [`${frame}_${piece}_sprite`, cut(whole, ...places[i])]));
}

function windowArt(): Art {
  const whole = paint(
    23,
    33,
    [INK, box(0, 0, 23, 40, 6)],
    ["#596173", box(1, 1, 21, 31, 5)],
    [TITLE_BAR, box(1, 2, 21, 30, 5)],
    [TITLE_BAR, box(1, 20, 21, 12, 0)],
    [ACCENT, box(4, 26, 15, 2, 0)],
  );
  return piecesOf("window_border", whole, { topCorner: [11, 28], bottomCorner: [4, 4], top: 28, bottom: 4, side: 4 });
}

/** `rim` is the outline, and `top` and `bottom` are the lines inside it. */
function buttonArt(
  frame: "button" | "button_selected" | "button_pressed",
  rim: string,
  top: string,
  bottom: string,
): Art {
  const whole = paint(
    21,
    24,
    [rim, box(0, 0, 21, 24, 5)],
    [top, box(1, 1, 19, 16, 4)],
    [bottom, box(1, 7, 19, 16, 4)],
    [FACE, frame === "button" ? box(1, 2, 19, 20, 4) : box(2, 2, 17, 20, 3)],
  );
  const sizes: Sizes = { topCorner: [10, 9], bottomCorner: [10, 9], top: 2, bottom: 2, side: 10 };
  return { ...piecesOf(frame, whole, sizes), [`${frame}_sprite`]: cut(whole, 10, 0, 1, 24) };
}

function textBoxArt(): Art {
  const whole = paint(
    9,
    24,
    [INK, box(0, 0, 9, 24, 3)],
    ["#969696", box(1, 1, 7, 22, 2)],
    [FIELD, box(1, 2, 7, 21, 2)],
  );
  const sizes: Sizes = { topCorner: [4, 5], bottomCorner: [4, 5], top: 5, bottom: 5, side: 4 };
  return { ...piecesOf("textbox", whole, sizes), textbox_sprite: cut(whole, 4, 0, 1, 24) };
}

function toggleArt(): Art {
  const toggle = (radius: number, fill: string, ...marks: Shape[]): gfx.Sprite =>
    paint(
      16,
      16,
      [INK, box(0, 0, 16, 16, radius)],
      [fill, box(1, 1, 14, 14, radius - 1)],
      ...marks.map((mark): [string, Shape] => ["white", mark]),
    );
  return {
    checkbox_off_sprite: toggle(3, "#e4e4e4"),
    checkbox_on_sprite: toggle(3, DEEP_ACCENT, stroke(4, 8.5, 6.75, 11.25), stroke(6.75, 11.25, 12, 5)),
    radiobutton_off_sprite: toggle(8, "#e4e4e4"),
    radiobutton_on_sprite: toggle(8, DEEP_ACCENT, box(5, 5, 6, 6, 3)),
  };
}

function progressBarArt(): Art {
  const container = paint(11, 24, [INK, box(0, 0, 11, 24, 5)], [TITLE_BAR, box(1, 1, 9, 22, 4)]);
  const bar = paint(
    5,
    18,
    ["#8cc4ff", box(0, 0, 5, 12, 2)],
    [DEEP_ACCENT, box(0, 6, 5, 12, 2)],
    [ACCENT, box(0, 1, 5, 15, 2)],
  );
  return {
    progressbar_container_left_sprite: cut(container, 0, 0, 5, 24),
    progressbar_container_sprite: cut(container, 5, 0, 1, 24),
    progressbar_container_right_sprite: cut(container, 6, 0, 5, 24),
    progressbar_left_sprite: cut(bar, 0, 0, 2, 18),
    progressbar_sprite: cut(bar, 2, 0, 1, 18),
    progressbar_right_sprite: cut(bar, 3, 0, 2, 18),
  };
}

/** Paints every sprite of the default theme. Their sizes are xSGE's, which games' layouts depend on. */
export function paintTheme(): Record<SpriteName, gfx.Sprite> {
  return {
    ...windowArt(),
    ...buttonArt("button", INK, "#858585", "#484848"),
    ...buttonArt("button_selected", DEEP_ACCENT, "#8cc4ff", ACCENT),
    ...buttonArt("button_pressed", INK, INK, DEEP_ACCENT),
    ...textBoxArt(),
    ...toggleArt(),
    ...progressBarArt(),
  } as Record<SpriteName, gfx.Sprite>;
}
