import { anything, number, positive, string } from "../../core/readers.js";
import { nullable, optional, required, signature, type Call } from "../../core/signature.js";
import { bases, game, gfx, type ColorLike } from "../../index.js";
import { nameClasses } from "../subclassing.js";
import { settings } from "./settings.js";
import { DecorativeWidget, project, WIDGET_START, type WidgetPlace } from "./widget.js";
import type { Window } from "./window.js";

/** The optional arguments of `Label`. */
export interface LabelOptions {
  /** The font. Default: `null`, which is `default_font`. */
  font?: gfx.Font | null;
  /** The width that lines wrap at, in pixels. Default: `null`, which is no limit. */
  width?: number | null;
  /** The height that the text is cut to, in pixels. Default: `null`, which is no limit. */
  height?: number | null;
  /** The colour. Default: `null`, which is `text_color`. */
  color?: ColorLike | null;
  /** Which of the text's `"left"`, `"center"` and `"right"` is at `x`. Default: `"left"`. */
  halign?: string;
  /** Which of the text's `"top"`, `"middle"` and `"bottom"` is at `y`. Default: `"top"`. */
  valign?: string;
}

/** The optional arguments of `ProgressiveLabel`. */
export interface ProgressiveLabelOptions extends LabelOptions {
  /** The characters that appear in a minute. Default: 1000. */
  rate?: number;
}

const LOOK = [
  nullable("font", anything<gfx.Font>),
  nullable("width", number),
  nullable("height", number),
  nullable("color", anything<ColorLike>),
  optional("halign", string, "left"),
  optional("valign", string, "top"),
] as const;
const LABEL = signature<WidgetPlace & LabelOptions & { text: string }>("Label")(
  ...WIDGET_START,
  required("text", string),
  ...LOOK,
);
const PROGRESSIVE_LABEL = signature<WidgetPlace & ProgressiveLabelOptions & { full_text: string }>("ProgressiveLabel")(
  ...WIDGET_START,
  required("full_text", string),
  ...LOOK,
  optional("rate", positive, 1000),
);

const FONT = Symbol("font");
const COLOR = Symbol("color");
const WAITED = Symbol("waited");

/** A text in a window. Changes to its attributes show at once. */
export class Label extends bases(DecorativeWidget) {
  /** What it says. */
  declare text: string;
  /** The width that lines wrap at, in pixels, or `null`. */
  declare width: number | null;
  /** The height that the text is cut to, in pixels, or `null`. */
  declare height: number | null;
  /** Which of the text's `"left"`, `"center"` and `"right"` is at `x`. */
  declare halign: string;
  /** Which of the text's `"top"`, `"middle"` and `"bottom"` is at `y`. */
  declare valign: string;
  /** @internal */
  declare [FONT]: gfx.Font;
  /** @internal */
  declare [COLOR]: gfx.Color;

  /** Makes a label, and adds it to a window. */
  constructor(parent: Window, x: number, y: number, z: number, text: string, options?: LabelOptions);
  constructor(...args: Call<typeof LABEL>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const { parent, x, y, z, ...look } = LABEL.read(args);
    super.__init__(parent, x, y, z);
    Object.assign(this, look);
  }

  /** The font. `null` sets it to `default_font`. */
  get font(): gfx.Font {
    return this[FONT];
  }
  set font(value: gfx.Font | null) {
    this[FONT] = value ?? settings.default_font;
  }

  /** The colour. `null` sets it to `text_color`. */
  get color(): gfx.Color {
    return this[COLOR];
  }
  set color(value: ColorLike | null) {
    const color = value ?? settings.text_color;
    this[COLOR] = color instanceof gfx.Color ? color : new gfx.Color(color);
  }

  override refresh(): void {
    const { font, text, width, height, color, halign, valign } = this;
    project(this, (x, y) => game.project_text(font, text, x, y, { width, height, color, halign, valign }));
  }
}

/** A label whose text appears one character at a time. */
export class ProgressiveLabel extends bases(Label) {
  /** The whole text. `text` is the part that shows so far. */
  declare full_text: string;
  /** The characters that appear in a minute. */
  declare rate: number;
  /**
   * The milliseconds since the last character.
   * @internal
   */
  declare [WAITED]: number;

  /** Makes a label that shows nothing yet, and adds it to a window. */
  constructor(parent: Window, x: number, y: number, z: number, full_text: string, options?: ProgressiveLabelOptions);
  constructor(...args: Call<typeof PROGRESSIVE_LABEL>);
  constructor(...args: unknown[]) {
    super(...args);
  }

  override __init__(...args: unknown[]): void {
    const { parent, x, y, z, full_text, rate, ...look } = PROGRESSIVE_LABEL.read(args);
    Object.assign(this, { full_text, rate, [WAITED]: 0 });
    super.__init__(parent, x, y, z, "", look);
  }

  override event_step(time_passed: number, delta_mult: number): void {
    if (this.text.length >= this.full_text.length) return;
    const period = 60_000 / this.rate;
    for (this[WAITED] += time_passed; this[WAITED] >= period; this[WAITED] -= period) {
      const next = this.full_text.codePointAt(this.text.length);
      if (next === undefined) return void (this[WAITED] %= period);
      this.text += String.fromCodePoint(next);
      this.event_add_character();
    }
  }

  /** Fires after each character that appears. */
  event_add_character(): void {}
}

nameClasses({ Label, ProgressiveLabel });
