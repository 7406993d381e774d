// `sge.dsp`
export { fullscreen_mode_ok, Game, list_fullscreen_modes, type GameOptions } from "./game/game.js";
export { Mouse } from "./game/mouse.js";
export { GameObject as Object, type ObjectOptions } from "./game/object.js";
export { Room, type RoomOptions } from "./game/room.js";
export { View } from "./game/view.js";
