// `sge.dsp`
export type { AnyGame, AnyGameOptions, PauseOptions, RegulateSpeedOptions } from "./game/api/any-game.js";
export type { AnyObject, CollisionOptions } from "./game/api/any-object.js";
export type { AnyRoom, AnyRoomOptions } from "./game/api/any-room.js";
export { fullscreen_mode_ok, list_fullscreen_modes } from "./game/api/fullscreen.js";
export { Game, type GameOptions } from "./game/api/game.js";
export { Mouse } from "./game/api/mouse.js";
export type { AnyObjectOptions } from "./game/api/object-arguments.js";
export { Object, type ObjectOptions } from "./game/api/object.js";
export type {
  ProjectLineOptions,
  ProjectOptions,
  ProjectRectangleOptions,
  ProjectShapeOptions,
  ProjectTextOptions,
  WindowLineOptions,
  WindowOptions,
  WindowRectangleOptions,
  WindowShapeOptions,
  WindowTextOptions,
} from "./game/api/projection-arguments.js";
export { Room, type RoomOptions, type TransitionOptions } from "./game/api/room.js";
export { View, type ViewOptions } from "./game/api/view.js";
export type { InputHandlers, WindowHandlers } from "./game/events/handlers.js";
