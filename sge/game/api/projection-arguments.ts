// The arguments of the `project_` methods. Rooms and games take the same ones, with `z` in different places.
import { coordinate, unbounded } from "../../core/readers.js";
import { optional, required } from "../../core/signature.js";
import type { BlendModeLike } from "../../draw/blend-mode.js";
import type { ColorLike } from "../../draw/color.js";
import type { BaseSprite } from "../../sprite/base-sprite.js";
import { numbers } from "../../sprite/parameters.js";
import type { TileGrid } from "../../sprite/tile-grid.js";
import type { BaseFont } from "../../text/base-font.js";

/** The optional arguments of `project_dot` and `project_sprite`, which every other projection takes too. */
export interface ProjectOptions {
  /** How it is blended with what is behind it. Default: `null`, which is `BLEND_NORMAL`. */
  blend_mode?: BlendModeLike;
}

/** The optional arguments of `project_line` and `project_polyline`. */
export interface ProjectLineOptions extends ProjectOptions {
  /** The line's thickness, in pixels. Default: 1. */
  thickness?: number;
  /** Whether the line's edges are smooth. Default: `false`. */
  anti_alias?: boolean;
}

/** The optional arguments of `project_rectangle`. */
export interface ProjectRectangleOptions extends ProjectOptions {
  /** The colour inside. Default: `null`, which is none. */
  fill?: ColorLike | null;
  /** The colour of the outline. Default: `null`, which is none. */
  outline?: ColorLike | null;
  /** The outline's thickness, in pixels. Default: 1. */
  outline_thickness?: number;
}

/** The optional arguments of `project_ellipse`, `project_circle` and `project_polygon`. */
export interface ProjectShapeOptions extends ProjectRectangleOptions {
  /** Whether the shape's edges are smooth. Default: `false`. */
  anti_alias?: boolean;
}

/** The optional arguments of `project_text`. */
export interface ProjectTextOptions extends ProjectOptions {
  /** The width at which lines are broken, in pixels. Default: `null`, which is no limit. */
  width?: number | null;
  /** The height of the text's box, in pixels. Default: `null`, which is the text's own. */
  height?: number | null;
  /** The colour of the letters. Default: white, and black in the flat API. */
  color?: ColorLike;
  /** Whether `x` is the box's `"left"`, `"center"` or `"right"`; or an `ALIGN_` constant. Default: `"left"`. */
  halign?: string | number;
  /** Whether `y` is the box's `"top"`, `"middle"` or `"bottom"`; or an `ALIGN_` constant. Default: `"top"`. */
  valign?: string | number;
  /** Whether the letters' edges are smooth. Default: `true`. */
  anti_alias?: boolean;
  /** The colour of an outline around the letters. Default: `null`, which is none. */
  outline?: ColorLike | null;
  /** The outline's thickness, in pixels. Default: 0. */
  outline_thickness?: number;
}

/** The optional arguments of `Game.project_dot` and `Game.project_sprite`. */
export interface WindowOptions extends ProjectOptions {
  /** The depth among the window's projections; higher is in front. Default: 0. */
  z?: number;
}

/** The optional arguments of `Game.project_line` and `Game.project_polyline`. */
export interface WindowLineOptions extends ProjectLineOptions, WindowOptions {}

/** The optional arguments of `Game.project_rectangle`. */
export interface WindowRectangleOptions extends ProjectRectangleOptions, WindowOptions {}

/** The optional arguments of `Game.project_ellipse`, `project_circle` and `project_polygon`. */
export interface WindowShapeOptions extends ProjectShapeOptions, WindowOptions {}

/** The optional arguments of `Game.project_text`. */
export interface WindowTextOptions extends ProjectTextOptions, WindowOptions {}

/** A position, by name. */
export interface PositionArguments {
  /** The distance from the left, in pixels. */
  x: number;
  /** The distance from the top, in pixels. */
  y: number;
}

/** A rectangle, by name. */
export interface BoxArguments extends PositionArguments {
  /** The width, in pixels. */
  width: number;
  /** The height, in pixels. */
  height: number;
}

/** A circle, by name. */
export interface CircleArguments extends PositionArguments {
  /** The radius, in pixels. */
  radius: number;
}

/** The ends of a line, by name. */
export interface EndArguments {
  /** The first end's distance from the left, in pixels. */
  x1: number;
  /** The first end's distance from the top, in pixels. */
  y1: number;
  /** The second end's distance from the left, in pixels. */
  x2: number;
  /** The second end's distance from the top, in pixels. */
  y2: number;
}

/** The corners of a path, by name. */
export interface PathArguments {
  /** The corners, each as `[x, y]` in pixels. */
  points: Iterable<readonly number[]>;
}

/** The colour of a dot or a line, by name. */
export interface ColorArgument {
  /** The colour to draw with. */
  color: ColorLike;
}

/** The depth of a projection in a room, by name. */
export interface DepthArgument {
  /** The depth among the room's objects; higher is in front. */
  z: number;
}

/** A frame of a sprite and its position, by name. */
export interface SpriteArguments<Given = BaseSprite | TileGrid> extends PositionArguments {
  /** The sprite or tile grid to draw. */
  sprite: Given;
  /** The number of the frame to draw. */
  image: number;
}

/** A text and its position, by name. */
export interface TextArguments<Given = BaseFont> extends PositionArguments {
  /** The font to draw with. */
  font: Given;
  /** The text to draw. A number is drawn as its digits. */
  text: string | number;
}

/** A position, whose fraction counts once a view's position is taken off. */
export const XY = numbers(coordinate, "x", "y");
/** The ends of a line. */
export const ENDS = numbers(coordinate, "x1", "y1", "x2", "y2");
/** The size of a rectangle or an ellipse. */
export const SIZE = numbers(coordinate, "width", "height");
/** The size of a circle. */
export const RADIUS = required("radius", coordinate);
/** The depth of a projection in a room. */
export const Z = required("z", unbounded);
/** The depth of a projection on the window. */
export const WINDOW_Z = optional("z", unbounded, 0);
