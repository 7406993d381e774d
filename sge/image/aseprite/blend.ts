// Aseprite's blend modes, which are those of the W3C's compositing standard and three more, rounded as Aseprite rounds.
import { RGB_BITS, withAlpha } from "../../draw/pixel.js";

/** Gives the colour, without alpha, of a layer's pixel on an opaque backdrop. */
type Mix = (backdrop: number, source: number) => number;
type Rgb = number[];

/** `a * b / 255`, rounded. */
export function multiply(a: number, b: number): number {
  const product = a * b + 128;
  return (product + (product >> 8)) >> 8;
}

function divide(a: number, b: number): number {
  return a === 0 ? 0 : a >= b ? 255 : Math.floor((255 * a + (b >> 1)) / b);
}

function screen(a: number, b: number): number {
  return a + b - multiply(a, b);
}

function hardLight(backdrop: number, source: number): number {
  return source < 128 ? multiply(backdrop, 2 * source) : screen(backdrop, 2 * source - 255);
}

function softLight(backdrop: number, source: number): number {
  const [base, strength] = [backdrop / 255, (2 * source) / 255 - 1];
  const lightened = base <= 0.25 ? ((16 * base - 12) * base + 4) * base : Math.sqrt(base);
  return Math.round(255 * (base + strength * (strength <= 0 ? base * (1 - base) : lightened - base)));
}

/** Applies a function to the red, the green and the blue of two pixels. */
function byChannel(mix: (backdrop: number, source: number) => number): Mix {
  return (a, b) =>
    mix(a & 255, b & 255) | (mix((a >> 8) & 255, (b >> 8) & 255) << 8) | (mix((a >> 16) & 255, (b >> 16) & 255) << 16);
}

function luminosity([red, green, blue]: Rgb): number {
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}

function saturation(color: Rgb): number {
  return Math.max(...color) - Math.min(...color);
}

function withSaturationOf(model: Rgb, color: Rgb): Rgb {
  const [least, range, wanted] = [Math.min(...color), saturation(color), saturation(model)];
  return color.map((channel) => (range > 0 ? ((channel - least) * wanted) / range : 0));
}

/** A colour that would leave the range is drawn toward the grey of the same luminosity. */
function withLuminosityOf(model: Rgb, color: Rgb): Rgb {
  const lift = luminosity(model) - luminosity(color);
  let moved = color.map((channel) => channel + lift);
  const [grey, least, most] = [luminosity(moved), Math.min(...moved), Math.max(...moved)];
  if (least < 0) moved = moved.map((channel) => grey + ((channel - grey) * grey) / (grey - least));
  if (most > 1) moved = moved.map((channel) => grey + ((channel - grey) * (1 - grey)) / (most - grey));
  return moved;
}

/** Applies a function to two colours whose channels are from 0 to 1. */
function byColor(mix: (backdrop: Rgb, source: Rgb) => Rgb): Mix {
  const toRgb = (pixel: number): Rgb => [(pixel & 255) / 255, ((pixel >> 8) & 255) / 255, ((pixel >> 16) & 255) / 255];
  return (a, b) => mix(toRgb(a), toRgb(b)).reduce((pixel, channel, i) => pixel | ((255 * channel) << (8 * i)), 0);
}

/** The modes after "normal", in the order of their numbers in a file. */
const MIXES = {
  multiply: byChannel(multiply),
  screen: byChannel(screen),
  overlay: byChannel((backdrop, source) => hardLight(source, backdrop)),
  darken: byChannel(Math.min),
  lighten: byChannel(Math.max),
  colorDodge: byChannel((backdrop, source) => divide(backdrop, 255 - source)),
  colorBurn: byChannel((backdrop, source) => 255 - divide(255 - backdrop, source)),
  hardLight: byChannel(hardLight),
  softLight: byChannel(softLight),
  difference: byChannel((backdrop, source) => Math.abs(backdrop - source)),
  exclusion: byChannel((backdrop, source) => backdrop + source - 2 * multiply(backdrop, source)),
  hue: byColor((backdrop, source) => withLuminosityOf(backdrop, withSaturationOf(backdrop, source))),
  saturation: byColor((backdrop, source) => withLuminosityOf(backdrop, withSaturationOf(source, backdrop))),
  color: byColor(withLuminosityOf),
  luminosity: byColor((backdrop, source) => withLuminosityOf(source, backdrop)),
  addition: byChannel((backdrop, source) => Math.min(backdrop + source, 255)),
  subtract: byChannel((backdrop, source) => Math.max(backdrop - source, 0)),
  divide: byChannel(divide),
};

/** Puts a colour, with an alpha of its own, over a backdrop. */
function over(backdrop: number, color: number, alpha: number): number {
  const backdropAlpha = backdrop >>> 24;
  if (backdropAlpha === 0 || alpha === 255) return withAlpha(color, alpha);
  const total = screen(backdropAlpha, alpha);
  let result = total << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const start = (backdrop >> shift) & 255;
    result |= (start + Math.trunc(((((color >> shift) & 255) - start) * alpha) / total)) << shift;
  }
  return result;
}

/** The colour that lies `share` 255ths of the way between two of one alpha. */
function toward(from: number, to: number, share: number): number {
  let result = from & ~RGB_BITS;
  for (let shift = 0; shift < 24; shift += 8) {
    const start = (from >> shift) & 255;
    result |= (start + multiply(((to >> shift) & 255) - start, share)) << shift;
  }
  return result;
}

/** The function that draws a colour with an alpha on a pixel. An unknown mode is "normal". */
export function blenderFor(mode: number): (backdrop: number, color: number, alpha: number) => number {
  const mix = Object.values(MIXES)[mode - 1] as Mix | undefined;
  if (mix === undefined) return over;
  return (backdrop, color, alpha) => {
    const [plain, coverage] = [over(backdrop, color, alpha), backdrop >>> 24];
    if (coverage === 0) return plain;
    // A mode acts only as far as the backdrop is there.
    const mixed = over(backdrop, mix(backdrop, color), alpha);
    return toward(toward(plain, mixed, coverage), mixed, multiply(coverage, alpha));
  };
}
