// The public names: SGE 2.0's modules, the flat API, and our additions.
export * as anim from "./anim/index.js";
export * as files from "./files.js";
export * as formats from "./formats/index.js";
export * as snd from "./audio/index.js";
export * from "./classic/index.js";
export type { Canvas, CanvasImage, Context2D, Pixels } from "./core/canvas.js";
export { bases, class_defaults, type Bases } from "./core/classes.js";
export type {
  Audio,
  AudioOutput,
  Clock,
  Decoding,
  DeviceEvent,
  Display,
  GameWindow,
  JoystickInfo,
  WindowSettings,
} from "./core/devices.js";
export type { Dynamic } from "./core/dynamic.js";
export type { FileStatus, System } from "./core/system.js";
export { game, type CurrentGame, type CurrentMouse, type CurrentRoom, type GameTypes } from "./game.js";
export { OSError as IOError, OSError } from "./core/errors.js";
export * from "./draw/blend-constants.js";
export type { ColorLike } from "./draw/color.js";
export * as dsp from "./dsp.js";
export * as collision from "./game/api/collision-queries.js";
export * as gfx from "./gfx.js";
export {
  use_implementation,
  type CanvasProvider,
  type Files,
  type Implementation,
  type SystemFonts,
} from "./implementation.js";
export * as input from "./input/events.js";
export * as joystick from "./input/joystick.js";
export * as keyboard from "./input/keyboard.js";
export * as mouse from "./input/mouse.js";
export { s } from "./input/strings.js";

/** The name of this implementation of SGE. */
export const IMPLEMENTATION = "TypeScript SGE";
/** The scale methods beyond `"noblur"` and `"smooth"`. */
export const SCALE_METHODS: readonly string[] = ["scale2x"];
