import { nameClass } from "../../core/classes.js";
import { flag, notNegative, positive, string } from "../../core/readers.js";
import { nullable, optional, required, signature, type Call } from "../../core/signature.js";
import type { ColorLike } from "../../draw/color.js";
import type { BaseSprite } from "../../sprite/base-sprite.js";
import { graphic } from "../../sprite/graphic.js";
import * as p from "../../sprite/parameters.js";
import type { TileGrid } from "../../sprite/tile-grid.js";
import type { BaseFont } from "../../text/base-font.js";
import { ModernEngine } from "../loop/modern-engine.js";
import { passFieldsToSetters, setAttributes } from "../overrides.js";
import { STATE } from "../state.js";
import * as shared from "./any-game.js";
import type { Declared } from "./game-types.js";
import { Mouse } from "./mouse.js";
import type { Object } from "./object.js";
import * as a from "./projection-arguments.js";
import { Room } from "./room.js";

/** The optional arguments of `dsp.Game`, for a subclass's constructor to pass on. */
export interface GameOptions extends shared.AnyGameOptions {
  /** Whether fitting the window enlarges by whole factors only. Default: `false`. */
  scale_integer?: boolean;
  /** How images are scaled: `"noblur"`, `"smooth"` or `"scale2x"`. Default: `null`, which is `"noblur"`. */
  scale_method?: string | null;
  /** With `delta`, the frames a second that the game may reach, where 0 is no limit. Default: `null`, which is `fps`. */
  delta_max?: number | null;
  /** Whether collision events fire. Default: `true`. */
  collision_events_enabled?: boolean;
  /** The samples a second of the sound output. Default: 44100. */
  sampling_frequency?: number;
  /** Whether the sound output has two channels, and not one. Default: `true`. */
  stereo?: boolean;
}

const NEW = signature<GameOptions>("Game")(
  ...shared.DISPLAY,
  nullable("scale", notNegative),
  shared.SCALE_PROPORTIONAL,
  optional("scale_integer", flag, false),
  nullable("scale_method", string),
  ...shared.TIMING,
  nullable("delta_max", shared.frameLimit),
  ...shared.WINDOW,
  optional("collision_events_enabled", flag, true),
  optional("sampling_frequency", positive, 44100),
  optional("stereo", flag, true),
);
const PAUSE = signature<shared.PauseOptions>("pause")(nullable("sprite", graphic));
const DOT = signature<a.PositionArguments & a.ColorArgument & a.WindowOptions>("project_dot")(
  ...a.XY,
  p.COLOR,
  a.WINDOW_Z,
  p.BLEND_MODE,
);
const LINE = signature<a.EndArguments & a.ColorArgument & a.WindowLineOptions>("project_line")(
  ...a.ENDS,
  p.COLOR,
  a.WINDOW_Z,
  p.THICKNESS,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const RECTANGLE = signature<a.BoxArguments & a.WindowRectangleOptions>("project_rectangle")(
  ...a.XY,
  ...a.SIZE,
  a.WINDOW_Z,
  ...p.PAINT,
  p.BLEND_MODE,
);
const ELLIPSE = signature<a.BoxArguments & a.WindowShapeOptions>("project_ellipse")(
  ...a.XY,
  ...a.SIZE,
  a.WINDOW_Z,
  ...p.PAINT,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const CIRCLE = signature<a.CircleArguments & a.WindowShapeOptions>("project_circle")(
  ...a.XY,
  a.RADIUS,
  a.WINDOW_Z,
  ...p.PAINT,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const POLYLINE = signature<a.PathArguments & a.ColorArgument & a.WindowLineOptions>("project_polyline")(
  p.points(2),
  p.COLOR,
  a.WINDOW_Z,
  p.THICKNESS,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const POLYGON = signature<a.PathArguments & a.WindowShapeOptions>("project_polygon")(
  p.points(3),
  a.WINDOW_Z,
  ...p.PAINT,
  p.ANTI_ALIAS,
  p.BLEND_MODE,
);
const SPRITE = signature<a.SpriteArguments & a.WindowOptions>("project_sprite")(
  required("sprite", graphic),
  p.IMAGE,
  ...a.XY,
  a.WINDOW_Z,
  p.BLEND_MODE,
);
const TEXT = signature<a.TextArguments & a.WindowTextOptions>("project_text")(
  ...p.FONT_AND_TEXT,
  ...a.XY,
  a.WINDOW_Z,
  ...p.TEXT_LOOK,
  p.SMOOTH_TEXT,
  p.BLEND_MODE,
  ...p.TEXT_OUTLINE,
);

/** A game, as in SGE 2.0. Making one sets `sge.game`; its window opens at `start`. */
export class Game extends shared.AnyGame {
  static {
    nameClass(this, "Game");
  }

  /** How the window, views, objects and sprites are scaled: `"noblur"`, `"smooth"` or `"scale2x"`. `null` is `"noblur"`. */
  declare scale_method: string | null;
  /** The room that `start` begins in. */
  declare start_room: Room | null;
  /** The object that follows the pointer. It is in every room. */
  declare readonly mouse: Mouse;

  /** Makes a game whose screen has some size in pixels, and makes it `sge.game`. */
  constructor(width?: number, height?: number, options?: GameOptions);
  constructor(...args: Call<typeof NEW>);
  constructor(...args: unknown[]) {
    super(ModernEngine);
    this.__init__(...args);
  }

  /** Sets every attribute from the constructor's arguments. An override may set attributes before it calls this. */
  override __init__(...args: unknown[]): void {
    shared.initializeGame(this, Game.prototype, NEW.read(args));
    setAttributes(this, Game.prototype, { start_room: null, mouse: new Mouse() });
  }

  /** The running room. It is `null` until the game starts, which no handler sees, so its type leaves that out. */
  get current_room(): Declared<"room", Room> {
    return this[STATE].room as Declared<"room", Room>;
  }

  /** Plays the game from `start_room`. It resolves when the game has ended, and rejects with what a handler throws. */
  async start(): Promise<void> {
    if (this[STATE].running) throw new Error("The game is already running.");
    if (!(this.start_room instanceof Room)) throw new Error("Set game.start_room to a Room before starting the game.");
    passFieldsToSetters(this);
    await this[STATE].run();
  }

  /** Fires the room's `event_room_end`, and ends the game after the current frame. */
  end(): void {
    if (!this[STATE].running) return;
    this[STATE].running = false;
    this[STATE].room?.event_room_end();
  }

  /** Blocks until `unpause` or `end`, firing only paused events and showing `sprite`, or "Paused", in the middle. */
  pause(sprite?: BaseSprite | TileGrid | null | shared.PauseOptions): void;
  pause(...args: unknown[]): void {
    shared.pauseGame(this, PAUSE.read(args).sprite);
  }

  /** Draws one pixel on the window, over every view, in the next frame only. */
  project_dot(x: number, y: number, color: ColorLike, options?: a.WindowOptions): void;
  project_dot(...args: Call<typeof DOT>): void;
  project_dot(...args: unknown[]): void {
    this[STATE].projections.dot(DOT.read(args));
  }

  /** Draws a line on the window, over every view, in the next frame only. */
  project_line(x1: number, y1: number, x2: number, y2: number, color: ColorLike, options?: a.WindowLineOptions): void;
  project_line(...args: Call<typeof LINE>): void;
  project_line(...args: unknown[]): void {
    this[STATE].projections.line(LINE.read(args));
  }

  /** Draws a rectangle on the window, over every view, in the next frame only. */
  project_rectangle(x: number, y: number, width: number, height: number, options?: a.WindowRectangleOptions): void;
  project_rectangle(...args: Call<typeof RECTANGLE>): void;
  project_rectangle(...args: unknown[]): void {
    this[STATE].projections.rectangle(RECTANGLE.read(args));
  }

  /** Draws the ellipse that fits a rectangle on the window, over every view, in the next frame only. */
  project_ellipse(x: number, y: number, width: number, height: number, options?: a.WindowShapeOptions): void;
  project_ellipse(...args: Call<typeof ELLIPSE>): void;
  project_ellipse(...args: unknown[]): void {
    this[STATE].projections.ellipse(ELLIPSE.read(args));
  }

  /** Draws a circle around (x, y) on the window, over every view, in the next frame only. */
  project_circle(x: number, y: number, radius: number, options?: a.WindowShapeOptions): void;
  project_circle(...args: Call<typeof CIRCLE>): void;
  project_circle(...args: unknown[]): void {
    this[STATE].projections.circle(CIRCLE.read(args));
  }

  /** Draws lines from each point to the next on the window, over every view, in the next frame only. */
  project_polyline(points: Iterable<readonly number[]>, color: ColorLike, options?: a.WindowLineOptions): void;
  project_polyline(...args: Call<typeof POLYLINE>): void;
  project_polyline(...args: unknown[]): void {
    this[STATE].projections.polyline(POLYLINE.read(args));
  }

  /** Draws a polygon on the window, over every view, in the next frame only. */
  project_polygon(points: Iterable<readonly number[]>, options?: a.WindowShapeOptions): void;
  project_polygon(...args: Call<typeof POLYGON>): void;
  project_polygon(...args: unknown[]): void {
    this[STATE].projections.polygon(POLYGON.read(args));
  }

  /**
   * Draws frame `image` of a sprite, with its origin at (x, y), on the window, over every view, in the next frame
   * only.
   */
  project_sprite(sprite: BaseSprite | TileGrid, image: number, x: number, y: number, options?: a.WindowOptions): void;
  project_sprite(...args: Call<typeof SPRITE>): void;
  project_sprite(...args: unknown[]): void {
    this[STATE].projections.sprite(SPRITE.read(args));
  }

  /** Draws text, as `Sprite.draw_text` lays it out, on the window, over every view, in the next frame only. */
  project_text(font: BaseFont, text: string, x: number, y: number, options?: a.WindowTextOptions): void;
  project_text(...args: Call<typeof TEXT>): void;
  project_text(...args: unknown[]): void {
    this[STATE].projections.text(TEXT.read(args));
  }

  /** Fires in each frame in which the mouse overlaps an object. The directions are as in `Object.event_collision`. */
  event_mouse_collision(other: Object, xdirection: number, ydirection: number): void {}
}
