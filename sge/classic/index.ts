// The flat API of SGE 0.9.1 and 0.6.0.
import { get_hat_x, get_hat_y } from "../input/joystick.js";

export { View } from "../game/api/view.js";
export {
  get_axes as get_joystick_axes,
  get_axis as get_joystick_axis,
  get_buttons as get_joystick_buttons,
  get_hats as get_joystick_hats,
  get_id as get_joystick_id,
  get_joysticks,
  get_name as get_joystick_name,
  get_pressed as get_joystick_button_pressed,
  get_trackballs as get_joystick_trackballs,
} from "../input/joystick.js";
export { get_pressed as get_key_pressed } from "../input/keyboard.js";
export { get_pressed as get_mouse_button_pressed } from "../input/mouse.js";
export { ALIGN_BOTTOM, ALIGN_CENTER, ALIGN_LEFT, ALIGN_MIDDLE, ALIGN_RIGHT, ALIGN_TOP } from "../text/painted-text.js";
export { Background, BackgroundLayer, type BackgroundLayerOptions } from "./background.js";
export { get_text_entry, show_message, type MessageOptions, type TextEntryOptions } from "./dialog.js";
export { font_directories, image_directories, music_directories, sound_directories } from "./directories.js";
export {
  Font,
  type FontArguments,
  type FontOptions,
  type SpriteFontArguments,
  type SpriteFontOptions,
  type TextSizeArguments,
} from "./font.js";
export { Game, type GameOptions } from "./game.js";
export { Mouse } from "./mouse.js";
export { Room, type RoomEndOptions, type RoomOptions } from "./room.js";
export { Music, Sound } from "./sound.js";
export { Sprite } from "./sprite.js";
export { StellarClass, type StellarOptions } from "./stellar-class.js";

/** Gives a hat's position as `[x, y]`, each -1 (left or up), 0 or 1. */
export function get_joystick_hat(joystick: number | string, hat: number): [number, number] {
  return [get_hat_x(joystick, hat), get_hat_y(joystick, hat)];
}
