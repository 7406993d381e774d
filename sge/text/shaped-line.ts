// One line of text in fonts from files: where its glyphs go, and its pixels.
import { Budget, Cache } from "../core/cache.js";
import { NORMAL } from "../draw/blend-mode.js";
import { blit, blitPart, fillBox } from "../draw/blit.js";
import { intersect, type Box } from "../draw/box.js";
import { BLACK, RGB_BITS, WHITE, withAlpha } from "../draw/pixel.js";
import { Surface } from "../draw/surface.js";
import { overprint } from "./dilate.js";
import type { Ink, Line } from "./face.js";
import type { GlyphSink } from "./harfbuzz.js";
import type { FontRun } from "./runs.js";
import type { Glyph, SizedFont } from "./sized-font.js";

/** The outlines of whole lines. */
const outlineBudget = new Budget(16 * 2 ** 20);
/** The least that an outline counts as. At most 256 are then kept, and the past texts of a counter do not pile up. */
const OUTLINE_BYTES = 2 ** 16;

/** A glyph that has ink, with its origin in whole pixels from the start of the baseline. */
interface PlacedGlyph {
  readonly font: SizedFont;
  readonly glyph: Glyph;
  readonly x: number;
  readonly y: number;
}

/** Places glyphs one after another, and finds the box around them and the line. */
class Pen implements GlyphSink<Glyph> {
  left = 0;
  right = 0;
  top: number;
  bottom: number;
  /** In 64ths of a pixel. */
  x = 0;

  readonly placed: PlacedGlyph[] = [];
  #font: SizedFont;

  constructor(font: SizedFont) {
    this.#font = font;
    this.top = -font.ascent;
    this.bottom = font.height - font.ascent;
  }

  place(run: FontRun<SizedFont>): void {
    this.#font = run.font;
    run.font.shape(run, this);
  }

  add(glyph: Glyph, advance: number, offsetX: number, offsetY: number): void {
    const x = Math.floor((this.x + offsetX) / 64);
    const y = -offsetY >> 6;
    if (glyph.height > 0) this.placed.push({ font: this.#font, glyph, x, y });
    this.left = Math.min(this.left, x + glyph.left);
    this.right = Math.max(this.right, x + glyph.left + glyph.width);
    this.top = Math.min(this.top, y - glyph.top);
    this.bottom = Math.max(this.bottom, y - glyph.top + glyph.height);
    this.x += advance;
  }
}

/** A glyph's image, with its corner's place in the line. */
interface Piece {
  readonly x: number;
  readonly y: number;
  readonly surface: Surface;
  readonly isColor: boolean;
}

const isColor = (piece: Piece): boolean => piece.isColor;

/** Some pieces in white, within a box of the line. Where they overlap their bits join, as in SDL_ttf. */
function joinPieces(pieces: readonly Piece[], box: Box): Surface {
  const mask = new Surface(box.width, box.height);
  if (mask.fitsArena) mask.address();
  const to = mask.pixels;
  for (const { x, y, surface } of pieces) {
    const { pixels: from, width, height } = surface;
    const left = Math.max(x, box.x);
    const columns = Math.min(x + width, box.x + box.width) - left;
    const bottom = Math.min(y + height, box.y + box.height);
    for (let row = Math.max(y, box.y); row < bottom; row++) {
      const read = (row - y) * width + left - x;
      const write = (row - box.y) * box.width + left - box.x;
      for (let i = 0; i < columns; i++) to[write + i] |= from[read + i] | RGB_BITS;
    }
  }
  return mask;
}

/** Blends what falls in `box` of an image at (x, y). Both are measured from (originX, originY) of the target. */
function blitWithin(
  target: Surface,
  originX: number,
  originY: number,
  box: Box,
  image: Surface,
  x: number,
  y: number,
  tint: number,
): void {
  const left = Math.max(x, box.x);
  const top = Math.max(y, box.y);
  const width = Math.min(x + image.width, box.x + box.width) - left;
  const height = Math.min(y + image.height, box.y + box.height) - top;
  blitPart(target, image, originX + left, originY + top, left - x, top - y, width, height, NORMAL, tint);
}

function isLeftToRight(pieces: readonly Piece[]): boolean {
  for (let i = 1; i < pieces.length; i++) if (pieces[i].x < pieces[i - 1].x) return false;
  return true;
}

/** Paints the pieces in an opaque colour. Most share no column with another, and those need not be joined first. */
function paintApart(target: Surface, x: number, y: number, part: Box, pieces: Piece[], color: number): void {
  if (!isLeftToRight(pieces)) pieces.sort((first, second) => first.x - second.x);
  for (let start = 0, end = 1; start < pieces.length; start = end++) {
    const first = pieces[start];
    let right = first.x + first.surface.width;
    for (; end < pieces.length && pieces[end].x < right; end++)
      right = Math.max(right, pieces[end].x + pieces[end].surface.width);
    if (end === start + 1) {
      blitWithin(target, x, y, part, first.surface, first.x, first.y, color);
      continue;
    }
    const box = intersect(part, { x: first.x, y: part.y, width: right - first.x, height: part.height });
    const mask = joinPieces(pieces.slice(start, end), box);
    blit(target, mask, x + box.x, y + box.y, NORMAL, color);
    mask.discard();
  }
}

/** Makes a mask as translucent as a colour. Python takes the difference from every pixel, so faint edges vanish. */
function fade({ pixels }: Surface, color: number): void {
  const loss = 255 - (color >>> 24);
  if (loss === 0) return;
  for (let i = 0; i < pixels.length; i++) pixels[i] = withAlpha(pixels[i], Math.max(0, (pixels[i] >>> 24) - loss));
}

/** Whether a glyph with its origin at `x` may have ink in a box. A made-up italic leans out, by less than its height. */
function mayReach(font: SizedFont, { left, width }: Glyph, x: number, box: Box): boolean {
  return x + left - font.height < box.x + box.width && x + left + width + font.height > box.x;
}

function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

/** A shaped line. It is as tall as its first font, and grows to hold any ink above or below that. */
export class ShapedLine implements Line {
  readonly width: number;
  readonly height: number;
  readonly #glyphs: readonly PlacedGlyph[];
  /** Where the baseline starts, from the top-left corner. */
  readonly #originX: number;
  readonly #originY: number;
  readonly #underline: Box | null;
  #outlines: Cache<string, Surface> | undefined;

  constructor(first: SizedFont, runs: readonly FontRun<SizedFont>[]) {
    const pen = new Pen(first);
    for (const run of runs) pen.place(run);
    this.#glyphs = pen.placed;
    this.#originX = 0 - pen.left;
    this.#originY = 0 - pen.top;
    this.width = Math.max(pen.right, Math.floor(pen.x / 64)) - pen.left;
    this.height = pen.bottom - pen.top;
    const { underline, ascent } = first;
    this.#underline = underline && {
      x: 0,
      y: this.#originY - ascent + underline.y,
      width: this.width,
      height: underline.height,
    };
  }

  paint(target: Surface, x: number, y: number, clip: Box, ink: Ink): void {
    const own = { x: 0, y: 0, width: this.width, height: this.height };
    const part = intersect(grown(own, ink.grow), {
      x: clip.x - x,
      y: clip.y - y,
      width: clip.width,
      height: clip.height,
    });
    if (part.width === 0 || this.width === 0) return;
    if (ink.grow > 0) {
      this.#paintOutline(target, x, y, part, ink);
      return;
    }
    const all = this.#pieces(part, ink.smooth);
    const plain = all.some(isColor) ? all.filter((piece) => !piece.isColor) : all;
    if (ink.color >>> 24 === 255 && this.#underline === null) paintApart(target, x, y, part, plain, ink.color);
    else {
      const mask = this.#mask(plain, part);
      fade(mask, ink.color);
      blit(target, mask, x + part.x, y + part.y, NORMAL, ink.color | BLACK);
      mask.discard();
    }
    if (plain === all) return;
    for (const picture of all.filter(isColor))
      blitWithin(target, x, y, part, picture.surface, picture.x, picture.y, ink.color | RGB_BITS);
  }

  /** The images of the glyphs that may reach into a part of the line. */
  #pieces(part: Box, smooth: boolean): Piece[] {
    const pieces: Piece[] = [];
    for (const { font, glyph, x, y } of this.#glyphs) {
      if (part.width < this.width && !mayReach(font, glyph, this.#originX + x, part)) continue;
      const { left, top, surface, isColor } = font.image(glyph.id, smooth);
      if (surface.byteLength > 0)
        pieces.push({ x: this.#originX + x + left, y: this.#originY + y - top, surface, isColor });
    }
    return pieces;
  }

  /** Some pieces and the underline, in white, within a part of the line. */
  #mask(pieces: readonly Piece[], part: Box): Surface {
    const mask = joinPieces(pieces, part);
    if (this.#underline !== null) {
      const bar = intersect(part, this.#underline);
      fillBox(mask, 0, bar.y - part.y, bar.width, bar.height, WHITE);
    }
    return mask;
  }

  /** An outline is kept from the second time on, as games outline the same text frame after frame. */
  #paintOutline(target: Surface, x: number, y: number, part: Box, { smooth, grow, color }: Ink): void {
    const source = intersect({ x: 0, y: 0, width: this.width, height: this.height }, grown(part, grow));
    const key = [source.x, source.y, source.width, source.height, smooth, grow, color >>> 24].join();
    let outline = this.#outlines?.get(key);
    if (outline === undefined) {
      const mask = this.#mask(this.#pieces(source, smooth), source);
      outline = overprint(mask, grow);
      mask.discard();
      fade(outline, color);
      this.#outlines?.add(key, outline, Math.max(outline.byteLength, OUTLINE_BYTES));
    }
    blitWithin(target, x, y, part, outline, source.x - grow, source.y - grow, color | BLACK);
    if (this.#outlines === undefined) outline.discard();
    this.#outlines ??= new Cache(outlineBudget);
  }
}
