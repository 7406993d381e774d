import { KEY_NAMES, MOUSE_BUTTONS } from "./key-names.js";

const WORDS = `center top bottom white silver gray black red lime blue maroon green navy yellow fuchsia aqua olive purple teal
  noblur smooth f0 wheel_up wheel_down wheel_left wheel_right axis0 button hat_left hat_right hat_center_x hat_up hat_down
  hat_center_y trackball_left trackball_right trackball_up trackball_down fade dissolve pixelate wipe_left wipe_right wipe_up
  wipe_down wipe_upleft wipe_upright wipe_downleft wipe_downright wipe_matrix iris_in iris_out hexagonal isohex isometric orthogonal`;

/** `sge.s`: the strings that SGE gives a meaning, each under its own name. Digits and `break` have a `_` before them. */
export const s: Readonly<Record<string, string>> = Object.freeze(
  Object.fromEntries(
    [...KEY_NAMES, ...MOUSE_BUTTONS, ...WORDS.split(/\s+/)].map((word) => [word.replace(/^(?=\d|break$)/, "_"), word]),
  ),
);
