// Python's `colorsys`. Every component is from 0 to 1.
import { modulo } from "../../core/numbers.js";
import { tuple } from "../values.js";

/** A colour's three components, as a tuple. */
export type Components = [number, number, number];

/** The hue, and the least and the greatest channel. */
function measure(red: number, green: number, blue: number): Components {
  const [least, most] = [Math.min(red, green, blue), Math.max(red, green, blue)];
  if (least === most) return [0, least, most];
  const [r, g, b] = [red, green, blue].map((channel) => (most - channel) / (most - least));
  return [modulo((red === most ? b - g : green === most ? 2 + r - b : 4 + g - r) / 6, 1), least, most];
}

/** Hue, saturation and value. */
export function rgb_to_hsv(red: number, green: number, blue: number): Components {
  const [hue, least, most] = measure(red, green, blue);
  return tuple(hue, least === most ? 0 : (most - least) / most, most);
}

/** Hue, lightness and saturation. */
export function rgb_to_hls(red: number, green: number, blue: number): Components {
  const [hue, least, most] = measure(red, green, blue);
  const sum = least + most;
  return tuple(hue, sum / 2, least === most ? 0 : (most - least) / (sum <= 1 ? sum : 2 - sum));
}

/** Red, green and blue from hue, saturation and value. */
export function hsv_to_rgb(hue: number, saturation: number, value: number): Components {
  const sector = Math.trunc(6 * hue);
  const part = 6 * hue - sector;
  // How far below `value` a channel is in each sixth of the circle, as a share of the saturation.
  const falls = [0, part, 1, 1, 1 - part, 0];
  const channel = (offset: number): number => value * (1 - saturation * falls[modulo(sector + offset, 6)]);
  return tuple(channel(0), channel(4), channel(2));
}

/** Red, green and blue from hue, lightness and saturation. */
export function hls_to_rgb(hue: number, lightness: number, saturation: number): Components {
  const most = lightness <= 0.5 ? lightness * (1 + saturation) : lightness + saturation - lightness * saturation;
  const least = 2 * lightness - most;
  function channel(turn: number): number {
    const at = modulo(turn, 1);
    if (at >= 1 / 6 && at < 0.5) return most;
    return least + (most - least) * (at < 0.5 ? at : Math.max(0, 2 / 3 - at)) * 6;
  }
  return tuple(channel(hue + 1 / 3), channel(hue), channel(hue - 1 / 3));
}
