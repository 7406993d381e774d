// The layout and the look of a dialog.
import { clamp, firstWhere } from "../core/numbers.js";
import { NORMAL } from "../draw/blend-mode.js";
import type { Box } from "../draw/box.js";
import { pack } from "../draw/pixel.js";
import type { Projections } from "../game/rendering/projections.js";
import { Sprite } from "../sprite/sprite.js";
import { Font } from "../text/font.js";

/** A line of text being typed. */
export interface Entry {
  readonly characters: string[];
  cursor: number;
}

const [PANEL, BORDER, INK, BUTTON, ACCENT, ACCENT_DARK] = [
  "#f4f4f2",
  "#77777a",
  "#1c1c20",
  "#dcdcda",
  "#2f6fd0",
  "#1f4c94",
];
const SHADE = pack(0, 0, 0, 112);
/** Above a game's own projections, below the mouse of the flat API. */
const DEPTH = 9999;

function contains(box: Box, x: number, y: number): boolean {
  return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

/** A panel in the middle of the screen, with a message, perhaps a text field, and a row of buttons. */
export class DialogView {
  readonly #font: Font;
  readonly #gap: number;
  readonly #panel: Box;
  /** These three are in the panel's coordinates. */
  readonly #message: Box;
  readonly #field: Box;
  readonly #buttons: Box[];
  /** How many pixels of the entry lie left of the field. */
  #scroll = 0;

  constructor(
    private readonly screen: { readonly width: number; readonly height: number },
    private readonly text: string,
    private readonly labels: readonly string[],
    private readonly entry: Entry | null,
  ) {
    const font = (this.#font = new Font({
      size: clamp(Math.floor(Math.min(screen.width / 26, screen.height / 18)), 8, 18),
    }));
    const gap = (this.#gap = Math.round(font.size * 0.75));
    const row = font.linesize + gap;
    const wanted = labels.map((label) => Math.max(4 * font.size, font.get_width(label) + 2 * gap));
    const rowWidth = wanted.reduce((sum, width) => sum + width + gap, -gap);
    const most = Math.max(1, screen.width - 3 * gap);
    const inner = Math.min(
      most,
      Math.max(rowWidth, font.get_width(text, Math.min(most, 26 * font.size)), entry === null ? 0 : 18 * font.size),
    );
    const below = (entry === null ? 1 : 2) * (row + gap);
    this.#message = {
      x: gap,
      y: gap,
      width: inner,
      height: font.get_height(text, inner, Math.max(0, screen.height - below - 2 * gap)),
    };
    this.#field = { x: gap, y: 2 * gap + this.#message.height, width: inner, height: row };
    const [width, height] = [inner + 2 * gap, this.#message.height + below + 2 * gap];
    this.#panel = {
      x: Math.floor((screen.width - width) / 2),
      y: Math.floor((screen.height - height) / 2),
      width,
      height,
    };
    // Buttons that do not fit are squeezed alike.
    const squeeze = Math.min(1, inner / rowWidth);
    let x = gap + inner - rowWidth * squeeze;
    this.#buttons = wanted.map((full) => {
      const box = { x: Math.round(x), y: height - gap - row, width: Math.round(full * squeeze), height: row };
      x += (full + gap) * squeeze;
      return box;
    });
  }

  /** The index of the button at a point of the screen, or `null`. */
  buttonAt(x: number, y: number): number | null {
    const index = this.#buttons.findIndex((box) => contains(box, x - this.#panel.x, y - this.#panel.y));
    return index < 0 ? null : index;
  }

  /** Moves the text cursor to a click, if that is in the field. */
  placeCursor(x: number, y: number): void {
    const { entry } = this;
    if (entry === null || !contains(this.#field, x - this.#panel.x, y - this.#panel.y)) return;
    const offset = x - this.#panel.x - this.#field.x - this.#gap / 2 + this.#scroll;
    entry.cursor = firstWhere(
      0,
      entry.characters.length,
      (i) => this.#widthOf(entry, i) + this.#widthOf(entry, i + 1) > 2 * offset,
    );
  }

  /** Draws it in the next frame. */
  project(projections: Projections, selected: number, pressed: number | null): void {
    const { x, y, width, height } = this.#panel;
    const panel = new Sprite({ width, height });
    panel.draw_rectangle(0, 0, width, height, { fill: PANEL, outline: BORDER });
    panel.draw_text(
      this.#font,
      this.text,
      this.#message.x,
      this.#message.y,
      this.#message.width,
      this.#message.height,
      INK,
    );
    if (this.entry !== null) panel.draw_sprite(this.#drawField(this.entry), 0, this.#field.x, this.#field.y);
    this.#buttons.forEach((box, i) => {
      const fill = i === pressed ? ACCENT_DARK : i === selected ? ACCENT : BUTTON;
      panel.draw_rectangle(box.x, box.y, box.width, box.height, { fill, outline: BORDER });
      const look = {
        width: box.width,
        height: this.#font.linesize,
        color: fill === BUTTON ? INK : "white",
        halign: "center",
      };
      panel.draw_text(this.#font, this.labels[i], box.x + box.width / 2, box.y + Math.ceil(this.#gap / 2), look);
    });
    const { screen } = this;
    const over = { z: DEPTH, blend_mode: NORMAL };
    projections.rectangle({
      ...over,
      x: 0,
      y: 0,
      width: screen.width,
      height: screen.height,
      fill: SHADE,
      outline: null,
      outline_thickness: 0,
    });
    projections.sprite({ ...over, sprite: panel, image: 0, x, y });
  }

  #widthOf(entry: Entry, count: number): number {
    return this.#font.get_width(entry.characters.slice(0, count).join(""));
  }

  #drawField(entry: Entry): Sprite {
    const { width, height } = this.#field;
    const inset = Math.ceil(this.#gap / 2);
    const cursor = this.#widthOf(entry, entry.cursor);
    this.#scroll = clamp(this.#scroll, Math.max(0, cursor - width + 2 * inset), cursor);
    const field = new Sprite({ width, height });
    field.draw_rectangle(0, 0, width, height, { fill: "white" });
    field.draw_text(this.#font, entry.characters.join(""), inset - this.#scroll, inset, { color: INK });
    field.draw_rectangle(inset + cursor - this.#scroll, inset, 1, this.#font.linesize, { fill: INK });
    field.draw_rectangle(0, 0, width, height, { outline: ACCENT });
    return field;
  }
}
